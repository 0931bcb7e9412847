"""Time the converged shear coefficient beside a double sine series of 30 × 30 terms."""

import math
from functools import partial

import numpy as np
from scipy.linalg import cholesky, eigh, solve_triangular

from tests.benchmarks.timing import Row, call, seconds, shown
from tests.plates import sine_matrices, sine_series

TERMS = 30


def halved(aspect, stiffeners, terms):
    """The same series, using that shear couples only odd with even harmonics."""
    stiffness, work = sine_matrices(aspect, stiffeners, terms)
    is_odd = np.repeat(np.arange(terms) % 2 == 0, terms)
    odd, even = (cholesky(stiffness[np.ix_(f, f)], lower=True) for f in (is_odd, ~is_odd))
    b = solve_triangular(odd, work[np.ix_(is_odd, ~is_odd)], lower=True)
    b = solve_triangular(even, b.T, lower=True)
    return eigh(b @ b.T, eigvals_only=True, subset_by_index=[len(b) - 1] * 2)[0] ** -0.5


def measure():
    for aspect, gamma in ((0.5, 20), (1, 5), (2, 1000)):
        ours = partial(call, "PLATE_K_TAU", aspect, gamma)
        rivals = [partial(f, aspect, [(0.5, gamma, 0)], TERMS) for f in (sine_series, halved)]
        assert math.isclose(rivals[0](), rivals[1]())
        assert 0 < rivals[0]() / ours() - 1 < 3e-4
        (own,), (plain, half) = seconds(ours, number=20), seconds(*rivals)
        words = f"times as fast; {half / own:.0f} against the halved series"
        yield Row(f"`PLATE_K_TAU`, a/b = {aspect}, γ = {gamma}", shown(own), plain / own, words, 10)
    loaded, places = (1, 0.005, 2.1e8, 1e5, -1, 3e4), np.linspace(0, 1, 12)[1:-1].tolist()
    others = {
        "`PLATE_FACTOR`, one stiffener": ("PLATE_FACTOR", 1, *loaded, 20, 0.2, 0.05),
        "Three, at a/b = 3": ("PLATE_FACTOR", 3, *loaded, 100, [0.15, 0.3, 0.55], 0.05),
        "`PLATE_K_TAU`, ten rigid ones, a/b = 10": ("PLATE_K_TAU", 10, "rigid", places),
    }
    for label, arguments in others.items():
        yield Row(label, shown(*seconds(partial(call, *arguments), rounds=3)))
