"""Load rules of the withdrawn crane standard DIN 120, as far as Wedler (1937) states them in full.

Stresses and forces are positive in tension.
"""

from typing import NamedTuple

#: The bounds of ψ, which the standard's four groups of cranes span, and the two values of φ.
PSI_BOUNDS, PHI_VALUES = (1.2, 1.9), (1.1, 1.2)
#: The lateral force over the wheel loads on one rail.
LATERAL_SHARE = 0.1
#: The wind in service, in kg/m², and its coefficient for trusses and plate girders.
WIND_PRESSURE, WIND_COEFFICIENT = 30.0, 1.6
#: Allowable stresses in kg/cm², for both load cases.
ALLOWABLE = {"St 00": 1000.0, "commercial": 1200.0}


class Limits(NamedTuple):
    """The largest and the smallest stress at a point, with ψ and φ."""

    largest: float
    smallest: float

    @property
    def alternates(self) -> bool:
        """Whether the stress changes its sign."""
        return self.smallest < 0.0 < self.largest

    @property
    def summed(self) -> float:
        """The largest tension and the largest compression, added without regard to their signs."""
        return max(self.largest, 0.0) + max(-self.smallest, 0.0)


def factored(dead: float, moving: float, psi: float, phi: float) -> float:
    """Return a force, a moment or a stress with ψ on the moving loads and φ on the dead load."""
    return phi * dead + psi * moving


def limits(dead: float, moving: tuple[float, float], psi: float, phi: float) -> Limits:
    """Return the limits under two extremes of the moving loads, which may also be absent."""
    states = [factored(dead, stress, psi, phi) for stress in (0.0, *moving)]
    return Limits(max(states), min(states))


def is_duration_small(working_time: float, shift_time: float) -> bool:
    """Tell whether a crane works, without its pauses, for less than half of the shift."""
    return working_time < 0.5 * shift_time


def is_loading_small(light_share: float) -> bool:
    """Tell whether half of the working cycles carry at most two thirds of the permitted load."""
    return light_share >= 0.5
