"""Any plane frame, by first-order and by classical second-order theory.

Members bend without shear deformation, and loads keep their direction. Units and signs are in
`model`, `loads` and `results`.
"""

from solvers.frame.buckling import Mode, buckling
from solvers.frame.envelope import Action, Limits, envelope, limit_factor
from solvers.frame.first_order import first_order, in_batches
from solvers.frame.loads import Direction, Kind, Loads
from solvers.frame.model import Frame, Members, Nodes, side_by_side
from solvers.frame.results import diagram, displacements, end_forces, extreme_moments, reactions
from solvers.frame.second_order import Buckled, second_order
from solvers.frame.structure import State

__all__ = [
    "Action",
    "Buckled",
    "Direction",
    "Frame",
    "Kind",
    "Limits",
    "Loads",
    "Members",
    "Mode",
    "Nodes",
    "State",
    "buckling",
    "diagram",
    "displacements",
    "end_forces",
    "envelope",
    "extreme_moments",
    "first_order",
    "in_batches",
    "limit_factor",
    "reactions",
    "second_order",
    "side_by_side",
]
