"""The edge stresses of a loaded arch, and the factor on its loads to first yield."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from solvers.arch.model import Arch, Course
from solvers.arch.statics import Equilibrium, Loads, State, Statics
from solvers.arrays import Floats
from solvers.errors import InputError, NoSolution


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
        statics.arch.check_strength(yield_strength)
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
    from scipy.optimize import brentq  # Slow to import, and the modes do without.

    def at(factor: float) -> float:
        return excess(above if factor == above.factor else [*statics.path(factor, below)][-1])

    return float(brentq(at, below.factor, above.factor, xtol=1e-11 * above.factor))
