"""Many files at once. The figures are the exact ones of Zimmermann's bridge."""

import json
import os
import shutil
import signal
from pathlib import Path

import pytest
from openpyxl import load_workbook

from addin.calc.office import Office
from tests.workbooks.test_frames import row_of
from tests.workbooks.test_plain_tables import CLEAN, WORDS
from tests.workbooks.test_saved_forms import shipped
from workbooks import batch
from workbooks.flags import NO_FLAGS


@pytest.fixture
def folder(run):
    """`run` has made an empty folder the current one."""
    os.mkdir("in")
    shutil.copy(shipped("st"), "in/st.xlsx")
    Path("in/st.csv").write_text(CLEAN)
    return Path("in")


def test_a_folder_on_two_cores_goes_on_past_a_bad_file(run, folder):
    (folder / "=bad.csv").write_text("a,S,J\n0,1,x\n")
    (folder / "~$st.xlsx").write_text("a lock")
    (folder / "weak.tsv").write_text(CLEAN.replace("66800", "6680").replace(",", "\t"))
    result = run("report", folder, *WORDS, "--jobs", 2)
    assert result.exit_code == 1
    assert "4 files: 2 done, 1 with a figure that has no solution, 1 failed." in result.stdout
    reports = {path.name for path in folder.glob("*-report.xlsx")}
    assert reports == {"st-report.xlsx", "st-csv-report.xlsx", "weak-report.xlsx"}
    files, figures = load_workbook(folder / "summary.xlsx")
    assert row_of(files, 1)[2] == "FAILED"
    assert [row[5][:2] for row in files.values if str(row[5])[1:3] == "2 "] == ["A2", "C2"]
    assert row_of(figures, 2)[2] == pytest.approx(0.740160112, abs=5e-10)
    assert row_of(figures, 4)[2:] == ["no solution"]


def test_a_second_run_takes_no_result_for_an_input(run, folder):
    first = run("report", folder, *WORDS, "--json", "--jobs", 1)
    again = run(
        "report",
        *sorted(folder.iterdir()),
        *WORDS,
        "--json",
        "--jobs",
        1,
        "--summary",
        "in/summary.xlsx",
    )
    assert (first.exit_code, again.exit_code, first.stdout) == (0, 0, again.stdout)
    table, workbook = json.loads(first.stdout)["files"]
    assert (table["error"], workbook["notes"]) == (
        None,
        ["It has no use for --units, --modulus, --safety."],
    )


def test_no_input_is_replaced_even_with_force(run, folder):
    shutil.copy(folder / "st.xlsx", folder / "st-report.xlsx")
    result = run("report", folder, *WORDS, "--force", "--jobs", 1)
    assert (result.exit_code, "which is an input too" in result.stderr) == (1, True)
    assert (
        "would replace the input"
        in run("report", folder, "--force", "--summary", "in/st.xlsx").stderr
    )
    assert {path.read_bytes() for path in (folder / "st.xlsx", folder / "st-report.xlsx")} == {
        shipped("st").read_bytes()
    }


def test_files_of_one_name_go_to_one_folder_and_a_name_stays_text(run):
    for name in ("=1+1.csv", "b/=1+1.csv"):
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(CLEAN.replace("66800", "6680"))
    assert run("report", "=1+1.csv", "b", "-o", "out", *WORDS, "--jobs", 1).exit_code == 3
    assert len(os.listdir("out")) == 3
    cells = [cell for sheet in load_workbook("out/summary.xlsx") for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if str(cell.value).startswith("=")} == {"s"}


def test_a_summary_of_the_users_is_not_replaced_unasked(run, folder):
    Path("summary.xlsx").write_text("mine")
    result = run("report", "in/st.xlsx", "in/st.csv", *WORDS, "--jobs", 1)
    assert (result.exit_code, Path("summary.xlsx").read_text()) == (1, "mine")


def test_the_results_of_an_earlier_run_are_pointed_out(run, folder):
    run("report", folder, *WORDS, "--jobs", 1)
    (folder / "st-report.pdf").touch()
    os.utime(folder / "st-report.pdf", (0, 0))
    (folder / "st.csv").write_text("a,S,J\n1,x,1\n")
    said = run("report", folder, *WORDS, "--jobs", 1, "--force").stderr
    assert "st-report.pdf is of an earlier run" in said
    assert "st-csv-report.xlsx is of an earlier run" in said


def test_an_empty_folder_is_a_fault(run):
    assert "nothing to calculate" in run("report", ".").stderr


class Killer(type(Path())):
    """Ends the process that opens it, as the system does when memory runs out."""

    def open(self, *_):
        os.kill(os.getpid(), signal.SIGTERM)


def test_a_process_that_is_killed_costs_only_its_own_file(folder, monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2])
    runs = [batch.Run(Killer("x"), Path("x.xlsx")), batch.Run(folder / "st.xlsx", Path("y.xlsx"))]
    outcomes = {run.source.name: run.outcome for run in batch.execute(runs, NO_FLAGS, False, 2)}
    assert outcomes == {"x": "FAILED", "st.xlsx": "done"}


def test_pdf(run, folder):
    if not Office.find():
        pytest.skip("needs LibreOffice")
    assert run("report", "in/st.xlsx", "--summary", "all.xlsx", "--pdf").exit_code == 0
    assert run("report", "in/st.xlsx", "--pdf").exit_code == 0  # The same bytes again.
    assert {Path(name).read_bytes()[:5] for name in ("all.pdf", "in/st-report.pdf")} == {b"%PDF-"}


def test_pdf_without_libreoffice_or_over_another(run, folder, monkeypatch):
    monkeypatch.setattr(Office, "find", lambda: Office(Path()))
    monkeypatch.setattr(Office, "print_to_pdf", lambda _, workbooks: [b"%PDF-"])
    Path("in/st-report.pdf").write_text("mine")
    assert "st-report.pdf exists" in run("report", "in/st.xlsx", "--pdf").stderr
    monkeypatch.setattr(Office, "find", lambda: None)
    result = run("report", "in/st.xlsx", "--pdf")
    assert (result.exit_code, "no PDF is written" in result.stderr) == (0, True)
