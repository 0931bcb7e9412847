"""Beyer's methods on seeded frames against the general solver, and the tables of storey frames."""

import numpy as np
import pytest

from addin import InputError, NoSolution, call
from tests.frames import Frame, at, close, column, on, records

FEET = [("fixed", ""), ("pinned", ""), ("sliding", 2.5), ("fixed", 2.5)]


def two_post(rng, storeys, feet, base, roof):
    heights, widths = rng.uniform(3, 6, storeys), rng.uniform(4, 12, storeys)
    posts, beams = rng.uniform(1, 5, (2, storeys))
    rise = (1.5, roof) if roof else ()
    frame = Frame.of(
        call("STOREY_NODES", heights, 10, feet, widths, *rise),
        call("STOREY_MEMBERS", heights, 10, posts, beams, 3, "", "", base, *rise),
    )
    return frame.reversed({row["member"] for row in frame.members if rng.random() < 0.5})


@pytest.mark.parametrize("roof", [None, "gable", "parabola"])
@pytest.mark.parametrize(("feet", "base"), FEET)
@pytest.mark.parametrize("storeys", [1, 2, 6])
def test_the_three_term_equations_under_every_kind_of_load(storeys, feet, base, roof):
    rng = np.random.default_rng(storeys)
    frame = two_post(rng, storeys, feet, base, roof).with_members(alpha_t=0.1, depth=0.5)
    loads = [at(row["node"], way, rng.uniform(-5, 5)) for row in frame.nodes for way in "xyr"]
    loads.append(at("A0", "y", 2, "settlement"))
    loads += [at("B0", "x", 3, "settlement")] * (not base) + [at("B0", "r", 1, "settlement")] * (
        feet == "fixed"
    )
    for name in (row["member"] for row in frame.members):
        a, b = rng.uniform(-3, 3, 2)
        ways = ["x", "y", "r", "normal", "axial", "x_projected", "y_projected"]
        loads += [on(name, way, a, start=0.5, stop=2, value_end=b) for way in ways]
        loads += [
            on(name, "y", a, "force", 1),
            on(name, "r", b, "moment", 1.5),
            on(name, None, b, "gradient"),
        ]
        if feet == "sliding" or name != "A0-B0":
            loads.append(on(name, None, a, "temperature", stop=2))
    frame = frame.under(*loads)
    table, forces = frame.call("STOREY_TWO_POST"), frame.forces()

    def outside(letter, storey):
        (row,) = (
            m for m in frame.members if m["member"] == f"{letter}{storey}-{letter}{storey + 1}"
        )
        upwards = (
            forces[row["member"]]["M_start"]
            if row["start"] < row["end"]
            else -forces[row["member"]]["M_end"]
        )
        return upwards if letter == "B" else -upwards

    left, right = (np.array([outside(letter, n) for n in range(storeys)]) for letter in "AB")
    expected = np.column_stack([left + right, left - right]) / 2
    assert column(table, "X", "Y") == close(expected)
    assert column(table, "X_exact", "Y_exact") == close(expected)
    assert column(table, "deviation").max() < 1e-10


UPRIGHT = Frame.of(
    call("STOREY_NODES", [4, 3], 6), call("STOREY_MEMBERS", [4, 3], 6, 2, 3, 1)
).under(at("A2", "x", 1))


def test_loads_that_bend_nothing_show_no_moment_and_no_deviation():
    posts = UPRIGHT.under(*(on(name, "y", -1.7) for name in ("A0-A1", "A1-A2", "B1-B2")))
    warm = two_post(np.random.default_rng(1), 3, "sliding", 2, "gable").with_members(alpha_t=1)
    warm = warm.under(*(on(row["member"], None, 1.3, "temperature") for row in warm.members))
    for frame in (posts, warm):
        assert not column(frame.call("STOREY_TWO_POST"), "X", "Y", "H", "deviation").any()
    panels = [3.1, 4.3, 2.9]
    girder = call("VIERENDEEL_NODES", panels, 2), call("VIERENDEEL_MEMBERS", panels, 1, 1, 3, 1)
    table = call("HARMONIC_MOMENTS", *girder, call("VIERENDEEL_LOADS", panels, [7, 0, 0, 1.1]))
    assert not column(table, "M_start", "M_end", "deviation").any()


def test_pinned_feet_have_one_equation_less():
    frame = Frame(
        [row | {"support": row.get("support") and "pinned"} for row in UPRIGHT.nodes],
        UPRIGHT.members,
        UPRIGHT.loads,
    )
    # l′ = 4 and h′ = 3, so 3δ = l′ + l′ + 6h′.
    assert frame.call("STOREY_TWO_POST", None, "Y") == [["δ×3", "Y2"], ["Y2", pytest.approx(26)]]


@pytest.mark.parametrize(
    ("table", "row", "entries", "message"),
    [
        ("members", 1, {"J": 5}, '"B0-B1" must have the same EJ'),
        ("nodes", 3, {"x": 5}, '"B0-B1" does not mirror'),
        ("nodes", 1, {"support": "pinned"}, '"B0" is not fixed'),
    ],
)
def test_the_two_post_equations_say_what_is_not_symmetric(table, row, entries, message):
    rows = {"nodes": list(UPRIGHT.nodes), "members": list(UPRIGHT.members)}
    rows[table][row] = rows[table][row] | entries
    with pytest.raises(NoSolution, match=f"do not apply: .*{message}"):
        Frame(**rows).call("STOREY_TWO_POST")


@pytest.mark.parametrize(("feet", "base"), FEET)
@pytest.mark.parametrize("bays", [1, 4])
def test_the_wind_approximation_is_exact_where_all_joints_do_turn_alike(feet, base, bays):
    """They do in a harmonic frame with forces at its floors."""
    size = [5, 4, 3], [6] * bays
    frame = Frame.of(
        call("STOREY_NODES", *size, feet),
        call("STOREY_MEMBERS", *size, [3, 2, 1], [5, 4, 2], 7, [6, 4, 2], "", base),
    ).under(at("A1", "x", 2), on("A2-B2", "axial", 1), at("B3", "x", 1))
    table, moved = frame.call("STOREY_WIND", None, 1), frame.moved()
    assert column(table, "W") == close([9, 7, 1])
    assert column(table, "phi") == close([-moved[f"B{n}"]["rz"] for n in (1, 2, 3)])
    assert column(table, "sway") == close([moved[f"A{n}"]["ux"] for n in (1, 2, 3)])
    assert {row["side"] for row in records(table)} == {""}


def test_wind_on_the_posts_goes_to_the_floors_and_other_loads_are_refused():
    assert column(
        UPRIGHT.under(on("A1-A2", "x", 0, value_end=2)).call("STOREY_WIND"), "W"
    ) == close([3, 2])
    with pytest.raises(NoSolution, match="must be horizontal forces alone"):
        UPRIGHT.under(*UPRIGHT.loads, on("A1-B1", "y", -1)).call("STOREY_WIND")


@pytest.mark.parametrize("roof", [(), (1.5, "gable"), (1.5, "parabola")])
@pytest.mark.parametrize("bays", [[6], [6, 8, 5]])
def test_the_loads_of_a_storey_frame_add_up(bays, roof):
    size, options = ([4, 3], bays), ("",) * 3
    tables = (
        call("STOREY_NODES", *size, "fixed", "", *roof),
        call("STOREY_MEMBERS", *size, 1, 2, 1, *options, *roof),
        call("STOREY_LOADS", *size, [5, 2], [3, 1], [0.8, 1], 0.5, *roof),
    )
    wind = 1.3 * 4 + 1.5 * (4.5 if roof else 3)
    live = "p2b" if len(bays) > 1 else "p2"
    totals = {
        "g": (0, 7 * sum(bays)),
        live: (0, bays[len(bays) // 2]),
        "w_left": (-wind, 0),
        "w_right": (wind, 0),
    }
    for case, total in totals.items():
        assert column(call("FRAME_REACTIONS", *tables, case), "Rx", "Ry").sum(axis=0) == close(
            total
        )
    assert len(call("STOREY_CASES", tables[2])) == 1 + 3 + 2 * len(bays)


def test_lines_of_posts_beyond_z():
    names = [row[0] for row in call("STOREY_NODES", 3, [1] * 28)[1:]]
    assert names[25:29] == ["Z0", "AA0", "AB0", "AC0"]
    assert len(set(names)) == 58


def test_a_girder_with_a_curved_chord_carries_its_loads():
    panels = [3, 4, 3]
    tables = (
        call("VIERENDEEL_NODES", panels, [1, 3, 3, 1]),
        call("VIERENDEEL_MEMBERS", panels, 1, 2, 3, 1),
    )
    loads = call("VIERENDEEL_LOADS", panels, [0, 10, 0, 0], 2, [0, 1, 0])
    assert column(call("FRAME_REACTIONS", *tables, loads), "Ry") == close([7 + 12, 3 + 12])
    with pytest.raises(InputError, match="depths: found 3 entries; expected 4"):
        call("VIERENDEEL_NODES", panels, [1, 3, 3])
    assert call("VIERENDEEL_NODES", panels, [1, None, 3, 3, 1]) == tables[0]


@pytest.mark.parametrize(
    ("item", "message"),
    [
        (["A0-A1", 5, 1, None, None], "column load: found 5, which is for a level beam"),
        (["A1-B1", 11, 1, 2, None], "column load: found 11, which is for an upright post"),
        (["A1-B1", 1, 1, None, None], "column x: case 1 is a force at x, and needs x"),
        (["A1-B1", 5, 1, 2, None], "column x: case 5 is a uniform load, and has no x"),
        (["A1-B1", 6, 1, 2, 3], "column a: found 3; .* at most 2"),
        (["A1-B1", 1, 1, 7, None], "column x: found 7; .* at most 6"),
        (["A1-B1", 17, 1, 7, None], "column load: found 17"),
    ],
)
def test_faulty_load_cases_of_thoms(item, message):
    with pytest.raises(InputError, match=rf"items, row 2 \(entry 1\), {message}"):
        call("HARMONIC_LOADS", *UPRIGHT.tables[:2], [["member", "load", "value", "x", "a"], item])
