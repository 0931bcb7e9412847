"""Where the labels of a template's first sheet stand, and the cells that belong to them."""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from addin import InputError
from addin.cells import describe, whole_number
from workbooks import title
from workbooks.layout import Book, InputTable
from workbooks.read.heads import key_of
from workbooks.read.sheet import Place, Sheet, is_figure
from workbooks.sheets import BOOKS

_NUMBERED = re.compile(r"\s*(?:tafel|figure)\s*\d+\.", re.IGNORECASE)
_KINDS = {key_of(kind): kind for kind in BOOKS}


class Extent(NamedTuple):
    top: int
    last_line: int
    end: int


def is_marked(sheet: Sheet) -> bool:
    """Tell whether a sheet has a template's title block."""
    return bool(sheet.find(title.KIND) and sheet.find(title.FORMAT_VERSION))


class Labels:
    """The labels of a sheet that `is_marked`. `book` is the kind of workbook that it names.

    The title block has two columns of labels. The kind and the format version, which are known by
    sight, show where the entries of each have gone.
    """

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        pairs = [
            (k, v) for k in sheet.find(title.KIND)[:9] for v in sheet.find(title.FORMAT_VERSION)[:9]
        ]
        kind_label, version_label = min(pairs, key=lambda pair: abs(pair[0][0] - pair[1][0]))
        kinds = [c for c, v in sheet.rows[kind_label[0]].items() if key_of(str(v)) in _KINDS]
        figures = [c for c, v in sheet.rows[version_label[0]].items() if is_figure(v)]
        kind, version = _nearest(kind_label, kinds), _nearest(version_label, figures)
        self._entry_columns = {kind_label[1]: kind[1], version_label[1]: version[1]}
        self._last_title_row, self.titles_column = kind_label
        self.book = self._book(kind, version)

    def all(self, words: str) -> list[Place]:
        """Find a label. What a user typed into the title block is none, whatever it says."""
        places = dict.fromkeys([*self._sheet.find(words), *self._sheet.find_with_unit(words)])
        return [place for place in places if place not in self._typed]

    def one(self, words: str) -> Place:
        """Return the place of a label that must stand once."""
        places = self.all(words)
        if len(places) > 1:  # A node, a member or an outline may have any name.
            places = [place for place in places if not self._is_in_keyed_table(place[0])]
        if len(places) > 1:  # So may a note, or the head of a column.
            places = [place for place in places if place[1] in self._entry_columns] or places
        return self._only(places, words, f'the label "{words}"')

    def in_row(self, row: int, words: str, what: str) -> int:
        """Return the column of a head."""
        return self._only([p for p in self.all(words) if p[0] == row], words, what)[1]

    def beside(self, words: str) -> Place:
        """Return the place of an entry of the title block."""
        near = [place for place in self.all(words) if place[0] <= self._last_title_row]
        return self._entry(near[0] if len(near) == 1 else self.one(words))

    def under(self, heading: str, words: str) -> Place:
        """Return the place in a label's row that is under a head."""
        row, column = self.one(words)
        head = max((r for r, c in self.all(title.QUANTITY) if r < row and c == column), default=0)
        if not head:
            raise self.missing(f'the head "{title.QUANTITY}" above "{words}"')
        return row, self.in_row(head, heading, f'the head "{heading}" in row {head}')

    def extent(self, table: InputTable, head: int = 0) -> Extent:
        """Return the rows of a table's title, of its last line and of the next title.

        They count only in the column of its title, so that no note beside a table can end it.
        A table that has lost its title starts with its `head`.
        """
        bottom = max(self._sheet.rows) + 1
        place = self._titles.get(key_of(table.title), (head - 1, self.titles_column))

        def first_below(places: Iterable[Place]) -> int:
            return min((r for r, c in places if r > place[0] and c == place[1]), default=bottom)

        end = first_below(self._titles.values())
        lines = *self._sheet.find(title.TABLE_END), *self._sheet.find(title.NO_ROWS)
        last = min(first_below(lines), end)
        others = *self._numbered, *self._sheet.find(title.QUANTITY)
        end = min(end, first_below(other for other in others if other[0] > last))
        return Extent(place[0], last, end)

    def title_row(self, table: InputTable) -> int:
        """Return the row of a table's title, or 0."""
        return self._titles.get(key_of(table.title), (0, 0))[0]

    def missing(self, what: str) -> InputError:
        """Return the error for a label that is gone."""
        sheet = f' from the sheet "{self._sheet.name}"' if self._sheet.name else ""
        return InputError(f"{what} is missing{sheet}. Put it back.")

    def _book(self, kind: Place, version: Place) -> Book:
        name, address = self._sheet.cells.get(kind), self._sheet.address
        if key_of(str(name)) not in _KINDS:
            raise InputError(
                f"{address(kind)}: found {describe(name)}; expected the kind of workbook, "
                f"one of {', '.join(BOOKS)}. A newer version of Zahlentafel may know it."
            )
        book, where = BOOKS[_KINDS[key_of(str(name))]], f"{address(version)} (Format version)"
        number = whole_number(1, 999).number(self._sheet.cells.get(version), where)
        if number > book.format_version:
            raise InputError(
                f'{address(version)}: this "{book.kind}" workbook has format version {number}, and '
                f"this program reads up to version {book.format_version}. Upgrade Zahlentafel."
            )
        return book

    def _entry(self, label: Place) -> Place:
        return label[0], self._entry_columns.get(label[1], label[1] + 1)

    @cached_property
    def _typed(self) -> set[Place]:
        typed = (title.STRUCTURE, title.PROJECT, title.ENGINEER, title.DATE)
        labels = (
            [p for p in self._sheet.find(f.words) if p[1] in self._entry_columns] for f in typed
        )
        return {self._entry(places[0]) for places in labels if places}

    @cached_property
    def _numbered(self) -> dict[Place, str]:
        return {
            place: key_of(cell[number.end() :])
            for place, cell in self._sheet.cells.items()
            if isinstance(cell, str) and (number := _NUMBERED.match(cell))
        }

    @cached_property
    def _titles(self) -> dict[str, Place]:
        """The blocks' titles. Of two alike, that in the usual column counts, and then the lower."""
        known = {key_of(block.title) for block in self.book.sheets[0].blocks}
        found = [
            (column == self.titles_column, row, column, key)
            for (row, column), key in self._numbered.items()
            if key in known
        ]
        return {key: (row, column) for _, row, column, key in sorted(found)}

    @cached_property
    def _keyed_extents(self) -> list[Extent]:
        tables = filter(self.title_row, self.book.blocks(InputTable))
        return [self.extent(table) for table in tables if table.is_keyed]

    def _is_in_keyed_table(self, row: int) -> bool:
        return any(top < row < end for top, _, end in self._keyed_extents)

    def _only(self, places: list[Place], words: str, what: str) -> Place:
        """One without a unit counts before one with, which is then a column of the user's."""
        bare = set(self._sheet.find(words))
        places = [place for place in places if place in bare] or places
        if not places:
            raise self.missing(what)
        if len(places) > 1:
            both = " and in ".join(map(self._sheet.address, places[:2]))
            raise InputError(f"{what} stands in {both}. Remove or reword one of them.")
        return places[0]


def _nearest(label: Place, columns: list[int]) -> Place:
    """Return the first of some cells to the right of a label, or else to its left."""
    row, column = label
    return row, min(columns, key=lambda c: (c < column, abs(c - column)), default=column + 1)
