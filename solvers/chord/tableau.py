"""Zimmermann's own scheme, equations (1) to (42), for any number of bays.

All quantities are the pure numbers of his section III: s and t are multiplied by a₀·S₀ (37), and
δ′ = δ·S₀/a₀ (41). Nothing here uses the exact solver, so each is a check on the other.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from solvers.chord.critical import require_compression
from solvers.chord.model import Chord
from solvers.chord.shape import Array
from solvers.errors import NoSolution
from solvers.stability import at_pole, flexibilities

_WORST_CONDITION = 1e9


@dataclass(frozen=True)
class Matrix:
    """Entries with the names of their rows and columns. Supports count from 1, as in the book."""

    rows: list[str]
    columns: list[str]
    entries: Array


def bay_numbers(chord: Chord) -> list[tuple[float, float, float]]:
    """Return α, s and t (37) of each bay. s and t are infinite where α is a multiple of π."""
    require_compression(chord, "there is no reference force S₀")
    unit_length, unit_force, _ = chord.reference_bay
    numbers = []
    for q, length, rigidity in zip(
        chord.alpha_squares, chord.lengths, chord.rigidities, strict=True
    ):
        s, t = (math.inf, math.inf) if at_pole(q) else flexibilities(q)
        scale = unit_length * unit_force * length / rigidity
        numbers.append((math.sqrt(abs(q)), s * scale, t * scale))
    return numbers


def continuity(chord: Chord) -> Matrix:
    """D (5): the coefficients of the support moments. Pinned ends have none (16)."""
    _, s, t = np.array(bay_numbers(chord)).T
    if np.isinf(t).any():
        raise NoSolution(
            f"Zimmermann's tableau does not apply: s and t of bay {np.argmax(np.isinf(t)) + 1} are "
            "infinite, as α is a multiple of π. The exact results are not affected."
        )
    full = np.diag(np.append(t, 0.0) + np.append(0.0, t)) + np.diag(s, 1) + np.diag(s, -1)
    joints = _joints(chord)
    names = [f"M{joint + 1}" for joint in joints]
    return Matrix(names, names, full[np.ix_(joints, joints)])


@np.errstate(over="raise")
def determinant(chord: Chord) -> float:
    """The value of D."""
    return float(np.linalg.det(continuity(chord).entries))


def conjugate(chord: Chord) -> Matrix:
    """u (6): the minors of D, divided by D."""
    matrix = continuity(chord)
    kinks = [name.replace("M", "N") for name in matrix.rows]
    return Matrix(matrix.rows, kinks, _inverse(matrix.entries))


def moments(chord: Chord) -> Matrix:
    """U (8): the support moments that a unit slope ν of each bay causes."""
    u = conjugate(chord)
    padded = np.zeros((len(u.rows), len(chord.springs)))
    padded[:, _joints(chord)] = u.entries
    return Matrix(u.rows, _slope_names(chord), np.diff(padded, axis=1))


def conditions(chord: Chord, delta: float) -> Matrix:
    """v (10) to (13) for a flexibility δ of the unknown supports. Its determinant is K (15)."""
    names, constant, linear = _conditions(chord)
    return Matrix(names, _slope_names(chord), constant + delta / chord.unit_delta * linear)


def folded(chord: Chord, sign: int) -> Matrix:
    """g (sign +1, antisymmetric shapes) or h (sign −1, symmetric shapes) of (24)."""
    if not chord.symmetric:
        raise NoSolution(
            "g and h exist only for a chord whose bays, forces and supports are symmetric."
        )
    bays = len(chord.lengths)
    size = (bays + (sign > 0)) // 2
    mirror = np.eye(bays)[:, :size]
    mirror[bays - 1 - np.arange(bays // 2), np.arange(bays // 2)] = sign
    names = _slope_names(chord)[:size]
    return Matrix(names, names, _per_unit_delta(chord)[:size] @ mirror)


def roots(chord: Chord, count: int) -> list[float]:
    """Return the `count` roots δ′ of (15) that are nearest to zero, largest first."""
    values = sorted(np.linalg.eigvals(_per_unit_delta(chord)).real.tolist(), key=abs, reverse=True)
    return sorted((-1.0 / value for value in values[:count]), reverse=True)


def _per_unit_delta(chord: Chord) -> Array:
    """Return G such that the buckling condition is det(1 + G·δ′) = 0.

    In the book's cases v already has that form. Given or missing supports add terms free of δ′,
    which are divided out.
    """
    _, constant, linear = _conditions(chord)
    return _inverse(constant) @ linear


def _conditions(chord: Chord) -> tuple[list[str], Array, Array]:
    """Return the support conditions (2) in the slopes ν: their names, and v = V₀ + δ′·V₁.

    Each says that the slopes between two supports add up to the difference of their
    displacements y = A·δ. A missing support, which the book does not treat, adds the condition
    that its force A (57) is zero.
    """
    bays = len(chord.lengths)
    joint_moments = np.zeros((bays + 1, bays))
    joint_moments[_joints(chord)] = moments(chord).entries
    unit_length, unit_force, _ = chord.reference_bay
    lengths = np.array(chord.lengths) / unit_length
    shear = np.diff(joint_moments, axis=0) / lengths[:, None] - np.diag(chord.forces) / unit_force
    pushes = np.diff(shear, axis=0, prepend=0.0, append=0.0)

    given = [1.0 / (spring * chord.unit_delta) if spring else 0.0 for spring in chord.springs]
    sought = [1.0 / weight if weight else 0.0 for weight in chord.unknown]
    present = [j for j in range(bays + 1) if chord.springs[j] or chord.unknown[j]]
    if not present:
        raise NoSolution("Zimmermann's tableau needs at least one support.")
    rows = {j: (f"A{j + 1}", pushes[j], np.zeros(bays)) for j in range(bays + 1)}
    for left, right in pairwise(present):
        span = lengths[left:right].sum()
        slopes = np.zeros(bays)
        slopes[left:right] = lengths[left:right]
        rows[left] = (
            f"{left + 1}–{right + 1}",
            (slopes + given[left] * pushes[left] - given[right] * pushes[right]) / span,
            (sought[left] * pushes[left] - sought[right] * pushes[right]) / span,
        )
    del rows[present[-1]]
    names, constant, linear = zip(*rows.values(), strict=True)
    return list(names), np.array(constant), np.array(linear)


def _inverse(matrix: Array) -> Array:
    if (
        matrix.size
        and np.linalg.cond(matrix / np.abs(matrix).max(axis=1)[:, None]) > _WORST_CONDITION
    ):
        raise NoSolution(
            "Zimmermann's tableau does not apply: the chord, or a bay, is at its buckling load on "
            "rigid supports (14). The exact results are not affected."
        )
    return np.asarray(np.linalg.inv(matrix), dtype=np.float64)


def _joints(chord: Chord) -> list[int]:
    """The supports at which the chord has a moment."""
    return list(range(not chord.clamped[0], len(chord.lengths) + chord.clamped[1]))


def _slope_names(chord: Chord) -> list[str]:
    return [f"ν{bay}–{bay + 1}" for bay in range(1, len(chord.springs))]
