"""Single formulas in a real LibreOffice. Expected values are those of `addin.call`."""

import datetime

import pytest

from addin import FUNCTIONS, InputError, NoSolution, call
from addin.cells import CellError
from tests.hosts.calc.session import as_saved
from workbooks.evaluate import Evaluator
from workbooks.formula import parse

BRIDGE = "680,{730,1055,1055,730},{51300,66800,66800,51300},2000"
ERRORS = ("#VALUE!", "#NUM!")


def first(value):
    return value[0][0] if isinstance(value, list) else value


def evaluated(formula):
    value = first(Evaluator({}, {})(formula))
    return value.code if isinstance(value, CellError) else as_saved(value)


def called(name, arguments):
    try:
        return call(name, *arguments)
    except (InputError, NoSolution) as error:
        return CellError.of(error).code


def test_every_function_gives_the_whole_result_of_its_example(calc):
    formulas, expected = [], []
    for function in FUNCTIONS.values():
        value, formula = Evaluator({}, {})(function.example), function.example[1:]
        if isinstance(value, list):
            formulas += [f"INDEX({formula},{len(value)},{c + 1})" for c in range(len(value[0]))]
            expected += value[-1]
        else:
            formulas.append(formula)
            expected.append(value)
    found = ["" if value is None else value for value in calc.values(formulas)]
    assert found == as_saved(expected)


@pytest.mark.parametrize("nothing", ["A1", "", '""'], ids=["blank", "omitted", "empty text"])
def test_nothing_in_any_place_of_any_function_is_never_another_number(calc, nothing):
    """The fingerprint of a table is the sum of its numbers' squares.

    The manual lists the arguments that count as 0 when they are omitted.
    """
    formulas, expected = [], []
    for function in FUNCTIONS.values():
        given = [argument.text for argument in parse(function.example[1:]).arguments]
        values = [Evaluator({}, {})(text) if text else None for text in given]
        for place, parameter in enumerate(function.parameters):
            texts = [*given, *['""'] * (place + 1 - len(given))]
            arguments = [*values, *[None] * (place + 1 - len(given))]
            is_zero = nothing == "" and getattr(parameter.shape, "takes_bare_zero", 0) is True
            texts[place], arguments[place] = nothing, 0 if is_zero else None
            result = called(function.name, arguments)
            formula = f"{function.name}({','.join(texts)})"
            if isinstance(result, list):
                formula = f"SUMSQ({formula})"
                result = sum(c * c for row in result for c in row if isinstance(c, float))
            formulas.append(formula)
            expected.append(result)
    assert len(formulas) > 100
    for formula, found, wanted in zip(formulas, calc.values(formulas), expected, strict=True):
        # Only an omitted argument may fail where Python has an answer.
        if not (nothing == "" and (found in ERRORS or formula.startswith("ZT_EXPLAIN"))):
            assert found == as_saved(wanted), formula


def test_a_zero_is_rigid_and_a_blank_is_not(calc):
    rigid = evaluated(f"CHORD_FACTOR({BRIDGE},0)")
    lasts = ["A1", "{0}", '"0"', '"rigid"', "A2", "IF(TRUE,A2)", "", "0"]
    found = calc.values([f"CHORD_FACTOR({BRIDGE},{last})" for last in lasts], A1=0)
    assert found == [rigid] * 4 + ["#VALUE!"] * 4
    (reason,) = calc.values([f'ZT_EXPLAIN("CHORD_FACTOR",{BRIDGE},0)'])
    assert reason.startswith("deltas: found a 0 or an omitted argument")
    assert 'write "0" in quotes' in reason


def test_omitted_keywords_and_zeros_that_are_the_default_work(calc):
    formulas = [
        f'CHORD_DELTA({BRIDGE},,"clamped")',
        f"CHORD_DELTA({BRIDGE},,,0.5)",
        'UFRAME_DELTA(230,4820,2000,"","","",0)',
        "CHORD_S(0)",
    ]
    assert calc.values(formulas) == list(map(evaluated, formulas))


def test_everyday_zeros_work_but_an_omitted_psi_is_refused(calc):
    panel = "PLATE_FACTOR(300,240,1.2,21000,"
    formulas = [
        "PLATE_K_SIGMA(1,0)",
        f"{panel}0,1,5,0)",
        f'{panel}14,"0",0)',
        "SECTION_MOMENT({0,0;2,0;0,3},0,0)",
    ]
    found = calc.values([*formulas, f"{panel}14,,5)"])
    assert found == [*map(evaluated, formulas), "#VALUE!"]


def test_iferror_catches_a_failure_and_no_comparison_passes_it(calc):
    bad, unsolvable = "CHORD_DELTA(680,730,-1,2000)", "CHORD_DELTA(680,{-1,-1},1,1)"
    formulas = [
        template.format(formula)
        for formula in (bad, unsolvable)
        for template in ("{}", 'IFERROR({},"caught")', 'IF({}>1,"safe","unsafe")')
    ]
    assert calc.values(formulas) == ["#VALUE!", "caught", "#VALUE!", "#NUM!", "caught", "#NUM!"]


@pytest.mark.parametrize(
    ("cell", "found"),
    [
        (datetime.date(2026, 8, 6), "the date or time"),
        (datetime.time(6, 8), "the date or time"),
        (True, "the logical value TRUE"),
        ("=1>2", "the logical value FALSE"),
        ("=1/0", "the error #DIV/0!"),
        ("1,055", "ambiguous"),
    ],
    ids=str,
)
def test_what_is_no_number_is_refused(calc, cell, found):
    arguments = ["680,B2:B4,66800,2000", "680,{730,730},66800,B3"]
    formulas = [f"CHORD_DELTA({a})" for a in arguments]
    formulas.append(f'ZT_EXPLAIN("CHORD_DELTA",{arguments[0]})')
    *errors, reason = calc.values(formulas, B2=730, B3=cell, B4=730)
    assert errors == ["#VALUE!"] * 2
    assert reason.startswith("forces, entry 2: ")
    assert found in reason


def test_scaling_a_range_needs_no_array_formula(calc):
    formulas = ["CHORD_DELTA(680,ZT_SCALE(B1:B3,5),66800,2000)"]
    expected = evaluated("CHORD_DELTA(680,{730,1055,730},66800,2000)")
    assert calc.values(formulas, B1=146, B2=211, B3=146) == [expected]


def test_whole_columns(calc):
    """Calc would take many seconds to pass a million cells."""
    cells = {"A2": 730, "A3": 1055, "A5000": "=A3", "B2": 51300, "B3": 66800, "B5000": 66800}
    formulas = ["CHORD_DELTA(680,A:A,B:B,2000,C:C)", "CHORD_DELTA(680,C:C,B:B,2000)"]
    expected = evaluated("CHORD_DELTA(680,{730,1055,1055},{51300,66800,66800},2000)")
    assert calc.values(formulas, **cells) == [expected, "#VALUE!"]


def test_too_many_arguments(calc):
    assert calc.values(["CHORD_S(1,2)", "ZT_VERSION(1)"]) == ["#VALUE!"] * 2


def test_numbers_keep_every_digit(calc):
    numbers = ["PI()", "2^40+1", "1E-25", "-1/3", "2^31"]
    assert calc.values([f"1/(1+1E20*(ZT_SCALE({n},1)/({n})-1))" for n in numbers]) == [1] * 5


def test_cells_that_wait_for_each_other(calc):
    """Each cell is calculated from within the call of the one above. Closed form: a power."""
    chain = {f"A{row}": f"=ZT_SCALE(A{row + 1},1.001)" for row in range(1, 600)}
    assert calc.values(["A1"], **chain, A600=1) == [pytest.approx(1.001**599, rel=1e-12)]
