"""Lateral buckling of the compression chords of open bridges (Zimmermann 1910, Bleich 1937)."""

from solvers.chord import limits, tableau
from solvers.chord.critical import critical_factor, required_delta
from solvers.chord.model import Chord
from solvers.chord.ritz import bleich_series
from solvers.chord.roots import all_roots
from solvers.chord.shape import buckled_shape
from solvers.chord.strength import buckling_check, inelastic_factor
from solvers.chord.uframe import UFrame

__all__ = [
    "Chord",
    "UFrame",
    "all_roots",
    "bleich_series",
    "buckled_shape",
    "buckling_check",
    "critical_factor",
    "inelastic_factor",
    "limits",
    "required_delta",
    "tableau",
]
