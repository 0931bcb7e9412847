import io
from functools import cache
from importlib.resources import files

import pytest
from openpyxl import load_workbook

from workbooks.examples import EXAMPLES


@cache
def template(name):
    """Another test holds these files to be what the program writes.

    But for "st" only the sheet of inputs is kept, as the others are slow to load and to save.
    """
    content = (files("workbooks.examples") / f"{name}.xlsx").read_bytes()
    if EXAMPLES[name].kind == "st":
        return content
    workbook, shorter = load_workbook(io.BytesIO(content)), io.BytesIO()
    for sheet in workbook.worksheets[1:]:
        workbook.remove(sheet)
    workbook.save(shorter)
    return shorter.getvalue()


class Edited:
    """A template being changed through openpyxl, which drops every cached value on saving."""

    def __init__(self, name, path):
        self.workbook, self.path = load_workbook(io.BytesIO(template(name))), path
        self.sheet = self.workbook.worksheets[0]

    def cell(self, name, row=0):
        ((_, extent),) = self.workbook.defined_names[name].destinations
        return self.sheet[extent.split(":")[0].replace("$", "")].offset(row)

    def set(self, **entries):
        for name, values in entries.items():
            for row, value in enumerate(values if isinstance(values, list) else [values]):
                self.cell(name, row).value = value
        return self

    def save(self):
        self.workbook.save(self.path)
        return self.path


@pytest.fixture
def edit(tmp_path):
    return lambda name="chord": Edited(name, tmp_path / "bridge.xlsx")
