"""What is read off a state. What is only rounding beside the largest result becomes 0.

N is positive in tension, and M with tension on the right-hand side, looking from a member's start
to its end. In first-order theory V = dM/ds. In second-order theory N and V keep to the undeformed
axis, so that they add up to the loads and reactions, and dM/ds = V + N·θ.
"""

from dataclasses import dataclass

import numpy as np

from solvers.arrays import Floats, Indices, cleaned
from solvers.frame.extremes import cubic_extremes, peaks
from solvers.frame.mesh import EXACT_FOR_PLAIN
from solvers.frame.model import turned
from solvers.frame.structure import State

_NOISE = 1e-12


def force_noise(state: State) -> Floats:
    """Return each case's limit of rounding, for N, V and M."""
    lever = state.mesh.frame.usual_length
    axial, shear, moment = (np.abs(state.ends[..., n]).max(axis=(1, 2)) for n in range(3))
    bending: Floats = np.maximum.reduce([0.02 * axial, shear, moment / lever, state.carried.size])
    return np.column_stack([np.maximum(axial, bending), bending, bending * lever]) * _NOISE


def _movement_noise(state: State) -> Floats:
    mesh, frame, members = state.mesh, state.mesh.frame, state.mesh.frame.members
    lever = frame.usual_length
    largest = np.abs(state.u * np.where(mesh.is_rotation, lever, 1.0)).max(axis=1)
    stiffness = np.append(members.rigidity / frame.length**3, frame.nodes.springs[:, :2])
    axial = members.modulus * members.area / frame.length
    stiffest = max(stiffness.max(), axial[np.isfinite(axial)].max(initial=0.0))
    noise = np.maximum(_NOISE * largest, 0.01 * force_noise(state)[:, 0] / stiffest)
    return np.asarray(noise[:, None] / [1.0, 1.0, lever])


def end_forces(state: State) -> Floats:
    """Return N, V and M at the start and at the end, for each case and member."""
    mesh = state.mesh
    ends = np.stack([state.ends[:, mesh.first, 0], state.ends[:, mesh.last, 1]], axis=2)
    return cleaned(ends, force_noise(state)[:, None, None]).reshape(len(ends), -1, 6)


def displacements(state: State) -> Floats:
    """Return x, y and rotation for each case and node. A pin's rotation is NaN."""
    frame = state.mesh.frame
    moved = cleaned(_at_nodes(state, state.u), _movement_noise(state)[:, None])
    moved[:, frame.has_no_rotation, 2] = np.nan
    return moved


def reactions(state: State) -> Floats:
    """Return what supports and springs exert on each node in each case: x, y and moment."""
    mesh = state.mesh
    exerted = state.support * mesh.per_unknown(mesh.frame.nodes.restrained)
    return cleaned(_at_nodes(state, exerted), force_noise(state)[:, None])


def _at_nodes(state: State, per_unknown: Floats) -> Floats:
    axes = state.mesh.frame.nodes.axes
    x, y, r = per_unknown[:, : 3 * len(axes)].reshape(-1, len(axes), 3).transpose(2, 0, 1)
    return np.stack([*turned(x, y, axes), r], axis=2)


def extreme_moments(state: State) -> Floats:
    """Return the largest and the smallest moment of each member in the first case."""
    mesh, ends = state.mesh, state.ends[0, :, :, 2].T
    if mesh.rule.count == EXACT_FOR_PLAIN:
        places, inside = cubic_extremes(mesh, state.moment[0])
        values = np.vstack([ends, np.where(places > 0.0, inside, ends[0])])
    else:
        values = np.vstack([ends, ends])
        for row, (piece, t) in enumerate(_peaks(state)):
            inside = (state.moment[0, piece] * mesh.rule.reading(t)).sum(axis=1)
            values[row, piece] = np.where((t > 0.0) & (t < 1.0), inside, values[row, piece])
    largest = np.maximum.reduceat(values.max(axis=0), mesh.first)
    smallest = np.minimum.reduceat(values.min(axis=0), mesh.first)
    return cleaned(np.column_stack([largest, smallest]), force_noise(state)[0, 2])


def _peaks(state: State) -> list[tuple[Indices, Floats]]:
    moment = state.moment[0, :, None]
    return [peaks(state.mesh, sign * moment, np.ones_like) for sign in (1.0, -1.0)]


@dataclass(frozen=True, eq=False)
class Diagram:
    """Points along the members. `forces` are N, V and M, and `moved` is x, y and rotation."""

    member: Indices
    fraction: Floats
    forces: Floats
    section_shear: Floats
    moved: Floats


def diagram(state: State, points: int, extremes: bool = False) -> Diagram:
    """Return the first case at evenly spaced points and at every jump, and at its `extremes`.

    A point at which a force or moment acts is there twice: just before it, and just after.
    """
    mesh, noise = state.mesh, force_noise(state)[0]
    member = np.repeat(np.arange(len(mesh.first)), points)
    fraction = np.tile(np.linspace(0.0, 1.0, points), len(mesh.first))
    piece = mesh.locate(member, fraction)
    jump = np.abs(state.ends[0, 1:, 0] - state.ends[0, :-1, 1]) > 100.0 * noise
    before = np.flatnonzero(jump.any(axis=1) & (mesh.start[1:] > 0.0))
    places = [(piece, mesh.within(piece, fraction)), (before, np.ones(len(before)))]
    places.append((before + 1, np.zeros(len(before))))
    for piece, t in _peaks(state) if extremes else ():
        # The end of one piece is the start of the next, unless there is a jump.
        moves_on = (t == 1.0) & (mesh.stop[piece] < 1.0)
        places.append((piece + moves_on, np.where(moves_on, 0.0, t)))
    piece, t = (np.concatenate(part) for part in zip(*places, strict=True))
    t = np.where(np.abs(t - np.round(t)) < 1e-9, np.round(t), t)
    order = np.lexsort((t, piece))
    is_new = np.append(True, (np.diff(piece[order]) > 0) | (np.diff(t[order]) > 1e-9))
    return along(state, piece[order][is_new], t[order][is_new])


def along(state: State, piece: Indices, t: Floats) -> Diagram:
    """Return the first case at given fractions of given pieces."""
    mesh, reading = state.mesh, state.mesh.rule.reading(t)
    member = mesh.member[piece]
    fields = np.stack([state.axial[0], state.shear[0], state.moment[0], state.rotation[0]], axis=1)
    values = (fields[piece] @ reading[:, :, None])[..., 0]
    for end in (0, 1):
        values[t == end, :3] = state.ends[0, piece[t == end], end]
        values[t == end, 3] = state.u[0, mesh.unknowns[piece[t == end], 3 * end + 2]]

    strain, rotation = state.strain[0], state.rotation[0]
    rates = strain - rotation * mesh.slope, rotation + strain * mesh.slope
    weights = mesh.rule.integrating(t) * mesh.length[piece, None]
    dx, dy = ((rate[piece] * weights).sum(axis=1) for rate in rates)
    dx, dy = turned(dx, dy, mesh.frame.direction[member])
    x, y = state.u[0, mesh.unknowns[piece, :2]].T
    x, y = turned(x, y, mesh.axes[mesh.joints[piece, 0]])
    moved = np.column_stack([x + dx, y + dy, values[:, 3]])

    levers = np.array([1.0, 1.0, mesh.frame.usual_length])
    movement_noise = np.maximum(
        _movement_noise(state)[0], _NOISE * np.abs(moved * levers).max() / levers
    )
    noise = force_noise(state)[0]
    turning = 0.0 if state.structure.tension is None else values[:, 0] * values[:, 3]
    return Diagram(
        member,
        mesh.start[piece] * (1.0 - t) + mesh.stop[piece] * t,
        cleaned(values[:, :3], noise),
        cleaned(values[:, 1] + turning, noise[1]),
        cleaned(moved, movement_noise),
    )
