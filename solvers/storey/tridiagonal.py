"""Three-term equations, solved by continued fractions as Beyer does."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.arrays import Floats
from solvers.errors import NoSolution

# A pivot that is this small a part of its terms has lost too many digits.
_CANCELLED = 1e-9


@dataclass(frozen=True, eq=False)
class Tridiagonal:
    """A matrix by its three diagonals. `below` and `above` are one entry shorter."""

    below: Floats
    diagonal: Floats
    above: Floats

    @classmethod
    def of(cls, *diagonals: Sequence[float]) -> "Tridiagonal":
        """Build the matrix from three lists."""
        return cls(*(np.array(entries, dtype=float) for entries in diagonals))

    def dense(self) -> Floats:
        """Return the whole matrix."""
        return np.diag(self.below, -1) + np.diag(self.diagonal) + np.diag(self.above, 1)

    @cached_property
    def forward(self) -> Floats:
        """κ(k, k+1) = −X(k)/X(k+1), where the equations up to k have no load."""
        return _ratios(self.below, self.diagonal, self.above)

    @cached_property
    def backward(self) -> Floats:
        """κ(k+1, k) = −X(k+1)/X(k), where the equations after k have no load."""
        return _ratios(self.above[::-1], self.diagonal[::-1], self.below[::-1])[::-1]

    @cached_property
    def main(self) -> Floats:
        """The diagonal of the conjugate matrix."""
        before = np.append(0.0, self.below * self.forward)
        after = np.append(self.above * self.backward, 0.0)
        pivots = self.diagonal - before - after
        size = np.abs(self.diagonal) + np.abs(before) + np.abs(after)
        if (np.abs(pivots) <= 1e-3 * _CANCELLED * size).any():
            raise NoSolution("The matrix is singular, so the equations have no single solution.")
        return np.asarray(1.0 / pivots)

    def conjugate(self) -> Floats:
        """Return the inverse: each column follows from its diagonal entry by the ratios."""
        beta = np.diag(self.main)
        for row in range(1, len(beta)):
            beta[row, :row] = -self.backward[row - 1] * beta[row - 1, :row]
        for row in range(len(beta) - 2, -1, -1):
            beta[row, row + 1 :] = -self.forward[row] * beta[row + 1, row + 1 :]
        return beta

    def solve(self, loads: Floats, first: float | None = None) -> Floats:
        """Solve the equations. If the `first` unknown is given, its equation is left out."""
        if first is None:
            return self.conjugate() @ loads
        if len(loads) == 1:
            return np.array([first])
        rest = loads[1:].copy()
        rest[0] -= self.below[0] * first
        return np.append(first, self.without_first().solve(rest))

    def without_first(self) -> "Tridiagonal":
        """Return the matrix without its first row and column."""
        return Tridiagonal(self.below[1:], self.diagonal[1:], self.above[1:])


def _ratios(below: Floats, diagonal: Floats, above: Floats) -> Floats:
    ratios, carried = np.empty(len(above)), 0.0
    for k, (main, upper, lower) in enumerate(zip(diagonal, above, below, strict=False)):
        pivot = float(main) - carried
        if abs(pivot) <= _CANCELLED * max(abs(main), abs(carried), min(abs(upper), abs(lower))):
            raise NoSolution(
                "A denominator of the continued fraction is zero, so the ratios κ do not exist. "
                "If the matrix is not singular, MINVERSE can invert it."
            )
        ratios[k] = ratio = float(upper) / pivot
        carried = float(lower) * ratio
    return ratios
