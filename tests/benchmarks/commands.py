"""The commands, each from a cold start, and what the cache and a whole column cost."""

import math
import os
import shutil
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import addin
from tests.benchmarks.frame import Storeys
from tests.benchmarks.timing import Row, call, seconds, shown
from tests.workbooks.test_files import with_rows
from tests.workbooks.test_saved_forms import shipped
from workbooks.jobs import template

COMMAND = [sys.executable, "-c", "from workbooks.start import run; run()"]
# A process inherits its parent's peak, so it reads its own from the system's counters.
PEAK = (
    "import atexit, re; atexit.register(lambda: print(re.search(r'VmHWM:\\s*(\\d+)', "
    "open('/proc/self/status').read())[1])); "
)
CHORD = "--units", "kN cm", "--modulus", 21000, "--safety", 2, "--delta", 0.05


def command(*words):
    return partial(subprocess.run, [*COMMAND, *map(str, words)], check=True, capture_output=True)


def cost(*words):
    """Return the seconds and the megabytes of a report."""
    start = time.perf_counter()
    line = [*COMMAND[:2], PEAK + COMMAND[2], "report", "--force", *map(str, words)]
    kilobytes = subprocess.check_output(line).split()[-1]
    return time.perf_counter() - start, int(kilobytes) / 1e3


def chord(path, bays):
    rows = (f"300,{500 + 200 * math.sin(n)},2186\n" for n in range(bays))
    path.with_suffix(".csv").write_text(f"length,force,inertia\n{''.join(rows)}")
    return path.with_suffix(".csv"), *CHORD


def section(path, points):
    angles = (math.tau * n / points for n in range(points))
    rows = (f"{math.cos(angle)},{math.sin(angle)}\n" for angle in angles)
    path.with_suffix(".csv").write_text(f"x,y\n{''.join(rows)}")
    return path.with_suffix(".csv"), "--units", "N mm"


def frame(path, members):
    entries = {"units": "kN m"}
    for name, (header, *rows) in zip(
        ("nodes", "members", "loads"), Storeys(members // 7, 3).tables(), strict=True
    ):
        entries |= {
            f"{name}_{key.lower()}": [row[n] for row in rows] for n, key in enumerate(header)
        }
    path.write_bytes(template("frame", entries))
    return (path,)


def measure():
    with tempfile.TemporaryDirectory() as scratch:
        yield from starts(Path(scratch))
        yield from sizes(Path(scratch))
    yield from calls()


def starts(folder):
    source = shutil.copy(shipped("chord"), folder)
    bare = partial(subprocess.run, [sys.executable, "-c", "import numpy, scipy.linalg, openpyxl"])
    imports, report, help_ = seconds(bare, command("report", source, "--force"), command("--help"))
    yield Row("Importing numpy, scipy.linalg and openpyxl", shown(imports))
    yield Row("`report` of the chord", shown(report), report / imports, "times that", at_most=2)
    yield Row("`--help`", shown(help_))
    (folder / "many").mkdir()
    for number in range(40):
        shutil.copy(source, folder / "many" / f"{number}.xlsx")
    many = "report", folder / "many", "--force"
    one, every = seconds(command(*many, "--jobs", 1), command(*many), rounds=2)
    yield Row(
        f"40 chords on {os.cpu_count()} cores", shown(every), one / every, "times as fast as on one"
    )
    row = b'<row r="%d">' + b"".join(b'<c r="%c%%d" s="2"/>' % c for c in b"ABCDEFGH") + b"</row>"
    with_rows(folder / "long.xlsx", (row % ((n,) * 9) for n in range(200, 2**20 + 1)))
    long, megabytes = cost(folder / "long.xlsx")
    yield Row("The chord, formatted down to its last row", f"{shown(long)}, {megabytes:.0f} MB")


def sizes(folder):
    for make, usual, unit in (chord, 12, "bays"), (frame, 70, "members"), (section, 100, "points"):
        (small, few), (large, more) = (
            cost(*make(folder / "a.xlsx", n)) for n in (usual, 10 * usual)
        )
        yield Row(f"`report`, {usual} {unit}", f"{shown(small)}, {few:.0f} MB")
        measured = f"{shown(large)}, {more:.0f} MB"
        yield Row(f"{10 * usual:,} {unit}", measured, large / small, "times as long", at_most=10)


def calls():
    tables = Storeys(40, 10).tables()
    names = [f"FRAME_{name}" for name in ("FORCES", "DISPLACEMENTS", "REACTIONS")]
    apart, together = seconds(
        lambda: [call(name, *tables, None, 2) for name in names],
        lambda: [
            (addin.call if n else call)(name, *tables, None, 2) for n, name in enumerate(names)
        ],
        rounds=3,
    )
    what = "Forces, displacements and reactions of second order, 40 × 10"
    yield Row(what, shown(together), apart / together, "times as fast as without the cache")
    column = [[146], [211], *([None] for _ in range(2**20 - 2))]
    (whole,) = seconds(partial(call, "CHORD_DELTA", 680, column, 66800, 2000))
    yield Row("`CHORD_DELTA` with a whole column, in Python", shown(whole))
