"""A straight chord of n uniform bays on n + 1 lateral springs.

Any consistent units. Compression is positive. A flexibility δ is the displacement of a support
under a unit force; the model keeps its reciprocal, the stiffness.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

from solvers.errors import InputError

Floats = tuple[float, ...]


@dataclass(frozen=True)
class Chord:
    """Support j has the stiffness ``springs[j] + unknown[j] / δ``, with δ still to be found."""

    lengths: Floats
    forces: Floats
    rigidities: Floats
    springs: Floats
    unknown: Floats
    clamped: tuple[bool, bool] = (False, False)

    def __post_init__(self) -> None:
        bays = len(self.lengths)
        if not (0 < bays == len(self.forces) == len(self.rigidities)):
            raise InputError("a chord needs a length, a force and a rigidity for every bay.")
        if not (bays + 1 == len(self.springs) == len(self.unknown)):
            raise InputError(f"a chord of {bays} bays needs {bays + 1} supports.")
        sizes = self.lengths + self.rigidities
        if not (math.isfinite(sum(sizes + self.forces)) and min(sizes) > 0.0):
            raise InputError("lengths and rigidities must be positive and, like forces, finite.")
        supports = self.springs + self.unknown
        if math.isnan(sum(supports)) or min(supports) < 0.0:
            raise InputError("a support's stiffness must be zero or more.")

    @classmethod
    def on_supports(
        cls,
        lengths: Sequence[float],
        forces: Sequence[float],
        rigidities: Sequence[float],
        deltas: Sequence[float | None],
        clamped: bool = False,
    ) -> Self:
        """Build a chord from flexibilities: 0 is rigid, infinity no support, None unknown."""
        return cls(
            tuple(lengths),
            tuple(forces),
            tuple(rigidities),
            tuple([0.0 if d is None else 1.0 / d if d else math.inf for d in deltas]),
            tuple([1.0 if d is None else 0.0 for d in deltas]),
            (clamped, clamped),
        )

    def scaled(self, factor: float) -> Self:
        """Return the chord under `factor` times its forces."""
        return replace(self, forces=tuple(factor * force for force in self.forces))

    def stiffnesses(self, stiffness: float) -> list[float]:
        """Return the stiffness of every support when the unknown 1/δ is `stiffness`."""
        return [
            spring + weight * stiffness if weight else spring
            for spring, weight in zip(self.springs, self.unknown, strict=True)
        ]

    @property
    def alpha_squares(self) -> list[float]:
        """S·a²/EJ of each bay: Zimmermann's α² (28), negative in tension."""
        bays = zip(self.lengths, self.forces, self.rigidities, strict=True)
        return [force * length * length / rigidity for length, force, rigidity in bays]

    @property
    def reference_bay(self) -> tuple[float, float, float]:
        """a₀, S₀ (36) and EJ of the most compressed bay; of several, the longest and weakest."""
        bays = zip(self.lengths, self.forces, self.rigidities, strict=True)
        return max(bays, key=lambda bay: (bay[1], bay[0], -bay[2]))

    @property
    def unit_delta(self) -> float:
        """a₀/S₀, the flexibility for which Zimmermann's δ′ (41) is 1."""
        length, force, _ = self.reference_bay
        return length / force

    @property
    def symmetric(self) -> bool:
        """Whether bays, forces and supports equal their mirror image, rounding aside."""
        rows = (self.lengths, self.forces, self.rigidities, self.springs, self.unknown)
        return self.clamped[0] == self.clamped[1] and all(
            math.isclose(left, right, rel_tol=1e-13)
            for row in rows
            for left, right in zip(row, reversed(row), strict=True)
        )
