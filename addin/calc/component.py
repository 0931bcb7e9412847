"""The UNO service that the Basic wrappers call: it reads their ranges and asks the worker.

This file is copied into the extension and runs in LibreOffice's Python only, like `client`.
"""

from __future__ import annotations

import functools
import json
import struct
import sys
from pathlib import Path
from typing import Any

import uno
import unohelper
from com.sun.star.sheet import XFunctionAccess
from com.sun.star.sheet.CellFlags import DATETIME
from zahlentafel_client import Client, NoAnswer

# Calc takes a NaN with one of these numbers in its low bits for the error value.
_ERRORS = {
    code: struct.unpack("<d", struct.pack("<Q", 0x7FF8_0000_0000_0000 | number))[0]
    for code, number in {"#NUM!": 503, "#VALUE!": 519, "#N/A": 32767}.items()
}

_SERVICE = "org.zahlentafel.Functions"

# Along a chain of cells Calc nests up to 400 calls, and a RecursionError there would crash it.
sys.setrecursionlimit(max(sys.getrecursionlimit(), 4000))


@functools.lru_cache(maxsize=None)  # noqa: UP033  (Python 3.8 has no functools.cache.)
def _client(user: str) -> Client:
    if not user:
        create = uno.getComponentContext().ServiceManager.createInstance
        user = create("com.sun.star.util.PathSubstitution").getSubstituteVariableValue("$(user)")
    settings = Path(uno.fileUrlToSystemPath(user), "zahlentafel.json")
    return Client(**json.loads(settings.read_bytes()))


class Functions(unohelper.Base, XFunctionAccess):  # type: ignore[misc]
    """Calls a worksheet function by its name. Outside LibreOffice, `user` is the profile."""

    def __init__(self, context: object, user: str = "") -> None:
        self._user = user

    def callFunction(self, name: str, arguments: tuple[Any, ...]) -> object:
        """Return a number, a text, an error value, or a tuple of rows."""
        # Reading a range may calculate its cells, and so call this again. It must come first.
        values = [_rows(a) if hasattr(a, "getDataArray") else a for a in arguments]
        while values and values[-1] is None:  # The wrapper's arguments beyond the formula's.
            values.pop()
        try:
            reply = _client(self._user).ask(name, values)
        except NoAnswer as reason:
            return str(reason) if name == "ZT_EXPLAIN" else _ERRORS["#N/A"]
        if "error" in reply:
            return _ERRORS[reply["error"]]
        value = reply["value"]
        return tuple(map(tuple, value)) if isinstance(value, list) else value


def _rows(cells: Any) -> list[list[object]]:
    """Return a range's values. Calc holds dates and logical values as numbers, and hides errors."""
    rows = [list(row) for row in cells.getDataArray()]
    for down, row in enumerate(rows):
        for right, value in enumerate(row):
            if value in (None, 0.0, 1.0):
                shown = cells.getCellByPosition(right, down).getString()
                if value is None:
                    row[right] = {"found": f"the error {shown}"}
                elif shown.isalpha():
                    row[right] = {"found": f"the logical value {shown}"}
    for dates in cells.queryContentCells(DATETIME).getRangeAddresses():
        corner = cells.getRangeAddress()
        for down in range(dates.StartRow - corner.StartRow, dates.EndRow - corner.StartRow + 1):
            first, last = (c - corner.StartColumn for c in (dates.StartColumn, dates.EndColumn))
            for right in range(first, last + 1):
                shown = cells.getCellByPosition(right, down).getString()
                rows[down][right] = {"found": f"the date or time {shown}"}
    return rows


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Functions, _SERVICE, (_SERVICE,))
