"""What is calculated: the answer, single figures, Tafeln and matrices."""

from collections.abc import Sequence

from workbooks import status, style
from workbooks.calculation import Calculation
from workbooks.canvas import Canvas
from workbooks.draw import parts
from workbooks.formula import Scalar, quoted
from workbooks.layout import Column, Figure, Matrix, Result, Shading, Tafel
from workbooks.title import RESULT

_STATUS_LENGTH = 550
# More columns than this cannot be read on a page.
_WIDEST_MATRIX = 24


def answer(canvas: Canvas) -> None:
    """Write the status line and the governing figures."""
    calculation, last = canvas.calculation, canvas.margin - 1
    parts.heading(canvas, "Answer")
    parts.quantity_head(canvas, RESULT)
    for result in calculation.book.answer:
        _figure(canvas, result, style.ANSWER)
    text = str(calculation.value("status"))
    canvas.rule("top", style.THIN, 1, last)
    canvas.put(1, "Status", style.PLAIN)
    canvas.show(2, calculation.formulas["status"], text, style.STATUS, last)
    canvas.define("status", 2)
    room = _STATUS_LENGTH * canvas.live
    canvas.advance(style.STATUS.height(text, canvas.width(2, last), room) + 4.0)
    parts.close(canvas, last)


def _figure(canvas: Canvas, result: Figure, look: style.Look) -> None:
    """Write a single result, with its remark or the reason why it is empty."""
    calculation = canvas.calculation
    value = calculation.value(result.name)
    cell = canvas.show(parts.VALUE, calculation.formulas[result.name], value, look)
    cell.number_format = style.number_format(value, style.FIVE_DIGITS)
    canvas.follow_size(parts.VALUE, parts.VALUE, 1, style.FIVE_DIGITS)
    formula = status.reason(quoted(result.remark), result.needs)
    remark = str(calculation.value(formula))
    canvas.show(parts.REMARK, formula, remark, style.REMARK, canvas.margin - 1)
    canvas.put(canvas.margin, result.equation, style.MARGIN)
    others = [result.remark, *(need.otherwise for need in result.needs)] if canvas.live else []
    parts.quantity_row(canvas, result, remark, *others)


def tafel(canvas: Canvas, block: Tafel, label: str, is_alone: bool) -> None:
    """Write chosen columns of a function's table. Alone on a sheet, it heads every page."""
    columns = block.columns
    names = [column.name for column in columns]
    if block.margin:
        names += [""] * (canvas.margin - len(names) - 1) + [block.margin]
    height = canvas.calculation.height(block.rows, canvas.live)
    having = f",{quoted(block.having)}" if block.having else ""
    room = max(height, 1) if canvas.live else '""'
    formula = f"ZT_COLUMNS({block.source},{quoted(','.join(names))},{room}{having})"
    values = introduce(canvas, block, label, formula, (height, len(names)), head_rows=3)
    if not values:
        return parts.close(canvas)
    groups = [place for place, column in enumerate(columns, 1) if column.starts_group]
    parts.head(canvas, columns, groups)
    canvas.advance()
    if is_alone:
        canvas.repeat_heading()
    fill(canvas, block, label, formula, values)
    for place, column in enumerate(columns, 1):
        if not column.number_format:
            canvas.follow_size(place, place, len(values), style.DIGITS)
    for row in values:
        _format(canvas, row, [column.number_format for column in columns], style.DIGITS)
        canvas.cell(canvas.margin, style.MARGIN)
        parts.divide(canvas, groups)
        canvas.advance(_fit_prose(canvas, columns, row))
    parts.close(canvas, len(columns))
    _figures_below(canvas, block.figures)


def _figures_below(canvas: Canvas, figures: Sequence[Figure]) -> None:
    for result in figures:
        _figure(canvas, result, style.NUMBER)
    if figures:
        parts.close(canvas)


def _fit_prose(canvas: Canvas, columns: Sequence[Column], row: list[Scalar]) -> float:
    """Return a row's height. A report wraps its long texts; a template can only shrink them."""
    heights = [style.LINE_HEIGHT]
    for place, column in enumerate(columns, 1):
        if column.is_prose:
            canvas.cell(place, style.SHRUNK_REMARK if canvas.live else style.REMARK)
            text = "" if canvas.live else row[place - 1]
            heights.append(style.REMARK.height(text, canvas.widths[place - 1]))
    return max(heights)


def matrix_size(calculation: Calculation, block: Matrix, live: bool) -> tuple[int, int]:
    """Return the rows and the columns that a matrix can take, its names included."""
    breadth = max(min(calculation.height(block.breadth or block.rows, live), _WIDEST_MATRIX), 2)
    return max(calculation.height(block.rows, live), 2) if block.breadth else breadth, breadth


def matrix(canvas: Canvas, block: Matrix, label: str) -> None:
    """Write a table that has its names in its first row and column."""
    size = matrix_size(canvas.calculation, block, canvas.live)
    formula = f"ZT_FIT({block.source},{size[0]},{size[1]})"
    values = introduce(canvas, block, label, formula, size, head_rows=0)
    if not values:
        return parts.close(canvas)
    breadth = size[1] if canvas.live else size[1] - values[0].count("")
    fill(canvas, block, label, formula, values)
    for place in range(1, breadth + 1):
        canvas.cell(place, style.MATRIX_LABEL).number_format = style.AS_TYPED
    canvas.rule("top", style.HEAVY, 1, breadth)
    canvas.rule("bottom", style.THIN, 1, breadth)
    parts.divide(canvas, [2])
    canvas.advance(15.0)
    scale = style.DIGITS if block.is_small else style.DECIMALS
    canvas.follow_size(2, breadth, len(values) - 1, scale)
    for row in values[1:]:
        _format(canvas, row, [""] * breadth, scale)
        canvas.cell(1, style.MATRIX_LABEL)
        parts.divide(canvas, [2])
        canvas.advance()
    parts.close(canvas, breadth)
    _figures_below(canvas, block.figures)


def introduce(
    canvas: Canvas,
    block: Tafel | Matrix | Shading,
    label: str,
    formula: str,
    size: tuple[int, int],
    head_rows: int,
) -> list[list[Scalar]]:
    """Write the title and the caption. Return the values: in a report, only the filled rows."""
    parts.heading(canvas, label, block.equation)
    values = canvas.calculation.value(status.guarded(formula, block.needs))
    first_cell = f"A{canvas.row + 1 + head_rows}"
    parts.caption(canvas, block, block.source, isinstance(values, list), f'{first_cell}<>""')
    empty: list[Scalar] = [""] * size[1]
    rows = values if isinstance(values, list) else [empty] * size[0]
    return [row for row in rows if canvas.live or row[0] != ""]


def fill(
    canvas: Canvas, block: Result, label: str, formula: str, values: list[list[Scalar]]
) -> None:
    """Write a result's values, which a failure leaves empty."""
    canvas.table(label, status.guarded(f'IFERROR({formula},"")', block.needs), values)


def _format(canvas: Canvas, row: list[Scalar], formats: Sequence[str], scale: style.Scale) -> None:
    for place, (value, fixed) in enumerate(zip(row, formats, strict=False), 1):
        canvas.cell(place, style.NUMBER).number_format = fixed or style.number_format(value, scale)
