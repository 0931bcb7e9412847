"""The chord workbook: its answer, its verdict and the order of its sheets."""

from workbooks.layout import Book, Doubt, Figure, Sheet
from workbooks.sheets.chord_inputs import (
    BUILT,
    FLEXIBILITY,
    FRAME,
    INPUTS,
    POSTS,
    SIZING,
    TERMS,
    TYPICAL,
    YIELDING,
    chord,
)
from workbooks.sheets.chord_notes import NOTES, ZIMMERMANN
from workbooks.sheets.chord_tafeln import CHECK, SHAPES, TABLEAU, TAFELN
from workbooks.sheets.common import HIGH_STRENGTH
from workbooks.status import is_total

_ANSWER = (
    Figure(
        "required_delta",
        "Required flexibility of the frames",
        "δ",
        FLEXIBILITY,
        formula=f"CHORD_DELTA({SIZING})",
        needs=(TYPICAL,),
        remark="At most; elastic chord.",
        equation="(15)",
    ),
    Figure(
        "required_inertia",
        "Required inertia of the posts",
        "J_v",
        "{L}⁴",
        formula=f"UFRAME_INERTIA(required_delta,post_height,{FRAME})",
        needs=(TYPICAL, POSTS),
        remark="At least; elastic chord.",
    ),
    Figure(
        "built_delta",
        "Flexibility of the frames as built",
        "δ",
        FLEXIBILITY,
        formula=f"IF(has_known_delta,known_delta,UFRAME_DELTA(post_height,post_inertia,{FRAME}))",
        needs=(TYPICAL, BUILT),
    ),
    Figure(
        "critical_factor",
        "Critical factor as built, elastic",
        "n_cr",
        "–",
        formula=f"CHORD_FACTOR({chord('built_delta')},ends)",
        needs=(BUILT,),
        remark="On the service forces.",
    ),
    Figure(
        "inelastic_factor",
        "Critical factor as built, inelastic",
        "n_T",
        "–",
        formula=f'CHORD_INELASTIC({chord("built_delta")},section_areas,yield_strength,"",ends)',
        needs=(BUILT, YIELDING),
        remark="On the service forces.",
    ),
    Figure(
        "utilisation",
        "Largest utilisation, buckling curve",
        "η",
        "–",
        formula=f'MAX(ZT_COLUMNS({CHECK},"utilisation"))',
        needs=(BUILT, YIELDING),
        remark="Must not exceed 1.",
    ),
)

# Dividing by the safety reads one that is stored as text, which a comparison would not.
_VERDICT = (
    'IF(NOT(is_built),"The frames as built are not checked: give the post\'s inertia.",'
    "IF(critical_factor/safety<1,"
    '"NOT SUFFICIENT: the critical factor is below the required safety.",'
    'IF(NOT(can_yield),"The frames as built suffice against elastic buckling. '
    'Yielding is not checked: that needs the areas and the yield strength.",'
    "IF(inelastic_factor/safety<1,"
    '"NOT SUFFICIENT: the inelastic factor is below the required safety.",'
    'IF(utilisation>1,"NOT SUFFICIENT: a bay fails the check by the buckling curve.",'
    '"The frames as built suffice: both factors reach the required safety, '
    'and every bay passes the check by the buckling curve.")))))'
)

_BEYOND_ELASTIC = (
    "IF(AND(can_yield,safety*largest_stress>yield_strength/2),"
    '" At the required safety a stress exceeds fy/2, so the required δ and Jv, '
    'being elastic, are on the unsafe side.","")'
)


def _is_below(name: str, bound: str) -> str:
    return f"AND({name}*1>0,{name}*1<{bound})"


# The slips that would turn the verdict to "suffice", and a row of totals.
_DOUBTS = (
    HIGH_STRENGTH,
    Doubt(
        f"OR({_is_below('post_height', 'MAX(lengths)/20')},"
        f"{_is_below('beam_span', 'MAX(lengths)/20')})",
        "The U-frame is implausibly small beside the bays. Check its units.",
    ),
    Doubt(_is_below("lever_arm", "post_height*1"), "The lever arm is shorter than the post."),
    Doubt(
        "AND(has_known_delta,has_post_inertia)",
        "The post's inertia is not used, as a flexibility is given too.",
    ),
    Doubt("AND(has_known_delta,known_delta*1=0)", "A flexibility of 0 makes the frames rigid."),
    Doubt("OR(safety*1<1,gamma_f*1<1,gamma_m1*1<1)", "A safety or partial factor is below 1."),
    Doubt(
        f"AND(COUNT(lengths)>2,{is_total('lengths')},{is_total('inertias')})",
        "One bay is the sum of the others. A row of totals counts as a bay.",
    ),
)

CHORD = Book(
    kind="chord",
    format_version=1,
    source=f"{ZIMMERMANN}; F. and H. Bleich, Der Stahlbau 10 (1937), Heft 3",
    answer=_ANSWER,
    sheets=(
        Sheet("Chord", "The compression chord of an open bridge", INPUTS, (10.0, 12.5)),
        Sheet("Tableau", "Zimmermann's tableau", TABLEAU, (10.0, 10.0)),
        Sheet("Tafeln", "Roots, limits and checks", TAFELN, (18.0, 11.5)),
        Sheet("Shapes", "The buckled chord", SHAPES, (12.0, 12.0)),
        Sheet("Notes", "Assumptions, signs and limits", NOTES),
    ),
    terms=TERMS,
    verdict=f"{_VERDICT}&{_BEYOND_ELASTIC}",
    doubts=_DOUBTS,
    modulus="modulus",
)
