"""A circular arch or a ring of constant section, under uniform pressure from outside.

The axis is inextensible, so before buckling N = p·r and there is no moment. Angles are in degrees,
clockwise from the crown.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, combinations_with_replacement

from solvers.errors import InputError

#: Hinges that are closer than this part of the arc stand at one place.
_ONE_PLACE = 1e-4
_ROUNDING = 1e-12


@dataclass(frozen=True)
class Circle:
    """`ends` are "pinned", "clamped", or "closed" for a free ring.

    A "follower" `pressure` stays normal to the axis, a "dead" one keeps its direction, and a
    "central" one points to the centre.
    """

    angle: float
    ends: str = "pinned"
    hinge_angles: Sequence[float] = ()
    pressure: str = "follower"

    def __post_init__(self) -> None:
        if self.is_ring and self.angle != 360.0:
            raise InputError(
                f'found {self.angle:g}; a "closed" ring has 360. For an arch give the ends as '
                '"pinned" or "clamped".',
                "angle",
            )
        if self.is_ring and self.pressure != "follower":
            raise InputError(
                f'found "{self.pressure}"; a closed ring takes only "follower". Under another '
                "pressure the result depends on how the ring is held: give it as a clamped arch.",
                "pressure",
            )
        if self.ends == "pinned" and self.angle > 360.0 * (1.0 - _ONE_PLACE):
            raise InputError(
                f"found {self.angle:g}, which puts two hinges at one place, about which the arch "
                'turns freely. Give less, or the ends "closed" for a ring.',
                "angle",
            )
        self._check_hinges()

    def _check_hinges(self) -> None:
        angles, half = self.hinge_angles, 0.5 * self.angle
        if len(angles) > (1 if self.ends == "pinned" else 3):
            pins = " besides the two pinned ends" if self.ends == "pinned" else ""
            raise InputError(
                f"found {len(angles)} hinges{pins}. Four or more make a mechanism; "
                "expected at most three in all.",
                "hinge_angles",
            )
        for index, angle in enumerate(angles):
            if abs(angle) > (360.0 if self.is_ring else half * (1.0 + _ROUNDING)):
                reach = 360.0 if self.is_ring else half
                raise InputError(
                    f"found {angle:g}; expected {-reach:g} to {reach:g} degrees from the crown.",
                    "hinge_angles",
                    index,
                )
        named = [*((-half, half) if self.ends == "pinned" else ()), *angles]
        for (_, one), (index, other) in combinations(enumerate(named, len(angles) - len(named)), 2):
            if abs(math.remainder(one - other, 360.0)) < 0.999 * _ONE_PLACE * self.angle:
                raise InputError(
                    f"found {other:g}, and there is a hinge at {one:g} already. Two hinges at one "
                    f"place act as one; remove it, or set them {_ONE_PLACE * self.angle:g}° apart.",
                    "hinge_angles",
                    index,
                )

    @property
    def is_ring(self) -> bool:
        """Whether it is closed, and has no supports."""
        return self.ends == "closed"

    @cached_property
    def axis(self) -> float | None:
        """The angle of an axis of symmetry, if there is one; the vertical by preference."""
        angles = self.hinge_angles

        def are_mirrored(one: float, other: float, axis: float) -> bool:
            gap = one + other - 2.0 * axis
            return (
                abs(math.remainder(gap, 360.0) if self.is_ring else gap) <= _ROUNDING * self.angle
            )

        pairs = combinations_with_replacement(angles, 2) if self.is_ring else ()
        for axis in (0.0, *(0.5 * (one + other) for one, other in pairs)):
            if all(any(are_mirrored(one, other, axis) for other in angles) for one in angles):
                return axis
        return None

    @cached_property
    def hinge_places(self) -> list[float]:
        """The hinges and pinned ends as parts of the arc, from −½ to ½ with the axis at 0."""
        angles = self.hinge_angles
        if self.is_ring:
            angles = [math.remainder(angle - (self.axis or 0.0), 360.0) for angle in angles]
        pins = (-0.5, 0.5) if self.ends == "pinned" else ()
        return sorted([*pins, *(min(max(angle / self.angle, -0.5), 0.5) for angle in angles)])
