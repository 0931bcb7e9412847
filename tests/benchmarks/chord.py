"""Time the chord functions beside OpenSeesPy, and from 100 to 1,000 bays.

pip install ".[benchmark,test]"
python -m tests.benchmarks.chord
"""

import math
import timeit
import tracemalloc
from functools import partial

import numpy as np
import openseespy.opensees as ops
from scipy.linalg import eigh

from addin import call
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


def seconds(*jobs, number):
    """The best of fifteen rounds for each job. They take turns, so that all meet the same load."""
    rounds = [[timeit.timeit(job, number=number) / number for job in jobs] for _ in range(15)]
    return np.min(rounds, axis=0)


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


def main():
    rival = partial(opensees_factor, *SERVICE, BUILT)
    ours = [partial(call, "CHORD_DELTA", *FIVEFOLD), partial(call, "CHORD_FACTOR", *SERVICE, BUILT)]
    theirs, *times = seconds(rival, *ours, number=100)
    print(f"Four bays. OpenSeesPy: {theirs * 1e3:.2f} ms, off by {rival() / ours[1]() - 1:+.2%}")
    for job, time in zip(ours, times, strict=True):
        print(f"  {job.args[0]:13} {time * 1e3:6.3f} ms  {theirs / time:5.1f} times as fast")
    for name, options in (("CHORD_DELTA", ()), ("CHORD_FACTOR", (BUILT,))):
        print(name)
        jobs = {bays: partial(call, name, *long_chord(bays), *options) for bays in (100, 300, 1000)}
        for (bays, job), time in zip(jobs.items(), seconds(*jobs.values(), number=3), strict=True):
            print(f"  {bays:5} bays {time * 1e3:7.2f} ms {peak_bytes(job) / 1e3:7.0f} kB")


if __name__ == "__main__":
    main()
