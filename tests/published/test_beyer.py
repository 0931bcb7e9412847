"""K. Beyer, Die Statik im Stahlbetonbau, Berlin 1956, § 51.

"Printed" is the book's figure, held to its rounding. "Exact" was calculated independently of this
program. The geometries are reconstructed from the book's tables. EJc = 1 throughout.
"""

import numpy as np
import pytest

from addin import call
from tests.frames import Frame, at, by_name, close, column, member, node, on, records
from workbooks.verify import frames as verified


def digits(expected, places):
    return pytest.approx(np.array(expected), rel=0, abs=0.5 * 10**-places)


TRESTLE = Frame(
    [node(name, 4 * n, 6 * n, None if n else "fixed") for n, name in enumerate("GABC")]
    + [node(name, 16, 6 * n, None if n else "fixed") for n, name in enumerate("HDEF")],
    [
        member(name, *ends)
        for name, ends in zip("abcdefi", ["GA", "AB", "BC", "HD", "DE", "EF", "CF"], strict=True)
    ]
    + [member("g", "A", "D", J=3), member("h", "B", "E", J=3)],
    [on("i", "x", 1, "force", 2), on("i", "r", -1, "moment", 2)],
)


def test_the_trestle_of_abb_422():
    moved = TRESTLE.moved()
    sway, chord = moved["F"]["ux"], (moved["C"]["uy"] - moved["F"]["uy"]) / 4
    clockwise = [-moved[name]["rz"] for name in "ABCDEF"]
    assert [sway, chord] == digits([9.027490, -1.504582], 6)
    assert clockwise == digits([0.27878, -0.11791, -1.11623, 0.34442, -0.03788, -0.98358], 5)
    # The book iterates a matrix of four decimals, which costs it one part in 10,000.
    assert [sway, chord] == pytest.approx([9.0265, -1.5045], rel=1.2e-4)
    assert clockwise == pytest.approx(
        [0.2788, -0.1178, -1.1160, 0.3444, -0.0378, -0.9834], abs=3e-4
    )


_STOREYS = [8.5, 7, 3], 18
_STRAIN = 2.69325
INCLINED = (
    Frame.of(
        call("STOREY_NODES", *_STOREYS, "sliding", [9, 6, 6], 1.5, "parabola"),
        call("STOREY_MEMBERS", *_STOREYS, [3, 2, 1], [3, 2, 1], 1, "", "", 4.5, 1.5, "parabola"),
    )
    .with_members(alpha_t=1)
    .under(
        on("A1-B1", "y", -1, stop=4.5, case="floor"),
        *(on("A0-B0", "y", -1, "force", x, case="machines") for x in (3.6, 5.4)),
        *(at(name, "x", 1, case="wind") for name in ("A1", "A2", "A3")),
        *(
            on(name, None, _STRAIN, "temperature", case="sun")
            for name in ("A0-A1", "A1-A2", "A2-A3", "A3-B3")
        ),
    )
)
EXACT = {
    "floor": ([-0.22412, -1.25069, 0.21444], [1.32709, -0.48709, -0.03608]),
    "machines": ([-2.29839, 0.44049, -0.07552], [-0.40873, -0.03177, -0.00235]),
    "wind": ([0.00346, -0.03275, 0.16283], [1.24430, 2.03984, 0.52147]),
    "sun": ([-0.32585, 0.32848, -1.1677], [0.54587, 0.72471, 0.35293]),
}
#: The book's X, Y and X′/h. For the sun only its Y is right.
PRINTED = {
    "floor": (
        [-0.22412, -1.25069, 0.21444],
        [1.32706, -0.48708, -0.03608],
        [1.36899, 0.23531, -0.06143],
    ),
    "machines": (
        [-2.2984, 0.4405, -0.0755],
        [-0.4087, -0.0318, -0.0024],
        [0.3569, -0.0829, 0.0216],
    ),
    "wind": ([0.0035, -0.0327, 0.1628], [1.2443, 2.0398, 0.5215], [-0.0027, 0.0187, -0.1560]),
}


@pytest.mark.parametrize("case", EXACT)
def test_the_inclined_posts_of_abb_436_by_both_methods(case):
    (x, y), table = EXACT[case], INCLINED.call("STOREY_TWO_POST", case)
    forces = INCLINED.forces(case)
    left = -np.array([forces[f"A{n}-A{n + 1}"]["M_start"] for n in range(3)])
    right = np.array([forces[f"B{n}-B{n + 1}"]["M_start"] for n in range(3)])
    for found_x, found_y in (column(table, "X", "Y").T, ((left + right) / 2, (left - right) / 2)):
        assert found_x[:2] == digits(x[:2], 5)
        assert found_x[2] == digits(x[2], 4 if case == "sun" else 5)
        assert found_y == digits(y, 5)
    assert column(table, "deviation").max() < 1e-12


@pytest.mark.parametrize("case", PRINTED)
def test_the_printed_unknowns_of_abb_436(case):
    """The book carries four or five decimals through its conjugate matrices."""
    table = INCLINED.call("STOREY_TWO_POST", case)
    assert digits(PRINTED[case], 4) == column(table, "X", "Y", "H").T


def test_the_printed_coefficients_and_load_terms_of_abb_436():
    floor, machines, wind, sun = (
        INCLINED.call("STOREY_TWO_POST", c, "coefficients") for c in EXACT
    )
    # These are built on rounded secants, and are off by up to one unit in the last place.
    last_place = {"rel": 0, "abs": 1e-5}
    assert column(floor, "post") == pytest.approx([3.20590, 3.57945, 3.0], **last_place)
    assert column(floor, "tau_rr") == pytest.approx([13.41180, 13.15891, 15.0], **last_place)
    assert column(floor, "tau_rp") == pytest.approx([6.20590, 6.57945, 11.0], **last_place)
    assert column(floor, "tau_pp") == pytest.approx([5.13727, 5.38630, 12.8], **last_place)
    assert column(floor, "tau_p0") == digits([62.1398, 0, 0], 4)
    assert column(floor, "tau_reduced") == digits([-2.10616, -4.21232, 0], 5)
    assert column(floor, "delta_0") == digits([21.925, -11.391, 0], 3)
    assert column(machines, "tau_0", "delta_0")[0] == close([-13.32, -6.48])
    assert column(wind, "tau_0", "tau_p0", "tau_reduced")[2] == close([-3, -4.2, 0.609375])
    assert column(wind, "delta_0") == digits([16.813, 36.759, 10], 3)
    assert column(sun, "tau_p0") == digits([1.42584, 0.57712, 5.38650], 5)
    assert column(sun, "delta_0") == digits([7.63087, 12.5685, 8.07975], 4)
    # Erratum: the book has −4.31872 for the third, and so 0.32908 and −1.17065 for X2 and X3.
    assert column(sun, "tau_reduced") == pytest.approx([-1.72244, 0.12768, -4.30758], abs=1e-5)
    with_the_slip = np.array([row[1:] for row in call("TRIDIAG_INVERSE", matrix("X"))[1:]])
    assert with_the_slip @ [-1.72244, 0.12768, -4.31872] == digits([-0.32592, 0.32908, -1.17065], 5)


def matrix(name):
    return INCLINED.call("STOREY_TWO_POST", None, name)


@pytest.mark.parametrize(
    ("name", "places", "upper", "following", "previous"),
    [
        (
            "X",
            6,
            [0.172551, -0.033070, 0.005670, 0.313447, -0.053742, 0.267214],
            [0.105503, 0.201119],
            [0.191652, 0.171454],
        ),
        (
            "Y",
            6,
            [0.0630739, 0.0049024, 0.0003631, 0.0521976, 0.0038665, 0.0373234],
            [-0.0939202, -0.1035941],
            [-0.0777248, -0.0740741],
        ),
    ],
)
def test_the_printed_conjugate_matrices_and_ratios(name, places, upper, following, previous):
    """The book rounds the matrices to five digits first, which shows in the sixth decimal."""
    beta = np.array([row[1:] for row in call("TRIDIAG_INVERSE", matrix(name))[1:]])
    ratios = records(call("TRIDIAG_RATIOS", matrix(name)))
    printed = {"abs": 3 * 10**-places}
    assert beta[np.triu_indices(3)] == pytest.approx(upper, **printed)
    assert [row["kappa_next"] for row in ratios[:2]] == pytest.approx(following, **printed)
    assert [row["kappa_previous"] for row in ratios[1:]] == pytest.approx(previous, **printed)


_HEIGHTS = np.array([5.4, 3.6, 3.6, 3.6, 3.6, 3.6, 3.0])
_POSTS = _HEIGHTS / [1.27, 1.01, 1.01, 1.81, 1.81, 3.6, 3.6]
_BEAMS = np.array([*[9.6] * 6, 2 * np.hypot(4.8, 1.2)]) / [4.03, 4.03, 6.4, 7.68, 7.68, 9.6, 9.9]
SEVEN = (
    call("STOREY_NODES", _HEIGHTS, 9.6, "fixed", "", 1.2),
    call("STOREY_MEMBERS", _HEIGHTS, 9.6, _POSTS, _BEAMS, 1, "", "", "", 1.2),
)
UNIT_CASES = np.loadtxt(verified.UNIT_CASES.splitlines())


def post_moments(loads, case):
    forces = by_name(call("FRAME_FORCES", *SEVEN, loads, case))
    return np.array(
        [forces[f"A{n}-A{n + 1}"][end] for n in range(7) for end in ("M_start", "M_end")]
    )


def test_the_table_of_unit_cases_of_abb_450():
    """The book's table is right to within 0.0005."""
    table = call("STOREY_UNIT_CASES", *SEVEN)
    assert [row[0] for row in table[1:]] == [f"X{n}" for n in range(1, 15)]
    assert np.array([row[1:] for row in table[1:]]) == digits(UNIT_CASES, 3)
    loads = call("STOREY_LOADS", _HEIGHTS, 9.6, "", 1, "", "", 1.2)
    by_three_terms = records(call("STOREY_TWO_POST", *SEVEN, loads, "", "cases"))
    for floor in range(7):
        assert post_moments(loads, f"p{floor + 1}") == digits(UNIT_CASES[:, floor], 3)
        outside = [row["X"] for row in by_three_terms if row["case"] == f"p{floor + 1}"]
        assert outside == digits(-UNIT_CASES[::2, floor], 3)


def test_the_wind_on_abb_450():
    both_right, inwards = (
        call("STOREY_LOADS", _HEIGHTS, 9.6, "", "", 0.525, far, 1.2) for far in (0.525, -0.525)
    )
    antisymmetric, symmetric = (post_moments(loads, "w_left") for loads in (both_right, inwards))
    assert [antisymmetric[0], symmetric[0]] == digits([-55.43752, -1.43303], 5)
    # Printed. Erratum: his last table has −18.6460 for X5, and so 13.1060 for X6 = 31.7520 + X5.
    feet = [-55.4375, -20.5182, -18.6468, -12.0812, -6.7657, -4.1905, -0.7016]
    assert antisymmetric[::2] == digits(feet, 3)
    assert antisymmetric[1::2] == digits(
        [15.1540, 18.0378, 31.7520 - 18.6468, 12.8668, 11.3783, 7.1495, 3.5509], 3
    )
    printed = [-1.4330, -0.9612, -0.9116, -0.4711, -0.4838, -0.5805, -0.5776]
    printed += [-0.5772, -0.5796, -0.5107, -0.5029, -0.7455, -0.7821, 0.3042]
    assert symmetric == digits(printed, 3)
    assert column(call("STOREY_TWO_POST", *SEVEN, both_right, "w_left"), "Y")[0] == digits(
        55.43752, 5
    )
    assert column(call("STOREY_TWO_POST", *SEVEN, inwards, "w_left"), "X")[0] == digits(1.43303, 5)


def test_the_dead_load_on_abb_450():
    """As the book does it: the unit cases, times the loads."""
    dead = [*[1.8] * 6, 1.25]
    loads = call("STOREY_LOADS", _HEIGHTS, 9.6, dead, "", "", "", 1.2)
    assert post_moments(loads, "g") == pytest.approx(UNIT_CASES @ dead, abs=0.0005 * 1.8)


@pytest.mark.parametrize(
    ("name", "section", "largest", "causes", "smallest", "other_causes"),
    [
        ("A2-A3", "start", 4.9553, "p2 + p3 + p5", -1.2852, "p1 + p4 + p6"),
        ("A2-A3", "end", 1.4938, "p1 + p4 + p6", -5.8041, "p2 + p3 + p5"),
        ("A3-B3", "start", 0.0621, "p1 + p5", -7.4819, "p2 + p3 + p4 + p6"),
        ("A3-B3", "middle", 4.3226, "p1 + p3 + p5", -0.2224, "p2 + p4 + p6"),
    ],
    ids=["5", "6", "17", "17 at midspan"],
)
def test_the_printed_limit_moments_of_abb_450(
    name, section, largest, causes, smallest, other_causes
):
    """He numbers the floors 2, 4, 6 and so on, and leaves the roof unloaded."""
    loads = call("STOREY_LOADS", _HEIGHTS, 9.6, "", [*[1] * 6, 0], "", "", 1.2)
    limits = records(call("FRAME_ENVELOPE", *SEVEN, loads, call("STOREY_CASES", loads)))
    (row,) = (row for row in limits if (row["member"], row["section"]) == (name, section))
    assert [row["M_max"], row["M_min"]] == digits([largest, smallest], 3)
    assert (row["cases_max"], row["cases_min"]) == (causes, other_causes)


def test_the_antisymmetric_matrix_of_abb_450():
    """His (764) is six times the flexibility of half the frame, and (759) that of the whole."""
    found = call("STOREY_TWO_POST", *SEVEN, [["type", "value"]], "", "Y", 1)
    entries = np.array([row[1:] for row in found[1:]])
    assert np.diag(entries) == close([11.65, 14.12, 16.49, 24.94, 26.22, 38.88, 41.10])
    assert np.diag(entries, 1) == close([-4.03, -4.03, -6.40, -7.68, -7.68, -9.60])
    ratios = records(call("TRIDIAG_RATIOS", found))
    following = [-0.345923, -0.316676, -0.420671, -0.345204, -0.325854, -0.263900]
    previous = [-0.309687, -0.274653, -0.283898, -0.312067, -0.209620, -0.233577]
    beta = [0.0961357, 0.0860653, 0.0746444, 0.0503752, 0.0455395, 0.0292954, 0.0259292]
    assert [row["kappa_next"] for row in ratios[:-1]] == digits(following, 5)
    assert [row["kappa_previous"] for row in ratios[1:]] == digits(previous, 5)
    assert [row["beta"] for row in ratios] == digits(beta, 6)


def test_the_printed_matrix_of_the_wind_approximation():
    beside = -np.array([0.340, 0.254, 0.254, 0.198, 0.085, 0.059])
    equations = np.diag([2.607, 2.299, 2.213, 2.157, 1.988, 1.849, 1.164])
    equations += np.diag(beside, 1) + np.diag(beside, -1)
    phi = np.array(call("TRIDIAG_INVERSE", equations)) @ [9.92, 9.12, 7.30, 5.46, 3.60, 1.75, 0.41]
    assert phi == digits([4.470, 5.098, 4.255, 3.232, 2.178, 1.060, 0.406], 3)


def test_the_wind_approximation_on_abb_331():
    """The frame follows from his table, with the middle bay twice as stiff as the outer ones.

    He works with a slide rule, so his three digits are good to about 0.01.
    """
    heights = np.array([3.0, *[3.6] * 5, 3.4])
    outer = heights * [0.562, 0.340, 0.254, 0.254, 0.198, 0.085, 0.059]
    beams = 0.75 * np.array([*[0.216] * 6, 0.140])
    shear = [14.885, 12.740, 10.400, 8.060, 5.720, 3.380, 1.105]
    frame = Frame.of(
        call("STOREY_NODES", heights, [1, 1, 1]),
        call("STOREY_MEMBERS", heights, [1, 1, 1], outer, beams, 1, 1.28 * outer, [1, 2, 1]),
    ).under(*(at(f"A{n}", "x", -w) for n, w in enumerate(np.diff([*shear, 0]).tolist(), 1)))
    table = frame.call("STOREY_WIND", None, 1)
    assert column(table, "W") == close(shear)
    assert column(table, "a_diagonal") == digits(
        [2.607, 2.299, 2.213, 2.157, 1.988, 1.849, 1.164], 3
    )
    slide_rule = {"abs": 0.03}
    assert column(table, "a_load") == pytest.approx(
        [9.92, 9.12, 7.30, 5.46, 3.60, 1.75, 0.41], **slide_rule
    )
    assert column(table, "phi") == pytest.approx(
        [4.47, 5.10, 4.25, 3.24, 2.17, 1.05, 0.40], **slide_rule
    )
    # Erratum: the book has 4.70 for 1.90 + (3.24 + 2.17)/2.
    assert column(table, "psi") == pytest.approx(
        [3.69, 7.24, 7.37, 5.84, 4.605, 4.24, 1.88], **slide_rule
    )
    # As he finds, the outer joints turn more than the approximation, and the inner ones less.
    assert (column(table, "phi_min") < column(table, "phi")).all()
    assert (column(table, "phi") < column(table, "phi_max")).all()
    sways = [frame.moved()[f"A{n}"]["ux"] for n in range(8)]
    assert column(table, "psi_exact") == close(np.diff(sways) / heights)
    assert column(table, "deviation") == close(
        column(table, "psi") / np.diff(sways) * heights - 1, 1e-9
    )
    assert {row["side"] for row in records(table)[1:]} == {"unsafe"}
