"""Read a section's points: two bare columns, or a table that names each point's outline."""

import math
import re
from collections.abc import Callable, Sequence
from itertools import chain, groupby
from typing import TYPE_CHECKING, Annotated, Any

import solvers
from addin.arguments import MOST_ROWS, Cells, Grid, One
from addin.cells import NUMBER, Rule, describe, is_blank, keyword, whole_number
from addin.tables import Heading, InputRows, name_heading, name_key
from solvers.cache import key_of, remembered
from solvers.errors import InputError, named
from solvers.limits import check_size

if TYPE_CHECKING:
    from solvers.section import Section

POWER, POLAR_ORDER = whole_number(0, 100), whole_number(-1, 100)
ABOUT = keyword("origin", "centroid")
POINTS = (
    name_heading("outline", required=True, others="part plate"),
    Heading("x", NUMBER, required=True),
    Heading("y", NUMBER, required=True),
)
MOST_OUTLINES = 1000
_UNIT = re.compile(r"[\[(] *([a-z]+) *[\])]")

Points = Annotated[
    Grid,
    Cells(),
    "Two columns, x and y, going round each outline. A blank row starts another, and one inside "
    "another is a hole. Or a table with the header outline, x, y.",
]
PowerOfX = Annotated[int, One(POWER, takes_bare_zero=True), "The power of x."]
PowerOfY = Annotated[int, One(POWER, takes_bare_zero=True), "The power of y."]
About = Annotated[str, One(ABOUT), 'Whether x and y count from the "origin" or the "centroid".']

#: An angle of 10 × 6 × 1.
EXAMPLE = "{0,0;6,0;6,1;1,1;1,10;0,10}"

#: From a problem and a point's number to the error that names its row.
_Locate = Callable[[str, int], InputError]
_Outlines = list[tuple[float | str, Sequence[Any]]]


def section_of(points: Grid) -> "tuple[Section, list[float | str]]":
    """Return the checked section, and its outlines' names or numbers."""
    if len(points) < 200:  # Then it is quicker made than kept.
        return _section(points)
    return remembered(
        key_of("section", points), lambda: _section(points), lambda _: 400 * len(points)
    )


def _section(points: Grid) -> "tuple[Section, list[float | str]]":
    first = next(row for row in points if not all(map(is_blank, row)))
    has_names = len(first) > 2 and any(isinstance(cell, str) and cell.strip() for cell in first)
    outlines, locate = _named(points) if has_names else _bare(points)
    if len(outlines) > MOST_OUTLINES:
        raise InputError(f"found {len(outlines)} outlines; the limit is {MOST_OUTLINES}.", "points")
    family = solvers.section
    given = [family.Outline(named(name) if has_names else str(name), own) for name, own in outlines]
    try:
        return family.assemble(given), [name for name, _ in outlines]
    except InputError as error:
        raise error if error.index is None else locate(error.problem, error.index) from None


def numbers_in(
    grid: Grid, argument: str, columns: str, rule: Rule = NUMBER
) -> tuple[Sequence[int], list[Sequence[Any]]]:
    """Return the filled rows of a block of numbers, and where each stands. It may have a header.

    `columns` has a letter for each column. A header must start each column with its letter, or
    with none of them.
    """
    if len(grid[0]) != len(columns):
        raise InputError(
            f"found {len(grid[0])} columns; expected {len(columns)}, side by side: "
            f"{', '.join(columns)}.",
            argument,
        )
    places = [place for place, row in enumerate(grid) if row.count(None) < len(row)]
    rows: list[Sequence[Any]] = [grid[place] for place in places]
    if len(rows) > 2 * MOST_ROWS:  # Without reading them all. Some may be blank texts.
        check_size(sum(not is_blank(row[0]) for row in rows) - 1, MOST_ROWS, "rows", argument)
    if not _are_plain(list(chain.from_iterable(rows)), rule):
        places = [place for place in places if not all(map(is_blank, grid[place]))]
        if _is_header(grid[places[0]], argument, columns):
            places = places[1:]
        rows = [_read(grid[n], f"{argument}, row {n + 1}", columns, rule) for n in places]
    if not 0 < len(rows) <= MOST_ROWS:
        raise InputError(f"found {len(rows)} rows of numbers; expected 1 to {MOST_ROWS}.", argument)
    return places, rows


def _are_plain(cells: list[Any], rule: Rule) -> bool:
    """Tell at once of many cells that they are numbers which need no reading."""
    if rule.whole or not set(map(type, cells)) <= {float, int}:
        return False
    return rule.admits(min(cells)) and rule.admits(max(cells)) and not math.isnan(sum(cells))


def _read(row: Sequence[object], place: str, columns: str, rule: Rule) -> list[object]:
    return [rule.read(cell, f"{place}, {name}") for name, cell in zip(columns, row, strict=True)]


def _is_header(row: Sequence[object], argument: str, columns: str) -> bool:
    starts = [cell.strip()[:1].casefold() if isinstance(cell, str) else "" for cell in row]
    if not all(start.isalpha() for start in starts):
        return False
    if columns[0] == "x" and "".join(starts) != columns:
        raise InputError(
            f"found the header {', '.join(map(describe, row))}; expected {', '.join(columns)} in "
            "that order. Leave the header out of the range if the columns are right.",
            argument,
        )
    if len({unit for cell in row for unit in _UNIT.findall(str(cell))}) > 1:
        raise InputError(
            f"found the header {', '.join(map(describe, row))}; expected one unit for all columns.",
            argument,
        )
    return True


def _bare(points: Grid) -> tuple[_Outlines, _Locate]:
    places, rows = numbers_in(points, "points", "xy")
    starts = [0]
    if places[-1] - places[0] >= len(places):
        starts += [n for n in range(1, len(places)) if places[n] > places[n - 1] + 1]
    stretches = enumerate(zip(starts, [*starts[1:], len(rows)], strict=True), 1)
    outlines: _Outlines = [(number, rows[start:end]) for number, (start, end) in stretches]
    return outlines, lambda problem, point: InputError(problem, f"points, row {places[point] + 1}")


def _named(points: Grid) -> tuple[_Outlines, _Locate]:
    given = InputRows(points, "points", POINTS)
    if not 0 < len(given) <= MOST_ROWS:
        raise InputError(f"found {len(given)} rows of points; expected 3 to {MOST_ROWS}.", "points")
    names, x, y = given["outline"], given["x"], given["y"]
    outlines: dict[float | str, list[tuple[float, float]]] = {}
    for name, group in groupby(range(len(given)), lambda row: name_key(names[row])):
        rows = list(group)
        if name in outlines:
            raise given.error(
                f"outline {named(name)} has ended further up. Keep its rows together, and give "
                "each outline a name of its own.",
                rows[0],
                "outline",
            )
        outlines[name] = [(x[row], y[row]) for row in rows]
    return list(outlines.items()), lambda problem, point: given.error(problem, point, "x")
