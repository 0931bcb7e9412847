"""The workbook of rings and circular arches under pressure."""

from addin.cells import NUMBER, POSITIVE
from addin.functions.circle import ANGLE, ENDS, PRESSURE
from addin.functions.curved_shapes import CIRCLE_ASPECT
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
from workbooks.sheets.arch_parts import (
    BUCKLING_LENGTH,
    LARGE_AREA,
    MODE,
    NO_VERDICT,
    OUT_OF_PLANE,
    SHALLOW,
    SNAP_THROUGH,
    SYMMETRY,
    mode_picture,
)
from workbooks.sheets.common import DOUBTS, MODULUS, YIELD_STRENGTH
from workbooks.sheets.frame_parts import DEVIATION, GIGAPASCALS, INERTIA, PER_LENGTH, STRESS
from workbooks.status import is_empty
from workbooks.style import WHOLE

_MODES, _POINTS = 5, 72
_CIRCLE = "radius,inertia,modulus,opening,ends,hinge_angles,pressure_kind"

_INPUTS = (
    Inputs(
        "Ring or arch",
        (
            Field("radius", "Radius of the axis", "r", "{L}", rule=POSITIVE),
            Field(
                "inertia",
                "Inertia",
                "J",
                INERTIA,
                rule=POSITIVE,
                remark="For bending in the plane.",
            ),
            MODULUS,
            Field(
                "ends",
                "Ends",
                rule=ENDS,
                preset="closed",
                remark="closed (a ring), pinned or clamped",
            ),
            Field(
                "opening",
                "Full opening",
                "2α",
                "°",
                rule=ANGLE,
                preset=360,
                remark="A ring has 360.",
            ),
            Field(
                "pressure_kind",
                "Kind of pressure",
                rule=PRESSURE,
                preset="follower",
                remark="follower; an arch also dead or central",
            ),
        ),
    ),
    InputTable(
        "hinge_table",
        "Hinges",
        (Field("hinge_angles", "Angle from the crown", "φ", "°", rule=NUMBER),),
        rows=3,
        caption="Clockwise. Three hinges at most, and pinned ends count as two.",
        counter="Hinge",
        required=False,
        is_short=True,
    ),
    Inputs(
        "Check",
        (
            Field(
                "acting_pressure",
                "Acting pressure",
                "p",
                PER_LENGTH,
                rule=POSITIVE,
                required=False,
                remark="From outside, per length of axis.",
            ),
            Field("safety", "Required safety", "n", "–", rule=POSITIVE, required=False),
            Field("section_area", "Area", "A", "{L}²", rule=POSITIVE, required=False),
            YIELD_STRENGTH,
        ),
    ),
)

_AREA = Need("has_area", "Needs the area.")

_ANSWER = (
    Figure(
        "critical_pressure",
        "Critical pressure, elastic",
        "p_cr",
        PER_LENGTH,
        formula=f"CIRCLE_PCR({_CIRCLE})",
    ),
    Figure(
        "coefficient",
        "The same over EJ/r³",
        "",
        "–",
        formula="critical_pressure*radius^3/(modulus*inertia)",
    ),
    Figure(
        "critical_stress",
        "Stress at that pressure",
        "σ_cr",
        STRESS,
        formula="critical_pressure*radius/section_area",
        needs=(_AREA,),
    ),
    Figure(
        "inelastic_pressure",
        "Critical pressure, inelastic",
        "p_T",
        PER_LENGTH,
        formula="IF(critical_stress>yield_strength/2,yield_strength*(1-yield_strength/"
        "(4*critical_stress))*section_area/radius,critical_pressure)",
        needs=(Need("can_yield", "Needs A and fy."),),
    ),
    Figure(
        "critical_factor",
        "Factor against buckling",
        "n_cr",
        "–",
        formula="IF(can_yield,inelastic_pressure,critical_pressure)/acting_pressure",
        needs=(Need("is_loaded", "Needs the acting pressure."),),
        remark="The lower of the two, over p.",
    ),
)

_SHAPES = tuple(
    mode_picture(
        f"Buckled shape, mode {mode}",
        caption,
        f"CIRCLE_SHAPE({_CIRCLE},{mode},{_POINTS})",
        _POINTS + 4,
        CIRCLE_ASPECT,
    )
    for mode, caption in (
        (1, "The thin line is the axis, and dots are hinges."),
        (2, "The size and the sign of a mode have no meaning."),
    )
)

_COEFFICIENT = Column("coefficient", "Over EJ/r³", "k² − 1", "–")

_TAFELN = (
    Tafel(
        "Critical pressures",
        "A double root has two rows. A pinned straight bar of the buckling length has the same "
        "critical force Ncr = pcr·r.",
        f"CIRCLE_MODES({_CIRCLE},{_MODES})",
        (
            MODE,
            Column("p_cr", "Critical pressure", "p_cr", PER_LENGTH),
            SYMMETRY,
            Column("k", "Root", "k", "–"),
            _COEFFICIENT,
            Column("N_cr", "Critical force", "N_cr", "{F}"),
            BUCKLING_LENGTH,
        ),
        Rows(plus=_MODES),
    ),
    Tafel(
        "Woinowsky-Krieger's rings, with this r and EJ",
        "Closed rings with evenly spaced hinges under follower pressure: the smallest root of each "
        "of his conditions, beside the general solution.",
        "RING_CASES(radius,inertia,modulus)",
        (
            Column("hinges", "Hinges", number_format=WHOLE),
            MODE,
            Column("condition", "Condition"),
            Column("k", "Root", "k", "–"),
            _COEFFICIENT,
            Column("p_cr", "By his condition", "p_cr", PER_LENGTH),
            Column("exact", "General solution", "p_cr", PER_LENGTH),
            DEVIATION,
        ),
        Rows(plus=5),
        margin="section",
        needs=(Need("is_ring", "His conditions are for closed rings."),),
    ),
)

_NOTES = (
    Text(
        "Assumptions",
        """
        The axis is a circle and inextensible, and the section is constant. The pressure is uniform
        and acts from outside, so that N = p·r and there is no moment before buckling. An arch has
        immovable ends. A ring is free, with no bedding in the ground.

        A follower pressure, such as that of water, stays normal to the axis. A dead one keeps its
        direction, and a central one keeps pointing to the centre.

        The inelastic pressure takes the modulus T = 4·E·(σ/fy)·(1 − σ/fy) where σ = p·r/A exceeds
        fy/2. That is a law for steel.
        """,
    ),
    Text(
        "Signs and symbols",
        """
        Angles run clockwise from the crown. Symmetry is about the vertical, or in a ring about
        another axis of its hinges. A hinge at a clamped end makes that end pinned. The margin has
        the sections of Woinowsky-Krieger's paper.

        Any consistent units will do. Choosing a unit set changes the labels and converts nothing.
        For a long tube take a strip of unit width, with J = t³/12, A = t, and E/(1 − ν²) for E.
        """,
    ),
    Text(
        "Limits",
        f"""
        Buckling out of the plane is not checked. Nor are local buckling, ovality and other
        imperfections, or uneven pressure. The required safety must cover them.

        Snap-through is not covered. With the area given, the status line warns when σcr·(l/f)²/E of
        an arch exceeds {SHALLOW[0]}, or {SHALLOW[1]} with a hinge between its ends; l and f are its
        chord and its rise. Those are the bounds at which a parabolic arch loses about 5 % of its
        critical load by sinking. Without the area it warns below an opening of 45°, and of any such
        hinge. An arch with that warning is not passed.
        """,
    ),
)

# An arc's chord over its rise is 2/tan(α/2).
_IS_SHALLOW = (
    "AND(NOT(is_ring),IF(has_area,critical_stress/modulus*(2/TAN(RADIANS(opening/4)))^2>"
    f"IF(has_inner_hinge,{SHALLOW[1]},{SHALLOW[0]}),OR(has_inner_hinge,opening*1<45)))"
)

_VERDICT = (
    f"IFERROR(IF(OR(NOT(is_loaded),{is_empty('safety')}),"
    '"Give the acting pressure and the required safety for a verdict.",'
    "IF(critical_factor/safety<1,"
    '"NOT SUFFICIENT: the factor against buckling is below the required safety.",'
    f"IF({_IS_SHALLOW},{NO_VERDICT},"
    '"The factor against buckling of the perfect circle reaches the required safety."))),"")'
    '&IF(OR(is_ring,has_area),""," Without the area, snap-through is not judged.")'
    '&IF(can_yield,""," Yielding is not checked: that needs the area and the yield strength.")'
    f"&{OUT_OF_PLANE}"
)

RING = Book(
    kind="ring",
    format_version=1,
    source="S. Woinowsky-Krieger, Der Stahlbau 10 (1937), Heft 25",
    answer=_ANSWER,
    sheets=(
        Sheet("Ring", "A ring or a circular arch under pressure", _INPUTS, (10.0, 12.5)),
        Sheet("Roots", "Critical pressures", _TAFELN, (8.0, 10.0, 25.0, 10.0)),
        Sheet("Shapes", "The buckled circle", _SHAPES, (11.0, 11.0)),
        Sheet("Notes", "Assumptions, signs and limits", _NOTES),
    ),
    terms={
        "is_ring": 'IFERROR(TRIM(ends)="closed",FALSE)',
        "has_inner_hinge": 'IFERROR(SUM(IF(hinge_angles="",0,'
        "IF(ABS(hinge_angles)<opening/2,1,0)))>0,TRUE)",
        "has_area": f"NOT({is_empty('section_area')})",
        "can_yield": f"AND(has_area,NOT({is_empty('yield_strength')}))",
        "is_loaded": f"NOT({is_empty('acting_pressure')})",
    },
    verdict=_VERDICT,
    doubts=(
        Doubt(_IS_SHALLOW, SNAP_THROUGH),
        Doubt(
            "inertia/section_area>(radius/5)^2",
            "The section is implausibly deep beside the radius. Check the units of J and A.",
        ),
        Doubt("radius*SQRT(section_area/inertia)>1000", LARGE_AREA),
        *DOUBTS,
    ),
    modulus="modulus",
    gigapascals=GIGAPASCALS,
)
