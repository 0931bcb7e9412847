"""What the arch workbook asks for, and the pieces of formula that pass it on."""

from addin.cells import NOT_NEGATIVE, POSITIVE
from addin.functions.arch_arguments import COURSE, HINGES
from addin.functions.arch_stretches import PART
from addin.units import UNIT_SETS
from workbooks.layout import Field, Inputs, InputTable, Need
from workbooks.sheets.arch_parts import SHALLOW
from workbooks.sheets.common import MODULUS, YIELD_STRENGTH
from workbooks.sheets.frame_parts import INERTIA, PER_LENGTH, per_row
from workbooks.status import is_empty
from workbooks.title import chosen

INPUTS = (
    Inputs(
        "Arch and loads",
        (
            Field("span", "Span", "l", "{L}", rule=POSITIVE),
            Field("rise", "Rise", "f", "{L}", rule=POSITIVE, remark="Of the parabolic axis."),
            Field("hinges", "Number of hinges", rule=HINGES, remark="0, 1 (crown), 2 or 3"),
            Field(
                "course",
                "Course of a single inertia",
                rule=COURSE,
                preset="constant",
                remark="constant, or secant: Jc/cos φ",
            ),
            MODULUS,
            YIELD_STRENGTH,
            Field(
                "dead_load",
                "Weight per length of span",
                "g",
                PER_LENGTH,
                rule=POSITIVE,
                remark="All dead load. Gives the mass.",
            ),
            Field("live_load", "Live load per length of span", "p", PER_LENGTH, rule=NOT_NEGATIVE),
            Field("safety", "Required safety", "n", "–", rule=POSITIVE, remark="On g and p."),
        ),
    ),
    InputTable(
        "sections",
        "Section",
        (
            per_row("inertias", "Inertia", "J", INERTIA),
            per_row("section_areas", "Area", "A", "{L}²", required=False),
            per_row("section_moduli", "Elastic section modulus", "W", "{L}³", required=False),
        ),
        rows=5,
        most=101,
        caption="One row for the crown's section, or rows at equal steps over the whole span, from "
        "springing to springing. Without areas the axis is inextensible. W is the smaller of the "
        "two edges' moduli.",
        counter="Row",
    ),
    InputTable(
        "loaded",
        "Where the live load stands",
        (
            Field("loaded_from", "Start", "", "of l", rule=PART, key="from"),
            Field("loaded_to", "End", "", "of l", rule=PART, key="to"),
        ),
        rows=3,
        caption="In parts of the span: from 0 to 0.5 is the left half.",
        counter="Stretch",
        is_short=True,
    ),
)

TERMS = {
    "gravity": chosen([f"{units.gravity:.12g}" for units in UNIT_SETS.values()], "0"),
    "has_areas": "COUNTA(section_areas)>0",
    "has_stresses": "AND(has_areas,COUNTA(section_moduli)>0)",
    "can_yield": f"AND(has_areas,NOT({is_empty('yield_strength')}))",
    "least_area": "IFERROR(MIN(ZT_SCALE(section_areas,1)),0)",
    "hinge_count": "IFERROR(hinges*1,0)",
    "shallow_limit": f"IF(hinge_count=1,{SHALLOW[1]},IF(hinge_count=3,{SHALLOW[3]},{SHALLOW[2]}))",
}

STRETCHING = Need("has_areas", "Needs the area.")
STRESSES = Need("has_stresses", "Needs A and W.")
YIELDING = Need("can_yield", "Needs A and fy.")

SECTION = "ARCH_SECTION(inertias,course)"
#: The first arguments of the arch functions.
GEOMETRY = "span,rise,ARCH_CROWN(inertias),modulus,hinges"
ELASTIC = f"{GEOMETRY},{SECTION},section_areas"
MASS, DEAD_THRUST = "dead_load/gravity", "ARCH_THRUST(span,rise,dead_load)"
VIBRATING = f"{GEOMETRY},{MASS},{DEAD_THRUST},{SECTION},section_areas"
LOADED = f"{GEOMETRY},dead_load,live_load,loaded,{SECTION},section_areas,section_moduli"
TO_YIELD = (
    f"{GEOMETRY},dead_load,live_load,section_areas,section_moduli,yield_strength,loaded,{SECTION}"
)
