"""Arches and rings by methods that share nothing with the solvers.

The differential equations are integrated from one end by Runge–Kutta, and their determinant is
made to vanish. Units are l = 1 or r = 1, and EJc = 1.
"""

import math
from itertools import pairwise

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from tests import frames

# The state: ux, uy, rotation, M, and the force on the cut's forward face in x and in y.
UX, UY, TURN, M, FX, FY = range(6)


def along(values):
    """A list at equal steps as a function of x, or a number as a constant one."""
    values = np.atleast_1d(values)
    return lambda x: np.interp(x, np.linspace(0, 1, len(values)), values)


def knots(*lists):
    places = (np.linspace(0, 1, len(v)) for v in lists if isinstance(v, list))
    return np.unique(np.round(np.concatenate([[0, 1], *places]), 13))


def integrated(rates, state, start, stop):
    solution = solve_ivp(rates, (start, stop), state, "DOP853", rtol=1e-12, atol=1e-14)
    return solution.y[:, -1]


def determinant(matrix, places, hinges, pinned):
    """Of a bar between fixed points, whose state obeys state′ = matrix(place)·state."""
    states, conditions = np.zeros((6, 3 + len(hinges))), []
    states[[TURN if pinned else M, FX, FY], [0, 1, 2]] = 1

    def rates(place, flat):
        return (matrix(place) @ flat.reshape(6, -1)).ravel()

    for start, stop in pairwise(sorted({*places, *hinges})):
        states = integrated(rates, states.ravel(), start, stop).reshape(6, -1)
        if stop in hinges:
            conditions.append(states[M].copy())
            states[TURN, 3 + hinges.index(stop)] += 1
    return np.linalg.det([*conditions, *states[[UX, UY, M if pinned else TURN]]])


def root_near(function, guess):
    return brentq(function, guess * (1 - 1e-4), guess * (1 + 1e-4), xtol=1e-12 * guess)


def parabola(rise, hinges, section="constant", area=None, thrust=0, alpha_s=0, per_arc=False):
    """The determinant of a parabolic arch."""
    inertia, axial = along(1 if isinstance(section, str) else section), along(area or math.inf)

    def matrix(x):
        slope = 4 * rise * (1 - 2 * x)
        secant = math.hypot(1, slope)
        tangent, a = np.array([1, slope]), np.zeros((6, 6))
        a[:2, TURN], a[M, FX:] = (-slope, 1), (slope, -1)
        a[:2, FX:] = np.outer(tangent, tangent) / (secant * axial(x)) if area else 0
        a[TURN, M] = 1 if section == "secant" else secant / inertia(x)
        a[M, TURN] = -thrust * secant**2
        a[FX, UX] = a[FY, UY] = -(alpha_s**2) * (secant if per_arc else 1)
        return a

    return determinant(matrix, knots(section, area), [0.5] * (hinges % 2), hinges > 1)


def circle(angle, ends, hinge_angles, pressure, p):
    """The determinant of a circular arch."""

    def matrix(phi):
        tangent = np.array([math.cos(phi), -math.sin(phi)])
        normal, a = np.array([-tangent[1], tangent[0]]), np.zeros((6, 6))
        a[:2, TURN], a[M, FX:] = normal, -normal
        a[TURN, M], a[M, TURN] = 1, -p
        if pressure == "follower":
            a[FX:, TURN] = -p * tangent
        elif pressure == "central":
            a[FX:, :2] = p * np.outer(tangent, tangent)
        return a

    half = math.radians(angle) / 2
    return determinant(matrix, [-half, half], [*map(math.radians, hinge_angles)], ends == "pinned")


def elastica(rise, hinges, area, loads, guess):
    """What is left of the end conditions of an arch with rotations of any size.

    `loads` are those on the left and on the right half. `guess` has the left springing's rotation
    or moment, H, the vertical reaction and, with a hinge at the crown, its kink. Also returns the
    states at the quarter points.
    """

    def rates(x, state, load):
        slope = 4 * rise * (1 - 2 * x)
        secant, angle = math.hypot(1, slope), math.atan(slope) + state[TURN]
        cos, sin = math.cos(angle), math.sin(angle)
        length = secant * (1 + (state[FX] * cos + state[FY] * sin) / area)
        moment = length * (state[FX] * sin - state[FY] * cos)
        return [length * cos - 1, length * sin - slope, secant * state[M], moment, 0, load]

    state, states, rest = np.zeros(6), [], []
    state[[TURN if hinges > 1 else M, FX, FY]] = guess[0], -guess[1], -guess[2]
    for quarter in range(4):
        load = loads[quarter // 2]
        ends = quarter / 4, (quarter + 1) / 4
        state = integrated(lambda x, s, load=load: rates(x, s, load), state, *ends)
        states.append(state.copy())
        if quarter == 1 and hinges % 2:
            rest.append(state[M])
            state[TURN] += guess[3]
    return [*rest, *state[[UX, UY, M if hinges > 1 else TURN]]], states


def divided(rise, hinges, parts, section="constant", area=None, dead=1.0, live=0.0, to=0.5):
    """The arch as a frame of straight members, with its loads at the nodes."""
    x, inertia = np.arange(parts + 1) / parts, along(section if isinstance(section, list) else 1)
    end = "pinned" if hinges > 1 else "fixed"
    nodes, members, loads = [], [], []
    for n, place in enumerate(x.tolist()):
        support = end if n in (0, parts) else None
        nodes.append(frames.node(n, place, 4 * rise * place * (1 - place), support))
        covered = np.clip((to - place) * parts + 0.5, 0, 1) if n else 1
        force = float(dead + live * covered) / parts / (2 if support else 1)
        loads.append(frames.at(n, "y", -force))
    for n, middle in enumerate((x[1:] + x[:-1]) / 2):
        secant = math.hypot(1, 4 * rise * (1 - 2 * middle))
        j = secant if section == "secant" else float(inertia(middle))
        hinge = "end" if hinges % 2 and n + 1 == parts // 2 else None
        a = float(along(area)(middle)) if area else None
        members.append(frames.member(n, n, n + 1, J=j, A=a, hinges=hinge))
    return frames.Frame(nodes, members, loads)
