"""The add-in's wrappers, run by pyOpenVBA against xlwings' Windows code. Not by Excel."""

import datetime
from importlib.metadata import version

import pytest
from pyopenvba import interpreter as vba

from addin import FUNCTIONS, call
from tests.bridges import FIVEFOLD
from tests.hosts.excel.stand_ins import PYTHON, Range, Windows, to_com
from workbooks.evaluate import Evaluator
from workbooks.formula import parse

VALUE_ERROR, NUMBER_ERROR, NOT_AVAILABLE = map(vba.VBAErrorValue, (2015, 2036, 2042))


@pytest.fixture
def cell(add_in, call_udf):
    return Windows(add_in, call_udf)


def column(values):
    return Range([[value] for value in values])


def test_ranges_constants_and_omitted_arguments(cell):
    forces, inertias = FIVEFOLD[1:3]
    result = cell("CHORD_DELTA", 680, column(forces), inertias, Range(2000), vba.MISSING, "clamped")
    assert result == pytest.approx(1.420704275, abs=5e-10)  # Zimmermann's bridge, exactly.


def test_a_whole_column_is_cut_after_its_last_entry(cell):
    forces = Range([[730], [1055], *[[None]] * 1100, [1055], [730]], height=2**20)
    assert cell("CHORD_DELTA", 680, forces, 66800, 2000) == call(
        "CHORD_DELTA", 680, [730, 1055, 1055, 730], 66800, 2000
    )


def test_a_table(cell):
    assert to_com(cell("CHORD_ROOTS", *FIVEFOLD)) == call("CHORD_ROOTS", *FIVEFOLD)


@pytest.mark.parametrize(
    ("forces", "inertias", "error"),
    [
        ([9000, 9000], [66800, 66800], NUMBER_ERROR),
        ([-730, -730], [66800, 66800], NUMBER_ERROR),
        ([730, None, 730], [66800] * 3, VALUE_ERROR),
        ([730] * 3, [66800] * 2, VALUE_ERROR),
        ([730, 730], [66800, -66800], VALUE_ERROR),
        ([730, vba.VBAErrorValue(2042)], [66800, 66800], VALUE_ERROR),
    ],
    ids=["unholdable", "tension", "gap", "unequal", "negative", "error cell"],
)
@pytest.mark.parametrize("name", ["CHORD_DELTA", "CHORD_ROOTS"])
def test_a_failure_is_a_real_error_value(cell, name, forces, inertias, error):
    assert cell(name, 680, column(forces), column(inertias), 2000) == error


def test_a_date_is_not_passed_as_its_serial_number(cell):
    """A German Excel turns the entry 6.8 into the 6th of August."""
    assert cell("UFRAME_DELTA", Range(46240, vba.VBADate(46240)), 4820, 2000) == VALUE_ERROR
    lengths = Range([[6], [46240]], [[6], [vba.VBADate(46240)]])
    assert "entry 2: found the date" in cell("ZT_EXPLAIN", "CHORD_DELTA", lengths, 1, 1, 1)


def test_a_currency_cell_keeps_its_digits(cell):
    inertia = Range(4.82e-5, vba.VBACurrency(4.82e-5))
    assert cell("UFRAME_DELTA", 2.3, inertia, 2e7) == pytest.approx(2.3**3 / (6e7 * 4.82e-5))


def test_a_range_of_several_areas_is_refused(cell):
    assert cell("CHORD_DELTA", 680, Range([[730], [730]], areas=2), 66800, 2000) == VALUE_ERROR


def test_a_server_that_fails_gives_an_error_value(add_in):
    def broken(*_):
        raise vba.VBARuntimeError(462, "The remote server machine does not exist")

    assert Windows(add_in, broken)("UFRAME_DELTA", 230, 4820, 2000) == NOT_AVAILABLE


def test_every_function_has_a_wrapper_that_takes_all_its_arguments(add_in):
    cell = Windows(add_in, lambda module, name, arguments: f"{name} {len(arguments)}")
    for name, function in FUNCTIONS.items():
        count = len(function.parameters)
        assert cell(name, *[1] * count) == f"{name} {count}"


@pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
def test_every_wrapper_gives_the_result_of_its_example(cell, function):
    def flat(value):
        return [c for entry in value for c in flat(entry)] if isinstance(value, list) else [value]

    value = Evaluator({}, {})
    arguments = [value(argument.text) for argument in parse(function.example[1:]).arguments]
    assert flat(to_com(cell(function.name, *arguments))) == flat(value(function.example))


def test_the_interpreter_and_the_dll_are_those_baked_in(cell):
    for _ in range(2):
        cell("ZT_VERSION")
    root = PYTHON.removesuffix(r"\Scripts\python.exe")
    assert cell.loaded == [rf"{root}\xlwings64-{version('xlwings')}.dll"]
    # -E and -P keep PYTHONPATH and Excel's current folder off the import path.
    command = f'''"{PYTHON}" -E -P -c "import xlwings; xlwings.serve('$(CLSID)')"'''
    assert set(cell.started) == {(command, 1)}


def test_without_its_dll_no_other_is_searched_for(add_in, call_udf):
    cell = Windows(add_in, call_udf, has_dll=False)
    assert cell("CHORD_S", 1) == NOT_AVAILABLE
    assert "dll cannot be loaded from C:" in cell("ZT_EXPLAIN", "CHORD_S", 1)
    assert not cell.started


def test_a_python_that_does_not_start_is_tried_again_after_a_rest(add_in, call_udf):
    cell = Windows(add_in, call_udf, failure="Could not create Python process.")
    cell.interpreter.freeze(datetime.datetime(2026, 1, 1, 12, 0, 0))
    assert [cell("CHORD_S", 0) for _ in range(3)] == [NOT_AVAILABLE] * 3
    assert "zahlentafel doctor" in cell("ZT_EXPLAIN", "CHORD_S", 1)
    assert len(cell.started) == 1
    cell.failure = ""
    cell.interpreter.freeze(datetime.datetime(2026, 1, 1, 12, 0, 11))
    assert cell("CHORD_S", 0) == 0
