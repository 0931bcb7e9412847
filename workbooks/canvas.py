"""A worksheet being filled from the top, either with live formulas or with their values."""

import datetime
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, cast

from openpyxl.cell.cell import Cell
from openpyxl.styles import Border, Side
from openpyxl.styles.cell_style import StyleArray
from openpyxl.utils import absolute_coordinate, get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from addin.cells import CellError
from workbooks import style
from workbooks.builtins import Value
from workbooks.calculation import Calculation
from workbooks.formula import Scalar
from workbooks.style import Look
from workbooks.title import unit_formula

#: Points per unit of column width.
POINTS_PER_WIDTH = 5.6

_A4 = (595.0, 842.0)
_SIDE_MARGIN, _TOP_MARGIN = 0.7, 0.8  # inches
_WIDEST_PORTRAIT = 135.0

#: The name of a plain cell that refers to every input, and is always true.
WATCH = "watch_inputs"


def mirror(source: str) -> str:
    """Return the formula of a plain cell that shows a cell of an array formula.

    LibreOffice opens array formulas uncalculated, and until it calculates one, a change of its
    inputs does not reach the cells that refer to it. A bare reference would keep its saved value.
    """
    return f"IF({WATCH},{source})"


class Canvas:
    """Writes at the current `row`. Columns count from 1, and the last one is the margin.

    `working` is the hidden sheet for array formulas and the points of charts.
    """

    def __init__(
        self,
        sheet: Worksheet,
        calculation: Calculation,
        live: bool,
        widths: list[float],
        working: "Canvas | None" = None,
    ) -> None:
        self.sheet, self.calculation, self.live = sheet, calculation, live
        self.widths, self.margin = widths, len(widths)
        self.working = working or self
        self.row = 1
        #: What each formula shows, by address. openpyxl cannot store it beside the formula.
        self.cached: dict[str, Scalar] = {}
        #: Each input's words, and a test that its name still refers to its place.
        self.in_place: list[tuple[str, str]] = []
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
        return _constant(self.cell(column, look, last), value)

    def show(self, column: int, formula: str, value: Value, look: Look, last: int = 0) -> Cell:
        """Write a formula with the value that it has, or in a report the value alone."""
        if not self.live:
            return self.put(column, value, look, last)
        self._live(self.row, column, f"={formula}", cast(Scalar, value))
        return self.cell(column, look, last)

    def symbol(self, column: int, symbol: str) -> None:
        """Write a symbol. What follows an underscore is its subscript."""
        letter, _, subscript = symbol.partition("_")
        cell = self.put(column, letter, style.SYMBOL)
        if subscript:
            cell.value = style.with_subscript(letter, subscript)

    def unit(self, column: int, unit: str) -> None:
        """Write a unit, which follows the chosen unit set."""
        if "{" in unit:
            self.show(column, unit_formula(unit), self.calculation.unit(unit), style.CENTRED)
        else:
            self.put(column, unit, style.CENTRED)

    def array(self, column: int, formula: str, values: list[list[Scalar]]) -> None:
        """Fill a range that starts in the current row from one formula."""
        for down, right, value in _each(values):
            self._live(self.row + down, column + right, 0, value)
        extent = self.address(column, column + len(values[0]) - 1, len(values))
        self.cell(column).value = ArrayFormula(extent, f"={formula}")

    def table(
        self, label: str, formula: str, values: list[list[Scalar]], heights: Sequence[int] = ()
    ) -> None:
        """Fill a range at the start of the current row with what a formula returns.

        `heights` are the rows wanted of each column, if not all are.

        In a template the formula stands on the working sheet, under `label`, and the cells here
        refer to it. LibreOffice discards the cached values of an array formula, and would show
        an empty table without the add-in; it keeps those of the cells that `mirror` one.
        """
        wanted = [(r, c, value) for r, c, value in _each(values) if not heights or r < heights[c]]
        if not self.live:
            for down, right, value in wanted:
                _constant(cast(Cell, self.sheet.cell(self.row + down, 1 + right)), value)
            return
        working = self.working
        working.put(1, label)
        working.advance()
        working.array(1, formula, values)
        first = working.row
        working.row += len(values)
        for down, right, value in wanted:
            source = f"{working.sheet.title}!{get_column_letter(1 + right)}{first + down}"
            self._live(self.row + down, 1 + right, f"={mirror(source)}", value)

    def _live(self, row: int, column: int, content: str | int, value: Scalar) -> None:
        cell = cast(Cell, self.sheet.cell(row, column))
        cell.value, self.cached[cell.coordinate] = content, value

    def follow_size(self, column: int, last: int, height: int, scale: style.Scale) -> None:
        """Have the number formats of a live range follow the size of its values."""
        if self.live:
            extent = self.address(column, last, height)
            for condition in style.size_conditions(self.address(column), scale):
                self.sheet.conditional_formatting.add(extent, condition)

    def address(self, column: int, last: int = 0, height: int = 1) -> str:
        """Return the address of a cell or range that starts in the current row."""
        start = f"{get_column_letter(column)}{self.row}"
        end = f"{get_column_letter(last or column)}{self.row + height - 1}"
        return start if start == end else f"{start}:{end}"

    def reference(self, column: int, height: int = 1, down: int = 0, last: int = 0) -> str:
        """As `address`, for use on other sheets, and `down` from the current row."""
        cells = CellRange(self.address(column, last, height))
        cells.shift(row_shift=down)
        extent = absolute_coordinate(cells.coord)
        return f"{quote_sheetname(self.sheet.title)}!{extent}"

    def define(self, name: str, column: int, height: int = 1, last: int = 0) -> None:
        """Give a cell, or a range of them, a name."""
        assert self.sheet.parent is not None
        self.sheet.parent.defined_names.add(
            DefinedName(name, attr_text=self.reference(column, height, last=last))
        )

    def rule(self, edge: str, side: Side, first: int, last: int, up: int = 0) -> None:
        """Draw a line along the "top", "bottom" or "left" of cells, `up` from the current row."""
        for column in range(first, last + 1):
            self._rules.setdefault((self.row - up, column), {})[edge] = side

    def width(self, first: int, last: int) -> float:
        """Return the width of some columns."""
        return sum(self.widths[first - 1 : last])

    def advance(self, height: float = style.LINE_HEIGHT) -> None:
        """Give the current row its height in points, and go on to the next."""
        self.sheet.row_dimensions[self.row].height = height
        self._heights.append(height)
        self.row += 1

    def repeat_heading(self) -> None:
        """Have the rows written so far printed at the top of every page."""
        self._repeated = self._page_start = len(self._heights)
        self.sheet.print_title_rows = f"1:{self._repeated}"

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


def _constant(cell: Cell, value: object) -> Cell:
    if isinstance(value, CellError):
        cell.value = value.code
    elif isinstance(value, str):
        if value:
            cell.value, cell.data_type = value, "s"
            cell.quotePrefix = value[0] in "=+-@"
    elif isinstance(value, int | float | datetime.date | datetime.time | datetime.timedelta):
        cell.value = value
    return cell


def _each(values: list[list[Scalar]]) -> Iterator[tuple[int, int, Scalar]]:
    return ((r, c, value) for r, row in enumerate(values) for c, value in enumerate(row))
