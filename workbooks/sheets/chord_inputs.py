"""What the chord workbook asks for, and the pieces of formula that pass it on."""

from addin.cells import NOT_NEGATIVE, NUMBER, POSITIVE, Rule
from addin.functions.chord import FRAME_NUMBER
from addin.functions.chord_arguments import DELTA, END_FRAMES, ENDS
from addin.functions.chord_strength import CURVE
from workbooks.layout import Field, Inputs, InputTable, Need
from workbooks.status import is_empty, or_blank

FLEXIBILITY = "{L}/{F}"


def _optional(
    name: str, words: str, symbol: str, unit: str, remark: str, rule: Rule = POSITIVE
) -> Field:
    return Field(name, words, symbol, unit, rule=rule, required=False, remark=remark)


INPUTS = (
    InputTable(
        "bays",
        "Bays and forces",
        (
            Field("lengths", "Length", "a", "{L}", rule=POSITIVE),
            Field("forces", "Service force", "S", "{F}", rule=NUMBER),
            Field("inertias", "Inertia", "J", "{L}⁴", rule=POSITIVE),
            Field("section_areas", "Area", "A", "{L}²", rule=POSITIVE, required=False),
        ),
        rows=16,
        caption="From one end of the chord to the other. Compression is positive. J is for bending "
        "sideways. The areas are needed only to check yielding.",
        counter="Bay",
    ),
    Inputs(
        "Chord",
        (
            Field(
                "modulus",
                "Modulus of elasticity",
                "E",
                "{F}/{L}²",
                rule=POSITIVE,
                remark="Of chord and frames.",
            ),
            Field(
                "safety",
                "Required safety",
                "n",
                "–",
                rule=POSITIVE,
                remark="On the service forces.",
            ),
            Field(
                "ends", "Ends of the chord", rule=ENDS, preset="pinned", remark="pinned or clamped"
            ),
            Field(
                "end_frames",
                "End frames",
                rule=END_FRAMES,
                preset="equal",
                remark="equal or rigid_ends",
            ),
        ),
    ),
    Inputs(
        "The typical U-frame",
        (
            _optional("post_height", "Post height", "h", "{L}", "The part that bends."),
            _optional("post_inertia", "Post inertia as built", "J_v", "{L}⁴", ""),
            _optional(
                "lever_arm",
                "Lever arm of the chord",
                "h′",
                "{L}",
                "From the beam's axis. Blank: h.",
            ),
            _optional("beam_span", "Cross-beam span", "b", "{L}", "Both blank: rigid beam."),
            _optional("beam_inertia", "Cross-beam inertia", "J_q", "{L}⁴", ""),
            _optional(
                "joint_flexibility",
                "Joint flexibility",
                "f",
                "rad/({F} {L})",
                "Blank: rigid joints.",
                NOT_NEGATIVE,
            ),
            _optional(
                "known_delta",
                "Flexibility as built, if known",
                "δ",
                FLEXIBILITY,
                "Replaces that of the post.",
                NOT_NEGATIVE,
            ),
        ),
    ),
    InputTable(
        "other_frames",
        "Frames that differ from the typical one",
        (
            Field("frame_numbers", "Frame", "i", "–", rule=FRAME_NUMBER),
            Field("frame_deltas", "Flexibility", "δ", FLEXIBILITY, rule=DELTA),
        ),
        rows=6,
        caption='Frame 1 stands at the start of bay 1. Give a flexibility, "rigid" or "none".',
        counter="Entry",
        required=False,
    ),
    Inputs(
        "Strength",
        (
            _optional(
                "yield_strength", "Yield strength", "f_y", "{F}/{L}²", "Blank: elastic only."
            ),
            Field(
                "curve", "Buckling curve", rule=CURVE, preset="c", remark="EN 1993-1-1, table 6.2"
            ),
            Field(
                "gamma_f",
                "Partial factor on the forces",
                "γ_F",
                "–",
                rule=POSITIVE,
                preset=1.35,
                remark="For the buckling curve.",
            ),
            Field(
                "gamma_m1",
                "Partial factor on the resistance",
                "γ_M1",
                "–",
                rule=POSITIVE,
                preset=1.1,
                remark="For the buckling curve.",
            ),
        ),
    ),
)

TERMS = {
    "has_typical_frame": 'COUNT(frame_numbers)+IF(TRIM(end_frames)="rigid_ends",2,0)'
    "<>COUNTA(lengths)+1",
    "has_post_height": f"NOT({is_empty('post_height')})",
    "has_known_delta": f"NOT({is_empty('known_delta')})",
    "has_post_inertia": f"NOT({is_empty('post_inertia')})",
    "is_built": "OR(has_known_delta,has_post_inertia,NOT(has_typical_frame))",
    "can_yield": f"AND(COUNTA(section_areas)>0,NOT({is_empty('yield_strength')}))",
    "is_sized": "NOT(ISERROR(required_delta))",
    "is_pinned": 'IFERROR(TRIM(ends)<>"clamped",TRUE)',
    "largest_stress": "MAX(IFERROR(ABS(forces)/section_areas,0))",
}

TYPICAL = Need("has_typical_frame", "No frame is typical.")
SIZED = Need("is_sized", "There is no required δ. See the status line.")
POSTS = Need("has_post_height", "Needs the post height.")
BUILT = Need("is_built", "Needs the post as built.")
YIELDING = Need("can_yield", "Needs the areas and fy.")
PINNED = Need("is_pinned", "Bleich's series is for a chord with pinned ends.")

#: The last arguments of UFRAME_DELTA and UFRAME_INERTIA.
FRAME = ",".join(
    ["modulus", *map(or_blank, ("lever_arm", "beam_span", "beam_inertia", "joint_flexibility"))]
)


def supports(typical: str) -> str:
    """Return the formula for every support's δ, given that of the typical frame."""
    return f"CHORD_SUPPORTS(lengths,{typical},end_frames,frame_numbers,frame_deltas)"


def chord(typical: str, factor: str = "") -> str:
    """Return the first five arguments of a chord function, with a `factor` on the forces."""
    forces = f"ZT_SCALE(forces,{factor})" if factor else "forces"
    return f"lengths,{forces},inertias,modulus,{supports(typical)}"


#: The arguments of the functions that size the typical frame.
SIZING = chord('"?"') + ",ends,safety"
