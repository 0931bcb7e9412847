"""The arguments that the chord functions share, and the model made from them."""

import math
from typing import Annotated

import solvers
from addin.arguments import Each, One
from addin.cells import NOT_NEGATIVE, NUMBER, POSITIVE, Rule, keyword, whole_number

Floats = tuple[float, ...]

ENDS = keyword("pinned", "clamped")
END_FRAMES = keyword("equal", "rigid_ends")
DELTA = Rule(
    'a flexibility δ of 0 or more, "rigid" or "none"',
    NOT_NEGATIVE.bounds,
    words={"rigid": 0.0, "none": math.inf},
)
SUPPORT = Rule(
    'a flexibility δ of 0 or more, "rigid", "none" or "?"',
    NOT_NEGATIVE.bounds,
    words={**DELTA.words, "?": None},
)
_ALL_SUPPORTS = Rule(
    '"equal", "rigid_ends", or a list with a δ, "none" or "?" for every support',
    words={**END_FRAMES.words, "?": "equal"},
)

Lengths = Annotated[Floats, Each(POSITIVE, "bay"), "Length a of each bay, or one for all."]
Forces = Annotated[Floats, Each(NUMBER, "bay"), "Force S of each bay. Compression is positive."]
Inertias = Annotated[
    Floats, Each(POSITIVE, "bay"), "Second moment of area J of each bay, for bending sideways."
]
Moduli = Annotated[Floats, Each(POSITIVE, "bay"), "Modulus of elasticity E: one, or one per bay."]
Supports = Annotated[
    str | tuple[float | None, ...],
    Each(SUPPORT, "bay", between=True, instead=_ALL_SUPPORTS),
    '"equal", "rigid_ends", or a cell per support (one more than bays): a given δ (0 is rigid), '
    '"none", or "?" for the unknown δ.',
]
Deltas = Annotated[
    Floats,
    Each(DELTA, "bay", between=True),
    "Flexibility δ of the supports: one for all, or a cell per support (one more than bays). "
    '0 is rigid, and "none" is no support.',
]
Ends = Annotated[str, One(ENDS), 'The chord\'s ends: "pinned" (free to rotate) or "clamped".']
Safety = Annotated[float, One(POSITIVE), "Factor on the forces."]
Mode = Annotated[int, One(whole_number(1, 1000)), "Number of the buckling mode; 1 is the lowest."]


def model(
    lengths: Floats,
    forces: Floats,
    inertias: Floats,
    modulus: Floats,
    supports: str | tuple[float | None, ...],
    ends: str = "pinned",
    safety: float = 1.0,
) -> "solvers.chord.Chord":
    """Build the chord under `safety` times its forces."""
    if isinstance(supports, str):
        end = 0.0 if supports == "rigid_ends" else None
        supports = (end, *[None] * (len(lengths) - 1), end)
    return solvers.chord.Chord.on_supports(
        lengths,
        [safety * force for force in forces],
        [e * j for e, j in zip(modulus, inertias, strict=True)],
        supports,
        clamped=ends == "clamped",
    )
