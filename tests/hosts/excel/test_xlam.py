"""The add-in's file, as readers other than its writer see it."""

import re
import zipfile
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyopenvba import check_file
from pyvbaanalysis import ConditionalCompilationEnvironment, analyze_workbook

from addin import FUNCTIONS
from addin.excel import vba, xlam
from addin.excel.install import settings_for
from tests.hosts.excel.stand_ins import PYTHON, modules_of

OURS = {"ThisWorkbook", "ZahlentafelFunctions", "ZahlentafelRepair", "ZahlentafelServer"}


def test_it_holds_our_modules_and_none_of_the_templates(add_in):
    modules = modules_of(add_in)
    assert {name for name in modules if not name.startswith("Sheet")} == OURS
    for name, source in vba.modules(settings_for(PYTHON)).items():
        assert modules[name].replace("\r\n", "\n").endswith(source)
    assert not re.search(r"ActiveWorkbook|GetConfig|Environ", "".join(modules.values()))
    assert check_file(add_in).ok


@pytest.mark.parametrize("win64", [True, False])
def test_the_linter_finds_nothing(add_in, win64):
    constants = {"VBA7": True, "Win32": True, "Win64": win64, "Mac": False}
    found = analyze_workbook(
        add_in, conditional_compilation=ConditionalCompilationEnvironment(constants)
    )
    assert set(found) >= OURS
    assert not [diagnostic for module in found.values() for diagnostic in module]


def test_the_linter_would_find_a_reserved_name(tmp_path, monkeypatch):
    monkeypatch.setattr(vba, "vba_name", lambda name: "case" if name == "ends" else name)
    (tmp_path / "faulty.xlam").write_bytes(xlam.build(settings_for(PYTHON)))
    assert analyze_workbook(tmp_path / "faulty.xlam")["ZahlentafelFunctions"]


def test_every_function_has_a_wrapper_with_legal_names(add_in):
    source = modules_of(add_in)["ZahlentafelFunctions"]
    wrappers = dict(re.findall(r"^Public Function (\w+)\((.*)\)", source, re.MULTILINE))
    assert list(wrappers) == list(FUNCTIONS)
    taken = {"callpython", "cellvalues", "array", "caller"}
    for name, declared in wrappers.items():
        # The underscore keeps a name from being a cell's address.
        assert re.fullmatch(r"[A-Z]+_[A-Z0-9_]+", name)
        arguments = re.findall(r"(?:Optional )?(\w+)", declared)
        assert len({a.lower() for a in arguments} - taken - {name.lower()}) == len(arguments)
        assert len(arguments) == len(FUNCTIONS[name].parameters)


def test_an_argument_with_a_reserved_name_gets_another():
    assert list(map(vba.vba_name, ["case", "End", "ends"])) == ["case_", "End_", "ends"]


def test_the_source_keeps_within_the_limits_of_the_vba_editor(add_in):
    for source in modules_of(add_in).values():
        assert source.isascii()
        assert max(map(len, source.splitlines())) < 1023
        assert "\n" not in source.replace("\r\n", "")


def test_the_wizard_has_help_for_every_function_and_argument(add_in):
    source = modules_of(add_in)["ZahlentafelFunctions"]
    workbook = ElementTree.fromstring(zipfile.ZipFile(add_in).read("xl/workbook.xml"))
    (groups,) = workbook.findall("{*}functionGroups")
    assert [group.get("name") for group in groups] == ["Zahlentafel"]
    category = int(groups.get("builtInGroupCount")) + 1
    arguments = {
        name.get("name"): [entry.text for entry in name.findall(".//{*}argumentDescription")]
        for name in workbook.findall(".//{*}ext/{*}definedNames/*")
    }
    for name, function in FUNCTIONS.items():
        (summary,) = re.findall(rf'^Attribute {name}\.VB_Description = "(.*)"\r$', source, re.M)
        assert 10 < len(summary) < 255
        assert summary.count("?") == function.summary.count("?")
        assert rf'Attribute {name}.VB_ProcData.VB_Invoke_Func = " \n{category}"' in source
        assert arguments.get(name, []) == [p.full_help for p in function.parameters]
    assert FUNCTIONS["CHORD_DELTA"].summary.replace("δ", "delta").replace("×", "x") in source


def test_building_twice_gives_the_same_file(add_in):
    assert xlam.build(settings_for(PYTHON)) == add_in.read_bytes()


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.text(st.characters(categories=["L", "N", "P", "S", "Zs"]), min_size=1, max_size=130))
def test_any_path_is_read_back(path):
    baked = vba.Settings(path, f"{path} _", "0.37.8")
    source = vba.modules(baked)["ZahlentafelServer"]
    assert source.isascii()
    assert vba.settings_in(source) == baked
