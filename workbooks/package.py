"""Start a workbook, and save it with a value beside each formula, which openpyxl alone cannot.

Without those values a previewer, or Excel's Protected View, shows empty cells.
"""

import datetime
import io
import re
from collections.abc import Mapping, Sequence
from html import escape
from pathlib import Path
from zipfile import ZipFile

from openpyxl import Workbook
from openpyxl.styles import Font
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.writer.excel import ExcelWriter

from addin import __version__
from addin.cells import CellError
from addin.files import unzipped, zipped
from workbooks import style
from workbooks.formula import Scalar

_RESULT, _NO_TIME = "Zahlentafel result", datetime.datetime(2000, 1, 1)
_CELL = re.compile(
    r'<c r="(?P<address>[A-Z]+\d+)"(?P<style> s="\d+")?[^>/]*>'
    r"(?P<formula><f[ >][^<]*</f>)?<v(?: ?/>|>[^<]*</v>)</c>"
)
_FONT = re.compile(rb"<font>(<name [^>]*><family [^>]*>)(.*?)</font>")


def new(title: str, is_result: bool) -> Workbook:
    """Return a workbook without sheets. One that `is_result` can be told by that later."""
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    # The first font is the one that unstyled cells have and that column widths are measured in.
    face = Font(style.FACE, 11.0, family=1)
    workbook._fonts = IndexedList([face])  # type: ignore[attr-defined]
    workbook._named_styles["Normal"].font = face  # type: ignore[attr-defined]
    workbook.properties.title, workbook.properties.creator = title, f"Zahlentafel {__version__}"
    workbook.properties.category = _RESULT if is_result else None
    # Without the add-in, calculating on opening would replace every result by an error.
    # Excel does so when asked to, and when the file names an older engine than Excel 2019's.
    workbook.calculation.fullCalcOnLoad, workbook.calculation.calcId = False, 191029
    return workbook


def is_untouched_result(path: Path) -> bool:
    """Tell whether a file is a report or a summary that nobody has saved since."""
    try:
        with ZipFile(path) as archive, archive.open("docProps/core.xml") as part:
            properties = part.read(10_000)
    except Exception:  # Whatever cannot be read is no such file.
        return False
    return _RESULT.encode() in properties and properties.count(_NO_TIME.isoformat().encode()) == 2


def save(workbook: Workbook, cached: Sequence[Mapping[str, Scalar]]) -> bytes:
    """Return the file, given the values of each sheet's formulas by their addresses."""
    # Nothing in the file tells the time, so that writing it again changes nothing.
    workbook.properties.created = workbook.properties.modified = _NO_TIME
    plain = io.BytesIO()
    ExcelWriter(workbook, ZipFile(plain, "w")).save()
    parts = unzipped(plain.getvalue())
    for place, values in enumerate(cached, 1):
        if values:
            name = f"xl/worksheets/sheet{place}.xml"
            parts[name] = _with_values(parts[name].decode(), values).encode()
    # The Open XML SDK's validator wants a font's name and family last.
    parts["xl/styles.xml"] = _FONT.sub(rb"<font>\2\1</font>", parts["xl/styles.xml"])
    return zipped(parts)


def _with_values(sheet: str, values: Mapping[str, Scalar]) -> str:
    waiting = dict(values)

    def complete(cell: re.Match[str]) -> str:
        if cell["address"] not in waiting:
            return cell[0]
        kind, text = _stored(waiting.pop(cell["address"]))
        opening = f'<c r="{cell["address"]}"{cell["style"] or ""} t="{kind}">'
        return f"{opening}{cell['formula'] or ''}<v>{escape(text, quote=False)}</v></c>"

    completed = _CELL.sub(complete, sheet)
    if waiting:
        raise RuntimeError(f"openpyxl wrote the cell {next(iter(waiting))} in an unknown form")
    return completed


def _stored(value: Scalar) -> tuple[str, str]:
    if isinstance(value, CellError):
        return "e", value.code
    if isinstance(value, bool):
        return "b", str(int(value))
    return ("n", repr(value)) if isinstance(value, float) else ("str", value or "")
