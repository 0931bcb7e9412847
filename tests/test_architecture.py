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


def test_the_command_line_starts_without_the_heavy_libraries():
    code = "import sys, workbooks.cli; print(*{'numpy', 'scipy', 'openpyxl'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).strip() == ""
