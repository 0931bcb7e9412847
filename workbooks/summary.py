"""The summary of many reports: how each file went, and its governing figures."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from addin import __version__
from workbooks.batch import Run
from workbooks.layout import Column
from workbooks.listing import Listing, Table, listing_bytes
from workbooks.sheets import BOOKS
from workbooks.style import WHOLE

_NUMBER, _FILE = Column("no", "No.", number_format=WHOLE), Column("file", "File", is_prose=True)
_ALERTS = Column("alerts", "Alerts in its status", is_prose=True)
_TEXTS = ("Structure", "Workbook", "Outcome", "Status, notes and faults", "Report")


def count(runs: Sequence[Run]) -> str:
    """Say how the files went."""
    outcomes = [run.outcome for run in runs]
    return (
        f"{len(runs)} file{'s' * (len(runs) != 1)}: {outcomes.count('done')} done, "
        f"{outcomes.count('no solution')} with a figure that has no solution, "
        f"{outcomes.count('FAILED')} failed."
    )


def summary_bytes(runs: Sequence[Run]) -> bytes:
    """Return the workbook."""
    columns = _NUMBER, _FILE, *(Column(words, words, is_prose=True) for words in _TEXTS)
    rows = [row for number, run in enumerate(runs, 1) for row in _rows(number, run)]
    about = (
        f'Calculated by Zahlentafel {__version__}. "done" means that the report is written. It is '
        "no verdict: read the status."
    )
    files = Table("Files", "", columns, rows, is_ruled=True)
    sheets = [
        Listing("Files", "Summary", (5, 24, 24, 15, 18, 56, 24), [files], count(runs), [about])
    ]
    if tables := _figures(runs):
        figures = max(len(table.columns) for table in tables) - 3
        widths = 5, 24, 25, *[12.5] * max(figures, 5)
        sheets.append(Listing("Figures", "The governing figures", widths, tables))
    return listing_bytes(sheets)


def _rows(number: int, run: Run) -> Iterator[list[object]]:
    answer = run.answer
    lines = [*run.error.splitlines(), answer.get("status"), *answer.get("notes", ())]
    first, *others = (line.strip() for line in lines if line)
    about = answer.get("structure"), answer.get("workbook"), _outcome(run)
    yield [number, str(run.source), *about, first, run.output.name if answer else None]
    yield from ([*[None] * 5, line, None] for line in others)


def _figures(runs: Sequence[Run]) -> list[Table]:
    """Return a table for each kind of workbook in each unit set."""
    groups: dict[tuple[str, Any], list[tuple[int, Run]]] = defaultdict(list)
    for number, run in enumerate(runs, 1):
        if run.answer:
            groups[run.answer["workbook"], run.answer["units"]].append((number, run))
    tables = []
    for (kind, units), own in groups.items():
        book, spelled = BOOKS[kind], own[0][1].answer["figure_units"]
        columns = [Column(f.name, f.words, f.symbol, spelled[f.name]) for f in book.answer]
        rows = [
            [
                number,
                str(run.source),
                _alerts(run),
                *(_shown(run, figure.name) for figure in book.answer),
            ]
            for number, run in own
        ]
        title = f"{book.sheets[0].title}{f', in {units}' if units else ''}"
        caption = "An empty figure lacks its inputs. The first sheet has each status in full."
        tables.append(Table(title, caption, [_NUMBER, _FILE, _ALERTS, *columns], rows))
    return tables


def _outcome(run: Run) -> str:
    return "; ".join(filter(None, [run.outcome, _alerts(run)]))


def _alerts(run: Run) -> str:
    """Return what the status says in capitals, such as NOT SUFFICIENT."""
    return ", ".join(
        dict.fromkeys(re.findall(r"[A-Z][A-Z ]{4,}[A-Z]\b", run.answer.get("status", "")))
    )


def _shown(run: Run, figure: str) -> object:
    return "no solution" if figure in run.answer["problems"] else run.answer["figures"][figure]
