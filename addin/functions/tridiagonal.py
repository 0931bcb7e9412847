"""Three-term equations: their conjugate matrix and their ratios κ."""

from typing import TYPE_CHECKING, Annotated

import solvers
from addin.arguments import Cells, Grid
from addin.cells import NAME, NUMBER, Table, is_blank, table
from addin.registry import worksheet_function
from solvers.errors import InputError

if TYPE_CHECKING:
    from solvers.storey import Tridiagonal

Matrix = Annotated[
    Grid,
    Cells(),
    "A square matrix with entries on its diagonal and next to it; the rest may be blank. It may "
    "have names in its first row and column, with a word or a blank in the corner.",
]
_LARGEST = 2000


def labelled(corner: str, names: list[float | str], rows: list[list[float]]) -> Table:
    """Return a square matrix with its names in its first row and column."""
    named = ([name, *(entry + 0.0 for entry in row)] for name, row in zip(names, rows, strict=True))
    return [[corner, *names], *named]


@worksheet_function
def tridiag_inverse(matrix: Matrix) -> Table:
    """The conjugate matrix (Zahlenrechteck) of three-term equations, which is their inverse.

    It is calculated by continued fractions and the ratios κ. It has names only if the matrix has.

    Example: =TRIDIAG_INVERSE({15.971,-1.5,0;-1.5,19.447,-2;0,-2,27})
    """
    names, equations = _read(matrix)
    rows = (equations.conjugate() + 0.0).tolist()
    return labelled("β", names, rows) if names else rows


@worksheet_function
def tridiag_ratios(matrix: Matrix) -> Table:
    """The ratios κ of three-term equations, and the diagonal of their conjugate matrix.

    Columns: row, kappa_next, kappa_previous, beta. In row k, kappa_next is κ(k, k+1) =
    −X(k)/X(k+1), which holds above the loaded equations, and kappa_previous is κ(k, k−1) =
    −X(k)/X(k−1), which holds below them.

    Example: =TRIDIAG_RATIOS({15.971,-1.5,0;-1.5,19.447,-2;0,-2,27})
    """
    names, equations = _read(matrix)
    columns = (
        names or range(1, len(equations.diagonal) + 1),
        [*equations.forward, None],
        [None, *equations.backward],
        equations.main,
    )
    return table(("row", "kappa_next", "kappa_previous", "beta"), zip(*columns, strict=True))


def _read(matrix: Grid) -> tuple[list[float | str], "Tridiagonal"]:
    size, corner = len(matrix), matrix[0][0]
    if len(matrix[0]) != size or size > _LARGEST:
        raise InputError(
            f"found {size} rows by {len(matrix[0])} columns; expected a square of at most "
            f"{_LARGEST} rows.",
            "matrix",
        )
    is_word = isinstance(corner, str) and corner.strip()[:1].isalpha()
    skip = int(size > 1 and (is_word or (is_blank(corner) and isinstance(matrix[1][0], str))))
    names = [NAME.read(row[0], "matrix") for row in matrix[1:]] if skip else []
    bands: dict[int, list[float]] = {-1: [], 0: [], 1: []}
    for r, row in enumerate(matrix[skip:], skip):
        for c, cell in enumerate(row[skip:], skip):
            if c - r in bands or not ((cell == 0.0 and type(cell) is float) or is_blank(cell)):
                where = f"matrix, row {r + 1}, column {c + 1}"
                value = NUMBER.number(cell, where)
                if c - r in bands:
                    bands[c - r].append(value)
                elif value:
                    problem = f"found {value:.10g} off the three diagonals; expected 0 or a blank."
                    raise InputError(f"{problem} MINVERSE inverts any matrix.", where)
    return names, solvers.storey.Tridiagonal.of(*bands.values())  # type: ignore[return-value]
