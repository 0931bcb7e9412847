"""The conditions under which Thoms's groups separate."""

import numpy as np

from solvers.arrays import Floats, Indices
from solvers.frame import Frame
from solvers.frame.mechanism import check_stable
from solvers.storey.grid import ON_END, UPRIGHT, Grid, Unsuited, differs, require


def harmonic_grid(frame: Frame) -> tuple[Grid, bool, bool]:
    """Return the grid, whether its feet are fixed, and whether it is a simply supported girder."""
    check_stable(frame)
    is_determinate = frame.nodes.restrained.sum() == 3
    # Each with how far the frame got, as the last condition is the one worth telling.
    problems: list[tuple[int, Unsuited]] = []
    for turn in (UPRIGHT, ON_END):
        stage = 0
        try:
            grid = Grid.of(frame, turn)
            is_ladder = grid.nodes.shape[1] == 2 and grid.has_base
            stage = 2 if is_ladder else 1
            is_girder = is_ladder and bool(is_determinate)
            is_clamped = not is_girder and grid.is_clamped()
            stage = 3
            _require_harmony(grid)
            return grid, is_clamped, is_girder
        except Unsuited as problem:
            problems.append((stage, problem))
    stages = [stage for stage, _ in problems]
    if stages[0] < stages[1] == 2:
        raise Unsuited("a girder must be simply supported, or held at both nodes of its left end.")
    if is_determinate and stages == [1, 0]:
        raise Unsuited(f"a girder needs two parallel chords and upright posts; {problems[1][1]}")
    raise problems[stages.index(max(stages))][1]


def _require_harmony(grid: Grid) -> None:
    frame, lies = grid.frame, grid.turn is ON_END
    rule = "the chords must be level" if lies else "the posts must be upright"
    grid.require_upright_posts(f"is inclined; {rule}.")
    top = grid.beams[-1, :, 0]
    is_bent = (grid.beams[-1, :, 1] >= 0) | (frame.members.rise[top] != 0.0)
    require(is_bent, frame, "is not straight and level, as every beam must be.", top)

    posts, beams = grid.posts, grid.beams[0 if grid.has_base else 1 :, :, 0]
    rigidity, reduced = frame.members.rigidity, frame.length / frame.members.rigidity
    pair = "the two chords of a panel" if lies else "the two outer posts of a storey"
    _compare(frame, posts[:, [0, -1]], rigidity, "EJ", 1.0, f"{pair} must be alike")
    _compare(frame, posts[:, :-1], rigidity, "EJ", 2.0, "inner posts need twice the outer ones' J")
    _compare(frame, beams, reduced, "l/EJ", 1.0, "all beams of a floor must have the same l/J")


def _compare(
    frame: Frame, members: Indices, values: Floats, what: str, wanted: float, rule: str
) -> None:
    """Hold the members of each row against its first."""
    ratios = values[members[:, 1:]] / values[members[:, :1]]
    for row, column in np.argwhere(differs(ratios, wanted)):
        raise Unsuited(
            f"member {frame.member(members[row, column + 1])} has {ratios[row, column]:.10g} "
            f"times the {what} of member {frame.member(members[row, 0])}; {rule}."
        )
