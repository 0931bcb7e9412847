"""A section's outlines as a few unbroken lines, since a chart's line cannot be lifted."""

import numpy as np
import shapely

from solvers.arrays import Floats
from solvers.section.model import Section


def strokes(section: Section, most: int) -> list[Floats]:
    """Return closed lines from the section's `origin`, the one with the most points first.

    While there are too many, the two nearest are joined, there and back. Where plates touch that
    leaves no trace.
    """
    lines = [np.array([*points, points[0]]) - section.origin for _, points in section.outlines]
    if len(lines) > most:
        shapes = np.array([shapely.LineString(line) for line in lines])
        pairs = np.array(np.triu_indices(len(lines), 1))
        gaps = shapely.distance(shapes[pairs[0]], shapes[pairs[1]])
        homes, left = np.arange(len(lines)), len(lines)
        for one, other in pairs.T[np.argsort(gaps.round(9), kind="stable")]:
            kept, joined = homes[one], homes[other]
            if kept != joined and left > most:
                bridge = shapely.get_coordinates(shapely.shortest_line(shapes[one], shapes[other]))
                lines[kept] = _joined(lines[kept], lines[joined], bridge)
                homes[homes == joined], left = kept, left - 1
        lines = [lines[home] for home in np.unique(homes)]
    return sorted(lines, key=len, reverse=True)


def _joined(line: Floats, other: Floats, bridge: Floats) -> Floats:
    here, there = _after(line, bridge[0]), _after(other, bridge[1])
    detour = [bridge, other[there:], other[1:there], bridge[::-1]]
    return np.concatenate([line[:here], *detour, line[here:]])


def _after(line: Floats, point: Floats) -> int:
    """Return the end of the edge on which a point lies."""
    edges = shapely.linestrings(np.stack([line[:-1], line[1:]], axis=1))
    with np.errstate(invalid="ignore"):  # Shapely 2.0 warns of an edge without length.
        return 1 + int(np.argmin(shapely.distance(edges, shapely.Point(point))))
