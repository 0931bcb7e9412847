"""Load the filled cells of an .xlsx or .xlsm file, each by the value that it showed when saved.

openpyxl's parts are used one by one. Its `load_workbook` would have to read the file twice, for
formulas and for values, and would make an object of each of a million empty rows.
"""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any
from xml.etree import ElementTree
from zipfile import ZipFile

from defusedxml import ElementTree as Defused
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils import range_boundaries
from openpyxl.worksheet._reader import FORMULA_TAG, ROW_TAG, WorkSheetParser

from addin import InputError
from addin.cells import CellError, is_blank
from addin.files import check_unpacked
from workbooks.read.sheet import Sheet, Uncalculated, check_size

#: The bytes of a sheet without its empty cells, and those of any other part that is read.
_MOST_FILLED, _MOST_OTHER = 100_000_000, 30_000_000
#: The filled rows in which a sheet must show what it is, if another does so.
_TOP = 40

_ROOT_FIRST = re.compile(rb"(?:\xef\xbb\xbf)?(?:<\?xml [^<>]*\?>)?\s*<\w\w")
# What follows must have its own address, or it would move up.
_CELL = rb"(?:<c r=[^>]*+(?:(?<=/)>|></c>))"
_EMPTY_CELLS = re.compile(_CELL + rb"+(?=<c r=|</row>)")
_EMPTY_ROWS = re.compile(
    rb"(?:<row r=[^>]*+(?:(?<=/)>|>%b*</row>))+(?=<row r=|</sheetData>)" % _CELL
)


def load(content: bytes, path: Path) -> list[Sheet]:
    """Return the top of every sheet. An error's text is to follow the file's name."""
    with _parsing():
        return _Workbook(content, path).tops()


@contextmanager
def _parsing() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They concern what openpyxl could not write back.
            yield
    except InputError:
        raise
    except Exception as error:  # A damaged file can raise nearly anything in openpyxl.
        raise InputError(
            "is not an .xlsx workbook, or is damaged. Open it in a spreadsheet, let that repair "
            "it, and save it as .xlsx. A table of text needs a name that ends in .csv."
        ) from error


class _Archive(ZipFile):
    """Refuses a large part, but for the sheets, which are read in pieces."""

    def open(self, name: Any, *others: Any, **options: Any) -> IO[bytes]:
        if self.getinfo(name).file_size > _MOST_OTHER:
            raise InputError(
                f"has over {_MOST_OTHER // 10**6} MB of texts, styles or names, which is the "
                "limit. Copy the sheet of inputs into a file of its own."
            )
        return super().open(name, *others, **options)


class _Filled:
    """A sheet's XML without the cells and rows that have only a format."""

    def __init__(self, source: IO[bytes]) -> None:
        self._source, self._ready, self._passed = source, io.BytesIO(), 0

    def read(self, size: int = -1, /) -> bytes:
        while not (piece := self._ready.read(size)) and (more := self._source.read(1 << 16)):
            self._ready = io.BytesIO(_EMPTY_CELLS.sub(b"", _EMPTY_ROWS.sub(b"", more)))
        self._passed += len(piece)
        if self._passed > _MOST_FILLED:
            raise InputError(
                f"has a sheet with over {_MOST_FILLED // 10**6} MB of contents, which is the "
                "limit. Move what is not an input to another file."
            )
        return piece


class _Workbook:
    def __init__(self, content: bytes, path: Path) -> None:
        self._path = path
        self._reader: Any = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
        self._reader.archive = archive = _Archive(io.BytesIO(content))
        check_unpacked(archive)
        if "xl/workbook.bin" in archive.namelist():
            raise InputError("is an .xlsb file. Open it in a spreadsheet and save it as .xlsx.")
        self._reader.read_manifest()
        self._reader.read_strings()
        self._reader.read_workbook()
        apply_stylesheet(archive, self._reader.wb)

    def tops(self) -> list[Sheet]:
        found = self._reader.parser.find_sheets()
        parts = {
            sheet.name: link.target for sheet, link in found if link.Type.endswith("worksheet")
        }
        return [self._sheet(name, part, _TOP) for name, part in parts.items()]

    def _whole(self, name: str, part: str) -> Sheet:
        try:
            with _parsing():
                return self._sheet(name, part)
        except InputError as error:
            raise InputError(f"{self._path} {error}") from None

    def _elements(self, part: str) -> Iterator[tuple[str, Any]]:
        """The defused parser is slow, and needless where no entities can have been declared."""
        source: Any = ZipFile.open(self._reader.archive, part)
        parser = ElementTree if _ROOT_FIRST.match(source.peek(200)) else Defused
        elements: Iterator[tuple[str, Any]] = parser.iterparse(_Filled(source))
        return elements

    def _sheet(self, name: str, part: str, rows: int = -1) -> Sheet:
        book, sheet = self._reader.wb, Sheet(name, {})
        formats = book._date_formats, book._timedelta_formats
        parser: Any = WorkSheetParser(part, self._reader.shared_strings, True, book.epoch, *formats)
        for _, element in self._elements(part):
            if element.tag == ROW_TAG:
                before = len(sheet.cells)
                for cell, stored in zip(parser.parse_row(element)[1], element, strict=True):
                    if (value := _value(cell, stored)) is not None:
                        sheet.cells[cell["row"], cell["column"]] = value
                element.clear()
                parser.row_dimensions.clear()
                check_size(len(sheet.cells), f'has a sheet "{name}" that')
                rows -= len(sheet.cells) > before
                if not rows:
                    return Sheet(name, sheet.cells, lambda: self._whole(name, part))
            elif element.tag.endswith("}mergeCell"):
                left, top, _, bottom = range_boundaries(element.get("ref"))
                if left and top and bottom and bottom > top:
                    sheet.merged.append(((top, left), bottom))
        return sheet


def _value(cell: dict[str, Any], stored: Any) -> object:
    if cell["data_type"] == "e":
        return CellError(str(cell["value"]))
    if not is_blank(cell["value"]):
        return cell["value"]
    formula = stored.find(FORMULA_TAG)
    is_text = stored.get("t") in ("s", "str")
    return None if formula is None or is_text else Uncalculated(formula.text or "")
