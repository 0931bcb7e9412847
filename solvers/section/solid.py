"""Moments of a solid, as integrals over its closed surface of triangles (Baumann 1937, IV)."""

import numpy as np

from solvers.arrays import Floats, Indices
from solvers.gauss import gauss
from solvers.limits import check_size
from solvers.section.powers import power_integral, total
from solvers.section.shells import outward


@np.errstate(over="raise")
def solid_moment(vertices: Floats, faces: Indices, m: int, n: int, q: int) -> float:
    """Return ∫ xᵐ·yⁿ·z^q dV. `faces` has a row for each triangle, with its rows in `vertices`."""
    check_size(len(faces) * (m + n + q) ** 2, 100_000_000, "faces × (m + n + q)²", "faces")
    corners = vertices[outward(vertices, faces)]
    origin = np.clip(0.0, corners.min(axis=(0, 1)), corners.max(axis=(0, 1)))
    first, second, third = (corners - origin).transpose(1, 0, 2)
    shadow = np.cross(second - first, third - first)[:, 0]
    # Gauss's rule on a square, of which one side has shrunk to the first corner.
    rule, terms = gauss((m + n + q + 4) // 2), []
    far_edge = (second - first)[:, :, None] + (third - second)[:, :, None] * rule.points
    for place, weight in zip(rule.points, rule.weights, strict=True):
        x, y, z = (first[:, :, None] + place * far_edge).transpose(1, 0, 2)
        values = power_integral(origin[0], x, m) * (origin[1] + y) ** n * (origin[2] + z) ** q
        terms.append(weight * place * shadow * (values @ rule.weights))
    return total(np.concatenate(terms))
