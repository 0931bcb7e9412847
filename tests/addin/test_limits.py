"""Beyond each limit a call is refused, in a process that has 1 GB and 60 s of a processor."""

import importlib
import json

import pytest

from addin import InputError, NoSolution, call
from tests.workbooks.test_files import capped


def grid(storeys, bays):
    shape = [3] * storeys, [6] * bays
    return call("STOREY_NODES", *shape), call("STOREY_MEMBERS", *shape, 1, 1, 1)


def loads(*rows):
    return [["case", "member", "type", "direction", "value", "from"], *rows]


def beyond():
    """Yield the limit as its message has it, and a call that exceeds it."""
    chord, portal = (300, [500] * 501, 2186, 21000), grid(1, 1)
    beam = ["G", "A1-B1", "distributed", "y", -1]
    tetrahedron = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]]
    yield "10000", "CHORD_DELTA", 300, [500] * 2**20, 2186, 21000
    yield "250,500", "CHORD_ROOTS", *chord
    yield "100,000", "CHORD_RITZ", *chord, 0.1, 200
    yield "1,000", "CHORD_RITZ", 300, [0, *[500] * 1000], 2186, 21000, 0.1, 1
    yield "2000", "CHORD_MATRIX", "D", 300, [500] * 2001, 2186, 21000
    yield "200000", "CHORD_SHAPE", *chord, 0.1, None, None, 1000
    yield "200000", "FRAME_FORCES", *portal, loads(*[[*beam, 0]] * 200_001)
    yield "3,000,000", "FRAME_FORCES", *portal, loads(*([*beam, n / 1000] for n in range(3000)))
    yield "100,000,000", "FRAME_FORCES", *grid(240, 240), loads([*beam, 0])
    yield "10,000", "FRAME_DRAWING", *grid(200, 30), loads([*beam, 0])
    yield "5,000,000", "STOREY_UNIT_CASES", *grid(400, 20)
    yield "200,000", "STOREY_NODES", [3] * 1000, [6] * 100
    yield (
        "500",
        "STOREY_TWO_POST",
        *portal,
        loads(*([n, *beam[1:], 0] for n in range(501))),
        "",
        "cases",
    )
    yield "101", "ARCH_POSITIONS", 80, 14, 0.03, 2e8, 2, 60, 20, [0.1] * 102, 0.04, 355e3
    yield "500,000", "ARCH_COEFFICIENTS", "buckling", [1] * 201, "", 0.1, 0.01, 200
    yield "400", "PLATE_SHEAR_TABLE", [1] * 10_000, [1] * 10_000
    yield "200", "PLATE_INTERACTION", 1, -1, "", "", "", "", [0.5] * 201
    yield "10,000", "SECTION_PROPERTIES", [["x", "y"], *[[1, 2]] * 100_000]
    yield "100,000,000", "SOLID_MOMENT", tetrahedron, [[1, 2, 3]] * 2000, 100, 100, 100
    yield "100", "ZT_COLUMNS", [["x"], [1]], "," * 4000, 100_000


def refusals():
    for limit, name, *arguments in beyond():
        try:
            call(name, *arguments)
        except InputError as error:
            yield name, limit, str(error)


def test_each_is_refused_with_its_limit():
    done = capped(code=f"import json, {__name__} as m; print(json.dumps([*m.refusals()]))")
    assert done.stderr == ""
    found = json.loads(done.stdout)
    assert len(found) == 20
    for name, limit, message in found:
        assert f"the limit is {limit}" in message, name


def test_an_iteration_that_would_take_too_long_is_stopped(monkeypatch):
    for module in ("solvers.frame.buckling", "solvers.plate.critical"):
        monkeypatch.setattr(importlib.import_module(module), "_MOST_WORK", 10)
    with pytest.raises(NoSolution, match="takes too long"):
        call("FRAME_BUCKLING", *grid(1, 1), loads(["G", "A1-B1", "distributed", "y", -1, 0]))
    with pytest.raises(NoSolution, match="too many waves"):
        call("PLATE_K_TAU", 1)
