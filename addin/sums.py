"""Sums of load cases, such as 1.35*G + 1.5*(Q + 0.6*W): reading them and writing them."""

import re
from collections.abc import Iterable, Sequence

from addin.cells import NUMBER, as_text, describe
from addin.tables import Name, name_key, unknown
from solvers.errors import InputError

#: The factor on each case, by the case's place in the list of names.
Sum = dict[int, float]

_FIGURE = re.compile(r"(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?")
_WORD = re.compile(r"[^\s+*()-]+")
_SIGNS = str.maketrans("−–×·", "--**")
_LONGEST_TEXT, _DEEPEST = 255, 20


def read_sum(text: Name, names: Sequence[Name]) -> Sum:
    """Read the argument `case`. Capitals do not matter."""
    places = {as_text(name).casefold(): place for place, name in enumerate(names)}
    whole = as_text(name_key(text)).casefold()
    if whole in places:
        return {places[whole]: 1.0}
    if not isinstance(text, str):
        raise InputError(_no_case(text, names), "case")
    return _Reader(text, places, names).whole()


def written_sum(by_factor: Iterable[tuple[float, Sequence[str]]]) -> str:
    """Write a sum so that `read_sum` reads it. A text too long for a cell says what it lacks."""
    terms = []
    for factor, cases in (pair for pair in by_factor if pair[1]):
        joined = " + ".join(cases)
        bracketed = f"({joined})" if len(cases) > 1 else joined
        terms.append(joined if factor == 1.0 else f"{factor:.15g}*{bracketed}")
    text = " + ".join(terms)
    if len(text) <= _LONGEST_TEXT:
        return text
    kept = text[: _LONGEST_TEXT - 20].rpartition(" + ")[0]
    return f"{kept} + … {text.count(' + ') - kept.count(' + ')} more"


def _no_case(name: object, names: Sequence[Name]) -> str:
    return "in the column case of the table loads " + unknown(name, names, "case")


class _Reader:
    def __init__(self, text: str, places: dict[str, int], names: Sequence[Name]) -> None:
        self._text, self._places, self._names = text, places, names
        self._rest = text.casefold().translate(_SIGNS).strip()
        self._spelled = {name.translate(_SIGNS): place for name, place in places.items()}
        longest_first = sorted(self._spelled, key=len, reverse=True)
        either = "|".join(map(re.escape, longest_first)) or "(?!)"
        self._name = re.compile(rf"(?:{either})(?=$|[\s+*()-])")

    def whole(self) -> Sum:
        total = self._sum(0)
        if self._rest:
            raise self._unreadable()
        return total

    def _sum(self, depth: int) -> Sum:
        total: Sum = {}
        sign = self._skip("+", "-") or "+"
        while sign:
            for case, factor in self._product(depth).items():
                total[case] = total.get(case, 0.0) + (factor if sign == "+" else -factor)
            sign = self._skip("+", "-")
        return total

    def _product(self, depth: int) -> Sum:
        figures: list[str] = []
        sums: list[Sum] = []
        while True:
            name, figure = self._name.match(self._rest), _FIGURE.match(self._rest)
            if figure and not (name and name.end() > figure.end()):
                figures.append(self._skip(figure[0]))
                if self._name.match(self._rest) and not _FIGURE.match(self._rest):
                    continue  # As in 1.35 G.
                if self._rest.startswith("("):
                    continue
            elif name:
                sums.append({self._spelled[self._skip(name[0])]: 1.0})
            elif depth < _DEEPEST and self._skip("("):
                sums.append(self._sum(depth + 1))
                if not self._skip(")"):
                    raise self._unreadable()
            elif word := _WORD.match(self._rest):
                typed = re.search(re.escape(word[0]), self._text, re.IGNORECASE) or word
                raise InputError(_no_case(typed[0], self._names), "case")
            else:
                raise self._unreadable()
            if not self._skip("*"):
                break
        if not sums:  # Cases may be numbered. Then the last number of a product is the case.
            number = as_text(name_key(figures.pop()))
            if number not in self._places:
                raise InputError(_no_case(number, self._names), "case")
            sums.append({self._places[number]: 1.0})
        if len(sums) > 1:
            raise self._unreadable()
        factor = 1.0
        for text in figures:
            # A factor is never in the thousands, so 1.125 has one meaning here.
            factor *= NUMBER.number(float(text.replace(",", ".")), "case")
        return {case: factor * value for case, value in sums[0].items()}

    def _skip(self, *wanted: str) -> str:
        found = next((text for text in wanted if self._rest.startswith(text)), "")
        self._rest = self._rest[len(found) :].lstrip()
        return found

    def _unreadable(self) -> InputError:
        place = f"at {describe(self._rest)}" if self._rest else "at its end"
        return InputError(
            f"{describe(self._text)} cannot be read {place}; expected the name of a case, "
            'or a sum such as "1.35*G + 1.5*Q".',
            "case",
        )
