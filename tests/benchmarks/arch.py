"""Time the arch functions beside OpenSeesPy with 64 straight elements."""

import math
from functools import partial

import numpy as np
import openseespy.opensees as ops
from scipy.linalg import eigh

from tests.benchmarks.chord import linear_analysis, tangent
from tests.benchmarks.timing import Row, call, faster, seconds, shown

ELEMENTS = 64
ARCH, AREA, MASS, THRUST = (80.0, 14.0, 0.0268, 2.1e8, 2), 0.1025, 8.7, 4857.0


def tangents(span, rise, inertia, modulus, area, thrust):
    """The two-hinged arch's tangent matrices without load and under a thrust, if there is one."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node in range(ELEMENTS + 1):
        part = node / ELEMENTS
        ops.node(node, span * part, 4 * rise * part * (1 - part))
    ops.fix(0, 1, 1, 0)
    ops.fix(ELEMENTS, 1, 1, 0)
    ops.geomTransf("PDelta", 1)
    for e in range(ELEMENTS):
        ops.element("elasticBeamColumn", e, e, e + 1, area, modulus, inertia, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node in range(1, ELEMENTS):
        ops.load(node, 0.0, -8 * thrust * rise / span / ELEMENTS, 0.0)
    linear_analysis()
    return [tangent(step) for step in ((0.0, 1.0) if thrust else (0.0,))]


def largest(matrix, stiffness):
    return eigh(matrix, stiffness, eigvals_only=True, subset_by_index=[len(matrix) - 1] * 2)[0]


def opensees_thrust():
    unloaded, loaded = tangents(*ARCH[:4], AREA, THRUST)
    return THRUST / largest(unloaded - loaded, unloaded)


def opensees_frequency(thrust):
    """The masses are lumped at the nodes. The first and last unknowns are the pins' rotations."""
    stiffness = tangents(*ARCH[:4], AREA, thrust)[-1]
    masses = np.diag([0, *[1, 1, 0] * (ELEMENTS - 1), 0]) * (MASS * ARCH[0] / ELEMENTS)
    return 1 / (math.tau * math.sqrt(largest(masses, stiffness)))


def measure():
    rivals = {
        "`ARCH_HCR`": (opensees_thrust, "ARCH_HCR", ()),
        "`ARCH_FREQUENCY`": (partial(opensees_frequency, 0), "ARCH_FREQUENCY", (MASS, 0)),
        "The same under thrust": (
            partial(opensees_frequency, THRUST),
            "ARCH_FREQUENCY",
            (MASS, THRUST),
        ),
    }
    for label, (rival, name, options) in rivals.items():
        ours = partial(call, name, *ARCH, *options, None, AREA)
        assert math.isclose(rival(), ours(), rel_tol=0.005)
        yield faster(label, *seconds(ours, rival, number=30), at_least=10)
    loaded, listed = (*ARCH, 85, 30), np.hypot(1, np.linspace(-0.7, 0.7, 201)).tolist()
    others = {
        "`RING_PCR`": ("RING_PCR", 1, 1, 1, [0, 100, 250]),
        "`ARCH_SAFETY`": ("ARCH_SAFETY", *loaded, AREA, 0.038, 355e3),
        "`ARCH_POSITIONS`": ("ARCH_POSITIONS", *loaded, AREA, 0.038, 355e3),
        "`ARCH_HCR`, 201 sections": ("ARCH_HCR", *ARCH, listed, AREA),
        "`ARCH_SAFETY`, 201 sections": ("ARCH_SAFETY", *loaded, AREA, 0.038, 355e3, None, listed),
    }
    for label, arguments in others.items():
        yield Row(label, shown(*seconds(partial(call, *arguments), rounds=3)))
