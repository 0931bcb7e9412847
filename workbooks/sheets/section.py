"""The workbook of a section that is made of polygons."""

from addin.functions.section_arguments import ABOUT, POINTS, POLAR_ORDER, POWER
from addin.functions.section_drawing import ASPECT, STROKES
from workbooks.layout import (
    Book,
    Column,
    Doubt,
    Field,
    Figure,
    Inputs,
    InputTable,
    Picture,
    Rows,
    Series,
    Sheet,
    Tafel,
    Text,
)
from workbooks.sheets.frame_parts import DEVIATION, INERTIA, keyed
from workbooks.style import AS_TYPED, WHOLE

_AREA, _MODULUS = "{L}²", "{L}³"

_INPUTS = (
    Inputs(
        "Moments of higher order",
        (
            Field("x_power", "Power of x", "m", "–", rule=POWER, preset=2),
            Field("y_power", "Power of y", "n", "–", rule=POWER, preset=3),
            Field("r_power", "Power of r", "p", "–", rule=POLAR_ORDER, preset=3),
            Field(
                "reference_point",
                "Taken about the",
                rule=ABOUT,
                preset="centroid",
                remark="origin or centroid",
            ),
        ),
    ),
    InputTable(
        "points",
        "Outlines",
        keyed(
            "points",
            POINTS,
            ("Its name", ""),
            ("To the right", "{L}"),
            ("Upwards", "{L}"),
        ),
        rows=40,
        most=10_000,
        caption="Go round each outline in either sense, with its name in every row. Outlines may "
        "touch. One that lies inside another is a hole.",
        counter="Point",
    ),
)


def _property(name: str, quantity: str, words: str, unit: str, remark: str = "") -> Figure:
    symbol = {"area": "A", "angle": "φ"}.get(quantity, quantity)
    formula = f'SECTION_PROPERTIES(points,"{quantity}")'
    return Figure(name, words, symbol, unit, formula=formula, remark=remark)


def _of_parts(column: str) -> str:
    return f'ZT_COLUMNS(SECTION_PARTS(points),"{column}")'


_ANSWER = (
    _property("section_area", "area", "Area", _AREA),
    _property("inertia_y", "J_y", "Inertia for bending sideways", INERTIA, "The J of a chord."),
    _property("inertia_x", "J_x", "Inertia for bending up and down", INERTIA),
    _property("centroid_x", "x_c", "Centroid, to the right", "{L}"),
    _property("centroid_y", "y_c", "Centroid, upwards", "{L}"),
    _property("larger_inertia", "J_1", "Larger principal inertia", INERTIA),
    _property("smaller_inertia", "J_2", "Smaller principal inertia", INERTIA),
    _property("axis_angle", "angle", "From x to the axis 1", "°", "Counter-clockwise."),
    Figure(
        "area_moment",
        "Moment ∫ xᵐ·yⁿ dA",
        "",
        "{L}^(m+n+2)",
        formula="SECTION_MOMENT(points,x_power,y_power,reference_point)",
    ),
    Figure(
        "polar_moment",
        "Polar moment ∫ rᵖ dA",
        "",
        "{L}^(p+2)",
        formula="SECTION_POLAR(points,r_power,reference_point)",
    ),
)

_FURTHER = (
    _property("product_moment", "J_xy", "Product moment", INERTIA),
    _property("polar_inertia", "J_p", "Polar inertia", INERTIA, "Not the torsion constant."),
    _property("radius_x", "i_x", "Radius of gyration", "{L}"),
    _property("radius_y", "i_y", "Radius of gyration", "{L}"),
    _property("least_radius", "i_2", "Least radius of gyration", "{L}"),
    _property("modulus_top", "W_top", "Section modulus, top", _MODULUS),
    _property("modulus_bottom", "W_bottom", "Section modulus, bottom", _MODULUS),
    _property("modulus_left", "W_left", "Section modulus, left", _MODULUS),
    _property("modulus_right", "W_right", "Section modulus, right", _MODULUS),
    _property("modulus_first", "W_1", "Least modulus about the axis 1", _MODULUS),
    _property("modulus_second", "W_2", "Least modulus about the axis 2", _MODULUS),
)

# The lines come with the longest first, so the n-th has at most an n-th of all the points. Closing
# and joining the outlines adds up to four points to every three.
_LINES = (
    Series(f"Line {n}", f"SECTION_DRAWING(points,{n})", "x,y", Rows("points", 2.4 / n, 1))
    for n in range(1, STROKES + 1)
)
_MARKS = (("axis 1", "chain"), ("axis 2", "dotted"), ("centroid", "spots"))

_PICTURE = Picture(
    "The outlines with their principal axes",
    "To scale. The chain line is the axis 1, of the larger inertia, and the dotted one the axis 2.",
    (
        *_LINES,
        *(
            Series(m, f'SECTION_DRAWING(points,"{m}")', "x,y", Rows(plus=2), look)
            for m, look in _MARKS
        ),
    ),
    ASPECT,
)

_TAFELN = (
    Tafel(
        "The outlines' shares",
        "Each outline about its own centroid, and what Steiner's theorem adds. A hole is negative. "
        "Outlines that hang together are one piece.",
        "SECTION_PARTS(points)",
        (
            Column("outline", "Outline", number_format=AS_TYPED),
            Column("kind", "Kind"),
            Column("piece", "Piece", number_format=WHOLE),
            Column("area", "Area", "A", _AREA),
            Column("x_c", "Centroid", "x_c", "{L}"),
            Column("y_c", "Centroid", "y_c", "{L}"),
            Column("J_x", "Own", "J_x", INERTIA, starts_group=True),
            Column("steiner_x", "Steiner", "A·Δy²", INERTIA),
            Column("J_y", "Own", "J_y", INERTIA, starts_group=True),
            Column("steiner_y", "Steiner", "A·Δx²", INERTIA),
            Column("J_xy", "Own", "J_xy", INERTIA, starts_group=True),
            Column("steiner_xy", "Steiner", "A·Δx·Δy", INERTIA),
        ),
        Rows("points", 1 / 3, 1),
        figures=_FURTHER,
    ),
    Tafel(
        "Baumann's redrawn outlines",
        "With ξ = xᵐ⁺¹ and η = yⁿ⁺¹ the outlines enclose F*. Each edge is redrawn as eight chords, "
        "which is exact for one along x or y. The point of reference is that of the first sheet.",
        "SECTION_BAUMANN(points,reference_point)",
        (
            Column("m", "Power of x", "m", number_format=WHOLE),
            Column("n", "Power of y", "n", number_format=WHOLE),
            Column("auxiliary_area", "Auxiliary area", "F*"),
            Column("divisor", "Divisor", number_format=WHOLE),
            Column("moment", "His moment", "ϑ"),
            Column("exact", "Exact", "ϑ"),
            DEVIATION,
        ),
        Rows(plus=6),
        equation="II",
    ),
)

_NOTES = (
    Text(
        "Signs and symbols",
        """
        x is to the right and y upwards. Jx = ∫ y² dA, Jy = ∫ x² dA and Jxy = ∫ x·y dA are about the
        centroid. The chord of an open bridge buckles sideways, so the workbook "chord" asks for the
        Jy of the section as it stands in the bridge, and for its area.

        All values are integrals along the edges, and exact for the polygons given. A curve needs
        enough points: 64 round a circle lose 0.2 % of its area and 0.3 % of its inertia.

        Any consistent units will do. Choosing a unit set changes the labels and converts nothing.
        """,
    ),
    Text(
        "Outlines",
        """
        Plates that touch add up. An outline inside another is a hole, and one inside a hole is
        solid again. Outlines that cross themselves or each other are refused, so a hole through two
        plates is one hole in each. Check the kinds in the table of shares: a plate that was drawn
        inside another by mistake counts as a hole.

        The picture has six lines. With more outlines it joins the nearest by a stroke, which is not
        part of the section.
        """,
    ),
    Text(
        "Limits",
        """
        The section is of one material, and acts as a whole: plates that stand apart are taken as
        rigidly joined. Laced or battened parts are softer than that. The torsion constant, the
        shear centre and effective widths are not calculated.

        Where the principal axes are inclined, a load along x or y bends the section both ways. Jx,
        Jy and their moduli then hold only if something prevents that.
        """,
    ),
)

SECTION = Book(
    kind="section",
    format_version=1,
    source="M. Baumann, Der Stahlbau 10 (1937), Heft 3",
    answer=_ANSWER,
    sheets=(
        Sheet("Section", "The moments of a section", _INPUTS, (10.0, 12.5)),
        Sheet("Drawing", "The section", (_PICTURE,)),
        Sheet("Tafeln", "Shares and further values", _TAFELN, (13.0, 9.5)),
        Sheet("Notes", "Assumptions, signs and limits", _NOTES),
    ),
    terms={
        "hole_count": f"IFERROR(SUM(IF({_of_parts('area')}<0,1,0)),0)",
        "notch_count": f'IFERROR(SUM(IF({_of_parts("kind")}="notch",1,0)),0)',
        "piece_count": f"IFERROR(MAX({_of_parts('piece')}),1)",
    },
    verdict='IF(ISERROR(section_area),"","No outlines cross. "&IF(hole_count=0,"None is a hole.",'
    'IF(hole_count=1,"One lies inside another, and is taken away as a hole.",'
    'hole_count&" lie inside others, and are taken away as holes.")))',
    doubts=(
        Doubt(
            "piece_count>1",
            "Some plates do not touch the others, and are taken as rigidly joined. Check them in "
            "the drawing.",
        ),
        Doubt(
            "notch_count>0",
            "An outline touches another from inside, and is taken away as a notch. If it is a "
            "plate, check its points.",
        ),
        Doubt(
            "MIN(inertia_x,inertia_y)>1.01*smaller_inertia",
            "The principal axes are inclined. Unless it is held, the section buckles with J2, "
            "which is less than Jx and Jy.",
        ),
    ),
    is_dimensional=True,
)
