"""The workbook of Thoms's harmonic storey frame."""

from addin.functions.harmonic_loads import ITEMS
from workbooks.layout import (
    Book,
    Column,
    Inputs,
    InputTable,
    Rows,
    Sheet,
    Tafel,
    Text,
)
from workbooks.sheets import frame_notes as notes
from workbooks.sheets import frame_parts as parts
from workbooks.sheets.frame_parts import MEMBER, MOMENT
from workbooks.sheets.storeys import (
    BAYS,
    DOUBTS,
    EACH_MEMBER,
    FEET,
    HEIGHTS,
    MEMBERS,
    NAMES,
    SECTIONS,
)
from workbooks.status import or_blank
from workbooks.style import WHOLE

_GROUP = Column("group", "Group", "m", number_format=WHOLE)


def groups(arguments: str, rigidity: str, rows: Rows, storey: str) -> tuple[Tafel, ...]:
    """Return the Tafeln of Thoms's method. `storey` is the word for one."""
    constants = (
        MEMBER,
        Column("c1", "Beams", "c_1", MOMENT, starts_group=True),
        Column("c2", "", "c_2", "–"),
        Column("c3", "Posts", "c_3", MOMENT, starts_group=True),
        *(Column(f"c{n}", "", f"c_{n}", "–") for n in (4, 5, 6)),
    )
    equations = (
        _GROUP,
        Column("storey", storey, number_format=WHOLE),
        Column("k", "H/L", "k", "–"),
        Column("N", "", "N", "–"),
        Column("below", "Before", "δ", "{L}", starts_group=True),
        Column("diagonal", "Own", "δ", "{L}"),
        Column("above", "After", "δ", "{L}"),
        Column("load", "Load term", "δ°", "{F} {L}²"),
        Column("M_foot", "Foot", "M", MOMENT, starts_group=True),
        Column("M_head", "Head", "M_k", MOMENT),
    )
    return (
        Tafel(
            "Load constants",
            "Of all the loads between each member's nodes.",
            f'HARMONIC_GROUPS({arguments},"constants")',
            constants,
            rows,
            equation="Tafel 2, 3",
        ),
        Tafel(
            "The groups, their equations and their moments",
            "Each row's three coefficients, times the foot moments before, here and after, add up "
            "to minus the load term. They are times EJc. In group 0 they are Thoms's ε.",
            f'HARMONIC_GROUPS({arguments},"groups",{rigidity})',
            equations,
            rows,
            equation="(27), (42)",
        ),
    )


def sums(arguments: str, rows: Rows) -> Tafel:
    """Return the Tafel of Thoms's moments beside the exact ones."""
    columns = (
        MEMBER,
        Column("M_start", "Thoms, start", "M", MOMENT, starts_group=True),
        Column("M_end", "Thoms, end", "M", MOMENT),
        Column("M_start_exact", "Exact, start", "M", MOMENT, starts_group=True),
        Column("M_end_exact", "Exact, end", "M", MOMENT),
        parts.DEVIATION,
        Column("side", "Side"),
    )
    caption = "The deviation is a part of the largest exact moment."
    return Tafel(
        "The sum of the groups",
        caption,
        f"HARMONIC_MOMENTS({arguments})",
        columns,
        rows,
        equation="(66)",
    )


_INPUTS = (
    InputTable(
        "storeys",
        "Storeys",
        (HEIGHTS, *SECTIONS),
        rows=8,
        most=200,
        caption="From the bottom. To be harmonic, inner posts need twice the J of the outer ones, "
        "and the beams' J must be in proportion to their bays' widths.",
        counter="Storey",
    ),
    BAYS,
    Inputs("Frame", (parts.MODULUS, FEET, parts.REFERENCE, parts.CASE)),
    InputTable(
        "items",
        "Loads by Thoms's cases",
        parts.keyed(
            "items",
            ITEMS,
            ("On", ""),
            ("His case", ""),
            ("Size", ""),
            ("Place", "{L}"),
            ("Length", "{L}"),
            ("Parts", "–"),
            ("Load case", ""),
        ),
        rows=16,
        caption="Beams are A1-B1 and so on, and posts A0-A1. Cases 1 to 10 act downwards on a "
        'beam, 11 to 16 to the right on a post, and "wind" at a post\'s head. The sheet Notes '
        "lists them.",
        counter="Entry",
    ),
)

_FRAME = f"STOREY_NODES(heights,bay_widths,feet),{MEMBERS})"
_TABLES = f"{_FRAME},HARMONIC_LOADS({_FRAME},items)"
_LOADED = f"{_TABLES},{or_blank('load_case')}"

_Z = Tafel(
    "The numbers Z",
    "With equal storeys a group's equations are M + a·M + M, whose conjugate matrix is made of "
    "products of the Z.",
    f'HARMONIC_GROUPS({_LOADED},"Z")',
    (
        _GROUP,
        Column("a", "Middle term", "a", "–"),
        *(Column(f"Z{n}", "", f"Z_{n}", "–") for n in range(1, 7)),
    ),
    Rows("bays", plus=1),
    equation="(8)–(11)",
)

_CASES = Text(
    "The sixteen load cases",
    f"""
    {NAMES} The size is the force, the clockwise moment, or the largest load per length.

    On a beam, with x from its left end. 1: a force at x. 2: equal forces where r equal parts meet.
    3: equal forces at the middles of r parts. 4: a moment at x. 5: a uniform load. 6: a uniform
    load from x − a to x + a. 7: triangles that fall from both ends over a. 8: a triangle at the
    middle, of half base a. 9: a triangle that falls from the left end over a. 10: a triangle that
    rises from a to the right end.

    On a post, with x from its foot. 11: a force at x. 12: a moment at x. 13: a triangle that falls
    from the foot to x. 14: a triangle that rises from x to the head. 15: a uniform load below x.
    16: a uniform load above x.
    """,
)

HARMONIC = Book(
    kind="harmonic",
    format_version=1,
    source=parts.THOMS,
    answer=(
        *parts.extremes(f"FRAME_FORCES({_LOADED})"),
        parts.deviation("Thoms", f"HARMONIC_MOMENTS({_LOADED})"),
    ),
    sheets=(
        Sheet("Frame", "A harmonic storey frame", _INPUTS, (9.0, 12.0)),
        Sheet(
            "Figures",
            "System and moments",
            (
                parts.system(_TABLES, EACH_MEMBER, 1.65),
                parts.moments("Bending moments", f"{_LOADED},1", EACH_MEMBER, 1.65),
            ),
        ),
        Sheet(
            "Groups",
            "Thoms's groups",
            (_Z, *groups(_LOADED, parts.RIGIDITY, EACH_MEMBER, "Storey")),
            (9.0, 10.0),
        ),
        Sheet(
            "Moments",
            "Moments and forces",
            (sums(_LOADED, EACH_MEMBER), parts.forces("Exact forces", _LOADED, EACH_MEMBER)),
        ),
        Sheet(
            "Notes",
            "Assumptions, signs and limits",
            (notes.HARMONIC, _CASES, notes.SIGNS, notes.LIMITS),
        ),
    ),
    verdict='IF(largest_deviation<10^-9,"The frame is harmonic, and the sum of the groups agrees '
    'with the general solver.","CHECK: the sum of the groups and the general solver differ.")'
    '&" The forces are of first order. Strength and buckling are not checked."',
    terms={"has_real_modulus": parts.HAS_REAL_MODULUS},
    doubts=DOUBTS,
    modulus=parts.MODULUS_OR_ONE,
    gigapascals=parts.GIGAPASCALS,
    relative_modulus=1,
)
