"""Wedler, Der Stahlbau 10 (1937), Heft 3. He has no example; these are his rules, by hand."""

import pytest

from addin import InputError, call
from tests.frames import records


def test_psi_multiplies_the_moving_loads_and_phi_the_dead_load():
    assert call("CRANE_FORCE", 10, 30, 1.4) == pytest.approx(52)
    assert call("CRANE_FORCE", 10, -30, 1.9, 1.2) == pytest.approx(-45)


def test_the_lateral_force_is_a_tenth_of_one_rails_wheel_loads():
    assert call("CRANE_LATERAL", [9.5, None, 9.1]) == pytest.approx(1.86)


@pytest.mark.parametrize(
    ("area", "units", "force"),
    [
        (1, "kg m", 48),
        (1e4, "t cm", 0.048),
        (2, "kN m", 96 * 9.80665e-3),
        (1e6, "N mm", 48 * 9.80665),
        (0.0254**-2, "kip in", 48 / 453.59237),
    ],
)
def test_the_wind_in_service_is_48_kg_on_a_square_metre(area, units, force):
    assert call("CRANE_WIND", area, units) == pytest.approx(force, rel=1e-6)


def test_the_two_allowable_stresses():
    assert call("CRANE_ALLOWABLE", "st 00", "kg cm") == pytest.approx(1000)
    assert call("CRANE_ALLOWABLE", "Handelsbaustahl", "N mm") == pytest.approx(117.6798)


@pytest.mark.parametrize(
    ("dead", "moving", "total", "kind"),
    [
        (100, (400, -300), (110 + 560) + (420 - 110), "alternating"),
        (500, (400, -300), 550 + 560, "one sign"),
        (-500, (100, -300), 550 + 420, "one sign"),
        (-100, (400, 200), (560 - 110) + 110, "alternating"),  # The crane may be away.
        (100, (-300, 400), 980, "alternating"),
    ],
)
def test_tension_and_compression_are_added_without_their_signs(dead, moving, total, kind):
    assert call("CRANE_ALTERNATING", dead, *moving, 1.4, 1.1) == pytest.approx(total)
    (row,) = records(call("CRANE_STRESSES", dead, *moving, 1400, 1.4, 1.1))
    assert (row["kind"], row["utilisation"]) == (kind, pytest.approx(total / 1400))


@pytest.mark.parametrize(
    ("hours", "light", "classes"), [(3.9, 0.5, ["small", "small"]), (4, 0.4, ["large", "large"])]
)
def test_the_criteria(hours, light, classes):
    found = call("CRANE_CRITERIA", hours, 8, light, "Strong")
    assert [row["class"] for row in records(found)] == [*classes, "strong"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("CRANE_FORCE", 1, 1, 1.0), "psi: found 1; expected a number from 1.2 to 1.9"),
        (("CRANE_FORCE", 1, 1, 1.4, 1.15), "phi: found 1.15; expected 1.1 or 1.2"),
        (("CRANE_ALLOWABLE", "St 37", "t cm"), "gives no other steel's allowable stress"),
        (("CRANE_CRITERIA", 9, 8, 0, "strong"), "working_time: found 9; expected at most"),
    ],
)
def test_what_the_article_does_not_give_is_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        call(*arguments)
