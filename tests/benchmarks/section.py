"""Time SECTION_PROPERTIES beside the geometric analysis of sectionproperties."""

from functools import partial

from sectionproperties.pre.library import circular_hollow_section, i_section

from tests.benchmarks.timing import Row, call, seconds, shown
from tests.sections import ANGLE, analysed, stacked

OUTLINES = {
    "Angle, 6 points": [ANGLE],
    "Welded I, 12 points": [i_section(300, 150, 10, 7, 0, 1).geom.exterior.coords[:-1]],
    "Rolled I, 72 points": [i_section(300, 150, 10, 7, 15, 16).geom.exterior.coords[:-1]],
    "Tube, 128 points": [
        ring.coords[:-1] for ring in circular_hollow_section(200, 8, 64).geom.boundary.geoms
    ],
}


def measure():
    for label, rings in OUTLINES.items():
        ours = partial(call, "SECTION_PROPERTIES", stacked(*rings))
        rivals = [partial(analysed, *rings, coarse=coarse) for coarse in (False, True)]
        (own,), (usual, coarse) = seconds(ours, number=200), seconds(*rivals, number=3)
        words = f"times as fast; {coarse / own:.0f} against `coarse`"
        yield Row(label, shown(own), usual / own, words, at_least=20)
