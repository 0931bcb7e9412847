"""Members cut into pieces, within each of which the section and the loads are smooth.

Every piece has the same number of Gauss points. It is short enough for a polynomial through them
to hold its moments to about twelve digits.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.arrays import Flags, Floats, Indices, spread
from solvers.frame.loads import Loads
from solvers.frame.model import Frame
from solvers.gauss import Gauss, gauss

#: Five points hold the first-order state of a straight, uniform piece without error.
EXACT_FOR_PLAIN, FINE = 5, 12

_SAME_CUT = 1e-13
# The most that one piece may change in depth, and in the slope of its axis.
_DEPTH_RATIO, _SLOPE_STEP = 1.4, 0.35


@dataclass(frozen=True, eq=False)
class Mesh:
    """Pieces in the order of their members, from `start` to `stop` as fractions of the chord.

    Arrays over the points have a row for each piece, of one entry where no member makes them vary.
    Joints are the frame's nodes, followed by the cuts. A joint has three unknowns, and each
    hinged end a rotation of its own after those.
    """

    frame: Frame
    rule: Gauss
    member: Indices
    start: Floats
    stop: Floats

    @classmethod
    def of(cls, loads: Loads, fine: bool = False) -> "Mesh":
        """Cut a frame for its loads. Second-order theory needs it `fine`."""
        frame, on_member = loads.frame, loads.member >= 0
        count, plain = len(frame.length), bool(frame.members.is_plain.all())
        rule = gauss(EXACT_FOR_PLAIN if plain and not fine else FINE)
        whole = cls(frame, rule, np.arange(count), np.zeros(count), np.ones(count))
        cuts = [(loads.member[on_member], fraction[on_member]) for fraction in loads.extent]
        if not plain:
            cuts += [*_haunch_cuts(frame), *_parabola_cuts(frame)]
        members, fractions = zip(*cuts, strict=True)
        return whole.cut(np.concatenate(members), np.concatenate(fractions))

    def cut(self, member: Indices, fraction: Floats) -> "Mesh":
        """Return the mesh with further cuts. Those outside their member are left out."""
        inside = (fraction > _SAME_CUT) & (fraction < 1.0 - _SAME_CUT)
        if not inside.any():
            return self
        keys = np.sort(np.concatenate([self._keys, member[inside] + 1j * fraction[inside]]))
        keys = keys[np.abs(np.diff(keys, prepend=-1.0)) > _SAME_CUT]
        start = keys.imag.copy()
        stop = np.append(np.where(start[1:] > 0.0, start[1:], 1.0), 1.0)
        return Mesh(self.frame, self.rule, keys.real.astype(np.intp), start, stop)

    def halved(self, chosen: Flags) -> "Mesh":
        """Return the mesh with some pieces cut in two."""
        return self.cut(self.member[chosen], 0.5 * (self.start + self.stop)[chosen])

    def locate(self, member: Indices, fraction: Floats, before: bool = False) -> Indices:
        """Return the pieces that hold points. At a cut that is the piece after it, or `before`."""
        if len(self) == len(self.first):
            return member
        shifted = fraction + (-2.0 if before else 2.0) * _SAME_CUT
        return np.searchsorted(self._keys, member + 1j * np.maximum(shifted, 0.0), "right") - 1

    def within(self, piece: Indices, fraction: Floats) -> Floats:
        """Turn fractions of a member into fractions of its pieces."""
        return (fraction - self.start[piece]) / (self.stop - self.start)[piece]

    def __len__(self) -> int:
        return len(self.member)

    @cached_property
    def _keys(self) -> np.ndarray[tuple[int, ...], np.dtype[np.complex128]]:
        """Complex numbers sort by their real part first."""
        return self.member + 1j * self.start

    @cached_property
    def first(self) -> Indices:
        """Each member's first piece."""
        return np.flatnonzero(self.start == 0.0)

    @cached_property
    def last(self) -> Indices:
        """Each member's last piece."""
        return np.asarray(np.append(self.first[1:], len(self)) - 1)

    @cached_property
    def joint_count(self) -> int:
        return len(self.frame.nodes.xy) + len(self) - len(self.first)

    @cached_property
    def joints(self) -> Indices:
        """The two joints of each piece."""
        cut = len(self.frame.nodes.xy) + np.arange(len(self)) - self.member
        joints = np.column_stack([cut - 1, cut])
        joints[self.first, 0], joints[self.last, 1] = self.frame.members.ends.T
        return joints

    @cached_property
    def unknowns(self) -> Indices:
        """The unknowns of each piece: x, y and rotation at its start, and at its end."""
        unknowns = 3 * np.repeat(self.joints, 3, axis=1) + [0, 1, 2, 0, 1, 2]
        member, end = np.nonzero(self.frame.members.hinges)
        piece = np.where(end, self.last[member], self.first[member])
        unknowns[piece, 3 * end + 2] = 3 * self.joint_count + np.arange(len(piece))
        return np.asarray(unknowns)

    @cached_property
    def owners(self) -> Indices:
        """The joint of each unknown."""
        members = self.frame.members
        return np.append(np.repeat(np.arange(self.joint_count), 3), members.ends[members.hinges])

    @cached_property
    def is_rotation(self) -> Flags:
        """The unknowns that are rotations."""
        place = np.arange(len(self.owners))
        return np.asarray((place % 3 == 2) | (place >= 3 * self.joint_count))

    @cached_property
    def axes(self) -> Floats:
        """The direction of each joint's own x."""
        cuts = np.tile([1.0, 0.0], (self.joint_count - len(self.frame.nodes.xy), 1))
        return np.concatenate([self.frame.nodes.axes, cuts])

    def per_unknown(self, at_nodes: Floats | Flags) -> Floats:
        """Extend three numbers a node by zeros, to one number an unknown."""
        return np.append(at_nodes, np.zeros(len(self.owners) - at_nodes.size))

    @cached_property
    def length(self) -> Floats:
        """Each piece's length along its member's chord."""
        return (self.stop - self.start) * self.frame.length[self.member]

    @cached_property
    def fraction(self) -> Floats:
        """Where the points lie on their members."""
        return self.start[:, None] + (self.stop - self.start)[:, None] * self.rule.points

    @cached_property
    def weights(self) -> Floats:
        """The length of chord that each point stands for."""
        return self.length[:, None] * self.rule.weights

    def slope_at(self, member: Indices, fraction: Floats) -> Floats:
        """Return the slope of the axis against the chord."""
        steepest = 4.0 * self.frame.members.rise / self.frame.length
        return np.asarray(steepest[member] * (1.0 - 2.0 * fraction))

    @cached_property
    def slope(self) -> Floats:
        if not self.frame.members.rise.any():
            return np.zeros((len(self), 1))
        return self.slope_at(self.member[:, None], self.fraction)

    @cached_property
    def secant(self) -> Floats:
        """The length of the axis per unit of chord."""
        return np.sqrt(1.0 + self.slope**2)

    @cached_property
    def depth(self) -> Floats:
        """The depth of the section, as a multiple of that between the haunches."""
        members = self.frame.members
        if not members.haunch_length.any():
            return np.ones((len(self), 1))
        depth = np.ones(self.fraction.shape)
        for end in (0, 1):
            reach = (members.haunch_length[:, end] / self.frame.length)[self.member]
            rows = np.flatnonzero(reach)
            inside = 1.0 - np.abs(self.fraction[rows] - end) / reach[rows, None]
            growth = members.haunch_depth[self.member[rows], end, None] - 1.0
            depth[rows] += growth * np.maximum(inside, 0.0)
        return depth

    @cached_property
    def bending(self) -> Floats:
        """The change of rotation per unit of chord under a unit moment."""
        cube = self.depth * self.depth * self.depth
        return np.asarray(1.0 / (self.frame.members.rigidity[self.member, None] * cube))

    @cached_property
    def stretching(self) -> Floats:
        """The strain under a unit axial force."""
        members = self.frame.members
        return np.asarray(1.0 / ((members.modulus * members.area)[self.member, None] * self.depth))

    def integral(self, values: Floats) -> Floats:
        """Integrate values at the points along each piece's chord."""
        return (np.ascontiguousarray(values) @ self.rule.weights) * self.length

    def centred_integral(self, values: Floats) -> Floats:
        """Return the integral from each piece's start to its points, less half of the whole."""
        return (np.ascontiguousarray(values) @ self.rule.centred_integral) * self.length[:, None]


def _haunch_cuts(frame: Frame) -> list[tuple[Indices, Floats]]:
    members, cuts = frame.members, []
    for end in (0, 1):
        haunched = np.flatnonzero(members.haunch_depth[:, end] != 1.0)
        ratio = members.haunch_depth[haunched, end]
        counts = np.ceil(np.abs(np.log(ratio)) / np.log(_DEPTH_RATIO)).astype(np.intp)
        item, step = spread(counts)
        inside = (ratio[item] ** (step / counts[item]) - 1.0) / (ratio[item] - 1.0)
        member = haunched[item]
        distance = (1.0 - inside) * members.haunch_length[member, end] / frame.length[member]
        cuts.append((member, np.abs(end - distance)))
    return cuts


def _parabola_cuts(frame: Frame) -> list[tuple[Indices, Floats]]:
    curved = np.flatnonzero(frame.members.rise)
    steepest = 4.0 * frame.members.rise[curved] / frame.length[curved]
    counts = np.ceil(2.0 * np.abs(steepest) / _SLOPE_STEP).astype(np.intp)
    item, step = spread(counts)
    cuts = [(curved[item], step / counts[item])]
    # A projected load has a kink where the axis is level or upright.
    cos, sin = frame.direction[curved].T
    for rise, run in ((-sin, cos), (cos, sin)):
        met = np.abs(rise) < np.abs(run * steepest)
        cuts.append((curved[met], 0.5 - 0.5 * rise[met] / (run * steepest)[met]))
    return cuts
