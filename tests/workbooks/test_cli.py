"""The commands, as a user runs them. Expected figures are the exact ones of Zimmermann's bridge."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from openpyxl import load_workbook

from addin import FUNCTIONS
from workbooks.examples import EXAMPLES


def test_new_then_report(run):
    assert run("new", "chord", "-o", "bridge.xlsx").exit_code == 0
    result = run("report", "bridge.xlsx")
    assert result.exit_code == 0
    assert all(figure in result.stdout for figure in ("0.74016  cm/t", "2739.72  cm⁴", "6.57025"))
    assert sorted(os.listdir()) == ["bridge-report.xlsx", "bridge.xlsx"]


def test_json_and_a_report_of_a_report(run, edit):
    first = json.loads(run("report", edit().save(), "-o", "out/a.xlsx", "--json").stdout)
    assert first["figures"]["required_delta"] == pytest.approx(0.740160112, abs=5e-10)
    assert first["figures"]["utilisation"] is None
    assert (first["units"], first["figure_units"]["required_delta"]) == ("t cm", "cm/t")
    second = json.loads(run("report", first["report"], "--json").stdout)
    assert second["figures"] == first["figures"]


def test_a_blank_template_is_told_what_it_lacks(run):
    run("new", "chord", "--blank")
    result = run("report", "chord.xlsx")
    assert result.exit_code == 1
    assert all(words in result.stderr for words in ("(Units)", "(Required safety)", "is empty"))
    assert os.listdir() == ["chord.xlsx"]


def test_the_blank_table_needs_no_input(run):
    run("new", "st", "--blank")
    assert run("report", "st.xlsx").exit_code == 0
    assert "∞" in [
        value for row in load_workbook("st-report.xlsx")["Table"].values for value in row
    ]


def test_more_rows(run):
    run("new", "chord", "--rows", 30)
    ((_, extent),) = load_workbook("chord.xlsx").defined_names["lengths"].destinations
    first, last = (int(cell.split("$")[2]) for cell in extent.split(":"))
    assert last - first == 30


def test_a_chord_without_a_solution_gets_its_report_and_status_3(run, edit):
    result = run("report", edit().set(safety=15).save(), "--json")
    answer = json.loads(result.stdout)
    assert result.exit_code == 3
    assert answer["figures"]["required_delta"] is None
    assert answer["problems"]["required_delta"].startswith("No δ suffices")
    assert "NOT SUFFICIENT" in answer["status"]
    assert "#NUM!" in [
        value for row in load_workbook(answer["report"])["Chord"].values for value in row
    ]


@pytest.mark.parametrize("command", [("new", "st", "-o", "st.xlsx"), ("demo", ".")])
def test_a_file_is_replaced_only_with_force(run, command, monkeypatch):
    monkeypatch.setattr("workbooks.jobs.EXAMPLES", {n: EXAMPLES[n] for n in ("chord", "st")})
    Path("st.xlsx").write_text("mine")
    result = run(*command)
    assert (result.exit_code, os.listdir()) == (1, ["st.xlsx"])
    assert "--force" in result.stderr
    assert Path("st.xlsx").read_text() == "mine"
    assert run(*command, "--force").exit_code == 0
    assert load_workbook("st.xlsx").sheetnames[0] == "Table"


def test_a_report_replaces_neither_another_nor_ever_its_input(run, edit):
    source = edit("st").save()
    assert [run("report", source).exit_code for _ in range(2)] == [0, 0]  # The same bytes again.
    content = edit("st").set(alpha=1).save().read_bytes()
    assert "exists" in run("report", source).stderr
    assert "its own input" in run("report", source, "-o", "./bridge.xlsx", "--force").stderr
    assert source.read_bytes() == content


def test_a_failed_write_leaves_the_old_file_whole(run, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Permission denied")

    Path("st.xlsx").write_text("mine")
    monkeypatch.setattr(Path, "replace", locked)
    assert "Close it if it is open" in run("new", "st", "--force").stderr
    assert (os.listdir(), Path("st.xlsx").read_text()) == (["st.xlsx"], "mine")


def test_an_output_must_be_an_xlsx_file(run):
    assert "ends in .xlsx" in run("new", "chord", "-o", "bridge.xls").stderr


def test_demo(run, monkeypatch):
    """The large examples are left out for their time. CI runs the whole of it."""
    names = ("chord", "st", "two-post")
    monkeypatch.setattr("workbooks.jobs.EXAMPLES", {name: EXAMPLES[name] for name in names})
    result = run("demo")
    expected = {f"{name}{ending}.xlsx" for name in names for ending in ("", "-report")}
    assert set(os.listdir("zahlentafel-demo")) == expected
    assert "0.74016" in result.stdout


def test_eval(run):
    bridge = "680,{730,1055,1055,730},{51300,66800,66800,51300},2000"
    assert run("eval", f"=CHORD_DELTA({bridge})").stdout.startswith("0.74016011")
    assert run("eval", f'=CHORD_DELTA({bridge},,"clamped")').stdout.startswith("1.42070427")
    header, first, *_ = run("eval", f"=CHORD_ROOTS({bridge})").stdout.splitlines()
    assert header.split() == ["delta", "delta_prime", "symmetry"]
    assert first.split()[1:] == ["2.960451222", "antisymmetric"]


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("=CHORD_DELTA(680,730,-1,2000)", "#VALUE! inertias: found -1"),
        ("=CHORD_DELTA(680,-730,1,2000)", "#NUM! The chord is wholly in tension"),
        ("=CHORD_DELTA(680", "The formula ends"),
    ],
)
def test_eval_of_a_fault(run, formula, words):
    result = run("eval", formula)
    assert (result.exit_code, result.stdout) == (1, "")
    assert words in result.stderr


def test_functions(run):
    assert all(name in run("functions").stdout for name in FUNCTIONS)
    text = run("functions", "chord_delta").stdout
    assert text.startswith(
        "CHORD_DELTA(lengths, forces, inertias, modulus, [supports], [ends], [safety])"
    )
    assert 'Default: "pinned".' in text
    assert "Did you mean CHORD_DELTA?" in run("functions", "chord_delt").stderr


def test_a_terminal_without_greek_letters_gets_no_traceback():
    command = [sys.executable, "-c", "from workbooks.start import run; run()", "functions"]
    output = subprocess.check_output(command, env={**os.environ, "PYTHONIOENCODING": "cp1252"})
    assert rb"flexibility \u03b4" in output


def test_a_saved_answer_that_is_out_of_date_is_pointed_out(run, edit):
    """As after saving with automatic calculation turned off."""
    path = edit().set(critical_factor=6.5703, required_delta=0.74016011, post_inertia=1000).save()
    result = run("report", path)
    assert result.exit_code == 0
    assert (
        "do not follow from its inputs (Critical factor as built, elastic: 6.5703)" in result.stderr
    )


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["install", "lite", "--to", "taken"], "taken is a file. Give the name of a folder."),
        (["install", "calc", "--soffice", "taken"], "taken is not LibreOffice"),
        (["doctor", "--soffice", "absent"], "absent is not LibreOffice"),
        (["install", "calc", "--timeout", "nan"], "--timeout"),
    ],
)
def test_bad_options_for_the_hosts(run, tmp_path, words, said):
    (tmp_path / "taken").touch()
    result = run(*words)
    assert result.exit_code
    assert said in result.stderr
