"""The extension's care of its worker, without LibreOffice."""

import ast
import contextlib
import sys
from importlib.resources import files

import pytest

from addin import call
from addin.calc.client import Client, NoAnswer
from addin.interpreter import ISOLATED

ECHO = """
import os, sys, time
for line in sys.stdin:
    if "die" in line: os._exit(1)
    if "hang" in line: time.sleep(600)
    print("noise from a library", flush=True)
    print('{"value": %d}' % os.getpid(), flush=True)
"""


@pytest.fixture
def client():
    with contextlib.closing(Client([sys.executable, "-c", ECHO], timeout=2)) as client:
        yield client


def test_one_worker_serves_every_call(client):
    assert client.ask("a", []) == client.ask("b", [])


def test_a_call_that_kills_its_worker_fails_alone(client):
    before = client.ask("a", [])
    with pytest.raises(NoAnswer, match="does not answer"):
        client.ask("die", [])
    assert client.ask("a", []) != before


def test_calls_that_keep_hanging_are_not_each_waited_for(client):
    for name in ("hang", "hang", "healthy"):
        with pytest.raises(NoAnswer, match=r"stopped after 2 s.*--timeout"):
            client.ask(name, [])


def test_an_interpreter_that_is_gone(tmp_path):
    with pytest.raises(NoAnswer, match="zahlentafel doctor"):
        Client([str(tmp_path / "python")], timeout=60).ask("a", [])


def test_neither_the_folder_nor_the_variables_of_the_host_reach_the_worker(
    awkward_python, tmp_path, monkeypatch
):
    for planted in ("addin.py", "json.py"):
        (tmp_path / planted).write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setenv("PYTHONHOME", str(tmp_path))
    command = [str(awkward_python), *ISOLATED, "-m", "addin.calc.worker"]
    with contextlib.closing(Client(command, timeout=60)) as client:
        assert client.ask("CHORD_S", [1.5]) == {"value": call("CHORD_S", 1.5)}
        assert client.ask("CHORD_S", ["α\n"]) == {"error": "#VALUE!"}


@pytest.mark.parametrize("name", ["client.py", "component.py", "outside.py"])
def test_what_runs_in_libreoffice_suits_its_python(name):
    tree = ast.parse((files("addin.calc") / name).read_bytes(), feature_version=(3, 8))
    imported = {node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)}
    assert "__future__" in imported
    assert not [module for module in imported if module.startswith(("addin", "solvers"))]
