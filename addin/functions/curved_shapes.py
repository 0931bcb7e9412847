"""The table of a mode, for arches and rings alike, with its picture to scale."""

from typing import TYPE_CHECKING, Annotated

from addin.arguments import One
from addin.cells import whole_number

if TYPE_CHECKING:
    from solvers.curved.modes import Shape

Points = Annotated[int, One(whole_number(2, 2000)), "Number of equal steps between the rows."]

#: A picture fills a box of this width and of the height 1.
ARCH_ASPECT, CIRCLE_ASPECT = 3.5, 2.0

HEADER = ["x", "y", "ux", "uy", "M", "hinge", "symmetry", "x_axis", "y_axis", "x_mode", "y_mode"]

_AMPLITUDE, _FILL = 0.06, 0.92


def rows(shape: "Shape", aspect: float) -> list[tuple[float | str, ...]]:
    """Return the rows under `HEADER`."""
    size = _AMPLITUDE * max(shape.x.max() - shape.x.min(), shape.y.max() - shape.y.min())
    lines = [(shape.x, shape.x + size * shape.ux), (shape.y, shape.y + size * shape.uy)]
    ranges = [(min(a.min(), b.min()), max(a.max(), b.max())) for a, b in lines]
    box = aspect, 1.0
    scale = _FILL / max((high - low) / side for (low, high), side in zip(ranges, box, strict=True))
    (x_axis, x_mode), (y_axis, y_mode) = (
        [0.5 * side + scale * (line - 0.5 * (low + high)) for line in pair]
        for pair, (low, high), side in zip(lines, ranges, box, strict=True)
    )
    words = [("hinge" if hinged else "", shape.symmetry) for hinged in shape.hinged]
    values = zip(shape.x, shape.y, shape.ux, shape.uy, shape.moment, strict=True)
    picture = zip(x_axis, y_axis, x_mode, y_mode, strict=True)
    return [(*a, *b, *c) for a, b, c in zip(values, words, picture, strict=True)]
