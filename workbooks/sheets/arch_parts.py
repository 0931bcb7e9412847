"""What the workbooks of arches and rings have in common."""

from workbooks.layout import Column, Picture, Rows, Series
from workbooks.style import WHOLE

STUESSI = "F. Stüssi, Schweizerische Bauzeitung 105/106 (1935), Heft 12"

MODE = Column("mode", "Mode", number_format=WHOLE)
SYMMETRY = Column("symmetry", "Symmetry")
BUCKLING_LENGTH = Column("buckling_length", "Buckling length", "l_k", "{L}")

OUT_OF_PLANE = '" Buckling out of the plane is not checked."'

SNAP_THROUGH = (
    "The arch may be so shallow that snap-through, which this theory does not cover, governs."
)
#: Takes the place of a favourable verdict.
NO_VERDICT = (
    '"NO VERDICT: the required safety is reached by this theory, but a shallow arch may carry far '
    'less. Check it with large displacements."'
)
LARGE_AREA = "The area is implausibly large beside the rest of the section. Check the units."
#: The values of H_cr·l²/(EA·f²) at which a parabola's sinking costs about 5 % of its critical load,
#: by the number of hinges. They come from the theory of large rotations.
SHALLOW = (0.25, 0.002, 0.25, 0.006)


def mode_picture(title: str, caption: str, shape: str, rows: int, aspect: float) -> Picture:
    """Return the picture of a table of ARCH_SHAPE or CIRCLE_SHAPE with so many rows."""
    series = (
        Series("Mode", shape, "x_mode,y_mode", Rows(plus=rows)),
        Series("Axis", shape, "x_axis,y_axis", Rows(plus=rows), "thin"),
        Series("Hinges", shape, "x_mode,y_mode", Rows(plus=4), "points", "hinge"),
    )
    return Picture(title, caption, series, aspect)
