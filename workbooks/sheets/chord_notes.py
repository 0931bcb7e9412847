"""The last sheet of the chord workbook."""

from workbooks.layout import Text

ZIMMERMANN = "H. Zimmermann, Die Knickfestigkeit der Druckgurte offener Brücken, Berlin 1910"

NOTES = (
    Text(
        "Assumptions",
        """
        The chord is straight and continuous, and buckles sideways. Within a bay its force, inertia
        and modulus are constant. All forces grow by the same factor.

        Each U-frame is a linear spring at the end of a bay, independent of the others. It does not
        restrain the chord's rotation in plan. Pinned ends are free to rotate in plan, and clamped
        ends are not; either moves sideways with its end frame.

        The typical frame's flexibility is δ = h³/(3·E·Jv) + h′²·b/(2·E·Jq) + f·h′², with both
        chords pushing outwards together. The required δ and Jv are those of the typical frame;
        rigid end frames and the frames that differ are kept as given.

        The elastic results are exact for this model: they come from the stability functions, with
        no mesh and no series. The historical methods are calculated separately.

        The inelastic factor gives each bay the modulus T = 4·E·(σ/fy)·(1 − σ/fy) where its stress σ
        exceeds fy/2, in tension too. It is at most the factor at which a bay yields.
        """,
    ),
    Text(
        "Signs and symbols",
        """
        Compression is positive. Frames count from 1, and bay i lies between frames i and i + 1. x
        runs along the chord from frame 1, y is sideways, and M = −EJ·y″. A frame force A is
        positive in the direction of y. The sign of a buckled shape as a whole has no meaning.

        δ is a flexibility, the displacement under a unit force: the smaller, the stiffer. δ′ =
        δ·S₀/a₀, where S₀ is the largest compression at the required safety and a₀ the length of its
        bay. Numbers in the margin are Zimmermann's equations unless marked.

        Any consistent units will do. Choosing a unit set changes the labels and converts nothing.
        The unit t is the tonne-force.
        """,
    ),
    Text(
        "Limits",
        """
        The critical factors and the required δ are those of a perfect chord. Only the check by the
        buckling curve allows for imperfections. It takes the whole area as effective, as for
        sections of class 1 to 3, and no bending moment.

        Not checked: buckling in the plane of the truss, torsional and local buckling, and the
        strength of the frames and their joints. Not allowed for: the torsional stiffness of the
        chord, help from the diagonals, compression in the posts, which softens the frames, and
        deflection of the frames under loads on the cross-beams.

        The forces are one set that acts together. Check each load position that may govern.

        The answer counts every bay, also in inserted rows. A table that ends in "… more" has run
        out of room, and a chart then leaves points out. A report has room for every bay, with
        matrices of up to 22 bays.

        The hidden sheet "Working" holds the points of the charts. In a live workbook it also has
        the one formula behind each Tafel, and the terms of the status line.
        """,
    ),
)
