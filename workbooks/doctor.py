"""Check what the add-ins need, and name the remedy for each fault."""

import io
import math
import os
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Literal

from openpyxl import load_workbook

from addin import InputError, __version__, interpreter
from addin.calc.install import Installation
from addin.calc.office import Office
from addin.cells import describe
from addin.excel import install as excel
from addin.excel import xlam
from workbooks import jobs
from workbooks.calculation import Calculation
from workbooks.examples import EXAMPLES
from workbooks.sheets import BOOKS


@dataclass(frozen=True)
class Finding:
    """The outcome of a check. "absent" is no fault: there is nothing to check."""

    state: Literal["ok", "absent", "FAILED"]
    subject: str
    text: str
    remedy: str = ""


def examine(office: Office | None, folder: Path | None) -> Iterator[Finding]:
    """Check this Python and both hosts. `folder` takes the place of Excel's start folder."""
    versions = cache(interpreter.versions)
    try:
        python, _, xlwings = versions(sys.executable)
        text = f"{python} at {sys.executable}, with Zahlentafel {__version__} and xlwings {xlwings}"
        yield Finding("ok", "Python", text)
    except interpreter.Unfit as reason:
        yield Finding("FAILED", "Python", str(reason), interpreter.REMEDY)
    path = excel.place(folder) if folder or excel.start_folder() else None
    installation = Installation(office) if office else None
    # One host with the add-in is enough.
    in_excel, in_calc = (
        bool(path and path.exists()),
        bool(installation and installation.is_present()),
    )
    wanted = bool(folder) or (excel.has_excel() and not in_calc)
    yield from _until_failure(_excel(path, wanted, versions))
    yield from _until_failure(_calc(installation, not in_excel, versions))


def trial(host: str, recalculate: Callable[[bytes], bytes], remedy: str) -> Finding:
    """Have a host calculate a template without its saved values, and compare the answer."""
    kind, entries = EXAMPLES["footbridge"]
    expected, plain = Calculation(BOOKS[kind], entries), io.BytesIO()
    load_workbook(io.BytesIO(jobs.template(kind, entries))).save(plain)  # This drops the values.
    try:
        saved = load_workbook(io.BytesIO(recalculate(plain.getvalue())), data_only=True)
    except InputError as error:
        return Finding("FAILED", host, str(error))

    def shown(name: str) -> object:
        ((sheet, cell),) = saved.defined_names[name].destinations
        return saved[sheet][cell].value

    for figure in BOOKS[kind].answer:
        found, wanted = shown(figure.name), expected.value(figure.name)
        assert isinstance(wanted, float)
        if not isinstance(found, int | float) or not math.isclose(found, wanted, rel_tol=1e-9):
            text = (
                f'"{figure.words}" in a template is {describe(found)}; expected {wanted:.10g}. '
                f"Its status line reads: {shown('status')}"
            )
            return Finding("FAILED", host, text, remedy)
    return Finding("ok", host, "A template was recalculated, and its answer equals the report's.")


_Versions = Callable[[str], tuple[str, str, str]]


def _until_failure(findings: Iterator[Finding]) -> Iterator[Finding]:
    """Leave out the checks after a fault, which would only fail for the same reason."""
    for finding in findings:
        yield finding
        if finding.state == "FAILED":
            return


def _interpreter(host: str, python: str, versions: _Versions, remedy: str) -> Finding:
    try:
        _, found, _ = versions(python)
    except interpreter.Unfit as reason:
        return Finding("FAILED", host, str(reason), remedy)
    if found != __version__:
        text = f"The add-in starts {python}, which has Zahlentafel {found}, not {__version__}."
        return Finding("FAILED", host, text, remedy)
    return Finding("ok", host, f"The add-in starts {python}.")


def _excel(path: Path | None, wanted: bool, versions: _Versions) -> Iterator[Finding]:
    if not path:
        yield Finding("absent", "Excel", "The add-in is for Excel on Windows.")
        return
    options = "" if path.parent == excel.start_folder() else f' --to "{path.parent}"'
    remedy = f"Close Excel, and run: zahlentafel install excel{options}"
    settings = xlam.settings_of(path)
    if not settings:
        if path.exists():
            yield Finding("FAILED", "Excel", f"{path} is not our add-in.", f"{remedy} --force")
        yield Finding("FAILED" if wanted else "absent", "Excel", f"There is no {path}.", remedy)
        return
    if not xlam.is_current(path, settings):
        yield Finding("FAILED", "Excel", f"{path} is stale: another version wrote it.", remedy)
    yield Finding("ok", "Excel", f"{path} is current.")
    if excel.ON_WINDOWS or os.path.isabs(settings.python):
        yield _interpreter("Excel", settings.python, versions, remedy)
        xlwings = versions(settings.python)[2]
        if xlwings != settings.xlwings:
            text = f"The add-in is stale: it needs xlwings {settings.xlwings}, not {xlwings}."
            yield Finding("FAILED", "Excel", text, remedy)
    if not excel.ON_WINDOWS:
        yield Finding("absent", "Excel", "The DLLs and Excel can be checked on Windows only.")
        return
    if missing := excel.missing_dlls(settings):
        again = f'Run "pip install --force-reinstall xlwings=={settings.xlwings}". {remedy}'
        yield Finding("FAILED", "Excel", f"{missing[0]} is missing.", again)
    yield Finding("ok", "Excel", f"The DLLs are those of xlwings {settings.xlwings}.")
    if excel.has_excel():
        macros = f"In Excel's Trust Center, make {path.parent} a trusted location. {remedy}"
        yield trial("Excel", partial(excel.recalculate, path), macros)
    else:
        yield Finding("absent", "Excel", "Excel is not installed, so nothing was recalculated.")


def _calc(
    installation: Installation | None, wanted: bool, versions: _Versions
) -> Iterator[Finding]:
    if not installation:
        yield Finding("absent", "Calc", "LibreOffice was not found.", "Name it with --soffice.")
        return
    office, name = installation.office, installation.office.version()
    options = "" if office == Office.find() else f' --soffice "{office.program("soffice")}"'
    remedy = f"Close LibreOffice, and run: zahlentafel install calc{options}"
    if not installation.is_present():
        yield Finding("FAILED" if wanted else "absent", "Calc", f"{name} has no add-in.", remedy)
        return
    if fault := installation.fault():
        yield Finding("FAILED", "Calc", fault, remedy)
    yield Finding("ok", "Calc", f"{name} has the current add-in, in {office.profile}.")
    yield _interpreter("Calc", str(installation.python()), versions, remedy)
    yield calc_trial(office)


def calc_trial(office: Office) -> Finding:
    """As `trial`, in LibreOffice."""
    remedy = (
        "Check that macros are not turned off altogether, and that the extension is enabled under "
        'Tools > Extensions. Then close LibreOffice, and run "zahlentafel install calc".'
    )
    return trial("Calc", office.recalculate, remedy)
