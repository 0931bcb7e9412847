"""Any cells in a frame's tables give finite numbers or one of our two errors."""

import copy
import random

import pytest

from addin import InputError, NoSolution, call
from addin.cells import CellError
from tests.frames import at, on, portal, random_frame

CELLS = [0, 1, 2, -1, 0.5, 1e-30, 1e-12, 1e12, 1e30, -1e30, float("inf"), None, "", True]
CELLS += ["A", "B", "beam", "fixed", "r", "both", "x", "force", "settlement", CellError("#N/A")]
SYMMETRIC = portal("fixed", 4, 6).under(at("B", "x", 1), on("left", "x", 1, start=1, stop=2))
CASES = [["case", "factor", "type"], ["G", 1.35, "variable"]]
CALLS = [
    ("FRAME_FORCES",),
    ("FRAME_FORCES", None, 2),
    ("FRAME_DIAGRAM", "G"),
    ("FRAME_BUCKLING", None, 2),
    ("FRAME_ENVELOPE", CASES),
    ("FRAME_LIMIT_FACTOR", CASES),
    ("FRAME_DRAWING", None, 1, "deflections"),
    ("STOREY_TWO_POST",),
    ("STOREY_WIND",),
    ("HARMONIC_MOMENTS",),
    ("HARMONIC_GROUPS",),
]


@pytest.mark.parametrize("seed", range(220))
def test_a_few_changed_cells(seed):
    rng = random.Random(seed)
    name, *options = CALLS[seed % len(CALLS)]
    is_any = name.startswith("FRAME") and rng.random() < 0.5
    frame = random_frame(seed % 4) if is_any else SYMMETRIC
    tables = copy.deepcopy(frame.tables)
    for _ in range(rng.randint(1, 2)):
        row = rng.choice(rng.choice(tables)[1:])
        place = rng.randrange(len(row))
        is_number = isinstance(row[place], int | float) and rng.random() < 0.8
        row[place] = rng.choice(CELLS[:10] if is_number else CELLS)
    try:
        outcome = call(name, *tables, *options)
    except (InputError, NoSolution) as error:
        outcome = str(error)
    # The call itself refuses a result that is not finite.
    assert 0 < len(outcome) <= 255 if isinstance(outcome, str) else outcome
