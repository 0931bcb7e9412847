"""The loads on a frame, as arrays with a row for each.

"normal" is to the left of a member's axis, and "axial" along it towards the end. At a node they
are the y and x of its support. A distributed load is per unit length of the axis; a projected
one is per unit of the axis's projection at right angles to the load. A gradient is the
temperature of the right-hand face less that of the left.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from solvers.arrays import Flags, Floats, Indices
from solvers.frame.model import SAME_PLACE, Frame, filled, refuse, turned

Kind = IntEnum("Kind", "force moment distributed temperature gradient settlement", start=0)
Direction = IntEnum("Direction", "none x y r normal axial x_projected y_projected", start=0)

_DIRECTIONS = {
    Kind.force: ("x", "y", "normal", "axial"),
    Kind.moment: ("r", "none"),
    Kind.distributed: ("x", "y", "r", "normal", "axial", "x_projected", "y_projected"),
    Kind.temperature: ("none", "axial"),
    Kind.gradient: ("none", "normal", "r"),
    Kind.settlement: ("x", "y", "r", "normal", "axial"),
}
_FITS = np.array([[d.name in _DIRECTIONS[kind] for d in Direction] for kind in Kind])
_IS_SPREAD = np.array([k.name in ("distributed", "temperature", "gradient") for k in Kind])


@dataclass(frozen=True, eq=False)
class Loads:
    """Each acts on a `node` or a `member`, the other being −1, in one of `count` cases.

    `value_end`, `start` and `stop` are NaN where they are not given.
    """

    frame: Frame
    count: int
    case: Indices
    node: Indices
    member: Indices
    kind: Indices
    direction: Indices
    value: Floats
    value_end: Floats
    start: Floats
    stop: Floats

    @classmethod
    def of(
        cls,
        frame: Frame,
        kind: ArrayLike,
        direction: ArrayLike,
        value: ArrayLike,
        *,
        case: ArrayLike = 0,
        node: ArrayLike = -1,
        member: ArrayLike = -1,
        value_end: ArrayLike = np.nan,
        start: ArrayLike = np.nan,
        stop: ArrayLike = np.nan,
    ) -> "Loads":
        """Build loads from anything like arrays. `value` must have an entry for each."""
        values = np.asarray(value, dtype=float)
        rows = len(values)
        cases, nodes, members, kinds, directions = (
            np.broadcast_to(np.asarray(codes, dtype=np.intp), rows)
            for codes in (case, node, member, kind, direction)
        )
        count = int(cases.max(initial=0)) + 1
        extent = filled(value_end, rows), filled(start, rows), filled(stop, rows)
        return cls(frame, count, cases, nodes, members, kinds, directions, values, *extent)

    def __post_init__(self) -> None:
        self._check_kinds()
        self._check_extents()
        self._check_effects()

    def combined(self, combinations: Sequence[Mapping[int, float]]) -> "Loads":
        """Return loads whose cases are sums of these, each given as the factors on some cases."""
        by_case = self._by_case
        terms = [(n, c, f) for n, sums in enumerate(combinations) for c, f in sums.items() if f]
        rows = np.concatenate([self.case[:0], *(by_case[case] for _, case, _ in terms)])
        sizes = [len(by_case[case]) for _, case, _ in terms]
        cases = np.repeat(np.array([n for n, _, _ in terms], dtype=np.intp), sizes)
        factors = np.repeat([factor for _, _, factor in terms], sizes)
        kept = ("node", "member", "kind", "direction", "start", "stop")
        return replace(
            self,
            count=len(combinations),
            case=cases,
            value=self.value[rows] * factors,
            value_end=self.value_end[rows] * factors,
            **{name: getattr(self, name)[rows] for name in kept},
        )

    @cached_property
    def _by_case(self) -> list[Indices]:
        order = np.argsort(self.case, kind="stable")
        return np.split(order, np.searchsorted(self.case[order], np.arange(1, self.count)))

    @cached_property
    def is_spread(self) -> Flags:
        """The loads that act over a length."""
        return np.asarray(_IS_SPREAD[self.kind])

    @cached_property
    def is_imposed(self) -> Flags:
        """The loads that are deformations."""
        return self.kind >= Kind.temperature

    @cached_property
    def extent(self) -> tuple[Floats, Floats]:
        """Where each load on a member begins and ends, as fractions of the chord."""
        length = self.frame.length[self.member]
        start = np.where(np.isnan(self.start), 0.0, self.start / length)
        stop = np.where(np.isnan(self.stop), 1.0, self.stop / length)
        return _snapped(start), _snapped(np.where(self.is_spread, stop, start))

    def on_supports(self, rows: Indices) -> Floats:
        """Return unit loads on nodes as their parts along the axes of each node's support."""
        way = self.direction[rows]
        x, y = turned(
            1.0 * (way == Direction.x),
            1.0 * (way == Direction.y),
            self.frame.nodes.axes[self.node[rows]],
            back=True,
        )
        turning = (way == Direction.r) | (way == Direction.none)
        return np.column_stack(
            [x + (way == Direction.axial), y + (way == Direction.normal), turning]
        )

    def _check_kinds(self) -> None:
        def wrong_direction(row: int) -> str:
            kind, found = Kind(self.kind[row]), Direction(self.direction[row]).name
            *some, last = (name.replace("none", "a blank") for name in _DIRECTIONS[kind])
            return (
                f"found {found.replace('none', 'a blank')}; for the type {kind.name} expected "
                f"{', '.join(some)} or {last}."
            )

        at_node = self.node >= 0
        refuse(
            at_node == (self.member >= 0),
            "loads",
            "node",
            "a load acts on a node or on a member. Fill in exactly one of the two.",
        )
        refuse(
            at_node & self.is_spread,
            "loads",
            "node",
            lambda row: (
                f"the type {Kind(self.kind[row]).name} acts on a member. "
                "Name the member, and clear the node."
            ),
        )
        refuse(
            ~at_node & (self.kind == Kind.settlement),
            "loads",
            "member",
            "a settlement acts on a node. Name the node, and clear the member.",
        )
        refuse(~_FITS[self.kind, self.direction], "loads", "direction", wrong_direction)

    def _check_extents(self) -> None:
        on_member, length = self.member >= 0, self.frame.length[self.member]
        for column, values, used in (
            ("value_end", self.value_end, self.is_spread),
            ("to", self.stop, self.is_spread),
            ("from", self.start, on_member),
        ):
            refuse(
                ~used & ~np.isnan(values),
                "loads",
                column,
                "this load acts at one point, so the entry would be ignored. Clear it, "
                "or make it a distributed load on a member.",
            )
        refuse(
            on_member & ~self.is_spread & np.isnan(self.start),
            "loads",
            "from",
            "found a blank; expected the distance from the member's start at which the load acts.",
        )

        def outside(row: int) -> str:
            found = self.start[row] if column == "from" else self.stop[row]
            return (
                f"found {found:.10g}, outside member {self.frame.member(self.member[row])}; "
                f"expected 0 to its length, {length[row]:.12g}."
            )

        for column, fraction in zip(("from", "to"), self.extent, strict=True):
            refuse(on_member & ((fraction < 0.0) | (fraction > 1.0)), "loads", column, outside)
        start, stop = self.extent
        refuse(
            self.is_spread & (stop - start < SAME_PLACE),
            "loads",
            "to",
            lambda row: (
                f"the load runs from {start[row] * length[row]:.10g} to "
                f'{stop[row] * length[row]:.10g}; expected "to" to be greater than "from". '
                "Both are measured from the member's start."
            ),
        )

    def _check_effects(self) -> None:
        frame, is_gradient = self.frame, self.kind == Kind.gradient
        for column, values, needed in (
            (
                "thermal expansion alpha_t",
                frame.members.expansion,
                is_gradient | (self.kind == Kind.temperature),
            ),
            ("section depth", frame.members.depth, is_gradient),
        ):
            refuse(
                needed & np.isnan(values[self.member]),
                "loads",
                "member",
                f"this load needs the member's {column}, which is blank. Fill it in.",
            )
        refuse(
            (self.node >= 0) & (self.kind == Kind.moment) & frame.has_no_rotation[self.node],
            "loads",
            "node",
            lambda row: (
                f"every member is hinged at node {frame.node(self.node[row])}, so nothing "
                "carries a moment there. Put it on a member, or remove one hinge."
            ),
        )
        if not len(rows := np.flatnonzero(self.kind == Kind.settlement)):
            return
        felt = self.on_supports(rows) * frame.nodes.restrained[self.node[rows]]
        idle = np.zeros(len(self.kind), dtype=bool)
        idle[rows] = ~felt.any(axis=1)
        refuse(
            idle,
            "loads",
            "direction",
            lambda row: (
                f"node {frame.node(self.node[row])} has no support or spring in this "
                "direction, so it cannot settle. Correct the direction or the support."
            ),
        )


def _snapped(fraction: Floats) -> Floats:
    ends = np.clip(np.round(fraction), 0.0, 1.0)
    return np.where(np.abs(fraction - ends) <= SAME_PLACE, ends, fraction)
