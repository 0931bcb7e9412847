"""The historical methods for chords: Zimmermann's tableau and limits, and Bleich's series."""

import math
from typing import Annotated

import solvers
from addin.arguments import Cells, Grid, One
from addin.cells import NOT_NEGATIVE, POSITIVE, Table, is_blank, keyword, table, whole_number
from addin.functions.chord_arguments import (
    Deltas,
    Ends,
    Forces,
    Inertias,
    Lengths,
    Moduli,
    Safety,
    Supports,
    model,
)
from addin.functions.comparison import TOO_LARGE, TOO_SMALL, deviation
from addin.registry import worksheet_function
from solvers.errors import InputError, NoSolution
from solvers.stability import at_pole, flexibilities

Alphas = Annotated[Grid, Cells(), "α = a·√(S/EJ) in radians, for compression: a number or a range."]

_MOST_MATRIX_BAYS = 2000


@worksheet_function
def chord_limits(
    lengths: Lengths,
    forces: Forces,
    inertias: Inertias,
    modulus: Moduli,
    supports: Supports = "equal",
    ends: Ends = "pinned",
    safety: Safety = 1.0,
) -> Table:
    """The required δ beside Zimmermann's two limits, Engesser's formula and a continuous bedding.

    Columns: method, delta, delta_prime, deviation, side, equation. deviation is δ over the exact δ,
    less 1, and a larger δ is on the "unsafe" side. δ is "∞" where a method needs no frames, and 0
    where none would do. The last two methods take a, S and EJ of the most compressed bay, and
    are "n/a" unless all inner supports are unknown.

    Example: =CHORD_LIMITS(680,{730,1055,1055,730},{51300,66800,66800,51300},2000)
    """
    chord = model(lengths, forces, inertias, modulus, supports, ends, safety)
    exact, limits = solvers.chord.required_delta(chord), solvers.chord.limits
    methods = [
        ("hinged chord", limits.hinged_delta(chord), "(43)"),
        ("exact", exact, "(15)"),
        ("rigid chord", limits.rigid_delta(chord), "(50)"),
        ("Engesser", limits.engesser_delta(chord), "(a)"),
        ("continuous bedding", limits.bedded_delta(chord), "(b)"),
    ]
    return table(
        ["method", "delta", "delta_prime", "deviation", "side", "equation"],
        (
            (name, "n/a", "n/a", "n/a", None, equation)
            if delta is None
            else (
                name,
                delta,
                delta / chord.unit_delta,
                *deviation(delta, exact, TOO_LARGE),
                equation,
            )
            for name, delta, equation in methods
        ),
    )


@worksheet_function
def chord_table(
    lengths: Lengths,
    forces: Forces,
    inertias: Inertias,
    modulus: Moduli,
    supports: Supports = "equal",
    ends: Ends = "pinned",
    safety: Safety = 1.0,
) -> Table:
    """Zimmermann's α, s and t for each bay, as in his section IV.

    Columns: bay, length, force, inertia, alpha, s, t. force includes the safety factor. s and t
    are his pure numbers (37), and "∞" where α is a multiple of π. In tension α is formed with |S|,
    and s and t with the hyperbolic functions.

    Example: =CHORD_TABLE(680,{730,1055,1055,730},{51300,66800,66800,51300},2000)
    """
    chord = model(lengths, forces, inertias, modulus, supports, ends, safety)
    bays = zip(
        lengths, chord.forces, inertias, solvers.chord.tableau.bay_numbers(chord), strict=True
    )
    return table(
        ["bay", "length", "force", "inertia", "alpha", "s", "t"],
        ((bay, a, force, j, *numbers) for bay, (a, force, j, numbers) in enumerate(bays, 1)),
    )


@worksheet_function
def chord_matrix(
    name: Annotated[
        str,
        One(keyword("D", "u", "U", "v", "g", "h", "det", "roots")),
        '"D", "u", "U", "v", "g", "h", "det" or "roots". Case matters only between u and U.',
    ],
    lengths: Lengths,
    forces: Forces,
    inertias: Inertias,
    modulus: Moduli,
    supports: Supports = "equal",
    ends: Ends = "pinned",
    safety: Safety = 1.0,
) -> float | Table:
    """A matrix of Zimmermann's tableau, in his pure numbers, with named rows and columns.

    D is (5), u (6) and U (8). v (15) is taken at the required δ, where its determinant is zero.
    g and h (24) need a symmetric chord. "det" gives the value of D. "roots" gives the tableau's
    own roots δ′ beside the exact ones, in the columns tableau, exact, deviation.

    Example: =CHORD_MATRIX("U",680,{730,1055,1055,730},{51300,66800,66800,51300},2000)
    """
    if len(lengths) > _MOST_MATRIX_BAYS:
        raise InputError(f"found {len(lengths)} bays; the limit is {_MOST_MATRIX_BAYS}.", "lengths")
    chord = model(lengths, forces, inertias, modulus, supports, ends, safety)
    tableau = solvers.chord.tableau
    if name == "det":
        return tableau.determinant(chord)
    if name == "roots":
        exact = [root.delta / chord.unit_delta for root in solvers.chord.all_roots(chord)]
        pairs = zip(tableau.roots(chord, len(exact)), exact, strict=True)
        return table(["tableau", "exact", "deviation"], ((t, e, t / e - 1.0) for t, e in pairs))
    matrix = {
        "D": lambda: tableau.continuity(chord),
        "u": lambda: tableau.conjugate(chord),
        "U": lambda: tableau.moments(chord),
        "v": lambda: tableau.conditions(chord, solvers.chord.required_delta(chord)),
        "g": lambda: tableau.folded(chord, 1),
        "h": lambda: tableau.folded(chord, -1),
    }[name]()
    if not matrix.rows:
        raise NoSolution(f"{name} is empty for a chord of a single bay.")
    rows = zip(matrix.rows, matrix.entries.tolist(), strict=True)
    return table([name, *matrix.columns], ((label, *entries) for label, entries in rows))


@worksheet_function
def chord_s(alpha: Alphas) -> float | Table:
    """Zimmermann's (s) = α/sin α − 1.

    A range gives a range of the same shape, in which blanks stay empty.

    Example: =CHORD_S({1.815,1.912})
    """
    return _each_alpha(alpha, 0)


@worksheet_function
def chord_t(alpha: Alphas) -> float | Table:
    """Zimmermann's (t) = 1 − α/tan α.

    A range gives a range of the same shape, in which blanks stay empty.

    Example: =CHORD_T({1.815,1.912})
    """
    return _each_alpha(alpha, 1)


@worksheet_function
def chord_st(
    first_angle: Annotated[float, One(NOT_NEGATIVE), "The first α, in degrees."] = 90.0,
    angle_step: Annotated[float, One(POSITIVE), "The step from row to row, in degrees."] = 1.0,
) -> Table:
    """The table of (s) and (t) in the three-column layout of Zimmermann's section VIII.

    Columns: degrees, alpha, s and t, three times over, with the endings _1, _2 and _3. Each group
    has 31 rows and starts with the last angle of the one before. Poles are "∞".

    Example: =CHORD_ST(90,1)
    """
    rows = []
    for row in range(31):
        angles = [first_angle + (row + 30 * group) * angle_step for group in range(3)]
        rows.append([x for a in angles for x in (a, math.radians(a), *_s_and_t(math.radians(a)))])
    names = [f"{name}_{group}" for group in "123" for name in ("degrees", "alpha", "s", "t")]
    return table(names, rows)


@worksheet_function
def chord_ritz(
    lengths: Lengths,
    forces: Forces,
    inertias: Inertias,
    modulus: Moduli,
    deltas: Deltas,
    terms: Annotated[int, One(whole_number(1, 200)), "Number of terms of the series."] = 10,
) -> Table:
    """Bleich's factor μ on the frames' stiffnesses at which the chord buckles, term by term.

    Columns: terms, lambda, mu, deviation, side; the last row is the exact μ. The frames suffice if
    that is at most 1. The ends are pinned. lambda is the eigenvalue of the auxiliary problem that
    the term brings in. mu is 0 while the terms so far need no frames. The series approaches from
    the unsafe side, and needs more terms than the buckled chord has half waves.

    Example: =CHORD_RITZ(680,{730,1055,1055,730},{51300,66800,66800,51300},2000,{0,1,1,1,0})
    """
    series = solvers.chord.bleich_series(model(lengths, forces, inertias, modulus, deltas), terms)
    rows = [
        (count, eigenvalue, mu, *deviation(mu, series.exact, TOO_SMALL))
        for count, (eigenvalue, mu) in enumerate(
            zip(series.eigenvalues, series.factors, strict=True), 1
        )
    ]
    return table(
        ["terms", "lambda", "mu", "deviation", "side"],
        [*rows, ("exact", None, series.exact, 0, None)],
    )


def _s_and_t(alpha: float) -> tuple[float, float]:
    q = alpha * alpha
    if at_pole(q):
        return math.inf, math.inf
    far, near = flexibilities(q)
    return q * far, q * near


def _each_alpha(alphas: Grid, which: int) -> float | Table:
    def value(cell: object, index: int | None) -> float:
        alpha = NOT_NEGATIVE.number(cell, "alpha", index)
        result = _s_and_t(alpha)[which]
        if result == math.inf:
            raise NoSolution(f"(s) and (t) are infinite at α = {alpha:.10g}, a multiple of π.")
        return result

    width = len(alphas[0])
    if len(alphas) == width == 1:
        return value(alphas[0][0], None)
    return [
        ["" if is_blank(cell) else value(cell, r * width + c) for c, cell in enumerate(row)]
        for r, row in enumerate(alphas)
    ]
