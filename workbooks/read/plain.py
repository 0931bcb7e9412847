"""Read a plain table of a chord's bays or of a section's points. Flags give the other inputs."""

import contextlib
from itertools import groupby

from addin.cells import describe
from addin.units import UNIT_SETS
from workbooks import title
from workbooks.flags import FLAGS, FRAME_FLAG, Flags
from workbooks.layout import Field, InputTable
from workbooks.read import outlines
from workbooks.read.entries import Cell, Filled, Findings
from workbooks.read.heads import contradicts, is_unit, key_of, split_unit
from workbooks.read.plain_heads import Head, head_of, is_head
from workbooks.read.sheet import Sheet, is_figure
from workbooks.sheets import BOOKS

_TOTALS = {"sum", "total", "totals", "summe", "gesamt", "σ"}
#: The heads of columns that nobody expects to be read.
_ASIDE = {"", "bay", "point", "no", "nr", "i", "n", "id", "feld", "note", "notes", "remark"}


def read(sheet: Sheet, flags: Flags, name: str) -> Filled:
    """Return the entries of a sheet without a title block. `name` is that of the structure."""
    return _Reader(sheet, head_of(sheet), flags).read(name)


class _Reader:
    def __init__(self, sheet: Sheet, head: Head, flags: Flags) -> None:
        self._sheet, self._head, self._flags = sheet, head, flags
        self._found = Findings(BOOKS[head.kind], flags.decimal)
        self._table = next(self._found.book.blocks(InputTable))
        fields = (field for field in self._table.fields if field.name in head.columns)
        self._columns = {field: head.columns[field.name] for field in fields}
        self._has_entries = False

    def read(self, name: str) -> Filled:
        found, sheet = self._found, self._sheet
        self._read_head()
        rows = [row for row in sheet.rows if row != self._head.row and self._is_entry(row)]
        columns = {f: [self._cell(f, row) for row in rows] for f in self._columns}
        if self._head.kind == "section":
            columns = outlines.named(self._table, columns, rows)
        is_unnamed = self._head.kind == "section" and len(self._columns) == 2
        if is_unnamed and rows:
            self._refuse_unread_names(rows)
        corner = sheet.address((max(self._head.row, 1), min(self._columns.values())))
        with found.noting_faults():
            found.add_table(self._table, columns, corner)
        self._read_flags(name)
        filled = found.filled({}, "." if sheet.has_commas else "")
        return outlines.settled(filled) if is_unnamed else filled

    def _cell(self, field: Field, row: int) -> Cell:
        place = row, self._columns[field]
        return Cell(field, self._sheet.cells.get(place), self._sheet.address(place))

    def _read_head(self) -> None:
        heads = self._sheet.rows.get(self._head.row, {})
        for field in self._columns if heads else ():
            cell = self._cell(field, self._head.row)
            if unit := split_unit(str(cell.value))[1]:
                self._found.typed_units.append(cell._replace(value=unit))
        for column, text in heads.items():
            if column not in self._columns.values() and key_of(str(text)) not in _ASIDE:
                address = self._sheet.address((self._head.row, column))
                self._found.notes.append(f"{address}: the column {describe(text)} is not read.")

    def _is_entry(self, row: int) -> bool:
        """Tell whether a row counts. One that does not is a title, a head, or is spoken of."""
        cells = [cell for f in self._columns if (cell := self._cell(f, row)).value is not None]
        figures = [cell for cell in cells if is_figure(cell.value)]
        if row < self._head.row:
            if len(figures) == len(cells) > 1:
                self._fault(figures[0], "above the head of the table. Move its row below that")
            return False
        if len(cells) > 1 and not figures and self._is_part_of_head(row, cells):
            return False
        if not figures and len(cells) < 2:
            column, text = next(iter(self._sheet.rows[row].items()))
            address = self._sheet.address((row, column))
            self._found.notes.append(
                f"{address}: the row with {describe(text)} has no numbers to read, and is left out."
            )
            return False
        self._check_beside(row)
        self._has_entries = True
        return True

    def _is_part_of_head(self, row: int, cells: list[Cell]) -> bool:
        is_units = all(is_unit(str(cell.value)) for cell in cells)
        if not is_units and not is_head(self._sheet.rows[row]):
            return False
        if self._has_entries:
            self._fault(cells[0], "in a second head. Remove it, and give each structure a file")
        elif is_units:
            self._found.typed_units += cells
        return True

    def _check_beside(self, row: int) -> None:
        heads = self._sheet.rows.get(self._head.row, {})
        last = max([*heads, *self._columns.values()])
        for column, value in self._sheet.rows[row].items():
            cell = Cell(self._table.fields[0], value, self._sheet.address((row, column)))
            is_read = column in self._columns.values()
            if not is_read and isinstance(value, str) and key_of(value) in _TOTALS:
                self._fault(cell, "beside numbers that would count as an entry. Remove that row")
            elif self._sheet.has_commas and column > last and str(value)[0].isdigit():
                self._fault(
                    cell,
                    "beyond the last head, as a comma within a number would cause. Part the "
                    "columns with semicolons, or give that column a head",
                )
                return

    def _refuse_unread_names(self, rows: list[int]) -> None:
        """Refuse a column that is not read, but runs in groups as the names of outlines do."""
        for column in self._sheet.rows[rows[0]].keys() - self._columns.values():
            values = (self._sheet.rows[row].get(column) for row in rows)
            runs = [(value, len(list(own))) for value, own in groupby(values)]
            if len(runs) > 1 and all(value is not None and count > 2 for value, count in runs):
                self._found.faults.append(
                    f"{self._sheet.address((rows[0], column))}: this column seems to name the "
                    'outlines. Give it the head "outline", or remove it.'
                )

    def _fault(self, cell: Cell, text: str) -> None:
        self._found.faults.append(f"{cell.address}: found {describe(cell.value)} {text}.")

    def _read_flags(self, name: str) -> None:
        book, given = self._found.book, dict(self._flags.inputs)
        usual = {title.STRUCTURE.name: name, title.UNITS.name: self._units_of_the_heads()}
        for field in (*title.title_fields(book), *book.fields):
            value = given.pop(field.name, usual.get(field.name, field.preset))
            self._found.add(Cell(field, _number(value, field), FLAGS[field.name].name))
        for table in list(book.blocks(InputTable))[1:]:
            pairs = [str(pair).partition("=")[::2] for pair in self._flags.frames]
            columns = {
                field: [Cell(field, _number(pair[n], field), FRAME_FLAG) for pair in pairs]
                for n, field in enumerate(table.fields)
            }
            self._found.add_table(table, columns, FRAME_FLAG)
        self._found.unused = Flags(given, () if book.kind == "chord" else self._flags.frames).names

    def _units_of_the_heads(self) -> str | None:
        """Return the unit set, if the heads leave no doubt of it. A section has no force."""
        typed = self._found.typed_units
        fitting = {
            (units.length, units.force * (self._head.kind == "chord")): name
            for name, units in reversed(UNIT_SETS.items())
            if not any(contradicts(str(unit), field.unit, units) for field, unit, _ in typed)
        }
        return next(iter(fitting.values())) if len(fitting) == 1 else None


def _number(value: object, field: Field) -> object:
    """On the command line a point is a decimal point."""
    if isinstance(value, str) and field.rule.bounds:
        with contextlib.suppress(ValueError):
            return float(value)
    return value
