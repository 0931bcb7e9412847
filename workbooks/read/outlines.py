"""Which outline each point of a plain table belongs to."""

from dataclasses import replace
from itertools import accumulate, groupby, pairwise
from typing import Any, cast

from addin import InputError, call
from addin.cells import Table
from workbooks.layout import Field, InputTable
from workbooks.read.entries import Cell, Filled

_NAMES = "points_outline"


def named(
    table: InputTable, columns: dict[Field, list[Cell]], rows: list[int]
) -> dict[Field, list[Cell]]:
    """Add the outlines' names. One holds until the next. Without any, gaps part the outlines."""
    field, x = table.fields[:2]
    if field not in columns:
        numbers = accumulate((row > above + 1 for above, row in pairwise(rows)), initial=1)
        pairs = zip(numbers, columns[x], strict=False)
        return columns | {field: [Cell(field, number, cell.address) for number, cell in pairs]}
    cells = accumulate(columns[field], _filled_down)
    return columns | {field: list(cells)}


def _filled_down(above: Cell, cell: Cell) -> Cell:
    return cell._replace(value=above.value) if cell.value is None else cell


def settled(filled: Filled) -> Filled:
    """Decide whether the empty rows of a table without names part outlines, or mean nothing."""
    entries = cast(dict[str, list[Any]], filled.entries)
    names, points = (
        entries[_NAMES],
        list(zip(entries["points_x"], entries["points_y"], strict=True)),
    )
    if names[-1] == 1:
        return filled
    address = filled.cells[_NAMES][names.index(2)]
    whole = [1] * len(names)
    apart, joined = (_kinds(given, points) for given in (names, whole))
    ends = [
        [point for _, point in own]
        for _, own in groupby(zip(names, points, strict=True), lambda p: p[0])
    ]
    is_meant = set(apart) - {"solid"} or all(own[0] == own[-1] for own in ends)
    if not joined or (apart and is_meant):
        return filled
    if apart:
        raise InputError(
            f"{address}: the empty row above is ambiguous: the points make a section both as one "
            'outline and as several. Remove it, or add a column "outline" with their names.'
        )
    note = f"{address}: all points are taken as one outline, as the empty rows part no valid ones."
    return replace(filled, entries=filled.entries | {_NAMES: whole}, notes=[*filled.notes, note])


def _kinds(names: list[int], points: list[tuple[float, float]]) -> list[object]:
    """Return whether each outline is solid or a hole, or nothing if they make no section."""
    rows = [[name, *point] for name, point in zip(names, points, strict=True)]
    try:
        parts = cast(Table, call("SECTION_PARTS", [["outline", "x", "y"], *rows]))
    except ValueError:
        return []
    return [row[1] for row in parts[1:-1]]
