"""A plane frame, as arrays with a row for each node or member.

Any consistent units. x is to the right and y is up; rotations and moments are counter-clockwise.
A member's own x runs along its chord from start to end, and its own y is to the left of that.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from solvers.arrays import Flags, Floats, Indices, any_in_row
from solvers.errors import RowError, named

#: Two places are the same if they differ by less than this part of a length.
SAME_PLACE = 1e-9

_HIGHEST_RISE = 5.0
_STEEPEST_HAUNCH = 1e6


def refuse(faulty: Flags, table: str, column: str, problem: Callable[[int], str] | str) -> None:
    """Raise the error for the first faulty row, if there is one."""
    if faulty.any():
        row = int(faulty.argmax())
        raise RowError(problem if isinstance(problem, str) else problem(row), table, row, column)


def filled(values: ArrayLike, *shape: int) -> Floats:
    """Return numbers in a shape. One number stands for all."""
    return np.broadcast_to(np.asarray(values, dtype=float), shape)


def side_by_side(*columns: ArrayLike) -> Floats:
    """Return columns as one array. One number stands for a whole column."""
    return np.stack(np.broadcast_arrays(*(np.asarray(c, dtype=float) for c in columns)), axis=-1)


@dataclass(frozen=True, eq=False)
class Nodes:
    """`held` and `springs` are for x, y and rotation, in axes turned by `angle` degrees.

    `xy` is measured from `origin`, which is not 0 only for a frame that lies far from there.
    """

    names: Sequence[float | str]
    xy: Floats
    held: Flags
    springs: Floats
    angle: Floats
    origin: Floats

    @classmethod
    def of(
        cls,
        xy: ArrayLike,
        held: ArrayLike,
        springs: ArrayLike = 0.0,
        angle: ArrayLike = 0.0,
        names: Sequence[float | str] = (),
    ) -> "Nodes":
        """Build nodes from anything like arrays. Without names they are numbered from 1."""
        places = np.asarray(xy, dtype=float)
        count, origin, far = len(places), np.zeros(2), float(np.abs(places).max())
        if far > 30.0 * max(np.ptp(places[:, 0]), np.ptp(places[:, 1])):
            # Site coordinates are decimals that floats hold only roughly. Their differences,
            # rounded to a cell's fifteen digits, are again the decimals that were meant.
            origin = places[0]
            places = np.round(places - origin, 14 - int(np.floor(np.log10(far))))
        supports = filled(held, count, 3) > 0.0, filled(springs, count, 3), filled(angle, count)
        return cls(names or range(1, count + 1), places, *supports, origin)

    def __post_init__(self) -> None:
        for axis, name in enumerate(("kx", "ky", "kr")):
            refuse(
                self.held[:, axis] & (self.springs[:, axis] > 0.0),
                "nodes",
                name,
                "the support holds this direction, so the spring would do nothing. "
                "Clear the spring, or give the support as the letters of the other directions.",
            )

    @cached_property
    def restrained(self) -> Flags:
        """The directions that have a support or a spring."""
        return self.held | (self.springs > 0.0)

    @cached_property
    def is_supported(self) -> Flags:
        """The nodes that have a support or a spring."""
        return any_in_row(self.restrained)

    @cached_property
    def axes(self) -> Floats:
        """The direction of each support's own x."""
        radians = np.radians(self.angle % 360.0)
        axes = np.column_stack([np.cos(radians), np.sin(radians)])
        return np.where(np.abs(axes) < 1e-15, 0.0, axes)


@dataclass(frozen=True, eq=False)
class Members:
    """An infinite `area` is inextensible. Pairs are for the start and the end.

    `expansion` and `depth` are NaN where they are not given.
    """

    names: Sequence[float | str]
    ends: Indices
    modulus: Floats
    inertia: Floats
    area: Floats
    hinges: Flags
    rise: Floats
    haunch_inertia: Floats
    haunch_length: Floats
    expansion: Floats
    depth: Floats

    @classmethod
    def of(
        cls,
        ends: ArrayLike,
        modulus: ArrayLike,
        inertia: ArrayLike,
        area: ArrayLike = np.inf,
        *,
        hinges: ArrayLike = False,
        rise: ArrayLike = 0.0,
        haunch_inertia: ArrayLike = np.nan,
        haunch_length: ArrayLike = 0.0,
        expansion: ArrayLike = np.nan,
        depth: ArrayLike = np.nan,
        names: Sequence[float | str] = (),
    ) -> "Members":
        """Build members from anything like arrays. `ends` are the nodes' places, from 0."""
        nodes = np.asarray(ends, dtype=np.intp)
        count = len(nodes)
        return cls(
            names or range(1, count + 1),
            nodes,
            filled(modulus, count),
            filled(inertia, count),
            filled(area, count),
            filled(hinges, count, 2) > 0.0,
            filled(rise, count),
            filled(haunch_inertia, count, 2),
            filled(haunch_length, count, 2),
            filled(expansion, count),
            filled(depth, count),
        )

    def __post_init__(self) -> None:
        for end, side in enumerate(("start", "end")):
            ratio = self.haunch_inertia[:, end] / self.inertia
            refuse(
                np.isnan(ratio) == (self.haunch_length[:, end] > 0.0),
                "members",
                f"haunch_{side}",
                f"a haunch needs both J_{side} and a length haunch_{side} greater than 0. "
                "Give both, or clear both.",
            )
            refuse(
                (ratio > _STEEPEST_HAUNCH) | (ratio < 1.0 / _STEEPEST_HAUNCH),
                "members",
                f"J_{side}",
                "it differs from J by a factor of more than a million. Check its unit.",
            )

    @cached_property
    def rigidity(self) -> Floats:
        """EJ outside the haunches, and at the crown of a parabola."""
        return self.modulus * self.inertia

    @cached_property
    def haunch_depth(self) -> Floats:
        """The depth at each end, as a multiple of the depth between the haunches."""
        return np.nan_to_num(np.cbrt(self.haunch_inertia / self.inertia[:, None]), nan=1.0)

    @cached_property
    def is_plain(self) -> Flags:
        """Straight, and of one section."""
        haunched = (self.haunch_length[:, 0] > 0.0) | (self.haunch_length[:, 1] > 0.0)
        return np.asarray((self.rise == 0.0) & ~haunched)


@dataclass(frozen=True, eq=False)
class Frame:
    """Nodes and the members between them."""

    nodes: Nodes
    members: Members

    def __post_init__(self) -> None:
        members, length = self.members, self.length
        refuse(
            length <= SAME_PLACE * self.size,
            "members",
            "end",
            lambda m: (
                f"member {self.member(m)} has no length: its nodes "
                f"{' and '.join(map(self.node, members.ends[m]))} are at the same place. "
                "Correct the nodes or their coordinates."
            ),
        )
        refuse(
            np.bincount(members.ends.ravel(), minlength=len(self.nodes.xy)) == 0,
            "nodes",
            "node",
            lambda n: (
                f"node {self.node(n)} belongs to no member. Connect it, or remove it. "
                "A member is joined only at its two ends."
            ),
        )
        haunches = members.haunch_length[:, 0] + members.haunch_length[:, 1]
        refuse(
            haunches > length * (1.0 + SAME_PLACE),
            "members",
            "",
            lambda m: (
                f"the haunches are {haunches[m]:.10g} long together, and member "
                f"{self.member(m)} only {length[m]:.10g}. Shorten them."
            ),
        )
        refuse(
            np.abs(members.rise) > _HIGHEST_RISE * length,
            "members",
            "rise",
            lambda m: (
                f"found {members.rise[m]:.10g}, over five times the chord of "
                f"{length[m]:.6g}. Check its unit."
            ),
        )

    def node(self, index: int) -> str:
        """Return a node's name for a message."""
        return named(self.nodes.names[index])

    def member(self, index: int) -> str:
        """Return a member's name for a message."""
        return named(self.members.names[index])

    @cached_property
    def size(self) -> float:
        """The frame's width or its height, whichever is greater."""
        return float(max(np.ptp(self.nodes.xy[:, 0]), np.ptp(self.nodes.xy[:, 1])))

    @cached_property
    def chord(self) -> Floats:
        """From each member's start to its end."""
        return np.asarray(
            self.nodes.xy[self.members.ends[:, 1]] - self.nodes.xy[self.members.ends[:, 0]]
        )

    @cached_property
    def length(self) -> Floats:
        """The length of each member's chord."""
        return np.hypot(self.chord[:, 0], self.chord[:, 1])

    @cached_property
    def usual_length(self) -> float:
        """The lever by which moments are compared with forces."""
        return float(np.exp(np.log(self.length).mean()))

    @cached_property
    def direction(self) -> Floats:
        """The direction of each member's own x."""
        return self.chord / self.length[:, None]

    @cached_property
    def is_pin(self) -> Flags:
        """The nodes at which every member is hinged."""
        joined = self.members.ends[~self.members.hinges]
        return np.asarray(np.bincount(joined, minlength=len(self.nodes.xy)) == 0)

    @cached_property
    def has_no_rotation(self) -> Flags:
        """The pins whose rotation no support defines either."""
        return self.is_pin & ~self.nodes.restrained[:, 2]

    def place(self, member: Indices, fraction: Floats) -> Floats:
        """Return x and y of points on members, each at a fraction of the chord."""
        offset = 4.0 * self.members.rise[member] * fraction * (1.0 - fraction)
        along = turned(self.length[member] * fraction, offset, self.direction[member])
        return np.asarray(self.nodes.xy[self.members.ends[member, 0]] + np.stack(along, axis=-1))


def turned(x: Floats, y: Floats, axis: Floats, back: bool = False) -> tuple[Floats, Floats]:
    """Turn a vector from the axes whose x is `axis` into the frame's, or `back`."""
    cos, sin = axis[..., 0], -axis[..., 1] if back else axis[..., 1]
    return cos * x - sin * y, sin * x + cos * y
