"""The buckled surface on a grid."""

import math
from typing import NamedTuple

import numpy as np

from solvers.arrays import Floats, cleaned
from solvers.errors import NoSolution
from solvers.plate.critical import buckling
from solvers.plate.model import Plate

_USUAL_STEPS = 24


class Surface(NamedTuple):
    """x in parts of a, y in parts of b, and w with a row for each y. The largest |w| is +1."""

    x: Floats
    y: Floats
    w: Floats


def surface(plate: Plate, sigma: float, tau: float, steps: int | None) -> Surface:
    """Return the lowest mode at so many steps along the plate, and half as many across it.

    The row nearest to a stiffener is moved onto it. Without `steps` there are enough for the waves.
    """
    _, series, mode = buckling(plate, sigma, tau)
    knots = np.array(plate.knots)
    crests = series.across.values(np.append(knots, 0.5 * (knots[1:] + knots[:-1]))) @ mode.T
    waves = 1 + int(np.argmax(np.abs(crests).max(axis=0)))
    fewest = max(math.ceil(1.5 * waves), 4 * (len(knots) - 1))
    steps = steps or _USUAL_STEPS * math.ceil(3 * fewest / _USUAL_STEPS)
    if steps < fewest:
        raise NoSolution(
            f"A grid of {steps} steps is too coarse for {waves} half-waves and {len(knots) - 1} "
            f"sub-panels, and would mislead. PLATE_SHAPE shows them with {fewest} steps or more."
        )
    x, y = np.linspace(0.0, 1.0, steps + 1), np.linspace(0.0, 1.0, steps // 2 + 1)
    free = list(range(1, len(y) - 1))
    for knot in knots[1:-1]:
        row = min(free, key=lambda row: abs(y[row] - knot))
        y[row] = knot
        free.remove(row)
    y.sort()
    sines = np.sin(math.pi * np.outer(np.arange(1, len(mode) + 1), x))
    w = series.across.values(y) @ mode.T @ sines
    # Of equal crests the first counts, whatever rounding makes of them.
    crest = w.flat[np.argmax(np.abs(w) >= (1.0 - 1e-6) * np.abs(w).max())]
    return Surface(x, y, cleaned(w / math.copysign(np.abs(w).max(), crest), 1e-6))
