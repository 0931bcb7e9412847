"""Functions for any family: explanations, the version, and fitting tables into a sheet."""

from typing import Annotated

from addin.arguments import Cells, Grid, One
from addin.cells import NAME, NUMBER, POSITIVE, TEXT, Table, is_blank, whole_number
from addin.registry import call, worksheet_function
from addin.version import __version__
from solvers.errors import InputError, NoSolution
from solvers.limits import check_size

Argument = Annotated[Grid | None, Cells(), "The function's next argument."]
Source = Annotated[Grid, Cells(), "A result table with its header row."]
Names = Annotated[
    str, One(TEXT), "Names of the columns wanted, separated by commas. No name: an empty column."
]
Having = Annotated[str, One(TEXT), "Name of a column; rows that are empty in it are left out."]

_SIZE = whole_number(1, 100_000)
_CUT = "… more"


@worksheet_function
def zt_explain(
    function_name: Annotated[str, One(TEXT), "Name of the function, in quotes."],
    arg1: Argument = None,
    arg2: Argument = None,
    arg3: Argument = None,
    arg4: Argument = None,
    arg5: Argument = None,
    arg6: Argument = None,
    arg7: Argument = None,
    arg8: Argument = None,
    arg9: Argument = None,
    arg10: Argument = None,
    arg11: Argument = None,
    arg12: Argument = None,
) -> str:
    """Why a call gives #VALUE! or #NUM!, or "ok" if it does not.

    Give the function's name, then its arguments as in the call. The message names the argument,
    the entry in it, what was found and what is expected.

    Example: =ZT_EXPLAIN("CHORD_DELTA",680,{730,1055},{51300,-66800},2000)
    """
    given = (arg1, arg2, arg3, arg4, arg5, arg6, arg7, arg8, arg9, arg10, arg11, arg12)
    try:
        call(function_name, *given)
    except (InputError, NoSolution) as error:
        return str(error)
    return "ok"


@worksheet_function
def zt_version() -> str:
    """The version of Zahlentafel that is calculating.

    Example: =ZT_VERSION()
    """
    return __version__


@worksheet_function
def zt_scale(
    values: Annotated[Grid, Cells(), "A number or a range."],
    factor: Annotated[float, One(POSITIVE), "The factor."],
) -> Table:
    """Multiply a range by a factor. Blanks stay empty, where the * operator would make them 0.

    Example: =ZT_SCALE({146,211,211,146},5)
    """
    width = len(values[0])
    return [
        [
            "" if is_blank(cell) else factor * NUMBER.number(cell, "values", r * width + c)
            for c, cell in enumerate(row)
        ]
        for r, row in enumerate(values)
    ]


@worksheet_function
def zt_columns(
    source: Source,
    names: Names,
    height: Annotated[
        int | None, One(_SIZE), "Number of rows. Blank: as many as there are."
    ] = None,
    having: Having = "",
) -> Table:
    """Chosen columns of a result table, without the header, padded to fill a fixed range.

    If the table has more rows than the range, the last row reads "… more".

    Example: =ZT_COLUMNS(CHORD_ROOTS(680,{730,1055,730},66800,2000),"delta,symmetry",5)
    """
    rows = _chosen(source, names, having)
    return _fitted(rows, height or len(rows), len(rows[0]))


@worksheet_function
def zt_fit(
    source: Source,
    height: Annotated[int, One(_SIZE), "Number of rows, the header included."],
    breadth: Annotated[int, One(whole_number(1, 100)), "Number of columns."],
) -> Table:
    """A whole result table, padded to fill a fixed range, so that no #N/A shows around it.

    If the table is larger than the range, the last row or column reads "… more".

    Example: =ZT_FIT(CHORD_MATRIX("D",680,{730,1055,730},66800,2000),4,4)
    """
    return _fitted(_values(source), height, breadth)


@worksheet_function
def zt_series(
    source: Source,
    names: Names,
    height: Annotated[int, One(_SIZE), "Number of rows."],
    having: Having = "",
) -> Table:
    """Chosen columns of a result table as the points of a chart, in exactly the rows given.

    Rows are repeated or left out evenly, as a chart would draw empty texts as zeros.

    Example: =ZT_SERIES(CHORD_SHAPE(680,{146,211,146},66800,2000,0.42),"x,y",7)
    """
    rows = _chosen(source, names, having)
    return [rows[round(row * (len(rows) - 1) / max(height - 1, 1))] for row in range(height)]


@worksheet_function
def zt_with(
    source: Annotated[Grid, Cells(), "A table with its header row."],
    name: Annotated[str, One(TEXT), "Name of the column to add, or to replace."],
    value: Annotated[
        float | str, One(NAME), "Its entry in every row. Blank: the column is empty."
    ] = "",
) -> Table:
    """A table with one more column, which has the same entry in every row.

    Example: =ZT_WITH(STOREY_MEMBERS(4,6,2e-4,3e-4,2e8),"alpha_t",1.2e-5)
    """
    header, *rows = _values(source)
    kept = [n for n, other in enumerate(header) if str(other).casefold() != name.casefold()]
    return [
        [*(header[n] for n in kept), name],
        *([*(row[n] for n in kept), value if set(row) != {""} else ""] for row in rows),
    ]


def _values(source: Grid) -> Table:
    def value(cell: object) -> float | str:
        if isinstance(cell, str | None):
            return "" if is_blank(cell) else str(TEXT.read(cell, "source"))
        return cell if isinstance(cell, float) else NUMBER.number(cell, "source")

    return [[value(cell) for cell in row] for row in source]


def _chosen(source: Grid, names: str, having: str) -> Table:
    header, *rows = _values(source)
    known = [str(name).casefold() for name in header]

    def place(name: str, argument: str) -> int:
        if name.strip().casefold() not in known:
            listed = ", ".join(map(str, header))[:150]
            raise InputError(f'found "{name.strip()[:24]}"; the columns are {listed}.', argument)
        return known.index(name.strip().casefold())

    check_size(names.count(",") + 1, 100, "names", "names")
    columns = [place(name, "names") if name.strip() else None for name in names.split(",")]
    if having:
        needed = place(having, "having")
        rows = [row for row in rows if row[needed] != ""]
    if not rows:
        raise NoSolution("The table has no rows.")
    return [["" if column is None else row[column] for column in columns] for row in rows]


def _fitted(rows: Table, height: int, breadth: int) -> Table:
    if len(rows[0]) > breadth:
        rows = [[*row[: breadth - 1], _CUT] for row in rows]
    if len(rows) > height:
        rows = [*rows[: height - 1], [_CUT]]
    rows += [[]] * (height - len(rows))
    return [[*row, *[""] * (breadth - len(row))] for row in rows]
