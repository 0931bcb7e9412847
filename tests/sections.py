"""Outlines for the tests of sections, and the independent library that they are held against."""

from addin import call

ANGLE = [(0, 0), (6, 0), (6, 1), (1, 1), (1, 10), (0, 10)]


def box(left, bottom, right, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def stacked(*outlines):
    """Two columns, with a blank row between the outlines."""
    return [list(row) for outline in outlines for row in (*outline, (None, None))][:-1]


def properties(*outlines):
    return {name: value for name, value, _ in call("SECTION_PROPERTIES", stacked(*outlines))[1:]}


def analysed(outline, *holes, coarse=True):
    """Mesh a polygon with sectionproperties, and run its geometric analysis."""
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry
    from shapely import Polygon

    section = Section(Geometry(Polygon(outline, holes)).create_mesh(0, coarse=coarse))
    section.calculate_geometric_properties()
    return section
