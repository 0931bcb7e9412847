"""The tables of a storey frame, from its heights, bays, inertias and floor loads."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Annotated

from addin.arguments import Each, One
from addin.cells import NOT_NEGATIVE, NUMBER, POSITIVE, Table, keyword, table
from addin.functions.frame_arguments import LOADS, LoadTable, case_names
from addin.registry import worksheet_function
from addin.tables import MOST_ROWS, InputRows
from solvers.limits import check_size

FEET = keyword("fixed", "pinned", "sliding")
ROOF = keyword("gable", "parabola")

PerStorey = Sequence[float]
_POSITIVE, _NUMBER = Each(POSITIVE, "storey"), Each(NUMBER, "storey")

Heights = Annotated[PerStorey, _POSITIVE, "Height of each storey, from the bottom."]
Bays = Annotated[Sequence[float], Each(POSITIVE, "bay"), "Width of each bay, from the left."]
RoofRise = Annotated[float, One(NOT_NEGATIVE), "Rise of the roof beam in each bay."]
Roof = Annotated[str, One(ROOF), 'Shape of a roof beam that rises: "gable" or "parabola".']
Factor = Annotated[float, One(NOT_NEGATIVE), "The factor on these loads. 0 leaves them out."]

LOAD_HEADER = ("case", "node", "member", "type", "direction", "value")


def letters(post: int) -> str:
    """Return the name of a line of posts, counted from 0, as a spreadsheet names its columns."""
    return (letters(post // 26 - 1) if post >= 26 else "") + chr(ord("A") + post % 26)


class _Names:
    def __init__(self, heights: PerStorey, bays: Sequence[float], rise: float, roof: str) -> None:
        self.top, self.bays = len(heights), len(bays)
        self.has_gable = rise > 0.0 and roof == "gable"
        check_size(self.top * (3 * self.bays + 1), MOST_ROWS, "storeys × (3·bays + 1)", "bays")

    def post(self, storey: int, post: int) -> tuple[str, str]:
        """Storeys count from 1, like the floors above them."""
        return f"{letters(post)}{storey - 1}", f"{letters(post)}{storey}"

    def beam(self, level: int, bay: int) -> list[tuple[str, str]]:
        left, right = f"{letters(bay)}{level}", f"{letters(bay + 1)}{level}"
        if level == self.top and self.has_gable:
            return [(left, f"ridge{bay + 1}"), (f"ridge{bay + 1}", right)]
        return [(left, right)]


@worksheet_function
def storey_nodes(
    heights: Heights,
    bays: Bays,
    feet: Annotated[
        str, One(FEET), '"fixed", "pinned", or "sliding": a pin on the left, and else rollers.'
    ] = "fixed",
    widths: Annotated[
        PerStorey,
        _POSITIVE,
        "Whole width at the head of each storey, for inclined posts. The bays keep their "
        "proportions and their middle. Blank: as at the feet.",
    ] = (),
    roof_rise: RoofRise = 0.0,
    roof: Roof = "gable",
) -> Table:
    """The table of nodes of a storey frame.

    The lines of posts are A, B, C and so on from the left, and the levels 0, 1, 2 from the feet:
    B2 is on the second line at the second floor. The gables have ridge1, ridge2 and so on. Give
    STOREY_MEMBERS the same roof.

    Example: =STOREY_NODES({4,3.5},{6,6})
    """
    names, across = _Names(heights, bays, roof_rise, roof), [0.0, *accumulate(bays)]
    rows: list[tuple[str, float, float, str]] = []
    for level, y in enumerate([0.0, *accumulate(heights)]):
        width = widths[level - 1] if widths and level else across[-1]
        xs = [0.5 * (across[-1] - width) + x * (width / across[-1]) for x in across]
        for post, x in enumerate(xs):
            support = ("roller" if post else "pinned") if feet == "sliding" else feet
            rows.append((f"{letters(post)}{level}", x, y, "" if level else support))
    for bay in range(names.bays * names.has_gable):
        rows.append((f"ridge{bay + 1}", 0.5 * (xs[bay] + xs[bay + 1]), y + roof_rise, ""))
    return table(("node", "x", "y", "support"), rows)


@worksheet_function
def storey_members(
    heights: Heights,
    bays: Bays,
    post_inertias: Annotated[PerStorey, _POSITIVE, "J of the two outer posts in each storey."],
    beam_inertias: Annotated[PerStorey, _POSITIVE, "J of the beams above each storey."],
    modulus: Annotated[float, One(POSITIVE), "Modulus of elasticity E."],
    inner_inertias: Annotated[
        PerStorey, _POSITIVE, "J of the inner posts in each storey. Blank: as the outer ones."
    ] = (),
    bay_factors: Annotated[
        Sequence[float], Each(POSITIVE, "bay"), "Factor on the beams' J in each bay. Blank: 1."
    ] = (),
    base_inertia: Annotated[
        float | None, One(POSITIVE), "J of a beam that joins the feet. Blank: there is none."
    ] = None,
    roof_rise: RoofRise = 0.0,
    roof: Roof = "gable",
    post_areas: Annotated[
        PerStorey, _POSITIVE, "Area of the posts in each storey. Blank: inextensible."
    ] = (),
    beam_areas: Annotated[
        PerStorey, _POSITIVE, "Area of the beams above each storey. Blank: inextensible."
    ] = (),
) -> Table:
    """The table of members of a storey frame.

    A member is named after its nodes, as A0-A1. Posts run upwards and beams to the right, so that
    a positive moment has its tension on a post's right and on a beam's underside. A beam that
    joins the feet is inextensible.

    Example: =STOREY_MEMBERS({4,3.5},{6,6},{2e-4,1e-4},3e-4,2e8)
    """
    names = _Names(heights, bays, roof_rise, roof)
    rows: list[tuple[float | str | None, ...]] = []

    def add(ends: tuple[str, str], inertia: float, area: float | None, rise: float = 0.0) -> None:
        rows.append(("-".join(ends), *ends, modulus, inertia, area, rise or None))

    for level, inertia in enumerate([base_inertia, *beam_inertias]):
        for post in range(names.bays + 1) if level else ():
            inertias = inner_inertias if inner_inertias and 0 < post < names.bays else post_inertias
            area = post_areas[level - 1] if post_areas else None
            add(names.post(level, post), inertias[level - 1], area)
        area = beam_areas[level - 1] if beam_areas and level else None
        rise = roof_rise if level == names.top and not names.has_gable else 0.0
        for bay, factor in enumerate(bay_factors or [1.0] * names.bays):
            for ends in names.beam(level, bay):
                if inertia is not None:
                    add(ends, inertia * factor, area, rise)
    return table(("member", "start", "end", "E", "J", "A", "rise"), rows)


@worksheet_function
def storey_loads(
    heights: Heights,
    bays: Bays,
    dead_loads: Annotated[
        PerStorey, _NUMBER, "Downward load per length of plan on the beams above each storey."
    ] = (),
    live_loads: Annotated[PerStorey, _NUMBER, "Likewise, the load that may be there or not."] = (),
    windward: Annotated[
        PerStorey, _NUMBER, "Wind pressure per length of height on the outer post facing it."
    ] = (),
    leeward: Annotated[PerStorey, _NUMBER, "Likewise, the suction on the far outer post."] = (),
    roof_rise: RoofRise = 0.0,
    roof: Roof = "gable",
) -> Table:
    """The table of loads of a storey frame, in cases for pattern loading.

    The dead load is the case g. The live load on floor 3 is p3, or with several bays p3a, p3b and
    so on. The wind is w_left from the left and w_right from the right. That of the top storey also
    acts on the height of the roof's two outer slopes.

    Example: =STOREY_LOADS({4,3.5},{6,6},20,{15,5},2)
    """
    names = _Names(heights, bays, roof_rise, roof)
    rows: list[tuple[float | str | None, ...]] = []

    def add(case: str, ends: tuple[str, str], way: str, value: float, *extent: float) -> None:
        row = case, None, "-".join(ends), "distributed", way, value
        rows.append((*row, *(extent or (None, None))))

    for loads in (dead_loads, live_loads):
        for level, value in enumerate(loads, 1):
            for bay in range(names.bays if value else 0):
                live = f"p{level}{letters(bay).lower() if names.bays > 1 else ''}"
                for ends in names.beam(level, bay):
                    add("g" if loads is dead_loads else live, ends, "y_projected", -value)
    for case, sign in (("w_left", 1.0), ("w_right", -1.0)):
        for loads, is_left in ((windward, sign > 0.0), (leeward, sign < 0.0)):
            post, bay = (0, 0) if is_left else (names.bays, names.bays - 1)
            for storey, value in enumerate(loads, 1):
                if value:
                    add(case, names.post(storey, post), "x_projected", sign * value)
                if value and storey == names.top and roof_rise:
                    start = 0.0 if is_left else 0.5 * bays[bay]
                    half = () if names.has_gable else (start, start + 0.5 * bays[bay])
                    slope = names.beam(storey, bay)[0 if is_left else -1]
                    add(case, slope, "x_projected", sign * value, *half)
    return table((*LOAD_HEADER, "from", "to"), rows)


@worksheet_function
def storey_cases(
    loads: LoadTable,
    dead_factor: Factor = 1.0,
    live_factor: Factor = 1.0,
    wind_factor: Factor = 1.0,
) -> Table:
    """The table of cases for FRAME_ENVELOPE, for loads named as by STOREY_LOADS.

    The case g is permanent; where it is favourable its factor is at most 1. Of w_left and w_right
    at most one acts. Every other case is a live load.

    Example: =STOREY_CASES(STOREY_LOADS({4,3.5},6,20,15,2),1.35,1.5,1.5)
    """
    rows: list[tuple[float | str | None, ...]] = []
    for name in case_names(InputRows(loads, "loads", LOADS))[0]:
        if name == "g":
            rows.append((name, dead_factor, "permanent", None, min(dead_factor, 1.0)))
        elif name in ("w_left", "w_right"):
            rows.append((name, wind_factor, "variable", "wind", None))
        else:
            rows.append((name, live_factor, "variable", None, None))
    return table(("case", "factor", "type", "group", "favourable"), rows)
