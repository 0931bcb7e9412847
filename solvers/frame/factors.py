"""Two ways to factorise a frame's equations in the pieces' forces q and the displacements u.

    B·u − F·q = v        the pieces fit their joints
    Bᵀ·q + K·u = p       the joints are in equilibrium

K has the springs and the second-order terms. Either way may add a `slack` to the axial
flexibility of inextensible pieces; the caller's iteration takes it out again.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from solvers.arrays import Flags, Floats, Indices
from solvers.errors import InputError
from solvers.frame.mesh import Mesh
from solvers.threads import one_thread

#: From v and p to q and u, with a column for each case.
Step = Callable[[Floats, Floats], tuple[Floats, Floats]]

_LARGEST_BAND = 100_000_000
#: The most pieces of a frame whose band is larger, which only `mixed` can take.
_MOST_IF_WIDE = 8000


@dataclass(frozen=True, eq=False)
class System:
    """F and B piece by piece, and `turning`, a piece's stiffness against its mean rotation."""

    mesh: Mesh
    flexibility: Floats
    kinematics: Floats
    turning: Floats
    springs: Floats
    free: Flags

    @cached_property
    def f(self) -> sparse.csr_array:
        return _diagonal(self.flexibility)

    @cached_property
    def b(self) -> sparse.csr_array:
        columns = np.repeat(self.mesh.unknowns.astype(np.int32), 3, axis=0)
        return _rows(self.kinematics.reshape(-1, 6), columns, len(self.free))

    @cached_property
    def b_transposed(self) -> sparse.csc_array:
        return self.b.T

    @cached_property
    def geometric(self) -> sparse.csr_array:
        """The second-order part of K."""
        size = len(self.free)
        if not self.turning.any():
            return sparse.csr_array((size, size))
        mean = _rows(np.full((len(self.mesh), 2), 0.5), self.mesh.unknowns[:, 2::3], size)
        return sparse.csr_array(mean.T @ (mean * self.turning[:, None]))

    def k_times(self, u: Floats) -> Floats:
        """Return K·u."""
        held_back = self.springs[:, None] * u
        return np.asarray(held_back + self.geometric @ u) if self.turning.any() else held_back

    def slackened(self, slack: Floats) -> Floats:
        """Return F with more axial flexibility."""
        flexibility = self.flexibility.copy()
        flexibility[:, 0, 0] += slack
        return flexibility


def banded(system: System, slack: Floats) -> Step | None:
    """Eliminate q, and factorise the stiffness matrix. It is fast, but can lose many digits."""
    mesh, free = system.mesh, system.free
    order = np.argsort(_ranks(mesh)[mesh.owners], kind="stable")
    order = order[free[order]]
    number = np.full(len(free), -1)
    number[order] = np.arange(len(order))
    numbers = number[np.ascontiguousarray(mesh.unknowns.T)]
    width = 1 + int((numbers.max(axis=0) - np.where(numbers < 0, len(free), numbers).min(0)).max())
    size = width * len(order)
    if size > _LARGEST_BAND and len(mesh) > _MOST_IF_WIDE:
        raise InputError(
            f"the frame is too large: {len(order):,} unknowns in a band of {width:,}; the limit is "
            f"{_LARGEST_BAND:,} for their product. Calculate it in parts.",
            "members",
        )
    stiffness = _inverse(system.slackened(slack))
    if not 0 < size <= _LARGEST_BAND or not np.isfinite(stiffness).all():
        return None

    # Entry by entry, so that the temporaries stay in the cache. Held unknowns go to a spare place.
    sums, forces = np.full(size + 1, 0.0), stiffness @ system.kinematics
    for left in range(6):
        entries = np.einsum("ni,nij->jn", system.kinematics[:, :, left], forces[:, :, left:])
        if left % 3 == 2:
            entries[::3] += 0.25 * system.turning
        low = np.minimum(numbers[left], numbers[left:])
        places = np.where(low < 0, size, low * width + np.abs(numbers[left] - numbers[left:]))
        np.add.at(sums, places.ravel(), entries.ravel())
    band = sums[:size].reshape(-1, width).T
    band[0] += system.springs[order]
    try:
        # Its blocks are so small that threads only wait for each other, up to 40 times as long.
        with one_thread():
            factor = cholesky_banded(band, overwrite_ab=True, lower=True, check_finite=False)
    except LinAlgError:
        return None
    k, b = _diagonal(stiffness), system.b

    def step(v: Floats, p: Floats) -> tuple[Floats, Floats]:
        u = np.zeros_like(p)
        u[order] = cho_solve_banded(
            (factor, True), (p + system.b_transposed @ (k @ v))[order], check_finite=False
        )
        return k @ (b @ u - v), u

    return step


def mixed(system: System, slack: Floats, scale: float) -> Step | None:
    """Factorise the equations as they stand. Short, stiff and inextensible pieces do no harm.

    `scale` is a typical flexibility.
    """
    free = np.flatnonzero(system.free)
    b = system.b[:, free]
    k = sparse.csr_array(system.geometric + sparse.diags(system.springs))[free][:, free]
    f = _diagonal(system.slackened(slack) / -scale)
    matrix = sparse.csc_array(
        sparse.vstack([sparse.hstack([f, b]), sparse.hstack([b.T, k * scale])])
    )
    matrix.eliminate_zeros()
    try:
        factors = splu(matrix)
    except RuntimeError:
        return None

    def step(v: Floats, p: Floats) -> tuple[Floats, Floats]:
        both, u = factors.solve(np.concatenate([v / scale, p[free]])), np.zeros_like(p)
        u[free] = both[len(v) :] * scale
        return both[: len(v)], u

    return step


def _ranks(mesh: Mesh) -> Indices:
    """Number the joints so that those of a piece are close."""
    size, (starts, ends) = mesh.joint_count, mesh.joints.T
    both_ways = np.append(starts, ends), np.append(ends, starts)
    links = sparse.csr_matrix((np.ones(2 * len(mesh)), both_ways), shape=(size, size))
    given, ranks = np.arange(size), np.empty(size, dtype=np.intp)
    ranks[reverse_cuthill_mckee(links, symmetric_mode=True)] = given
    return min(given, ranks, key=lambda rank: int(np.abs(rank[starts] - rank[ends]).max()))


def _rows(entries: Floats, columns: NDArray[np.signedinteger], width: int) -> sparse.csr_array:
    count, each = entries.shape
    layout = entries.ravel(), columns.ravel(), each * np.arange(count + 1, dtype=columns.dtype)
    return sparse.csr_array(layout, shape=(count, width))


def _diagonal(blocks: Floats) -> sparse.csr_array:
    size = 3 * len(blocks)
    columns = np.repeat(np.arange(size, dtype=np.int32).reshape(-1, 3), 3, axis=0)
    return _rows(blocks.reshape(size, 3), columns, size)


def _inverse(blocks: Floats) -> Floats:
    """Invert symmetric 3 × 3 matrices by their minors, which is far faster than one by one."""
    (a, b, c), (_, d, e), (_, _, f) = blocks.transpose(1, 2, 0)
    first = d * f - e * e, c * e - b * f, b * e - c * d
    other = b * c - a * e
    minors = np.array([first, (first[1], a * f - c * c, other), (first[2], other, a * d - b * b)])
    with np.errstate(all="ignore"):
        inverse = minors / (a * first[0] + b * first[1] + c * first[2])
    return np.ascontiguousarray(inverse.transpose(2, 0, 1))
