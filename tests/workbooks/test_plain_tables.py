"""Plain tables. The chord is Zimmermann's, and the sections' values are closed forms."""

import json
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook

from addin import InputError
from workbooks import title
from workbooks.flags import FLAGS, Flags
from workbooks.read import read
from workbooks.report import Report
from workbooks.sheets import BOOKS

CLEAN = "length,force,inertia\n680,146,51300\n680,211,66800\n680,211,66800\n680,146,51300\n"
SEMICOLONS = CLEAN.replace(",", ";")
BAYS = {
    "lengths": [680] * 4,
    "forces": [146, 211, 211, 146],
    "inertias": [51300, 66800, 66800, 51300],
}
CHORD = Flags({"units": "t cm", "modulus": "2000", "safety": "5"})
WORDS = "--units", "t cm", "--modulus", "2000", "--safety", "5"
TUBE = "0,0\n6,0\n6,10\n0,10\n\n1,1\n5,1\n5,9\n1,9\n"


@pytest.fixture
def table(tmp_path):
    def filled(content, flags=CHORD):
        (tmp_path / "a.csv").write_bytes(content.encode() if type(content) is str else content)
        return read(tmp_path / "a.csv", flags)

    return filled


def headed(head, text=CLEAN):
    return f"{head}\n{text.partition(chr(10))[2]}"


FORMS = {
    "clean": CLEAN,
    "semicolons": SEMICOLONS,
    "tabs": CLEAN.replace(",", "\t"),
    "CRLF, no last line end": CLEAN.strip().replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "BOM": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without BOM": CLEAN.encode("utf-16-be"),
    "Windows-1252": headed("Länge;Stabkraft;Trägheitsmoment", SEMICOLONS).encode("cp1252"),
    "sep line": f"sep=;\n{SEMICOLONS}",
    "title": f"Bridge 7, north chord\nChecked on;23.12.2026\n\n{SEMICOLONS}",
    "empty rows": SEMICOLONS.replace("\n", "\n;;\n\n"),
    "empty columns": "".join(f",{line.replace(',', ',,')},\n" for line in CLEAN.split()),
    "reordered": "".join(",".join(line.split(",")[::-1]) + "\n" for line in CLEAN.split()),
    "counter and notes": "".join(
        f'{n or "Bay"},{line},"{"riveted, 1910" if n else "Note"}"\n'
        for n, line in enumerate(CLEAN.split())
    ),
    "note beside": SEMICOLONS.replace("51300\n", "51300;;see drawing 12\n"),
    "quoted and padded": "".join(f' "{line}"\n'.replace(",", '", "') for line in CLEAN.split()),
    "case and spaces": headed(" LENGTH , Service  Force,moment of inertia "),
    "symbols": headed("a,S,J"),
    "symbols in capitals": headed("A,S,J"),
    "today's symbols": headed("L,N,I"),
    "units": headed("Length a [cm],force_t,J in cm4"),
    "row of units": headed("Length,Service force,Inertia\na,S,J\n[cm],t,cm⁴"),
    "decimal commas": SEMICOLONS.replace("680;", "680,00;"),
    "quoted decimal commas": CLEAN.replace("680,", '"680,0",'),
    "German thousands": SEMICOLONS.replace("300", ".300").replace("146", "146,0"),
    "English thousands": CLEAN.replace("51300", '"51,300"').replace("146", "146.0"),
    "Swiss thousands": SEMICOLONS.replace("300", "’300"),
    "non-breaking spaces": SEMICOLONS.replace("300", "\xa0300").replace("680;", "\xa0680\xa0;"),
}


@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_every_form_gives_the_same_bays(table, content):
    entries = table(content).entries
    assert {name: entries[name] for name in BAYS} == BAYS


def test_the_command_gives_zimmermanns_figures(run):
    Path("north.csv").write_text(CLEAN)
    posts = "--post-height", 230, "--post-inertia", 4820
    frames = "--frame", "1=rigid", "--frame", "5=0"
    answer = json.loads(run("report", "north.csv", *WORDS, *posts, *frames, "--json").stdout)
    assert answer["figures"]["required_delta"] == pytest.approx(1.021012356, abs=5e-10)
    assert answer["figures"]["critical_factor"] == pytest.approx(7.113314, abs=5e-7)
    assert (
        json.loads(run("report", answer["report"], "--json").stdout)["figures"] == answer["figures"]
    )


def test_a_warning_stands_in_the_report_too(run):
    Path("a.csv").write_text(f"{CLEAN}see drawing 12\n")
    assert "see drawing 12" in run("report", "a.csv", *WORDS).stderr
    assert any(
        "see drawing 12" in str(c.value) for c in load_workbook("a-report.xlsx")["Chord"]["A"]
    )


def test_every_single_input_has_a_flag():
    books = BOOKS["chord"], BOOKS["section"]
    assert {f.name for b in books for f in (*title.title_fields(b), *b.fields)} == set(FLAGS)


@pytest.mark.parametrize("text", ["=1+1", "@A", "+1", "-A1", "#N/A x"])
def test_names_stay_text_in_the_report(run, text):
    Path("a.csv").write_text(f"outline,x,y\n{text},0,0\n,2,0\n,0,3\n")
    assert run("report", "a.csv", "--units", "N mm", f"--project={text}").exit_code == 0
    cells = [c for sheet in load_workbook("a-report.xlsx") for row in sheet for c in row]
    assert {cell.data_type for cell in cells if cell.value == text} == {"s"}
    assert not [cell for cell in cells if cell.data_type == "f"]


def test_a_character_that_a_workbook_cannot_hold_is_replaced(run):
    Path("a.csv").write_text(CLEAN)
    assert run("report", "a.csv", *WORDS, "--project", "a\x01b").exit_code == 0
    assert load_workbook("a-report.xlsx")["Chord"]["B3"].value == "a\ufffdb"


def test_a_flag_that_would_not_count_is_refused(run, edit):
    result = run("report", edit().save(), "--safety", 3)
    assert (result.exit_code, "has no use for --safety" in result.stderr) == (1, True)


def test_a_plain_table_in_a_workbook(tmp_path):
    workbook = Workbook()
    for row in (["Bays"], ["a", "S", "J", "A"], [680, "−146", 51300, 150]):
        workbook.active.append(row)
    workbook.save(tmp_path / "a.xlsx")
    entries = read(tmp_path / "a.xlsx", CHORD).entries
    assert (entries["forces"], entries["section_areas"]) == ([-146], [150])


def test_heads_with_units_give_the_unit_set(table):
    flags = Flags({"modulus": "2.100", "safety": "1,5"})
    entries = table(headed("a [cm],S [kN],J"), flags).entries
    assert (entries["units"], entries["modulus"], entries["safety"]) == ("kN cm", 2.1, 1.5)


def test_a_point_is_a_decimal_point_where_commas_part_the_cells(table):
    assert table("a,S,J\n6.125,146,1\n").entries["lengths"] == [6.125]


@pytest.mark.parametrize(
    ("content", "note"),
    [
        (f"{CLEAN}Source: drawing 12\n", 'A6: the row with "Source: drawing 12" is no entry'),
        ("a,S,J,Aera\n680,146,51300,150\n", 'D1: not read: "Aera". Read: "a" as length'),
        ("bay,a,S,J\n1,680,1,1\n3,680,1,1\n", 'A3: bay 1 is followed by "3"'),
        ("a,S,J,note\n680,1,1,max\n", 'D2: the row with "max" counts as an entry'),
        ("a;S;;J\n680;46;100;1\n", "C2: these numbers are not read"),
        (headed("a,force (ULS),J"), 'B1: "force (ULS)" is read as service force'),
        (FORMS["German thousands"], 'C2: "51.300" is read as 51300'),
    ],
)
def test_what_is_left_out_or_interpreted_is_said(table, content, note):
    (found,) = table(content).notes
    assert found.startswith(note)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (SEMICOLONS.replace("300", ".300"), r'C2 \(Inertia\): the text "51.300" is ambiguous'),
        (CLEAN.replace("680,146", "680,5,146", 1), 'D2: found "51300" beyond its row\'s end'),
        (
            SEMICOLONS.replace("680;", "06. Aug;", 1),
            "A2 .* turned a number such as 6.8 into a date",
        ),
        (SEMICOLONS.replace("680;", "06.08.2026;", 1), "A2 .* into a date"),
        (CLEAN.replace("680,211,66800", "680,211", 1), r"C3 \(Inertia\): found a blank"),
        (CLEAN.replace("680,211,66800", "n/a,n/a,n/a", 1), r'A3 \(Length\): found "n/a"'),
        (f"680,146,51300\n{CLEAN}", 'A1: found "680" above the head'),
        (CLEAN + CLEAN, 'A6: found "length" in a second head'),
        ("bay,a,S,J\n1,680,146,51300\nSum,680,146,51300\n", 'A3: found "Sum"'),
        (headed("length [m],force,inertia"), 'A1 .* found the unit "m"; expected cm'),
        (headed("a,S,J\nm,kN,m4"), 'B2 .* found the unit "kN"; expected t'),
        (headed("length,load,inertia"), 'row 1 has the heads .* lacks "force"'),
        ("A,S,J,A\n680,146,51300,150\n", 'A1 and D1 may both mean "length"'),
        (CLEAN.partition("\n")[2], "found no head of a table"),
        ("a,S,J\n", "is empty"),
        ("L,N,I,J\n680,146,51300,9e5\n", 'C1 and D1 may both mean "inertia"'),
        ("Lcr,N,I,A\n680,146,51300,150\n", 'lacks "length"'),
        ("bay,a,S,J\n1,680,146,51300\nmax,680,146,51300\n", 'A3: found "max"'),
        (headed("a,S,J\n1,2,3"), "A2: .* numbers the columns"),
        ("a,S,J,note\n680,1,055,66800\n", "D2: .* a comma within a number"),
        (f"m,kN,m4\n{CLEAN}", 'B1 .* found the unit "kN"'),
        (f"{CLEAN},,,680,146,51300\n", "D6: .* in a row beside the table"),
        ('a,S,J,note\n680,1,1,"x\n680,2,2,y"\n680,3,3\n', "quotation mark in or after row 2"),
        ('a,S,J\n680,1,1\n680,"2,2\n', "quotation mark in or after row 3"),
        ("a,S,J\n" + "680,1,1\n" * 2001, "has 2,001 rows; the limit is"),
    ],
    ids=lambda value: value[:40],
)
def test_a_fault_is_named(table, content, message):
    with pytest.raises(InputError, match=message):
        table(content)


def test_all_faults_and_missing_flags_are_listed_at_once(table):
    with pytest.raises(InputError) as raised:
        table("a,S,J\n0,x,1\n1,1,-1\n", Flags({"safety": "high"}, ("3",)))
    places = {line.split()[0] for line in str(raised.value).splitlines()[1:]}
    assert places == {"--units", "--modulus", "--safety", "--frame", "A2", "B2", "C3"}


def area(table, content):
    return Report(table(content, Flags({"units": "N mm"}))).summary()["figures"]["section_area"]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (TUBE, 28),
        (f"Tube 6 x 10\n{TUBE}", 28),
        ("name,x,y\nP1,0,0\nP2,2,0\nP3,0,3\n", 3),
        (f"X [mm];Y [mm]\n{TUBE.replace(',', ';')}", 28),
        ("y,part,x\n0,a,0\n0,a,6\n\n10,a,6\n10,a,0\n1,b,1\n1,,5\n9,,5\n9,,1\n", 28),
        ("x,y\n\n0,0\n\n6,0\n\n6,10\n\n0,10\n", 60),
        ("x;y\n−1,5;0\n1,5;0\n0;4\n−1,5;0\n\n2;0\n3;0\n3;4\n2;0\n", 8),
    ],
)
def test_a_sections_points(table, content, expected):
    assert area(table, content) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("x,y\n0,0\n4,0\n6,2\n\n4,4\n0,4\n-2,2\n", "A6: the empty row above is ambiguous"),
        ("x,y\n0,0\n4,4\n4,0\n0,4\n", r"A2 .* crosses itself at \(2, 2\)"),
        ("Blech,x,y\n" + "a,0,0\n" * 3 + "b,1,1\n" * 3, "A2: .* seems to name"),
    ],
)
def test_a_section_in_doubt_is_refused(table, content, message):
    with pytest.raises(InputError, match=message):
        area(table, content)
