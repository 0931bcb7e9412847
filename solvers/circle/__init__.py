"""Circular arches and rings with hinges, under pressure (Woinowsky-Krieger 1937)."""

from solvers.circle.conditions import ring_cases
from solvers.circle.model import Circle
from solvers.circle.modes import coefficient, mode_shape, spectrum

__all__ = ["Circle", "coefficient", "mode_shape", "ring_cases", "spectrum"]
