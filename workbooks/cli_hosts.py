"""The commands that concern the spreadsheet programs. Like the others, they import when run."""

import math
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from addin import InputError
from workbooks.cli_options import PATH, force_option

if TYPE_CHECKING:
    from addin.calc.office import Office

_soffice = click.option(
    "--soffice", type=PATH, metavar="FILE", help="LibreOffice's program, if not the usual one."
)
_xlstart = click.option("--to", "folder", type=PATH, metavar="DIR", help="Default: your XLSTART.")
_lite_folder = click.option(
    "--to", "folder", type=PATH, metavar="DIR", required=True, help="The folder of the two files."
)
_remove_any = click.option("--force", is_flag=True, help="Remove files that are not as written.")


@click.group()
def install() -> None:
    """Install the add-in for Excel, LibreOffice Calc or xlwings Lite.

    Run it again after an update of Zahlentafel or xlwings, or after moving the environment.
    """


@install.command(name="excel")
@_xlstart
@click.option("--python", metavar="EXE", help="Build for this interpreter on a Windows machine.")
@force_option
def install_excel(folder: Path | None, python: str | None, force: bool) -> None:
    """Build zahlentafel.xlam for Excel on Windows. Close Excel first."""
    from addin.excel import install as excel

    path, settings = excel.place(folder), excel.settings_for(python)
    if python is None:
        _require_fit_python()
    excel.install(path, settings, force)
    click.echo(f"Wrote {path}\nIt starts {settings.python}, with xlwings {settings.xlwings}.")
    if python is None and not excel.ON_WINDOWS:
        click.echo("That is no Windows program. To build for a Windows machine, give --python.")
    elif folder:
        click.echo(r"Excel loads it once it lies in %APPDATA%\Microsoft\Excel\XLSTART.")
    else:
        click.echo('Excel loads it at its next start. "zahlentafel doctor" tries it.')


@install.command(name="calc")
@_soffice
@click.option(
    "--timeout",
    type=click.FloatRange(5.0, 86400.0),
    default=60.0,
    metavar="SECONDS",
    help="Stop a call that takes longer. Default: 60.",
)
@force_option
def install_calc(soffice: Path | None, timeout: float, force: bool) -> None:
    """Install the extension in LibreOffice, and try it. Close LibreOffice first."""
    from addin.calc.install import Installation
    from workbooks.doctor import calc_trial

    if math.isnan(timeout):
        raise click.BadParameter("nan is not a number of seconds.", param_hint="'--timeout'")
    office = _office(soffice)
    _require_fit_python()
    Installation(office).install(sys.executable, timeout, force)
    click.echo(f"Installed in {office.version()}, for the profile {office.profile}")
    finding = calc_trial(office)
    if finding.state != "ok":
        raise InputError(f"{finding.text} {finding.remedy}")
    click.echo(finding.text)


@install.command(name="lite")
@_lite_folder
@force_option
def install_lite(folder: Path, force: bool) -> None:
    """Write the files for xlwings Lite: Excel on the Mac and the web. Untried."""
    from addin.lite import install as lite

    for path in lite.install(folder, force):
        click.echo(f"Wrote {path}")
    click.echo(
        "Paste each into the tab of its name in xlwings Lite. This has not been tried there."
    )


@click.group()
def uninstall() -> None:
    """Remove the add-in. Workbooks are not touched."""


@uninstall.command(name="excel")
@_xlstart
@_remove_any
def uninstall_excel(folder: Path | None, force: bool) -> None:
    """Remove zahlentafel.xlam. Close Excel first."""
    from addin.excel import install as excel

    path = excel.place(folder)
    click.echo(f"Removed {path}" if excel.uninstall(path, force) else f"There is no {path}")


@uninstall.command(name="calc")
@_soffice
def uninstall_calc(soffice: Path | None) -> None:
    """Remove the extension from LibreOffice. Close LibreOffice first."""
    from addin.calc.install import Installation

    office = _office(soffice)
    was_there = Installation(office).uninstall()
    click.echo(f"{'Removed the add-in from' if was_there else 'No add-in in'} {office.version()}")


@uninstall.command(name="lite")
@_lite_folder
@_remove_any
def uninstall_lite(folder: Path, force: bool) -> None:
    """Remove the files for xlwings Lite from their folder."""
    from addin.lite import install as lite

    removed = [f"Removed {path}" for path in lite.uninstall(folder, force)]
    click.echo("\n".join(removed) or f"There are no files for xlwings Lite in {folder}")


@click.command()
@_soffice
@click.option("--to", "folder", type=PATH, metavar="DIR", help="Check the Excel add-in in DIR.")
def doctor(soffice: Path | None, folder: Path | None) -> None:
    """Check the installation, and have each host recalculate a template.

    The exit status is 1 if a check fails. A host without the add-in fails if no other has it.
    """
    from addin.calc.office import Office
    from workbooks.doctor import examine

    failed = False
    for finding in examine(Office.find(soffice), folder):
        click.echo(f"{finding.state:<8}{finding.subject:<8}{finding.text}")
        if finding.remedy:
            click.echo(f"{'':16}{finding.remedy}")
        failed |= finding.state == "FAILED"
    sys.exit(int(failed))


@click.command()
@click.argument("file", type=PATH)
@click.option(
    "-o", "--output", type=PATH, metavar="OUT", help="Default: FILE with -relinked added."
)
@force_option
def relink(file: Path, output: Path | None, force: bool) -> None:
    """Write a copy of a workbook without Excel's links to the add-in.

    Excel saves a call with the add-in's path on that machine, which gives #NAME? in LibreOffice
    and elsewhere. The copy has the bare names. All else in the file stays as it is.
    """
    from workbooks import relink as relinking

    output = output or relinking.copy_path(file)
    result = relinking.relink(file, output, force)
    click.echo(f"Wrote {output}\nPrefixes removed: {result.removed}")
    for source in result.foreign:
        click.echo(f"Left as they were: calls with our functions' names that go to {source}")


def _office(soffice: Path | None) -> "Office":
    from addin.calc.office import Office

    office = Office.find(soffice)
    if not office:
        raise InputError(
            "LibreOffice was not found. Install it (on Debian: libreoffice-calc and python3-uno), "
            "or name its program with --soffice. Its Snap and Flatpak packages will not do."
        )
    return office


def _require_fit_python() -> None:
    from addin import interpreter

    try:
        interpreter.versions(sys.executable)
    except interpreter.Unfit as reason:
        raise InputError(f"{reason} {interpreter.REMEDY}") from None
