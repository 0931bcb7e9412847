"""Check that triangles enclose a solid, and turn them all outwards.

A shell is a closed surface. One inside another is a cavity. An error's index is that of a face.
"""

import math
from collections import defaultdict

import numpy as np
import shapely

from solvers.arrays import Flags, Floats, Indices
from solvers.errors import InputError
from solvers.limits import check_size

_TOUCHING = 1e-9
_CHUNK = 200_000

#: For each edge, from its lower vertex, the faces on it, and whether each runs along it upwards.
_Edges = dict[tuple[int, int], list[tuple[int, bool]]]


def outward(vertices: Floats, faces: Indices) -> Indices:
    """Return the faces, each counter-clockwise as seen from outside the material."""
    local = vertices - vertices[faces[0, 0]]
    size = float(np.abs(local[faces]).max())
    gap = _TOUCHING * size + 4.0 * math.ulp(float(np.abs(vertices[faces]).max()))
    edges, joined = _edges(faces), faces
    if any(len(on_edge) != 2 for on_edge in edges.values()):
        # Each face may bring its own copies of the vertices.
        _, first, same = np.unique(vertices, axis=0, return_index=True, return_inverse=True)
        edges = _edges(joined := first[same.ravel()][faces])
    shells, is_turned = _shells(edges, len(faces))
    faces = np.where(is_turned[:, None], joined[:, ::-1], joined)
    _check_crossings(local[faces], gap)
    for shell in shells:
        corners = local[faces[shell]]
        volume = _volume(corners)
        if abs(volume) <= gap * np.linalg.norm(_normals(corners), axis=1).sum():
            raise InputError("this face's surface encloses no volume.", "faces", shell[0])
        if volume < 0.0:
            faces[shell] = faces[shell, ::-1]
    for shell in _cavities([local[faces[shell]] for shell in shells], shells, gap):
        faces[shell] = faces[shell, ::-1]
    return faces


def _edges(faces: Indices) -> _Edges:
    edges: _Edges = defaultdict(list)
    for face, (a, b, c) in enumerate(faces.tolist()):
        if len({a, b, c}) < 3:
            raise InputError("two of its corners are one; expected three vertices.", "faces", face)
        for start, end in ((a, b), (b, c), (c, a)):
            edges[min(start, end), max(start, end)].append((face, start < end))
    return edges


def _shells(edges: _Edges, count: int) -> tuple[list[list[int]], Flags]:
    """Return the faces of each shell, and which must be turned to agree with its first."""
    neighbours = defaultdict(list)
    for (start, end), on_edge in edges.items():
        if len(on_edge) != 2:
            edge = f"the edge from vertex {start + 1} to {end + 1} has"
            raise InputError(
                f"the surface is not closed: {edge} no other face. Every edge needs exactly two."
                if len(on_edge) == 1
                else f"{edge} {len(on_edge)} faces; expected two. Remove a face that is repeated, "
                "and give solids that touch their own vertices.",
                "faces",
                on_edge[-1][0],
            )
        (one, rises), (other, also_rises) = on_edge
        neighbours[one].append((other, rises == also_rises))
        neighbours[other].append((one, rises == also_rises))
    shells: list[list[int]] = []
    turned: dict[int, bool] = {}
    for seed in (face for face in range(count) if face not in turned):
        turned[seed] = False
        shells.append(shell := [seed])
        for face in shell:
            for other, differs in neighbours[face]:
                if other not in turned:
                    shell.append(other)
                if turned.setdefault(other, turned[face] ^ differs) != turned[face] ^ differs:
                    problem = "the surface has no inside and outside. Check the faces' vertices."
                    raise InputError(problem, "faces", other)
    return shells, np.array([turned[face] for face in range(count)])


def _volume(corners: Floats) -> float:
    return float(np.linalg.det(corners - corners[0, 0]).sum()) / 6.0


def _normals(corners: Floats) -> Floats:
    return np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])


def _units(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.maximum(np.linalg.norm(vectors, axis=1), 1e-300)[:, None])


def _check_crossings(corners: Floats, gap: float) -> None:
    """Refuse two triangles that reach through each other's planes along a common stretch."""
    low, high, normals = corners.min(axis=1), corners.max(axis=1), _units(_normals(corners))
    boxes = shapely.box(low[:, 0], low[:, 1], high[:, 0], high[:, 1])
    tree, step = shapely.STRtree(boxes), max(_CHUNK // len(corners), 1)
    count = 0
    for start in range(0, len(corners), step):
        pairs: Indices = np.array(tree.query(boxes[start : start + step]), dtype=np.intp)
        pairs[0] += start
        count += pairs.shape[1]
        check_size(count, 10_000_000, "or more pairs of faces whose boxes overlap", "faces")
        pairs = pairs[:, (pairs[0] < pairs[1]) & (low[pairs, 2].max(0) <= high[pairs, 2].min(0))]
        others = pairs[::-1]
        heights = np.einsum("spck,spk->spc", corners[pairs] - corners[others, :1], normals[others])
        reaches = ((heights.min(axis=2) < -gap) & (heights.max(axis=2) > gap)).all(axis=0)
        pairs, heights = pairs[:, reaches], heights[:, reaches]
        along = np.einsum("spck,pk->spc", corners[pairs], _units(np.cross(*normals[pairs])))
        next_height, next_along = np.roll(heights, 1, axis=2), np.roll(along, 1, axis=2)
        passes = (heights > 0.0) != (next_height > 0.0)
        cuts = along + (next_along - along) * heights / np.where(passes, heights - next_height, 1.0)
        begin = np.where(passes, cuts, np.inf).min(axis=2).max(axis=0)
        end = np.where(passes, cuts, -np.inf).max(axis=2).min(axis=0)
        for one, other in pairs.T[end - begin > 1e3 * gap]:
            raise InputError(
                f"this face crosses face {one + 1}, so a volume would count twice. Bodies may "
                "touch, and a cavity must lie within one body.",
                "faces",
                int(other),
            )


def _cavities(bodies: list[Floats], shells: list[list[int]], gap: float) -> list[list[int]]:
    """Return the shells that lie inside an odd number of others. All `bodies` face outwards."""
    low, high = (np.array([f(body, axis=(0, 1)) for body in bodies]) for f in (np.min, np.max))
    volumes, depths = list(map(_volume, bodies)), [0] * len(bodies)
    shared = (np.minimum(high[:n], high[n]) - np.maximum(low[:n], low[n]) for n in range(len(low)))
    neighbours = [np.flatnonzero((common > gap).all(axis=1)) for common in shared]
    check_size(sum(map(len, neighbours)), 20_000, "pairs of bodies whose boxes overlap", "faces")
    for one, others in enumerate(neighbours):
        for other in others.tolist():
            inner, outer = sorted((one, other), key=volumes.__getitem__)
            inside = _encloses(bodies[outer], _probes(bodies[inner], gap))
            if inside.all() and volumes[inner] < (1.0 - 1e-9) * volumes[outer]:
                depths[inner] += 1
            elif inside.any() or _encloses(bodies[inner], _probes(bodies[outer], gap)).any():
                raise InputError(
                    f"this face's body overlaps that of face {shells[other][0] + 1}, so a volume "
                    "would count twice. Bodies may touch, and a cavity must lie within one body.",
                    "faces",
                    shells[one][0],
                )
    return [shell for shell, depth in zip(shells, depths, strict=True) if depth % 2]


def _probes(body: Floats, gap: float) -> Floats:
    """Return a point just inside the middle of each face that has an area."""
    normals = _normals(body)
    has_area = np.linalg.norm(normals, axis=1) > gap * np.ptp(body, axis=(0, 1)).max()
    return np.asarray((body.mean(axis=1) - 10.0 * gap * _units(normals))[has_area])


def _encloses(body: Floats, probes: Floats) -> Flags:
    """Tell of each point whether the solid angles of a body's faces add up to a whole sphere."""
    angles = []
    for chunk in np.array_split(probes, len(probes) * len(body) // _CHUNK + 1):
        a, b, c = rays = body.transpose(1, 0, 2)[:, None] - chunk[:, None]
        lengths = np.linalg.norm(rays, axis=3)
        dots = np.einsum("rpfk,rpfk->rpf", np.roll(rays, 1, axis=0), np.roll(rays, 2, axis=0))
        below = lengths.prod(axis=0) + (lengths * dots).sum(axis=0)
        angles.append(np.arctan2((a * np.cross(b, c)).sum(axis=2), below).sum(axis=1))
    return np.concatenate(angles) > math.pi
