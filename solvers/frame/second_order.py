"""Classical second-order theory: equilibrium of the deformed frame, with small rotations.

The axial forces are iterated until those in the equations are those of the result.
"""

import numpy as np

from solvers.arrays import Floats
from solvers.errors import NoSolution
from solvers.frame.axial import AxialForces
from solvers.frame.buckling import critical, exceeded
from solvers.frame.first_order import first_order
from solvers.frame.loading import Loading
from solvers.frame.loads import Loads
from solvers.frame.structure import State, Structure

_MOST_STEPS = 150


class Buckled(NoSolution):
    """The loads are beyond what the frame can carry, chiefly through the force in `member`.

    There is a `factor` if the first-order forces are already too large.
    """

    def __init__(self, member: int, factor: float | None = None) -> None:
        super().__init__("The loads are beyond buckling.")
        self.member, self.factor = member, factor


def second_order(loads: Loads) -> State:
    """Solve a single case."""
    forces = AxialForces.of(first_order(loads, fine=True))
    if mode := exceeded(forces):
        raise Buckled(mode.member, mode.factor)
    relaxation, last, last_size = 1.0, np.empty(0), np.inf
    nearest = np.inf, forces
    for _ in range(_MOST_STEPS):
        forces = forces.resolved(1.0, waves=2)
        mesh = forces.mesh
        state = Structure(mesh, forces.values).solve(Loading.of(mesh, loads))
        found = AxialForces.of(state).values
        change = found - forces.values
        size = float(np.abs(change).max() / (np.abs(found).max() or 1.0))
        if size < nearest[0]:
            nearest = size, forces
        if size <= 1e-12 or last_size <= size <= 1e-8:
            if exceeded(forces):
                break
            return state
        if change.shape == last.shape:
            relaxation = _aitken(relaxation, last, change)
        forces, last, last_size = (
            forces.with_values(forces.values + relaxation * change),
            change,
            size,
        )
    if (nearest[1].values < 0.0).any():
        raise Buckled(critical(nearest[1], 1).member)
    raise NoSolution("The axial forces of second order do not settle. Check the units of J and A.")


def _aitken(relaxation: float, last: Floats, change: Floats) -> float:
    """Return the next step's length. While it is positive, no unstable state can attract."""
    turn = change - last
    if not (square := float((turn * turn).sum())):
        return relaxation
    best = -relaxation * float((last * turn).sum()) / square
    return min(max(best, 0.02), 3.0) if best > 0.0 else 1.0
