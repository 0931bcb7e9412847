"""The crane rules of the withdrawn DIN 120, on one sheet."""

from addin.cells import NOT_NEGATIVE, NUMBER, POSITIVE, Rule
from addin.functions.crane import PHI, PSI, SHARE, SHOCKS, STEEL
from addin.units import UNIT_SETS
from workbooks.layout import (
    Book,
    Column,
    Doubt,
    Field,
    Figure,
    Inputs,
    InputTable,
    Need,
    Rows,
    Sheet,
    Tafel,
    Text,
)
from workbooks.sheets.frame_parts import STRESS, per_row
from workbooks.status import has_rows, is_empty
from workbooks.style import WHOLE
from workbooks.title import chosen


def _optional(name: str, words: str, unit: str, rule: Rule, remark: str = "") -> Field:
    return Field(name, words, "", unit, rule=rule, required=False, remark=remark)


_POINTS = InputTable(
    "point_table",
    "Stresses without factors",
    (
        per_row("dead_stresses", "From dead load", "σ_g", STRESS, NUMBER),
        per_row("moving_largest", "Moving, largest", "max σ_p", STRESS, NUMBER),
        per_row("moving_smallest", "Moving, smallest", "min σ_p", STRESS, NUMBER),
    ),
    rows=6,
    caption="A row for each bar, or each edge of a section. Tension is positive.",
    counter="Point",
    required=False,
)
_WHEELS = InputTable(
    "wheel_table",
    "Wheels on one rail",
    (per_row("wheel_loads", "Load on the wheel", "R", "{F}"),),
    rows=4,
    caption="With the trolley in its worst position.",
    counter="Wheel",
    required=False,
    is_short=True,
)
_DUTY = (
    _optional("working_time", "Time at work, without pauses", "h", NOT_NEGATIVE),
    _optional("shift_time", "Time of the shift", "h", POSITIVE),
    _optional(
        "light_share", "Part of the cycles that are light", "–", SHARE, "Up to 2/3 of the load."
    ),
    _optional("shocks", "Kind of shocks", "", SHOCKS, "ordinary or strong"),
)

_HAS_POINTS = (
    Need("has_points", "Needs the stresses."),
    Need("has_allowable", "Needs the steel or σzul."),
)
_STRESSES = (
    "CRANE_STRESSES(dead_stresses,moving_largest,moving_smallest,allowable_stress,"
    "moving_factor,dead_factor)"
)
_CRITERIA = "CRANE_CRITERIA(working_time,shift_time,light_share,shocks)"

_BLOCKS = (
    Inputs(
        "Factors, steel and wind",
        (
            Field(
                "moving_factor",
                "Factor on the moving loads",
                "ψ",
                "–",
                rule=PSI,
                remark="1.2 to 1.9, as it was taken.",
            ),
            Field(
                "dead_factor",
                "Factor on the dead load",
                "φ",
                "–",
                rule=PHI,
                remark="1.1 or 1.2; at rest, 1.",
            ),
            _optional("steel", "Steel", "", STEEL, "St 00 or commercial"),
            _optional("given_allowable", "Or its allowable stress", STRESS, POSITIVE),
            _optional("wind_area", "Area that the wind meets", "{L}²", POSITIVE),
        ),
    ),
    _POINTS,
    _WHEELS,
    Inputs("Working conditions", _DUTY),
    Tafel(
        "Stresses with ψ and φ",
        "The largest tension and the largest compression are added without their signs. The state "
        "without moving loads counts too.",
        _STRESSES,
        (
            Column("point", "No.", number_format=WHOLE),
            Column("dead", "Dead", "φ·σ_g", STRESS),
            Column("largest", "Largest", "max σ", STRESS),
            Column("smallest", "Smallest", "min σ", STRESS),
            Column("kind", "Kind"),
            Column("sum", "Sum", "", STRESS),
            Column("utilisation", "Over σzul", "", "–"),
        ),
        Rows("point_table"),
        needs=_HAS_POINTS,
    ),
    Tafel(
        "The criteria of the four groups",
        "The source does not say which group, or which ψ, follows from them.",
        _CRITERIA,
        (
            Column("criterion", "Criterion"),
            Column("value", "Ratio", "", "–"),
            Column("class", "Class"),
        ),
        Rows(plus=3),
        needs=(Need("has_duty", "Needs all four of the working conditions."),),
    ),
)

_BY_STEEL = "CRANE_ALLOWABLE(steel,units)"
_ANSWER = (
    Figure(
        "allowable_stress",
        "Allowable stress",
        "σ_zul",
        STRESS,
        formula=f"IF(has_steel,IF(has_given,MIN(given_allowable*1,{_BY_STEEL}),{_BY_STEEL}),"
        "given_allowable*1)",
        needs=_HAS_POINTS[1:],
    ),
    Figure(
        "utilisation",
        "Largest sum of stresses over it",
        "",
        "–",
        formula=f'MAX(ZT_COLUMNS({_STRESSES},"utilisation"))',
        needs=_HAS_POINTS,
    ),
    Figure(
        "lateral_force",
        "Lateral force on the runway",
        "",
        "{F}",
        formula="CRANE_LATERAL(wheel_loads)",
        needs=(Need("has_wheels", "Needs the wheel loads."),),
        remark="A tenth of the wheel loads.",
    ),
    Figure(
        "wind_force",
        "Wind in service",
        "",
        "{F}",
        formula="CRANE_WIND(wind_area,units)",
        needs=(Need("has_wind", "Needs the area."),),
        remark="1.6 × 30 kg/m².",
    ),
    Figure(
        "relative_duration",
        "Relative duration of work",
        "",
        "–",
        formula=f"IF(ROWS({_CRITERIA})>1,working_time/shift_time)",
        needs=(Need("has_duty", "Needs the conditions."),),
        remark="Small below 0.5.",
    ),
)

_NOTES = (
    Text(
        "A withdrawn standard",
        """
        DIN 120 came into force in Prussia in 1937, for riveted cranes and runways, and has long
        been withdrawn. This sheet is for following calculations that were made to it. It is not for
        a design, nor for an assessment by today's rules.

        It has only what Wedler's review states in full. He does not give the tables of ψ by group
        and of φ by speed, the allowable stresses of St 37 and St 52, the γ method for alternating
        stress, the wind out of service, or the safety against overturning.
        """,
    ),
    Text(
        "The rules",
        """
        ψ multiplies all that the moving loads cause. They include the forces of inertia from
        slewing, luffing and grabbing, but not from the braking of travel. φ multiplies what the
        dead load of a travelling part causes, unless that has ψ already: a crane's girder is a dead
        load for itself, and a moving load for its runway.

        Buckling is a check of its own, with ψ and φ and the largest compression, and is not made
        here. Overturning takes neither factor. The lateral force includes the trolley's braking.
        The wind is that on trusses and plate girders.

        The duration is small if the crane works for less than half of the shift. The loading is
        small if about half of the cycles carry only two thirds of the permitted load; the sheet
        draws that line at exactly half. A hook at usual speed gives ordinary shocks, and a fast
        grab on a short jib strong ones.

        St 00 is allowed 1000 kg/cm² and commercial steel (Handelsbaustahl) 1200, in both load
        cases. If an allowable stress is given beside the steel, the lower counts. These two
        stresses and the wind follow the chosen units. Nothing else is converted.
        """,
    ),
)

_SQUARE_METRES = chosen([f"{units.metres**2:.10g}" for units in UNIT_SETS.values()], "1")

CRANE = Book(
    kind="crane",
    format_version=1,
    source="The withdrawn DIN 120, as reviewed by Wedler, Der Stahlbau 10 (1937), Heft 3",
    answer=_ANSWER,
    sheets=(
        Sheet("Crane", "Crane loads by the withdrawn DIN 120", _BLOCKS, (10.0, 12.5)),
        Sheet("Notes", "Assumptions, signs and limits", _NOTES),
    ),
    terms={
        "has_points": "COUNTA(dead_stresses,moving_largest,moving_smallest)>0",
        "has_wheels": has_rows(_WHEELS),
        "has_wind": f"NOT({is_empty('wind_area')})",
        "has_steel": f"NOT({is_empty('steel')})",
        "has_given": f"NOT({is_empty('given_allowable')})",
        "has_allowable": "OR(has_steel,has_given)",
        "has_duty": f"NOT(OR({','.join(is_empty(field.name) for field in _DUTY)}))",
    },
    verdict='"DIN 120 is withdrawn: this sheet is for following old calculations only."'
    '&IF(AND(has_points,has_allowable),IFERROR(IF(utilisation>1+10^-12," By it, a sum of stresses '
    'EXCEEDS the allowable stress."," By it, the stresses are allowable; buckling is not '
    'checked."),""),"")&IF(AND(has_points,NOT(has_allowable))," The stresses are not checked: that '
    'needs the steel or σzul.","")&IF(AND(has_steel,has_given)," Of the steel\'s allowable stress '
    'and the given one, the lower counts.","")',
    doubts=(
        Doubt(
            "OR(allowable_stress*pascals_per_unit<5*10^7,allowable_stress*pascals_per_unit>4*10^8)",
            "The allowable stress is outside 50 to 400 N/mm². Check its unit.",
        ),
        Doubt(
            "OR(utilisation*1<0.02,utilisation*1>5)",
            "The stresses are implausible beside the allowable one. Check their unit.",
        ),
        Doubt(
            f"AND(has_wind,OR(wind_area*{_SQUARE_METRES}<0.1,wind_area*{_SQUARE_METRES}>5000))",
            "The wind's area is outside 0.1 to 5000 m². Check its unit.",
        ),
    ),
    is_dimensional=True,
)
