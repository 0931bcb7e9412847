"""The argument that gives the reduced modulus T against the stress."""

from typing import Annotated

from addin.arguments import Cells, Grid
from addin.cells import NOT_NEGATIVE, describe, is_blank
from solvers.errors import InputError
from solvers.steel import ModulusTable

Law = Annotated[
    Grid | None,
    Cells(),
    'A table with the columns "sigma" and "T", or those two without a header. '
    "Blank: T/E = 4·(σ/fy)·(1 − σ/fy) above fy/2.",
]


def modulus_table(cells: Grid | None) -> ModulusTable | None:
    """Return the user's table, if there is one."""
    if cells is None:
        return None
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
