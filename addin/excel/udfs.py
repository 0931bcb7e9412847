"""The xlwings entry points, one for each function of the registry.

pywin32 cannot hand an error value to Excel. A failed call therefore returns the error's name
inside an array of three dimensions, which no range can hold, so it cannot pass for a number or a
text. The wrappers of `addin.excel.vba` turn it into #VALUE! or #NUM!.
"""

import inspect
from collections.abc import Callable

import xlwings

from addin import FUNCTIONS, InputError, NoSolution, call
from addin.arguments import as_grid
from addin.cells import CellError
from addin.excel.vba import vba_name
from addin.registry import Function

# Longer texts can fail on their way into a cell.
_LONGEST_TEXT = 255

# COM passes an error value as this integer plus Excel's error number. xlwings translates only
# the seven classic ones. Every true number arrives as a float.
_ERROR_BASE = -2146828288
_NEWER_ERRORS = {2045: "#SPILL!", 2046: "#CONNECT!", 2047: "#BLOCKED!", 2050: "#CALC!"}


def _cell(value: object) -> object:
    if isinstance(value, int) and 2000 <= value - _ERROR_BASE < 2100:
        return CellError(_NEWER_ERRORS.get(value - _ERROR_BASE, "#UNKNOWN!"))
    return value


def _entry_point(function: Function) -> Callable[..., object]:
    def entry(*ranges: object) -> object:
        grids = ([[_cell(cell) for cell in row] for row in as_grid(r, "")] for r in ranges)
        try:
            result = call(function.name, *grids)
        except (InputError, NoSolution) as error:
            # xlwings takes off the two outer lists, as it does for any single cell.
            return [[[[[CellError.of(error).code]]]]]
        if isinstance(result, str) and len(result) > _LONGEST_TEXT:
            return result[: _LONGEST_TEXT - 1] + "…"
        return result

    plain, required = inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.empty
    entry.__name__ = entry.__qualname__ = function.name
    entry.__doc__ = function.summary
    entry.__annotations__ = {}
    entry.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
        [
            inspect.Parameter(vba_name(p.name), plain, default=None if p.optional else required)
            for p in function.parameters
        ]
    )
    decorated: Callable[..., object] = entry
    for parameter in function.parameters:
        # Without err_to_str an error cell would arrive as a blank, and be skipped.
        options = {"ndim": 2, "err_to_str": True, "doc": parameter.full_help}
        decorated = xlwings.arg(vba_name(parameter.name), **options)(decorated)
    # Last, because every xlwings.arg resets the category.
    return xlwings.func(category="Zahlentafel")(decorated)


globals().update({name: _entry_point(function) for name, function in FUNCTIONS.items()})
