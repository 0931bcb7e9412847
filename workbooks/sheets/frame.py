"""The workbook of any plane frame."""

from addin.functions.frame import CASES
from addin.functions.frame_arguments import MEMBERS, NODES, ORDER
from workbooks.layout import (
    Book,
    Doubt,
    Drawing,
    Field,
    Figure,
    Inputs,
    InputTable,
    Need,
    Rows,
    Sheet,
)
from workbooks.sheets import frame_notes as notes
from workbooks.sheets import frame_parts as parts
from workbooks.sheets.frame_parts import COMPRESSED, INERTIA, PER_LENGTH, REAL
from workbooks.status import has_rows, or_blank

_NODES = InputTable(
    "nodes",
    "Nodes",
    parts.keyed(
        "nodes",
        NODES,
        ("Name", ""),
        ("To the right", "{L}"),
        ("Upwards", "{L}"),
        ("Held", ""),
        ("Spring in x", PER_LENGTH),
        ("Spring in y", PER_LENGTH),
        ("Turning spring", "{F} {L}/rad"),
        ("Support turned by", "°"),
    ),
    rows=20,
    caption="A support is fixed, pinned, roller, or the letters of what it holds: x, y, r.",
    counter="Entry",
)
_MEMBERS = InputTable(
    "members",
    "Members",
    parts.keyed(
        "members",
        MEMBERS,
        ("Name", ""),
        ("From node", ""),
        ("To node", ""),
        ("Modulus", parts.STRESS),
        ("Inertia", INERTIA),
        ("Area", "{L}²"),
        ("Hinged at", ""),
        ("Parabola", "{L}"),
        ("Haunch at start", INERTIA),
        ("Its length", "{L}"),
        ("Haunch at end", INERTIA),
        ("Its length", "{L}"),
        ("Thermal expansion", "1/K"),
        ("Section depth", "{L}"),
    ),
    rows=24,
    caption="Everything after J is optional. A member without an area does not change its length.",
    counter="Entry",
)
_CASES = InputTable(
    "cases",
    "Cases for the limit moments",
    parts.keyed(
        "cases",
        CASES,
        ("Load case", ""),
        ("Times", "–"),
        ("Acting", ""),
        ("One at most of", ""),
        ("Times, if relieving", "–"),
    ),
    rows=8,
    caption="Optional. Only the cases listed here act. A variable one acts where it makes a "
    "moment worse, and at most one of a group does.",
    counter="Entry",
    required=False,
)
_CHOICE = Inputs(
    "What to calculate",
    (
        parts.CASE,
        Field(
            "theory",
            "Order of the theory",
            rule=ORDER,
            preset=1,
            remark="1, or 2 for equilibrium on the deformed frame.",
        ),
    ),
)

_TABLES = "nodes,members,loads"
_LOADED = f"{_TABLES},{or_blank('load_case')}"
_SOLVED = f"{_LOADED},theory"
_ENVELOPE = f"FRAME_ENVELOPE({_TABLES},cases)"
_LISTED = Need("has_cases", "Needs the cases for the limit moments.")
_EACH, _ASPECT = Rows("members"), 1.65
_SIZE = "MAX(MAX(nodes_x)-MIN(nodes_x),MAX(nodes_y)-MIN(nodes_y))"

_ANSWER = (
    *parts.extremes(f"FRAME_FORCES({_SOLVED})"),
    *(
        Figure(
            name,
            f"Largest {words} of a node",
            f"u_{axis}",
            "{L}",
            formula=parts.largest(f"FRAME_DISPLACEMENTS({_SOLVED})", f"u{axis}"),
        )
        for name, words, axis in (
            ("largest_sway", "sway", "x"),
            ("largest_deflection", "deflection", "y"),
        )
    ),
    Figure(
        "critical_factor",
        "Critical factor",
        "α_cr",
        "–",
        formula=f"FRAME_BUCKLING({_LOADED})",
        needs=(REAL, COMPRESSED),
        remark="On the chosen case.",
    ),
    *parts.extremes(_ENVELOPE, "limit moment", (_LISTED,), "limit"),
)

_VERDICT = (
    'IF(ISERROR(largest_moment),"",'
    'IF(NOT(has_real_modulus),"E is 1, so displacements are relative, and buckling is not judged.",'
    'IF(NOT(can_buckle),"No member is in compression.",'
    'IF(critical_factor<=1,"NOT STABLE: the frame buckles before it carries these loads.",'
    'IF(theory*1=2,"The frame is stable in its plane. The forces are of second order.",'
    'IF(critical_factor<10,"SECOND ORDER NEEDED: the critical factor is below 10, so these '
    'first-order forces are too small. Set the order to 2.",'
    '"The frame is stable in its plane, and with a critical factor of 10 or more first-order '
    'theory suffices.")))))&" Strength is not checked.")'
)

FRAME = Book(
    kind="frame",
    format_version=1,
    source=parts.BEYER,
    answer=_ANSWER,
    sheets=(
        Sheet(
            "Frame",
            "A plane frame",
            (_CHOICE, _NODES, _MEMBERS, parts.load_table(24), _CASES),
            (9.0, 11.0),
        ),
        Sheet(
            "Figures",
            "System, moments and shapes",
            (
                parts.system(_TABLES, _EACH, _ASPECT),
                parts.moments("Bending moments", _SOLVED, _EACH, _ASPECT),
                Drawing(
                    "Deformation",
                    "Magnified. The figure is the largest displacement.",
                    _SOLVED,
                    "deflections",
                    _EACH,
                    _ASPECT,
                ),
                Drawing(
                    "The first buckled shape",
                    "Its size and its sign have no meaning.",
                    _SOLVED,
                    "buckling",
                    _EACH,
                    _ASPECT,
                    needs=(REAL, COMPRESSED),
                ),
            ),
        ),
        Sheet(
            "Forces",
            "Forces, reactions and displacements",
            (
                parts.forces("Forces in the members", _SOLVED, _EACH),
                parts.reactions(_SOLVED, Rows("nodes")),
                parts.displacements(_SOLVED, Rows("nodes")),
            ),
        ),
        Sheet(
            "Limits",
            "Limit moments",
            (
                parts.limits(
                    "Limit moments and their cases",
                    'By first-order theory. "max" and "min" are the extremes of a member '
                    "where those lie elsewhere.",
                    _ENVELOPE,
                    Rows("members", 4),
                    (_LISTED,),
                ),
            ),
            parts.LIMIT_WIDTHS,
        ),
        Sheet(
            "Notes",
            "Assumptions, signs and limits",
            (notes.SIGNS, notes.MEMBERS, notes.LOADS, notes.SECOND_ORDER, notes.LIMITS),
        ),
    ),
    terms={
        "has_real_modulus": "IFERROR(MAX(members_e)<>1,TRUE)",
        "has_cases": has_rows(_CASES),
        "can_buckle": parts.can_buckle(_LOADED),
    },
    verdict=_VERDICT,
    doubts=(
        parts.stout("members_j", _SIZE),
        Doubt(
            f"AND(has_real_modulus,MAX(largest_sway,largest_deflection)>{_SIZE}/20)",
            "A node moves by over a twentieth of the frame's size, which is beyond this theory.",
        ),
        Doubt(
            "AND(NOT(has_real_modulus),theory*1=2)", "Second-order forces need the true modulus."
        ),
    ),
    modulus="MAX(members_e)",
    gigapascals=parts.GIGAPASCALS,
    relative_modulus=1,
)
