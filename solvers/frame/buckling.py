"""The factors on a frame's first-order axial forces at which it buckles.

Let T be the flexibility that turns couples at the compressed points into rotations there, each
weighted by √|N|, in the frame stiffened by λ times its tensions. T is symmetric and positive, and
the n-th critical factor is the λ at which its n-th largest eigenvalue is 1/λ. The largest
eigenvalues are the ones that Lanczos's method finds first, so no mode lies hidden below a
starting value, and tension gives none.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

from solvers.arrays import Floats
from solvers.errors import NO_COMPRESSION, NoSolution
from solvers.frame.axial import AxialForces
from solvers.frame.first_order import first_order
from solvers.frame.loading import Loading
from solvers.frame.loads import Loads
from solvers.frame.structure import State, Structure
from solvers.limits import Budget

_TOLERANCE = 1e-10
_NOT_FOUND = "The critical factor was not found. Check the members with an extremely small J."
#: In solutions times pieces.
_MOST_WORK = 8_000_000
_TOO_LONG = (
    "The critical factor takes too long: the frame is too large, or very many members buckle at "
    "nearly one load. Calculate a part of it, or ask for a lower mode."
)


@dataclass(frozen=True)
class Mode:
    """A critical factor, and the buckled shape at an arbitrary size."""

    factor: float
    shape: State

    @property
    def member(self) -> int:
        """The member whose compression does the most work."""
        mesh = self.shape.mesh
        work = mesh.integral(self.shape.loading.couple[0] * self.shape.rotation[0])
        by_member = np.bincount(mesh.member, work)
        return int((by_member > 0.999 * by_member.max()).argmax())


def buckling(loads: Loads, mode: int = 1) -> Mode:
    """Return a mode of the first case, counted from the lowest. A double one counts twice."""
    return critical(AxialForces.of(first_order(loads, fine=True)), mode)


def exceeded(forces: AxialForces) -> Mode | None:
    """Return the lowest mode if the forces have reached it."""
    is_compressed = forces.at_ends().min(axis=1) < 0.0
    if not is_compressed.any():
        return None
    if not (forces.too_long(1.0) & is_compressed).any():
        # Without the help of tension, and roughly, is enough for most frames.
        ample = _with_points(forces, 1)
        if _Flexibility(ample, 0.0, Budget(_MOST_WORK, _TOO_LONG)).mode(1, 1e-4).factor > 1.1:
            return None
    lowest = critical(forces, 1)
    return lowest if lowest.factor <= 1.0 + 1e-9 else None


def critical(forces: AxialForces, number: int) -> Mode:
    """Solve for λ by Newton's method, within bounds that each step tightens."""
    if forces.at_ends().min() >= 0.0:
        raise NoSolution(NO_COMPRESSION)
    forces, trial, low, high = _with_points(forces, number), 0.0, 0.0, math.inf
    budget = Budget(_MOST_WORK, _TOO_LONG)
    for _ in range(100):
        mode = _Flexibility(forces, trial, budget).mode(number, _TOLERANCE)
        work = (
            forces.values * forces.mesh.secant * forces.mesh.weights * mode.shape.rotation[0] ** 2
        )
        slope = float(work[work > 0.0].sum() / -work[work < 0.0].sum())
        # More tension can only raise the factor found, so it lies between the trial and the root.
        low, high = (mode.factor, high) if mode.factor >= trial else (low, mode.factor)
        better = (mode.factor - slope * trial) / (1.0 - slope) if slope < 1.0 else math.inf
        is_root = (slope == 0.0 and trial == 0.0) or abs(better - trial) <= 1e-8 * trial
        if not is_root and not low <= better <= min(high, 8.0 * low or math.inf):
            better = 8.0 * low if high > 64.0 * low > 0.0 else 0.5 * (low + high)
        finer = forces.resolved(better, waves=2)
        if finer is not forces:
            forces, low, high = finer, 0.0, math.inf
        elif is_root or high - low <= 1e-10 * low:
            return Mode(better, mode.shape)
        trial = better
    raise NoSolution(_NOT_FOUND)


def _with_points(forces: AxialForces, number: int) -> AxialForces:
    """Make sure that there are enough points in compression to show a mode."""
    for _ in range(60):
        if (forces.values < 0.0).sum() >= 4 * number + 8:
            return forces
        forces = forces.halved(forces.at_ends().min(axis=1) < 0.0)
    raise NoSolution(NO_COMPRESSION)


class _Flexibility:
    def __init__(self, forces: AxialForces, factor: float, budget: Budget) -> None:
        mesh, self._budget = forces.mesh, budget
        self._mesh = mesh
        tension = factor * np.maximum(forces.values, 0.0)
        self._structure = Structure(mesh, tension if tension.any() else None)
        self._is_compressed = forces.values < 0.0
        self._weights = mesh.weights[self._is_compressed]
        self._roots = np.sqrt(-(forces.values * mesh.secant)[self._is_compressed] * self._weights)
        self._random = np.random.default_rng(0)

    def mode(self, number: int, tolerance: float) -> Mode:
        values, vectors = self._largest(number, np.empty((len(self._roots), 0)), tolerance)
        # One run may show a double eigenvalue only once. Search the rest for what it left out.
        while number > 1:
            (value,), vector = self._largest(1, vectors, tolerance)
            if value <= np.sort(values)[-number] * (1.0 + 10.0 * tolerance):
                break
            values, vectors = np.append(values, value), np.hstack([vectors, vector])
        place = np.argsort(values)[-number]
        if not values[place] > 1e-9 * values.max():
            raise NoSolution("This mode lies too far above the first. Ask for a lower one.")
        return Mode(1.0 / float(values[place]), self._response(vectors[:, place]))

    def _response(self, vector: Floats) -> State:
        self._budget.spend(len(self._mesh))
        couple = np.zeros((1, *self._is_compressed.shape))
        couple[0, self._is_compressed] = vector * self._roots / self._weights
        return self._structure.solve(Loading.of_couples(self._mesh, couple))

    def _largest(self, count: int, known: Floats, tolerance: float) -> tuple[Floats, Floats]:
        def times(vector: Floats) -> Floats:
            rotation = self._response(vector - known @ (vector @ known)).rotation
            result = rotation[0, self._is_compressed] * self._roots
            return np.asarray(result - known @ (result @ known))

        size = len(self._roots)
        start = times(self._random.standard_normal(size))
        scale = float(np.linalg.norm(start))  # The tolerance is relative only for values near 1.
        operator = LinearOperator((size, size), lambda vector: times(vector) / scale, dtype=float)
        breadth = min(size, 2 * count + (12 if size < 1000 else 30))
        try:
            values, vectors = eigsh(
                operator, count, which="LA", v0=start / scale, ncv=breadth, tol=tolerance
            )
        except ArpackError:
            raise NoSolution(_NOT_FOUND) from None
        return values * scale, vectors
