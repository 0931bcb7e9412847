"""Files that are of another kind, damaged or too large, and outputs that cannot be written."""

import os
import subprocess
import sys
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from openpyxl import Workbook

from addin.files import unzipped, zipped
from tests.workbooks.test_read import fault
from tests.workbooks.test_saved_forms import shipped

OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
SHEET = "xl/worksheets/sheet1.xml"
CHORD = shipped("chord").read_bytes()


def changed(part, old, new):
    parts = unzipped(CHORD)
    return zipped(parts | {part: parts[part].replace(old, new, 1)})


def ods():
    return b"PK\3\4" + bytes(26) + b"mimetypeapplication/vnd.oasis.opendocument.spreadsheet"


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.xlsx", b"", "is empty"),
        ("a.xls", OLE, "is an .xls file"),
        ("a.xlsx", OLE + "EncryptedPackage".encode("utf-16-le"), "remove its password"),
        ("a.ods", ods(), "is an .ods file. Open it in a spreadsheet and save it as .xlsx"),
        ("a.xlsb", zipped({"xl/workbook.bin": b""}), "is an .xlsb file"),
        ("a.xlsx", b"a;b", "a name that ends in .csv"),
        ("a.xlsx", CHORD[:-3000], "or is damaged"),
        ("a.xlsx", changed(SHEET, b"</sheetData>", b""), "or is damaged"),
        (
            "a.xlsx",
            changed(SHEET, b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'),
            "damaged",
        ),
        ("a.csv", b"\x89PNG\r\n\x1a\n\0\0", "neither a workbook nor a table of text"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_file_is_told_what_to_do(tmp_path, name, content, words):
    (tmp_path / name).write_bytes(content)
    message = fault(tmp_path / name)
    assert message.startswith(str(tmp_path / name))
    assert words in message


def test_a_file_that_is_missing_or_foreign(tmp_path):
    assert "cannot be read" in fault(tmp_path / "a.xlsx")
    Workbook().save(tmp_path / "a.xlsx")
    assert "not a Zahlentafel workbook" in fault(tmp_path / "a.xlsx")


def with_rows(path, rows):
    """Write the example with more rows of XML, which are never all in memory."""
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, part in unzipped(CHORD).items():
            top, end, rest = part.partition(b"</sheetData>")
            with archive.open(name, "w") as file:
                file.write(top)
                file.writelines(rows if name == SHEET else ())
                file.write(end + rest)


def capped(*words, code="from workbooks.start import run; run()"):
    """Run the command with 1 GB of memory and 60 s of a processor."""
    resource = pytest.importorskip("resource")

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))
        resource.setrlimit(resource.RLIMIT_CPU, (60, 60))

    command = [sys.executable, "-c", code, *map(str, words)]
    variables = os.environ | {
        "OPENBLAS_NUM_THREADS": "1",
        "PYTHONPATH": str(Path(__file__).parents[2]),
    }
    return subprocess.run(command, capture_output=True, text=True, preexec_fn=cap, env=variables)


def test_a_sheet_that_is_formatted_down_to_its_last_row(tmp_path):
    row = b'<row r="%d" s="1" customFormat="1"><c r="A%d" s="1"/><c r="B%d" s="2"/></row>'
    blocks = (range(start, min(start + 9999, 2**20 + 1)) for start in range(200, 2**20, 9999))
    with_rows(tmp_path / "a.xlsx", (b"".join(row % (n, n, n) for n in ns) for ns in blocks))
    assert "0.74016" in capped("report", tmp_path / "a.xlsx").stdout


def test_a_file_beyond_the_limits_is_refused_under_a_cap(tmp_path):
    with (tmp_path / "large.xlsx").open("wb") as file:
        file.truncate(3 * 10**9)
    # The archive's directory says that its first part unpacks to 2 GB.
    size = CHORD.index(b"PK\1\2") + 24
    (tmp_path / "packed.xlsx").write_bytes(CHORD[:size] + bytes([0, 0, 0, 127]) + CHORD[size + 4 :])
    (tmp_path / "styles.xlsx").write_bytes(
        changed("xl/styles.xml", b"><", b">" + b" " * 31 * 10**6 + b"<")
    )
    (tmp_path / "lines.csv").write_bytes(b"\n" * 3 * 10**6 + b"x,y")
    (tmp_path / "cells.csv").write_bytes(b"x,y\n" + b"1,2\n" * 300_000)
    (tmp_path / "columns.csv").write_bytes(b"x,y" + b"," * 10**6)
    result = capped("report", tmp_path, "--jobs", 1)
    assert result.returncode == 1
    assert "6 failed" in result.stdout
    for words in (
        "100 MB",
        "when unpacked",
        "30 MB of texts",
        "lines",
        "500,000 filled",
        "columns",
    ):
        assert words in result.stderr


@pytest.mark.parametrize("lock", ["~$st.xlsx", ".~lock.st.xlsx#", None])
def test_an_output_that_is_open_or_read_only_stays_whole(run, lock):
    Path("st.xlsx").write_text("mine")
    Path(lock).touch() if lock else Path("st.xlsx").chmod(0o444)
    result = run("new", "st", "--force")
    assert (result.exit_code, Path("st.xlsx").read_text()) == (1, "mine")
    assert ("is open in a spreadsheet" if lock else "is read-only") in result.stderr


def test_a_full_disk_leaves_the_old_report_whole(run, edit, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    Path("bridge-report.xlsx").write_text("mine")
    source = edit("st").save()
    monkeypatch.setattr(os, "fsync", full)
    assert "No space left" in run("report", source, "--force").stderr
    assert Path("bridge-report.xlsx").read_text() == "mine"
    assert len(os.listdir()) == 2


def test_a_link_to_the_input_is_not_replaced_either(run, edit):
    os.link(edit("st").save(), "other.xlsx")
    assert "its own input" in run("report", "bridge.xlsx", "-o", "other.xlsx", "--force").stderr
