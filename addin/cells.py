"""Single cell values in, tables out.

A rule says what one cell may hold and turns it into a Python value. `arguments` applies rules to
whole ranges.
"""

import datetime
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from numbers import Real
from typing import cast

from solvers.errors import InputError, NoSolution

Table = list[list[float | str]]
Result = float | str | Table

_LARGEST, _SMALLEST = 1e30, 1e-30
_ERROR_TEXT = re.compile(r"#(N/A|[A-Z/0_]+[!?])")


@dataclass(frozen=True)
class CellError:
    """An error value such as #NUM!, with the exception behind it where that is known."""

    code: str
    cause: InputError | NoSolution | None = None

    @classmethod
    def of(cls, cause: InputError | NoSolution) -> "CellError":
        """Return the error value that a cell shows for one of our two errors."""
        return cls("#VALUE!" if isinstance(cause, InputError) else "#NUM!", cause)


@dataclass(frozen=True)
class Unusable:
    """What a host found in place of a value. No rule admits it; the message has `description`."""

    description: str


def is_blank(cell: object) -> bool:
    """Tell whether a cell is empty, or holds nothing but white space."""
    return cell is None or (isinstance(cell, str) and not cell.strip())


def as_text(cell: object, digits: int = 15) -> str:
    """Return a cell's value as a spreadsheet writes it out."""
    if isinstance(cell, CellError):
        return cell.code
    if isinstance(cell, bool):
        return str(cell).upper()
    return f"{cell:.{digits}g}" if isinstance(cell, float) else "" if cell is None else str(cell)


def describe(cell: object) -> str:
    """Say briefly what a cell holds, for a message."""
    if is_blank(cell):
        return "a blank"
    if isinstance(cell, CellError):
        return f"the error {cell.code}"
    if isinstance(cell, Unusable):
        return cell.description
    if isinstance(cell, bool):
        return f"the logical value {str(cell).upper()}"
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        return f"the date or time {str(cell).removesuffix(' 00:00:00')}"
    if isinstance(cell, str):
        if _ERROR_TEXT.fullmatch(cell):
            return f"the error {cell[:20]}"
        return f'"{cell}"' if len(cell) <= 24 else f'"{cell[:23]}…"'
    if isinstance(cell, Real | Decimal):
        return f"{_as_float(cell):.10g}"
    return f"a value of type {type(cell).__name__}"


@dataclass(frozen=True)
class Rule:
    """A cell holds one of `words`, a number within `bounds`, or any `text` if that is allowed.

    `offered` are the words for a drop-down list, where not all of them belong there.
    """

    expected: str
    bounds: tuple[float, float] | None = None
    whole: bool = False
    words: Mapping[str, object] = field(default_factory=dict, hash=False)
    text: bool = False
    offered: tuple[str, ...] = ()

    def admits(self, number: float) -> bool:
        """Tell whether a number lies within the bounds."""
        return self.bounds is not None and self.bounds[0] <= number <= self.bounds[1]

    def number(self, cell: object, argument: str, index: int | None = None) -> float:
        """As `read`, for a rule that admits only numbers."""
        return cast(float, self.read(cell, argument, index))

    def read(self, cell: object, argument: str, index: int | None = None) -> object:
        """Return the cell's value, or raise an error that says where and what is wrong."""
        number = math.nan
        if type(cell) is float:
            number = cell
        elif isinstance(cell, str):
            word = " ".join(cell.split())
            if self.text and word and not _ERROR_TEXT.fullmatch(word):
                return word
            # An exact match comes first: Zimmermann has both a u and a U.
            if word in self.words:
                return self.words[word]
            for known, meaning in self.words.items():
                if known.casefold() == word.casefold():
                    return meaning
            if self.bounds:
                number = _number_in_text(word, argument, index)
        elif isinstance(cell, int | Real | Decimal) and not isinstance(cell, bool):
            number = _as_float(cell)
        expected = self.expected
        if self.bounds:
            low, high = self.bounds
            if low <= number <= high and (not self.whole or number.is_integer()):
                return int(number) if self.whole else number
            if number > _LARGEST or number < -_LARGEST or 0.0 < number < low == _SMALLEST:
                expected += ", of a size between 1e-30 and 1e30"
        raise InputError(f"found {describe(cell)}; expected {expected}.", argument, index)


TEXT = Rule("a text", text=True)
NAME = Rule("a name or a number", (-_LARGEST, _LARGEST), text=True)
NUMBER = Rule("a number", (-_LARGEST, _LARGEST))
POSITIVE = Rule("a number greater than 0", (_SMALLEST, _LARGEST))
NOT_NEGATIVE = Rule("a number, 0 or greater", (0.0, _LARGEST))


def whole_number(low: int, high: int) -> Rule:
    """Return the rule for a count."""
    return Rule(f"a whole number from {low} to {high}", (low, high), whole=True)


def keyword(*words: str) -> Rule:
    """Return the rule for a choice of words. Case and surrounding spaces do not matter."""
    listed = ", ".join(f'"{word}"' for word in words[:-1]) + f' or "{words[-1]}"'
    return Rule(listed, words={word: word for word in words})


def table(header: Sequence[str], rows: Iterable[Iterable[float | str | None]]) -> Table:
    """Build a result table. None becomes an empty text, and infinity the sign ∞."""
    return [list(header), *([_table_cell(value) for value in row] for row in rows)]


def _table_cell(value: float | str | None) -> float | str:
    if value is None or isinstance(value, str):
        return value or ""
    return "∞" if value == math.inf else float(value) + 0.0  # Adding zero turns −0 into 0.


def _as_float(number: int | Real | Decimal) -> float:
    try:
        return float(number)
    except OverflowError:
        return math.inf
    except ValueError:
        return math.nan


def _written_with(decimal: str, thousands: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?P<gap>[{thousands} '’])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*"
    whole, fraction = rf"(?:{grouped}|[0-9]+)", rf"[{decimal}][0-9]"
    return re.compile(
        rf"[+-]?(?:{whole}(?:{fraction}*)?|(?:[0-9]+(?:{fraction}*)?|{fraction}+)"
        r"(?:[eE][+-]?[0-9]+)?)"
    )


_NOTATIONS = {".": _written_with(".", ","), ",": _written_with(",", ".")}


def readings(text: str) -> dict[str, float]:
    """Return the number that a text is with a decimal point, and with a comma, if it is one."""
    plain = " ".join(text.split()).replace("−", "-").replace("–", "-")
    return {
        decimal: float(re.sub(rf"[^0-9eE+{decimal}-]", "", plain).replace(",", "."))
        for decimal, notation in _NOTATIONS.items()
        if notation.fullmatch(plain)
    }


def _number_in_text(text: str, argument: str, index: int | None) -> float:
    """Read a number with a decimal point or comma. NaN if it is none; an error if it is two."""
    numbers = set(readings(text).values())
    if len(numbers) > 1:
        small, large = sorted(numbers, key=abs)
        raise InputError(
            f"the text {describe(text)} is ambiguous: it could mean {small:g} or {large:g}. "
            "Enter it as a number.",
            argument,
            index,
        )
    return numbers.pop() if numbers else math.nan
