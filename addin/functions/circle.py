"""Circular arches and rings under pressure."""

import math
from dataclasses import replace
from typing import Annotated

import solvers
from addin.arguments import Each, One
from addin.cells import NUMBER, POSITIVE, Rule, Table, keyword, table
from addin.functions import curved_shapes
from addin.functions.arch_arguments import Count, Floats, Mode, Modulus
from addin.functions.comparison import TOO_LARGE, deviation
from addin.functions.curved_shapes import Points
from addin.registry import worksheet_function

ANGLE = Rule("an opening in degrees, from 0.001 to 360", (0.001, 360.0))
_ENDS = keyword("pinned", "clamped", "closed")
ENDS = replace(_ENDS, words={**_ENDS.words, "fixed": "clamped"}, offered=tuple(_ENDS.words))
PRESSURE = keyword("follower", "dead", "central")

Radius = Annotated[float, One(POSITIVE), "Radius r of the axis."]
Inertia = Annotated[float, One(POSITIVE), "Second moment of area J, for bending in the plane."]
Angle = Annotated[float, One(ANGLE), "The full opening, in degrees: 180 is a semicircle."]
Ends = Annotated[str, One(ENDS), '"pinned" or "clamped"; or "closed" for a ring of 360°.']
HingeAngles = Annotated[
    Floats,
    Each(NUMBER, "hinge"),
    "Places of the hinges, in degrees clockwise from the crown. Blank: none. 0 is at the crown.",
]
Pressure = Annotated[
    str,
    One(PRESSURE),
    '"follower" stays normal to the axis, "dead" keeps its direction, "central" points '
    "to the centre.",
]


@worksheet_function
def circle_pcr(
    radius: Radius,
    inertia: Inertia,
    modulus: Modulus,
    angle: Angle,
    ends: Ends = "pinned",
    hinge_angles: HingeAngles = (),
    pressure: Pressure = "follower",
    mode: Mode = 1,
) -> float:
    """Critical pressure of a circular arch in its plane, as a force per length of the axis.

    The axis is inextensible, and the arch elastic and perfect. There may be three hinges in all,
    pinned ends included. A hinge at a clamped end makes that end pinned.

    Example: =CIRCLE_PCR(10,8e-5,2.1e8,120,"clamped",{-20,30},"dead")
    """
    circle = solvers.circle.Circle(angle, ends, hinge_angles, pressure)
    return solvers.circle.coefficient(circle, mode) * modulus * inertia / radius**3


@worksheet_function
def ring_pcr(
    radius: Radius,
    inertia: Inertia,
    modulus: Modulus,
    hinge_angles: HingeAngles = (),
    mode: Mode = 1,
) -> float:
    """Critical follower pressure of a free ring with up to three hinges, as a force per length.

    A double root counts as two modes. For a long tube give J = t³/12 and E/(1 − ν²).

    Example: =RING_PCR(3,2e-5,2.1e8,{0,120,240})
    """
    return circle_pcr(radius, inertia, modulus, 360.0, "closed", hinge_angles, "follower", mode)


@worksheet_function
def circle_modes(
    radius: Radius,
    inertia: Inertia,
    modulus: Modulus,
    angle: Angle,
    ends: Ends = "pinned",
    hinge_angles: HingeAngles = (),
    pressure: Pressure = "follower",
    count: Count = 4,
) -> Table:
    """The lowest buckling modes of a circular arch or a ring, with their symmetry.

    Columns: mode, symmetry, p_cr, coefficient, k, N_cr, buckling_length. coefficient is p·r³/EJ,
    and k = √(1 + p·r³/EJ) is Woinowsky-Krieger's. N_cr = p·r is the Euler load of a pinned bar of
    the buckling length. symmetry is "none" unless the hinges have an axis of symmetry.

    Example: =CIRCLE_MODES(3,2e-5,2.1e8,360,"closed",{0,120,240})
    """
    circle = solvers.circle.Circle(angle, ends, hinge_angles, pressure)
    rows = []
    for mode, (value, symmetry) in enumerate(solvers.circle.spectrum(circle, count), 1):
        force, length = value * modulus * inertia / radius**2, math.pi * radius / math.sqrt(value)
        rows.append((mode, symmetry, force / radius, value, math.sqrt(1.0 + value), force, length))
    return table(["mode", "symmetry", "p_cr", "coefficient", "k", "N_cr", "buckling_length"], rows)


@worksheet_function
def circle_shape(
    radius: Radius,
    inertia: Inertia,
    modulus: Modulus,
    angle: Angle,
    ends: Ends = "pinned",
    hinge_angles: HingeAngles = (),
    pressure: Pressure = "follower",
    mode: Mode = 1,
    points: Points = 72,
) -> Table:
    """The buckled shape of a circular arch or a ring, at equal steps and at the hinges.

    Columns: angle, and those of ARCH_SHAPE. x and y are from the centre, and M is positive with
    tension inside. A ring's shape has no movement as a rigid body. The last four columns are for a
    chart whose axes are fixed at 0 to 2 and 0 to 1.

    Example: =CIRCLE_SHAPE(3,2e-5,2.1e8,360,"closed",{0,180},"follower",1,8)
    """
    circle = solvers.circle.Circle(angle, ends, hinge_angles, pressure)
    angles, unit = solvers.circle.mode_shape(circle, mode, points)
    moment = unit.moment * modulus * inertia / radius**2
    shape = unit._replace(x=unit.x * radius, y=unit.y * radius, moment=moment)
    rows = zip(angles, curved_shapes.rows(shape, curved_shapes.CIRCLE_ASPECT), strict=True)
    return table(["angle", *curved_shapes.HEADER], ((place, *row) for place, row in rows))


@worksheet_function
def ring_cases(radius: Radius, inertia: Inertia, modulus: Modulus) -> Table:
    """Woinowsky-Krieger's rings with evenly spaced hinges, by his equations and by RING_PCR.

    Columns: hinges, mode, condition, k, coefficient, p_cr, exact, deviation, section. k is the
    smallest root of his condition, and coefficient = p·r³/EJ = k² − 1.

    Example: =RING_CASES(3,2e-5,2.1e8)
    """
    rows = []
    for hinges, mode, condition, k, section in solvers.circle.ring_cases():
        angles = tuple(360.0 * n / hinges for n in range(hinges))
        exact, value = ring_pcr(radius, inertia, modulus, angles, mode), k * k - 1.0
        own = value * modulus * inertia / radius**3
        part, _ = deviation(own, exact, TOO_LARGE)
        rows.append((hinges, mode, condition, k, value, own, exact, part, section))
    header = "hinges mode condition k coefficient p_cr exact deviation section"
    return table(header.split(), rows)
