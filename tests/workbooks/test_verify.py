"""The verification passes here, and fails where an installation calculates wrongly."""

import pytest
from openpyxl import load_workbook

import solvers
from tests.plates import sine_series
from tests.published.test_stuessi import digits
from tests.workbooks.test_frames import row_of, rows
from workbooks import verify
from workbooks.verify import plates
from workbooks.verify.checks import Check


def test_the_workbook_has_printed_computed_difference_and_errata(run):
    result = run("verify")
    assert (result.exit_code, result.stdout[:7]) == (0, "PASSED.")
    sheets = load_workbook("zahlentafel-verification.xlsx")
    printed, computed, difference = row_of(sheets["Chords"], "δ, equal frames")[1:4]
    assert (printed, computed, difference) == (0.74, digits("0.740160112"), digits("0.000160112"))
    errata = [row for row in rows(sheets["Errata"]) if "erratum" in row]
    assert f"{len(errata)} are known errata" in result.stdout
    assert all(abs(row[3]) > 0.0005 for row in errata)


def test_a_wrong_result_and_a_broken_library_fail(run, monkeypatch):
    required = solvers.chord.required_delta
    monkeypatch.setattr(verify, "FAMILIES", {"Chords": verify.FAMILIES["Chords"]})
    monkeypatch.setattr(solvers.chord, "required_delta", lambda c: required(c) * (1 + 1e-8))
    monkeypatch.setattr(solvers.chord, "bleich_series", None)
    result = run("verify", "-o", "a.xlsx")
    assert (result.exit_code, result.stdout[:7]) == (1, "FAILED.")
    assert "δ, equal frames: 0.740160119" in result.stderr
    assert "The calculation: TypeError" in result.stderr
    assert row_of(load_workbook("a.xlsx")["Chords"], "δ, equal frames")[-1] == "FAILS"


def test_a_check_needs_something_to_agree_with():
    checks = Check("", 1.0), Check("", 1.0, "2", erratum="Wrong."), Check("", float("nan"), "1")
    assert {check.outcome for check in checks} == {"FAILS"}


@pytest.mark.parametrize(("aspect", "gamma"), plates.ERRATA)
def test_the_references_of_hampls_errata_are_those_of_the_plain_series(aspect, gamma):
    stiffener = 0.5, 1e9 if gamma == "rigid" else float(gamma), 0
    assert sine_series(aspect, [stiffener], 3) == digits(plates.ERRATA[aspect, gamma])
