"""What users rely on keeps working: interface-1.json lists it. Add to that file, but never change
or remove anything in it.
"""

import json
from pathlib import Path

import pytest

import addin
from addin import FUNCTIONS
from tests.workbooks.test_frames import report
from workbooks.cli import main
from workbooks.evaluate import Evaluator
from workbooks.sheets import BOOKS

FROZEN = json.loads(Path(__file__).with_name("interface-1.json").read_text("utf-8"))


def declared(parameter):
    """Its name, in brackets if it is optional, and its default."""
    default = "" if parameter.default in (None, "", ()) else f"={parameter.default}"
    return f"[{parameter.name}{default}]" if parameter.optional else parameter.name


def words(parameter):
    rules = (getattr(parameter.shape, name, None) for name in ("rule", "instead"))
    return [word for rule in rules if rule for word in rule.words]


def flags(command):
    return [name for p in command.params for name in (*p.opts, *getattr(p.type, "choices", ()))]


def names(book):
    return [*(q.name for q in (*book.answer, *book.fields)), *book.ranges]


@pytest.mark.parametrize("name", FROZEN["functions"])
def test_a_function_keeps_its_arguments_keywords_and_columns(name):
    frozen, parameters = FROZEN["functions"][name], FUNCTIONS[name].parameters
    count = len(frozen["arguments"])
    assert list(map(declared, parameters[:count])) == frozen["arguments"]
    assert all(parameter.optional for parameter in parameters[count:])
    for parameter in parameters:
        assert set(frozen["words"].get(parameter.name, ())) <= set(words(parameter))
    for formula, columns in frozen["results"].items():
        result = Evaluator({}, {})(formula)
        found = result[0][: len(columns)] if isinstance(result, list) else type(result).__name__
        assert found == columns if columns else isinstance(result, list)


def test_every_function_and_command_is_frozen():
    assert (set(FUNCTIONS), set(main.commands)) == (
        set(FROZEN["functions"]),
        set(FROZEN["commands"]),
    )


def test_the_commands_keep_their_flags():
    for name, frozen in FROZEN["commands"].items():
        assert set(frozen) <= set(flags(main.commands[name]))


def test_workbooks_json_and_python_keep_their_names():
    for kind, frozen in FROZEN["workbooks"].items():
        assert set(frozen) <= set(names(BOOKS[kind]))
    assert set(FROZEN["json"]) <= set(report("st").summary())
    assert set(FROZEN["python"]) <= set(addin.__all__)
