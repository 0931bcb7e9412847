"""The commands for Excel. Windows is a stand-in: its flag, its folder, its DLLs and its Excel."""

import contextlib
import dataclasses
import sys
from importlib.metadata import version
from pathlib import Path
from types import SimpleNamespace

import pytest
import xlwings

from addin.calc.office import Office
from addin.excel import install, vba, xlam
from tests.hosts.excel.stand_ins import PYTHON
from workbooks import jobs
from workbooks.examples import EXAMPLES

TARGET = Path("ä b", "zahlentafel.xlam")


@pytest.fixture(autouse=True)
def elsewhere(monkeypatch):
    monkeypatch.setattr(Office, "find", lambda soffice=None: None)
    monkeypatch.setattr(install, "ON_WINDOWS", False)
    monkeypatch.setattr(install, "has_excel", lambda: False)


@pytest.fixture
def windows(monkeypatch, tmp_path, awkward_python):
    """An installed add-in with its DLLs. Returns its path and its settings."""
    monkeypatch.setattr(install, "ON_WINDOWS", True)
    monkeypatch.setenv("APPDATA", str(tmp_path / "Roaming"))
    settings = vba.Settings(str(awkward_python), str(tmp_path), version("xlwings"))
    for bits in (32, 64):
        (tmp_path / f"xlwings{bits}-{settings.xlwings}.dll").touch()
    install.install(install.place(None), settings, force=False)
    return tmp_path / "Roaming/Microsoft/Excel/XLSTART/zahlentafel.xlam", settings


def test_on_windows_it_goes_into_the_start_folder_and_out_again(run, windows):
    path, _ = windows
    path.unlink()
    assert run("install", "excel").exit_code == 0
    assert xlam.settings_of(path).python == sys.executable
    assert "Removed" in run("uninstall", "excel").stdout
    assert not list(path.parent.iterdir())
    assert "There is no" in run("uninstall", "excel").stdout


def test_elsewhere_it_needs_a_folder(run):
    result = run("install", "excel")
    assert result.exit_code == 1
    assert "--to" in result.stderr
    assert "give --python" in run("install", "excel", "--to", TARGET.parent).stdout
    assert run("doctor", "--to", TARGET.parent).exit_code == 0


@pytest.mark.parametrize(
    ("python", "folder"),
    [
        (PYTHON, r"C:\Users\Jürgen Müller\Brücken & Stege\.venv"),
        (r"D:\conda\envs\zt\python.exe", r"D:\conda\envs\zt"),
        (r"\\server\tools\zt\Scripts\pythonw.exe", r"\\server\tools\zt"),
    ],
)
def test_an_add_in_for_another_machine(run, python, folder):
    assert run("install", "excel", "--to", TARGET.parent, "--python", python).exit_code == 0
    assert xlam.settings_of(TARGET) == vba.Settings(python, folder, version("xlwings"))


@pytest.mark.parametrize(
    "python", ["python.exe", r"C:\env", 'C:\\a"b\\p.exe', r"C:\$(x)\p.exe", ""]
)
def test_an_interpreter_that_xlwings_could_not_start(run, python):
    result = run("install", "excel", "--to", TARGET.parent, "--python", python)
    assert result.exit_code == 1
    assert python in result.stderr
    assert not TARGET.exists()


def test_only_our_own_add_in_is_replaced_or_removed_unasked(run):
    command = "excel", "--to", TARGET.parent
    for python in (PYTHON, r"C:\new\python.exe"):
        assert run("install", *command, "--python", python).exit_code == 0
    TARGET.write_bytes(b"mine")
    for verb in ("install", "uninstall"):
        result = run(verb, *command)
        assert (result.exit_code, "--force" in result.stderr) == (1, True)
    assert "is not our add-in" in run("doctor", "--to", TARGET.parent).stdout
    assert TARGET.read_bytes() == b"mine"
    assert run("uninstall", *command, "--force").exit_code == 0
    assert not TARGET.exists()


def failure(run):
    result = run("doctor")
    assert result.exit_code == 1
    assert result.stdout.count("FAILED") == 1
    assert "run: zahlentafel install excel" in result.stdout
    return result.stdout


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"xlwings": "0.1.0"}, "it needs xlwings 0.1.0"),
        ({"python": "/moved/python"}, "/moved/python cannot be started"),
        ({"dll_folder": "/moved"}, "pip install --force-reinstall xlwings=="),
    ],
    ids=["xlwings updated", "environment moved", "DLL missing"],
)
def test_the_doctor_names_the_fault_and_the_remedy(run, windows, change, said):
    path, settings = windows
    path.write_bytes(xlam.build(dataclasses.replace(settings, **change)))
    assert said in failure(run)


def test_the_doctor_finds_an_add_in_that_lacks_a_function(run, windows, monkeypatch):
    path, settings = windows
    with monkeypatch.context() as patch:
        patch.setattr(vba, "FUNCTIONS", dict(list(vba.FUNCTIONS.items())[:-1]))
        path.write_bytes(xlam.build(settings))
    assert "stale" in failure(run)


def test_the_doctor_misses_the_add_in_where_there_is_excel(run, windows, monkeypatch):
    windows[0].unlink()
    assert run("doctor").exit_code == 0
    monkeypatch.setattr(install, "has_excel", lambda: True)
    assert "There is no" in failure(run)


@pytest.mark.parametrize("calculates", [True, False])
def test_the_doctor_has_excel_recalculate(run, windows, monkeypatch, calculates):
    opened = []

    def book(path):
        opened.append(path)
        result = jobs.template(*EXAMPLES["footbridge"]) if calculates else Path(path).read_bytes()
        return SimpleNamespace(save=lambda: Path(path).write_bytes(result), close=lambda: None)

    api = SimpleNamespace(Workbooks=SimpleNamespace(Open=opened.append), CalculateFull=lambda: 0)
    excel = SimpleNamespace(api=api, books=SimpleNamespace(open=book))
    monkeypatch.setattr(xlwings, "App", lambda **_: contextlib.nullcontext(excel))
    monkeypatch.setattr(install, "has_excel", lambda: True)
    if calculates:
        assert "its answer equals the report's" in run("doctor").stdout
    else:
        assert "Trust Center" in failure(run)
    assert opened[0] == str(windows[0])
