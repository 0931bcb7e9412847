"""Frames that must not give numbers."""

import pytest

from addin import NoSolution
from tests.frames import Frame, at, bar, member, node, on, portal, random_frame


def truss(panels, without=None):
    nodes = [node(f"{c}{n}", n, y) for n in range(panels + 1) for c, y in (("L", 0), ("U", 1))]
    nodes[0]["support"], nodes[-2]["support"] = "pinned", "roller"
    links = [(f"L{n}", f"U{n}") for n in range(panels + 1)]
    links += [(f"{a}{n}", f"{b}{n + 1}") for n in range(panels) for a, b in ("LL", "UU", "LU")]
    bars = [member(a + b, a, b, A=1, hinges="both") for a, b in links if a + b != without]
    return Frame(nodes, bars, [at("U1", "y", -1)])


def hinged_at_midspan(frame):
    return Frame(frame.nodes, [frame.members[0] | {"hinges": "end"}, *frame.members[1:]])


def three_rollers_whose_reactions_meet():
    supports = [
        node(0, -1, 0, "roller", angle=-45),
        node(1, 0, 0, "roller"),
        node(2, 1, 0, "roller", angle=45),
    ]
    return Frame(supports, [member(1, 0, 1), member(2, 1, 2)])


def with_a_loose_part():
    frame = portal("fixed")
    return Frame(
        [*frame.nodes, node("P", 3, 0), node("Q", 4, 0)], [*frame.members, member(9, "P", "Q")]
    )


MECHANISMS = {
    "no support": (bar(None, None), "[01]"),
    "one pin": (bar("pinned", None, angle=30), "1"),
    "rollers only": (bar("roller", "roller", parts=3), "[0-3]"),
    "roller in line": (bar("pinned", "roller", angle=90), "1"),
    "four hinges": (portal("pinned", hinges="both"), "[BC]"),
    "three hinges in line": (hinged_at_midspan(bar("pinned", "pinned", angle=37, parts=2)), "1"),
    "hinged at a fixed support": (bar("fixed", None, hinges="start"), "1"),
    "concurrent reactions": (three_rollers_whose_reactions_meet(), "[02]"),
    "a loose part": (with_a_loose_part(), "[PQ]"),
    "a missing diagonal": (truss(300, "L100U101"), "[LU]101"),
}


@pytest.mark.parametrize("name", MECHANISMS)
@pytest.mark.parametrize(("length", "modulus"), [(1, 1), (1e-3, 2e11), (1e4, 1e-6)])
@pytest.mark.parametrize("area", [None, 1])
def test_a_mechanism_names_a_moving_node_in_any_units_and_without_a_load(
    name, length, modulus, area
):
    frame, moving = MECHANISMS[name]
    nodes = [row | {"x": (row["x"] + 7.3) * length, "y": row["y"] * length} for row in frame.nodes]
    with pytest.raises(NoSolution, match=f'mechanism: node "{moving}" can move'):
        Frame(nodes, frame.members).with_members(E=modulus, A=area).forces()


@pytest.mark.parametrize(
    "function",
    [
        "FRAME_DISPLACEMENTS",
        "FRAME_REACTIONS",
        "FRAME_DIAGRAM",
        "FRAME_BUCKLING",
        "HARMONIC_MOMENTS",
        "STOREY_TWO_POST",
    ],
)
def test_no_function_gives_numbers_for_one(function):
    frame = portal("roller").under(on("beam", "y", -1))
    frame = Frame(frame.nodes, [*frame.members, member("base", "A", "D")], frame.loads)
    with pytest.raises(NoSolution, match="mechanism"):
        frame.call(function)


@pytest.mark.parametrize("seed", range(10))
def test_random_frames_with_only_hinges(seed):
    frame = random_frame(seed)
    nodes = [row | {"kx": None, "ky": None} for row in frame.nodes]
    with pytest.raises(NoSolution, match="mechanism"):
        Frame(nodes, frame.members).with_members(hinges="both").forces()


def test_a_long_truss_and_a_soft_spring_are_none():
    assert truss(1000).reactions()["L0"]["Ry"] == pytest.approx(0.999, rel=1e-10)
    beam = bar("roller", "roller", A=1e6)
    sprung = Frame([beam.nodes[0] | {"kx": 1e-9}, beam.nodes[1]], beam.members, [at(1, "x", 1)])
    assert sprung.moved()[0]["ux"] == pytest.approx(1e9, rel=1e-12)


def rounded(frame, places):
    return Frame(
        [row | {"x": round(row["x"], places), "y": round(row["y"], places)} for row in frame.nodes],
        frame.members,
        frame.loads,
    )


@pytest.mark.parametrize("places", [2, 3, 5, 7, 9, 11, 13, 15])
def test_rounded_coordinates_never_turn_an_inextensible_beam_into_an_arch(places):
    """Either the beam's moment, or a refusal."""
    frame = rounded(bar("pinned", "pinned", 6, 37, 3).under(at(1, "y", -1)), places)
    real = frame.with_members(A=300).forces()[1]["M_end"]
    try:
        outcome = frame.forces()[1]["M_end"]
    except NoSolution as error:
        outcome = str(error)
    assert outcome == pytest.approx(real) or (places < 15 and "has no area" in outcome)


@pytest.mark.parametrize("elsewhere", [0, 1e3, 1e6])
@pytest.mark.parametrize(
    ("span", "x", "y"), [((6, 2), 2, 0.67), ((3, 1), 1, 0.333), ((6, 0), 2, -0.005)]
)
def test_a_load_elsewhere_does_not_hide_a_flat_arch(span, x, y, elsewhere):
    nodes = [node(0, 0, 0, "pinned"), node(1, x, y), node(2, *span, "pinned")]
    nodes += [node("foot", 30, 0, "fixed"), node("head", 30, 4)]
    members = [member("post", "foot", "head"), member(1, 0, 1), member(2, 1, 2)]
    loads = [on(1, "y", -10), on(2, "y", -10), at("head", "y", -elsewhere)]
    with pytest.raises(NoSolution, match=r'Member "[12]" has no area'):
        Frame(nodes, members, loads).forces()


def test_a_post_with_an_imperfection_and_a_polygonal_arch_are_solved():
    nodes = [node(0, 0, 0, "pinned"), node(1, 0.01, 2), node(2, 0, 4, "x")]
    post = Frame(nodes, [member(1, 0, 1), member(2, 1, 2)], [at(2, "y", -100)])
    assert post.forces()[1]["M_max"] == pytest.approx(1)
    nodes = [node(n, n, n * (100 - n) / 125, None if n % 100 else "pinned") for n in range(101)]
    arch = Frame(nodes, [member(n, n, n + 1) for n in range(100)])
    arch = arch.under(*(at(n, "y", -1) for n in range(1, 100)))
    assert arch.reactions()[0]["Rx"] == pytest.approx(62.5)


@pytest.mark.parametrize("origin", [(0, 0), (512345.6, 0), (5432100.1, 312.4)])
def test_site_coordinates(origin):
    places = [(round(origin[0] + 0.3 * n, 1), round(origin[1] + 0.1 * n, 1)) for n in range(4)]
    nodes = [node(n, *xy, None if n % 3 else "pinned") for n, xy in enumerate(places)]
    frame = Frame(nodes, [member(n, n, n + 1) for n in range(3)], [at(1, "y", -9)])
    assert frame.reactions()[0]["Ry"] == pytest.approx(6, rel=1e-9)
    assert frame.diagram()[-1]["x"] == pytest.approx(places[-1][0], rel=1e-15)


@pytest.mark.parametrize("places", [4, 5, 6, 7, 9])
def test_three_hinges_in_line_but_for_rounding(places):
    frame = hinged_at_midspan(bar("pinned", "pinned", 7, 37, 3, A=100)).under(at(1, "y", -1))
    with pytest.raises(NoSolution, match="mechanism"):
        rounded(frame, places).forces()


def test_a_flat_three_hinged_frame_is_solved():
    nodes = [node(0, 0, 0, "pinned"), node(1, 5, 0.01), node(2, 10, 0, "pinned")]
    frame = hinged_at_midspan(Frame(nodes, [member(1, 0, 1), member(2, 1, 2)])).under(
        at(1, "y", -1)
    )
    assert frame.reactions()[0]["Rx"] == pytest.approx(250, rel=1e-12)
