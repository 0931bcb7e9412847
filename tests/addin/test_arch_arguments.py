"""What the functions for arches and rings refuse, and what they say then."""

import pytest

from addin import InputError, NoSolution, call

ARCH = 80, 14, 0.03, 2.1e8, 2
LOADED = *ARCH, 60, 20


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("ARCH_ALPHA_K", (0.2, 4), "hinges: found 4; expected 0 .* four hinges make a mechanism"),
        ("ARCH_ALPHA_K", (0.2, 1.5), "hinges: found 1.5"),
        ("ARCH_ALPHA_K", (0.2, None), "hinges: found a blank"),
        (
            "ARCH_ALPHA_K",
            (0, 2),
            "rise_ratio: found 0; expected a rise over the span of more than 0",
        ),
        ("ARCH_ALPHA_S", (-0.2, 2), "rise_ratio: found -0.2"),
        ("ARCH_HCR", (80, 0, 1, 1, 2), "rise: found 0; expected a number greater than 0"),
        ("ARCH_HCR", (14, 80, 1, 1, 2), "rise: found 80 on a span of 14.* Check their order"),
        ("ARCH_HCR", (*ARCH, "linear"), 'section: found "linear"; expected "constant", "secant"'),
        ("ARCH_HCR", (*ARCH, 2), "section: found 2"),
        ("ARCH_HCR", (*ARCH, [2, None]), "section: found one number"),
        ("ARCH_HCR", (*ARCH, [1, 0, 1]), "section, entry 2: found 0"),
        ("ARCH_HCR", (*ARCH, [0.05, 0.03, 0.05]), "section: found 0.03 at the crown.* Divide"),
        ("ARCH_HCR", (*ARCH, [1e5, 1, 1]), "section, entry 2: found 1 beside 100000"),
        ("ARCH_HCR", (*ARCH, [1] * 202), "section: found 202 entries; the limit is 201"),
        ("ARCH_HCR", (*ARCH, [2, 1, 2], [0.1, 0.1]), "area: found 2 entries, but section has 3"),
        ("ARCH_HCR", (80, 14, 3e6, 2.1e8, 2, None, 1000), "area: .* radius of gyration of 54.77"),
        ("ARCH_FREQUENCY", (*ARCH, 6, -100), "thrust: found -100"),
        ("ARCH_SHAPE", (*ARCH, None, None, 1, "buckling", 100), "thrust: found 100, but buckling"),
        ("ARCH_MOMENTS", (*LOADED, 40), "loaded: found 40; expected a part of the span"),
        ("ARCH_MOMENTS", (*LOADED, [0.6, 0.2]), "loaded: found a stretch from 0.6 to 0.2"),
        ("ARCH_MOMENTS", (*LOADED, [[0, None]]), "loaded, entry 2: found a blank"),
        ("ARCH_MOMENTS", (*LOADED, [0, 0.2, 0.4]), "loaded: found 3 rows by 1 columns"),
        ("ARCH_MOMENTS", (*LOADED, [["from", "to"]]), "loaded: found 0 stretches"),
        (
            "ARCH_MOMENTS",
            (*LOADED, [["from", "to"], [0, 0.5], [0.4, 1]]),
            "loaded, row 3 .* from 0.4 to 1 overlaps",
        ),
        ("ARCH_MOMENTS", (*LOADED, None, None, None, 0.04), "area: found a blank"),
        ("ARCH_EXTREMES", (*LOADED, None, None, 0.1, None, "stress"), "section_modulus: found a"),
        ("ARCH_SAFETY", (*LOADED, 0.1, 40000, 355e3), "section_modulus: found 40000, but no"),
        ("ARCH_SAFETY", (*LOADED, 0.1, [400, 0.04, 400], 355e3), "modulus, entry 1: found 400"),
        ("ARCH_SAFETY", (*LOADED, 0.1, 0.04, 355e6), "yield_strength: found 3.55e.08 with E"),
        ("ARCH_INELASTIC", (*ARCH, 0.1, 355e6), "yield_strength: found 3.55e.08 with E"),
        ("ARCH_INELASTIC", (*ARCH, 0.1, 355e3, None, [[0, 210], [9, 1]]), "law: found T = 210"),
        ("ARCH_VIANELLO", (0.2, 2, None, None, 10), "parts: found 10; expected a multiple of 4"),
        ("ARCH_COEFFICIENTS", (None, None, None, 1, 1), "step: found 1, which leads to f/l = 10"),
        ("ARCH_SECTION", ([2, 1, 2], "secant"), 'course: found "secant" beside 3 inertias'),
        ("RING_PCR", (1, 1, 1, [0, 90, 180, 270]), "hinge_angles: found 4 hinges. Four or more"),
        ("RING_PCR", (1, 1, 1, [0, 90, 360]), "entry 3: found 360, and there is a hinge at 0"),
        ("RING_PCR", (1, 1, 1, [400]), "hinge_angles, entry 1: found 400"),
        ("CIRCLE_PCR", (1, 1, 1, 90, None, [-9, 9]), "found 2 hinges besides the two pinned ends"),
        ("CIRCLE_PCR", (1, 1, 1, 90, None, 45), "entry 1: found 45, and there is a hinge at 45"),
        ("CIRCLE_PCR", (1, 1, 1, 90, "clamped", [9, 9]), "Two hinges at one place"),
        ("CIRCLE_PCR", (1, 1, 1, 90, "clamped", 60), "found 60; expected -45 to 45 degrees"),
        ("CIRCLE_PCR", (1, 1, 1, 360), "angle: found 360, which puts two hinges at one place"),
        ("CIRCLE_PCR", (1, 1, 1, 0), "angle: found 0"),
        ("CIRCLE_PCR", (1, 1, 1, 180, "closed"), 'angle: found 180; a "closed" ring has 360'),
        ("CIRCLE_PCR", (1, 1, 1, 360, "closed", None, "dead"), 'pressure: found "dead"'),
    ],
)
def test_bad_input_is_named(name, arguments, message):
    with pytest.raises(InputError, match=message) as raised:
        call(name, *arguments)
    assert len(str(raised.value)) <= 255


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("ARCH_SAFETY", (*ARCH, 0, 0, 0.1, 0.04, 355e3), "There is no load"),
        ("ARCH_VIANELLO", (0.2, 2, None, "vibration", 12, 1, 29), "at or beyond the critical"),
        ("ARCH_CYCLES", (0.2, 2, None, "vibration", 12, 9, 28.6), "By Stüssi's iteration"),
        ("ARCH_ALPHA_K", (0.2, 2, [1, 1e-3] * 100 + [1]), "changes too often and too sharply"),
    ],
)
def test_a_question_without_an_answer(name, arguments, message):
    with pytest.raises(NoSolution, match=message):
        call(name, *arguments)


def test_a_table_of_inertias_becomes_the_two_arguments():
    inertias = [6, 4, 2, 8, None]
    assert call("ARCH_CROWN", inertias) == 3
    assert call("ARCH_SECTION", inertias) == [[2], [4 / 3], [2 / 3], [8 / 3], [""]]
    assert call("ARCH_SECTION", [5, None], " Secant") == "secant"
