"""F. and H. Bleich, Der Stahlbau 10 (1937), Heft 3, applied to Zimmermann's bridge.

The paper has no example in figures. These were computed independently of this program, at five
times the service forces, with rigid ends and δ = 1 for the inner frames.
"""

import math

import pytest

from addin import call
from tests.bridges import FIVEFOLD, column

SERIES = ("CHORD_RITZ", *FIVEFOLD, [0, 1, 1, 1, 0])


def test_eigenvalues_of_the_auxiliary_problem():
    expected = [0.21524, 0.69786, 1.49624, 2.82249]
    assert column(call(*SERIES), "lambda")[:4] == pytest.approx(expected, abs=5e-6)


def test_factor_term_by_term():
    table = call(*SERIES)
    factors = dict(zip(column(table, "terms"), column(table, "mu"), strict=True))
    expected = {1: 0.55944, 2: 0.97241, 4: 0.97266, 6: 0.97841, 10: 0.97911}
    assert {terms: factors[terms] for terms in expected} == pytest.approx(expected, abs=5e-6)
    assert factors["exact"] == pytest.approx(0.979420, abs=5e-7)


def test_the_error_falls_with_the_third_power_of_the_terms():
    """The moments have kinks at the frames, so their coefficients fall as 1/n²."""
    errors = column(call(*SERIES, 160), "deviation")
    assert round(math.log2(errors[79] / errors[159])) == 3


def test_the_series_is_marked_unsafe():
    assert column(call(*SERIES), "side") == ["unsafe"] * 10 + [""]
