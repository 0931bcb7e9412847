"""First-order theory: equilibrium of the undeformed frame."""

from dataclasses import replace

import numpy as np

from solvers.errors import NoSolution
from solvers.frame.loading import Loading
from solvers.frame.loads import Loads
from solvers.frame.mechanism import check_stable
from solvers.frame.mesh import Mesh
from solvers.frame.structure import State, Structure

# Axial forces as multiples of all the loads together.
_SUSPICIOUS, _ABSURD = 10.0, 1e4
# The frame's size over a radius of gyration that is smaller than any real member's.
_VERY_SLENDER = 1e3


def first_order(loads: Loads, fine: bool = False) -> State:
    """Solve every case with one factorisation."""
    check_stable(loads.frame)
    mesh = Mesh.of(loads, fine)
    state = Structure(mesh).solve(Loading.of(mesh, loads))
    _check_axial_forces(state, loads)
    return state


def _check_axial_forces(state: State, loads: Loads) -> None:
    """Refuse the huge forces that rounded coordinates give to members meant to be in line.

    With hinges such members are nearly a mechanism. Without, and inextensible, they are a flat
    arch, and lose the bending moments that real members would have.
    """
    mesh, frame, loading = state.mesh, state.mesh.frame, state.loading
    lever = frame.usual_length
    axial = np.abs(state.q[..., 0])
    largest = axial.max(axis=1)
    applied = np.abs(loading.joint) @ np.where(mesh.is_rotation, 1.0 / lever, 1.0)
    for values in (loading.along, loading.across, loading.couple / lever):
        applied += mesh.integral(np.abs(values)).sum(axis=1)
    bent = np.abs(state.q[..., 1]).sum(axis=1) + np.abs(state.q[..., 2]).max(axis=1) / lever

    is_rigid = np.isinf(frame.members.area)
    if is_rigid.any() and (doubted := largest > _SUSPICIOUS * (applied + bent)).any():
        area = frame.members.inertia * (_VERY_SLENDER / frame.size) ** 2
        members = replace(frame.members, area=np.where(is_rigid, area, frame.members.area))
        real = Structure(replace(mesh, frame=replace(frame, members=members))).solve(loading)
        locked = doubted & (np.abs(real.q[..., 0]).max(axis=1) < 0.5 * largest)
        if locked.any():
            piece = (axial[locked.argmax()] * is_rigid[mesh.member]).argmax()
            raise NoSolution(
                f"Member {frame.member(mesh.member[piece])} has no area, and takes a force that "
                "no real member would: it is probably not quite in line with its neighbours. "
                "Give them an area A, or give the coordinates in full."
            )

    is_imposed = np.bincount(loads.case[loads.is_imposed], minlength=loads.count) > 0
    if (absurd := ~is_imposed & (largest > _ABSURD * applied)).any():
        member = mesh.member[axial[absurd.argmax()].argmax()]
        raise NoSolution(
            f"The frame is nearly a mechanism: member {frame.member(member)}, at node "
            f"{frame.node(frame.members.ends[member, 1])}, takes over 10,000 times the loads. "
            "Look for three hinges almost in line. Add a support, or remove a hinge."
        )
