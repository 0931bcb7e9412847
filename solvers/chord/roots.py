"""Every flexibility at which a chord is in neutral equilibrium (Zimmermann, sections II and VI)."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from solvers.cache import shared
from solvers.chord.critical import holdable
from solvers.chord.model import Chord
from solvers.chord.sweep import Sweep
from solvers.limits import check_size
from solvers.search import nth_root


class Root(NamedTuple):
    delta: float
    symmetry: str


@shared(lambda chord, _: 600 * len(chord.lengths))
def all_roots(chord: Chord) -> list[Root]:
    """Return the finite roots δ, largest first, each with the symmetry of its buckled shape.

    A chord that no δ holds is refused, as its smallest positive root would look like an answer.
    """
    work = len(chord.lengths) * sum(map(bool, chord.unknown))
    check_size(
        work, 501 * 500, "bays × unknown supports", "lengths", "CHORD_DELTA has no such limit."
    )
    chord = holdable(chord)
    parts = _halves(chord) if chord.symmetric else {"none": chord}
    start = chord.unit_delta
    roots = (Root(delta, name) for name, part in parts.items() for delta in _roots(part, start))
    return sorted(roots, reverse=True)


def _roots(chord: Chord, start: float) -> Iterator[float]:
    """Follow the stiffness 1/δ down from rigid, through zero, into negative values."""
    sweep, negative = Sweep(chord), False
    for number in range(1, sum(map(bool, chord.unknown)) + 1):
        if not negative:
            delta = nth_root(lambda d: sweep.count(chord.stiffnesses(1.0 / d)), number, start)
            if negative := delta == math.inf:
                start = 1.0 / start
            else:
                start = delta
                yield delta
        if negative:
            push = nth_root(lambda k: sweep.count(chord.stiffnesses(-k)), number, start)
            if 0.0 < push < math.inf:  # 0 is the sideways shift of a chord without supports.
                start = push
                yield -1.0 / push


def _halves(chord: Chord) -> dict[str, Chord]:
    """Cut a symmetric chord in the middle, which splits the condition in two as (23) does."""
    whole, odd = divmod(len(chord.lengths), 2)
    count = whole + odd
    lengths = chord.lengths[:whole] + (0.5 * chord.lengths[whole],) * odd

    def half(spring: float, weight: float, clamped: bool) -> Chord:
        return Chord(
            lengths,
            chord.forces[:count],
            chord.rigidities[:count],
            (*chord.springs[:count], spring),
            (*chord.unknown[:count], weight),
            (chord.clamped[0], clamped),
        )

    spring, weight = (0.0, 0.0) if odd else (chord.springs[whole], chord.unknown[whole])
    return {
        "symmetric": half(0.5 * spring, 0.5 * weight, clamped=True),
        "antisymmetric": half(math.inf, 0.0, clamped=False),
    }
