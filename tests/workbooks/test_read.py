"""Reading a filled-in workbook by its labels."""

import datetime
import re
from pathlib import Path
from zipfile import ZipFile

import pytest

from addin import InputError
from workbooks.examples import EXAMPLES
from workbooks.read import read
from workbooks.report import Report
from workbooks.sheets import BOOKS

FROZEN = Path(__file__).with_name("frozen")


def given(path):
    """The entries that are not empty."""
    entries = read(path).entries.items()
    return {k: v for k, v in entries if set(v if isinstance(v, list) else [v]) - {None}}


def example(name="chord"):
    kind, entries = EXAMPLES[name]
    return {**{f.name: f.preset for f in BOOKS[kind].fields if f.preset is not None}, **entries}


def fault(path):
    with pytest.raises(InputError) as raised:
        Report(read(path))
    return str(raised.value)


def with_cached_value(path, address, stored):
    """Give a formula the value that a spreadsheet would have saved with it."""
    with ZipFile(path) as file:
        parts = {name: file.read(name) for name in file.namelist()}
    kind, value = stored
    sheet, count = re.subn(
        rf'(<c r="{address}" s="\d+")[^>]*>(<f>[^<]*</f>)<v(?: ?/>|></v>)',
        rf'\1 t="{kind}">\2<v>{value}</v>',
        parts["xl/worksheets/sheet1.xml"].decode(),
    )
    assert count == 1
    with ZipFile(path, "w") as file:
        for name, content in {**parts, "xl/worksheets/sheet1.xml": sheet}.items():
            file.writestr(name, content)
    return path


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_is_read_back_whole(edit, name):
    assert given(edit(name).save()) == example(name)


def test_every_format_version_has_a_frozen_sample():
    expected = {f"{b.kind}-{v + 1}.xlsx" for b in BOOKS.values() for v in range(b.format_version)}
    assert {path.name for path in FROZEN.glob("*.xlsx")} == expected


def test_the_frozen_chord_of_format_1_is_read_whole():
    """Every input of it is filled in. This file is never generated again."""
    assert read(FROZEN / "chord-1.xlsx").entries == {
        "structure": "Frozen sample",
        "project": "=1+1",
        "engineer": "Prüfamt",
        "dated": datetime.datetime(2026, 12, 21),
        "units": "kN cm",
        "lengths": [300, 320, 280],
        "forces": [500, 700, -50],
        "inertias": [1831, 2186, 1499],
        "section_areas": [48, 58.9, 38.3],
        "modulus": 21000,
        "safety": 2,
        "ends": "clamped",
        "end_frames": "rigid_ends",
        "post_height": 150,
        "post_inertia": 1509,
        "lever_arm": 170,
        "beam_span": 300,
        "beam_inertia": 3892,
        "joint_flexibility": 2e-7,
        "known_delta": 0.1,
        "frame_numbers": [3],
        "frame_deltas": ["none"],
        "yield_strength": 35.5,
        "curve": "b",
        "gamma_f": 1.5,
        "gamma_m1": 1.05,
    }


def test_the_frozen_table_of_format_1_is_read_whole():
    assert given(FROZEN / "st-1.xlsx") == {
        "structure": "Frozen sample",
        "alpha": 2,
        "first_angle": 10,
        "angle_step": 0.5,
    }


def test_moved_and_renamed_things_are_found(edit):
    book = edit("footbridge")
    sheet, third_bay = book.sheet, book.cell("lengths", 2).row
    sheet.merged_cells.ranges.clear()
    sheet.insert_rows(third_bay, 2)
    sheet.insert_rows(1, 3)
    sheet.insert_cols(4)
    sheet.insert_cols(2)
    sheet.insert_cols(1)
    sheet.title = "Brücke Nord"
    book.workbook.create_sheet("Cover", 0)["A1"] = "Length"
    book.workbook.defined_names.clear()
    assert given(book.save()) == example("footbridge")


@pytest.mark.parametrize(
    "note", ["Figure 2. of the drawing", "Tafel 5. Strength", "Value", "Quantity", "None given."]
)
def test_notes_beside_the_tables_change_nothing(edit, note):
    book = edit("footbridge")
    for name, row in (("lengths", 3), ("frame_numbers", 0), ("lever_arm", 0), ("known_delta", 0)):
        book.sheet.cell(book.cell(name, row).row, 11, note).offset(1).value = 0.01
    assert given(book.save()) == example("footbridge")


def test_a_table_without_its_last_line_ends_at_the_next_title(edit):
    book = edit()
    book.sheet.cell(book.cell("lengths", 16).row, 1).value = None
    assert given(book.save()) == example()


def test_bays_in_the_spare_rows_and_in_inserted_rows_count(edit):
    book = edit()
    book.set(lengths=[680] * 16, forces=list(range(1, 17)), inertias=[66800] * 16)
    last_line = book.cell("lengths", 16).row
    book.sheet.insert_rows(last_line)
    for column, value in enumerate([680, 17, 66800], 2):
        book.sheet.cell(last_line, column, value)
    assert given(book.save())["forces"] == list(range(1, 18))


def test_a_bay_below_the_last_line_is_not_dropped_in_silence(edit):
    book = edit()
    stray = book.cell("forces", 17)
    stray.value = 99
    assert f"Chord!{stray.coordinate}: found 99 below the end" in fault(book.save())


def test_numbers_as_text_and_keywords_in_any_case(edit):
    book = edit().set(lengths=["680,0", " 680 "], modulus="2 000", ends=" Pinned", units="T  CM")
    assert given(book.save()) == example()


def test_a_title_that_reads_like_a_label(edit):
    entries = given(edit().set(structure="Units", project="Date", engineer="Length").save())
    assert entries == {**example(), "structure": "Units", "project": "Date", "engineer": "Length"}


@pytest.mark.parametrize(
    ("name", "row", "value", "words"),
    [
        ("inertias", 1, -66800, "(Inertia): found -66800; expected a number greater than 0"),
        ("forces", 2, None, "(Service force): found a blank"),
        ("forces", 0, "1,055", "is ambiguous"),
        ("forces", 0, "#REF!", "found the error #REF!"),
        ("lengths", 0, datetime.date(2026, 8, 6), "found the date"),
        ("lengths", 3, "=2*340", "the formula has no saved value"),
        ("modulus", 0, "=2*1000", "the formula has no saved value"),
        ("safety", 0, None, "(Required safety): found a blank"),
        ("units", 0, "kg", 'found "kg"; expected "kN m"'),
        ("post_height", 0, None, "found a blank"),
    ],
)
def test_a_fault_is_named_by_its_cell(edit, name, row, value, words):
    book = edit()
    cell = book.cell(name, row)
    cell.value = value
    message = fault(book.save())
    assert f"Chord!{cell.coordinate}" in message
    assert words in message


def test_inputs_that_contradict_each_other_are_named_by_cell(edit):
    book = edit().set(beam_span=500)
    assert fault(book.save()).startswith(
        f"Chord!{book.cell('beam_inertia').coordinate} (Cross-beam inertia): found a blank"
    )
    book = edit().set(frame_numbers=9, frame_deltas="none")
    assert fault(book.save()).startswith(
        f"Chord!{book.cell('frame_numbers').coordinate} (Frame): found frame 9"
    )


def test_all_faulty_cells_are_listed_at_once(edit):
    message = fault(edit().set(modulus=0, section_areas=[100, 100]).save())
    assert message.count("Chord!") == 3
    assert "all of this column, or none of it" in message


def test_a_formula_counts_by_its_cached_value(edit):
    book = edit().set(forces=["=100+50"])
    path = with_cached_value(book.save(), book.cell("forces").coordinate, ("n", 150))
    assert given(path)["forces"] == [150, 211, 211, 146]


def test_a_first_bay_of_uncalculated_formulas_is_not_taken_for_the_head(edit):
    book = edit().set(lengths="=680", forces="=146", inertias="=51300")
    assert fault(book.save()).count("no saved value") == 3


def test_a_formula_that_gave_an_empty_text_is_a_blank(edit):
    book = edit().set(beam_span='=""')
    assert (
        given(with_cached_value(book.save(), book.cell("beam_span").coordinate, ("str", "")))
        == example()
    )


@pytest.mark.parametrize("label", ["Cross-beam span", "Area", "Service force", "Units"])
def test_a_reworded_label_is_missed_even_if_its_input_is_optional(edit, label):
    book = edit()
    next(c for row in book.sheet.iter_rows() for c in row if c.value == label).value = "Other"
    assert re.search(f'"{label}".* is missing', fault(book.save()))


def test_what_stands_twice_is_ambiguous(edit):
    book = edit()
    book.sheet["A90"] = "Post height"
    assert "and in Chord!A90" in fault(book.save())
    book = edit()
    book.workbook.copy_worksheet(book.sheet)
    assert 'inputs on both "Chord" and "Chord Copy"' in fault(book.save())


def test_a_newer_format_is_refused(edit):
    book = edit()
    book.sheet["F6"] = 2
    assert "format version 2, and this program reads up to version 1" in fault(book.save())
