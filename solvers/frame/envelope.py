"""Pattern loading: the limit moments of first order, and a bound on the critical factor."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvers.arrays import Floats, Indices, cleaned
from solvers.errors import InputError
from solvers.frame.axial import AxialForces
from solvers.frame.buckling import critical
from solvers.frame.extremes import Choice, peaks
from solvers.frame.first_order import first_order
from solvers.frame.loads import Loads
from solvers.frame.mesh import Mesh
from solvers.frame.results import force_noise
from solvers.frame.structure import State

_MOST_VALUES = 10_000_000


@dataclass(frozen=True)
class Action:
    """A case's factor where it makes a moment worse, and where it relieves it.

    Of the cases that share a `group`, at most one acts.
    """

    adverse: float
    relieving: float = 0.0
    group: object = None


@dataclass(frozen=True, eq=False)
class Limits:
    """Sections in the order of their members and places.

    The first axis of `moments` and `factors` is for the largest and the smallest moment.
    """

    member: Indices
    section: list[str]
    fraction: Floats
    moments: Floats
    factors: Floats


def envelope(loads: Loads, actions: Sequence[Action]) -> Limits:
    """Return each member's start, middle and end, and its "max" and "min" if they lie elsewhere."""
    state, choose = _each_case(loads), _choice(actions)
    mesh, noise = state.mesh, force_noise(state)[:, 2]
    adverse = np.array([action.adverse for action in actions])
    moments = np.ascontiguousarray(state.moment.transpose(1, 0, 2))
    members = np.arange(len(mesh.first))
    half = np.full(len(members), 0.5)
    middle = mesh.locate(members, half)
    sections = {
        "start": (mesh.first, 0.0 * half),
        "middle": (middle, mesh.within(middle, half)),
        "end": (mesh.last, 2.0 * half),
        "max": peaks(mesh, moments, choose),
        "min": peaks(mesh, -moments, choose),
    }
    parts, names = [], []
    reached, margin = np.full((2, len(members)), -np.inf), 10.0 * float(noise @ adverse)
    for section, (piece, t) in sections.items():
        values = cleaned((moments[piece] @ mesh.rule.reading(t)[:, :, None])[..., 0], noise)
        up, down = choose(values), choose(-values)
        sums = cleaned(np.array([up * values, down * values]).sum(axis=2), 0.1 * margin)
        outwards = sums * [[1.0], [-1.0]]
        if section in ("max", "min"):
            shown = np.flatnonzero((outwards > reached + margin)[int(section == "min")])
        else:
            shown, reached = members, np.maximum(reached, outwards)
        fraction = mesh.start[piece] * (1.0 - t) + mesh.stop[piece] * t
        parts.append((shown, fraction[shown], sums.T[shown], np.stack([up, down], axis=1)[shown]))
        names += [section] * len(shown)
    member, fraction, sums, factors = (np.concatenate(part) for part in zip(*parts, strict=True))
    order = np.lexsort((fraction.round(12), member))
    found = sums[order].T, factors[order].transpose(1, 0, 2)
    return Limits(member[order], [names[row] for row in order], fraction[order], *found)


def limit_factor(loads: Loads, actions: Sequence[Action]) -> float:
    """Return the critical factor on the worst axial force of every point: a lower bound."""
    state = _each_case(loads, fine=True)
    noise = 100.0 * force_noise(state)[:, 0]
    compression = cleaned(-state.axial.reshape(len(actions), -1).T, noise)
    worst = (
        -(_choice(actions)(compression) * compression).sum(axis=1).reshape(state.axial.shape[1:])
    )
    limit = float(noise @ [action.adverse for action in actions])
    return critical(AxialForces(state.mesh, cleaned(worst, limit), limit), 1).factor


def _each_case(loads: Loads, fine: bool = False) -> State:
    mesh = Mesh.of(loads, fine)
    if mesh.fraction.size * loads.count > _MOST_VALUES:
        raise InputError(
            f"{loads.count} cases are too many for a frame of this size; the limit is "
            f"{_MOST_VALUES // mesh.fraction.size}. Join some of them.",
            "cases",
        )
    return first_order(loads, fine)


def _choice(actions: Sequence[Action]) -> Choice:
    adverse, relieving = np.array([(a.adverse, a.relieving) for a in actions]).T
    groups: dict[object, list[int]] = {}
    for case, action in enumerate(actions):
        if action.group is not None:
            groups.setdefault(action.group, []).append(case)

    def choose(effects: Floats) -> Floats:
        factors = np.asarray(np.where(effects > 0.0, adverse, relieving), dtype=float)
        for cases in groups.values():
            worse = factors[:, cases] * effects[:, cases]
            is_worst = worse >= (1.0 - 1e-11) * worse.max(axis=1, keepdims=True)
            factors[:, cases] *= is_worst.argmax(axis=1)[:, None] == range(len(cases))
        return factors

    return choose
