"""Installing, examining and removing the add-in, and its worker's life, in a real LibreOffice."""

import json
import os
import signal
import sys

import pytest

from addin.calc.office import environment
from tests.hosts.calc.test_cells import BRIDGE
from tests.hosts.calc.test_templates import check_against_report, shown

# Zimmermann's bridge, exactly.
DELTA, FORMULA = pytest.approx(0.740160112, abs=5e-10), f"CHORD_DELTA({BRIDGE})"

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="finds processes in /proc")


@pytest.fixture(scope="module")
def profile(new_profile):
    return new_profile().install("--timeout", "5")


@pytest.fixture
def altered():
    """Change a file for the length of a test."""
    originals = {}

    def alter(path, old, new):
        originals[path] = path.read_bytes()
        assert old.encode() in originals[path]
        path.write_bytes(originals[path].replace(old.encode(), new.encode()))

    yield alter
    for path, content in originals.items():
        path.write_bytes(content)


@on_linux
def test_a_dead_worker_is_restarted_and_a_hanging_call_ends_in_an_error(profile):
    with profile.running() as calc:
        assert calc.values([FORMULA]) == [DELTA]
        (first,) = calc.children("addin.calc.worker")
        os.kill(first, signal.SIGKILL)
        assert calc.values([FORMULA]) == [DELTA]
        (second,) = calc.children("addin.calc.worker")
        os.kill(second, signal.SIGSTOP)
        assert calc.values([FORMULA]) == ["#N/A"]
        assert calc.values([FORMULA]) == [DELTA]
        assert not {first, second} & set(calc.children("addin.calc.worker"))


@on_linux
def test_libreoffice_started_inside_an_active_environment(profile):
    """There it cannot load Python, and would crash in trying."""
    with profile.running(PATH=f"{profile.python.parent}:{environment()['PATH']}") as calc:
        check_against_report(calc, "chord")
        for process in calc.children("outside.py"):  # There is none if it has its own Python.
            os.kill(process, signal.SIGKILL)
        assert calc.values([FORMULA, "CHORD_S(-1)"]) == [DELTA, "#VALUE!"]


def test_installing_waits_until_libreoffice_is_closed_but_the_doctor_does_not(profile):
    with profile.running():
        for command in ("install", "uninstall"):
            done = profile.zahlentafel(command, "calc")
            assert done.returncode == 1
            assert "LibreOffice is running. Close it" in done.stderr
        done = profile.zahlentafel("doctor")
    assert done.returncode == 0, done.stdout
    assert "Jürgen Müller" in done.stdout
    assert "its answer equals the report's" in done.stdout


def test_an_environment_that_has_moved(profile, altered):
    altered(profile.user / "zahlentafel.json", "/env/", "/moved/")
    done = profile.zahlentafel("doctor")
    assert done.returncode == 1
    assert "cannot be started" in done.stdout
    assert "run: zahlentafel install calc" in done.stdout
    with profile.running() as calc:
        steps = [["enter", "forces", 0, 300]]
        delta, status = shown(calc, "chord", steps, "required_delta", "status")
    assert delta == "#N/A"
    assert status.startswith("Nothing is calculated here.")
    assert 'does not answer. Run "zahlentafel doctor"' in status


def test_the_doctor_finds_stale_wrappers(profile, altered):
    altered(profile.user / "basic/Standard/Zahlentafel.xba", "CHORD_RITZ", "CHORD_OLD")
    done = profile.zahlentafel("doctor")
    assert done.returncode == 1
    assert "stale" in done.stdout
    assert "run: zahlentafel install calc" in done.stdout


def test_the_doctor_finds_a_wrong_answer(profile, altered):
    stand_in = "import sys\nfor _ in sys.stdin: print('{\"value\": 0.5}', flush=True)"
    worker = '"-m", "addin.calc.worker"'
    altered(profile.user / "zahlentafel.json", worker, f'"-c", {json.dumps(stand_in)}')
    done = profile.zahlentafel("doctor")
    assert done.returncode == 1
    assert "in a template is 0.5; expected 0.4348" in done.stdout


def test_the_users_macros_outlive_installing_and_uninstalling(new_profile):
    profile = new_profile()
    with profile.running():  # Makes the profile, and leaves the lock of a crash behind.
        pass
    library = profile.user / "basic" / "Standard"
    mine = (library / "Module1.xba").read_text().replace("Module1", "Zahlentafel")
    (library / "Zahlentafel.xba").write_text(mine)
    refused = profile.zahlentafel("install", "calc")
    assert refused.returncode == 1
    assert "--force" in refused.stderr
    assert "No add-in" in profile.zahlentafel("uninstall", "calc").stdout
    assert (library / "Zahlentafel.xba").read_text() == mine

    (library / "Zahlentafel.xba").unlink()
    before = {path: path.read_bytes() for path in library.iterdir()}
    profile.install().install()
    assert (library / "script.xlb").read_text().count('"Zahlentafel"') == 1
    installed = {path: path.read_bytes() for path in library.iterdir()}
    assert "Removed" in profile.zahlentafel("uninstall", "calc").stdout
    assert {path: path.read_bytes() for path in library.iterdir()} == before
    done = profile.zahlentafel("doctor")
    assert done.returncode == 1
    assert "has no add-in" in done.stdout

    # The wrappers without their extension give error values, and open no dialogue.
    for path, content in installed.items():
        path.write_bytes(content)
    assert "The extension is missing" in profile.zahlentafel("doctor").stdout
    with profile.running() as calc:
        assert calc.values([FORMULA, f'IFERROR({FORMULA},"caught")']) == ["#VALUE!", "caught"]
        with pytest.raises(AssertionError, match="not \\[<Cell"):
            check_against_report(calc, "chord")
