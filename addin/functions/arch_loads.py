"""Parabolic arches under dead load and live load on part of the span."""

from typing import Annotated

import solvers
from addin.arguments import Each, One
from addin.cells import NOT_NEGATIVE, POSITIVE, Table, keyword, table
from addin.functions.arch_arguments import (
    Area,
    Floats,
    Hinges,
    Inertia,
    Modulus,
    OptionalArea,
    Rise,
    Section,
    Span,
    Strength,
)
from addin.functions.arch_stretches import Loaded, Stretches, stretches_of
from addin.functions.comparison import TOO_LARGE, TOO_SMALL, deviation
from addin.functions.curved_shapes import Points
from addin.registry import example_with, worksheet_function
from solvers.errors import InputError
from solvers.limits import check_size

Dead = Annotated[float, One(NOT_NEGATIVE), "Dead load per length of span, downwards."]
Live = Annotated[float, One(NOT_NEGATIVE), "Live load per length of span, downwards."]
_MODULI = "Section modulus W, the smaller of the two edges': one, or a list as for the area."
Moduli = Annotated[Floats, Each(POSITIVE, "place"), _MODULI]
OptionalModuli = Annotated[Floats, Each(POSITIVE, "place"), f"{_MODULI} Blank: no stresses."]

_FROM_ONE_END = (0.3, 0.4, 0.5, 0.6, 0.7)
_SYMMETRIC: list[Stretches] = [[(0.0, 1.0)], [(0.35, 0.65)], [(0.0, 0.35), (0.65, 1.0)]]

_on_a_bridge = example_with(bridge="80,14,0.03,2.1e8,2,60,20")


@worksheet_function
@_on_a_bridge
def arch_moments(
    span: Span,
    rise: Rise,
    inertia: Inertia,
    modulus: Modulus,
    hinges: Hinges,
    dead_load: Dead,
    live_load: Live,
    loaded: Loaded = None,
    section: Section = "constant",
    area: OptionalArea = (),
    section_modulus: OptionalModuli = (),
    points: Points = 20,
) -> Table:
    """Moments and edge stresses along a parabolic arch: first order, second order, Stüssi's (24).

    Columns: x, y, M_1, M_2, M_stuessi, deviation, side, N_1, N_2, ux, uy, top_1, bottom_1, top_2,
    bottom_2. 1 and 2 are the order, and the displacements are of second order. M is positive with
    tension underneath; N and the edge stresses are positive in compression. M_stuessi is
    M_1/(1 − H/H_cr), and "unsafe" where it is smaller than M_2. With an area the axis shortens,
    which causes moments under the dead load too. There is no solution at or beyond buckling.

    Example: =ARCH_MOMENTS(bridge,0.5,"constant",0.1,0.04,8)
    """
    import numpy as np

    arch = solvers.arch.Arch(span, rise, inertia, modulus, hinges, section, area)
    loads = solvers.arch.Loads(dead_load, live_load, stretches_of(loaded))
    stresses = solvers.arch.Stresses(arch, loads, section_modulus) if section_modulus else None
    statics = stresses.statics if stresses else solvers.arch.Statics(arch, loads)
    states, x = (statics.first_order, statics.second_order), np.arange(points + 1) / points
    (m_1, n_1, _, _), (m_2, n_2, ux, uy) = (state.at(x - 0.5) for state in states)
    stuessi = m_1 * statics.amplification
    compared = zip(*map(_compared, stuessi, m_2), strict=True)
    edges = [
        e for s in states for e in (stresses.edges(s, x - 0.5) if stresses else [[""] * len(x)] * 2)
    ]
    axis = span * x, span * arch.height(x - 0.5)
    header = "x y M_1 M_2 M_stuessi deviation side N_1 N_2 ux uy top_1 bottom_1 top_2 bottom_2"
    columns = *axis, m_1, m_2, stuessi, *compared, n_1, n_2, ux, uy, *edges
    return table(header.split(), zip(*columns, strict=True))


@worksheet_function
@_on_a_bridge
def arch_extremes(
    span: Span,
    rise: Rise,
    inertia: Inertia,
    modulus: Modulus,
    hinges: Hinges,
    dead_load: Dead,
    live_load: Live,
    loaded: Loaded = None,
    section: Section = "constant",
    area: OptionalArea = (),
    section_modulus: OptionalModuli = (),
    quantity: Annotated[
        str,
        One(keyword("moment", "stress", "deflection", "thrust")),
        '"moment", "stress", "deflection" or "thrust".',
    ] = "moment",
) -> Table:
    """The exact extremes of ARCH_MOMENTS, wherever they lie, beside Stüssi's (24).

    Columns: place, x_1, first_order, x_2, second_order, amplification, stuessi, deviation, side.
    The moments are the largest and the smallest; with fixed springings also those in the span,
    from l/8 to 7·l/8, and those at the springings. Each theory has its own place. A stress is the
    largest size in an edge, whether of compression or of tension.

    Example: =ARCH_EXTREMES(bridge)
    """
    arch = solvers.arch.Arch(span, rise, inertia, modulus, hinges, section, area)
    loads = solvers.arch.Loads(dead_load, live_load, stretches_of(loaded))
    of = solvers.arch.extremes
    if quantity != "stress":
        find = {"moment": of.moments, "deflection": of.deflections, "thrust": of.thrust}[quantity]
        extremes = find(solvers.arch.Statics(arch, loads))
    elif section_modulus:
        extremes = of.stresses(solvers.arch.Stresses(arch, loads, section_modulus))
    else:
        raise InputError("found a blank; stresses need it, and the area.", "section_modulus")
    header = "place x_1 first_order x_2 second_order amplification stuessi deviation side"
    return table(
        header.split(),
        (
            (
                *(name, x_1 and x_1 * span, first, x_2 and x_2 * span, second),
                *(second / first if first else None, stuessi, *_compared(stuessi, second)),
            )
            for name, x_1, first, x_2, second, stuessi in extremes
        ),
    )


@worksheet_function
@_on_a_bridge
def arch_safety(
    span: Span,
    rise: Rise,
    inertia: Inertia,
    modulus: Modulus,
    hinges: Hinges,
    dead_load: Dead,
    live_load: Live,
    area: Area,
    section_modulus: Moduli,
    yield_strength: Strength,
    loaded: Loaded = None,
    section: Section = "constant",
) -> float:
    """Factor on dead and live load at which a parabolic arch first yields, in second order.

    If the arch first loses its stability, or its first-order thrust reaches H_cr, the result is
    that factor; ARCH_POSITIONS says which governs. The arch is taken as perfect, and rotations as
    small. For a shallow arch, above all with a hinge at the crown, the factor is then too high.

    Example: =ARCH_SAFETY(bridge,0.1,0.04,355000)
    """
    arch = solvers.arch.Arch(span, rise, inertia, modulus, hinges, section, area)
    loads = solvers.arch.Loads(dead_load, live_load, stretches_of(loaded))
    return solvers.arch.Stresses(arch, loads, section_modulus).safety(yield_strength).exact


@worksheet_function
@_on_a_bridge
def arch_positions(
    span: Span,
    rise: Rise,
    inertia: Inertia,
    modulus: Modulus,
    hinges: Hinges,
    dead_load: Dead,
    live_load: Live,
    area: Area,
    section_modulus: Moduli,
    yield_strength: Strength,
    loaded: Loaded = None,
    section: Section = "constant",
) -> Table:
    """ARCH_SAFETY with the live load as given and in the usual other positions, beside Stüssi's.

    Columns: position, first_order, factor, limit, stuessi, deviation, side. limit is "yield" or
    "stability". stuessi solves his quadratic equation from (24). The other positions are 0.3 to
    0.7 of the span from one end, the whole span, its middle, both its ends, and no live load.

    Example: =ARCH_POSITIONS(bridge,0.1,0.04,355000)
    """
    arch = solvers.arch.Arch(span, rise, inertia, modulus, hinges, section, area)
    lists = area, section_modulus, () if isinstance(section, str) else section
    check_size(max(map(len, lists)), 101, "entries in a list", "section, area or section_modulus")
    others: list[Stretches] = [[(0.0, part)] for part in _FROM_ONE_END]
    if not (arch.is_symmetric and section_modulus == section_modulus[::-1]):
        others += [[(round(1.0 - part, 2), 1.0)] for part in _FROM_ONE_END]
    others += [*_SYMMETRIC, *([[]] if dead_load else [])]
    rows, given = [], stretches_of(loaded)
    for stretches in (given, *(other for other in others if other != given)):
        loads = solvers.arch.Loads(dead_load, live_load, stretches)
        first, stuessi, exact, buckles = solvers.arch.Stresses(arch, loads, section_modulus).safety(
            yield_strength
        )
        name = ", ".join(f"{start:g} to {stop:g}" for start, stop in stretches) or "none"
        limit, compared = "stability" if buckles else "yield", deviation(stuessi, exact, TOO_LARGE)
        rows.append(
            ("as given" if stretches is given else name, first, exact, limit, stuessi, *compared)
        )
    return table(
        ["position", "first_order", "factor", "limit", "stuessi", "deviation", "side"], rows
    )


def _compared(stuessi: float | None, exact: float) -> tuple[float | None, str]:
    return deviation(stuessi, exact, TOO_SMALL) if exact and stuessi is not None else (None, "")
