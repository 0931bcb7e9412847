"""The points of a chart that shows a section to scale."""

import math
from typing import Annotated

import solvers
from addin.arguments import One
from addin.cells import Rule, Table, table
from addin.functions.section_arguments import EXAMPLE, Points, section_of
from addin.registry import example_with, worksheet_function
from solvers.errors import NoSolution

#: The picture fills a box of this width and of the height 1, with so many lines at most.
ASPECT, STROKES = 1.5, 6

_MARKS = ("axis 1", "axis 2", "centroid")
_LINE = Rule(
    f'a whole number from 1 to {STROKES}, "axis 1", "axis 2" or "centroid"',
    (1, STROKES),
    whole=True,
    words={mark: mark for mark in _MARKS},
)
_FILL, _AXES = 0.84, 0.97


@worksheet_function
@example_with(POINTS=EXAMPLE)
def section_drawing(
    points: Points,
    line: Annotated[
        int | str, One(_LINE), 'A line of the outlines, 1 to 6; or "axis 1", "axis 2", "centroid".'
    ],
) -> Table:
    """One line of a section's picture, for a chart whose axes are fixed at 0 to 1.5 and 0 to 1.

    Columns: x, y. Six lines hold all the outlines: where there are more, the nearest are joined. A
    line that is not needed has no solution.

    Example: =SECTION_DRAWING(POINTS,"axis 1")
    """
    section, _ = section_of(points)
    spans = [(min(values), max(values)) for values in zip(*section.corners, strict=True)]
    box = ASPECT, 1.0
    scale = _FILL / max((high - low) / side for (low, high), side in zip(spans, box, strict=True))

    def placed(point: tuple[float, float]) -> list[float]:
        sides = zip(point, spans, box, strict=True)
        return [0.5 * side + scale * (at - 0.5 * (low + high)) for at, (low, high), side in sides]

    if isinstance(line, int):
        strokes = solvers.section.strokes(section, STROKES)
        if line > len(strokes):
            raise NoSolution(f"This section is drawn with fewer than {line} lines.")
        return table(["x", "y"], map(placed, strokes[line - 1].tolist()))
    centre = placed(solvers.section.centroid(section))
    if line == "centroid":
        return table(["x", "y"], [centre])
    angle = math.radians(solvers.section.properties(section).angle + 90.0 * _MARKS.index(line))
    ends = []
    for way in ((sign * math.cos(angle), sign * math.sin(angle)) for sign in (-1.0, 1.0)):
        reach = min(
            (0.5 * side * (1.0 + math.copysign(_AXES, step)) - at) / step
            for at, step, side in zip(centre, way, box, strict=True)
            if abs(step) > 1e-9
        )
        ends.append([at + reach * step for at, step in zip(centre, way, strict=True)])
    return table(["x", "y"], ends)
