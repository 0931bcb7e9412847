"""Parse a spreadsheet formula, in the English notation that .xlsx files use, into a tree."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError

from addin import InputError
from addin.cells import CellError

Scalar = float | str | bool | CellError | None

_PRECEDENCE = {"^": 5, "*": 4, "/": 4, "+": 3, "-": 3, "&": 2} | dict.fromkeys(
    ["=", "<>", "<", ">", "<=", ">="], 1
)
_LONGEST_LITERAL = 250


@dataclass(frozen=True)
class Constant:
    """A literal value. An omitted argument is None."""

    value: Scalar
    text: str


@dataclass(frozen=True)
class Name:
    """A defined name or a cell's address."""

    text: str


@dataclass(frozen=True)
class Array:
    """An array constant such as {1,2;3,4}."""

    rows: tuple[tuple["Node", ...], ...] = field(compare=False)
    text: str


@dataclass(frozen=True)
class Call:
    """A function or an operator with its arguments."""

    function: str
    arguments: tuple["Node", ...] = field(compare=False)
    text: str


Node = Constant | Name | Array | Call


def quoted(text: str) -> str:
    """Write a text as a formula does, in pieces short enough for Excel."""
    starts = range(0, len(text) or 1, _LONGEST_LITERAL)
    pieces = (text[start : start + _LONGEST_LITERAL].replace('"', '""') for start in starts)
    return "&".join(f'"{piece}"' for piece in pieces)


def walk(node: Node) -> Iterator[Node]:
    """Yield every part of a formula, arguments before the call that takes them."""
    if isinstance(node, Call):
        for argument in node.arguments:
            yield from walk(argument)
    yield node


@lru_cache(maxsize=1024)
def parse(formula: str) -> Node:
    """Parse a formula, with or without its leading equals sign."""
    try:
        tokens = Tokenizer("=" + formula.strip().removeprefix("=")).items
        parser = _Parser([token for token in tokens if token.type != Token.WSPACE])
        tree = parser.expression()
        parser.expect("")
    except (TokenizerError, IndexError, RecursionError):
        raise InputError(
            "The formula cannot be read. Check that its brackets and quotation marks pair up."
        ) from None
    return tree


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = [*tokens, Token("", Token.LITERAL)]
        self._place = 0

    def expression(self, precedence: int = 1) -> Node:
        start, tree = self._place, self._operand()
        while _PRECEDENCE.get(self._next.value, 0) >= precedence:
            operator = self._take().value
            right = self.expression(_PRECEDENCE[operator] + 1)
            tree = Call(operator, (tree, right), self._since(start))
        return tree

    def expect(self, wanted: str) -> None:
        if not self._skip(wanted):
            raise self._unexpected(f'"{wanted}"' if wanted else "the end")

    def _operand(self) -> Node:
        start, token = self._place, self._next
        if token.type == Token.OP_PRE:
            self._take()
            return Call(token.value, (Constant(0.0, "0"), self._operand()), self._since(start))
        if token.type == Token.OPERAND:
            return _leaf(self._take())
        if token.subtype != Token.OPEN:
            raise self._unexpected("a value")
        self._take()
        if token.type == Token.PAREN:
            inner = self.expression()
            self.expect(")")
            return inner
        if token.type == Token.FUNC:
            arguments = () if self._next.value == ")" else self._list()
            self.expect(")")
            return Call(token.value[:-1].upper(), arguments, self._since(start))
        rows = [self._list()]
        while self._skip(";"):
            rows.append(self._list())
        self.expect("}")
        if len(set(map(len, rows))) > 1:
            raise InputError(f"The rows of {self._since(start)[:60]} differ in length.")
        return Array(tuple(rows), self._since(start))

    def _list(self) -> tuple[Node, ...]:
        entries: list[Node] = []
        while not entries or self._skip(","):
            omitted = self._next.type == Token.SEP or self._next.subtype == Token.CLOSE
            entries.append(Constant(None, "") if omitted else self.expression())
        return tuple(entries)

    @property
    def _next(self) -> Token:
        return self._tokens[self._place]

    def _take(self) -> Token:
        self._place += 1
        return self._tokens[self._place - 1]

    def _skip(self, value: str) -> bool:
        return self._next.value == value and bool(self._take())

    def _since(self, start: int) -> str:
        return "".join(token.value for token in self._tokens[start : self._place])

    def _unexpected(self, expected: str) -> InputError:
        found = self._next.value
        if found == ";":
            return InputError(
                'The formula has ";" between arguments. Use commas there, and decimal points.'
            )
        problem = f'has "{found[:24]}"' if found else "ends"
        after = f' after "{self._since(0)[-30:]}"' if self._place else ""
        return InputError(f"The formula {problem}{after}; expected {expected}.")


def _leaf(token: Token) -> Node:
    text = token.value
    if token.subtype == Token.TEXT:
        return Constant(text[1:-1].replace('""', '"'), text)
    if token.subtype == Token.ERROR:
        return Constant(CellError(text), text)
    if text.upper() in ("TRUE", "FALSE"):
        return Constant(text.upper() == "TRUE", text)
    if token.subtype == Token.NUMBER and math.isfinite(float(text)):
        return Constant(float(text), text)
    return Name(text)
