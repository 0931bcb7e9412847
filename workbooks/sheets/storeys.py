"""The workbook of a storey frame under floor loads and wind."""

from addin.cells import NOT_NEGATIVE, NUMBER, POSITIVE, keyword, whole_number
from addin.functions.storey_tables import ROOF
from workbooks.layout import (
    Book,
    Column,
    Doubt,
    Field,
    Figure,
    Inputs,
    InputTable,
    Matrix,
    Need,
    Rows,
    Sheet,
    Tafel,
    Text,
)
from workbooks.sheets import frame_notes as notes
from workbooks.sheets import frame_parts as parts
from workbooks.sheets.frame_parts import (
    INERTIA,
    MODULUS_OR_ONE,
    PER_LENGTH,
    REAL,
    per_row,
)
from workbooks.status import is_total, or_blank
from workbooks.style import PERCENT

HEIGHTS = per_row("heights", "Height", "h", "{L}")
SECTIONS = (
    per_row("post_inertias", "Outer posts", "J_a", INERTIA),
    per_row("inner_inertias", "Inner posts", "J_i", INERTIA, required=False),
    per_row("beam_inertias", "Beams above", "J_r", INERTIA),
)
BAYS = InputTable(
    "bays",
    "Bays",
    (
        per_row("bay_widths", "Width", "l", "{L}"),
        per_row("bay_factors", "Beams' J times", "", "–", required=False),
    ),
    rows=4,
    caption="From the left. The second column is needed only if the beams differ from bay to bay.",
    counter="Bay",
    is_short=True,
    most=50,
)
FEET = Field(
    "feet", "Feet", rule=keyword("fixed", "pinned"), preset="fixed", remark="fixed or pinned"
)
ROOF_FIELDS = (
    Field(
        "roof_rise",
        "Rise of the roof",
        "f",
        "{L}",
        rule=NOT_NEGATIVE,
        required=False,
        remark="Blank: level.",
    ),
    Field("roof", "Shape of the roof", rule=ROOF, preset="gable", remark="gable or parabola"),
)
ROOF_ARGUMENTS = f"{or_blank('roof_rise')},roof"
#: STOREY_MEMBERS up to the beams' factors, without its closing bracket.
MEMBERS = (
    f"STOREY_MEMBERS(heights,bay_widths,post_inertias,beam_inertias,{MODULUS_OR_ONE},"
    "inner_inertias,bay_factors"
)
EACH_MEMBER = Rows("storeys", bays="bays")
DOUBTS = (
    parts.stout("post_inertias,inner_inertias,beam_inertias", "MAX(heights,bay_widths)"),
    Doubt(
        f"AND(COUNT(bay_widths)>2,{is_total('bay_widths')})",
        "One bay is the sum of the others. A row of totals counts as a bay.",
    ),
)
NAMES = (
    "The lines of posts are A, B, C from the left, and the levels 0, 1, 2 from the feet. A member "
    "is named after its nodes, as the post A0-A1 and the beam A1-B1."
)

_INPUTS = (
    InputTable(
        "storeys",
        "Storeys and their loads",
        (
            HEIGHTS,
            *SECTIONS,
            per_row("dead_loads", "Dead load", "g", PER_LENGTH, NUMBER),
            per_row("live_loads", "Live load", "p", PER_LENGTH, NUMBER, required=False),
            per_row("windward", "Wind pressure", "w", PER_LENGTH, NUMBER, required=False),
            per_row("leeward", "Wind suction", "w′", PER_LENGTH, NUMBER, required=False),
        ),
        rows=10,
        most=200,
        caption="From the bottom. g and p act downwards on the beams above the storey. The wind "
        "presses on the near outer post and sucks at the far one. Inner posts left blank are as "
        "the outer ones.",
        counter="Storey",
    ),
    BAYS,
    Inputs("Frame", (parts.MODULUS, FEET, *ROOF_FIELDS)),
    Inputs(
        "Factors and tables",
        (
            *(
                Field(
                    f"{name}_factor",
                    f"Factor on the {words}",
                    symbol,
                    "–",
                    rule=POSITIVE,
                    preset=1,
                    remark="For the limit moments.",
                )
                for name, words, symbol in (
                    ("dead", "dead load", "γ_g"),
                    ("live", "live load", "γ_p"),
                    ("wind", "wind", "γ_w"),
                )
            ),
            Field(
                "post_line",
                "Line of posts",
                rule=whole_number(1, 500),
                preset=1,
                remark="For the unit cases. 1 is A.",
            ),
            parts.REFERENCE,
        ),
    ),
)


def _loads(dead: str = '""', live: str = '""', wind: str = '"",""') -> str:
    return f"STOREY_LOADS(heights,bay_widths,{dead},{live},{wind},{ROOF_ARGUMENTS})"


_FRAME = f'STOREY_NODES(heights,bay_widths,feet,"",{ROOF_ARGUMENTS}),{MEMBERS},"",{ROOF_ARGUMENTS})'
_WINDS = "windward,leeward"
_ALL, _LIVE, _WIND = (
    _loads("dead_loads", "live_loads", _WINDS),
    _loads(live="live_loads"),
    _loads(wind=_WINDS),
)
_DEAD, _FROM_LEFT = f"{_FRAME},{_loads('dead_loads')}", f'{_FRAME},{_WIND},"w_left"'
_PATTERNS = f"{_FRAME},{_ALL},STOREY_CASES({_ALL},dead_factor,live_factor,wind_factor)"
_ENVELOPE = f"FRAME_ENVELOPE({_PATTERNS})"
_APPROXIMATION = f"STOREY_WIND({_FROM_LEFT},{parts.RIGIDITY})"

_WINDY, _USED = Need("has_wind", "Needs a wind load."), Need("has_live_load", "Needs a live load.")
_STOREYS, _SECTIONS, _ASPECT = Rows("storeys"), Rows("storeys", 3.5, bays="bays"), 0.9
_ANGLE = "{F} {L}²"

_WIND_TAFELN = (
    Tafel(
        "Beyer's approximation: the equations",
        "All joints of a floor are taken to turn alike. The coefficients are over C. The angles "
        "are clockwise, and EJc times the true ones.",
        _APPROXIMATION,
        (
            parts.STOREY,
            Column("W", "Shear", "W", "{F}"),
            Column("a_below", "Floor below", "ā_JH", "1/{L}", starts_group=True),
            Column("a_diagonal", "Own floor", "ā_JJ", "1/{L}"),
            Column("a_load", "Load term", "−ā_J0", parts.MOMENT),
            Column("phi", "Joints", "φ", _ANGLE, starts_group=True),
            Column("phi_min", "Exact, least", "φ", _ANGLE),
            Column("phi_max", "Exact, most", "φ", _ANGLE),
        ),
        _STOREYS,
        needs=(_WINDY,),
        equation="(766)",
    ),
    Tafel(
        "Beyer's approximation: the lean of the posts, and its error",
        "It is unsafe where it gives too little lean.",
        _APPROXIMATION,
        (
            parts.STOREY,
            Column("psi", "Lean", "ψ", _ANGLE),
            Column("psi_exact", "Exact", "ψ", _ANGLE),
            Column("deviation", "Deviation", "", "%", number_format=PERCENT),
            Column("side", "Side"),
            Column("sway", "Sway", "u", "{L}", starts_group=True),
            Column("sway_exact", "Exact", "u", "{L}"),
        ),
        _STOREYS,
        needs=(_WINDY,),
        equation="(765)",
    ),
    parts.forces("Exact forces under wind from the left", _FROM_LEFT, EACH_MEMBER, (_WINDY,)),
)

_METHOD = Text(
    "Assumptions",
    f"""
    {NAMES} Joints are rigid, and members do not change their length. Each bay has a roof of its
    own. The loads on the roof are per length of plan, and the top storey's wind also acts on the
    height of the roof's outer slopes.

    The live load of each beam is a case of its own: p3 on the third floor, or p3a, p3b and so on
    by bays. The wind comes from the left or from the right. A relieving dead load has a factor of
    at most 1. All forces are of first order; the workbook "frame" has the second. The critical
    factor is that on the largest compression of every post at once, and so on the safe side.
    """,
)

STOREYS = Book(
    kind="storeys",
    format_version=1,
    source=parts.BEYER,
    answer=(
        *parts.extremes(_ENVELOPE, "limit moment", name="limit"),
        Figure(
            "largest_sway",
            "Largest sway under wind",
            "u",
            "{L}",
            formula=parts.largest(f"FRAME_DISPLACEMENTS({_FROM_LEFT})", "ux"),
            needs=(_WINDY, REAL),
            remark="From the left, without a factor.",
        ),
        parts.limit_factor(_PATTERNS, ()),
    ),
    sheets=(
        Sheet("Storeys", "A storey frame", _INPUTS, (9.0, 12.0)),
        Sheet(
            "Figures",
            "System and moments",
            (
                parts.system(_DEAD, EACH_MEMBER, _ASPECT),
                parts.moments("Moments under the dead load", f'{_DEAD},"",1', EACH_MEMBER, _ASPECT),
                parts.moments(
                    "Moments under wind from the left",
                    f"{_FROM_LEFT},1",
                    EACH_MEMBER,
                    _ASPECT,
                    (_WINDY,),
                ),
            ),
        ),
        Sheet(
            "Floors",
            "Unit cases and dead load",
            (
                Matrix(
                    "Unit cases",
                    "The moments in one line of posts under a load of 1 on each floor in turn. X1 "
                    "and X2 are the foot and head of the first storey, and so on upwards. Tension "
                    "on the right is positive.",
                    f"STOREY_UNIT_CASES({_FRAME},post_line)",
                    Rows("storeys", 2, 1),
                    breadth=Rows("storeys", plus=1),
                ),
                parts.forces("Forces under the dead load", _DEAD, EACH_MEMBER),
            ),
            (11.0, 10.0),
        ),
        Sheet("Wind", "Wind", _WIND_TAFELN),
        Sheet(
            "Live",
            "Limit moments of the live load",
            (
                parts.limits(
                    "The live load alone",
                    "Without a factor. Each beam is loaded where that makes the moment worse.",
                    f"FRAME_ENVELOPE({_FRAME},{_LIVE},STOREY_CASES({_LIVE}))",
                    _SECTIONS,
                    (_USED,),
                ),
            ),
            parts.LIMIT_WIDTHS,
        ),
        Sheet(
            "Limits",
            "Limit moments of all loads",
            (
                parts.limits(
                    "Dead load, live load and wind", "With their factors.", _ENVELOPE, _SECTIONS
                ),
            ),
            parts.LIMIT_WIDTHS,
        ),
        Sheet("Notes", "Assumptions, signs and limits", (_METHOD, notes.SIGNS, notes.LIMITS)),
    ),
    terms={
        "has_real_modulus": parts.HAS_REAL_MODULUS,
        "has_wind": f"IFERROR(ROWS({_WIND})>1,TRUE)",
        "has_live_load": f"IFERROR(ROWS({_LIVE})>1,TRUE)",
        "can_buckle_at_limit": parts.can_buckle("FRAME_LIMIT_FACTOR", _PATTERNS),
    },
    verdict='IF(ISERROR(largest_limit),"",'
    f'IF(has_real_modulus,{parts.LIMIT_VERDICT},"Without the modulus, sway and buckling are not '
    'judged.")&" Strength and buckling out of the plane are not checked.")',
    doubts=(
        *DOUBTS,
        Doubt(
            "post_line>COUNTA(bay_widths)+1", "There is no such line of posts for the unit cases."
        ),
        Doubt("MIN(dead_loads,live_loads)<0", "A floor load is negative, and so acts upwards."),
    ),
    modulus=MODULUS_OR_ONE,
    gigapascals=parts.GIGAPASCALS,
    relative_modulus=1,
)
