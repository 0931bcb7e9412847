"""The manual's examples run, and it names every function."""

import doctest
import re
import shlex
from pathlib import Path

from click.testing import CliRunner

from addin import FUNCTIONS
from workbooks.cli import main

PAGE = Path(__file__).parents[1] / "docs" / "functions.md"


def test_every_function_is_listed():
    assert set(FUNCTIONS) <= set(re.findall(r"`([A-Z_]+)`", PAGE.read_text("utf-8")))


def test_the_python_example():
    assert doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8") == (0, 3)


def test_the_command_example():
    ((command, output),) = re.findall(
        r"^\$ zahlentafel (.*)\n(.*\n)", PAGE.read_text("utf-8"), re.M
    )
    assert CliRunner().invoke(main, shlex.split(command)).stdout == output
