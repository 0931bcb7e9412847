"""Refuse the huge forces that rounded coordinates give to members meant to be in line.

With hinges such members are nearly a mechanism. Without, and inextensible, they are a flat arch,
and lose the bending moments that real members would have.
"""

from dataclasses import replace

import numpy as np

from solvers.arrays import Floats
from solvers.errors import NoSolution
from solvers.frame.loads import Loads
from solvers.frame.model import Frame
from solvers.frame.structure import State, Structure

# Axial forces as multiples of the forces that could cause them.
_SUSPICIOUS, _ABSURD = 10.0, 1e4
# The angles, in radians, between which a kink may be unintended.
_ROUNDING, _INTENDED = 1e-13, 0.03
# The frame's size over a radius of gyration that is about the least of any real member.
_VERY_SLENDER = 300.0


def check_axial_forces(state: State, loads: Loads) -> None:
    """Raise an error that names the member, if a case has such a force."""
    mesh, frame, loading = state.mesh, state.mesh.frame, state.loading
    lever, axial = frame.usual_length, np.abs(state.q[..., 0])
    applied = np.abs(loading.joint) @ np.where(mesh.is_rotation, 1.0 / lever, 1.0)
    applied += (np.abs(state.carried.half).reshape(len(axial), -1, 3) @ [2, 2, 2 / lever]).sum(1)
    applied += state.carried.size
    if np.isinf(frame.members.area).any():
        _check_flat_arches(state, axial, applied)
    is_imposed = np.bincount(loads.case[loads.is_imposed], minlength=loads.count) > 0
    if (absurd := ~is_imposed & (axial.max(axis=1) > _ABSURD * applied)).any():
        member = mesh.member[axial[absurd.argmax()].argmax()]
        raise NoSolution(
            f"The frame is nearly a mechanism: member {frame.member(member)}, at node "
            f"{frame.node(frame.members.ends[member, 1])}, takes over 10,000 times the loads. "
            "Look for three hinges almost in line. Add a support, or remove a hinge."
        )


def _check_flat_arches(state: State, axial: Floats, applied: Floats) -> None:
    """Solve again with very small areas, if need be, and see whether the doubted forces last."""
    mesh, frame = state.mesh, state.mesh.frame
    is_rigid, kink = np.isinf(frame.members.area), _kinks(frame)[mesh.member]
    across = np.abs(state.q[..., 1]) + np.abs(state.carried.half[..., 1])
    across += np.abs(state.q[..., 2]) / frame.length[mesh.member]
    at_kink = (axial > _SUSPICIOUS * across) & (axial * kink > 0.05 * across)
    at_kink &= axial > 1e-9 * axial.max(axis=1, keepdims=True)
    beyond_all = axial > _SUSPICIOUS * (applied + across.sum(axis=1))[:, None]
    doubted = (at_kink | beyond_all) & is_rigid[mesh.member]
    if not doubted.any():
        return
    area = frame.members.inertia * (_VERY_SLENDER / frame.size) ** 2
    members = replace(frame.members, area=np.where(is_rigid, area, frame.members.area))
    real = Structure(replace(mesh, frame=replace(frame, members=members))).solve(state.loading)
    if (lost := doubted & (np.abs(real.q[..., 0]) < 0.5 * axial)).any():
        telling = lost & at_kink if (lost & at_kink).any() else lost
        member = mesh.member[(axial * telling).max(axis=0).argmax()]
        raise NoSolution(
            f"Member {frame.member(member)} has no area, and takes a force that no real member "
            "would: it is probably not quite in line with its neighbours. "
            "Give them an area A, or give the coordinates in full."
        )


def _kinks(frame: Frame) -> Floats:
    """Return the slight angle by which each member is bent, or meets a neighbour, or else 0."""
    kinks = 8.0 * np.abs(frame.members.rise) / frame.length
    kinks[kinks > _INTENDED] = 0.0
    if not (frame.chord[:, 0] * frame.chord[:, 1]).any():
        return np.asarray(kinks)
    node, member = frame.members.ends.ravel(), np.repeat(np.arange(len(kinks)), 2)
    # Angles wrap around, so they are sorted from two different starts.
    for start in (0.0, 0.5 * np.pi):
        angle = (np.arctan2(frame.chord[:, 1], frame.chord[:, 0]) + start)[member] % np.pi
        order = np.lexsort((angle, node))
        between = np.diff(angle[order])
        between *= (np.diff(node[order]) == 0) & (between > _ROUNDING) & (between < _INTENDED)
        for side in (order[:-1], order[1:]):
            np.maximum.at(kinks, member[side], between)
    return np.asarray(kinks)
