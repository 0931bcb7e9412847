"""Moments, stresses and the strength of parabolic arches."""

import math

import numpy as np
import pytest
from scipy.optimize import fsolve

from addin import InputError, NoSolution, call
from tests import arches
from tests.frames import by_name, close, column, records

every_support = pytest.mark.parametrize("hinges", range(4))

STEEL, SECTION, FY = (80, 14, 0.03, 2.1e8), (0.1, 0.04), 355e3


def test_the_first_order_of_the_three_hinged_arch_is_that_of_statics():
    table = call("ARCH_MOMENTS", *STEEL, 3, 60, 20, 0.5, None, *SECTION, 16)
    x, y, moment, force, top, bottom = column(table, "x", "y", "M_1", "N_1", "top_1", "bottom_1").T
    thrust, left, slope = 70 * 80**2 / (8 * 14), 60 * 40 + 20 * 30, 4 * 14 * (80 - 2 * x) / 80**2
    loaded = np.minimum(x, 40)
    assert moment == close(left * x - 30 * x**2 - 20 * loaded * (x - loaded / 2) - thrust * y)
    assert force == close((thrust + (left - 60 * x - 20 * loaded) * slope) / np.hypot(1, slope))
    assert (top, bottom) == (close(force / 0.1 + moment / 0.04), close(force / 0.1 - moment / 0.04))


def test_the_extremes_of_the_fixed_arch_in_closed_form():
    """With the secant section: −p·l²/64 at the springing, and 9·p·l²/1024 at 5·l/16."""
    rows = by_name(call("ARCH_EXTREMES", *STEEL, 0, 60, 20, None, "secant"))
    found = [rows[place]["first_order"] for place in ("left springing", "span, largest")]
    assert found == pytest.approx([-20 * 80**2 / 64, 9 * 20 * 80**2 / 1024], rel=1e-9)
    assert (rows["span, largest"]["x_1"], rows["span, smallest"]["x_1"]) == (25, 55)


@every_support
def test_an_inextensible_arch_under_full_load_has_no_moments(hinges):
    table = call("ARCH_MOMENTS", *STEEL, hinges, 60, 20, 1)
    assert not column(table, "M_1", "M_2", "M_stuessi", "ux", "uy").any()
    (row,) = records(call("ARCH_EXTREMES", *STEEL, hinges, 60, 20, 1, None, None, None, "thrust"))
    assert row["second_order"] == pytest.approx(call("ARCH_THRUST", 80, 14, 80), rel=1e-10)


@every_support
@pytest.mark.parametrize(("section", "area"), [("secant", None), ([2, 1, 1, 1.5, 3], 4e4)])
def test_both_orders_against_a_finely_divided_arch_in_the_frame_solver(hinges, section, area):
    """At half the critical thrust, with a heavy live load. The frame's h² error is extrapolated."""
    dead = 0.4 * 8 * 0.25 * call("ARCH_ALPHA_K", 0.25, hinges, section)
    arguments = 1, 0.25, 1, 1, hinges, dead, dead / 2, 0.375, section, area, None, 8
    table = call("ARCH_MOMENTS", *arguments)

    def frame(parts, order):
        divided = arches.divided(0.25, hinges, parts, section, area, dead, dead / 2, 0.375)
        forces, moved = divided.end_forces(None, order), divided.moved(None, order)
        moments = [*forces[:: parts // 8, 2], forces[-1, 5]]
        moves = [[moved[n][u] for n in range(0, parts + 1, parts // 8)] for u in ("ux", "uy")]
        return np.array([moments, *moves])

    first, second = ((4 * frame(160, order) - frame(80, order)) / 3 for order in (1, 2))
    assert column(table, "M_1") == close(first[0], 1e-6)
    for name, expected in zip(("M_2", "ux", "uy"), second, strict=True):
        assert column(table, name) == close(expected, 1e-6)


@every_support
def test_at_first_yield_the_theory_is_within_one_per_cent_of_that_of_large_rotations(hinges):
    """The manual's figure, from the quarter points' moments of an 80 m arch, half loaded."""
    factor, unit = call("ARCH_SAFETY", *STEEL, hinges, 60, 20, *SECTION, FY), 2.1e8 * 0.03 / 80**3
    dead, live, area = 60 * factor / unit, 20 * factor / unit, 0.1 * 80**2 / 0.03
    table = call("ARCH_MOMENTS", 1, 0.175, 1, 1, hinges, dead, live, None, None, area, None, 4)
    model = 0.175, hinges, area, (dead + live, dead)
    guess = [0, (dead + live / 2) / 1.4, dead / 2 + 3 * live / 8, 0][: 3 + hinges % 2]
    _, states = arches.elastica(*model, fsolve(lambda v: arches.elastica(*model, v)[0], guess))
    assert column(table, "M_2")[1:] == close([state[arches.M] for state in states], 0.01)


def test_stretches_add_up_in_first_order_however_they_are_written():
    def moments(loaded):
        return column(call("ARCH_MOMENTS", *STEEL, 0, 0, 20, loaded), "M_1")

    both = moments([["to", "From"], [1, 0.7], [None, None], [0.2, 0]])
    assert both == close(moments(0.2) + moments([0.7, 1]), 1e-8)
    assert both == close(moments([[0, 0.2], [0.7, 1]])) == -moments([[0.2, 0.7]])
    assert moments([[0, 0.1 + 0.2], [0.3, 0.5]]) == close(moments(0.5))


@every_support
@pytest.mark.parametrize(("live", "loaded"), [(3.2, 0.5), (5, [[0, 0.35], [0.65, 1]]), (90, 0.1)])
def test_the_extreme_moments_are_those_of_a_fine_table(hinges, live, loaded):
    """Also where the shortening of the axis outweighs the live load."""
    arguments = *STEEL, hinges, 60, live, loaded, None, 0.1, None
    table = column(call("ARCH_MOMENTS", *arguments, 2000), "M_1", "M_2", "M_stuessi")
    expected = [table.max(axis=0), table.min(axis=0)]
    if hinges < 2:
        expected += [table[250:-250].max(axis=0), table[250:-250].min(axis=0), table[0], table[-1]]
    found = column(call("ARCH_EXTREMES", *arguments), "first_order", "second_order", "stuessi")
    assert found == close(expected, 1e-5)


def test_a_load_at_the_springing_alone_yields_it_by_compression():
    """Its thrust is 0 or even a pull. The springing's axial force is that load times sin φ."""
    factor = call("ARCH_SAFETY", *STEEL, 0, 0, 20, *SECTION, FY, 1e-6)
    assert factor * 20 * 80e-6 * 0.7 / math.hypot(1, 0.7) == pytest.approx(0.1 * FY, rel=1e-3)


@pytest.mark.parametrize("quantity", ["stress", "deflection"])
def test_an_extreme_lies_just_beyond_the_points_of_a_fine_table(quantity):
    arguments = *STEEL, 1, 60, 20, 0.4, [2, 1, 1.5], [0.13, 0.1, 0.12], [0.07, 0.04, 0.05]
    top, bottom, uy = column(call("ARCH_MOMENTS", *arguments, 2000), "top_2", "bottom_2", "uy").T
    sampled = [abs(top).max(), abs(bottom).max()] if quantity == "stress" else [uy.min(), uy.max()]
    found = column(call("ARCH_EXTREMES", *arguments, quantity), "second_order")
    assert found / sampled == pytest.approx(1 + 0.5e-5, abs=0.5e-5 + 1e-12)


@every_support
def test_at_the_factor_of_safety_an_edge_has_the_yield_strength(hinges):
    factor = call("ARCH_SAFETY", *STEEL, hinges, 60, 20, *SECTION, FY, 0.6, "secant")
    loads = 60 * factor, 20 * factor, 0.6, "secant"
    stresses = column(
        call("ARCH_EXTREMES", *STEEL, hinges, *loads, *SECTION, "stress"), "second_order"
    )
    assert stresses.max() == pytest.approx(FY, rel=1e-8)


def test_a_slender_arch_under_full_load_buckles_before_it_yields():
    """With little stretching that is at the critical thrust."""
    arch = 80, 14, 0.0003, 2.1e8, 2
    row = records(call("ARCH_POSITIONS", *arch, 0.6, 0.2, 1, 0.004, FY, 1))[0]
    expected = call("ARCH_HCR", *arch) / call("ARCH_THRUST", 80, 14, 0.8)
    assert (row["factor"], row["limit"]) == (pytest.approx(expected, rel=1e-5), "stability")


def test_an_arch_whose_halves_differ_is_loaded_from_both_ends():
    def factors(moduli):
        rows = by_name(call("ARCH_POSITIONS", *STEEL, 2, 60, 20, 0.1, moduli, FY, 1))
        return [rows[position]["factor"] for position in ("0 to 0.4", "0.6 to 1")]

    assert factors([0.03, 0.05]) == pytest.approx(factors([0.05, 0.03])[::-1], rel=1e-8)


@pytest.mark.parametrize("name", ["ARCH_MOMENTS", "ARCH_EXTREMES"])
@pytest.mark.parametrize("factor", [1, 1.2, 50])
def test_there_are_no_moments_at_or_beyond_buckling(name, factor):
    dead = factor * 8 * 0.2 * call("ARCH_ALPHA_K", 0.2, 2)
    with pytest.raises(NoSolution, match="at or beyond the critical thrust"):
        call(name, 1, 0.2, 1, 1, 2, dead, 0)


def test_a_shallow_three_hinged_arch_has_none_beyond_its_limit_point():
    """The frame solver, with the same theory, finds an equilibrium just below it and none above."""
    arch, area = (1, 0.1, 1, 1, 3), 2e4
    dead = 0.95 * 0.8 * call("ARCH_HCR", *arch, None, area)
    with pytest.raises(NoSolution, match=r"loses its stability at 0\.\d+ times"):
        call("ARCH_MOMENTS", *arch, dead, 0, None, None, area)
    limit = dead * call("ARCH_SAFETY", *arch, dead, 0, area, 100, 0.1)
    assert arches.divided(0.1, 3, 40, area=area, dead=0.99 * limit).forces(None, 2)
    with pytest.raises(NoSolution):
        arches.divided(0.1, 3, 40, area=area, dead=1.01 * limit).forces(None, 2)


@pytest.mark.parametrize("inertia", [0.001, 0.04, 0.3])
def test_a_flat_arch_yields_like_a_straight_bar(inertia):
    """Its stress is uniform, and the law gives Johnson's parabola."""
    euler = math.pi**2 * 2.1e8 * inertia / 60**2 / 0.1
    expected = euler if euler < FY / 2 else FY * (1 - FY / (4 * euler))
    found = call("ARCH_INELASTIC", 60, 1e-7, inertia, 2.1e8, 2, 0.1, FY)
    assert found == pytest.approx(0.1 * expected, rel=1e-10)


@every_support
@pytest.mark.parametrize(
    "law", [None, [[100e3, 2.1e8], [200e3, 1.5e8], [FY, 1e7]]], ids=["", "table"]
)
def test_the_inelastic_thrust_is_critical_for_the_moduli_that_it_causes(hinges, law):
    """Those moduli, sampled as a section, go into the elastic function."""
    inertia = [0.02, 0.03, 0.045, 0.05][hinges]
    thrust = call("ARCH_INELASTIC", 80, 14, inertia, 2.1e8, hinges, 0.1, FY, None, law)

    def elastic(count):
        stress = thrust * np.hypot(1, 0.7 * np.linspace(-1, 1, count)) / 0.1
        part = np.maximum(stress / FY, 0.5)
        ratio = np.interp(stress, *np.transpose(law)) / 2.1e8 if law else 4 * part * (1 - part)
        assert ratio.max() < 1
        return call(
            "ARCH_HCR", 80, 14, inertia, 2.1e8, hinges, ratio.tolist(), (0.1 * ratio).tolist()
        )

    assert (4 * elastic(81) - elastic(41)) / 3 == pytest.approx(thrust, rel=1e-5)


def test_a_stocky_arch_ends_where_its_springing_yields():
    assert call("ARCH_INELASTIC", 80, 14, 3, 2.1e8, 0, 0.1, FY) == pytest.approx(
        0.1 * FY / math.hypot(1, 0.7), rel=1e-12
    )


def test_a_table_of_moduli_must_reach_the_stress_at_buckling():
    with pytest.raises(InputError, match="law: the arch is still stable at the last stress"):
        call("ARCH_INELASTIC", *STEEL, 0, 0.1, FY, None, [[0, 2.1e8], [100e3, 2.1e8]])
