"""The symmetric frame with two posts, upright or inclined, by Beyer's equations (756) to (760).

X and Y are the half sum and the half difference, left less right, of the moments at the feet of a
storey's posts, with tension outside positive. Arrays have an entry for each storey from the bottom.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.arrays import Floats, cleaned
from solvers.frame import Frame, Loads, end_forces, first_order
from solvers.frame.model import SAME_PLACE
from solvers.storey.grid import Grid, Unsuited, differs, require
from solvers.storey.lumps import Lumps
from solvers.storey.primary import load_terms
from solvers.storey.tridiagonal import Tridiagonal


@dataclass(frozen=True, eq=False)
class Solution:
    """The load terms of (757), (758b) and 3 × (759), and the unknowns. `thrust` is X′/h.

    `scale` is the size of moment beside which the unknowns have their rounding errors.
    """

    tau: Floats
    tau_prime: Floats
    tau_reduced: Floats
    delta: Floats
    x: Floats
    y: Floats
    thrust: Floats
    scale: float


class TwoPost:
    """The coefficients, all times the reference rigidity EJc."""

    def __init__(self, frame: Frame, rigidity: float) -> None:
        grid = self.grid = Grid.of(frame)
        _require_symmetry(grid)
        is_clamped = grid.is_clamped()
        self._is_on_base = grid.has_base and not is_clamped
        self.is_pinned = not grid.has_base and not is_clamped
        self._rigidity = rigidity

        widths = np.diff(grid.xy[grid.nodes, 0], axis=1)[:, 0]
        beams = rigidity * grid.reduced(grid.beams[:, 0]).sum(axis=1)
        beams[0] *= self._is_on_base
        self.width, self.taper = widths[1:], widths[1:] / widths[:-1]
        #: l′ of the beam above and of the beam below, and h′·sec α.
        self.beam, below = beams[1:], beams[:-1]
        self.post = rigidity * grid.reduced(grid.posts[:, 0])
        self.a, self.b = self.beam + self.post, self.beam + self.post * 2.0 / 3.0
        self.tau = self.a + self.post + below
        mean, square = self._roof()
        self.tau_mixed, self.tau_prime = self.a + mean * self.beam, self.b.copy()
        self.tau_prime += (2.0 * mean + square) * self.beam
        spread = 1.0 + self.taper + self.taper**2
        self._delta = self.taper**2 * self.beam + below + 2.0 * self.post * spread

    @cached_property
    def symmetric(self) -> Tridiagonal:
        """The matrix of (758b), from which the thrusts are eliminated."""
        diagonal = self.tau - self.tau_mixed**2 / self.tau_prime
        diagonal[1:] -= (self.beam**2 / self.tau_prime)[:-1]
        beside = (self.beam * (self.tau_mixed / self.tau_prime - 1.0))[:-1]
        return Tridiagonal(beside, diagonal, beside)

    @cached_property
    def antisymmetric(self) -> Tridiagonal:
        """Three times the matrix of (759)."""
        beside = -(self.taper * self.beam)[:-1]
        return Tridiagonal(beside, self._delta, beside)

    def solve(self, loads: Loads) -> Solution:
        """Solve a single case."""
        lumps = Lumps.of(self.grid, loads)
        tau, tau_prime, delta = self._rigidity * load_terms(lumps, self._is_on_base).T
        reduced = tau - tau_prime * self.tau_mixed / self.tau_prime
        reduced[1:] += (tau_prime * self.beam / self.tau_prime)[:-1]
        left, right = lumps.at_joints[self.grid.nodes[0], 2].tolist()
        x = self.symmetric.solve(reduced, 0.5 * (left - right) if self.is_pinned else None)
        y = self.antisymmetric.solve(3.0 * delta, 0.5 * (left + right) if self.is_pinned else None)
        couple = (
            tau_prime - x * self.tau_mixed + np.append(x[1:], 0.0) * self.beam
        ) / self.tau_prime
        scale = lumps.moment_scale + self._restraint(lumps)
        x, y, couple = (cleaned(values, 1e-13 * scale) for values in (x, y, couple))
        thrust = couple / self.grid.heights
        return Solution(tau, tau_prime, reduced, 3.0 * delta, x, y, thrust, scale)

    def _restraint(self, lumps: Lumps) -> float:
        """Return the size of the moments that would hold back the imposed deformations."""
        loading, size = lumps.loading, self.grid.frame.size
        turns = loading.strain, loading.curvature * size, loading.settlement / size
        return (
            sum(float(np.abs(turn).max()) for turn in turns)
            * self._rigidity
            / float(self.tau.max())
        )

    def exact(self, loads: Loads) -> tuple[Floats, Floats]:
        """Return X and Y of every case by the general solver."""
        moments = self.grid.in_own_sense(end_forces(first_order(loads))[..., 2::3])
        at_foot = moments[:, self.grid.posts, 0]
        left, right = -at_foot[..., 0], at_foot[..., 1]
        return 0.5 * (left + right), 0.5 * (left - right)

    def _roof(self) -> tuple[Floats, Floats]:
        """Return the means of y/h and of its square over each beam, y being its rise."""
        grid, (first, second) = self.grid, self.grid.beams[-1, 0]
        if second < 0:
            rise, shape = grid.frame.members.rise[first] * grid.senses[first], (2 / 3, 8 / 15)
        else:
            rise, shape = grid.frame.chord[first, 1] * grid.senses[first], (1 / 2, 1 / 3)
        ratio = np.zeros(len(grid.heights))
        ratio[-1] = rise / grid.heights[-1]
        return shape[0] * ratio, shape[1] * ratio**2


def _require_symmetry(grid: Grid) -> None:
    frame = grid.frame
    if grid.nodes.shape[1] != 2:
        raise Unsuited(f"it has {grid.nodes.shape[1]} posts side by side, and must have two.")
    off_centre = np.abs(grid.xy[grid.nodes[1:], 0].sum(axis=1)) > SAME_PLACE * frame.size
    require(off_centre, frame, "does not mirror the post opposite.", grid.posts[:, 1])
    pairs = np.vstack([grid.posts, grid.beams[grid.beams[:, :, 1] >= 0]])
    for values, what in ((frame.length, "length"), (frame.members.rigidity, "EJ")):
        problem = f"must have the same {what} as the member opposite."
        require(differs(values[pairs[:, 1]], values[pairs[:, 0]]), frame, problem, pairs[:, 1])
