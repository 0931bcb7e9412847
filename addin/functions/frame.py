"""Forces, displacements and buckling of any plane frame."""

import math
from typing import Annotated

import solvers
from addin.arguments import One
from addin.cells import Table, table, whole_number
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
from solvers.errors import NO_COMPRESSION, InputError

#: What FRAME_BUCKLING says when there is nothing to buckle.
CANNOT_BUCKLE = NO_COMPRESSION
_MOST_POINTS = 1_000_000


@worksheet_function
@on_a_portal
def frame_forces(
    nodes: NodeTable, members: MemberTable, loads: LoadTable, case: Case = None, order: Order = 1
) -> Table:
    """The forces at both ends of each member of a plane frame, and its extreme moments.

    Columns: member, N_start, V_start, M_start, N_end, V_end, M_end, M_max, M_min. N is positive in
    tension, and M with tension on the right-hand side, going from start to end. V = dM/ds. In
    second-order theory N and V keep to the undeformed axis, so that they agree with the reactions.

    Example: =FRAME_FORCES(portal,"1.35*G+1.5*W")
    """
    model = Model.of(nodes, members, loads)
    state = model.solved(case, order)
    forces = solvers.frame.end_forces(state)[0].T.tolist()
    extremes = solvers.frame.extreme_moments(state).T.tolist()
    header = ["member", "N_start", "V_start", "M_start", "N_end", "V_end", "M_end"]
    rows = zip(model.members["member"], *forces, *extremes, strict=True)
    return [[*header, "M_max", "M_min"], *map(list, rows)]


@worksheet_function
@on_a_portal
def frame_displacements(
    nodes: NodeTable, members: MemberTable, loads: LoadTable, case: Case = None, order: Order = 1
) -> Table:
    """The displacements and rotations of a plane frame's nodes.

    Columns: node, ux, uy, rz. x is to the right and y is up, also at a turned support. rz is in
    radians and counter-clockwise. It is that of the members joined rigidly, and is empty where
    all are hinged; FRAME_DIAGRAM has the rotation of each member's end.

    Example: =FRAME_DISPLACEMENTS(portal,"W")
    """
    model = Model.of(nodes, members, loads)
    moved = solvers.frame.displacements(model.solved(case, order))[0].tolist()
    rows = zip(model.nodes["node"], moved, strict=True)
    return table(
        ("node", "ux", "uy", "rz"),
        ((name, x, y, None if math.isnan(r) else r) for name, (x, y, r) in rows),
    )


@worksheet_function
@on_a_portal
def frame_reactions(
    nodes: NodeTable, members: MemberTable, loads: LoadTable, case: Case = None, order: Order = 1
) -> Table:
    """The forces that supports and springs exert on a plane frame.

    Columns: node, Rx, Ry, Mz, with a row for each node that has a support or a spring. x is to the
    right and y is up, also at a turned support. Mz is counter-clockwise.

    Example: =FRAME_REACTIONS(portal,"G+W",2)
    """
    model = Model.of(nodes, members, loads)
    exerted = solvers.frame.reactions(model.solved(case, order))[0].tolist()
    rows = zip(model.nodes["node"], exerted, model.frame.nodes.is_supported, strict=True)
    return table(("node", "Rx", "Ry", "Mz"), ((name, *r) for name, r, is_held in rows if is_held))


@worksheet_function
@on_a_portal
def frame_diagram(
    nodes: NodeTable,
    members: MemberTable,
    loads: LoadTable,
    case: Case = None,
    order: Order = 1,
    points: Annotated[
        int, One(whole_number(2, 10_001)), "Evenly spaced points on each member, with its ends."
    ] = 11,
) -> Table:
    """Forces and displacements along each member of a plane frame.

    Columns: member, s, x, y, N, V, M, ux, uy, rz, dM_ds. s is measured along the chord from the
    start. Where a force or a moment acts inside a member there are two more rows, just before it
    and just after. dM_ds is the shear on the turned section: V + N·rz in second-order theory.

    Example: =FRAME_DIAGRAM(portal,"G",1,5)
    """
    model = Model.of(nodes, members, loads)
    if points * len(model.members) > _MOST_POINTS:
        most = _MOST_POINTS // len(model.members)
        raise InputError(
            f"found {points}; for this many members expected at most {most}.", "points"
        )
    found = solvers.frame.diagram(model.solved(case, order), points)
    names, frame = model.members["member"], model.frame
    columns = (
        [names[member] for member in found.member],
        (found.fraction * frame.length[found.member]).tolist(),
        *(frame.place(found.member, found.fraction) + frame.nodes.origin).T.tolist(),
        *found.forces.T.tolist(),
        *found.moved.T.tolist(),
        found.section_shear.tolist(),
    )
    header = ("member", "s", "x", "y", "N", "V", "M", "ux", "uy", "rz", "dM_ds")
    return table(header, zip(*columns, strict=True))


@worksheet_function
@on_a_portal
def frame_buckling(
    nodes: NodeTable,
    members: MemberTable,
    loads: LoadTable,
    case: Case = None,
    mode: Annotated[
        int, One(whole_number(1, 50)), "Which critical factor, counted from the lowest."
    ] = 1,
) -> float:
    """The factor on the loads at which a plane frame buckles in its plane.

    It multiplies the first-order axial forces. Members need no dividing. A factor that belongs to
    two shapes counts as two modes. There is no solution when no member is in compression.

    Example: =FRAME_BUCKLING(portal,"G")
    """
    return Model.of(nodes, members, loads).buckling(case, mode).factor
