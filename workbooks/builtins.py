"""The operators and the few built-in functions of a spreadsheet that our formulas use."""

import math
import operator
from collections.abc import Callable, Iterator
from functools import partial

from addin.cells import CellError, as_text
from workbooks.formula import Scalar

Value = Scalar | list[list[Scalar]]


def cells(*values: Value) -> Iterator[Scalar]:
    """Yield every cell of some values."""
    for value in values:
        for row in value if isinstance(value, list) else [[value]]:
            yield from row


def first_error(*values: Value) -> CellError | None:
    """Return the first error value among some values."""
    return next((cell for cell in cells(*values) if isinstance(cell, CellError)), None)


def broadcast(function: Callable[..., Scalar], *values: Value) -> Value:
    """Apply a function cell by cell. A single row, column or cell is repeated to fit."""
    if not any(isinstance(value, list) for value in values):
        return function(*values)
    grids = [value if isinstance(value, list) else [[value]] for value in values]

    def at(grid: list[list[Scalar]], row: int, column: int) -> Scalar:
        try:
            return grid[row if len(grid) > 1 else 0][column if len(grid[0]) > 1 else 0]
        except IndexError:
            return CellError("#N/A")

    width = max(len(grid[0]) for grid in grids)
    return [
        [function(*(at(grid, row, column) for grid in grids)) for column in range(width)]
        for row in range(max(map(len, grids)))
    ]


def _on_cells(function: Callable[..., Scalar]) -> Callable[..., Value]:
    return partial(broadcast, lambda *given: first_error(*given) or function(*given))


def _number(cell: float | str | None) -> float:
    try:
        return 0.0 if cell is None else float(cell)
    except ValueError:
        return math.nan


def _on_numbers(function: Callable[..., float]) -> Callable[..., Value]:
    def calculate(*given: float | str | None) -> Scalar:
        numbers = list(map(_number, given))
        if not all(map(math.isfinite, numbers)):
            return CellError("#VALUE!")
        try:
            result = function(*numbers)
        except ZeroDivisionError:
            return CellError("#DIV/0!")
        except (OverflowError, ValueError):
            return CellError("#NUM!")
        return result if math.isfinite(result) else CellError("#NUM!")

    return _on_cells(calculate)


def _comparison(test: Callable[..., bool]) -> Callable[..., Value]:
    def rank(cell: Scalar, other: Scalar) -> tuple[int, object]:
        """Any text is greater than any number. A blank is the other side's kind of nothing."""
        if cell is None:
            cell = "" if isinstance(other, str) else False if isinstance(other, bool) else 0.0
        return (1, cell.casefold()) if isinstance(cell, str) else (2 * isinstance(cell, bool), cell)

    return _on_cells(lambda left, right: test(rank(left, right), rank(right, left)))


def _on_all(function: Callable[[list[float]], Scalar], kind: type) -> Callable[..., Value]:
    def calculate(*values: Value) -> Value:
        counted = [
            float(c) for c in cells(*values) if isinstance(c, float | bool) and type(c) is kind
        ]
        return first_error(*values) or function(counted)

    return calculate


#: Each with the number of its arguments, where that is fixed. IF is in `evaluate`, being lazy.
BUILTINS: dict[str, tuple[Callable[..., Value], int | None]] = {
    "+": (_on_numbers(operator.add), 2),
    "-": (_on_numbers(operator.sub), 2),
    "*": (_on_numbers(operator.mul), 2),
    "/": (_on_numbers(operator.truediv), 2),
    "^": (_on_numbers(math.pow), 2),
    "&": (_on_cells(lambda left, right: as_text(left) + as_text(right)), 2),
    "=": (_comparison(operator.eq), 2),
    "<>": (_comparison(operator.ne), 2),
    "<": (_comparison(operator.lt), 2),
    ">": (_comparison(operator.gt), 2),
    "<=": (_comparison(operator.le), 2),
    ">=": (_comparison(operator.ge), 2),
    "ABS": (_on_numbers(abs), 1),
    "AND": (_on_all(all, bool), None),
    "COUNT": (lambda *values: float(sum(type(c) is float for c in cells(*values))), None),
    "COUNTA": (lambda *values: float(sum(c is not None for c in cells(*values))), None),
    "IFERROR": (partial(broadcast, lambda a, b: b if isinstance(a, CellError) else a), 2),
    "ISERROR": (partial(broadcast, lambda cell: isinstance(cell, CellError)), 1),
    "MAX": (_on_all(partial(max, default=0.0), float), None),
    "MIN": (_on_all(partial(min, default=0.0), float), None),
    "NOT": (_on_cells(operator.not_), 1),
    "OR": (_on_all(any, bool), None),
    "PI": (lambda: math.pi, 0),
    "RADIANS": (_on_numbers(math.radians), 1),
    "ROWS": (lambda v: float(len(v)) if isinstance(v, list) else first_error(v) or 1.0, 1),
    "SQRT": (_on_numbers(math.sqrt), 1),
    "SUM": (_on_all(math.fsum, float), None),
    "TAN": (_on_numbers(math.tan), 1),
    "TRIM": (_on_cells(lambda cell: " ".join(filter(None, as_text(cell).split(" ")))), 1),
}
