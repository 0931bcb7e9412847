"""The workbooks of frames: what they show, what they say, and how they are read."""

import datetime
import io

import pytest
from openpyxl import load_workbook

from addin import InputError
from workbooks.calculation import Calculation
from workbooks.examples import EXAMPLES
from workbooks.read import Filled, read
from workbooks.report import Report
from workbooks.sheets import BOOKS
from workbooks.write import workbook_bytes


def report(name, **changes):
    kind, entries = EXAMPLES[name]
    return Report(Filled(BOOKS[kind], {**entries, **changes}, {}))


def written(name, live=False, **changes):
    content = workbook_bytes(report(name, **changes).calculation, live)
    return load_workbook(io.BytesIO(content), data_only=True)


def rows(sheet):
    return [[value for value in row if value not in (None, "")] for row in sheet.values]


def row_of(sheet, *start):
    return next(row for row in rows(sheet) if tuple(row[: len(start)]) == start)


def scaled(name, key, factor):
    return {key: [factor * value for value in EXAMPLES[name].entries[key]]}


def test_the_trestle_gives_beyers_displacement():
    assert report("frame").summary()["figures"]["largest_sway"] == pytest.approx(9.027490, abs=5e-7)


def test_the_seven_storeys_show_beyers_tables():
    """The values of tests/published/test_beyer.py, with the live load of 2.5."""
    sheets = written("storeys")
    printed = [-0.9154, 3.5160, 1.3298, -0.3398, 0.1095, -0.0300, 0.0160]
    assert row_of(sheets["Floors"], "X5")[1:] == pytest.approx(printed, abs=5e-4)
    assert row_of(sheets["Wind"], "A0-A1")[3] == pytest.approx(-55.43752, abs=5e-6)
    largest, causes, smallest, other_causes = row_of(sheets["Live"], "A2-A3", "start")[3:]
    assert [largest, smallest] == pytest.approx([12.388, -3.213], abs=1e-3)
    assert (causes, other_causes) == ("p2 + p3 + p5", "p1 + p4 + p6")


def test_the_two_post_frame_shows_every_case_of_beyers():
    sheet = written("two-post")["Solution"]
    exact = {
        "floor": [-1.25069, -0.48709],
        "machines": [0.44049, -0.03177],
        "wind": [-0.03275, 2.03984],
        "sun": [0.32848, 0.72471],
    }
    for case, expected in exact.items():
        assert row_of(sheet, case, 2)[2:4] == pytest.approx(expected, abs=5e-6)


def test_a_storey_frame_needs_only_heights_bays_inertias_and_floor_loads():
    """A portal with h/J = l/J has the corner moment q·l²/18."""
    entries = {"units": "kN m", "heights": [3], "bay_widths": [6], "post_inertias": [1]}
    entries |= {"beam_inertias": [2], "dead_loads": [4], "live_loads": [5]}
    found = Report(Filled(BOOKS["storeys"], entries, {}))
    assert found.summary()["figures"]["smallest_limit"] == pytest.approx(-18)
    assert found.status.startswith("Without the modulus")


@pytest.mark.parametrize(
    ("name", "changes", "status"),
    [
        ("frame", {}, "E is 1"),
        ("frame", {"theory": 2}, "WARNING: Second-order forces need the true modulus"),
        ("hall", {}, "the frame is stable. Its forces are of second order"),
        ("hall", {"theory": 1}, "is stable, and first-order theory suffices"),
        ("hall", {"theory": 1, "load_case": "2*(G+S)"}, "SECOND ORDER NEEDED"),
        ("hall", {"theory": 1, "load_case": "20*(G+S)"}, "NOT STABLE"),
        ("hall", {"load_case": "20*(G+S)"}, "beyond buckling"),
        ("hall", {"load_case": "0*G"}, "The chosen case compresses no member"),
        ("hall", {"theory": 1, "load_case": "200*WL"}, "WARNING: A point moves by over"),
        ("hall", {"load_case": "20*(G+S)"}, "NOT STABLE: the frame buckles"),
        ("hall", {"cases_factor": [1] * 4}, "Under every pattern the frame is stable"),
        ("hall", {"cases_factor": [1.35, 4, 1, 1]}, "SECOND ORDER NEEDED for the limit moments"),
        ("hall", {"cases_factor": [1.35, 40, 1, 1]}, "NOT STABLE, or nearly so"),
        ("hall", {"loads_case": [*"GGGSSS", "WL", "WL", "WR", "X"]}, "WARNING: A load case is not"),
        ("hall", {"members_a": [116, *[0.01] * 5]}, "WARNING: An area is implausibly large"),
        ("hall", {"members_j": [*[0.0005] * 5, 1030]}, "WARNING: An inertia is implausibly large"),
        ("storeys", scaled("storeys", "beam_inertias", 1e4), "WARNING: An inertia"),
        ("storeys", {"bay_widths": [6, 5, 11]}, "WARNING: One bay is the sum"),
        ("storeys", {"post_line": 3}, "WARNING: There is no such line"),
        ("storeys", {"live_loads": []}, "Under every pattern the frame is stable"),
        ("hall", {"units": "N mm"}, "WARNING: E is implausible"),
        (
            "hall",
            {"nodes_support": ["roller", None, None, None, "roller", None, "roller"]},
            "mechanism: node",
        ),
        ("storeys", {"live_factor": 15}, "SECOND ORDER NEEDED"),
        ("storeys", scaled("storeys", "dead_loads", 200), "NOT STABLE"),
        ("storeys", scaled("storeys", "dead_loads", -1), "WARNING: A floor load is negative"),
        ("two-post", {}, "Beyer's equations and the general solver agree"),
        (
            "two-post",
            {"base_inertia": None, "loads_member": ["A1-B1"] * 3 + [None] * 3 + ["A0-A1"] * 4},
            '"B0" can slide',
        ),
        ("harmonic", {}, "The frame is harmonic"),
        ("harmonic", {"bay_factors": []}, "all beams of a floor must have the same l/J"),
        ("vierendeel", {}, "A chord without areas"),
        ("vierendeel", {"post_loads": [], "lower_loads": []}, "WARNING: The girder has no load"),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_the_status_line(name, changes, status):
    assert status in report(name, **changes).status


def test_a_report_has_room_for_any_number_of_cases():
    shown = rows(written("two-post", loads_case=list("abcdefghij"), load_case=None)["Solution"])
    assert [row[0] for row in shown if row[1:2] == [3] and len(row) == 8] == list("abcdefghij")


def test_a_girder_that_is_not_harmonic_has_its_exact_answer_and_the_reason():
    changes = scaled("vierendeel", "upper_inertias", 2)
    summary = report("vierendeel", **changes).summary()
    assert (summary["figures"]["largest_deviation"], summary["problems"]) == (None, {})
    assert summary["figures"]["largest_moment"] > 0
    assert "two chords of a panel must be alike" in str(
        rows(written("vierendeel", **changes)["Groups"])
    )


@pytest.mark.parametrize("kind", ["frame", "storeys", "two-post", "harmonic", "vierendeel"])
def test_a_blank_template_asks_for_its_inputs(kind):
    assert Calculation(BOOKS[kind], {}).value("status").startswith("Still to fill in: Units.")


@pytest.mark.parametrize("live", [True, False])
def test_the_drawings_are_native_charts_with_one_scale_and_follow_cells(live):
    workbook = written("hall", live)
    charts = workbook["Figures"]._charts
    assert len(charts) == 4
    for chart in charts:
        x, y, box = chart.x_axis.scaling, chart.y_axis.scaling, chart.layout.manualLayout
        across, down = chart.anchor.ext.cx * box.w, chart.anchor.ext.cy * box.h
        assert across / (x.max - x.min) == pytest.approx(down / (y.max - y.min), rel=1e-3)
        for source in (
            s for series in chart.series for s in (series.xVal.numRef, series.yVal.numRef)
        ):
            found = workbook["Working"][source.f.split("!")[1].replace("$", "")]
            values = [cell.value for (cell,) in found] if ":" in source.f else [found.value]
            assert values == pytest.approx([float(point.v) for point in source.numCache.pt])


@pytest.mark.parametrize("live", [True, False])
def test_names_stay_text(live):
    names = ["=1+1", "@A", "-b", "+c", "1-2", "f", "g", "h", "i"]
    content = workbook_bytes(
        report("frame", members_member=names, loads_case=["=A1"] * 2).calculation, live
    )
    workbook = load_workbook(io.BytesIO(content))
    found = [
        c for s in workbook for row in s.iter_rows() for c in row if c.value in [*names[:5], "=A1"]
    ]
    assert {cell.value for cell in found} == {*names[:5], "=A1"}
    assert {cell.data_type for cell in found} == {"s"}


@pytest.mark.parametrize(
    ("name", "row", "value", "message"),
    [
        ("members_end", 1, 9, '(Members, end): there is no node "9"'),
        ("nodes_node", 2, "1", '(Nodes, node): the name "1" is a duplicate'),
        ("loads_to", 3, 50, "(Loads, to): found 50, outside"),
        ("cases_case", 1, "Snow", "(Cases for the limit moments, case): there is no load"),
        ("members_j", 4, "big", '(Inertia): found "big"'),
        ("members_member", 0, datetime.date(2026, 2, 1), "(Name): found the date"),
        ("load_case", 0, "G+X", "(Case or sum of cases): in the column case"),
    ],
)
def test_the_report_names_the_faulty_cell(edit, name, row, value, message):
    edited = edit("hall")
    edited.cell(name, row).value = value
    with pytest.raises(InputError) as raised:
        Report(read(edited.save()))
    assert f"Frame!{edited.cell(name, row).coordinate} {message}" in str(raised.value)


def test_rows_count_wherever_they_stand_in_their_table(edit):
    edited = edit("frame")
    for key, value in (
        ("case", "W"),
        ("node", "F"),
        ("type", "force"),
        ("direction", "x"),
        ("value", 2),
    ):
        edited.cell(f"loads_{key}", 20).value = value
    edited.sheet.insert_rows(edited.cell("members_member").row)
    edited.sheet.insert_cols(4)
    entries = read(edited.save()).entries
    assert (entries["loads_value"], len(entries["members_j"])) == ([1, -1, 2], 9)


def test_a_name_may_be_that_of_a_label(edit):
    names = ["Date", "Workbook", "Units", "node", "Value", "Order of the theory", "g", "h", "i"]
    entries = read(edit("frame").set(members_member=names).save()).entries
    assert (entries["members_member"], entries["units"], entries["theory"]) == (names, "t m", 1)


def test_a_row_below_the_end_of_a_table_is_not_dropped(edit):
    edited = edit("frame")
    edited.cell("loads_value", 25).value = 5
    with pytest.raises(InputError, match='below the end of "Loads"'):
        read(edited.save())
