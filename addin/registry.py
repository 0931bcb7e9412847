"""The list of worksheet functions, and the one way to call them.

A function is declared once. Its signature gives the arguments, each annotated with its shape and
its help. Its docstring gives the summary, the details and an example.
"""

import difflib
import inspect
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import chain
from typing import TypeVar, get_args

from addin.arguments import Parameter, read_arguments
from addin.cells import Result, describe, is_blank
from solvers.cache import key_of, remembered
from solvers.errors import InputError, NoSolution


@dataclass(frozen=True)
class Function:
    """A worksheet function with its help."""

    name: str
    parameters: tuple[Parameter, ...]
    summary: str
    details: str
    example: str
    compute: Callable[..., Result]

    @property
    def signature(self) -> str:
        """The call as a user writes it, with optional arguments in brackets."""
        names = (f"[{p.name}]" if p.optional else p.name for p in self.parameters)
        return f"{self.name}({', '.join(names)})"


FUNCTIONS: dict[str, Function] = {}

_BYTES_PER_CELL = 40

_Compute = TypeVar("_Compute", bound=Callable[..., Result])


def worksheet_function(compute: _Compute) -> _Compute:
    """Register a function under its name in capitals."""
    parameters = []
    for name, declared in inspect.signature(compute).parameters.items():
        _, shape, text = get_args(declared.annotation)
        optional = declared.default is not declared.empty
        default = declared.default if optional else None
        parameters.append(Parameter(name, shape, text, optional, default))
    prose, _, example = inspect.cleandoc(compute.__doc__ or "").partition("Example:")
    summary, _, details = prose.strip().partition("\n\n")
    name = compute.__name__.upper()
    FUNCTIONS[name] = Function(
        name,
        tuple(parameters),
        " ".join(summary.split()),
        details,
        re.sub(r"\s*\n\s*", "", example.strip()),
        compute,
    )
    return compute


def example_with(**texts: str) -> Callable[[_Compute], _Compute]:
    """Have a word in a docstring's example stand for arguments that several examples share."""

    def expand(compute: _Compute) -> _Compute:
        prose, _, example = (compute.__doc__ or "").partition("Example:")
        for word, text in texts.items():
            example = example.replace(word, text)
        compute.__doc__ = f"{prose}Example:{example}"
        return compute

    return expand


def find(name: str) -> Function:
    """Look a function up, in any case."""
    key = str(name).strip().upper()
    if key not in FUNCTIONS:
        close = difflib.get_close_matches(key, FUNCTIONS, n=1)
        remedy = f"Did you mean {close[0]}?" if close else '"zahlentafel functions" lists them.'
        raise InputError(f"There is no function {describe(name)}. {remedy}")
    return FUNCTIONS[key]


def call(name: str, *values: object) -> Result:
    """Call a worksheet function with what a spreadsheet passes.

    Values are numbers, text, None, flat lists or lists of rows. The result is a float, a string
    or a list of rows. Bad input raises `InputError`, a question without an answer `NoSolution`.
    """
    function = find(name)
    if not all(map(is_blank, values[len(function.parameters) :])):
        raise InputError(f"Too many arguments; expected {function.signature}.")
    arguments = read_arguments(function.parameters, values)
    if function.name.startswith("ZT_"):  # They only pass values on.
        return _computed(function, arguments)
    result = remembered(
        key_of(function.name, arguments), lambda: _computed(function, arguments), _size
    )
    return [row[:] for row in result] if isinstance(result, list) else result


def _size(result: Result) -> int:
    return _BYTES_PER_CELL * (len(result) * len(result[0]) if isinstance(result, list) else 1)


def _computed(function: Function, arguments: dict[str, object]) -> Result:
    try:
        return _finite(function.compute(**arguments))
    except (InputError, NoSolution):
        raise
    except (ArithmeticError, ValueError) as error:  # numpy's LinAlgError is a ValueError.
        raise NoSolution(
            "The calculation left the range of the computer's numbers. "
            "Check the units, and the values that are extremely large or small."
        ) from error
    except MemoryError:
        raise NoSolution("The model needs more memory than there is. Make it smaller.") from None


def _finite(result: Result) -> Result:
    cells = chain.from_iterable(result) if isinstance(result, list) else [result]
    if not math.isfinite(sum([cell for cell in cells if not isinstance(cell, str)])):
        raise OverflowError("a result is not finite")
    return result
