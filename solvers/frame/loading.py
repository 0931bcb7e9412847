"""Loads as values at a mesh's points and joints."""

from dataclasses import dataclass

import numpy as np

from solvers.arrays import Flags, Floats, Indices, spread
from solvers.frame.loads import Direction, Kind, Loads
from solvers.frame.mesh import Mesh
from solvers.frame.model import filled, turned
from solvers.limits import check_size


@dataclass(frozen=True, eq=False)
class Loading:
    """The first axis is the case. What no case has is a single row of zeros.

    `joint` and `settlement` have a value for each unknown. The others have one for each point:
    `along` and `across` the chord and `couple` per unit of chord, `strain` and `curvature` per
    unit of the axis.
    """

    joint: Floats
    settlement: Floats
    along: Floats
    across: Floats
    couple: Floats
    strain: Floats
    curvature: Floats

    @classmethod
    def of(cls, mesh: Mesh, loads: Loads) -> "Loading":
        """Place loads on a mesh that has their cuts."""
        return cls(*_at_joints(mesh, loads), *_at_points(mesh, loads))

    @classmethod
    def of_couples(cls, mesh: Mesh, couple: Floats) -> "Loading":
        """Return distributed couples alone."""
        none, joints = _nothing(mesh), np.zeros((len(couple), len(mesh.owners)))
        return cls(joints, joints, none, none, couple, none, none)


def _nothing(mesh: Mesh) -> Floats:
    return np.zeros((1, 1, mesh.rule.count))


def _unit_force(way: Indices, chord: Floats, slope: Floats) -> tuple[Floats, Floats]:
    """Return a unit load per length of axis, as its parts along and across per length of chord."""
    secant = np.sqrt(1.0 + slope**2)
    run, rise = turned(np.ones_like(slope), slope, chord)
    x = (way == Direction.x) * secant + (way == Direction.x_projected) * np.abs(rise)
    y = (way == Direction.y) * secant + (way == Direction.y_projected) * np.abs(run)
    along, across = turned(x, y, chord, back=True)
    axial, normal = way == Direction.axial, way == Direction.normal
    return along + axial - normal * slope, across + normal + axial * slope


def _at_joints(mesh: Mesh, loads: Loads) -> tuple[Floats, Floats]:
    frame = mesh.frame
    joint, settlement = np.zeros((2, loads.count, len(mesh.owners)))
    for target, chosen in ((joint, ~loads.is_imposed), (settlement, loads.is_imposed)):
        if len(rows := np.flatnonzero(chosen & (loads.node >= 0))):
            parts = loads.on_supports(rows) * loads.value[rows, None]
            if target is settlement:
                parts *= frame.nodes.restrained[loads.node[rows]]
            np.add.at(
                target, (loads.case[rows, None], 3 * loads.node[rows, None] + range(3)), parts
            )

    if len(rows := np.flatnonzero((loads.member >= 0) & ~loads.is_spread)):
        member, fraction = loads.member[rows], loads.extent[0][rows]
        piece, end = mesh.locate(member, fraction), (fraction == 1.0).astype(np.intp)
        chord, slope = frame.direction[member], mesh.slope_at(member, fraction)
        x, y = turned(*_unit_force(loads.direction[rows], chord, slope), chord)
        x, y = turned(x, y, mesh.axes[mesh.joints[piece, end]], back=True)
        secant = np.sqrt(1.0 + slope**2)
        parts = np.column_stack([x / secant, y / secant, loads.kind[rows] == Kind.moment])
        unknowns = mesh.unknowns[piece[:, None], 3 * end[:, None] + range(3)]
        np.add.at(joint, (loads.case[rows, None], unknowns), parts * loads.value[rows, None])
    return joint, settlement


def _at_points(mesh: Mesh, loads: Loads) -> list[Floats]:
    frame, points = mesh.frame, mesh.rule.count
    rows = np.flatnonzero(loads.is_spread)
    first = mesh.locate(loads.member[rows], loads.extent[0][rows])
    last = mesh.locate(loads.member[rows], loads.extent[1][rows], before=True)
    remedy = "Add up loads that overlap on a member."
    check_size((last - first + 1).sum(), 3_000_000, "stretches under a load", "loads", remedy)
    item, step = spread(last - first + 1)
    rows, piece = rows[item], first[item] + step
    member, kind, way = loads.member[rows], loads.kind[rows], loads.direction[rows]

    value = loads.value[rows, None]
    if (growth := np.nan_to_num(loads.value_end[rows, None] - value)).any():
        start, stop = (fraction[rows, None] for fraction in loads.extent)
        value = value + growth * (mesh.fraction[piece] - start) / (stop - start)

    def summed(chosen: Flags, unit: Floats) -> Floats:
        if not chosen.any():
            return _nothing(mesh)
        values = (value * unit)[chosen]
        each = values.shape[1]
        places = (loads.case[rows] * len(mesh) + piece)[chosen, None] * each + np.arange(each)
        sums = np.bincount(places.ravel(), values.ravel(), loads.count * len(mesh) * each)
        return filled(sums.reshape(loads.count, len(mesh), each), loads.count, len(mesh), points)

    slope = mesh.slope[piece]
    along, across = _unit_force(way[:, None], frame.direction[member, None], slope)
    is_force = (kind == Kind.distributed) & (way != Direction.r)
    expansion, depth = frame.members.expansion[member, None], frame.members.depth[member, None]
    is_gradient = kind == Kind.gradient
    return [
        summed(is_force & bool(along.any()), along),
        summed(is_force, across),
        summed((kind == Kind.distributed) & ~is_force, np.sqrt(1.0 + slope**2)),
        summed(kind == Kind.temperature, expansion),
        summed(is_gradient, expansion / (depth * mesh.depth[piece])),
    ]
