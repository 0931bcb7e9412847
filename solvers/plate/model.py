"""A simply supported rectangular panel with longitudinal stiffeners, without dimensions.

Lengths are parts of the depth b, and stresses are multiples of σe = π²·D/(b²·t). The direct stress
acts along the stiffeners. It is σ at the edge y = 0 and ψ·σ at y = 1, and compression is positive.
A stiffener bends with the plate and shares its direct stress, but has no stiffness in torsion.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, TypeVar

from solvers.arrays import Floats

_Depth = TypeVar("_Depth", float, Floats)


class Stiffener(NamedTuple):
    """γ = EJ/(b·D), which is infinite for a rigid one, and δ = A/(b·t)."""

    position: float
    gamma: float
    delta: float = 0.0


@dataclass(frozen=True)
class Plate:
    """With `terms` the deflection is a double sine series of so many terms each way."""

    aspect: float
    stiffeners: tuple[Stiffener, ...] = ()
    psi: float = 1.0
    terms: int | None = None

    @cached_property
    def lines(self) -> list[Stiffener]:
        """The stiffeners, the stiffest first. Those at one place are added up."""
        merged: list[Stiffener] = []
        for position, gamma, delta in sorted(self.stiffeners):
            if merged and position - merged[-1].position < 1e-9:
                position, other_gamma, other_delta = merged.pop()
                gamma, delta = gamma + other_gamma, delta + other_delta
            merged.append(Stiffener(position, gamma, delta))
        return sorted(merged, key=lambda line: -line.gamma)

    @cached_property
    def knots(self) -> list[float]:
        """The edges and the stiffeners, across the depth."""
        return [0.0, *sorted(line.position for line in self.lines), 1.0]

    def stress_at(self, y: _Depth) -> _Depth:
        """Return the direct stress at a depth, over that at y = 0."""
        return 1.0 - (1.0 - self.psi) * y

    def compression(self, sigma: float) -> float:
        """Return the largest compression under the stress `sigma` at y = 0, or 0."""
        return max(sigma, self.psi * sigma, 0.0)

    def with_terms(self, terms: int | None) -> "Plate":
        """Return the same plate for another method."""
        return replace(self, terms=terms)


def flexural_rigidity(thickness: float, modulus: float, poisson: float) -> float:
    """Return D."""
    return modulus * thickness**3 / (12.0 * (1.0 - poisson**2))


def euler_stress(depth: float, thickness: float, modulus: float, poisson: float) -> float:
    """Return σe."""
    return math.pi**2 * flexural_rigidity(thickness, modulus, poisson) / (depth**2 * thickness)
