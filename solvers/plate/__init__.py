"""Web plates with longitudinal stiffeners, under direct stress and shear (Hampl 1937)."""

from solvers.plate.critical import buckling, k_sigma, k_tau, limit_curve
from solvers.plate.flats import flat_bar
from solvers.plate.model import Plate, Stiffener, euler_stress, flexural_rigidity
from solvers.plate.rigidity import rigidity_curve
from solvers.plate.surface import surface

__all__ = [
    "Plate",
    "Stiffener",
    "buckling",
    "euler_stress",
    "flat_bar",
    "flexural_rigidity",
    "k_sigma",
    "k_tau",
    "limit_curve",
    "rigidity_curve",
    "surface",
]
