"""A template, as people change and save it, gives the entries that were typed into it."""

import io
import random
import re
from importlib.resources import files

import pytest
from openpyxl import Workbook, load_workbook

from addin.files import unzipped, zipped
from tests.workbooks.test_read import example, fault, given
from workbooks.examples import EXAMPLES
from workbooks.flags import Flags
from workbooks.read import read
from workbooks.read.files import load
from workbooks.report import Report


def shipped(name):
    return files("workbooks.examples") / f"{name}.xlsx"


def values(name):
    """The cells of an example's first sheet, without its formulas and names."""
    return dict(load(shipped(name), lambda _: True)[0].whole().cells)


def saved(cells, path):
    workbook = Workbook()
    for (row, column), value in cells.items():
        workbook.active.cell(row, column, value)
    workbook.save(path)
    return path


def place_of(cells, text):
    return min(place for place, value in cells.items() if value == text)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "bridge.xlsx"


def with_gaps(cells, _):
    """A title, and an empty row and column between any two."""
    moved = {(2 * row + 3, 2 * column): value for (row, column), value in cells.items()}
    return moved | {(1, 1): "Assessment of 2026", (2, 2): "Bridge 7"}


def shuffled_columns(cells, rng):
    order = rng.sample(range(1, 20), 19)
    return {(row, order[column - 1]): value for (row, column), value in cells.items()}


def with_a_column_of_notes(cells, rng):
    new, rows = rng.randint(1, 6), {row for row, _ in cells}
    moved = {(row, column + (column >= new)): value for (row, column), value in cells.items()}
    return moved | {(row, new): "checked" for row in rows} | {(row, 25): 0.5 for row in rows}


@pytest.mark.parametrize("change", [with_gaps, shuffled_columns, with_a_column_of_notes])
@pytest.mark.parametrize("name", EXAMPLES)
def test_rows_and_columns_anywhere_without_formulas_and_names(path, name, change):
    assert given(saved(change(values(name), random.Random(name)), path)) == example(name)


@pytest.mark.parametrize(
    "spell", [str.upper, str.lower, lambda t: " " + t.replace(" ", "\xa0 ") + " "]
)
@pytest.mark.parametrize("name", ["footbridge", "hall", "storeys"])
def test_labels_in_any_case_and_spacing(path, name, spell):
    cells = values(name)
    typed = {
        v for entry in example(name).values() for v in (entry if type(entry) is list else [entry])
    }
    kept = {text for text in typed if text not in ("x", "y", "start", "end")}
    for place, value in cells.items():
        if isinstance(value, str) and value not in kept:
            cells[place] = spell(value)
    found = given(saved(cells, path))
    assert found == example(name)


@pytest.mark.parametrize(
    ("label", "typed"),
    [
        ("Length", "Length [cm]"),
        ("Service force", "service_force in t"),
        ("Inertia", "Inertia (cm^4)"),
        ("Modulus of elasticity", "Modulus of elasticity, t/cm2"),
        ("Required safety", "Required safety [-]:"),
    ],
)
def test_a_label_with_its_unit(path, label, typed):
    cells = values("chord")
    cells[place_of(cells, label)] = typed
    assert given(saved(cells, path)) == example()


def test_keys_with_units_and_spaces(path):
    cells = values("hall")
    for key, typed in (("J_start", "J start [m⁴]"), ("E", "e (kN/m²)"), ("node", "Node ")):
        cells[place_of(cells, key)] = typed
    assert given(saved(cells, path)) == example("hall")


@pytest.mark.parametrize(
    ("label", "typed"),
    [("Length", "Length [m]"), ("Inertia", "Inertia [10³ cm⁴]"), ("t/cm²", "GPa"), ("t", "kN")],
)
def test_another_unit_is_refused(path, label, typed):
    cells = values("chord")
    cells[place_of(cells, label)] = typed
    assert re.search(r"Sheet![A-F]\d+ \(.*\): found the unit", fault(saved(cells, path)))


def test_unit_labels_that_lost_their_formulas_are_spoken_of(path):
    cells = values("chord")
    cells[place_of(cells, "t cm")] = "kN cm"
    (note,) = read(saved(cells, path)).notes
    assert 'labelled in "t cm", but the units are "kN cm"' in note


def test_the_columns_of_a_table_change_places(edit):
    book = edit()
    top = book.cell("lengths").row - 3
    for row in range(top, top + 7):
        one, other = book.sheet.cell(row, 2), book.sheet.cell(row, 4)
        one.value, other.value = other.value, one.value
    assert given(book.save()) == example()


def test_a_table_without_its_title(edit):
    book = edit()
    for cell in book.sheet["A"]:
        if str(cell.value).startswith("Tafel"):
            cell.value = None
    assert given(book.save()) == example()


@pytest.mark.parametrize(
    ("typed", "notes"),
    [
        (["51 300", "66\xa0800", "66\u202f800", "51'300"], 0),
        (["51.300,0", "66.800", "6,68e4", "51300"], 1),
        (["51,300.0", "66,800", "66800", "51,300"], 1),
    ],
)
def test_thousands_separators(edit, typed, notes):
    path = edit().set(inertias=typed).save()
    assert (given(path), len(read(path).notes)) == (example(), notes)


def test_a_decimal_mark_that_the_file_does_not_show_is_asked_for(edit):
    path = edit().set(inertias=["51.300", "66.800"], forces=["−146,0", "–2.5"]).save()
    assert fault(path).count("give --decimal") == 2
    entries = read(path, Flags(decimal=",")).entries
    assert (entries["inertias"][:2], entries["forces"][:2]) == ([51300, 66800], [-146, -2.5])


@pytest.mark.parametrize("name", ["chord", "frame"])
def test_a_row_above_a_head_is_not_dropped_in_silence(edit, name):
    book = edit(name)
    top = book.cell("lengths" if name == "chord" else "nodes_x").row - 3
    book.sheet.merged_cells.ranges.clear()
    book.sheet.insert_rows(top)
    book.sheet.cell(top, 3, 99)
    assert f"!C{top}: found 99 above the head" in fault(book.save())


def test_a_number_that_has_missed_its_cell_is_spoken_of(edit):
    book = edit()
    beside = book.cell("beam_span").offset(0, -1), book.cell("lengths", 5).offset(0, 4)
    for cell in beside:
        cell.value = 500
    (note,) = read(book.save()).notes
    assert all(cell.coordinate in note for cell in beside)
    book.cell("beam_inertia").offset(0, 1).value = 6000
    book.set(lengths=[680] * 5).cell("lengths", 4).offset(0, -1).value = "Total"
    assert all(words in fault(book.save()) for words in ("6000 as the unit of", 'found "Total"'))


def test_a_support_that_is_merged_over_two_nodes_is_refused(edit):
    book = edit("frame")
    first = book.cell("nodes_support")
    book.sheet.merge_cells(f"{first.coordinate}:{first.offset(1).coordinate}")
    assert f"{first.coordinate}: the cell is merged" in fault(book.save())


def test_missing_labels_and_faulty_cells_are_listed_together(path):
    cells = values("chord")
    for text, typed in (("Post height", "h"), ("Area", "F"), (2000, -1), (146, "x")):
        cells[place_of(cells, text)] = typed
    assert len(fault(saved(cells, path)).splitlines()) == 1 + 4


def test_sheets_renamed_reordered_and_added_in_an_xlsm(tmp_path):
    workbook = load_workbook(shipped("ring"))
    workbook.worksheets[0].title = "Schacht's Ring"
    workbook.move_sheet(workbook.worksheets[0], 2)
    workbook.create_sheet("Loads", 0).append(["length", "force", "inertia"])
    workbook.save(content := io.BytesIO())
    parts = unzipped(content.getvalue())
    usual = b"openxmlformats-officedocument.spreadsheetml.sheet.main"
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(
        usual, b"ms-excel.sheet.macroEnabled.main"
    )
    (tmp_path / "ring.xlsm").write_bytes(zipped(parts | {"xl/vbaProject.bin": b"\0"}))
    assert given(tmp_path / "ring.xlsm") == example("ring")


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
@pytest.mark.parametrize("name", ["chord", "frame", "plate", "ring", "crane"])
def test_a_template_saved_as_csv(tmp_path, name, encoding):
    cells = values(name)
    rows = [[cells.get((r, c), "") for c in range(1, 17)] for r in range(1, max(cells)[0] + 1)]
    text = "\r\n".join(";".join(f'"{str(v).replace(chr(34), "")}"' for v in row) for row in rows)
    (tmp_path / "a.csv").write_text(text, encoding, "replace")
    assert given(tmp_path / "a.csv") == example(name)


@pytest.mark.parametrize("name", EXAMPLES)
def test_nothing_is_said_of_a_clean_file(name):
    assert read(shipped(name)).notes == []


def test_an_input_that_only_a_tafel_takes_is_spoken_of(edit):
    book = edit("storeys").set(post_line=7)
    assert book.cell("post_line").coordinate in Report(read(book.save())).notes[0]
