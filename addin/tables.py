"""Input tables: a header row, and below it a row for each item. Columns are found by name."""

import difflib
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from addin.arguments import Grid
from addin.cells import NAME, Rule, as_text, describe, is_blank
from solvers.errors import InputError, RowError, named

MOST_ROWS = 200_000

Name = float | str

_NUMBERS = {float, int}
_NUMBERS_OR_NONE = {*_NUMBERS, type(None)}
_WHOLE = re.compile(r"(0|-?[1-9][0-9]{0,14})(\.0+)?|-?(0|[1-9][0-9]*)\.[0-9]*[1-9]")


@dataclass(frozen=True)
class Heading:
    """A column. One that is `required` has an entry in every row; else `default` fills blanks.

    `others` are names that people give it, which must not make it an ignored column.
    """

    name: str
    rule: Rule
    required: bool = False
    default: object = None
    others: str = ""


def name_key(name: Name) -> Name:
    """Return what identifies a name. The node 1 may be written 1, 1.0 or "1"."""
    return float(name) if isinstance(name, str) and _WHOLE.fullmatch(name) else name


class InputRows:
    """A table's checked columns, without its blank rows."""

    def __init__(self, grid: Grid, table: str, headings: Sequence[Heading]) -> None:
        self.table = table
        top = next(n for n, row in enumerate(grid) if not all(map(is_blank, row)))
        places = _places(grid[top], table, headings)
        body = grid[top + 1 :]
        while body and body[-1].count(None) == len(body[-1]):
            body.pop()
        cells: list[Sequence[object]] = [*zip(*body, strict=True)] or [()] * len(grid[top])
        self._entries: Sequence[int] = range(top, top + len(body))
        for place, column in enumerate(cells):
            if is_blank(grid[top][place]) and not all(map(is_blank, column)):
                raise InputError(
                    f"column {place + 1} has entries but no name. Name it in the header row: "
                    '"note" will do for one that is not to be read.',
                    table,
                )
        columns = {name: cells[place] for name, place in places.items()}
        leading = next(columns[heading.name] for heading in headings if heading.required)
        if _has_blanks(leading):
            filled = [
                row
                for row, first in enumerate(leading)
                if not is_blank(first) or not all(is_blank(c[row]) for c in columns.values())
            ]
            columns = {name: [column[row] for row in filled] for name, column in columns.items()}
            self._entries = [top + row for row in filled]
        if len(self) > MOST_ROWS:
            raise InputError(f"found {len(self)} rows; the limit is {MOST_ROWS}.", table)
        self._defaults = {heading.name: heading.default for heading in headings}
        self._missing: dict[str, list[Any]] = {}
        self._columns = {
            h.name: self._read(h, columns[h.name]) for h in headings if h.name in places
        }

    def __len__(self) -> int:
        return len(self._entries)

    def __getitem__(self, column: str) -> list[Any]:
        """Return a column's values."""
        if column not in self._columns and column not in self._missing:
            self._missing[column] = [self._defaults[column]] * len(self)
        return self._columns[column] if column in self._columns else self._missing[column]

    def numbers(self, column: str) -> Any:
        """Return a column's values, or the one value of a column that is missing."""
        return self._columns.get(column, self._defaults[column])

    def error(self, problem: str, row: int, column: str = "") -> RowError:
        """Return the error for a row, which is counted without the blank ones."""
        return RowError(problem, self.table, self._entries[row], column)

    def place(self, row: int) -> str:
        """Name a row for a message."""
        return f"{self.table}, row {self._entries[row] + 2}"

    def index(self, column: str) -> dict[Name, int]:
        """Return the row of each name in a column, in which none may stand twice."""
        keys = _keys(self[column])
        rows = dict(zip(keys, range(len(keys)), strict=True))
        if len(rows) < len(keys):
            first = next(row for row, key in enumerate(keys) if rows[key] != row)
            raise self.error(
                f"the name {named(keys[first])} is a duplicate of that in row "
                f"{self._entries[first] + 2}. Give each {column} a name of its own.",
                keys.index(keys[first], first + 1),
                column,
            )
        return rows

    def references(self, column: str, rows: Mapping[Name, int], kind: str) -> list[int]:
        """Return the rows of another table that a column names, and −1 for a blank."""
        known: dict[Any, int] = {None: -1, **rows}
        found = list(map(known.get, self[column]))
        if None in found:
            found = list(map(known.get, _keys(self[column])))
        if None in found:
            row = found.index(None)
            raise self.error(unknown(self[column][row], list(rows), kind), row, column)
        return found  # type: ignore[return-value]

    def _read(self, heading: Heading, cells: Sequence[object]) -> list[Any]:
        kinds, rule = set(map(type, cells)), heading.rule
        has_gaps = type(None) in kinds and not heading.required
        if rule.bounds and not rule.whole and kinds <= (_NUMBERS_OR_NONE if has_gaps else _NUMBERS):
            column: list[Any] = list(cells)
            given = [cell for cell in column if cell is not None] if has_gaps else column
            low, high = rule.bounds
            if given and low <= min(given) and max(given) <= high and not math.isnan(sum(given)):
                if has_gaps:
                    return [heading.default if cell is None else float(cell) for cell in column]
                return list(map(float, column)) if int in kinds else column

        def read(cell: object) -> object:
            is_left_out = not heading.required and is_blank(cell)
            return heading.default if is_left_out else rule.read(cell, self.table)

        if kinds <= {
            *_NUMBERS_OR_NONE,
            str,
        }:  # Then equal cells mean the same, and each is read once.
            try:
                return list(map({cell: read(cell) for cell in set(cells)}.__getitem__, cells))
            except InputError:
                pass
        values = []
        for row, cell in enumerate(cells):
            try:
                values.append(read(cell))
            except InputError as error:
                raise self.error(error.problem, row, heading.name) from None
        return values


@contextmanager
def rows_of(*tables: InputRows) -> Iterator[None]:
    """Have the errors of a model name the rows of its tables, with the blank ones counted."""
    try:
        yield
    except RowError as error:
        table = next(table for table in tables if table.table == error.argument)
        raise table.error(error.problem, error.index or 0, error.column) from None


def unknown(name: object, known: Sequence[Name], kind: str) -> str:
    """Say that there is no such node, member or case."""
    texts = {as_text(other).casefold(): other for other in known[:5000]}
    close = difflib.get_close_matches(as_text(name).casefold()[:50], texts, n=1, cutoff=0.7)
    some = ", ".join(map(named, known[:4])) + ", …" * (len(known) > 4)
    remedy = f"Did you mean {named(texts[close[0]])}?" if close else f"There are: {some or 'none'}."
    return f"there is no {kind} {named(name)}. {remedy}"


def name_heading(name: str, required: bool = False, others: str = "") -> Heading:
    """Return the heading of a column of names."""
    return Heading(name, NAME, required, None, others)


def _keys(names: list[Any]) -> list[Any]:
    return list(map(name_key, names)) if str in set(map(type, names)) else names


def _has_blanks(cells: Sequence[object]) -> bool:
    return not set(map(type, cells)) <= _NUMBERS and any(map(is_blank, cells))


def _plain(header: str) -> str:
    """Strip a header of a unit and of its punctuation."""
    return re.sub(r"[\W_]", "", re.split(r"(?<=\w)\s*[\[(/]| in ", header.casefold())[0])


def _places(header: Sequence[object], table: str, headings: Sequence[Heading]) -> dict[str, int]:
    exact = {heading.name.casefold(): heading.name for heading in headings}
    similar = {_plain(name): h.name for h in headings for name in (*h.others.split(), h.name)}
    places: dict[str, int] = {}
    strangers = []
    for place, cell in enumerate(header):
        name = exact.get(cell.strip().casefold()) if isinstance(cell, str) else None
        if name in places:
            raise InputError(f'the header row has "{name}" twice. Remove or rename one.', table)
        if name:
            places[name] = place
        elif not is_blank(cell):
            strangers.append(cell)
    for cell in strangers if places else ():
        if not isinstance(cell, str):
            raise InputError(f"found {describe(cell)} in the header row; expected a name.", table)
        plain = _plain(cell)[:50]
        close = difflib.get_close_matches(plain, similar, n=1, cutoff=0.8)
        close += [key for key in similar if sorted(key) == sorted(plain)]
        # A known name with a suffix, as in A_m2, unless that column is there as well.
        stem = re.split(r"[\W_]", cell.strip().casefold())[0]
        if stem in similar and (similar[stem] not in places or stem == "value"):
            close.append(stem)
        # "note" is one letter from "node".
        if close and (plain not in ("note", "notes") or similar[close[0]] != "node"):
            raise InputError(
                f'found the header {describe(cell)}; did you mean "{similar[close[0]]}"? '
                'Write it so, or call the column "note" if it is not to be read.',
                table,
            )
    if missing := [h.name for h in headings if h.required and h.name not in places]:
        needed = ", ".join(heading.name for heading in headings if heading.required)
        raise InputError(
            f'the column "{missing[0]}" is missing. The range must start with a header row '
            f"that has at least: {needed}.",
            table,
        )
    return places
