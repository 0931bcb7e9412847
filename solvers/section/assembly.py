"""From outlines to a section: which are holes, and that no area would count twice.

An error's index counts the points of all outlines together.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, chain, pairwise
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from solvers.arrays import Floats
from solvers.errors import InputError
from solvers.section.edges import first_crossing, first_reversal
from solvers.section.model import Nested, Outline, Part, Point, Section, part_of

#: An overlap that is thinner than this part of the section's size is rounding.
_TOUCHING = 1e-9
_ONE_EACH = (
    "List its points in their order round it, once. Start each further plate with a blank row, "
    "or in a table with its own name."
)


def assemble(outlines: Sequence[Outline]) -> Section:
    """Return the section. An outline inside another is a hole, and one inside a hole is solid."""
    return _Assembly(outlines).section()


class _Assembly:
    def __init__(self, outlines: Sequence[Outline]) -> None:
        self._outlines = outlines
        self._origin = left, bottom = outlines[0].points[0]
        self._rings = [[(x - left, y - bottom) for x, y in points] for _, points in outlines]
        self._corners = list(chain.from_iterable(self._rings))
        self._size = max(map(abs, chain.from_iterable(self._corners)))
        self._rounding = math.ulp(max(abs(left), abs(bottom)) + self._size)
        self._gap = _TOUCHING * self._size + 4.0 * self._rounding
        self._rims: list[Any] = []
        #: The areas of the outlines that touch themselves.
        self._mended: dict[int, BaseGeometry] = {}

    def section(self) -> Section:
        parts = list(map(self._part, range(len(self._rings))))
        depths, is_notched = [0] * len(parts), False
        nested = list(self._nested(parts)) if len(parts) > 1 else []
        for inner, _, touches in nested:
            depths[inner] += 1
            is_notched |= touches
        if any(depths):
            parts = [
                p.as_hole() if depth % 2 else p for p, depth in zip(parts, depths, strict=True)
            ]
            if sum(part.area for part in parts) <= self._gap * self._size:
                raise InputError("the holes leave nothing of the section. Remove one.", "points")
        corners = self._outermost(depths) if is_notched or self._mended else self._corners
        noise = self._rounding / self._size
        return Section(self._outlines, parts, self._origin, corners, noise, self._gap, nested)

    def _part(self, number: int) -> Part:
        ring, label = self._rings[number], self._outlines[number].label
        if len(set(ring)) < 3:
            raise self._error(
                f"outline {label} has fewer than three different points. Add the others, or clear "
                "it; an outline has no blank row within it.",
                number,
            )
        flat = np.fromiter(chain.from_iterable(ring), float)
        self._rims.append(shapely.linearrings(flat.reshape(-1, 2)))
        if not shapely.is_simple(self._rims[number]):
            self._mended[number] = self._mend(number)
        part = part_of(ring)
        # Its width is only rounding. The first test spares most outlines the second.
        if part.area <= self._gap * self._size and part.area <= self._gap * _length(ring):
            raise self._error(
                f"outline {label} encloses no area. Go round the plate's edges, not along its "
                "middle.",
                number,
            )
        if (point := first_reversal(ring, self._gap)) is not None:
            place = self._place(np.array(ring[point]))
            problem = f"outline {label} turns back along itself at {place}. {_ONE_EACH}"
            raise self._error(problem, number, point)
        return part

    def _mend(self, number: int) -> BaseGeometry:
        """Return the area of an outline that only touches itself, as with a slit to a hole."""
        ring = np.array([*self._rings[number], self._rings[number][0]])
        # An edge that crosses a doubled one encloses nothing twice, but is no less a slip.
        if crossing := first_crossing(ring, self._gap):
            raise self._crosses(number, *crossing)
        pieces = shapely.get_parts(shapely.union_all([shapely.LineString(ring)]))
        faces = shapely.get_parts(shapely.polygonize(pieces))
        kept: list[BaseGeometry] = []
        sense = 0
        for face in sorted(faces, key=lambda face: -face.area):
            turns = _turns(ring, shapely.get_coordinates(face.representative_point())[0])
            if turns and face.area > self._gap * face.length:
                sense = sense or turns
                if turns != sense or abs(turns) > 1:
                    raise self._crossing(number, ring, face)
                kept.append(face)
        return shapely.union_all(kept)

    def _crosses(self, number: int, place: Floats, point: int) -> InputError:
        return self._error(
            f"outline {self._outlines[number].label} crosses itself at {self._place(place)}, on "
            f"the edge that starts here. {_ONE_EACH}",
            number,
            point,
        )

    def _crossing(self, number: int, ring: Floats, face: BaseGeometry) -> InputError:
        """Name the corner of a wrongly enclosed face at which the most edges meet."""
        edges = shapely.STRtree([shapely.LineString(ends) for ends in pairwise(ring)])
        corners, given = shapely.get_coordinates(face), set(self._rings[number])
        found, met = edges.query(shapely.points(corners), "dwithin", self._gap)
        ranks = np.bincount(found) + [len(ring) * (tuple(c) not in given) for c in corners]
        corner = int(np.argmax(ranks))
        return self._crosses(number, corners[corner], int(met[found == corner].min()))

    def _nested(self, parts: Sequence[Part]) -> Iterator[Nested]:
        for pair in self._neighbours():
            inner, outer = sorted(pair, key=lambda number: parts[number].area)
            shapely.prepare(self._rims[outer])
            if not shapely.dwithin(self._rims[outer], self._rims[inner], self._gap):
                if shapely.contains_xy(self._shape(outer), *self._rings[inner][0]):
                    yield Nested(inner, outer, False)
            elif self._touches_from_inside(inner, outer):
                yield Nested(inner, outer, True)

    def _touches_from_inside(self, inner: int, outer: int) -> bool:
        """Of two outlines that meet, tell whether one lies in the other. Refuse an overlap."""
        small, large = self._shape(inner), self._shape(outer)
        common, sliver = small.intersection(large), self._gap * small.length
        if common.area <= sliver:
            return False
        first, second = (self._outlines[number].label for number in sorted((inner, outer)))
        if large.area - common.area <= sliver:
            problem = f"outline {second} repeats outline {first}. Remove one of them."
            raise self._error(problem, max(inner, outer))
        if small.area - common.area > sliver:
            worst = max(shapely.get_parts(common), key=lambda piece: piece.area)
            place = self._place(shapely.get_coordinates(worst.representative_point())[0])
            raise self._error(
                f"outlines {first} and {second} cross: they overlap by an area of "
                f"{common.area:.3g} around {place}. Plates may touch, and a hole must lie within "
                "one plate.",
                max(inner, outer),
            )
        return True

    def _neighbours(self) -> Iterator[tuple[int, int]]:
        """Yield the pairs of outlines whose boxes do more than touch."""
        boxes = []
        for number, ring in enumerate(self._rings):
            x, y = zip(*ring, strict=True)
            boxes.append((min(x), max(x) - self._gap, min(y), max(y) - self._gap, number))
        boxes.sort()
        for place, (_, right, bottom, top, number) in enumerate(boxes, 1):
            for other_left, _, other_bottom, other_top, other in boxes[place:]:
                if other_left >= right:
                    break
                if other_bottom < top and bottom < other_top:
                    yield number, other

    def _outermost(self, depths: Sequence[int]) -> list[Point]:
        """Return the corners of what is left, where a hole may have cut an outline's own away."""
        left: BaseGeometry = shapely.Polygon()
        for depth in range(max(depths) + 1):
            layer = shapely.union_all([self._shape(n) for n, d in enumerate(depths) if d == depth])
            left = left.difference(layer) if depth % 2 else left.union(layer)
        with np.errstate(all="ignore"):  # GEOS divides by 0 at a corner that is nearly straight.
            core = left.buffer(-self._gap, join_style="mitre")
        corners = shapely.get_coordinates(left)
        shapely.prepare(core)
        is_solid = shapely.dwithin(core, shapely.points(corners), 1e4 * self._gap)
        return [(x, y) for x, y in corners[is_solid].tolist()]

    def _shape(self, number: int) -> BaseGeometry:
        return self._mended.get(number) or shapely.polygons(self._rims[number])

    def _place(self, point: Floats) -> str:
        digits = 6 + max(math.ceil(math.log10(1.0 + max(map(abs, self._origin)) / self._size)), 0)
        x, y = (0.0 if abs(value) < self._gap else value for value in point + self._origin)
        return f"({x:.{digits}g}, {y:.{digits}g})"

    def _error(self, problem: str, number: int, point: int = 0) -> InputError:
        return InputError(
            problem, "points", [0, *accumulate(map(len, self._rings))][number] + point
        )


def _length(ring: Sequence[Point]) -> float:
    return sum(map(math.dist, ring, [*ring[1:], ring[0]]))


def _turns(ring: Floats, point: Floats) -> int:
    """Return how often a closed line goes round a point, counter-clockwise."""
    rays = (ring - point) @ np.array([1.0, 1.0j])
    return round(float(np.angle(rays[1:] / rays[:-1]).sum()) / math.tau)
