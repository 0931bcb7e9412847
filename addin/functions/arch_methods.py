"""Stüssi's iteration for arches, point by point and cycle by cycle."""

from typing import Annotated

import solvers
from addin.arguments import One
from addin.cells import NOT_NEGATIVE, Table, keyword, table, whole_number
from addin.functions.arch_arguments import (
    Hinges,
    MassPer,
    Problem,
    RiseRatio,
    Section,
    unit_arch,
    vibration_of,
)
from addin.functions.comparison import TOO_LARGE, deviation
from addin.registry import worksheet_function

Parts = Annotated[
    int, One(whole_number(4, 400)), "Number of equal parts of the span, a multiple of 4."
]
Cycles = Annotated[int, One(whole_number(1, 50)), "Number of cycles."]
UnitThrust = Annotated[float, One(NOT_NEGATIVE), "For a vibration, the thrust as H·l²/EJc."]
Equation = Annotated[
    str,
    One(keyword("printed", "completed")),
    'His moment (7a) as "printed", or "completed" by the moment of the load\'s sideways shift.',
]


@worksheet_function
def arch_vianello(
    rise_ratio: RiseRatio,
    hinges: Hinges,
    section: Section = "constant",
    problem: Problem = "buckling",
    parts: Parts = 12,
    cycles: Cycles = 1,
    thrust: UnitThrust = 0.0,
    mass_per: MassPer = "span",
    equation: Equation = "printed",
) -> Table:
    """The last cycle of Stüssi's iteration, point by point: Vianello's for buckling, or Stodola's.

    Columns: point, x, y, tan_phi, eta_0, xi_0, M_0, M, M_reduced, K, kink, eta_1, xi_1, ratio. The
    span, EJc, and the thrust or m·ω², are 1; η is downwards and ξ to the right. M_0 is (7a) or
    (16) on a simple beam, M is (8), M_reduced is M·Jc/(J·cos φ), and K the elastic weight (12). The
    weights and the hinges' kinks give eta_1 as a string polygon, and (13) gives xi_1. ratio is
    eta_0/eta_1, which tends to α_k or to α_s². ARCH_CYCLES has the results.

    Example: =ARCH_VIANELLO(0.2,2)
    """
    arch = unit_arch(rise_ratio, hinges, section)
    vibration = vibration_of(problem, mass_per, thrust)
    iteration = solvers.arch.Iteration(arch, parts, vibration, equation == "completed")
    eta_0, *_, eta_1, _ = columns = iteration.cycles(cycles)[-1].columns
    ratios = [old / new if old and new else None for old, new in zip(eta_0, eta_1, strict=True)]
    header = "point x y tan_phi eta_0 xi_0 M_0 M M_reduced K kink eta_1 xi_1 ratio"
    axis = range(parts + 1), iteration.x, iteration.y, iteration.slope
    return table(header.split(), zip(*axis, *columns, ratios, strict=True))


@worksheet_function
def arch_cycles(
    rise_ratio: RiseRatio,
    hinges: Hinges,
    section: Section = "constant",
    problem: Problem = "buckling",
    parts: Parts = 12,
    cycles: Cycles = 4,
    thrust: UnitThrust = 0.0,
    mass_per: MassPer = "span",
    equation: Equation = "printed",
) -> Table:
    """The coefficient α_k or α_s after each cycle of Stüssi's iteration, beside the exact one.

    Columns: cycle, point, point_deviation, point_side, energy, energy_deviation, energy_side,
    exact. point is from the ratio of the curves where they are largest, (14) or (19), and energy
    is (23) or (22). A value that is too high is "unsafe". As printed, (7a) leaves out the load's
    sideways shift, so the buckling values settle up to 11 % below the exact one. Frequencies under
    a thrust stay low for the same reason.

    Example: =ARCH_CYCLES(0.2,3,"constant","vibration")
    """
    arch = unit_arch(rise_ratio, hinges, section)
    vibration = vibration_of(problem, mass_per, thrust)
    exact = solvers.arch.coefficient(arch, 1, vibration)
    iteration = solvers.arch.Iteration(arch, parts, vibration, equation == "completed")
    rows = []
    for number, cycle in enumerate(iteration.cycles(cycles), 1):
        point, energy = (
            (v, *deviation(v, exact, TOO_LARGE)) for v in (cycle.point_value, cycle.energy_value)
        )
        rows.append((number, *point, *energy, exact))
    header = "cycle point point_deviation point_side energy energy_deviation energy_side exact"
    return table(header.split(), rows)
