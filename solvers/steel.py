"""Steel beyond the elastic range: reduced moduli, and the buckling curves of EN 1993-1-1."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise

from solvers.errors import InputError

#: The imperfection factors of EN 1993-1-1, table 6.1.
IMPERFECTION = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


def reduction_factor(slenderness: float, curve: str) -> float:
    """χ of EN 1993-1-1, equation (6.49)."""
    phi = 0.5 * (1.0 + IMPERFECTION[curve] * (slenderness - 0.2) + slenderness**2)
    return min(1.0, 1.0 / (phi + math.sqrt(phi**2 - slenderness**2)))


def parabolic_modulus(stress: float, modulus: float, yield_strength: float) -> float:
    """T = 4·E·(σ/fy)·(1 − σ/fy) above fy/2, and E below."""
    ratio = stress / yield_strength
    return modulus if ratio <= 0.5 else 4.0 * modulus * ratio * (1.0 - ratio)


@dataclass(frozen=True)
class ModulusTable:
    """T against σ, linear between the rows and constant below the first."""

    stresses: tuple[float, ...]
    moduli: tuple[float, ...]

    def __post_init__(self) -> None:
        if not 2 <= len(self.stresses) == len(self.moduli):
            raise InputError("expected at least two rows of σ and T.", "law")
        for lower, upper in pairwise(self.stresses):
            if upper <= lower:
                raise InputError(f"found σ = {upper:g} after {lower:g}; σ must rise.", "law")
        for lower, upper in pairwise(self.moduli):
            if upper > lower:
                raise InputError(f"found T = {upper:g} after {lower:g}; T must not rise.", "law")

    def check_units(self, least_modulus: float, largest_modulus: float) -> None:
        """Refuse a table whose moduli cannot belong to these E."""
        if not 0.01 * least_modulus <= self.moduli[0] <= 1.001 * largest_modulus:
            raise InputError(
                f"found T = {self.moduli[0]:g} in the first row, with E = {largest_modulus:g}; "
                "expected moduli in the units of E, and not above it.",
                "law",
            )

    def too_short(self, structure: str) -> InputError:
        """Return the error for a table that ends before the structure buckles or yields."""
        return InputError(
            f"the {structure} is still stable at the last stress, σ = {self.stresses[-1]:g}; "
            "extend the table to the yield strength.",
            "law",
        )

    def at(self, stress: float) -> float:
        """Return T at a stress that does not exceed the table's last."""
        row = min(max(bisect_right(self.stresses, stress), 1), len(self.stresses) - 1)
        start, end = self.stresses[row - 1 : row + 1]
        share = max(stress - start, 0.0) / (end - start)
        return (1.0 - share) * self.moduli[row - 1] + share * self.moduli[row]


def reduced_modulus(
    stress: float, modulus: float, yield_strength: float, table: ModulusTable | None
) -> float:
    """Return T by the user's table, or without one by the parabola."""
    return table.at(stress) if table else parabolic_modulus(stress, modulus, yield_strength)
