"""An arch that yields: the edge stresses, the factor to first yield, the inelastic thrust."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from solvers.arch.model import Arch, Course
from solvers.arch.modes import thrust_work
from solvers.arch.statics import Equilibrium, Loads, State, Statics
from solvers.arrays import Floats
from solvers.curved.modes import Eigenproblem
from solvers.curved.panels import FOR_ROOTS
from solvers.errors import InputError, NoSolution
from solvers.steel import ModulusTable, parabolic_modulus


class Safety(NamedTuple):
    """Factors on all loads to first yield. The exact one ends earlier if the arch `buckles`."""

    first_order: float
    stuessi: float
    exact: float
    buckles: bool


class Stresses:
    """An arch with its loads, and with the section moduli W that go with its areas."""

    def __init__(self, arch: Arch, loads: Loads, section_moduli: Sequence[float]) -> None:
        if not arch.area:
            raise InputError("found a blank; stresses need the area as well.", "area")
        self._area, self._moduli = arch.area, Course(section_moduli, "section_modulus")
        # The farthest fibre lies at least a radius of gyration from the centroid.
        t = np.linspace(-0.5, 0.5, len(section_moduli)) if section_moduli[1:] else np.zeros(1)
        inertias = arch.inertia * arch.secant(t) / arch.bending(t, arch.secant(t))
        for index, most in enumerate(np.sqrt(inertias * arch.area(t))):
            if section_moduli[index] > 1.05 * most:
                raise InputError(
                    f"found {section_moduli[index]:g}, but no section has more than √(J·A) = "
                    f"{most:.4g}. Check the units, and give the smaller edge's modulus.",
                    "section_modulus",
                    index if len(set(section_moduli)) > 1 else None,
                )
        self.statics = Statics(arch, loads, self._moduli.kinks)

    def edges(self, state: State, t: Floats, amplification: float = 1.0) -> Floats:
        """Return the stresses at the top and at the bottom, positive in compression."""
        axial, bending = self._parts(state, t)
        return np.array([axial + amplification * bending, axial - amplification * bending])

    def largest(self, state: State) -> float:
        """Return the size of the largest edge stress, in compression or in tension."""
        return self.statics.rib.panels.peak(lambda t: np.abs(self._parts(state, t)).sum(axis=0))[1]

    def safety(self, yield_strength: float) -> Safety:
        """Return the factors on the loads at which an edge first yields."""
        statics, first = self.statics, self.statics.first_order
        _check_strength(yield_strength, statics.arch.modulus)
        if not (stress := self.largest(first)):
            raise NoSolution("There is no load on the arch, so no factor makes it yield.")
        to_buckling = statics.critical_thrust / first.thrust if first.thrust > 0.0 else math.inf

        def inverse_factor(t: Floats) -> Floats:
            """Stüssi's quadratic equation n·σ_N + n·σ_M/(1 − n·H/H_cr) = fy, solved for 1/n."""
            axial, bending = np.abs(self._parts(first, t)) / yield_strength
            mean = 0.5 * (axial + bending + 1.0 / to_buckling)
            return np.asarray(mean + np.sqrt(np.maximum(mean**2 - axial / to_buckling, 0.0)))

        stuessi = 1.0 / statics.rib.panels.peak(inverse_factor)[1]
        exact, buckles = self._first_yield(yield_strength, stuessi, to_buckling)
        return Safety(yield_strength / stress, stuessi, exact, buckles)

    def _parts(self, state: State, t: Floats) -> Floats:
        moment, axial, *_ = state.at(t)
        return np.array([axial / self._area(t), moment / self._moduli(t)])

    def _first_yield(self, strength: float, guess: float, limit: float) -> tuple[float, bool]:
        statics = self.statics

        def excess(state: Equilibrium) -> float:
            return self.largest(State(statics, state)) / strength - 1.0 if state.factor else -1.0

        below = next(statics.path(0.0))
        goal = 0.8 * guess
        while True:
            for state in statics.path(goal, below):
                if state is not below and excess(state) >= 0.0:
                    return _between(statics, below, state, excess), False
                below = state
            if below.factor < goal or goal == limit:
                return below.factor, True
            goal = min(1.3 * goal, limit)


def _between(
    statics: Statics, below: Equilibrium, above: Equilibrium, excess: Callable[[Equilibrium], float]
) -> float:
    def at(factor: float) -> float:
        return excess(above if factor == above.factor else [*statics.path(factor, below)][-1])

    return float(brentq(at, below.factor, above.factor, xtol=1e-11 * above.factor))


def inelastic_thrust(arch: Arch, yield_strength: float, table: ModulusTable | None = None) -> float:
    """Return the critical thrust when each point has the modulus T that suits H/(A·cos φ) then.

    T takes the place of E in bending and in stretching. The result never exceeds the thrust at
    which the first section yields.
    """
    area = arch.area
    if not area:
        raise InputError("found a blank; the stresses need the area.", "area")
    _check_strength(yield_strength, arch.modulus)
    # Between kinks the stress has its maxima at the ends, so the grid holds the largest.
    grid = np.union1d(np.arange(4001) / 4000 - 0.5, area.kinks)
    per_thrust = arch.secant(grid) / area(grid)
    squash = yield_strength / float(per_thrust.max())
    if table:
        table.check_units(arch.modulus, arch.modulus)
    top = min(squash, table.stresses[-1] / float(per_thrust.max())) if table else squash
    bends = table.stresses if table else (0.5 * yield_strength,)

    def reduced(stress: float) -> float:
        return (
            table.at(stress) if table else parabolic_modulus(stress, arch.modulus, yield_strength)
        )

    @cache
    def reserve(thrust: float) -> float:
        def softened(t: Floats) -> Floats:
            moduli = np.vectorize(reduced, otypes=[float])(thrust * arch.secant(t) / area(t))
            return np.asarray(np.clip(moduli / arch.modulus, 1e-9, 1.0))

        breaks = [t for stress in bends for t in _crossings(grid, thrust * per_thrust - stress)]
        rib = arch.rib(1, FOR_ROOTS, breaks, softened)
        return Eigenproblem(rib, thrust_work(arch, rib)).value(1) * arch.unit_force - thrust

    elastic = reserve(0.0)
    # At the very end of the law T may be 0, and the flexibility infinite.
    for highest in (min(elastic, top * (1.0 - gap)) for gap in (1e-2, 1e-7)):
        if reserve(highest) <= 0.0:
            return float(brentq(reserve, 0.0, highest, xtol=1e-12 * highest))
    if table and top < min(squash, elastic) * (1.0 - 1e-12):
        raise table.too_short("arch")
    return min(squash, elastic)


def _check_strength(yield_strength: float, modulus: float) -> None:
    if yield_strength > 0.1 * modulus:
        raise InputError(
            f"found {yield_strength:g} with E = {modulus:g}; expected at most a tenth of E. "
            "Check their units.",
            "yield_strength",
        )


def _crossings(grid: Floats, values: Floats) -> list[float]:
    at = np.flatnonzero((values[:-1] > 0.0) != (values[1:] > 0.0))
    return list(grid[at] + np.diff(grid)[at] * values[at] / (values[at] - values[at + 1]))
