"""Thoms's load constants for any loads, by the integrals that define them.

On a beam, with p downwards: c1 = ∫ p·x(l − x)/l and c1·c2 = ∫ p·x²(l − x)/l².
On a post, with p to the right and y from the foot: 2n·c3 = ∫ p·y, 2n·c3·c4 = ∫ p·y(h − y)/h and
2n·c3·c4·c5 = ∫ p·y(h² − y²)/h². The products are kept, as a factor may be infinite.
"""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Polynomial

from solvers.arrays import Floats
from solvers.frame import Loads
from solvers.frame.model import turned
from solvers.storey.grid import Grid, Unsuited
from solvers.storey.lumps import Lumps, about_origin

_T = Polynomial([0.0, 1.0])


@dataclass(frozen=True, eq=False)
class LoadConstants:
    """Beams by level and bay, and posts by storey. `shear` is what acts above a storey's posts."""

    c1: Floats
    c1c2: Floats
    c3: Floats
    c3c4: Floats
    c3c4c5: Floats
    shear: Floats
    joint_moments: Floats
    moment_scale: float

    @classmethod
    def of(cls, grid: Grid, loads: Loads, is_girder: bool) -> "LoadConstants":
        """A girder's reactions count among its loads."""
        if loads.is_imposed.any():
            raise Unsuited("the loads must be forces and moments, not temperatures or settlements.")
        lumps, count = Lumps.of(grid, loads), len(grid.senses)
        member, fraction, (x, y, couple) = *lumps.on_members[:2], lumps.on_members[2].T
        t = np.where(grid.senses[member] > 0.0, fraction, 1.0 - fraction)
        across = np.where(np.isin(member, grid.posts), x, -y)

        def summed(values: Floats) -> Floats:
            """By member, with a last 0 for the beams that are not there."""
            return np.asarray(np.bincount(member, values, count + 1), dtype=float)

        def integral(shape: Polynomial) -> Floats:
            """A clockwise couple is the derivative of a force."""
            length = grid.frame.length[member]
            return summed(across * length * shape(t) - couple * shape.deriv()(t))

        at_nodes = lumps.at_joints[: len(grid.xy)]
        if is_girder:
            at_nodes = at_nodes + _reactions(lumps)
        beams, posts, sideways = grid.beams[:, :, 0], grid.posts, summed(x)
        per_level = at_nodes[grid.nodes, 0].sum(axis=1) + sideways[beams].sum(axis=1)
        per_level[:-1] += sideways[posts].sum(axis=1)
        bow, two_n = _T * (1.0 - _T), 2.0 * beams.shape[1]
        return cls(
            integral(bow)[beams],
            integral(bow * _T)[beams],
            integral(_T)[posts] / two_n,
            integral(bow)[posts] / two_n,
            integral(bow * (1.0 + _T))[posts] / two_n,
            np.cumsum(per_level[::-1])[::-1][1:],
            at_nodes[grid.nodes, 2],
            lumps.moment_scale,
        )


def _reactions(lumps: Lumps) -> Floats:
    """Return the forces of three restraints on their nodes, from equilibrium alone."""
    grid, nodes, (member, fraction, on_members) = (
        lumps.grid,
        lumps.grid.frame.nodes,
        lumps.on_members,
    )
    total = about_origin(on_members, lumps.places(member, fraction)).sum(axis=0)
    total += about_origin(lumps.at_joints[: len(grid.xy)], grid.xy).sum(axis=0)
    node, way = np.nonzero(nodes.restrained)
    units = np.eye(3)[way]
    units[:, 0], units[:, 1] = turned(
        *turned(units[:, 0], units[:, 1], nodes.axes[node]), grid.turn
    )
    sizes = np.linalg.solve(about_origin(units, grid.xy[node]).T, -total)
    forces = np.zeros((len(grid.xy), 3))
    np.add.at(forces, node, units * sizes[:, None])
    return forces
