"""The table of (s) and (t), as in section VIII of Zimmermann's book."""

from addin.cells import NOT_NEGATIVE, POSITIVE
from workbooks.layout import Book, Column, Field, Figure, Inputs, Need, Rows, Sheet, Tafel, Text
from workbooks.sheets.chord_notes import ZIMMERMANN
from workbooks.status import is_empty
from workbooks.style import AS_TYPED

_CHOICE = Inputs(
    "Arguments",
    (
        Field("alpha", "Argument to look up", "α", "rad", rule=NOT_NEGATIVE, required=False),
        Field("first_angle", "First angle of the table", "α", "°", rule=NOT_NEGATIVE, preset=90),
        Field("angle_step", "Step from row to row", "Δα", "°", rule=POSITIVE, preset=1),
    ),
)

_ALPHA = Need("has_alpha", "Needs an argument to look up.")

_TABLE = Tafel(
    "Values of (s) and (t)",
    "(s) = α/sin α − 1 and (t) = 1 − α/tan α, with α = a·√(S/EJ).",
    "CHORD_ST(first_angle,angle_step)",
    tuple(
        column
        for group in (1, 2, 3)
        for column in (
            Column(
                f"degrees_{group}",
                "Angle",
                "α",
                "°",
                number_format=AS_TYPED,
                starts_group=group > 1,
            ),
            Column(f"alpha_{group}", "Arc", "α", "rad"),
            Column(f"s_{group}", "Far end", "(s)", "–"),
            Column(f"t_{group}", "Near end", "(t)", "–"),
        )
    ),
    Rows(plus=31),
    equation="VIII",
)

_NOTES = (
    Text(
        "Meaning",
        """
        A straight bar of length a and rigidity EJ is pinned at both ends and compressed by the
        force S. A moment M at one end turns that end by M·(t)/(a·S), and the far end by
        M·(s)/(a·S). Compression is positive.

        To get Zimmermann's pure numbers s and t of equation (37), multiply (s) and (t) by
        a₀·S₀/(a·S).
        """,
    ),
    Text(
        "Limits",
        """
        The values hold for compression. Both are infinite where α is a multiple of π; α = π is the
        bar's Euler load. Near there, look a value up rather than interpolate.

        The printed table has 2,312 for the arc of 133°, where 2.321 is right.
        """,
    ),
)

ST = Book(
    kind="st",
    format_version=1,
    source=f"{ZIMMERMANN}, section VIII",
    answer=(
        Figure(
            "far_number", "Far-end number", "(s)", "–", formula="CHORD_S(alpha)", needs=(_ALPHA,)
        ),
        Figure(
            "near_number", "Near-end number", "(t)", "–", formula="CHORD_T(alpha)", needs=(_ALPHA,)
        ),
    ),
    sheets=(
        Sheet("Table", "The stability functions (s) and (t)", (_CHOICE, _TABLE), (9.0, 9.0)),
        Sheet("Notes", "Assumptions, signs and limits", _NOTES),
    ),
    terms={"has_alpha": f"NOT({is_empty('alpha')})"},
    verdict='IF(NOT(has_alpha),"Give an α to look up, or read the table below.",'
    'IF(alpha/PI()>1,"α is above π: the bar has passed its Euler load.",'
    'IF(alpha/PI()<1,"α is below π: the bar is below its Euler load.","")))',
)
