"""The critical pressures of a circular arch or a ring, as p·r³/EJ, and the buckled shapes."""

import math

import numpy as np

from solvers.arrays import Floats, cleaned
from solvers.cache import shared
from solvers.circle.model import Circle
from solvers.curved.modes import Eigenproblem, Shape, unit_mode
from solvers.curved.panels import FOR_POINTS, FOR_ROOTS, Panels
from solvers.curved.rib import Rib


@shared()
def coefficient(circle: Circle, mode: int = 1) -> float:
    """Return one critical pressure."""
    return _problem(circle, mode, FOR_ROOTS).value(mode)


def spectrum(circle: Circle, count: int) -> list[tuple[float, str]]:
    """Return the lowest critical pressures, each with its mode's symmetry."""
    modes = _problem(circle, count, FOR_ROOTS).modes(count, circle.axis is not None)
    return [(mode.value, mode.symmetry) for mode in modes]


def mode_shape(circle: Circle, mode: int, parts: int) -> tuple[Floats, Shape]:
    """Return angles at equal steps and at the hinges, and a mode there, for r = 1 and EJ = 1.

    x and y are from the centre. A ring's mode is given without movement as a rigid body.
    """
    problem = _problem(circle, mode, FOR_POINTS)
    _, symmetry, z = problem.modes(mode, circle.axis is not None)[-1]
    moves, turned = problem.rib.moves @ z, circle.axis or 0.0
    hinges = np.array(circle.hinge_angles)
    if circle.is_ring:
        moves = _deformation(problem.rib, moves)
        hinges = (hinges + 180.0) % 360.0 - 180.0
        hinges = np.array([*hinges, *-hinges[hinges == -180.0]])
    elif circle.ends == "pinned":
        hinges = np.array([*hinges, -0.5 * circle.angle, 0.5 * circle.angle])
    steps = circle.angle * (2.0 * np.arange(parts + 1) - parts) / (2 * parts)
    is_near = np.abs(steps[:, None] - hinges) < 1e-9 * circle.angle
    angles = np.union1d(steps[~is_near.any(axis=1)], hinges)
    t = ((angles - turned + 180.0) % 360.0 - 180.0 if circle.is_ring else angles) / circle.angle
    ux, uy, moment = unit_mode(problem.rib, moves, z)(t)
    cos, sin = math.cos(math.radians(turned)), math.sin(math.radians(turned))
    ux, uy = cleaned(np.array([cos * ux + sin * uy, cos * uy - sin * ux]), 1e-12)
    x, y = cleaned(np.array([np.sin(np.radians(angles)), np.cos(np.radians(angles))]), 1e-15)
    return angles, Shape(x, y, ux, uy, moment, np.isin(angles, hinges).tolist(), symmetry)


def _problem(circle: Circle, mode: int, tolerance: float) -> Eigenproblem:
    """A ring is held at one section. That changes nothing, as follower pressure is in balance."""
    arc, hinges = math.radians(circle.angle), np.array(circle.hinge_places)
    # The tangent's own turning adds to the waves of the mode.
    half_waves = mode + 3 + arc / math.pi
    panels = Panels.resolving(
        circle.hinge_places,
        lambda t: np.ones((1, *t.shape)),
        half_waves,
        tolerance,
        circle.axis is not None,
    )

    def places(t: Floats) -> Floats:
        """From the crown, so that a flat arch loses no digits."""
        return np.array([np.sin(arc * t), -2.0 * np.sin(0.5 * arc * t) ** 2])

    t, lengths = panels.t, arc * panels.weights[:, None]
    tangents = np.array([np.cos(arc * t), -np.sin(arc * t)])
    rib = Rib(
        panels, places(t), arc * tangents, np.array([hinges, *places(hinges)]), np.full_like(t, arc)
    )
    work = rib.turn.T @ (lengths * rib.turn)
    if circle.pressure != "dead":
        along = (tangents[:, :, None] * rib.moves).sum(axis=0)
        # The load turns with the axis, or towards the centre as its point moves along.
        turning = rib.turn if circle.pressure == "follower" else -along
        load = along.T @ (lengths * turning)
        work += 0.5 * (load + load.T)
    return Eigenproblem(rib, work)


def _deformation(rib: Rib, moves: Floats) -> Floats:
    """Take the mean translation and rotation out of a ring's displacements."""
    weights, tangents = rib.panels.weights, rib.steps / np.hypot(*rib.steps)
    turn = (moves * tangents).sum(axis=0) @ weights
    return np.asarray(moves - (moves @ weights)[:, None] - turn * tangents)
