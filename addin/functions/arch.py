"""Parabolic arches: the critical thrust, the natural frequencies and their modes."""

import math
from typing import Annotated

import solvers
from addin.arguments import One
from addin.cells import NOT_NEGATIVE, Table, table
from addin.functions import curved_shapes
from addin.functions.arch_arguments import (
    Area,
    Count,
    Hinges,
    Inertia,
    Mass,
    MassPer,
    Mode,
    Modulus,
    OptionalArea,
    Problem,
    Rise,
    RiseRatio,
    Section,
    Span,
    Strength,
    Thrust,
    unit_arch,
    vibration_of,
)
from addin.functions.comparison import TOO_LARGE, deviation
from addin.functions.curved_shapes import Points
from addin.functions.law import Law, modulus_table
from addin.registry import worksheet_function


@worksheet_function
def arch_alpha_k(
    rise_ratio: RiseRatio, hinges: Hinges, section: Section = "constant", mode: Mode = 1
) -> float:
    """Stüssi's buckling coefficient H_cr·l²/EJc of an inextensible parabolic arch, exactly.

    The load is uniform over the span and keeps its direction. The arch buckles in its plane.

    Example: =ARCH_ALPHA_K(0.2,2)
    """
    return solvers.arch.coefficient(unit_arch(rise_ratio, hinges, section), mode)


@worksheet_function
def arch_alpha_s(
    rise_ratio: RiseRatio,
    hinges: Hinges,
    section: Section = "constant",
    mode: Mode = 1,
    mass_per: MassPer = "span",
) -> float:
    """Stüssi's vibration coefficient ω·l²·√(m/EJc) of an inextensible parabolic arch, exactly.

    There is no thrust. The mass moves vertically and horizontally.

    Example: =ARCH_ALPHA_S(0.2,"fixed")
    """
    arch = unit_arch(rise_ratio, hinges, section)
    return solvers.arch.coefficient(arch, mode, vibration_of("vibration", mass_per))


@worksheet_function
def arch_hcr(
    span: Span,
    rise: Rise,
    inertia: Inertia,
    modulus: Modulus,
    hinges: Hinges,
    section: Section = "constant",
    area: OptionalArea = (),
    mode: Mode = 1,
) -> float:
    """Critical horizontal thrust of a parabolic arch under a load that is uniform over the span.

    It is the elastic buckling of a perfect arch in its plane, in the lowest mode of any symmetry.
    The sinking before buckling is neglected: a shallow arch, above all one with a hinge at the
    crown, snaps through earlier. The load per length of span is 8·H·f/l².

    Example: =ARCH_HCR(80,14,0.03,2.1e8,2)
    """
    arch = solvers.arch.Arch(span, rise, inertia, modulus, hinges, section, area)
    return solvers.arch.critical_thrust(arch, mode)


@worksheet_function
def arch_thrust(
    span: Span,
    rise: Rise,
    load: Annotated[float, One(NOT_NEGATIVE), "Load per length of span, on the whole span."],
) -> float:
    """Horizontal thrust q·l²/(8·f) of a parabolic arch without moments.

    Example: =ARCH_THRUST(80,14,60)
    """
    return load * span**2 / (8.0 * rise)


@worksheet_function
def arch_frequency(
    span: Span,
    rise: Rise,
    inertia: Inertia,
    modulus: Modulus,
    hinges: Hinges,
    mass: Mass,
    thrust: Thrust = 0.0,
    section: Section = "constant",
    area: OptionalArea = (),
    mode: Mode = 1,
    mass_per: MassPer = "span",
) -> float:
    """Natural frequency of a parabolic arch in its plane, in cycles per unit time, under a thrust.

    The mass moves vertically and horizontally with the axis. Give the area of a shallow arch:
    stretching may then halve the frequency. There is no solution at or beyond the critical thrust.

    Example: =ARCH_FREQUENCY(80,14,0.03,2.1e8,2,6.1,3400)
    """
    arch = solvers.arch.Arch(span, rise, inertia, modulus, hinges, section, area)
    vibration = solvers.arch.Vibration(mass, thrust, mass_per == "arc")
    return solvers.arch.coefficient(arch, mode, vibration) * vibration.unit_frequency(arch)


@worksheet_function
def arch_modes(
    span: Span,
    rise: Rise,
    inertia: Inertia,
    modulus: Modulus,
    hinges: Hinges,
    section: Section = "constant",
    area: OptionalArea = (),
    count: Count = 4,
) -> Table:
    """The lowest buckling modes of a parabolic arch, with their symmetry and buckling length.

    Columns: mode, symmetry, H_cr, alpha_k, buckling_length, length_ratio. The buckling length is
    that of the pinned straight bar with EJc whose Euler load is H_cr, and length_ratio is that over
    the span. A double root has two rows. symmetry is "none" if the two halves differ.

    Example: =ARCH_MODES(80,14,0.03,2.1e8,3)
    """
    arch = solvers.arch.Arch(span, rise, inertia, modulus, hinges, section, area)
    rows = []
    for mode, (alpha, symmetry) in enumerate(solvers.arch.spectrum(arch, count), 1):
        ratio = math.pi / math.sqrt(alpha)
        rows.append((mode, symmetry, alpha * arch.unit_force, alpha, ratio * span, ratio))
    return table(["mode", "symmetry", "H_cr", "alpha_k", "buckling_length", "length_ratio"], rows)


@worksheet_function
def arch_vibrations(
    span: Span,
    rise: Rise,
    inertia: Inertia,
    modulus: Modulus,
    hinges: Hinges,
    mass: Mass,
    thrust: Thrust = 0.0,
    section: Section = "constant",
    area: OptionalArea = (),
    count: Count = 4,
    mass_per: MassPer = "span",
) -> Table:
    """The lowest natural frequencies of a parabolic arch under a thrust, beside Stüssi's (21).

    Columns: mode, symmetry, frequency, alpha_s, without_thrust, stuessi, deviation, side. For the
    first mode, stuessi is the frequency without thrust times √(1 − H/H_cr). One that is too high
    counts as "unsafe". without_thrust is in its own rising order.

    Example: =ARCH_VIBRATIONS(80,14,0.03,2.1e8,2,6.1,3400)
    """
    arch = solvers.arch.Arch(span, rise, inertia, modulus, hinges, section, area)
    loaded, free = (solvers.arch.Vibration(mass, h, mass_per == "arc") for h in (thrust, 0.0))
    modes, unloaded = (solvers.arch.spectrum(arch, count, v) for v in (loaded, free))
    unit = loaded.unit_frequency(arch)
    stuessi = unloaded[0][0] * math.sqrt(1.0 - thrust / solvers.arch.critical_thrust(arch))
    first = (stuessi * unit, *deviation(stuessi, modes[0][0], TOO_LARGE))
    return table(
        [
            "mode",
            "symmetry",
            "frequency",
            "alpha_s",
            "without_thrust",
            "stuessi",
            "deviation",
            "side",
        ],
        (
            (
                n + 1,
                symmetry,
                alpha * unit,
                alpha,
                unloaded[n][0] * unit,
                *(("",) * 3 if n else first),
            )
            for n, (alpha, symmetry) in enumerate(modes)
        ),
    )


@worksheet_function
def arch_shape(
    span: Span,
    rise: Rise,
    inertia: Inertia,
    modulus: Modulus,
    hinges: Hinges,
    section: Section = "constant",
    area: OptionalArea = (),
    mode: Mode = 1,
    problem: Problem = "buckling",
    thrust: Thrust = 0.0,
    mass_per: MassPer = "span",
    points: Points = 40,
) -> Table:
    """A mode of buckling or of vibration of a parabolic arch, with its symmetry.

    Columns: x, y, ux, uy, M, hinge, symmetry, x_axis, y_axis, x_mode, y_mode. ux is to the right
    and uy upwards, for a largest displacement of one unit of length. The last four columns draw the
    axis and the mode to scale in a chart whose axes are fixed at 0 to 3.5 and 0 to 1.

    Example: =ARCH_SHAPE(80,14,0.03,2.1e8,3,"constant",0.1,1,"vibration",3400,"span",8)
    """
    arch = solvers.arch.Arch(span, rise, inertia, modulus, hinges, section, area)
    shape = solvers.arch.mode_shape(arch, mode, points, vibration_of(problem, mass_per, thrust))
    return table(curved_shapes.HEADER, curved_shapes.rows(shape, curved_shapes.ARCH_ASPECT))


@worksheet_function
def arch_inelastic(
    span: Span,
    rise: Rise,
    inertia: Inertia,
    modulus: Modulus,
    hinges: Hinges,
    area: Area,
    yield_strength: Strength,
    section: Section = "constant",
    law: Law = None,
) -> float:
    """Critical thrust of a parabolic arch, with each point's modulus reduced to suit its stress.

    The stress is H/(A·cos φ), and the result is at most the thrust at which a section yields under
    it. A table of T is read as by CHORD_INELASTIC. The arch is perfect and free of moments.

    Example: =ARCH_INELASTIC(80,14,0.03,2.1e8,"fixed",0.1,355000)
    """
    arch = solvers.arch.Arch(span, rise, inertia, modulus, hinges, section, area)
    return solvers.arch.inelastic_thrust(arch, yield_strength, modulus_table(law))
