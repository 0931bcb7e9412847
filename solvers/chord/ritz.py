"""The series of F. and H. Bleich (1937) for the factor μ on the support stiffnesses.

The deflection is a sum (4) of the buckled shapes φ of the auxiliary problem (3′): the same chord
without its elastic supports, solved here for any S and EJ. Like every Ritz method, the series
approaches the exact μ from below, which is the unsafe side.

Some functions take part from the first term on and are not counted as terms: the rigid-body
movements (15) that the rigid supports leave free, and the deflections of bays without force,
which are solutions of (3′) with an infinite λ.
"""

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np
from scipy.linalg import block_diag, eigh, null_space

from solvers.chord.critical import critical_factor, holdable, required_delta
from solvers.chord.model import Chord
from solvers.chord.shape import Array, modes_at
from solvers.errors import NoSolution
from solvers.limits import check_size
from solvers.stability import flexibilities


@dataclass(frozen=True)
class Series:
    """The auxiliary problem's λ and the series' μ after each term, and the exact μ."""

    eigenvalues: list[float]
    factors: list[float]
    exact: float


def bleich_series(chord: Chord, terms: int) -> Series:
    """Return the factor μ on the elastic supports' stiffnesses at which the chord just buckles."""
    check_size(len(chord.lengths) * terms, 100_000, "bays × terms", "terms")
    weights = tuple(spring if spring < math.inf else 0.0 for spring in chord.springs)
    if not any(weights):
        raise NoSolution("There is no factor μ: the chord has no elastic support to apply it to.")
    rigid = tuple(spring if spring == math.inf else 0.0 for spring in chord.springs)
    # The stiffest elastic support becomes the unknown one; the others keep their share of it.
    sought = replace(chord, springs=rigid, unknown=tuple(k / max(weights) for k in weights))
    try:
        exact = 1.0 / (required_delta(sought) * max(weights))
    except NoSolution as error:
        state = (
            "carries its forces without its elastic supports"
            if critical_factor(chord) >= 1.0
            else "buckles even if its elastic supports are rigid"
        )
        raise NoSolution(f"There is no factor μ: the chord {state}.") from error

    chord = holdable(sought)
    auxiliary, movements = _auxiliary_problem(chord)
    unloaded, unloaded_energy = _unloaded_deflections(auxiliary)
    both_signs = heapq.merge(_modes(auxiliary, 1), _modes(auxiliary, -1), key=lambda m: abs(m[0]))
    eigenvalues, shapes = zip(*islice(both_signs, terms), strict=True)
    ordinates = np.column_stack([movements, unloaded, *shapes])

    # N (9a). With a varying force the rigid rotation is not orthogonal to the other functions.
    moving = movements.shape[1]
    energy = block_diag(
        np.zeros((moving, moving)), unloaded_energy, np.diag(1.0 - 1.0 / np.array(eigenvalues))
    )
    pushes = np.array(chord.forces) / np.array(chord.lengths)
    energy[:moving] = -(np.diff(movements, axis=0).T * pushes) @ np.diff(ordinates, axis=0)
    energy[:, :moving] = energy[:moving].T
    supports = (ordinates.T * weights) @ ordinates  # α (9b)

    # (11), shifted to a μ at which the energy is positive, so that it is a definite problem.
    shift, factors = 2.0 * exact, []
    for size in range(len(energy) - terms + 1, len(energy) + 1):
        part = supports[:size, :size]
        largest = eigh(part, energy[:size, :size] + shift * part, eigvals_only=True)[-1]
        factors.append(float(shift - 1.0 / largest) if largest * shift > 1.0 + 1e-12 else 0.0)
    return Series(list(eigenvalues), factors, exact)


def _auxiliary_problem(chord: Chord) -> tuple[Chord, Array]:
    """Pin as many ends as it takes to hold the bar; return it and the movements so removed."""
    x = np.append(0.0, np.cumsum(chord.lengths))
    springs = list(chord.springs)
    pivots = x[np.isinf(springs)]
    movements = np.empty((len(x), 0))
    if len(pivots) == 0:
        springs[0] = springs[-1] = math.inf
        movements = np.column_stack([np.ones_like(x), 1.0 - 2.0 * x / x[-1]])
    elif len(pivots) == 1:
        springs[0 if pivots[0] > 0.5 * x[-1] else -1] = math.inf
        movements = ((x - pivots[0]) / x[-1])[:, None]
    negligible = 1e-9 * max(chord.forces)
    forces = tuple(force if abs(force) > negligible else 0.0 for force in chord.forces)
    auxiliary = replace(chord, forces=forces, springs=tuple(springs), unknown=(0.0,) * len(x))
    return auxiliary, movements


def _modes(auxiliary: Chord, sign: int) -> Iterator[tuple[float, Array]]:
    """Yield λ of one sign, with φ at the supports, scaled so that ∫ EJ·φ″² dx = 1."""
    chord, number = auxiliary.scaled(sign), 1
    while max(chord.forces) > 0.0:
        factor = critical_factor(chord, number)
        modes = modes_at(chord, factor)
        q = factor * np.array(chord.alpha_squares) / modes.pieces**2
        s, t = np.array([flexibilities(value) for value in q.tolist()]).T
        # ∫ M²/EJ dx over a piece is own·(M₁² + M₂²) + 2·joint·M₁·M₂.
        scale = np.array(chord.lengths) / np.array(chord.rigidities) / modes.pieces
        own = np.repeat(scale * (s + 0.5 * (q * s * s + t)), modes.pieces)
        joint = np.repeat(scale * 0.5 * (1.0 + q * s) * t, modes.pieces)
        left, right = modes.moments[:-1], modes.moments[1:]
        bending = (left.T * own + right.T * joint) @ left + (right.T * own + left.T * joint) @ right
        for shape in np.linalg.solve(np.linalg.cholesky(bending), modes.y[:: modes.pieces].T):
            yield sign * factor, shape
            number += 1


def _unloaded_deflections(chord: Chord) -> tuple[Array, Array]:
    """Return the ordinates and the energy of the cubics that bend only bays without force."""
    if all(chord.forces):
        return np.empty((len(chord.springs), 0)), np.empty((0, 0))
    check_size(len(chord.lengths), 1000, "bays, of which some have no force", "forces")
    unit = max(chord.lengths)
    y, slope = np.eye(2 * len(chord.springs)).reshape(2, len(chord.springs), -1)
    loaded = np.flatnonzero(chord.forces)
    fixed = [
        y[np.isinf(chord.springs)],
        y[loaded] - y[loaded + 1],
        slope[loaded],
        slope[loaded + 1],
    ]
    y, slope = np.split(null_space(np.vstack(fixed)), 2)
    lengths = np.array(chord.lengths)
    sway = np.diff(y, axis=0) / lengths[:, None]
    odd, even = (slope[:-1] + slope[1:]) / unit - 2.0 * sway, np.diff(slope, axis=0) / unit
    stiffness = np.array(chord.rigidities) / lengths
    return y, 3.0 * (odd.T * stiffness) @ odd + (even.T * stiffness) @ even
