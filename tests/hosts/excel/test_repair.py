"""The repair on opening, run on pyOpenVBA's model of Excel. Not by Excel.

That model has no links, cannot replace inside an array, and calls no add-in. Stand-ins add these:
a formula with one of our names gives #NAME? until it is entered again or its link is changed.
"""

import re
from importlib.resources import files

import pytest
from openpyxl import Workbook, load_workbook
from pyopenvba import interpreter as vba
from pyopenvba.apps import excel

from addin import FUNCTIONS
from tests.hosts.excel.stand_ins import modules_of

TEMPLATE = files("workbooks.examples") / "chord.xlsx"
HERE = r"C:\Users\Anna\AppData\Roaming\Microsoft\Excel\XLSTART\zahlentafel.xlam"
OURS = re.compile(rf"({'|'.join(FUNCTIONS)})\(", re.IGNORECASE)


class Host:
    def __init__(self, add_in, monkeypatch):
        self.app, self.add_in, self.monkeypatch = excel.ExcelApplication(), add_in, monkeypatch
        self.links, self.is_bound, self.entered, self.replaced = [], False, [], []
        self.refuses = False

    def open(self, path):
        self.book = self.app.open_workbook(path)
        self.app.add_module(
            modules_of(self.add_in)["ZahlentafelRepair"].replace(
                "ThisWorkbook.FullName", f'"{HERE}"'
            )
        )
        events = modules_of(self.add_in)["ThisWorkbook"].split("Option Explicit")[1]
        self.app.add_module(
            events.replace("WithEvents ", "").replace("Private Sub", "Sub"), name="Events"
        )
        get, put = vba.VBAObject.vba_get, vba.VBAObject.vba_set
        host = self

        def vba_get(target, name, args=(), named=None):
            stand_in = getattr(host, f"{type(target).__name__}_{name}".lower(), None)
            return stand_in(target, *args) if stand_in else get(target, name, args, named)

        def vba_set(target, name, value, *rest, **named):
            if name.lower().startswith("formula") and host.refuses:
                raise vba.VBARuntimeError(1004, "refused")
            put(target, name, value, *rest, **named)
            if name.lower().startswith("formula"):
                host.entered.append(place(target))

        for kind in (excel.Application, excel.Workbook, excel.Range):
            self.monkeypatch.setattr(kind, "vba_get", vba_get)
        self.monkeypatch.setattr(excel.Range, "vba_set", vba_set)
        return self

    def application_usercontrol(self, _):
        return True

    def workbook_isaddin(self, _):
        return False

    def workbook_linksources(self, _, kind):
        assert kind == 1
        return (
            vba.VBAArray([(1, len(self.links))], items=self.links[:]) if self.links else vba.EMPTY
        )

    def workbook_changelink(self, _, old, new, kind):
        self.links[self.links.index(old)], self.is_bound = new, True

    def range_calculate(self, _):
        pass

    def range_value2(self, cell):
        is_known = self.is_bound or place(cell) in self.entered
        return 1.0 if is_known or "IFERROR" in cell.Formula() else vba.VBAErrorValue(2029)

    def range_replace(self, cells, old, new, *_):
        assert old == new
        assert len(cells.areas) == 2  # Never a single cell, which would stand for the sheet.
        if self.refuses:
            raise vba.VBARuntimeError(1004, "refused")
        self.replaced.append(place(cells))
        self.entered.append(place(cells))

    def opened(self):
        self.app.interpreter.run("host_WorkbookOpen", [self.book])
        self.app.interpreter.run("host_WorkbookActivate", [self.book])
        return self


def place(cells):
    return cells.sheet.name, cells.areas[0].top, cells.areas[0].left


def our_formulas(path):
    cells = (c for sheet in load_workbook(path) for row in sheet.iter_rows() for c in row)
    texts = ((c, getattr(c.value, "text", c.value)) for c in cells if c.data_type == "f")
    return {(c.parent.title, c.row, c.column): text for c, text in texts if OURS.search(text)}


@pytest.fixture
def host(add_in, monkeypatch):
    return Host(add_in, monkeypatch)


@pytest.fixture
def small(tmp_path):
    workbook = Workbook()
    for formula in ("=CHORD_S(1)", '=IFERROR(chord_t(1),"")', "=SUM(1,2)", "=MY_OWN(1)"):
        workbook.active.append([formula])
    workbook.active["B1"] = "CHORD_S(1) is a text"
    workbook.create_sheet("Empty")
    workbook.save(tmp_path / "small.xlsx")
    return tmp_path / "small.xlsx"


def test_every_formula_of_a_template_that_calls_us_is_entered_once_and_unchanged(host):
    expected = our_formulas(TEMPLATE)
    host.open(TEMPLATE).opened()
    assert sorted(host.entered) == sorted(expected)
    assert all(len(expected[place]) > 255 for place in host.replaced)
    assert host.replaced
    for (sheet, row, column), formula in expected.items():
        cell = host.book.vba_get("Worksheets", [sheet]).vba_get("Cells", [row, column])
        assert cell.Formula() == formula
        assert cell.HasArray() == (sheet == "Working")
    assert not host.app.dialogs
    assert host.app.evaluate("Application.EnableEvents And Application.Calculation = -4105")
    assert host.app.evaluate("ActiveWorkbook.Saved")


@pytest.mark.parametrize(
    "link",
    [
        r"C:\Users\Beat\AppData\Roaming\Microsoft\Excel\XLSTART\Zahlentafel.xlam",
        "file:///D:/tools/zahlentafel.xlam",
        "zahlentafel.xlam",
    ],
)
def test_a_link_to_another_copy_is_changed_and_no_other(host, small, link):
    others = [r"C:\loads.xlsx", r"C:\not-zahlentafel.xlam"]
    host.links = [*others, link]
    host.open(small).opened()
    assert host.links == [*others, HERE]
    assert (host.entered, host.app.dialogs) == ([], [])


def test_a_workbook_that_works_is_not_touched(host, small):
    host.links, host.is_bound = [HERE], True
    host.open(small).opened()
    assert (host.entered, host.app.dialogs) == ([], [])


def test_a_link_that_no_formula_uses_does_not_stop_the_repair(host, small):
    """As in a copy by "zahlentafel relink"."""
    host.links = [HERE]
    assert host.open(small).opened().entered == [("Sheet", 1, 1), ("Sheet", 2, 1)]


def test_workbooks_that_were_open_before_the_add_in(host, small):
    host.open(small).app.run("Workbook_Open")
    assert len(host.entered) == 2


def test_a_workbook_that_cannot_be_changed_yet_is_repaired_once_it_is_active(host, small):
    host.open(small).refuses = True
    host.app.interpreter.run("host_WorkbookOpen", [host.book])
    host.refuses = False
    host.app.interpreter.run("host_WorkbookActivate", [host.book])
    assert (len(host.entered), host.app.dialogs) == (2, [])


def test_a_repair_that_fails_says_so_and_restores_the_settings(host, small):
    host.open(small).refuses = True
    ((*texts, _),) = host.opened().app.dialogs
    assert "small.xlsx could not be bound" in " ".join(texts)
    assert host.app.evaluate("Application.EnableEvents And Application.Calculation = -4105")


def test_a_workbook_without_our_functions_is_left_alone(host, tmp_path):
    workbook = Workbook()
    workbook.active.append(["=MY_OWN(1)", "=1+1"])
    workbook.save(tmp_path / "other.xlsx")
    host.open(tmp_path / "other.xlsx").opened()
    assert (host.entered, host.app.dialogs) == ([], [])
