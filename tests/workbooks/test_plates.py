"""The workbooks of web plates: what they show, what they say, and how they are read."""

import math
import re
from importlib.resources import files

import pytest
from openpyxl import load_workbook

from addin import InputError, call
from tests.published.test_hampl import DEPTH
from tests.published.test_stuessi import digits
from tests.workbooks.test_arches import figures
from tests.workbooks.test_frames import report, row_of, rows, written
from workbooks.read import read
from workbooks.report import Report

NO_FLATS = {f"stiffeners_{key}": [] for key in ("distance", "height", "thickness", "sides")}
#: In t and cm, with the J that gives γ = 5.
HAMPL = {
    **NO_FLATS,
    **{"units": "t cm", "panel_length": 0.88 * DEPTH, "panel_depth": DEPTH, "web_thickness": 1},
    **{"modulus": 2100, "yield_strength": None, "edge_stress": 0.8, "shear_stress": 0.3},
    "stiffeners_distance": [DEPTH / 2],
    "stiffeners_j": [5 * DEPTH / (12 * 0.91)],
    "stiffeners_a": [10],
}
SQUARE = {**NO_FLATS, "panel_length": 2400, "stress_ratio": 1, "shear_stress": 0}
SIGMA_E = math.pi**2 * 210000 / (12 * 0.91) / 200**2


def test_hampls_example_with_its_tafeln():
    """The values of tests/published/test_hampl.py. The stiffener's area is without stress."""
    sheets = written("plate", **HAMPL)
    assert row_of(sheets["Plate"], "Factor against buckling, elastic")[2] == digits("1.87448")
    assert row_of(sheets["Tafeln"], 1)[4] == pytest.approx(5)
    compared = [row[1:3] for row in rows(sheets["Tafeln"]) if row[-1:] == ["unsafe"]]
    assert [converged for _, converged in compared[:2]] == [digits("34.0215"), digits("20.1722")]
    assert compared[2] == [digits("2.0296"), digits("1.87448")]
    assert [len(sheets[name]._charts) for name in ("Interaction", "Rigidity")] == [1, 2]
    surface = [w for row in rows(sheets["Surface"]) if len(row) > 49 for w in row[1:50]][49:]
    assert (len(surface), max(surface)) == (25 * 49, 1)
    assert len(sheets["Surface"].conditional_formatting) == 1


def test_a_square_panel_in_compression_has_bryans_k_of_4():
    found = figures("plate", **SQUARE)
    assert (found["k_sigma"], found["euler_stress"]) == pytest.approx((4, SIGMA_E))
    assert found["critical_factor"] == found["inelastic_factor"] == pytest.approx(4 * SIGMA_E / 140)
    assert found["shear_factor"] is None


def test_a_stocky_panel_follows_johnsons_parabola():
    euler = 16 * 4 * SIGMA_E
    stress = figures("plate", **SQUARE, web_thickness=48)["inelastic_factor"] * 140
    assert stress == pytest.approx(euler * 4 * stress / 355 * (1 - stress / 355))


def test_flats_by_hand():
    """A pair about the web's middle plane, and a single flat with 240 of the web by Steiner."""
    pair = 12 * (2 * 130 + 12) ** 3 / 12 - 12 * 12**3 / 12
    single = 12 * 110**3 / 12 + 61**2 * 1320 * 2880 / (1320 + 2880)
    gammas = [j * 12 * 0.91 / (2400 * 12**3) for j in (pair, single)]
    lists = gammas, [480 / 2400, 1100 / 2400], [3120 / 28800, 1320 / 28800]
    expected = call("PLATE_FACTOR", 3000, 2400, 12, 210000, 140, -1, 50, *lists)
    found = figures("plate", stiffeners_sides=[2, 1])["critical_factor"]
    assert found == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, "^The factor against buckling of the perfect panel reaches.* steadies this panel"),
        ({"safety": 1.76}, "^NOT SUFFICIENT: the factor with yielding is below the required"),
        (
            {"safety": 2, "yield_strength": None},
            "^WARNING: .* with the help of σ.* Yielding is not",
        ),
        ({"stiffeners_height": [320, 110]}, "^WARNING: A flat is so slender.* NO VERDICT"),
        ({**HAMPL, "safety": None}, "^Give the required safety"),
        ({**SQUARE, "safety": None}, "^NOT SUFFICIENT: the factor against buckling is below 1"),
        ({"stiffeners_height": [130, 320]}, "^The factor against buckling of the perfect"),
        ({**HAMPL, "stiffeners_a": [0.1]}, "^WARNING: A stiffener's area is implausibly small"),
        ({**NO_FLATS, "edge_stress": -140}, "^WARNING: σ is negative"),
        ({**NO_FLATS, "web_thickness": 1.2}, "^WARNING: The depth is outside"),
        ({**NO_FLATS, "edge_stress": 14e4}, "^WARNING: The stresses are implausible"),
        ({**HAMPL, "stiffeners_j": [84e4]}, "^WARNING: A stiffener is implausibly rigid"),
        ({**SQUARE, "edge_stress": 0}, "neither compression nor shear"),
    ],
)
def test_the_status_line(changes, words):
    assert re.search(words, report("plate", **changes).status)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"panel_length": 3}, r"Plate!E\d+ \(Length of the panel\): found 3 with a depth of 2400"),
        ({"stress_ratio": 2}, r"Plate!E\d+ \(That at the other edge, over σ\): found 2"),
        ({"stiffeners_distance": [480, 2400]}, r"Plate!B\d+ \(.*, distance\): found 2400"),
        ({"stiffeners_sides": [1, None]}, r"Plate!E\d+ \(.*, sides\)"),
        ({"stiffeners_j": [5e6]}, r"Plate!.\d+ \(Longitudinal stiffeners"),
    ],
)
def test_an_error_names_its_cell(edit, changes, message):
    with pytest.raises(InputError, match=message):
        Report(read(edit("plate").set(**changes).save()))


def test_the_shipped_tafel_ii_has_nine_terms_beside_the_converged_value():
    """Hampl prints 18.2, and tests/published/test_hampl.py has the 16.836."""
    path = files("workbooks.examples") / "plate-coefficients.xlsx"
    converged, nine, excess = row_of(load_workbook(path, data_only=True)["Shear"], 1, 5)[2:5]
    assert (converged, nine) == (digits("16.836"), digits("18.2"))
    assert excess == pytest.approx(nine / converged - 1)


def test_a_coefficient_is_looked_up():
    """The values of tests/published/test_hampl.py."""
    found = figures("plate-coefficients", rigidity=5, place=0.2, area_share=0.1)
    assert found["k_sigma"] == digits("43.002")
    assert "δ = 0 is unsafe" in report("plate-coefficients", place=0.2).status
    assert figures("plate-coefficients", rigidity="rigid")["k_tau"] == digits("26.276")
