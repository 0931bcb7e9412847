"""The entries of the title block, and the formulas that follow the chosen units."""

import re

from addin.cells import TEXT, keyword
from addin.units import UNIT_SETS
from workbooks.formula import quoted
from workbooks.layout import Book, Field

_NO_UNIT = "…"

STRUCTURE = Field("structure", "Structure", rule=TEXT, required=False)
PROJECT = Field("project", "Project", rule=TEXT, required=False)
ENGINEER = Field("engineer", "Engineer", rule=TEXT, required=False)
DATE = Field("dated", "Date", rule=TEXT, required=False)
UNITS = Field("units", "Units", rule=keyword(*UNIT_SETS))

# The labels of what the program fills in. The first two tell the reader what it has before it.
KIND, FORMAT_VERSION, PROGRAM, SOURCE = "Workbook", "Format version", "Program", "Source"

# The heads of the columns that hold the labels and the values of single inputs and results.
QUANTITY, VALUE, RESULT, UNIT = "Quantity", "Value", "Result", "Unit"
# The last line of an input table, and what a report has in place of an empty one.
TABLE_END, NO_ROWS = "Insert more rows above.", "None given."


def title_fields(book: Book) -> list[Field]:
    """Return what the user enters in the title block."""
    return [STRUCTURE, PROJECT, ENGINEER, DATE, *([UNITS] if book.has_units else [])]


def chosen(values: list[str], otherwise: str) -> str:
    """Return the formula that takes one of some values, as the unit set is chosen."""
    for name, value in zip(UNIT_SETS, values, strict=True):
        otherwise = f'IF(TRIM(units)="{name}",{value},{otherwise})'
    return otherwise


def unit_terms() -> dict[str, str]:
    """Return the terms that follow the chosen unit set."""
    sets = UNIT_SETS.values()
    return {
        "force_unit": chosen([quoted(units.force) for units in sets], quoted(_NO_UNIT)),
        "length_unit": chosen([quoted(units.length) for units in sets], quoted(_NO_UNIT)),
        "pascals_per_unit": chosen([f"{units.pascals:.10g}" for units in sets], "0"),
    }


def unit_formula(unit: str) -> str:
    """Turn a unit such as "{F}/{L}²" into the formula that spells it out."""
    terms = {"{F}": "force_unit", "{L}": "length_unit"}
    parts = filter(None, re.split(r"(\{[FL]\})", unit))
    return "&".join(terms.get(part) or quoted(part) for part in parts) or '""'
