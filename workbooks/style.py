"""How a Zahlentafel looks: a serif face, black rules, and one tint for the input cells."""

import math
import textwrap
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import Rule as Condition
from openpyxl.styles import Alignment, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

FACE = "Times New Roman"
LINE_HEIGHT = 13.0
#: The width of a capital letter, in average characters.
_CAPITAL = 1.7
_ZERO = '"0"'
TINT = PatternFill("solid", fgColor="FFFBF3DC")
THIN, HEAVY = Side("thin", color="FF000000"), Side("medium", color="FF000000")
#: The lines of charts: their width in points, and their dashes.
LINES = {
    "solid": (1.25, "solid"),
    "dashed": (1.25, "dash"),
    "dotted": (1.25, "sysDot"),
    "chain": (1.25, "lgDashDot"),
    "thin": (0.5, "solid"),
}
#: The colours of a shaded grid at −1, 0 and 1. They differ in black and white too.
SHADES = ("FF5B86C0", "FFFFFFFF", "FFF0B070")
#: Parts input cells from each other.
GAP = Side("thin", color="FFFFFFFF")


def padded(pattern: str, plus: str = "") -> str:
    """Return a number format that keeps numbers and texts clear of the cell's right edge."""
    minus = "" if pattern == _ZERO else "-"
    return f"{plus}{pattern}_W;{minus}{pattern}_W;{pattern}_W;@_W"


AS_TYPED, WHOLE, PERCENT = padded("General"), padded("0"), padded("0.00%", "+")
PLAIN_PERCENT, TENTHS = padded("0.0%"), "0.0"
POWER_OF_TEN = "0.0E+00_W;-0.0E+00_W;0_W"

#: Number formats by size: each serves from its bound up to the bound before it.
Scale = tuple[tuple[float, str], ...]
_LARGE: Scale = ((1e7, "0.000E+00"), (1e3, "0"), (10.0, "0.00"))
#: Four or five digits at any size.
DIGITS: Scale = (*_LARGE, (0.1, "0.0000"), (1e-3, "0.000000"), (1e-300, "0.000E+00"), (0.0, _ZERO))
#: For the pure numbers of a matrix, whose small entries matter only beside the large ones.
DECIMALS: Scale = (*_LARGE, (5e-5, "0.0000"), (0.0, _ZERO))
#: For the answer.
FIVE_DIGITS: Scale = (
    _LARGE[0],
    *((10.0 ** (4 - places), f"{0:.{places}f}") for places in range(8)),
    *DIGITS[-2:],
)


@dataclass(frozen=True)
class Look:
    """The type and the alignment of a cell."""

    horizontal: Literal["left", "center", "right"] = "left"
    size: float = 10.0
    bold: bool = False
    italic: bool = False
    wrap: bool = False
    shrink: bool = False
    turn: int = 0

    @cached_property
    def font(self) -> Font:
        return Font(FACE, self.size, self.bold, self.italic, family=1)

    @cached_property
    def alignment(self) -> Alignment:
        return Alignment(self.horizontal, "center", self.turn, self.wrap, self.shrink)

    def height(self, text: object, width: float, room: int = 0) -> float:
        """Estimate the height of a wrapped text. A spreadsheet does not fit merged cells itself.

        A text that may change gets `room` for at least so many average characters.
        """
        length = math.ceil(sum(_CAPITAL if letter.isupper() else 1.0 for letter in str(text)))
        return self._height(math.ceil(max(length, room) / self._per_line(width)))

    def height_of(self, text: str, width: float) -> float:
        """As `height`, for a narrow cell, where it matters how the words fall."""
        return self._height(len(textwrap.wrap(text, max(int(0.95 * self._per_line(width)), 1))))

    def _per_line(self, width: float) -> float:
        return width * (11.2 if self.bold else 12.0) / self.size

    def _height(self, lines: int) -> float:
        return max(lines, 1) * 1.25 * self.size + 2.0


TITLE = Look(size=14.0, bold=True)
HEADING = Look(size=11.0, bold=True)
PLAIN = Look()
PROSE = Look(wrap=True)
STATUS = Look(bold=True, wrap=True)
CAPTION = Look(size=9.0, italic=True, wrap=True)
REMARK = Look(size=9.0, wrap=True)
SHRUNK_REMARK = Look(size=9.0, shrink=True)
HEAD = Look("center", wrap=True)
SYMBOL = Look("center", italic=True)
KEY = Look("center", italic=True, shrink=True)
CENTRED = Look("center", shrink=True)
# Shrinking keeps a long number from turning into ####.
NUMBER = Look("right", shrink=True)
LABEL = Look(italic=True, shrink=True)
MATRIX_LABEL = Look("right", italic=True)
ANSWER = Look("right", size=11.0, bold=True, shrink=True)
UPRIGHT = Look("center", size=9.0, turn=90)
SHADED = Look("center", size=7.0, shrink=True)
MARGIN = Look("right", size=9.0, wrap=True)


def with_subscript(letter: str, subscript: str) -> CellRichText:
    """Return a symbol such as f with the subscript y."""
    return CellRichText(
        TextBlock(InlineFont(FACE, sz=SYMBOL.size, i=True), letter),
        TextBlock(InlineFont(FACE, sz=SYMBOL.size, vertAlign="subscript"), subscript),
    )


def number_format(value: object, scale: Scale) -> str:
    """Return the format that suits a value's size."""
    size = abs(value) if isinstance(value, float) else 1.0
    return padded(next(pattern for bound, pattern in scale if size >= bound))


def size_conditions(first_cell: str, scale: Scale) -> list[Condition]:
    """Return conditional formats that keep choosing as `number_format` does when values change."""
    patterns = sorted({pattern for _, pattern in DIGITS + DECIMALS + FIVE_DIGITS})
    return [
        Condition(
            "expression",
            formula=[f"ABS({first_cell})>={bound:G}"],
            stopIfTrue=True,
            dxf=DifferentialStyle(
                numFmt=NumberFormat(300 + patterns.index(pattern), padded(pattern))
            ),
        )
        for bound, pattern in scale
    ]
