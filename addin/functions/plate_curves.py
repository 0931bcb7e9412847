"""A plate's curves: the limit of direct stress and shear together, and what rigidity brings."""

import math
from typing import Annotated

import solvers
from addin.arguments import Each, One
from addin.cells import NUMBER, Rule, Table, table
from addin.functions.plate_arguments import (
    Aspect,
    Deltas,
    Floats,
    Gammas,
    Positions,
    Psi,
    Terms,
    plate_of,
)
from addin.registry import worksheet_function
from solvers.limits import check_size

#: Closer towards the end, where the curve is steep.
RATIOS = (*(n / 20 for n in range(20)), 0.975, 0.99, 1.0)

Ratios = Annotated[
    Floats,
    Each(Rule("a ratio σ/σ0 from 0 to 1", (0.0, 1.0)), "point"),
    "Values of σ/σ0. Blank: 0 to 0.95 in steps of 0.05, then 0.975, 0.99 and 1.",
]
SigmaRatio = Annotated[
    float, One(NUMBER, takes_bare_zero=True), "The acting σ over σe, compression positive."
]
TauRatio = Annotated[float, One(NUMBER, takes_bare_zero=True), "The acting τ over σe."]


@worksheet_function
def plate_interaction(
    aspect: Aspect,
    psi: Psi,
    gammas: Gammas = (),
    positions: Positions = (),
    deltas: Deltas = (),
    terms: Terms = None,
    ratios: Ratios = (),
) -> Table:
    """The limit curve of a panel: the shear at which it buckles while a direct stress acts.

    Columns: sigma_ratio, tau_ratio, k_sigma, k_tau, circle. The ratios are σ/σ0 and τ/τ0, where σ0
    and τ0 are critical on their own. k_sigma and k_tau are the same stresses over σe, and circle is
    √(1 − (σ/σ0)²). τ/τ0 exceeds 1 where tension steadies the sub-panel that governs in shear.

    Example: =PLATE_INTERACTION(1,-1,5,0.25,0.05,"",{0.4,0.8})
    """
    plate, ratios = plate_of(aspect, psi, gammas, positions, deltas, terms), ratios or RATIOS
    check_size(len(ratios), 200, "ratios", "ratios")
    (_, alone), *curve, _ = solvers.plate.limit_curve(plate, ratios)
    rows = (
        (ratio, tau / alone, sigma, tau, math.sqrt(1.0 - ratio**2))
        for ratio, (sigma, tau) in zip(ratios, curve, strict=True)
    )
    return table(["sigma_ratio", "tau_ratio", "k_sigma", "k_tau", "circle"], rows)


@worksheet_function
def plate_ray(
    aspect: Aspect,
    sigma_ratio: SigmaRatio,
    psi: Psi,
    tau_ratio: TauRatio,
    gammas: Gammas = (),
    positions: Positions = (),
    deltas: Deltas = (),
) -> Table:
    """Hampl's construction of the safety: the ray through the working point to the limit curve.

    Columns: point, factor, sigma_ratio, tau_ratio, working. The rows are the origin, the working
    point and the limit, in the ratios of PLATE_INTERACTION, whose σ0 is that of a positive σ.
    working marks the second, for a chart.

    Example: =PLATE_RAY(0.88,14.08,-1,5.28,5)
    """
    plate = plate_of(aspect, psi, gammas, positions, deltas)
    critical = solvers.plate.buckling(plate, sigma_ratio, tau_ratio).factor
    sigma = sigma_ratio / solvers.plate.k_sigma(plate)
    tau = abs(tau_ratio) / solvers.plate.k_tau(plate)
    points = (("origin", 0.0, ""), ("working", 1.0, "yes"), ("limit", critical, ""))
    rows = ((point, factor, factor * sigma, factor * tau, mark) for point, factor, mark in points)
    return table(["point", "factor", "sigma_ratio", "tau_ratio", "working"], rows)


@worksheet_function
def plate_rigidity(
    aspect: Aspect,
    sigma_ratio: SigmaRatio,
    psi: Psi,
    tau_ratio: TauRatio,
    gammas: Gammas,
    positions: Positions = (),
    deltas: Deltas = (),
) -> Table:
    """The coefficients and the critical factor as all stiffeners' γ grow in proportion.

    Columns: gamma, k_sigma, k_tau, factor, of_rigid, mark, drawn, given, enough. gamma is the
    largest γ, and the areas stay as they are. mark says which row is "given", which is "rigid", and
    which has "enough": 95 % of the factor with rigid stiffeners. The last three are for a chart.
    k_sigma is empty where the acting σ is negative.

    Example: =PLATE_RIGIDITY(0.88,14.08,-1,5.28,5)
    """
    plate = plate_of(aspect, psi, gammas, positions, deltas)
    curve = solvers.plate.rigidity_curve(plate, sigma_ratio, tau_ratio)
    rows: list[tuple[float | str, ...]] = []
    for gamma, k_sigma, k_tau, factor, mark in curve:
        flags = gamma < math.inf, "given" in mark, "enough" in mark
        shown = ("yes" if flag else "" for flag in flags)
        direct = k_sigma if sigma_ratio >= 0.0 else ""
        rows.append((gamma, direct, k_tau, factor, factor / curve[-1].factor, mark, *shown))
    return table(
        ["gamma", "k_sigma", "k_tau", "factor", "of_rigid", "mark", "drawn", "given", "enough"],
        rows,
    )
