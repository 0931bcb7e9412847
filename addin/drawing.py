"""A frame and a diagram on it as the points of x–y chart series, to one scale in both directions.

A series cannot lift its pen, so each is one line that walks the whole frame and comes back along
the members. The points fill a box of height 1, for a chart with fixed axes.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np

from addin.cells import as_text
from solvers.arrays import Floats
from solvers.errors import NoSolution
from solvers.frame import Frame, State, diagram
from solvers.frame.model import turned

#: x, y and a label.
Point = tuple[float, float, str]

# Parts of the box's height, and then printer's points.
_VISIBLE, _DOTS = 3e-4, 4e-3
_MARGIN = np.array([36.0, 22.0])
_SAMPLES, _MOST_LABELS = 33, 240
_ANYWHERE = np.zeros(2)
_AROUND = np.array([(0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1)])


@dataclass(frozen=True, eq=False)
class Curves:
    """A line for each member, and the value that each of its points stands for."""

    points: list[Floats]
    values: list[Floats]
    starts_at_nodes: bool


def axes(frame: Frame) -> Curves:
    """Return the members themselves."""
    fractions = [np.linspace(0.0, 1.0, _SAMPLES if rise else 2) for rise in frame.members.rise]
    points = [frame.place(np.full(len(t), m), t) for m, t in enumerate(fractions)]
    return Curves(points, fractions, True)


def moments(state: State) -> Curves:
    """Return the moments, drawn on the side that is in tension."""
    found, frame = diagram(state, _SAMPLES, extremes=True), state.mesh.frame
    values, slope = found.forces[:, 2], state.mesh.slope_at(found.member, found.fraction)
    offset = values * _reach(frame) / (np.abs(values).max() or 1.0) / np.hypot(1.0, slope)
    aside = np.column_stack(turned(offset * slope, -offset, frame.direction[found.member]))
    breaks = np.flatnonzero(np.diff(found.member)) + 1
    points = frame.place(found.member, found.fraction) + aside
    return Curves(np.split(points, breaks), np.split(values, breaks), False)


def deflections(state: State, is_mode: bool = False) -> Curves:
    """Return the deformed members, magnified. A mode's first large movement is made positive."""
    found, frame = diagram(state, _SAMPLES), state.mesh.frame
    moved = found.moved[:, :2]
    if is_mode:
        moved = moved * np.sign(moved.ravel()[(np.abs(moved) > 0.7 * np.abs(moved).max()).argmax()])
    values = np.hypot(moved[:, 0], moved[:, 1])
    points = frame.place(found.member, found.fraction) + moved * _reach(frame) / (values.max() or 1)
    breaks = np.flatnonzero(np.diff(found.member)) + 1
    return Curves(np.split(points, breaks), np.split(values, breaks), True)


def _reach(frame: Frame) -> float:
    """The size at which the largest value is drawn."""
    return float(np.clip(0.3 * np.median(frame.length), 0.04 * frame.size, 0.14 * frame.size))


class Drawing:
    """The layers of one picture, for a chart that is `width` printer's points wide."""

    def __init__(self, frame: Frame, curves: Curves | None, aspect: float, width: float) -> None:
        self._frame, self._axes, self._curves = frame, axes(frame), curves
        points = np.vstack(self._axes.points + (curves.points if curves else []))
        low, high, box = points.min(axis=0), points.max(axis=0), np.array([aspect, 1.0])
        self._point = aspect / width
        self._scale = 1.0 / float(((high - low) / (box - 2.0 * self._point * _MARGIN)).max())
        self._shift = 0.5 * (box - self._scale * (low + high))

    def system(self, room: int | None) -> list[Point]:
        """Return the line of the members."""
        return self._line(self._axes, room)

    def curve(self, room: int | None) -> list[Point]:
        """Return the line of the diagram."""
        return self._line(self._curves or self._axes, room)

    def supports(self) -> list[list[Point]]:
        """Return the fixed nodes, the pinned ones, and those with other supports or springs."""
        nodes = self._frame.nodes
        is_placed, is_clamped = nodes.held[:, 0] & nodes.held[:, 1], nodes.held[:, 2]
        kinds = is_placed & is_clamped, is_placed & ~is_clamped, nodes.is_supported & ~is_placed
        return [self._marks(nodes.xy[kind]) for kind in kinds]

    def hinges(self) -> list[Point]:
        """Return a point for each hinge: on the node if that is a pin, and else beside it."""
        frame = self._frame
        member, end = np.nonzero(frame.members.hinges)
        aside = np.minimum(8.0 * self._point / self._scale / frame.length[member], 0.3)
        aside *= ~frame.is_pin[frame.members.ends[member, end]]
        return self._marks(np.unique(frame.place(member, np.abs(end - aside)).round(12), axis=0))

    def names(self) -> list[Point]:
        """Return the nodes' names."""
        nodes = self._frame.nodes
        return self._labels(
            [(xy, as_text(n)[:12], _ANYWHERE) for xy, n in zip(nodes.xy, nodes.names, strict=True)]
        )

    def values(self) -> list[Point]:
        """Return the sizes of the members' extreme moments, or of the largest displacement."""
        curves, found = self._curves or self._axes, []
        largest = max(float(np.abs(values).max()) for values in curves.values)
        for axis, points, values in zip(
            self._axes.points, curves.points, curves.values, strict=True
        ):
            sizes = (values / (largest or 1.0)).round(9)
            places = {int(sizes.argmax()), int(sizes.argmin()), 0, len(sizes) - 1}
            along = (axis[-1] - axis[0]) / np.linalg.norm(axis[-1] - axis[0])
            # Beyond its member's end, a moment would be taken for the next member's.
            inwards = {} if curves.starts_at_nodes else {0: along, len(sizes) - 1: -along}
            found += [
                (abs(sizes[n]), (points[n], _short(abs(values[n])), inwards.get(n, _ANYWHERE)))
                for n in sorted(places)
            ]
        found.sort(key=lambda entry: -entry[0])
        shown = found[: 1 if curves.starts_at_nodes else None]
        return self._labels([label for size, label in shown if size > 0.1])

    def _labels(self, wanted: list[tuple[Floats, str, Floats]]) -> list[Point]:
        """Put each text beside its point, clear of the lines and of earlier texts, or nowhere.

        With each comes the direction in which it must lie, if any.
        """
        lines = self._axes.points + (self._curves.points if self._curves else [])
        ink = np.vstack([_dotted(line * self._scale + self._shift) for line in lines])
        marks = np.array([point[:2] for kind in self.supports() for point in kind])
        ink = np.vstack([ink, *(marks + 5.0 * self._point * step for step in _AROUND)])
        placed: list[Point] = []
        for point, text, inwards in wanted[:_MOST_LABELS]:
            anchor = point * self._scale + self._shift
            half = self._point * np.array([1.5 + 2.6 * len(text), 5.5])
            near = ink[(np.abs(ink - anchor) < 4.0 * half.max()).all(axis=1)]
            if any(
                t == text and np.hypot(x - anchor[0], y - anchor[1]) < 4.0 * half[0]
                for x, y, t in placed
            ):
                continue
            steps = [step for step in _AROUND if step @ inwards > 0.3 or not inwards.any()]
            for gap, step in product((2.0, 4.5, 6.5, 10.0, 13.0), steps):
                middle = anchor + step * (half + gap * self._point)
                if not (np.abs(near - middle) < half).all(axis=1).any():
                    placed.append((float(middle[0]), float(middle[1]), text))
                    box = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, 0), (1, 0)])
                    ink = np.vstack([ink, _dotted(middle + box * half)])
                    break
        return placed

    def _marks(self, points: Floats) -> list[Point]:
        return [(x, y, "") for x, y in (points * self._scale + self._shift).tolist()]

    def _line(self, curves: Curves, room: int | None) -> list[Point]:
        tolerance = _VISIBLE / self._scale
        for coarser in (1.0, 3.0, 10.0):
            forth, axis = (
                [_thinned(p, coarser * tolerance) for p in c.points] for c in (curves, self._axes)
            )
            if not curves.starts_at_nodes:
                forth = [np.vstack([a[:1], p, a[-1:]]) for p, a in zip(forth, axis, strict=True)]
            back = forth if curves.starts_at_nodes else axis
            legs = [
                (forth if is_first else back)[member][:: -1 if is_reversed else 1]
                for member, is_reversed, is_first in _walk(self._frame)
            ]
            points = np.vstack([legs[0][:1], *(leg[1:] for leg in legs)])
            if room is None or len(points) <= room:
                return self._marks(points)
        raise NoSolution(
            f"The drawing needs {len(points)} points, and has room for {room}. "
            "A report has room for any frame."
        )


def _short(value: float) -> str:
    return f"{value:.0f}" if 1e3 <= abs(value) < 1e7 else f"{value:.4g}"


def _dotted(line: Floats) -> Floats:
    """Return closely spaced points on a line."""
    along = np.append(0.0, np.cumsum(np.hypot(*np.diff(line, axis=0).T)))
    places = np.linspace(0.0, along[-1], 2 + int(along[-1] / _DOTS))
    return np.column_stack([np.interp(places, along, axis) for axis in line.T])


def _thinned(points: Floats, tolerance: float) -> Floats:
    """Leave out the points that lie on the line between their neighbours (Douglas and Peucker)."""
    if len(points) <= 2:
        return points
    chord, offsets = points[-1] - points[0], points - points[0]
    share = np.clip(offsets @ chord / (chord @ chord or 1.0), 0.0, 1.0)
    distance = np.linalg.norm(offsets - share[:, None] * chord, axis=1)
    if distance.max() <= tolerance:
        return points[[0, -1]]
    far = int((distance >= (1.0 - 1e-6) * distance.max()).argmax())
    return np.vstack(
        [_thinned(points[: far + 1], tolerance), _thinned(points[far:], tolerance)[1:]]
    )


def _walk(frame: Frame) -> Iterator[tuple[int, bool, bool]]:
    """Yield each member there and back: its number, whether from its end, and whether at first."""
    ends = frame.members.ends.tolist()
    waiting: list[list[int]] = [[] for _ in frame.nodes.xy]
    for member in reversed(range(len(ends))):
        for node in ends[member]:
            waiting[node].append(member)
    node, trail, seen = ends[0][0], list[int](), set[int]()
    while len(seen) < len(ends):
        is_first = bool(waiting[node])
        if not is_first and not trail:
            other = next(member for member in range(len(ends)) if member not in seen)
            raise NoSolution(
                f"The frame is not drawn, as it has separate parts: member {frame.member(other)} "
                f"is not joined to member {frame.member(0)}."
            )
        member = waiting[node].pop() if is_first else trail.pop()
        if is_first:
            if member in seen:
                continue
            seen.add(member)
            trail.append(member)
        is_reversed = ends[member][1] == node
        yield member, is_reversed, is_first
        node = ends[member][0 if is_reversed else 1]
