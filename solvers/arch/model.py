"""A parabolic arch on level, immovable springings.

Any consistent units. The solvers work on the span 1 with EJc = 1, where t runs from −½ at the left
springing to ½ at the right one. The thrust H and the axial force N are positive in compression.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.arrays import Floats
from solvers.curved.panels import Panels
from solvers.curved.rib import Rib
from solvers.errors import InputError

_STEEPEST, _STOCKIEST = 5.0, 5.0
_LONGEST_LIST, _WIDEST_RANGE = 201, 1e4
_HINGES = ((), (0.0,), (-0.5, 0.5), (-0.5, 0.0, 0.5))


class Course:
    """A property of the section: one value, or values at equal steps joined by straight lines."""

    def __init__(self, values: Sequence[float], argument: str) -> None:
        self.values, self.least, most = values, min(values), max(values)
        if len(values) > _LONGEST_LIST:
            raise InputError(
                f"found {len(values)} entries; the limit is {_LONGEST_LIST}.", argument
            )
        if most > _WIDEST_RANGE * self.least:
            raise InputError(
                f"found {self.least:g} beside {most:g}; expected entries that differ by a factor "
                f"of at most {_WIDEST_RANGE:,.0f}. Check their units.",
                argument,
                list(values).index(self.least),
            )
        self._is_constant = most == self.least
        self._places = [step / max(len(values) - 1, 1) - 0.5 for step in range(len(values))]
        mirrored = zip(values, reversed(values), strict=True)
        self.is_symmetric = all(abs(left - right) <= 1e-11 * left for left, right in mirrored)
        bends = zip(self._places[1:], values, values[1:], values[2:], strict=False)
        #: Where the lines meet at an angle.
        self.kinks = [t for t, a, b, c in bends if abs(a - 2.0 * b + c) > 1e-13 * b]

    def __call__(self, t: Floats) -> Floats | float:
        return self.least if self._is_constant else np.interp(t, self._places, self.values)

    @property
    def at_crown(self) -> float:
        """The value at mid-span."""
        return 0.5 * (self.values[len(self.values) // 2] + self.values[(len(self.values) - 1) // 2])


@dataclass(frozen=True)
class Arch:
    """`section` is "constant", "secant" or the course of J/Jc. No `areas`: inextensible."""

    span: float
    rise: float
    inertia: float
    modulus: float
    hinges: int
    section: str | Sequence[float] = "constant"
    areas: Sequence[float] = ()

    def __post_init__(self) -> None:
        if not 0.0 < self.rise <= _STEEPEST * self.span:
            raise InputError(
                f"found {self.rise:g} on a span of {self.span:g}; expected more than 0 and at most "
                f"{_STEEPEST:g} times the span. Check their order and their units.",
                "rise",
            )
        if self.hinges not in range(len(_HINGES)):
            raise InputError(f"found {self.hinges}; expected 0, 1, 2 or 3.", "hinges")
        if not isinstance(self.section, str) and len(self.section) < 2:
            raise InputError(
                'found one number; expected "constant", "secant", or J/Jc at two or more places '
                "from springing to springing.",
                "section",
            )
        if not 0.1 <= self.inertias.at_crown <= 10.0:
            raise InputError(
                f"found {self.inertias.at_crown:g} at the crown, where J/Jc is 1. "
                "Divide the inertias by Jc.",
                "section",
            )
        if (
            self.area
            and (radius := (self.inertia / self.area.at_crown) ** 0.5) * _STOCKIEST > self.span
        ):
            raise InputError(
                f"found {self.area.at_crown:g}, which gives a radius of gyration of {radius:.4g} "
                f"on a span of {self.span:g}; expected at most a fifth of that. Check the units.",
                "area",
            )

    @cached_property
    def inertias(self) -> Course:
        """J/Jc, but for the factor 1/cos φ of the secant section."""
        return Course((1.0,) if isinstance(self.section, str) else self.section, "section")

    @cached_property
    def area(self) -> Course | None:
        """The course of A."""
        return Course(self.areas, "area") if self.areas else None

    @property
    def rise_ratio(self) -> float:
        """f/l."""
        return self.rise / self.span

    @property
    def unit_force(self) -> float:
        """EJc/l², the solvers' force."""
        return self.modulus * self.inertia / self.span**2

    @property
    def is_symmetric(self) -> bool:
        """Whether the two halves are alike."""
        return self.inertias.is_symmetric and (not self.area or self.area.is_symmetric)

    @property
    def hinge_places(self) -> tuple[float, ...]:
        """The hinges' t."""
        return _HINGES[self.hinges]

    @property
    def kinks(self) -> list[float]:
        """The t at which the section is not smooth."""
        return self.inertias.kinks + (self.area.kinks if self.area else [])

    def check_strength(self, yield_strength: float) -> None:
        """Refuse a yield strength that cannot be in the units of the modulus."""
        if yield_strength > 0.1 * self.modulus:
            raise InputError(
                f"found {yield_strength:g} with E = {self.modulus:g}; expected at most a tenth of "
                "E. Check their units.",
                "yield_strength",
            )

    def height(self, t: Floats) -> Floats:
        """Return y/l."""
        return self.rise_ratio * (1.0 - 4.0 * t * t)

    def slope(self, t: Floats) -> Floats:
        """Return tan φ."""
        return -8.0 * self.rise_ratio * t

    def secant(self, t: Floats) -> Floats:
        """Return 1/cos φ."""
        return np.hypot(1.0, self.slope(t))

    def bending(self, t: Floats, secant: Floats) -> Floats:
        """Return Jc/(J·cos φ)."""
        return np.ones_like(t) if self.section == "secant" else secant / self.inertias(t)

    def rib(
        self,
        mode: int,
        tolerance: float,
        breaks: Sequence[float] = (),
        softened: Callable[[Floats], Floats] | None = None,
    ) -> Rib:
        """Return the arch at enough points for a mode, with panels that end at `breaks`.

        `softened` gives T/E along the axis.
        """

        def properties(t: Floats) -> Floats:
            secant = self.secant(t)
            flexibilities = [self.bending(t, secant)]
            if self.area:
                flexibilities.append(secant * (self.inertia / self.span**2) / self.area(t))
            if softened:
                flexibilities = list(flexibilities / softened(t))
            return np.array([secant * np.sqrt(flexibilities[0]), *flexibilities])

        # Of three conditions of closure, each can cost a half wave. Mirrored breaks do no harm.
        cuts = [*self.kinks, *(map(abs, breaks) if self.is_symmetric else breaks)]
        panels = Panels.resolving(cuts, properties, mode + 2, tolerance, self.is_symmetric)
        t, hinges = panels.t, np.array(self.hinge_places)
        return Rib(
            panels,
            np.array([t, self.height(t)]),
            np.array([np.ones_like(t), self.slope(t)]),
            np.array([hinges, hinges, self.height(hinges)]),
            *properties(t)[1:],
        )
