"""Time SECTION_PROPERTIES beside the geometric analysis of sectionproperties.

pip install ".[benchmark,test]"
python -m tests.benchmarks.section
"""

from functools import partial

from sectionproperties.pre.library import circular_hollow_section, i_section

from addin import call
from tests.benchmarks.chord import seconds
from tests.sections import ANGLE, analysed, stacked

OUTLINES = {
    "Angle, 6 points": [ANGLE],
    "Welded I, 12 points": [i_section(300, 150, 10, 7, 0, 1).geom.exterior.coords[:-1]],
    "Rolled I, 72 points": [i_section(300, 150, 10, 7, 15, 16).geom.exterior.coords[:-1]],
    "Tube, 128 points": [
        ring.coords[:-1] for ring in circular_hollow_section(200, 8, 64).geom.boundary.geoms
    ],
}


def main():
    for label, rings in OUTLINES.items():
        ours = partial(call, "SECTION_PROPERTIES", stacked(*rings))
        rivals = [partial(analysed, *rings, coarse=coarse) for coarse in (False, True)]
        (own,), (usual, coarse) = seconds(ours, number=200), seconds(*rivals, number=3)
        print(
            f"{label}: {own * 1e3:.3f} ms. Its usual mesh: {usual * 1e3:.1f} ms, "
            f"{usual / own:.0f} times as long. Its coarsest: {coarse / own:.0f} times"
        )


if __name__ == "__main__":
    main()
