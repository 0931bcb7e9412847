"""Chords that yield before they buckle elastically."""

from typing import Annotated

import solvers
from addin.arguments import Cells, Each, Grid, One
from addin.cells import NOT_NEGATIVE, POSITIVE, Table, describe, is_blank, keyword, table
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
from addin.registry import worksheet_function
from solvers.errors import InputError
from solvers.steel import IMPERFECTION, ModulusTable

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
    law: Annotated[
        Grid | None,
        Cells(),
        'A table with the columns "sigma" and "T", or those two without a header. '
        "Blank: T/E = 4·(σ/fy)·(1 − σ/fy) above fy/2.",
    ] = None,
    ends: Ends = "pinned",
) -> float:
    """Critical factor on the forces, with each bay's modulus reduced to suit its stress.

    Tension reduces the modulus as compression does, and the result is at most the factor at which
    the first bay yields. A table of T is interpolated linearly, holds its first value at lower
    stresses, and must reach the stress at buckling. The chord is taken as perfectly straight.

    Example: =CHORD_INELASTIC(300,{500,700,700,500},2186,21000,0.09,58.9,35.5)
    """
    chord = model(lengths, forces, inertias, modulus, deltas, ends)
    reduced = None if law is None else _modulus_table(law)
    return solvers.chord.inelastic_factor(chord, modulus, areas, yield_strength, reduced)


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


def _modulus_table(cells: Grid) -> ModulusTable:
    rows = [(index, row) for index, row in enumerate(cells) if not all(map(is_blank, row))]
    header = [str(cell).strip().casefold().replace("σ", "sigma") for cell in rows[0][1]]
    if "sigma" in header or "t" in header:
        if header.count("sigma") != 1 or header.count("t") != 1:
            found = ", ".join(describe(cell) for cell in rows[0][1][:4])
            raise InputError(f'found the headers {found}; expected "sigma" and "T".', "law")
        columns, rows = [header.index("sigma"), header.index("t")], rows[1:]
    elif len(header) == 2:
        columns = [0, 1]
    else:
        found = describe(rows[0][1][0]) if len(header) == 1 else f"{len(header)} columns"
        raise InputError(f'found {found}; expected a blank, or the columns "sigma" and "T".', "law")
    stresses, moduli = (
        tuple(NOT_NEGATIVE.number(row[column], "law", index) for index, row in rows)
        for column in columns
    )
    return ModulusTable(stresses, moduli)
