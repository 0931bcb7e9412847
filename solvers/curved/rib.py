"""A curved bar between two fixed points, described by its strains at the Gauss points.

The unknowns z are the curvatures, and then the axial strains if there are any, each weighted so
that the strain energy is z·z/2. No stiffness is ever inverted, and an inextensible bar simply has
no axial unknowns. Three conditions close the bar at its far end. The hinges' kinks take up as many
of them as there are hinges, and the others are projected out of z. A pinned end is a hinge there.

x is to the right and y is up. Rotations are counter-clockwise, and M = EJ·dθ/ds.
"""

from functools import cached_property

import numpy as np

from solvers.arrays import Floats
from solvers.curved.panels import Panels
from solvers.errors import NoSolution

NEAR_MECHANISM = (
    "The structure is so nearly a mechanism that this result would be rounding error. "
    "Check the rise, the thrust and the places of the hinges, or ask for a lower mode."
)


class Rib:
    """`places` and `slopes` have the rows x, y and dx/dt, dy/dt; `hinges` has t, x and y.

    `bending` is (ds/dt)/EJ and `stretching` (ds/dt)/EA.
    """

    def __init__(
        self,
        panels: Panels,
        places: Floats,
        slopes: Floats,
        hinges: Floats,
        bending: Floats,
        stretching: Floats | None = None,
    ) -> None:
        self.panels, self.count = panels, len(panels.t)
        #: The length of axis that each point stands for, in x and y.
        self.steps: Floats = slopes * panels.weights
        closing = np.concatenate([np.ones((1, self.count)), places])
        flexibility = bending * panels.weights
        self._tangents = None
        if stretching is not None:
            self._tangents = cos, sin = slopes / np.hypot(*slopes)
            closing = np.concatenate([closing, [0.0 * cos, -sin, cos]], axis=1)
            flexibility = np.concatenate([flexibility, stretching * panels.weights])
        #: z is this times M or N, and z times this is the point's kink or elongation.
        self.root: Floats = np.sqrt(flexibility)
        closing *= self.root
        sizes = np.abs(closing).max(axis=1)[:, None]
        closing /= sizes

        turn = np.zeros((self.count, len(self.root)))
        turn[:, : self.count] = panels.step * self.root[: self.count]
        if number := hinges.shape[1]:
            left, values, right = np.linalg.svd(np.array([np.ones(number), *hinges[1:]]) / sizes)
            if values[-1] < 1e-10 * values[0]:
                raise NoSolution(NEAR_MECHANISM)
            closing = left.T @ closing
            turn -= (panels.t[:, None] > hinges[0]) @ (right.T / values) @ closing[:number]
        self._redundant = closing[number:]
        for row, condition in enumerate(self._redundant):
            for earlier in self._redundant[:row]:
                condition -= (condition @ earlier) * earlier
            condition /= np.sqrt(condition @ condition)
        #: From z to the rotations at the points.
        self.turn = self.compatible(turn)

    def compatible(self, rows: Floats) -> Floats:
        """Take from each row what would leave a gap at the far end."""
        return np.asarray(rows - (rows @ self._redundant.T) @ self._redundant)

    @cached_property
    def moves(self) -> Floats:
        """From z to the displacements at the points, in x and in y."""
        dx, dy = self.steps
        parts = np.array([-dy, dx])[:, :, None] * self.turn
        if self._tangents is not None:
            strains = np.eye(self.count, 2 * self.count, self.count) * self.root
            parts += self._tangents[:, :, None] * self.compatible(strains)
        return np.asarray(self.panels.step @ parts)

    def moments(self, z: Floats) -> Floats:
        """Return the bending moments at the points."""
        return z[: self.count] / self.root[: self.count]
