"""What the commands do with workbooks."""

from pathlib import Path

from addin import InputError
from addin.files import protect_input, write_files
from workbooks.calculation import Calculation
from workbooks.examples import EXAMPLES
from workbooks.layout import Entries
from workbooks.read import Filled, read
from workbooks.report import Report
from workbooks.sheets import BOOKS
from workbooks.write import workbook_bytes


def template(kind: str, entries: Entries, rows: int = 0) -> bytes:
    """Return a live workbook, with room for at least `rows` rows in its main input tables."""
    return workbook_bytes(Calculation(BOOKS[kind], entries, rows), live=True)


def write_template(name: str, output: Path, blank: bool, rows: int, force: bool) -> None:
    """Write an example, or the empty workbook of its kind."""
    _check_suffix(output)
    kind, entries = EXAMPLES[name]
    write_files({output: template(kind, {} if blank else entries, rows)}, force)


def report_path(source: Path) -> Path:
    """Return the usual name of a workbook's report."""
    return source.parent / f"{source.stem}-report.xlsx"


def write_report(source: Path, output: Path, force: bool) -> Report:
    """Read a filled-in workbook, and write its sheets with values and charts only."""
    _check_suffix(output)
    filled = read(source)
    protect_input(source, output, "report")
    try:
        report = Report(filled)
    except InputError as error:
        raise InputError(f"{source}: {error}") from None
    write_files({output: workbook_bytes(report.calculation, live=False)}, force)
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


def _check_suffix(output: Path) -> None:
    if output.suffix.lower() != ".xlsx":
        raise InputError(f'The output "{output}" must be a file whose name ends in .xlsx.')
