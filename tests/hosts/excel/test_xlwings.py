"""The entry points, through xlwings' own Windows call path. Excel itself takes no part.

Arguments are in the form that COM delivers: a range is a tuple of rows, every number a float, a
blank None, and an error value an integer.
"""

import datetime
import re
from decimal import Decimal

import pytest
from pyvbaanalysis import analyze_module

from addin import FUNCTIONS, call
from addin.excel.vba import vba_name
from tests.bridges import FIVEFOLD

OMITTED = -2147352572
ERRORS = {"#DIV/0!": 2007, "#VALUE!": 2015, "#N/A": 2042, "#SPILL!": 2045, "#CALC!": 2050}
VALUE_ERROR, NUMBER_ERROR = [[["#VALUE!"]]], [[["#NUM!"]]]


def down(*cells):
    return tuple((cell,) for cell in cells)


FORCES, INERTIAS = (tuple(map(float, values)) for values in FIVEFOLD[1:3])
BRIDGE = (680.0, down(*FORCES), down(*INERTIAS), 2000.0)
# Zimmermann's bridge, exactly.
DELTA = pytest.approx(0.740160112, abs=5e-10)


@pytest.fixture
def udf(call_udf):
    def cell(name, *arguments):
        omitted = (OMITTED,) * (len(FUNCTIONS[name].parameters) - len(arguments))
        return call_udf("addin.excel.udfs", name, arguments + omitted)

    return cell


def test_columns_rows_and_array_constants(udf):
    assert udf("CHORD_DELTA", *BRIDGE) == DELTA
    assert udf("CHORD_DELTA", 680.0, (FORCES,), (INERTIAS,), 2000.0) == DELTA
    assert udf("CHORD_DELTA", 680.0, FORCES, down(*INERTIAS), ((2000.0,),)) == DELTA


def test_spare_rows_are_skipped(udf):
    spare = (None, "", None)
    assert (
        udf("CHORD_DELTA", 680.0, down(*FORCES, *spare), down(*INERTIAS, *spare), 2000.0) == DELTA
    )


@pytest.mark.parametrize("nothing", [OMITTED, None, ""])
def test_an_omitted_or_blank_option_takes_its_default(udf, nothing):
    clamped = udf("CHORD_DELTA", *BRIDGE, nothing, "clamped", nothing)
    assert clamped == pytest.approx(1.420704275, abs=5e-10)


def test_a_blank_is_never_a_zero(udf):
    assert udf("CHORD_FACTOR", *BRIDGE, None) == VALUE_ERROR
    assert udf("CHORD_FACTOR", *BRIDGE, down(0.4, None, 0.4, 0.4, 0.4)) == VALUE_ERROR


@pytest.mark.parametrize(("name", "number"), ERRORS.items())
def test_an_error_cell_is_neither_a_blank_nor_a_number(udf, name, number):
    error = -2146828288 + number
    forces = down(*FORCES[:3], error)
    assert udf("CHORD_DELTA", 680.0, forces, 66800.0, 2000.0) == VALUE_ERROR
    assert udf("CHORD_DELTA", *BRIDGE, OMITTED, OMITTED, error) == VALUE_ERROR
    message = udf("ZT_EXPLAIN", "CHORD_DELTA", 680.0, forces, 66800.0, 2000.0)
    assert message == f"forces, entry 4: found the error {name}; expected a number."


def test_dates_and_logical_values_are_refused_and_currency_is_read(udf):
    assert udf("CHORD_DELTA", datetime.datetime(2026, 8, 6), *BRIDGE[1:]) == VALUE_ERROR
    assert udf("CHORD_DELTA", *BRIDGE, OMITTED, OMITTED, True) == VALUE_ERROR
    assert udf("CHORD_DELTA", Decimal("680.0000"), *BRIDGE[1:]) == DELTA


def test_no_solution(udf):
    assert udf("CHORD_DELTA", 680.0, down(-1.0, -2.0), 66800.0, 2000.0) == NUMBER_ERROR


@pytest.mark.parametrize("name", ["CHORD_ROOTS", "CHORD_LIMITS", "CHORD_TABLE"])
def test_tables_arrive_whole(udf, name):
    assert udf(name, *BRIDGE) == call(name, *FIVEFOLD)


def test_a_range_keeps_its_shape(udf):
    first, second = (call("CHORD_S", alpha) for alpha in (1, 2))
    assert udf("CHORD_S", down(1.0, None, 2.0)) == [[first], [""], [second]]
    assert udf("CHORD_S", ((1.0, 2.0),)) == [first, second]


@pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
def test_every_function_is_declared_with_its_help(call_udf, function):
    arguments = [(vba_name(p.name), p.optional, p.full_help) for p in function.parameters]
    assert call_udf(None, function.name, ()) == ("Zahlentafel", function.summary, arguments)


def test_plain_xlwings_can_import_every_function(call_udf):
    source = call_udf(None, None, ())
    assert sorted(re.findall(r"^Function (\w+)", source, re.MULTILINE)) == sorted(FUNCTIONS)
    assert not [found for found in analyze_module(source) if found.severity.value == "error"]
