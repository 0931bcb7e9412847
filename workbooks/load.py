"""Load the filled cells of an .xlsx file, each by the value that it showed when last saved."""

import io
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.read_only import ReadOnlyCell

from addin import InputError
from addin.cells import CellError, is_blank
from addin.files import read_file

#: The filled cells of a sheet, by row and column.
Cells = dict[tuple[int, int], object]

#: Stands for a formula that was saved without a value.
UNCALCULATED = object()

_OLD_OR_ENCRYPTED = b"\xd0\xcf\x11\xe0"


def load(path: Path) -> dict[str, Cells]:
    """Return every sheet's cells under its name."""
    content = read_file(path)
    if content.startswith(_OLD_OR_ENCRYPTED):
        raise InputError(
            f"{path} is an .xls file or has a password. Save it as .xlsx, without a password."
        )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They concern what openpyxl could not write back.
            formulas, values = (
                load_workbook(
                    io.BytesIO(content), read_only=True, data_only=cached, keep_links=False
                )
                for cached in (False, True)
            )
            return {
                sheet.title: _cells(sheet, values[sheet.title]) for sheet in formulas.worksheets
            }
    except Exception as error:  # A damaged file can raise nearly anything in openpyxl.
        raise InputError(
            f"{path} is not an .xlsx workbook, or is damaged. "
            "Open it in a spreadsheet and save it as .xlsx."
        ) from error


def _cells(formulas: Any, values: Any) -> Cells:
    cells: Cells = {}
    for written, saved in zip(_stored(formulas), _stored(values), strict=True):
        place = (written.row, written.column)
        if saved.data_type == "e":
            cells[place] = CellError(str(saved.value))
        elif not is_blank(saved.value):
            cells[place] = saved.value
        elif written.data_type == "f" and saved.data_type not in ("s", "str"):
            cells[place] = UNCALCULATED
    return cells


def _stored(sheet: Any) -> Iterator[ReadOnlyCell]:
    sheet.reset_dimensions()  # The size that a file states may be too small, or the whole grid.
    return (cell for row in sheet.iter_rows() for cell in row if isinstance(cell, ReadOnlyCell))
