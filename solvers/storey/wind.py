"""Beyer's approximation for horizontal loads, (765) and (766): all joints of a floor turn alike.

Angles are clockwise, and times the reference rigidity EJc. Arrays have an entry for each storey
from the bottom, and for the floor above it. Loads between the floors go to them by the lever rule.
"""

from dataclasses import dataclass

import numpy as np

from solvers.arrays import Floats
from solvers.frame import Loads, displacements, first_order
from solvers.storey.grid import Grid, Unsuited
from solvers.storey.lumps import Lumps
from solvers.storey.tridiagonal import Tridiagonal


@dataclass(frozen=True, eq=False)
class Wind:
    """The coefficients are divided by C, the first storey's posts in units of its left one.

    `exact_joints` has a column for each post.
    """

    heights: Floats
    shear: Floats
    below: Floats
    diagonal: Floats
    load: Floats
    joints: Floats
    posts: Floats
    exact_joints: Floats
    exact_posts: Floats


def wind(loads: Loads, rigidity: float) -> Wind:
    """Solve a single case, by the approximation and by the general solver."""
    grid = Grid.of(loads.frame)
    grid.require_upright_posts("leans; the posts must be upright.")
    is_clamped, heights = grid.is_clamped(), grid.heights
    shear = np.cumsum(_floor_forces(grid, loads)[::-1])[::-1][1:]

    each_post = 1.0 / (rigidity * grid.reduced(grid.posts))
    posts, c = each_post.sum(axis=1), each_post[0].sum() / each_post[0, 0]
    reduced = rigidity * grid.reduced(grid.beams).sum(axis=2)
    beams = (1.0 / np.where(reduced > 0.0, reduced, np.inf)).sum(axis=1)
    # The feet are level 0 of the equations. Pinned ones are a floor without beams.
    diagonal = (np.append(0.0, posts) + 12.0 * beams + np.append(posts, 0.0)) / c
    load = (np.append(0.0, shear * heights) + np.append(shear * heights, 0.0)) / (2.0 * c)
    joints = Tridiagonal(-posts / c, diagonal, -posts / c).solve(load, 0.0 if is_clamped else None)
    leaning = shear * heights / (12.0 * posts) + 0.5 * (joints[:-1] + joints[1:])

    moved = rigidity * displacements(first_order(loads))[0, grid.nodes]
    exact = -moved[1:, :, 2], np.diff(moved[:, :, 0].mean(axis=1)) / heights
    return Wind(heights, shear, -posts / c, diagonal[1:], load[1:], joints[1:], leaning, *exact)


def _floor_forces(grid: Grid, loads: Loads) -> Floats:
    lumps, ends = Lumps.of(grid, loads), loads.frame.members.ends
    member, fraction, on_members = lumps.on_members
    at_nodes = lumps.at_joints[: len(grid.xy)]
    sizes = np.abs(np.vstack([on_members, at_nodes])).max(axis=0)
    if loads.is_imposed.any() or sizes[1] > 1e-12 * sizes[0] or sizes[2] or not sizes[0]:
        raise Unsuited("the loads must be horizontal forces alone. Choose the case of the wind.")
    top = len(grid.heights)
    level = np.full(len(grid.xy), top)
    level[grid.nodes] = np.arange(top + 1)[:, None]
    forces = np.bincount(level, at_nodes[:, 0])
    for end, share in enumerate((1.0 - fraction, fraction)):
        forces += np.bincount(level[ends[member, end]], share * on_members[:, 0], top + 1)
    return np.asarray(forces, dtype=float)
