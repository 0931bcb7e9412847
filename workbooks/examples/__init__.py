"""The entries of the example workbooks. The .xlsx files beside this one are generated from them.

Write them anew with ``python -m workbooks.examples``.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from workbooks.examples import frames


class Example(NamedTuple):
    kind: str
    entries: Mapping[str, object]


def _mirrored(*half: float) -> list[float]:
    return [*half, *reversed(half)]


def _points(outlines: Mapping[str, Sequence[tuple[float, float]]]) -> dict[str, list[object]]:
    rows = [(name, x, y) for name, points in outlines.items() for x, y in points]
    names = "points_outline", "points_x", "points_y"
    return dict(zip(names, map(list, zip(*rows, strict=True)), strict=True))


_WEB = ((18.5, 0), (19.9, 0), (19.9, 38), (18.5, 38))
_ANGLE = ((19.9, 0), (28.9, 0), (28.9, 0.9), (20.8, 0.9), (20.8, 9), (19.9, 9))
_HAT = {
    "cover": [(-24.5, 38), (24.5, 38), (24.5, 39.2), (-24.5, 39.2)],
    **{
        f"{side} {part}": [(sign * x, y) for x, y in points]
        for part, points in (("web", _WEB), ("angle", _ANGLE))
        for side, sign in (("left", -1), ("right", 1))
    },
}

#: The example that is named like a kind of workbook is its filled-in template.
EXAMPLES = {
    "chord": Example(
        "chord",
        {
            "structure": "Open truss bridge of 34 m span",
            "project": "Zimmermann's worked example, section IV",
            "units": "t cm",
            "lengths": [680] * 4,
            "forces": _mirrored(146, 211),
            "inertias": _mirrored(51300, 66800),
            "modulus": 2000,
            "safety": 5,
            "post_height": 230,
            "post_inertia": 4820,
        },
    ),
    "footbridge": Example(
        "chord",
        {
            "structure": "Half-through footbridge, ten bays of 3 m, chords SHS 160 in S355",
            "project": "An invented example",
            "units": "kN cm",
            "lengths": [300] * 10,
            "forces": _mirrored(250, 450, 590, 670, 700),
            "inertias": _mirrored(1499, 1499, 1831, 2186, 2186),
            "section_areas": _mirrored(38.3, 38.3, 48.0, 58.9, 58.9),
            "modulus": 21000,
            "safety": 2,
            "post_height": 150,
            "post_inertia": 1509,
            "lever_arm": 170,
            "beam_span": 300,
            "beam_inertia": 3892,
            "frame_numbers": [1, 11],
            "frame_deltas": [0.02, 0.02],
            "yield_strength": 35.5,
            "curve": "a",
        },
    ),
    "st": Example("st", {"structure": "A straight bar in compression", "alpha": 1.912}),
    "frame": Example("frame", frames.TRESTLE),
    "hall": Example("frame", frames.HALL),
    "storeys": Example("storeys", frames.SEVEN_STOREYS),
    "two-post": Example("two-post", frames.INCLINED_POSTS),
    "harmonic": Example("harmonic", frames.HARMONIC),
    "vierendeel": Example("vierendeel", frames.VIERENDEEL),
    "arch": Example(
        "arch",
        {
            "structure": "A rib of a road bridge of 80 m span, welded box 1400 × 700 × 25 in S355",
            "project": "An invented example",
            "units": "kN m",
            "span": 80,
            "rise": 14,
            "hinges": 2,
            "modulus": 2.1e8,
            "yield_strength": 355000,
            "safety": 1.5,
            "dead_load": 85,
            "live_load": 30,
            "loaded_from": [0],
            "loaded_to": [0.5],
            "inertias": [0.0268],
            "section_areas": [0.1025],
            "section_moduli": [0.03828],
        },
    ),
    "arch-coefficients": Example(
        "arch-coefficients", {"structure": "Parabolic arches", "rise_ratio": 0.2, "hinges": 2}
    ),
    "ring": Example(
        "ring",
        {
            "structure": "Stiffening ring of a shaft, HEB 160 in three pinned segments",
            "project": "An invented example",
            "units": "kN m",
            "radius": 4,
            "inertia": 2.492e-5,
            "modulus": 2.1e8,
            "hinge_angles": [0, 120, 240],
            "acting_pressure": 35,
            "safety": 2.5,
            "section_area": 0.00543,
            "yield_strength": 235000,
        },
    ),
    "plate": Example(
        "plate",
        {
            "structure": "Web of a plate girder, 2400 × 12 in S355, with two flats",
            "project": "An invented example",
            "units": "N mm",
            "panel_length": 3000,
            "panel_depth": 2400,
            "web_thickness": 12,
            "modulus": 210000,
            "yield_strength": 355,
            "edge_stress": 140,
            "shear_stress": 50,
            "safety": 1.5,
            "stiffeners_distance": [480, 1100],
            "stiffeners_height": [130, 110],
            "stiffeners_thickness": [12, 12],
            "stiffeners_sides": [1, 1],
        },
    ),
    "plate-coefficients": Example(
        "plate-coefficients", {"structure": "A square panel with one stiffener", "rigidity": 10}
    ),
    "section": Example(
        "section",
        {
            "structure": "Hat-shaped chord: a cover 490 × 12, two webs 380 × 14, two angles 90 × 9",
            "project": "An invented section with the J of the middle bays of the example chord",
            "units": "t cm",
            **_points(_HAT),
        },
    ),
    "crane": Example(
        "crane",
        {
            "structure": "Riveted runway truss for a workshop crane",
            "project": "An invented example",
            "units": "t cm",
            "moving_factor": 1.4,
            "dead_factor": 1,
            "steel": "commercial",
            "wind_area": 120000,
            "dead_stresses": [0.18, -0.16, 0.04],
            "moving_largest": [0.66, 0, 0.42],
            "moving_smallest": [0, -0.58, -0.35],
            "wheel_loads": [9.5, 9.1],
            "working_time": 3,
            "shift_time": 8,
            "light_share": 0.6,
            "shocks": "ordinary",
        },
    ),
}
