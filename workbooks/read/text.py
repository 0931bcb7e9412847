"""Load a CSV or TSV file, in whatever encoding and with whatever separator it has."""

import codecs
import csv
import io
import re
from collections.abc import Callable
from itertools import islice

from addin import InputError
from workbooks.read.sheet import Place, Sheet, check_size, is_figure

_SEPARATORS = "\t;,|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_TOP, _MOST_LINES, _MOST_COLUMNS = 200, 2_000_000, 16_384


def load(content: bytes, is_wanted: Callable[[Sheet], bool]) -> Sheet:
    """Return the cells, parted so that the sheet `is_wanted`. An error follows the file's name."""
    text = _decoded(content)
    if max(text.count("\n"), text.count("\r")) > _MOST_LINES:
        raise InputError(f"has over {_MOST_LINES:,} lines, which is the limit. Shorten it.")
    lines = (line[:10_000] for line in io.StringIO(text, newline=None) if line.strip())
    top = "".join(islice(lines, _TOP))
    present = [separator for separator in _SEPARATORS if separator in top] or [","]
    fitting = (s for s in present if is_wanted(Sheet("", _cells(top, s, is_strict=False))))
    separator = next(fitting, present[0])
    return Sheet("", _cells(text, separator), has_commas=separator == ",")


def _decoded(content: bytes) -> str:
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and 0 in content[:2]:  # UTF-16 without its mark.
        encodings = ["utf-16-le" if content[0] else "utf-16-be"]
    for encoding in encodings or ("utf-8-sig", "cp1252", "latin-1"):
        try:
            text = content.decode(encoding).rstrip("\x1a")
        except UnicodeError:
            continue
        if not re.search(r"[\0-\x08\x0e-\x1f]", text):
            return text
    raise InputError(
        "is neither a workbook nor a table of text, or is damaged. Save it as .xlsx or as .csv."
    )


def _cells(text: str, separator: str, is_strict: bool = True) -> dict[Place, object]:
    cells: dict[Place, object] = {}
    lines, row = io.StringIO(text, newline=""), 0
    rows = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=is_strict)
    try:
        for row, entries in enumerate(rows, 1):
            if len(entries) > _MOST_COLUMNS:
                raise InputError(f"has over {_MOST_COLUMNS:,} columns in row {row}. Remove them.")
            for column, entry in enumerate(entries, 1):
                if is_strict and _has_swallowed_rows(entry, separator):
                    raise csv.Error
                if entry := entry.strip().strip("\ufeff\u200b"):
                    cells[row, column] = entry
            check_size(len(cells), "is a table that")
    except csv.Error as error:
        if not is_strict:
            return cells
        raise InputError(
            f"has a quotation mark in or after row {row + bool(error.args)} that does not enclose "
            "one cell, or a cell that is far too long. Correct it in a text editor."
        ) from error
    return cells


def _has_swallowed_rows(entry: str, separator: str) -> bool:
    """Two stray quotation marks make one cell of all the lines between them."""
    lines = entry.splitlines()[1:]
    return any(sum(map(is_figure, line.split(separator))) > 1 for line in lines)
