"""The process that calculates for LibreOffice, whose own Python has no numpy.

It answers each line of its input, the JSON of a function's name and arguments, with one line:
{"value": …} or {"error": "#VALUE!"}. A range arrives as rows, even if it is one cell, so a bare
number is a constant or the result of an expression. It ends when its input does.
"""

import json
import sys
from collections.abc import Sequence

from addin import FUNCTIONS, InputError, NoSolution, call
from addin.arguments import Cells, Each, Parameter
from addin.cells import CellError, Unusable, as_text

_ZERO_OR_OMITTED = Unusable(
    'a 0 or an omitted argument, which LibreOffice passes alike (write "0" in quotes for a zero, '
    'and "" to omit it)'
)


def answer(line: str | bytes) -> dict[str, object]:
    """Return the reply to a request."""
    name, arguments = json.loads(line, object_hook=lambda cell: Unusable(cell["found"]))
    try:
        return {"value": call(name, *_without_doubt(name, arguments))}
    except (InputError, NoSolution) as error:
        return {"error": CellError.of(error).code}


def _without_doubt(name: str, arguments: Sequence[object]) -> list[object]:
    """Settle each bare 0, which is also how Calc passes an omitted argument."""
    if name == "ZT_EXPLAIN" and arguments:
        explained = arguments[0][0][0] if isinstance(arguments[0], list) else arguments[0]
        return [arguments[0], *_without_doubt(as_text(explained).strip().upper(), arguments[1:])]
    settled = list(arguments)
    # A call cannot omit its only argument and still pass one.
    if name in FUNCTIONS and len(arguments) > 1:
        for place, parameter in enumerate(FUNCTIONS[name].parameters[: len(arguments)]):
            is_last = place == len(arguments) - 1
            if arguments[place] == 0 and not _takes_bare_zero(parameter, is_last):
                is_default = parameter.default == 0 or (_is_keyword(parameter) and not is_last)
                settled[place] = None if is_default else _ZERO_OR_OMITTED
    return settled


def _takes_bare_zero(parameter: Parameter, is_last: bool) -> bool:
    takes = not isinstance(parameter.shape, Cells) and parameter.shape.takes_bare_zero
    return is_last if takes == "at the end" else bool(takes)


def _is_keyword(parameter: Parameter) -> bool:
    """Tell whether no single number has a meaning in this place."""
    shape = parameter.shape
    if isinstance(shape, Cells):
        return False
    rule = shape.instead if isinstance(shape, Each) and shape.instead else shape.rule
    return bool(rule.words) and not rule.bounds


def serve() -> None:
    """Answer requests until there are no more."""
    replies, sys.stdout = sys.stdout.buffer, sys.stderr
    for line in sys.stdin.buffer:
        # The first line break ends whatever a library may have printed.
        replies.write(b"\n" + json.dumps(answer(line)).encode() + b"\n")
        replies.flush()


if __name__ == "__main__":
    serve()
