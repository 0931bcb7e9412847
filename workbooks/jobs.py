"""What the commands do with workbooks."""

import contextlib
import os
from pathlib import Path
from typing import TYPE_CHECKING

from addin import InputError
from addin.files import protect_input, write_files
from workbooks.calculation import Calculation
from workbooks.examples import EXAMPLES
from workbooks.flags import Flags
from workbooks.layout import Entries
from workbooks.read import Filled, read
from workbooks.report import Report
from workbooks.sheets import BOOKS
from workbooks.write import workbook_bytes

if TYPE_CHECKING:
    from addin.calc.office import Office


def template(kind: str, entries: Entries, rows: int = 0) -> bytes:
    """Return a live workbook, with room for at least `rows` rows in its main input tables."""
    return workbook_bytes(Calculation(BOOKS[kind], entries, rows), live=True)


def write_template(name: str, output: Path, blank: bool, rows: int, force: bool) -> None:
    """Write an example, or the empty workbook of its kind."""
    check_suffix(output)
    kind, entries = EXAMPLES[name]
    write_files({output: template(kind, {} if blank else entries, rows)}, force)


def report_path(source: Path) -> Path:
    """Return the usual name of a workbook's report. Of a.xlsx and a.csv, the second gives way."""
    is_second = source.suffix.lower() != ".xlsx" and os.path.exists(
        source.parent / f"{source.stem}.xlsx"
    )
    return source.parent / f"{source.stem}{f'-{source.suffix[1:]}' * is_second}-report.xlsx"


def report_bytes(report: Report) -> bytes:
    """Return the workbook, with what is to be said of the file below its status."""
    return workbook_bytes(report.calculation, live=False, notes=report.remarks)


def outdated_pdf(workbook: Path) -> list[str]:
    """Return a warning if a workbook has a PDF that is older than it."""
    pdf = workbook.with_suffix(".pdf")
    with contextlib.suppress(OSError):
        if pdf.stat().st_mtime < workbook.stat().st_mtime:
            return [f"{pdf} is of an earlier run. Replace it with --pdf --force, or delete it."]
    return []


def calculate(source: Path, flags: Flags) -> Report:
    """Read a filled-in workbook or a plain table, and return its answer."""
    filled = read(source, flags)
    try:
        return Report(filled)
    except InputError as error:
        raise InputError(f"{source}: {error}") from None


def write_report(
    source: Path, output: Path, flags: Flags, force: bool, printer: "Office | None" = None
) -> Report:
    """Write one file's sheets with values and charts only, and with a `printer` as PDF too."""
    check_suffix(output)
    report = calculate(source, flags)
    if report.unused:
        raise InputError(
            f"{source} has no use for {', '.join(report.unused)}. Flags give the inputs that a "
            "plain table of their kind lacks; a workbook has its own. Leave them out."
        )
    contents = {output: report_bytes(report)}
    if printer:
        (contents[output.with_suffix(".pdf")],) = printer.print_to_pdf([contents[output]])
    for path in contents:
        protect_input(source, path, "report")
    write_files(contents, force)
    return report


def write_demo(folder: Path, force: bool) -> dict[Path, Report]:
    """Write every example with its report, and return the reports by their examples' paths."""
    contents, reports = {}, {}
    for name, (kind, entries) in EXAMPLES.items():
        path = folder / f"{name}.xlsx"
        reports[path] = Report(Filled(BOOKS[kind], dict(entries), {}))
        contents[path] = workbook_bytes(reports[path].calculation, live=True)
        contents[report_path(path)] = workbook_bytes(reports[path].calculation, live=False)
    write_files(contents, force)
    return reports


def check_suffix(output: Path) -> None:
    """Refuse an output that a spreadsheet would not open."""
    if output.suffix.lower() != ".xlsx":
        raise InputError(f'The output "{output}" must be a file whose name ends in .xlsx.')
