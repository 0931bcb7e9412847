"""What must hold for every registered function."""

import datetime
import doctest
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import addin
from addin import FUNCTIONS, InputError, NoSolution, call
from addin.cells import CellError
from workbooks.evaluate import Evaluator
from workbooks.formula import parse

every_function = pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)

NUMBERS = st.floats() | st.floats(0.01, 1e5) | st.sampled_from([0, 1, 2, -1, 1e-30, 1e30, math.pi])
WORDS = st.sampled_from(
    ["?", "none", "rigid_ends", "clamped", "g", "v", "roots", "#N/A", "1,5", ""]
)
CELLS = st.one_of(
    NUMBERS.filter(lambda x: not 50 < x < 1e5 or x % 1),  # A large count would only be slow.
    WORDS,
    st.none(),
    st.booleans(),
    st.text(max_size=300),
    st.just(datetime.date(2026, 1, 1)),
)
VALUES = (
    CELLS
    | st.lists(NUMBERS, min_size=4, max_size=5)
    | st.lists(st.lists(CELLS, max_size=2), max_size=4)
)


def is_result(value):
    rows = value if isinstance(value, list) else [[value]]
    return len(set(map(len, rows))) == 1 and all(
        type(cell) is str or (type(cell) is float and math.isfinite(cell))
        for row in rows
        for cell in row
    )


@every_function
def test_the_example_in_the_help_runs(function):
    assert parse(function.example).function == function.name
    result = Evaluator({}, {})(function.example)
    assert not isinstance(result, CellError), result
    assert is_result(result)


@every_function
def test_the_help_fits_excels_function_wizard(function):
    texts = [function.summary, *(parameter.help for parameter in function.parameters)]
    assert all(0 < len(text) <= 255 for text in texts)


@every_function
@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(data=st.data())
def test_any_cells_give_plain_values_or_one_of_our_two_errors(function, data):
    arguments = [
        Evaluator({}, {})(a.text) if a.text else None for a in parse(function.example).arguments
    ]
    arguments += [None] * (len(function.parameters) - len(arguments))
    if arguments:
        changes = st.dictionaries(st.integers(0, len(arguments) - 1), VALUES, max_size=2)
        for place, value in data.draw(changes).items():
            arguments[place] = value
    try:
        outcome = call(function.name, *arguments)
    except (InputError, NoSolution) as error:
        outcome = str(error)
        assert 0 < len(outcome) <= 255
    assert is_result(outcome)


def test_the_example_in_the_package_runs():
    assert doctest.testmod(addin) == (0, 1)
