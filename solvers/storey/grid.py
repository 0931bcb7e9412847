"""Recognise storeys and bays in a frame, whatever the names and directions of its members.

Levels count from 0 at the feet, and posts from 0 on the left. A girder is stood on its left end,
so that its chords are the posts and its panels the storeys.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from solvers.arrays import Flags, Floats, Indices, any_in_row
from solvers.errors import NoSolution
from solvers.frame.model import SAME_PLACE, Frame, turned

UPRIGHT, ON_END = np.array([1.0, 0.0]), np.array([0.0, 1.0])

_MOST_LEVELS = 500


class Unsuited(NoSolution):
    """The frame is not of the kind that a method is made for."""


def require(faulty: Flags, frame: Frame, problem: str, members: Indices | None = None) -> None:
    """Name the first member that breaks a condition. `problem` continues "member X"."""
    if faulty.any():
        member = faulty.argmax() if members is None else members.ravel()[faulty.argmax()]
        raise Unsuited(f"member {frame.member(int(member))} {problem}")


def differs(values: Floats, expected: Floats | float) -> Flags:
    """Tell where two stiffnesses differ by more than a spreadsheet's rounding."""
    return np.asarray(np.abs(values / expected - 1.0) > 1e-9)


@dataclass(frozen=True, eq=False)
class Grid:
    """The nodes by level and post, the posts by storey, and the beams by level and bay.

    A beam is a pair of members, the second being −1 unless it is a gable. Where the feet have no
    beam, both are. `turn` takes the frame's x into the grid's axes.
    """

    frame: Frame
    turn: Floats
    nodes: Indices
    posts: Indices
    beams: Indices

    @classmethod
    def of(cls, frame: Frame, turn: Floats = UPRIGHT) -> "Grid":
        """Find the grid, or say what stands in its way."""
        members = frame.members
        require(any_in_row(members.hinges), frame, "has a hinge; all joints must be rigid.")
        require(any_in_row(members.haunch_length > 0.0), frame, "has a haunch; J must be constant.")
        x, y = turned(frame.nodes.xy[:, 0], frame.nodes.xy[:, 1], turn)
        nodes = _levels(frame, x, y)
        return cls(frame, turn, nodes, *_members(frame, nodes))

    @cached_property
    def xy(self) -> Floats:
        """Every node of the frame in the grid's axes, from the middle of the feet."""
        xy = np.column_stack(
            turned(self.frame.nodes.xy[:, 0], self.frame.nodes.xy[:, 1], self.turn)
        )
        return np.asarray(xy - xy[self.nodes[0]].mean(axis=0))

    @cached_property
    def heights(self) -> Floats:
        return np.asarray(np.diff(self.xy[self.nodes[:, 0], 1]))

    @property
    def has_base(self) -> bool:
        """Whether a beam joins the feet."""
        return bool(self.beams[0, 0, 0] >= 0)

    @cached_property
    def senses(self) -> Floats:
        """1 for a post drawn upwards or a beam drawn to the right, and −1 for the others."""
        x, y = turned(self.frame.chord[:, 0], self.frame.chord[:, 1], self.turn)
        x[self.posts] = y[self.posts]
        return np.asarray(np.sign(x))

    def in_own_sense(self, moments: Floats) -> Floats:
        """Turn the members' pairs of end moments into the grid's directions and signs, or back."""
        return np.where(self.senses[:, None] > 0.0, moments, -moments[..., ::-1])

    def reduced(self, members: Indices) -> Floats:
        """Return length/EJ of members, and 0 where there is none."""
        flexibility = self.frame.length / self.frame.members.rigidity
        return np.asarray(np.append(flexibility, 0.0)[members])

    def require_upright_posts(self, problem: str) -> None:
        """Refuse posts that lean. `problem` continues "member X"."""
        lean = np.abs(np.diff(self.xy[self.nodes, 0], axis=0))
        require(lean > SAME_PLACE * self.frame.size, self.frame, problem, self.posts)

    def is_clamped(self) -> bool:
        """Tell whether the feet cannot turn. Refuse supports other than alike ones at the feet."""
        nodes, feet = self.frame.nodes, self.nodes[0]
        held = nodes.held[:, [0, 1, 2] if self.turn is UPRIGHT else [1, 0, 2]]
        is_foot = np.isin(np.arange(len(held)), feet)
        is_turned = (nodes.axes[:, 1] != 0.0) & ~held[:, :2].all(axis=1)
        for faulty, problem in (
            (nodes.springs.any(axis=1), "has a spring; supports must be rigid."),
            (held.any(axis=1) & ~is_foot, "has a support; only the feet may have one."),
            (is_foot & (~held[:, 1] | is_turned), "is a foot, and must be held along its post."),
            (is_foot & ~held[:, 0] & (not self.has_base), "can slide, and no beam ties the feet."),
            (is_foot & (held[:, 2] != held[feet[0], 2]), "is not fixed as the first foot is."),
        ):
            if faulty.any():
                raise Unsuited(f"node {self.frame.node(int(faulty.argmax()))} {problem}")
        return bool(held[feet[0], 2])


def _levels(frame: Frame, x: Floats, y: Floats) -> Indices:
    ends, tolerance = frame.members.ends.ravel(), SAME_PLACE * frame.size
    descends = y[ends] - y[frame.members.ends[:, ::-1].ravel()] > tolerance
    is_ridge = (np.bincount(ends) == 2) & (np.bincount(ends, descends) == 2)
    order = np.flatnonzero(~is_ridge)[np.argsort(y[~is_ridge], kind="stable")]
    levels = np.split(order, np.flatnonzero(np.diff(y[order]) > tolerance) + 1)
    if len(levels) < 2 or len(levels[0]) < 2:
        raise Unsuited("it needs at least two feet on one level, and a storey above them.")
    for level in levels:
        if len(level) != len(levels[0]):
            raise Unsuited(
                f"the level of node {frame.node(level[0])} has {len(level)} nodes, and that of "
                f"the feet {len(levels[0])}; every level must have one node for each post."
            )
    if max(len(levels), len(levels[0])) > _MOST_LEVELS:
        raise Unsuited(f"it has more than {_MOST_LEVELS} levels or posts.")
    return np.array([level[np.argsort(x[level])] for level in levels])


def _members(frame: Frame, nodes: Indices) -> tuple[Indices, Indices]:
    ends = frame.members.ends.tolist()
    between = {frozenset(pair): member for member, pair in enumerate(ends)}
    ridges = sorted(set(range(len(frame.nodes.xy))) - set(nodes.ravel().tolist()))

    def link(a: int, b: int) -> int:
        if frozenset((a, b)) not in between:
            raise Unsuited(f"no member joins the nodes {frame.node(a)} and {frame.node(b)}.")
        return between[frozenset((a, b))]

    def beam(level: int, bay: int) -> tuple[int, int]:
        a, b = nodes[level, bay : bay + 2]
        if level == 0 and frozenset(nodes[0, :2]) not in between:
            return -1, -1
        for ridge in ridges if level == len(nodes) - 1 else ():
            if {frozenset((a, ridge)), frozenset((b, ridge))} <= between.keys():
                return link(a, ridge), link(ridge, b)
        return link(a, b), -1

    posts = np.array([list(map(link, low, high)) for low, high in pairwise(nodes)])
    beams = np.array([[beam(n, bay) for bay in range(len(row) - 1)] for n, row in enumerate(nodes)])
    is_stray = ~np.isin(np.arange(len(ends)), np.append(posts, beams))
    require(is_stray, frame, "is neither a post nor a beam of a storey.")
    is_curved = frame.members.rise != 0.0
    is_curved[beams[-1, beams[-1, :, 1] < 0, 0]] = False
    require(is_curved, frame, "is curved; only the roof beam may be.")
    return posts, beams
