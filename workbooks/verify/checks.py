"""A computed value beside the figures that it must agree with."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from addin import call
from workbooks.listing import Fixed

AGREES, ERRATUM, FAILS = "agrees", "erratum", "FAILS"


@dataclass(frozen=True)
class Check:
    """Figures are texts, so that they keep their number of digits.

    `within` is what the printed one may be off by, if that is more than its rounding. An `erratum`
    says what is wrong with it.
    """

    quantity: str
    value: float | None
    printed: str = ""
    reference: str = ""
    within: float = 0.0
    erratum: str = ""
    failure: str = ""

    @property
    def allowed(self) -> float:
        return self.within or _rounding(self.printed)

    @property
    def difference(self) -> Fixed | None:
        if not self.printed or self.value is None:
            return None
        return Fixed(self.value - float(self.printed), _places(self.printed) + 2)

    @property
    def remark(self) -> str:
        return self.failure or self.erratum

    @property
    def outcome(self) -> str:
        bounds = [(self.reference, _rounding(self.reference))] if self.reference else []
        bounds += [(self.printed, self.allowed)] if self.printed and not self.erratum else []
        value = self.value
        if value is None or not bounds or not all(abs(value - float(f)) <= b for f, b in bounds):
            return FAILS
        return ERRATUM if self.erratum else AGREES

    @property
    def printed_figure(self) -> Fixed | None:
        return _fixed(self.printed)

    @property
    def reference_figure(self) -> Fixed | None:
        return _fixed(self.reference)

    @property
    def computed_figure(self) -> Fixed | None:
        """The value with two more decimals than is printed, and with all of the reference's."""
        places = max(_places(self.printed or "0") + 2, _places(self.reference or "0"))
        return None if self.value is None else Fixed(self.value, places)


class Example(NamedTuple):
    """`caption` gives the inputs and the functions, so that a reader can repeat it."""

    title: str
    caption: str
    run: Callable[[], Iterable[Check]]


def checks_of(example: Example) -> list[Check]:
    """Run an example. Whatever goes wrong in it is a check that fails."""
    try:
        return list(example.run())
    except Exception as error:  # A broken installation can raise anything.
        return [Check("The calculation", None, failure=f"{type(error).__name__}: {error}")]


def number(name: str, *arguments: object) -> Any:
    """Call a function whose kind of result is known."""
    return call(name, *arguments)


def records(name: str, *arguments: object) -> list[dict[Any, Any]]:
    """Call a function that returns a table, and return its rows by the header's names."""
    header, *rows = number(name, *arguments)
    return [dict(zip(header, row, strict=True)) for row in rows]


def each(
    quantities: Iterable[str],
    values: Iterable[float],
    printed: str = "",
    references: str = "",
    within: float = 0.0,
) -> list[Check]:
    """Return a check for each quantity. The figures are parted by spaces."""
    names = list(quantities)
    figures = (text.split() or [""] * len(names) for text in (printed, references))
    return [Check(n, v, p, r, within) for n, v, p, r in zip(names, values, *figures, strict=True)]


def _places(figure: str) -> int:
    return -int(Decimal(figure).as_tuple().exponent)


def _rounding(figure: str) -> float:
    return 0.5 * 10.0 ** -_places(figure)


def _fixed(figure: str) -> Fixed | None:
    return Fixed(float(figure), _places(figure)) if figure else None
