"""Thoms's numbers Z, and the sixteen load cases of his Tafel 2 and Tafel 3.

Cases 1 to 10 act downwards on a beam of length l, with x from its left end. Cases 11 to 16 act
to the right on a post of height l, with x, his y, from its foot. Moments are clockwise.
"""

from dataclasses import dataclass
from typing import NamedTuple

from solvers.errors import InputError

LAST_BEAM_CASE = 10
#: What each case is, and which of x, a and r it takes.
CASES = {
    1: ("a force at x", "x"),
    2: ("equal forces where r equal parts meet", "r"),
    3: ("equal forces at the middles of r equal parts", "r"),
    4: ("a moment at x", "x"),
    5: ("a uniform load", ""),
    6: ("a uniform load from x − a to x + a", "xa"),
    7: ("triangles that fall from both ends over a", "a"),
    8: ("a triangle at the middle, of half base a", "a"),
    9: ("a triangle that falls from the left end over a", "a"),
    10: ("a triangle that rises from a to the right end", "a"),
    11: ("a force at x", "x"),
    12: ("a moment at x", "x"),
    13: ("a triangle that falls from the foot to x", "x"),
    14: ("a triangle that rises from x to the head", "x"),
    15: ("a uniform load below x", "x"),
    16: ("a uniform load above x", "x"),
}


def z_number(a: float, n: int) -> float:
    """Return Z(n) of (8) to (11): Z(0) = 0, Z(1) = 1 and Z(n + 1) = a·Z(n) − Z(n − 1)."""
    z, following = 0.0, 1.0
    for _ in range(n):
        z, following = following, a * following - z
    return z


class Part(NamedTuple):
    """A "force" or "moment" at `start`, or a "distributed" load, in multiples of a case's value."""

    kind: str
    start: float
    stop: float | None = None
    at_start: float = 1.0
    at_stop: float = 1.0


@dataclass(frozen=True)
class LoadCase:
    """One of the sixteen, with the value 1."""

    number: int
    length: float
    x: float | None = None
    a: float | None = None
    r: int | None = None

    def __post_init__(self) -> None:
        what, taken = CASES[self.number]
        for name, value in (("x", self.x), ("a", self.a), ("r", self.r)):
            if (value is None) == (name in taken):
                remedy = f"needs {name}. Give it." if value is None else f"has no {name}. Clear it."
                raise InputError(f"case {self.number} is {what}, and {remedy}", name)
        x = self.x or 0.0
        reach = {6: min(x, self.length - x), 7: 0.5 * self.length, 8: 0.5 * self.length}
        for name, value, most in (
            ("x", x, self.length),
            ("a", self.a, reach.get(self.number, self.length)),
        ):
            if (value or 0.0) > most + 1e-9 * self.length:
                raise InputError(
                    f"found {value:.10g}; case {self.number} is {what}, so on a length of "
                    f"{self.length:.10g} expected at most {most:.10g}.",
                    name,
                )

    def parts(self) -> list[Part]:
        """Return the loads that make the case up, without those of no extent."""
        length, x, a, r = self.length, self.x or 0.0, self.a or 0.0, self.r or 1
        middle = 0.5 * length

        def line(
            start: float, stop: float, at_start: float = 1.0, at_stop: float = 1.0
        ) -> list[Part]:
            is_there = stop - start > 1e-9 * length
            return [Part("distributed", start, stop, at_start, at_stop)] * is_there

        return {
            1: [Part("force", x)],
            2: [Part("force", part * length / r) for part in range(1, r)],
            3: [Part("force", (part + 0.5) * length / r) for part in range(r)],
            4: [Part("moment", x)],
            5: line(0.0, length),
            6: line(x - a, x + a),
            7: line(0.0, a, 1.0, 0.0) + line(length - a, length, 0.0, 1.0),
            8: line(middle - a, middle, 0.0, 1.0) + line(middle, middle + a, 1.0, 0.0),
            9: line(0.0, a, 1.0, 0.0),
            10: line(a, length, 0.0, 1.0),
            11: [Part("force", x)],
            12: [Part("moment", x)],
            13: line(0.0, x, 1.0, 0.0),
            14: line(x, length, 0.0, 1.0),
            15: line(0.0, x),
            16: line(x, length),
        }[self.number]

    def beam_constants(self) -> tuple[float, float]:
        """Return c1 and c1·c2 by Tafel 2."""
        length, r = self.length, self.r or 1
        x, a = (self.x or 0.0) / length, (self.a or 0.0) / length
        if self.number == 4:
            return 1 - 2 * x, x * (2 - 3 * x)
        if self.number == 6:
            c1 = 2 * a * (3 * x * (1 - x) - a * a) / 3
            return c1 * length**2, (c1 * x + 2 * a**3 * (1 - 2 * x) / 3) * length**2
        c1, c2 = {
            1: (x * (1 - x), x),
            2: ((r - 1) * (r + 1) / (6 * r), 0.5),
            3: ((2 * r * r + 1) / (12 * r), 0.5),
            5: (1 / 6, 0.5),
            7: (a * a * (2 - a) / 6, 0.5),
            8: (a * (3 - 2 * a * a) / 12, 0.5),
            9: (a * a * (2 - a) / 12, a * (5 - 3 * a) / (5 * (2 - a))),
            10: ((1 + a) * (1 - a) ** 2 / 12, (3 + 4 * a + 3 * a * a) / (5 * (1 + a))),
        }[self.number]
        c1 *= length if self.number <= 3 else length**2
        return c1, c1 * c2

    def post_constants(self) -> tuple[float, float, float, float]:
        """Return 2n·c3, c4, c4·c5 and c6 by Tafel 3."""
        y = (self.x or 0.0) / self.length
        if self.number == 12:
            return 1.0, 1 - 2 * y, 1 - 3 * y * y, 2 * (1 - y)
        c3, c4, c5, c6 = {
            11: (y, 1 - y, 1 + y, 2 - y),
            13: (y * y / 6, (2 - y) / 2, (10 - 3 * y * y) / (5 * (2 - y)), (4 - y) / 2),
            14: (
                (1 - y) * (2 + y) / 6,
                (1 - y * y) / (2 * (2 + y)),
                (8 + 9 * y + 3 * y * y) / (5 * (1 + y)),
                (5 + 2 * y - y * y) / (2 * (2 + y)),
            ),
            15: (y * y / 2, (3 - 2 * y) / 3, 3 * (2 - y * y) / (2 * (3 - 2 * y)), 2 * (3 - y) / 3),
            16: (
                (1 - y * y) / 2,
                (1 - y) * (1 + 2 * y) / (3 * (1 + y)),
                3 * (1 + y) ** 2 / (2 * (1 + 2 * y)),
                2 * (2 + 2 * y - y * y) / (3 * (1 + y)),
            ),
        }[self.number]
        return c3 * (self.length if self.number == 11 else self.length**2), c4, c4 * c5, c6
