"""The manual's reference of functions, made from the registry.

python -m workbooks.reference docs/reference.md
"""

import sys
from pathlib import Path

from addin import FUNCTIONS
from addin.cells import as_text
from addin.files import write_files
from addin.registry import Function
from workbooks.evaluate import Evaluator

#: Each family's page, and the first words of its functions' names.
_FAMILIES = {
    "Chords": ("chords.md", "CHORD UFRAME"),
    "Frames": ("frames.md", "FRAME STOREY VIERENDEEL HARMONIC TRIDIAG"),
    "Arches and rings": ("arches.md", "ARCH CIRCLE RING"),
    "Web plates": ("plates.md", "PLATE"),
    "Sections": ("sections.md", "SECTION SOLID"),
    "Cranes": ("cranes.md", "CRANE"),
    "Helpers": ("functions.md", "ZT"),
}
_START = """\
# Function reference

`python -m workbooks.reference docs/reference.md` generates this page, and a test runs every example
in it. `zahlentafel functions NAME` prints the same. Arguments in brackets are optional, and
[Functions](functions.md) has the rules that hold for all. The examples are in English notation,
with commas between the arguments."""


def page() -> str:
    """Return the page, in Markdown."""
    index, entries = ["| Family | Functions |", "|---|---|"], []
    for family, (theory, words) in _FAMILIES.items():
        own = [
            f for word in words.split() for n, f in FUNCTIONS.items() if n.startswith(f"{word}_")
        ]
        links = ", ".join(f"[{function.name}](#{function.name.lower()})" for function in own)
        index.append(f"| [{family}]({theory}) | {links} |")
        entries += [f"## {family}", *map(_entry, own)]
    return "\n\n".join([_START, "\n".join(index), *entries]) + "\n"


def _entry(function: Function) -> str:
    rows = [f"| `{p.name}` | {_escaped(p.full_help)} |" for p in function.parameters]
    prose = (_escaped(" ".join(text.split())) for text in function.details.split("\n\n"))
    parts = [
        f"### {function.name}",
        f"`{function.signature}`",
        _escaped(function.summary),
        *prose,
        "\n".join(["| Argument | Meaning |", "|---|---|", *rows]) if rows else "",
        f"```text\n{function.example}\n→ {outcome(function.example)}\n```",
    ]
    return "\n\n".join(filter(None, parts))


def outcome(example: str) -> str:
    """Say what a formula gives: its value to six digits, or the size of its table."""
    value = Evaluator({}, {})(example)
    if isinstance(value, list):
        return f"a table of {len(value)} × {len(value[0])} cells"
    return as_text(value, 6)


def _escaped(text: str) -> str:
    return text.replace("|", "\\|").replace("*", "\\*").replace("<", "\\<")


if __name__ == "__main__":
    write_files({Path(sys.argv[1]): page().encode()}, force=True)
