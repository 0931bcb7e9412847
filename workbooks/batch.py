"""The reports of many files, made on all cores. One that fails does not stop the others."""

import multiprocessing
import os
from collections import Counter
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path
from typing import Any

from addin import InputError
from addin.calc.office import Office
from addin.files import read_file, write_files
from workbooks import jobs, package
from workbooks.flags import Flags
from workbooks.read.files import SUFFIXES

_PRINTED_AT_ONCE = 10
_MOST_PROCESSES = 61  # Windows allows no more.


@dataclass(frozen=True)
class Run:
    """A file and its report. `answer` is as in JSON, and empty if there is no report."""

    source: Path
    output: Path
    answer: dict[str, Any] = field(default_factory=dict)
    error: str = ""

    @property
    def outcome(self) -> str:
        """How it went, in a word."""
        return "FAILED" if self.error else "no solution" if self.answer["problems"] else "done"


def plan(given: Sequence[Path], folder: Path | None, summary: Path) -> list[Run]:
    """Return a run for each file, and for those in each folder. Reports go to `folder`, if given.

    Our own results are no inputs. No report gets the name of another, or replaces an input.
    """
    files = (path for entry in given for path in _files(entry))
    sources = {_identity(path): path for path in files if not _is_result(path)}
    if not sources:
        kinds = ", ".join(SUFFIXES[:4])
        raise InputError(f"{given[0]} has nothing to calculate: no {kinds} file but for reports.")
    if _identity(summary) in sources:
        raise InputError(f"The summary would replace the input {summary}. Move that file away.")
    usual = {s: (folder or s.parent) / jobs.report_path(s).name for s in sources.values()}
    claims, taken = Counter(map(_spelling, usual.values())), {_spelling(summary)}
    runs = []
    for source, output in usual.items():
        names = _names(source, output, is_shared=claims[_spelling(output)] > 1)
        run = Run(source, next(name for name in names if _spelling(name) not in taken))
        taken.add(_spelling(run.output))
        runs.append(_refused(run) if _identity(run.output) in sources else run)
    return runs


def _names(source: Path, usual: Path, is_shared: bool) -> Iterator[Path]:
    """A name that several files claim goes to none, so that none gets another's report."""
    if not is_shared:
        yield usual
    stem = f"{source.absolute().parent.name}-{source.name.replace('.', '-')}"
    yield usual.with_name(f"{stem}-report.xlsx")
    yield from (usual.with_name(f"{stem}-{number}-report.xlsx") for number in count(2))


def _spelling(path: Path) -> str:
    return os.path.realpath(path).casefold()


def _is_result(path: Path) -> bool:
    return package.is_untouched_result(path.with_suffix(".xlsx") if path.suffix == ".pdf" else path)


def _refused(run: Run) -> Run:
    problem = f"its report would replace {run.output}, which is an input too"
    return replace(run, error=f"{run.source}: {problem}. Move that away, or give a folder with -o.")


def _files(entry: Path) -> list[Path]:
    """In a folder, hidden files and the spreadsheets' lock files are no inputs."""
    if not os.path.isdir(entry):
        return [entry]
    try:
        paths = sorted(path for path in entry.iterdir() if path.suffix.lower() in SUFFIXES)
    except OSError as error:
        raise InputError(f"{entry} cannot be read: {error.strerror}.") from None
    return [path for path in paths if not (path.name.startswith(("~$", ".")) or path.is_dir())]


def _identity(path: Path) -> object:
    try:
        found = path.stat()
    except OSError:
        return os.path.realpath(path)
    return (found.st_dev, found.st_ino) if found.st_ino else os.path.realpath(path)


def execute(runs: Sequence[Run], flags: Flags, force: bool, processes: int | None) -> Iterator[Run]:
    """Write the reports, and yield each run as it ends."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    processes = min(processes or cores or 1, len(runs), _MOST_PROCESSES)
    if processes == 1:
        yield from (_completed(run, flags, force) for run in runs)
        return
    # A process that is killed, as for want of memory, takes its pool with it.
    interrupted = yield from _pooled(runs, flags, force, processes)
    for run in interrupted:
        if (yield from _pooled([run], flags, force, 1)):
            yield replace(run, error=f"{run.source}: its process was ended, as for want of memory.")


def _pooled(
    runs: Sequence[Run], flags: Flags, force: bool, processes: int
) -> Generator[Run, None, list[Run]]:
    """Yield the runs that end, and return the others."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Each process has but one core.
    pool, interrupted = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn")), []
    try:
        waiting = {pool.submit(_completed, run, flags, force): run for run in runs}
        for future in as_completed(waiting):
            try:
                yield future.result()
            except BrokenProcessPool:
                interrupted.append(waiting[future])
    finally:
        pool.shutdown(cancel_futures=True)
    return interrupted


def _completed(run: Run, flags: Flags, force: bool) -> Run:
    if run.error:
        return run
    try:
        report = jobs.calculate(run.source, flags)
        write_files({run.output: jobs.report_bytes(report)}, force)
        return replace(run, answer=report.summary())
    except InputError as error:
        return replace(run, error=str(error))
    except Exception as error:  # A fault of ours must not cost the other files their reports.
        return replace(run, error=f"{run.source}: Zahlentafel has failed on it, with {error!r}.")


def print_all(paths: Sequence[Path], printer: Office, force: bool) -> Iterator[tuple[Path, str]]:
    """Write a PDF beside each workbook. Yield each path with its error, which may be empty."""
    for start in range(0, len(paths), _PRINTED_AT_ONCE):
        some = paths[start : start + _PRINTED_AT_ONCE]
        try:
            printed = printer.print_to_pdf(list(map(read_file, some)))
        except InputError as error:
            yield from dict.fromkeys(some, str(error)).items()
            continue
        for path, content in zip(some, printed, strict=True):
            yield path, written(path.with_suffix(".pdf"), content, force)


def written(path: Path, content: bytes, force: bool) -> str:
    """Write a file, and return the error, or nothing."""
    try:
        write_files({path: content}, force)
    except InputError as error:
        return str(error)
    return ""


def with_warnings(run: Run) -> Run:
    """Speak of the files of an earlier run that would pass for this one's."""
    if run.answer:
        notes = [*run.answer["notes"], *jobs.outdated_pdf(run.output)]
        return replace(run, answer=run.answer | {"notes": notes})
    if package.is_untouched_result(run.output):
        return replace(run, error=f"{run.error}\n  {run.output} is of an earlier run.")
    return run
