"""Area, centroid, second moments, principal axes, radii of gyration and section moduli."""

import math
from typing import NamedTuple

from solvers.section.model import Point, Section


class Properties(NamedTuple):
    """All about the centroid (x_c, y_c). `angle` runs counter-clockwise from x to the axis 1."""

    area: float
    x_c: float
    y_c: float
    j_x: float
    j_y: float
    j_xy: float
    j_1: float
    j_2: float
    angle: float
    j_p: float
    i_x: float
    i_y: float
    i_1: float
    i_2: float
    w_top: float
    w_bottom: float
    w_left: float
    w_right: float
    w_1: float
    w_2: float


def centroid(section: Section) -> Point:
    """Return the centroid, measured from the section's `origin`."""
    area = x = y = 0.0
    for part in section.parts:
        area += part.area
        x += part.area * part.x
        y += part.area * part.y
    return x / area, y / area


def properties(section: Section) -> Properties:
    """Add the parts up by Steiner's theorem."""
    x_c, y_c = centroid(section)
    area = j_x = j_y = j_xy = 0.0
    for own, x, y, own_x, own_y, own_xy, _ in section.parts:
        x -= x_c
        y -= y_c
        area += own
        j_x += own_x + own * y * y
        j_y += own_y + own * x * x
        j_xy += own_xy + own * x * y
    # Rounding must not turn the axes of a symmetric section, nor choose them for a square.
    noise = 100.0 * section.noise
    if abs(j_xy) <= noise * math.sqrt(j_x * j_y):
        j_xy = 0.0
    across, up = zip(*section.corners, strict=True)
    left, right, bottom, top = x_c - min(across), max(across) - x_c, y_c - min(up), max(up) - y_c
    if j_xy:
        j_1 = 0.5 * (j_x + j_y) + math.hypot(0.5 * (j_x - j_y), j_xy)
        j_2, turn = (j_x * j_y - j_xy * j_xy) / j_1, 0.5 * math.atan2(-2.0 * j_xy, j_x - j_y)
        cos, sin = math.cos(turn), math.sin(turn)
        far_1 = max([abs((y - y_c) * cos - (x - x_c) * sin) for x, y in section.corners])
        far_2 = max([abs((x - x_c) * cos + (y - y_c) * sin) for x, y in section.corners])
    elif j_y > j_x * (1.0 + noise):
        j_1, j_2, turn, far_1, far_2 = j_y, j_x, 0.5 * math.pi, max(left, right), max(bottom, top)
    else:
        j_1, j_2, turn, far_1, far_2 = j_x, j_y, 0.0, max(bottom, top), max(left, right)
    x_c, y_c = x_c + section.origin[0], y_c + section.origin[1]
    return Properties(
        area,
        x_c if abs(x_c) > 1e-14 * left else 0.0,
        y_c if abs(y_c) > 1e-14 * top else 0.0,
        j_x,
        j_y,
        j_xy,
        j_1,
        j_2,
        math.degrees(turn),
        j_x + j_y,
        math.sqrt(j_x / area),
        math.sqrt(j_y / area),
        math.sqrt(j_1 / area),
        math.sqrt(j_2 / area),
        j_x / top,
        j_x / bottom,
        j_y / left,
        j_y / right,
        j_1 / far_1,
        j_2 / far_2,
    )
