"""A worksheet being filled with constants from the top, and set up for printing."""

import datetime
import re
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from typing import Any, cast

from openpyxl.cell.cell import Cell
from openpyxl.styles import Border, Side
from openpyxl.styles.cell_style import StyleArray
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from addin.cells import CellError
from workbooks import style
from workbooks.style import Look

#: Points per unit of column width.
POINTS_PER_WIDTH = 5.6

_A4 = (595.0, 842.0)
_SIDE_MARGIN, _TOP_MARGIN = 0.7, 0.8  # inches
_WIDEST_PORTRAIT = 135.0
# What XML cannot hold. A file's name may have half a character.
_UNWRITABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_HIGHEST_ROW = 409.0


class Page:
    """Writes at the current `row`. Columns count from 1, and the last one is the margin."""

    def __init__(self, sheet: Worksheet, widths: list[float]) -> None:
        self.sheet, self.widths, self.margin = sheet, widths, len(widths)
        self.row = 1
        self._heights: list[float] = []
        self._repeated = self._page_start = 0
        self._rules: dict[tuple[int, int], dict[str, Side]] = {}
        self._numbers: dict[Hashable, dict[str, int]] = {}
        self._landscape = sum(widths) > _WIDEST_PORTRAIT

    def cell(self, column: int, look: Look | None = None, last: int = 0) -> Cell:
        """Return a cell of the current row, in a look, and merged up to the column `last`."""
        if last > column:
            self.sheet.merge_cells(self.address(column, last))
        cell = cast(Cell, self.sheet.cell(self.row, column))
        if look:
            self._style(cell, look, font=look.font, alignment=look.alignment)
        return cell

    def _style(self, cell: Cell, key: Hashable, **parts: object) -> None:
        """Set parts of a style. openpyxl is slow to look them up, so their numbers are kept."""
        styled: Any = cell
        if key in self._numbers:
            styled._style = styled._style or StyleArray()
            for name, number in self._numbers[key].items():
                setattr(styled._style, name, number)
        else:
            for name, part in parts.items():
                setattr(cell, name, part)
            self._numbers[key] = {f"{n}Id": getattr(styled._style, f"{n}Id") for n in parts}

    def put(self, column: int, value: object, look: Look | None = None, last: int = 0) -> Cell:
        """Write a constant. A text stays a text, whatever it starts with."""
        return constant(self.cell(column, look, last), value)

    def symbol(self, column: int, symbol: str) -> None:
        """Write a symbol. What follows an underscore is its subscript."""
        letter, _, subscript = symbol.partition("_")
        cell = self.put(column, letter, style.SYMBOL)
        if subscript:
            cell.value = style.with_subscript(letter, subscript)

    def unit(self, column: int, unit: str) -> None:
        """Write a unit."""
        self.put(column, unit, style.CENTRED)

    def address(self, column: int, last: int = 0, height: int = 1) -> str:
        """Return the address of a cell or range that starts in the current row."""
        start = f"{get_column_letter(column)}{self.row}"
        end = f"{get_column_letter(last or column)}{self.row + height - 1}"
        return start if start == end else f"{start}:{end}"

    def rule(self, edge: str, side: Side, first: int, last: int, up: int = 0) -> None:
        """Draw a line along the "top", "bottom" or "left" of cells, `up` from the current row."""
        for column in range(first, last + 1):
            self._rules.setdefault((self.row - up, column), {})[edge] = side

    def width(self, first: int, last: int) -> float:
        """Return the width of some columns."""
        return sum(self.widths[first - 1 : last])

    def advance(self, height: float = style.LINE_HEIGHT) -> None:
        """Give the current row its height in points, and go on to the next."""
        self.sheet.row_dimensions[self.row].height = height = min(height, _HIGHEST_ROW)
        self._heights.append(height)
        self.row += 1

    def repeat_heading(self, first: int = 1) -> None:
        """Have the rows written so far printed at the top of every page, from the `first`."""
        self._repeated = self._page_start = len(self._heights)
        self.sheet.print_title_rows = f"{first}:{self._repeated}"

    @contextmanager
    def together(self) -> Iterator[None]:
        """Keep the rows written meanwhile on one page, if a page can hold them."""
        start = len(self._heights)
        yield
        across, down = reversed(_A4) if self._landscape else _A4
        scale = min((across - 144.0 * _SIDE_MARGIN) / (POINTS_PER_WIDTH * sum(self.widths)), 1.0)
        room = 0.96 * (down - 144.0 * _TOP_MARGIN) / scale - sum(self._heights[: self._repeated])
        if sum(self._heights[self._page_start :]) > room and start > self._page_start:
            self.sheet.row_breaks.append(Break(id=start))
            self._page_start = start

    def finish(self) -> None:
        """Draw the rules and set the page up: A4, one page wide."""
        sheet = self.sheet
        for (row, column), edges in self._rules.items():
            key = tuple((edge, id(side)) for edge, side in edges.items())
            border = None if key in self._numbers else Border(**edges)  # type: ignore[arg-type]
            self._style(cast(Cell, sheet.cell(row, column)), key, border=border)
        for column, width in enumerate(self.widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        sheet.sheet_view.showGridLines = False
        sheet.print_area = f"A1:{get_column_letter(self.margin)}{max(self.row - 1, 1)}"
        setup, margins = sheet.page_setup, sheet.page_margins
        setup.paperSize, setup.orientation = 9, "landscape" if self._landscape else "portrait"
        setup.fitToPage, setup.fitToWidth, setup.fitToHeight = True, 1, 0
        margins.left = margins.right = _SIDE_MARGIN
        margins.top = margins.bottom = _TOP_MARGIN
        assert sheet.oddFooter is not None
        for part, text in (sheet.oddFooter.left, "&A"), (sheet.oddFooter.right, "Page &P of &N"):
            part.text, part.font, part.size = text, f"{style.FACE},Regular", 9


def constant(cell: Cell, value: object) -> Cell:
    """Give a cell a value. A text stays a text, whatever it starts with."""
    if isinstance(value, CellError):
        cell.value = value.code
    elif isinstance(value, str):
        if value:
            cell.value, cell.data_type = _UNWRITABLE.sub("\ufffd", value), "s"
            cell.quotePrefix = value[0] in "=+-@"
    elif isinstance(value, int | float | datetime.date | datetime.time | datetime.timedelta):
        cell.value = value
    return cell
