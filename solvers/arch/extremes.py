"""Results of first and of second order side by side, with Stüssi's amplification (24)."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from solvers.arch.statics import State, Statics
from solvers.arch.strength import Stresses
from solvers.arrays import Floats

#: A quantity along the axis, of a state whose moments are multiplied by a factor.
_Quantity = Callable[[State, float, Floats], Floats]

#: The span of an arch with fixed ends reaches this far from the crown. Under load on one half the
#: moment changes its sign there.
_SPAN = 0.375


class Extreme(NamedTuple):
    """Each theory's own extreme. The places are parts of the span."""

    name: str
    first_place: float | None
    first: float
    second_place: float | None
    second: float
    stuessi: float | None


def thrust(statics: Statics) -> list[Extreme]:
    """Return the horizontal thrust."""
    first, second = statics.first_order.thrust, statics.second_order.thrust
    return [Extreme("thrust", None, first, None, second, None)]


def moments(statics: Statics) -> list[Extreme]:
    """Return the largest and the smallest moment; with fixed ends, of the span and the ends too."""

    def moment(state: State, amplification: float, t: Floats) -> Floats:
        return np.asarray(amplification * state.at(t)[0])

    senses = ("largest", 1.0), ("smallest", -1.0)
    found = [_extreme(statics, name, moment, sign) for name, sign in senses]
    if 0.5 not in statics.arch.hinge_places:
        found += [_extreme(statics, f"span, {name}", moment, sign, _SPAN) for name, sign in senses]
        for name, place in (("left springing", 0.0), ("right springing", 1.0)):
            t = np.array([place - 0.5])
            first, second, stuessi = (moment(*theory, t)[0] for theory in _theories(statics))
            found.append(Extreme(name, place, first, place, second, stuessi))
    return found


def deflections(statics: Statics) -> list[Extreme]:
    """Return the largest displacements downwards and upwards."""

    def lift(state: State, amplification: float, t: Floats) -> Floats:
        return np.asarray(amplification * state.at(t)[3])

    return [_extreme(statics, "down", lift, -1.0), _extreme(statics, "up", lift)]


def stresses(loaded: Stresses) -> list[Extreme]:
    """Return the size of the largest stress in each edge."""

    def stress(edge: int, state: State, amplification: float, t: Floats) -> Floats:
        return np.asarray(np.abs(loaded.edges(state, t, amplification)[edge]))

    edges = enumerate(("top edge", "bottom edge"))
    return [_extreme(loaded.statics, name, partial(stress, edge)) for edge, name in edges]


def _theories(statics: Statics) -> list[tuple[State, float]]:
    first, second = statics.first_order, statics.second_order
    return [(first, 1.0), (second, 1.0), (first, statics.amplification)]


def _extreme(
    statics: Statics, name: str, quantity: _Quantity, sign: float = 1.0, reach: float = 0.5
) -> Extreme:
    def signed(state: State, amplification: float, t: Floats) -> Floats:
        return sign * quantity(state, amplification, t)

    peaks = (statics.rib.panels.peak(partial(signed, *one), reach) for one in _theories(statics))
    # A flat maximum has its place to fewer digits than its size.
    first, second, stuessi = ((round(t + 0.5, 6), sign * size) for t, size in peaks)
    return Extreme(name, *first, *second, stuessi[1])
