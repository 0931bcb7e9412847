"""Workbooks of constants that belong to no one calculation: a summary, or the verification."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from workbooks import package, style
from workbooks.draw import parts
from workbooks.layout import Column
from workbooks.page import Page

_MARGIN_WIDTH = 1.0


class Fixed(NamedTuple):
    """A number that is shown with so many decimals."""

    number: float
    places: int


@dataclass(frozen=True)
class Table:
    """A Tafel. If it `is_ruled`, a line stands above each row that has a first cell."""

    title: str
    caption: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[object]]
    is_ruled: bool = False


@dataclass(frozen=True)
class Listing:
    """A sheet: a `verdict` in bold, paragraphs, and tables. A lone table heads every page."""

    name: str
    title: str
    widths: Sequence[float]
    tables: Sequence[Table]
    verdict: str = ""
    paragraphs: Sequence[str] = ()


def listing_bytes(listings: Sequence[Listing]) -> bytes:
    """Return the .xlsx file."""
    workbook, number = package.new(listings[0].title, is_result=True), 0
    for listing in listings:
        page = Page(workbook.create_sheet(listing.name), [*listing.widths, _MARGIN_WIDTH])
        page.put(1, listing.title, style.TITLE)
        page.advance(24.0)
        if listing.verdict:
            parts.paragraph(page, listing.verdict, style.STATUS)
        for text in listing.paragraphs:
            parts.paragraph(page, text, style.PROSE)
        page.advance(6.0)
        for table in listing.tables:
            number += 1
            with page.together():
                _write(page, table, f"Tafel {number}. {table.title}", len(listing.tables) == 1)
        page.finish()
    return package.save(workbook, [])


def _head(page: Page, columns: Sequence[Column]) -> None:
    if any(column.symbol or column.unit for column in columns):
        parts.head(page, columns)
    else:
        for place, column in enumerate(columns, 1):
            look = style.PLAIN if column.is_prose else style.NUMBER
            page.put(place, column.words, look).number_format = style.AS_TYPED
        page.rule("top", style.HEAVY, 1, len(columns))
        page.rule("bottom", style.THIN, 1, len(columns))
    page.advance(15.0)


def _write(page: Page, table: Table, label: str, is_alone: bool) -> None:
    parts.heading(page, label)
    if table.caption:
        parts.paragraph(page, table.caption, style.CAPTION)
    first = page.row
    _head(page, table.columns)
    if is_alone:
        page.repeat_heading(first)
    for row in table.rows:
        if table.is_ruled and row[0] is not None:
            page.rule("top", style.THIN, 1, len(row))
        heights = [style.LINE_HEIGHT]
        for place, (column, value) in enumerate(zip(table.columns, row, strict=True), 1):
            if isinstance(value, Fixed):
                pattern = style.padded(f"{0:.{value.places}f}")
                page.put(place, value.number, style.NUMBER).number_format = pattern
                continue
            cell = page.put(place, value, style.REMARK if column.is_prose else style.NUMBER)
            if column.is_prose:
                heights.append(
                    style.REMARK.height_of(str(value or ""), 0.9 * page.widths[place - 1])
                )
            else:
                own = column.number_format
                cell.number_format = own or style.number_format(value, style.FIVE_DIGITS)
        page.advance(max(heights))
    parts.close(page, len(table.columns))
