"""Find out whether a frame can move without straining a member.

Members that are joined rigidly form one rigid body, however many there are and however stiff.
So the test concerns only the geometry of hinges and supports, and neither units nor a fine
division can affect it.
"""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from solvers.arrays import Floats, Indices
from solvers.errors import NoSolution
from solvers.frame.model import Frame

# The largest gap at the hinges and supports, in a unit movement that counts as free.
_FREE = 1e-8
_SHIFT = 1e-11
_MOST_DENSE = 60


def check_stable(frame: Frame) -> None:
    """Raise an error that names a moving node, if the frame is a mechanism."""
    count, labels = _joined(frame)
    if count == 1 and (frame.nodes.restrained.all(axis=1) & ~frame.is_pin).any():
        return  # One body, and clamped.
    bodies = _Bodies(frame, labels)
    gaps = bodies.gaps()
    movement = _softest(gaps)
    if np.linalg.norm(gaps @ movement) > _FREE:
        return
    nodes = np.arange(len(frame.nodes.xy))
    x, y = (
        bodies.moving(nodes, bodies.at_node, np.tile(axis, (len(nodes), 1))) @ movement
        for axis in np.eye(2)
    )
    distance = np.hypot(x, y)
    node = int((distance > 0.99 * distance.max()).argmax())
    raise NoSolution(
        f"The frame is a mechanism: node {frame.node(node)} can move in "
        f"{'x' if abs(x[node]) >= abs(y[node]) else 'y'} without straining any member. "
        "Add a support or a member, or remove a hinge."
    )


def _rotations(frame: Frame) -> Indices:
    """Number the rotations of the members' ends: as their nodes, or after those if hinged."""
    rotations, hinges = frame.members.ends.copy(), frame.members.hinges
    rotations[hinges] = len(frame.nodes.xy) + np.arange(hinges.sum())
    return rotations


def _joined(frame: Frame) -> tuple[int, Indices]:
    """Return the number of groups of rotations that members link, and each rotation's group."""
    rotations = _rotations(frame)
    size = len(frame.nodes.xy) + int(frame.members.hinges.sum())
    links = sparse.coo_array((np.ones(len(rotations)), tuple(rotations.T)), shape=(size, size))
    count, labels = connected_components(links, directed=False)
    return count, labels.astype(np.intp)


class _Bodies:
    """Each body moves by x and y at its centre, and by its rotation times its radius."""

    def __init__(self, frame: Frame, labels: Indices) -> None:
        self._nodes, ends, hinges = frame.nodes, frame.members.ends, frame.members.hinges
        self._is_pin, count = frame.is_pin, len(frame.nodes.xy)
        rotations = _rotations(frame)
        # A pin has no member of its own, and moves with any of those that meet there.
        at_node = labels[:count].copy()
        pinned = self._is_pin[ends]
        at_node[ends[pinned]] = labels[rotations[pinned]]
        used = np.bincount(labels[rotations[:, 0]]) > 0
        self._count, number = int(used.sum()), np.cumsum(used) - 1
        self.at_node: Indices = number[at_node]
        self._hinged_nodes, self._hinged_bodies = ends[hinges], number[labels[rotations[hinges]]]

        body = np.append(self.at_node, self._hinged_bodies)
        places = frame.nodes.xy[np.append(np.arange(count), self._hinged_nodes)]
        points = np.bincount(body)
        self._centre = np.column_stack([np.bincount(body, axis) / points for axis in places.T])
        x, y = (places - self._centre[body]).T
        self._radius = np.sqrt(np.bincount(body, x * x + y * y) / points)

    def moving(self, node: Indices, body: Indices, axis: Floats) -> sparse.csr_array:
        """Return the rows that give the movements of points of bodies in given directions."""
        x, y = ((self._nodes.xy[node] - self._centre[body]) / self._radius[body, None]).T
        return self._rows(body, np.column_stack([axis, x * axis[:, 1] - y * axis[:, 0]]))

    def gaps(self) -> sparse.csr_array:
        """Return the rows that give what opens at the supports and hinges."""
        node, way = np.nonzero(self._nodes.restrained[:, :2])
        cos, sin = self._nodes.axes[node].T
        axis = np.column_stack([np.where(way, -sin, cos), np.where(way, cos, sin)])
        clamped = self.at_node[self._nodes.restrained[:, 2] & ~self._is_pin]
        rows = [
            self.moving(node, self.at_node[node], axis),
            self._rows(clamped, np.tile([0.0, 0.0, 1.0], (len(clamped), 1))),
        ]
        if len(self._hinged_nodes):
            node, body = np.repeat(self._hinged_nodes, 2), np.repeat(self._hinged_bodies, 2)
            axis = np.tile(np.eye(2), (len(self._hinged_nodes), 1))
            rows.append(self.moving(node, body, axis) - self.moving(node, self.at_node[node], axis))
        return sparse.csr_array(sparse.vstack(rows))

    def _rows(self, body: Indices, entries: Floats) -> sparse.csr_array:
        columns = (3 * body[:, None] + range(3)).ravel()
        layout = (entries.ravel(), columns, 3 * np.arange(len(body) + 1))
        return sparse.csr_array(layout, shape=(len(body), 3 * self._count))


def _softest(gaps: sparse.csr_array) -> Floats:
    """Return the unit movement that opens the smallest gaps."""
    rows, size = gaps.shape
    if size <= _MOST_DENSE:
        square = np.vstack([gaps.toarray(), np.zeros((size, size))])
        return np.asarray(np.linalg.svd(square, full_matrices=False)[2][-1])
    # Inverse iteration, in a form that does not square the condition.
    upper, lower = _SHIFT * sparse.identity(rows), -_SHIFT * sparse.identity(size)
    factors = splu(sparse.csc_array(sparse.bmat([[upper, gaps], [gaps.T, lower]])))
    movement = np.random.default_rng(0).standard_normal(size)
    for _ in range(4):
        movement = factors.solve(np.append(np.zeros(rows), movement))[rows:]
        movement /= np.linalg.norm(movement)
    return movement
