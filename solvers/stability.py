"""Stability functions of a straight, uniform bar under a constant axial force.

The argument is q = α² = S·a²/EJ, with compression positive. Everything is built from three
functions of the half angle u = α/2 that have no poles, so that zero force, the Euler load and
strong tension need no special treatment further up.
"""

import math

# (sin u − u·cos u)/u³ in powers of u², highest first; exact to rounding for |u²| < 1/4.
_SERIES = tuple((-1) ** k * (2 * k + 2) / math.factorial(2 * k + 3) for k in range(7, -1, -1))


def half_angle_functions(q: float) -> tuple[float, float, float]:
    """Return cos u, sin u / u and (sin u − u·cos u)/u³.

    In tension they turn hyperbolic, and all three are divided by cosh u against overflow.
    """
    square = 0.25 * q
    u = math.sqrt(abs(square))
    if u == 0.0:
        return 1.0, 1.0, 1.0 / 3.0
    cosine, sinc = (math.cos(u), math.sin(u) / u) if q > 0.0 else (1.0, math.tanh(u) / u)
    if u >= 0.5:
        return cosine, sinc, (sinc - cosine) / square
    bow = 0.0
    for coefficient in _SERIES:
        bow = bow * square + coefficient
    return cosine, sinc, bow if q > 0.0 else bow / math.cosh(u)


def clamped_roots(q: float, sinc: float, bow: float) -> int:
    """Count the buckling loads below q of the bar clamped at both ends.

    They are the zeros of the last two half-angle functions. Taking their signs from the values
    in use keeps the count consistent with those values right at a root.
    """
    if q < 36.0:
        return 0
    turns = round(math.sqrt(q) / (2.0 * math.pi))
    if (sinc < 0.0) != (turns % 2 == 1):
        turns -= 1
    return 2 * turns - ((sinc < 0.0) != (bow < 0.0))


def flexibilities(q: float) -> tuple[float, float]:
    """Return the far and the near end rotation of a pinned bar under a unit end moment.

    In units of a/EJ, so 1/6 and 1/3 without force. Multiplied by q they are Zimmermann's
    (s) = α/sin α − 1 and (t) = 1 − α/tan α.
    """
    cosine, sinc, bow = half_angle_functions(q)
    symmetric, antisymmetric = sinc / (4.0 * cosine), bow / (4.0 * sinc)
    return symmetric - antisymmetric, symmetric + antisymmetric


def at_pole(q: float) -> bool:
    """Tell whether α is a multiple of π, to within what a spreadsheet's digits can express."""
    return q > 1.0 and abs(math.sin(math.sqrt(q))) < 1e-12 * math.sqrt(q)
