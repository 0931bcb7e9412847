"""The published examples, recomputed on this installation, as a workbook of evidence."""

import datetime
import platform
from collections import Counter
from importlib.metadata import version
from itertools import chain

from addin import __version__
from workbooks.layout import Column
from workbooks.listing import Listing, Table, listing_bytes
from workbooks.style import AS_TYPED, WHOLE
from workbooks.verify import arches, chords, frames, plates
from workbooks.verify.checks import AGREES, ERRATUM, FAILS, Check, Example, checks_of

FAMILIES = {
    "Chords": chords.EXAMPLES,
    "Frames": frames.EXAMPLES,
    "Arches and rings": arches.EXAMPLES,
    "Plates and sections": plates.EXAMPLES,
}

#: Each example's checks, by family.
Results = dict[str, list[tuple[Example, list[Check]]]]

_COLUMNS = (
    Column("quantity", "Quantity", is_prose=True),
    Column("printed", "Printed"),
    Column("computed", "Computed"),
    Column("difference", "Difference"),
    Column("allowed", "Allowed", number_format=AS_TYPED),
    Column("reference", "Reference"),
    Column("outcome", "Outcome", is_prose=True),
    Column("remark", "Remark", is_prose=True),
)
_PAGE = 56
_WIDTHS = 26, 10, 13, 10.5, 9, 13, 8, 22
_METHOD = (
    "Printed is the publication's figure, and Difference the computed value less that. Allowed is "
    "half a unit of the last printed digit, unless the table's caption gives a reason for more.",
    "Reference is a closed form, or a value that was calculated for this project by another method "
    "than the program's. The computed value must have all its digits. An erratum is a printed "
    "figure that we hold to be wrong, and is judged by its reference alone. Our copies of the "
    "sources are machine-read, so an erratum may be a fault of the copy.",
    "The values come from the worksheet functions, called from Python. This does not test a "
    'spreadsheet\'s add-in; "zahlentafel doctor" does. Nor does it show that a model suits a '
    "structure. Wedler's crane rules have no worked example, and are not here.",
)


def recomputed() -> Results:
    """Run every example."""
    return {name: [(e, checks_of(e)) for e in examples] for name, examples in FAMILIES.items()}


def failures(results: Results) -> list[str]:
    """Describe each check that fails."""
    return [
        f"{example.title}: {check.quantity}: {check.remark if check.value is None else check.value}"
        for example, check in _each(results)
        if check.outcome == FAILS
    ]


def verdict(results: Results) -> str:
    """Say in a line how it went."""
    count = Counter(check.outcome for _, check in _each(results))
    return (
        f"{'FAILED' if count[FAILS] else 'PASSED'}. Of {count.total()} figures, {count[AGREES]} "
        f"agree, {count[ERRATUM]} are known errata of the sources, and {count[FAILS]} fail."
    )


def workbook_bytes(results: Results) -> bytes:
    """Return the workbook: an overview, the errata, and a sheet for each family."""
    libraries = ", ".join(f"{name} {version(name)}" for name in ("numpy", "scipy", "shapely"))
    made = (
        f"Zahlentafel {__version__} on {datetime.date.today()}, with Python "
        f"{platform.python_version()}, {libraries}, on {platform.platform()}."
    )
    overview = [_overview(results)]
    sheets = [
        Listing(
            "Overview",
            "Verification",
            (66, 10, 10, 10),
            overview,
            verdict(results),
            [made, *_METHOD],
        ),
        Listing("Errata", "Known errata of the sources", _WIDTHS, _tables(results, ERRATUM)),
    ]
    sheets += [Listing(name, name, _WIDTHS, _tables({name: own})) for name, own in results.items()]
    return listing_bytes(sheets)


def _each(results: Results) -> list[tuple[Example, Check]]:
    return [
        (e, check) for examples in results.values() for e, checks in examples for check in checks
    ]


def _overview(results: Results) -> Table:
    rows = [
        [example.title, *map([c.outcome for c in checks].count, (AGREES, ERRATUM, FAILS))]
        for examples in results.values()
        for example, checks in examples
    ]
    counts = (Column(words, words, number_format=WHOLE) for words in ("Agree", "Errata", "Fail"))
    return Table("The examples", "", [Column("example", "Example", is_prose=True), *counts], rows)


def _tables(results: Results, only: str = "") -> list[Table]:
    """A long table comes in parts, so that each page has a head."""
    tables = []
    for example, checks in chain.from_iterable(results.values()):
        rows = [_row(check) for check in checks if only in check.outcome]
        for start in range(0, len(rows), _PAGE):
            title, caption = (
                example.title + ", continued" * bool(start),
                example.caption * (not only),
            )
            tables.append(Table(title, caption, _COLUMNS, rows[start : start + _PAGE]))
    return tables


def _row(check: Check) -> list[object]:
    allowed = float(f"{check.allowed:.3g}") if check.printed and not check.erratum else None
    numbers = check.printed_figure, check.computed_figure, check.difference, allowed
    return [check.quantity, *numbers, check.reference_figure, check.outcome, check.remark]
