"""A book with its entries: the values behind every name."""

import math
from typing import cast

from workbooks import status
from workbooks.builtins import Value
from workbooks.evaluate import Evaluator
from workbooks.formula import Scalar
from workbooks.layout import Book, Entries, Field, InputTable, Rows
from workbooks.title import title_fields, unit_formula

_SPARE_ROWS = 4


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
            room = self.room[table.name] = max(
                table.rows, rows * table.required, self.filled[table.name] + _SPARE_ROWS
            )
            # The ranges take in the table's last line, and the table's own name its head too.
            ranges[table.name] = [[None]] * (room + 2)
            for field in table.fields:
                column = self.column(field)
                padding = [None] * (room + 1 - len(column))
                ranges[field.name] = [[_cell(entry)] for entry in (*column, *padding)]
        self.value = Evaluator({**values, **ranges, status.MOVED: ""}, self.formulas)

    def entry(self, field: Field) -> object:
        """Return what stands in an input cell."""
        return self.entries.get(field.name, field.preset)

    def column(self, field: Field) -> list[object]:
        """Return what stands in an input column."""
        return cast(list[object], self.entries.get(field.name, []))

    def height(self, rows: Rows, live: bool) -> int:
        """Return the rows that a result can take, in a template or with the entries as they are."""
        count = (self.room if live else self.filled).get(rows.table, 0)
        return math.ceil(rows.times * count) + rows.plus

    def unit(self, unit: str) -> str:
        """Spell a unit out in the chosen set."""
        return str(self.value(unit_formula(unit)))


def _cell(entry: object) -> Scalar:
    if isinstance(entry, int | float):
        return float(entry)
    return None if entry is None else str(entry)
