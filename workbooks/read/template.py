"""Read a filled-in template by its labels, wherever its rows and columns have been moved."""

import contextlib
from collections import Counter
from math import inf

from addin import InputError
from workbooks import title
from workbooks.flags import Flags
from workbooks.layout import Field, InputTable
from workbooks.read.entries import TOTALS, Cell, Filled, Findings
from workbooks.read.heads import is_summary, is_unit, key_of, split_unit
from workbooks.read.labels import Labels
from workbooks.read.sheet import Place, Sheet, Uncalculated, is_figure, is_number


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
                self._look_beside(field)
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

    def _look_beside(self, field: Field) -> None:
        """Note the unit of a single input, and a number that has missed its cell."""
        row, column = self._labels.under(title.VALUE, field.words)
        with contextlib.suppress(InputError):
            unit = self._cell(field, self._labels.under(title.UNIT, field.words))
            if is_number(unit.value):
                self._found.refuse(
                    unit.address, unit.value, f'as the unit of "{field.words}". Move it'
                )
            elif _is_unit(unit.value) and isinstance(unit.value, str):
                self._found.shown_units.append(unit)
        if (row, column) not in self._sheet.cells:
            self._note_numbers(row, set())

    def _note_numbers(self, row: int, but: set[int]) -> None:
        self._found.unread += [
            self._sheet.address((row, column))
            for column, cell in self._sheet.rows[row].items()
            if column not in but and column != self._labels.titles_column and is_number(cell)
        ]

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
        top, closing, end = self._labels.extent(table, head)
        rows: list[int] = []
        for row, filled in self._sheet.rows.items():
            if not top < row < end or row == head:
                continue
            cells = [
                self._cell(f, (row, column)) for f, column in columns.items() if column in filled
            ]
            if not head < row <= closing:
                self._refuse_stray(
                    table, cells, "above the head" if row < head else "below the end"
                )
            is_head = row < head or (
                not (table.is_keyed or rows or row > closing) and _is_head(cells)
            )
            if is_head and any(_is_unit(cell.value) for cell in cells):
                self._found.shown_units += [c for c in cells if isinstance(c.value, str)]
            elif not is_head and row <= closing:
                self._note_numbers(row, set(self._sheet.rows[head]) if cells else set())
                rows += [row] * bool(cells)
        self._refuse_totals_and_merged_cells(rows, set(columns.values()))
        return rows

    def _refuse_stray(self, table: InputTable, cells: list[Cell], side: str) -> None:
        if stray := next((c for c in cells if is_figure(c.value) and not _is_unit(c.value)), None):
            remedy = "Insert a row for it above the last line, or clear it"
            self._found.refuse(stray.address, stray.value, f'{side} of "{table.title}". {remedy}')

    def _refuse_totals_and_merged_cells(self, rows: list[int], columns: set[int]) -> None:
        sheet = self._sheet
        for place in ((row, self._labels.titles_column) for row in rows):
            if is_summary(label := sheet.cells.get(place)):
                self._found.refuse(sheet.address(place), label, TOTALS)
        for (first, column), last in sheet.merged:
            if column in columns and (first, column) in sheet.cells and first in rows:
                self._found.faults.append(
                    f"{sheet.address((first, column))}: the cell is merged down to row {last}, but "
                    "counts for one row only. Unmerge it, and fill in each row."
                )


def _is_head(cells: list[Cell]) -> bool:
    """Tell whether a row above the first entry has the columns' symbols or units, and no number."""
    known = [
        _is_unit(value) or (isinstance(value, str) and key_of(value) == key_of(field.symbol))
        for field, value, _ in cells
    ]
    is_entry = (is_number(c.value) or isinstance(c.value, Uncalculated) for c in cells)
    return any(known) and not any(e and not k for e, k in zip(is_entry, known, strict=True))


def _is_unit(cell: object) -> bool:
    if isinstance(cell, Uncalculated):
        return "force_unit" in cell.formula or "length_unit" in cell.formula
    return isinstance(cell, str) and is_unit(cell)
