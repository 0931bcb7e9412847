"""The files that are written, opened again with openpyxl."""

import io
import re
from functools import cache, lru_cache
from pathlib import Path
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook
from openpyxl.worksheet.formula import ArrayFormula

import workbooks.examples
from addin import call
from tests.bridges import FIVEFOLD, near
from workbooks.calculation import Calculation
from workbooks.examples import EXAMPLES
from workbooks.layout import InputTable
from workbooks.sheets import BOOKS
from workbooks.write import workbook_bytes

every_example = pytest.mark.parametrize("name", EXAMPLES)


def written(name, live, **changes):
    kind, entries = EXAMPLES[name]
    return workbook_bytes(Calculation(BOOKS[kind], {**entries, **changes}), live)


example = cache(written)


@lru_cache(maxsize=32)
def _opened(content, cached):
    return load_workbook(io.BytesIO(content), data_only=cached)


def opened(content, cached=True):
    return _opened(content, cached)


def cells(workbook):
    return [
        c for sheet in workbook for row in sheet.iter_rows() for c in row if c.value is not None
    ]


def rows_below(sheet, title, skip):
    """The rows of a Tafel, without their empty cells."""
    rows = [[value for value in row if value not in (None, "")] for row in sheet.values]
    start = next(n for n, row in enumerate(rows) if row and title in str(row[0])) + skip
    return rows[start : next((n for n in range(start, len(rows)) if not rows[n]), None)]


@every_example
def test_the_committed_example_is_current(name):
    """If not, run: python -m workbooks.examples"""
    committed = Path(workbooks.examples.__file__).with_name(f"{name}.xlsx").read_bytes()
    for cached in (True, False) if committed != example(name, True) else ():
        old, new = (
            {
                (c.parent.title, c.coordinate): getattr(c.value, "text", c.value)
                for c in cells(opened(content, cached))
            }
            for content in (committed, example(name, True))
        )
        # The last digits depend on the machine's linear algebra.
        assert old == {place: near(value, rel=1e-8, abs=1e-8) for place, value in new.items()}


@every_example
def test_every_formula_has_a_cached_value_and_none_is_an_error(name):
    values, formulas = opened(example(name, True)), opened(example(name, True), cached=False)
    live = [cell for cell in cells(formulas) if cell.data_type == "f"]
    assert len(live) > 100
    for cell in live:
        cached = values[cell.parent.title][cell.coordinate]
        assert cached.data_type != "e", cell
        assert cached.value is not None or cached.data_type == "str", cell


@every_example
def test_formulas_keep_within_excels_limits_and_use_only_defined_names(name):
    workbook = opened(example(name, True), cached=False)
    for cell in cells(workbook):
        if cell.data_type == "f":
            formula = cell.value.text if isinstance(cell.value, ArrayFormula) else cell.value
            texts = re.compile(r'"(?:[^"]|"")*"')
            assert len(formula) < 8192
            assert all(len(text) <= 257 for text in texts.findall(formula))
            names = re.findall(r"\b[a-z][a-z0-9_]*\b", texts.sub("", formula))
            assert set(names) <= set(workbook.defined_names)


@every_example
def test_the_named_ranges_hold_just_what_the_cached_values_were_calculated_from(name):
    kind, entries = EXAMPLES[name]
    calculation, workbook = Calculation(BOOKS[kind], entries), opened(example(name, True))
    tables = calculation.book.blocks(InputTable)
    for field in (*calculation.book.fields, *(f for table in tables for f in table.fields)):
        ((sheet, extent),) = workbook.defined_names[field.name].destinations
        found = workbook[sheet][extent.replace("$", "")]
        held = [[cell.value] for (cell,) in found] if ":" in extent else found.value
        assert held == calculation.value(field.name)


@every_example
def test_a_report_has_no_formula_and_the_same_sheets_and_values(name):
    report, template = opened(example(name, False), cached=False), opened(example(name, True))
    assert report.sheetnames == template.sheetnames
    assert not [cell for cell in cells(report) if cell.data_type in "fe"]
    for sheet in report.worksheets[:-1]:
        in_report, in_template = (
            [cell.value for cell in cells([book[sheet.title]]) if cell.data_type == "n"]
            for book in (report, template)
        )
        assert in_report == pytest.approx(in_template, rel=1e-15, abs=0)


@every_example
@pytest.mark.parametrize("live", [True, False])
def test_every_sheet_is_set_up_for_printing(name, live):
    *sheets, working = opened(example(name, live)).worksheets
    assert (sheets[-1].title, working.sheet_state) == ("Notes", "hidden")
    for sheet in sheets:
        setup = sheet.page_setup
        assert (setup.paperSize, setup.fitToWidth, setup.fitToHeight) == (9, 1, 0)
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert sheet.print_area
        assert sheet.print_title_rows
        assert not sheet.sheet_view.showGridLines


@pytest.mark.parametrize("live", [True, False])
def test_the_tafeln_hold_what_the_functions_return(live):
    workbook = opened(example("chord", live))
    for title, skip, expected in [
        ("Bays with α, s and t", 5, call("CHORD_TABLE", *FIVEFOLD)[1:]),
        ("Moments, U", 2, call("CHORD_MATRIX", "U", *FIVEFOLD)),
        ("Symmetric shapes, h", 2, call("CHORD_MATRIX", "h", *FIVEFOLD)),
    ]:
        shown = rows_below(workbook["Tableau"], title, skip)
        assert shown == [[near(value, rel=1e-15) for value in row] for row in expected]


@pytest.mark.parametrize("live", [True, False])
def test_charts_are_native_and_show_the_cells_that_they_refer_to(live):
    workbook = opened(example("footbridge", live))
    charts = workbook["Shapes"]._charts
    assert len(charts) == 4
    for series in (series for chart in charts for series in chart.series):
        for source in (series.xVal.numRef, series.yVal.numRef):
            values = [
                c.value for (c,) in workbook["Working"][source.f.split("!")[1].replace("$", "")]
            ]
            assert values == pytest.approx([float(point.v) for point in source.numCache.pt])
            assert len(set(values)) > 2


def test_input_cells_are_validated_and_hold_no_formula():
    workbook = opened(example("chord", True), cached=False)
    sheet = workbook["Chord"]
    checks = {str(v.sqref): v for v in sheet.data_validations.dataValidation}

    def check(name):
        return checks[workbook.defined_names[name].value.split("!")[1].replace("$", "")]

    assert check("units").formula1 == '"kN m,kN cm,N mm,t cm,t m,kip in"'
    assert (check("inertias").type, float(check("inertias").formula1) > 0) == ("decimal", True)
    assert not [c for c in cells([sheet]) if c.fill.fill_type and c.data_type == "f"]


@pytest.mark.parametrize("live", [True, False])
@pytest.mark.parametrize(
    "text", ["=1+1", "@A", "-2", "#N/A", '</v>"&', "x" * 400], ids=lambda t: t[:9]
)
def test_a_users_text_stays_text(live, text):
    workbook = opened(written("st", live, structure=text))
    for cell in (workbook["Table"]["B2"], workbook["Notes"]["A2"]):
        assert (cell.value, cell.data_type) == (text, "s")


def test_a_name_in_capitals_gets_the_lines_that_it_needs():
    """In Times, capitals average 0.67 em and running text 0.41, so this needs a second line."""
    name = "bridge over the river on the road from the station to the harbour, north truss"
    small, capitals = (opened(written("chord", False, structure=n)) for n in (name, name.upper()))
    for sheet in "Chord", "Notes":
        one, two = (workbook[sheet].row_dimensions[2].height for workbook in (small, capitals))
        assert one < 2 * 11.5 <= two


def test_a_blank_template_shows_no_error_and_asks_for_its_inputs():
    workbook = opened(workbook_bytes(Calculation(BOOKS["chord"], {}), live=True))
    assert not [cell for cell in cells(workbook) if cell.data_type == "e"]
    asked = "Still to fill in: Units. Modulus of elasticity. Required safety. Bays and forces."
    assert asked in [cell.value for cell in cells(workbook)]


def test_a_tafel_without_a_result_says_why():
    workbook = opened(written("chord", False, forces=[100, 211, 211, 146], ends="clamped"))
    assert "only for a chord whose bays" in rows_below(workbook["Tableau"], "shapes, g", 1)[0][0]
    assert "pinned ends" in rows_below(workbook["Tafeln"], "Bleich's series", 1)[0][0]


def test_a_report_has_a_row_for_every_bay_of_a_long_chord():
    long = {"lengths": [680] * 40, "forces": [211] * 40, "inertias": [66800] * 40}
    sheet = opened(written("chord", False, **long))["Tableau"]
    assert len(rows_below(sheet, "Bays with α", 5)) == 40
    assert rows_below(sheet, "Continuity, D", 2)[-1] == ["… more"]


def test_writing_again_gives_the_same_bytes_and_every_part_is_there():
    assert written("chord", False) == example("chord", False)
    assert ZipFile(io.BytesIO(example("chord", True))).testzip() is None
