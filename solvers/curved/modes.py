"""The modes of a curved bar, as a symmetric eigenproblem.

With z of `rib`, the work of the loads or the masses is λ·zᵀ·work·z/2, so the lowest λ belong to
the largest eigenvalues of `work`. All of them are found at once, and a double one counts twice.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvers.arrays import Floats, cleaned
from solvers.curved.rib import NEAR_MECHANISM, Rib
from solvers.errors import NoSolution

SYMMETRIC, ANTISYMMETRIC, NO_SYMMETRY = "symmetric", "antisymmetric", "none"


class Mode(NamedTuple):
    value: float
    symmetry: str
    z: Floats


@dataclass(frozen=True)
class Eigenproblem:
    """`stiffness` is given where a thrust has softened the bar."""

    rib: Rib
    work: Floats
    stiffness: Floats | None = None

    def value(self, number: int) -> float:
        """Return one λ, counted from the lowest."""
        inverses = np.linalg.eigvalsh(_standard(self.work, self.stiffness)[0])
        return _inverse(inverses[-number], max(inverses[-1], -inverses[0]))

    def modes(self, count: int, symmetric: bool) -> list[Mode]:
        """Return the lowest modes. In a `symmetric` bar each has one symmetry, even if double."""
        size = len(self.work)
        bases = {NO_SYMMETRY: np.eye(size)}
        if symmetric:
            points = np.arange(size).reshape(-1, self.rib.count)
            half = self.rib.count // 2
            left, right = (np.eye(size)[:, p[:, :half].ravel()] for p in (points, points[:, ::-1]))
            bases = {ANTISYMMETRIC: (left - right) / 2.0**0.5, SYMMETRIC: (left + right) / 2.0**0.5}
        found, largest = [], 0.0
        for symmetry, basis in bases.items():
            stiffness = None if self.stiffness is None else basis.T @ self.stiffness @ basis
            work, back = _standard(basis.T @ self.work @ basis, stiffness)
            inverses, vectors = np.linalg.eigh(work)
            vectors = basis @ (vectors if back is None else back.T @ vectors)[:, -count:]
            largest = max(largest, inverses[-1], -inverses[0])
            found += [
                Mode(v, symmetry, z) for v, z in zip(inverses[-count:], vectors.T, strict=True)
            ]
        # Rounding must not decide the order of a double root.
        found.sort(key=lambda mode: -mode.value * (1.0 + 1e-11 * (mode.symmetry == ANTISYMMETRIC)))
        return [mode._replace(value=_inverse(mode.value, largest)) for mode in found[:count]]


class Shape(NamedTuple):
    """A mode at some places of the axis. `hinged` marks the hinges and the pinned ends."""

    x: Floats
    y: Floats
    ux: Floats
    uy: Floats
    moment: Floats
    hinged: list[bool]
    symmetry: str


def unit_mode(rib: Rib, moves: Floats, z: Floats) -> Callable[[Floats], Floats]:
    """Return ux, uy and M as a function of t, for a largest displacement of 1.

    Going along the axis, the first large displacement across it is to the right: down, or inwards.
    """
    values = np.column_stack([*moves, rib.moments(z)])
    curve = rib.panels.curve(values)
    _, size = rib.panels.peak(lambda t: np.hypot(*curve(t).T[:2]))
    dx, dy = rib.steps
    across = (moves[0] * dy - moves[1] * dx) / np.hypot(dx, dy)
    size *= np.sign(across[np.argmax(np.abs(across) > 0.3 * np.abs(across).max())])
    noise = 1e-8 * np.array([1.0, 1.0, np.abs(values[:, 2]).max() / abs(size)])
    return lambda t: cleaned(curve(t) / size, noise).T


def _standard(work: Floats, stiffness: Floats | None) -> tuple[Floats, Floats | None]:
    if stiffness is None:
        return work, None
    inverse = np.linalg.inv(np.linalg.cholesky(stiffness))
    return inverse @ work @ inverse.T, inverse


def _inverse(eigenvalue: float, largest: float) -> float:
    if eigenvalue < 1e-10 * largest:
        raise NoSolution(NEAR_MECHANISM)
    return 1.0 / float(eigenvalue)
