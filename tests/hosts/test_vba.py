"""The VBA wrappers, run by pyOpenVBA's interpreter against xlwings' Windows code. Not by Excel."""

import datetime

import numpy as np
import pytest
from pyopenvba import interpreter as vba

from addin import FUNCTIONS, call
from addin.excel.vba import wrapper_module
from tests.bridges import FIVEFOLD

VALUE_ERROR, NUMBER_ERROR = vba.VBAErrorValue(2015), vba.VBAErrorValue(2036)


def to_vba(value):
    if not isinstance(value, list):
        return vba.EMPTY if value is None else float(value) if type(value) is int else value
    array = np.array(value, dtype=object)
    items = [to_vba(item) for item in array.ravel(order="F")]
    return vba.VBAArray([(1, size) for size in array.shape], items=items)


def to_com(value):
    if isinstance(value, vba.VBAArray):
        items = np.empty(value.size, dtype=object)
        for place, item in enumerate(value.items):
            items[place] = to_com(item)
        shape = [upper - lower + 1 for lower, upper in value.bounds]
        return items.reshape(shape, order="F").tolist()
    if isinstance(value, vba.VBAErrorValue):
        return -2146828288 + value.number
    if isinstance(value, vba.VBADate):
        return value.EPOCH + datetime.timedelta(value.serial)
    return None if value is vba.EMPTY else value


class Range(vba.VBAObject):
    def __init__(self, value2, value=None, areas=1):
        self.value2, self.value, self.areas = value2, value or value2, areas

    @vba.member(name="Value2")
    def get_value2(self):
        return to_vba(self.value2)

    @vba.member(name="Value")
    def get_value(self):
        return to_vba(self.value)

    @vba.member(name="Areas")
    def get_areas(self):
        return self

    @vba.member(name="Count")
    def get_count(self):
        return self.areas


def excel_with(call_udf):
    class Server(vba.VBAObject):
        @vba.method(name="CallUDF")
        def call(self, module, name, arguments, workbook, caller):
            return to_vba(call_udf(module, name, to_com(arguments)))

    interpreter = vba.Interpreter()
    interpreter.add_module(wrapper_module(), name="Functions")
    interpreter.add_module(
        "Public XLPy\nSub Connect(server)\nSet XLPy = server\nEnd Sub", name="Link"
    )
    interpreter.run("Connect", [Server()])
    return lambda name, *arguments: interpreter.run(name, [to_vba(a) for a in arguments])


@pytest.fixture
def cell(call_udf):
    return excel_with(call_udf)


def column(values):
    return Range([[value] for value in values])


def test_ranges_constants_and_omitted_arguments(cell):
    forces, inertias = FIVEFOLD[1:3]
    result = cell("CHORD_DELTA", 680, column(forces), inertias, Range(2000), vba.MISSING, "clamped")
    assert result == pytest.approx(1.420704275, abs=5e-10)  # Zimmermann's bridge, exactly.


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


def test_a_server_that_fails_gives_an_error_value():
    def broken(*_):
        raise vba.VBARuntimeError(462, "The remote server machine does not exist")

    assert excel_with(broken)("UFRAME_DELTA", 230, 4820, 2000) == VALUE_ERROR


def test_every_function_has_a_wrapper_that_takes_all_its_arguments():
    cell = excel_with(lambda module, name, arguments: f"{name} {len(arguments)}")
    for name, function in FUNCTIONS.items():
        count = len(function.parameters)
        assert cell(name, *[1] * count) == f"{name} {count}"
