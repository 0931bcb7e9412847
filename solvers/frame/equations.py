"""Solve a frame's equations until they hold to rounding, or say that this cannot be done.

A factorisation only proposes corrections. They come from the residuals of the true equations, in
which inextensible members have no flexibility at all, and their size shows when to stop.

Where inextensible members can carry forces among themselves, as in a beam between two fixed
points, equilibrium does not settle those. The iteration then gives the limit for equal areas.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from solvers.arrays import Floats
from solvers.errors import NoSolution
from solvers.frame.factors import Step, System, banded, mixed
from solvers.frame.mesh import Mesh

#: From this many pieces on, the banded factorisation is tried first.
FEWEST_FOR_BAND = 200

_CONVERGED, _NO_STRAIN = 1e-13, 1e-12
_SLOWEST_RATE = 0.3


class _Way(NamedTuple):
    """`floor` is the largest correction that may remain when the corrections stop falling."""

    step: Step | None
    floor: float
    has_slack: bool


class Equations:
    """Inside, moments are divided by a length and rotations multiplied by it."""

    def __init__(
        self, mesh: Mesh, flexibility: Floats, kinematics: Floats, turning: Floats
    ) -> None:
        frame, members, lever = mesh.frame, mesh.frame.members, mesh.frame.usual_length
        per_piece = np.array([1.0, 1.0, lever])
        self._forces = np.tile(per_piece, len(mesh))[:, None]
        self._movements = np.where(mesh.is_rotation, 1.0 / lever, 1.0)[:, None]
        idle = frame.nodes.held.copy()
        idle[:, 2] |= frame.has_no_rotation
        self._system = System(
            mesh,
            flexibility * np.outer(per_piece, per_piece),
            kinematics * np.outer(per_piece, np.tile(1.0 / per_piece, 2)),
            turning / lever**2,
            mesh.per_unknown(frame.nodes.springs) * self._movements[:, 0] ** 2,
            mesh.per_unknown(idle) == 0,
        )
        self._is_rigid = (np.isinf(members.area) & (members.rise == 0.0))[mesh.member]
        self._is_overdetermined = False
        self._strained_member: int | None = None
        self._ways = self._all_ways()
        self._way = next(self._ways)

    def solve(
        self, v: Floats, p: Floats, settlement: Floats, carried: Floats
    ) -> tuple[Floats, Floats, Floats]:
        """Return q, u and the forces that the supports must add. Each has a row for each case.

        `carried` is the size of the forces that the pieces have besides q.
        """
        system = self._system
        v, p, moved = v.T * self._forces, p.T * self._movements, settlement.T / self._movements
        if moved.any():
            v, p = v - system.b @ moved, p - system.geometric @ moved
        while (found := self._iterate(v, p * system.free[:, None], carried)) is None:
            self._way = next(self._ways, None) or self._give_up()
        q, u = found
        support = system.b_transposed @ q + system.geometric @ u - p
        return (
            (q * self._forces).T,
            ((u + moved) * self._movements).T,
            (support / self._movements).T,
        )

    def _all_ways(self) -> Iterator[_Way]:
        system, mesh = self._system, self._system.mesh
        frame, members = mesh.frame, mesh.frame.members
        has_rigid = bool(self._is_rigid.any())
        # The slack of a unit area, and an area that outdoes every real one and every spring.
        slack = self._is_rigid * mesh.length / members.modulus[mesh.member]
        softest = float(members.modulus.min())
        real = np.where(np.isinf(members.area), 0.0, members.modulus * members.area)
        area = 1e3 * max(real.max(), frame.nodes.springs[:, :2].max() * frame.size) / softest
        if len(mesh) >= FEWEST_FOR_BAND:
            stiff = max(area, 1e8 * (members.rigidity / frame.length**2).max() / softest)
            yield _Way(banded(system, slack / stiff), 1e-11, has_rigid)

        own = np.abs(system.flexibility[:, [0, 1, 2], [0, 1, 2]])
        own[own == 0.0] = np.inf
        scale = float(np.median(own[:, ::2].min(axis=1)))
        # This slack is nothing, but keeps a zero off the diagonal.
        exact = mixed(system, self._is_rigid * 1e-40 * scale, scale)
        self._is_overdetermined = has_rigid and not (exact and self._takes_any_lengths(exact))
        if not self._is_overdetermined:
            yield _Way(exact, 1e-7, False)
        area = max(area, 1e4 * members.rigidity.max() / frame.size**2 / softest)
        for factor in (1.0, 1e3, 1e6, 1e9) if has_rigid else ():
            yield _Way(mixed(system, slack / (area * factor), scale), 1e-8, True)

    def _takes_any_lengths(self, step: Step) -> bool:
        """Tell whether the frame could be put together if its rigid pieces had other lengths."""
        rows = 3 * np.flatnonzero(self._is_rigid)
        v = np.zeros((len(self._forces), 1))
        v[rows, 0] = np.random.default_rng(0).standard_normal(len(rows))
        with np.errstate(all="ignore"):
            _, u = step(v, np.zeros((len(self._movements), 1)))
            return bool(np.abs(self._system.b @ u - v)[rows].max() < 1e-7)

    def _iterate(self, v: Floats, p: Floats, carried: Floats) -> tuple[Floats, Floats] | None:
        system, (step, floor, has_slack) = self._system, self._way
        if step is None:
            return None
        q, u = step(v, p)
        applied, last = np.maximum(_size(p), carried), np.inf
        while np.isfinite(_size(q) + _size(u)).all():
            strain, held_back = system.f @ q, system.k_times(u)
            gap = v - system.b @ u + strain
            dq, du = step(gap, p - system.b_transposed @ q - held_back)
            q += dq
            u += du
            change = np.maximum(_size(dq), _size(system.k_times(du)))
            size = np.maximum.reduce([applied, _size(q), _size(held_back)])
            # A frame that follows its imposed deformations freely has only rounding for forces.
            is_idle = applied == 0.0
            if is_idle.any():
                strains = [_size(strain), _size(gap), _size(u[system.springs > 0.0])]
                is_idle &= np.maximum.reduce(strains) <= _NO_STRAIN * np.maximum(_size(u), _size(v))
            now = float((change / np.where(is_idle | (size == 0.0), np.inf, size)).max())
            # Without slack the error falls by the same factor in every step.
            expected = now if has_slack else now * now / min(last, 1.0)
            has_stalled = not now < _SLOWEST_RATE * last
            if expected <= _CONVERGED or (has_stalled and now <= floor):
                q[:, is_idle] = 0.0
                return q, u
            if has_stalled:
                if has_slack:
                    growth = np.abs(dq[::3]).max(axis=1) * self._is_rigid
                    self._strained_member = int(system.mesh.member[growth.argmax()])
                break
            last = now
        return None

    def _give_up(self) -> _Way:
        if self._is_overdetermined and self._strained_member is not None:
            raise NoSolution(
                f"Member {self._system.mesh.frame.member(self._strained_member)} has no area, so "
                "it cannot stretch, but it would have to: for a temperature, a settlement, or "
                "nodes that are not quite in line. Give it and its neighbours an area A."
            )
        raise NoSolution(
            "The forces cannot be found to seven digits. Either the stiffnesses differ too widely: "
            "check the units, and make a rigid member only a million times as stiff. Or a member "
            "has no area, and is not quite in line with others: give it one."
        )


def _size(columns: Floats) -> Floats:
    return np.asarray(np.abs(columns.T, order="C").max(axis=1, initial=0.0))
