"""The coefficients of buckling and of vibration against the rise, as in Stüssi's Abb. 15."""

from addin.functions.arch_arguments import COURSE, HINGES, MASS_PER, RISE_RATIO
from workbooks.layout import (
    Book,
    Chart,
    Column,
    Field,
    Figure,
    Inputs,
    Need,
    Quantity,
    Rows,
    Series,
    Sheet,
    Tafel,
    Text,
)
from workbooks.sheets.arch_parts import OUT_OF_PLANE, STUESSI
from workbooks.status import is_empty
from workbooks.style import AS_TYPED

_ROWS = 20
_SUPPORTS = (
    ("Fixed", "solid"),
    ("One hinge", "dotted"),
    ("Two hinges", "chain"),
    ("Three hinges", "dashed"),
)

_CHOICE = Inputs(
    "Arguments",
    (
        Field(
            "rise_ratio", "Rise over span to look up", "f/l", "–", rule=RISE_RATIO, required=False
        ),
        Field("hinges", "Hinges to look up", rule=HINGES, preset=2, remark="0, 1 (crown), 2 or 3"),
        Field("course", "Inertia", rule=COURSE, preset="constant", remark="constant or secant"),
        Field(
            "mass_per",
            "Mass is uniform per length of",
            rule=MASS_PER,
            preset="span",
            remark="span or arc",
        ),
        Field("first_ratio", "First row of the tables", "f/l", "–", rule=RISE_RATIO, preset=0.025),
        Field("ratio_step", "Step from row to row", "Δf/l", "–", rule=RISE_RATIO, preset=0.025),
    ),
)

_RATIO = (Need("has_ratio", "Needs an f/l to look up."),)


def _table_and_chart(problem: str, symbol: str, caption: str, equation: str) -> tuple[Chart, Tafel]:
    source = f'ARCH_COEFFICIENTS("{problem}",course,mass_per,first_ratio,ratio_step,{_ROWS})'
    rows = Rows(plus=_ROWS)
    columns = [Column("rise_ratio", "Rise", "f/l", "–", number_format=AS_TYPED)]
    for n, (words, _) in enumerate(_SUPPORTS):
        columns.append(Column(f"alpha_{n}", words, symbol, "–", starts_group=True))
        # Without a hinge at the crown the lowest mode is antisymmetric.
        columns += [Column(f"symmetry_{n}", "Its mode")] * (n % 2)
    chart = Chart(
        f"The coefficient of {problem} against the rise",
        "In an antisymmetric mode a hinge at the crown changes nothing, so lines coincide.",
        Quantity("rise_ratio", "Rise over span", "f/l"),
        Quantity("alpha", "Coefficient", symbol.replace("_", "")),
        tuple(
            Series(words, source, f"rise_ratio,alpha_{n}", rows, look)
            for n, (words, look) in enumerate(_SUPPORTS)
        ),
        lines=21,
        equation="Abb. 15",
    )
    title = f"The coefficient of {problem}"
    return chart, Tafel(title, caption, source, tuple(columns), rows, equation=equation)


_BUCKLING = _table_and_chart("buckling", "α_k", "Hcr = αk·EJc/l², in the lowest mode.", "(14)")
_VIBRATION = _table_and_chart(
    "vibration", "α_s", "ω = αs·√(EJc/m)/l² without thrust, in the lowest mode.", "(21)"
)

_NOTES = (
    Text(
        "Meaning",
        """
        A parabolic arch of span l and rise f carries a load that is uniform over the span and keeps
        its direction. It buckles in its plane at the thrust Hcr = αk·EJc/l², which belongs to the
        load 8·Hcr·f/l². Jc is the inertia at the crown; the secant section has J = Jc/cos φ.

        With the mass m per length, its lowest circular frequency is ω = αs·√(EJc/m)/l², and that in
        cycles ω/2π. Under a thrust H, Stüssi's (21) multiplies it by √(1 − H/Hcr), which gives a
        lower bound. The mass moves vertically and horizontally.

        The values are converged, and not those of Stüssi's iteration. His αk are lower by up to 11
        %, as his equation (7a) leaves out that the load moves sideways with the axis.
        """,
    ),
    Text(
        "Limits",
        """
        The axis is inextensible, and the arch elastic and perfect. A shallow arch stretches: it may
        vibrate far more slowly, and snap through below Hcr, above all with a hinge at the crown.
        The workbook "arch" takes the area, and warns of that.

        Buckling out of the plane is not checked.
        """,
    ),
)

_WIDTHS = (9.0, 11.0, 11.0, 14.0, 11.0, 11.0, 14.0, 6.0)

ARCH_COEFFICIENTS = Book(
    kind="arch-coefficients",
    format_version=1,
    source=f"{STUESSI}, Abb. 15",
    answer=(
        Figure(
            "alpha_k",
            "Coefficient of buckling",
            "α_k",
            "–",
            formula="ARCH_ALPHA_K(rise_ratio,hinges,course)",
            needs=_RATIO,
            equation="(14)",
        ),
        Figure(
            "length_ratio",
            "Buckling length over span",
            "",
            "–",
            formula="PI()/SQRT(alpha_k)",
            needs=_RATIO,
        ),
        Figure(
            "alpha_s",
            "Coefficient of vibration",
            "α_s",
            "–",
            formula="ARCH_ALPHA_S(rise_ratio,hinges,course,1,mass_per)",
            needs=_RATIO,
            equation="(21)",
        ),
    ),
    sheets=(
        Sheet("Choice", "Buckling and vibration of parabolic arches", (_CHOICE,), (10.0, 12.5)),
        Sheet("Buckling", "Buckling", _BUCKLING, _WIDTHS),
        Sheet("Vibration", "Free vibration", _VIBRATION, _WIDTHS),
        Sheet("Notes", "Assumptions, signs and limits", _NOTES),
    ),
    terms={"has_ratio": f"NOT({is_empty('rise_ratio')})"},
    verdict='IF(has_ratio,"","Give an f/l to look up, or read the tables. ")&"The axis is taken as '
    "inextensible: a shallow arch may snap through earlier, and vibrate more slowly."
    f'"&{OUT_OF_PLANE}',
)
