"""Buckling and vibration of parabolic arches, against closed forms and independent methods."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from addin import NoSolution, call
from tests import arches
from tests.frames import close, column, records

every_support = pytest.mark.parametrize("hinges", range(4))


def alpha_s(rise, hinges, thrust=0, section=None, area=None, mode=1, mass_per=None):
    arguments = 1, rise, 1, 1, hinges, 1, thrust, section, area, mode, mass_per
    return math.tau * call("ARCH_FREQUENCY", *arguments)


def changes_sign_at(determinant, root, tolerance=1e-9):
    return determinant(root * (1 - tolerance)) * determinant(root * (1 + tolerance)) < 0


@every_support
@pytest.mark.parametrize("rise", [0.02, 0.1, 0.4, 0.7, 1, 5])
def test_the_coefficients_are_roots_of_the_differential_equations(rise, hinges):
    buckling, vibration = (call(f"ARCH_ALPHA_{name}", rise, hinges) for name in "KS")
    assert changes_sign_at(lambda h: arches.parabola(rise, hinges, thrust=h), buckling)
    assert changes_sign_at(lambda a: arches.parabola(rise, hinges, alpha_s=a), vibration)


@pytest.mark.parametrize("seed", range(12))
def test_so_they_are_with_any_section_area_thrust_and_mode(seed):
    random = np.random.default_rng(seed)
    rise, hinges, mode = 0.02 * 50 ** random.random(), seed % 4, int(random.integers(1, 5))
    size, per_arc = random.integers(2, 7), bool(seed % 2)
    section = "secant" if seed % 3 == 0 else (10 ** random.uniform(-1, 1, size)).tolist()
    area = None if seed % 5 == 0 else (10 ** random.uniform(3.5, 4.5, size)).tolist()
    arch = rise, hinges, section, area
    lowest, critical = (call("ARCH_HCR", 1, rise, 1, 1, *arch[1:], n) for n in (1, mode))
    assert changes_sign_at(lambda h: arches.parabola(*arch, h), critical)
    found = alpha_s(rise, hinges, 0.7 * lowest, section, area, mode, "arc" if per_arc else "span")
    assert changes_sign_at(lambda a: arches.parabola(*arch, 0.7 * lowest, a, per_arc), found)


@every_support
@pytest.mark.parametrize(("rise", "section"), [(0.1, "constant"), (0.6, [3, 1, 1, 2, 5])])
def test_a_finely_divided_arch_in_the_frame_solver(rise, section, hinges):
    """It shows too that no mode is missed. Its error goes as h², and is extrapolated away."""
    for mode in (1, 2, 3):
        coarse, fine = (arches.divided(rise, hinges, n, section).factor(mode) for n in (80, 160))
        expected = (4 * fine - coarse) / 3 / (8 * rise)
        assert call("ARCH_ALPHA_K", rise, hinges, section, mode) == pytest.approx(
            expected, rel=1e-6
        )


def test_a_flat_arch_has_the_antisymmetric_values_of_the_straight_bar():
    buckling = brentq(lambda u: math.tan(u) - u, 4.4, 4.6, xtol=1e-15)
    vibration = brentq(lambda u: math.tan(u) - math.tanh(u), 3.8, 4.0, xtol=1e-15)
    for rise in (1e-7, 1e-30):
        found = [call(f"ARCH_ALPHA_{name}", rise, hinges) for name in "KS" for hinges in (2, 0)]
        expected = [4 * u**2 for u in (math.pi, buckling, math.pi, vibration)]
        assert found == pytest.approx(expected, rel=1e-11)


def test_the_high_modes_of_a_flat_arch_that_can_stretch_are_those_of_the_straight_bar():
    found = column(call("ARCH_MODES", 1, 1e-12, 1, 1, 2, None, 1e4, 50), "alpha_k")
    assert found == pytest.approx((math.pi * np.arange(1, 51)) ** 2, rel=1e-10)


def test_a_flat_arch_vibrates_along_its_axis_too():
    found = column(call("ARCH_VIBRATIONS", 1, 1e-12, 1, 1, 2, 1, 5, None, 400, 20), "alpha_s")
    k = math.pi * np.arange(1, 21)
    assert found == pytest.approx(sorted([*np.sqrt(k**4 - 5 * k**2), *(20 * k)])[:20], rel=1e-10)


def test_a_double_root_gives_two_modes_of_pure_symmetry():
    def gap(rise):
        modes = records(call("ARCH_MODES", 1, rise, 1, 1, 3, None, None, 2))
        return sum(m["alpha_k"] * (1 if m["symmetry"] == "symmetric" else -1) for m in modes)

    rise = brentq(gap, 0.29, 0.31, xtol=1e-15)
    first, second = (call("ARCH_ALPHA_K", rise, 3, None, mode) for mode in (1, 2))
    assert first == pytest.approx(second, rel=1e-11) == call("ARCH_ALPHA_K", rise, 2)
    for mode, symmetry, sign in ((1, "antisymmetric", -1), (2, "symmetric", 1)):
        shape = call("ARCH_SHAPE", 1, rise, 1, 1, 3, None, None, mode)
        assert records(shape)[0]["symmetry"] == symmetry
        assert column(shape, "uy") == close(sign * column(shape, "uy")[::-1])


@every_support
@pytest.mark.parametrize("problem", ["buckling", "vibration"])
def test_a_shape_keeps_its_length_and_its_supports_and_bends_by_its_moments(hinges, problem):
    options = [2, 1, 1.5], None, 2, problem, None, None, 2000
    shape = call("ARCH_SHAPE", 40, 10, 3, 7, hinges, *options)
    x, y, ux, uy, moment = column(shape, "x", "y", "ux", "uy", "M").T
    assert {row["symmetry"] for row in records(shape)} == {"none"}
    marked = [n for n, row in enumerate(records(shape)) if row["hinge"]]
    assert marked == [[], [1000], [0, 2000], [0, 1000, 2000]][hinges]
    assert not np.any([*moment[marked], *ux[[0, -1]], *uy[[0, -1]]])
    assert np.hypot(ux, uy).max() == pytest.approx(1, abs=1e-5)
    assert np.diff(ux) == close(-np.diff(uy) * np.diff(y) / np.diff(x), 1e-5)
    lengths = np.hypot(np.diff(x), np.diff(y))
    curvature = np.diff(np.diff(uy) / np.diff(x)) / (lengths[1:] + lengths[:-1]) * 2
    bending = 21 * np.interp(x[1:-1], [0, 20, 40], [2, 1, 1.5]) * curvature
    assert np.delete(bending, 999) == close(np.delete(moment[1:-1], 999), 1e-4)


def test_the_picture_of_a_shape_is_to_scale_and_within_its_box():
    for rise in (0.01, 0.2, 3):
        shape = call("ARCH_SHAPE", 1, rise, 1, 1, 1, None, None, None, None, None, None, 41)
        x, y = column(shape, "x_axis", "y_axis").T
        assert np.ptp(y) / np.ptp(x) == pytest.approx(rise)
        drawn = column(shape, "x_mode", "y_mode")
        assert ((drawn > 0) & (drawn < [3.5, 1])).all()


def test_units_and_the_buckling_length():
    """Metres, kN and tonnes against millimetres, N and their mass, which is the tonne too."""
    metres, millimetres = (80, 14, 0.03, 2.1e8, 1), (80e3, 14e3, 3e10, 2.1e5, 1)
    thrust = call("ARCH_HCR", *metres, None, 0.1)
    assert call("ARCH_HCR", *millimetres, None, 1e5) == pytest.approx(1e3 * thrust, rel=1e-12)
    assert call("ARCH_FREQUENCY", *metres, 6, 3e3, None, 0.1) == pytest.approx(
        call("ARCH_FREQUENCY", *millimetres, 6e-3, 3e6, None, 1e5), rel=1e-12
    )
    length = records(call("ARCH_MODES", *metres, None, 0.1))[0]["buckling_length"]
    assert math.pi**2 * 2.1e8 * 0.03 / length**2 == pytest.approx(thrust, rel=1e-11)


def test_the_longest_list_comes_close_to_the_secant_that_it_samples():
    """Straight lines between 201 points lie about 1e-5 above the curve."""
    section = np.hypot(1, 1.2 * np.linspace(-1, 1, 201)).tolist()
    assert (
        0
        < call("ARCH_ALPHA_K", 0.3, 0, section) / call("ARCH_ALPHA_K", 0.3, 0, "secant") - 1
        < 2e-5
    )


def test_the_frequency_falls_to_nothing_at_the_critical_thrust():
    critical = call("ARCH_ALPHA_K", 0.2, 3)
    near, nearer = (alpha_s(0.2, 3, critical * (1 - gap)) for gap in (1e-4, 1e-6))
    assert near / nearer == pytest.approx(10, rel=1e-4)
    for factor in (1, 1.5, 100):
        with pytest.raises(NoSolution, match=r"at or beyond the critical thrust 25\.1459"):
            alpha_s(0.2, 3, factor * critical, mode=3)


@pytest.mark.parametrize(("problem", "name"), [("buckling", "K"), ("vibration", "S")])
def test_the_table_of_coefficients(problem, name):
    table = call("ARCH_COEFFICIENTS", problem, "secant", None, 0.1, 0.2, 3)
    assert list(column(table, "rise_ratio")) == [0.1, 0.3, 0.5]
    for hinges in range(4):
        expected = [call(f"ARCH_ALPHA_{name}", rise, hinges, "secant") for rise in (0.1, 0.3, 0.5)]
        assert column(table, f"alpha_{hinges}") == pytest.approx(expected, rel=1e-12)
