"""Woinowsky-Krieger's buckling conditions for rings with evenly spaced hinges (1937, section 5).

They are equations in k, with p·r³/EJ = k² − 1.
"""

import math
from typing import NamedTuple


class Case(NamedTuple):
    """The smallest root of a condition, which is that `mode` of the ring."""

    hinges: int
    mode: int
    condition: str
    k: float
    section: str


def ring_cases() -> list[Case]:
    """Return his cases a) to d)."""
    return [
        Case(0, 1, "sin kπ = 0", 2.0, "5 a"),
        _all_kinked(1, 1, "k³ − k + tan(kπ)/π = 0", "5 b"),
        _all_kinked(2, 1, "k³ − k + 2·tan(kπ/2)/π = 0", "5 c"),
        Case(3, 1, "cos(kπ/3) = 0", 1.5, "5 d"),
        _all_kinked(3, 3, "k³ − k + 3·tan(kπ/3)/π = 0", "5 d"),
    ]


def _all_kinked(hinges: int, mode: int, condition: str, section: str) -> Case:
    """All hinges move inwards alike. The root follows the tangent's first pole beyond k = 1."""
    from scipy.optimize import brentq  # Slow to import, and the modes do without.

    def residual(k: float) -> float:
        angle = k * math.pi / hinges
        return (k**3 - k) * math.cos(angle) + hinges / math.pi * math.sin(angle)

    pole = 1.0 if hinges == 2 else 1.5
    return Case(hinges, mode, condition, float(brentq(residual, pole, 2.0, xtol=1e-15)), section)
