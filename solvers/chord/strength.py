"""A chord that yields: the inelastic critical factor and the buckling-curve check."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from solvers.chord.critical import critical_factor
from solvers.chord.model import Chord
from solvers.chord.sweep import Sweep
from solvers.search import nth_root
from solvers.steel import ModulusTable, reduced_modulus, reduction_factor


def inelastic_factor(
    chord: Chord,
    moduli: Sequence[float],
    areas: Sequence[float],
    yield_strengths: Sequence[float],
    table: ModulusTable | None = None,
) -> float:
    """Return the critical factor when each bay has the modulus T that suits its stress then.

    Tension softens a bay as compression does. The result never exceeds the factor at which the
    first bay yields. The supports stay elastic.
    """
    elastic = critical_factor(chord)
    stresses = [abs(force) / area for force, area in zip(chord.forces, areas, strict=True)]
    bays = list(zip(chord.rigidities, stresses, moduli, yield_strengths, strict=True))
    ceiling = min(elastic, *(strength / stress for _, stress, _, strength in bays if stress))
    if table:
        table.check_units(min(moduli), max(moduli))
    top = min(ceiling, table.stresses[-1] / max(stresses)) if table else ceiling

    def probe(trial: float) -> tuple[int, float]:
        factor, rigidities = min(trial, top), []
        for rigidity, stress, modulus, strength in bays:
            reduced = reduced_modulus(factor * stress, modulus, strength, table)
            rigidities.append(rigidity * min(max(reduced / modulus, 1e-20), 1.0))
        return Sweep(replace(chord, rigidities=tuple(rigidities)), factor).count(chord.springs)

    if probe(top)[0]:
        return min(nth_root(probe, 1, top), top)
    if table and top < ceiling * (1.0 - 1e-12):
        raise table.too_short("chord")
    return ceiling


class BayCheck(NamedTuple):
    """One bay's check. What concerns buckling is None unless the bay is in compression."""

    critical_force: float | None
    buckling_length: float | None
    length_ratio: float | None
    slenderness: float | None
    reduction: float | None
    resistance: float
    utilisation: float


def buckling_check(
    chord: Chord,
    areas: Sequence[float],
    yield_strengths: Sequence[float],
    curve: str,
    partial_factor: float,
) -> list[BayCheck]:
    """Check each bay by EN 1993-1-1, 6.3.1, with its force when the whole chord buckles as N_cr."""
    factor, checks = critical_factor(chord), []
    for length, force, rigidity, area, strength in zip(
        chord.lengths, chord.forces, chord.rigidities, areas, yield_strengths, strict=True
    ):
        resistance = area * strength / partial_factor
        # A force that is only the rounding error of a zero would get an absurd buckling length.
        if force <= 1e-12 * max(chord.forces):
            checks.append(
                BayCheck(None, None, None, None, None, resistance, abs(force) / resistance)
            )
            continue
        critical = factor * force
        buckling_length = math.pi * math.sqrt(rigidity / critical)
        slenderness = math.sqrt(area * strength / critical)
        chi = reduction_factor(slenderness, curve)
        buckling = (critical, buckling_length, buckling_length / length, slenderness, chi)
        checks.append(BayCheck(*buckling, chi * resistance, force / (chi * resistance)))
    return checks
