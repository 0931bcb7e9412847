"""Names for the arrays that the solvers pass around."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]


def spread(counts: Indices) -> tuple[Indices, Indices]:
    """Repeat each item `counts` times. Return the item, and the repeat's number from 0."""
    items = np.repeat(np.arange(len(counts)), counts)
    return items, np.arange(len(items)) - (np.cumsum(counts) - counts)[items]


def any_in_row(flags: Flags) -> Flags:
    """Tell for each row whether any of its flags is set."""
    return np.asarray(flags.any(axis=1))


def cleaned(values: Floats, noise: Floats | float) -> Floats:
    """Return values with those that are only rounding set to 0."""
    return np.where(np.abs(values) <= noise, 0.0, values)
