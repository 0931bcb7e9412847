"""The formulas of a sheet solve their model once, and the cache never changes an answer."""

import pytest

import solvers
from addin import InputError, call
from solvers import cache
from solvers.chord import critical
from tests.bridges import BUILT, SERVICE
from tests.frames import at, portal

TABLES = portal("fixed", 4, 6).under(at("B", "x", 1), at("B", "y", -0.01)).tables


def counted(monkeypatch, module, name):
    calls, original = [], getattr(module, name)
    monkeypatch.setattr(module, name, lambda *a, **k: calls.append(a) or original(*a, **k))
    return calls


def test_a_frames_formulas_share_one_solution(monkeypatch):
    solved, buckled = (counted(monkeypatch, solvers.frame, n) for n in ("second_order", "buckling"))
    for name in ("FORCES", "DISPLACEMENTS", "REACTIONS", "DIAGRAM", "DRAWING"):
        call(f"FRAME_{name}", *TABLES, None, 2)
    call("FRAME_BUCKLING", *TABLES)
    call("FRAME_DRAWING", *TABLES, None, 1, "buckling")
    assert (len(solved), len(buckled)) == (1, 1)


def test_a_chords_formulas_share_one_search(monkeypatch):
    searches = counted(monkeypatch, critical, "Sweep")
    call("CHORD_FACTOR", *SERVICE, BUILT)
    once = len(searches)
    call("CHORD_SHAPE", *SERVICE, BUILT)
    assert len(searches) == once > 0


def test_a_changed_input_or_result_does_not_reach_the_cache():
    points = [[0, 0], [2, 0], [0, 3]]
    call("SECTION_PROPERTIES", points)[1][1] = 99
    assert call("SECTION_PROPERTIES", points)[1][1] == 3
    points[1][0] = 1
    assert call("SECTION_PROPERTIES", points)[1][1] == 1.5
    points[1][0] = True
    for _ in range(2):
        with pytest.raises(InputError, match="row 2, x: found the logical value"):
            call("SECTION_PROPERTIES", points)


def test_it_is_bounded_and_drops_what_was_used_longest_ago(monkeypatch):
    monkeypatch.setattr(cache, "MOST_ENTRIES", 3)
    monkeypatch.setattr(cache, "MOST_SIZE", 100)
    computed = []
    for size in (1, 2, 3, 1, 4, 1, 2, 101, 101, 99, 1, 2):
        cache.remembered(size, lambda size=size: computed.append(size) or size, lambda size: size)
    assert computed == [1, 2, 3, 4, 2, 101, 101, 99, 1, 2]


@pytest.mark.parametrize("blank", [None, ""])
def test_a_whole_column_is_its_filled_rows(blank):
    """The last entry is far down, and alone in its thousand rows."""
    rest = [[blank]] * (2**20 - 70_002)
    forces = [[146], *[[blank]] * 70_000, [211], *rest]
    assert call("CHORD_DELTA", 680, forces, 66800, 2000) == call(
        "CHORD_DELTA", 680, [146, 211], 66800, 2000
    )
    tables = [[*table, *[[blank] * len(table[0])] * 2**20] for table in TABLES]
    assert call("FRAME_FORCES", *tables) == call("FRAME_FORCES", *TABLES)
