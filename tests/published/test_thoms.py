"""A. Thoms, Der Stahlbau 10 (1937), Heft 25. The paper has no worked example."""

import numpy as np
import pytest
from scipy.integrate import quad

from addin import NoSolution, call
from tests.bridges import near
from tests.frames import Frame, at, by_name, close, column, on, records

#: Each case's x, a and r on a member of length 1, and its load per length, or its forces.
SHAPES = {
    1: ((0.3, None, None), [0.3]),
    2: ((None, None, 5), [0.2, 0.4, 0.6, 0.8]),
    3: ((None, None, 4), [0.125, 0.375, 0.625, 0.875]),
    4: ((0.3, None, None), None),
    5: ((None, None, None), lambda t: 1),
    6: ((0.4, 0.25, None), lambda t: abs(t - 0.4) < 0.25),
    7: ((None, 0.3, None), lambda t: max(1 - min(t, 1 - t) / 0.3, 0)),
    8: ((None, 0.3, None), lambda t: max(1 - abs(t - 0.5) / 0.3, 0)),
    9: ((None, 0.7, None), lambda t: max(1 - t / 0.7, 0)),
    10: ((None, 0.3, None), lambda t: max((t - 0.3) / 0.7, 0)),
    11: ((0.3, None, None), [0.3]),
    12: ((0.3, None, None), None),
    13: ((0.7, None, None), lambda t: max(1 - t / 0.7, 0)),
    14: ((0.3, None, None), lambda t: max((t - 0.3) / 0.7, 0)),
    15: ((0.7, None, None), lambda t: t < 0.7),
    16: ((0.3, None, None), lambda t: t > 0.3),
}


def sized(number, length):
    x, a, r = SHAPES[number][0]
    return [x and x * length, a and a * length, r]


def integral(number, length, kernel):
    """The defining integral by quadrature. A moment is the derivative of a force."""
    load = SHAPES[number][1]
    if load is None:
        return kernel(0.3 * length + 1e-30j).imag * 1e30
    if isinstance(load, list):
        return sum(kernel(t * length) for t in load)
    kinks = length * np.array([0.15, 0.2, 0.3, 0.5, 0.65, 0.7, 0.8])
    return quad(lambda x: load(x / length) * kernel(x), 0, length, points=kinks)[0]


@pytest.mark.parametrize("number", range(1, 11))
def test_tafel_2_against_its_integrals(number):
    """Erratum: case 6 needs −a² where the text has +a²."""
    (c,) = records(call("HARMONIC_LOAD", number, 8, 3, *sized(number, 8)))
    c1 = 3 * integral(number, 8, lambda x: x * (8 - x) / 8)
    c1c2 = 3 * integral(number, 8, lambda x: x * x * (8 - x) / 64)
    assert [c["c1"], c["c1"] * c["c2"], c["c1c2"]] == close([c1, c1c2, c1c2], 1e-13)


@pytest.mark.parametrize("number", range(11, 17))
def test_tafel_3_against_its_integrals(number):
    """Erratum: c3 of case 15 has y², not y³."""
    (c,) = records(call("HARMONIC_LOAD", number, 5, 3, *sized(number, 5), 4))
    kernels = (
        lambda y: y,
        lambda y: y * (5 - y) / 5,
        lambda y: y * (25 - y * y) / 25,
        lambda y: y * (10 - y) / 5,
    )
    found = 8 * c["c3"] * np.array([1, c["c4"], c["c4"] * c["c5"], c["c6"]])
    assert found == close([3 * integral(number, 5, kernel) for kernel in kernels], 1e-13)


def test_a_moment_at_midspan_has_no_c2_but_its_product():
    (c,) = records(call("HARMONIC_LOAD", 4, 8, 3, 4))
    assert (c["c1"], c["c2"], c["c1c2"]) == (0, "", 0.75)


def test_the_printed_numbers_z():
    table = call("HARMONIC_Z", [list(range(1, 9))], [[n] for n in (3, 5, 8)])
    assert table == [
        [0, 3, 8, 15, 24, 35, 48, 63],
        [-1, 5, 55, 209, 551, 1189, 2255, 3905],
        [1, 8, 987, 10864, 60605, 235416, 726103, 1905632],
    ]


def test_tafel_1_is_the_conjugate_matrix():
    z = [call("HARMONIC_Z", 4.7, n) for n in range(7)]
    matrix = 4.7 * np.eye(5) + np.eye(5, k=1) + np.eye(5, k=-1)
    tafel = [
        [(-1) ** (i + k) * z[min(i, k)] * z[6 - max(i, k)] / z[6] for k in range(1, 6)]
        for i in range(1, 6)
    ]
    assert np.array(call("TRIDIAG_INVERSE", matrix)) == close(tafel, 1e-14)
    assert np.linalg.inv(matrix) == close(tafel, 1e-14)


def storey_frame(rng, storeys, bays, feet="fixed", base=None):
    heights, widths = rng.uniform(3, 6, storeys), rng.uniform(4, 9, bays)
    outer, beams = rng.uniform(1, 5, (2, storeys))
    nodes = call("STOREY_NODES", heights, widths, feet)
    return nodes, call(
        "STOREY_MEMBERS", heights, widths, outer, beams, 7, 2 * outer, widths / 5, base
    )


def girder(rng, panels):
    lengths, chords, posts = *rng.uniform(2, 5, (2, panels)), rng.uniform(1, 6, panels + 1)
    members = call("VIERENDEEL_MEMBERS", lengths, chords, chords, posts, 7)
    return call("VIERENDEEL_NODES", lengths, 2.5), members


def loaded(rng, tables, numbers):
    """Thoms's cases on every member that they fit, with half of the members drawn backwards."""
    frame = Frame.of(*tables)
    frame = frame.reversed({row["member"] for row in frame.members if rng.random() < 0.5})
    items = [["member", "load", "value", "x", "a", "r"]]
    for name in (row["member"] for row in frame.members):
        start, end = frame.ends(name)
        for number in numbers:
            if (start[0] == end[0]) == (number == "wind" or number > 10):
                sizes = [None] * 3 if number == "wind" else sized(number, frame.length(name))
                items.append([name, number, rng.uniform(-5, 5), *sizes])
    nodes, members, _ = frame.tables
    return Frame.of(nodes, members, call("HARMONIC_LOADS", nodes, members, items)), items


def check_against_the_general_solver(frame):
    table, exact = frame.call("HARMONIC_MOMENTS"), frame.end_forces()[:, [2, 5]]
    assert np.abs(exact).max() > 1e-3
    assert column(table, "M_start", "M_end") == close(exact, 1e-10)
    assert column(table, "M_start_exact", "M_end_exact") == close(exact, 1e-13)
    assert column(table, "deviation").max() < 1e-10


@pytest.mark.parametrize("number", [*SHAPES, "wind"])
@pytest.mark.parametrize("kind", ["storeys", "girder"])
def test_each_load_case_against_the_general_solver(number, kind):
    rng = np.random.default_rng(7)
    tables = storey_frame(rng, 3, 4) if kind == "storeys" else girder(rng, 5)
    check_against_the_general_solver(loaded(rng, tables, [number])[0])


@pytest.mark.parametrize("number", SHAPES)
def test_the_loads_of_a_case_have_the_constants_of_its_tafel(number):
    rng = np.random.default_rng(3)
    frame, items = loaded(rng, storey_frame(rng, 2, 3), [number])
    found = by_name(frame.call("HARMONIC_GROUPS", None, "constants"))
    assert len(found) == len(items) - 1
    for name, _, value, *sizes in items[1:]:
        (tafel,) = records(call("HARMONIC_LOAD", number, frame.length(name), value, *sizes, 3))
        assert list(found[name].values())[1:] == [near(c, rel=1e-11) for c in tafel.values()][:6]


@pytest.mark.parametrize("seed", range(24))
def test_random_harmonic_frames_against_the_general_solver(seed):
    rng = np.random.default_rng(seed)
    feet, base = [
        ("fixed", None),
        ("pinned", None),
        ("sliding", 3.0),
        ("pinned", 2.0),
        ("fixed", 2.0),
        ("girder", None),
    ][seed % 6]
    size = rng.integers(1, 7, 2).tolist()
    tables = girder(rng, size[0]) if feet == "girder" else storey_frame(rng, *size, feet, base)
    frame, _ = loaded(rng, tables, [1, 4, 9, 12, 14, "wind"])
    joints = [at(row["node"], way, rng.uniform(-5, 5)) for row in frame.nodes for way in "xyr"]
    others = [
        on(row["member"], way, rng.uniform(-2, 2))
        for row in frame.members
        for way in ("axial", "r")
    ]
    check_against_the_general_solver(frame.under(*frame.loads, *joints, *others))


@pytest.mark.parametrize(
    "supports",
    [
        {"L1": "pinned", "U3": "roller"},
        {"L0": "fixed"},
        {"L0": "fixed", "U0": "fixed"},
        {"L0": "pinned", "U0": "x"},
    ],
    ids=str,
)
def test_girders_with_overhangs_and_cantilevers(supports):
    rng = np.random.default_rng(5)
    frame, _ = loaded(rng, girder(rng, 4), [5, 11])
    nodes = [{**row, "support": supports.get(row["node"])} for row in frame.nodes]
    check_against_the_general_solver(Frame(nodes, frame.members, frame.loads))


EQUAL = Frame.of(
    call("STOREY_NODES", [4] * 4, [6] * 3), call("STOREY_MEMBERS", [4] * 4, [6] * 3, 2, 9, 1, 4)
)


def test_the_groups_have_his_coefficients_and_add_up():
    """(21), (28a), (44), (45) and (49), with k = 3 and n = 3."""
    frame = EQUAL.under(on("A2-B2", "y", -1), on("B2-B3", "x", 2, start=1), at("A4", "x", 1))
    groups = records(frame.call("HARMONIC_GROUPS", None, "groups", 1))
    for m in range(4):
        rows, cos = [row for row in groups if row["group"] == m], np.cos(m * np.pi / 3)
        big_n, middle = 3 + 6 * (2 + cos), rows[1]
        beside = -2 / 3 if m == 0 else 3 * 2 / big_n / (1 if m == 3 else 2)
        a = -2 * (1 + 9) if m == 0 else 4 + 3 * (2 + cos)
        assert [middle["k"], middle["below"], middle["above"], middle["diagonal"]] == close(
            [3, beside, beside, a * beside]
        )
        assert middle["N"] == (pytest.approx(big_n) if m else "")
        assert records(frame.call("HARMONIC_GROUPS", None, "Z"))[m]["Z3"] == pytest.approx(
            a * a - 1
        )
        coefficients = [middle[name] for name in ("below", "diagonal", "above")]
        assert np.dot(coefficients, [row["M_foot"] for row in rows[:3]]) == pytest.approx(
            -middle["load"]
        )
    for t, (letter, share) in enumerate(zip("ABCD", [1, 2, 2, 1], strict=True)):
        parts = [
            row["M_foot"] * np.cos(row["group"] * t * np.pi / 3)
            for row in groups
            if row["storey"] == 2
        ]
        assert share * sum(parts) == pytest.approx(
            frame.forces()[f"{letter}1-{letter}2"]["M_start"]
        )


def test_wind_at_the_floors_loads_group_0_alone():
    """(70) to (72), with Q = 5, h = 4, L = 2/3 and k = 3."""
    groups = records(EQUAL.under(at("A1", "x", 5)).call("HARMONIC_GROUPS", None, "groups", 1))
    term = -5 * 4 / 6 * 2 / 3
    assert [row["load"] for row in groups] == close([-(1 + 9) * term, term, *[0] * 14])


def test_axial_strain_shows_as_a_deviation():
    frame = (
        Frame.of(*girder(np.random.default_rng(1), 6)).with_members(A=20).under(at("U2", "y", -1))
    )
    table = frame.call("HARMONIC_MOMENTS")
    assert column(table, "M_start_exact") == close(frame.end_forces()[:, 2])
    assert column(table, "M_start") == close(frame.with_members(A=None).end_forces()[:, 2])
    assert {row["side"] for row in records(table)} == {"safe", "unsafe"}


def changed(frame, name, **changes):
    nodes, members = (
        [row | changes if row.get(key) == name else row for row in rows]
        for key, rows in (("node", frame.nodes), ("member", frame.members))
    )
    return Frame(nodes, members, [at(nodes[-1]["node"], "x", 1)])


GIRDER = Frame.of(*girder(np.random.default_rng(1), 3))


@pytest.mark.parametrize(
    ("frame", "condition"),
    [
        (
            changed(EQUAL, "B1-B2", J=3),
            '"B1-B2" has 1.5 times the EJ of member "A1-A2"; inner posts need twice',
        ),
        (changed(EQUAL, "D0-D1", J=3), "the two outer posts of a storey must be alike"),
        (changed(EQUAL, "B3-C3", J=18), '"B3-C3" has 0.5 times the l/EJ .* the same l/J'),
        (changed(EQUAL, "B3-C3", hinges="end"), '"B3-C3" has a hinge'),
        (changed(EQUAL, "B3-C3", J_end=20, haunch_end=1), "has a haunch"),
        (changed(EQUAL, "B3-C3", rise=1), "is curved"),
        (changed(EQUAL, "B4-C4", rise=1), "is not straight and level"),
        (changed(EQUAL, "B2", x=6.5), "the posts must be upright"),
        (changed(EQUAL, "B2", y=8.5), "every level must have one node for each post"),
        (changed(EQUAL, "B0", support="pinned"), '"B0" is not fixed as the first foot is'),
        (changed(EQUAL, "B0", support="yr"), '"B0" can slide'),
        (changed(EQUAL, "D4", support="x"), '"D4" has a support'),
        (changed(EQUAL, "D4", kx=1), '"D4" has a spring'),
        (changed(EQUAL, "B3-C3", end="C2"), 'no member joins the nodes "B3" and "C3"'),
        (changed(GIRDER, "U1-U2", J=9), "the two chords of a panel must be alike"),
        (changed(GIRDER, "U1", y=3), "the chords must be level"),
        (changed(GIRDER, "L1", support="roller"), "a girder must be simply supported"),
        (changed(GIRDER, "U1", x=1), "a girder needs two parallel chords and upright posts"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
@pytest.mark.parametrize("function", ["HARMONIC_GROUPS", "HARMONIC_MOMENTS"])
def test_the_condition_that_fails_is_named(function, frame, condition):
    with pytest.raises(NoSolution, match=f"^The frame is not harmonic: .*{condition}"):
        frame.call(function)


def test_a_temperature_is_refused_rather_than_left_out():
    with pytest.raises(NoSolution, match="not temperatures or settlements"):
        EQUAL.with_members(alpha_t=1).under(on("A1-B1", None, 1, "temperature")).call(
            "HARMONIC_MOMENTS"
        )
