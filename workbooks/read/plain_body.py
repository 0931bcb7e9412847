"""Which rows of a plain table are entries. Every other row with a number is spoken of."""

from itertools import groupby, pairwise

from addin.cells import describe, readings
from workbooks.layout import Field
from workbooks.read.entries import TOTALS, Cell, Findings
from workbooks.read.heads import is_summary, is_unit, key_of, split_unit
from workbooks.read.plain_heads import Head, is_head
from workbooks.read.sheet import Sheet, is_figure, is_number

_COUNTERS = {"bay", "point", "no", "nr", "i", "n", "id", "feld", ""}
_NOTES = {"note", "notes", "remark", "remarks", "comment", "bemerkung"}


class Body:
    """`columns` has the column of each field that the table has."""

    def __init__(
        self, sheet: Sheet, head: Head, columns: dict[Field, int], found: Findings
    ) -> None:
        self._sheet, self._head, self._columns, self._found = sheet, head, columns, found
        self._heads = sheet.rows.get(head.row, {})
        self._read = set(columns.values())
        self._keys = {
            c: key_of(str(text)) for c, text in self._heads.items() if c not in self._read
        }
        self._rows: list[int] = []
        self.lacks_names = head.kind == "section" and len(columns) == 2

    def cell(self, field: Field, row: int) -> Cell:
        """Return a field's cell in a row."""
        place = row, self._columns[field]
        return Cell(field, self._sheet.cells.get(place), self._sheet.address(place))

    def rows(self) -> list[int]:
        """Return the rows of the entries."""
        self._look_at_the_head()
        for row in self._sheet.rows:
            if row != self._head.row and self._is_entry(row):
                self._look_beside(row)
                self._rows.append(row)
        if self._rows and self._head.kind == "chord":
            self._check_the_bays_numbers()
        if self._rows and self.lacks_names:
            self._refuse_unread_names()
        return self._rows

    def _refuse(self, row: int, column: int, text: str) -> None:
        self._found.refuse(self._sheet.address((row, column)), self._sheet.cells[row, column], text)

    def _note(self, row: int, column: int, text: str) -> None:
        self._found.notes.append(f"{self._sheet.address((row, column))}: {text}.")

    def _look_at_the_head(self) -> None:
        row, heads = self._head.row, [self.cell(field, self._head.row) for field in self._columns]
        for cell in heads if row else ():
            unit = split_unit(str(cell.value))[1]
            self._found.typed_units += [cell._replace(value=unit)] * bool(unit)
            if unit and not is_unit(unit):
                said = f"{describe(cell.value)} is read as {cell.field.words.lower()}"
                self._note(row, self._columns[cell.field], said)
        if unread := [
            column for column, key in self._keys.items() if key not in _COUNTERS | _NOTES
        ]:
            names = ", ".join(describe(self._heads[column]) for column in unread[:8])
            read = ", ".join(f"{describe(c.value)} as {c.field.words.lower()}" for c in heads)
            self._note(row, unread[0], f"not read: {names}. Read: {read}")

    def _is_entry(self, row: int) -> bool:
        cells = [cell for f in self._columns if (cell := self.cell(f, row)).value is not None]
        figures = [self._columns[cell.field] for cell in cells if is_figure(cell.value)]
        if len(cells) > 1 and not figures and self._is_part_of_head(row, cells):
            return False
        if row < self._head.row:
            if len(figures) == len(cells) > 1:
                self._refuse(
                    row, figures[0], "above the head of the table. Move its row below that"
                )
            return False
        if figures or (len(cells) > 1 and self._head.row):
            return True
        filled = self._sheet.rows[row]
        shifted = [c for c, cell in filled.items() if is_number(cell) and c not in self._heads]
        if len(shifted) > 1:
            self._refuse(row, shifted[0], "in a row beside the table. Move it in, or give it heads")
        elif self._head.row or self._rows:
            column, text = next(iter(filled.items()))
            self._note(row, column, f"the row with {describe(text)} is no entry, and is left out")
        return False

    def _is_part_of_head(self, row: int, cells: list[Cell]) -> bool:
        is_units = all(is_unit(str(cell.value)) for cell in cells)
        if not is_units and not is_head(self._sheet.rows[row]):
            return False
        if self._rows:
            remedy = "Remove it, and give each structure a file"
            self._refuse(row, self._columns[cells[0].field], f"in a second head. {remedy}")
        elif is_units:
            self._found.typed_units += cells
        return True

    def _look_beside(self, row: int) -> None:
        for column, value in self._sheet.rows[row].items():
            if column in self._read:
                continue
            is_open = column not in self._heads or self._keys[column] in _NOTES
            if is_summary(value) and column < min(self._read):
                self._refuse(row, column, TOTALS)
            elif is_summary(value):
                self._note(row, column, f"the row with {describe(value)} counts as an entry")
            elif (
                is_open and is_number(value) and self._sheet.has_commas and column > max(self._read)
            ):
                where = "beyond its row's end, as a comma within a number would cause"
                remedy = "Part the columns with semicolons, or leave such commas out"
                return self._refuse(
                    row,
                    column,
                    f"{where}. {remedy}",
                )
            elif column not in self._heads and is_number(value) and column > min(self._read):
                self._found.unread.append(self._sheet.address((row, column)))

    def _check_the_bays_numbers(self) -> None:
        first = [_number(cell) for cell in self._sheet.rows[self._rows[0]].values()]
        if first == list(range(1, len(first) + 1)):
            remedy = "Remove that row"
            self._refuse(
                self._rows[0], min(self._read), f"in a row that numbers the columns. {remedy}"
            )
        for column in (column for column, key in self._keys.items() if key in _COUNTERS):
            numbers = [(row, _number(self._sheet.cells.get((row, column)))) for row in self._rows]
            for (_, above), (row, number) in pairwise(numbers):
                if above is not None and number != above + 1:
                    found = describe(self._sheet.cells.get((row, column)))
                    self._note(
                        row,
                        column,
                        f"bay {above:g} is followed by {found}. The rows count in their order",
                    )
                    break

    def _refuse_unread_names(self) -> None:
        """Refuse a column that is not read, but runs in groups as the names of outlines do."""
        for column in self._sheet.rows[self._rows[0]].keys() - self._read:
            values = (self._sheet.rows[row].get(column) for row in self._rows)
            runs = [(value, len(list(own))) for value, own in groupby(values)]
            if len(runs) > 1 and all(value is not None and count > 2 for value, count in runs):
                remedy = 'Give it the head "outline", or remove it'
                self._refuse(
                    self._rows[0], column, f"in a column that seems to name the outlines. {remedy}"
                )


def _number(cell: object) -> float | None:
    if isinstance(cell, str):
        return next(iter(readings(cell.strip("()")).values()), None)
    return cell if isinstance(cell, int | float) else None
