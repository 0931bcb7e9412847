"""The posts' moments under a unit load on each floor, by the general solver."""

import numpy as np

from solvers.arrays import Floats
from solvers.frame import Direction, Frame, Kind, Loads, end_forces, in_batches
from solvers.limits import check_size
from solvers.storey.grid import Grid


def unit_cases(frame: Frame) -> Floats:
    """Return the moments by loaded floor, by foot or head from the bottom, and by line of posts."""
    grid = Grid.of(frame)
    check_size(len(grid.heights) * len(frame.length), 5_000_000, "storeys × members", "members")
    is_there = grid.beams[1:] >= 0
    floor, beams = np.nonzero(is_there)[0], grid.beams[1:][is_there]
    down = Kind.distributed, Direction.y_projected, np.full(len(beams), -1.0)
    loads = Loads.of(frame, *down, case=floor, member=beams)
    forces = np.concatenate([end_forces(state) for state in in_batches(loads)])
    moments = grid.in_own_sense(forces[..., 2::3])[:, grid.posts]
    return moments.transpose(0, 1, 3, 2).reshape(len(moments), -1, grid.posts.shape[1])
