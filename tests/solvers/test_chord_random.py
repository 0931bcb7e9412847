"""Seeded random chords: against the mesh, against themselves, and method against method."""

from itertools import pairwise

import numpy as np
import pytest

from addin import call
from tests import meshed
from tests.bridges import column, entries, random_bridge

# What is left of the mesh's error after extrapolation, and its rounding errors.
MESH = 1e-6


@pytest.fixture(params=range(60))
def bridge(request):
    return random_bridge(request.param)


@pytest.fixture
def sized(bridge):
    return bridge.with_delta(call("CHORD_DELTA", *bridge))


def test_required_delta_agrees_with_the_mesh(bridge):
    expected = min(root for root in meshed.roots(bridge) if root > 0)
    assert call("CHORD_DELTA", *bridge) == pytest.approx(expected, rel=MESH)


def test_all_roots_agree_with_the_mesh(bridge):
    stiffnesses = 1 / np.array(meshed.roots(bridge))
    computed = 1 / np.array(column(call("CHORD_ROOTS", *bridge), "delta"))
    assert computed == pytest.approx(stiffnesses, rel=0, abs=MESH * abs(stiffnesses).max())


def test_two_lowest_factors_agree_with_the_mesh(bridge):
    built = bridge.with_delta(0.05)
    computed = [call("CHORD_FACTOR", *built, mode) for mode in (1, 2)]
    assert computed == pytest.approx(meshed.factors(built, 2), rel=MESH)


def test_shape_agrees_with_the_mesh(sized):
    computed = np.array(column(call("CHORD_SHAPE", *sized, 1, 4), "y"))
    expected = meshed.shape(sized, 32)[::8]
    assert computed == pytest.approx(expected / expected[np.argmax(computed)], abs=1e-5)


def test_support_forces_are_in_equilibrium_and_follow_the_springs(sized):
    table = call("CHORD_SHAPE", *sized, 1, 3)
    x, y, moments, _, pushes = (np.array(column(table, name)[::3]) for name in table[0])
    tipping = np.dot(sized.forces, np.diff(y))
    scale = max(sized.forces)
    assert pushes.sum() == pytest.approx(0, abs=1e-9 * scale / max(sized.lengths))
    assert pushes @ x == pytest.approx(tipping + moments[0] - moments[-1], abs=1e-8 * scale)
    for push, deflection, delta in zip(pushes, y, sized.supports, strict=True):
        if delta == "none":
            assert push == 0
        else:
            assert push * delta == pytest.approx(deflection, abs=1e-8)


def test_factor_at_the_required_delta_is_one(sized):
    assert call("CHORD_FACTOR", *sized) == pytest.approx(1, rel=1e-9)


def test_mirroring_changes_nothing(bridge):
    assert call("CHORD_DELTA", *bridge.mirrored()) == pytest.approx(
        call("CHORD_DELTA", *bridge), rel=1e-11
    )
    built = bridge.with_delta(0.05)
    assert call("CHORD_FACTOR", *built.mirrored()) == pytest.approx(
        call("CHORD_FACTOR", *built), rel=1e-11
    )


@pytest.mark.parametrize(("force", "length"), [(1e3, 10), (1, 0.01), (1 / 4.448222, 1 / 2.54)])
def test_the_unit_set_changes_nothing(bridge, force, length):
    converted = bridge._replace(
        lengths=[a * length for a in bridge.lengths],
        forces=[s * force for s in bridge.forces],
        inertias=[j * length**4 for j in bridge.inertias],
        moduli=[e * force / length**2 for e in bridge.moduli],
        supports=[d if isinstance(d, str) else d * length / force for d in bridge.supports],
    )
    expected = call("CHORD_DELTA", *bridge) * length / force
    assert call("CHORD_DELTA", *converted) == pytest.approx(expected, rel=1e-11)
    expected = call("CHORD_FACTOR", *bridge.with_delta(0.05))
    built = converted.with_delta(0.05 * length / force)
    assert call("CHORD_FACTOR", *built) == pytest.approx(expected, rel=1e-11)


def test_the_tableau_has_the_exact_roots(bridge):
    table = call("CHORD_MATRIX", "roots", *bridge)
    assert column(table, "tableau") == pytest.approx(column(table, "exact"), rel=1e-9)


def test_the_tableau_is_singular_at_the_required_delta(bridge):
    sizes = np.linalg.svd(entries(call("CHORD_MATRIX", "v", *bridge)), compute_uv=False)
    assert sizes[-1] < 1e-10 * max(sizes[0], 1)


def test_the_rigid_chord_is_an_upper_bound(bridge):
    _, exact, rigid, *_ = column(call("CHORD_LIMITS", *bridge), "delta")
    assert rigid == "∞" or rigid >= exact * (1 - 1e-12)


@pytest.mark.parametrize("seed", range(40))
def test_bleichs_series_rises_to_the_exact_factor(seed):
    bridge = random_bridge(seed, "pinned")
    sized = bridge.with_delta(call("CHORD_DELTA", *bridge))
    *factors, exact = column(call("CHORD_RITZ", *sized[:5], 100), "mu")
    assert exact == pytest.approx(1, rel=1e-9)
    assert all(earlier <= later + 1e-9 for earlier, later in pairwise([*factors, exact]))
    # With overhangs or bays without force, the error falls only in proportion to the terms.
    assert exact - factors[99] <= max((exact - factors[19]) / 4, 1e-9)
