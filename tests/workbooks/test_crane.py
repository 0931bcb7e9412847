"""The sheet of DIN 120, against Wedler's rules applied by hand."""

import pytest

from addin import InputError
from tests.workbooks.test_arches import figures
from tests.workbooks.test_frames import report
from workbooks.read import read
from workbooks.report import Report

NO_POINTS = {"dead_stresses": [], "moving_largest": [], "moving_smallest": []}


def test_the_example():
    expected = [1.2, (0.18 + 1.4 * 0.66) / 1.2, 18.6 / 10, 0.048 * 12, 3 / 8]
    assert list(figures("crane").values()) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("steel", "given", "counts"), [("St 00", 1.4, 1), ("St 00", 0.9, 0.9), (None, 1.4, 1.4)]
)
def test_the_lower_allowable_stress_counts(steel, given, counts):
    found = figures("crane", steel=steel, given_allowable=given)
    assert found["allowable_stress"] == pytest.approx(counts)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, "By it, the stresses are allowable"),
        ({"moving_factor": 1.9}, "EXCEEDS"),
        ({"given_allowable": 1400, "steel": None}, "WARNING: The allowable stress is outside"),
        ({"dead_stresses": [180, -160, 40]}, "WARNING: The stresses are implausible"),
        ({"given_allowable": 1.4}, "the lower counts"),
        ({"steel": None}, "The stresses are not checked"),
        ({"wind_area": 12}, "WARNING: The wind's area"),
    ],
)
def test_the_status_line_always_says_that_it_is_withdrawn(changes, words):
    status = report("crane", **changes).status
    assert words in status
    assert "DIN 120 is withdrawn" in status


def test_without_stresses_there_is_no_verdict():
    assert report("crane", **NO_POINTS).status.endswith("following old calculations only.")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"working_time": 9}, r"Crane!E\d+ \(Time at work, without pauses\): found 9"),
        ({"steel": "St 37"}, r'Crane!E\d+ \(Steel\): found "St 37"'),
        ({"moving_largest": [0.66, None]}, r"Crane!C\d+ \(Moving, largest\): found a blank"),
    ],
)
def test_an_error_names_its_cell(edit, changes, message):
    with pytest.raises(InputError, match=message):
        Report(read(edit("crane").set(**changes).save()))
