"""Woinowsky-Krieger, Der Stahlbau 10 (1937), Heft 25. All values are p·r³/EJ.

The printed ones are held to their rounding, and independent ones to their last digit.
"""

import pytest

from addin import call
from tests.frames import column, records
from tests.published.test_stuessi import digits
from workbooks.verify.arches import CIRCLES


@pytest.mark.parametrize(
    ("hinges", "mode", "printed", "exact"),
    [
        (None, 1, "3", "3.000000000"),
        ([0], 1, "1.39", "1.392315"),
        ([0], 2, "3", "3.000000000"),
        ([0, 180], 1, "0.80", "0.798972"),
        ([0, 180], 2, "3", "3.000000000"),
        ([0, 120, 240], 1, "1.25", "1.250000000"),
        ([0, 120, 240], 2, "1.25", "1.250000000"),
    ],
)
def test_the_rings_of_section_5(hinges, mode, printed, exact):
    assert digits(printed) == call("RING_PCR", 1, 1, 1, hinges, mode) == digits(exact)


def test_three_hinges_that_all_move_inwards():
    """His k = 1.748 is right. k² − 1 is then 2.056, which he cuts off to 2.05."""
    third = records(call("CIRCLE_MODES", 1, 1, 1, 360, "closed", [0, 120, 240]))[2]
    assert (third["k"], third["coefficient"]) == (digits("1.748"), digits("2.055641"))


def test_two_hinges_at_a_right_angle():
    """The longer arc buckles as a two-hinged arch of 270°: (4/3)² − 1."""
    assert call("RING_PCR", 1, 1, 1, [0, 90]) == pytest.approx(7 / 9, rel=1e-12)


def test_his_conditions_give_his_roots_and_the_solvers():
    table = call("RING_CASES", 2, 3, 5)
    assert list(column(table, "k")[[2, 4]]) == [digits("1.341"), digits("1.748")]
    assert column(table, "p_cr") == pytest.approx(column(table, "exact"), rel=1e-12)
    assert column(table, "exact")[0] == pytest.approx(3 * 15 / 8)


@pytest.mark.parametrize(("angle", "pressure", "values"), CIRCLES)
def test_arches_without_and_with_a_hinge_at_the_crown(angle, pressure, values):
    found = [
        call("CIRCLE_PCR", 1, 1, 1, angle, ends, hinge, pressure)
        for ends in ("clamped", "pinned")
        for hinge in (None, 0)
    ]
    assert found == list(map(digits, values.split()))
