"""An independent method: short, straight, cubic elements with their geometric stiffness.

It takes extensible members, hinges and haunches, loads on nodes, and loads in x or y over whole
members. Its error falls with the fourth power of the elements' length where members are uniform.
"""

import numpy as np
from scipy.linalg import eigh

HELD = {"fixed": "xyr", "pinned": "xy", "roller": "y", None: ""}
_T, _W = np.polynomial.legendre.leggauss(4)
_T, _W = (_T + 1) / 2, _W / 2


class Elements:
    def __init__(self, frame, parts):
        self.nodes = {row["node"]: 3 * n + np.arange(3) for n, row in enumerate(frame.nodes)}
        self.size, self.elements = 3 * len(self.nodes), []
        for row in frame.members:
            chain = [self.nodes[row["start"]].copy(), *(self._new(3) for _ in range(parts - 1))]
            chain.append(self.nodes[row["end"]].copy())
            for end, side in ((0, "start"), (-1, "end")):
                if row.get("hinges") in (side, "both"):
                    (chain[end][2],) = self._new(1)
            spread = [load for load in frame.loads if load.get("member") == row["member"]]
            load = [sum(q["value"] for q in spread if q["direction"] == way) for way in "xy"]
            for part in range(parts):
                unknowns = np.append(chain[part], chain[part + 1])
                self.elements.append((unknowns, *_element(frame, row, part, parts, load)))
        self.stiffness, self.load = np.zeros((self.size, self.size)), np.zeros(self.size)
        for unknowns, stiffness, load, _ in self.elements:
            self.stiffness[np.ix_(unknowns, unknowns)] += stiffness
            self.load[unknowns] += load
        for load in (load for load in frame.loads if "node" in load):
            self.load[self.nodes[load["node"]]["xyr".index(load["direction"])]] += load["value"]
        self.free = np.ones(self.size, dtype=bool)
        for row in frame.nodes:
            for way, unknown in zip("xyr", self.nodes[row["node"]], strict=True):
                self.stiffness[unknown, unknown] += row.get(f"k{way}") or 0
                self.free[unknown] = way not in HELD.get(row["support"], row["support"])
        self.free &= self.stiffness.diagonal() > 0

    def _new(self, count):
        self.size += count
        return np.arange(self.size - count, self.size)

    def _geometric(self, u):
        matrix = np.zeros_like(self.stiffness)
        for unknowns, _, _, geometric in self.elements:
            matrix[np.ix_(unknowns, unknowns)] += geometric(u[unknowns])
        return matrix

    def _solve(self, matrix):
        u = np.zeros(self.size)
        u[self.free] = np.linalg.solve(matrix[np.ix_(self.free, self.free)], self.load[self.free])
        return u

    def displacements(self, iterations):
        u = self._solve(self.stiffness)
        for _ in range(iterations):
            u = self._solve(self.stiffness + self._geometric(u))
        return np.array([u[unknowns] for unknowns in self.nodes.values()])

    def factors(self, count):
        free = np.ix_(self.free, self.free)
        softening = -self._geometric(self._solve(self.stiffness))[free]
        return 1 / eigh(softening, self.stiffness[free], eigvals_only=True)[::-1][:count]


def _element(frame, row, part, parts, load):
    (start, end), whole = frame.ends(row["member"]), frame.length(row["member"])
    (cos, sin), h, t = (end - start) / whole, whole / parts, _T
    turn = np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
    along, across = turn[:2, :2] @ load
    depth = np.ones(len(t))
    for side, distance in (("start", (part + t) * h), ("end", whole - (part + t) * h)):
        if row.get(f"J_{side}"):
            growth = (row[f"J_{side}"] / row["J"]) ** (1 / 3) - 1
            depth += growth * np.maximum(1 - distance / row[f"haunch_{side}"], 0)
    o, bow = 0 * t, 6 * t * (1 - t) / h
    stretch = np.array([-1, 0, 0, 1, 0, 0]) / h @ turn
    slope = np.array([o, -bow, (1 - t) * (1 - 3 * t), o, bow, t * (3 * t - 2)]).T @ turn
    bend = np.array([o, (12 * t - 6) / h, 6 * t - 4, o, (6 - 12 * t) / h, 6 * t - 2]).T @ turn / h
    axial = row["E"] * row["A"] / (_W / depth).sum()
    stiffness = h * (
        axial * np.outer(stretch, stretch) + bend.T * (_W * row["E"] * row["J"] * depth**3) @ bend
    )
    ends = np.array([along, across, across * h / 6, along, across, -across * h / 6]) * h / 2

    def geometric(u):
        force = axial * stretch @ u + along * h * (0.5 - t)
        return h * slope.T * (_W * force) @ slope

    return stiffness, ends @ turn, geometric
