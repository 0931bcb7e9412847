"""The arch workbook: its answer, its verdict, its notes and the order of its sheets."""

from workbooks.layout import Book, Doubt, Figure, Sheet, Text
from workbooks.sheets.arch_inputs import (
    ELASTIC,
    GEOMETRY,
    INPUTS,
    LOADED,
    SECTION,
    STRESSES,
    TERMS,
    TO_YIELD,
    VIBRATING,
    YIELDING,
)
from workbooks.sheets.arch_parts import (
    LARGE_AREA,
    NO_VERDICT,
    OUT_OF_PLANE,
    SHALLOW,
    SNAP_THROUGH,
    STUESSI,
)
from workbooks.sheets.arch_tafeln import (
    ALONG,
    BUCKLING,
    MOMENTS,
    SAFETY,
    SHALLOWNESS,
    STODOLA,
    VIANELLO,
    VIBRATION,
)
from workbooks.sheets.common import DOUBTS
from workbooks.sheets.frame_parts import GIGAPASCALS, MOMENT, STRESS


def _second_order(extreme: str, quantity: str) -> str:
    return f'{extreme}(ZT_COLUMNS(ARCH_EXTREMES({LOADED},"{quantity}"),"second_order"))'


_AS_GIVEN = "Second order; p as given."

_ANSWER = (
    Figure(
        "critical_thrust",
        "Critical thrust, elastic",
        "H_cr",
        "{F}",
        formula=f"ARCH_HCR({ELASTIC})",
        equation="(14)",
    ),
    Figure(
        "buckling_length",
        "Buckling length",
        "l_k",
        "{L}",
        formula="PI()*SQRT(modulus*ARCH_CROWN(inertias)/critical_thrust)",
    ),
    Figure(
        "inelastic_thrust",
        "Critical thrust, inelastic",
        "H_T",
        "{F}",
        formula=f"ARCH_INELASTIC({GEOMETRY},section_areas,yield_strength,{SECTION})",
        needs=(YIELDING,),
    ),
    Figure(
        "full_thrust",
        "Thrust under full load",
        "H",
        "{F}",
        formula="ARCH_THRUST(span,rise,dead_load+live_load)",
        remark="(g + p)·l²/(8·f)",
    ),
    Figure(
        "critical_factor",
        "Factor against buckling",
        "n_cr",
        "–",
        formula="IF(can_yield,inelastic_thrust,critical_thrust)/full_thrust",
        remark="The lower of the two, over H.",
    ),
    Figure(
        "frequency",
        "Lowest natural frequency",
        "ν",
        "Hz",
        formula=f"ARCH_FREQUENCY({VIBRATING})",
        remark="Under the dead load.",
    ),
    *(
        Figure(name, words, symbol, MOMENT, formula=_second_order(of, "moment"), remark=_AS_GIVEN)
        for name, words, symbol, of in (
            ("largest_moment", "Largest moment", "M_max", "MAX"),
            ("smallest_moment", "Smallest moment", "M_min", "MIN"),
        )
    ),
    Figure(
        "largest_stress",
        "Largest edge stress",
        "σ",
        STRESS,
        formula=_second_order("MAX", "stress"),
        needs=(STRESSES,),
        remark=_AS_GIVEN,
    ),
    Figure(
        "yield_factor",
        "Factor to first yield",
        "n_y",
        "–",
        formula=f"ARCH_SAFETY({TO_YIELD})",
        needs=(STRESSES, YIELDING),
        remark=_AS_GIVEN,
    ),
    Figure(
        "least_factor",
        "The same, least over positions of p",
        "n_y",
        "–",
        formula=f'MIN(ZT_COLUMNS(ARCH_POSITIONS({TO_YIELD}),"factor"))',
        needs=(STRESSES, YIELDING),
        remark='Those on "Safety".',
    ),
)

_IS_SHALLOW = (
    f"IF(has_areas,{SHALLOWNESS}>shallow_limit,OR(rise/span<0.1,hinge_count=1,hinge_count=3))"
)

_VERDICT = (
    "IFERROR(IF(critical_factor/safety<1,"
    '"NOT SUFFICIENT: the factor against buckling is below the required safety.",'
    "IF(IFERROR(least_factor/safety<1,FALSE),"
    '"NOT SUFFICIENT: the factor to first yield is below the required safety.",'
    f'IF(first_problem<>"","",IF({_IS_SHALLOW},{NO_VERDICT},IF(AND(can_yield,has_stresses),'
    '"The perfect arch suffices in its plane: the factors against buckling and to first yield '
    'reach the required safety.",'
    '"The factor against buckling reaches the required safety. First yield, which mostly governs, '
    'is not checked: that needs A, W and the yield strength."))))),"")'
    '&IF(has_areas,""," Without the area, snap-through is not judged.")'
    f"&{OUT_OF_PLANE}"
)

_DOUBTS = (
    Doubt(_IS_SHALLOW, SNAP_THROUGH),
    Doubt(
        "OR(span*SQRT(least_area/MAX(inertias))>1500,"
        "AND(has_stresses,MAX(section_moduli)<0.15*SQRT(least_area*MIN(inertias))))",
        LARGE_AREA,
    ),
    Doubt("rise/span>1", "The rise is greater than the span."),
    Doubt(
        "is_lopsided",
        "The two halves differ in section. Its rows must run from springing to springing.",
    ),
    *DOUBTS,
)

_NOTES = (
    Text(
        "Assumptions",
        """
        The axis is a parabola between level, immovable springings. Loads are vertical, uniform per
        length of span, keep their direction and act on the axis. The arch carries them alone,
        without a stiffening girder. Shear deformation and rotary inertia are neglected.

        Between the rows of the section, J, A and W vary linearly. With a single row A and W are
        constant, also where J follows the secant.

        Buckling and vibration start from the state without moments, N = H/cos φ. The mass is the
        weight over the standard gravity, and moves both vertically and horizontally.

        The moments are those of classical second-order theory: equilibrium of the deformed arch
        with small rotations. With an area they include the shortening of the axis under the whole
        load.

        The inelastic thrust gives each point the modulus T = 4·E·(σ/fy)·(1 − σ/fy) where its stress
        σ = H/(A·cos φ) exceeds fy/2. That is a law for steel. The factor to first yield multiplies
        dead and live load alike, and ends earlier if the arch loses its stability first.

        The results are converged for this model, with no mesh to choose. Stüssi's procedure is
        calculated separately.
        """,
    ),
    Text(
        "Signs and symbols",
        """
        x runs from the left springing, and φ is the slope of the axis. H, N and stresses are
        positive in compression, and M with tension underneath. Jc is the inertia at the crown.
        Numbers in the margin are Stüssi's equations.

        Any consistent units will do, with time in seconds. Choosing a unit set changes the labels
        and the gravity, and converts nothing. The unit t is the tonne-force.
        """,
    ),
    Text(
        "Limits",
        f"""
        Buckling out of the plane is not checked. Nor are local buckling, imperfections,
        temperature, creep, the spreading of the springings, or point loads. The required safety
        must cover them.

        Snap-through is not covered. An arch sinks before it buckles, which raises its thrust. That
        costs about 5 % of the critical load when Hcr·l²/(EA·f²) is {SHALLOW[2]}, and more above.
        With a hinge at the crown the bound is far lower: {SHALLOW[3]} with three hinges,
        {SHALLOW[1]} with one. The status line warns and passes no arch beyond these bounds; without
        an area, none below f/l = 0.1 or with a hinge at the crown. The moments and the factors to
        first yield of such an arch are on the unsafe side too. Check it by a theory of large
        displacements.

        The least factor is that of the listed positions of the live load. One between them may be a
        little worse.
        """,
    ),
)

ARCH = Book(
    kind="arch",
    format_version=1,
    source=STUESSI,
    answer=_ANSWER,
    sheets=(
        Sheet("Arch", "A parabolic arch in its plane", INPUTS, (10.0, 12.5)),
        Sheet("Buckling", "Buckling", BUCKLING, (8.0, 14.0, 13.5, 11.0, 14.0, 13.0, 9.0)),
        Sheet("Vibration", "Free vibration", VIBRATION, (8.0, 14.0, 11.0, 11.0, 13.5, 11.0)),
        Sheet("Moments", "Dead load, and live load on part of the span", MOMENTS, (18.0, 11.0)),
        Sheet("Span", "Point by point", ALONG, (9.5, 9.5)),
        Sheet("Safety", "The live load in other positions", SAFETY, (18.0, 12.0)),
        Sheet("Vianello", "Stüssi's procedure for buckling", VIANELLO, (6.0, 9.5)),
        Sheet("Stodola", "Stüssi's procedure for vibration", STODOLA, (6.0, 9.5)),
        Sheet("Notes", "Assumptions, signs and limits", _NOTES),
    ),
    terms={
        **TERMS,
        "is_lopsided": f'IFERROR(OR(ZT_COLUMNS(ARCH_MODES({ELASTIC},1),"symmetry")="none"),FALSE)',
    },
    verdict=_VERDICT,
    doubts=_DOUBTS,
    modulus="modulus",
    gigapascals=GIGAPASCALS,
)
