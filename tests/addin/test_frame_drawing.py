"""The points of the drawings, measured as a ruler would."""

from itertools import pairwise

import numpy as np
import pytest

from addin import NoSolution
from tests.frames import (
    Frame,
    at,
    bar,
    close,
    column,
    member,
    node,
    on,
    portal,
    random_frame,
    records,
)


def drawn(frame, picture, aspect=1.5, height=None):
    return frame.call("FRAME_DRAWING", None, 1, picture, aspect, height)


def layer(table, name):
    points = column(table, f"x_{name}", f"y_{name}")
    return points[points[:, 0] >= 0]


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("aspect", [0.8, 2.6])
def test_the_system_is_to_scale_and_has_every_member_and_no_other_line(seed, aspect):
    frame = random_frame(seed, plain=True)
    line = layer(drawn(frame, "system", aspect), "system")
    places = np.array([[row["x"], row["y"]] for row in frame.nodes])
    scales = np.ptp(line, axis=0) / np.ptp(places, axis=0)
    assert scales[0] == pytest.approx(scales[1])
    true = (line - line.min(axis=0)) / scales + places.min(axis=0)
    visited = np.linalg.norm(true[:, None] - places, axis=2).argmin(axis=1)
    assert true == close(places[visited])
    strokes = {frozenset(pair) for pair in pairwise(visited) if pair[0] != pair[1]}
    assert strokes == {frozenset((row["start"], row["end"])) for row in frame.members}


@pytest.mark.parametrize("picture", ["system", "moments", "deflections", "buckling"])
def test_everything_stays_inside_the_axes(picture):
    table = drawn(random_frame(3), picture, height=900)
    assert len(table) == 901
    for name in ("system", "curve", "fixed", "label"):
        assert ((layer(table, name) > 0) & (layer(table, name) < [1.5, 1])).all()


@pytest.mark.parametrize("angle", [0, 180])
def test_moments_are_drawn_on_the_side_in_tension_in_proportion(angle):
    table = drawn(bar("pinned", "roller", 4, angle).under(on(1, "y", -3)), "moments")
    system, curve = layer(table, "system"), layer(table, "curve")
    t, depth = (curve[:, 0] - system[:, 0].min()) / np.ptp(system[:, 0]), system[0, 1] - curve[:, 1]
    assert depth / depth.max() == close(4 * t * (1 - t))
    assert [row["text"] for row in records(table) if row["text"]] == ["6"]


def test_every_node_has_its_name_and_each_kind_of_support_its_mark():
    frame = portal("fixed")
    supports = ["fixed", "x", None, "pinned"]
    nodes = [row | {"support": kind} for row, kind in zip(frame.nodes, supports, strict=True)]
    table = drawn(Frame(nodes, frame.members), "system")
    assert [row["text"] for row in records(table) if row["text"]] == list("ABCD")
    marks = np.vstack([layer(table, kind) for kind in ("fixed", "sliding", "pinned")])
    assert marks == close(layer(table, "system")[[0, 1, 3]])


def test_a_drawing_that_does_not_fit_or_hang_together_says_so():
    with pytest.raises(NoSolution, match="has room for 20"):
        drawn(random_frame(3), "moments", height=20)
    frame = portal("fixed")
    apart = Frame(
        [*frame.nodes, node(1, 3, 0, "fixed"), node(2, 3, 1)],
        [*frame.members, member("mast", 1, 2)],
    )
    with pytest.raises(NoSolution, match='separate parts: member "mast"'):
        drawn(apart, "system")


def test_an_end_moment_is_written_on_its_own_members_side_of_the_joint():
    """A beam on three supports with a moment on the middle one: the spans share it as 1/l."""
    frame = Frame(
        [node("A", 0, 0, "pinned"), node("B", 4, 0, "roller"), node("C", 10, 0, "roller")],
        [member(1, "A", "B"), member(2, "B", "C")],
        [at("B", "r", 10, "moment")],
    )
    rows = records(frame.call("FRAME_DRAWING", None, 1, "moments"))
    joint = np.interp(4, [0, 10], [f(row["x_system"] for row in rows) for f in (min, max)])
    places = {row["text"]: row["x_label"] for row in rows}
    assert places["6"] < joint < places["4"]
