"""What the chord workbook answers and says, calculated from its own formulas."""

import pytest

from addin import call
from tests.bridges import BUILT
from workbooks.calculation import Calculation
from workbooks.examples import EXAMPLES
from workbooks.sheets import BOOKS


def calculated(name="chord", **changes):
    return Calculation(BOOKS["chord"], {**EXAMPLES[name].entries, **changes}).value


def test_zimmermanns_bridge():
    """The exact values of his example."""
    value = calculated()
    assert value("required_delta") == pytest.approx(0.740160112, abs=5e-10)
    assert value("required_inertia") == pytest.approx(2739.7225, abs=5e-5)
    assert value("built_delta") == pytest.approx(0.4207123, abs=5e-8)
    assert value("critical_factor") == pytest.approx(6.570250, abs=5e-7)
    assert value("inelastic_factor") == value("utilisation") == ""
    assert "suffice against elastic buckling. Yielding is not checked" in value("status")


@pytest.mark.parametrize(
    ("changes", "name", "exact"),
    [
        ({"end_frames": "rigid_ends"}, "required_delta", 1.021012),
        ({"end_frames": "rigid_ends"}, "critical_factor", 7.113314),
        ({"ends": "clamped"}, "required_delta", 1.420704),
        ({"frame_numbers": [2, 3, 4], "frame_deltas": [BUILT] * 3}, "required_delta", 1.019149),
        ({"known_delta": 0}, "critical_factor", 14.09457),
        (
            {"post_inertia": None, "post_height": None, "known_delta": BUILT},
            "critical_factor",
            6.570250,
        ),
        (
            {"post_inertia": None, "frame_numbers": [1, 2, 3, 4, 5], "frame_deltas": [BUILT] * 5},
            "critical_factor",
            6.570250,
        ),
    ],
)
def test_each_choice_reaches_the_answer(changes, name, exact):
    """Exact values of Zimmermann's bridge."""
    assert calculated(**changes)(name) == pytest.approx(exact, rel=5e-7)


def test_the_footbridge_is_what_the_functions_give():
    entries, value = EXAMPLES["footbridge"].entries, calculated("footbridge")
    frame = (21000, 170, 300, 3892)
    deltas = [0.02, *[call("UFRAME_DELTA", 150, 1509, *frame)] * 9, 0.02]
    chord = (300, entries["forces"], entries["inertias"], 21000)
    steel = (entries["section_areas"], 35.5)
    delta = call("CHORD_DELTA", *chord, [0.02, *["?"] * 9, 0.02], None, 2)
    assert value("required_inertia") == call("UFRAME_INERTIA", delta, 150, *frame)
    assert value("inelastic_factor") == call("CHORD_INELASTIC", *chord, deltas, *steel)
    check = call("CHORD_CHECK", *chord, deltas, *steel, "a", 1.1)
    assert value("utilisation") == pytest.approx(1.35 * max(row[-1] for row in check[1:]))


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("chord", {"post_inertia": 2739}, "NOT SUFFICIENT: the critical factor"),
        ("chord", {"post_inertia": 2740}, "The frames as built suffice"),
        ("chord", {"post_inertia": None}, "The frames as built are not checked"),
        ("chord", {"safety": " ", "units": None}, "Still to fill in: Units. Required safety."),
        ("chord", {"units": "N mm"}, "WARNING: E is implausible for the chosen units"),
        ("chord", {"safety": 15}, "Required flexibility of the frames: No δ suffices"),
        ("chord", {"inertias": [1, -1, 1, 1]}, "inertias, entry 2: found -1"),
        ("chord", {"frame_numbers": [9], "frame_deltas": [1]}, "found frame 9; this chord has"),
        ("chord", {"post_height": None}, "post_height: found a blank"),
        ("footbridge", {"safety": 3}, "NOT SUFFICIENT: the inelastic factor"),
        ("footbridge", {"gamma_f": 2.5}, "NOT SUFFICIENT: a bay fails"),
        ("footbridge", {"gamma_f": "x"}, 'factor: found "x"'),
        ("footbridge", {"yield_strength": None}, "Yielding is not checked"),
        ("footbridge", {"beam_inertia": 100}, "No post is stiff enough"),
        ("footbridge", {}, "being elastic, are on the unsafe side"),
    ],
)
def test_the_status_line(name, changes, words):
    assert words in calculated(name, **changes)("status")


@pytest.mark.parametrize("name", ["gamma_m1", "curve", "yield_strength", "safety", "post_inertia"])
def test_frames_are_never_said_to_suffice_while_an_input_is_wrong(name):
    status = calculated("footbridge", **{name: -1})("status")
    assert "found -1" in status
    assert "suffice" not in status


@pytest.mark.parametrize(
    ("units", "modulus"),
    [
        ("kN m", 2.1e8),
        ("kN cm", 21000),
        ("N mm", 70000),
        ("t cm", 2100),
        ("t m", 2.1e7),
        ("kip in", 29000),
    ],
)
def test_the_modulus_is_held_against_each_unit_set(units, modulus):
    """Steel, and in N and mm aluminium, as handbooks give them."""
    for factor in (0.1, 1, 10):
        status = calculated(units=units, modulus=factor * modulus)("status")
        assert ("WARNING" in status) == (factor != 1)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"yield_strength": 355}, "The yield strength is implausibly high"),
        ({"post_height": 1.5}, "The U-frame is implausibly small"),
        ({"beam_span": 3}, "The U-frame is implausibly small"),
        ({"lever_arm": 1.7}, "The lever arm is shorter"),
        ({"known_delta": 0.05}, "The post's inertia is not used"),
        ({"known_delta": 0, "post_inertia": None}, "A flexibility of 0"),
        ({"safety": 0.5}, "A safety or partial factor is below 1"),
        ({"gamma_m1": 0.9}, "A safety or partial factor is below 1"),
        (
            {"lengths": [300] * 9 + [2700], "inertias": [2000] * 9 + [18000]},
            "One bay is the sum of the others",
        ),
    ],
)
def test_a_likely_slip_is_the_first_thing_that_the_status_line_says(changes, words):
    assert "WARNING" not in calculated("footbridge")("status")
    assert calculated("footbridge", **changes)("status").startswith(f"WARNING: {words}")


def test_a_fault_is_a_real_error_value_in_the_answer():
    assert calculated(forces=[-146] * 4)("required_delta").code == "#NUM!"
    assert calculated(forces=[146, None, 211, 146])("critical_factor").code == "#VALUE!"


def test_a_blank_safety_is_not_taken_as_one():
    assert calculated(safety=None)("required_delta") == ""
