"""The texts on the last sheet of the workbooks of frames."""

from workbooks.layout import Text

SIGNS = Text(
    "Signs",
    """
    x is to the right and y is up. Rotations, applied moments and the moments of supports are
    counter-clockwise. N is positive in tension. M is positive with tension on the right-hand side,
    going from a member's start to its end: the underside of a beam drawn to the right, and the
    right of a post drawn upwards. V = dM/ds.

    Any consistent units will do. Choosing a unit set changes the labels and converts nothing. The
    unit t is the tonne-force. With E = 1 the stiffnesses are only relative: the displacements are
    then E times the true ones, and buckling is not judged.
    """,
)

LOADS = Text(
    "Loads",
    """
    A force acts in x, y, normal or axial. Normal is to the left of the member's axis, going from
    start to end, and axial is towards the end. At a node these two are the y and x of its support,
    which differ from the frame's only where the support is turned. A moment needs no direction.

    A distributed load in x or y is per length of the member, as its own weight is. In y_projected
    it is per length of plan, as snow is, and in x_projected per height, as wind is. In r it is a
    distributed moment. It varies linearly if it has a size at its end.

    A temperature is the warming of the axis. A gradient is the temperature of the right-hand face
    less that of the left. A settlement is a movement of the ground, of which the support passes
    on the part in the directions that it holds.
    """,
)

MEMBERS = Text(
    "Members and supports",
    """
    A support is fixed, pinned, roller, or the letters of what it holds: x, y and r for rotation. A
    roller holds y. The angle turns the support and its springs counter-clockwise. Members are
    joined only at their ends, and rigidly unless they have a hinge there.

    A member without an area does not change its length. Where equilibrium alone does not settle
    the forces in such members, as between two fixed points, they are those for equal areas.

    A rise makes the axis a parabola, to the left of the chord, with J·cos φ constant and J at the
    crown. Places on it are measured along the chord. In a haunch the depth varies linearly, J as
    its cube and the area in proportion; J, A and the depth are those between the haunches.
    """,
)

SECOND_ORDER = Text(
    "Second order and buckling",
    """
    Second-order theory takes equilibrium on the deformed frame, with small rotations, and with
    the axial forces that result. Loads keep their direction. N and V keep to the undeformed axis,
    so that they agree with the reactions; the shear on the turned section is V + N·φ. There are no
    imperfections unless you enter them, as coordinates or as equivalent loads.

    The critical factor multiplies the first-order axial forces of all the chosen loads. No member
    needs dividing. Limit moments are of first order; type the sum that causes one as the case to
    see it by the second. The critical factor of the worst pattern is that on the largest
    compression of every point at once, and so on the safe side.
    """,
)

HARMONIC = Text(
    "Thoms's method",
    """
    A frame of n bays is harmonic if the beams of each floor have one L = l/J, and the inner posts
    of each storey twice the J of the outer ones, which have H = h/J. The moments at the feet of
    the posts t = 0 … n then split into groups m = 0 … n, each M·cos(m·t·π/n), and twice that in an
    inner post. Every group has three-term equations of its own. Storeys count from the bottom
    here, where Thoms counts from the top. Numbers in the margin are his equations.

    A girder with two equal, parallel chords is a frame of one bay, stood on its left end. Its
    panels are the storeys, its upper chord is the left post, and its posts are the beams.

    Thoms neglects the members' change of length. The exact moments beside his come from the
    general solver, and include it where areas are given.
    """,
)

LIMITS = Text(
    "Limits",
    """
    The frame is plane and linearly elastic, and its members do not deform in shear. Not checked:
    the strength of members and joints, buckling out of the plane, and torsional and local buckling.

    The answer counts every row, also inserted ones. A table that ends in "… more" has run out of
    room, and a drawing then says so. A report has room for everything, but cuts matrices of more
    than 23 columns. A drawing leaves out labels that would overlap.

    The hidden sheet "Working" holds the points of the drawings. In a live workbook it also has
    the one formula behind each Tafel, and the terms of the status line.
    """,
)
