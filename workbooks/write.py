"""Turn a calculation into a workbook: a live template, or a report of values and charts."""

from collections import Counter
from collections.abc import Sequence
from typing import cast

from workbooks import package, status, style
from workbooks.calculation import Calculation
from workbooks.canvas import WATCH, Canvas, mirror
from workbooks.draw import charts, drawings, inputs, parts, results, shading
from workbooks.formula import Scalar, quoted
from workbooks.layout import (
    Block,
    Chart,
    Drawing,
    Inputs,
    InputTable,
    Matrix,
    Picture,
    Shading,
    Sheet,
    Tafel,
    Text,
)

_FEWEST_COLUMNS = 8
_MARGIN_WIDTH = 8.0
_MOST_NOTES = 20


def workbook_bytes(calculation: Calculation, live: bool, notes: Sequence[str] = ()) -> bytes:
    """Return the .xlsx file. The same calculation always gives the same bytes."""
    book, workbook = (
        calculation.book,
        package.new(calculation.book.sheets[0].title, is_result=not live),
    )
    *sheets, hidden = map(workbook.create_sheet, [*(s.name for s in book.sheets), "Working"])
    hidden.sheet_state, hidden.column_dimensions["A"].width = "hidden", 30.0
    working = Canvas(hidden, calculation, live, [])
    canvases = [
        Canvas(worksheet, calculation, live, _widths(sheet, calculation, live), working)
        for worksheet, sheet in zip(sheets, book.sheets, strict=True)
    ]
    if live:
        _write_terms(working)

    numbers: Counter[str] = Counter()
    for sheet, canvas in zip(book.sheets, canvases, strict=True):
        _write_heading(canvas, sheet, first=canvas is canvases[0])
        for note in notes[:_MOST_NOTES] if canvas is canvases[0] else ():
            parts.paragraph(canvas, f"Warning on the input file: {note}", style.CAPTION)
        for block in sheet.blocks:
            with canvas.together():
                _write_block(canvas, block, numbers, is_alone=len(sheet.blocks) == 1)
        canvas.finish()
    if live:
        _write_moved(working, canvases)
    return package.save(workbook, [canvas.cached for canvas in (*canvases, working)])


def _widths(sheet: Sheet, calculation: Calculation, live: bool) -> list[float]:
    columns = [_FEWEST_COLUMNS]
    for block in sheet.blocks:
        if isinstance(block, Tafel):
            columns.append(len(block.columns))
        elif isinstance(block, Matrix):
            columns.append(results.matrix_size(calculation, block, live)[1])
        elif isinstance(block, Shading):
            columns.append(block.size[1] - 1)
        elif isinstance(block, InputTable):
            columns.append(len(block.fields) + 1)
    return [*(*sheet.widths, *sheet.widths[-1:] * max(columns))[: max(columns)], _MARGIN_WIDTH]


def _write_terms(working: Canvas) -> None:
    watched = status.inputs(working.calculation.book)
    _write_named(working, WATCH, f"COUNTA({','.join(watched)})>=0", True)
    for name, formula in working.calculation.terms.items():
        value = cast(Scalar, working.calculation.value(name))
        working.array(3, formula, [[value]])
        _write_named(working, name, mirror(working.address(3)), value)


def _write_moved(working: Canvas, canvases: list[Canvas]) -> None:
    tests = (test for canvas in canvases for test in canvas.in_place)
    moved = (f'IF(IFERROR({test},FALSE),"",{quoted(f" {words}.")})' for words, test in tests)
    _write_named(working, status.MOVED, "&".join(moved), "")


def _write_named(working: Canvas, name: str, formula: str, value: Scalar) -> None:
    working.put(1, name)
    working.show(2, formula, value, style.PLAIN)
    working.define(name, 2)
    working.advance()


def _write_heading(canvas: Canvas, sheet: Sheet, first: bool) -> None:
    canvas.put(1, sheet.title, style.TITLE)
    canvas.advance(24.0)
    if not first:
        formula, last = 'structure&""', canvas.margin - 1
        structure = canvas.calculation.value(formula)
        canvas.show(1, formula, structure, style.PROSE, last)
        canvas.rule("bottom", style.THIN, 1, last)
        canvas.advance(style.PROSE.height(structure, canvas.width(1, last)))
        canvas.advance(6.0)
    canvas.repeat_heading()
    if first:
        inputs.title_block(canvas)
        results.answer(canvas)


def _write_block(canvas: Canvas, block: Block, numbers: Counter[str], is_alone: bool) -> None:
    def numbered(kind: str, title: str) -> str:
        numbers[kind] += 1
        return f"{kind} {numbers[kind]}. {title}"

    match block:
        case Inputs(title=title):
            inputs.single_inputs(canvas, block, numbered("Tafel", title))
        case InputTable(title=title):
            inputs.input_table(canvas, block, numbered("Tafel", title))
        case Tafel(title=title):
            results.tafel(canvas, block, numbered("Tafel", title), is_alone)
        case Matrix(title=title):
            results.matrix(canvas, block, numbered("Tafel", title))
        case Shading(title=title):
            shading.shading(canvas, block, numbered("Figure", title))
        case Chart(title=title) | Picture(title=title):
            charts.chart(canvas, block, numbered("Figure", title))
        case Drawing(title=title):
            drawings.drawing(canvas, block, numbered("Figure", title))
        case Text(title, prose):
            parts.heading(canvas, title)
            for paragraph in prose.split("\n\n"):
                parts.paragraph(canvas, " ".join(paragraph.split()), style.PROSE)
            parts.close(canvas)
