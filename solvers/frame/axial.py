"""The axial forces of one case, and the mesh that follows the bending under them."""

import numpy as np

from solvers.arrays import Flags, Floats, cleaned
from solvers.errors import NoSolution
from solvers.frame.mesh import Mesh
from solvers.frame.structure import State

# The largest h·√(|N|/EJ) of a piece. Below π, no piece can buckle by itself.
_LONGEST = 2.4
_SHORTEST_PIECE = 1e-11
_MOST_NEW_PIECES = 100_000
# A force this small beside the frame's largest is rounding.
_NOISE = 1e-10


class AxialForces:
    """N as a polynomial on each piece of a mesh. `cuts` is the mesh before any halving."""

    def __init__(self, mesh: Mesh, values: Floats, noise: float, cuts: Mesh | None = None) -> None:
        self.mesh, self.values, self._noise = mesh, values, noise
        self._cuts = cuts or mesh

    @classmethod
    def of(cls, state: State) -> "AxialForces":
        """Take the forces of a state's first case."""
        sizes = np.abs(state.ends[0]) / [1.0, 1.0, state.mesh.frame.size]
        noise = _NOISE * max(float(sizes.max()), float(np.abs(state.axial[0]).max()))
        return cls(state.mesh, cleaned(state.axial[0], noise), noise)

    def with_values(self, values: Floats) -> "AxialForces":
        """Return other forces on the same mesh."""
        return AxialForces(self.mesh, values, self._noise, self._cuts)

    def at_ends(self) -> Floats:
        """Return the values at the points, followed by those at each piece's two ends."""
        ends = self.values @ self.mesh.rule.reading(np.array([0.0, 1.0])).T
        return np.hstack([self.values, cleaned(ends, 10.0 * self._noise)])

    def halved(self, chosen: Flags) -> "AxialForces":
        """Return the same forces on a mesh with some pieces cut in two."""
        mesh = self.mesh.halved(chosen)
        if len(mesh) > len(self._cuts) + _MOST_NEW_PIECES:
            raise NoSolution("The members are too slender for their forces. Check the units of J.")
        parent = self.mesh.locate(mesh.member, 0.5 * (mesh.start + mesh.stop))
        values, new = self.values[parent], np.flatnonzero(chosen[parent])
        weights = mesh.rule.reading(self.mesh.within(parent[new, None], mesh.fraction[new]))
        values[new] = cleaned((weights @ values[new, :, None])[..., 0], self._noise)
        return AxialForces(mesh, values, self._noise, self._cuts)

    def too_long(self, factor: float) -> Flags:
        """Return the pieces that a polynomial cannot follow under `factor` times the forces.

        In compression the axis waves all along. In tension it bends sharply only near the
        original cuts, so pieces may grow with their distance from those.
        """
        mesh, forces = self.mesh, factor * self.at_ends()
        softness = mesh.bending * mesh.secant
        fastest = np.sqrt(np.abs(forces).max(axis=1) * softness.max(axis=1))
        slowest = np.sqrt(np.maximum(forces.min(axis=1), 0.0) * softness.min(axis=1))
        original = self._cuts.locate(mesh.member, 0.5 * (mesh.start + mesh.stop))
        before = mesh.start - self._cuts.start[original]
        distance = np.minimum(before, self._cuts.stop[original] - mesh.stop)
        allowed = _LONGEST + slowest * distance * mesh.frame.length[mesh.member]
        can_be_cut = mesh.stop - mesh.start > _SHORTEST_PIECE
        return np.asarray((fastest * mesh.length > allowed) & can_be_cut)

    def resolved(self, factor: float, waves: int = 40) -> "AxialForces":
        """Halve pieces until none is too long, but those in compression at most `waves` times."""
        forces, rounds = self, 0
        while True:
            chosen = forces.too_long(factor)
            if rounds >= waves:
                chosen &= forces.at_ends().max(axis=1) > 0.0
            if not chosen.any():
                return forces
            forces, rounds = forces.halved(chosen), rounds + 1
