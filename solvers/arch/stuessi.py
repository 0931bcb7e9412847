"""Stüssi's iteration (1935) at the ends of equal parts: Vianello's for buckling, Stodola's for
vibration.

The span is 1 and EJc is 1; the axis is inextensible. As in the paper η is positive downwards and ξ
to the right. Each cycle takes an assumed curve, finds its moments on a simple beam, adds the
redundants, and gets the next curve as the string polygon of the elastic weights.

His moment (7a) leaves out that the load moves sideways with the axis. So the buckling value does
not tend to the exact one as the parts get shorter, unless that term is added, with `moving_load`.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvers.arch.model import Arch
from solvers.arch.modes import AT_BUCKLING, Vibration, beyond_buckling, critical_thrust
from solvers.arrays import Floats, cleaned
from solvers.errors import InputError, NoSolution


class Cycle(NamedTuple):
    """One round, for a thrust of 1 or, in a vibration, for m·ω² = 1.

    `reduced` is M·Jc/(J·cos φ). The two values are α_k or α_s: from the ratio of the curves at the
    point that moves most, and from the energy.
    """

    eta_0: Floats
    xi_0: Floats
    primary: Floats
    moment: Floats
    reduced: Floats
    weights: Floats
    kinks: Floats
    eta_1: Floats
    xi_1: Floats
    point_value: float
    energy_value: float

    @property
    def columns(self) -> list[Floats]:
        """What belongs to the points, in the order above, with 0 for what is only rounding."""
        return [cleaned(column, 1e-11 * np.abs(column).max() + 1e-15) for column in self[:-2]]


@dataclass(frozen=True)
class _Bent:
    moment: Floats
    weights: Floats
    kinks: Floats
    curve: Floats


class Iteration:
    """An arch in equal parts, with the `vibration` that is sought in place of buckling."""

    def __init__(
        self, arch: Arch, parts: int, vibration: Vibration | None = None, moving_load: bool = False
    ) -> None:
        if parts % 4:
            raise InputError(
                f"found {parts}; expected a multiple of 4, so that the quarter points are among "
                "the points and Simpson's rule fits each half.",
                "parts",
            )
        thrust = vibration.thrust if vibration else 0.0
        if thrust and thrust >= AT_BUCKLING * (critical := critical_thrust(arch)):
            raise beyond_buckling(thrust, critical)
        t, crown = np.arange(parts + 1) / parts - 0.5, parts // 2
        self._arch, self._vibration, self._moving_load = arch, vibration, moving_load
        self.x, self.y, self.slope = t + 0.5, arch.height(t), arch.slope(t)
        self._bending = arch.bending(t, arch.secant(t))
        self._mass = arch.secant(t) if vibration and vibration.per_arc else np.ones_like(t)
        self._simpson = np.array([1.0, *[4.0, 2.0] * (crown - 1), 4.0, 1.0])
        self._hinges = [round((place + 0.5) * parts) for place in arch.hinge_places]
        self._has_crown_hinge = crown in self._hinges

        # (12), and at an end the same parabola through three points. M has a kink at a hinge.
        lumping = 10.0 * np.eye(parts + 1) + np.eye(parts + 1, k=1) + np.eye(parts + 1, k=-1)
        lumping[0, :3] = lumping[-1, :-4:-1] = 3.5, 3.0, -0.5
        if self._has_crown_hinge:
            lumping[crown, crown - 2 : crown + 3] = -0.5, 3.0, 7.0, 3.0, -0.5
        self._lumping = lumping / (12.0 * parts)

    def cycles(self, count: int) -> list[Cycle]:
        """Return the rounds from that curve of his Abb. 10 which ends with the lower value."""
        angle, half = math.tau * self.x, 1.0 - np.abs(2.0 * self.x - 1.0)
        is_pinned = 0 in self._hinges
        starts = [np.sin(angle) - (0.0 if is_pinned else 0.5 * np.sin(2.0 * angle))]
        if self._has_crown_hinge:
            # The crown drops, and the flanks rise so much that it does not move sideways.
            drop = half if is_pinned else half**2
            lift = np.sin(math.pi * half) * (1.0 if is_pinned else half)
            starts.append(drop - lift * drop.sum() / lift.sum())
        runs = []
        for eta in starts:
            run = [self._cycle(self._with_xi(eta))]
            while len(run) < count:
                run.append(self._cycle(np.array([run[-1].eta_1, run[-1].xi_1])))
            runs.append(run)
        return min(runs, key=lambda run: run[-1].energy_value)

    def _cycle(self, assumed: Floats) -> Cycle:
        assumed = assumed / assumed[0, _largest(assumed[0])]
        primary = self._thrust_moments(assumed)
        if self._vibration:
            primary = self._vibrating(assumed, primary)
        bent = self._bent(primary)
        reduced, at = bent.moment * self._bending, _largest(bent.curve[0])
        point = assumed[0, at] / bent.curve[0, at]
        if self._vibration:
            mass = self._simpson * self._mass
            energy = (mass * assumed * bent.curve).sum() / (mass * bent.curve**2).sum()  # (22)
            point, energy = _roots(point, energy)
        else:
            work = self._simpson * reduced
            outer = self._thrust_moments(bent.curve)
            energy = (work @ self._determinate(primary)) / (work @ self._determinate(outer))  # (23)
        old, new = (assumed[0], assumed[1]), (bent.curve[0], bent.curve[1])
        moments, weights = (primary, bent.moment, reduced), (bent.weights, bent.kinks)
        return Cycle(*old, *moments, *weights, *new, float(point), float(energy))

    def _vibrating(self, assumed: Floats, by_thrust: Floats) -> Floats:
        """Return the moments of the inertia forces (15), (16), and μ times those of the thrust."""
        assert self._vibration
        by_inertia = self._beam_moments(*((self._mass * assumed) @ self._lumping.T))
        if not (thrust := self._vibration.thrust / self._arch.unit_force):
            return by_inertia
        swinging, buckling = (self._bent(m).curve[0] for m in (by_inertia, by_thrust))
        at = _largest(swinging)
        (alpha_s,) = _roots((assumed[0, at] - thrust * buckling[at]) / swinging[at])  # (19)
        return by_inertia + thrust / alpha_s**2 * by_thrust  # (20)

    def _thrust_moments(self, curve: Floats) -> Floats:
        eta, xi = curve
        moments = eta + self.slope * xi  # (7a)
        if self._moving_load:
            shifts = np.concatenate([[0.0], np.cumsum(xi[1:] + xi[:-1])]) / (2 * (len(xi) - 1))
            moments += 8.0 * self._arch.rise_ratio * (shifts - self.x * shifts[-1])
        return np.asarray(moments)

    def _beam_moments(self, down: Floats, right: Floats) -> Floats:
        """Return the moments of forces at the points, on a pin at the left and a roller."""
        x, y = self.x, self.y
        moments = -np.triu((x - x[:, None]) * down + (y - y[:, None]) * right).sum(axis=1)
        return np.asarray(moments - moments[0] * (1.0 - x))

    def _determinate(self, moments: Floats) -> Floats:
        """Add the ΔH that clears a hinge at the crown."""
        crown = len(moments) // 2
        thrust = float(moments[crown] / self.y[crown]) if self._has_crown_hinge else 0.0
        return moments - thrust * self.y

    def _bent(self, primary: Floats) -> _Bent:
        """Add ΔH and the moments at the springings, (8), so that the elastic weights balance."""
        lines = np.array([1.0 - self.x, self.x, self.y / self._arch.rise_ratio])
        weighing, at_hinges = lines @ (self._lumping * self._bending), lines[:, self._hinges]
        nothing = np.zeros((len(self._hinges),) * 2)
        unknowns = np.linalg.solve(
            np.block([[weighing @ lines.T, at_hinges], [at_hinges.T, nothing]]),
            -np.concatenate([weighing @ primary, primary[self._hinges]]),
        )
        moment, kinks = primary + unknowns[:3] @ lines, np.zeros_like(primary)
        kinks[self._hinges] = unknowns[3:]
        weights = self._lumping @ (moment * self._bending)
        drops = -np.cumsum(weights + kinks)[:-1] * np.diff(self.x)
        return _Bent(moment, weights, kinks, self._with_xi(np.cumsum([0.0, *drops])))

    def _with_xi(self, eta: Floats) -> Floats:
        """Return η, and the ξ that goes with it by (13)."""
        return np.array(
            [eta, np.cumsum([0.0, *(np.diff(eta) * np.diff(self.y) / np.diff(self.x))])]
        )


def _largest(values: Floats) -> int:
    """Return the first place with the largest size, whatever the rounding."""
    return int(np.argmax(np.abs(values) >= (1.0 - 1e-9) * np.abs(values).max()))


def _roots(*squares: float) -> list[float]:
    if min(squares) <= 0.0:
        raise NoSolution(
            "By Stüssi's iteration the arch buckles under this thrust, so it gives no frequency. "
            "His equation (7a) makes the critical thrust smaller than it is."
        )
    return [math.sqrt(square) for square in squares]
