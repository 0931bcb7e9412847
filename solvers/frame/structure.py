"""The elastic pieces of a frame under given axial forces, and their response to loads.

A section's forces are X and Y in its member's axes, and M, all acting on the face that looks
towards the member's end. A piece's unknown forces q are these three at the middle of its chord.
Statics gives them everywhere else, so only flexibilities are integrated, and nothing is divided
by a piece's length.

In second-order theory an axial force N on an axis that has turned by θ is a distributed couple
−N·θ. With θ the mean rotation of the piece's ends plus the integral of its curvature, that is a
small linear system for the curvatures at the points.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.arrays import Floats
from solvers.frame.equations import Equations
from solvers.frame.loading import Loading
from solvers.frame.mesh import Mesh
from solvers.frame.model import turned


@dataclass(frozen=True, eq=False)
class _Carried:
    """Section forces that are in equilibrium with the loads inside the pieces.

    They are `x`, `y` and `moment` at the points, and `middle` ∓ `half` at a piece's two ends.
    `size` is the largest of them in each case, as a force.
    """

    x: Floats
    y: Floats
    moment: Floats
    middle: Floats
    half: Floats
    size: Floats

    @classmethod
    def of(cls, mesh: Mesh, loading: Loading) -> "_Carried":
        x, y = -mesh.centred_integral(loading.along), -mesh.centred_integral(loading.across)
        # With a mean of zero here, q is the mean axial force, which is what equal areas share.
        middle = -(x @ mesh.rule.weights)
        x = x + middle[..., None]
        rate = x * mesh.slope - y - loading.couple
        half = np.empty((len(loading.joint), len(mesh), 3))
        for axis, values in enumerate((-loading.along, -loading.across, rate)):
            half[..., axis] = 0.5 * mesh.integral(values)
        moment = mesh.centred_integral(rate)
        size = np.maximum(_largest(moment) / mesh.frame.usual_length, _largest(half[..., :2]))
        return cls(x, y, moment, middle, half, size)


class Structure:
    """A factorised mesh. `axial` is N at the points, for second-order theory."""

    def __init__(self, mesh: Mesh, axial: Floats | None = None) -> None:
        self.mesh, frame = mesh, mesh.frame
        t, run = mesh.rule.points, mesh.length
        #: A piece's axis lies climb·(t − ½) + sag·t(1 − t) to the left of its chord's middle.
        self.climb = run * mesh.slope_at(mesh.member, 0.5 * (mesh.start + mesh.stop))
        self._sag = 4.0 * frame.members.rise[mesh.member] * (mesh.stop - mesh.start) ** 2
        self._shapes = np.array([t - 0.5, t * (1.0 - t), np.ones(len(t))])

        #: N per unit of chord.
        self.tension = None if axial is None else axial * mesh.secant
        self._amplify: Floats | None = None
        if self.tension is not None:
            integral = mesh.rule.centred_integral
            twice = (integral * self.tension[:, None, :]) @ integral
            coupling = twice * (run[:, None] ** 2 * mesh.bending)[:, None, :]
            self._amplify = np.asarray(np.linalg.inv(np.eye(len(t)) - coupling), dtype=float)

        kinematics, turning = self._kinematics(), np.zeros(len(mesh))
        if self.tension is not None:
            curvature = self.amplified(mesh.bending * mesh.centred_integral(self.tension)[None])
            kinematics[:, :, 2::3] -= 0.5 * self._deformations(curvature, 0.0)[0, :, :, None]
            turning = mesh.integral(self.tension * (1.0 + mesh.centred_integral(curvature[0])))
        self._equations = Equations(mesh, self._flexibility(), kinematics, turning)

    def moments(self, q: Floats) -> Floats:
        """Return the moments at the points that follow by statics from the pieces' forces."""
        x, y, moment = q.transpose(2, 0, 1)
        sizes = np.stack([x * self.climb - y * self.mesh.length, x * self._sag, moment], axis=2)
        return np.asarray(sizes @ self._shapes)

    def _deformations(self, curvature: Floats, strain: Floats | float) -> Floats:
        """Return the work of each unit force q on curvatures per unit of chord, and on strains."""
        mesh = self.mesh
        sums = curvature @ (self._shapes * mesh.rule.weights).T
        linear, bowed, mean = sums.transpose(2, 0, 1) * mesh.length
        along, across = self.climb * linear + self._sag * bowed, -mesh.length * linear
        if np.any(strain):
            strain = strain + np.zeros(mesh.rule.count)
            along = along + mesh.integral(strain)
            if self._sag.any():
                across = across + mesh.integral(strain * mesh.slope)
        return np.stack(np.broadcast_arrays(along, across, mean), axis=2)

    def _flexibility(self) -> Floats:
        mesh = self.mesh
        if self.tension is None and mesh.frame.members.is_plain.all():
            flexibility, turn = np.zeros((len(mesh), 3, 3)), mesh.length * mesh.bending[:, 0]
            flexibility[:, 0, 0] = mesh.length * mesh.stretching[:, 0]
            flexibility[:, 1, 1], flexibility[:, 2, 2] = turn * mesh.length**2 / 12.0, turn
            return flexibility
        units = np.broadcast_to(np.eye(3)[:, None], (3, len(mesh), 3))
        axial = (units[..., 0:1] + units[..., 1:2] * mesh.slope) / mesh.secant
        curvature = self.amplified(mesh.bending * self.moments(units))
        return self._deformations(curvature, mesh.stretching * axial).transpose(1, 2, 0)

    def amplified(self, curvature: Floats) -> Floats:
        """Add to first-order curvatures what the axial force makes of them within each piece."""
        if self._amplify is None:
            return curvature
        return (curvature.transpose(1, 0, 2) @ self._amplify).transpose(1, 0, 2)

    def solve(self, loading: Loading) -> "State":
        """Return the state under every case."""
        mesh, carried = self.mesh, _Carried.of(self.mesh, loading)
        cases, size = loading.joint.shape
        curvature = self.amplified(mesh.bending * carried.moment + mesh.secant * loading.curvature)
        axial = (carried.x + carried.y * mesh.slope) / mesh.secant if self._sag.any() else carried.x
        v = self._deformations(curvature, mesh.stretching * axial + loading.strain)

        on_joints = np.empty((cases, len(mesh), 6))
        for end, sign in enumerate((1.0, -1.0)):
            x = sign * carried.middle - carried.half[..., 0]
            parts = turned(x, -carried.half[..., 1], self._chords[end])
            on_joints[..., 3 * end], on_joints[..., 3 * end + 1] = parts
        on_joints[..., 2::3] = -carried.half[..., 2:]
        if self.tension is not None:
            couple = mesh.integral(self.tension * mesh.centred_integral(curvature))
            on_joints[..., 2::3] -= 0.5 * couple[..., None]
        places = mesh.unknowns + size * np.arange(cases)[:, None, None]
        p = np.bincount(places.ravel(), on_joints.ravel(), cases * size).reshape(cases, size)

        v = np.broadcast_to(v, (cases, len(mesh), 3)).reshape(cases, -1)
        q, u, support = self._equations.solve(
            v, p + loading.joint, loading.settlement, carried.size
        )
        return State(self, loading, carried, q.reshape(cases, -1, 3), u, support)

    @cached_property
    def _chords(self) -> list[Floats]:
        """The direction of each piece's chord in the axes of its first joint, and of its second."""
        mesh = self.mesh
        cos, sin = mesh.frame.direction[mesh.member].T
        return [np.column_stack(turned(cos, sin, mesh.axes[j], back=True)) for j in mesh.joints.T]

    def _kinematics(self) -> Floats:
        """Return how far each piece's joints move apart, less a rigid turn by their mean angle."""
        rows = np.zeros((len(self.mesh), 3, 6))
        for end, sign in enumerate((-1.0, 1.0)):
            cos, sin = sign * self._chords[end].T
            x, y, r = range(3 * end, 3 * end + 3)
            rows[:, 0, x], rows[:, 0, y], rows[:, 0, r] = cos, sin, 0.5 * self.climb
            rows[:, 1, x], rows[:, 1, y], rows[:, 1, r] = -sin, cos, -0.5 * self.mesh.length
            rows[:, 2, r] = sign
        return rows


def _largest(values: Floats) -> Floats:
    return np.asarray(np.maximum(values.max(axis=(1, 2)), -values.min(axis=(1, 2))))


@dataclass(frozen=True, eq=False)
class State:
    """Forces and displacements. Every array has the case as its first axis."""

    structure: Structure
    loading: Loading
    carried: _Carried
    q: Floats
    u: Floats
    support: Floats

    @property
    def mesh(self) -> Mesh:
        return self.structure.mesh

    @cached_property
    def axial(self) -> Floats:
        """N at the points."""
        return (self._x + self._y * self.mesh.slope) / self.mesh.secant

    @cached_property
    def shear(self) -> Floats:
        """V at the points, at right angles to the undeformed axis."""
        return (self._x * self.mesh.slope - self._y) / self.mesh.secant

    @cached_property
    def moment(self) -> Floats:
        """M at the points."""
        if self.structure.tension is None:
            return self._first_moment
        return (self._curvature - self.mesh.secant * self.loading.curvature) / self.mesh.bending

    @cached_property
    def rotation(self) -> Floats:
        """θ at the points."""
        return self._mean_rotation + self.mesh.centred_integral(self._curvature)

    @cached_property
    def strain(self) -> Floats:
        """The strain of the axis at the points."""
        return self.mesh.stretching * self.axial + self.loading.strain

    @cached_property
    def ends(self) -> Floats:
        """N, V and M at the start and the end of each piece."""
        mesh, structure, (x, y, moment) = self.mesh, self.structure, self.q.transpose(2, 0, 1)
        dx, dy, dm = self.carried.half.transpose(2, 0, 1)
        dm = dm + 0.5 * (x * structure.climb - y * mesh.length)
        if structure.tension is not None:
            dm = dm + 0.5 * mesh.integral(structure.tension * self.rotation)
        ends = np.empty((*x.shape, 2, 3))
        for end, (sign, fraction) in enumerate(((-1.0, mesh.start), (1.0, mesh.stop))):
            along, across = x + self.carried.middle + sign * dx, y + sign * dy
            slope = mesh.slope_at(mesh.member, fraction)
            secant = np.sqrt(1.0 + slope**2)
            ends[..., end, 0] = (along + across * slope) / secant
            ends[..., end, 1] = (along * slope - across) / secant
            ends[..., end, 2] = moment + sign * dm
        return ends

    @property
    def _x(self) -> Floats:
        return self.q[..., 0:1] + self.carried.x

    @property
    def _y(self) -> Floats:
        return self.q[..., 1:2] + self.carried.y

    @cached_property
    def _first_moment(self) -> Floats:
        return self.structure.moments(self.q) + self.carried.moment

    @cached_property
    def _mean_rotation(self) -> Floats:
        return np.asarray(self.u[:, self.mesh.unknowns[:, 2::3]].mean(axis=2, keepdims=True))

    @cached_property
    def _curvature(self) -> Floats:
        """Per unit of chord."""
        mesh, moment = self.mesh, self._first_moment
        if self.structure.tension is not None:
            moment = moment + self._mean_rotation * mesh.centred_integral(self.structure.tension)
        return self.structure.amplified(
            mesh.bending * moment + mesh.secant * self.loading.curvature
        )
