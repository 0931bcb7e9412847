"""Moments of any order, as integrals along the outlines (Baumann 1937).

They are about the origin of the coordinates, or about the centroid if they are `central`.
"""

import math
from collections.abc import Iterator

import numpy as np

from solvers.arrays import Floats
from solvers.gauss import gauss
from solvers.section.model import Section
from solvers.section.powers import power_integral, total
from solvers.section.properties import centroid


@np.errstate(over="raise")
def moment(section: Section, m: int, n: int, central: bool = False) -> float:
    """Return ∫ xᵐ·yⁿ dA. Along an edge the integrand is a polynomial, for which Gauss is exact."""
    rule, terms = gauss((m + n + 3) // 2), []
    for (left, bottom), start, step, sense in _edges(section, central):
        x, y = (start[:, axis, None] + step[:, axis, None] * rule.points for axis in (0, 1))
        values = power_integral(left, x, m) * (bottom + y) ** n
        terms.append((sense * step[:, 1, None] * values * rule.weights).ravel())
    return total(np.concatenate(terms))


@np.errstate(over="raise")
def polar_moment(section: Section, order: int, central: bool = False) -> float:
    """Return ∫ rᵐ dA for a whole m from −1 up."""
    terms = []
    for corner, start, step, sense in _edges(section, central):
        is_far = math.hypot(*corner) > 3.0 * np.hypot(*start.T).max()
        by_edge = _far if is_far else _near
        terms.append(sense * by_edge(corner, start, step, order))
    return total(np.concatenate(terms))


def auxiliary_area(section: Section, m: int, n: int, chords: int, central: bool = False) -> float:
    """Return Baumann's F*: the area within the outlines, redrawn with ξ = xᵐ⁺¹ and η = yⁿ⁺¹.

    Each edge is redrawn as so many chords. A quadrant that is mirrored reverses the sense of its
    line, which gives it the sign of his four cases.
    """
    terms, places = [], np.linspace(0.0, 1.0, chords + 1)
    for corner, start, step, sense in _edges(section, central):
        x, y = (start[:, axis, None] + step[:, axis, None] * places for axis in (0, 1))
        xi, eta = (
            (m + 1) * power_integral(corner[0], x, m),
            (n + 1) * power_integral(corner[1], y, n),
        )
        terms.append((0.5 * sense * (xi[:, 1:] + xi[:, :-1]) * np.diff(eta)).ravel())
    return total(np.concatenate(terms)) if any(map(np.any, terms)) else 0.0


def _edges(section: Section, central: bool) -> Iterator[tuple[Floats, Floats, Floats, float]]:
    """Yield an outline's point of reference, its edges' starts from there, their steps, its sense.

    The point of reference is that of the outline's box which is nearest to the origin.
    """
    for (_, given), part in zip(section.outlines, section.parts, strict=True):
        points = np.array(given)
        if central:
            points = points - section.origin - centroid(section)
        corner = np.clip(0.0, points.min(axis=0), points.max(axis=0))
        step = np.roll(points, -1, axis=0) - points
        is_edge = step.any(axis=1)
        yield corner, (points - corner)[is_edge], step[is_edge], part.sense


def _near(corner: Floats, start: Floats, step: Floats, order: int) -> Floats:
    """The closed form for the triangle between the origin and each edge.

    With the edge at the distance h, it is h/(m + 2)·I_m, where I_m = ∫ rᵐ ds along the edge obeys
    (m + 1)·I_m = [s·rᵐ] + m·h²·I_(m − 2).
    """
    length, (x, y) = np.hypot(*step.T), (corner + start).T
    height, first = (x * step[:, 1] - y * step[:, 0]) / length, (x * step[:, 0] + y * step[:, 1])
    s = np.array([first / length, first / length + length])
    r, line = np.hypot(s, height), length
    if order % 2:  # An edge through the origin adds nothing.
        clear = np.maximum(np.abs(height), 1e-100 * length)
        line = np.arcsinh(s[1] / clear) - np.arcsinh(s[0] / clear)
    for m in range(2 - order % 2, order + 1, 2):
        line = (s[1] * r[1] ** m - s[0] * r[0] ** m + m * height**2 * line) / (m + 1)
    return np.asarray(height * line / (order + 2))


def _far(corner: Floats, start: Floats, step: Floats, order: int) -> Floats:
    """Far from the origin those triangles would cancel, but rᵐ is smooth, and Gauss converges."""
    rule = gauss(14 + max(order, 0) // 2)
    x, y = (start[:, axis, None] + step[:, axis, None] * rule.points for axis in (0, 1))
    strips = sum(
        weight * np.hypot(corner[0] + place * x, corner[1] + y) ** order
        for place, weight in zip(rule.points, rule.weights, strict=True)
    )
    return np.asarray(step[:, 1] * ((strips * x) @ rule.weights))
