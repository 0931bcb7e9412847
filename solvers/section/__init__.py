"""Moments of plane sections and of solids, by integrals over their boundaries (Baumann 1937)."""

from solvers.section.assembly import assemble
from solvers.section.model import Outline, Section
from solvers.section.moments import auxiliary_area, moment, polar_moment
from solvers.section.pieces import pieces
from solvers.section.properties import centroid, properties
from solvers.section.solid import solid_moment
from solvers.section.strokes import strokes

__all__ = [
    "Outline",
    "Section",
    "assemble",
    "auxiliary_area",
    "centroid",
    "moment",
    "pieces",
    "polar_moment",
    "properties",
    "solid_moment",
    "strokes",
]
