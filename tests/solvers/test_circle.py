"""Circular arches and rings, against closed forms and the differential equations."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from addin import NoSolution, call
from tests import arches
from tests.frames import close, column, records
from tests.solvers.test_arch_modes import changes_sign_at


def coefficients(*circle, count=4):
    options = [*circle, None, None, None][:4]
    return column(call("CIRCLE_MODES", 1, 1, 1, *options, count), "coefficient")


@pytest.mark.parametrize("angle", [0.001, 5, 100, 250, 359])
def test_timoshenkos_pinned_arch(angle):
    assert call("CIRCLE_PCR", 2, 3, 5, angle) == pytest.approx(
        ((360 / angle) ** 2 - 1) * 15 / 8, rel=1e-9
    )


@pytest.mark.parametrize("angle", [20, 90, 170])
def test_nicolais_clamped_arch(angle):
    """k·tan α = tan kα, with α half the opening."""
    half = math.radians(angle) / 2

    def condition(u):
        return u * math.tan(half) * math.cos(u) - half * math.sin(u)

    k = brentq(condition, math.pi, 1.5 * math.pi, xtol=1e-15) / half
    assert call("CIRCLE_PCR", 1, 1, 1, angle, "clamped") == pytest.approx(k**2 - 1, rel=1e-11)


def test_every_root_of_the_plain_ring_is_double():
    expected = np.repeat(np.arange(2, 27) ** 2 - 1, 2)
    assert coefficients(360, "closed", count=50) == pytest.approx(expected, rel=1e-11)


@pytest.mark.parametrize("pressure", ["follower", "dead", "central"])
@pytest.mark.parametrize("seed", range(6))
def test_hinges_anywhere_against_the_differential_equations(seed, pressure):
    random, ends = np.random.default_rng(seed), "pinned" if seed > 3 else "clamped"
    angle = random.uniform(20, 340)
    hinges = sorted(random.uniform(-angle / 2, angle / 2, seed % 4).tolist())

    def determinant(p):
        return arches.circle(angle, ends, hinges, pressure, p)

    first, second = coefficients(angle, ends, hinges, pressure, count=2)
    assert changes_sign_at(determinant, first)
    assert changes_sign_at(determinant, second)
    assert len({np.sign(determinant(part * first)) for part in (0.001, 0.3, 0.6, 0.999)}) == 1


@pytest.mark.parametrize("hinges", [[-70], [-100, 35], [-150, 10, 55]], ids=str)
def test_a_ring_is_the_same_from_every_side_and_obeys_the_differential_equations(hinges):
    found = coefficients(360, "closed", hinges)
    for turned in ([h + 123.4 for h in hinges], [180 - h for h in hinges[::-1]]):
        assert coefficients(360, "closed", turned) == pytest.approx(found, rel=1e-11)
    assert changes_sign_at(lambda p: arches.circle(360, "clamped", hinges, "follower", p), found[0])


def test_hinges_at_clamped_ends_make_them_pinned():
    expected = coefficients(100, "pinned", [20], "dead")
    assert coefficients(100, "clamped", [50, 20, -50], "dead") == pytest.approx(expected, rel=1e-12)


def test_a_full_circle_with_one_end_pinned_is_not_symmetric():
    (first,) = coefficients(360, "clamped", [180], "dead", count=1)
    assert first == pytest.approx(
        call("CIRCLE_PCR", 1, 1, 1, 360, "clamped", 179.9999, "dead"), rel=1e-5
    )


def test_a_flat_circle_is_a_flat_parabola():
    angle = 0.01
    for hinges, (ends, crown) in enumerate(
        (e, c) for e in ("clamped", "pinned") for c in (None, 0)
    ):
        found = call("CIRCLE_PCR", 1, 1, 1, angle, ends, crown) * math.radians(angle) ** 2
        assert found == pytest.approx(call("ARCH_ALPHA_K", 1e-9, hinges), rel=1e-7)


def test_the_plain_ring_buckles_into_an_oval():
    """w = cos 2φ inwards, v = sin 2φ/2 along the axis, and M = 3·EJ·w/r²."""
    shape = call("CIRCLE_SHAPE", 2, 3, 5, 360, "closed", None, None, 2)
    phi, x, y, ux, uy, moment = column(shape, "angle", "x", "y", "ux", "uy", "M").T
    phi = np.radians(phi)
    assert (x, y) == (close(2 * np.sin(phi)), close(2 * np.cos(phi)))
    assert -(ux * x + uy * y) / 2 == close(np.cos(2 * phi), 1e-8)
    assert (ux * y - uy * x) / 2 == close(np.sin(2 * phi) / 2, 1e-8)
    assert moment == close(3 * 15 / 4 * np.cos(2 * phi), 1e-8)


@pytest.mark.parametrize(
    ("circle", "marked", "symmetry"),
    [
        ((360, "closed", [31, 211]), [-149, 31], "symmetric"),
        ((360, "closed", [10, 100, 250]), [-110, 10, 100], "none"),
        ((200, "pinned", [33]), [-100, 33, 100], "none"),
    ],
)
def test_a_shape_has_a_row_without_moment_at_each_hinge_and_keeps_its_length(
    circle, marked, symmetry
):
    shape = call("CIRCLE_SHAPE", 1, 1, 1, *circle, None, None, 1440)
    hinges = [(r["angle"], r["M"], r["symmetry"]) for r in records(shape) if r["hinge"]]
    assert hinges == [(angle, 0, symmetry) for angle in marked]
    x, y, ux, uy = np.diff(column(shape, "x", "y", "ux", "uy").T)
    assert np.abs((x * ux + y * uy) / (x * x + y * y)).max() < 1e-4


def test_three_hinges_close_together_are_nearly_a_mechanism():
    """The piece between them is a flat three-hinged arch on elastic springings."""
    wide, narrow = (call("RING_PCR", 1, 1, 1, [-gap, 0, gap]) for gap in (0.2, 0.1))
    assert wide / narrow == pytest.approx(8, rel=0.01)
    with pytest.raises(NoSolution, match="nearly a mechanism"):
        call("RING_PCR", 1, 1, 1, [-0.04, 0, 0.04], 20)
