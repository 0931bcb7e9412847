"""Imports run one way, workbooks → addin → solvers, and the heavy ones wait until needed."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


@pytest.mark.parametrize(
    ("package", "forbidden"),
    [
        ("solvers", {"addin", "workbooks", "openpyxl", "xlwings"}),
        ("addin", {"workbooks", "openpyxl"}),
        ("workbooks", {"solvers"}),
    ],
)
def test_imports_point_one_way(package, forbidden):
    imported = set()
    for path in (ROOT / package).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                imported |= {alias.name.split(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and node.module:
                imported.add(node.module.split(".")[0])
    assert package in imported
    assert not imported & forbidden


HELPS = """
import sys
from workbooks.cli import main
for command in ([], *([name] for name in main.commands)):
    main([*command, "--help"], standalone_mode=False)
print("Loaded:", *{"numpy", "scipy", "openpyxl"} & set(sys.modules))
"""


def test_no_help_loads_the_heavy_libraries():
    output = subprocess.check_output([sys.executable, "-X", "utf8", "-c", HELPS], cwd=ROOT)
    assert output.splitlines()[-1] == b"Loaded:"
