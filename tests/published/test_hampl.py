"""Hampl, Der Stahlbau 10 (1937), Heft 3: his tables by nine terms, and the converged values.

The converged values were calculated independently for this project's specification, and are held
to their last digit. tests/solvers/test_plate.py confirms the solver by finite elements.
"""

import math

import pytest

from addin import call
from tests.frames import column, records
from tests.published.test_stuessi import digits
from workbooks.verify.plates import CONVERGED, TAFEL_II

GAMMAS = (0, 0.5, 1, 2, 5, 10, 20, math.inf)
CAPS = (49.05, 37.7, 30.02, 28.15, 26.84, 26.61, 26.60)

#: His example, with σe = 56.818 and γ = 5, which follow from his figures.
DEPTH = math.sqrt(math.pi**2 * 2.1e6 / (12 * 0.91 * 56.818))
EXAMPLE = 0.88 * DEPTH, DEPTH, 1, 2.1e6, 800, -1, 300, 5


@pytest.fixture(scope="module")
def tafel():
    rows = {a: [None if k == "?" else float(k) for k in row.split()] for a, row in TAFEL_II.items()}
    printed = [(a, g, k) for a, row in rows.items() for g, k in zip(GAMMAS, row, strict=True)]
    return list(zip(printed, records(call("PLATE_SHEAR_TABLE")), strict=True))


def test_nine_terms_give_65_of_the_71_entries_of_tafel_ii_within_one_percent(tafel):
    off = {(a, g) for (a, g, k), row in tafel if k and abs(k / row["nine_terms"] - 1) > 0.01}
    assert sum(k is not None for (_, _, k), _ in tafel) == 71
    assert off == {(0.8, 5), (1.0, 1), (1.25, math.inf), (2.5, 10), (2.5, 20), (2.5, math.inf)}


def test_every_entry_of_tafel_ii_is_unsafe(tafel):
    assert all(k > row["converged"] for (_, _, k), row in tafel if k)
    assert {row["side"] for _, row in tafel} == {"unsafe"}


def test_his_cap_leaves_an_excess_of_up_to_16_percent_with_a_finite_stiffener(tafel):
    assert [row["cap"] for _, row in tafel[:56:8]] == pytest.approx(CAPS, rel=0.01)
    (aspect, gamma, _), worst = max(
        (entry for entry in tafel if entry[0][1] < math.inf), key=lambda e: e[1]["capped_deviation"]
    )
    assert (aspect, gamma) == (1.0, 20)
    assert worst["capped_deviation"] == pytest.approx(26.866 / 23.243 - 1, abs=1e-4)


def test_nine_terms_give_the_first_column_of_tafel_iii():
    printed = [1, 0.994, 0.975, 0.943, 0.898, 0.837, 0.758, 0.658, 0.530, 0.236, 0]
    found = column(call("PLATE_INTERACTION_TABLE", 1, -1), "nine_terms")
    assert [*found[:9], *found[10:]] == pytest.approx(printed, abs=0.001)  # 0.9 is not legible.


@pytest.mark.parametrize(("aspect", "row"), CONVERGED)
def test_converged_shear(aspect, row):
    found = [call("PLATE_K_TAU", aspect, gamma) for gamma in (0, 1, 5, 20, "rigid")]
    assert found == [digits(text) for text in row.split()]


@pytest.mark.parametrize(
    ("aspect", "stiffener", "k"),
    [
        (0.672, (), "23.8806"),
        (1, (), "25.5283"),
        (1, (5,), "33.963"),
        (1, (5, 0.25), "67.185"),
        (1, (5, 0.2), "59.180"),
        (1, (5, 0.2, 0.1), "43.002"),
    ],
)
def test_converged_bending(aspect, stiffener, k):
    assert call("PLATE_K_SIGMA", aspect, -1, *stiffener) == digits(k)


def test_the_least_coefficient_of_bending_is_at_0_672():
    assert min(range(665, 680), key=lambda n: call("PLATE_K_SIGMA", n / 1000, -1)) == 672


def test_converged_interaction():
    curve = {r["sigma_ratio"]: r["tau_ratio"] for r in records(call("PLATE_INTERACTION", 1, -1))}
    assert [curve[r] for r in (0, 0.4, 0.8, 1)] == [1, digits("0.89164"), digits("0.51753"), 0]


def test_his_example():
    assert call("PLATE_FACTOR", *EXAMPLE) == digits("1.87448")
    assert call("PLATE_FACTOR", *EXAMPLE, None, None, None, 3) == digits("2.0296")
    compared = call("PLATE_COMPARE", 0.88, 800 / 56.818, -1, 300 / 56.818, 5)
    k_sigma, k_tau, factor = column(compared, "converged")
    assert (k_sigma, k_tau, factor) == (digits("34.0215"), digits("20.1722"), digits("1.87448"))
    assert column(compared, "nine_terms")[0] == digits("35.2")  # As he reads it from Bild 2.
    assert [row["side"] for row in records(compared)] == ["unsafe"] * 3
