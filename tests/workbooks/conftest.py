import io
from importlib.resources import files

import pytest
from openpyxl import load_workbook


def template(name):
    """Another test holds these files to be what the program writes."""
    return (files("workbooks.examples") / f"{name}.xlsx").read_bytes()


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
