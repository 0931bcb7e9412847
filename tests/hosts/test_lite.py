"""The files for xlwings Lite, in plain Python with stand-ins for its decorators. Not in Lite."""

import json
import subprocess
import sys
from pathlib import Path

import numpy
import pytest

from addin import FUNCTIONS, call
from tests.bridges import FIVEFOLD

# Without the site module no installed Zahlentafel is found, so main.py has to bring its own.
LITE = """
import json, runpy, sys, types
sys.path.append(sys.argv[1])
declared = {}
def func(function):
    declared.setdefault(function.__name__.upper(), {})["help"] = function.__doc__
    return function
def arg(name, **options):
    def note(function):
        declared.setdefault(function.__name__.upper(), {})[name + " "] = options
        return function
    return note
sys.modules["xlwings"] = types.SimpleNamespace(func=func, arg=arg)
for _ in range(2):
    main = runpy.run_path("lite/main.py")
results = [main[name](*arguments) for name, *arguments in json.load(sys.stdin)]
print(json.dumps([declared, results, sys.modules["solvers"].__file__]))
"""


def test_main_is_complete_in_itself(run, tmp_path):
    assert "not been tried" in run("install", "lite", "--to", "lite").stdout
    required = Path("lite/requirements.txt").read_text().split()
    assert required == ["xlwings", "numpy", "scipy", "shapely", "threadpoolctl"]
    lengths, forces, inertias, modulus = FIVEFOLD
    calls = [
        ["chord_delta", [[lengths]], [[force] for force in forces], [inertias], [[modulus]], None],
        ["chord_roots", *FIVEFOLD],
        ["chord_delta", 680, [[730], ["#DIV/0!"]], 66800, 2000],
        ["chord_delta", 680, [[-1], [-1]], 66800, 2000],
    ]
    command = [sys.executable, "-I", "-S", "-c", LITE, Path(numpy.__file__).parents[1]]
    output = subprocess.check_output(command, input=json.dumps(calls), text=True)
    declared, (delta, roots, *errors), origin = json.loads(output)
    assert ".zip" in origin
    assert delta == pytest.approx(0.740160112, abs=5e-10)  # Zimmermann's bridge, exactly.
    assert roots == call("CHORD_ROOTS", *FIVEFOLD)
    assert errors == ["#VALUE!", "#NUM!"]
    for name, function in FUNCTIONS.items():
        options = {
            f"{p.name} ": {"ndim": 2, "err_to_str": True, "doc": p.full_help}
            for p in function.parameters
        }
        assert declared[name] == {"help": function.summary, **options}


def test_an_edited_file_is_neither_replaced_nor_removed_unasked(run):
    command, main = ("lite", "--to", "lite"), Path("lite/main.py")
    run("install", *command)
    assert run("uninstall", *command).stdout.count("Removed") == 2
    run("install", *command)
    main.write_text("mine")
    for verb in ("install", "uninstall"):
        result = run(verb, *command)
        assert (result.exit_code, "--force" in result.stderr) == (1, True)
    assert (main.read_text(), len(list(main.parent.iterdir()))) == ("mine", 2)
    assert run("uninstall", *command, "--force").exit_code == 0
    assert not list(main.parent.iterdir())
