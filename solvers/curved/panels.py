"""An axis cut into panels, each with as many Gauss points as its polynomial needs."""

import math
from collections.abc import Callable, Sequence
from functools import cache

import numpy as np
from numpy.polynomial import legendre

from solvers.arrays import Floats
from solvers.errors import NoSolution
from solvers.gauss import gauss

#: The size of the first neglected term. An eigenvalue errs by about the square of it, and a
#: value at a point by about as much.
FOR_ROOTS, FOR_POINTS = 1e-6, 1e-9

#: Two places on the axis, which runs from −½ to ½, are the same if they are this close.
_SAME_PLACE = 1e-11

_SAMPLES, _MOST_TERMS, _MOST_POINTS = 24, 21, 2400


class Panels:
    """The points `t` along an axis, and their weights."""

    def __init__(self, edges: Sequence[float], counts: Sequence[int]) -> None:
        self.edges, self.rules = np.array(edges), [gauss(count) for count in counts]
        lengths = np.repeat(self.edges[1:] - self.edges[:-1], counts)
        local = np.concatenate([rule.points for rule in self.rules])
        self.t: Floats = np.repeat(self.edges[:-1], counts) + lengths * local
        self.weights: Floats = lengths * np.concatenate([rule.weights for rule in self.rules])
        #: From values times weights to the integral from the start up to each point.
        self.step: Floats = np.tri(len(self.t))
        first = 0
        for rule in self.rules:
            self.step[first : first + rule.count, first : first + rule.count] = rule.step
            first += rule.count

    @classmethod
    def resolving(
        cls,
        breaks: Sequence[float],
        properties: Callable[[Floats], Floats],
        half_waves: float,
        tolerance: float,
        symmetric: bool,
    ) -> "Panels":
        """Return panels that follow a bar's properties, and a shape of so many half waves.

        The properties are positive, smooth between the `breaks`, and stacked along a first axis.
        The first of them says how densely the waves stand. There is an edge at 0.
        """
        edges = [0.0 if symmetric else -0.5]
        for place in sorted([0.0, *breaks]):
            if edges[-1] + _SAME_PLACE < place < 0.5 - _SAME_PLACE:
                edges.append(place)
        edges.append(0.5)
        sides = 2 if symmetric else 1
        while True:
            counts = _counts(np.array(edges), properties, half_waves / sides, tolerance)
            if sides * sum(counts) > _MOST_POINTS:
                raise NoSolution(
                    "The section changes too often and too sharply to be followed. "
                    "Give a shorter or a smoother list, or ask for a lower mode."
                )
            halves = [
                0.5 * (edges[n] + edges[n + 1]) for n, c in enumerate(counts) if c > _MOST_TERMS
            ]
            if not halves:
                break
            edges = sorted(edges + halves)
        if symmetric:
            return cls([-edge for edge in edges[:0:-1]] + edges, counts[::-1] + counts)
        return cls(edges, counts)

    def curve(self, values: Floats) -> Callable[[Floats], Floats]:
        """Return the function of t that has these values, a column of them for each quantity."""
        series = np.zeros((len(self.rules), _MOST_TERMS, values.shape[1]))
        first = 0
        for panel, rule in enumerate(self.rules):
            series[panel, : rule.count] = rule.to_series.T @ values[first : first + rule.count]
            first += rule.count

        def at(t: Floats) -> Floats:
            panel = np.searchsorted(self.edges[1:-1], t, side="right")
            local = (t - self.edges[panel]) / np.diff(self.edges)[panel]
            terms = legendre.legvander(2.0 * local - 1.0, _MOST_TERMS - 1)
            return np.asarray(np.einsum("pk,pkq->pq", terms, series[panel]))

        return at

    def peak(self, function: Callable[[Floats], Floats], reach: float = 0.5) -> tuple[float, float]:
        """Return the place and the size of the maximum for |t| ≤ reach; of equals, the first."""
        t = np.union1d(self.t.clip(-reach, reach), self.edges.clip(-reach, reach))
        values = function(t)
        beside = np.concatenate([[-np.inf], values, [-np.inf]])
        tops = np.flatnonzero((values >= beside[:-2]) & (values >= beside[2:]))
        places, rows = t[tops], np.arange(len(tops))
        before = places - t[np.maximum(tops - 1, 0)]
        after = t[np.minimum(tops + 1, len(t) - 1)] - places
        offsets = np.linspace(-1.0, 1.0, 41)
        grid = np.where(offsets < 0.0, before[:, None], after[:, None]) * offsets
        for _ in range(4):
            t = (places[:, None] + grid).clip(-reach, reach)
            values = function(t.ravel()).reshape(t.shape)
            places = t[rows, values.argmax(axis=1)]
            grid = np.abs(grid).max(axis=1)[:, None] * offsets / 20.0
        sizes = values.max(axis=1)
        first = int(np.argmax(sizes >= sizes.max() - 1e-9 * abs(sizes.max())))
        return float(places[first]), float(sizes.max())


def _counts(
    edges: Floats, properties: Callable[[Floats], Floats], half_waves: float, tolerance: float
) -> list[int]:
    rule, lengths = gauss(_SAMPLES), edges[1:] - edges[:-1]
    series = np.abs(properties(edges[:-1, None] + lengths[:, None] * rule.points) @ rule.to_series)
    terms = ((series > tolerance * series[..., :1]) * np.arange(1, _SAMPLES + 1)).max(axis=(0, 2))
    waves = series[0, :, 0] * lengths
    share = np.maximum(waves / waves.sum(), lengths / (edges[-1] - edges[0]))
    wave_terms = np.searchsorted(_half_phases(tolerance), 0.5 * math.pi * half_waves * share) + 1
    return [
        max(a, b, 2) + min(a, b) // 3
        for a, b in zip(terms.tolist(), wave_terms.tolist(), strict=True)
    ]


@cache
def _half_phases(tolerance: float) -> Floats:
    """Return the a up to which n terms follow sin(a·x) on −1 to 1. The next is aⁿ/(2n − 1)!!."""
    n = np.arange(1.0, _SAMPLES + 1)
    return np.asarray((tolerance * np.cumprod(2.0 * n - 1.0)) ** (1.0 / n))
