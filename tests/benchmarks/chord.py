"""Time the chord functions beside OpenSeesPy, and from 100 to 1,000 bays."""

import math
import tracemalloc
from functools import partial

import numpy as np
import openseespy.opensees as ops
from scipy.linalg import eigh

from tests.benchmarks.timing import Row, call, faster, seconds, shown
from tests.bridges import BUILT, FIVEFOLD, SERVICE

ELEMENTS = 8


def linear_analysis():
    ops.system("FullGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")


def tangent(step):
    ops.integrator("LoadControl", step)
    ops.analyze(1)
    matrix = np.array(ops.printA("-ret"))
    return matrix.reshape(2 * [math.isqrt(matrix.size)])


def opensees_factor(length, forces, inertias, modulus, delta):
    """Eight beam elements a bay with the P-Δ transformation, and springs at the frames.

    The tangent matrices without load and under the forces go to scipy for the lowest factor.
    """
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    last = len(forces) * ELEMENTS
    for node in range(last + 1):
        ops.node(node, node * length / ELEMENTS, 0.0)
    ops.fix(0, 1, 0, 0)
    ops.geomTransf("PDelta", 1)
    for e in range(last):
        inertia = float(inertias[e // ELEMENTS])
        ops.element("elasticBeamColumn", e, e, e + 1, 1e4, float(modulus), inertia, 1)
    ops.uniaxialMaterial("Elastic", 1, 1 / delta)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for frame, push in enumerate(np.diff([0, *forces, 0])):
        node, ground = frame * ELEMENTS, last + 1 + frame
        ops.node(ground, float(frame * length), 0.0)
        ops.fix(ground, 1, 1, 1)
        ops.element("zeroLength", ground, ground, node, "-mat", 1, "-dir", 2)
        ops.load(node, float(push), 0.0, 0.0)
    linear_analysis()
    unloaded, loaded = tangent(0.0), tangent(1.0)
    size = len(loaded)
    (largest,) = eigh(
        unloaded - loaded, unloaded, eigvals_only=True, subset_by_index=[size - 1] * 2
    )
    return 1 / largest


def peak_bytes(job):
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def long_chord(bays):
    """Bays that all differ, with forces that rise to the middle."""
    places = (np.arange(bays) + 0.4) / bays
    return 680, (200 + 3400 * places * (1 - places)).tolist(), (5e4 + 2e4 * places).tolist(), 2000


def measure():
    rival = partial(opensees_factor, *SERVICE, BUILT)
    ours = [partial(call, "CHORD_DELTA", *FIVEFOLD), partial(call, "CHORD_FACTOR", *SERVICE, BUILT)]
    theirs, delta, factor = seconds(rival, *ours, number=100)
    yield Row(f"OpenSeesPy, off by {rival() / ours[1]() - 1:+.1%}", shown(theirs))
    yield faster("`CHORD_DELTA`", delta, theirs, at_least=8)
    yield faster("`CHORD_FACTOR`", factor, theirs, at_least=3)
    for name, options in (("CHORD_DELTA", ()), ("CHORD_FACTOR", (BUILT,))):
        jobs = [partial(call, name, *long_chord(bays), *options) for bays in (100, 1000)]
        times = seconds(*jobs, number=3)
        few, many = (
            f"{shown(t)}, {peak_bytes(j) / 1e3:.0f} kB" for t, j in zip(times, jobs, strict=True)
        )
        yield Row(f"`{name}`, 100 bays", few)
        yield Row("1,000 bays", many, times[1] / times[0], "times as long", at_most=15)
