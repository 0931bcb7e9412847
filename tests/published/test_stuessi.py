"""Stüssi, Schweizerische Bauzeitung 105/106 (1935), Heft 12.

His charts are not in our copy. The values are independent ones for his arches, each held to half a
unit of its last digit.
"""

import math
from decimal import Decimal

import numpy as np
import pytest

from addin import call
from tests import arches
from tests.frames import by_name, close, column, records
from workbooks.verify.arches import COEFFICIENTS

RISES = 0.1, 0.2, 0.3, 0.5


def digits(text):
    return pytest.approx(float(text), rel=0, abs=0.5 * 10.0 ** Decimal(text).as_tuple().exponent)


def dead_load(rise, hinges, part):
    """The load that gives a part of the critical thrust, for l = 1 and EJ = 1."""
    return 8 * rise * part * call("ARCH_ALPHA_K", rise, hinges)


@pytest.mark.parametrize(("name", "options", "values"), [(*c[:2], c[3]) for c in COEFFICIENTS])
def test_the_coefficients_of_abb_15(name, options, values):
    found = [call(f"ARCH_ALPHA_{name}", rise, *options) for rise in RISES]
    assert found == list(map(digits, values.split()))


def test_the_symmetric_mode_of_the_three_hinged_arch():
    modes = (records(call("ARCH_MODES", 1, rise, 1, 1, 3)) for rise in RISES)
    found = [next(m["alpha_k"] for m in rows if m["symmetry"] == "symmetric") for rows in modes]
    assert found == list(map(digits, ["28.48080", "25.14592", "20.62607", "11.96083"]))


@pytest.mark.parametrize(("rise", "lowest"), [(0.29925, "symmetric"), (0.29935, "antisymmetric")])
def test_the_three_hinged_arch_changes_its_mode_at_0_2993(rise, lowest):
    assert records(call("ARCH_SHAPE", 1, rise, 1, 1, 3))[0]["symmetry"] == lowest
    is_as_two_hinged = math.isclose(*(call("ARCH_ALPHA_K", rise, n) for n in (2, 3)))
    assert is_as_two_hinged == (lowest == "antisymmetric")


def test_the_frequency_under_half_the_critical_thrust_and_his_21():
    thrust = call("ARCH_ALPHA_K", 0.2, 2) / 2
    first = records(call("ARCH_VIBRATIONS", 1, 0.2, 1, 1, 2, 1, thrust))[0]
    assert math.tau * call("ARCH_FREQUENCY", 1, 0.2, 1, 1, 2, 1, thrust) == digits("21.33188")
    assert (first["alpha_s"], math.tau * first["stuessi"]) == (
        digits("21.33188"),
        digits("21.32085"),
    )
    assert first["side"] == "safe"


def test_stretching_halves_the_frequency_of_a_shallow_arch():
    """f/l = 0.05 and l/i = 50. Here the independent value is that of the differential equations."""
    stretching = arches.root_near(lambda a: arches.parabola(0.05, 2, area=2500, alpha_s=a), 20.2575)
    found = [call("ARCH_FREQUENCY", 1, 0.05, 1, 1, 2, 1, None, None, a) for a in (2500, None)]
    assert [math.tau * f for f in found] == [
        pytest.approx(stretching, rel=1e-10),
        digits("38.6838"),
    ]


@pytest.mark.parametrize(("hinges", "amplification"), [(2, "2.0123"), (0, "2.0760")])
def test_his_24_is_unsafe_in_the_span(hinges, amplification):
    dead = dead_load(0.2, hinges, 0.5)
    rows = by_name(call("ARCH_EXTREMES", 1, 0.2, 1, 1, hinges, dead, dead * 1e-7))
    span = rows["largest" if hinges else "span, largest"]
    assert (span["amplification"], span["side"]) == (digits(amplification), "unsafe")
    assert span["stuessi"] / span["first_order"] == pytest.approx(2, rel=1e-6)
    assert [row["side"] for place, row in rows.items() if "springing" in place] == (
        [] if hinges else ["safe", "safe"]
    )


@pytest.mark.parametrize("hinges", range(4))
@pytest.mark.parametrize(
    ("problem", "section", "thrust", "mass_per"),
    [
        ("buckling", "constant", 0, "span"),
        ("buckling", [3, 1.5, 1, 1, 2], 0, "span"),
        ("vibration", "secant", 0, "arc"),
        ("vibration", "constant", 12, "span"),
    ],
)
def test_the_completed_iteration_tends_to_the_exact_value(
    hinges, problem, section, thrust, mass_per
):
    """Its error goes as the square of the parts' length, so Richardson's rule removes it."""
    options = 40, thrust, mass_per, "completed"
    coarse, fine = (
        records(call("ARCH_CYCLES", 0.2, hinges, section, problem, parts, *options))[-1]
        for parts in (48, 96)
    )
    for value in ("point", "energy"):
        assert (4 * fine[value] - coarse[value]) / 3 == pytest.approx(fine["exact"], rel=1e-5)


def test_his_7a_as_printed_stays_below_the_exact_value_by_up_to_eleven_per_cent():
    """The manual's figure."""
    deviations = [
        records(call("ARCH_CYCLES", rise, hinges, section, None, 96, 12))[-1]["energy_deviation"]
        for rise in (0.1, 0.2, 0.5, 1, 5)
        for section in ("constant", "secant")
        for hinges in range(4)
    ]
    assert -0.11 < min(deviations) < -0.1
    assert max(deviations) < 0


def test_a_cycle_can_be_followed_by_hand():
    """Each column from those before it, by the paper's equations."""
    table, step = call("ARCH_VIANELLO", 0.25, 2, None, None, 8), 1 / 8
    names = "x y tan_phi eta_0 xi_0 M_0 M M_reduced K eta_1 xi_1"
    x, y, tan, eta_0, xi_0, m_0, m, reduced, k, eta_1, xi_1 = column(table, *names.split()).T
    assert eta_0 == close(np.sin(2 * np.pi * x))
    for eta, xi in ((eta_0, xi_0), (eta_1, xi_1)):
        assert np.diff(xi) == close(np.diff(eta) * np.diff(y) / step)  # (13)
    assert m == close(m_0) == eta_0 + tan * xi_0  # (7a), and ΔH = 0
    assert reduced == close(m * np.hypot(1, tan))  # (10), (11)
    assert k[1:-1] == close(step / 12 * (reduced[:-2] + 10 * reduced[1:-1] + reduced[2:]))  # (12)
    assert -np.diff(eta_1, 2) / step == close(k[1:-1])  # The string polygon.
    simpson = np.array([1, 4, 2, 4, 2, 4, 2, 4, 1]) * reduced
    (result,) = records(call("ARCH_CYCLES", 0.25, 2, None, None, 8, 1))
    assert result["point"] == pytest.approx(eta_0[2] / eta_1[2])  # (14)
    assert result["energy"] == pytest.approx(
        simpson @ m_0 / (simpson @ (eta_1 + tan * xi_1))
    )  # (23)


def test_his_22_from_the_columns():
    options = 0.3, 0, None, "vibration", 12, 2
    old, new = (column(call("ARCH_VIANELLO", *options), f"eta_{n}", f"xi_{n}").T for n in (0, 1))
    simpson = np.array([1, *[4, 2] * 5, 4, 1])
    expected = math.sqrt((simpson * old * new).sum() / (simpson * new**2).sum())
    assert records(call("ARCH_CYCLES", *options))[-1]["energy"] == pytest.approx(expected)


def test_his_safety_solves_the_quadratic_equation():
    """With three hinges M and N are those of statics, and the edge stress at n must be fy."""
    arch, loads, area, modulus, strength = (80, 14, 0.03, 2.1e8, 3), (60, 20), 0.1, 0.04, 355e3
    n = records(call("ARCH_POSITIONS", *arch, *loads, area, modulus, strength))[0]["stuessi"]
    table = call("ARCH_MOMENTS", *arch, *loads, None, None, area, None, 2000)
    moment, force = column(table, "M_1", "N_1").T
    part = (60 + 20 / 2) * 80**2 / (8 * 14) / call("ARCH_HCR", *arch, None, area)
    stress = n * force / area + n * np.abs(moment) / modulus / (1 - n * part)
    assert stress.max() == pytest.approx(strength, rel=1e-6)
