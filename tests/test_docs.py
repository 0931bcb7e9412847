"""The manual's examples run, and it names every function."""

import doctest
import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from addin import FUNCTIONS
from workbooks import reference
from workbooks.cli import main

ROOT = Path(__file__).parents[1]
PAGE = ROOT / "docs" / "functions.md"


def test_the_reference_is_current_and_every_example_in_it_gives_what_it_says():
    """If not, run: python -m workbooks.reference docs/reference.md"""
    text = PAGE.with_stem("reference").read_text("utf-8")
    assert text == reference.page()
    examples = re.findall(r"^(=(\w+)\(.*)\n→ (.*)$", text, re.M)
    assert sorted(name for _, name, _ in examples) == sorted(FUNCTIONS)
    for formula, _, said in examples:
        assert reference.outcome(formula) == said
        assert not said.startswith("#")


def test_the_readmes_formula_and_table(run):
    text = (ROOT / "README.md").read_text("utf-8")
    ((formula, value),) = re.findall(r"^(=CHORD.*)\n```\n\nIt gives ([\d.]+\d)", text, re.M)
    assert run("eval", formula).stdout.startswith(value)
    ((table, command),) = re.findall(
        r"```csv\n(.*?)```.*?^zahlentafel (report bays.*?)$", text, re.M | re.S
    )
    Path("bays.csv").write_text(table)
    assert value in run(*shlex.split(command)).stdout


def test_every_link_leads_to_a_file_and_a_heading():
    for page in (ROOT / "README.md", *PAGE.parent.glob("*.md")):
        for file, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text("utf-8")):
            target = page.parent / file if file else page
            assert target.exists(), (page, file)
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text("utf-8").lower(), re.M)
                assert anchor in [heading.replace(" ", "-") for heading in headings], (page, anchor)


@pytest.mark.parametrize(
    ("name", "lines"),
    [("functions", 3), ("frames", 6), ("arches", 4), ("plates", 4), ("sections", 4), ("cranes", 2)],
)
def test_the_python_example(name, lines):
    page = str(PAGE.with_stem(name))
    assert doctest.testfile(page, module_relative=False, encoding="utf-8") == (0, lines)


def test_the_command_example():
    ((command, output),) = re.findall(
        r"^\$ zahlentafel (.*)\n(.*\n)", PAGE.read_text("utf-8"), re.M
    )
    assert CliRunner().invoke(main, shlex.split(command)).stdout == output
