"""The exact answers for the compression chord of an open bridge."""

import math
from typing import Annotated

import solvers
from addin.arguments import MOST_ROWS, Each, One
from addin.cells import Table, table, whole_number
from addin.functions.chord_arguments import (
    END_FRAMES,
    SUPPORT,
    Deltas,
    Ends,
    Forces,
    Inertias,
    Lengths,
    Mode,
    Moduli,
    Safety,
    Supports,
    model,
)
from addin.registry import worksheet_function
from solvers.errors import InputError

FRAME_NUMBER = whole_number(1, MOST_ROWS + 1)

_MOST_POINTS = 200_000


@worksheet_function
def chord_delta(
    lengths: Lengths,
    forces: Forces,
    inertias: Inertias,
    modulus: Moduli,
    supports: Supports = "equal",
    ends: Ends = "pinned",
    safety: Safety = 1.0,
) -> float:
    """Largest flexibility δ of the U-frames at which the chord carries safety × forces.

    δ is the displacement of a frame under a unit force. There is no solution when no δ suffices,
    or when any does.

    Example: =CHORD_DELTA(680,{730,1055,1055,730},{51300,66800,66800,51300},2000)
    """
    chord = model(lengths, forces, inertias, modulus, supports, ends, safety)
    return solvers.chord.required_delta(chord)


@worksheet_function
def chord_roots(
    lengths: Lengths,
    forces: Forces,
    inertias: Inertias,
    modulus: Moduli,
    supports: Supports = "equal",
    ends: Ends = "pinned",
    safety: Safety = 1.0,
) -> Table:
    """All roots δ of the buckling condition, largest first. The smallest positive one governs.

    Columns: delta, delta_prime, symmetry. δ′ = δ·S₀/a₀, with the force and the length of the most
    compressed bay. symmetry is that of the buckled shape: "symmetric", "antisymmetric", or "none"
    for an unsymmetric chord. A negative root belongs to frames that lean on the chord.

    Example: =CHORD_ROOTS(680,{730,1055,1055,730},{51300,66800,66800,51300},2000)
    """
    chord = model(lengths, forces, inertias, modulus, supports, ends, safety)
    roots = solvers.chord.all_roots(chord)
    return table(
        ["delta", "delta_prime", "symmetry"],
        ((delta, delta / chord.unit_delta, symmetry) for delta, symmetry in roots),
    )


@worksheet_function
def chord_factor(
    lengths: Lengths,
    forces: Forces,
    inertias: Inertias,
    modulus: Moduli,
    deltas: Deltas,
    ends: Ends = "pinned",
    mode: Mode = 1,
) -> float:
    """Factor on the forces at which the chord buckles elastically on the given U-frames.

    A double root counts as two modes.

    Example: =CHORD_FACTOR(680,{146,211,211,146},{51300,66800,66800,51300},2000,0.4207)
    """
    chord = model(lengths, forces, inertias, modulus, deltas, ends)
    return solvers.chord.critical_factor(chord, mode)


@worksheet_function
def chord_shape(
    lengths: Lengths,
    forces: Forces,
    inertias: Inertias,
    modulus: Moduli,
    deltas: Deltas,
    ends: Ends = "pinned",
    mode: Mode = 1,
    points: Annotated[
        int, One(whole_number(1, 1000)), "Points per bay; 1 gives the supports only."
    ] = 8,
) -> Table:
    """The buckled chord: deflections, moments and support forces.

    Columns: x, y, M, support, support_force. The largest y listed is 1, and M = −EJ·y″. support
    numbers the supports from 1 and is empty between them. support_force is A = y/δ of
    Zimmermann's (57), and 0 between supports.

    Example: =CHORD_SHAPE(680,{146,211,211,146},{51300,66800,66800,51300},2000,0.4207,"",1,2)
    """
    if points * len(lengths) > _MOST_POINTS:
        raise InputError(f"found {points} a bay; the limit is {_MOST_POINTS} in all.", "points")
    chord = model(lengths, forces, inertias, modulus, deltas, ends)
    shape = solvers.chord.buckled_shape(chord, mode, points)
    rows = []
    for row, values in enumerate(zip(shape.x, shape.y, shape.moments, strict=True)):
        support, step = divmod(row, points)
        rows.append(
            (*values, *((None, 0) if step else (support + 1, shape.support_forces[support])))
        )
    return table(["x", "y", "M", "support", "support_force"], rows)


@worksheet_function
def chord_supports(
    lengths: Lengths,
    delta: Annotated[
        float | None, One(SUPPORT), 'δ of the typical frame; blank or "?" for the unknown δ.'
    ] = None,
    end_frames: Annotated[
        str, One(END_FRAMES), '"equal" (like the typical frame) or "rigid_ends".'
    ] = "equal",
    frames: Annotated[
        tuple[int, ...], Each(FRAME_NUMBER, "frame"), "Numbers of the frames that differ, from 1."
    ] = (),
    deltas: Annotated[
        tuple[float | None, ...], Each(SUPPORT, "frame"), 'Their δ, "rigid", "none" or "?".'
    ] = (),
) -> Table:
    """A cell per support, for the other chord functions, from a typical frame and the exceptions.

    The result is one column without a header. It grows with the list of lengths.

    Example: =CHORD_SUPPORTS({680,680,680,680},"?","rigid_ends",3,"none")
    """
    if len(frames) != len(deltas):
        missing = "deltas" if frames else "frames"
        raise InputError("found a blank; each frame that differs needs a number and a δ.", missing)
    last = len(lengths) + 1
    given: dict[int, float | None] = {1: 0.0, last: 0.0} if end_frames == "rigid_ends" else {}
    for frame, own in zip(frames, deltas, strict=True):
        if frame > last:
            raise InputError(f"found frame {frame}; this chord has frames 1 to {last}.", "frames")
        if frame in given:
            reason = "is listed twice" if frames.count(frame) > 1 else 'is rigid by "rigid_ends"'
            raise InputError(f"frame {frame} {reason}; remove one of the two entries.", "frames")
        given[frame] = own
    values = (given.get(frame, delta) for frame in range(1, last + 1))
    return [["?" if value is None else "none" if value == math.inf else value] for value in values]
