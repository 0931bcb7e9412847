"""The tables of a Vierendeel girder, from its panels, depths, inertias and loads."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Annotated

from addin.arguments import Each, One
from addin.cells import NUMBER, POSITIVE, Table, table
from addin.functions.storey_tables import LOAD_HEADER
from addin.registry import worksheet_function

_PER_PANEL, _PER_POST = Each(POSITIVE, "panel"), Each(POSITIVE, "panel", between=True, apart=True)

Panels = Annotated[Sequence[float], _PER_PANEL, "Length of each panel, from the left."]
ChordInertias = Annotated[Sequence[float], _PER_PANEL, "J of this chord in each panel."]
ChordAreas = Annotated[
    Sequence[float], _PER_PANEL, "Area of this chord in each panel. Blank: inextensible."
]
ChordLoads = Annotated[
    Sequence[float],
    Each(NUMBER, "panel"),
    "Downward load per length of span on this chord in each panel.",
]


def _chord(letter: str, panel: int) -> tuple[str, str, str]:
    start, end = f"{letter}{panel}", f"{letter}{panel + 1}"
    return f"{start}-{end}", start, end


@worksheet_function
def vierendeel_nodes(
    panels: Panels,
    depths: Annotated[
        Sequence[float], _PER_POST, "Height of each post, one more than there are panels."
    ],
) -> Table:
    """The table of nodes of a simply supported Vierendeel girder.

    The lower chord is level and has the nodes L0, L1 and so on, with a pin at the first and a
    roller at the last. U0, U1 and so on stand above them.

    Example: =VIERENDEEL_NODES({3,3,3,3},2.5)
    """
    rows: list[tuple[str, float, float, str]] = []
    for post, (x, depth) in enumerate(zip([0.0, *accumulate(panels)], depths, strict=True)):
        support = {0: "pinned", len(panels): "roller"}.get(post, "")
        rows += [(f"L{post}", x, 0.0, support), (f"U{post}", x, depth, "")]
    return table(("node", "x", "y", "support"), rows)


@worksheet_function
def vierendeel_members(
    panels: Panels,
    upper_inertias: ChordInertias,
    lower_inertias: ChordInertias,
    post_inertias: Annotated[
        Sequence[float], _PER_POST, "J of each post, one more than there are panels."
    ],
    modulus: Annotated[float, One(POSITIVE), "Modulus of elasticity E."],
    upper_areas: ChordAreas = (),
    lower_areas: ChordAreas = (),
    post_areas: Annotated[
        Sequence[float], _PER_POST, "Area of each post. Blank: inextensible."
    ] = (),
) -> Table:
    """The table of members of a Vierendeel girder.

    A member is named after its nodes, as U0-U1. Chords run to the right, and posts upwards.

    Example: =VIERENDEEL_MEMBERS({3,3,3,3},2e-4,2e-4,3e-4,2e8)
    """
    kinds = (
        ([_chord("U", n) for n in range(len(panels))], upper_inertias, upper_areas),
        ([_chord("L", n) for n in range(len(panels))], lower_inertias, lower_areas),
        (
            [(f"L{n}-U{n}", f"L{n}", f"U{n}") for n in range(len(panels) + 1)],
            post_inertias,
            post_areas,
        ),
    )
    return table(
        ("member", "start", "end", "E", "J", "A"),
        (
            (*names, modulus, inertias[n], areas[n] if areas else None)
            for members, inertias, areas in kinds
            for n, names in enumerate(members)
        ),
    )


@worksheet_function
def vierendeel_loads(
    panels: Panels,
    post_loads: Annotated[
        Sequence[float],
        Each(NUMBER, "panel", between=True, apart=True),
        "Downward force at the head of each post, one more than there are panels.",
    ] = (),
    upper_loads: ChordLoads = (),
    lower_loads: ChordLoads = (),
) -> Table:
    """The table of loads of a Vierendeel girder, in the cases posts, upper and lower.

    Example: =VIERENDEEL_LOADS({3,3,3,3},{20,40,40,40,20},5)
    """
    rows: list[tuple[float | str | None, ...]] = [
        ("posts", f"U{n}", None, "force", "y", -value)
        for n, value in enumerate(post_loads)
        if value
    ]
    for case, values in (("upper", upper_loads), ("lower", lower_loads)):
        rows += [
            (case, None, _chord(case[0].upper(), n)[0], "distributed", "y_projected", -value)
            for n, value in enumerate(values)
            if value
        ]
    return table(LOAD_HEADER, rows)
