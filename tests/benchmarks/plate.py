"""Time the converged shear coefficient beside a double sine series of 30 × 30 terms.

pip install ".[benchmark,test]"
python -m tests.benchmarks.plate
"""

import math
from functools import partial

import numpy as np
from scipy.linalg import cholesky, eigh, solve_triangular

from addin import call
from tests.benchmarks.chord import seconds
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


def main():
    for aspect, gamma in ((0.5, 20), (1, 5), (1, 20), (2, 20), (2, 1000)):
        ours = partial(call, "PLATE_K_TAU", aspect, gamma)
        rivals = [partial(f, aspect, [(0.5, gamma, 0)], TERMS) for f in (sine_series, halved)]
        assert math.isclose(rivals[0](), rivals[1]())
        (own,), (plain, half) = seconds(ours, number=20), seconds(*rivals, number=1)
        print(
            f"a/b = {aspect}, γ = {gamma}: {own * 1e3:.2f} ms. The series: {plain * 1e3:.0f} ms, "
            f"{plain / own:.0f} times as long; halved, {half / own:.0f} times. "
            f"It is off by {rivals[0]() / ours() - 1:+.0e}"
        )
    loaded, places = (1, 0.005, 2.1e8, 1e5, -1, 3e4), np.linspace(0, 1, 12)[1:-1].tolist()
    others = {
        "PLATE_K_SIGMA, one stiffener": ("PLATE_K_SIGMA", 1, -1, 20, 0.2, 0.05),
        "PLATE_FACTOR, one stiffener": ("PLATE_FACTOR", 1, *loaded, 20, 0.2, 0.05),
        "PLATE_FACTOR, three, a/b = 3": ("PLATE_FACTOR", 3, *loaded, 100, [0.15, 0.3, 0.55], 0.05),
        "PLATE_K_TAU, ten rigid, a/b = 10": ("PLATE_K_TAU", 10, "rigid", places),
    }
    for label, arguments in others.items():
        print(f"{label:34} {seconds(partial(call, *arguments), number=1)[0] * 1e3:8.1f} ms")


if __name__ == "__main__":
    main()
