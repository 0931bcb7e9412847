"""The energy of w = Σ sin(mπx/a)·f_m(y), and the stresses at which it ceases to be positive.

Bending and direct stress leave the harmonics m uncoupled, and shear couples only odd with even
ones. So the critical shear under a given direct stress is the reciprocal of the largest singular
value of one matrix. That is found by Lanczos's method, without the matrix being formed.
"""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from solvers.arrays import Floats
from solvers.errors import NoSolution
from solvers.limits import Budget
from solvers.plate.across import Across

_ROUNDING = 1e-13
_DENSE = 24
_RESIDUAL = 1e-7


class Series:
    """A mode is an array with a row for each harmonic, and a column for each shape of `across`."""

    def __init__(
        self, aspect: float, across: Across, harmonics: int, budget: Budget | None = None
    ) -> None:
        self.across, self.harmonics, self._aspect = across, harmonics, aspect
        self.budget = budget or Budget(math.inf, "")
        self._waves = (np.arange(1, harmonics + 1)[:, None, None] * (math.pi / aspect)) ** 2
        stiffness = self._waves * (2.0 * across.twisting + self._waves * across.bending)
        stiffness += np.eye(across.size)
        #: For each harmonic, in rows, shapes of unit energy that bending does not couple.
        self._unit: Floats = np.linalg.inv(np.linalg.cholesky(stiffness))

    @cached_property
    def _direct(self) -> tuple[Floats, Floats]:
        """Each harmonic's modes under direct stress: the reciprocals of their σ, and their rows."""
        work = math.pi**2 * self._waves * (self._unit @ self.across.direct @ _turned(self._unit))
        reciprocals, vectors = np.linalg.eigh(work)
        return reciprocals, _turned(vectors) @ self._unit

    def direct_factor(self, sigma: float) -> float:
        """Return the critical factor on a direct stress alone, which may be infinite."""
        work = sigma * self._direct[0]
        largest = float(work.max())
        return 1.0 / largest if largest > _ROUNDING * max(-work.min(), abs(sigma)) else math.inf

    def direct_mode(self, sigma: float) -> Floats:
        """Return the mode that belongs to `direct_factor`."""
        reciprocals, shapes = self._direct
        harmonic, number = divmod(int(np.argmax(sigma * reciprocals)), self.across.size)
        mode = np.zeros(reciprocals.shape)
        mode[harmonic] = shapes[harmonic, number]
        return mode

    def shear(self, sigma: float) -> tuple[float, Floats]:
        """Return the critical τ while `sigma` acts, and the mode. It is 0 once σ is critical."""
        shapes = self._unit
        if sigma:
            reciprocals, shapes = self._direct
            left = 1.0 - sigma * reciprocals
            if left.min() < _ROUNDING:
                return 0.0, self.direct_mode(sigma)
            shapes = shapes / np.sqrt(left)[:, :, None]
        mode, slopes = np.zeros(shapes.shape[:2]), self.across.shear
        if min(mode.shape) < 2:
            return math.inf, mode
        odd, even, coupling = shapes[::2], shapes[1::2], self._coupling

        def to_odd(vector: Floats) -> Floats:
            self.budget.spend(mode.size * (self.across.size + self.harmonics / 40))
            mode[1::2] = (vector.reshape(len(even), 1, -1) @ even)[:, 0]
            mode[::2] = (_turned(odd @ (coupling @ mode[1::2] @ slopes.T)[:, :, None]) @ odd)[:, 0]
            return mode[::2]

        def squared(vector: Floats) -> Floats:
            return (even @ (coupling.T @ to_odd(vector) @ slopes)[:, :, None]).ravel()

        value, vector = _largest(squared, mode[1::2].size)
        tau = 1.0 / math.sqrt(value)
        to_odd(vector)[:] *= tau
        return tau, mode

    @cached_property
    def _coupling(self) -> Floats:
        """The work of τ = 1 between the odd harmonics, in rows, and the even ones."""
        numbers = np.arange(1.0, self.harmonics + 1.0)
        odd, even = numbers[::2, None], numbers[1::2]
        return np.asarray(8.0 * math.pi**2 / self._aspect * odd * even / (odd**2 - even**2))


def _turned(matrices: Floats) -> Floats:
    return matrices.transpose(0, 2, 1)


def _largest(product: Callable[[Floats], Floats], size: int) -> tuple[float, Floats]:
    """Return the largest eigenvalue and its vector, of a symmetric matrix known by products."""
    if size <= _DENSE:
        values, vectors = np.linalg.eigh([product(column) for column in np.eye(size)])
        return float(values[-1]), vectors[:, -1]
    from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

    from solvers.threads import one_thread

    # A start without any symmetry has a share of every mode, and is the same in every run.
    start = np.cos(np.arange(size) ** 2.0)
    matrix = LinearOperator((size, size), product, dtype=np.float64)
    room = min(10 + size // 200, 50)
    try:
        with one_thread():
            values, vectors = eigsh(matrix, 1, which="LA", v0=start, ncv=room, tol=_RESIDUAL)
    except ArpackError:
        raise NoSolution("The plate's modes lie too close to be told apart. Shorten it.") from None
    return float(values[0]), vectors[:, 0]
