"""Which outlines of a section hang together."""

import numpy as np
import shapely

from solvers.section.model import Section


def pieces(section: Section) -> list[int]:
    """Number the outlines from 1, alike where they touch. A hole has the number of its plate."""
    rims = [shapely.LinearRing(np.array(o.points) - section.origin) for o in section.outlines]
    links = shapely.STRtree(rims).query(rims, "dwithin", section.gap).T.tolist()
    parts = section.parts
    outside_in = sorted(section.nested, key=lambda pair: -abs(parts[pair.outer].area))
    links += {inner: outer for inner, outer, _ in outside_in if parts[inner].area < 0.0}.items()
    groups = np.arange(len(rims))
    for one, other in links:
        groups[groups == max(groups[one], groups[other])] = min(groups[one], groups[other])
    return [int(number) + 1 for number in np.unique(groups, return_inverse=True)[1]]
