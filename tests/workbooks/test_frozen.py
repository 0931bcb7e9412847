"""The frozen samples have every input filled in, as the JSON files record. Never rewrite one."""

import json

import pytest

from tests.workbooks.test_read import FROZEN
from workbooks.read import read
from workbooks.report import Report

TYPED = {
    kind: entries
    for path in sorted(FROZEN.glob("*-1.json"))
    for kind, entries in json.loads(path.read_text("utf-8")).items()
}


@pytest.mark.parametrize("kind", TYPED)
def test_the_frozen_sample_of_format_1_is_read_whole(kind):
    filled = read(FROZEN / f"{kind}-1.xlsx")
    assert {name: filled.entries[name] for name in TYPED[kind]} == TYPED[kind]
    assert None not in Report(filled).summary()["figures"].values()
