"""Bounds on the required flexibility, and approximations to it (Zimmermann, section V).

Each function returns δ: 0 where no δ suffices, infinity where any does, and None where the method
does not apply.
"""

import math
from itertools import accumulate

import numpy as np
from scipy.linalg import expm, lapack

from solvers.chord.model import Chord
from solvers.search import limit


def hinged_delta(chord: Chord) -> float:
    """(43): a hinge over every support. A lower bound while no bay exceeds its Euler load."""
    pushes = [force / length for force, length in zip(chord.forces, chord.lengths, strict=True)]

    def stable(delta: float) -> bool:
        behind = 0.0  # The stiffness that the chain to the left adds to a support.
        for spring, push in zip(chord.stiffnesses(1.0 / delta), [*pushes, 0.0], strict=True):
            held = spring + behind
            if held < push or (held == push and push):
                return False
            behind = 0.0 if not push else -push / (1.0 - push / held) if held else 0.0
        return True

    return limit(stable, 1.0 / max(pushes))


def rigid_delta(chord: Chord) -> float:
    """(50): a chord that does not bend and can only tip over. An upper bound."""
    positions = [0.0, *accumulate(chord.lengths)]
    pivots = [x for x, spring in zip(positions, chord.springs, strict=True) if spring == math.inf]
    if any(chord.clamped) or len(pivots) > 1:
        return math.inf
    tipping = math.fsum(s * a for s, a in zip(chord.forces, chord.lengths, strict=True))

    def stable(delta: float) -> bool:
        springs = list(zip(positions, chord.stiffnesses(1.0 / delta), strict=True))
        if pivots:
            centre = pivots[0]
        else:
            # Measured from the stiffest spring, so that rounding cannot give it a lever arm.
            origin = max(springs, key=lambda spring: spring[1])[0]
            springs = [(x - origin, k) for x, k in springs]
            centre = sum(x * k for x, k in springs) / sum(k for _, k in springs)
        return sum(k * (x - centre) ** 2 for x, k in springs if k < math.inf) >= tipping

    return limit(stable, chord.unit_delta)


def engesser_delta(chord: Chord) -> float | None:
    """(a): an endless bar like the reference bay, its supports smeared into a bedding."""
    length, force, rigidity = chord.reference_bay
    return 4.0 * rigidity / (length * force**2) if _evenly_supported(chord) else None


def bedded_delta(chord: Chord) -> float | None:
    """(b): as Engesser's, but for a bar of the chord's true length.

    An end whose support is unknown or missing is free. Given end supports and clamping are kept.
    """
    length, force, rigidity = chord.reference_bay
    wave = math.sqrt(force / rigidity)
    alpha = wave * sum(chord.lengths)
    # Below that range the bar does not bend enough to tell it from a rigid one.
    if not _evenly_supported(chord) or not 1e-3 < alpha < 1e5:
        return None
    pieces = math.ceil(alpha / 2.0)
    ends = [(0, chord.springs[0], chord.clamped[0]), (-2, chord.springs[-1], chord.clamped[1])]

    def stable(flexibility: float) -> bool:
        piece = _bedded_piece(alpha / pieces, 1.0 / flexibility)
        band = np.zeros((4, 2 * pieces + 2))
        for row, column in zip(*np.tril_indices(4), strict=True):
            band[row - column, column : 2 * pieces + column : 2] += piece[row, column]
        for place, spring, clamped in ends:
            # A diagonal entry this large fixes its freedom to the last digit.
            band[0, place] += min(spring / (force * wave), 1e60)
            band[0, place + 1] += 1e60 * clamped
        return bool(lapack.dpbtrf(band, lower=1)[1] == 0)

    # The flexibility of the bedding in units of EJ/S²: 4 by Engesser, about 1 with free ends.
    ceiling = 1e4 * max(1.0, alpha**2)
    if stable(ceiling):
        return math.inf
    flexibility = limit(lambda trial: trial < ceiling and stable(trial), min(1.0, alpha**2))
    return flexibility * rigidity / (length * force**2)


def _bedded_piece(alpha: float, bedding: float) -> np.ndarray:
    """Exact stiffness of a piece of length α that obeys y⁗ + y″ + bedding·y = 0."""
    # The state is y, y′, y″ and the transverse force y‴ + y′.
    system = np.array([[0, 1, 0, 0], [0, 0, 1, 0], [0, -1, 0, 1], [-bedding, 0, 0, 0]])
    start, end = np.eye(4), expm(alpha * system)
    forces = np.array([start[3], -start[2], -end[3], end[2]])
    stiffness: np.ndarray = forces @ np.linalg.inv(np.vstack([start[:2], end[:2]]))
    return stiffness


def _evenly_supported(chord: Chord) -> bool:
    return len(chord.lengths) > 1 and all(chord.unknown[1:-1])
