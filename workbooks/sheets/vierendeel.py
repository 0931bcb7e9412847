"""The workbook of a simply supported Vierendeel girder."""

from addin.cells import NUMBER, POSITIVE
from workbooks.layout import Book, Doubt, Field, Figure, Inputs, InputTable, Need, Rows, Sheet, Text
from workbooks.sheets import frame_notes as notes
from workbooks.sheets import frame_parts as parts
from workbooks.sheets.frame_parts import INERTIA, PER_LENGTH, REAL, per_row
from workbooks.sheets.harmonic import groups, sums

_INPUTS = (
    InputTable(
        "panels",
        "Panels",
        (
            per_row("lengths", "Length", "a", "{L}"),
            per_row("upper_inertias", "Upper chord", "J_o", INERTIA),
            per_row("lower_inertias", "Lower chord", "J_u", INERTIA),
            per_row("upper_areas", "Upper area", "A_o", "{L}²", required=False),
            per_row("lower_areas", "Lower area", "A_u", "{L}²", required=False),
            per_row("upper_loads", "Load above", "q_o", PER_LENGTH, NUMBER, required=False),
            per_row("lower_loads", "Load below", "q_u", PER_LENGTH, NUMBER, required=False),
        ),
        rows=14,
        most=499,
        caption="From the left. Loads act downwards. Members without an area keep their length.",
        counter="Panel",
    ),
    InputTable(
        "posts",
        "Posts",
        (
            per_row("depths", "Height", "h", "{L}"),
            per_row("post_inertias", "Inertia", "J_v", INERTIA),
            per_row("post_areas", "Area", "A_v", "{L}²", required=False),
            per_row("post_loads", "Force on its head", "P", "{F}", NUMBER, required=False),
        ),
        rows=15,
        most=500,
        caption="From the left, one more than there are panels. The first has the nodes L0 and U0.",
        counter="Post",
    ),
    Inputs(
        "Girder",
        (
            Field("modulus", "Modulus of elasticity", "E", parts.STRESS, rule=POSITIVE),
            parts.REFERENCE,
        ),
    ),
)

_TABLES = (
    "VIERENDEEL_NODES(lengths,depths),"
    "VIERENDEEL_MEMBERS(lengths,upper_inertias,lower_inertias,post_inertias,modulus,"
    "upper_areas,lower_areas,post_areas),"
    "VIERENDEEL_LOADS(lengths,post_loads,upper_loads,lower_loads)"
)
_LOADED, _FORCES = f'{_TABLES},""', f"FRAME_FORCES({_TABLES})"
_MEMBERS, _ASPECT = Rows("panels", 3, 1), 2.6

_GIRDER = Text(
    "The girder",
    """
    The lower chord is level, with the nodes L0, L1 and so on, a pin at the first and a roller at
    the last. U0, U1 and so on stand above them. Chords run to the right and posts upwards. All
    joints are rigid. Loads on the chords are per length of span, and the girder's own weight is
    not added. Unequal chords or posts of unequal height are solved exactly too, but Thoms's method
    then does not apply.
    """,
)

VIERENDEEL = Book(
    kind="vierendeel",
    format_version=1,
    source=parts.THOMS,
    answer=(
        *parts.extremes(_FORCES),
        Figure(
            "largest_axial_force",
            "Largest axial force",
            "N",
            "{F}",
            formula=parts.largest(_FORCES, "N_start,N_end"),
            remark="Tension or compression.",
        ),
        Figure(
            "largest_deflection",
            "Largest deflection of a node",
            "u_y",
            "{L}",
            formula=parts.largest(f"FRAME_DISPLACEMENTS({_TABLES})", "uy"),
            needs=(REAL,),
        ),
        parts.deviation(
            "Thoms",
            f"HARMONIC_MOMENTS({_TABLES})",
            (Need("is_harmonic", "The girder is not harmonic."),),
        ),
    ),
    sheets=(
        Sheet("Girder", "A Vierendeel girder", _INPUTS, (9.0, 12.0)),
        Sheet(
            "Figures",
            "System and moments",
            (
                parts.system(_TABLES, _MEMBERS, _ASPECT),
                parts.moments("Bending moments", f"{_LOADED},1", _MEMBERS, _ASPECT),
            ),
        ),
        Sheet(
            "Forces",
            "Forces, reactions and displacements",
            (
                parts.forces("Forces in the members", _TABLES, _MEMBERS),
                parts.reactions(_TABLES, Rows(plus=2)),
                parts.displacements(_TABLES, Rows("posts", 2)),
            ),
        ),
        Sheet(
            "Groups",
            "Thoms's groups",
            (*groups(_LOADED, parts.RIGIDITY, Rows("panels", 2), "Panel"), sums(_TABLES, _MEMBERS)),
            (9.0, 10.0),
        ),
        Sheet(
            "Notes",
            "Assumptions, signs and limits",
            (_GIRDER, notes.HARMONIC, notes.SIGNS, notes.LIMITS),
        ),
    ),
    terms={
        "has_real_modulus": parts.HAS_REAL_MODULUS,
        "is_harmonic": "IF(ready,"
        f'IFERROR(ZT_EXPLAIN("HARMONIC_MOMENTS",{_TABLES})="ok",FALSE),TRUE)',
    },
    verdict='IF(ISERROR(largest_moment),"",IF(COUNTA(upper_areas)*COUNTA(lower_areas)=0,'
    '"A chord without areas keeps its length, so the deflection is too small. ","")'
    '&"The forces are of first order. Strength and buckling are not checked.")',
    doubts=(
        parts.stout("upper_inertias,lower_inertias,post_inertias", "SUM(lengths)"),
        parts.bulky("upper_areas,lower_areas,post_areas", "SUM(lengths)"),
        Doubt("COUNTA(post_loads,upper_loads,lower_loads)=0", "The girder has no load."),
    ),
    modulus="modulus",
    gigapascals=parts.GIGAPASCALS,
    relative_modulus=1,
)
