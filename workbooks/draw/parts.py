"""What the blocks have in common: headings, captions, ruled heads and the rows of quantities."""

from collections.abc import Sequence

from workbooks import status, style, title
from workbooks.canvas import Canvas
from workbooks.formula import quoted
from workbooks.layout import Quantity, Result
from workbooks.page import Page

#: Where a single quantity has its words, symbol, value, unit and remark.
WORDS, SYMBOL, VALUE, UNIT, REMARK = 1, 4, 5, 6, 7

_LONGEST_MESSAGE = 255


def heading(canvas: Page, text: str, equation: str = "") -> None:
    """Write a block's title, with the source's equation numbers in the margin."""
    canvas.put(1, text, style.HEADING)
    canvas.put(canvas.margin, equation, style.MARGIN)
    canvas.advance(max(17.0, style.MARGIN.height(equation, canvas.widths[-1])))


def paragraph(canvas: Page, text: str, look: style.Look) -> None:
    """Write a text across the sheet."""
    last = canvas.margin - 1
    canvas.put(1, text, look, last)
    canvas.advance(look.height(text, canvas.width(1, last)))


def caption(canvas: Canvas, result: Result, source: str, present: bool, test: str) -> None:
    """Write a result's caption, or why there is none. `test` is the formula for `present`."""
    explained = f"IFERROR({status.explanation(source)},{quoted(status.READY.otherwise)})"
    why = status.reason(explained, result.needs)
    text = result.caption if present else str(canvas.calculation.value(why))
    last = canvas.margin - 1
    canvas.show(1, f"IF({test},{quoted(result.caption)},{why})", text, style.CAPTION, last)
    fitted, room = (result.caption, _LONGEST_MESSAGE) if canvas.live else (text, 0)
    canvas.advance(style.CAPTION.height(fitted, canvas.width(1, last), room))


def head(
    canvas: Page,
    columns: Sequence[Quantity],
    groups: Sequence[int] = (),
    keys: Sequence[str] = (),
) -> None:
    """Write a table's head up to its last row, which stays current: words, symbols and units.

    The `keys` of a table that a function reads take the symbols' place, and come last.
    """
    canvas.rule("top", style.HEAVY, 1, len(columns))
    heights = []
    for place, column in enumerate(columns, 1):
        canvas.put(place, column.words, style.HEAD)
        heights.append(style.HEAD.height_of(column.words, canvas.widths[place - 1]))
    divide(canvas, groups)
    canvas.advance(max(heights))
    for place, column in enumerate(columns, 1):
        if keys:
            canvas.unit(place, column.unit)
        else:
            canvas.symbol(place, column.symbol)
    divide(canvas, groups)
    canvas.advance()
    for place, column in enumerate(columns, 1):
        if keys:
            canvas.put(place, keys[place - 1], style.KEY)
        else:
            canvas.unit(place, column.unit)
    divide(canvas, groups)
    canvas.rule("bottom", style.THIN, 1, len(columns))


def divide(canvas: Page, groups: Sequence[int]) -> None:
    """Draw the upright rules that start groups of columns."""
    for place in groups:
        canvas.rule("left", style.THIN, place, place)


def quantity_head(canvas: Canvas, value: str) -> None:
    """Write the head of a list of single quantities."""
    canvas.put(WORDS, title.QUANTITY, style.PLAIN)
    for place, words in ((SYMBOL, "Symbol"), (VALUE, value), (UNIT, title.UNIT)):
        canvas.put(place, words, style.CENTRED)
    canvas.rule("top", style.HEAVY, 1, canvas.margin - 1)
    canvas.rule("bottom", style.THIN, 1, canvas.margin - 1)
    canvas.advance(15.0)


def quantity_row(canvas: Canvas, quantity: Quantity, *remarks: str) -> None:
    """Complete the row of a single quantity, with room for any of the `remarks`."""
    canvas.put(WORDS, quantity.words, style.PLAIN)
    canvas.symbol(SYMBOL, quantity.symbol)
    canvas.unit(UNIT, quantity.unit)
    canvas.define(quantity.name, VALUE)
    width = canvas.width(REMARK, canvas.margin - 1)
    canvas.advance(max(14.0, *(style.REMARK.height(remark, width) for remark in remarks)))


def close(canvas: Page, last: int = 0) -> None:
    """Leave a gap after a block, ruled off up to the column `last`."""
    canvas.rule("bottom", style.HEAVY, 1, last, up=1)
    canvas.advance(10.0)
