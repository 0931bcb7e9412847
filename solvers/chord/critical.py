"""The two main questions: how soft the supports may be, and what load given supports allow."""

import math

from solvers.cache import shared
from solvers.chord.model import Chord
from solvers.chord.sweep import Sweep
from solvers.errors import InputError, NoSolution
from solvers.search import nth_root

# Forces this close to the buckling load on rigid supports count as carried. Zimmermann's limiting
# case, every bay at its Euler load, lies exactly there, and rounding must not decide it.
_MARGIN = 1e-13
# They are then taken this far below that load, just beyond the uncertainty of finding it.
_RELIEF = 8e-15

_UNHOLDABLE = (
    "No δ suffices: the chord buckles even if the unknown supports are rigid. "
    "Stiffen the chord or the given supports, shorten the bays or lower the forces."
)


def _size(chord: Chord, _: float) -> int:
    return 400 * len(chord.lengths)


@shared(_size)
def required_delta(chord: Chord) -> float:
    """Return the largest flexibility of the unknown supports at which the chord is stable."""
    held = holdable(chord)
    sweep = Sweep(held)
    length, force, rigidity = held.reference_bay
    engesser = 4.0 * rigidity / (length * force) / force
    start = min(engesser, len(held.springs) ** 2 * length / force)
    delta = nth_root(lambda trial: sweep.count(held.stiffnesses(1.0 / trial)), 1, start)
    if delta == math.inf:
        raise NoSolution(
            "Any δ suffices: the chord carries its forces without the unknown supports, "
            "so they need no stiffness."
        )
    if delta == 0.0 or (held is not chord and delta < 1e4 * _MARGIN * start):
        raise NoSolution(_UNHOLDABLE)
    return delta


def holdable(chord: Chord) -> Chord:
    """Return the chord if some δ holds it, very slightly relieved if that is in doubt."""
    if not any(chord.unknown):
        raise InputError('none is unknown; mark those to be sized with "?".', "supports")
    require_compression(chord, "any δ suffices")
    rigid = chord.stiffnesses(math.inf)
    if Sweep(chord, 1.0 + _MARGIN).count(rigid)[0] == 0:
        return chord
    if Sweep(chord, 1.0 - _MARGIN).count(rigid)[0] == 0:
        buckling = nth_root(lambda trial: Sweep(chord, trial).count(rigid), 1, 1.0)
        return chord.scaled(min(buckling * (1.0 - _RELIEF), 1.0))
    _require_supports(chord, "no δ suffices")
    raise NoSolution(_UNHOLDABLE)


@shared(_size)
def critical_factor(chord: Chord, mode: int = 1) -> float:
    """Return the factor on the forces at which the chord buckles. A double root counts twice."""
    if any(chord.unknown):
        raise InputError("one is unknown; give every support's δ.", "deltas")
    require_compression(chord, "there is no critical factor")
    _require_supports(chord, "there is no critical factor")
    length, force, rigidity = chord.reference_bay
    engesser = 2.0 * math.sqrt(min(filter(None, chord.springs)) * rigidity / length)
    start = min(engesser, math.pi**2 * rigidity / length**2) / force
    factor = nth_root(lambda trial: Sweep(chord, trial).count(chord.springs), mode, start)
    if not 0.0 < factor < math.inf:
        raise OverflowError("the critical factor is out of range")
    return factor


def require_compression(chord: Chord, consequence: str) -> None:
    """Refuse a chord that cannot buckle."""
    if max(chord.forces) <= 0.0:
        state = "wholly in tension or without force" if any(chord.forces) else "without force"
        raise NoSolution(
            f"The chord is {state} (compression is positive) and cannot buckle, so {consequence}."
        )


def _require_supports(chord: Chord, consequence: str) -> None:
    if sum(map(bool, chord.stiffnesses(1.0))) < (1 if any(chord.clamped) else 2):
        raise NoSolution(
            f"The chord is a mechanism that moves sideways without bending, so {consequence}. "
            "It needs two supports, or one if its ends are clamped."
        )
