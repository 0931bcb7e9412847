"""An independent solution: cubic beam elements with the consistent geometric stiffness.

It shares nothing with the product. Its error falls with the fourth power of the element length,
so two meshes are extrapolated.
"""

import numpy as np
from scipy.linalg import eigh


def matrices(bridge, elements):
    """Return K with the given springs, K_G, the unknown springs at unit stiffness, and the free
    freedoms. Rotations are multiplied by a typical element length, to keep the scales alike."""
    size = 2 * (len(bridge.lengths) * elements + 1)
    elastic, geometric, unknown = np.zeros((3, size, size))
    unit = np.mean(bridge.lengths) / elements
    for bay, (a, force, inertia, modulus) in enumerate(zip(*bridge[:4], strict=True)):
        h = a / elements
        scale = np.outer(*[[1, h / unit, 1, h / unit]] * 2)
        bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        string = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]])
        for element in range(bay * elements, (bay + 1) * elements):
            part = slice(2 * element, 2 * element + 4)
            elastic[part, part] += modulus * inertia / h**3 * bending * scale
            geometric[part, part] += force / (30 * h) * string * scale
    fixed = [1, size - 1] if bridge.ends == "clamped" else []
    for freedom, support in zip(range(0, size, 2 * elements), bridge.supports, strict=True):
        if support == "?":
            unknown[freedom, freedom] = 1
        elif support == 0:
            fixed.append(freedom)
        elif support != "none":
            elastic[freedom, freedom] += 1 / support
    free = np.setdiff1d(range(size), fixed)
    return *(matrix[np.ix_(free, free)] for matrix in (elastic, geometric, unknown)), free


def _extrapolated(solve):
    return (16 * solve(24) - solve(12)) / 15


def factors(bridge, count=1):
    """The lowest critical factors."""

    def solve(elements):
        elastic, geometric, _, _ = matrices(bridge, elements)
        return 1 / eigh(geometric, elastic, eigvals_only=True)[::-1][:count]

    return _extrapolated(solve)


def roots(bridge):
    """Every δ of the unknown supports at which the chord is in neutral equilibrium, falling."""

    def solve(elements):
        elastic, geometric, unknown, _ = matrices(bridge, elements)
        total, own = elastic - geometric, np.diag(unknown) > 0
        inner = np.linalg.solve(total[np.ix_(~own, ~own)], total[np.ix_(~own, own)])
        return -np.linalg.eigvalsh(total[np.ix_(own, own)] - total[np.ix_(own, ~own)] @ inner)

    stiffnesses = _extrapolated(solve)
    if all(support in ("?", "none") for support in bridge.supports):
        # The whole chord can shift sideways, which needs no stiffness.
        stiffnesses = np.delete(stiffnesses, np.argmin(abs(stiffnesses)))
    return sorted(1 / stiffnesses, reverse=True)


def shape(bridge, elements):
    """The deflections of the lowest mode at the nodes."""
    elastic, geometric, _, free = matrices(bridge, elements)
    movements = np.zeros(2 * (len(bridge.lengths) * elements + 1))
    movements[free] = eigh(geometric, elastic)[1][:, -1]
    return movements[::2]
