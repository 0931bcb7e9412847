"""Thoms's harmonic frames and Vierendeel girders.

With n bays, the foot moments of a storey's posts t = 0 … n are a sum of groups m = 0 … n:
M·(J/Ja)·cos(m·t·π/n). Each group has three-term equations of its own, (27) and (42). A post's
moment is positive with tension on its right, and a beam's with tension below.

Arrays have a row for each storey from the bottom, where Thoms counts from the top, and a column
for each group. Flexibilities are times the reference rigidity EJc.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.arrays import Floats, cleaned
from solvers.frame import Frame, Loads
from solvers.storey.grid import differs, require
from solvers.storey.harmonic_loads import LoadConstants
from solvers.storey.harmony import harmonic_grid
from solvers.storey.tridiagonal import Tridiagonal


@dataclass(frozen=True, eq=False)
class Groups:
    """The load terms, and the groups' moments at the feet and heads of the posts.

    `member_moments` are the sums of all groups at each member's start and end, with its own signs.
    `scale` is the size of moment beside which they have their rounding errors.
    """

    load: Floats
    foot: Floats
    head: Floats
    member_moments: Floats
    scale: float


class Harmonic:
    """A harmonic frame's coefficients."""

    def __init__(self, frame: Frame, rigidity: float) -> None:
        self.grid, self._is_clamped, self._is_girder = harmonic_grid(frame)
        grid, n = self.grid, self.grid.nodes.shape[1] - 1
        self.is_pinned = not grid.has_base and not self._is_clamped
        #: L of each level's beams, H of each storey's outer posts, and their ratio k.
        self.beam = rigidity * grid.reduced(grid.beams[:, 0, 0])[:, None]
        self.post = rigidity * grid.reduced(grid.posts[:, :1])
        self.k = self.post / self.beam[1:]
        angles = np.arange(n + 1) * np.pi / n
        self._cosines = np.cos(np.outer(np.arange(n + 1), angles))
        self._shares = np.array([1.0, *[2.0] * (n - 1), 1.0])
        self._norms = 2.0 * n / self._shares
        #: N of (21).
        self.n = 3.0 + 2.0 * self.k * (2.0 + np.cos(angles))
        #: The rotation of a level's joints under a group's unit moment on its beams.
        self._turn = self.beam / (2.0 * (2.0 + np.cos(angles)))
        self._turn[0] *= not self._is_clamped

        #: The coefficient between a storey and the one above, (45) and (49); in group 0, −ε (28).
        self.beside = self._norms * self.post / (2.0 * self.n)
        own, handed_up = self.beside * (2.0 + 0.5 * (self.n - 3.0)), 2.0 * self.beside
        handed_up[:, 0] = n / 3.0 * self.beam[1:, 0]
        own[:, 0] = handed_up[:, 0] * (1.0 + 6.0 * self.k[:, 0])
        self.beside[:, 0] = -handed_up[:, 0]
        self.diagonal = own + np.vstack([self._norms * self._turn[0], handed_up[:-1]])

    def equations(self, group: int) -> Tridiagonal:
        """Return a group's matrix."""
        beside = self.beside[:-1, group]
        return Tridiagonal(beside, self.diagonal[:, group], beside)

    @cached_property
    def a(self) -> Floats:
        """Each group's a of (7), by (28a) and (44), if all storeys are alike."""
        for values, members in (
            (self.post, self.grid.posts),
            (self.beam[1:], self.grid.beams[1:, :, 0]),
        ):
            problem = "differs in l/EJ from the first storey; the numbers Z are for equal storeys."
            require(differs(values[:, 0], values[0, 0]), self.grid.frame, problem, members[:, 0])
        a = 4.0 + 0.5 * (self.n[0] - 3.0)
        a[0] = 2.0 * (1.0 + 3.0 * self.k[0, 0])
        return np.asarray(a)

    def constants(self, loads: Loads) -> LoadConstants:
        """Return the constants of Tafel 2 and 3 for a single case."""
        return LoadConstants.of(self.grid, loads, self._is_girder)

    def solve(self, loads: Loads) -> Groups:
        """Solve a single case, group by group."""
        c, post, turn = self.constants(loads), self.post, self._turn
        bays = len(self._shares) - 1

        def grouped(per_post: Floats) -> Floats:
            return np.asarray(per_post @ self._cosines / self._norms)

        # The bracket of (56) to (59), and the end rotations of the posts as simple beams.
        on_joints = c.joint_moments.copy()
        on_joints[:, :-1] -= c.c1 - c.c1c2
        on_joints[:, 1:] += c.c1c2
        applied = grouped(on_joints)
        at_head = post * bays / 3.0 * grouped(c.c3c4c5)
        at_foot = post * bays * grouped(c.c3c4) - at_head

        # The head moments of the primary system: (60), (61), (75), (76); (67), (74) in group 0.
        primary = (turn[1:] * applied[1:] - at_head) / (turn[1:] + post / 3.0)
        primary[:, 0] = c.shear * self.grid.heights / (2.0 * bays) + c.c3.sum(axis=1)
        joint = turn * (applied - np.vstack([np.zeros(bays + 1), primary]))
        gap = joint[:-1] + post * primary / 6.0 + at_foot
        gap[:, 0] += (post * primary / 3.0 + at_head - joint[1:])[:, 0]
        load = self._norms * gap

        foot = np.column_stack(
            [
                self.equations(m).solve(-load[:, m], -applied[0, m] if self.is_pinned else None)
                for m in range(bays + 1)
            ]
        )
        above = np.vstack([foot, np.zeros(bays + 1)])
        head = primary + (3.0 * above[1:] - 0.5 * (self.n - 3.0) * foot) / self.n  # (31), (36)
        head[:, 0] = primary[:, 0] + foot[:, 0]
        rotation = joint + turn * (above - np.vstack([np.zeros(bays + 1), head - primary]))
        sums, noise = self._sums(c, foot, head, rotation @ self._cosines), 1e-13 * c.moment_scale
        foot, head, sums = (cleaned(moments, noise) for moments in (foot, head, sums))
        return Groups(cleaned(load, noise * post.min()), foot, head, sums, c.moment_scale)

    def _sums(self, c: LoadConstants, foot: Floats, head: Floats, rotation: Floats) -> Floats:
        grid = self.grid
        moments = np.zeros((len(grid.senses), 2))
        moments[grid.posts] = np.stack([foot @ self._cosines, head @ self._cosines], axis=2)
        moments[grid.posts] *= self._shares[:, None]
        # (32), (33), (37), (38) and (62) to (65), added up.
        levels = slice(0 if grid.has_base else 1, None)
        left, right, stiffness = (
            rotation[levels, :-1],
            rotation[levels, 1:],
            2.0 / self.beam[levels],
        )
        beams = grid.beams[levels, :, 0]
        moments[beams, 0] = (c.c1c2 - c.c1)[levels] - stiffness * (2.0 * left + right)
        moments[beams, 1] = stiffness * (left + 2.0 * right) - c.c1c2[levels]
        return grid.in_own_sense(moments)
