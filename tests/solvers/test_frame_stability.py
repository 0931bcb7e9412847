"""Buckling and second-order theory, against closed forms and against finite elements."""

import cmath
import math

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import airy, jv

from addin import NoSolution
from tests.frame_elements import Elements
from tests.frames import Frame, at, bar, close, column, member, node, on, portal, random_frame

EULER = math.pi**2
TAN = brentq(lambda u: math.tan(u) - u, 4.4, 4.6, xtol=1e-15)


def exactly(value):
    return pytest.approx(value, rel=1e-10)


@pytest.mark.parametrize(
    ("feet", "given", "condition"),
    [
        ("fixed", 7.379154, lambda u: u / math.tan(u) + 6),
        ("pinned", 1.821293, lambda u: u * math.tan(u) - 6),
    ],
)
@pytest.mark.parametrize("load", [1e-6, 1, 1e6])
def test_the_portal(feet, given, condition, load):
    root = brentq(condition, math.sqrt(given) - 0.1, math.sqrt(given) + 0.1, xtol=1e-15) ** 2
    assert root == pytest.approx(given, abs=5e-7)
    assert portal(feet).under(at("B", "y", -load), at("C", "y", -load)).factor() * load == exactly(
        root
    )


@pytest.mark.parametrize("parts", [1, 3, 300])
@pytest.mark.parametrize(
    ("foot", "head", "factors"),
    [
        ("pinned", "x", [EULER, 4 * EULER, 9 * EULER]),
        ("fixed", None, [EULER / 4, 9 * EULER / 4]),
        ("fixed", "x", [TAN**2]),
        ("fixed", "xr", [4 * EULER, 4 * TAN**2]),
    ],
)
def test_eulers_columns_need_no_dividing_and_do_not_mind_it(foot, head, factors, parts):
    frame = bar(foot, head, 1, 90, parts).under(at(parts, "y", -1))
    assert [frame.factor(mode + 1) for mode in range(len(factors))] == exactly(factors)


def test_a_high_mode():
    assert bar("pinned", "roller").under(at(1, "x", -1)).factor(50) == exactly(2500 * EULER)


def test_a_column_under_its_own_weight():
    """Greenhill's solution, by the first zero of a Bessel function."""
    root = brentq(lambda z: jv(-1 / 3, z), 1, 3, xtol=1e-15)
    assert bar("fixed", None, 1, 90).under(on(1, "y", -1)).factor() == exactly(9 / 4 * root**2)


@pytest.mark.parametrize("share", [0.3, 0.01, 1e-4])
def test_a_hanging_bar_that_is_compressed_only_near_its_tip(share):
    """θ″ = λ(x − share)·θ from the free tip, solved by Airy's functions."""

    def condition(z):
        _, slope, _, other_slope = airy(-z)
        far, _, other_far, _ = airy(min(z * (1 / share - 1), 50))
        return slope - other_slope * far / other_far

    frame = bar("fixed", None, 1, 270).under(on(1, "y", -1), at(1, "y", share))
    assert frame.factor() == pytest.approx(
        (brentq(condition, 0.5, 2, xtol=1e-15) / share) ** 3, rel=1e-9
    )


def test_a_force_inside_a_column():
    assert bar("fixed", None, 1, 90).under(on(1, "y", -1, "force", 0.4)).factor() == exactly(
        EULER / 0.64
    )


def test_a_tapered_column():
    """With J = (1 + x)³, y = √s·Z1(2·√(P/s)) for s = 1 + x, in Bessel's functions."""
    from scipy.special import j1, y1

    def condition(p):
        a, b = 2 * math.sqrt(p), 2 * math.sqrt(p / 2)
        return j1(a) * y1(b) - j1(b) * y1(a)

    frame = bar("pinned", "roller", J_end=8, haunch_end=1).under(at(1, "x", -1))
    assert frame.factor() == exactly(brentq(condition, 15, 50, xtol=1e-14))


@pytest.mark.parametrize(("rise", "factor"), [(0.1, 37.17853), (0.2, 31.54530), (0.5, 14.94505)])
def test_a_parabolic_arch(rise, factor):
    """H·l²/EJc for two hinges and J·cos φ constant, from an independent calculation."""
    frame = bar("pinned", "pinned", rise=rise).under(on(1, "y_projected", -8 * rise))
    assert frame.factor() == pytest.approx(factor, abs=5e-6)


def columns(*inertias):
    nodes = [
        node(f"{c}{n}", n, y, s)
        for n in range(len(inertias))
        for c, y, s in (("a", 0, "pinned"), ("b", 1, "x"))
    ]
    members = [member(n, f"a{n}", f"b{n}", J=inertia) for n, inertia in enumerate(inertias)]
    return Frame(nodes, members, [at(f"b{n}", "y", -1) for n in range(len(inertias))])


@pytest.mark.parametrize(
    "inertias", [(1, 1, 1), (1, 1 + 1e-7, 1 - 1e-7, 4), (5, 1e-6, 1e6), (1,) * 7]
)
def test_double_and_close_modes_are_all_counted(inertias):
    expected = sorted(EULER * n * n * inertia for inertia in inertias for n in range(1, 9))
    assert [columns(*inertias).factor(n + 1) for n in range(8)] == pytest.approx(
        expected[:8], rel=1e-9
    )


def test_a_member_that_buckles_between_nodes_at_rest_is_not_skipped():
    nodes = [node(1, 0, 0, "pinned"), node(2, 8, 0, "roller"), node(3, 4, 3)]
    bars = [member(n, *ends, hinges="both") for n, ends in enumerate([(1, 2), (1, 3), (3, 2)])]
    frame = Frame(nodes, [bars[0] | {"J": 1e-9}, *bars[1:]], [at(3, "y", -6)])
    assert [frame.factor(1), frame.factor(2)] == exactly([EULER / 125] * 2)


def test_a_leaning_column_and_a_spring():
    frame = bar("pinned", None, 2, 90, J=1e3, hinges="both")
    assert Frame(
        [frame.nodes[0], frame.nodes[1] | {"kx": 3}], frame.members, [at(1, "y", -1)]
    ).factor() == exactly(6)


def test_the_limit_factor_is_below_every_pattern_and_exact_where_one_is_the_worst_everywhere():
    frame = portal("fixed").under(
        on("beam", "y", -1),
        at("B", "y", -1, case="Q"),
        at("C", "y", 2, case="U"),
        at("B", "x", 1, case="W"),
    )
    header = [["case", "factor", "type"], ["G", 1.35, "permanent"]]
    q, u, w = ([name, 1.5, "variable"] for name in "QUW")
    assert frame.call("FRAME_LIMIT_FACTOR", [*header, q, u]) == exactly(
        frame.call("FRAME_BUCKLING", "1.35*G+1.5*Q")
    )
    lowest = min(frame.call("FRAME_BUCKLING", "1.35*G+1.5*Q" + wind) for wind in ("", "+1.5*W"))
    assert 0.5 * lowest < frame.call("FRAME_LIMIT_FACTOR", [*header, q, u, w]) < lowest
    with pytest.raises(NoSolution, match="No member is in compression"):
        frame.call("FRAME_LIMIT_FACTOR", [header[0], u])


def test_many_equal_spans():
    frame = bar("pinned", "roller", 200, parts=200)
    nodes = [row | {"support": row["support"] or "roller"} for row in frame.nodes]
    assert Frame(nodes, frame.members, [at(200, "x", -1)]).factor() == exactly(EULER)


@pytest.mark.parametrize(
    "frame",
    [
        portal("fixed").under(at("B", "y", 1), at("C", "y", 1)),
        portal("pinned").with_members(A=100).under(at("B", "y", 1), at("C", "y", 1)),
        bar("fixed", None, 1, 250, 3).under(*(on(n, "y", -1) for n in (1, 2, 3))),
        bar("fixed", "fixed", 1, 37, 3).under(on(2, "normal", -1)),
        bar("fixed", None, 1, 37, 3).under(at(3, "r", 1)),
        bar("pinned", "pinned", rise=-0.2).under(on(1, "y_projected", -1)),
        bar("pinned", "roller", 1, 37, 3, A=7, alpha_t=1).under(on(2, None, 1, "temperature")),
        portal("pinned").with_members(A=100).under(at("A", "y", 1, "settlement")),
        portal("fixed"),
    ],
    ids=[
        "lifted",
        "extensible",
        "hanging",
        "bent",
        "couple",
        "sagging",
        "warmed",
        "settled",
        "unloaded",
    ],
)
def test_without_compression_there_is_no_factor(frame):
    with pytest.raises(NoSolution, match="No member is in compression"):
        frame.factor()


def for_elements(seed):
    frame, rng = random_frame(seed, plain=True), np.random.default_rng(seed)
    loads = [load for load in frame.loads if "node" in load and load["type"] != "settlement"]
    loads += [on(row["member"], way, rng.uniform(-20, 10)) for row in frame.members for way in "xy"]
    return frame.under(*loads, at(len(frame.nodes) - 1, "y", 600))


@pytest.mark.parametrize("seed", range(8))
def test_random_frames_against_extrapolated_finite_elements(seed):
    """Tension and compression, both varying along the members. The elements' error goes as h⁴."""
    frame = for_elements(seed)
    coarse, fine = Elements(frame, 8), Elements(frame, 16)
    factors = (16 * fine.factors(3) - coarse.factors(3)) / 15
    assert [frame.factor(n) for n in (1, 2, 3)] == pytest.approx(factors, rel=2e-5)
    scale = 0.25 * factors[0]
    frame = frame.under(*(load | {"value": scale * load["value"]} for load in frame.loads))
    coarse, fine = (Elements(frame, parts).displacements(25) for parts in (6, 12))
    found = column(frame.call("FRAME_DISPLACEMENTS", None, 2), "ux", "uy", "rz")
    assert found == close((16 * fine - coarse) / 15, 2e-6)


@pytest.mark.parametrize("force", [-2.46, -1, -1e-9, 1e-9, 4, 1e4, 1e8])
@pytest.mark.parametrize("angle", [90, 30])
def test_a_cantilever_in_compression_and_tension(force, angle):
    frame = bar("fixed", None, 1, angle).under(
        on(1, "axial", force, "force", 1), on(1, "normal", 1, "force", 1)
    )
    k = cmath.sqrt(force)
    moment, forces = (cmath.tanh(k) / k).real, frame.forces(None, 2)[1]
    assert [forces[name] for name in ("M_start", "M_max", "V_start", "V_end")] == pytest.approx(
        [moment, moment, -1, -1], rel=1e-7 if force > 1e6 else 1e-10
    )
    assert frame.reactions(None, 2)[0]["Mz"] == pytest.approx(-forces["M_start"], rel=1e-10)


@pytest.mark.parametrize("force", [-9.8, -5, 30, 1e6])
def test_a_beam_column_along_its_length(force):
    frame = bar("pinned", "roller").under(on(1, "y", -1), at(1, "x", force))
    k = cmath.sqrt(force)
    x, moment, sag, shear, slope = column(
        frame.call("FRAME_DIAGRAM", None, 2, 41), "s", "M", "uy", "V", "dM_ds"
    ).T
    expected = ((1 - np.cosh(k * (x - 0.5)) / cmath.cosh(k / 2)) / force).real
    assert moment == close(expected, 1e-9)
    assert sag == close((expected - x * (1 - x) / 2) / force, 1e-9)
    assert shear == close(0.5 - x)
    assert slope == close((-np.sinh(k * (x - 0.5)) / cmath.cosh(k / 2) / k).real, 1e-7)
    assert frame.forces(None, 2)[1]["M_max"] == pytest.approx(expected.max(), rel=1e-9)


def test_a_fixed_column_at_the_euler_load_of_a_pinned_one():
    """Where the usual flexibilities have their pole."""
    frame = bar("fixed", "yr").under(on(1, "y", -1), at(1, "x", -EULER))
    assert frame.forces(None, 2)[1]["M_start"] == exactly(-1 / EULER)


def test_a_gradient_is_amplified():
    frame = bar("pinned", "roller", alpha_t=1, depth=1).under(
        on(1, None, 1, "gradient"), at(1, "x", -4)
    )
    assert frame.forces(None, 2)[1]["M_max"] == exactly(1 / math.cos(1) - 1)


@pytest.mark.parametrize("feet", ["fixed", "pinned"])
def test_the_deformed_frame_is_in_equilibrium(feet):
    """The loads' moments, on the levers that the sway gives them, balance the reactions."""
    frame = portal(feet).under(at("B", "y", -1.5), at("C", "y", -1), at("B", "x", 0.1))
    sway, reactions = frame.moved(None, 2)["B"]["ux"], frame.reactions(None, 2)
    resisting = reactions["A"]["Mz"] + reactions["D"]["Mz"] + reactions["D"]["Ry"]
    assert resisting == exactly(1.5 * sway + (1 + sway) + 0.1)


@pytest.mark.parametrize("excess", [1, 1.001, 3, 9.5, 1e6])
def test_a_load_beyond_buckling_is_refused_with_its_table_and_row(excess):
    frame = columns(100 * excess, 1)
    frame = frame.under(at("b0", "y", -1), at("b1", "y", -EULER * excess), on(1, "x", 1))
    message = r'loads, case "G": they are beyond buckling.* member "1" \(members, row 3\)'
    with pytest.raises(NoSolution, match=message):
        frame.forces("G", 2)


def test_a_load_that_the_sway_drives_beyond_buckling():
    """Its first-order forces are below buckling, but a flat strut's thrust grows as it sinks."""
    nodes = [node(0, 0, 0, "pinned"), node(1, 10, 1, "x")]
    frame = Frame(nodes, [member(1, 0, 1, A=1, J=100)])
    limit = frame.under(at(1, "y", -1)).factor()
    assert frame.under(at(1, "y", -0.24 * limit)).moved(None, 2)[1]["uy"] < 0
    with pytest.raises(NoSolution, match=r'beyond buckling: the axial forces grow.* member "1"'):
        frame.under(at(1, "y", -0.3 * limit)).moved(None, 2)
