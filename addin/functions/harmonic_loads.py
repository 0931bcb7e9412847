"""Thoms's numbers Z and his sixteen load cases."""

import math
from typing import Annotated

from addin.arguments import Cells, Grid, One
from addin.cells import NOT_NEGATIVE, NUMBER, POSITIVE, Result, Rule, Table, table, whole_number
from addin.functions.frame_arguments import Geometry, MemberTable, NodeTable
from addin.functions.storey_tables import LOAD_HEADER
from addin.registry import worksheet_function
from addin.tables import MOST_ROWS, Heading, InputRows, name_heading
from solvers.errors import InputError, NoSolution
from solvers.limits import check_size
from solvers.thoms import LAST_BEAM_CASE, LoadCase, z_number

PARTS = whole_number(1, 100)
LOAD = Rule('a whole number from 1 to 16, or "wind"', (1, 16), whole=True, words={"wind": "wind"})
ITEMS = (
    name_heading("member", required=True),
    Heading("load", LOAD, required=True, others="number"),
    Heading("value", NUMBER, required=True),
    Heading("x", NOT_NEGATIVE, others="y"),
    Heading("a", NOT_NEGATIVE),
    Heading("r", PARTS),
    name_heading("case"),
)
_INDEX, _MOST_NUMBERS = whole_number(0, 1000), 10_000


@worksheet_function
def harmonic_z(
    a: Annotated[Grid, Cells(), "The middle coefficient of M(n−1) + a·M(n) + M(n+1), or several."],
    n: Annotated[Grid, Cells(), "The number's index, or several."],
) -> Result:
    """Thoms's number Z(n) for equal three-term equations: Z(n+1) = a·Z(n) − Z(n−1), Z(1) = 1.

    Z(2) is a. The conjugate matrix of N such equations has the entries ±Z(i)·Z(N + 1 − k)/Z(N + 1)
    for i ≤ k. A row of a with a column of n gives his table.

    Example: =HARMONIC_Z({3,4,5},{2;3;4})
    """
    height, width = max(len(a), len(n)), max(len(a[0]), len(n[0]))
    for grid in (a, n):
        if len(grid) not in (1, height) or len(grid[0]) not in (1, width):
            raise InputError("a and n differ in size; expected one shape, or a row and a column.")
    if height * width > _MOST_NUMBERS:
        raise InputError(f"a and n make {height * width} numbers; the limit is {_MOST_NUMBERS}.")

    def entry(grid: Grid, rule: Rule, name: str, row: int, column: int) -> float:
        row, column = row % len(grid), column % len(grid[0])
        index = row * len(grid[0]) + column if len(grid) * len(grid[0]) > 1 else None
        return rule.number(grid[row][column], name, index)

    def number(*place: int) -> float:
        z = z_number(entry(a, NUMBER, "a", *place), int(entry(n, _INDEX, "n", *place)))
        if not math.isfinite(z):
            raise NoSolution("Z is larger than any number that a cell can hold. Lower n.")
        return z

    rows: Table = [[number(row, column) for column in range(width)] for row in range(height)]
    return rows if height * width > 1 else rows[0][0]


@worksheet_function
def harmonic_load(
    number: Annotated[int, One(whole_number(1, 16)), "The case of Thoms's Tafel 2 or 3."],
    length: Annotated[float, One(POSITIVE), "The span l of the beam, or the height h of the post."],
    value: Annotated[float, One(NUMBER), "The force, the moment, or the largest load per length."],
    x: Annotated[
        float | None, One(NOT_NEGATIVE), "Distance from the beam's left end or the post's foot."
    ] = None,
    a: Annotated[float | None, One(NOT_NEGATIVE), "The length a of the cases 6 to 10."] = None,
    r: Annotated[int | None, One(PARTS), "The number of equal parts in the cases 2 and 3."] = None,
    bays: Annotated[int, One(whole_number(1, 500)), "The number n of bays, for c3."] = 1,
) -> Table:
    """Thoms's load constants c1 to c6 for one of his sixteen load cases.

    On a beam, downwards: 1 a force at x; 2 equal forces where r parts meet; 3 at their middles;
    4 a clockwise moment at x; 5 uniform; 6 uniform over x ± a; 7 triangles of length a at both
    ends; 8 a central triangle of half base a; 9 a triangle falling from the left end over a; 10 one
    rising from a to the right end. On a post, to the right: 11 a force at x; 12 a clockwise moment;
    13 a triangle falling from the foot to x; 14 one rising from x to the head; 15 uniform below x;
    16 uniform above x.

    Columns: c1 to c6, c1c2 and c3c4c5. Those of the other kind of member are empty. For a moment
    at the middle c2 or c5 is empty too, being infinite; the products still hold.

    Example: =HARMONIC_LOAD(6,8,10,3,1)
    """
    case, header = LoadCase(number, length, x, a, r), [f"c{n}" for n in range(1, 7)]
    if number <= LAST_BEAM_CASE:
        c1, c1c2 = case.beam_constants()
        row = [value * c1, c1c2 / c1 if c1 else None, None, None, None, None, value * c1c2, None]
    else:
        doubled, c4, c4c5, c6 = case.post_constants()
        c3 = value * doubled / (2 * bays)
        row = [None, None, c3, c4, c4c5 / c4 if c4 else None, c6, None, c3 * c4c5]
    return table([*header, "c1c2", "c3c4c5"], [row])


@worksheet_function
def harmonic_loads(
    nodes: NodeTable,
    members: MemberTable,
    items: Annotated[
        Grid,
        Cells(),
        'Table with the header member, load (1 to 16, or "wind") and value; x, a and r as the '
        "cases need them, and optionally case.",
    ],
) -> Table:
    """The table of loads for the frame functions, from a list of Thoms's sixteen load cases.

    HARMONIC_LOAD describes the cases. 1 to 10 are for level members, and 11 to 16 for upright
    ones, whichever way they are drawn. "wind" is a force to the right at the head of a post.

    Example: =HARMONIC_LOADS(STOREY_NODES(4,6),STOREY_MEMBERS(4,6,2e-4,3e-4,2e8),
        {"member","load","value","a";"A1-B1",8,20,2;"A0-A1","wind",10,""})
    """
    geometry, listed = Geometry(nodes, members), InputRows(items, "items", ITEMS)
    rows: list[tuple[float | str | None, ...]] = []
    for row, member in enumerate(listed.references("member", geometry.member_rows, "member")):
        number, value, x, a, r = (listed[name][row] for name in ("load", "value", "x", "a", "r"))
        length, is_post = float(geometry.frame.length[member]), number == "wind" or number > 10
        along = float(geometry.frame.direction[member, int(is_post)])
        if abs(along) < 1.0 - 1e-12 or geometry.frame.members.rise[member]:
            wanted = "an upright post" if is_post else "a level beam"
            problem = f"found {number}, which is for {wanted}, and this member is none."
            raise listed.error(f"{problem} 1 to 10 are for beams, the rest for posts.", row, "load")
        if number == "wind" and (x, a, r) != (None,) * 3:
            raise listed.error("the wind acts at the post's head. Clear x, a and r.", row, "load")
        try:
            case = (
                LoadCase(11, length, length)
                if number == "wind"
                else LoadCase(number, length, x, a, r)
            )
        except InputError as error:
            raise listed.error(error.problem, row, error.argument or "") from None
        for kind, start, stop, *shares in case.parts():
            way = "r" if kind == "moment" else "x" if is_post else "y"
            values: list[float | None] = [value * s * (1.0 if way == "x" else -1.0) for s in shares]
            extent = [start, stop]
            if along < 0.0:
                extent = [length - start, None] if stop is None else [length - stop, length - start]
                values.reverse()
            where = listed["case"][row], None, listed["member"][row]
            rows.append(
                (*where, kind, way, values[0], None if stop is None else values[1], *extent)
            )
        check_size(len(rows), MOST_ROWS, f"loads in its first {row + 1:,} rows", "items")
    return table((*LOAD_HEADER, "value_end", "from", "to"), rows)
