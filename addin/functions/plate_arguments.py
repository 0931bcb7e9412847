"""The arguments of the plate functions, and the plate that they describe."""

import math
from typing import TYPE_CHECKING, Annotated

import solvers
from addin.arguments import Each, One
from addin.cells import NUMBER, POSITIVE, Rule, whole_number
from solvers.errors import InputError

if TYPE_CHECKING:
    from solvers.plate import Plate

Floats = tuple[float, ...]

ASPECT = Rule("a ratio a/b from 0.02 to 100", (0.02, 100.0))
PSI = Rule("a ratio from −20 to 1; for any other, take σ at the other edge", (-20.0, 1.0))
GAMMA = Rule('a number, 0 or greater, or "rigid"', (0.0, 1e30), words={"rigid": math.inf})
POSITION = Rule("a part of the depth, from 0.001 to 0.999", (0.001, 0.999))
DELTA = Rule("a ratio A/(b·t) from 0 to 10", (0.0, 10.0))
POISSON = Rule("a number from 0 to 0.5", (0.0, 0.5))
MOST_STIFFENERS = 50

Aspect = Annotated[float, One(ASPECT), "Length over depth, a/b. The stiffeners run along a."]
Psi = Annotated[
    float,
    One(PSI, takes_bare_zero="at the end"),
    "Stress at the far edge over σ: 1 is uniform compression, −1 pure bending.",
]
Gammas = Annotated[
    Floats,
    Each(GAMMA, "stiffener", takes_bare_zero=True),
    'Each stiffener\'s γ = EJ/(b·D), or "rigid". Blank: no stiffener.',
]
Positions = Annotated[
    Floats,
    Each(POSITION, "stiffener"),
    "Each stiffener's distance from the compressed edge, over b. Blank: 0.5, for one stiffener.",
]
Deltas = Annotated[
    Floats,
    Each(DELTA, "stiffener", takes_bare_zero=True),
    "Each stiffener's δ = A/(b·t). Blank: 0, which is unsafe for one in compression.",
]
Terms = Annotated[
    int | None,
    One(whole_number(1, 100)),
    "3 gives Hampl's series of 3 × 3 sines, which is unsafe. Blank: the converged value.",
]
Length = Annotated[float, One(POSITIVE), "Length a of the panel, between transverse stiffeners."]
Depth = Annotated[float, One(POSITIVE), "Depth b of the panel, between the flanges."]
Thickness = Annotated[float, One(POSITIVE), "Thickness t of the plate."]
Modulus = Annotated[float, One(POSITIVE), "Modulus of elasticity E."]
Sigma = Annotated[
    float,
    One(NUMBER, takes_bare_zero=True),
    "Direct stress σ at the edge from which positions are measured. Compression is positive.",
]
Tau = Annotated[
    float, One(NUMBER, takes_bare_zero=True), "Uniform shear stress τ. Its sign changes no factor."
]
Poisson = Annotated[float, One(POISSON), "Poisson's ratio ν."]

#: Hampl's example, in kg and cm.
EXAMPLE = "160.84,182.77,1,2.1e6,800,-1,300,5"


def plate_of(
    aspect: float,
    psi: float,
    gammas: Floats,
    positions: Floats,
    deltas: Floats = (),
    terms: int | None = None,
) -> "Plate":
    """Return the plate, once its stiffeners' lists are found to fit together."""
    if not gammas and (positions or any(deltas)):
        other = "positions" if positions else "deltas"
        raise InputError(f'found a blank beside {other}; expected each γ, or "rigid".', "gammas")
    if len(gammas) > MOST_STIFFENERS:
        raise InputError(f"found {len(gammas)} entries; the limit is {MOST_STIFFENERS}.", "gammas")
    if len(gammas) > 1 and not positions:
        raise InputError(
            f"found a blank; expected a position for each of the {len(gammas)} stiffeners.",
            "positions",
        )
    rows = zip(positions or (0.5,), gammas, deltas or (0.0,) * len(gammas), strict=False)
    stiffeners = tuple(solvers.plate.Stiffener(*row) for row in rows)
    return solvers.plate.Plate(aspect, stiffeners, psi, terms)


def reference_stress(depth: float, thickness: float, modulus: float, poisson: float) -> float:
    """Return σe of a plate that is thin enough to be one."""
    if thickness > depth / 5.0:
        raise InputError(
            f"found {thickness:g} with a depth of {depth:g}; expected at most a fifth of it. "
            "Give both in the same unit.",
            "thickness",
        )
    return solvers.plate.euler_stress(depth, thickness, modulus, poisson)


def aspect_of(length: float, depth: float) -> float:
    """Return a/b, if it is one that can be calculated."""
    if not ASPECT.admits(length / depth):
        raise InputError(
            f"found {length:g} with a depth of {depth:g}; expected {ASPECT.expected}. "
            "Give both in the same unit.",
            "length",
        )
    return length / depth
