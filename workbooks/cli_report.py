"""The command "report", for one file or for many."""

import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

import click

from workbooks import printing
from workbooks.cli_options import PATH, force_option
from workbooks.flags import FLAGS, FRAME_FLAG, Flags

if TYPE_CHECKING:
    from addin.calc.office import Office
    from workbooks.batch import Run

_FAILED, _NO_SOLUTION = 1, 3
_DECIMALS = {"point": ".", "comma": ","}

_Item = TypeVar("_Item")
_Command = TypeVar("_Command", bound=Callable[..., None])


@dataclass(frozen=True)
class _Options:
    output: Path | None
    flags: Flags
    as_json: bool
    force: bool
    printer: "Office | None"


def _input_flags(command: _Command) -> _Command:
    for name, flag in reversed(FLAGS.items()):
        command = click.option(flag.name, name, metavar=flag.value, help=flag.help)(command)
    return command


@click.command()
@click.argument("files", metavar="FILE...", type=PATH, nargs=-1, required=True)
@click.option(
    "-o",
    "--output",
    type=PATH,
    metavar="OUT",
    help="The report, or for many files their folder. Default: FILE with -report added.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the answer as JSON.")
@click.option("--pdf", is_flag=True, help="Print each report as PDF too, through LibreOffice.")
@force_option
@click.option("--summary", type=PATH, metavar="FILE", help="Default, for many files: summary.xlsx.")
@click.option(
    "--jobs", type=click.IntRange(1), metavar="N", help="Files at once. Default: all cores."
)
@click.option(
    "--decimal",
    type=click.Choice(list(_DECIMALS), case_sensitive=False),
    help='The decimal mark of texts such as "1,055", where the file does not show it.',
)
@_input_flags
@click.option(
    FRAME_FLAG,
    "frames",
    multiple=True,
    metavar="I=DELTA",
    help="Chord: a frame that differs, such as 1=rigid, 3=none or 4=0.6. May be repeated.",
)
def report(
    files: tuple[Path, ...],
    output: Path | None,
    as_json: bool,
    pdf: bool,
    force: bool,
    summary: Path | None,
    jobs: int | None,
    decimal: str | None,
    frames: tuple[str, ...],
    **inputs: str | None,
) -> None:
    """Calculate filled-in workbooks or plain tables, and write their reports.

    A report has the template's sheets, with values and charts only, and opens without the add-in.
    Many files, or a folder, also get one summary.

    FILE is an .xlsx or .xlsm workbook, or a CSV or TSV table. That has a chord's bays under the
    heads length, force, inertia and perhaps area; or a section's points under x, y and perhaps
    outline. The flags from --units on give a table its other inputs.

    The exit status is 0 when all is written, whatever the verdicts; 3 when all is written but a
    figure has no solution; and 1 when a file is at fault.
    """
    given = {name: value for name, value in inputs.items() if value is not None}
    flags = Flags(given, frames, _DECIMALS.get(decimal or "", ""))
    options = _Options(output, flags, as_json, force, _printer() if pdf else None)
    if len(files) > 1 or summary or os.path.isdir(files[0]):
        sys.exit(_many(files, options, summary, jobs))
    sys.exit(_one(files[0], options))


def _printer() -> "Office | None":
    from addin.calc.office import Office

    if not (office := Office.find()):
        click.echo("Warning: no PDF is written, as LibreOffice is not found. Install it.", err=True)
    return office


def _one(file: Path, options: _Options) -> int:
    from workbooks import jobs

    output = options.output or jobs.report_path(file)
    if os.path.isdir(output) or not output.suffix:
        output /= jobs.report_path(file).name
    result = jobs.write_report(file, output, options.flags, options.force, options.printer)
    if options.as_json:
        click.echo(json.dumps({**result.summary(), "report": str(output)}, indent=2))
    else:
        pdf = f" and {output.with_suffix('.pdf')}" * bool(options.printer)
        click.echo(f"{printing.answer_text(result)}\nWrote {output}{pdf}")
    for note in (*result.notes, *jobs.outdated_pdf(output)):
        click.echo(f"Warning: {file}: {note}", err=True)
    return _NO_SOLUTION * any(outcome.problem for outcome in result.outcomes)


def _many(files: tuple[Path, ...], options: _Options, path: Path | None, most: int | None) -> int:
    from workbooks import batch, jobs, summary

    folder, force = options.output, options.force
    if folder and folder.suffix.lower() == ".xlsx":
        raise click.UsageError(f"With many files, -o is a folder. Did you mean --summary {folder}?")
    home = files[0] if len(files) == 1 and files[0].is_dir() else Path()
    jobs.check_suffix(path := path or (folder or home) / "summary.xlsx")
    runs = batch.plan(files, folder, path)
    ending = batch.execute(runs, options.flags, force, most)
    ended = {run.source: run for run in _with_bar(ending, len(runs), "Reports")}
    runs = [ended[run.source] for run in runs]
    if options.printer:
        paths = [run.output for run in runs if run.answer]
        errors = dict(_with_bar(batch.print_all(paths, options.printer, force), len(paths), "PDF"))
        runs = [replace(run, error=errors.get(run.output, run.error)) for run in runs]
    runs = list(map(batch.with_warnings, runs))
    error = batch.written(path, summary.summary_bytes(runs), force)
    _tell(runs, None if error else path, options.as_json)
    if options.printer and not error:
        ((_, error),) = batch.print_all([path], options.printer, force)
    if not options.as_json:
        click.echo(summary.count(runs))
    if error:
        raise click.ClickException(error)
    if not options.as_json:
        click.echo(f"Wrote {path}{', and a PDF of it and of each report' * bool(options.printer)}")
    for note in jobs.outdated_pdf(path):
        click.echo(f"Warning: {note}", err=True)
    outcomes = {run.outcome for run in runs}
    return _FAILED if "FAILED" in outcomes else _NO_SOLUTION * ("no solution" in outcomes)


def _with_bar(items: Iterable[_Item], count: int, label: str) -> Iterator[_Item]:
    is_hidden = not sys.stderr.isatty()
    with click.progressbar(items, count, label, is_hidden, show_pos=True, file=sys.stderr) as bar:
        yield from bar


def _tell(runs: "list[Run]", summary: Path | None, as_json: bool) -> None:
    if as_json:
        files = [
            {"file": str(run.source), "error": run.error or None}
            | ({**run.answer, "report": str(run.output)} if run.answer else {})
            for run in runs
        ]
        click.echo(json.dumps({"files": files, "summary": summary and str(summary)}, indent=2))
    for run in runs:
        if run.answer and not as_json:
            click.echo(printing.wrapped(f"{run.source}: {run.answer['status']}"))
        for note in run.answer.get("notes", ()):
            click.echo(f"Warning: {run.source}: {note}", err=True)
        if run.error:
            click.echo(f"Error: {run.error}", err=True)
