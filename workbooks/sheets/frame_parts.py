"""What the workbooks of frames have in common: columns, Tafeln, figures and warnings."""

from collections.abc import Sequence

from addin.cells import NAME, POSITIVE, Rule
from addin.functions.frame import CANNOT_BUCKLE
from addin.functions.frame_arguments import LOADS
from addin.tables import Heading
from workbooks.formula import quoted
from workbooks.layout import Column, Doubt, Drawing, Field, Figure, InputTable, Need, Rows, Tafel
from workbooks.status import is_empty
from workbooks.style import AS_TYPED, POWER_OF_TEN, WHOLE

BEYER = "K. Beyer, Die Statik im Stahlbetonbau, Berlin 1956, § 51"
THOMS = "A. Thoms, Der Stahlbau 10 (1937), Heft 25"
#: From timber and creeping concrete to well above any steel.
GIGAPASCALS = (5, 250)

MOMENT, INERTIA, PER_LENGTH, STRESS = "{F} {L}", "{L}⁴", "{F}/{L}", "{F}/{L}²"

MEMBER = Column("member", "Member", number_format=AS_TYPED)
NODE = Column("node", "Node", number_format=AS_TYPED)
STOREY = Column("storey", "Storey", number_format=WHOLE)
DEVIATION = Column("deviation", "Deviation", "", "–", number_format=POWER_OF_TEN)

REAL = Need("has_real_modulus", "Needs the true modulus.")
COMPRESSED = Need("can_buckle", "Nothing is compressed.")

CASE = Field(
    "load_case", "Case or sum of cases", rule=NAME, required=False, remark="Blank: all loads."
)
#: For the books in which the moments do not depend on the modulus.
MODULUS = Field(
    "modulus",
    "Modulus of elasticity",
    "E",
    STRESS,
    rule=POSITIVE,
    required=False,
    remark="Blank: 1, for moments only.",
)
MODULUS_OR_ONE = f"IF({is_empty('modulus')},1,modulus)"
HAS_REAL_MODULUS = f"IFERROR({MODULUS_OR_ONE}*1<>1,TRUE)"
REFERENCE = Field(
    "reference_inertia",
    "Reference inertia",
    "J_c",
    INERTIA,
    rule=POSITIVE,
    required=False,
    remark="Blank: the smallest J.",
)
RIGIDITY = f'IF({is_empty("reference_inertia")},"",reference_inertia*{MODULUS_OR_ONE})'


def per_row(
    name: str, words: str, symbol: str, unit: str, rule: Rule = POSITIVE, *, required: bool = True
) -> Field:
    """Return a column of an input table that is passed on as a list."""
    return Field(name, words, symbol, unit, rule=rule, required=required)


def keyed(prefix: str, headings: Sequence[Heading], *heads: tuple[str, str]) -> tuple[Field, ...]:
    """Return the columns of a table that a function reads, given each one's words and unit."""
    return tuple(
        Field(
            f"{prefix}_{h.name.lower()}",
            words,
            "",
            unit,
            rule=h.rule,
            required=h.required,
            key=h.name,
        )
        for h, (words, unit) in zip(headings, heads, strict=True)
    )


def load_table(rows: int) -> InputTable:
    """Return the table of loads."""
    fields = keyed(
        "loads",
        LOADS,
        *(
            (words, "")
            for words in ("Load case", "On a node", "Or on a member", "Kind of load", "Acting in")
        ),
        ("Size", ""),
        ("Size at its end", ""),
        ("Place, or beginning", "{L}"),
        ("End", "{L}"),
    )
    caption = (
        "x is to the right and y is up, so a weight is negative. Moments are counter-clockwise. "
        "Places are measured from the member's start; a distributed load without them covers the "
        "whole member. The sheet Notes explains the directions."
    )
    return InputTable("loads", "Loads", fields, rows, caption, "Entry", most=10_000)


def extremes(
    source: str, what: str = "moment", needs: tuple[Need, ...] = (), name: str = "moment"
) -> tuple[Figure, ...]:
    """Return the figures for the largest and the smallest moment of a table that has them."""
    return tuple(
        Figure(
            f"{word.lower()}_{name}",
            f"{word} {what}",
            f"M_{limit}",
            MOMENT,
            formula=f'{limit.upper()}(ZT_COLUMNS({source},"M_{limit}"))',
            needs=needs,
        )
        for word, limit in (("Largest", "max"), ("Smallest", "min"))
    )


def deviation(author: str, source: str, needs: tuple[Need, ...] = ()) -> Figure:
    """Return the figure of a historical method's largest deviation."""
    return Figure(
        "largest_deviation",
        f"Deviation of {author}'s method",
        "",
        "–",
        formula=f'MAX(ZT_COLUMNS({source},"deviation"))',
        needs=needs,
        remark="From the general solver.",
    )


def largest(source: str, column: str) -> str:
    """Return the formula for the largest size in a column."""
    values = f'ZT_COLUMNS({source},"{column}")'
    return f"MAX(MAX({values}),-MIN({values}))"


def can_buckle(function: str, arguments: str) -> str:
    """Return the test that something is compressed. Any other failure is to show as an error."""
    explained = f'ZT_EXPLAIN("{function}",{arguments})<>{quoted(CANNOT_BUCKLE)}'
    return f"IF(AND(ready,has_real_modulus),IFERROR({explained},TRUE),TRUE)"


def stout(inertias: str, size: str) -> Doubt:
    """Return the warning for inertias that are in a smaller unit than the lengths."""
    return Doubt(
        f"AND(has_real_modulus,MAX({inertias})^0.25>{size}/5)",
        "An inertia is implausibly large beside the lengths. Check its unit.",
    )


def bulky(areas: str, size: str) -> Doubt:
    """Return the same warning for areas."""
    return Doubt(
        f"AND(has_real_modulus,MAX({areas})^0.5>{size}/4)",
        "An area is implausibly large beside the lengths. Check its unit.",
    )


def limit_factor(arguments: str, needs: tuple[Need, ...]) -> Figure:
    """Return the figure of the critical factor under pattern loading."""
    return Figure(
        "limit_factor",
        "Critical factor, worst pattern",
        "α_cr",
        "–",
        formula=f"FRAME_LIMIT_FACTOR({arguments})",
        needs=(*needs, REAL, Need("can_buckle_at_limit", COMPRESSED.otherwise)),
        remark="At least; with the cases' factors.",
    )


#: What the status line says of that figure, once it is known that the modulus is real.
LIMIT_VERDICT = (
    'IF(NOT(can_buckle_at_limit),"No pattern of the cases compresses a member.",'
    'IF(limit_factor<=1,"NOT STABLE, or nearly so, under the worst pattern of the cases.",'
    'IF(limit_factor<10,"SECOND ORDER NEEDED for the limit moments, which are of first order: '
    'their critical factor may be below 10.",'
    '"Under every pattern the frame is stable, and first-order limit moments suffice.")))'
)


def forces(title: str, arguments: str, rows: Rows, needs: tuple[Need, ...] = ()) -> Tafel:
    """Return the Tafel of the members' forces."""
    ends = (
        Column(f"{symbol}_{end}", f"{words}, {end}", symbol, unit, starts_group=symbol == "N")
        for end in ("start", "end")
        for symbol, words, unit in (
            ("N", "Axial", "{F}"),
            ("V", "Shear", "{F}"),
            ("M", "Moment", MOMENT),
        )
    )
    limits = (
        Column("M_max", "Largest", "M_max", MOMENT, starts_group=True),
        Column("M_min", "Smallest", "M_min", MOMENT),
    )
    caption = "N is positive in tension, and M with tension on the right, going from start to end."
    return Tafel(
        title, caption, f"FRAME_FORCES({arguments})", (MEMBER, *ends, *limits), rows, needs=needs
    )


def reactions(arguments: str, rows: Rows) -> Tafel:
    """Return the Tafel of the reactions."""
    columns = (
        NODE,
        Column("Rx", "To the right", "R_x", "{F}"),
        Column("Ry", "Upwards", "R_y", "{F}"),
        Column("Mz", "Moment", "M_z", MOMENT),
    )
    caption = "What the supports and springs exert on the frame. Moments are counter-clockwise."
    return Tafel("Reactions", caption, f"FRAME_REACTIONS({arguments})", columns, rows)


def displacements(arguments: str, rows: Rows) -> Tafel:
    """Return the Tafel of the nodes' displacements."""
    columns = (
        NODE,
        Column("ux", "To the right", "u_x", "{L}"),
        Column("uy", "Upwards", "u_y", "{L}"),
        Column("rz", "Rotation", "φ", "rad"),
    )
    caption = "Rotations are counter-clockwise. A node at which every member is hinged has none."
    return Tafel("Displacements", caption, f"FRAME_DISPLACEMENTS({arguments})", columns, rows)


#: The columns' widths on a sheet of limit moments.
LIMIT_WIDTHS = (11.0, 8.0, 9.0, 10.0, 28.0, 10.0, 28.0, 1.0)


def limits(
    title: str, caption: str, source: str, rows: Rows, needs: tuple[Need, ...] = ()
) -> Tafel:
    """Return a Tafel of limit moments."""
    columns = (
        MEMBER,
        Column("section", "Section"),
        Column("s", "Place", "s", "{L}"),
        Column("M_max", "Largest", "M_max", MOMENT, starts_group=True),
        Column("cases_max", "Caused by", is_prose=True),
        Column("M_min", "Smallest", "M_min", MOMENT, starts_group=True),
        Column("cases_min", "Caused by", is_prose=True),
    )
    return Tafel(title, caption, source, columns, rows, needs=needs)


def system(tables: str, members: Rows, aspect: float) -> Drawing:
    """Return the drawing of the frame alone."""
    caption = (
        "To scale. Squares are fixed supports, triangles pinned ones, and diamonds any others or "
        "springs. Dots are hinges."
    )
    return Drawing("The system", caption, f'{tables},"",1', "system", members, aspect)


def moments(
    title: str, arguments: str, members: Rows, aspect: float, needs: tuple[Need, ...] = ()
) -> Drawing:
    """Return a moment diagram."""
    caption = "Drawn on the side in tension, all to one scale."
    return Drawing(title, caption, arguments, "moments", members, aspect, needs=needs)
