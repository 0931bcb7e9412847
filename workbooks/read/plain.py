"""Read a plain table of a chord's bays or of a section's points. Flags give the other inputs."""

import contextlib

from addin.units import UNIT_SETS
from workbooks import title
from workbooks.flags import FLAGS, FRAME_FLAG, Flags
from workbooks.layout import Field, InputTable
from workbooks.read import outlines
from workbooks.read.entries import Cell, Filled, Findings
from workbooks.read.heads import contradicts
from workbooks.read.plain_body import Body
from workbooks.read.plain_heads import Head, head_of
from workbooks.read.sheet import Sheet
from workbooks.sheets import BOOKS


def read(sheet: Sheet, flags: Flags, name: str) -> Filled:
    """Return the entries of a sheet without a title block. `name` is that of the structure."""
    return _Reader(sheet, head_of(sheet), flags).read(name)


class _Reader:
    def __init__(self, sheet: Sheet, head: Head, flags: Flags) -> None:
        self._sheet, self._head, self._flags = sheet, head, flags
        self._found = Findings(BOOKS[head.kind], flags.decimal)
        self._table = next(self._found.book.blocks(InputTable))

    def read(self, name: str) -> Filled:
        found, sheet, head = self._found, self._sheet, self._head
        fields = {f: head.columns[f.name] for f in self._table.fields if f.name in head.columns}
        body = Body(sheet, head, fields, found)
        rows = body.rows()
        columns = {field: [body.cell(field, row) for row in rows] for field in fields}
        if head.kind == "section":
            columns = outlines.named(self._table, columns, rows)
        with found.noting_faults():
            found.add_table(
                self._table, columns, sheet.address((head.row or 1, min(fields.values())))
            )
        self._read_flags(name)
        filled = found.filled({}, "." if sheet.has_commas else "")
        return outlines.settled(filled) if body.lacks_names else filled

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
