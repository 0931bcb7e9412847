"""What the user fills in: the title block, single inputs and input tables."""

import datetime

from openpyxl.worksheet.datavalidation import DataValidation

from addin import __version__
from workbooks import style, title
from workbooks.canvas import Canvas
from workbooks.draw import parts
from workbooks.layout import Field, Inputs, InputTable, Quantity, Rows

_SECOND_LABEL = 5


def title_block(canvas: Canvas) -> None:
    """Write what the calculation is of, who made it, and with what."""
    book, last = canvas.calculation.book, canvas.margin - 1
    canvas.rule("top", style.HEAVY, 1, last)
    for field in (title.STRUCTURE, title.PROJECT):
        text = canvas.calculation.entry(field)
        _title_entry(canvas, field, 1, last)
        canvas.advance(style.PROSE.height(text, canvas.width(2, last)))
    text = canvas.calculation.entry(title.ENGINEER)
    _title_entry(canvas, title.ENGINEER, 1, _SECOND_LABEL - 1)
    _title_entry(canvas, title.DATE, _SECOND_LABEL, last)
    canvas.advance(style.PROSE.height(text, canvas.width(2, _SECOND_LABEL - 1)))

    if book.has_units:
        _title_entry(canvas, title.UNITS, 1, _SECOND_LABEL - 1)
        _pin(canvas, title.UNITS, canvas.reference(2, down=1))
    program = _SECOND_LABEL if book.has_units else 1
    canvas.put(program, title.PROGRAM, style.LABEL)
    named = f"Zahlentafel {__version__}" + ("" if canvas.live else ", report of fixed values")
    canvas.show(program + 1, '"Zahlentafel "&ZT_VERSION()', named, style.PLAIN)
    canvas.advance(14.5)
    for place, label, value in (
        (1, title.KIND, book.kind),
        (_SECOND_LABEL, title.FORMAT_VERSION, book.format_version),
    ):
        canvas.put(place, label, style.LABEL)
        canvas.put(place + 1, value, style.PLAIN)
    canvas.advance(14.5)
    canvas.put(1, title.SOURCE, style.LABEL)
    canvas.put(2, book.source, style.PROSE, last)
    canvas.advance(style.PROSE.height(book.source, canvas.width(2, last)))
    parts.close(canvas, last)


def single_inputs(canvas: Canvas, block: Inputs, label: str) -> None:
    """Write a Tafel with an input cell in each row."""
    parts.heading(canvas, label)
    head = canvas.reference(parts.VALUE)
    parts.quantity_head(canvas, title.VALUE)
    for field in block.fields:
        _pin(canvas, field, head)
        # A text has no unit, and takes that column too.
        _entry(
            canvas,
            field,
            parts.VALUE,
            canvas.calculation.entry(field),
            parts.UNIT * field.rule.text,
        )
        _validate(canvas, field, parts.VALUE, 1)
        canvas.put(parts.REMARK, field.remark, style.REMARK, canvas.margin - 1)
        parts.quantity_row(canvas, field, field.remark)
    parts.close(canvas, canvas.margin - 1)


def input_table(canvas: Canvas, table: InputTable, label: str) -> None:
    """Write a Tafel with a row for each item, and in a template with rows to spare."""
    calculation, first = canvas.calculation, 2
    height = calculation.height(Rows(table.name), canvas.live)
    last = first + len(table.fields) - 1
    parts.heading(canvas, label)
    parts.paragraph(canvas, table.caption, style.CAPTION)
    heads = [canvas.reference(place) for place in range(first, last + 1)]
    keys = ["", *(field.key for field in table.fields)] if table.is_keyed else []
    parts.head(canvas, [Quantity("", table.counter), *table.fields], keys=keys)
    canvas.define(table.name, first, height + 2, last if table.is_keyed else first)
    header = canvas.reference(1)
    head = canvas.address(first).replace(str(canvas.row), f"${canvas.row}")
    canvas.advance()

    columns = [calculation.column(field) for field in table.fields]
    for place, field in enumerate(table.fields, first):
        # With the last line included, a row inserted above that line extends the range.
        canvas.define(field.name, place, height + 1)
        _validate(canvas, field, place, height + 1)
    for row in range(height):
        own = canvas.address(first)
        number = row + 1.0 if row < calculation.filled[table.name] else ""
        count = f'IF(COUNTA({own})=0,"",COUNTA({head}:{own})-COUNTA({head}))'
        if table.is_keyed:  # As the functions' messages count: with the blank rows.
            count = f'IF(COUNTA({canvas.address(first, last)})=0,"",ROW()-ROW({head}))'
        canvas.show(1, count, number, style.NUMBER).number_format = style.WHOLE
        for place, (field, column) in enumerate(zip(table.fields, columns, strict=True), first):
            _entry(canvas, field, place, column[row] if row < len(column) else None)
        canvas.advance()
    if table.is_keyed:
        _pin_whole(canvas, table, header, heads, height + 1)
    else:
        _pin_columns(canvas, table, heads, height + 1)
    if canvas.live or not height:
        last_line = title.TABLE_END if canvas.live else title.NO_ROWS
        canvas.put(1, last_line, style.Look(size=9.0, italic=True))
        canvas.advance()
    parts.close(canvas, last)


def _pin(canvas: Canvas, field: Field, head: str) -> None:
    """Note that an input belongs beside the current row's label and below `head`.

    A name follows a cell that is cut and pasted, and the labelled cell then counts for nothing.
    """
    test = (
        f"AND(ROW({field.name})=ROW({canvas.reference(1)}),COLUMN({field.name})=COLUMN({head}),"
        f"{_when_typed_in(canvas, 1)})"
    )
    canvas.in_place.append((field.words, test))


def _pin_columns(canvas: Canvas, table: InputTable, heads: list[str], height: int) -> None:
    """As `_pin`, for columns that end in the current row."""
    for field, head in zip(table.fields, heads, strict=True):
        name, start = field.name, f"INDEX({field.name},1,1)"
        test = (
            f"AND(COLUMN({start})=COLUMN({head}),ROWS({name})=ROWS({table.fields[0].name}),"
            f"IFERROR(ROW({start})+ROWS({name})-1=ROW({canvas.reference(1)}),TRUE),"
            f"{_when_typed_in(canvas, height)})"
        )
        canvas.in_place.append((field.words, test))


def _pin_whole(
    canvas: Canvas, table: InputTable, header: str, heads: list[str], height: int
) -> None:
    """As `_pin`, for a table that is one range. A cut inside it leaves the range where it is."""
    name, corner = table.name, f"INDEX({table.name},1,1)"
    test = (
        f"AND(COLUMN({corner})=COLUMN({heads[0]}),ROW({corner})=ROW({header}),"
        f"COLUMN({corner})+COLUMNS({name})-1=COLUMN({heads[-1]}),"
        f"IFERROR(ROW({corner})+ROWS({name})-1=ROW({canvas.reference(1)}),TRUE),"
        f"{_when_typed_in(canvas, height)})"
    )
    canvas.in_place.append((table.title, test))


def _when_typed_in(canvas: Canvas, height: int) -> str:
    """Return a true test on the rows up to the current one. Moving empty cells calculates nothing.

    The margin is included, so that the range never moves along with an input.
    """
    top, bottom = canvas.reference(1, down=1 - height), canvas.reference(canvas.margin)
    return f"COUNTA({top}:{bottom.rpartition('!')[2]})>=0"


def _title_entry(canvas: Canvas, field: Field, column: int, last: int) -> None:
    canvas.put(column, field.words, style.LABEL)
    value = canvas.calculation.entry(field)
    _input_cell(canvas, column + 1, value, style.PROSE, last)
    if field is title.DATE:
        if value is None or isinstance(value, datetime.date):
            canvas.cell(column + 1).number_format = "yyyy-mm-dd"
    elif len(str(value)) < 255:  # Excel shows a longer one as #### in the text format.
        canvas.cell(column + 1).number_format = "@"
    canvas.define(field.name, column + 1)
    _validate(canvas, field, column + 1, 1)


def _entry(canvas: Canvas, field: Field, column: int, value: object, last: int = 0) -> None:
    _input_cell(canvas, column, value, style.NUMBER, last)
    if field.rule.text and len(str(value)) < 255:
        # Or a spreadsheet would take the name 1-2 for a date, and the case -W for a formula.
        canvas.cell(column).number_format = "@" if canvas.live else style.AS_TYPED


def _input_cell(
    canvas: Canvas, column: int, value: object, look: style.Look, last: int = 0
) -> None:
    cell = canvas.put(column, value, look, last)
    if look is style.NUMBER:
        cell.number_format = style.AS_TYPED
    if canvas.live:
        cell.fill = style.TINT
        canvas.rule("bottom", style.GAP, column, last or column)


def _validate(canvas: Canvas, field: Field, column: int, height: int) -> None:
    rule = field.rule
    if not canvas.live or rule.text:
        return
    # A list cannot be combined with bounds, so where both are allowed it only makes suggestions.
    validation = DataValidation(
        allow_blank=True,
        showErrorMessage=not (rule.words and rule.bounds),
        errorTitle=field.words[:32],
        error=f"Expected {rule.expected}.",
    )
    if rule.words:
        validation.type, validation.formula1 = "list", f'"{",".join(rule.offered or rule.words)}"'
    elif rule.bounds:
        validation.type, validation.operator = "whole" if rule.whole else "decimal", "between"
        validation.formula1, validation.formula2 = (f"{bound:G}" for bound in rule.bounds)
    validation.add(canvas.address(column, column, height))
    canvas.sheet.add_data_validation(validation)
