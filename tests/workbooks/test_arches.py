"""The workbooks of arches and rings: what they show, what they say, and how they are read."""

import numpy as np
import pytest
from scipy.optimize import fsolve

from addin import InputError, call
from addin.units import UNIT_SETS
from tests import arches
from tests.workbooks.test_frames import report, row_of, rows, written
from workbooks.read import read
from workbooks.report import Report
from workbooks.sheets.arch_parts import SHALLOW

ARCH = 80, 14, 0.0268, 2.1e8, 2
ELASTIC = {"section_areas": [], "section_moduli": [], "yield_strength": None}
SNAP = "WARNING: The arch may be so shallow that snap-through"
PINNED = {"ends": "pinned", "opening": 40, "hinge_angles": []}


def figures(name, **changes):
    return report(name, **changes).summary()["figures"]


def test_the_answer_is_that_of_the_functions():
    found, loaded = figures("arch"), (*ARCH, 85, 30)
    thrust = 85 * 80**2 / (8 * 14)
    assert found["critical_thrust"] == call("ARCH_HCR", *ARCH, None, 0.1025)
    assert found["frequency"] == pytest.approx(
        call("ARCH_FREQUENCY", *ARCH, 85 / 9.80665, thrust, None, 0.1025), rel=1e-12
    )
    inelastic = call("ARCH_INELASTIC", *ARCH, 0.1025, 355e3)
    assert found["critical_factor"] == pytest.approx(inelastic / (thrust * 115 / 85))
    assert found["least_factor"] < found["yield_factor"]
    assert found["yield_factor"] == call("ARCH_SAFETY", *loaded, 0.1025, 0.03828, 355e3)


@pytest.mark.parametrize("units", UNIT_SETS)
def test_the_frequency_is_the_same_in_every_unit_set(units):
    """The factors are those of the units' definitions."""
    force, length = units.split()
    f = {"kN": 1, "N": 1e3, "t": 1 / 9.80665, "kip": 1 / 4.4482216152605}[force]
    a = {"m": 1, "cm": 100, "mm": 1000, "in": 1 / 0.0254}[length]
    entries = {"span": 80 * a, "rise": 14 * a, "modulus": 2.1e8 * f / a**2, **ELASTIC}
    entries |= {"dead_load": 85 * f / a, "live_load": 0, "inertias": [0.0268 * a**4]}
    expected = call("ARCH_FREQUENCY", *ARCH, 85 / 9.80665, call("ARCH_THRUST", 80, 14, 85))
    assert figures("arch", units=units, **entries)["frequency"] == pytest.approx(expected, rel=1e-9)


def test_a_table_of_sections_with_a_blank_row():
    found = figures(
        "arch",
        hinges="fixed",
        inertias=[0.06, 0.03, None, 0.06],
        section_areas=[0.13, 0.1, None, 0.13],
        section_moduli=[],
    )
    expected = call("ARCH_HCR", 80, 14, 0.03, 2.1e8, 0, [2, 1, 2], [0.13, 0.1, 0.13])
    assert found["critical_thrust"] == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("name", "changes", "start"),
    [
        ("arch", {}, "The perfect arch suffices in its plane"),
        ("arch", {"safety": 2.5}, "NOT SUFFICIENT: the factor to first yield"),
        ("arch", {"safety": 4}, "NOT SUFFICIENT: the factor against buckling"),
        ("arch", ELASTIC, "The factor against buckling reaches the required safety. First yield"),
        (
            "arch",
            {"dead_load": 600},
            "Lowest natural frequency: The thrust 34285.7 is at or beyond",
        ),
        ("arch", {"section_areas": [1025], "section_moduli": []}, "WARNING: The area is implaus"),
        ("arch", {"section_areas": [5]}, "WARNING: The area is implausibly large"),
        ("arch", {"yield_strength": 355}, "WARNING: The yield strength is implausibly low"),
        ("arch", {"rise": 90}, "WARNING: The rise is greater than the span."),
        ("arch", {"inertias": [2.68e6], **ELASTIC}, "WARNING: The factor against buckling is impl"),
        ("arch", {"inertias": [0.05, 0.03], **ELASTIC}, "WARNING: The two halves differ"),
        ("ring", {}, "The factor against buckling of the perfect circle reaches"),
        ("ring", {"safety": 3}, "NOT SUFFICIENT"),
        ("ring", {"safety": None}, "Give the acting pressure and the required safety"),
        (
            "ring",
            {"ends": "fixed", "opening": 180, "hinge_angles": [-90, 90]},
            "The factor against",
        ),
        ("ring", {"section_area": 54.3}, "WARNING: The area is implausibly large"),
        ("ring", {"inertia": 2492, "acting_pressure": None}, "WARNING: The section is implausibly"),
        ("arch-coefficients", {"rise_ratio": None}, "Give an f/l to look up"),
    ],
)
def test_the_status_line(name, changes, start):
    status = report(name, **changes).status
    assert status.startswith(start)
    assert status.endswith("Buckling out of the plane is not checked.")


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("arch", {"rise": 5, "dead_load": 20, "live_load": 5}),
        ("arch", {"hinges": 3, "live_load": 5}),
        ("arch", {"rise": 7, **ELASTIC}),
        ("arch", {"hinges": 1, **ELASTIC}),
        ("ring", PINNED),
        ("ring", {**PINNED, "opening": 90, "hinge_angles": [0], "section_area": None}),
    ],
)
def test_a_shallow_arch_is_warned_of_and_not_passed(name, changes):
    status = report(name, **changes).status
    assert status.startswith(SNAP)
    assert "NO VERDICT" in status
    assert "NOT SUFFICIENT" in report(name, **changes, safety=100).status


def test_beyond_buckling_the_figures_are_errors_and_the_verdict_stands():
    result = report("arch", dead_load=600)
    assert set(result.summary()["problems"]) == {
        "frequency",
        "largest_moment",
        "smallest_moment",
        "largest_stress",
    }
    assert "NOT SUFFICIENT" in result.status


@pytest.mark.parametrize("hinges", range(4))
def test_at_the_bound_of_the_warning_large_rotations_cost_three_to_six_per_cent(hinges):
    """The elastica is stable at 94 % of the critical load, and no longer at 97 %."""
    rise, size = 0.05, 3 + hinges % 2
    area = call("ARCH_ALPHA_K", rise, hinges) / (SHALLOW[hinges] * rise**2)
    thrust = call("ARCH_HCR", 1, rise, 1, 1, hinges, None, area)

    def stiffness(part, unknowns):
        """The determinant of the equilibrium near some unknowns, and that equilibrium."""

        def rest(v):
            return np.array(
                arches.elastica(rise, hinges, area, [8 * rise * thrust * part] * 2, v)[0]
            )

        found, _, status, _ = fsolve(rest, unknowns, full_output=True, maxfev=40, xtol=1e-7)
        slopes = [rest(found + step) - rest(found) for step in 1e-6 * np.eye(size)]
        return np.linalg.det(slopes) * (status == 1), found

    per_part, signs = np.array([0, thrust, 4 * rise * thrust, 0][:size]), []
    for part in (0.5, 0.94, 0.97):
        determinant, found = stiffness(part, part * per_part)
        signs.append(np.sign(determinant))
        per_part = found / part
    assert signs[0] == signs[1] != signs[2]


def test_the_sheet_marks_his_24_as_unsafe_in_the_span_of_a_fixed_arch():
    sheets = written("arch", hinges=0, **ELASTIC)
    assert row_of(sheets["Moments"], "span, largest")[-1] == "unsafe"
    assert row_of(sheets["Moments"], "left springing")[-1] == "safe"
    assert ["Needs A and W."] in rows(sheets["Moments"])
    assert row_of(sheets["Vibration"], "Mass per length of span")[2] == pytest.approx(85 / 9.80665)
    assert [len(sheet._charts) for sheet in sheets.worksheets[1:4]] == [2, 2, 1]


def test_the_tables_of_coefficients_hold_the_values_of_abb_15():
    """Those of tests/published/test_stuessi.py."""
    sheets = written("arch-coefficients")
    buckling = [v for v in row_of(sheets["Buckling"], 0.2) if not isinstance(v, str)]
    assert buckling == pytest.approx([0.2, 64.44107, 38.66974, 28.81452, 25.14592], abs=5e-6)
    assert [row_of(sheets["Buckling"], r)[-1] for r in (0.275, 0.3)] == [
        "symmetric",
        "antisymmetric",
    ]
    assert row_of(sheets["Vibration"], 0.5)[4] == pytest.approx(15.11114, abs=5e-6)
    assert [len(sheets[name]._charts[0].series) for name in ("Buckling", "Vibration")] == [4, 4]


def test_a_ring_that_yields_follows_johnsons_parabola():
    found, euler = figures("ring", hinge_angles=[]), 3 * 2.1e8 * 2.492e-5 / 4**2 / 0.00543
    assert (found["coefficient"], found["critical_stress"]) == pytest.approx((3, euler))
    stress = found["inelastic_pressure"] * 4 / 0.00543
    assert stress == pytest.approx(euler * 4 * stress / 235e3 * (1 - stress / 235e3))


@pytest.mark.parametrize(
    ("name", "changes", "message"),
    [
        ("arch", {"hinges": 4}, r"Arch!E\d+ \(Number of hinges\): found 4.* four hinges"),
        ("arch", {"rise": 0}, r"Arch!E\d+ \(Rise\): found 0"),
        ("arch", {"loaded_to": 40}, r"Arch!C\d+ \(End\): found 40"),
        ("arch", {"loaded_from": 0.7}, r"Arch!C\d+ .* from 0.7 to 0.5"),
        ("arch", {"section_moduli": 38280}, r"Arch!D\d+ \(Elastic section modulus\): found 38280"),
        ("ring", {"hinge_angles": [0, 120, 120]}, r"Ring!B\d+ .* Two hinges at one place"),
        ("ring", {"hinge_angles": [0, 90, 180, 270]}, r"Ring!B\d+:B\d+ .* found 4 hinges"),
        ("ring", {"opening": 120}, r"Ring!E\d+ \(Full opening\): found 120"),
    ],
)
def test_an_error_names_its_cell(edit, name, changes, message):
    with pytest.raises(InputError, match=message):
        Report(read(edit(name).set(**changes).save()))
