"""A surface as a grid of cells, which a colour scale shades by their values."""

from openpyxl.formatting.rule import ColorScaleRule

from workbooks import style
from workbooks.canvas import Canvas
from workbooks.draw import parts, results
from workbooks.layout import Shading


def shading(canvas: Canvas, block: Shading, label: str) -> None:
    """Write a grid of values from −1 to 1. Its last column stands in the margin."""
    height, breadth = block.size
    formula = f"ZT_FIT({block.source},{height},{breadth})"
    values = results.introduce(canvas, block, label, formula, block.size, head_rows=0)
    if not values:
        return parts.close(canvas)
    results.fill(canvas, block, label, formula, values)
    last = breadth - 1
    for place, value in enumerate(values[0][1:last], 2):
        canvas.cell(place, style.UPRIGHT).number_format = style.number_format(value, style.DIGITS)
    canvas.follow_size(2, last, 1, style.DIGITS)
    canvas.cell(1, style.MATRIX_LABEL)
    canvas.cell(breadth, style.MARGIN)
    canvas.rule("top", style.HEAVY, 1, last)
    canvas.rule("bottom", style.THIN, 1, last)
    canvas.advance(42.0)
    low, middle, high = style.SHADES
    scale = ColorScaleRule("num", -1, low, "num", 0, middle, "num", 1, high)  # type: ignore[no-untyped-call]
    canvas.sheet.conditional_formatting.add(canvas.address(2, last, height - 1), scale)
    canvas.follow_size(1, 1, height - 1, style.DIGITS)
    for row in values[1:]:
        canvas.cell(1, style.NUMBER).number_format = style.number_format(row[0], style.DIGITS)
        for place in range(2, breadth):
            canvas.cell(place, style.SHADED).number_format = style.TENTHS
        canvas.cell(breadth, style.MARGIN)
        parts.divide(canvas, [2, breadth])
        canvas.advance(15.0)
    parts.close(canvas, last)
