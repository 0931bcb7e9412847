"""Seeded random frames: laws that must hold, and Pynite as an independent program."""

from importlib import import_module

import numpy as np
import pytest
from Pynite import FEModel3D

from addin import call
from solvers.frame import equations
from tests.frame_elements import HELD
from tests.frames import Frame, at, cells, close, column, on, random_frame, records

seeds = pytest.mark.parametrize("seed", range(8))
orders = pytest.mark.parametrize("order", [1, 2])
_T, _W = np.polynomial.legendre.leggauss(40)


def resultant(frame, load):
    """The force and its moment about the origin, of a load on a straight member or a node."""
    value, way = load["value"], load["direction"]
    if load["type"] in ("temperature", "gradient", "settlement"):
        return np.zeros(3)
    if "node" in load:
        (place,) = (complex(n["x"], n["y"]) for n in frame.nodes if n["node"] == load["node"])
        along = 1
    else:
        start, end = (complex(*xy) for xy in frame.ends(load["member"]))
        along, s = (end - start) / abs(end - start), load["from"] or 0
        if load["type"] == "distributed":
            t, extent = (_T + 1) / 2, (load["to"] or abs(end - start)) - s
            value = (value + t * (load.get("value_end", value) - value)) * _W * extent / 2
            s = s + t * extent
        place = start + s * along
    units = {"x": 1, "y": 1j, "r": 0, "axial": along, "normal": 1j * along}
    force = (
        value * (units | {"x_projected": abs(along.imag), "y_projected": 1j * abs(along.real)})[way]
    )
    moment = (np.conj(place) * force).imag + value * (way == "r")
    return np.array([np.sum(np.real(force)), np.sum(np.imag(force)), np.sum(moment)])


@seeds
def test_the_reactions_balance_the_loads(seed):
    frame = random_frame(seed).with_members(rise=None)
    places = {row["node"]: (row["x"], row["y"]) for row in frame.nodes}
    exerted = sum(
        np.array([r["Rx"], r["Ry"], r["Mz"] + places[n][0] * r["Ry"] - places[n][1] * r["Rx"]])
        for n, r in frame.reactions().items()
    )
    assert -exerted == close(sum(resultant(frame, load) for load in frame.loads))


@seeds
@orders
def test_at_every_node_the_members_forces_balance_the_loads_and_reactions(seed, order):
    frame = random_frame(seed)
    sums = {row["node"]: np.zeros(3) for row in frame.nodes}
    for load in (load for load in frame.loads if "node" in load and load["type"] != "settlement"):
        sums[load["node"]]["xyr".index(load["direction"])] += load["value"]
    for name, row in frame.reactions(None, order).items():
        sums[name] += [row["Rx"], row["Ry"], row["Mz"]]
    for row, forces in zip(frame.members, frame.forces(None, order).values(), strict=True):
        start, end = (complex(*xy) for xy in frame.ends(row["member"]))
        for side, sign in (("start", 1), ("end", -1)):
            tangent = (end - start) * (1 + 4j * sign * row.get("rise", 0) / abs(end - start))
            force = (
                sign * complex(forces[f"N_{side}"], -forces[f"V_{side}"]) * tangent / abs(tangent)
            )
            sums[row[side]] += [force.real, force.imag, sign * forces[f"M_{side}"]]
    assert np.abs(list(sums.values())).max() < 1e-8


@seeds
def test_reciprocity(seed):
    """Maxwell's theorem, for unit loads on nodes and on the middles of members."""
    frame, rng = random_frame(seed), np.random.default_rng(seed)
    places = [(int(rng.integers(len(frame.members))), way) for way in "xyrxy"]
    shares = rng.integers(0, 5, len(places))

    def responses(name, way, share):
        kind = "moment" if way == "r" else "force"
        points = frame.under(on(name, way, 1, kind, share / 4 * frame.length(name))).diagram(
            None, 1, 5
        )
        return [
            next(
                p
                for p in points
                if p["member"] == m and abs(p["s"] - n / 4 * frame.length(m)) < 1e-9
            )[{"x": "ux", "y": "uy", "r": "rz"}[w]]
            for (m, w), n in zip(places, shares, strict=True)
        ]

    matrix = np.array([responses(*place, n) for place, n in zip(places, shares, strict=True)])
    assert matrix == close(matrix.T)


@seeds
@orders
def test_the_order_of_rows_and_the_direction_of_members_do_not_matter(seed, order):
    frame, rng = random_frame(seed), np.random.default_rng(seed)
    names = {row["member"] for row in frame.members if rng.random() < 0.5}
    other = frame.reversed(names)
    other = Frame(
        *(list(rng.permutation(rows)) for rows in (other.nodes, other.members, other.loads))
    )
    found = other.forces(None, order)
    rows = np.array([list(found[row["member"]].values())[1:] for row in frame.members])
    rows[list(names)] = rows[list(names)][:, [3, 4, 5, 0, 1, 2, 7, 6]] * [
        1,
        1,
        -1,
        1,
        1,
        -1,
        -1,
        -1,
    ]
    assert rows == close(frame.end_forces(None, order))
    if order == 2:
        assert other.factor() == pytest.approx(frame.factor(), rel=1e-9)


def in_other_units(frame, force, length):
    factors = dict.fromkeys(
        ["x", "y", "rise", "haunch_start", "haunch_end", "depth", "from", "to"], length
    )
    factors |= dict.fromkeys(["J", "J_start", "J_end"], length**4)
    factors |= {"kx": force / length, "ky": force / length, "kr": force * length}
    factors |= {"E": force / length**2, "A": length**2}

    def converted(row):
        turns = length if row.get("direction") == "r" else 1
        by_type = {
            "force": force,
            "moment": force * length,
            "distributed": force / length * turns,
            "settlement": length / turns,
        }
        scale = factors | dict.fromkeys(["value", "value_end"], by_type.get(row.get("type"), 1))
        return {k: v * scale[k] if k in scale and v is not None else v for k, v in row.items()}

    return Frame(
        *(list(map(converted, rows)) for rows in (frame.nodes, frame.members, frame.loads))
    )


@seeds
@pytest.mark.parametrize(
    ("force", "length", "order"), [(1e3, 1e3, 1), (1e-6, 1e-3, 1), (0.2248, 39.37, 2)]
)
def test_the_units_do_not_matter(seed, force, length, order):
    frame = random_frame(seed)
    other = in_other_units(frame, force, length)
    scale = force * np.array([1, 1, length, 1, 1, length, length, length])
    assert other.end_forces(None, order) / scale == close(frame.end_forces(None, order))
    if order == 2:
        assert other.factor() == pytest.approx(frame.factor(), rel=1e-9)


@seeds
def test_a_sum_of_cases_is_the_sum_of_their_results(seed):
    frame = random_frame(seed)
    g, q, s = (frame.end_forces(case)[:, :6] for case in "GQS")
    assert frame.end_forces("1.35*G - 1.5*(Q + 0.6*S)")[:, :6] == close(
        1.35 * g - 1.5 * q - 0.9 * s
    )
    assert frame.end_forces()[:, :6] == close(g + q + s)


@seeds
@orders
def test_the_extremes_bound_a_dense_diagram_and_nearly_touch_it(seed, order):
    frame = random_frame(seed)
    frame = frame if seed % 2 else random_frame(seed, plain=True)
    # The end of a distributed couple makes a kink that evenly spaced points would miss.
    frame = frame.under(
        *(q for q in frame.loads if (q["type"], q["direction"]) != ("distributed", "r"))
    )
    names, moments = column(frame.call("FRAME_DIAGRAM", None, order, 1001), "member", "M").T
    sampled = [
        [moments[names == m].max(), moments[names == m].min()] for m in range(len(frame.members))
    ]
    beyond = (frame.end_forces(None, order)[:, 6:] - sampled) * [1, -1] / np.abs(moments).max()
    assert -1e-11 < beyond.min() <= beyond.max() < 1e-5


@seeds
@orders
def test_the_banded_and_the_mixed_factorisation_agree(seed, order, monkeypatch):
    frame = random_frame(seed)
    mixed = frame.end_forces(None, order)
    monkeypatch.setattr(equations, "FEWEST_FOR_BAND", 0)
    assert frame.end_forces(None, order) == close(mixed)


@pytest.mark.parametrize("areas", [(), (0.01, 0.01)])
def test_a_large_frame_needs_only_the_banded_factorisation(areas, monkeypatch):
    size = [3.5] * 40, [6] * 10
    tables = (
        call("STOREY_NODES", *size),
        call("STOREY_MEMBERS", *size, 3e-4, 2e-4, 2e8, *[""] * 5, *areas),
    )
    tables += (call("STOREY_LOADS", *size, 20, "", 3),)
    with monkeypatch.context() as patch:
        patch.delattr(equations, "mixed")
        banded = call("FRAME_FORCES", *tables, "g + w_left")
    monkeypatch.setattr(equations, "FEWEST_FOR_BAND", 10**9)
    mixed = call("FRAME_FORCES", *tables, "g + w_left")
    assert column(banded, *mixed[0][1:]) == close(column(mixed, *mixed[0][1:]), 1e-12)


def test_cases_give_the_same_in_batches_of_any_size(monkeypatch):
    frame = random_frame(1)
    cases = [["case", "factor", "type"], *([name, 1.5, "variable"] for name in "GQS")]
    together = frame.call("FRAME_ENVELOPE", cases)
    monkeypatch.setattr(import_module("solvers.frame.first_order"), "_PIECES_IN_A_BATCH", 1)
    apart = frame.call("FRAME_ENVELOPE", cases)
    assert column(apart, "M_max", "M_min") == close(column(together, "M_max", "M_min"))


def in_pynite(frame):
    model = FEModel3D()
    for row in frame.nodes:
        name, held = str(row["node"]), HELD[row["support"]]
        model.add_node(name, row["x"], row["y"], 0)
        model.def_support(name, "x" in held, "y" in held, True, True, True, "r" in held)
        for key, way in (("kx", "DX"), ("ky", "DY"), ("kr", "RZ")):
            if key in row:
                model.def_support_spring(name, way, row[key])
    for row in frame.members:
        name, hinges = str(row["member"]), row.get("hinges")
        model.add_material(name, row["E"], 1e8, 0.3, 0)
        model.add_section(name, row["A"], row["J"], row["J"], 1e-4)
        model.add_member(name, str(row["start"]), str(row["end"]), name, name)
        model.def_releases(name, Rzi=hinges in ("start", "both"), Rzj=hinges in ("end", "both"))
    for load in frame.loads:
        value, way = load["value"], load["direction"]
        if load["type"] == "settlement":
            model.def_node_disp(str(load["node"]), {"x": "DX", "y": "DY", "r": "RZ"}[way], value)
        elif "node" in load:
            model.add_node_load(str(load["node"]), {"x": "FX", "y": "FY", "r": "MZ"}[way], value)
        else:
            start, end = frame.ends(load["member"])
            cos, sin = (end - start) / frame.length(load["member"])
            parts = {"axial": {"FX": cos, "FY": sin}, "normal": {"FX": -sin, "FY": cos}}
            for axis, share in (parts | {"x": {"FX": 1}, "y": {"FY": 1}, "r": {"MZ": 1}})[
                way
            ].items():
                first = str(load["member"]), axis, share * value
                if load["type"] == "distributed":
                    model.add_member_dist_load(
                        *first, share * load.get("value_end", value), load["from"], load["to"]
                    )
                else:
                    model.add_member_pt_load(*first, load["from"])
    model.analyze_linear(check_stability=False, sparse=False)
    return model


@pytest.mark.parametrize("seed", range(30))
def test_against_pynite(seed):
    frame = random_frame(seed, plain=True)
    model, case = in_pynite(frame), "Combo 1"
    theirs = [[n.DX[case], n.DY[case], n.RZ[case]] for n in model.nodes.values()]
    assert column(frame.call("FRAME_DISPLACEMENTS"), "ux", "uy", "rz") == close(theirs, 1e-9)
    for row, ours in zip(frame.members, frame.end_forces(), strict=True):
        start, end = frame.ends(row["member"])
        cos, sin = (end - start) / frame.length(row["member"])
        forces = model.members[str(row["member"])].F(case).reshape(2, 6)[:, [0, 1, 5]]
        local = forces @ np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]])
        assert ours[:6] == pytest.approx(local.ravel() * [-1, 1, -1, 1, -1, 1], abs=1e-7)


@seeds
def test_limit_moments_against_every_pattern(seed):
    """The largest moment of the worst pattern is the worst of the patterns' largest moments."""
    frame = random_frame(seed, plain=bool(seed % 2))
    names = ["G", "a", "b", "c", "w", "z"]
    loads = [load | {"case": names[n % 6]} for n, load in enumerate(frame.loads)]
    frame = frame.under(*loads, *(at(0, "x", 0, case=name) for name in names))
    cases = [{"case": "G", "factor": 1.35, "type": "permanent", "favourable": 0.9}]
    cases += [
        {"case": n, "factor": 1.5, "type": "variable", "group": 1 if n > "c" else None}
        for n in names[1:]
    ]
    limits = records(frame.call("FRAME_ENVELOPE", cells(cases)))
    patterns = np.array(
        [
            frame.end_forces(f"{g}*G{a}{b}{c}{wind}")
            for g in (1.35, 0.9)
            for a in ("", "+1.5*a")
            for b in ("", "+1.5*b")
            for c in ("", "+1.5*c")
            for wind in ("", "+1.5*w", "+1.5*z")
        ]
    )
    found = []
    for name in range(len(frame.members)):
        rows = [row for row in limits if row["member"] == name]
        ends = [rows[end][limit] for limit in ("M_max", "M_min") for end in (0, -1)]
        found.append([*ends, max(r["M_max"] for r in rows), min(r["M_min"] for r in rows)])
    largest, smallest = patterns.max(axis=0), patterns.min(axis=0)
    assert np.array(found) == close(
        np.column_stack([largest[:, [2, 5]], smallest[:, [2, 5]], largest[:, 6], smallest[:, 7]])
    )
    for row in (row for row in limits if row["section"] in ("max", "min")):
        which = row["section"]
        assert frame.forces(row[f"cases_{which}"])[row["member"]][f"M_{which}"] == pytest.approx(
            row[f"M_{which}"]
        )
