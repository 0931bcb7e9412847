"""The filled cells of a sheet or of a text file."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from openpyxl.utils import get_column_letter, quote_sheetname

from addin import InputError
from addin.cells import readings
from workbooks.read.heads import key_of, split_unit

#: A row and a column, from 1.
Place = tuple[int, int]

MOST_CELLS = 500_000

_LONGEST_LABEL = 100
_NUMBER_START = re.compile(r"[\s'’(]*[-−–+]?[.,]?\d")


@dataclass(frozen=True)
class Uncalculated:
    """A formula that was saved without a value."""

    formula: str


@dataclass
class Sheet:
    """A text file is a sheet without a name.

    If only the top of the sheet was loaded, `load_all` loads all of it. `merged` has the first cell
    and the last row of each range that is merged over several rows. `has_commas` tells that commas
    part the cells of a text file.
    """

    name: str
    cells: dict[Place, object]
    load_all: "Callable[[], Sheet] | None" = None
    merged: list[tuple[Place, int]] = field(default_factory=list)
    has_commas: bool = False

    def whole(self) -> "Sheet":
        """Return the sheet with all its cells."""
        return self.load_all() if self.load_all else self

    @cached_property
    def rows(self) -> dict[int, dict[int, object]]:
        """The cells by row and then by column, in their order."""
        rows: dict[int, dict[int, object]] = defaultdict(dict)
        for row, column in sorted(self.cells):
            rows[row][column] = self.cells[row, column]
        return dict(rows)

    def find(self, words: str) -> list[Place]:
        """Return where a label stands, in any case and spacing."""
        return self._index[0].get(key_of(words), [])

    def find_with_unit(self, words: str) -> list[Place]:
        """Return where a label stands with a unit behind it."""
        return self._index[1].get(key_of(words), [])

    def address(self, place: Place) -> str:
        """Name a cell as a spreadsheet does."""
        cell = f"{get_column_letter(place[1])}{place[0]}"
        name = self.name if self.name.isalnum() else quote_sheetname(self.name)
        return f"{name}!{cell}" if self.name else cell

    @cached_property
    def _index(self) -> tuple[dict[str, list[Place]], dict[str, list[Place]]]:
        bare: dict[str, list[Place]] = defaultdict(list)
        with_unit: dict[str, list[Place]] = defaultdict(list)
        for row, cells in self.rows.items():
            for column, cell in cells.items():
                if isinstance(cell, str) and len(cell) <= _LONGEST_LABEL and not is_figure(cell):
                    bare[key_of(cell)].append((row, column))
                    words, unit = split_unit(cell)
                    if unit:
                        with_unit[key_of(words)].append((row, column))
        return bare, with_unit


def is_figure(cell: object) -> bool:
    """Tell whether a cell is a number, or could be meant as one."""
    return bool(_NUMBER_START.match(cell)) if isinstance(cell, str) else cell is not None


def is_number(cell: object) -> bool:
    """Tell whether a cell is a number and nothing else, if only as a text."""
    return bool(readings(cell)) if isinstance(cell, str) else type(cell) in (int, float)


def check_size(cells: int, what: str) -> None:
    """Refuse more cells than any model within the limits has."""
    if cells > MOST_CELLS:
        raise InputError(
            f"{what} has more than {MOST_CELLS:,} filled cells, which is the limit. "
            "Move what is not an input to another sheet or file."
        )
