"""The crane rules of the withdrawn DIN 120, for following old calculations."""

from typing import Annotated

from addin.arguments import Each, One
from addin.cells import NOT_NEGATIVE, NUMBER, POSITIVE, Rule, Table, keyword, table
from addin.registry import worksheet_function
from addin.units import STANDARD_GRAVITY, UNIT_SETS
from solvers import crane
from solvers.errors import InputError

PSI = Rule("a number from 1.2 to 1.9, by the crane's group", crane.PSI_BOUNDS)
PHI = Rule("1.1 or 1.2; or 1 for a part that does not travel", (1.0, max(crane.PHI_VALUES)))
SHARE = Rule("a part from 0 to 1", (0.0, 1.0))
SHOCKS = keyword("ordinary", "strong")
STEEL = Rule(
    '"St 00" or "commercial"; the source gives no other steel\'s allowable stress',
    words={**{name: name for name in crane.ALLOWABLE}, "Handelsbaustahl": "commercial"},
    offered=tuple(crane.ALLOWABLE),
)

_PASCALS = {
    **{name: units.pascals for name, units in UNIT_SETS.items()},
    "kg m": STANDARD_GRAVITY,
    "kg cm": 1e4 * STANDARD_GRAVITY,
}

Floats = tuple[float, ...]
Psi = Annotated[float, One(PSI), "The factor ψ on moving loads, from the old calculation."]
Phi = Annotated[
    float, One(PHI), "The factor φ on the dead load of a travelling part, 1.1 or 1.2. Else 1."
]
Units = Annotated[
    str, One(keyword(*_PASCALS)), 'Units of force and length, such as "kN m", "t cm" or "kg cm".'
]
_STRESS = One(NUMBER, takes_bare_zero=True)
_STRESSES = Each(NUMBER, "point", takes_bare_zero=True)


@worksheet_function
def crane_force(
    dead: Annotated[float, _STRESS, "Force, moment or stress from the dead load."],
    moving: Annotated[float, _STRESS, "The same from the moving loads."],
    psi: Psi,
    phi: Phi = 1.0,
) -> float:
    """φ·dead + ψ·moving, by the withdrawn DIN 120. For old calculations, not for design.

    This is the force for strength and for buckling. Overturning takes neither factor.

    Example: =CRANE_FORCE(12,30,1.4,1.1)
    """
    return crane.factored(dead, moving, psi, _checked(phi))


@worksheet_function
def crane_alternating(
    dead: Annotated[float, _STRESS, "Stress from the dead load. Tension is positive."],
    moving_max: Annotated[float, _STRESS, "Largest stress from the moving loads."],
    moving_min: Annotated[float, _STRESS, "Smallest stress from the moving loads."],
    psi: Psi,
    phi: Phi = 1.0,
) -> float:
    """Largest tension plus largest compression, to hold against σ_zul by the withdrawn DIN 120.

    Both include ψ and φ, and the state without moving loads counts too. Where the sign does not
    change, the result is the size of the largest stress. Buckling is a check of its own.

    Example: =CRANE_ALTERNATING(100,400,-300,1.4,1.1)
    """
    return crane.limits(dead, (moving_max, moving_min), psi, _checked(phi)).summed


@worksheet_function
def crane_stresses(
    dead: Annotated[Floats, _STRESSES, "Each point's stress from dead load. Tension is positive."],
    moving_max: Annotated[Floats, _STRESSES, "Its largest stress from the moving loads."],
    moving_min: Annotated[Floats, _STRESSES, "Its smallest stress from the moving loads."],
    allowable: Annotated[float, One(POSITIVE), "The allowable stress σ_zul."],
    psi: Psi,
    phi: Phi = 1.0,
) -> Table:
    """CRANE_ALTERNATING for a list of points, step by step, by the withdrawn DIN 120.

    Columns: point, dead, largest, smallest, kind, sum, utilisation. dead includes φ. kind is
    "alternating" where the stress changes its sign, and else "one sign".

    Example: =CRANE_STRESSES({100,300},{400,500},{-300,50},1400,1.4,1.1)
    """
    rows = []
    for point, (own, *moving) in enumerate(zip(dead, moving_max, moving_min, strict=True), 1):
        limits = crane.limits(own, (moving[0], moving[1]), psi, _checked(phi))
        kind = "alternating" if limits.alternates else "one sign"
        rows.append((point, phi * own, *limits, kind, limits.summed, limits.summed / allowable))
    return table(["point", "dead", "largest", "smallest", "kind", "sum", "utilisation"], rows)


@worksheet_function
def crane_lateral(
    wheel_loads: Annotated[
        Floats,
        Each(POSITIVE, "wheel"),
        "Loads of the wheels on one rail, with the trolley near it.",
    ],
) -> float:
    """The lateral force on a runway by the withdrawn DIN 120: a tenth of one rail's wheel loads.

    It includes the braking of the trolley.

    Example: =CRANE_LATERAL({9.5,9.1})
    """
    return crane.LATERAL_SHARE * sum(wheel_loads)


@worksheet_function
def crane_wind(
    area: Annotated[float, One(POSITIVE), "Area that the wind meets."], units: Units
) -> float:
    """Wind on a crane in service by the withdrawn DIN 120: 1.6 × 30 kg/m² on the area.

    The coefficient is that of trusses and plate girders. The wind out of service is not covered.

    Example: =CRANE_WIND(12,"kN m")
    """
    pressure = crane.WIND_COEFFICIENT * crane.WIND_PRESSURE
    return area * pressure * _PASCALS["kg m"] / _PASCALS[units]


@worksheet_function
def crane_allowable(
    steel: Annotated[str, One(STEEL), '"St 00", or "commercial" for Handelsbaustahl.'], units: Units
) -> float:
    """Allowable stress by the withdrawn DIN 120: 1000 kg/cm² for St 00, 1200 for commercial steel.

    It holds for both load cases. The source does not give those of St 37 and St 52.

    Example: =CRANE_ALLOWABLE("St 00","t cm")
    """
    return crane.ALLOWABLE[steel] * _PASCALS["kg cm"] / _PASCALS[units]


@worksheet_function
def crane_criteria(
    working_time: Annotated[float, One(NOT_NEGATIVE), "Time in operation, without the pauses."],
    shift_time: Annotated[
        float, One(POSITIVE), "Time with the pauses: the daily shift, or longer for a rare use."
    ],
    light_share: Annotated[
        float,
        One(SHARE, takes_bare_zero=True),
        "Part of the working cycles that carry at most 2/3 of the permitted load.",
    ],
    shocks: Annotated[
        str, One(SHOCKS), '"ordinary", as with a hook at usual speed, or "strong", as with a grab.'
    ],
) -> Table:
    """The three criteria by which the withdrawn DIN 120 sorts cranes into its four groups.

    Columns: criterion, value, class, rule. The source does not say which group, or which ψ, follows
    from them.

    Example: =CRANE_CRITERIA(3,8,0.6,"ordinary")
    """
    if working_time > shift_time:
        raise InputError(
            f"found {working_time:g}; expected at most the shift of {shift_time:g}, in its unit.",
            "working_time",
        )
    duration = "small" if crane.is_duration_small(working_time, shift_time) else "large"
    loading = "small" if crane.is_loading_small(light_share) else "large"
    rows = [
        ("Duration", working_time / shift_time, duration, "Small below half of the shift."),
        ("Loading", light_share, loading, "Small if about half of the cycles are light."),
        ("Shocks", None, shocks, "As judged from the kind of work."),
    ]
    return table(["criterion", "value", "class", "rule"], rows)


def _checked(phi: float) -> float:
    if round(phi, 9) not in (1.0, *crane.PHI_VALUES):
        raise InputError(f"found {phi:g}; expected {PHI.expected}.", "phi")
    return phi
