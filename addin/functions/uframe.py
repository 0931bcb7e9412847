"""The flexibility of a U-frame, and the post that it takes."""

from typing import Annotated

import solvers
from addin.arguments import One
from addin.cells import NOT_NEGATIVE, POSITIVE
from addin.registry import worksheet_function

Height = Annotated[float, One(POSITIVE), "Height h of the part of the post that bends."]
Modulus = Annotated[float, One(POSITIVE), "Modulus of elasticity E of the frame."]
Arm = Annotated[
    float | None,
    One(POSITIVE),
    "Distance from the chord's axis to the cross-beam's. Blank: the post's height.",
]
Width = Annotated[
    float | None, One(POSITIVE), "Span b of the cross-beam. Blank with its inertia: it is rigid."
]
BeamInertia = Annotated[float | None, One(POSITIVE), "Second moment of area Jq of the cross-beam."]
Joint = Annotated[
    float, One(NOT_NEGATIVE), "Rotation of the joint of post and cross-beam under a unit moment."
]


@worksheet_function
def uframe_delta(
    post_height: Height,
    post_inertia: Annotated[float, One(POSITIVE), "Second moment of area Jv of the post."],
    modulus: Modulus,
    arm: Arm = None,
    width: Width = None,
    beam_inertia: BeamInertia = None,
    joint_flexibility: Joint = 0.0,
) -> float:
    """Flexibility δ of a U-frame: the displacement at the chord under a unit force.

    δ = h³/(3·E·Jv) + arm²·width/(2·E·Jq) + joint_flexibility·arm², with both chords pushing
    outwards together. An axial force in the post is not allowed for.

    Example: =UFRAME_DELTA(230,4820,2000)
    """
    frame = solvers.chord.UFrame(post_height, modulus, arm, width, beam_inertia, joint_flexibility)
    return frame.delta(post_inertia)


@worksheet_function
def uframe_inertia(
    delta: Annotated[float, One(POSITIVE), "The flexibility δ that the frame may have."],
    post_height: Height,
    modulus: Modulus,
    arm: Arm = None,
    width: Width = None,
    beam_inertia: BeamInertia = None,
    joint_flexibility: Joint = 0.0,
) -> float:
    """Second moment of area of the post that gives a U-frame the flexibility δ.

    There is no solution when the cross-beam and the joints alone are too soft.

    Example: =UFRAME_INERTIA(0.74016,230,2000)
    """
    frame = solvers.chord.UFrame(post_height, modulus, arm, width, beam_inertia, joint_flexibility)
    return frame.post_inertia(delta)
