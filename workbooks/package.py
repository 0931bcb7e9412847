"""Save a workbook with a value beside each formula, which openpyxl alone cannot.

Without those values a previewer, or Excel's Protected View, shows empty cells.
"""

import datetime
import io
import re
from collections.abc import Mapping, Sequence
from xml.sax.saxutils import escape
from zipfile import ZipFile

from openpyxl import Workbook
from openpyxl.writer.excel import ExcelWriter

from addin.cells import CellError
from addin.files import unzipped, zipped
from workbooks.formula import Scalar

_CELL = re.compile(
    r'<c r="(?P<address>[A-Z]+\d+)"(?P<style> s="\d+")?[^>/]*>'
    r"(?P<formula><f[ >][^<]*</f>)?<v(?: ?/>|>[^<]*</v>)</c>"
)
_FONT = re.compile(rb"<font>(<name [^>]*><family [^>]*>)(.*?)</font>")


def save(workbook: Workbook, cached: Sequence[Mapping[str, Scalar]]) -> bytes:
    """Return the file, given the values of each sheet's formulas by their addresses."""
    # Nothing in the file tells the time, so that writing it again changes nothing.
    workbook.properties.created = workbook.properties.modified = datetime.datetime(2000, 1, 1)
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
        return f"{opening}{cell['formula'] or ''}<v>{escape(text)}</v></c>"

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
