"""Closed forms, among them the cases that are known to go wrong in a search for sign changes."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from addin import NoSolution, call
from tests.bridges import FIVEFOLD, column, entries, euler_load

A, J, E = 500.0, 4e4, 21000.0
EULER = euler_load(A, J, E)


@pytest.mark.parametrize("bays", [2, 3, 4, 7, 50, 400])
def test_equal_bays_exactly_at_their_euler_load(bays):
    """Zimmermann, section VII: δ′ = 1/(2 + 2·cos(π/n)) with rigid ends."""
    delta = call("CHORD_DELTA", [A] * bays, EULER, J, E, "rigid_ends")
    assert delta * EULER / A == pytest.approx(1 / (2 + 2 * math.cos(math.pi / bays)), rel=1e-9)
    deltas = [0, *[delta] * (bays - 1), 0]
    assert call("CHORD_FACTOR", A, EULER, J, E, deltas) == pytest.approx(1, rel=1e-9)


def test_just_beyond_the_euler_load_no_frame_holds():
    with pytest.raises(NoSolution, match="No δ suffices"):
        call("CHORD_DELTA", [A] * 4, EULER * (1 + 1e-10), J, E, "rigid_ends")


def test_one_bay_at_its_euler_load_lies_between_its_neighbouring_cases():
    """δ is a smooth function of the force there, though s and t are infinite."""
    below, at, above = (
        call("CHORD_DELTA", A, [0.3 * EULER, EULER * (1 + step), 0.2 * EULER], J, E)
        for step in (-1e-6, 0, 1e-6)
    )
    assert below > at > above
    assert at == pytest.approx((below + above) / 2, rel=1e-10)


def test_the_tableau_says_that_it_fails_at_the_euler_load():
    chord = (A, [0.3 * EULER, EULER, 0.2 * EULER], J, E)
    assert call("CHORD_TABLE", *chord)[2][-2:] == ["∞", "∞"]
    with pytest.raises(NoSolution, match="s and t of bay 2 are infinite"):
        call("CHORD_MATRIX", "D", *chord)


def test_double_root_of_a_bar_with_a_spring_in_the_middle():
    """At δ = a/(2·S_E) the symmetric and the antisymmetric shape buckle together (Timoshenko)."""
    chord = (A, EULER, J, E, [0, A / (2 * EULER), 0], "pinned")
    assert [call("CHORD_FACTOR", *chord, mode) for mode in (1, 2)] == pytest.approx(
        [1, 1], rel=1e-12
    )
    assert call("CHORD_FACTOR", *chord, 3) > 2
    first, second = (np.array(column(call("CHORD_SHAPE", *chord, mode), "y")) for mode in (1, 2))
    assert first == pytest.approx(first[::-1], abs=1e-8)
    assert second == pytest.approx(np.sin(np.linspace(0, 2 * math.pi, 17)), abs=1e-8)


@pytest.mark.parametrize("gap", [1e-3, 1e-6, 1e-9])
def test_close_roots_are_told_apart(gap):
    """One bay on two springs tips at S = a/(2δ), and bends at its Euler load."""
    delta = A / (2 * EULER * (1 - gap))
    factors = [call("CHORD_FACTOR", A, EULER, J, E, delta, None, mode) for mode in (1, 2)]
    assert factors == pytest.approx([1 - gap, 1], rel=1e-12)


@pytest.mark.parametrize("force", [1e-3, 1e-9, 1e-15, 1e-25])
def test_under_forces_near_zero_the_chord_tips_as_a_rigid_bar(force):
    """Zimmermann's (50): S·l = Σx²/δ, with x from the middle. Bending adds α² of that."""
    delta = call("CHORD_DELTA", [A] * 4, force, J, E)
    assert delta == pytest.approx(10 * A**2 / (4 * A * force), rel=1e-12 + force / EULER)
    assert call("CHORD_FACTOR", [A] * 4, force, J, E, delta) == pytest.approx(1, rel=1e-9)


@pytest.mark.parametrize("force", [1e-10, -1e-10, 1e-300, -5e-324])
def test_one_force_near_zero_is_as_good_as_none(force):
    near, zero = (call("CHORD_DELTA", 680, [730, f, 1055, 730], *FIVEFOLD[2:]) for f in (force, 0))
    assert near == pytest.approx(zero, rel=1e-12)


def test_a_bay_in_enormous_tension_clamps_its_neighbour():
    """The pinned and clamped bar: tan α = α."""
    alpha = brentq(lambda x: math.tan(x) - x, 4, 4.6, xtol=1e-15)
    factor = call("CHORD_FACTOR", A, [EULER, -1e24 * EULER], J, E, 0)
    assert factor == pytest.approx((alpha / math.pi) ** 2, rel=1e-11)


@pytest.mark.parametrize(
    ("deltas", "ends", "expected"),
    [
        ([0, 0], "pinned", [1, 4, 9]),
        ([0, 0], "clamped", [4, 8.182994063753, 16]),
        ([0, "none"], "clamped", [1, 4, 9]),
    ],
)
def test_eulers_cases(deltas, ends, expected):
    factors = [call("CHORD_FACTOR", A, EULER, J, E, deltas, ends, mode) for mode in (1, 2, 3)]
    assert factors == pytest.approx(expected, rel=1e-12)


def test_a_thousand_unsupported_bays_are_eulers_bar_with_a_factor_far_below_one():
    deltas = [0, *["none"] * 999, 0]
    assert call("CHORD_FACTOR", A, EULER, J, E, deltas) == pytest.approx(1e-6, rel=1e-11)


def test_shape_and_moments_of_eulers_bar():
    table = call("CHORD_SHAPE", A, 100, J, E, 0, None, None, 10)
    sine = np.sin(np.linspace(0, math.pi, 11))
    assert column(table, "x") == pytest.approx(np.linspace(0, A, 11))
    assert column(table, "y") == pytest.approx(sine, abs=1e-11)
    assert column(table, "M") == pytest.approx(EULER * sine, abs=1e-11 * EULER)
    assert column(table, "support") == [1, *[""] * 9, 2]


def test_a_long_chord_on_close_frames_approaches_engessers_formula():
    """Forty frames to a half wave and forty half waves: the bedding is as good as continuous."""
    chord = ([A] * 1600, 2 * EULER / 40**2, J, E, "rigid_ends")
    assert call("CHORD_DELTA", *chord) == pytest.approx(4 * E * J / (A * chord[1] ** 2), rel=1e-6)
    _, exact, _, engesser, bedded = column(call("CHORD_LIMITS", *chord), "delta")
    assert [engesser, bedded] == pytest.approx([exact, exact], rel=1e-6)


def test_engesser_does_not_apply_to_unequal_frames():
    limits = call("CHORD_LIMITS", *FIVEFOLD, ["?", "?", 0.3, "?", "?"])
    assert column(limits, "delta")[3:] == ["n/a", "n/a"]


@pytest.mark.parametrize("bays", [2, 3, 6, 7])
@pytest.mark.parametrize("ends", ["pinned", "clamped"])
def test_g_and_h_hold_the_antisymmetric_and_the_symmetric_roots(bays, ends):
    """Zimmermann's (23): the condition of a symmetric chord is the product of two."""
    forces = [EULER * (0.2 + 0.1 * min(bay, bays - 1 - bay)) for bay in range(bays)]
    chord = (A, forces, J, E, "equal", ends)
    roots = call("CHORD_ROOTS", *chord)[1:]
    for name, symmetry in (("g", "antisymmetric"), ("h", "symmetric")):
        found = -1 / np.linalg.eigvals(entries(call("CHORD_MATRIX", name, *chord))).real
        expected = [root[1] for root in roots if root[2] == symmetry]
        assert sorted(found) == pytest.approx(sorted(expected), rel=1e-9)
