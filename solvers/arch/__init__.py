"""Parabolic arches in their plane: buckling, vibration and second order (Stüssi 1935)."""

from solvers.arch import extremes
from solvers.arch.inelastic import inelastic_thrust
from solvers.arch.model import Arch, Course
from solvers.arch.modes import Vibration, coefficient, critical_thrust, mode_shape, spectrum
from solvers.arch.statics import Loads, State, Statics
from solvers.arch.strength import Stresses
from solvers.arch.stuessi import Iteration

__all__ = [
    "Arch",
    "Course",
    "Iteration",
    "Loads",
    "State",
    "Statics",
    "Stresses",
    "Vibration",
    "coefficient",
    "critical_thrust",
    "extremes",
    "inelastic_thrust",
    "mode_shape",
    "spectrum",
]
