"""What more stiffener brings: the critical factor as all stiffeners' γ grow in proportion."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from solvers.cache import shared
from solvers.limits import Budget
from solvers.plate.critical import TOO_MANY_WAVES, buckling, k_sigma, k_tau
from solvers.plate.model import Plate

#: The part of the factor with rigid stiffeners beyond which more rigidity hardly pays.
ENOUGH = 0.95

_STEPS, _BEYOND = 12, 2.0
_MOST_WORK = 1.2e10


class Rigidity(NamedTuple):
    """`gamma` is that of the stiffest stiffener. `mark` is "given", "enough", "rigid" or empty."""

    gamma: float
    k_sigma: float
    k_tau: float
    factor: float
    mark: str


@shared()
def rigidity_curve(plate: Plate, sigma: float, tau: float) -> tuple[Rigidity, ...]:
    """Return points from γ = 0 to well beyond `ENOUGH`, with the given γ, and lastly γ = ∞.

    The areas stay as they are. Stiffeners that are rigid or have γ = 0 stay so, unless all do.
    """
    gammas = [stiffener.gamma for stiffener in plate.stiffeners]
    given = max((gamma for gamma in gammas if gamma < math.inf), default=0.0)
    shares = [gamma / given if given else 1.0 for gamma in gammas]

    def scaled(gamma: float) -> Plate:
        stiffeners = (
            stiffener._replace(gamma=share * gamma if 0.0 < share < math.inf else share)
            for stiffener, share in zip(plate.stiffeners, shares, strict=True)
        )
        return replace(plate, stiffeners=tuple(stiffeners))

    budget = Budget(_MOST_WORK, TOO_MANY_WAVES)

    @cache
    def factor(gamma: float) -> float:
        found = buckling(scaled(gamma), sigma, tau)
        budget.spend(found.series.budget.spent)
        return found.factor

    enough = _least_gamma(lambda gamma: factor(gamma) / factor(math.inf) - ENOUGH)
    # The curve is steepest at its start.
    marks = {_BEYOND * (enough or 1.0) * (n / _STEPS) ** 2: "" for n in range(_STEPS + 1)}
    marks |= {enough: "enough", math.inf: "rigid"}
    if given or not any(gammas):
        marks[given] = "given" if given != enough else "given, enough"
    return tuple(
        Rigidity(gamma, k_sigma(scaled(gamma)), k_tau(scaled(gamma)), factor(gamma), marks[gamma])
        for gamma in sorted(marks)
    )


def _least_gamma(excess: Callable[[float], float]) -> float:
    """Return the root of a function that rises with γ, or 0 if it starts above 0."""
    if excess(0.0) >= 0.0:
        return 0.0
    from scipy.optimize import brentq

    low, high = 0.0, 10.0
    while excess(high) < 0.0:
        low, high = high, 4.0 * high
    return brentq(excess, low, high, rtol=1e-6)
