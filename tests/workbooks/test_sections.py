"""The workbook of a section: what it shows, what it says, and how it is read."""

import pytest

from addin import InputError
from tests.sections import ANGLE, box
from tests.workbooks.test_arches import figures
from tests.workbooks.test_frames import report, row_of, written
from workbooks.examples import EXAMPLES, _points
from workbooks.read import read
from workbooks.report import Report

TUBE = _points({"tube": box(0, 0, 6, 10), "bore": box(1, 1, 5, 9)})


def test_the_example_is_the_middle_bay_of_the_example_chord():
    """By Steiner's theorem, from its seven rectangles."""
    rectangles = [(49, 1.2, 0), *[(1.4, 38, 19.2), (9, 0.9, 24.4), (0.9, 8.1, 20.35)] * 2]
    by_hand = sum(b * h * (b * b / 12 + x * x) for b, h, x in rectangles)
    assert figures("section")["inertia_y"] == pytest.approx(by_hand, rel=1e-12)
    assert round(by_hand, -1) == EXAMPLES["chord"].entries["inertias"][1]


def test_a_tube_by_its_closed_forms():
    sheets = written("section", **TUBE, x_power=2, y_power=2)
    assert row_of(sheets["Section"], "Inertia for bending sideways")[2] == pytest.approx(412 / 3)
    moment = row_of(sheets["Section"], "Moment ∫ xᵐ·yⁿ dA")[1]
    assert moment == pytest.approx((60**3 - 32**3) / 144)
    assert row_of(sheets["Tafeln"], "bore")[1:4] == ["hole", 1, -32]
    assert len(sheets["Drawing"]._charts) == 1


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "No outlines cross. None is a hole."),
        (TUBE, "No outlines cross. One lies inside another"),
        (_points({1: box(0, 0, 1, 4), 2: box(3, 0, 4, 4)}), "WARNING: Some plates do not touch"),
        (_points({1: box(0, 0, 6, 3), 2: box(1, 0, 5, 2)}), "WARNING: An outline touches another"),
        (_points({"angle": ANGLE}), "WARNING: The principal axes are inclined."),
    ],
)
def test_the_status_line(changes, status):
    assert report("section", **changes).status.startswith(status)


@pytest.mark.parametrize("name", ["Units", "Power of x", "Area", 7])
def test_an_outline_may_have_any_name(edit, name):
    found = Report(read(edit("section").set(points_outline=[name] * 4).save())).summary()
    assert found["figures"] == figures("section")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"points_y": [37, 37]}, r'Section!.\d+ .*"cover" and "left web" cross.* around \(-19.2'),
        ({"points_x": [24.5, -24.5]}, r'Section!.\d+ .*"cover" crosses itself at \(0, 38.6\)'),
        ({"points_x": [None]}, r"Section!C\d+ \(To the right\): found a blank"),
        ({"x_power": 1.5}, r"Section!E\d+ \(Power of x\): found 1.5"),
    ],
)
def test_an_error_names_its_cell(edit, changes, message):
    with pytest.raises(InputError, match=message):
        Report(read(edit("section").set(**changes).save()))
