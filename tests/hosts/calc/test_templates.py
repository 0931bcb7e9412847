"""Every shipped template, changed in a real LibreOffice, against the report of the same inputs.

Nothing here knows a template by name, but the last tests: the changes follow from its declaration.
"""

import contextlib
import io
import json
from importlib.resources import files

import pytest
from openpyxl import load_workbook
from openpyxl.worksheet.formula import ArrayFormula

from addin import InputError
from tests.bridges import FIVEFOLD
from tests.hosts.calc.session import as_saved
from tests.linked import prefixed
from workbooks import title
from workbooks.examples import EXAMPLES
from workbooks.layout import InputTable
from workbooks.read import Filled
from workbooks.report import Report
from workbooks.sheets import BOOKS
from workbooks.write import workbook_bytes


def shipped(name):
    return files("workbooks.examples") / f"{name}.xlsx"


def report_of(book, entries):
    return Report(Filled(book, entries, {}))


def changed(name, with_row=True):
    """Return other entries for an example, and the steps that type them into its template."""
    book, entries, steps = BOOKS[EXAMPLES[name].kind], dict(EXAMPLES[name].entries), []
    tables = [t for t in book.blocks(InputTable) if entries.get(t.fields[0].name)]

    def adopt(changes):
        """Take the changes that leave a workbook with an answer."""
        with contextlib.suppress(InputError):
            if not any(o.problem for o in report_of(book, entries | changes).outcomes):
                entries.update(changes)

    for place, field in enumerate([*book.fields, *(f for t in tables for f in t.fields)], 1):
        value, factor = entries.get(field.name, field.preset), 1 + place / 256
        if field.rule.bounds and not field.rule.whole and value is not None:
            cells = value if isinstance(value, list) else [value]
            cells = [round(c * factor, 10) if isinstance(c, int | float) else c for c in cells]
            adopt({field.name: cells if isinstance(value, list) else cells[0]})
    assert entries != EXAMPLES[name].entries
    steps += [["enter", f.name, 0, entries[f.name]] for f in book.fields if f.name in entries]

    for table in tables:
        # A copy of the last row is added. Where a table takes no copy, that row itself moves.
        names = [field.name for field in table.fields if entries.get(field.name)]
        if with_row:
            adopt({name: [*entries[name], entries[name][-1]] for name in names})
        for name in names:
            cells = [*entries[name][:-1], None] if with_row else entries[name]
            steps += [["enter", name, row, cell] for row, cell in enumerate(cells)]
        if with_row:
            steps.append(["add_row", {name: entries[name][-1] for name in names}])
    return book, entries, steps


def filled(sheet):
    return [cell for row in sheet.iter_rows() for cell in row if cell.value not in (None, "")]


def is_counter(cell):
    """The entries of keyed tables are numbered with the blank rows, which a report has not."""
    has_entries = cell.parent.title in ("Frame", "Arch", "Plate", "Section")
    return has_entries and cell.column == 1 and cell.data_type == "n"


def split(cells):
    values = [cell.value for cell in cells]
    return [v for v in values if not isinstance(v, str)], [v for v in values if isinstance(v, str)]


def check_against_report(calc, name, changes=None):
    book, entries, steps = changes or changed(name)
    saved = calc.edit(shipped(name), steps)
    live, calculation = load_workbook(saved, data_only=True), report_of(book, entries).calculation
    report = load_workbook(io.BytesIO(workbook_bytes(calculation, live=False)))

    assert not [cell for sheet in live for cell in filled(sheet) if cell.data_type == "e"]
    for sheet in book.sheets:
        # A template has rows to spare and the heads of empty tables, but no other numbers.
        (numbers, texts), (wanted, words) = (
            split([c for c in filled(w[sheet.name]) if not is_counter(c)]) for w in (live, report)
        )
        assert numbers == as_saved(wanted)
        remaining = iter(texts)
        for text in filter(title.NO_ROWS.__ne__, words):
            assert text.removesuffix(", report of fixed values") in remaining

    # The points of the charts are among these.
    for cell in filled(load_workbook(shipped(name))["Working"]):
        if isinstance(cell.value, ArrayFormula):
            value = calculation.value(cell.value.text)
            block = live["Working"][f"{cell.coordinate}:{cell.value.ref.split(':')[-1]}"]
            rows = value if isinstance(value, list) else [[value] * len(row) for row in block]
            found = [c.value for row in block for c in row if c.value not in (None, "")]
            found = [float(entry) if isinstance(entry, bool) else entry for entry in found]
            wanted = [entry for row in rows for entry in row if entry != ""]
            assert found == as_saved(wanted)
    return saved, report_of(book, entries)


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_changed_template_equals_its_report_and_goes_through_the_command(calc, run, name):
    saved, expected = check_against_report(calc, name)
    result = run("report", saved, "--json")
    assert (result.exit_code, result.stderr) == (0, "")
    assert json.loads(result.stdout)["figures"] == expected.summary()["figures"]


@pytest.mark.parametrize("name", ["chord", "st", "two-post"])
def test_typing_alone_reaches_every_cell(calc, name):
    """Inserting a row makes Calc calculate everything, which would hide a stale cell."""
    check_against_report(calc, name, changed(name, with_row=False))


@pytest.mark.parametrize("name", ["chord", "st"])
def test_that_check_fails_without_the_add_in(bare_calc, name):
    with pytest.raises(AssertionError, match="not \\[<Cell"):
        check_against_report(bare_calc, name)


@pytest.fixture(scope="module")
def bare_calc(new_profile):
    with new_profile().running() as running:
        yield running


def shown(calc, name, steps, *names):
    workbook = load_workbook(calc.edit(shipped(name), steps), data_only=True)
    places = (next(workbook.defined_names[name].destinations) for name in names)
    return [workbook[sheet][cell].value for sheet, cell in places]


@pytest.mark.parametrize(
    "change", [{"units": "kip in"}, {"safety": 4}, {"ends": "clamped"}], ids=lambda c: next(iter(c))
)
def test_a_single_entry_reaches_every_cell(calc, change):
    steps = [["enter", name, 0, value] for name, value in change.items()]
    entries = {**EXAMPLES["chord"].entries, **change}
    check_against_report(calc, "chord", (BOOKS["chord"], entries, steps))


def test_a_member_and_its_node_are_added_without_editing_a_formula(calc):
    """The node goes into a spare row, and the member into an inserted one."""
    book, entries = BOOKS["frame"], dict(EXAMPLES["frame"].entries)
    node = {"nodes_node": "K", "nodes_x": 19, "nodes_y": 18}
    member = {"members_member": "1-2", "members_start": "F", "members_end": "K"}
    member |= {"members_e": 1, "members_j": 2}
    for name, value in (node | member).items():
        entries[name] = [*entries[name], value]
    steps = [*(["enter", name, 8, value] for name, value in node.items()), ["add_row", member]]
    check_against_report(calc, "frame", (book, entries, steps))


def test_a_fixed_arch_gets_a_table_of_sections(calc):
    """Its 0 hinges are a 0, and its rows stay side by side across a blank one."""
    columns = {
        "inertias": [0.06, 0.03, None, 0.06],
        "section_areas": [0.13, 0.1, None, 0.13],
        "section_moduli": [0.07, 0.04, None, 0.07],
    }
    steps = [["enter", "hinges", 0, 0]]
    steps += [["enter", n, row, v] for n, cells in columns.items() for row, v in enumerate(cells)]
    summary = report_of(
        BOOKS["arch"], {**EXAMPLES["arch"].entries, **columns, "hinges": 0}
    ).summary()
    expected = [*summary["figures"].values(), summary["status"]]
    assert shown(calc, "arch", steps, *summary["figures"], "status") == as_saved(expected)


@pytest.mark.parametrize(
    ("name", "changes", "start"),
    [
        ("plate", {"stiffeners_height": [320, 110]}, "WARNING: A flat is so slender"),
        ("section", {"points_y": [39, 39, 40, 40]}, "WARNING: Some plates do not touch"),
        ("crane", {"working_time": [9]}, "Relative duration of work: working_time: found 9"),
    ],
)
def test_a_warning_that_looks_into_a_table_reaches_the_status_line(calc, name, changes, start):
    steps = [["enter", n, row, v] for n, cells in changes.items() for row, v in enumerate(cells)]
    assert shown(calc, name, steps, "status")[0].startswith(start)


def test_a_frames_status_line_names_the_table_and_the_row(calc):
    steps = [["enter", "members_end", 2, "Z"]]
    moment, status = shown(calc, "frame", steps, "largest_moment", "status")
    assert moment == "#VALUE!"
    assert 'members, row 4 (entry 3), column end: there is no node "Z"' in status


def test_a_table_that_was_cut_from_its_place_stops_the_calculation(calc):
    (status,) = shown(calc, "frame", [["cut", "loads", 0, 20]], "status")
    assert status.endswith("cut and paste them back: Loads.")


def test_the_chord_really_gets_another_bay():
    _, entries, _ = changed("chord")
    assert len(entries["forces"]) == len(FIVEFOLD[1]) + 1


def test_the_storey_frame_really_gets_another_bay_and_another_storey():
    _, entries, _ = changed("storeys")
    assert (len(entries["bay_widths"]), len(entries["heights"])) == (2, 8)


def test_without_the_add_in_no_saved_answer_outlives_a_change(bare_calc):
    steps = [["enter", "forces", 0, 300]]
    delta, status = shown(bare_calc, "chord", steps, "required_delta", "status")
    assert delta == "#NAME?"
    assert "add-in is not loaded" in status


@pytest.mark.parametrize(
    ("step", "error", "reason"),
    [
        (["inertias", 1, -66800], "#VALUE!", "inertias, entry 2: found -66800; expected a number"),
        (["forces", 2, None], "#VALUE!", "forces, entry 3: there is a gap in the list"),
        (["modulus", 0, "2,000"], "#VALUE!", 'modulus: the text "2,000" is ambiguous'),
        (["safety", 0, 15], "#NUM!", "No δ suffices"),
    ],
    ids=["negative", "gap", "ambiguous", "no solution"],
)
def test_the_status_line_says_why_there_is_an_error(calc, step, error, reason):
    delta, status = shown(calc, "chord", [["enter", *step]], "required_delta", "status")
    assert delta == error
    assert reason in status


def test_zeros_in_a_template_are_zeros(calc):
    zeros = {"known_delta": 0, "joint_flexibility": 0}
    steps = [["enter", name, 0, value] for name, value in zeros.items()]
    report = report_of(BOOKS["chord"], {**EXAMPLES["chord"].entries, **zeros})
    expected = [report.summary()["figures"]["critical_factor"], report.status]
    assert shown(calc, "chord", steps, "critical_factor", "status") == as_saved(expected)


def test_a_workbook_as_excel_saves_it_calculates_after_relink(calc, run, tmp_path):
    def delta(path):
        saved = load_workbook(calc.edit(path, [["enter", "safety", 0, 5]]), data_only=True)
        ((sheet, cell),) = saved.defined_names["required_delta"].destinations
        return saved[sheet][cell].value

    (tmp_path / "a.xlsx").write_bytes(prefixed(shipped("chord").read_bytes())[1])
    assert delta(tmp_path / "a.xlsx") == "#NAME?"
    assert run("relink", "a.xlsx").exit_code == 0
    # Zimmermann's bridge, exactly.
    assert delta(tmp_path / "a-relinked.xlsx") == pytest.approx(0.740160112, abs=5e-10)


@pytest.mark.parametrize(
    ("cut", "words"),
    [
        (["post_inertia", 0, 6], "Post inertia as built."),
        (["post_height", 1, 0], "Post height."),
        (["units", 0, 9], "Units."),
        (["frame_deltas", 0, 8], "Flexibility."),
        (["forces", 100, 0], "Service force."),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_an_input_that_was_cut_from_its_place_stops_the_calculation(calc, cut, words):
    factor, status = shown(calc, "chord", [["cut", *cut]], "critical_factor", "status")
    assert not factor
    assert status.endswith(f"cut and paste them back: {words}")


def test_inserted_rows_and_columns_move_no_input_from_its_place(calc):
    steps = [["insert_columns_and_rows", 4, 2, 1, 0], ["enter", "safety", 0, 5]]
    assert shown(calc, "chord", steps, "status") == [
        report_of(BOOKS["chord"], dict(EXAMPLES["chord"].entries)).status
    ]


@pytest.mark.parametrize(
    "entry", [["known_delta", "2"], ["post_inertia", "1000"], ["ends", "clamped"]], ids=str
)
def test_a_changed_copy_of_the_input_sheet_says_that_it_is_not_valid(calc, tmp_path, entry):
    ((copy, original),) = calc.drive(
        shipped("chord"), [["status_of_a_copy", *entry]], tmp_path / "a.xlsx"
    )
    assert copy.startswith("NOT VALID: this is a copy")
    assert original.startswith("The frames as built suffice")
