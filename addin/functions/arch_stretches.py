"""The argument that says where an arch's live load stands."""

from itertools import pairwise
from typing import Annotated

from addin.arguments import Cells, Grid
from addin.cells import Rule, is_blank
from addin.tables import Heading, InputRows
from solvers.errors import InputError

PART = Rule("a part of the span, from 0 to 1", (0.0, 1.0))

Stretches = list[tuple[float, float]]
Loaded = Annotated[
    Grid | None,
    Cells(),
    "Where the live load stands, in parts of the span: one number (from the left springing to "
    'there), or the two columns "from" and "to" with a row for each stretch. Blank: the left half.',
]

_MOST_STRETCHES, _ROUNDING = 20, 1e-9


def stretches_of(loaded: Grid | None) -> Stretches:
    """Return the start and the end of each stretch, as parts of the span."""
    if loaded is None:
        return [(0.0, 0.5)]
    rows = [row for row in loaded if not all(map(is_blank, row))]
    if {"from", "to"} & {str(cell).strip().casefold() for cell in rows[0]}:
        given = InputRows(loaded, "loaded", [Heading(name, PART, True) for name in ("from", "to")])
        stretches = list(zip(given["from"], given["to"], strict=True))

        def error(problem: str, row: int) -> InputError:
            return given.error(problem, row, "to")
    else:
        if len(rows[0]) != 2 and len(rows) * len(rows[0]) > 2:
            raise InputError(
                f"found {len(rows)} rows by {len(rows[0])} columns; expected one number, or the "
                'two columns "from" and "to".',
                "loaded",
            )
        cells = [cell for row in rows for cell in row]
        parts = [PART.number(c, "loaded", n if cells[1:] else None) for n, c in enumerate(cells)]
        parts = parts if parts[1:] else [0.0, *parts]
        stretches = list(zip(parts[::2], parts[1::2], strict=True))

        def error(problem: str, row: int) -> InputError:
            return InputError(problem, "loaded")

    if not 0 < len(stretches) <= _MOST_STRETCHES:
        raise InputError(
            f"found {len(stretches)} stretches; expected 1 to {_MOST_STRETCHES}.", "loaded"
        )
    for row, (start, stop) in enumerate(stretches):
        if stop < start + _ROUNDING:
            raise error(
                f"found a stretch from {start:g} to {stop:g}; it must end after its start.", row
            )
    for (_, stop), (start, end) in pairwise(sorted(stretches)):
        if start < stop - 1e-3 * _ROUNDING:
            raise error(
                f"the stretch from {start:g} to {end:g} overlaps the one that ends at {stop:g}. "
                "Join them, or raise the live load.",
                stretches.index((start, end)),
            )
    return stretches
