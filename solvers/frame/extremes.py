"""The largest moment along each member, for one case or for the worst choice among many."""

from collections.abc import Callable

import numpy as np

from solvers.arrays import Floats, Indices
from solvers.frame.mesh import EXACT_FOR_PLAIN, Mesh

#: From the cases' moments, along the last axis, to the factors, none negative, of the largest sum.
Choice = Callable[[Floats], Floats]

_SAMPLES = np.linspace(0.0, 1.0, 25)


def cubic_extremes(mesh: Mesh, moment: Floats) -> tuple[Floats, Floats]:
    """Return the places and values of each piece's two stationary points, or else of its ends."""
    middle = np.array([0.5])
    weights = np.vstack([mesh.rule.reading(middle, order) for order in range(4)])
    value, first, second, third = weights @ moment.T
    root = np.sqrt(np.maximum(second * second - 2.0 * first * third, 0.0))
    large = -(second + np.copysign(root, second))
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        t = np.array([large / third, 2.0 * first / large])
    t = np.where(np.abs(t) < 0.5, t, -0.5)
    return t + 0.5, value + t * (first + t * (0.5 * second + t * third / 6.0))


def peaks(mesh: Mesh, moments: Floats, choose: Choice) -> tuple[Indices, Floats]:
    """Return the piece, and the place in it, at which each member's worst sum is largest.

    `moments` has the axes piece, case and point. A case's moment exceeds its chord over an
    interval by at most h²/8 times its curvature, and the worst sum of straight lines is largest
    at an end. That bounds every interval; those that might hold more than the best are halved.
    """
    rule = mesh.rule
    noise = 1e-13 * float(np.abs(moments).max())
    # A cubic's curvature is largest at an end. Any other's is sampled, with a margin.
    places, margin = (_SAMPLES[::24], 1.0) if rule.count == EXACT_FOR_PLAIN else (_SAMPLES, 1.5)
    curvature = rule.reading(places, 2) @ moments.reshape(-1, rule.count).T
    bulge = margin / 8.0 * np.maximum(-curvature.min(axis=0), 0.0).reshape(moments.shape[:2])

    def at(piece: Indices, t: Floats, derivative: int = 0) -> Floats:
        return (moments[piece] @ rule.reading(t, derivative)[:, :, None])[..., 0]

    def worst(values: Floats) -> Floats:
        return np.asarray((choose(values) * values).sum(axis=-1))

    best = np.full(len(mesh.first), -np.inf)
    best_piece, best_place = mesh.first.copy(), np.zeros(len(mesh.first))

    def note(piece: Indices, t: Floats, values: Floats) -> None:
        sums, member = worst(values), mesh.member[piece]
        top = best.copy()
        np.maximum.at(top, member, sums)
        # Among equals the first stays, so that rounding does not choose.
        rows = np.flatnonzero((sums > best[member] + noise) & (sums >= top[member] - noise))
        members, firsts = np.unique(member[rows], return_index=True)
        rows = rows[firsts]
        best[members], best_piece[members], best_place[members] = sums[rows], piece[rows], t[rows]

    piece, start, width = np.arange(len(mesh)), np.zeros(len(mesh)), 1.0
    left, right = at(piece, start), at(piece, start + 1.0)
    note(piece, start, left)
    note(piece, start + 1.0, right)
    while len(piece) and width > 1e-8:
        bounds = [worst(end + bulge[piece] * width**2) for end in (left, right)]
        is_open = np.maximum(*bounds) > best[mesh.member[piece]] + noise
        piece, start, left, right = piece[is_open], start[is_open], left[is_open], right[is_open]
        width *= 0.5
        middle = at(piece, start + width)
        note(piece, start + width, middle)
        piece, start = np.repeat(piece, 2), np.column_stack([start, start + width]).ravel()
        left, right = (
            np.stack(pair, axis=1).reshape(-1, moments.shape[1])
            for pair in ((left, middle), (middle, right))
        )

    # Halving fixes a smooth peak's value, but its place only to half the digits.
    factors = choose(at(best_piece, best_place))
    for _ in range(2):
        slope, bend = ((factors * at(best_piece, best_place, n)).sum(axis=1) for n in (1, 2))
        is_near = (bend < 0.0) & (np.abs(slope) < -1e-4 * bend)
        best_place -= np.where(is_near, slope, 0.0) / np.where(is_near, bend, 1.0)
    return best_piece, np.clip(best_place, 0.0, 1.0)
