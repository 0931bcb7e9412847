"""Frames as cell tables, written briefly, and seeded random ones."""

import math
from dataclasses import dataclass, field, replace

import numpy as np
import pytest

from addin import call


def cells(rows):
    header = list(dict.fromkeys(key for row in rows for key in row))
    return [header, *([row.get(key) for key in header] for row in rows)]


def records(table):
    return [dict(zip(table[0], row, strict=True)) for row in table[1:]]


def by_name(table):
    return {row[table[0][0]]: row for row in records(table)}


def column(table, *names):
    values = np.array([[row[name] for name in names] for row in records(table)], dtype=float)
    return values[:, 0] if len(names) == 1 else values


def close(expected, tolerance=1e-10):
    """Equal to within a part of the largest expected value."""
    expected = np.asarray(expected, dtype=float)
    return pytest.approx(expected, rel=0, abs=tolerance * np.abs(expected).max())


def node(name, x, y, support=None, **more):
    return {"node": name, "x": x, "y": y, "support": support, **more}


def member(name, start, end, **more):
    return {"member": name, "start": start, "end": end, "E": 1, "J": 1, **more}


def at(name, direction, value, kind=None, **more):
    kind = kind or ("moment" if direction == "r" else "force")
    return {"case": "G", "node": name, "type": kind, "direction": direction, "value": value, **more}


def on(name, direction, value, kind="distributed", start=None, stop=None, **more):
    row = {"case": "G", "member": name, "type": kind, "direction": direction, "value": value}
    return {**row, "from": start, "to": stop, **more}


@dataclass(frozen=True)
class Frame:
    nodes: list
    members: list
    loads: list = field(default_factory=list)

    @classmethod
    def of(cls, nodes, members, loads=((),)):
        """From tables that a function returned."""
        return cls(
            *(
                [{k: v for k, v in r.items() if v != ""} for r in records(t)]
                for t in (nodes, members, loads)
            )
        )

    @property
    def tables(self):
        return (
            cells(self.nodes),
            cells(self.members),
            cells(self.loads) if self.loads else [["type", "value"]],
        )

    def under(self, *loads):
        return replace(self, loads=list(loads))

    def with_members(self, **changes):
        return replace(self, members=[{**row, **changes} for row in self.members])

    def call(self, name, *options):
        return call(name, *self.tables, *options)

    def forces(self, *options):
        return by_name(self.call("FRAME_FORCES", *options))

    def moved(self, *options):
        return by_name(self.call("FRAME_DISPLACEMENTS", *options))

    def reactions(self, *options):
        return by_name(self.call("FRAME_REACTIONS", *options))

    def diagram(self, *options):
        return records(self.call("FRAME_DIAGRAM", *options))

    def factor(self, mode=1):
        return self.call("FRAME_BUCKLING", None, mode)

    def end_forces(self, *options):
        return np.array([row[1:] for row in self.call("FRAME_FORCES", *options)[1:]])

    def ends(self, name):
        row = next(row for row in self.members if row["member"] == name)
        places = {n["node"]: np.array([n["x"], n["y"]], dtype=float) for n in self.nodes}
        return places[row["start"]], places[row["end"]]

    def length(self, name):
        return math.dist(*self.ends(name))

    def reversed(self, names):
        """The same frame, with some members drawn from their other end."""

        def turned_member(row):
            swaps = {"start": "end", "J_start": "J_end", "haunch_start": "haunch_end"}
            swaps |= {b: a for a, b in swaps.items()}
            row = {swaps.get(key, key): value for key, value in row.items()}
            row["hinges"] = swaps.get(row.get("hinges"), row.get("hinges"))
            return {**row, "rise": -(row.get("rise") or 0)}

        def turned_load(row):
            length, row = self.length(row["member"]), dict(row)
            if row["type"] in ("force", "moment"):
                row["from"] = length - row["from"]
            else:
                start, stop = row.get("from") or 0, row.get("to") or length
                row["from"], row["to"] = length - stop, length - start
                if row.get("value_end") is not None:
                    row["value"], row["value_end"] = row["value_end"], row["value"]
            if row.get("direction") in ("normal", "axial") or row["type"] == "gradient":
                row |= {k: -row[k] for k in ("value", "value_end") if row.get(k) is not None}
            return row

        return Frame(
            self.nodes,
            [turned_member(row) if row["member"] in names else row for row in self.members],
            [turned_load(row) if row.get("member") in names else row for row in self.loads],
        )


def bar(first, second, length=1.0, angle=0.0, parts=1, **properties):
    """A straight bar between two supports, with the nodes 0 … parts and the members 1 … parts."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    cos, sin = (round(v) if angle % 90 == 0 else v for v in (cos, sin))
    supports = {0: first, parts: second}
    places = [length * n / parts for n in range(parts + 1)]
    return Frame(
        [node(n, s * cos, s * sin, supports.get(n)) for n, s in enumerate(places)],
        [member(n + 1, n, n + 1, **properties) for n in range(parts)],
    )


def portal(feet, height=1.0, span=1.0, **beam):
    places = {"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 0)}
    return Frame(
        [node(name, *xy, None if xy[1] else feet) for name, xy in places.items()],
        [member("left", "A", "B"), member("beam", "B", "C", **beam), member("right", "D", "C")],
    )


def random_frame(seed, plain=False):
    """Leaning posts and sloping beams, with every kind of load.

    A `plain` one has only what other programs have too: no turned supports, haunches, parabolas,
    temperatures or inextensible members.
    """
    rng = np.random.default_rng(seed)
    levels, lines = rng.integers(2, 5, 2).tolist()

    def sometimes(chance, **entries):
        return entries if rng.random() < chance else {}

    nodes = []
    for n in range(levels * lines):
        x, y = np.array([5.0 * (n % lines), 4.0 * (n // lines)]) + rng.uniform(-1, 1, 2)
        row = node(n, x, y)
        if n < lines:
            row["support"] = rng.choice(["fixed", "pinned", "roller"]) if n else "fixed"
            row |= sometimes(0.5 * (row["support"] == "pinned"), kr=rng.uniform(1e3, 1e5))
            row |= sometimes(0.5 * (not plain), angle=rng.uniform(-40, 40))
        else:
            row |= sometimes(0.15, kx=rng.uniform(1e2, 1e4)) | sometimes(
                0.1, ky=rng.uniform(1e2, 1e4)
            )
        nodes.append(row)
    posts = [(n - lines, n) for n in range(lines, len(nodes))]
    beams = [(n - 1, n) for n in range(lines, len(nodes)) if n % lines]
    members = []
    for name, ends in enumerate(posts + beams):
        row = member(name, *rng.permutation(ends).tolist(), E=rng.uniform(1e8, 3e8))
        row |= {
            "J": rng.uniform(5e-5, 5e-4),
            "A": rng.uniform(2e-3, 2e-2),
            "alpha_t": 1e-5,
            "depth": 0.3,
        }
        has_fixed_feet = all(nodes[n % lines]["support"] == "fixed" for n in ends)
        row |= sometimes(
            0.6 * (ends in beams and has_fixed_feet), hinges=rng.choice(["start", "end", "both"])
        )
        if not plain:
            row |= sometimes(0.3, A=None) | sometimes(0.2, rise=rng.uniform(-1.2, 1.2))
            row |= sometimes(0.2, J_start=row["J"] * rng.uniform(0.3, 20), haunch_start=1.0)
            row |= sometimes(0.2, J_end=row["J"] * rng.uniform(0.3, 20), haunch_end=0.7)
        members.append(row)
    frame = Frame(nodes, members)

    ways = ["x", "y", "normal", "axial"]
    loads = [at(n, "y", -rng.uniform(50, 200)) for n in range(lines, len(nodes))]
    loads += [at(len(nodes) - 1, way, rng.uniform(-20, 20), case="Q") for way in "xr"]
    loads += [at(0, way, rng.uniform(-1e-3, 1e-3), "settlement", case="S") for way in "xyr"]
    for name in range(len(members)):
        start, stop = np.sort(rng.uniform(0.02, 0.98, 2)) * frame.length(name)
        value, value_end = rng.uniform(-10, 10, 2)
        way = rng.choice([*ways, *([] if plain else ["x_projected", "y_projected", "r"])])
        choices = [
            on(name, way, value),
            on(name, way, value, start=start, stop=stop, value_end=value_end, case="Q"),
            on(name, rng.choice(ways), 3 * value, "force", start, case="Q"),
            on(name, "r", 3 * value, "moment", stop),
        ]
        if not plain:
            choices.append(on(name, None, value, "temperature", case="S"))
            choices.append(on(name, None, value, "gradient", start, value_end=value_end, case="S"))
        loads += [row for row in choices if rng.random() < 0.4]
    return Frame(
        *(
            [
                {k: v.item() if isinstance(v, np.generic) else v for k, v in row.items()}
                for row in rows
            ]
            for rows in (nodes, members, loads)
        )
    )
