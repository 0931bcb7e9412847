"""Time the frame solver beside OpenSeesPy, on storey frames with a load on every beam."""

import resource
from functools import partial

import numpy as np
import openseespy.opensees as ops

from solvers import frame
from tests.benchmarks.timing import Row, call, seconds, shown

MODULUS, INERTIA, AREA, LOAD, WIND = 2.1e8, 3e-4, 1e-2, -20.0, 5.0


class Storeys:
    """The arrays of a frame, its nodes numbered floor by floor or shuffled."""

    def __init__(self, storeys, bays, shuffled=False, area=AREA):
        count = (storeys + 1) * (bays + 1)
        order = np.random.default_rng(1).permutation(count) if shuffled else np.arange(count)
        grid = order.reshape(storeys + 1, bays + 1)
        self.xy, self.held = np.empty((count, 2)), np.zeros((count, 3))
        self.xy[grid] = np.stack(
            np.meshgrid(6.0 * np.arange(bays + 1), 3.5 * np.arange(storeys + 1)), -1
        )
        self.held[grid[0]] = 1
        posts = np.column_stack([grid[:-1].ravel(), grid[1:].ravel()])
        beams = np.column_stack([grid[1:, :-1].ravel(), grid[1:, 1:].ravel()])
        self.ends, self.area = np.vstack([posts, beams]), area
        self.beams, self.windward = len(posts) + np.arange(len(beams)), grid[1:, 0]

    def solve(self, cases=1):
        """Every case has all the loads, so that more cases are no lighter."""
        model = frame.Frame(
            frame.Nodes.of(self.xy, self.held),
            frame.Members.of(self.ends, MODULUS, INERTIA, self.area),
        )
        counts = [len(self.beams), len(self.windward)]
        kind, direction, value = (
            np.tile(np.repeat(pair, counts), cases)
            for pair in (
                (frame.Kind.distributed, frame.Kind.force),
                (frame.Direction.y, frame.Direction.x),
                (LOAD, WIND),
            )
        )
        loads = frame.Loads.of(
            model,
            kind,
            direction,
            value,
            case=np.repeat(np.arange(cases), sum(counts)),
            node=np.tile(np.append(np.full(counts[0], -1), self.windward), cases),
            member=np.tile(np.append(self.beams, np.full(counts[1], -1)), cases),
        )
        states = frame.in_batches(loads) if cases > 1 else [frame.first_order(loads)]
        return np.concatenate([frame.end_forces(state) for state in states])

    def tables(self):
        """Cells as a spreadsheet passes them: floats, texts and None."""
        area = None if np.isinf(self.area) else self.area
        nodes = [["node", "x", "y", "support"]] + [
            [n + 1.0, x, y, "fixed" if self.held[n, 0] else None]
            for n, (x, y) in enumerate(self.xy.tolist())
        ]
        members = [["member", "start", "end", "E", "J", "A"]] + [
            [m + 1.0, a + 1.0, b + 1.0, MODULUS, INERTIA, area]
            for m, (a, b) in enumerate(self.ends.tolist())
        ]
        loads = [["case", "node", "member", "type", "direction", "value"]]
        loads += [["G", None, m + 1.0, "distributed", "y", LOAD] for m in self.beams.tolist()]
        loads += [["W", n + 1.0, None, "force", "x", WIND] for n in self.windward.tolist()]
        return nodes, members, loads

    def patterns(self, count):
        """The same tables with the loads dealt out to variable cases, and the table of those."""
        nodes, members, (header, *loads) = self.tables()
        loads = [header, *([f"Q{n % count}", *row[1:]] for n, row in enumerate(loads))]
        return nodes, members, loads, call("STOREY_CASES", loads)

    def lists(self):
        arrays = self.xy, np.flatnonzero(self.held[:, 0]), self.ends, self.beams, self.windward
        return [array.tolist() for array in arrays]


def opensees(places, feet, ends, beams, windward):
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node, (x, y) in enumerate(places):
        ops.node(node, x, y)
    for node in feet:
        ops.fix(node, 1, 1, 1)
    ops.geomTransf("Linear", 1)
    for member, (start, end) in enumerate(ends):
        ops.element("elasticBeamColumn", member, start, end, AREA, MODULUS, INERTIA, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.eleLoad("-ele", *beams, "-type", "-beamUniform", LOAD)
    for node in windward:
        ops.load(node, WIND, 0.0, 0.0)
    ops.system("BandSPD")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.analyze(1)
    return [ops.eleResponse(member, "localForce") for member in range(len(ends))]


def measure():
    # First, as the peak of the memory is that of the whole process.
    large = (
        partial(call, "FRAME_FORCES", *Storeys(300, 70, area=a).tables()) for a in (AREA, np.inf)
    )
    time = max(seconds(job, rounds=2)[0] for job in large)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    yield Row("`FRAME_FORCES`, 300 × 70", shown(time), peak, "GB in all", at_most=1)
    for size, solver_part, cells_part in ((40, 10), np.inf, np.inf), ((100, 20), 0.4, 0.75):
        plain, shuffled, rigid = Storeys(*size), Storeys(*size, True), Storeys(*size, area=np.inf)
        rival, forces = (
            partial(opensees, *plain.lists()),
            partial(call, "FRAME_FORCES", *plain.tables()),
        )
        found, ours = np.array(rival()) * [-1, 1, -1, 1, -1, 1], plain.solve()[0]
        assert np.abs(ours - found).max() < 1e-9 * ours.max()
        theirs, own, mixed, stiff, cells = seconds(
            rival, plain.solve, shuffled.solve, rigid.solve, forces, rounds=25
        )
        yield Row(f"OpenSeesPy, {size[0]} × {size[1]}", shown(theirs))
        yield Row(
            "The solver, from arrays", shown(own), own / theirs, "of its time", at_most=solver_part
        )
        yield Row("`FRAME_FORCES`", shown(cells), cells / theirs, "of its time", at_most=cells_part)
    yield Row("The solver, nodes shuffled", shown(mixed), mixed / own, "times as long", at_most=2)
    yield Row("The solver, inextensible", shown(stiff), stiff / own, "times as long")
    cases, envelope, buckling = seconds(
        partial(plain.solve, 100),
        partial(call, "FRAME_ENVELOPE", *plain.patterns(100)),
        partial(call, "FRAME_BUCKLING", *plain.tables()),
        rounds=3,
    )
    yield Row("The solver, 100 cases", shown(cases), cases / own, "times as long", at_most=50)
    yield Row("`FRAME_ENVELOPE`, 100 cases", shown(envelope))
    yield Row("`FRAME_BUCKLING`", shown(buckling))
