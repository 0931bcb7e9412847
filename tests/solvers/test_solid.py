"""Solids against the closed forms for boxes and the simplex, and against scipy's convex hull."""

import math
from itertools import product

import numpy as np
import pytest
from scipy.spatial import ConvexHull

from addin import InputError, call

CUBE_FACES = (ConvexHull(list(product((0, 1), repeat=3))).simplices + 1).tolist()


def boxes(*extents):
    """Vertices and faces of boxes, each (low corner, high corner). The windings are mixed."""
    vertices = [list(v) for low, high in extents for v in product(*zip(low, high, strict=True))]
    return vertices, [[v + 8 * n for v in face] for n in range(len(extents)) for face in CUBE_FACES]


def of_box(low, high, powers):
    sides = zip(low, high, powers, strict=True)
    return math.prod((b ** (p + 1) - a ** (p + 1)) / (p + 1) for a, b, p in sides)


@pytest.mark.parametrize("powers", [(0, 0, 0), (1, 0, 0), (2, 1, 3), (0, 8, 5), (12, 12, 12)])
def test_boxes_near_and_far_and_the_simplex(powers):
    for extent in [((-1, -2, 0), (2, 1, 3)), ((10**6, 2, -(10**6)), (10**6 + 1, 4, 3 - 10**6))]:
        found = call("SOLID_MOMENT", *boxes(extent), *powers)
        assert found == pytest.approx(of_box(*extent, powers), rel=1e-12)
    simplex = (
        [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]],
        [[1, 2, 3], [1, 2, 4], [1, 3, 4], [2, 3, 4]],
    )
    exact = math.prod(map(math.factorial, powers)) / math.factorial(sum(powers) + 3)
    assert call("SOLID_MOMENT", *simplex, *powers) == pytest.approx(exact, rel=1e-12)


def test_a_convex_hull_and_the_same_with_every_face_on_its_own():
    points = np.random.default_rng(1).normal(size=(200, 3))
    hull = ConvexHull(points)
    assert call("SOLID_MOMENT", points, hull.simplices + 1, 0, 0, 0) == pytest.approx(hull.volume)
    loose = points[hull.simplices].reshape(-1, 3)
    faces = np.arange(1, len(loose) + 1).reshape(-1, 3)
    assert call("SOLID_MOMENT", loose, faces, 0, 0, 0) == pytest.approx(hull.volume)


def test_a_cavity_is_taken_away_and_bodies_that_touch_add_up():
    extents = ((0, 0, 0), (6, 6, 6)), ((1, 1, 1), (5, 5, 6)), ((2, 2, 2), (3, 3, 3))
    extents += (((6, 1, 0), (7, 8, 6)),)
    exact = np.dot([1, -1, 1, 1], [of_box(*extent, (1, 2, 0)) for extent in extents])
    assert call("SOLID_MOMENT", *boxes(*extents), 1, 2, 0) == pytest.approx(exact)


def test_random_boxes_are_refused_or_counted_as_cubes():
    rng, accepted = np.random.default_rng(2), 0
    for _ in range(150):
        extents = [(low, low + rng.integers(1, 6, 3)) for low in rng.integers(0, 4, (2, 3))]
        p, q = ({*product(*map(range, low, high))} for low, high in extents)
        arguments = np.array(boxes(*extents)[0]), boxes(*extents)[1], 0, 0, 0
        if not p & q or p < q or q < p:
            accepted += 1
            assert call("SOLID_MOMENT", *arguments) == pytest.approx(len(p ^ q))
        else:
            with pytest.raises(InputError, match="count twice"):
                call("SOLID_MOMENT", *arguments)
    assert 30 < accepted < 120


UNIT = (0, 0, 0), (1, 1, 1)
VERTICES, FACES = boxes(UNIT)


@pytest.mark.parametrize(
    ("vertices", "faces", "message"),
    [
        (VERTICES, FACES[1:], r"faces, row \d+: the surface is not closed.* no other face"),
        (VERTICES, [*FACES, FACES[0]], "row 13: the edge .* 3 faces; expected two"),
        (VERTICES, [[1, 1, 2], *FACES], "row 1: two of its corners are one"),
        (VERTICES, [[0, 1, 2]], "faces, row 1, a: found 0; expected a vertex from 1 to 8"),
        (VERTICES, [[1, 2, 3], [1, 3, 2]], "encloses no volume"),
        ([[2, 0.5, 0.4], *VERTICES[1:]], FACES, "crosses face"),
        (*boxes(UNIT, UNIT), "count twice"),
        ([*VERTICES[:3], [None] * 3, *VERTICES[3:]], FACES, "vertices, row 4: found a blank row"),
        ([row[:2] for row in VERTICES], FACES, "found 2 columns; expected 3"),
    ],
)
def test_what_is_no_solid_is_refused(vertices, faces, message):
    with pytest.raises(InputError, match=message):
        call("SOLID_MOMENT", vertices, faces, 0, 0, 0)
