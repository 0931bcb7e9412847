"""The small functions that fit results into a sheet. The expected tables are written by hand."""

import math
from importlib.metadata import version

import pytest

from addin import InputError, NoSolution, call

TABLE = [["x", "y", "mark"], [0, 5, "a"], [1, 6, ""], [2, 7, "b"]]


def test_columns_are_chosen_by_name_and_padded():
    assert call("ZT_COLUMNS", TABLE, "Y, x") == [[5, 0], [6, 1], [7, 2]]
    assert call("ZT_COLUMNS", TABLE, "x,,y", 3, "mark") == [[0, "", 5], [2, "", 7], ["", "", ""]]


def test_a_table_that_is_cut_says_so():
    assert call("ZT_COLUMNS", TABLE, "x,y", 2) == [[0, 5], ["… more", ""]]
    assert call("ZT_FIT", TABLE, 5, 2) == [[x, "… more"] for x in ("x", 0, 1, 2)] + [["", ""]]


def test_an_unknown_column_lists_the_known_ones():
    with pytest.raises(InputError, match='names: found "z"; the columns are x, y, mark'):
        call("ZT_COLUMNS", TABLE, "x,z")


def test_an_error_in_the_source_is_passed_on():
    with pytest.raises(InputError, match="the error #NUM!"):
        call("ZT_FIT", "#NUM!", 2, 2)


def test_a_series_fills_its_rows_and_keeps_both_ends():
    assert call("ZT_SERIES", TABLE, "x", 6) == [[0], [0], [1], [1], [2], [2]]
    assert call("ZT_SERIES", TABLE, "x", 2) == [[0], [2]]


def test_scaling_keeps_blanks():
    assert call("ZT_SCALE", [1, None, "2,5"], 2) == [[2], [""], [5]]


def test_the_version_is_that_of_the_distribution():
    assert call("ZT_VERSION") == version("zahlentafel")


def test_supports_from_a_typical_frame_and_exceptions():
    supports = call("CHORD_SUPPORTS", [1, 1, 1, 1, None], None, "rigid_ends", [3, 2], ["none", 0.5])
    assert supports == [[0], [0.5], ["none"], ["?"], [0]]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("equal", 4, 0.5), "found frame 4; this chord has frames 1 to 3"),
        (("equal", [2, 2], 0.5), "frame 2 is listed twice"),
        (("rigid_ends", 1, 0.5), "frame 1 is rigid"),
        (("equal", 2), "each frame that differs needs a number and a δ"),
    ],
)
def test_exceptions_that_cannot_be_placed(arguments, message):
    with pytest.raises(InputError, match=message):
        call("CHORD_SUPPORTS", [1, 1], "?", *arguments)


def test_s_and_t_keep_the_shape_of_a_range():
    """By their definitions, α/sin α − 1 and 1 − α/tan α."""
    assert call("CHORD_S", [[0, math.pi / 2], [None, 2]]) == [
        [0, pytest.approx(math.pi / 2 - 1)],
        ["", pytest.approx(2 / math.sin(2) - 1)],
    ]
    assert call("CHORD_T", 1e-9) == pytest.approx(1e-18 / 3, rel=1e-14, abs=0)
    with pytest.raises(NoSolution, match="infinite"):
        call("CHORD_T", math.pi)
