"""H. Zimmermann, Die Knickfestigkeit der Druckgurte offener Brücken, Berlin 1910.

"Printed" figures are the book's. "Exact" ones were computed independently of this program, and
are held to half a unit of their last digit.
"""

import math
from decimal import Decimal

import mpmath
import numpy as np
import pytest

from addin import call
from tests.bridges import BUILT, FIVEFOLD, SERVICE, column, entries
from workbooks.verify.chords import printed_table

UNIT_DELTA = 680 / 1055


def digits(figure):
    """Compare with a figure to its last digit."""
    return pytest.approx(
        float(figure), rel=0, abs=0.5 * 10.0 ** Decimal(figure).as_tuple().exponent
    )


@pytest.mark.parametrize(
    ("supports", "ends", "exact"),
    [
        ("equal", "pinned", "0.740160112"),
        ("rigid_ends", "pinned", "1.021012356"),
        ("equal", "clamped", "1.420704275"),
        ("rigid_ends", "clamped", "2.944571813"),
        (["?", BUILT, BUILT, BUILT, "?"], "pinned", "1.019149"),
    ],
)
def test_required_delta(supports, ends, exact):
    assert call("CHORD_DELTA", *FIVEFOLD, supports, ends) == digits(exact)
    assert call("CHORD_DELTA", *SERVICE, supports, ends, 5) == digits(exact)


def test_printed_delta_and_post():
    delta = call("CHORD_DELTA", *FIVEFOLD)
    assert delta == digits("0.74")
    assert call("UFRAME_INERTIA", delta, 230, 2000) == digits("2739.7225")
    assert call("UFRAME_INERTIA", delta, 230, 2000) == digits("2740")
    assert call("UFRAME_DELTA", 230, 4820, 2000) == digits("0.4207123")


def test_rigid_end_frames_and_the_erratum_in_their_delta():
    (delta_prime,) = [
        r for r in column(call("CHORD_ROOTS", *FIVEFOLD, "rigid_ends"), "delta_prime") if 0 < r < 2
    ]
    assert delta_prime == digits("1.584070641")
    assert delta_prime == digits("1.58")
    # The book prints δ = 1.01, but its own δ′ gives 1.02.
    assert delta_prime * UNIT_DELTA == digits("1.02")
    assert digits("1.02") == 1.58 * UNIT_DELTA


def test_roots():
    roots = call("CHORD_ROOTS", *FIVEFOLD)
    exact = ["2.960451222", "1.388354328", "1.148336644", "-0.412691137"]
    assert column(roots, "delta_prime") == [digits(root) for root in exact]
    assert column(roots, "symmetry") == ["antisymmetric"] * 2 + ["symmetric"] * 2
    # Two printed roots are out by one in their last digit, from the slide-rule α.
    assert column(roots, "delta_prime") == pytest.approx([2.96, 1.38, 1.15, -0.42], abs=0.01)
    assert column(call("CHORD_MATRIX", "roots", *FIVEFOLD), "tableau") == [digits(r) for r in exact]


@pytest.mark.parametrize(
    ("supports", "method", "printed", "exact"),
    [
        ("equal", "hinged chord", "0.298", "0.298361315"),
        ("rigid_ends", "hinged chord", "0.306", "0.305946215"),
        ("equal", "exact", "1.15", "1.148336644"),
        ("equal", "rigid chord", "2.96", "2.955182073"),
        ("equal", "Engesser", "1.10", "1.095459092"),
    ],
)
def test_limits_of_section_v(supports, method, printed, exact):
    limits = call("CHORD_LIMITS", *FIVEFOLD, supports)
    row = dict(zip(limits[0], next(row for row in limits if row[0] == method), strict=True))
    assert row["delta_prime"] == digits(exact)
    assert row["delta_prime"] == digits(printed)
    assert row["deviation"] == pytest.approx(
        row["delta"] / call("CHORD_DELTA", *FIVEFOLD, supports) - 1
    )


def test_only_the_rigid_chord_is_on_the_unsafe_side():
    assert column(call("CHORD_LIMITS", *FIVEFOLD), "side") == ["safe", "", "unsafe", "safe", "safe"]


def test_continuous_bedding_and_its_erratum():
    """The book's 0.281 is the second mode of the free bar on a bedding; the first is lower.

    The expected values solve the closed form: y is a sum of cos(r·x) or of sin(r·x), where
    EJ·r⁴ − S·r² + k = 0, and the ends are free of moment and of transverse force.
    """
    rigidity, force, half = 2000 * 66800, 1055, 1360

    def condition(delta_prime, wave):
        bedding = 1 / (delta_prime * UNIT_DELTA * 680)
        root = mpmath.sqrt(mpmath.mpc(force**2 - 4 * rigidity * bedding))
        r = mpmath.sqrt((force + root) / (2 * rigidity))
        slope = mpmath.diff(wave, r * half)
        moment, shear = r**2 * wave(r * half), (force - rigidity * r**2) * r * slope
        return (moment * mpmath.conj(shear)).imag * 1e8

    first, second = sorted(
        float(mpmath.findroot(lambda d, wave=wave: condition(d, wave), (0.25, 0.3), "anderson"))
        for wave in (mpmath.cos, mpmath.sin)
    )
    assert column(call("CHORD_LIMITS", *FIVEFOLD), "delta_prime")[-1] == pytest.approx(first, 1e-10)
    assert first == digits("0.26443")
    assert second == digits("0.2827")


@pytest.mark.parametrize(
    ("deltas", "exact"),
    [(BUILT, "6.570250"), ([0, BUILT, BUILT, BUILT, 0], "7.113314"), (0, "14.09457")],
)
def test_factor_on_the_service_forces(deltas, exact):
    assert call("CHORD_FACTOR", *SERVICE, deltas) == digits(exact)


class TestSectionIV:
    """The book's α, 1.815 and 1.912, are a slide rule's: both are 0.001 too large.

    So the later steps are compared at the book's own α.
    """

    def test_alpha(self):
        exact = [680 * math.sqrt(s / (2000 * j)) for s, j in zip(*FIVEFOLD[1:3], strict=True)]
        alphas = column(call("CHORD_TABLE", *FIVEFOLD), "alpha")
        assert alphas == pytest.approx(exact, rel=1e-14)
        assert [alpha + 0.001 for alpha in alphas[:2]] == [digits("1.815"), digits("1.912")]

    # The inertias at which α is just what the book has.
    AS_PRINTED = (
        680,
        FIVEFOLD[1],
        [
            680**2 * s / (2000 * a**2)
            for s, a in zip(FIVEFOLD[1], [1.815, 1.912, 1.912, 1.815], strict=True)
        ],
        2000,
    )

    def test_s_and_t(self):
        table = call("CHORD_TABLE", *self.AS_PRINTED)
        assert call("CHORD_T", 1.815) == digits("1.452")
        assert column(table, "t")[0] == digits("2.099")
        # The book divides by a sine and a tangent of three decimals: one unit in the last digit.
        assert [column(table, "s")[1], column(table, "t")[1]] == pytest.approx(
            [1.030, 1.678], abs=0.0011
        )

    def test_d(self):
        printed = [["3.78", "1.03", "0.00"], ["1.03", "3.36", "1.03"], ["0.00", "1.03", "3.78"]]
        matrix = call("CHORD_MATRIX", "D", *self.AS_PRINTED)
        assert matrix[0] == ["D", "M2", "M3", "M4"]
        assert entries(matrix) == [[digits(entry) for entry in row] for row in printed]
        # The book's D = 40.0 is the determinant of the entries as rounded.
        assert np.linalg.det(np.round(entries(matrix), 2)) == digits("40.0")
        (t2, s, _), (_, t3, _), _ = entries(matrix)
        assert call("CHORD_MATRIX", "det", *self.AS_PRINTED) == pytest.approx(
            t2 * (t2 * t3 - 2 * s * s)
        )

    @pytest.mark.parametrize(
        ("name", "printed", "roundings"),
        [
            ("u", [[0.291, -0.097, 0.027], [-0.097, 0.357, -0.097], [0.027, -0.097, 0.291]], 1),
            ("U", [[0.291, -0.388, 0.124, -0.027], [-0.097, 0.454, -0.454, 0.097]], 2),
            ("g", [[-0.592, 0.208], [0.164, -0.472]], 12),
            ("h", [[-0.235, -1.444], [-1.162, 1.772]], 28),
        ],
    )
    def test_matrices(self, name, printed, roundings):
        """Each entry is a sum of at most `roundings` values of u, printed to three decimals."""
        computed = entries(call("CHORD_MATRIX", name, *self.AS_PRINTED))[: len(printed)]
        assert np.array(computed) == pytest.approx(np.array(printed), abs=roundings * 0.0005)


def test_all_270_entries_of_section_viii():
    printed = printed_table()
    assert list(printed) == list(range(90, 180))
    assert printed[133]["alpha"] == "2.312"
    printed[133]["alpha"] = "2.321"  # An erratum: two digits are swapped.
    for degrees, row in printed.items():
        alpha = math.radians(degrees)
        computed = {"alpha": alpha, "s": call("CHORD_S", alpha), "t": call("CHORD_T", alpha)}
        assert computed == {name: digits(figure) for name, figure in row.items()}, degrees


def test_three_column_layout_of_section_viii():
    printed, table = printed_table(), call("CHORD_ST")
    for group, first in (("1", 90), ("2", 120), ("3", 150)):
        assert column(table, f"degrees_{group}") == list(range(first, first + 31))
        for name in "st":
            expected = [digits(printed[first + row][name]) for row in range(30)]
            assert column(table, f"{name}_{group}")[:30] == expected
    assert table[-1][-2:] == ["∞", "∞"]
