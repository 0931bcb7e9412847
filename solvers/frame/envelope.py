"""Pattern loading: the limit moments of first order, and a bound on the critical factor."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from solvers.arrays import Floats, Indices, cleaned
from solvers.errors import InputError
from solvers.frame.axial import AxialForces
from solvers.frame.buckling import critical
from solvers.frame.extremes import Choice, peaks
from solvers.frame.first_order import in_batches
from solvers.frame.loads import Loads
from solvers.frame.mesh import Mesh
from solvers.frame.results import force_noise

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
    mesh, moments, noises = _each_case(loads, "moment")
    choose, noise = _choice(actions), noises[:, 2]
    adverse = np.array([action.adverse for action in actions])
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
    mesh, axial, noises = _each_case(loads, "axial")
    noise = 100.0 * noises[:, 0]
    compression = cleaned(-axial.transpose(0, 2, 1).reshape(-1, len(actions)), noise)
    worst = -(_choice(actions)(compression) * compression).sum(axis=1).reshape(len(mesh), -1)
    limit = float(noise @ [action.adverse for action in actions])
    return critical(AxialForces(mesh, cleaned(worst, limit), limit), 1).factor


def _each_case(loads: Loads, force: Literal["moment", "axial"]) -> tuple[Mesh, Floats, Floats]:
    """Return the mesh, a force by piece, case and point, and each case's limits of rounding."""
    fine = force == "axial"
    mesh = Mesh.of(loads, fine)
    if mesh.fraction.size * loads.count > _MOST_VALUES:
        raise InputError(
            f"{loads.count} cases are too many for a frame of this size; the limit is "
            f"{_MOST_VALUES // mesh.fraction.size}. Join some of them.",
            "cases",
        )
    values, noises = np.empty((len(mesh), loads.count, mesh.rule.count)), np.empty((0, 3))
    for state in in_batches(loads, fine):
        cases = slice(len(noises), len(noises) + len(state.q))
        values[:, cases] = getattr(state, force).transpose(1, 0, 2)
        noises = np.vstack([noises, force_noise(state)])
    return mesh, values, noises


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
