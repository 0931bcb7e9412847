"""What the workbooks of chords and of arches have in common."""

from workbooks.layout import Column, Doubt
from workbooks.style import PERCENT

HIGH_STRENGTH = Doubt(
    "yield_strength/modulus>0.0075", "The yield strength is implausibly high. Check its unit."
)


def compared(prefix: str = "") -> tuple[Column, Column]:
    """Return the columns of a historical value's deviation, and of the side on which it lies."""
    deviation = Column(f"{prefix}deviation", "Deviation", "", "%", number_format=PERCENT)
    return deviation, Column(f"{prefix}side", "Side")
