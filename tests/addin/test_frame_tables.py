"""How a frame's tables are read, and what is said about faulty ones."""

import datetime

import numpy as np
import pytest

from addin import InputError, NoSolution, call
from addin.cells import CellError
from tests.frames import Frame, at, cells, close, member, node, on, portal, records

FRAME = portal("fixed", 4, 6).under(on("beam", "y", -2), at("B", "x", 3, case="W"))
FORCES = FRAME.call("FRAME_FORCES")


def fault(tables, *options, function="FRAME_FORCES"):
    with pytest.raises(InputError) as raised:
        call(function, *tables, *options)
    assert len(str(raised.value)) <= 255
    return str(raised.value)


def changed(table, row, **entries):
    rows = {name: [dict(r) for r in getattr(FRAME, name)] for name in ("nodes", "members", "loads")}
    rows[table][row] |= {name.rstrip("_"): value for name, value in entries.items()}
    return Frame(**rows).tables


FAULTS = [
    ("members", 1, {"end": "Z"}, 'column end: there is no node "Z". There are: "A", "B"'),
    ("members", 1, {"end": "c"}, 'column end: there is no node "c". Did you mean "C"?'),
    ("nodes", 2, {"node": "A"}, 'column node: the name "A" is a duplicate of that in row 2'),
    ("members", 2, {"member": "beam"}, 'column member: the name "beam" is a duplicate'),
    ("members", 1, {"end": "B"}, 'column end: member "beam" has no length'),
    ("members", 1, {"J": 0}, "column J: found 0; expected a number greater than 0"),
    ("members", 1, {"J": None}, "column J: found a blank"),
    ("members", 1, {"J": True}, "column J: found the logical value TRUE"),
    ("members", 1, {"J": float("nan")}, "column J: found nan"),
    ("members", 1, {"J": "1,055"}, "column J: the text"),
    ("members", 1, {"A": 0}, "column A: found 0"),
    ("members", 1, {"A": CellError("#REF!")}, "column A: found the error #REF!"),
    ("members", 1, {"member": None}, "column member: found a blank"),
    ("members", 1, {"member": ""}, "column member: found a blank"),
    ("members", 1, {"member": datetime.date(2026, 1, 2)}, "column member: found the date"),
    ("members", 1, {"hinges": "left"}, 'column hinges: found "left"; expected "start"'),
    ("members", 1, {"J_end": 4}, "column haunch_end: a haunch needs both"),
    ("members", 1, {"haunch_start": 1}, "column haunch_start: a haunch needs both"),
    ("members", 1, {"J_end": 4, "haunch_end": 7}, ": the haunches are 7 long"),
    ("members", 1, {"rise": 1500}, "column rise: found 1500"),
    ("nodes", 1, {"x": None}, "column x: found a blank"),
    ("nodes", 0, {"support": "xz"}, 'column support: found "xz"'),
    ("nodes", 0, {"ky": 5}, "column ky: the support holds this direction"),
    ("nodes", 1, {"ky": -5}, "column ky: found -5"),
    ("loads", 0, {"member": "bean"}, 'column member: there is no member "bean". Did you mean'),
    ("loads", 1, {"node": 7}, 'column node: there is no node "7"'),
    ("loads", 0, {"node": "B"}, "column node: a load acts on a node or on a member"),
    ("loads", 0, {"member": None}, "column node: a load acts on a node or on a member"),
    ("loads", 0, {"to": 6.001}, 'column to: found 6.001, outside member "beam"; expected 0 to'),
    ("loads", 0, {"from_": -1}, "column from: found -1, outside"),
    ("loads", 0, {"type": "force", "from_": 7}, "column from: found 7, outside"),
    ("loads", 0, {"type": "force"}, "column from: found a blank; expected the distance"),
    ("loads", 0, {"from_": 3, "to": 2}, "column to: the load runs from 3 to 2"),
    ("loads", 0, {"from_": 6}, "column to: the load runs from 6 to 6"),
    ("loads", 0, {"type": "force", "from_": 1, "to": 2}, "column to: this load acts at one point"),
    ("loads", 1, {"value_end": 2}, "column value_end: this load acts at one point"),
    ("loads", 1, {"from_": 2}, "column from: this load acts at one point"),
    ("loads", 0, {"direction": None}, "column direction: found a blank; for the type distributed"),
    ("loads", 1, {"direction": "r"}, "column direction: found r; for the type force"),
    ("loads", 1, {"direction": "x_projected"}, "column direction: found x_projected"),
    ("loads", 1, {"type": "moment"}, "column direction: found x; for the type moment"),
    ("loads", 1, {"type": "distributed"}, "column node: the type distributed acts on a member"),
    ("loads", 0, {"type": "settlement"}, "column member: a settlement acts on a node"),
    ("loads", 1, {"type": "settlement"}, 'column direction: node "B" has no support'),
    ("loads", 0, {"type": "temperature", "direction": None}, "column member: this load needs"),
    ("loads", 0, {"value": None}, "column value: found a blank"),
    ("loads", 1, {"case": "g"}, 'column case: the cases "G" and "g" differ only'),
]


@pytest.mark.parametrize(("table", "row", "entries", "message"), FAULTS, ids=lambda v: str(v)[:24])
def test_a_fault_names_its_table_and_row(table, row, entries, message):
    tables = changed(table, row, **entries)
    joint = "" if message.startswith(":") else ", "
    assert fault(tables).startswith(f"{table}, row {row + 2} (entry {row + 1}){joint}{message}")
    spaced = [[header, [None] * len(header), [""] * len(header), *rows] for header, *rows in tables]
    assert fault(spaced, "W").startswith(f"{table}, row {row + 4} ")


def test_nodes_that_coincide_or_are_left_over():
    assert "members, row 3 (entry 2)" in fault(changed("nodes", 2, x=0))
    spare = Frame([*FRAME.nodes, node("E", 3, 4)], FRAME.members, FRAME.loads)
    assert 'nodes, row 6 (entry 5), column node: node "E" belongs to no' in fault(spare.tables)


def test_a_moment_on_a_pin_is_not_dropped():
    frame = Frame(
        FRAME.nodes,
        [m | {"hinges": h} for m, h in zip(FRAME.members, ["end", "start", None], strict=True)],
    )
    assert 'every member is hinged at node "B"' in fault(frame.under(at("B", "r", 1)).tables)


def test_columns_in_any_order_and_case_with_notes_and_blank_rows_and_columns():
    def untidy(table):
        header = [f" {name.upper()} " for name in table[0]]
        rows = [[None] * len(header), header, *table[1:2], [" "] * len(header), *table[2:]]
        return [
            [None, *row[::-1], note]
            for row, note in zip(rows, [None, "Note", *"abcdef"], strict=False)
        ]

    assert call("FRAME_FORCES", *map(untidy, FRAME.tables)) == FORCES


@pytest.mark.parametrize(
    ("place", "typed", "meant"),
    [
        *(
            (0, typed, meant)
            for typed, meant in [
                ("suport", "support"),
                ("k_x", "kx"),
                ("angel", "angle"),
                ("x [m]", "x"),
            ]
        ),
        *(
            (1, typed, meant)
            for typed, meant in [
                ("Area", "A"),
                ("A_m2", "A"),
                ("A eff", "A"),
                ("hinge", "hinges"),
                ("I", "J"),
                ("alpha", "alpha_t"),
                ("A (m²)", "A"),
            ]
        ),
        *(
            (2, typed, meant)
            for typed, meant in [
                ("value end", "value_end"),
                ("value_start", "value"),
                ("form", "from"),
                ("position", "from"),
                ("Loadcase", "case"),
            ]
        ),
    ],
)
def test_a_header_that_nearly_matches_is_no_ignored_column(place, typed, meant):
    tables = list(FRAME.tables)
    tables[place] = [[*row, None if n else typed] for n, row in enumerate(tables[place])]
    assert f'found the header "{typed}"; did you mean "{meant}"?' in fault(tables)


def test_faulty_headers():
    nodes, members, loads = FRAME.tables
    assert 'nodes: the column "node" is missing' in fault([nodes[1:], members, loads])
    assert "members: found only the header" in fault([nodes, members[:1], loads])
    assert 'has "x" twice' in fault([[[*row, row[1]] for row in nodes], members, loads])
    nameless = [[*row, 0.01 if n else None] for n, row in enumerate(members)]
    assert "members: column 6 has entries but no name" in fault([nodes, nameless, loads])


def test_a_number_is_one_name_however_it_is_written():
    nodes = [node(1, 0, 0, " Fixed "), node("2", 1, 0), node("2.10", 2, 0), node(2.1, "3,0", 0)]
    members = [member(1.0, "1", 2.0), member("2", "2.0", "2.10"), member(3, "2.10", "2.1")]
    forces = Frame(nodes, members, [on("3", "Y", -1, "Force", 1, case=1)]).forces("1")
    assert list(forces) == [1, "2", 3]
    assert forces[1]["M_start"] == pytest.approx(-3)


def test_arrays_and_tuples_are_tables_too():
    nodes, members, loads = FRAME.tables
    assert (
        call("FRAME_FORCES", np.array(nodes, dtype=object), tuple(map(tuple, members)), loads)
        == FORCES
    )


NAMED = FRAME.under(
    *(
        at("B", "x", 10**n, case=c)
        for n, c in enumerate(["G", "Q", "wind-left", "live load", 1, 2, "2a"])
    )
)


@pytest.mark.parametrize(
    ("case", "force"),
    [
        ("g", 1),
        (" 1.35*G + 1.5 * Q", 16.35),
        ("1,35*G−Q", -8.65),
        ("1.125 G + 2Q", 21.125),
        ("-G + Q*2 + G×3", 22),
        ("1.5*(Q + 0.5*wind-left) - 2*0.5*G", 89),
        ("wind-left-G", 99),
        ("live load + 1e1*G", 1010),
        (1, 1e4),
        ("1 + 2*2 + 2*G", 210_002),
        ("2a - 2*1", 980_000),
        ("G - G + 0*Q", 0),
    ],
)
def test_sums_of_cases(case, force):
    assert -sum(r["Rx"] for r in NAMED.reactions(case).values()) == pytest.approx(force)


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ("X", 'in the column case of the table loads there is no case "X". There are: "G", "Q"'),
        ("1.35*G + 1.5*Wind", 'there is no case "Wind"'),
        ("G + wind-lift", 'there is no case "wind'),
        (3, 'there is no case "3"'),
        ("G + 1.5", 'there is no case "1.5"'),
        ("G Q", 'cannot be read at "q"'),
        ("G*Q", "cannot be read"),
        ("G +", "cannot be read at its end"),
        ("(G", "cannot be read"),
        ("(" * 900 + "G", "cannot be read"),
        ("1e99*G", "expected a number"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_unknown_case_or_an_unreadable_sum(case, message):
    found = fault(NAMED.tables, case)
    assert found.startswith("case: ")
    assert message in found


def test_a_load_without_a_case_counts_among_all_and_is_never_left_out():
    tables = changed("loads", 1, case=None)
    assert call("FRAME_FORCES", *tables) == FORCES
    assert "loads, row 3 (entry 2), column case: found a blank" in fault(tables, "G")


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ({"case": "Q"}, 'column case: there is no load in the case "Q"'),
        ({"case": "G"}, 'column case: the name "G" is a duplicate'),
        ({"factor": -1}, "column factor: found -1"),
        ({"type": "live"}, 'column type: found "live"'),
        ({"type": "permanent", "group": 1}, "column group: a permanent case always acts"),
        ({"favourable": 1}, "column favourable: found 1, but a variable case"),
        ({"type": "permanent", "favourable": 2}, "column favourable: found 2; expected at most"),
    ],
    ids=str,
)
def test_faulty_cases_for_the_envelope(entries, message):
    cases = [
        {"case": "G", "factor": 1, "type": "permanent"},
        {"case": "W", "factor": 1.5, "type": "variable", **entries},
    ]
    assert f"cases, row 3 (entry 2), {message}" in fault(
        FRAME.tables, cells(cases), function="FRAME_ENVELOPE"
    )


def test_the_cases_of_a_limit_moment_fit_into_a_cell():
    frame = FRAME.under(*(at("B", "x", 1, case=f"lorry {n}") for n in range(60)))
    cases = call("STOREY_CASES", frame.tables[2], 1, 1.5)
    first = records(frame.call("FRAME_ENVELOPE", cases))[0]
    assert first["M_min"] == pytest.approx(1.5 * frame.forces()["left"]["M_start"])
    shown, _, more = first["cases_min"].partition(" + … ")
    assert len(first["cases_min"]) <= 255
    assert shown.count("lorry") + int(more.removesuffix(" more")) == 60


def test_the_result_columns():
    """Workbooks depend on these."""
    assert FORCES[0] == [
        "member",
        "N_start",
        "V_start",
        "M_start",
        "N_end",
        "V_end",
        "M_end",
        "M_max",
        "M_min",
    ]
    assert FRAME.call("FRAME_DISPLACEMENTS")[0] == ["node", "ux", "uy", "rz"]
    assert [row[0] for row in FRAME.call("FRAME_REACTIONS")] == ["node", "A", "D"]
    assert FRAME.call("FRAME_REACTIONS")[0] == ["node", "Rx", "Ry", "Mz"]


def test_tridiagonal_matrices():
    rng = np.random.default_rng(2)
    matrix = (
        np.diag(rng.uniform(2, 4, 6))
        + np.diag(rng.uniform(-1, 1, 5), 1)
        + np.diag(rng.uniform(-1, 1, 5), -1)
    )
    with_blanks = [[entry or None for entry in row] for row in matrix.tolist()]
    inverse = np.linalg.inv(matrix)
    assert np.array(call("TRIDIAG_INVERSE", with_blanks)) == close(inverse, 1e-14)
    ratios = records(call("TRIDIAG_RATIOS", matrix))
    assert [row["kappa_next"] for row in ratios[:-1]] == close(-inverse[:-1, -1] / inverse[1:, -1])
    assert [row["kappa_previous"] for row in ratios[1:]] == close(-inverse[1:, 0] / inverse[:-1, 0])
    assert call("TRIDIAG_INVERSE", 4) == [[0.25]]


@pytest.mark.parametrize(
    ("matrix", "error", "message"),
    [
        ([[1, 2, 3], [2, 9, 1], [0, 1, 9]], InputError, "row 1, column 3: found 3 off the three"),
        ([[1, None], [2, 9]], InputError, "row 1, column 2: found a blank"),
        ([[1, 2, 0], [2, 9, 1]], InputError, "expected a square"),
        ([[0.1, 0.3], [0.3, 0.9]], NoSolution, "singular"),
        ([[0, 1], [1, 0]], NoSolution, "MINVERSE"),
    ],
)
def test_matrices_that_are_refused(matrix, error, message):
    with pytest.raises(error, match=message):
        call("TRIDIAG_INVERSE", matrix)
