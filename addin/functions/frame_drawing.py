"""Pictures of a frame, as the points of a native chart."""

from typing import Annotated

from addin.arguments import One
from addin.cells import Rule, Table, keyword, table, whole_number
from addin.functions.frame_arguments import (
    Case,
    LoadTable,
    MemberTable,
    Model,
    NodeTable,
    Order,
    on_a_portal,
)
from addin.registry import worksheet_function
from solvers.limits import check_size

#: The series of a picture. Each has the columns x_ and y_ with its name.
LAYERS = ("system", "curve", "fixed", "pinned", "sliding", "hinge", "label")
#: Where the points stand that a layer does not need: outside the chart.
OUTSIDE = -1.0
#: The width of the chart, in points, on which texts of nine points keep clear of the lines.
WIDTH = 470.0


@worksheet_function
@on_a_portal
def frame_drawing(
    nodes: NodeTable,
    members: MemberTable,
    loads: LoadTable,
    case: Case = None,
    order: Order = 1,
    picture: Annotated[
        str,
        One(keyword("system", "moments", "deflections", "buckling")),
        '"system", "moments", "deflections", or "buckling" for the first mode.',
    ] = "moments",
    aspect: Annotated[
        float, One(Rule("a number from 0.2 to 5", (0.2, 5.0))), "The chart's width over its height."
    ] = 1.5,
    height: Annotated[
        int | None, One(whole_number(2, 100_000)), "Number of rows to fill. Blank: those needed."
    ] = None,
) -> Table:
    """A plane frame with its moments or its deformation, as the points of an x-y chart, to scale.

    Fix the chart's axes at 0 to aspect and 0 to 1. Each series has two columns, x_ and y_ with its
    name: system and curve are lines; fixed, pinned, sliding (any other support or spring) and hinge
    are marks; and label centres the column text, which has the nodes' names or the extremes' sizes.
    A line repeats its last point to fill the rows; spare marks lie outside the axes. Moments are
    drawn on the side in tension.

    Example: =FRAME_DRAWING(portal,"G",1,"system")
    """
    from addin import drawing  # It needs numpy.

    model, curves = Model.of(nodes, members, loads), None
    check_size(len(model.members), 10_000, "members to draw", "members")
    if picture == "buckling":
        curves = drawing.deflections(model.buckling(case, 1).shape, is_mode=True)
    elif picture != "system":
        draw = drawing.moments if picture == "moments" else drawing.deflections
        curves = draw(model.solved(case, order))
    drawn = drawing.Drawing(model.frame, curves, aspect, WIDTH)
    lines = [drawn.system(height), drawn.curve(height)]
    labels = [] if picture == "buckling" else drawn.values() if curves else drawn.names()
    marks = [*drawn.supports(), drawn.hinges(), labels]
    height = height or max(map(len, lines + marks))
    layers = [line + line[-1:] * (height - len(line)) for line in lines]
    layers += [(points + [(OUTSIDE, OUTSIDE, "")] * height)[:height] for points in marks]
    header = [*(f"{axis}_{layer}" for layer in LAYERS for axis in "xy"), "text"]
    rows = (
        (*(v for p in points for v in p[:2]), points[-1][2]) for points in zip(*layers, strict=True)
    )
    return table(header, rows)
