"""Polynomials on 0 ≤ t ≤ 1, held as their values at the Gauss points."""

from functools import cache, cached_property

import numpy as np
from numpy.polynomial import legendre

from solvers.arrays import Floats


class Gauss:
    """The points and weights, and the matrices that act on values from the right."""

    def __init__(self, count: int) -> None:
        roots, weights = legendre.leggauss(count)
        self.count = count
        self.points: Floats = 0.5 * (roots + 1.0)
        self.weights: Floats = 0.5 * weights
        orders = 2.0 * np.arange(count) + 1.0
        #: From values to the coefficients of the Legendre polynomials.
        self.to_series: Floats = self.weights[:, None] * self.terms(self.points) * orders
        #: From values to those of the integral from 0, less half the whole integral.
        self.centred_integral: Floats = (self.integrating(self.points) - 0.5 * self.weights).T

    @cached_property
    def step(self) -> Floats:
        """For each point, in a row, the part of every point's weight that lies before it."""
        return self.centred_integral.T / self.weights + 0.5

    def terms(self, t: Floats, derivative: int = 0) -> Floats:
        """Return the Legendre polynomials, or one of their derivatives, along a new last axis."""
        series = legendre.legder(np.eye(self.count), derivative, scl=2.0)
        return np.asarray(legendre.legvander(2.0 * t - 1.0, len(series) - 1) @ series)

    def reading(self, t: Floats, derivative: int = 0) -> Floats:
        """Return the weights on the values that give the polynomial, or a derivative, at t."""
        return self.terms(t, derivative) @ self.to_series.T

    def integrating(self, t: Floats) -> Floats:
        """Return the weights on the values that give the integral from 0 to t."""
        series = legendre.legint(np.eye(self.count), lbnd=-1.0, scl=0.5)
        return np.asarray(legendre.legvander(2.0 * t - 1.0, self.count) @ series @ self.to_series.T)


gauss = cache(Gauss)
