"""A sheet of a calculation, which gets either live formulas or their values."""

from collections.abc import Iterator, Sequence
from typing import cast

from openpyxl.cell.cell import Cell
from openpyxl.utils import absolute_coordinate, get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.worksheet import Worksheet

from workbooks import style
from workbooks.builtins import Value
from workbooks.calculation import Calculation
from workbooks.formula import Scalar
from workbooks.page import Page, constant
from workbooks.style import Look
from workbooks.title import unit_formula

#: The name of a plain cell that refers to every input, and is always true.
WATCH = "watch_inputs"


def mirror(source: str) -> str:
    """Return the formula of a plain cell that shows a cell of an array formula.

    LibreOffice opens array formulas uncalculated, and until it calculates one, a change of its
    inputs does not reach the cells that refer to it. A bare reference would keep its saved value.
    """
    return f"IF({WATCH},{source})"


class Canvas(Page):
    """`working` is the hidden sheet for array formulas and the points of charts."""

    def __init__(
        self,
        sheet: Worksheet,
        calculation: Calculation,
        live: bool,
        widths: list[float],
        working: "Canvas | None" = None,
    ) -> None:
        super().__init__(sheet, widths)
        self.calculation, self.live = calculation, live
        self.working = working or self
        #: What each formula shows, by address. openpyxl cannot store it beside the formula.
        self.cached: dict[str, Scalar] = {}
        #: Each input's words, and a test that its name still refers to its place.
        self.in_place: list[tuple[str, str]] = []

    def show(self, column: int, formula: str, value: Value, look: Look, last: int = 0) -> Cell:
        """Write a formula with the value that it has, or in a report the value alone."""
        if not self.live:
            return self.put(column, value, look, last)
        self._live(self.row, column, f"={formula}", cast(Scalar, value))
        return self.cell(column, look, last)

    def unit(self, column: int, unit: str) -> None:
        """Write a unit, which follows the chosen unit set."""
        if "{" in unit:
            self.show(column, unit_formula(unit), self.calculation.unit(unit), style.CENTRED)
        else:
            super().unit(column, unit)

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
                constant(cast(Cell, self.sheet.cell(self.row + down, 1 + right)), value)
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


def _each(values: list[list[Scalar]]) -> Iterator[tuple[int, int, Scalar]]:
    return ((r, c, value) for r, row in enumerate(values) for c, value in enumerate(row))
