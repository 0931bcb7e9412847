"""Critical stresses, from a series that is made as long as those very stresses require.

A plate under given stresses has a shortest wave that can be unstable; shorter ones only die away
from the edges and the stiffeners. A series gives a factor that is too high, if anything. So once it
resolves the shortest wave at its own result, no mode has been missed, however small its sub-panel.
"""

import math
from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple, TypeVar

from solvers.arrays import Floats
from solvers.cache import shared
from solvers.errors import NoSolution
from solvers.limits import Budget
from solvers.plate import across
from solvers.plate.model import Plate
from solvers.plate.series import Series

_Result = TypeVar("_Result")
#: Pairs of σ and τ.
_Stresses = Sequence[tuple[float, float]]

#: The most entries of all the harmonics' matrices together, and the most harmonics.
_MOST_ENTRIES, _MOST_HARMONICS = 25_000_000, 4000
#: The most entries that are multiplied, in all the steps of an iteration.
_MOST_WORK = 5e9
TOO_MANY_WAVES = (
    "The plate buckles in too many waves to be calculated. Take a shorter panel or fewer "
    "stiffeners, and give a stress that is nearly all tension as 0."
)


class Buckling(NamedTuple):
    """A critical factor, with its mode in the terms of a series."""

    factor: float
    series: Series
    mode: Floats


@shared(lambda _, found: 24 * found.mode.size * found.mode.shape[1])
def buckling(plate: Plate, sigma: float, tau: float) -> Buckling:
    """Return the lowest factor on both stresses at which the plate buckles."""
    if not tau and not plate.compression(sigma):
        raise NoSolution("The plate has neither compression nor shear, so it does not buckle.")
    size = max(abs(sigma), abs(tau))
    sigma, shear = sigma / size, abs(tau) / size

    def solve(series: Series) -> tuple[Buckling, _Stresses]:
        factor, mode = _together(series, sigma, shear)
        if tau < 0.0:  # The mirror image.
            mode[1::2] *= -1.0
        found = [(factor * sigma, factor * shear)] if factor < math.inf else []
        return Buckling(factor / size, series, mode), found

    return _converged(plate, solve, has_shear=bool(tau))


def k_tau(plate: Plate) -> float:
    """Return τ_cr/σe under shear alone."""
    return buckling(plate, 0.0, 1.0).factor


def k_sigma(plate: Plate) -> float:
    """Return σ_cr/σe under direct stress alone."""
    return buckling(plate, 1.0, 0.0).factor


@shared(lambda _, curve: 200 * len(curve))
def limit_curve(plate: Plate, ratios: tuple[float, ...]) -> _Stresses:
    """Return σ and the critical τ at σ = 0, at these parts of the critical σ, and at that σ."""

    def solve(series: Series) -> tuple[_Stresses, _Stresses]:
        critical = series.direct_factor(1.0)
        if critical == math.inf or (alone := series.shear(0.0)[0]) == math.inf:
            return [], []
        curve = [(r * critical, series.shear(r * critical)[0] if r else alone) for r in ratios]
        curve = [(0.0, alone), *curve, (critical, 0.0)]
        return curve, curve

    start = max(_reach(plate, k_sigma(plate), 0.0), _reach(plate, 0.0, 1.2 * k_tau(plate)))
    return _converged(plate, solve, has_shear=True, start=1.05 * start)


def _together(series: Series, sigma: float, tau: float) -> tuple[float, Floats]:
    """Return the factor at which a ray meets the limit curve, which is convex, and the mode."""
    if not tau:
        return series.direct_factor(sigma), series.direct_mode(sigma)
    shear = cache(lambda factor: series.shear(factor * sigma))
    alone, mode = shear(0.0)
    if not sigma:
        return alone / tau, mode
    direct = series.direct_factor(sigma)
    if alone == math.inf:
        return direct, series.direct_mode(sigma)

    def excess(square: float) -> float:
        """Nearly a straight line, as the curve is nearly an ellipse."""
        return square * tau**2 - shear(math.sqrt(square))[0] ** 2

    low, high = 0.0, min(direct, 1.05 * alone / tau)
    while excess(high**2) < 0.0:  # Tension raises the critical shear.
        if high * tau > 1e6 * alone:
            return math.inf, mode
        low, high = high, min(direct, 3.0 * high)
    from scipy.optimize import brentq

    factor = math.sqrt(brentq(excess, low**2, high**2, xtol=1e-300, rtol=1e-10))
    return factor, shear(factor)[1]


def _converged(
    plate: Plate,
    solve: Callable[[Series], tuple[_Result, _Stresses]],
    has_shear: bool,
    start: float = 0.0,
) -> _Result:
    """`solve` gives a result with its critical stresses, or without any if the series has none."""
    if plate.terms:
        shapes = across.sines(plate, plate.terms)
        if shapes.size:
            result, stresses = solve(Series(plate.aspect, shapes, plate.terms))
            if stresses:
                return result
        raise NoSolution(
            f"A sine series of {plate.terms} × {plate.terms} terms has no shape in which the "
            "plate can buckle. Give more terms, or leave them blank."
        )
    reach, budget = start or _first_reach(plate), Budget(_MOST_WORK, TOO_MANY_WAVES)
    while True:
        result, stresses = solve(_series(plate, reach, has_shear, budget))
        needed = max((_reach(plate, *pair) for pair in stresses), default=math.inf)
        if needed <= reach:
            return result
        reach = min(1.02 * needed, 2.5 * reach)


def _reach(plate: Plate, sigma: float, tau: float) -> float:
    """Return a wave number along the plate beyond which these stresses make nothing unstable.

    For the plate it follows from the energy of plane waves. A stiffener that is too weak for its
    own force leans on the plate, which adds the last term.
    """
    square = math.pi**2 * (plate.compression(sigma) + 0.65 * tau)
    leaning = sum(
        max(math.pi**2 * sigma * plate.stress_at(position) * delta - gamma * square, 0.0)
        for position, gamma, delta in plate.lines
        if gamma < math.inf
    )
    return math.sqrt(square + leaning**2 / 8.0)


def _first_reach(plate: Plate) -> float:
    """Guess from the widest sub-panel, but at most as for a third of the depth."""
    widest = max(1.0 / 3.0, *(bottom - top for top, bottom in pairwise(plate.knots)))
    return 2.0 * math.pi * math.hypot(1.0 / widest, 1.0 / plate.aspect)


def _series(plate: Plate, reach: float, has_shear: bool, budget: Budget) -> Series:
    """Return a series that holds waves up to a wave number, with a tail for five digits."""
    waves = reach * plate.aspect / math.pi
    harmonics = math.ceil(1.1 * waves + 9.0 * math.sqrt(waves) + 10.0 if has_shear else waves + 1.0)
    spans = [reach * (bottom - top) for top, bottom in pairwise(plate.knots)]
    counts = [math.ceil(2.5 + 2.0 * math.sqrt(span) + 0.25 * span) for span in spans]
    if harmonics > _MOST_HARMONICS or harmonics * sum(counts) ** 2 > _MOST_ENTRIES:
        raise NoSolution(TOO_MANY_WAVES)
    return Series(plate.aspect, across.polynomials(plate, counts), harmonics, budget)
