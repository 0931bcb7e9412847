"""Read a filled-in template by its labels, wherever its rows and columns have been moved."""

import contextlib
from collections import Counter
from math import inf

from addin import InputError
from addin.cells import describe
from workbooks import title
from workbooks.flags import Flags
from workbooks.layout import Field, InputTable
from workbooks.read.entries import Cell, Filled, Findings
from workbooks.read.heads import is_unit, key_of, split_unit
from workbooks.read.labels import Labels
from workbooks.read.sheet import Place, Sheet, Uncalculated, is_figure


def read(sheet: Sheet, flags: Flags) -> Filled:
    """Return the entries of a sheet that has a title block."""
    return _Reader(sheet, flags).read()


class _Reader:
    def __init__(self, sheet: Sheet, flags: Flags) -> None:
        self._sheet, self._labels = sheet, Labels(sheet)
        self._found = Findings(self._labels.book, flags.decimal)
        self._found.unused = flags.names

    def read(self) -> Filled:
        book, found, labels = self._labels.book, self._found, self._labels
        for field in title.title_fields(book):
            with found.noting_faults():
                if field.required or labels.all(field.words):
                    found.add(self._cell(field, labels.beside(field.words)))
        for field in book.fields:
            with found.noting_faults():
                found.add(self._cell(field, labels.under(title.VALUE, field.words)))
                self._note_typed_unit(field, labels.one(field.words))
                with contextlib.suppress(InputError):
                    self._note_shown_unit(field, labels.under(title.UNIT, field.words))
        for table in book.blocks(InputTable):
            with found.noting_faults():
                self._read_table(table)
        saved = {}
        for figure in book.answer:
            with contextlib.suppress(InputError):  # A result's label is not needed.
                value = self._sheet.cells.get(labels.under(title.RESULT, figure.words))
                if isinstance(value, int | float):
                    saved[figure.name] = float(value)
        return found.filled(saved)

    def _cell(self, field: Field, place: Place) -> Cell:
        return Cell(field, self._sheet.cells.get(place), self._sheet.address(place))

    def _note_typed_unit(self, field: Field, place: Place) -> None:
        label = str(self._sheet.cells[place])
        if key_of(label) != key_of(field.key or field.words):
            unit = split_unit(label)[1]
            self._found.typed_units.append(self._cell(field, place)._replace(value=unit))

    def _note_shown_unit(self, field: Field, place: Place) -> None:
        cell = self._cell(field, place)
        if isinstance(cell.value, str) and is_unit(cell.value):
            self._found.shown_units.append(cell)

    def _read_table(self, table: InputTable) -> None:
        head, columns = self._head_row(table), {}
        for field in table.fields:
            with self._found.noting_faults():
                words = field.key or field.words
                what = f'the head "{words}" of "{table.title}"'
                columns[field] = self._labels.in_row(head, words, what)
                self._note_typed_unit(field, (head, columns[field]))
        if columns:
            rows = self._rows(table, head, columns)
            cells = {f: [self._cell(f, (r, column)) for r in rows] for f, column in columns.items()}
            self._found.add_table(table, cells, self._sheet.address((head, min(columns.values()))))

    def _head_row(self, table: InputTable) -> int:
        """Return the row that has the most of a table's heads."""
        heads = [field.key or field.words for field in table.fields]
        rows = Counter(row for head in heads for row in {r for r, _ in self._labels.all(head)})
        top, _, end = self._labels.extent(table) if self._labels.title_row(table) else (0, 0, inf)
        if not (within := [row for row in rows if top < row < end]):
            raise self._labels.missing(f'the head "{heads[0]}" of "{table.title}"')
        return max(within, key=lambda row: (rows[row], -row))

    def _rows(self, table: InputTable, head: int, columns: dict[Field, int]) -> list[int]:
        """Return the filled rows between a table's head and its last line, or the next title."""
        (top, closing, end), rows = self._labels.extent(table, head), []
        for row, filled in self._sheet.rows.items():
            cells = {f: filled[c] for f, c in columns.items() if c in filled and top < row < end}
            if not cells or row == head:
                continue
            if row < head or (not table.is_keyed and row <= closing and _is_head(cells)):
                for field in cells:
                    self._note_shown_unit(field, (row, columns[field]))
            elif row <= closing:
                rows.append(row)
            if not head < row <= closing:
                self._refuse_stray(table, row, columns, "above the head" * (row < head))
        for (first, column), last in self._sheet.merged:
            if (
                first in rows
                and column in columns.values()
                and (first, column) in self._sheet.cells
            ):
                self._found.faults.append(
                    f"{self._sheet.address((first, column))}: the cell is merged down to row "
                    f"{last}, but counts for one row only. Unmerge it, and fill in each row."
                )
        return rows

    def _refuse_stray(self, table: InputTable, row: int, at: dict[Field, int], side: str) -> None:
        for field, column in at.items():
            _, value, address = self._cell(field, (row, column))
            if is_figure(value) and not _is_unit(value):
                self._found.faults.append(
                    f"{address}: found {describe(value)} {side or 'below the end'} of "
                    f'"{table.title}". Insert a row for it above the last line, or clear it.'
                )
                return


def _is_head(cells: dict[Field, object]) -> bool:
    """Tell whether a row holds only the columns' symbols, or units."""
    texts = {field: key_of(cell) for field, cell in cells.items() if isinstance(cell, str)}
    is_symbols = all(texts.get(field) == key_of(field.symbol) for field in cells)
    return is_symbols or all(map(_is_unit, cells.values()))


def _is_unit(cell: object) -> bool:
    if isinstance(cell, Uncalculated):
        return "force_unit" in cell.formula or "length_unit" in cell.formula
    return isinstance(cell, str) and is_unit(cell)
