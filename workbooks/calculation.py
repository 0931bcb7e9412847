"""A book with its entries: the values behind every name."""

import math
from typing import cast

from workbooks import status
from workbooks.builtins import Value
from workbooks.evaluate import Evaluator
from workbooks.formula import Scalar
from workbooks.layout import Book, Entries, Field, InputTable, Rows
from workbooks.title import title_fields, unit_formula

_SPARE_ROWS, _SPARE_IF_SHORT = 4, 2


class Calculation:
    """The formulas of a book, ready to be calculated.

    Input tables have room for at least `rows` rows, and some to spare.
    """

    def __init__(self, book: Book, entries: Entries, rows: int = 0) -> None:
        self.book, self.entries = book, entries
        self.terms = status.terms(book)
        self.formulas = {
            **self.terms,
            **status.figure_formulas(book),
            "status": status.status_formula(book),
        }
        values = {
            field.name: _cell(self.entry(field)) for field in title_fields(book) + book.fields
        }
        self.filled: dict[str, int] = {}
        self.room: dict[str, int] = {}
        ranges: dict[str, Value] = {}
        for table in book.blocks(InputTable):
            self.filled[table.name] = max(len(self.column(field)) for field in table.fields)
            spare = _SPARE_IF_SHORT if table.is_short else _SPARE_ROWS
            asked = rows if table.required and not table.is_short else 0
            room = self.room[table.name] = max(table.rows, asked, self.filled[table.name] + spare)
            # The ranges take in the table's last line, and the table's own name its head too.
            columns = []
            for field in table.fields:
                cells = [_cell(entry) for entry in self.column(field)]
                cells += [None] * (room + 1 - len(cells))
                ranges[field.name] = [[cell] for cell in cells]
                columns.append([field.key, *cells])
            whole = list(map(list, zip(*columns, strict=True)))
            ranges[table.name] = whole if table.is_keyed else [[None]] * (room + 2)
        self.value = Evaluator({**values, **ranges, status.MOVED: ""}, self.formulas)

    def entry(self, field: Field) -> object:
        """Return what stands in an input cell."""
        return self.entries.get(field.name, field.preset)

    def column(self, field: Field) -> list[object]:
        """Return what stands in an input column."""
        return cast(list[object], self.entries.get(field.name, []))

    def height(self, rows: Rows, live: bool) -> int:
        """Return the rows that a result can take, in a template or with the entries as they are."""
        counts = self.room if live else self.filled
        count = counts.get(rows.table, 0)
        if rows.bays:  # Posts and beams, and the second rafter of each gable.
            count = count * (2 * counts[rows.bays] + 1) + counts[rows.bays]
        return math.ceil(rows.times * count) + rows.plus

    def unit(self, unit: str) -> str:
        """Spell a unit out in the chosen set."""
        return str(self.value(unit_formula(unit)))


def _cell(entry: object) -> Scalar:
    if isinstance(entry, int | float):
        return float(entry)
    return None if entry is None else str(entry)
