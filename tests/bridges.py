"""Chords that several tests use, as the first arguments of a chord function."""

import math
import random
from typing import NamedTuple

import pytest

from addin import call

INERTIAS = [51300, 66800, 66800, 51300]
#: Zimmermann's bridge (1910, section IV) under its service forces, and under five times those.
SERVICE = (680, [146, 211, 211, 146], INERTIAS, 2000)
FIVEFOLD = (680, [730, 1055, 1055, 730], INERTIAS, 2000)
#: Its frames as built: h³/(3·E·Jv).
BUILT = 230**3 / (3 * 2000 * 4820)


class Bridge(NamedTuple):
    lengths: list
    forces: list
    inertias: list
    moduli: list
    supports: list
    ends: str

    def with_delta(self, delta):
        return self._replace(supports=[delta if s == "?" else s for s in self.supports])

    def mirrored(self):
        return Bridge(*(values[::-1] for values in self[:5]), self.ends)


def random_bridge(seed, ends=None):
    """Up to seven unequal bays, some in tension or without force, on every kind of support.

    The forces are 30 to 90 % of those that the chord carries with the unknown supports rigid,
    and more than it carries without them, so that there is a required δ.
    """
    rng = random.Random(seed)
    while True:
        bays = range(rng.randint(1, 7))
        bridge = Bridge(
            [rng.uniform(200, 800) for _ in bays],
            [rng.choice([1, 1, 1, 1, 0, -0.5]) * rng.uniform(100, 1000) for _ in bays],
            [rng.uniform(5e3, 8e4) for _ in bays],
            [rng.choice([21000, 21000, 7000]) for _ in bays],
            [rng.choice(["?", "?", "?", "none", 0, rng.uniform(0.02, 1)]) for _ in [*bays, 0]],
            ends or rng.choice(["pinned", "pinned", "clamped"]),
        )
        present = sum(support != "none" for support in bridge.supports)
        if "?" not in bridge.supports or present < 2 or max(bridge.forces) <= 0:
            continue
        held, loose = (call("CHORD_FACTOR", *bridge.with_delta(delta)) for delta in (0, 1e6))
        factor = rng.uniform(0.3, 0.9) * held
        if factor > 1.1 * loose:
            return bridge._replace(forces=[factor * force for force in bridge.forces])


def euler_load(length, inertia, modulus):
    return math.pi**2 * modulus * inertia / length**2


def near(cell, **tolerance):
    """Compare with a cell that may hold a number or anything else."""
    return pytest.approx(cell, **tolerance) if type(cell) in (int, float) else cell


def column(table, name):
    return [row[table[0].index(name)] for row in table[1:]]


def entries(matrix):
    return [row[1:] for row in matrix[1:]]
