"""The inelastic factor, the buckling-curve check and the U-frame."""

import math

import numpy as np
import pytest

from addin import InputError, NoSolution, call
from tests import meshed
from tests.bridges import column, euler_load, random_bridge

E, FY, AREA, LENGTH = 21000.0, 35.5, 50.0, 400.0


def bar(slenderness, force=100.0):
    """A pinned bar of a relative slenderness, as the arguments up to the yield strength."""
    inertia = AREA * FY / slenderness**2 / euler_load(LENGTH, 1, E)
    return LENGTH, force, inertia, E, 0, AREA, FY


@pytest.mark.parametrize("slenderness", [0.05, 0.5, 1.0, 1.4, 1.5, 3.0])
def test_the_default_law_gives_johnsons_parabola(slenderness):
    ratio = 1 - slenderness**2 / 4 if slenderness < math.sqrt(2) else 1 / slenderness**2
    assert call("CHORD_INELASTIC", *bar(slenderness)) * 100 == pytest.approx(
        ratio * AREA * FY, 1e-12
    )


@pytest.mark.parametrize("seed", range(15))
def test_at_the_inelastic_factor_the_softened_mesh_buckles(seed):
    bridge = random_bridge(seed).with_delta(0.05)
    # Every bay would be at 90 to 120 % of fy if the chord stayed elastic.
    elastic = call("CHORD_FACTOR", *bridge)
    shares = np.linspace(0.9, 1.2, len(bridge.forces))
    areas = [
        elastic * (abs(s) or 1) / (FY * share)
        for s, share in zip(bridge.forces, shares, strict=True)
    ]
    factor = call("CHORD_INELASTIC", *bridge[:5], areas, FY, None, bridge.ends)
    ratios = factor * np.abs(bridge.forces) / areas / FY
    assert factor < elastic
    if ratios.max() == pytest.approx(1, rel=1e-12):
        return
    softened = np.where(ratios > 0.5, 4 * ratios * (1 - ratios), 1) * bridge.moduli
    assert meshed.factors(bridge._replace(moduli=softened))[0] == pytest.approx(factor, rel=1e-6)


@pytest.mark.parametrize(
    "law",
    [
        [["sigma", "T"], [20, E], [FY, 0]],
        [[" t", "note", "σ"], [E, "", 20], [None, None, None], [0, "yield", FY]],
        [[20, E], [FY, 0]],
    ],
)
def test_a_table_of_moduli(law):
    """With σ_E = fy and T falling linearly from σ = 20: σ = fy·(fy − σ)/(fy − 20)."""
    expected = FY * FY / (2 * FY - 20)
    assert call("CHORD_INELASTIC", *bar(1.0), law) * 100 / AREA == pytest.approx(expected, 1e-12)


@pytest.mark.parametrize(
    ("law", "message"),
    [
        ([[10, E], [15, E]], "extend the table"),
        ([[20, E], [10, 0]], "σ must rise"),
        ([[20, 210], [FY, 0], [40, 5]], "T must not rise"),
        ([[20, 10 * E], [FY, 0]], "in the units of E"),
        ([["sigma", "TT"], [20, E]], 'expected "sigma" and "T"'),
        ("parabola", 'found "parabola"'),
    ],
)
def test_a_faulty_table_of_moduli(law, message):
    with pytest.raises(InputError, match=f"^law.*{message}"):
        call("CHORD_INELASTIC", *bar(1.0), law)


@pytest.mark.parametrize(
    ("curve", "slenderness", "chi"),
    [
        ("a0", 1.0, 0.7253),
        ("a", 1.0, 0.6656),
        ("b", 1.0, 0.5970),
        ("c", 1.0, 0.5399),
        ("d", 1.0, 0.4671),
        ("a", 0.5, 0.9243),
        ("b", 2.0, 0.2095),
        ("d", 0.1, 1.0),
    ],
)
def test_the_european_buckling_curves(curve, slenderness, chi):
    """χ to four decimals, as tabulated for equation (6.49) of EN 1993-1-1."""
    table = call("CHORD_CHECK", *bar(slenderness), curve, 1.1)
    row = dict(zip(*table, strict=True))
    assert row["chi"] == pytest.approx(chi, abs=5e-5)
    assert [row["K"], row["buckling_length"], row["slenderness"]] == pytest.approx(
        [1, LENGTH, slenderness]
    )
    assert row["resistance"] == pytest.approx(row["chi"] * AREA * FY / 1.1)
    assert row["utilisation"] == pytest.approx(100 / row["resistance"])


def test_bays_in_tension_or_without_force_are_checked_for_yielding_only():
    chord = (LENGTH, [500, -200, 0], 2000, E, 0.05)
    table = call("CHORD_CHECK", *chord, AREA, FY)
    assert column(table, "N_cr") == [pytest.approx(500 * call("CHORD_FACTOR", *chord)), "", ""]
    assert column(table, "utilisation")[1:] == pytest.approx([200 / (AREA * FY), 0])


def test_u_frame_by_virtual_work():
    """∫ M²/EJ over a post and half of the cross-beam, plus the joint's M²·f."""
    height, arm, width, post, beam, joint = 150, 170, 300, 1509, 3892, 2e-7
    z = np.linspace(0, height, 3)
    simpson = height / 6 * np.dot([1, 4, 1], z**2)
    delta = simpson / (E * post) + arm**2 * (width / 2) / (E * beam) + arm**2 * joint
    frame = (E, arm, width, beam, joint)
    assert call("UFRAME_DELTA", height, post, *frame) == pytest.approx(delta, rel=1e-14)
    assert call("UFRAME_INERTIA", delta, height, *frame) == pytest.approx(post, rel=1e-13)


def test_the_arm_of_a_u_frame_is_the_post_unless_given():
    assert call("UFRAME_DELTA", 150, 1509, E, None, 300, 3892) == call(
        "UFRAME_DELTA", 150, 1509, E, 150, 300, 3892
    )


def test_no_post_makes_up_for_a_soft_cross_beam():
    with pytest.raises(NoSolution, match="cross-beam and the joints alone"):
        call("UFRAME_INERTIA", 0.01, 150, E, 170, 300, 3892)


def test_half_a_cross_beam_is_not_taken_as_rigid():
    with pytest.raises(InputError, match=r"^beam_inertia: found a blank"):
        call("UFRAME_DELTA", 150, 1509, E, 170, 300)
