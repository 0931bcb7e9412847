"""Calculate a formula without a spreadsheet.

A template's cached values, a report and `zahlentafel eval` all come from here, so they follow
the very formulas that the spreadsheet is given.
"""

from collections.abc import Mapping
from typing import cast

from addin import InputError, NoSolution, call
from addin.cells import CellError
from addin.registry import find
from workbooks.builtins import BUILTINS, Value, broadcast, first_error
from workbooks.formula import Array, Call, Constant, Name, Node, Scalar, parse


class Evaluator:
    """Formulas over named values and named formulas. Each call is calculated once."""

    def __init__(self, values: Mapping[str, Value], formulas: Mapping[str, str]) -> None:
        self._values, self._formulas = values, formulas
        self._known: dict[Call, Value] = {}

    def __call__(self, formula: str) -> Value:
        """Return what a spreadsheet would show. Only a faulty formula raises an exception."""
        try:
            return self._value(parse(formula))
        except RecursionError:
            raise InputError("The formula is too long. Calculate it in parts.") from None

    def _value(self, node: Node) -> Value:
        match node:
            case Constant(value):
                return value
            case Name(name) if name in self._values:
                return self._values[name]
            case Name(name) if name in self._formulas:
                return self(self._formulas[name])
            case Name(name):
                raise InputError(
                    f'The formula has "{name[:24]}", but there are no cells or names here. '
                    'Write numbers, lists such as {1,2,3}, and text in "quotation marks".'
                )
            case Array(rows):
                return [[self._entry(entry) for entry in row] for row in rows]
            case Call():
                if node not in self._known:
                    self._known[node] = self._call(node.function, node.arguments)
                return self._known[node]

    def _entry(self, node: Node) -> Scalar:
        value = self._value(node)
        if isinstance(value, list):
            raise InputError(f"The formula has {node.text[:40]} inside a list; expected one value.")
        return value

    def _call(self, function: str, arguments: tuple[Node, ...]) -> Value:
        if function == "IF":
            if len(arguments) == 2:
                arguments += (parse("FALSE"),)
            _check_count(function, arguments, 3)
            return self._choose(*arguments)
        if function in BUILTINS:
            builtin, count = BUILTINS[function]
            _check_count(function, arguments, count)
            return builtin(*map(self._value, arguments))
        name, values = find(function).name, [self._value(argument) for argument in arguments]
        try:
            return cast(Value, call(name, *values))
        except (InputError, NoSolution) as error:
            shown, inner = CellError.of(error), first_error(*values)
            return CellError(shown.code, inner.cause) if inner and inner.cause else shown

    def _choose(self, condition: Node, then: Node, otherwise: Node) -> Value:
        def pick(test: Scalar, yes: Value, no: Value) -> Value:
            if isinstance(test, str):
                return CellError("#VALUE!")
            return test if isinstance(test, CellError) else yes if test else no

        test = self._value(condition)
        if isinstance(test, list):
            return broadcast(pick, test, self._value(then), self._value(otherwise))  # type: ignore[arg-type]
        chosen = self._value(then if test else otherwise)
        return pick(test, chosen, chosen)


def _check_count(function: str, arguments: tuple[Node, ...], count: int | None) -> None:
    if count not in (None, len(arguments)):
        raise InputError(f"{function} has {len(arguments)} arguments; expected {count}.")
