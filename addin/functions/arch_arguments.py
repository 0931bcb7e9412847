"""The arguments that the arch functions share, and the models made from them."""

from typing import Annotated

import solvers
from addin.arguments import Each, One
from addin.cells import NOT_NEGATIVE, POSITIVE, Rule, keyword, whole_number
from solvers.errors import InputError

Floats = tuple[float, ...]

HINGES = Rule(
    '0 or "fixed", 1 (at the crown), 2 (at the springings) or 3; four hinges make a mechanism',
    (0, 3),
    whole=True,
    words={"fixed": 0},
    offered=("0", "1", "2", "3"),
)
RISE_RATIO = Rule("a rise over the span of more than 0 and at most 5", (1e-30, 5.0))
COURSE = keyword("constant", "secant")
MASS_PER = keyword("span", "arc")
_SECTION = Rule('"constant", "secant", or a list of J/Jc along the span', words=COURSE.words)
_MODE = whole_number(1, 50)

Span = Annotated[float, One(POSITIVE), "Span l between the springings."]
Rise = Annotated[float, One(POSITIVE), "Rise f of the parabolic axis."]
RiseRatio = Annotated[float, One(RISE_RATIO), "Rise over span, f/l."]
Inertia = Annotated[float, One(POSITIVE), "Second moment of area Jc at the crown."]
Modulus = Annotated[float, One(POSITIVE), "Modulus of elasticity E."]
Hinges = Annotated[
    int, One(HINGES), 'Number of hinges: 0 or "fixed", 1 (crown), 2 (springings) or 3.'
]
Section = Annotated[
    str | Floats,
    Each(POSITIVE, "place", instead=_SECTION),
    '"constant", "secant" (J = Jc/cos φ), or a list of J/Jc at equal steps over the whole span, '
    "from the left springing to the right one.",
]
_AREA = "Area A of the section: one, or a list at equal steps over the whole span."
Area = Annotated[Floats, Each(POSITIVE, "place"), _AREA]
OptionalArea = Annotated[Floats, Each(POSITIVE, "place"), f"{_AREA} Blank: inextensible."]
Strength = Annotated[float, One(POSITIVE), "Yield strength fy."]
Mass = Annotated[
    float, One(POSITIVE), "Mass per length: the weight per length over g, in the same units."
]
MassPer = Annotated[str, One(MASS_PER), 'The mass is per length of the "span" or of the "arc".']
Thrust = Annotated[float, One(NOT_NEGATIVE), "Horizontal thrust H, positive in compression."]
Problem = Annotated[str, One(keyword("buckling", "vibration")), '"buckling" or "vibration".']
Mode = Annotated[int, One(_MODE), "Number of the mode; 1 is the lowest, whatever its symmetry."]
Count = Annotated[int, One(_MODE), "Number of modes to list."]


def unit_arch(rise_ratio: float, hinges: int, section: str | Floats) -> "solvers.arch.Arch":
    """Build the inextensible arch of span 1 and EJc = 1."""
    return solvers.arch.Arch(1.0, rise_ratio, 1.0, 1.0, hinges, section)


def vibration_of(
    problem: str, mass_per: str, thrust: float = 0.0
) -> "solvers.arch.Vibration | None":
    """Return the vibration of a unit mass, or None for buckling."""
    if problem == "vibration":
        return solvers.arch.Vibration(1.0, thrust, mass_per == "arc")
    if thrust:
        raise InputError(
            f'found {thrust:g}, but buckling has its own thrust. Clear it, or ask for "vibration".',
            "thrust",
        )
    return None
