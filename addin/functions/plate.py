"""Web plates with longitudinal stiffeners: coefficients, the critical factor and the mode."""

from typing import Annotated

import solvers
from addin.arguments import One
from addin.cells import Table, table, whole_number
from addin.functions.plate_arguments import (
    EXAMPLE,
    Aspect,
    Deltas,
    Depth,
    Gammas,
    Length,
    Modulus,
    Poisson,
    Positions,
    Psi,
    Sigma,
    Tau,
    Terms,
    Thickness,
    aspect_of,
    plate_of,
    reference_stress,
)
from addin.registry import example_with, worksheet_function


@worksheet_function
def plate_k_tau(
    aspect: Aspect, gammas: Gammas = (), positions: Positions = (), terms: Terms = None
) -> float:
    """Buckling coefficient τ_cr/σe of a simply supported panel in shear, with any stiffeners.

    σe = π²·D/(b²·t) and D = E·t³/(12·(1 − ν²)) belong to the whole depth b, also where a/b is below
    1. The result is the lowest of all modes, those of single sub-panels included.

    Example: =PLATE_K_TAU(1,5,0.5)
    """
    return solvers.plate.k_tau(plate_of(aspect, 1.0, gammas, positions, (), terms))


@worksheet_function
def plate_k_sigma(
    aspect: Aspect,
    psi: Psi,
    gammas: Gammas = (),
    positions: Positions = (),
    deltas: Deltas = (),
    terms: Terms = None,
) -> float:
    """Buckling coefficient σ_cr/σe of a simply supported panel under linear direct stress.

    σ_cr is the stress at the compressed edge, and σe that of PLATE_K_TAU. The stiffeners carry the
    plate's stress at their places.

    Example: =PLATE_K_SIGMA(1,-1,5,0.2,0.1)
    """
    return solvers.plate.k_sigma(plate_of(aspect, psi, gammas, positions, deltas, terms))


@worksheet_function
@example_with(PANEL=EXAMPLE)
def plate_factor(
    length: Length,
    depth: Depth,
    thickness: Thickness,
    modulus: Modulus,
    sigma: Sigma,
    psi: Psi,
    tau: Tau,
    gammas: Gammas = (),
    positions: Positions = (),
    deltas: Deltas = (),
    poisson: Poisson = 0.3,
    terms: Terms = None,
) -> float:
    """Critical factor of a simply supported panel on its direct stress and its shear together.

    The plate is elastic and perfect: neither yielding nor strength after buckling is considered.
    PLATE_STIFFENERS gives γ and δ from the stiffeners' dimensions.

    Example: =PLATE_FACTOR(PANEL)
    """
    plate = plate_of(aspect_of(length, depth), psi, gammas, positions, deltas, terms)
    unit = reference_stress(depth, thickness, modulus, poisson)
    return solvers.plate.buckling(plate, sigma / unit, tau / unit).factor


@worksheet_function
def plate_shape(
    length: Length,
    depth: Depth,
    sigma: Sigma,
    psi: Psi,
    tau: Tau,
    gammas: Gammas = (),
    positions: Positions = (),
    deltas: Deltas = (),
    steps: Annotated[
        int | None,
        One(whole_number(4, 1000)),
        "Steps along the panel; half as many go across. Blank: enough for the waves.",
    ] = None,
) -> Table:
    """The buckled surface of a panel as a grid, scaled so that its largest deflection is 1.

    The header row has x, and the first column y, down from the edge that has σ. The row nearest to
    a stiffener is moved onto it, and has its number in the last column. A positive τ stretches the
    diagonal from the upper left to the lower right. Only the ratio of σ to τ matters.

    Example: =PLATE_SHAPE(160,180,800,-1,300,5,0.25,0.05,8)
    """
    plate = plate_of(aspect_of(length, depth), psi, gammas, positions, deltas)
    x, y, w = solvers.plate.surface(plate, sigma, tau, steps)
    numbers = {position: n for n, position in enumerate(positions or (0.5,) * len(gammas), 1)}
    rows = ((_even(at * depth), *row, numbers.get(at)) for at, row in zip(y, w, strict=True))
    header: list[float | str] = ["y \\ x", *map(_even, x * length), "stiffener"]
    return [header, *table((), rows)[1:]]


def _even(place: float) -> float:
    """Take the rounding error off a place such as 999.9999999999999."""
    return float(f"{place:.14g}")
