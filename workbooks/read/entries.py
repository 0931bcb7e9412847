"""Check the cells that were found, and collect all that is wrong with them."""

import contextlib
import dataclasses
import datetime
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from addin import InputError
from addin.cells import CellError, describe, readings
from addin.units import UNIT_SETS
from workbooks import title
from workbooks.layout import Book, Field, InputTable
from workbooks.read.heads import contradicts, spelled
from workbooks.read.sheet import Uncalculated

TOTALS = "beside numbers that would count as an entry. Remove that row, or reword this cell"

_MOST_FAULTS = 200
_MARKS = {".": "point", ",": "comma"}
# As a spreadsheet writes 6.8 into a CSV file, once it has taken it for a date.
_DATE_TEXT = re.compile(r"\d+[-./]\d\d?[-./]\d+.*|\d\d?[-. ]+[^\W\d]{3}\.?|[^\W\d]{3}[-. ]+\d\d")
_DATE = (
    " The spreadsheet may have turned a number such as 6.8 into a date. Format the cell as a "
    "number, and type it again."
)


@dataclasses.dataclass(frozen=True)
class Filled:
    """A workbook's entries, and the cell of each: one for a field, one a row for a column.

    `saved` has the figures of the answer that the workbook showed as numbers. `notes` say what was
    left out or had to be interpreted. `unused` are the flags that do not apply to the file.
    """

    book: Book
    entries: dict[str, object]
    cells: dict[str, list[str]]
    saved: dict[str, float] = dataclasses.field(default_factory=dict)
    notes: list[str] = dataclasses.field(default_factory=list)
    unused: list[str] = dataclasses.field(default_factory=list)


class Cell(NamedTuple):
    """What was found for a field, and where."""

    field: Field
    value: object
    address: str


class Findings:
    """The cells of a book's inputs. `decimal` is the decimal mark of their texts, if known."""

    def __init__(self, book: Book, decimal: str) -> None:
        self.book, self._decimal = book, decimal
        self.faults: list[str] = []
        self.notes: list[str] = []
        self.unused: list[str] = []
        #: The units behind labels, and those in cells of their own.
        self.typed_units: list[Cell] = []
        self.shown_units: list[Cell] = []
        #: The addresses of numbers that stand where they could be misplaced inputs.
        self.unread: list[str] = []
        self._singles: list[Cell] = []
        self._tables: list[dict[Field, list[Cell]]] = []

    @contextlib.contextmanager
    def noting_faults(self) -> Iterator[None]:
        """Note an error, and go on after the block."""
        try:
            yield
        except InputError as error:
            if str(error) not in self.faults[-20:]:
                self.faults.append(str(error))

    def refuse(self, address: str, value: object, text: str) -> None:
        """Note a cell that is at fault."""
        self.faults.append(f"{address}: found {describe(value)} {text}.")

    def add(self, cell: Cell) -> None:
        """Take the cell of a single input."""
        self._singles.append(cell)

    def add_table(self, table: InputTable, columns: dict[Field, list[Cell]], head: str) -> None:
        """Take a table's columns. `head` is the address of its head."""
        rows = max(map(len, columns.values()))
        if table.required and not rows:
            self.faults.append(f'{head}: the table "{table.title}" is empty. Fill in its rows.')
        if rows > table.most:
            raise InputError(
                f'{head}: the table "{table.title}" has {rows:,} rows; the limit is '
                f"{table.most:,}. Divide the structure, or use the worksheet functions."
            )
        self._tables.append(columns)

    def filled(self, saved: dict[str, float], usual_decimal: str = "") -> Filled:
        """Return the checked entries, or raise an error that lists the faults."""
        columns = {field: cells for table in self._tables for field, cells in table.items()}
        cells = [*self._singles, *(cell for column in columns.values() for cell in column)]
        self._decimal = self._decimal or self._evident_decimal(cells)
        entries: dict[str, object] = {
            cell.field.name: self._checked(cell, cell.field.required, usual_decimal)
            for cell in self._singles
        }
        for table in self._tables:
            entries |= self._checked_rows(table, usual_decimal)
        self._check_units(entries.get(title.UNITS.name))
        if len(self.faults) > _MOST_FAULTS:
            self.faults[_MOST_FAULTS:] = [f"… and {len(self.faults) - _MOST_FAULTS:,} more."]
        if self.faults:
            raise InputError("\n  ".join(["the inputs need correcting.", *self.faults]))
        if self.unread:
            listed = ", ".join(self.unread[:6]) + ", …" * (len(self.unread) > 6)
            self.notes.append(f"{listed}: these numbers are not read. Check that none is an input.")
        addresses = {cell.field.name: [cell.address] for cell in self._singles}
        addresses |= {f.name: [c.address for c in column] for f, column in columns.items()}
        return Filled(self.book, entries, addresses, saved, self.notes, self.unused)

    def _evident_decimal(self, cells: Sequence[Cell]) -> str:
        """Return the decimal mark, if the texts that have but one meaning agree on it."""
        evidence, doubtful = {}, []
        for cell in cells:
            if isinstance(cell.value, str) and not cell.field.rule.text:
                found = readings(cell.value)
                if len(found) == 1:
                    evidence[next(iter(found))] = cell
                elif len(set(found.values())) > 1:
                    doubtful.append(cell)
        if len(evidence) != 1 or not doubtful:
            return "both" if len(evidence) > 1 else ""
        ((mark, proof),), first = evidence.items(), doubtful[0]
        self.notes.append(
            f"{first.address}: {describe(first.value)} is read as "
            f"{readings(str(first.value))[mark]:.10g}, and all like it, since "
            f"{describe(proof.value)} in {proof.address} has a decimal {_MARKS[mark]}."
        )
        return mark

    def _checked_rows(
        self, table: dict[Field, list[Cell]], decimal: str
    ) -> dict[str, list[object]]:
        needed = [
            field.required or (not field.key and any(cell.value is not None for cell in cells))
            for field, cells in table.items()
        ]
        rows = [
            [self._checked(*pair, decimal) for pair in zip(row, needed, strict=True)]
            for row in zip(*table.values(), strict=True)
        ]
        return {field.name: [row[n] for row in rows] for n, field in enumerate(table)}

    def _checked(self, cell: Cell, needed: bool, usual_decimal: str) -> object:
        field, value, address = cell
        where, rule = f"{address} ({field.words})", field.rule
        if isinstance(value, Uncalculated):
            self.faults.append(
                f"{where}: the formula has no saved value. Open the workbook in a spreadsheet "
                "and save it, or type the value in."
            )
            return None
        is_free = rule.text and not rule.bounds and not isinstance(value, CellError)
        if (value is None and not needed) or is_free:
            return value
        if isinstance(value, str) and rule.bounds and not rule.text:
            mark = self._decimal or usual_decimal * ("," not in value)
            value = readings(value).get(mark, value)
        try:
            meaning = rule.read(value, where)
        except InputError as error:
            self.faults.append(_with_remedy(str(error), cell))
            return None
        if rule.words and isinstance(value, str):  # A word is kept, though it stands for a number.
            typed = " ".join(value.split()).casefold()
            return next((word for word in rule.words if word.casefold() == typed), meaning)
        return meaning

    def _check_units(self, chosen: object) -> None:
        def at_odds(cells: list[Cell], name: str) -> list[Cell]:
            return [c for c in cells if contradicts(str(c.value), c.field.unit, UNIT_SETS[name])]

        if not isinstance(chosen, str):
            return
        wrong, shown = at_odds(self.typed_units, chosen), at_odds(self.shown_units, chosen)
        fitting = [name for name in UNIT_SETS if shown and not at_odds(self.shown_units, name)]
        if fitting:  # Labels that have lost their formulas.
            self.notes.append(
                f'{shown[0].address}: the sheet is labelled in "{fitting[0]}", but the units are '
                f'"{chosen}". The numbers are taken as being in "{chosen}".'
            )
        for field, unit, address in wrong + shown * (not fitting):
            self.faults.append(
                f"{address} ({field.words}): found the unit {describe(unit)}; expected "
                f'{spelled(field.unit, UNIT_SETS[chosen])}, as the units are "{chosen}". Convert '
                "the numbers, and correct the unit. Nothing is converted for you."
            )


def _with_remedy(message: str, cell: Cell) -> str:
    field, value, address = cell
    if value is None and address.startswith("--"):
        return f"{address} ({field.words}) is missing; expected {field.rule.expected}."
    if value is None and not field.required:
        return f"{message} Fill in all of this column, or none of it."
    if isinstance(value, str) and len(set(readings(value).values())) > 1:
        return f"{message[:-1]}, or give --decimal point or --decimal comma."
    is_date = isinstance(value, datetime.date | datetime.time | datetime.timedelta)
    return message + _DATE * bool(is_date or _DATE_TEXT.fullmatch(str(value)))
