"""Sections against closed forms, exact fractions, mpmath and sectionproperties."""

import contextlib
import math
from fractions import Fraction
from itertools import product

import mpmath
import numpy as np
import pytest
from shapely import LinearRing

from addin import InputError, NoSolution, call
from tests.frames import column, records
from tests.sections import ANGLE, analysed, box, properties, stacked

I_BEAM = box(-5, 0, 5, 1), box(-0.25, 1, 0.25, 19), box(-5, 19, 5, 20)


def star(rng, low, high):
    count = rng.integers(6, 14)
    angles = (np.arange(count) + rng.uniform(0, 0.8, count)) * math.tau / count
    return (rng.uniform(low, high, count) * [np.cos(angles), np.sin(angles)]).T.tolist()


def moved(outline, dx=0, dy=0, degrees=0):
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [(dx + c * x - s * y, dy + s * x + c * y) for x, y in outline]


def test_every_property_of_a_rectangle():
    found = properties(box(1, 2, 4, 10))
    expected = {"area": 24, "x_c": 2.5, "y_c": 6, "J_x": 128, "J_y": 18, "J_xy": 0, "J_p": 146}
    expected |= {"J_1": 128, "J_2": 18, "angle": 0, "W_1": 32, "W_2": 12}
    expected |= {"W_top": 32, "W_bottom": 32, "W_left": 12, "W_right": 12}
    expected |= {"i_x": 8 / 12**0.5, "i_y": 3 / 12**0.5, "i_1": 8 / 12**0.5, "i_2": 3 / 12**0.5}
    assert found == pytest.approx(expected, rel=1e-14)
    assert call("SECTION_PROPERTIES", box(1, 2, 4, 10), " jy ") == found["J_y"]
    asked = [call("SECTION_PROPERTIES", box(1, 2, 4, 10), word) for word in ("I_y", "Ix", "iy")]
    assert asked == [found["J_y"], found["J_x"], found["i_y"]]


@pytest.mark.parametrize(("turn", "angle"), [(30, 30), (-75, -75), (90, 90), (120, -60), (180, 0)])
def test_the_principal_axes_turn_with_the_section(turn, angle):
    found = properties(*(moved(plate, 3, -7, turn) for plate in I_BEAM))
    strong = (10 * 20**3 - 9.5 * 18**3) / 12
    assert [found[name] for name in ("angle", "J_1", "J_2", "W_1")] == pytest.approx(
        [angle, strong, (2 * 10**3 + 18 * 0.5**3) / 12, strong / 10], rel=1e-12
    )


def test_a_square_keeps_the_axes_x_and_y_however_it_is_turned():
    found = properties(moved(box(0, 0, 2, 2), 5, 5, 17))
    assert (found["angle"], found["J_xy"], found["J_1"]) == (0, 0, pytest.approx(4 / 3))


@pytest.mark.parametrize("seed", range(8))
def test_polygons_with_holes_against_sectionproperties(seed):
    rng = np.random.default_rng(seed)
    rings = star(rng, 6, 12), moved(star(rng, 0.5, 1.2), 1.5), moved(star(rng, 0.5, 1.2), -1.5)
    rings = [moved(ring, 20, -9) for ring in rings]
    other, found = analysed(*rings), properties(*rings)
    z, zp = other.get_z(), other.get_zp()
    expected = [other.get_area(), *other.get_c(), *other.get_ic(), *other.get_ip()]
    expected += [(other.get_phi() + 90) % 180 - 90, sum(other.get_ip())]
    expected += [*other.get_rc(), *other.get_rp(), z[0], z[1], z[3], z[2], min(zp[:2]), min(zp[2:])]
    # J_xy may be near 0, where its rounding is that of the other second moments.
    assert found.pop("J_xy") == pytest.approx(expected.pop(5), abs=1e-12 * found["J_p"])
    assert list(found.values()) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    "change",
    [
        lambda ring: ring[::-1],
        lambda ring: [*ring, ring[0]],
        lambda ring: [*ring[2:], *ring[:3], ring[2]],
        lambda ring: moved(ring, 1e7, -1e7),
    ],
    ids=["winding", "closed", "repeated", "far away"],
)
def test_the_way_of_giving_it_changes_no_centroidal_value(change):
    """The coordinates are binary fractions, so that even the far ones are the same section."""
    rings = ANGLE, box(0.25, 3, 0.75, 4), box(1, 8, 3.5, 10)
    plain, other = properties(*rings), properties(*map(change, rings))
    for name in plain.keys() - {"x_c", "y_c"}:
        assert other[name] == pytest.approx(plain[name], rel=1e-13)
    for function, *powers in (("SECTION_MOMENT", 2, 3), ("SECTION_POLAR", 3)):
        values = [
            call(function, stacked(*r), *powers, "centroid") for r in (rings, map(change, rings))
        ]
        assert values[1] == pytest.approx(values[0], rel=1e-13)


def test_inclined_plates_still_touch_a_million_sizes_from_the_origin():
    """Rounding the coordinates moves them by 4e-9, which is 1e-8 of the web's thickness."""
    near, far = (properties(*(moved(p, d, d, 33) for p in I_BEAM)) for d in (0, 2e7))
    for name in near.keys() - {"x_c", "y_c"}:
        assert far[name] == pytest.approx(near[name], rel=2e-8)


@pytest.mark.parametrize(("m", "n"), [(0, 0), (1, 0), (0, 2), (2, 3), (7, 4), (30, 41)])
def test_moments_of_a_triangle_and_of_rectangles_near_and_far(m, n):
    exact = 2 ** (m + 1) * 3 ** (n + 1) * Fraction(math.factorial(m) * math.factorial(n))
    found = call("SECTION_MOMENT", [[0, 0], [0, 3], [2, 0]], m, n)
    assert found == pytest.approx(float(exact / math.factorial(m + n + 2)), rel=1e-11)
    for a, b, c, d in [(-1, -2, 3, 1), (1, 2, 4, 3), (10**6, -5, 10**6 + 1, -4)]:
        exact = Fraction((c ** (m + 1) - a ** (m + 1)) * (d ** (n + 1) - b ** (n + 1)))
        found = call("SECTION_MOMENT", box(a, b, c, d), m, n)
        assert found == pytest.approx(float(exact / (m + 1) / (n + 1)), rel=1e-12)


def test_odd_moments_of_a_symmetric_section_are_exactly_zero():
    assert [call("SECTION_MOMENT", stacked(*I_BEAM), m, 2) for m in (1, 3, 9)] == [0, 0, 0]


def test_a_moment_beyond_the_range_of_numbers_has_no_solution():
    for size in (1e6, 1e-6):
        with pytest.raises(NoSolution, match="range of the computer's numbers"):
            call("SECTION_MOMENT", box(0, 0, size, size), 50, 50)


def test_odd_polar_moments_of_the_unit_square_about_a_corner():
    log = math.asinh(1)
    exact = {-1: 2 * log, 1: (2**0.5 + log) / 3, 3: (7 * 2**0.5 + 3 * log) / 20}
    found = {order: call("SECTION_POLAR", box(0, 0, 1, 1), order) for order in exact}
    assert found == pytest.approx(exact, rel=1e-14)


@pytest.mark.parametrize("left", [0.5, 2.5, 8, 1e6])
@pytest.mark.parametrize("order", [-1, 1, 9])
def test_polar_moments_near_and_far_against_mpmath(left, order):
    exact = mpmath.fp.quad(lambda u, y: math.hypot(left + u, y) ** order, [0, 1], [-1, 0, 2])
    found = call("SECTION_POLAR", box(left, -1, left + 1, 2), order)
    assert found == pytest.approx(exact, rel=1e-12)


@pytest.mark.parametrize("shift", [0, 20, 1e3])
def test_even_polar_moments_follow_from_the_binomial_theorem(shift):
    points = stacked(moved(ANGLE, shift, 2, 25), moved(box(0.2, 2, 0.8, 5), shift, 2, 25))
    terms = [math.comb(3, k) * call("SECTION_MOMENT", points, 2 * k, 6 - 2 * k) for k in range(4)]
    assert call("SECTION_POLAR", points, 6) == pytest.approx(sum(terms), rel=1e-12)


def test_holes_islands_slits_and_touching_plates():
    ring = properties(box(0, 0, 6, 6), box(1, 1, 5, 5))
    plates = box(0, 0, 6, 1), box(0, 5, 6, 6), box(0, 1, 1, 5), box(5, 1, 6, 5)[::-1]
    slit = [*box(0, 0, 6, 6), (0, 0), (1, 1), (1, 5), (5, 5), (5, 1), (1, 1)]
    assert (ring["area"], ring["J_x"]) == (20, pytest.approx((6**4 - 4**4) / 12))
    assert properties(*plates) == pytest.approx(ring)
    assert properties(slit) == pytest.approx(ring)
    assert properties(box(2, 2, 4, 4), box(0, 0, 6, 6), box(1, 1, 5, 5))["area"] == 24
    assert properties(slit, box(2, 2, 4, 4))["area"] == 24
    assert properties(box(0, 0, 0.1 + 0.2, 1), box(0.3, 0, 1, 1))["area"] == pytest.approx(1)


def test_a_hole_that_cuts_the_outermost_fibre_away_moves_it():
    assert properties(box(0, 0, 2, 6), box(0, 4, 2, 6)) == pytest.approx(
        properties(box(0, 0, 2, 4))
    )


@pytest.mark.parametrize("degrees", [0, 33])
def test_two_plates_without_a_blank_row_are_refused_or_are_one_plain_polygon(degrees):
    """Every start and every sense of a T's web and flange. Shapely says which are plain."""
    web, flange = (
        [ring[n:] + ring[:n] for ring in (list(plate), list(plate)[::-1]) for n in range(4)]
        for plate in (box(14.5, 0, 15.5, 40), box(0, 40, 30, 42))
    )
    for first, second in product(web, flange):
        with contextlib.suppress(InputError):
            area = properties(moved(first + second, degrees=degrees))["area"]
            assert LinearRing(first + second).is_simple or area == pytest.approx(100)


@pytest.mark.parametrize(
    ("outlines", "message"),
    [
        ([[(0, 0), (4, 4), (4, 0), (0, 4)]], r"row 1: outline 1 crosses itself at \(2, 2\)"),
        (
            [box(9, 9, 10, 10), [(0, 0), (4, 0), (0, 2), (4, 6), (4, 2)]],
            r"row 7: outline 2 crosses itself at \(2, 1\)",
        ),
        ([[(0, 0), (2, 2), (4, 4), (4, 0), (2, 2), (0, 4)]], r"crosses itself at \(2, 2\)"),
        ([[*box(0, 0, 10, 1), *box(4, 1, 6, 10)]], r"crosses itself at \(0.4, 1\).* a blank row"),
        ([[(0, 0), (2, 0), (2, 9), (2, 9), (2, 4), (0, 4)]], r"row 3: .* turns back .* \(2, 9\)"),
        ([box(0, 0, 4, 4) * 2], "crosses itself"),
        ([[*box(0, 0, 6, 6), (0, 0), *box(1, 1, 5, 5), (1, 1)]], "crosses itself"),
        (
            [box(0, 0, 4, 4), box(3, 3, 5, 5)],
            r"row 6: outlines 1 and 2 cross: .* area of 1 around \(3.5, 3.5\)",
        ),
        ([box(0, 0, 4, 1), box(2, 0, 6, 1)], r"overlap by an area of 2 around \(3, 0.5\)"),
        ([box(0, 0, 4, 1), box(0, 0.999999, 4, 2)], "overlap by an area of 4e-06"),
        ([box(0, 0, 9, 9), box(1, 1, 3, 3), box(2, 2, 4, 4)], "row 11: outlines 2 and 3 cross"),
        ([ANGLE, ANGLE[::-1]], "row 8: outline 2 repeats outline 1"),
        ([box(0, 0, 2, 1), box(0, 0, 1, 1), box(1, 0, 2, 1)], "holes leave nothing"),
        ([ANGLE, [(7, 7), (8, 8), (7, 7)]], "row 8: outline 2 has fewer than three"),
        ([[(0, 0), (0.1, 0.3), (0.2, 0.6)]], "encloses no area"),
        (
            [moved([(0, 0), (4, 4), (4, 0), (0, 4)], 1e7, 0.5)],
            r"crosses itself at \(10000002, 2.5\)",
        ),
    ],
)
def test_what_would_count_twice_is_refused_with_the_place(outlines, message):
    for function, *rest in (
        ("SECTION_PROPERTIES",),
        ("SECTION_MOMENT", 0, 0),
        ("SECTION_POLAR", 1),
    ):
        with pytest.raises(InputError, match=message):
            call(function, stacked(*outlines), *rest)


def test_random_rectangles_are_refused_or_counted_as_on_squared_paper():
    rng, accepted = np.random.default_rng(5), 0
    for _ in range(400):
        corners = [(*low, *(low + rng.integers(1, 5, 2))) for low in rng.integers(0, 6, (3, 2))]
        masks = np.zeros((3, 10, 10), dtype=bool)
        for mask, (a, b, c, d) in zip(masks, corners, strict=True):
            mask[a:c, b:d] = True
        pairs = [(masks[i], masks[j]) for i, j in ((0, 1), (0, 2), (1, 2))]
        is_valid = all(not (p & q).any() or (p <= q).all() != (q <= p).all() for p, q in pairs)
        outlines, area = [moved(box(*c), degrees=20) for c in corners], (masks.sum(0) % 2).sum()
        if is_valid and area:
            accepted += 1
            assert properties(*outlines)["area"] == pytest.approx(area)
        else:
            with pytest.raises(InputError):
                properties(*outlines)
    assert 100 < accepted < 300


def test_the_parts_add_up_by_steiners_theorem():
    *parts, total = records(call("SECTION_PARTS", stacked(*I_BEAM, box(2, 0.25, 3, 0.75))))
    whole = properties(*I_BEAM, box(2, 0.25, 3, 0.75))
    assert [(part["kind"], part["area"]) for part in parts[2:]] == [("solid", 10), ("hole", -0.5)]
    assert parts[1]["J_x"] == pytest.approx(0.5 * 18**3 / 12)
    for axis in ("x", "y", "xy"):
        assert total[f"J_{axis}"] + total[f"steiner_{axis}"] == pytest.approx(whole[f"J_{axis}"])


def test_the_parts_say_what_hangs_together_and_what_is_a_notch():
    outlines = box(9, 0, 10, 1), box(0, 0, 8, 8), box(1, 1, 7, 7), box(1, 1, 2, 2), box(4, 4, 6, 6)
    more = box(4, 4, 5, 5), box(10, 1, 11, 2)
    *parts, _ = records(call("SECTION_PARTS", stacked(*outlines, *more)))
    assert [part["piece"] for part in parts] == [1, 2, 2, 2, 3, 3, 1]
    assert [part["kind"] for part in parts[2:6]] == ["hole", "solid", "solid", "notch"]


def test_baumanns_redrawing_converges_as_the_square_of_the_chords():
    """The triangle lies in all four quadrants, so that his four cases of signs all count."""
    triangle = [[-3, -2], [4, -1], [1, 5]]
    coarse, fine = (
        column(call("SECTION_BAUMANN", triangle, None, n), "deviation") for n in (8, 16)
    )
    assert max(map(abs, fine)) < 0.05
    assert np.divide(coarse, fine) == pytest.approx([4] * 6, rel=0.03)
    assert not column(call("SECTION_BAUMANN", ANGLE, None, 1), "deviation").any()


def test_the_drawing_has_every_outline_in_six_lines_and_adds_no_line_where_plates_touch():
    plates = [box(n, 0, n + 1, 2 + n % 3) for n in range(9)]
    lines = [np.array(call("SECTION_DRAWING", stacked(*plates), n)[1:]) for n in range(1, 7)]
    scale = 0.84 * 1.5 / 9
    length = sum(np.hypot(*np.diff(line, axis=0).T).sum() for line in lines)
    assert length / scale == pytest.approx(sum(2 * (3 + n % 3) for n in range(9)))
    (x0, y0), (x1, y1) = call("SECTION_DRAWING", ANGLE, "axis 1")[1:]
    assert math.degrees(math.atan2(y1 - y0, x1 - x0)) == pytest.approx(properties(ANGLE)["angle"])
