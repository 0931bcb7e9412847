"""Buckled shapes, from Zimmermann's continuity equations (1) and support conditions (57).

x runs from the first support. M = −EJ·y″. A support force A is the push of the chord on its
support, positive in the direction of y, so that y = A·δ (55).

The equations are exact for a piece of any length. The bays are divided only to get values
between the supports and to keep clear of the poles of s and t.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import solve_banded

from solvers.chord.critical import critical_factor
from solvers.chord.model import Chord
from solvers.chord.sweep import Sweep
from solvers.stability import flexibilities

Array = NDArray[np.float64]

_SAME_ROOT = 1e-10
_NOISE = 1e-11


@dataclass(frozen=True)
class Shape:
    """Values at equal steps along each bay, and the force on each support."""

    x: Array
    y: Array
    moments: Array
    support_forces: Array


@dataclass(frozen=True)
class Modes:
    """All shapes of one root, a column each, the first of them being mode number `first`."""

    first: int
    pieces: int
    y: Array
    moments: Array


def buckled_shape(chord: Chord, mode: int = 1, points: int = 8) -> Shape:
    """Return the shape at `points` steps a bay, scaled so that the largest y among them is +1."""
    factor = critical_factor(chord, mode)
    modes = modes_at(chord, factor, points)
    y, moments = modes.y[:, mode - modes.first], modes.moments[:, mode - modes.first]
    stride = modes.pieces // points
    shown = y[::stride] if np.abs(y[::stride]).max() > 1e-6 * np.abs(y).max() else y
    peak = shown[np.argmax(np.abs(shown) > (1.0 - 1e-9) * np.abs(shown).max())]
    y, moments = y / peak, moments / peak

    lengths, forces = np.array(chord.lengths), factor * np.array(chord.forces)
    nodes = slice(None, None, modes.pieces)
    shear = (np.diff(moments[nodes]) - forces * np.diff(y[nodes])) / lengths
    pushes = np.where(chord.springs, np.diff(shear, prepend=0.0, append=0.0), 0.0)
    steps = np.arange(len(lengths) * points + 1) / points
    return Shape(
        np.interp(steps, np.arange(len(lengths) + 1), np.append(0.0, np.cumsum(lengths))),
        _without_noise(y[::stride], 1.0),
        _without_noise(moments[::stride], forces.max()),
        _without_noise(pushes, forces.max() / lengths.max()),
    )


def modes_at(chord: Chord, factor: float, points: int = 1) -> Modes:
    """Find the shapes that belong to a critical factor, by inverse iteration."""
    below, through = (
        Sweep(chord, factor * (1.0 + side * _SAME_ROOT)).count(chord.springs)[0] for side in (-1, 1)
    )
    loaded = chord.scaled(factor * (1.0 + 1e-14))
    alpha = math.sqrt(max(loaded.alpha_squares))
    pieces = points * math.ceil(max(4.0, alpha) / points)
    band, free, unit_force = _equations(loaded, pieces)

    state = np.random.default_rng(0).standard_normal((len(free), max(through - below, 1)))
    for _ in range(4):
        state[1::2] = 0.0
        state = solve_banded((3, 3), band, state * free[:, None])
        state = state @ np.linalg.inv(np.linalg.qr(state[::2], mode="r"))
    if state.shape[1] > 1 and chord.symmetric:
        state = state @ np.linalg.eigh(-state[::2].T @ state[::2][::-1])[1]
    return Modes(below + 1, pieces, state[::2], state[1::2] * unit_force)


def _equations(chord: Chord, pieces: int) -> tuple[Array, Array, float]:
    """Return the banded equations in y₀, M₀, y₁, M₁, …, which of them are free, and M's unit."""
    unit_length, unit_force = max(chord.lengths), max(chord.forces)
    lengths = np.array(chord.lengths) / pieces
    far, near = np.array([flexibilities(q / pieces**2) for q in chord.alpha_squares]).T
    flexibility = lengths / np.array(chord.rigidities) * unit_length * unit_force
    s, t, slope = far * flexibility, near * flexibility, unit_length / lengths
    push = slope * np.array(chord.forces) / unit_force
    piece = [
        [-push, slope, push, -slope],
        [slope, -t, -slope, -s],
        [push, -slope, -push, slope],
        [-slope, -s, slope, -t],
    ]
    size = 2 * (len(lengths) * pieces + 1)
    springs = np.array(chord.springs) * unit_length / unit_force
    free = np.ones(size)
    free[:: 2 * pieces] = np.isfinite(springs)
    free[[1, -1]] = chord.clamped

    band = np.zeros((7, size))
    for row, column in np.ndindex(4, 4):
        rows, columns = slice(row, size - 2 + row, 2), slice(column, size - 2 + column, 2)
        entries = np.repeat(piece[row][column], pieces)
        band[3 + row - column, columns] += entries * free[rows] * free[columns]
    band[3, :: 2 * pieces] += np.where(np.isfinite(springs), springs, 0.0)
    band[3] += 1.0 - free
    return band, free, unit_force


def _without_noise(values: Array, scale: float) -> Array:
    return np.where(np.abs(values) < _NOISE * scale, 0.0, values)
