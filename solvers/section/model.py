"""A plane section as polygons that add up or are holes. x is to the right, and y up."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]


class Outline(NamedTuple):
    """A closed polygon of either winding. `label` names it in a message."""

    label: str
    points: Sequence[Point]


class Part(NamedTuple):
    """An outline's area, centroid and moments about that centroid. A hole's are negative.

    The centroid is measured from the section's `origin`. `sense` is 1 if going round the outline as
    given has the material on the left, and −1 if on the right.
    """

    area: float
    x: float
    y: float
    j_x: float
    j_y: float
    j_xy: float
    sense: float

    def as_hole(self) -> "Part":
        """Return the part that takes this one away."""
        area, x, y, j_x, j_y, j_xy, sense = self
        return Part(-area, x, y, -j_x, -j_y, -j_xy, -sense)


class Nested(NamedTuple):
    """The numbers of an outline and of one that it lies inside, and whether the two touch."""

    inner: int
    outer: int
    touches: bool


@dataclass(frozen=True)
class Section:
    """Outlines that neither cross nor overlap, with a part for each.

    `origin` is a point of the section, so that no digits are lost far from the true origin.
    `corners`, measured from it, include every outermost point of the material. `noise` is the
    rounding of the coordinates, as a part of the section's size. Points within `gap` touch.
    """

    outlines: Sequence[Outline]
    parts: Sequence[Part]
    origin: Point
    corners: Sequence[Point]
    noise: float
    gap: float
    nested: Sequence[Nested]


def part_of(points: Sequence[Point]) -> Part:
    """Integrate along the edges, from a polygon's first point. One without area has only zeros."""
    left, bottom = points[0]
    twice = sum_x = sum_y = sum_xx = sum_yy = sum_xy = u = v = 0.0
    for x, y in points:
        x -= left
        y -= bottom
        cross, across, up = u * y - x * v, u + x, v + y
        twice += cross
        sum_x += cross * across
        sum_y += cross * up
        sum_xx += cross * (across * across - u * x)
        sum_yy += cross * (up * up - v * y)
        sum_xy += cross * (across * up + u * v + x * y)
        u, v = x, y
    if not twice:
        return Part(0.0, left, bottom, 0.0, 0.0, 0.0, 1.0)
    sense = 1.0 if twice > 0.0 else -1.0
    area, x, y = 0.5 * sense * twice, sum_x / (3.0 * twice), sum_y / (3.0 * twice)
    j_x, j_y = sense * sum_yy / 12.0 - area * y * y, sense * sum_xx / 12.0 - area * x * x
    return Part(area, left + x, bottom + y, j_x, j_y, sense * sum_xy / 24.0 - area * x * y, sense)
