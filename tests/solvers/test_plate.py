"""The plate solver against closed forms, finite elements and the plain sine series."""

import math

import numpy as np
import pytest

from addin import NoSolution, call
from solvers.plate import Plate, Stiffener, across, buckling
from solvers.plate.critical import _together
from solvers.plate.series import Series
from tests.frames import column, records
from tests.plates import finite_elements, half_panel_in_compression, lists, sine_series

RIGID = math.inf
#: With these, σe is 1.
UNIT = 1, 0.01, 12 * 0.91 * 1e4 / math.pi**2


def factor(aspect, stiffeners, sigma, psi, tau):
    return call("PLATE_FACTOR", aspect, *UNIT, sigma, psi, tau, *lists(stiffeners))


@pytest.mark.parametrize("aspect", [0.02, 0.2, 1, math.sqrt(2), 2, 3, 4.5, 7, 10, 100])
def test_uniform_compression_is_bryans_formula_and_4_at_whole_aspects(aspect):
    exact = min((m / aspect + aspect / m) ** 2 for m in range(1, 102))
    assert exact == 4 or aspect % 1
    assert call("PLATE_K_SIGMA", aspect, 1) == pytest.approx(exact, rel=1e-10)


@pytest.mark.parametrize(("count", "aspect"), [(1, 1), (2, 10), (9, 3), (24, 0.2)])
def test_rigid_stiffeners_at_equal_steps_leave_square_sub_panels(count, aspect):
    positions = [(n + 1) / (count + 1) for n in range(count)]
    found = call("PLATE_K_SIGMA", aspect, 1, "rigid", positions, 0.1)
    assert found == pytest.approx(4 * (count + 1) ** 2, rel=1e-8)


@pytest.mark.parametrize(("aspect", "waves", "gamma", "delta"), [(1, 1, 5, 0.1), (6, 3, 10, 0.2)])
def test_one_stiffener_in_compression_against_the_differential_equation(
    aspect, waves, gamma, delta
):
    found = call("PLATE_K_SIGMA", aspect, 1, gamma, 0.5, delta)
    exact = half_panel_in_compression(aspect, waves, gamma, delta, found)
    assert found == pytest.approx(exact, rel=1e-8)


def test_shear_is_the_same_for_the_plate_turned_over():
    for aspect in (2, 5, 10, 50):
        turned = call("PLATE_K_TAU", 1 / aspect) / aspect**2
        assert call("PLATE_K_TAU", aspect) == pytest.approx(turned, rel=2e-5)


def test_a_long_plate_tends_to_southwell_and_skans_strip():
    assert call("PLATE_K_TAU", 100) == pytest.approx(5.34, abs=0.005)


@pytest.mark.parametrize(
    ("aspect", "stiffeners", "sigma", "psi", "tau", "mesh"),
    [
        (0.2, [(0.5, 5, 0)], 0, 1, 1, (6, 12)),
        (0.2, [(0.3, RIGID, 0)], 1, -1, 0.4, (6, 14)),
        (10, [(0.5, RIGID, 0)], 0, 1, 1, (90, 4)),
        (10, [(0.35, 300, 0)], 0, 1, 1, (60, 4)),
        (1.5, [(0.2, 40, 0.08), (0.45, 3, 0.05)], 1, -1, 0.3, (24, 5)),
        (1, [(0.1, RIGID, 0), (0.3, 0, 0.1), (0.8, 1e4, 0.2)], 1, 0.3, -0.5, (14, 5)),
        (0.6, [(0.12, 200, 0.1)], 1, -2, 0, (10, 16)),
        (1.3, [(0.4, 8, 0.1)], -1, 0.5, 1, (16, 9)),
        (1, [(0.7, 8, 0.1)], -1, -1.5, 0.2, (14, 8)),
    ],
)
def test_against_finite_elements(aspect, stiffeners, sigma, psi, tau, mesh):
    expected = finite_elements(aspect, stiffeners, sigma, psi, tau, *mesh)
    assert factor(aspect, stiffeners, sigma, psi, tau) == pytest.approx(expected, rel=1e-4)


def random_plates(count):
    rng = np.random.default_rng(1937)
    for _ in range(count):
        stiffeners = tuple(
            Stiffener(
                rng.uniform(0.02, 0.98),
                rng.choice([0, RIGID, 1e20, *np.exp(rng.uniform(-3, 7, 6))]),
                rng.choice([0, 0.05, 0.2]),
            )
            for _ in range(rng.choice([0, 1, 1, 2, 3]))
        )
        loads = [(0, 1), (1, 0), (1, np.exp(rng.uniform(-3, 2))), (rng.uniform(-2, 2), 1)]
        aspect = np.exp(rng.uniform(np.log(0.2), np.log(10)))
        yield Plate(aspect, stiffeners, rng.choice([1, 0, -1, -1, -3])), *loads[rng.integers(4)]


def finer(plate, sigma, tau, mode):
    """The factor from twice the harmonics, and in each sub-panel as many shapes as all had."""
    counts = [8 + round(1.5 * mode.shape[1] * depth) for depth in np.diff(plate.knots)]
    series = Series(plate.aspect, across.polynomials(plate, counts), 2 * len(mode) + 10)
    return _together(series, sigma, tau)[0]


def test_a_far_longer_series_changes_nothing_in_five_digits():
    for plate, sigma, tau in random_plates(25):
        found, _, mode = buckling(plate, sigma, tau)
        assert found == pytest.approx(finer(plate, sigma, tau, mode), rel=2e-5), plate


@pytest.mark.parametrize("terms", [2, 3, 12])
def test_terms_give_the_plain_double_sine_series(terms):
    expected = sine_series(1.7, [(0.3, 12, 0), (0.6, 2, 0)], terms)
    assert call("PLATE_K_TAU", 1.7, [12, 2], [0.3, 0.6], terms) == pytest.approx(expected, rel=1e-9)


def test_the_sine_series_converges_from_above_as_the_third_power():
    first, second, third = (call("PLATE_K_TAU", 1, "rigid", 0.3, n) for n in (25, 50, 100))
    assert math.log2((first - second) / (second - third)) == pytest.approx(3, abs=0.25)
    limit = third - (second - third) / 7
    assert call("PLATE_K_TAU", 1, "rigid", 0.3) == pytest.approx(limit, rel=2e-6)


def test_a_growing_gamma_tends_to_the_rigid_stiffener_from_below():
    found = [call("PLATE_K_TAU", 2, [g, 3], [0.3, 0.7]) for g in (1e2, 1e4, 1e8, 1e30, "rigid")]
    assert found[0] < found[1] < found[2]
    assert found[2:4] == pytest.approx([found[4]] * 2, rel=1e-6)


@pytest.mark.parametrize("apart", [0, 1e-12, 1e-8, 1e-6])
def test_stiffeners_at_one_place_add_up(apart):
    two = factor(1.2, [(0.3, 4, 0.03), (0.3 + apart, 6, 0.07)], 1, -1, 0.3)
    assert two == pytest.approx(factor(1.2, [(0.3, 10, 0.1)], 1, -1, 0.3), rel=1e-5)


def test_the_plate_upside_down_and_the_sign_of_the_shear_change_nothing():
    upright = factor(1.4, [(0.2, 20, 0.1)], 2, -0.5, 1)
    assert factor(1.4, [(0.8, 20, 0.1)], -1, -2, -1) == pytest.approx(upright, rel=1e-8)


@pytest.mark.parametrize("small", [1e-6, 1e-12, 1e-30])
def test_a_vanishing_stress_leaves_the_other_alone(small):
    assert factor(1, [], 1, -1, small) == pytest.approx(call("PLATE_K_SIGMA", 1, -1), rel=1e-6)
    assert factor(1, [], small, -1, 1) == pytest.approx(call("PLATE_K_TAU", 1), rel=1e-6)


def test_every_point_of_the_limit_curve_has_the_factor_1():
    stiffeners = [(0.2, 60, 0.05)]
    curve = records(call("PLATE_INTERACTION", 1.5, -1, *lists(stiffeners), None, [0, 0.3, 0.9, 1]))
    assert curve[1]["tau_ratio"] > 1  # The wide sub-panel is mostly in tension.
    for point in curve:
        found = factor(1.5, stiffeners, point["k_sigma"], -1, point["k_tau"])
        assert found == pytest.approx(1, rel=1e-5)


def test_the_ray_ends_on_the_limit_curve():
    origin, working, limit = records(call("PLATE_RAY", 1, 12, -1, -4, 5))
    assert (origin["tau_ratio"], working["tau_ratio"]) == (0, pytest.approx(4 / 16.836, rel=1e-4))
    curve = call("PLATE_INTERACTION", 1, -1, 5, None, None, None, limit["sigma_ratio"])
    assert column(curve, "tau_ratio") == pytest.approx([limit["tau_ratio"]], rel=1e-5)


def test_the_rigidity_curve_rises_to_the_rigid_value_and_marks_95_percent():
    places = [0.2, 0.5], [0.05, 0.02]
    rows = records(call("PLATE_RIGIDITY", 1, 30, -1, 10, [8, 2], *places))
    marked = {row["mark"]: row for row in rows}
    assert [row["factor"] for row in rows] == sorted(row["factor"] for row in rows)
    assert marked["given"]["k_tau"] == call("PLATE_K_TAU", 1, [8, 2], places[0])
    assert marked["rigid"]["k_sigma"] == call("PLATE_K_SIGMA", 1, -1, "rigid", *places)
    gamma = marked["enough"]["gamma"]
    enough = factor(1, [(0.2, gamma, 0.05), (0.5, gamma / 4, 0.02)], 30, -1, 10)
    assert enough == pytest.approx(0.95 * marked["rigid"]["factor"], rel=1e-5)


def test_a_stiffener_that_brings_nothing_is_enough_at_once():
    rows = records(call("PLATE_RIGIDITY", 0.5, 1, -1, 0, 1e4, 0.95))
    assert [row["gamma"] for row in rows if row["enough"]] == [0]
    assert [(row["mark"], row["drawn"]) for row in rows[-2:]] == [("given", "yes"), ("rigid", "")]


def test_a_negative_sigma_is_shown_no_coefficient_of_the_other_direction():
    loaded = 1, -10, -1, 0, 5, 0.2, 0.1
    direct, _, both = records(call("PLATE_COMPARE", *loaded))
    assert both["converged"] * 10 == pytest.approx(call("PLATE_K_SIGMA", 1, -1, 5, 0.8, 0.1))
    shown = {row["k_sigma"] for row in records(call("PLATE_RIGIDITY", *loaded))}
    assert shown == {direct["converged"]} == {""}


def grid(*arguments):
    header, *rows = call("PLATE_SHAPE", *arguments)
    body = np.array([row[:-1] for row in rows])
    return np.array(header[1:-1]), body[:, 0], body[:, 1:], [row[-1] for row in rows]


def test_the_surface_in_compression_is_a_product_of_sines():
    x, y, w, _ = grid(300, 100, 5, 1, 0)
    assert w == pytest.approx(np.outer(*(np.sin(math.pi * at / 100) for at in (y, x))), abs=1e-6)


@pytest.mark.parametrize("tau", [1, -1])
def test_the_crest_in_shear_lies_along_the_stretched_diagonal(tau):
    _, _, w, _ = grid(1, 1, 0, 1, tau, None, None, None, 8)
    assert w[2, 4] == 1
    assert (w[1, 2] > 0.5 > w[1, 6]) == (w[3, 6] > 0.5 > w[3, 2]) == (tau > 0)


def test_a_rigid_stiffener_has_a_row_of_its_own_which_stays_straight():
    _, y, w, marks = grid(150, 100, 1, -1, 0.3, ["rigid", 2], [0.23, 0.6])
    assert (y[marks.index(1)], y[marks.index(2)]) == (23, 60)
    assert not w[marks.index(1)].any()
    assert w[marks.index(2)].any()


def test_a_grid_too_coarse_for_the_waves_is_refused():
    with pytest.raises(NoSolution, match=r"too coarse for 20 half-waves.* 30 steps"):
        call("PLATE_SHAPE", 10, 1, 1, 1, 0, "rigid", None, None, 20)
