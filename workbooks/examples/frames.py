"""The entries of the example frames."""

import math

Cell = float | str | None


def _table(prefix: str, keys: str, *rows: tuple[Cell, ...]) -> dict[str, list[Cell]]:
    """Turn rows, which may end early, into a list for each column."""
    return {
        f"{prefix}_{key}": [row[place] if place < len(row) else None for row in rows]
        for place, key in enumerate(keys.split())
    }


_LOADS = "case node member type direction value from to"

TRESTLE = {
    "structure": "Trestle under an eccentric horizontal force",
    "project": "Beyer's example, Abb. 422, with EJc = 1",
    "units": "t m",
    **_table(
        "nodes",
        "node x y support",
        *(("G", 0, 0, "fixed"), ("A", 4, 6), ("B", 8, 12), ("C", 12, 18)),
        *(("H", 16, 0, "fixed"), ("D", 16, 6), ("E", 16, 12), ("F", 16, 18)),
    ),
    **_table(
        "members",
        "member start end e j",
        *(("a", "G", "A", 1, 1), ("b", "A", "B", 1, 1), ("c", "B", "C", 1, 1)),
        *(("d", "H", "D", 1, 1), ("e", "D", "E", 1, 1), ("f", "E", "F", 1, 1)),
        *(("g", "A", "D", 1, 3), ("h", "B", "E", 1, 3), ("i", "C", "F", 1, 1)),
    ),
    **_table(
        "loads",
        "case member type direction value from",
        ("W", "i", "force", "x", 1, 2),
        ("W", "i", "moment", "r", -1, 2),
    ),
}

_STEEL = 210_000_000
HALL = {
    "structure": "Steel portal of 20 m with haunched rafters, and a lean-to",
    "project": "An invented example",
    "units": "kN m",
    "load_case": "1.35*G+1.5*S+0.9*WL",
    "theory": 2,
    **_table(
        "nodes",
        "node x y support",
        *((1, 0, 0, "pinned"), (2, 0, 7), (3, 10, 8.5), (4, 20, 7), (5, 20, 0, "pinned")),
        *((6, 26, 5.5), (7, 26, 0, "pinned")),
    ),
    **_table(
        "members",
        "member start end e j a hinges j_start haunch_start j_end haunch_end",
        ("post 1", 1, 2, _STEEL, 0.000482, 0.0116),
        ("rafter 1", 2, 3, _STEEL, 0.000231, 0.00845, None, 0.0011, 2),
        ("rafter 2", 3, 4, _STEEL, 0.000231, 0.00845, None, None, None, 0.0011, 2),
        ("post 2", 5, 4, _STEEL, 0.000482, 0.0116),
        ("lean-to", 4, 6, _STEEL, 0.0000579, 0.00459, "both"),
        ("prop", 7, 6, _STEEL, 0.0000103, 0.00314),
    ),
    **_table(
        "loads",
        "case member type direction value",
        *(("G", name, "distributed", "y", -4) for name in ("rafter 1", "rafter 2", "lean-to")),
        *(
            ("S", name, "distributed", "y_projected", -5)
            for name in ("rafter 1", "rafter 2", "lean-to")
        ),
        ("WL", "post 1", "distributed", "x", 3.5),
        ("WL", "rafter 1", "distributed", "normal", 1.5),
        ("WR", "prop", "distributed", "x", -3.5),
        ("WR", "rafter 2", "distributed", "normal", 1.5),
    ),
    **_table(
        "cases",
        "case factor type group favourable",
        ("G", 1.35, "permanent", None, 1),
        ("S", 1.5, "variable"),
        ("WL", 0.9, "variable", "wind"),
        ("WR", 0.9, "variable", "wind"),
    ),
}


def _inertias(lengths: list[float], reduced: list[float]) -> list[float]:
    """Beyer calculates with rounded reduced lengths l·Jc/J. These are the J that have them."""
    return [round(0.0072 * length / r, 10) for length, r in zip(lengths, reduced, strict=True)]


_HEIGHTS = [5.4, *[3.6] * 5, 3.0]
SEVEN_STOREYS = {
    "structure": "Concrete frame of seven storeys",
    "project": "Beyer's example, Abb. 450",
    "units": "t m",
    "heights": _HEIGHTS,
    "post_inertias": _inertias(_HEIGHTS, [1.27, 1.01, 1.01, 1.81, 1.81, 3.6, 3.6]),
    "beam_inertias": _inertias(
        [*[9.6] * 6, 2 * math.hypot(4.8, 1.2)], [4.03, 4.03, 6.4, 7.68, 7.68, 9.6, 9.9]
    ),
    "dead_loads": [*[1.8] * 6, 1.25],
    "live_loads": [*[2.5] * 6, 0],
    "windward": [0.525] * 7,
    "leeward": [0.525] * 7,
    "bay_widths": [9.6],
    "modulus": 2_100_000,
    "roof_rise": 1.2,
    "reference_inertia": 0.0072,
}

INCLINED_POSTS = {
    "structure": "Frame of a preparation plant, with inclined posts",
    "project": "Beyer's example, Abb. 436",
    "units": "t m",
    "heights": [8.5, 7, 3],
    "widths": [9, 6, 6],
    "post_inertias": [0.038475, 0.02565, 0.012825],
    "beam_inertias": [0.038475, 0.02565, 0.012825],
    "base_width": 18,
    "feet": "sliding",
    "base_inertia": 0.0577125,
    "roof_rise": 1.5,
    "roof": "parabola",
    "modulus": 2_100_000,
    "expansion": 0.00001,
    "load_case": "floor",
    **_table(
        "loads",
        _LOADS,
        ("floor", None, "A1-B1", "distributed", "y", -1, 0, 4.5),
        *(("machines", None, "A0-B0", "force", "y", -1, x) for x in (3.6, 5.4)),
        *(("wind", name, None, "force", "x", 1) for name in ("A1", "A2", "A3")),
        *(
            ("sun", None, name, "temperature", None, 10)
            for name in ("A0-A1", "A1-A2", "A2-A3", "A3-B3")
        ),
    ),
}

HARMONIC = {
    "structure": "Warehouse frame of three storeys and three bays",
    "project": "An invented example",
    "units": "kN m",
    "heights": [4, 4, 4],
    "post_inertias": [0.0002] * 3,
    "inner_inertias": [0.0004] * 3,
    "beam_inertias": [0.0006] * 3,
    "bay_widths": [6, 7.5, 6],
    "bay_factors": [1, 1.25, 1],
    "modulus": _STEEL,
    **_table(
        "items",
        "member load value x a r case",
        ("A1-B1", 5, 30, None, None, None, "store"),
        ("B1-C1", 2, 60, None, None, 3, "store"),
        ("B2-C2", 8, 40, None, 3, None, "store"),
        ("C2-D2", 1, 90, 2, None, None, "store"),
        ("A3-B3", 6, 25, 3, 1.5, None, "store"),
        ("A0-A1", 13, 20, 3, None, None, "earth"),
        *(
            (name, "wind", force, None, None, None, "wind")
            for name, force in (("A0-A1", 16), ("A1-A2", 16), ("A2-A3", 8))
        ),
    ),
}

VIERENDEEL = {
    "structure": "Vierendeel girder of 18 m in six panels",
    "project": "An invented example",
    "units": "kN m",
    "lengths": [3] * 6,
    "upper_inertias": [0.00025] * 6,
    "lower_inertias": [0.00025] * 6,
    "lower_loads": [8] * 6,
    "depths": [2.4] * 7,
    "post_inertias": [0.00025, 0.00036, 0.00025, 0.00011, 0.00025, 0.00036, 0.00025],
    "post_loads": [15, 30, 30, 30, 30, 30, 15],
    "modulus": _STEEL,
}
