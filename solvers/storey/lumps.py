"""A case's loads as forces and couples at points, in the axes of a grid."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.arrays import Floats, Indices
from solvers.frame.loading import Loading
from solvers.frame.loads import Loads
from solvers.frame.mesh import Mesh
from solvers.frame.model import turned
from solvers.storey.grid import Grid


@dataclass(frozen=True, eq=False)
class Lumps:
    """Triples of x, y and couple, for a frame without hinges."""

    grid: Grid
    mesh: Mesh
    loading: Loading

    @classmethod
    def of(cls, grid: Grid, loads: Loads) -> "Lumps":
        mesh = Mesh.of(loads)
        return cls(grid, mesh, Loading.of(mesh, loads))

    @cached_property
    def at_joints(self) -> Floats:
        """The loads on the mesh's joints, of which the frame's nodes come first."""
        x, y, couple = self.loading.joint[0].reshape(-1, 3).T
        return np.column_stack([*turned(*turned(x, y, self.mesh.axes), self.grid.turn), couple])

    @cached_property
    def density(self) -> Floats:
        """The loads per unit of chord at the points."""
        mesh, loading = self.mesh, self.loading
        chords = mesh.frame.direction[mesh.member, None]
        x, y = turned(*turned(loading.along[0], loading.across[0], chords), self.grid.turn)
        return np.stack(np.broadcast_arrays(x, y, loading.couple[0]), axis=-1)

    @cached_property
    def on_members(self) -> tuple[Indices, Floats, Floats]:
        """The member, the fraction of it, and the load, for everything between the nodes.

        A distributed load is there as forces at the Gauss points, which have its first moments.
        """
        mesh, cuts = self.mesh, self.mesh.start > 0.0
        spread = (self.density * mesh.weights[..., None]).reshape(-1, 3)
        return (
            np.append(np.repeat(mesh.member, mesh.rule.count), mesh.member[cuts]),
            np.append(mesh.fraction, mesh.start[cuts]),
            np.vstack([spread, self.at_joints[mesh.joints[cuts, 0]]]),
        )

    @cached_property
    def moment_scale(self) -> float:
        """A moment that no load exceeds, to judge by what is only rounding."""
        sizes = np.abs(np.vstack([self.on_members[2], self.at_joints])).max(axis=0)
        return float((sizes[0] + sizes[1]) * self.mesh.frame.size + sizes[2])

    def places(self, member: Indices, fraction: Floats) -> Floats:
        """Return points of members in the grid's axes."""
        frame = self.mesh.frame
        offset = frame.place(member, fraction) - frame.nodes.xy[0]
        x, y = turned(offset[..., 0], offset[..., 1], self.grid.turn)
        return np.asarray(np.stack([x, y], axis=-1) + self.grid.xy[0])


def about_origin(loads: Floats, places: Floats) -> Floats:
    """Return loads with their couples replaced by their moments about the origin."""
    x, y, couple = np.moveaxis(loads, -1, 0)
    return np.stack([x, y, couple + places[..., 0] * y - places[..., 1] * x], axis=-1)
