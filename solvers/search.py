"""Find a root of a stability problem by counting the roots below a trial value.

Only the count moves the bracket, so double and close roots cannot be missed and poles cannot
be mistaken for roots. The determinant serves to choose the next trial value, and no more.
"""

import math
from collections.abc import Callable

#: The number of roots below x, and log |determinant| at x (NaN where there is none).
Probe = Callable[[float], tuple[int, float]]

_TOLERANCE = 4e-15


def nth_root(probe: Probe, number: int, start: float) -> float:
    """Return the positive x at which the count reaches `number`, starting from any guess.

    The search covers 99 decades on either side of `start`. Beyond those the answer is 0 or
    infinity.
    """
    last = (start, *probe(start))
    upwards = last[1] < number
    ratio = 1.25 if upwards else 0.8
    for _ in range(10):
        x = last[0] * ratio
        previous, last = last, (x, *probe(x))
        if (last[1] < number) != upwards:
            break
        ratio *= ratio
    else:
        return math.inf if upwards else 0.0

    low, high = (previous, last) if upwards else (last, previous)
    step = older_step = math.inf
    while high[0] - low[0] > (margin := _TOLERANCE * high[0]):
        x = math.sqrt(low[0]) * math.sqrt(high[0])
        if high[1] - low[1] == 1 and high[0] < 4.0 * low[0]:
            quotient = math.exp(min(previous[2] - last[2], 700.0))
            if (previous[1] < number) != (last[1] < number):
                quotient = -quotient
            if quotient != 1.0:
                secant = last[0] - (last[0] - previous[0]) / (1.0 - quotient)
                if low[0] <= secant <= high[0] and abs(secant - last[0]) < 0.5 * older_step:
                    x = min(max(secant, low[0] + 0.5 * margin), high[0] - 0.5 * margin)
        older_step, step = step, abs(x - last[0])
        previous, last = last, (x, *probe(x))
        if last[1] < number:
            low = last
        else:
            high = last
    return 0.5 * (low[0] + high[0])


def limit(holds: Callable[[float], bool], start: float) -> float:
    """Return the largest positive x for which `holds` is true; it must be true below that too."""
    return nth_root(lambda x: (0 if holds(x) else 1, math.nan), 1, start)
