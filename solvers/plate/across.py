"""The shapes f(y) across the depth, and their integrals. All vanish at both edges."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from itertools import accumulate, pairwise

import numpy as np
from numpy.polynomial import legendre

from solvers.arrays import Floats
from solvers.gauss import gauss
from solvers.plate.model import Plate

#: From places y to every shape's value there, with a row for each place.
Values = Callable[[Floats], Floats]


class Across:
    """A family of shapes whose curvatures are orthonormal, so that ∫ f″·f″ is the unit matrix.

    They are combined so that the first alone moves the stiffest stiffener, the first two alone the
    next, and so on. No γ, however large, then drowns the plate's own stiffness in rounding, and a
    rigid stiffener only takes a shape away.
    """

    def __init__(
        self, plate: Plate, values: Values, y: Floats, weights: Floats, f: Floats, slope: Floats
    ) -> None:
        lines = plate.lines
        rigid = sum(line.gamma == math.inf for line in lines)
        places, gammas, deltas = np.reshape(lines, (-1, 3)).T
        turn, moved = np.eye(f.shape[1]), f[:0].T
        if lines:
            turn, moved = np.linalg.qr(values(places).T, mode="complete")
        self._values, self._turn, moved = values, turn[:, rigid:], moved[rigid:, rigid:]
        f, slope = f @ self._turn, slope @ self._turn
        weighted = f.T * weights
        loads = (deltas * plate.stress_at(places))[rigid:]
        self.size: int = f.shape[1]
        self.twisting: Floats = (slope.T * weights) @ slope
        #: ∫ f·f, with the stiffeners' γ.
        self.bending: Floats = weighted @ f + (moved * gammas[rigid:]) @ moved.T
        #: ∫ σ(y)·f·f for σ = 1, with the stiffeners' δ.
        self.direct: Floats = (weighted * plate.stress_at(y)) @ f + (moved * loads) @ moved.T
        #: ∫ f·f′, which is antisymmetric.
        self.shear: Floats = weighted @ slope

    def values(self, y: Floats) -> Floats:
        """Return every shape's value, with a row for each place."""
        return self._values(y) @ self._turn


def sines(plate: Plate, count: int) -> Across:
    """Return the shapes sin nπy."""
    waves, rule = math.pi * np.arange(1, count + 1), gauss(2 * count + 12)

    def values(y: Floats) -> Floats:
        return np.sin(np.outer(y, waves)) * (math.sqrt(2.0) / waves**2)

    slope = np.cos(np.outer(rule.points, waves)) * (math.sqrt(2.0) / waves)
    return Across(plate, values, rule.points, rule.weights, values(rule.points), slope)


def polynomials(plate: Plate, counts: Sequence[int]) -> Across:
    """Return the shapes whose curvature is a Legendre polynomial in one sub-panel, and else 0.

    `counts` are the sub-panels' numbers of shapes. Curvatures as unknowns, unlike deflections and
    slopes, lose no digits in a narrow sub-panel.
    """
    panels = list(zip(pairwise(plate.knots), pairwise([0, *accumulate(counts)]), strict=True))
    size = sum(counts)
    # Below its sub-panel a shape is a straight line, which only the first two shapes leave 0.
    rise, offset = np.zeros(size), np.zeros(size)
    for (top, bottom), (first, _) in panels:
        depth = bottom - top
        rise[first], offset[first] = depth**0.5, -(depth**0.5) * 0.5 * (top + bottom)
        offset[first + 1] = -(depth**1.5) / math.sqrt(12.0)
    tilt = rise + offset
    ends = np.repeat(plate.knots[1:], counts)

    def straight(y: Floats) -> Floats:
        return (y[:, None] >= ends) * (y[:, None] * rise + offset) - y[:, None] * tilt

    def values(y: Floats) -> Floats:
        f = straight(y)
        for (top, bottom), (first, last) in panels:
            if (inside := (top < y) & (y < bottom)).any():
                t = (y[inside] - top) / (bottom - top)
                terms = legendre.legvander(2.0 * t - 1.0, last - first + 1)
                f[inside, first:last] += (bottom - top) ** 1.5 * terms @ _integrals(last - first)[0]
        return f

    rules = [gauss(count + 3) for count in counts]
    spans = [
        (top, bottom - top, rule) for ((top, bottom), _), rule in zip(panels, rules, strict=True)
    ]
    y = np.concatenate([top + depth * rule.points for top, depth, rule in spans])
    weights = np.concatenate([depth * rule.weights for _, depth, rule in spans])
    f, slope = straight(y), (y[:, None] >= ends) * rise - tilt
    for number, ((top, bottom), (first, last)) in enumerate(panels):
        block = slice(first + 3 * number, last + 3 * number + 3), slice(first, last)
        _, own, own_slope = _integrals(last - first)
        f[block] += (bottom - top) ** 1.5 * own
        slope[block] += (bottom - top) ** 0.5 * own_slope
    return Across(plate, values, y, weights, f, slope)


@cache
def _integrals(count: int) -> tuple[Floats, Floats, Floats]:
    """Integrate orthonormal polynomials on 0 ≤ t ≤ 1 twice, from 0.

    Return the Legendre series of the results, and their values and slopes at the Gauss points.
    """
    once = legendre.legint(np.diag(np.sqrt(2.0 * np.arange(count) + 1.0)), lbnd=-1.0, scl=0.5)
    twice = legendre.legint(once, lbnd=-1.0, scl=0.5)
    terms = legendre.legvander(2.0 * gauss(count + 3).points - 1.0, count + 1)
    return np.asarray(twice, float), terms @ twice, np.asarray(terms[:, :-1] @ once, float)
