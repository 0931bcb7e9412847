"""Beyer's primary system for the two-post frame, and the load terms that virtual work gives on it.

Each storey is a bent bar, from its left foot over the beam to its right foot, that stands on the
storey below. Its feet share the horizontal load equally. X, X′ and Y of (756) are the half sum of
its foot moments, its thrust times its height, and the half difference of its foot moments.
"""

from typing import NamedTuple

import numpy as np

from solvers.arrays import Floats, Indices
from solvers.frame.model import turned
from solvers.storey.lumps import Lumps, about_origin


class _Forces(NamedTuple):
    """M, with tension inside, and N at a bar's points, and the forces that act on its two feet."""

    moment: Floats
    axial: Floats
    feet: Floats


class _Bar:
    """Forces are triples of x, y and the moment about the origin."""

    def __init__(self, lumps: Lumps, level: int) -> None:
        grid, mesh = lumps.grid, lumps.mesh
        beam = [member for member in grid.beams[level, 0] if member >= 0]
        members = [grid.posts[level - 1, 0], *beam, grid.posts[level - 1, 1]] if level else beam
        senses = grid.senses[members]
        senses[-1] *= -1.0 if level else 1.0
        runs = [
            np.arange(mesh.first[m], mesh.last[m] + 1)[:: int(s)]
            for m, s in zip(members, senses, strict=True)
        ]
        pieces: Indices = np.concatenate(runs)
        sense = np.repeat(senses, list(map(len, runs)))[:, None]
        member = mesh.member[pieces]
        self._height = float(grid.heights[level - 1]) if level else 1.0
        self._feet = grid.xy[grid.nodes[max(level - 1, 0)]]
        self._places = lumps.places(member[:, None], mesh.fraction[pieces])
        #: The pieces that come after the left head, and after the right one.
        self._after = np.array([member != members[0], member == members[-1]]) if level else None

        slope = np.broadcast_to(mesh.slope[pieces], self._places.shape[:2])
        self._tangent = turned(
            sense + 0.0 * slope, sense * slope, mesh.frame.direction[member, None]
        )
        self._weights, self._bending = mesh.weights[pieces], mesh.bending[pieces]
        strain, curvature = (
            np.broadcast_to(values[0], mesh.fraction.shape)[pieces]
            for values in (lumps.loading.strain, lumps.loading.curvature)
        )
        self._strain, self._curvature = strain, sense * curvature * mesh.secant[pieces]

        density = about_origin(lumps.density[pieces], self._places)
        whole = (density * self._weights[..., None]).sum(axis=1)
        partial = (mesh.rule.centred_integral.T @ density) * (sense * mesh.length[pieces, None])[
            ..., None
        ]
        is_forward = sense[:, 0] > 0.0
        entry = np.where(is_forward, mesh.start[pieces], mesh.stop[pieces])
        joints = mesh.joints[pieces, np.where(is_forward, 0, 1)]
        on_joints = about_origin(lumps.at_joints[joints], lumps.places(member, entry))
        if level:  # What acts on a foot acts on the storey below.
            on_joints[0] = 0.0
        passed = np.cumsum(on_joints + whole, axis=0)
        self._before, self._total = (passed - 0.5 * whole)[:, None] + partial, passed[-1]
        if not level:
            self._total = self._total + about_origin(
                lumps.at_joints[grid.nodes[0, 1]], self._feet[1]
            )

    def forces(self, above: Floats, unknowns: Floats, loaded: bool) -> _Forces:
        """Return the statics under X, X′ and Y, the feet of the storey `above`, and the loads."""
        x, thrust, y = unknowns / [1.0, self._height, 1.0]
        total = loaded * self._total - above.sum(axis=0)
        feet = np.array([[thrust, -total[1], x + y], [-thrust, 0.0, y - x]])
        feet[:, 0] -= 0.5 * total[0]
        unbalanced = about_origin(feet, self._feet).sum(axis=0)[2] + total[2]
        feet[:, 1] += np.array([1.0, -1.0]) * unbalanced / (self._feet[1, 0] - self._feet[0, 0])
        feet = about_origin(feet, self._feet)
        handed_down = above[0] if self._after is None else (self._after.T @ above)[:, None]
        before = feet[0] + loaded * self._before - handed_down
        moment = -about_origin(before, -self._places)[..., 2]
        axial = -before[..., 0] * self._tangent[0] - before[..., 1] * self._tangent[1]
        return _Forces(moment, axial, feet)

    def work(self, unit: _Forces, loaded: _Forces) -> float:
        """Return the work of a unit state's forces on the deformations under the loads."""
        curvature = loaded.moment * self._bending + self._curvature
        return float(((unit.moment * curvature + unit.axial * self._strain) * self._weights).sum())


def load_terms(lumps: Lumps, is_on_base: bool) -> Floats:
    """Return τ(r, 0), τ(r′, 0) and δ(r, 0) of (757) and (759) for each storey, for EJc = 1."""
    grid, nothing = lumps.grid, np.zeros((2, 3))
    terms = np.zeros((len(grid.heights), 3))
    loaded, from_above = _Forces(nothing, nothing, nothing), list[_Forces]()
    for level in range(len(grid.heights), -1 if is_on_base else 0, -1):
        bar = _Bar(lumps, level)
        loaded = bar.forces(loaded.feet, np.zeros(3), True)
        for which, unit in enumerate(from_above):
            terms[level, which] -= bar.work(bar.forces(unit.feet, np.zeros(3), False), loaded)
        if level:
            from_above = [bar.forces(nothing, unknowns, False) for unknowns in np.eye(3)]
            terms[level - 1] -= [bar.work(unit, loaded) for unit in from_above]
    if not is_on_base:
        feet = grid.nodes[0]
        x, y, turn = lumps.loading.settlement[0].reshape(-1, 3)[feet].T
        moved = np.column_stack([*turned(x, y, grid.frame.nodes.axes[feet]), turn])
        terms[0] += [(about_origin(unit.feet, -grid.xy[feet]) * moved).sum() for unit in from_above]
    return terms
