"""The command line. Each command imports what it needs, so that the help comes at once."""

import io
import sys
from pathlib import Path

import click

from addin import InputError, __version__
from addin.registry import find
from workbooks import cli_hosts, cli_report, printing
from workbooks.cli_options import PATH, force_option
from workbooks.examples import EXAMPLES
from workbooks.start import INTERRUPTED


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> object:
        for stream in (sys.stdout, sys.stderr):
            # Redirected output on Windows has a code page without δ.
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="backslashreplace")
        try:
            return super().invoke(ctx)
        except InputError as error:
            raise click.ClickException(str(error)) from error
        except KeyboardInterrupt:
            raise SystemExit(INTERRUPTED) from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="zahlentafel")
def main() -> None:
    """Exact buckling calculations, as spreadsheet formulas and as tables to check by hand."""


for _command in (cli_hosts.install, cli_hosts.uninstall, cli_hosts.doctor, cli_hosts.relink):
    main.add_command(_command)
main.add_command(cli_report.report)


@main.command()
@click.argument("workbook", type=click.Choice(list(EXAMPLES), case_sensitive=False))
@click.option("-o", "--output", type=PATH, metavar="FILE", help="Default: the name, with .xlsx.")
@click.option("--blank", is_flag=True, help="Leave the inputs empty.")
@click.option(
    "--rows",
    type=click.IntRange(1, 500),
    help="Make room for this many bays, storeys, sections, points, or nodes, members and loads.",
)
@force_option
def new(workbook: str, output: Path | None, blank: bool, rows: int | None, force: bool) -> None:
    """Write a workbook to fill in.

    "chord" is the compression chord of an open bridge, filled in with Zimmermann's example, and
    "footbridge" the same with a present-day one. "st" is the table of (s) and (t).

    "frame" is any plane frame, filled in with Beyer's trestle, and "hall" the same with a steel
    portal. "storeys" is a storey frame under floor loads and wind, "two-post" Beyer's frame with
    inclined posts, and "harmonic" and "vierendeel" are for Thoms's method.

    "arch" is a parabolic arch, "arch-coefficients" Stüssi's chart of buckling and vibration, and
    "ring" a ring or a circular arch under pressure.

    "plate" is a stiffened web panel, "plate-coefficients" Hampl's tables, "section" the moments of
    any outline, and "crane" the load rules of the withdrawn DIN 120.
    """
    from workbooks import jobs

    output = output or Path(f"{workbook}.xlsx")
    jobs.write_template(workbook, output, blank, rows or 0, force)
    click.echo(f"Wrote {output}")


@main.command(name="eval")
@click.argument("formula")
def evaluate(formula: str) -> None:
    """Calculate a formula as a cell would.

    Separate arguments by commas, and write a list as {730,1055}. For example:

    \b
      zahlentafel eval '=UFRAME_DELTA(230,4820,2000)'
    """
    from workbooks.builtins import first_error
    from workbooks.evaluate import Evaluator

    value = Evaluator({}, {})(formula)
    if error := first_error(value):
        raise click.ClickException(
            f"{error.code} {error.cause or 'is the result of this formula.'}"
        )
    click.echo(printing.value_text(value))


@main.command()
@click.argument("name", required=False)
def functions(name: str | None) -> None:
    """List the worksheet functions, or explain one."""
    click.echo(printing.function_help(find(name)) if name else printing.function_list())


@main.command()
@click.argument("folder", metavar="[DIR]", type=PATH, default="zahlentafel-demo")
@force_option
def demo(folder: Path, force: bool) -> None:
    """Write every example with its report.

    DIR is zahlentafel-demo unless another is given.
    """
    from workbooks import jobs

    reports = jobs.write_demo(folder, force)
    click.echo(
        "\n\n".join(
            f"Wrote {path} and {jobs.report_path(path)}\n{printing.answer_text(result)}"
            for path, result in reports.items()
        )
    )


@main.command()
@click.option(
    "-o",
    "--output",
    type=PATH,
    metavar="FILE",
    default="zahlentafel-verification.xlsx",
    show_default=True,
)
@force_option
def verify(output: Path, force: bool) -> None:
    """Recompute the published examples on this installation.

    The workbook has each printed value, the computed one, their difference and the known errata.
    The exit status is 1 if a figure fails.
    """
    from addin.files import write_files
    from workbooks import jobs, verify

    jobs.check_suffix(output)
    results = verify.recomputed()
    for failure in (failures := verify.failures(results)):
        click.echo(f"Fails: {failure}", err=True)
    click.echo(verify.verdict(results))
    write_files({output: verify.workbook_bytes(results)}, force)
    click.echo(f"Wrote {output}")
    if failures:
        raise click.ClickException("Do not rely on this installation. Install it again.")
