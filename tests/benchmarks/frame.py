"""Time the frame solver beside OpenSeesPy, on storey frames with a load on every beam.

pip install ".[benchmark,test]"
python -m tests.benchmarks.frame
"""

import resource
import timeit
from functools import partial

import numpy as np
import openseespy.opensees as ops

from addin import call
from solvers import frame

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


def seconds(jobs, rounds):
    """The best round of each job. They take turns, so that all meet the same load."""
    times = [[timeit.timeit(job, number=1) for job in jobs.values()] for _ in range(rounds)]
    return dict(zip(jobs, np.min(times, axis=0), strict=True))


def main():
    # First, as the peak of the memory is that of the whole process.
    for area in (AREA, np.inf):
        job = partial(call, "FRAME_FORCES", *Storeys(300, 70, area=area).tables())
        (time,) = seconds({"": job}, 2).values()
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3
        print(f"300 × 70, A = {area}: {time:.2f} s; this process has reached {peak:.0f} MB")
    for size in ((40, 10), (100, 20)):
        plain, shuffled, rigid = Storeys(*size), Storeys(*size, True), Storeys(*size, area=np.inf)
        rival = partial(opensees, *plain.lists())
        theirs, ours = np.array(rival()) * [-1, 1, -1, 1, -1, 1], plain.solve()[0]
        print(f"{size[0]} × {size[1]}: differs by {np.abs(ours - theirs).max() / ours.max():.0e}")
        jobs = {
            "OpenSeesPy": rival,
            "from arrays": plain.solve,
            "from arrays, shuffled": shuffled.solve,
            "from arrays, inextensible": rigid.solve,
            "FRAME_FORCES": partial(call, "FRAME_FORCES", *plain.tables()),
            "FRAME_FORCES, shuffled": partial(call, "FRAME_FORCES", *shuffled.tables()),
            "FRAME_FORCES, inextensible": partial(call, "FRAME_FORCES", *rigid.tables()),
        }
        many = {
            "from arrays, 100 cases": partial(plain.solve, 100),
            "FRAME_ENVELOPE, 100 cases": partial(call, "FRAME_ENVELOPE", *plain.patterns(100)),
            "FRAME_BUCKLING": partial(call, "FRAME_BUCKLING", *plain.tables()),
        }
        times = seconds(jobs, 25) | seconds(many, 3)
        for name, time in times.items():
            print(f"  {name:27} {time * 1e3:7.1f} ms {time / times['OpenSeesPy']:6.2f}")


if __name__ == "__main__":
    main()
