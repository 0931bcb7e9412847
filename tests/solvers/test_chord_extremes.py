"""Chords far outside practice, against the textbook stiffness matrix in 120-digit arithmetic."""

import random

import mpmath
import pytest

from addin import call

mp = mpmath.mp.clone()
mp.dps = 120


def is_stable(lengths, forces, rigidities, deltas, factor):
    """Stable means: no bay has buckled between clamped ends, and every pivot is positive."""
    size = 2 * len(deltas)
    matrix = mp.zeros(size)
    for bay, (a, force, rigidity) in enumerate(zip(lengths, forces, rigidities, strict=True)):
        a, force = mp.mpf(a), mp.mpf(force) * factor
        alpha = mp.sqrt(mp.mpc(force * a * a / rigidity))
        if alpha.real >= 2 * mp.pi:
            return False
        sine, cosine = mp.sin(alpha), mp.cos(alpha)
        scale = rigidity / a * alpha / (2 - 2 * cosine - alpha * sine)
        near, far = (scale * (sine - alpha * cosine)).real, (scale * (alpha - sine)).real
        mixed = (near + far) / a
        sway = 2 * mixed / a - force / a
        matrix[2 * bay : 2 * bay + 4, 2 * bay : 2 * bay + 4] += mp.matrix(
            [
                [sway, mixed, -sway, mixed],
                [mixed, near, -mixed, far],
                [-sway, -mixed, sway, -mixed],
                [mixed, far, -mixed, near],
            ]
        )
    for support, delta in enumerate(deltas):
        matrix[2 * support, 2 * support] += 1 / mp.mpf(delta)
    for k in range(size):
        if matrix[k, k] <= 0:
            return False
        for row in range(k + 1, min(k + 4, size)):
            ratio = matrix[row, k] / matrix[k, k]
            for column in range(k, min(k + 4, size)):
                matrix[row, column] -= ratio * matrix[k, column]
    return True


@pytest.mark.parametrize("seed", range(60))
def test_eleven_digits_hold_with_every_input_spread_over_many_decades(seed):
    rng = random.Random(seed)
    bays = rng.randint(1, 6)

    def spread(decades, count=bays):
        return [10 ** rng.uniform(-decades, decades) for _ in range(count)]

    forces = [force * rng.choice([1, 1, -1]) for force in spread(6)]
    forces[0] = abs(forces[0])
    lengths, rigidities, deltas = spread(2), spread(6), spread(8, bays + 1)
    factor = mp.mpf(call("CHORD_FACTOR", lengths, forces, rigidities, 1, deltas))
    assert is_stable(lengths, forces, rigidities, deltas, factor * (1 - 1e-11))
    assert not is_stable(lengths, forces, rigidities, deltas, factor * (1 + 1e-11))
