"""First-order theory: equilibrium of the undeformed frame."""

from solvers.frame.kinks import check_axial_forces
from solvers.frame.loading import Loading
from solvers.frame.loads import Loads
from solvers.frame.mechanism import check_stable
from solvers.frame.mesh import Mesh
from solvers.frame.structure import State, Structure


def first_order(loads: Loads, fine: bool = False) -> State:
    """Solve every case with one factorisation."""
    check_stable(loads.frame)
    mesh = Mesh.of(loads, fine)
    state = Structure(mesh).solve(Loading.of(mesh, loads))
    check_axial_forces(state, loads)
    return state
