"""The rules that hold for every function: what a cell may hold, and how lists are read."""

import datetime
import math
from decimal import Decimal

import numpy as np
import pytest

from addin import InputError, NoSolution, call
from tests.bridges import FIVEFOLD, INERTIAS

FORCES = FIVEFOLD[1]
# Zimmermann's bridge, exactly.
DELTA = pytest.approx(0.740160112, abs=5e-10)


def number(cell):
    return call("ZT_SCALE", cell, 1)[0][0]


@pytest.mark.parametrize(
    "arguments",
    [
        ([680] * 4, FORCES, INERTIAS, [2000] * 4),
        ([[680]], [FORCES], [[j] for j in INERTIAS], (2000,)),
        (np.float32(680), np.array(FORCES), np.array([INERTIAS]), Decimal(2000)),
        ("680", [" 730 ", "1055,0", "1055.0", "7.3E2"], INERTIAS, "2 000"),
        (680, [None, 730, 1055, "", 1055, 730], [" ", *INERTIAS[:2], None, *INERTIAS[2:]], 2000),
        (680, [*FORCES, None, None], INERTIAS, 2000),
        (*FIVEFOLD, None, "", " "),
        (*FIVEFOLD, " Equal ", "PINNED", "1"),
        (*FIVEFOLD, ["?"] * 5 + [None] * 3),
        (*FIVEFOLD, "?"),
    ],
)
def test_ways_to_write_the_same_chord(arguments):
    assert call("CHORD_DELTA", *arguments) == DELTA


def test_the_supports_alone_can_give_the_number_of_bays():
    expected = call("CHORD_DELTA", [680] * 3, 730, 66800, 2000)
    assert call("CHORD_DELTA", 680, 730, 66800, 2000, ["?"] * 4) == expected


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("6,8", 6.8),
        ("6.8", 6.8),
        ("0,055", 0.055),
        ("1055,125", 1055.125),
        ("1,055.5", 1055.5),
        ("1.055,5", 1055.5),
        ("1.055.000", 1055000),
        ("1'055", 1055),
        ("1\N{NO-BREAK SPACE}055", 1055),
        ("−3,5", -3.5),
        ("2,1e4", 21000),
    ],
)
def test_a_text_with_one_meaning_is_a_number(text, value):
    assert number(text) == value


@pytest.mark.parametrize("text", ["1,055", "1.055", "-66.800"])
def test_a_text_with_two_meanings_is_refused(text):
    with pytest.raises(InputError, match=f'"{text}" is ambiguous'):
        number(text)


@pytest.mark.parametrize(
    ("cell", "found"),
    [
        (True, "the logical value TRUE"),
        (np.bool_(False), "a value of type|the logical value FALSE"),
        (datetime.datetime(2026, 8, 6), "the date or time 2026-08-06"),
        ("#N/A", "the error #N/A"),
        ("730 t", '"730 t"'),
        ("7_30", '"7_30"'),
        ("nan", '"nan"'),
        ("1,2,3", '"1,2,3"'),
        (math.nan, "nan"),
        (math.inf, "inf"),
        (10**400, "inf"),
        ({}, "a value of type dict"),
    ],
)
def test_what_is_no_number_is_named(cell, found):
    with pytest.raises(InputError, match=f"^forces, entry 2: found ({found}).*; expected a number"):
        call("CHORD_DELTA", 680, [730, cell], 66800, 2000)


FAULTS = [
    ((680, [9000] * 4, INERTIAS, 2000), NoSolution, "No δ suffices"),
    (
        (680, [-730] * 4, INERTIAS, 2000),
        NoSolution,
        "The chord is wholly in tension",
    ),
    ((680, [0] * 4, INERTIAS, 2000), NoSolution, "The chord is without force"),
    (
        (680, [10] * 4, INERTIAS, 2000, "rigid_ends"),
        NoSolution,
        "Any δ suffices: the chord carries",
    ),
    ((680, [730, None, 1055, 730], INERTIAS, 2000), InputError, "forces, entry 2: there is a gap"),
    (
        (680, [730, None, 730], 66800, 2000, ["?"] * 4),
        InputError,
        "supports: found 4 entries; expected 3",
    ),
    ((680, FORCES[:3], INERTIAS, 2000), InputError, "forces: found 3 entries, but inertias has 4"),
    (
        (680, FORCES, [1, 1, -5, 1], 2000),
        InputError,
        "inertias, entry 3: found -5; expected a number greater than 0",
    ),
    ((0, *FIVEFOLD[1:]), InputError, "lengths: found 0; expected a number greater than 0"),
    (FIVEFOLD[:3], InputError, "modulus: found a blank"),
    ((680, [[1, 2], [3, 4]], 1, 1), InputError, "forces: found 2 rows by 2 columns"),
    ((*FIVEFOLD, ["?"] * 4), InputError, "supports: found 4 entries; expected 5"),
    ((*FIVEFOLD, ["?", None, "?", "?", "?"]), InputError, "supports, entry 2: there is a gap"),
    ((*FIVEFOLD, ["?", -1, "?", "?", "?"]), InputError, "supports, entry 2: found -1"),
    ((*FIVEFOLD, [0.4] * 5), InputError, "supports: none is unknown"),
    ((*FIVEFOLD, 0), InputError, 'supports: found 0; expected "equal", "rigid_ends"'),
    ((*FIVEFOLD, None, "fixed"), InputError, 'ends: found "fixed"; expected "pinned" or "clamped"'),
    ((*FIVEFOLD, None, None, [5, 5]), InputError, "safety: found 2 cells"),
    ((*FIVEFOLD, None, None, 1, 1), InputError, "Too many arguments"),
    (([680] * 10_001, 1, 1, 1), InputError, "lengths: found 10001 entries; the limit is 10000"),
]


@pytest.mark.parametrize(("arguments", "kind", "message"), FAULTS, ids=[f[2] for f in FAULTS])
def test_each_fault_has_its_own_message(arguments, kind, message):
    with pytest.raises(kind) as raised:
        call("CHORD_DELTA", *arguments)
    assert str(raised.value).startswith(message)
    assert isinstance(raised.value, ValueError)
    assert call("ZT_EXPLAIN", "CHORD_DELTA", *arguments) == str(raised.value)


def test_ragged_rows_from_python_are_refused():
    with pytest.raises(InputError, match="forces: its rows differ in length"):
        call("CHORD_DELTA", 680, [[1, 2], [3]], 1, 1)


def test_a_chord_on_one_support_is_a_mechanism():
    with pytest.raises(NoSolution, match="mechanism"):
        call("CHORD_FACTOR", *FIVEFOLD, ["none", "none", 0, "none", "none"])
    with pytest.raises(NoSolution, match=r"mechanism.*so no δ suffices"):
        call("CHORD_DELTA", *FIVEFOLD, ["none", "none", "?", "none", "none"])


@pytest.mark.parametrize(
    ("force", "words"),
    [(10, "carries its forces without"), (9000, "buckles even if"), (-1, "tension")],
)
def test_bleichs_series_says_why_it_has_no_factor(force, words):
    with pytest.raises(NoSolution, match=words):
        call("CHORD_RITZ", 680, force, 66800, 2000, [0, 1, 1, 1, 0])


def test_a_good_call_is_explained_as_ok():
    assert call("ZT_EXPLAIN", " chord_delta ", *FIVEFOLD) == "ok"


def test_an_unknown_function_gets_a_suggestion():
    assert call("ZT_EXPLAIN", "CHORD_DELTAS").endswith("Did you mean CHORD_DELTA?")
