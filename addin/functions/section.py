"""Moments and properties of plane sections, and moments of solids."""

from itertools import pairwise
from typing import Annotated

import solvers
from addin.arguments import Cells, Grid, One
from addin.cells import Result, Rule, Table, table, whole_number
from addin.functions.section_arguments import (
    EXAMPLE,
    POLAR_ORDER,
    POWER,
    About,
    Points,
    PowerOfX,
    PowerOfY,
    numbers_in,
    section_of,
)
from addin.registry import example_with, worksheet_function
from solvers.errors import InputError

#: In the order of the solver's properties.
QUANTITIES = {
    "area": "Area",
    "x_c": "x of the centroid",
    "y_c": "y of the centroid",
    "J_x": "∫ y² dA, for bending about the horizontal axis",
    "J_y": "∫ x² dA, for bending about the vertical axis",
    "J_xy": "∫ x·y dA",
    "J_1": "Larger principal moment",
    "J_2": "Smaller principal moment",
    "angle": "From x to the axis of J_1, in degrees counter-clockwise",
    "J_p": "Polar moment, which is not the torsion constant",
    "i_x": "Radius of gyration of J_x",
    "i_y": "Radius of gyration of J_y",
    "i_1": "Radius of gyration of J_1",
    "i_2": "Radius of gyration of J_2",
    "W_top": "J_x over the distance to the top",
    "W_bottom": "J_x over the distance to the bottom",
    "W_left": "J_y over the distance to the left edge",
    "W_right": "J_y over the distance to the right edge",
    "W_1": "J_1 over the largest distance from its axis",
    "W_2": "J_2 over the largest distance from its axis",
}
# Today's I is our J. A small i is a radius.
_NAMES = {name.replace("J", letter): name for letter in "JI" for name in QUANTITIES}
_QUANTITY = Rule(
    f"one of {', '.join(QUANTITIES)}",
    words={word.replace("_", bar): name for word, name in _NAMES.items() for bar in ("_", "")},
)

#: The powers of x and y in Baumann's examples.
_BAUMANN = ((0, 1), (1, 0), (0, 2), (2, 0), (1, 1), (2, 3))


@worksheet_function
@example_with(POINTS=EXAMPLE)
def section_properties(
    points: Points,
    quantity: Annotated[
        str,
        One(_QUANTITY),
        'The one value wanted, such as "J_y". "I_y" is the same, and "i_y" its radius. Blank: all.',
    ] = "",
) -> Result:
    """Area, centroid, second moments, principal axes, radii and moduli of a polygon with holes.

    Columns: quantity, value, meaning. The rows are area, x_c, y_c, J_x, J_y, J_xy, J_1, J_2, angle,
    J_p, i_x, i_y, i_1, i_2, W_top, W_bottom, W_left, W_right, W_1 and W_2, all about the centroid.
    x is to the right and y up, so an upright chord bends sideways with J_y. Outlines may touch, but
    must not cross.

    Example: =SECTION_PROPERTIES(POINTS)
    """
    values = solvers.section.properties(section_of(points)[0])
    if quantity:
        return values[list(QUANTITIES).index(quantity)]
    rows = zip(QUANTITIES.items(), values, strict=True)
    body: Table = [[name, value + 0.0, meaning] for (name, meaning), value in rows]
    return [["quantity", "value", "meaning"], *body]


@worksheet_function
@example_with(POINTS=EXAMPLE)
def section_moment(points: Points, m: PowerOfX, n: PowerOfY, about: About = "origin") -> float:
    """The moment ∫ xᵐ·yⁿ dA of a polygon with holes, exactly.

    Example: =SECTION_MOMENT(POINTS,0,2)
    """
    return solvers.section.moment(section_of(points)[0], m, n, about == "centroid")


@worksheet_function
@example_with(POINTS=EXAMPLE)
def section_polar(
    points: Points,
    order: Annotated[int, One(POLAR_ORDER, takes_bare_zero=True), "The power m of r, odd or even."],
    about: About = "origin",
) -> float:
    """The polar moment ∫ rᵐ dA of a polygon with holes, exactly.

    Example: =SECTION_POLAR(POINTS,3,"centroid")
    """
    return solvers.section.polar_moment(section_of(points)[0], order, about == "centroid")


@worksheet_function
@example_with(POINTS=EXAMPLE)
def section_parts(points: Points) -> Table:
    """Each outline's share of a section's second moments, by Steiner's theorem, and their sums.

    Columns: outline, kind, area, x_c, y_c, J_x, J_y, J_xy, steiner_x, steiner_y, steiner_xy, piece.
    The J are about the outline's own centroid, and Steiner's terms add the area times its distances
    from the section's. kind is "solid", "hole", which counts negative, or "notch", a hole that
    reaches its plate's edge. Outlines that hang together have one piece. The last row has the sums.

    Example: =SECTION_PARTS(POINTS)
    """
    section, names = section_of(points)
    (left, bottom), (x_c, y_c) = section.origin, solvers.section.centroid(section)
    whole, rows = solvers.section.properties(section), []
    for area, x, y, *own, _ in section.parts:
        arms = (y - y_c) ** 2, (x - x_c) ** 2, (x - x_c) * (y - y_c)
        rows.append([area, left + x, bottom + y, *own, *(area * arm for arm in arms)])
    sums = [sum(column) for column in zip(*rows, strict=True)]
    rows.append([whole.area, whole.x_c, whole.y_c, *sums[3:]])
    kinds = [*("solid" if part.area > 0.0 else "hole" for part in section.parts), "all"]
    for inner, _, touches in section.nested:
        if touches and kinds[inner] == "hole":
            kinds[inner] = "notch"
    sizes = [0.0, whole.i_1, whole.i_1, *[whole.j_2] * 6]
    cleaned = (
        [
            value if abs(value) > 1e-12 * size else 0.0
            for value, size in zip(row, sizes, strict=True)
        ]
        for row in rows
    )
    header = "outline kind area x_c y_c J_x J_y J_xy steiner_x steiner_y steiner_xy piece"
    pieces = [*solvers.section.pieces(section), None]
    labelled = zip([*names, "sum"], kinds, cleaned, pieces, strict=True)
    return table(header.split(), ((name, kind, *row, n) for name, kind, row, n in labelled))


@worksheet_function
@example_with(POINTS=EXAMPLE)
def section_baumann(
    points: Points,
    about: About = "origin",
    chords: Annotated[
        int, One(whole_number(1, 1000)), "Straight pieces in which each edge is redrawn."
    ] = 8,
) -> Table:
    """Baumann's six moments by his redrawing of the outline, beside the exact ones.

    Columns: m, n, auxiliary_area, divisor, moment, exact, deviation. The outline is redrawn with
    ξ = xᵐ⁺¹ and η = yⁿ⁺¹, and the area F* that it then encloses is divided by (m + 1)·(n + 1).
    Edges along x or y stay straight, so only the others cause a deviation.

    Example: =SECTION_BAUMANN({0,0;6,1;2,5},"centroid",4)
    """
    (section, _), central, rows = section_of(points), about == "centroid", []
    for m, n in _BAUMANN:
        area = solvers.section.auxiliary_area(section, m, n, chords, central)
        divisor, exact = (m + 1) * (n + 1), solvers.section.moment(section, m, n, central)
        part = round(area / divisor / exact - 1.0, 12) if exact else None
        rows.append((m, n, area, divisor, area / divisor, exact, part))
    return table(["m", "n", "auxiliary_area", "divisor", "moment", "exact", "deviation"], rows)


@worksheet_function
def solid_moment(
    vertices: Annotated[Grid, Cells(), "Three columns, x, y and z, with a row for each vertex."],
    faces: Annotated[
        Grid, Cells(), "Three columns, with the numbers of each triangle's vertices, from 1."
    ],
    m: PowerOfX,
    n: PowerOfY,
    q: Annotated[int, One(POWER, takes_bare_zero=True), "The power of z."],
) -> float:
    """The moment ∫ xᵐ·yⁿ·z^q dV of a solid whose closed surface is given as triangles, exactly.

    The triangles may have any winding. A surface inside another is a cavity. Surfaces may touch,
    but must be closed and must not cross.

    Example: =SOLID_MOMENT({0,0,0;2,0,0;0,3,0;0,0,4},{1,2,3;1,2,4;1,3,4;2,3,4},2,0,1)
    """
    import numpy as np

    places, corners = numbers_in(vertices, "vertices", "xyz")
    if gap := next((a + 2 for a, b in pairwise(places) if b > a + 1), None):
        raise InputError(
            "found a blank row, which leaves the vertices' numbers in doubt. Close the gap.",
            f"vertices, row {gap}",
        )
    number = Rule(f"a vertex from 1 to {len(corners)}", (1, len(corners)), whole=True)
    rows, triangles = numbers_in(faces, "faces", "abc", number)
    try:
        return solvers.section.solid_moment(
            np.array(corners, dtype=float), np.array(triangles) - 1, m, n, q
        )
    except InputError as error:
        raise InputError(error.problem, f"faces, row {rows[error.index or 0] + 1}") from None
