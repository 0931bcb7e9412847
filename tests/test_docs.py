"""The manual's examples run, and it names every function."""

import doctest
import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from addin import FUNCTIONS
from workbooks.cli import main

PAGE = Path(__file__).parents[1] / "docs" / "functions.md"


def test_every_function_is_listed():
    assert set(FUNCTIONS) <= set(re.findall(r"`([A-Z_]+)`", PAGE.read_text("utf-8")))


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
