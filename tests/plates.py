"""Two independent solutions of the stiffened plate. Neither shares code with the solver.

A stiffener is (position, γ, δ), and stresses are multiples of σe.
"""

import math

import numpy as np
from scipy import sparse
from scipy.linalg import eigh, expm
from scipy.optimize import brentq
from scipy.sparse.linalg import eigsh


def lists(stiffeners):
    """The arguments gammas, positions and deltas."""
    positions, gammas, deltas = (
        map(list, zip(*stiffeners, strict=True)) if stiffeners else [None] * 3
    )
    return gammas and ["rigid" if g == math.inf else g for g in gammas], positions, deltas


def sine_matrices(aspect, stiffeners, terms):
    """The stiffness and the work of shear for Navier's double series, as in Timoshenko's book."""
    k = np.arange(1.0, terms + 1)
    m, n = np.repeat(k, terms), np.tile(k, terms)
    stiffness = np.diag((m**2 / aspect**2 + n**2) ** 2)
    for position, gamma, _ in stiffeners:
        sines = np.sin(k * math.pi * position)
        stiffness += np.kron(np.diag(2 * gamma * (k / aspect) ** 4), np.outer(sines, sines))
    is_odd = (k[:, None] + k) % 2 == 1
    one_way = np.where(is_odd, np.outer(k, k) / np.where(is_odd, k[:, None] ** 2 - k**2, 1), 0)
    return stiffness, 32 / (math.pi**2 * aspect) * np.kron(one_way, one_way)


def sine_series(aspect, stiffeners, terms):
    stiffness, work = sine_matrices(aspect, stiffeners, terms)
    last = [len(work) - 1] * 2
    return 1 / eigh(work, stiffness, eigvals_only=True, subset_by_index=last)[0]


def _hermite(knots, weight=lambda y: 1 + 0 * y):
    """Return a function for ∫ weight·N⁽ⁱ⁾·N⁽ʲ⁾ of the cubic elements between some knots."""
    t, w = np.polynomial.legendre.leggauss(5)
    t, w = (t + 1) / 2, w / 2
    shapes = [np.poly1d(c) for c in ([2, -3, 0, 1], [1, -2, 1, 0], [-2, 3, 0, 0], [1, -1, 0, 0])]
    values = [np.array([shape.deriv(d)(t) for shape in shapes]) for d in range(3)]

    def integral(i, j):
        matrix = np.zeros((2 * len(knots),) * 2)
        for e, (start, h) in enumerate(zip(knots, np.diff(knots), strict=False)):
            scale = np.array([1, h, 1, h])[:, None]
            block = (scale * values[i] * w * weight(start + h * t)) @ (scale * values[j]).T
            matrix[2 * e : 2 * e + 4, 2 * e : 2 * e + 4] += block * h ** (1 - i - j)
        return matrix

    return integral


def _elements(aspect, stiffeners, sigma, psi, tau, along, across):
    edges = [0, *sorted(s[0] for s in stiffeners), 1]
    x = np.linspace(0, aspect, along + 1)
    y = np.interp(np.arange(across * (len(edges) - 1) + 1) / across, range(len(edges)), edges)
    ix, iy, loaded = _hermite(x), _hermite(y), _hermite(y, lambda at: 1 - (1 - psi) * at)(0, 0)
    bent, held = iy(0, 0), [0, 2 * len(y) - 2]
    for position, gamma, delta in stiffeners:
        row = 2 * across * edges.index(position)
        held += [row] * (gamma == math.inf)
        bent[row, row] += gamma if gamma < math.inf else 0
        loaded[row, row] += delta * (1 - (1 - psi) * position)
    free = np.delete(np.arange(2 * len(x)), [0, 2 * len(x) - 2])
    own = np.delete(np.arange(2 * len(y)), held)

    def product(a, b):
        return sparse.kron(*map(sparse.csr_array, (a[np.ix_(free, free)], b[np.ix_(own, own)])))

    stiffness = product(ix(2, 2), bent) + 2 * product(ix(1, 1), iy(1, 1))
    stiffness = (stiffness + product(ix(0, 0), iy(2, 2))).tocsc()
    shear = product(ix(1, 0), iy(0, 1))
    work = math.pi**2 * (sigma * product(ix(1, 1), loaded) - tau * (shear + shear.T))
    start = np.random.default_rng(0).random(work.shape[0])
    return 1 / eigsh(work.tocsr(), 1, stiffness, which="LA", v0=start, ncv=40, tol=1e-8)[0][0]


def finite_elements(aspect, stiffeners, sigma, psi, tau, along, across):
    """Bicubic (Bogner–Fox–Schmit) elements, extrapolated as h⁴ from this mesh and half of it.

    `across` is the number of elements in each sub-panel.
    """
    coarse, fine = (
        _elements(aspect, stiffeners, sigma, psi, tau, along * n, across * n) for n in (1, 2)
    )
    return fine + (fine - coarse) / 15


def half_panel_in_compression(aspect, waves, gamma, delta, guess):
    """The symmetric mode of a uniformly compressed plate with a stiffener at mid-depth, from its
    differential equation (Barbré; Timoshenko and Gere, Theory of Elastic Stability, 9.9)."""
    q = (waves * math.pi / aspect) ** 2

    def determinant(k):
        system = np.diag(np.ones(3), 1)
        system[3, 0], system[3, 2] = k * math.pi**2 * q - q * q, 2 * q
        w, slope, _, third = expm(system / 2)[:, [1, 3]]
        return np.linalg.det([slope, 2 * third - (gamma * q * q - k * math.pi**2 * delta * q) * w])

    return brentq(determinant, 0.9 * guess, 1.1 * guess, xtol=1e-13)
