"""The historical methods for storey frames and Vierendeel girders. Members are inextensible."""

from solvers.storey.grid import Unsuited
from solvers.storey.harmonic import Harmonic
from solvers.storey.tridiagonal import Tridiagonal
from solvers.storey.two_post import TwoPost
from solvers.storey.unit_cases import unit_cases
from solvers.storey.wind import wind

__all__ = ["Harmonic", "Tridiagonal", "TwoPost", "Unsuited", "unit_cases", "wind"]
