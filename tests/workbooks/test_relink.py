from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.formatting.rule import FormulaRule
from openpyxl.workbook.defined_name import DefinedName

from addin.files import unzipped, zipped
from tests.linked import ADD_IN, prefixed, with_links
from workbooks import jobs
from workbooks.examples import EXAMPLES

SOURCE, COPY = Path("a.xlsx"), Path("a-relinked.xlsx")


def test_the_copy_is_the_file_without_its_prefixes_byte_for_byte(run):
    bare, linked = prefixed(jobs.template(*EXAMPLES["chord"]))
    SOURCE.write_bytes(linked)
    count = sum(part.count(b"[1]!") for part in unzipped(linked).values())
    assert count > 50
    assert f"removed: {count}" in run("relink", SOURCE).stdout
    assert list(unzipped(COPY.read_bytes()).items()) == list(unzipped(bare).items())
    assert SOURCE.read_bytes() == linked


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("[2]!CHORD_S([2]!chord_t(1))&[2]!ZT_VERSION()", "CHORD_S(chord_t(1))&ZT_VERSION()"),
        ("[2]!OF_A_LATER_RELEASE(1)", "OF_A_LATER_RELEASE(1)"),
        ("[2]!ZahlentafelFunctions.CHORD_S(1)", "CHORD_S(1)"),
        (r"'C:\O''Neil\zahlentafel.xlam'!CHORD_S(1)", "CHORD_S(1)"),
        ("1+zahlentafel.xlam!CHORD_S(1)", "1+CHORD_S(1)"),
        ("_xludf.CHORD_S(1)+_xludf.MINE(1)", "CHORD_S(1)+_xludf.MINE(1)"),
        ("[9]!CHORD_S(1)+[9]!MINE(1)", "CHORD_S(1)+[9]!MINE(1)"),
        ("[2]!CHORD_S([1]Loads!A1*[1]!factor)", "CHORD_S([1]Loads!A1*[1]!factor)"),
        ("""'6" pipe'!A1+[2]!CHORD_S('it''s'!A1)""", """'6" pipe'!A1+CHORD_S('it''s'!A1)"""),
        ('"it\'s"&[2]!ZT_VERSION()&"\'"', '"it\'s"&ZT_VERSION()&"\'"'),
        ('"say ""[2]!CHORD_S(1)"""&[3]!MINE(1)', None),
        ("[3]!CHORD_S(1)", None),
        ("[0]!CHORD_S(1)", None),
    ],
)
def test_only_calls_of_our_add_in_lose_their_prefix(run, formula, expected):
    workbook = Workbook()
    workbook.active.append([f"={formula}", formula])
    workbook.defined_names.add(DefinedName("mine", attr_text=formula))
    workbook.active.conditional_formatting.add("A1", FormulaRule([formula]))
    SOURCE.write_bytes(zipped(with_links(workbook, "loads.xlsx", ADD_IN, "other.xlam")))
    result, expected = run("relink", SOURCE), expected or formula
    copy = load_workbook(COPY)
    assert list(copy.active.values) == [(f"={expected}", formula)]
    assert copy.defined_names["mine"].attr_text == expected
    assert [c.rules[0].formula for c in copy.active.conditional_formatting] == [[expected]]
    assert ("go to other.xlam" in result.stdout) == (formula == "[3]!CHORD_S(1)")


def test_a_file_without_prefixes_is_copied_as_it_is(run):
    run("new", "st", "-o", SOURCE)
    assert "removed: 0" in run("relink", SOURCE).stdout
    assert COPY.read_bytes() == SOURCE.read_bytes()


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["missing.xlsx"], "missing.xlsx cannot be read"),
        (["taken.xlsx"], "taken.xlsx is not an .xlsx or .xlsm workbook"),
        (["zip.xlsx"], "zip.xlsx is not an .xlsx or .xlsm workbook"),
        ([SOURCE, "-o", "taken.xlsx"], "--force"),
        ([SOURCE, "-o", SOURCE, "--force"], "its own input"),
        ([SOURCE, "-o", "b.xlsm"], "must end in .xlsx"),
    ],
)
def test_nothing_is_lost(run, words, said):
    run("new", "st", "-o", SOURCE)
    Path("taken.xlsx").write_text("mine")
    Path("zip.xlsx").write_bytes(zipped({"mimetype": b""}))
    before = {path: path.read_bytes() for path in Path().iterdir()}
    result = run("relink", *words)
    assert result.exit_code == 1
    assert said in result.stderr
    assert {path: path.read_bytes() for path in Path().iterdir()} == before
