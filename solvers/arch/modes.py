"""Buckling and free vibration of an arch about its state without moments, N = H/cos φ.

The load keeps its direction and stays with its point of the axis. Masses move in x and in y;
rotary inertia and shear deformation are neglected.
"""

import math
from dataclasses import dataclass

import numpy as np

from solvers.arch.model import Arch
from solvers.arrays import Floats
from solvers.cache import shared
from solvers.curved.modes import Eigenproblem, Shape, unit_mode
from solvers.curved.panels import FOR_POINTS, FOR_ROOTS
from solvers.curved.rib import Rib
from solvers.errors import NoSolution

#: A thrust this near the critical one is at it.
AT_BUCKLING = 1.0 - 1e-9


@dataclass(frozen=True)
class Vibration:
    """The mass per length, of the span or of the arc, and the thrust under which it vibrates."""

    mass: float = 1.0
    thrust: float = 0.0
    per_arc: bool = False

    def unit_frequency(self, arch: Arch) -> float:
        """Return the cycles per unit time that belong to α_s = 1."""
        return math.sqrt(arch.unit_force / self.mass) / (math.tau * arch.span)


def thrust_work(arch: Arch, rib: Rib) -> Floats:
    """Return the matrix of ∫ θ²/cos φ ds, the work of a unit thrust."""
    turn = rib.turn * (arch.secant(rib.panels.t) * np.sqrt(rib.panels.weights))[:, None]
    return turn.T @ turn


@shared(lambda arch, _: 50_000)
def coefficient(arch: Arch, mode: int = 1, vibration: Vibration | None = None) -> float:
    """Return α_k = H_cr·l²/EJc, or for a vibration α_s = ω·l²·√(m/EJc)."""
    value = _problem(arch, mode, FOR_ROOTS, vibration).value(mode)
    return math.sqrt(value) if vibration else value


def critical_thrust(arch: Arch, mode: int = 1) -> float:
    """Return H_cr."""
    return coefficient(arch, mode) * arch.unit_force


def spectrum(arch: Arch, count: int, vibration: Vibration | None = None) -> list[tuple[float, str]]:
    """Return the lowest coefficients, each with its mode's symmetry."""
    modes = _problem(arch, count, FOR_ROOTS, vibration).modes(count, arch.is_symmetric)
    return [(math.sqrt(mode.value) if vibration else mode.value, mode.symmetry) for mode in modes]


def mode_shape(arch: Arch, mode: int, parts: int, vibration: Vibration | None = None) -> Shape:
    """Return a mode at the ends of equal parts of the span, and at the crown's hinge."""
    problem = _problem(arch, mode, FOR_POINTS, vibration)
    _, symmetry, z = problem.modes(mode, arch.is_symmetric)[-1]
    t = np.union1d(np.arange(parts + 1) / parts - 0.5, arch.hinge_places)
    ux, uy, moment = unit_mode(problem.rib, problem.rib.moves @ z, z)(t)
    hinged = np.isin(t, arch.hinge_places).tolist()
    x, y = arch.span * (t + 0.5), arch.span * arch.height(t)
    return Shape(x, y, ux, uy, moment * arch.unit_force, hinged, symmetry)


def beyond_buckling(thrust: float, critical: float) -> NoSolution:
    """Return the error for a thrust that the arch cannot carry."""
    return NoSolution(
        f"The thrust {thrust:.6g} is at or beyond the critical thrust {critical:.6g}, so the arch "
        "buckles. Lower the load, or stiffen the arch."
    )


def _problem(arch: Arch, mode: int, tolerance: float, vibration: Vibration | None) -> Eigenproblem:
    rib = arch.rib(mode, tolerance)
    if not vibration:
        return Eigenproblem(rib, thrust_work(arch, rib))
    masses = rib.panels.weights * (arch.secant(rib.panels.t) if vibration.per_arc else 1.0)
    moves = (rib.moves * np.sqrt(masses)[:, None]).reshape(2 * rib.count, -1)
    if not vibration.thrust:
        return Eigenproblem(rib, moves.T @ moves)
    work = thrust_work(arch, rib) * (vibration.thrust / arch.unit_force)
    unit = np.eye(len(work))
    try:
        np.linalg.cholesky(AT_BUCKLING * unit - work)
    except np.linalg.LinAlgError:
        raise beyond_buckling(vibration.thrust, critical_thrust(arch)) from None
    return Eigenproblem(rib, moves.T @ moves, unit - work)
