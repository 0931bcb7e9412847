"""What a cell costs in LibreOffice Calc.

1,000 different CHORD_DELTA cells are to recalculate within three times the cost of the same calls
in Python plus 1,000 bare round trips. A bare round trip is a cell with ZT_VERSION(): from Calc to
the worker and back, with nothing to read or to calculate. Each time is the best of three
rounds of five. The cells are more than the worker's cache holds.
"""

import random
import tempfile
from pathlib import Path

from openpyxl import Workbook, load_workbook

from tests.benchmarks.timing import Row, call, seconds, shown
from tests.hosts.calc.session import OFFICE, Profile, as_saved

CELLS, REPEATS, TARGET = 1000, 5, 3.0


def bridges():
    """Zimmermann's bridge with every number changed by up to a tenth."""
    numbers = random.Random(1910)
    usual = [680, 730, 1055, 1055, 730, 51300, 66800, 66800, 51300, 2000]
    return [[round(n * numbers.uniform(0.9, 1.1), 2) for n in usual] for _ in range(CELLS)]


def in_calc(calc, rows, formula):
    """Return the seconds for a full recalculation, and the results."""
    workbook, source, target = Workbook(), calc.folder / "in.xlsx", calc.folder / "out.xlsx"
    for number, row in enumerate(rows, 1):
        workbook.active.append([*row, formula.format(number)])
    workbook.save(source)
    _, *times = calc.drive(source, [["seconds_to_recalculate"]] * (REPEATS + 1), target)
    results = [row[-1] for row in load_workbook(target, data_only=True).active.values]
    return min(times), results


def measure():
    if not OFFICE:
        yield Row("LibreOffice is not installed", "")
        return
    rows = bridges()

    def in_python():
        return [call("CHORD_DELTA", row[0], row[1:5], row[5:9], row[9]) for row in rows]

    expected = in_python()
    rounds = []
    with tempfile.TemporaryDirectory() as folder, Profile(Path(folder)).install().running() as calc:
        for _ in range(3):
            bare, _ = in_calc(calc, rows, "=ZT_VERSION()")
            cells, results = in_calc(calc, rows, "=CHORD_DELTA(A{0},B{0}:E{0},F{0}:I{0},J{0})")
            assert results == as_saved(expected)
            rounds.append((*seconds(in_python, rounds=REPEATS), bare, cells))
    python, bare, cells = map(min, zip(*rounds, strict=True))
    yield Row("The calls in Python", shown(python))
    yield Row(f"Bare round trips, {OFFICE.version()}", shown(bare))
    yield Row("The cells", shown(cells), cells / (python + bare), "times those two", at_most=TARGET)
