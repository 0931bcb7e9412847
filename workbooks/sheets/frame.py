"""The workbook of any plane frame."""

from addin.functions.frame_arguments import MEMBERS, NODES, ORDER
from addin.functions.frame_limits import CASES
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
    most=5000,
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
    most=5000,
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
    Figure(
        "largest_sway",
        "Largest sway of a node",
        "u_x",
        "{L}",
        formula=parts.largest(f"FRAME_DISPLACEMENTS({_SOLVED})", "ux"),
    ),
    Figure(
        "largest_deflection",
        "Largest deflection",
        "u_y",
        "{L}",
        formula=parts.largest(f"FRAME_DIAGRAM({_SOLVED},21)", "uy"),
        remark="Of 21 points on each member.",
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
    parts.limit_factor(f"{_TABLES},cases", (_LISTED,)),
)

_OF_THE_CASE = (
    'IF(NOT(can_buckle),"The chosen case compresses no member.",'
    'IF(critical_factor<=1,"NOT STABLE: the frame buckles before it carries the chosen case.",'
    'IF(ISERROR(largest_moment),"",'
    'IF(theory*1=2,"Under the chosen case the frame is stable. Its forces are of second order.",'
    'IF(critical_factor<10,"SECOND ORDER NEEDED: the critical factor is below 10, so the '
    'forces of the chosen case are too small. Set the order to 2.",'
    '"Under the chosen case the frame is stable, and first-order theory suffices.")))))'
)
_VERDICT = (
    f'IF(has_real_modulus,{_OF_THE_CASE}&IF(has_cases," "&IFERROR({parts.LIMIT_VERDICT},""),""),'
    'IF(ISERROR(largest_moment),"","E is 1, so displacements are relative, and buckling is not '
    'judged."))&" Strength and buckling out of the plane are not checked."'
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
        "can_buckle": parts.can_buckle("FRAME_BUCKLING", _LOADED),
        "can_buckle_at_limit": parts.can_buckle("FRAME_LIMIT_FACTOR", f"{_TABLES},cases"),
        # STOREY_CASES has a row for each case of any table of loads.
        "omits_a_case": "IFERROR(ROWS(STOREY_CASES(loads))-1>COUNTA(cases_case),FALSE)",
    },
    verdict=_VERDICT,
    doubts=(
        parts.stout("members_j,members_j_start,members_j_end", _SIZE),
        parts.bulky("members_a", _SIZE),
        Doubt(
            "AND(has_cases,omits_a_case)",
            "A load case is not listed for the limit moments. If so meant, list it times 0.",
        ),
        Doubt(
            f"AND(has_real_modulus,MAX(largest_sway,largest_deflection)>{_SIZE}/20)",
            "A point moves by over a twentieth of the frame's size, which is beyond this theory.",
        ),
        Doubt(
            "AND(NOT(has_real_modulus),theory*1=2)", "Second-order forces need the true modulus."
        ),
    ),
    modulus="MAX(members_e)",
    gigapascals=parts.GIGAPASCALS,
    relative_modulus=1,
)
