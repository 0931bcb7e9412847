"""Chords that yield before they buckle elastically."""

from typing import Annotated

import solvers
from addin.arguments import Each, One
from addin.cells import POSITIVE, Table, keyword, table
from addin.functions.chord_arguments import (
    Deltas,
    Ends,
    Floats,
    Forces,
    Inertias,
    Lengths,
    Moduli,
    model,
)
from addin.functions.law import Law, modulus_table
from addin.registry import worksheet_function
from solvers.steel import IMPERFECTION

CURVE = keyword(*IMPERFECTION)

Areas = Annotated[Floats, Each(POSITIVE, "bay"), "Area A of each bay's section."]
Strengths = Annotated[Floats, Each(POSITIVE, "bay"), "Yield strength fy: one, or one per bay."]


@worksheet_function
def chord_inelastic(
    lengths: Lengths,
    forces: Forces,
    inertias: Inertias,
    modulus: Moduli,
    deltas: Deltas,
    areas: Areas,
    yield_strength: Strengths,
    law: Law = None,
    ends: Ends = "pinned",
) -> float:
    """Critical factor on the forces, with each bay's modulus reduced to suit its stress.

    Tension reduces the modulus as compression does, and the result is at most the factor at which
    the first bay yields. A table of T is interpolated linearly, holds its first value at lower
    stresses, and must reach the stress at buckling. The chord is taken as perfectly straight.

    Example: =CHORD_INELASTIC(300,{500,700,700,500},2186,21000,0.09,58.9,35.5)
    """
    chord = model(lengths, forces, inertias, modulus, deltas, ends)
    return solvers.chord.inelastic_factor(chord, modulus, areas, yield_strength, modulus_table(law))


@worksheet_function
def chord_check(
    lengths: Lengths,
    forces: Forces,
    inertias: Inertias,
    modulus: Moduli,
    deltas: Deltas,
    areas: Areas,
    yield_strength: Strengths,
    curve: Annotated[str, One(CURVE), 'Buckling curve: "a0", "a", "b", "c" or "d".'] = "c",
    gamma_m1: Annotated[
        float, One(POSITIVE), "Partial factor γM1. EN 1993-2 recommends 1.1 for bridges."
    ] = 1.0,
    ends: Ends = "pinned",
) -> Table:
    """Check each bay for lateral buckling by the curves of EN 1993-1-1. Give design forces.

    Columns: bay, N_cr, buckling_length, K, slenderness, chi, resistance, utilisation. N_cr is the
    bay's force when the whole chord buckles. A bay in tension or without force gets only the
    resistance A·fy/γM1 and its utilisation.

    Example: =CHORD_CHECK(300,{675,945,945,675},2186,21000,0.09,58.9,35.5,"a",1.1)
    """
    chord = model(lengths, forces, inertias, modulus, deltas, ends)
    checks = solvers.chord.buckling_check(chord, areas, yield_strength, curve, gamma_m1)
    return table(
        ["bay", "N_cr", "buckling_length", "K", "slenderness", "chi", "resistance", "utilisation"],
        ((bay, *check) for bay, check in enumerate(checks, 1)),
    )
