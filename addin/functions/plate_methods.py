"""Hampl's nine terms, beside the converged values."""

import math
from collections.abc import Callable
from itertools import product
from typing import TYPE_CHECKING, Annotated

import solvers
from addin.arguments import Each
from addin.cells import Table, table
from addin.functions.comparison import TOO_LARGE, deviation
from addin.functions.plate_arguments import (
    ASPECT,
    GAMMA,
    Aspect,
    Deltas,
    Floats,
    Gammas,
    Positions,
    Psi,
    plate_of,
)
from addin.functions.plate_curves import SigmaRatio, TauRatio
from addin.registry import worksheet_function
from solvers.errors import NoSolution
from solvers.limits import check_size

if TYPE_CHECKING:
    from solvers.plate import Plate

#: The arguments of Hampl's Tafel II and Tafel III.
ASPECTS = (0.4, 0.5, 2 / 3, 0.8, 1.0, 1.25, 1.5, 2.0, 2.5)
GAMMAS = (0.0, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, math.inf)
RATIOS = (*(n / 10 for n in range(10)), 0.95, 1.0)

_MOST_ENTRIES = 400


@worksheet_function
def plate_compare(
    aspect: Aspect,
    sigma_ratio: SigmaRatio,
    psi: Psi,
    tau_ratio: TauRatio,
    gammas: Gammas = (),
    positions: Positions = (),
    deltas: Deltas = (),
) -> Table:
    """A panel's two coefficients and its critical factor, by Hampl's nine terms and converged.

    Columns: quantity, nine_terms, converged, deviation, side. nine_terms is empty where they have
    no shape that buckles, and the row of k_sigma where the acting σ is negative.

    Example: =PLATE_COMPARE(0.88,14.08,-1,5.28,5)
    """
    plate = plate_of(aspect, psi, gammas, positions, deltas)
    quantities: dict[str, Callable[[Plate], float]] = {
        "k_sigma": solvers.plate.k_sigma,
        "k_tau": solvers.plate.k_tau,
        "factor": lambda plate: solvers.plate.buckling(plate, sigma_ratio, tau_ratio).factor,
    }
    rows: list[tuple[float | str | None, ...]] = []
    for name, solve in quantities.items():
        if name == "k_sigma" and sigma_ratio < 0.0:
            rows.append((name, None, None, None, None))
            continue
        exact = solve(plate)
        try:
            nine = solve(plate.with_terms(3))
        except NoSolution:
            rows.append((name, None, exact, None, None))
        else:
            rows.append((name, nine, exact, *deviation(nine, exact, TOO_LARGE)))
    return table(["quantity", "nine_terms", "converged", "deviation", "side"], rows)


@worksheet_function
def plate_shear_table(
    aspects: Annotated[Floats, Each(ASPECT, "aspect"), "Ratios a/b. Blank: Hampl's nine."] = (),
    gammas: Annotated[
        Floats, Each(GAMMA, "rigidity"), 'Values of γ, or "rigid". Blank: Hampl\'s eight.'
    ] = (),
) -> Table:
    """Hampl's Tafel II: k_τ with one stiffener at mid-depth, by his nine terms and converged.

    Columns: aspect, gamma, nine_terms, converged, deviation, side, cap, capped, capped_deviation,
    capped_side. His cap is the nine terms' value for a half of the panel, and capped is the lower
    of the two. There is a row for every a/b with every γ.

    Example: =PLATE_SHEAR_TABLE({0.5,1},{1,"rigid"})
    """
    aspects, gammas, rows = aspects or ASPECTS, gammas or GAMMAS, []
    check_size(len(aspects) * len(gammas), _MOST_ENTRIES, "aspects × gammas", "aspects")
    for aspect, gamma in product(aspects, gammas):
        plate = plate_of(aspect, 1.0, (gamma,), ())
        nine, exact = solvers.plate.k_tau(plate.with_terms(3)), solvers.plate.k_tau(plate)
        cap = 4.0 * solvers.plate.k_tau(solvers.plate.Plate(2.0 * aspect, terms=3))
        capped = min(nine, cap)
        alone, with_cap = (deviation(value, exact, TOO_LARGE) for value in (nine, capped))
        rows.append((aspect, gamma, nine, exact, *alone, cap, capped, *with_cap))
    header = "aspect gamma nine_terms converged deviation side cap capped"
    return table([*header.split(), "capped_deviation", "capped_side"], rows)


@worksheet_function
def plate_interaction_table(
    aspect: Aspect, psi: Psi, gammas: Gammas = (), positions: Positions = (), deltas: Deltas = ()
) -> Table:
    """A column of Hampl's Tafel III: τ/τ0 against σ/σ0, by his nine terms and converged.

    Columns: sigma_ratio, nine_terms, converged, deviation, side, nine_sigma, nine_tau, k_sigma,
    k_tau. Each method has its own σ0 and τ0, so the deviation is that of the curve's form alone.
    The last four are the stresses over σe.

    Example: =PLATE_INTERACTION_TABLE(1,-1,5)
    """
    plate = plate_of(aspect, psi, gammas, positions, deltas)
    (first_nine, *nine, _), (first, *exact, _) = (
        solvers.plate.limit_curve(plate.with_terms(terms), RATIOS) for terms in (3, None)
    )
    rows = []
    for ratio, by_nine, converged in zip(RATIOS, nine, exact, strict=True):
        parts = by_nine[1] / first_nine[1], converged[1] / first[1]
        compared = deviation(*parts, TOO_LARGE) if parts[1] else (0.0, "")
        rows.append((ratio, *parts, *compared, *by_nine, *converged))
    header = "sigma_ratio nine_terms converged deviation side nine_sigma nine_tau k_sigma k_tau"
    return table(header.split(), rows)
