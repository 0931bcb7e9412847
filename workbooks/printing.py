"""Results and help as text for a terminal."""

import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING

from addin import FUNCTIONS
from addin.cells import as_text
from addin.registry import Function

if TYPE_CHECKING:
    from workbooks.report import Report

_WIDTH = 100


def value_text(value: object) -> str:
    """Return a cell's value in full, or a table in aligned columns of ten digits."""
    if not isinstance(value, list):
        return as_text(value)
    rows = [[as_text(cell, 10) for cell in row] for row in value]
    return "\n".join(_aligned(rows, ">" * len(rows[0])))


def answer_text(report: "Report") -> str:
    """Return the governing figures and the status line."""
    rows = [
        [o.figure.words, "no solution", ""]
        if o.value is None
        else [o.figure.words, f"{o.value:.6g}", o.unit.strip("–")]
        for o in report.outcomes
        if o.value is not None or o.problem
    ]
    return "\n".join([*_aligned(rows, "<><"), textwrap.fill(f"Status: {report.status}", _WIDTH)])


def wrapped(text: str) -> str:
    """Return a long line as several, of which the later ones are indented."""
    return textwrap.fill(text, _WIDTH, subsequent_indent="  ", break_on_hyphens=False)


def function_list() -> str:
    """Return every function's name and summary."""
    return "\n".join(_entries({name: f.summary for name, f in FUNCTIONS.items()}, ""))


def function_help(function: Function) -> str:
    """Return all that is known of a function."""
    arguments = {parameter.name: parameter.full_help for parameter in function.parameters}
    prose = [function.signature, function.summary, *function.details.split("\n\n")]
    sections = [textwrap.fill(" ".join(text.split()), _WIDTH) for text in prose]
    sections += ["\n".join(_entries(arguments, "  ")), f"Example: {function.example}"]
    return "\n\n".join(filter(None, sections))


def _aligned(rows: Sequence[Sequence[str]], sides: str) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(f"{t:{side}{w}}" for t, side, w in zip(row, sides, widths, strict=True)).rstrip()
        for row in rows
    ]


def _entries(texts: dict[str, str], indent: str) -> list[str]:
    width = len(indent) + max(map(len, texts), default=0) + 2
    return [
        textwrap.fill(
            text,
            _WIDTH,
            initial_indent=f"{indent}{name}".ljust(width),
            subsequent_indent=" " * width,
        )
        for name, text in texts.items()
    ]
