"""A call as xlwings Lite makes it."""

from addin import InputError, NoSolution, call
from addin.cells import CellError, Result


def calculate(name: str, *ranges: object) -> Result:
    """Return the result, or the name of an error, which xlwings Lite turns into the error value."""
    try:
        return call(name, *ranges)
    except (InputError, NoSolution) as error:
        return CellError.of(error).code
