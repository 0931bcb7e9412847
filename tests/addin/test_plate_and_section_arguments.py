"""What the functions of plates and sections take, and what they refuse."""

import datetime
import math

import pytest

from addin import InputError, NoSolution, call
from tests.frames import records
from tests.sections import ANGLE, box, properties, stacked

PANEL = 160, 180, 1, 2.1e6
HEADER = ["distance", "height", "thickness", "sides", "J", "A"]


def stiffeners(*rows, strip=None):
    return records(call("PLATE_STIFFENERS", 200, 1.2, [HEADER, *rows], None, strip))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("PLATE_K_TAU", 1, [5, 5]), "positions: found a blank; expected a position for each of"),
        (("PLATE_K_TAU", 1, None, 0.3), "gammas: found a blank beside positions"),
        (("PLATE_K_SIGMA", 1, -1, None, None, 0.1), "gammas: found a blank beside deltas"),
        (("PLATE_K_TAU", 1, 5, 45), "positions: found 45; expected a part of the depth"),
        (("PLATE_K_TAU", 1, [5, None, 5], [0.2, 0.4, 0.6]), "gammas, entry 2: there is a gap"),
        (("PLATE_K_TAU", 1, -5), 'gammas: found -5; expected a number, 0 or greater, or "rigid"'),
        (("PLATE_K_TAU", 1, 1, [0.5] * 51), "the limit is 50"),
        (("PLATE_K_SIGMA", 1, 2), "psi: found 2; .* take σ at the other edge"),
        (("PLATE_FACTOR", 1.6, 180, 1, 2.1e6, 8, -1, 3), "length: found 1.6 with a depth of 180"),
        (("PLATE_FACTOR", 1.6, 1.8, 10, 2.1e8, 8, -1, 3), "thickness: found 10 with a depth"),
        (("PLATE_FACTOR", *PANEL, 8, -1, 3, None, None, None, 30), "poisson: found 30"),
        (("SECTION_MOMENT", ANGLE, 1.5, 0), "m: found 1.5; expected a whole number from 0"),
        (("SECTION_PROPERTIES", ANGLE, "I"), 'quantity: found "I"; expected one of area, x_c'),
        (("SECTION_PROPERTIES", [[0, 0, 1], [0, 1, 0]]), "found 3 columns; expected 2"),
        (("SECTION_PROPERTIES", [[0, 0], [1, None], [1, 1]]), "points, row 2, y: found a blank"),
        (("SECTION_PROPERTIES", [*ANGLE, [True, 1]]), "row 7, x: found the logical value"),
        (("SECTION_PROPERTIES", [*ANGLE, [math.nan, 1]]), "row 7, x: found nan"),
        (("SECTION_PROPERTIES", [*ANGLE, [1, datetime.date.max]]), "row 7, y: found the date"),
        (("SECTION_PROPERTIES", [["#N/A", "#N/A"], *ANGLE]), "row 1, x: found the error #N/A"),
        (("SECTION_PROPERTIES", [["y", "x"], *ANGLE]), "expected x, y in that order"),
        (("SECTION_PROPERTIES", [["x", "y"]]), "found 0 rows of numbers"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(InputError, match=message):
        call(*arguments)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("PLATE_FACTOR", *PANEL, 0, -1, 0), "neither compression nor shear"),
        (("PLATE_FACTOR", *PANEL, -800, 0.5, 0), "neither compression nor shear"),
        (("PLATE_K_TAU", 1, None, None, 1), "1 × 1 terms has no shape"),
        (("PLATE_K_SIGMA", 1, -1, None, None, None, 1), "1 × 1 terms has no shape"),
        (("PLATE_K_TAU", 1, "rigid", [0.2, 0.4, 0.6], 3), "3 × 3 terms has no shape"),
        (("PLATE_K_SIGMA", 100, -20), "too many waves"),
    ],
)
def test_a_plate_without_an_answer_says_why(arguments, message):
    with pytest.raises(NoSolution, match=message):
        call(*arguments)


def test_a_flat_bar_against_the_section_that_it_forms_with_the_web():
    """The web's own bending, strip·t³/12, belongs to the plate."""
    single, double = stiffeners([40, 12, 1.5, 1, None, None], [120, 8, 1, 2, None, None])
    tee = properties(box(-12, -0.6, 12, 0.6), box(-0.75, 0.6, 0.75, 12.6))["J_x"]
    assert single["J"] == pytest.approx(tee - 24 * 1.2**3 / 12)
    assert double["J"] == pytest.approx((17.2**3 - 1.2**3) / 12)
    assert (single["position"], single["slenderness"], double["A"]) == (0.2, 8, 16)
    assert double["gamma"] == pytest.approx(10.92 * double["J"] / (200 * 1.2**3))
    assert double["delta"] == pytest.approx(16 / 240)


def test_the_strip_of_web_ends_at_the_edge_and_halfway_to_the_next_stiffener():
    crowded, _ = stiffeners([5, 12, 1.5, 1, None, None], [19, None, None, None, 300, 10])
    (free,) = stiffeners([100, 12, 1.5, 1, None, None], strip=10)
    assert crowded["J"] == pytest.approx(free["J"])


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ([40, 12, 1, 1, 300, None], "column J: found 300 beside a flat bar"),
        ([40, 12, 1, None, None, None], "column sides: found a blank. Give either"),
        ([40, None, None, None, 300, None], "column A: found a blank"),
        ([0.2, None, None, None, 300, 9], "column distance: found 0.2; expected a length"),
        ([200, None, None, None, 300, 9], "column distance: found 200; expected a length"),
        ([100.5, None, None, None, 300, 9], "the stiffener No. 1 is there already"),
        ([40, None, None, None, 300, 9000], "column A: its area is 37.5 times the plate's"),
    ],
)
def test_a_stiffener_is_given_in_one_way_and_in_full(row, message):
    with pytest.raises(InputError, match=f"row 3 .*{message}"):
        stiffeners([100, 10, 1, 1, None, None], row)


def test_a_header_with_two_units_is_refused():
    with pytest.raises(InputError, match=r"y \[mm\].* one unit for all"):
        call("SECTION_PROPERTIES", [["x [cm]", "y [mm]"], *stacked(ANGLE)])


def test_points_may_have_a_header_text_numbers_and_spare_rows():
    plain = call("SECTION_PROPERTIES", stacked(ANGLE, box(2, 2, 3.5, 3)))
    typed = [["", " "], ["X [cm]", "y"], *ANGLE, ["", None], [None, None], [2, "2"], ["3,5", 2]]
    assert call("SECTION_PROPERTIES", [*typed, [3.5, 3], [2, 3], [None, None]]) == plain


def test_a_table_that_names_its_outlines_needs_no_blank_rows():
    rows = [[y, name, x] for name, own in (("L", ANGLE), (2, box(2, 2, 3, 3))) for x, y in own]
    header, plain = ["y", "outline", "x"], stacked(ANGLE, box(2, 2, 3, 3))
    found = call("SECTION_PROPERTIES", [header, *rows[:2], [None] * 3, *rows[2:]])
    assert found == call("SECTION_PROPERTIES", plain)
    with pytest.raises(InputError, match=r'row 12 .*outline "L" has ended further up'):
        call("SECTION_PROPERTIES", [header, *rows, rows[0]])
    with pytest.raises(InputError, match=r'row 8 .*outlines "L" and "2" cross'):
        call("SECTION_PROPERTIES", [header, *rows, [2, 2, 0.5]])
