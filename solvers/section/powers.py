"""What the moments of areas and of solids have in common."""

import math

import numpy as np

from solvers.arrays import Floats


def power_integral(start: float, width: Floats, power: int) -> Floats:
    """Return ∫ xᵐ dx from `start` over each `width`, without the difference of two large powers."""
    end, series = start + width, np.ones_like(width)
    for k in range(1, power + 1):
        series = series * end + start**k
    return width * series / (power + 1)


def total(terms: Floats) -> float:
    """Add terms up. What is left of terms that cancel, as in an odd moment, is 0."""
    size = float(np.abs(terms).sum())
    if not 1e-290 < size < math.inf:
        raise OverflowError("a moment is beyond the range of floating-point numbers")
    result = float(terms.sum())
    return result if abs(result) > 2e-15 * size else 0.0
