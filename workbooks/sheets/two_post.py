"""The workbook of Beyer's symmetric frame with two posts."""

from addin.cells import NUMBER, POSITIVE
from addin.functions.storey_tables import FEET
from workbooks.layout import (
    Book,
    Column,
    Field,
    Inputs,
    InputTable,
    Matrix,
    Rows,
    Sheet,
    Tafel,
    Text,
)
from workbooks.sheets import frame_notes as notes
from workbooks.sheets import frame_parts as parts
from workbooks.sheets.frame_parts import INERTIA, MOMENT, STOREY, per_row
from workbooks.sheets.storeys import HEIGHTS, NAMES, ROOF_ARGUMENTS, ROOF_FIELDS
from workbooks.status import or_blank
from workbooks.style import AS_TYPED

_INPUTS = (
    InputTable(
        "storeys",
        "Storeys",
        (
            HEIGHTS,
            per_row("widths", "Width at the head", "l", "{L}"),
            per_row("post_inertias", "Posts", "J_h", INERTIA),
            per_row("beam_inertias", "Beam above", "J_r", INERTIA),
        ),
        rows=8,
        most=200,
        caption="From the bottom. The left posts are A0-A1, A1-A2 and so on, the right ones B0-B1 "
        "and so on, and the beams A1-B1, A2-B2.",
        counter="Storey",
    ),
    Inputs(
        "Frame",
        (
            Field("base_width", "Width at the feet", "l_0", "{L}", rule=POSITIVE),
            Field(
                "feet",
                "Feet",
                rule=FEET,
                preset="fixed",
                remark="fixed, pinned, or sliding on a bottom beam",
            ),
            Field(
                "base_inertia",
                "Inertia of a bottom beam",
                "J_0",
                INERTIA,
                rule=POSITIVE,
                required=False,
                remark="Blank: there is none.",
            ),
            *ROOF_FIELDS,
            Field("modulus", "Modulus of elasticity", "E", parts.STRESS, rule=POSITIVE),
            Field(
                "expansion",
                "Thermal expansion",
                "α_t",
                "1/K",
                rule=NUMBER,
                required=False,
                remark="For temperatures.",
            ),
            Field(
                "section_depth",
                "Section depth",
                "d",
                "{L}",
                rule=POSITIVE,
                required=False,
                remark="For gradients; one for all members.",
            ),
            parts.REFERENCE,
            parts.CASE,
        ),
    ),
    parts.load_table(16),
)

_TABLES = (
    f"STOREY_NODES(heights,base_width,feet,widths,{ROOF_ARGUMENTS}),"
    'ZT_WITH(ZT_WITH(STOREY_MEMBERS(heights,base_width,post_inertias,beam_inertias,modulus,"","",'
    f'{or_blank("base_inertia")},{ROOF_ARGUMENTS}),"alpha_t",{or_blank("expansion")}),'
    f'"depth",{or_blank("section_depth")}),loads'
)
_LOADED = f"{_TABLES},{or_blank('load_case')}"
_STOREYS, _SQUARE, _MEMBERS = Rows("storeys"), Rows("storeys", plus=1), Rows("storeys", 3, 2)
_TERM = "{F} {L}²"


def _part(name: str) -> str:
    return f'STOREY_TWO_POST({_LOADED},"{name}",{parts.RIGIDITY})'


def _unknowns(title: str, part: str, rows: Rows, *first: Column) -> Tafel:
    columns = (
        *first,
        STOREY,
        Column("X", "Half sum", "X", MOMENT, starts_group=True),
        Column("Y", "Half difference", "Y", MOMENT),
        Column("H", "Thrust", "X′/h", "{F}"),
        Column("X_exact", "Exact", "X", MOMENT, starts_group=True),
        Column("Y_exact", "Exact", "Y", MOMENT),
        parts.DEVIATION,
    )
    caption = (
        "The left post's foot has the moment X + Y, the right one's X − Y, with tension outside."
    )
    return Tafel(title, caption, _part(part), columns, rows, equation="(756)")


def _equations(name: str, kind: str, caption: str, equation: str) -> tuple[Matrix | Tafel, ...]:
    ratios = (
        Column("row", "Unknown"),
        Column("kappa_next", "To the next", "κ_k,k+1", "–"),
        Column("kappa_previous", "To the one before", "κ_k,k−1", "–"),
        Column("beta", "Diagonal", "β_kk", "1/{L}"),
    )
    return (
        Matrix(f"The {kind} equations", caption, _part(name), _SQUARE, equation=equation),
        Tafel(
            f"Their ratios κ for {name}",
            "From the two continued fractions.",
            f"TRIDIAG_RATIOS({_part(name)})",
            ratios,
            _STOREYS,
        ),
        Matrix(
            f"Their conjugate matrix for {name}",
            f"{name} is the sum of β times the load terms.",
            f"TRIDIAG_INVERSE({_part(name)})",
            _SQUARE,
            is_small=True,
        ),
    )


_COEFFICIENTS = (
    Tafel(
        "Coefficients",
        "l′ = l·Jc/J and h′ = h·Jc/J. The last two are a and b, unless the roof rises.",
        _part("coefficients"),
        (
            STOREY,
            Column("beam", "Beam", "l′", "{L}"),
            Column("post", "Post", "h′·sec α", "{L}"),
            Column("lambda", "Taper", "λ", "–"),
            Column("a", "", "a", "{L}", starts_group=True),
            Column("b", "", "b", "{L}"),
            Column("tau_rr", "", "τ_rr", "{L}", starts_group=True),
            Column("tau_rp", "", "τ_rr′", "{L}"),
            Column("tau_pp", "", "τ_r′r′", "{L}"),
        ),
        _STOREYS,
        equation="(760)",
    ),
    *_equations("X", "symmetric", "With the thrusts X′ eliminated.", "(758)"),
    *_equations("Y", "antisymmetric", "Three times the coefficients δ.", "(759)"),
)

_SOLUTION = (
    Tafel(
        "Load terms of the chosen case",
        "By virtual work on the primary system, times EJc.",
        _part("coefficients"),
        (
            STOREY,
            Column("tau_0", "For X", "τ_r0", _TERM),
            Column("tau_p0", "For X′", "τ_r′0", _TERM),
            Column("tau_reduced", "X′ eliminated", "τ⁽¹⁾_r0", _TERM),
            Column("delta_0", "For Y", "3δ_r0", _TERM),
        ),
        _STOREYS,
        equation="(757)–(759)",
    ),
    _unknowns("The unknowns of the chosen case", "moments", _STOREYS),
    _unknowns(
        "The unknowns of every case",
        "cases",
        Rows("storeys", 5),
        Column("case", "Case", number_format=AS_TYPED),
    ),
    parts.forces("Exact forces of the chosen case", _LOADED, _MEMBERS),
)

_METHOD = Text(
    "Beyer's method",
    f"""
    {NAMES} A gable has the node ridge1. Joints are rigid, and members change their length only
    with the temperature. Sliding feet are a pin on the left and a roller on the right.

    Each storey stands on the one below as a bent bar. The loads split into a symmetric part, which
    gives X and the thrust, and an antisymmetric one, which gives Y. Each has three-term equations.
    Numbers in the margin are Beyer's. The exact values come from the general solver, so that the
    two check each other; the deviation is a part of the largest moment.

    In his example's case of the sun the book has 0.32908 and −1.17065 for X2 and X3, from a slip
    in the third load term: −4.31872 for −4.30758.
    """,
)

TWO_POST = Book(
    kind="two-post",
    format_version=1,
    source=parts.BEYER,
    answer=(
        *parts.extremes(f"FRAME_FORCES({_LOADED})"),
        parts.deviation("Beyer", _part("moments")),
    ),
    sheets=(
        Sheet("Frame", "A symmetric frame with two posts", _INPUTS, (9.0, 11.5)),
        Sheet(
            "Figures",
            "System and moments",
            (
                parts.system(_TABLES, _MEMBERS, 1.65),
                parts.moments("Moments of the chosen case", f"{_LOADED},1", _MEMBERS, 1.65),
            ),
        ),
        Sheet("Equations", "The three-term equations", _COEFFICIENTS),
        Sheet("Solution", "Load terms, unknowns and forces", _SOLUTION),
        Sheet(
            "Notes",
            "Assumptions, signs and limits",
            (_METHOD, notes.SIGNS, notes.LOADS, notes.LIMITS),
        ),
    ),
    verdict='IF(largest_deviation<10^-9,"Beyer\'s equations and the general solver agree.",'
    '"CHECK: Beyer\'s equations and the general solver differ.")'
    '&" The forces are of first order. Strength and buckling are not checked."',
    terms={"has_real_modulus": parts.HAS_REAL_MODULUS},
    doubts=(parts.stout("post_inertias,beam_inertias,base_inertia", "MAX(heights,widths)"),),
    modulus="modulus",
    gigapascals=parts.GIGAPASCALS,
    relative_modulus=1,
)
