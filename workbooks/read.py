"""Read a filled-in workbook by its labels, wherever inserted rows and columns have moved them."""

import contextlib
import dataclasses
import re
from collections import Counter, defaultdict
from pathlib import Path

from openpyxl.utils import get_column_letter, quote_sheetname

from addin import InputError
from addin.cells import CellError, describe, whole_number
from workbooks import title
from workbooks.layout import Book, Field, InputTable
from workbooks.load import UNCALCULATED, Cells, load
from workbooks.sheets import BOOKS

Place = tuple[int, int]

_TAFEL = re.compile(r"^Tafel \d+\. ")
_NUMBER_START = re.compile(r"\s*[-−+]?[.,]?\d")
_LAST_LINES = (title.TABLE_END, title.NO_ROWS)
_FIRST_KEYS = {t.fields[0].key for b in BOOKS.values() for t in b.blocks(InputTable) if t.is_keyed}
_MOST_FAULTS = 20
# A label's entry is looked for this far to its right, in case columns were inserted between them.
_REACH = 3


@dataclasses.dataclass(frozen=True)
class Filled:
    """A workbook's entries, and the cell of each: one for a field, one a row for a column.

    `saved` has the figures of the answer that the workbook showed as numbers.
    """

    book: Book
    entries: dict[str, object]
    cells: dict[str, list[str]]
    saved: dict[str, float] = dataclasses.field(default_factory=dict)


def read(path: Path) -> Filled:
    """Read and check a workbook's inputs. The error lists the faulty cells."""
    readers = [_Reader(name, cells) for name, cells in load(path).items()]
    marked = [reader for reader in readers if reader.is_marked]
    if not marked:
        raise InputError(
            f'{path} is not a Zahlentafel workbook: no sheet has the labels "{title.KIND}" and '
            f'"{title.FORMAT_VERSION}". Start from "zahlentafel new chord -o FILE".'
        )
    if len(marked) > 1:
        names = " and ".join(f'"{reader.name}"' for reader in marked[:2])
        raise InputError(f"{path} has inputs on both {names}. Keep one of them in each file.")
    try:
        return marked[0].read()
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _key(text: str) -> str:
    return " ".join(text.split()).casefold()


class _Reader:
    def __init__(self, name: str, cells: Cells) -> None:
        self.name, self._cells = name, cells
        self._texts: defaultdict[str, list[Place]] = defaultdict(list)
        for place, value in sorted(cells.items()):
            if isinstance(value, str):
                self._texts[_key(value)].append(place)
        self._entries: dict[str, object] = {}
        self._addresses: dict[str, list[str]] = {}
        self._faults: list[str] = []

    @property
    def is_marked(self) -> bool:
        return all(self._texts[_key(label)] for label in (title.KIND, title.FORMAT_VERSION))

    def read(self) -> Filled:
        book = self._book()
        for field in title.title_fields(book):
            if field.required or self._labels(field.words):
                self._read_field(field, self._beside(field.words))
        for field in book.fields:
            self._read_field(field, self._under(title.VALUE, field.words))
        for table in book.blocks(InputTable):
            self._read_table(table, {block.title for block in book.sheets[0].blocks})
        if len(self._faults) > _MOST_FAULTS:
            self._faults[_MOST_FAULTS:] = [f"… and {len(self._faults) - _MOST_FAULTS} more."]
        if self._faults:
            raise InputError("\n  ".join(["the inputs need correcting.", *self._faults]))
        saved = {}
        for figure in book.answer:
            with contextlib.suppress(InputError):  # A result's label is not needed.
                value = self._cells.get(self._under(title.RESULT, figure.words))
                if isinstance(value, int | float):
                    saved[figure.name] = float(value)
        return Filled(book, self._entries, self._addresses, saved)

    def _book(self) -> Book:
        place = self._beside(title.KIND)
        kind = self._cells.get(place)
        if not isinstance(kind, str) or _key(kind) not in BOOKS:
            raise InputError(
                f"{self._address(place)}: found {describe(kind)}; expected the kind of workbook, "
                f"one of {', '.join(BOOKS)}. A newer version of Zahlentafel may know it."
            )
        book, place = BOOKS[_key(kind)], self._beside(title.FORMAT_VERSION)
        version = whole_number(1, 999).number(self._cells.get(place), self._address(place))
        if version > book.format_version:
            raise InputError(
                f"{self._address(place)}: the workbook has format version {version}, and this "
                f"program reads up to version {book.format_version}. Upgrade Zahlentafel."
            )
        return book

    def _labels(self, words: str) -> list[Place]:
        """Find a label. What a user typed into the title block is none, whatever it says."""
        typed = (title.STRUCTURE, title.PROJECT, title.ENGINEER)
        openers = {self._texts[_key(f.words)][0] for f in typed if self._texts[_key(f.words)]}
        return [(r, c) for r, c in self._texts[_key(words)] if (r, c - 1) not in openers]

    def _label(self, words: str) -> Place:
        places = self._labels(words)
        if len(places) > 1:  # A node, a member or an outline may have any name.
            places = [place for place in places if not self._is_in_keyed_table(place[0])]
        return self._only(places, f'the label "{words}"')

    def _is_in_keyed_table(self, row: int) -> bool:
        ends = [r for line in _LAST_LINES for r, _ in self._texts[_key(line)]]
        heads = [r for key in _FIRST_KEYS for r, _ in self._texts[key] if r < row]
        return any(end > row for end in ends) and max(heads, default=0) > max(
            (end for end in ends if end < row), default=0
        )

    def _only(self, places: list[Place], what: str) -> Place:
        if not places:
            raise InputError(f'{what} is missing from the sheet "{self.name}". Put it back.')
        if len(places) > 1:
            both = " and in ".join(map(self._address, places[:2]))
            raise InputError(f"{what} stands in {both}. Remove or reword one of them.")
        return places[0]

    def _beside(self, words: str) -> Place:
        row, column = self._label(words)
        others = {*self._labels(title.DATE.words), *self._labels(title.PROGRAM)}
        others.update(self._labels(title.FORMAT_VERSION))
        places = ((row, column + step) for step in range(1, _REACH + 1))
        return next((p for p in places if p in self._cells and p not in others), (row, column + 1))

    def _under(self, heading: str, words: str) -> Place:
        row, column = self._label(words)
        above = (r for r, c in self._labels(title.QUANTITY) if r < row and c == column)
        head = max(above, default=0)
        heads = [(r, c) for r, c in self._labels(heading) if r == head and c > column]
        return row, self._only(heads, f'the head "{heading}" above "{words}"')[1]

    def _read_field(self, field: Field, place: Place) -> None:
        self._addresses[field.name] = [self._address(place)]
        self._entries[field.name] = self._checked(field, place, field.required)

    def _read_table(self, table: InputTable, titles: set[str]) -> None:
        first = self._header_row(table) if table.is_keyed else self._label(table.fields[0].words)[0]
        columns = {
            field: self._only(
                [place for place in self._labels(field.key or field.words) if place[0] == first],
                f'the head "{field.key or field.words}" of "{table.title}"'
                if table.is_keyed
                else f'the head "{field.words}"',
            )[1]
            for field in table.fields
        }
        rows = self._rows(table, first, columns, titles)
        if table.required and not rows:
            place = self._address((first, min(columns.values())))
            self._faults.append(f'{place}: the table "{table.title}" is empty. Fill in its rows.')
        for field, column in columns.items():
            places = [(row, column) for row in rows]
            needed = field.required or not (field.key or self._cells.keys().isdisjoint(places))
            self._addresses[field.name] = [self._address(place) for place in places]
            self._entries[field.name] = [self._checked(field, place, needed) for place in places]

    def _header_row(self, table: InputTable) -> int:
        """Return the row that has the most of a table's keys."""
        rows = Counter(r for f in table.fields for r in {r for r, _ in self._texts[_key(f.key)]})
        if not rows:
            raise InputError(f'the header row of "{table.title}" is missing. Put it back.')
        return max(rows, key=lambda row: (rows[row], row))

    def _rows(
        self, table: InputTable, head: int, columns: dict[Field, int], titles: set[str]
    ) -> list[int]:
        """Return the filled rows between a table's head and its last line, or the next title."""
        # Titles stand to the left of the columns. A note elsewhere must not end the table.
        left = min(columns.values())
        texts = [(r, str(v)) for (r, c), v in self._cells.items() if r > head and c < left]
        after = 1 + max(row for row, _ in self._cells)
        end = min((row for row, text in texts if _TAFEL.sub("", text) in titles), default=after)
        closing = min((row for row, text in texts if text in _LAST_LINES), default=end)
        rows = set()
        for (row, column), value in self._cells.items():
            if not head < row < end or column not in columns.values():
                continue
            if row <= closing:
                rows.add(row)
            elif _NUMBER_START.match(str(value)):
                self._faults.append(
                    f"{self._address((row, column))}: found {describe(value)} below the end of "
                    f'"{table.title}". Insert a row for it above the last line, or clear it.'
                )
        return [r for r in sorted(rows) if table.is_keyed or not self._is_head(r, head, columns)]

    def _is_head(self, row: int, head: int, columns: dict[Field, int]) -> bool:
        """Tell whether a row holds only the columns' symbols, or their units in any unit set."""
        cells = {f: self._cells[row, c] for f, c in columns.items() if (row, c) in self._cells}
        symbols = all(value == field.symbol.replace("_", "") for field, value in cells.items())
        return symbols or all(
            title.is_unit(str(value), field.unit) or (value is UNCALCULATED and row == head + 2)
            for field, value in cells.items()
        )

    def _checked(self, field: Field, place: Place, needed: bool) -> object:
        value, where = self._cells.get(place), f"{self._address(place)} ({field.words})"
        if value is UNCALCULATED:
            self._faults.append(
                f"{where}: the formula has no saved value. Open the workbook in a spreadsheet "
                "and save it, or type the value in."
            )
            return None
        is_free = field.rule.text and not field.rule.bounds and not isinstance(value, CellError)
        if (value is None and not needed) or is_free:
            return value
        try:
            meaning = field.rule.read(value, where)
        except InputError as error:
            all_or_none = " Fill in all of this column, or none of it."
            self._faults.append(str(error) + all_or_none * (value is None and not field.required))
            return None
        # A word is kept as a word, though it may stand for a number.
        words = (word for word in field.rule.words if _key(word) == _key(str(value)))
        return next(words, meaning)

    def _address(self, place: Place) -> str:
        name = self.name if self.name.isalnum() else quote_sheetname(self.name)
        return f"{name}!{get_column_letter(place[1])}{place[0]}"
