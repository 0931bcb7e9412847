"""Beyer's frames and Thoms's numbers. The geometries are reconstructed from Beyer's tables."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from workbooks.verify.checks import Check, Example, each, number, records

#: The moments X1 to X14 of Abb. 450 under a unit load on each floor in turn.
UNIT_CASES = """\
1.7028 -0.4332 0.1383 -0.0354 0.0114 -0.0031 0.0017
-3.4056 0.8663 -0.2766 0.0707 -0.0228 0.0062 -0.0034
3.7377 1.0028 -0.3202 0.0818 -0.0264 0.0072 -0.0039
-1.0519 -3.6395 1.1623 -0.2970 0.0957 -0.0262 0.0140
-0.9154 3.5160 1.3298 -0.3398 0.1095 -0.0300 0.0160
0.1968 -0.7558 -4.6642 1.1918 -0.3841 0.1052 -0.0562
0.1693 -0.6504 2.5953 1.2993 -0.4187 0.1147 -0.0613
-0.0475 0.1823 -0.7274 -3.7391 1.2049 -0.3302 0.1765
-0.0416 0.1598 -0.6378 3.4557 1.3613 -0.3731 0.1994
0.0088 -0.0339 0.1352 -0.7323 -4.7136 1.2918 -0.6906
0.0069 -0.0267 0.1063 -0.5759 2.3331 1.4654 -0.7834
-0.0018 0.0070 -0.0278 0.1508 -0.6108 -4.0421 2.1608
-0.0014 0.0054 -0.0215 0.1165 -0.4719 2.8105 2.6031
-0.0001 0.0004 -0.0017 0.0091 -0.0368 0.2190 -5.4588"""

_LOADS = ["case", "node", "member", "type", "direction", "value", "from", "to"]
_HEIGHTS = [5.4, 3.6, 3.6, 3.6, 3.6, 3.6, 3.0]


def _trestle() -> Iterator[Check]:
    places = [(name, 4 * n, 6 * n) for n, name in enumerate("GABC")]
    places += [(name, 16, 6 * n) for n, name in enumerate("HDEF")]
    nodes = [["node", "x", "y", "support"], *([*p, "" if p[2] else "fixed"] for p in places)]
    bars = ["GA", "AB", "BC", "HD", "DE", "EF", "CF", "AD", "BE"]
    rows = ([bar, *bar, 1, 3 if bar in ("AD", "BE") else 1] for bar in bars)
    members = [["member", "start", "end", "E", "J"], *rows]
    loads = [
        _LOADS,
        *(["", "", "CF", *load, 2, ""] for load in (("force", "x", 1), ("moment", "r", -1))),
    ]
    moved = {row["node"]: row for row in records("FRAME_DISPLACEMENTS", nodes, members, loads)}
    yield Check("Sway of the top", moved["F"]["ux"], "9.0265", "9.027490", within=0.0011)
    chord = (moved["C"]["uy"] - moved["F"]["uy"]) / 4
    yield Check("Turn of the top beam", chord, "-1.5045", "-1.504582", within=0.00018)
    yield from each(
        (f"Turn of the joint {name}" for name in "ABCDEF"),
        (-moved[name]["rz"] for name in "ABCDEF"),
        "0.2788 -0.1178 -1.1160 0.3444 -0.0378 -0.9834",
        "0.27878 -0.11791 -1.11623 0.34442 -0.03788 -0.98358",
        within=0.0003,
    )


def _inclined_posts() -> Iterator[Check]:
    shape, roof = ([8.5, 7, 3], 18), (1.5, "parabola")
    nodes = number("STOREY_NODES", *shape, "sliding", [9, 6, 6], *roof)
    members = number("STOREY_MEMBERS", *shape, [3, 2, 1], [3, 2, 1], 1, "", "", 4.5, *roof)
    warmed = "A0-A1", "A1-A2", "A2-A3", "A3-B3"
    loads = [
        _LOADS,
        ["floor", "", "A1-B1", "distributed", "y", -1, 0, 4.5],
        *(["machines", "", "A0-B0", "force", "y", -1, x, ""] for x in (3.6, 5.4)),
        *(["wind", name, "", "force", "x", 1, "", ""] for name in ("A1", "A2", "A3")),
        *(["sun", "", name, "temperature", "", 2.69325, "", ""] for name in warmed),
    ]
    frame = nodes, number("ZT_WITH", members, "alpha_t", 1), loads

    def unknowns(case: str, printed: str, references: str) -> list[Check]:
        rows = records("STOREY_TWO_POST", *frame, case)
        names = (f"{letter}{n}, {case}" for letter in "XY" for n in (1, 2, 3))
        return each(names, (row[c] for c in "XY" for row in rows), printed, references, 0.00005)

    yield from unknowns(
        "floor",
        "-0.22412 -1.25069 0.21444 1.32706 -0.48708 -0.03608",
        "-0.22412 -1.25069 0.21444 1.32709 -0.48709 -0.03608",
    )
    yield from unknowns(
        "machines",
        "-2.2984 0.4405 -0.0755 -0.4087 -0.0318 -0.0024",
        "-2.29839 0.44049 -0.07552 -0.40873 -0.03177 -0.00235",
    )
    yield from unknowns(
        "wind",
        "0.0035 -0.0327 0.1628 1.2443 2.0398 0.5215",
        "0.00346 -0.03275 0.16283 1.24430 2.03984 0.52147",
    )
    first, second, third, *others = unknowns(
        "sun", "", "-0.32585 0.32848 -1.1677 0.54587 0.72471 0.35293"
    )
    slip = "His τ3 is −4.31872 for −4.30758."
    yield from (first, replace(second, printed="0.32908", erratum=slip))
    yield from (replace(third, printed="-1.17065", erratum=slip), *others)


def _seven_storeys() -> tuple[Any, Any]:
    posts = zip(_HEIGHTS, [1.27, 1.01, 1.01, 1.81, 1.81, 3.6, 3.6], strict=True)
    spans = [*[9.6] * 6, 2 * math.hypot(4.8, 1.2)]
    beams = zip(spans, [4.03, 4.03, 6.4, 7.68, 7.68, 9.6, 9.9], strict=True)
    inertias = ([length / reduced for length, reduced in bars] for bars in (posts, beams))
    nodes = number("STOREY_NODES", _HEIGHTS, 9.6, "fixed", "", 1.2)
    return nodes, number("STOREY_MEMBERS", _HEIGHTS, 9.6, *inertias, 1, "", "", "", 1.2)


def _unit_cases() -> Iterator[Check]:
    _, *rows = number("STOREY_UNIT_CASES", *_seven_storeys())
    for (name, *values), printed in zip(rows, UNIT_CASES.splitlines(), strict=True):
        yield from each((f"{name}, floor {n}" for n in range(1, 8)), values, printed, "", 0.0005)


def _wind_and_limits() -> Iterator[Check]:
    frame, posts = _seven_storeys(), [f"A{n}-A{n + 1}" for n in range(7)]
    loads = number("STOREY_LOADS", _HEIGHTS, 9.6, "", "", 0.525, 0.525, 1.2)
    forces = {row["member"]: row for row in records("FRAME_FORCES", *frame, loads, "w_left")}
    checks = each(
        (f"X{n}, wind" for n in range(1, 15)),
        (forces[post][end] for post in posts for end in ("M_start", "M_end")),
        "-55.4375 15.1540 -20.5182 18.0378 -18.6460 13.1060 -12.0812 12.8668 -6.7657 11.3783 "
        "-4.1905 7.1495 -0.7016 3.5509",
        within=0.0005,
    )
    checks[4] = replace(checks[4], reference="-18.647", erratum="A slip in his last table.")
    checks[5] = replace(checks[5], reference="13.105", erratum="It follows from X5.")
    yield from checks
    loads = number("STOREY_LOADS", _HEIGHTS, 9.6, "", [*[1] * 6, 0], "", "", 1.2)
    limits = records("FRAME_ENVELOPE", *frame, loads, number("STOREY_CASES", loads))
    for member, section, printed in (
        ("A2-A3", "start", "4.9553 -1.2852"),
        ("A2-A3", "end", "1.4938 -5.8041"),
        ("A3-B3", "start", "0.0621 -7.4819"),
        ("A3-B3", "middle", "4.3226 -0.2224"),
    ):
        (row,) = (r for r in limits if (r["member"], r["section"]) == (member, section))
        names = (f"{which} M, {member}, {section}" for which in ("max", "min"))
        yield from each(names, (row["M_max"], row["M_min"]), printed, within=0.0005)


def _portal() -> Iterator[Check]:
    members = number("STOREY_MEMBERS", 1, 1, 1, 1, 1)
    loads = [_LOADS, *(["", node, "", "force", "y", -1, "", ""] for node in ("A1", "B1"))]
    for feet, reference in ("fixed", "7.379154"), ("pinned", "1.821293"):
        factor = number("FRAME_BUCKLING", number("STOREY_NODES", 1, 1, feet), members, loads)
        yield Check(f"P·h²/EJ, {feet} feet", factor, reference=reference)


def _numbers_z() -> Iterator[Check]:
    for n, printed in (
        (3, "0 3 8 15 24 35 48 63"),
        (5, "-1 5 55 209 551 1189 2255 3905"),
        (8, "1 8 987 10864 60605 235416 726103 1905632"),
    ):
        values = (number("HARMONIC_Z", a, n) for a in range(1, 9))
        yield from each((f"Z{n} at a = {a}" for a in range(1, 9)), values, printed)


EXAMPLES = (
    Example(
        "Beyer (1956), Abb. 422: the trestle",
        "Die Statik im Stahlbetonbau, Berlin, § 51. The example of the workbook frame. Turns are "
        "clockwise. He iterates a matrix of four decimals, hence the allowance. "
        "FRAME_DISPLACEMENTS.",
        _trestle,
    ),
    Example(
        "Beyer (1956), Abb. 436: inclined posts",
        "The example of the workbook two-post. He carries four or five decimals through his "
        "matrices, so four are asked for. STOREY_TWO_POST.",
        _inclined_posts,
    ),
    Example(
        "Beyer (1956), Abb. 450: wind and limit moments",
        "The example of the workbook storeys, with a wind of 0.525 on each side, and a live load "
        "of 1. His rounded matrices leave three decimals. FRAME_FORCES, FRAME_ENVELOPE.",
        _wind_and_limits,
    ),
    Example(
        "Beyer (1956), Abb. 450: the unit cases",
        "The same frame, and the same allowance. STOREY_UNIT_CASES.",
        _unit_cases,
    ),
    Example("Thoms (1937): the numbers Z", "Der Stahlbau 10, Heft 25. HARMONIC_Z.", _numbers_z),
    Example(
        "A portal frame: closed forms",
        "Beam and posts are alike, and each post carries P. FRAME_BUCKLING.",
        _portal,
    ),
)
