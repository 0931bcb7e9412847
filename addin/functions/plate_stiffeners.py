"""From a plate's and its stiffeners' dimensions to σe, γ and δ."""

from typing import Annotated

import solvers
from addin.arguments import Cells, Grid, One
from addin.cells import NOT_NEGATIVE, POSITIVE, Rule, Table, table
from addin.functions.plate_arguments import (
    DELTA,
    MOST_STIFFENERS,
    POSITION,
    Depth,
    Modulus,
    Poisson,
    Thickness,
    reference_stress,
)
from addin.registry import worksheet_function
from addin.tables import Heading, InputRows
from solvers.errors import InputError

SIDES = Rule("1 or 2", (1, 2), whole=True)
STRIP = Rule("a multiple of the thickness, from 0 to 60", (0.0, 60.0))

STIFFENERS = (
    Heading("distance", POSITIVE, required=True, others="position y"),
    Heading("height", POSITIVE, others="h outstand width"),
    Heading("thickness", POSITIVE, others="t"),
    Heading("sides", SIDES),
    Heading("J", NOT_NEGATIVE, others="I inertia"),
    Heading("A", NOT_NEGATIVE, others="area F"),
)
_FLAT, _GIVEN = ("height", "thickness", "sides"), ("J", "A")
_HEADER = ["stiffener", "position", "J", "A", "gamma", "delta", "slenderness"]


@worksheet_function
def plate_sigma_e(
    depth: Depth, thickness: Thickness, modulus: Modulus, poisson: Poisson = 0.3
) -> float:
    """The stress σe = π²·E/(12·(1 − ν²))·(t/b)², which the buckling coefficients multiply.

    Example: =PLATE_SIGMA_E(200,1.2,21000)
    """
    return reference_stress(depth, thickness, modulus, poisson)


@worksheet_function
def plate_stiffeners(
    depth: Depth,
    thickness: Thickness,
    stiffeners: Annotated[
        Grid,
        Cells(),
        "Table with a header row: distance from the compressed edge, and either height, thickness "
        "and sides (1 or 2) of a flat bar, or J and A.",
    ],
    poisson: Poisson = 0.3,
    strip: Annotated[
        float, One(STRIP), "Width of web that bends with a one-sided flat, as a multiple of t."
    ] = 20.0,
) -> Table:
    """Each stiffener's position, γ and δ, from a flat bar's dimensions or from its J and A.

    Columns: stiffener, position, J, A, gamma, delta, slenderness. The height of a flat is its
    outstand from the web's face, and slenderness its height over its thickness. A one-sided flat
    bends with a strip of the web, which ends at an edge or halfway to the next stiffener. Plate and
    stiffeners are of one material. A table without rows gives one empty row.

    Example: =PLATE_STIFFENERS(200,1.2,{"distance","height","thickness","sides";40,12,1.2,1})
    """
    reference_stress(depth, thickness, 1.0, poisson)
    given = InputRows(stiffeners, "stiffeners", STIFFENERS)
    if len(given) > MOST_STIFFENERS:
        raise InputError(f"found {len(given)} rows; the limit is {MOST_STIFFENERS}.", "stiffeners")
    rigidity = depth * solvers.plate.flexural_rigidity(thickness, 1.0, poisson)
    distances, rows = given["distance"], []
    for row, distance in enumerate(distances):
        _check_place(given, row, depth, thickness)
        inertia, area, slenderness = given["J"][row], given["A"][row], None
        if _is_flat(given, row):
            gaps = [0.5 * (other - distance) for other in distances] + [-distance, depth - distance]
            half = 0.5 * strip * thickness
            above, below = (
                min(half, *(side * g for g in gaps if side * g > 0)) for side in (-1, 1)
            )
            height, own, sides = (given[column][row] for column in _FLAT)
            inertia, area = solvers.plate.flat_bar(height, own, sides, thickness, above + below)
            slenderness = height / own
        delta = area / (depth * thickness)
        if not DELTA.admits(delta):
            raise given.error(
                f"its area is {delta:.3g} times the plate's. Give it in the units of the plate.",
                row,
                "height" if slenderness else "A",
            )
        rows.append(
            (row + 1, distance / depth, inertia, area, inertia / rigidity, delta, slenderness)
        )
    return table(_HEADER, rows) if rows else table(_HEADER, [[""] * len(_HEADER)])


def _check_place(given: InputRows, row: int, depth: float, thickness: float) -> None:
    distance = given["distance"][row]
    if not (POSITION.admits(distance / depth) and thickness <= distance <= depth - thickness):
        raise given.error(
            f"found {distance:g}; expected a length from the compressed edge, within the depth "
            f"of {depth:g} and clear of both edges.",
            row,
            "distance",
        )
    for other in range(row):
        if abs(given["distance"][other] - distance) < thickness:
            raise given.error(
                f"found {distance:g}, and the stiffener No. {other + 1} is there already. Give "
                "them as one; a flat on each side of the web has 2 sides.",
                row,
                "distance",
            )


def _is_flat(given: InputRows, row: int) -> bool:
    """Tell how a row describes its stiffener. It must do so in one way, and in full."""
    flat, other = (sum(given[c][row] is not None for c in kind) for kind in (_FLAT, _GIVEN))
    is_flat = flat >= max(other, 1)
    wanted, unwanted = (_FLAT, _GIVEN) if is_flat else (_GIVEN, _FLAT)
    remedy = "Give either height, thickness and sides, or J and A."
    for column in unwanted:
        if (value := given[column][row]) is not None:
            beside = "a flat bar" if is_flat else "J and A"
            raise given.error(f"found {value:g} beside {beside}. {remedy}", row, column)
    for column in wanted:
        if given[column][row] is None:
            raise given.error(f"found a blank. {remedy}", row, column)
    return is_flat
