"""What the workbooks of chords, arches and plates have in common."""

from addin.cells import POSITIVE
from workbooks.layout import Column, Doubt, Field
from workbooks.sheets.frame_parts import STRESS
from workbooks.style import PERCENT

MODULUS = Field("modulus", "Modulus of elasticity", "E", STRESS, rule=POSITIVE)
YIELD_STRENGTH = Field(
    "yield_strength",
    "Yield strength",
    "f_y",
    STRESS,
    rule=POSITIVE,
    required=False,
    remark="Blank: elastic only.",
)

HIGH_STRENGTH = Doubt(
    "yield_strength/modulus>0.0075", "The yield strength is implausibly high. Check its unit."
)
#: The slips that would turn a verdict to "suffices".
DOUBTS = (
    HIGH_STRENGTH,
    Doubt(
        "AND(can_yield,yield_strength/modulus<0.0002)",
        "The yield strength is implausibly low. Check its unit.",
    ),
    Doubt("AND(safety*1>0,safety*1<1)", "The required safety is below 1."),
    Doubt(
        "critical_factor*1>1000",
        "The factor against buckling is implausibly large. Check the units of J and of the load.",
    ),
)


def compared(prefix: str = "") -> tuple[Column, Column]:
    """Return the columns of a historical value's deviation, and of the side on which it lies."""
    deviation = Column(f"{prefix}deviation", "Deviation", "", "%", number_format=PERCENT)
    return deviation, Column(f"{prefix}side", "Side")
