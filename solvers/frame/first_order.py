"""First-order theory: equilibrium of the undeformed frame."""

from collections.abc import Iterator

from solvers.frame.kinks import check_axial_forces
from solvers.frame.loading import Loading
from solvers.frame.loads import Loads
from solvers.frame.mechanism import check_stable
from solvers.frame.mesh import Mesh
from solvers.frame.structure import State, Structure

# Larger batches of cases only cost memory, and time to fetch it.
_PIECES_IN_A_BATCH = 32_000


def first_order(loads: Loads, fine: bool = False) -> State:
    """Solve every case at once."""
    return _solved(_structure(loads, fine), loads)


def in_batches(loads: Loads, fine: bool = False) -> Iterator[State]:
    """Solve many cases with one factorisation, and yield them in their order, some at a time."""
    structure = _structure(loads, fine)
    step = max(_PIECES_IN_A_BATCH // len(structure.mesh), 1)
    for first in range(0, loads.count, step):
        cases = range(first, min(first + step, loads.count))
        yield _solved(structure, loads.combined([{case: 1.0} for case in cases]))


def _structure(loads: Loads, fine: bool) -> Structure:
    check_stable(loads.frame)
    return Structure(Mesh.of(loads, fine))


def _solved(structure: Structure, loads: Loads) -> State:
    state = structure.solve(Loading.of(structure.mesh, loads))
    check_axial_forces(state, loads)
    return state
