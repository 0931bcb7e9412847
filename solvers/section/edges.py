"""Where the edges of one closed line cross or turn back."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from solvers.arrays import Floats
from solvers.section.model import Point


def first_crossing(ring: Floats, gap: float) -> tuple[Floats, int] | None:
    """Return where two edges cross by more than `gap`, and the number of the earlier one.

    The last point of `ring` repeats its first.
    """
    ends = np.stack([ring[:-1], ring[1:]], axis=1)
    lines = np.asarray(shapely.linestrings(ends))
    one, other = shapely.STRtree(lines).query(lines, "crosses")
    own, others = _sides(ends[one], ends[other]), _sides(ends[other], ends[one])
    is_clear = np.minimum(np.abs(own), np.abs(others)).min(axis=1) > gap
    if not is_clear.any():
        return None
    pair = int(np.argmin(np.where(is_clear, one, len(ring))))
    (start, end), (before, after) = ends[one[pair]], own[pair]
    return start + (end - start) * before / (before - after), int(one[pair])


def first_reversal(points: Sequence[Point], gap: float) -> int | None:
    """Return the number of a point from which the line runs back along the edge that led there.

    Every outline comes here, and for a short one plain Python is faster than numpy.
    """
    (x, y), u, v, start = points[-1], 0.0, 0.0, -1
    # The first edges come again at the end, to be held against the last.
    for number, (next_x, next_y) in enumerate([*points, *points[:3]]):
        du, dv = next_x - x, next_y - y
        if abs(du) + abs(dv) > gap:
            if u * du + v * dv < 0.0 and abs(u * dv - v * du) <= gap * math.hypot(u - du, v - dv):
                return start % len(points)
            x, y, u, v, start = next_x, next_y, du, dv, number
    return None


def _sides(edges: Floats, others: Floats) -> Floats:
    """Return how far to the left of the other edge each edge starts and ends."""
    own, line = (array @ np.array([1.0, 1.0j]) for array in (edges, others))
    direction = line[:, 1:] - line[:, :1]
    return np.asarray(((own - line[:, :1]) * direction.conj()).imag / np.abs(direction))
