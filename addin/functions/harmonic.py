"""Thoms's method for harmonic storey frames and Vierendeel girders."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import solvers
from addin.arguments import One
from addin.cells import Table, keyword, table
from addin.functions.frame_arguments import (
    Case,
    LoadTable,
    MemberTable,
    Model,
    NodeTable,
    on_a_portal,
)
from addin.functions.storey import NO_MOMENT, Rigidity, method, reference, side, tidy
from addin.registry import worksheet_function
from solvers.errors import NoSolution
from solvers.thoms import z_number

if TYPE_CHECKING:
    from solvers.frame import Loads
    from solvers.storey import Harmonic

_NOT_HARMONIC = "The frame is not harmonic"
_NO_METHOD = "Thoms's method does not apply"
_Z_SHOWN = 6


@worksheet_function
@on_a_portal
def harmonic_groups(
    nodes: NodeTable,
    members: MemberTable,
    loads: LoadTable,
    case: Case = None,
    part: Annotated[
        str,
        One(keyword("groups", "constants", "Z")),
        '"groups"; "constants": c1 to c6 of the loaded members; "Z": each group\'s a and Z.',
    ] = "groups",
    rigidity: Rigidity = None,
) -> Table:
    """Thoms's cosine groups of a harmonic frame: their three-term equations and their moments.

    A frame is harmonic if the beams of each floor have one l/J, and the inner posts of each storey
    twice the J of the outer ones. A girder with two equal, parallel chords is such a frame stood
    on its left end. Otherwise there is no solution, and the message names the condition.

    "groups" has the columns group, storey, k, N, below, diagonal, above, load, M_foot and M_head,
    where below·M(s − 1) + diagonal·M(s) + above·M(s + 1) = −load for the foot moments. Storeys
    count from the bottom. With n bays, post t from the left has the sum of M·cos(group·t·π/n), and
    an inner post twice that. "constants" has member and c1 to c6. "Z" has group, a and Z1 to Z6.

    Example: =HARMONIC_GROUPS(portal,"G+W")
    """
    model = Model.of(nodes, members, loads)
    with method(_NOT_HARMONIC):
        frame = solvers.storey.Harmonic(model.frame, reference(model, rigidity))
    with method(_NO_METHOD):
        if part == "Z":
            orders = range(1, _Z_SHOWN + 1)
            rows = ((m, a, *(z_number(a, n) for n in orders)) for m, a in enumerate(frame.a))
            return table(("group", "a", *(f"Z{n}" for n in orders)), rows)
        if part == "constants":
            header = ("member", "c1", "c2", "c3", "c4", "c5", "c6")
            if not (constants := list(_constants(model, frame, model.chosen(case)))):
                raise NoSolution("No member has a load between its nodes.")
            return table(header, constants)
        names = ("group", "storey", "k", "N", "below", "diagonal", "above", "load")
        return table((*names, "M_foot", "M_head"), _groups(frame, model.chosen(case)))


def _groups(frame: "Harmonic", loads: "Loads") -> Iterator[tuple[float | None, ...]]:
    found = frame.solve(loads)
    storeys = len(found.foot)
    columns = found.load.T.ravel(), found.foot.T.ravel(), found.head.T.ravel()
    for place, (load, foot, head) in enumerate(zip(*columns, strict=True)):
        m, s = divmod(place, storeys)
        beside = [None, *frame.beside[:-1, m], None]
        equation = beside[s], frame.diagonal[s, m], beside[s + 1], load
        shown = (None,) * 4 if frame.is_pinned and not s else equation
        yield m, s + 1, frame.k[s, 0], frame.n[s, m] if m else None, *shown, foot, head


def _constants(
    model: Model, frame: "Harmonic", loads: "Loads"
) -> Iterator[tuple[float | str | None, ...]]:
    def ratio(product: float, factor: float) -> float | None:
        return product / factor if factor else None

    c, names, grid = frame.constants(loads), model.members["member"], frame.grid
    products = c.c1, c.c1c2, c.c3, c.c3c4, c.c3c4c5
    c1, c1c2, c3, c3c4, c3c4c5 = tidy(*(values.ravel() for values in products))
    for member, first, second in zip(grid.beams[:, :, 0].ravel(), c1, c1c2, strict=True):
        if first or second:
            yield names[member], first, ratio(second, first), None, None, None, None
    for member, third, fourth, fifth in zip(grid.posts.ravel(), c3, c3c4, c3c4c5, strict=True):
        if third or fourth or fifth:
            ratios = ratio(fourth, third), ratio(fifth, fourth), ratio(third + fourth, third)
            yield names[member], None, None, third, *ratios


@worksheet_function
@on_a_portal
def harmonic_moments(
    nodes: NodeTable, members: MemberTable, loads: LoadTable, case: Case = None
) -> Table:
    """The end moments of a harmonic frame or girder as the sum of Thoms's groups, and exactly.

    Columns: member, M_start, M_end, M_start_exact, M_end_exact, deviation, side. The signs are
    those of FRAME_FORCES. The deviation is a part of the largest exact moment. Thoms takes all
    members as inextensible, so it is only rounding unless some have an area. The side is then
    unsafe where his larger end moment is too small.

    Example: =HARMONIC_MOMENTS(portal,"G+W")
    """
    model = Model.of(nodes, members, loads)
    chosen = model.chosen(case)
    with method(_NOT_HARMONIC):
        frame = solvers.storey.Harmonic(model.frame, reference(model, None))
    with method(_NO_METHOD):
        found = frame.solve(chosen)
    summed = found.member_moments
    exact = solvers.frame.end_forces(solvers.frame.first_order(chosen))[0, :, 2::3]
    size = max(float(abs(exact).max()), NO_MOMENT * found.scale) or 1.0
    excess = (abs(summed).max(axis=1) - abs(exact).max(axis=1)) / size
    columns = (
        model.members["member"],
        *summed.T,
        *exact.T,
        abs(summed - exact).max(axis=1) / size,
        map(side, excess),
    )
    header = ("member", "M_start", "M_end", "M_start_exact", "M_end_exact", "deviation", "side")
    return table(header, zip(*columns, strict=True))
