"""The critical thrust of an arch whose modulus falls as its stress rises."""

from functools import cache

import numpy as np

from solvers.arch.model import Arch
from solvers.arch.modes import thrust_work
from solvers.arrays import Floats
from solvers.curved.modes import Eigenproblem
from solvers.curved.panels import FOR_ROOTS
from solvers.errors import InputError
from solvers.steel import ModulusTable, reduced_modulus


def inelastic_thrust(arch: Arch, yield_strength: float, table: ModulusTable | None = None) -> float:
    """Return the critical thrust when each point has the modulus T that suits H/(A·cos φ) then.

    T takes the place of E in bending and in stretching. The result never exceeds the thrust at
    which the first section yields.
    """
    from scipy.optimize import brentq  # Slow to import, and the modes do without.

    area = arch.area
    if not area:
        raise InputError("found a blank; the stresses need the area.", "area")
    arch.check_strength(yield_strength)
    # Between kinks the stress has its maxima at the ends, so the grid holds the largest.
    grid = np.union1d(np.arange(4001) / 4000 - 0.5, area.kinks)
    per_thrust = arch.secant(grid) / area(grid)
    squash = yield_strength / float(per_thrust.max())
    if table:
        table.check_units(arch.modulus, arch.modulus)
    top = min(squash, table.stresses[-1] / float(per_thrust.max())) if table else squash
    bends = table.stresses if table else (0.5 * yield_strength,)

    def reduced(stress: float) -> float:
        return reduced_modulus(stress, arch.modulus, yield_strength, table)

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


def _crossings(grid: Floats, values: Floats) -> list[float]:
    at = np.flatnonzero((values[:-1] > 0.0) != (values[1:] > 0.0))
    return list(grid[at] + np.diff(grid)[at] * values[at] / (values[at] - values[at + 1]))
