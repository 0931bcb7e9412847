"""First-order theory against closed forms, and against integrals taken by quadrature."""

import math

import numpy as np
import pytest
from scipy.integrate import quad

from addin import NoSolution
from tests.frames import Frame, at, bar, close, member, node, on, portal

ANGLES = [0, 30, 90, 135, 180, 250]


def values(row, *names):
    return [row[name] for name in names]


def total_reaction(frame, *options):
    rows = frame.reactions(*options).values()
    return [sum(row[name] for row in rows) for name in ("Rx", "Ry")]


@pytest.mark.parametrize("angle", ANGLES)
@pytest.mark.parametrize("area", [None, 5])
def test_a_fixed_beam_under_a_triangular_load(angle, area):
    frame = bar("fixed", "fixed", 6, angle, A=area).under(on(1, "normal", 0, value_end=-10))
    x = 6 * math.sqrt(0.3)
    peak = -12 + 9 * x - 10 * x**3 / 36
    assert frame.end_forces()[0] == close([0, 9, -12, 0, -21, -18, peak, -18])


@pytest.mark.parametrize("angle", ANGLES)
@pytest.mark.parametrize("way", ["x", "y", "normal", "axial", "x_projected", "y_projected"])
def test_a_partial_trapezoid_on_an_inclined_cantilever_arrives_whole(way, angle):
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    x, y = {
        "x": (1, 0),
        "y": (0, 1),
        "normal": (-sin, cos),
        "axial": (cos, sin),
        "x_projected": (abs(sin), 0),
        "y_projected": (0, abs(cos)),
    }[way]
    frame = bar("fixed", None, 5, angle).under(on(1, way, 2, start=1, stop=4, value_end=6))
    # The resultant is 12, and acts at 2.75.
    expected = [-12 * x, -12 * y, -12 * 2.75 * (cos * y - sin * x)]
    assert values(frame.reactions()[0], "Rx", "Ry", "Mz") == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize("angle", ANGLES)
@pytest.mark.parametrize("place", [0, 1e-7, 2, 5 - 1e-7, 5])
def test_a_force_on_a_cantilever_anywhere_along_it(angle, place):
    frame = bar("fixed", None, 5, angle).under(on(1, "normal", 3, "force", place))
    tip = frame.moved()[1]
    assert math.hypot(tip["ux"], tip["uy"]) == pytest.approx(place**2 * (15 - place) / 2, abs=1e-11)
    assert frame.reactions()[0]["Mz"] == pytest.approx(-3 * place, abs=1e-12)


@pytest.mark.parametrize("place", [0, 1.5, 3, 6])
@pytest.mark.parametrize("angle", [0, 30, 180])
def test_reactions_under_a_moment_in_the_span(place, angle):
    a, b, cos = place, 6 - place, math.cos(math.radians(angle))
    load = on(1, "r", 12, "moment", place)
    simple = bar("pinned", "roller", 6, angle).under(load)
    assert [simple.reactions()[n]["Ry"] for n in (0, 1)] == close([2 / cos, -2 / cos])
    inside = [2 * a] * (a > 0) + [-2 * b] * (b > 0) + [0]
    assert values(simple.forces()[1], "M_max", "M_min") == close([max(inside), min(inside)])
    fixed = bar("fixed", "fixed", 6, angle).under(load).reactions()
    expected = [12 * b * (2 * a - b) / 36, 12 * a * (2 * b - a) / 36, 72 * a * b / 216 * cos]
    assert [fixed[0]["Mz"], fixed[1]["Mz"], fixed[0]["Ry"]] == close(expected)


def test_a_distributed_couple_on_a_simple_beam_bends_nothing():
    frame = bar("pinned", "roller", 6).under(on(1, "r", 2))
    assert frame.end_forces()[0] == close([0, 2, 0, 0, 2, 0, 0, 0])


@pytest.mark.parametrize("angle", [30, -45, 120, 390])
@pytest.mark.parametrize("how", ["node", "member"])
def test_an_inclined_roller_reacts_at_right_angles_and_takes_loads_as_they_are_given(angle, how):
    frame = Frame(
        [node(0, 0, 0, "pinned"), node(1, 4, 0, "roller", angle=angle)], [member(1, 0, 1, A=2)]
    )
    given = [("x", 3), ("y", -5)]
    on_roller = [at(1, *load) if how == "node" else on(1, *load, "force", 4) for load in given]
    frame, tan = frame.under(on(1, "y", -2), *on_roller), math.tan(math.radians(angle))
    assert values(frame.reactions()[1], "Rx", "Ry") == close([-9 * tan, 9])
    stretch = (3 - 9 * tan) * 4 / 2
    assert values(frame.moved()[1], "ux", "uy") == close([stretch, stretch * tan])
    assert total_reaction(frame) == close([-3, 13])


def test_turned_springs_and_a_settlement_along_a_turned_support():
    nodes = [node(0, 0, 0, "pinned"), node(1, 4, 0, angle=60, ky=8)]
    frame = Frame(nodes, [member(1, 0, 1)]).under(at(1, "y", -1))
    assert frame.moved()[1]["uy"] == pytest.approx(-1 / 8 / 0.5**2)
    for support in ({"support": "roller", "ky": None}, {}):
        settling = Frame([nodes[0], nodes[1] | support], frame.members)
        assert settling.under(at(1, "normal", 0.1, "settlement")).moved()[1]["uy"] == pytest.approx(
            0.2
        )
        assert settling.under(at(1, "y", 0.1, "settlement")).moved()[1]["uy"] == pytest.approx(0.1)


@pytest.mark.parametrize("hinges", [("end", None), (None, "start"), ("end", "start")])
@pytest.mark.parametrize("order", [1, 2])
def test_displacements_on_both_sides_of_a_hinge(hinges, order):
    """A cantilever of 2 carries a suspended span of 3, under a uniform load of 1."""
    frame = Frame(
        [node(0, 0, 0, "fixed"), node(1, 2, 0), node(2, 5, 0, "roller")],
        [member(1, 0, 1, hinges=hinges[0]), member(2, 1, 2, hinges=hinges[1])],
        [on(1, "y", -1), on(2, "y", -1)],
    )
    sag, left = -(2 + 4), -(8 / 6 + 3)
    right = -sag / 3 - 27 / 24
    points = frame.diagram(None, order, 3)
    assert [p["uy"] for p in points[2:5]] == close([sag, sag, sag / 2 - 5 * 81 / 384])
    assert [p["rz"] for p in points[2:4]] == close([left, right])
    assert [p["M"] for p in points[2:4]] == [0, 0]
    rotation = "" if all(hinges) else pytest.approx(right if hinges[0] else left)
    assert values(frame.moved(None, order)[1], "uy", "rz") == [pytest.approx(sag), rotation]


def test_a_moment_on_a_hinged_end_acts_on_that_member():
    frame = bar("fixed", "fixed", 4, hinges="end").under(on(1, "r", 6, "moment", 4))
    assert values(frame.forces()[1], "M_start", "M_end") == close([-3, 6])
    assert frame.reactions()[1]["Mz"] == 0


@pytest.mark.parametrize("area", [None, 2])
def test_a_truss_is_no_mechanism(area):
    nodes = [node(1, 0, 0, "pinned"), node(2, 8, 0, "roller"), node(3, 4, 3)]
    bars = [
        member(n, *ends, A=area, hinges="both") for n, ends in enumerate([(1, 2), (1, 3), (3, 2)])
    ]
    frame = Frame(nodes, bars, [at(3, "y", -6)])
    assert frame.end_forces()[:, 0] == close([4, -5, -5])
    assert frame.moved()[3]["uy"] == (
        pytest.approx(-(16 * 8 + 2 * 25 * 5) / 6 / area) if area else 0
    )


@pytest.mark.parametrize("angle", ANGLES)
def test_inextensible_members_between_fixed_points_share_a_force_as_equal_areas_would(angle):
    frame = bar("fixed", "fixed", 6, angle, parts=3)
    assert frame.under(on(1, "axial", 9, "force", 2)).end_forces()[:, 0] == close([6, -3, -3])
    spread = frame.under(on(1, "axial", 0, value_end=9), on(2, "normal", 1))
    assert spread.end_forces() == close(spread.with_members(A=1).end_forces())


def test_mixed_members():
    """A tied frame by the force method, with the tie alone extensible."""
    frame = portal("pinned", 4, 6)
    nodes = [*frame.nodes[:3], node("D", 6, 0, "roller")]
    tied = Frame(
        nodes,
        [*frame.members, member("tie", "A", "D", A=0.5, hinges="both")],
        [on("beam", "y", -1)],
    )
    assert tied.forces()["tie"]["N_start"] == pytest.approx(18 * 4 / (128 / 3 + 96 + 12), rel=1e-13)


@pytest.mark.parametrize("stiffer", [1e6, 1e12, 1e20])
def test_a_nearly_rigid_beam(stiffer):
    frame = portal("fixed", J=stiffer).under(at("B", "x", 1))
    assert frame.moved()["B"]["ux"] == pytest.approx(
        (3 * stiffer + 2) / (6 * stiffer + 1) / 12, rel=1e-12
    )


def test_a_huge_area_loses_no_digits():
    frame = portal("fixed").under(at("B", "x", 1), on("beam", "y", -1))
    assert frame.with_members(A=1e16).end_forces() == close(frame.end_forces(), 1e-12)


def test_temperatures_and_gradients():
    properties = {"E": 200, "J": 3, "A": 5, "alpha_t": 1e-5, "depth": 0.4}
    loads = on(1, None, 30, "temperature"), on(1, None, 20, "gradient")
    held = bar("fixed", "fixed", 6, 30, **properties).under(*loads)
    assert held.end_forces()[0] == close([-0.3, 0, -0.3] * 2 + [-0.3] * 2)
    for area in (5, None):
        free = bar("fixed", None, 6, **properties | {"A": area}).under(*loads)
        assert values(free.moved()[1], "ux", "uy", "rz") == close([18e-4, 9e-3, 3e-3])
        assert not free.end_forces().any()


def test_settlements():
    frame = bar("fixed", "fixed", 4, E=5)
    assert frame.under(at(1, "y", -0.1, "settlement")).end_forces()[0, 1:3] == close(
        [6 / 64, -3 / 16]
    )
    assert frame.under(at(1, "r", 0.1, "settlement")).end_forces()[0, [2, 5]] == close([-0.25, 0.5])


@pytest.mark.parametrize("load", [on(1, None, 30, "temperature"), at(2, "x", 0.1, "settlement")])
@pytest.mark.parametrize("angle", [0, 30])
def test_an_inextensible_member_that_would_have_to_stretch(load, angle):
    with pytest.raises(NoSolution, match=r'Member "[12]" has no area.*Give it'):
        bar("fixed", "fixed", 6, angle, 2, alpha_t=1e-5).under(load).forces()


@pytest.mark.parametrize("ratio", [0.1, 8, 1000])
def test_a_haunched_beam_by_the_force_method(ratio):
    def depth(x):
        return 1 + (ratio ** (1 / 3) - 1) * max(1 - x / 2, 0) + (3 ** (1 / 3) - 1) * max(x - 5, 0)

    def integral(function, power=3):
        return quad(lambda x: function(x) / depth(x) ** power, 0, 6, points=[2, 5], epsrel=1e-13)[0]

    haunches = {"J_start": ratio, "haunch_start": 2, "J_end": 3, "haunch_end": 1}
    frame = bar("fixed", "roller", 6, A=2, alpha_t=1, depth=1, **haunches)
    flexibility = integral(lambda x: (6 - x) ** 2)
    loaded = frame.under(on(1, "y", -1), at(1, "x", 1))
    assert loaded.reactions()[1]["Ry"] == pytest.approx(
        integral(lambda x: (6 - x) ** 3 / 2) / flexibility, rel=1e-11
    )
    assert loaded.moved()[1]["ux"] == pytest.approx(integral(lambda x: 0.5, 1), rel=1e-11)
    warmed = frame.under(on(1, None, 1, "gradient")).reactions()[1]["Ry"]
    assert warmed == pytest.approx(-integral(lambda x: 6 - x, 1) / flexibility, rel=1e-11)


@pytest.mark.parametrize("rise", [0.1, 2, 15, -2])
def test_a_two_hinged_parabola(rise):
    frame = bar("pinned", "pinned", 10, rise=rise, alpha_t=1)
    uniform = frame.under(on(1, "y_projected", -1))
    assert uniform.reactions()[0]["Rx"] == pytest.approx(100 / (8 * rise), rel=1e-11)
    assert uniform.end_forces()[0, 6:] == pytest.approx([0, 0], abs=1e-10)
    crown = frame.under(on(1, "y", -1, "force", 5))
    assert crown.reactions()[0]["Rx"] == pytest.approx(250 / (128 * rise), rel=1e-11)
    assert crown.end_forces()[0, 6:] == close([70 / 128, -81 / 320])
    warm = frame.under(on(1, None, 1, "temperature"))
    assert warm.reactions()[0]["Rx"] == pytest.approx(15 / (8 * rise**2), rel=1e-11)


@pytest.mark.parametrize("angle", [0, 25, 100])
@pytest.mark.parametrize("way", ["x", "y", "normal", "axial", "x_projected", "y_projected"])
def test_every_direction_on_a_parabola_by_a_fine_polygon(way, angle):
    t = np.linspace(0.1, 0.9, 200_001)
    z = (10 * t + 12j * t * (1 - t)) * np.exp(1j * math.radians(angle))
    step, middle = np.diff(z), (z[1:] + z[:-1]) / 2
    force = (
        np.linspace(1, 3, 400_001)[1::2]
        * {
            "x": abs(step),
            "y": 1j * abs(step),
            "normal": 1j * step,
            "axial": step,
            "x_projected": abs(step.imag),
            "y_projected": 1j * abs(step.real),
        }[way]
    )
    frame = bar("fixed", None, 10, angle, rise=3).under(on(1, way, 1, start=1, stop=9, value_end=3))
    expected = [-force.real.sum(), -force.imag.sum(), -(middle.conj() * force).imag.sum()]
    assert values(frame.reactions()[0], "Rx", "Ry", "Mz") == close(expected, 1e-9)


def test_the_diagram_has_both_sides_of_a_jump_and_no_other_extra_rows():
    frame = bar("pinned", "roller", 4).under(on(1, "y", -4, "force", 1), on(1, "y", 0, stop=2.5))
    points = frame.diagram(None, 1, 3)
    assert np.array([values(p, "s", "V", "M") for p in points]) == close(
        [[0, 3, 0], [1, 3, 3], [1, -1, 3], [2, -1, 2], [4, -1, 0]]
    )
    assert points[1]["uy"] == pytest.approx(-3)


@pytest.mark.parametrize("angle", [0, 53])
@pytest.mark.parametrize("area", [None, 1e4])
@pytest.mark.parametrize(("far_end", "sag"), [(None, 1 / 8), ("fixed", 1 / 384)])
def test_a_fine_mesh_is_not_unstable_and_keeps_its_digits(angle, area, far_end, sag):
    frame = bar("fixed", far_end, 1, angle, 4000, A=area)
    moved = frame.under(*(on(n + 1, "normal", 1) for n in range(4000))).moved().values()
    assert max(math.hypot(row["ux"], row["uy"]) for row in moved) == pytest.approx(sag, rel=1e-10)
