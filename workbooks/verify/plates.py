"""Hampl's tables by his nine terms, the converged values, and closed forms for sections."""

import math
from collections.abc import Iterator

from workbooks.verify.checks import Check, Example, each, number, records

GAMMAS = ("0", "0.5", "1", "2", "5", "10", "20", "rigid")
#: k_τ by a/b and γ. One entry is not legible in our copy.
TAFEL_II = {
    0.4: "41.5 57.3 67.9 82.5 ? 124.2 133.7 146",
    0.5: "26.86 35.22 41.3 50.3 66.0 79.1 89.6 98.6",
    2 / 3: "16.03 20.05 23.1 27.98 37.2 46.1 55.1 68.0",
    0.8: "12.29 14.70 16.78 19.92 28.1 33.3 41.0 57.1",
    1.0: "9.40 10.90 11.92 13.98 18.2 23.0 28.95 49.8",
    1.25: "7.86 8.78 9.50 10.65 13.31 16.52 21.02 45.5",
    1.5: "7.15 7.86 8.36 9.15 11.02 13.38 16.78 45.2",
    2.0: "6.71 7.28 7.65 8.19 9.27 10.66 12.8 46.3",
    2.5: "6.66 7.17 7.57 8.06 9.01 10.06 11.62 57.3",
}
#: What a plain series of 3 × 3 sines gives, where his entry is over 1 % from that.
ERRATA = {
    (0.8, "5"): "26.4996",
    (1.0, "1"): "12.0578",
    (1.25, "rigid"): "46.2374",
    (2.5, "10"): "9.9198",
    (2.5, "20"): "11.3631",
    (2.5, "rigid"): "50.3642",
}
CONVERGED = (
    (0.5, "26.184 35.700 39.129 39.466 39.558"),
    (1, "9.325 11.715 16.836 23.243 26.276"),
    (2, "6.546 7.530 9.016 12.162 22.673"),
)


def _shear_table() -> Iterator[Check]:
    for aspect, row in TAFEL_II.items():
        for gamma, printed in zip(GAMMAS, row.split(), strict=True):
            if printed != "?":
                value, right = (
                    number("PLATE_K_TAU", aspect, gamma, "", 3),
                    ERRATA.get((aspect, gamma), ""),
                )
                erratum = "It does not follow from his nine terms." * bool(right)
                name = f"kτ at a/b = {aspect:.3g}, γ = {gamma}"
                yield Check(name, value, printed, right, 0.01 * float(printed), erratum)


def _interaction() -> Iterator[Check]:
    *rows, _, last, _ = records("PLATE_INTERACTION_TABLE", 1, -1)
    names = (f"τ/τ0 at σ/σ0 = {row['sigma_ratio']:g}" for row in (*rows, last))
    printed = "1.000 0.994 0.975 0.943 0.898 0.837 0.758 0.658 0.530 0.236"
    yield from each(names, (row["nine_terms"] for row in (*rows, last)), printed, within=0.001)


def _converged() -> Iterator[Check]:
    gammas = 0, 1, 5, 20, "rigid"
    for aspect, references in CONVERGED:
        names = (f"kτ at a/b = {aspect}, γ = {gamma}" for gamma in gammas)
        yield from each(names, (number("PLATE_K_TAU", aspect, g) for g in gammas), "", references)
    yield Check("kσ, compression, a/b = 3", number("PLATE_K_SIGMA", 3, 1), reference="4.00000000")
    yield Check("kσ, bending, a/b = 1", number("PLATE_K_SIGMA", 1, -1), reference="25.5283")
    yield Check(
        "The same, γ = 5 at b/4", number("PLATE_K_SIGMA", 1, -1, 5, 0.25), reference="67.185"
    )
    rows = records("PLATE_COMPARE", 0.88, 800 / 56.818, -1, 300 / 56.818, 5)
    names = (f"His example: {name}" for name in ("kσ", "kτ", "factor"))
    yield from each(names, (row["converged"] for row in rows), "", "34.0215 20.1722 1.87448")
    yield Check("The same by nine terms", rows[2]["nine_terms"], reference="2.0296")


def _sections() -> Iterator[Check]:
    tube = [[0, 0], [6, 0], [6, 10], [0, 10], [None, None], [1, 1], [5, 1], [5, 9], [1, 9]]
    triangle, square = [[0, 0], [2, 0], [0, 3]], [[0, 0], [1, 0], [1, 1], [0, 1]]
    for words, value, exact in (
        ("Tube 6 × 10 × 1: Jx", number("SECTION_PROPERTIES", tube, "J_x"), (6e3 - 4 * 8**3) / 12),
        ("The same: Jy", number("SECTION_PROPERTIES", tube, "J_y"), (10 * 6**3 - 8 * 4**3) / 12),
        ("Triangle 2 × 3: ∫ x²·y³ dA", number("SECTION_MOMENT", triangle, 2, 3), 8 * 81 / 420),
        ("Unit square: ∫ r dA", number("SECTION_POLAR", square, 1), (2**0.5 + math.asinh(1)) / 3),
    ):
        yield Check(words, value, reference=f"{exact:.8f}")


EXAMPLES = (
    Example(
        "Hampl (1937), Tafel II: shear",
        "Der Stahlbau 10, Heft 3. One stiffener at mid-depth, by his nine terms. His hand "
        "calculation is allowed 1 %. All these values are unsafe. PLATE_K_TAU with terms = 3.",
        _shear_table,
    ),
    Example(
        "Hampl (1937), Tafel III: bending and shear",
        "His first column, for a/b = 1 without a stiffener, to a unit of its last digit. His "
        "columns for γ = 5, and for a/b = 0.6 without a stiffener, do not follow from nine terms. "
        "PLATE_INTERACTION_TABLE.",
        _interaction,
    ),
    Example(
        "Web plates: converged values",
        "His example has a/b = 0.88, σ = 800 in bending and τ = 300; we infer σe = 56.818 and "
        "γ = 5. PLATE_K_TAU, PLATE_K_SIGMA, PLATE_COMPARE.",
        _converged,
    ),
    Example(
        "Sections: closed forms",
        "The outline of Baumann's example is not in our copy. Moments of higher order are about a "
        "corner. SECTION_PROPERTIES, SECTION_MOMENT, SECTION_POLAR.",
        _sections,
    ),
)
