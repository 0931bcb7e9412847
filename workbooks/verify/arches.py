"""Stüssi's coefficients, and Woinowsky-Krieger's rings."""

from collections.abc import Iterator

from workbooks.verify.checks import Check, Example, each, number, records

_RISES = 0.1, 0.2, 0.3, 0.5

#: By f/l: the function's letter, its arguments after f/l, and their meaning.
COEFFICIENTS = (
    ("K", [2], "two hinges", "36.34287 28.81452 20.60707 9.549632"),
    ("K", [1], "one hinge", "42.50588 38.66974 33.40496 22.14930"),
    ("K", [0], "fixed", "76.16089 64.44107 50.01723 26.32402"),
    ("K", [2, "secant"], "two hinges, secant", "37.17853 31.54530 25.05037 14.94505"),
    ("S", [2], "two hinges", "36.51875 30.15223 23.84710 15.11114"),
    ("S", [2, "", "", "arc"], "two hinges, per arc", "36.12311 28.97867 22.02776 12.73359"),
    ("S", [0], "fixed", "57.5782 48.3650 38.7754 24.9197"),
)
#: Clamped, and with a hinge at the crown; pinned, and with one.
CIRCLES = (
    (60, "follower", "73.32759 40.21175 35.00000000 27.07651"),
    (180, "follower", "8.000000000 4.613793 3.000000000 3.000000000"),
    (180, "dead", "9.000000000 4.925591 3.271245 3.271245"),
    (180, "central", "10.59625 4.977106 4.500000000 3.333429"),
)


def _coefficients() -> Iterator[Check]:
    for letter, options, words, references in COEFFICIENTS:
        values = (number(f"ARCH_ALPHA_{letter}", rise, *options) for rise in _RISES)
        names = (f"α{letter.lower()} at {rise}, {words}" for rise in _RISES)
        yield from each(names, values, references=references)


def _rings() -> Iterator[Check]:
    for words, hinges, printed, reference in (
        ("No hinge", None, "3", "3.000000000"),
        ("One hinge", [0], "1.39", "1.392315"),
        ("Two opposite hinges", [0, 180], "0.80", "0.798972"),
        ("Three hinges at 120°", [0, 120, 240], "1.25", "1.250000000"),
    ):
        yield Check(words, number("RING_PCR", 1, 1, 1, hinges), printed, reference)
    third = records("CIRCLE_MODES", 1, 1, 1, 360, "closed", [0, 120, 240])[2]
    yield Check("Three hinges, third mode: k", third["k"], "1.748")
    erratum = "He cuts k² − 1 off, where it rounds to 2.06."
    yield Check(
        "Three hinges, third mode", third["coefficient"], "2.05", "2.055641", erratum=erratum
    )


def _circles() -> Iterator[Check]:
    cases = [(ends, hinge) for ends in ("clamped", "pinned") for hinge in (None, 0)]
    for angle, pressure, references in CIRCLES:
        names = (f"{angle}°, {pressure}, {ends}{', hinge' * (hinge == 0)}" for ends, hinge in cases)
        values = (number("CIRCLE_PCR", 1, 1, 1, angle, *case, pressure) for case in cases)
        yield from each(names, values, references=references)


EXAMPLES = (
    Example(
        "Woinowsky-Krieger (1937): rings",
        "Der Stahlbau 10, Heft 25. p·r³/EJ under follower pressure. RING_PCR, CIRCLE_MODES.",
        _rings,
    ),
    Example(
        "Circular arches",
        "p·r³/EJ by the opening, the pressure and the ends, without and with a hinge at the crown. "
        "His figures for them are not in our copy. CIRCLE_PCR.",
        _circles,
    ),
    Example(
        "Stüssi (1935), Abb. 15: parabolic arches",
        "Schweizerische Bauzeitung 105/106, Heft 12. The coefficients of buckling and vibration by "
        "f/l. His chart is not in our copy. ARCH_ALPHA_K, ARCH_ALPHA_S.",
        _coefficients,
    ),
)
