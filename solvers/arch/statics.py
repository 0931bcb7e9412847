"""An arch under dead load on the whole span and live load on parts of it.

Second order is the classical theory, as for frames: equilibrium of the deformed arch, with small
rotations θ and the axial force of the result. That force acts on each point like a couple N·θ·ds.
The couples are found by Newton's method, following the load up from 0 on the stable path.

Loads are per length of span and act downwards. M is positive with tension underneath.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solvers.arch.model import Arch
from solvers.arch.modes import AT_BUCKLING, beyond_buckling, thrust_work
from solvers.arrays import Floats, cleaned
from solvers.curved.modes import Eigenproblem
from solvers.curved.panels import FOR_POINTS
from solvers.errors import NoSolution

_MOST_STEPS = 12


@dataclass(frozen=True)
class Loads:
    """`stretches` are where the live load stands, each from and to, as parts of the span."""

    dead: float
    live: float
    stretches: Sequence[tuple[float, float]]


class Equilibrium(NamedTuple):
    """A factor on the loads, and the couples at the points under it."""

    factor: float
    couples: Floats


class Statics:
    """An arch with its loads. Panels also end at `breaks`."""

    def __init__(self, arch: Arch, loads: Loads, breaks: Sequence[float] = ()) -> None:
        edges = [place - 0.5 for stretch in loads.stretches for place in stretch]
        self.arch, self.rib = arch, arch.rib(2, FOR_POINTS, [*edges, *breaks])
        rib, panels = self.rib, self.rib.panels
        t, weights, after = panels.t, panels.weights, panels.step.T
        dead, live = (load * arch.span / arch.unit_force for load in (loads.dead, loads.live))
        covered = sum(((t > a - 0.5) & (t < b - 0.5) for a, b in loads.stretches), 0.0 * t)
        # The dead load's thrust line is the axis, so it enters only by shortening that.
        self._dead_thrust = dead / (8.0 * arch.rise_ratio)
        forces = live * covered * weights
        self._z = -forces @ rib.moves[1]
        if arch.area:
            axial = np.concatenate([0.0 * t, -self._dead_thrust * arch.secant(t)])
            self._z += rib.compatible(rib.root * axial)

        # The moments are those of a cantilever from the left springing, and of three reactions.
        lines = np.column_stack([np.ones_like(t), t, arch.height(t) / arch.rise_ratio])
        fit = np.linalg.pinv(lines)[1:] * [[1.0], [-1.0 / arch.rise_ratio]]
        shear = after @ forces
        by_couples = rib.turn.T[: rib.count] / rib.root[: rib.count, None] - after
        #: The shear and the thrust that the right springing adds, in first order and by couples.
        self._reactions = fit @ (rib.moments(self._z) + after @ (shear * weights))
        self._reactions_by_couples = fit @ by_couples
        self._shear = shear - dead * t
        self._by_reactions = np.column_stack([arch.slope(t), np.ones_like(t)]) * weights[:, None]
        self._rotations = rib.turn @ self._z
        self._root = np.asarray(np.linalg.qr(rib.turn.T, mode="r"))
        self._flexibility = self._root.T @ self._root
        self._noise = 1e-10 * forces.sum()

    @cached_property
    def critical_thrust(self) -> float:
        """H_cr."""
        return (
            Eigenproblem(self.rib, thrust_work(self.arch, self.rib)).value(1) * self.arch.unit_force
        )

    @cached_property
    def first_order(self) -> "State":
        """The state by first-order theory."""
        return State(self, Equilibrium(1.0, 0.0 * self._rotations))

    @cached_property
    def second_order(self) -> "State":
        """The state by second-order theory."""
        if self.first_order.thrust >= AT_BUCKLING * self.critical_thrust:
            raise beyond_buckling(self.first_order.thrust, self.critical_thrust)
        *_, last = self.path(1.0)
        if last.factor < 1.0:
            raise NoSolution(
                f"The deflected arch loses its stability at {last.factor:.4g} times these loads, "
                "before its first-order thrust is critical. Lower the load, or stiffen the arch."
            )
        return State(self, last)

    @property
    def amplification(self) -> float:
        """Stüssi's 1/(1 − H/H_cr) of equation (24), with the thrust of first order."""
        return 1.0 / (1.0 - self.first_order.thrust / self.critical_thrust)

    def path(self, goal: float, start: Equilibrium | None = None) -> Iterator[Equilibrium]:
        """Yield stable states under rising loads, up to a factor or until there is none."""
        last = start or Equilibrium(0.0, 0.0 * self._rotations)
        yield last
        step, growth = goal - last.factor, 2.0
        while last.factor < goal and step > 1e-10 * last.factor and step > 1e-30 * goal:
            factor = goal if last.factor + step >= goal * (1.0 - 1e-15) else last.factor + step
            if found := self._balanced(factor, last.couples):
                yield (last := found)
                step, growth = step * growth, 2.0
            else:
                step, growth = 0.5 * (factor - last.factor), 1.0

    def values(self, state: Equilibrium) -> tuple[float, Floats]:
        """Return the thrust, and M, N, ux and uy at the points, in the user's units."""
        arch, rib, t = self.arch, self.rib, self.rib.panels.t
        z = state.factor * self._z + state.couples @ rib.turn
        pushes, thrust = self._pushes(state)
        axial = pushes / (rib.panels.weights * arch.secant(t))
        moments, moves = rib.moments(z), rib.moves @ z
        if np.abs(moments).max() <= self._noise * state.factor and not arch.area:
            moments, moves = 0.0 * moments, 0.0 * moves
        force, length = arch.unit_force, arch.span
        columns = [moments * force * length, axial * force, *(moves * length)]
        return thrust * force, np.column_stack(columns)

    def _pushes(self, state: Equilibrium) -> tuple[Floats, float]:
        """Return N·ds at the points, and the thrust."""
        reactions = state.factor * self._reactions + self._reactions_by_couples @ state.couples
        reactions[1] += state.factor * self._dead_thrust
        known = state.factor * self._shear * self._by_reactions[:, 0]
        return known + self._by_reactions @ reactions, float(reactions[1])

    def _balanced(self, factor: float, couples: Floats) -> Equilibrium | None:
        """Return the equilibrium near some couples, if there is a stable one."""
        unit, last = np.eye(len(couples)), np.inf
        coupling = self._by_reactions @ self._reactions_by_couples
        for _ in range(_MOST_STEPS):
            pushes, _ = self._pushes(Equilibrium(factor, couples))
            rotations = factor * self._rotations + self._flexibility @ couples
            tangent = unit - pushes[:, None] * self._flexibility - rotations[:, None] * coupling
            change = np.linalg.solve(tangent, pushes * rotations - couples)
            couples, size = couples + change, np.abs(change).sum()
            if size <= 1e-9 * np.abs(couples).sum() + 1e-4 * self._noise * factor:
                break
            if not size < 2.0 * last:
                return None
            last = size
        else:
            return None
        try:
            np.linalg.cholesky(unit - (self._root * pushes) @ self._root.T)
        except np.linalg.LinAlgError:
            return None
        # The determinant changes its sign where the thrust runs away with the deflection.
        return Equilibrium(factor, couples) if np.linalg.slogdet(tangent)[0] > 0.0 else None


class State:
    """The thrust, and the forces and displacements along the axis."""

    def __init__(self, statics: Statics, equilibrium: Equilibrium) -> None:
        self.thrust, values = statics.values(equilibrium)
        self._curve = statics.rib.panels.curve(values)
        moment, axial, *moves = np.abs(values).max(axis=0)
        self._noise = 1e-9 * np.array([moment, 1e-3 * axial, max(moves), max(moves)])

    def at(self, t: Floats) -> Floats:
        """Return the rows M, N, ux and uy."""
        return cleaned(self._curve(t), self._noise).T
