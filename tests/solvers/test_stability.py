"""The stability functions against their definitions in 60-digit arithmetic."""

import mpmath
import pytest

from solvers.stability import flexibilities


@pytest.mark.parametrize("size", [1e-20, 1e-8, 1e-3, 0.5, 0.999, 1.001, 3, 9, 30, 1e3])
@pytest.mark.parametrize("sign", [1, -1])
def test_no_digits_are_lost_near_zero_or_where_the_series_ends(size, sign):
    q = sign * size
    with mpmath.workdps(60):
        alpha = mpmath.sqrt(mpmath.mpc(q))
        far = float(((alpha / mpmath.sin(alpha) - 1) / q).real)
        near = float(((1 - alpha / mpmath.tan(alpha)) / q).real)
    assert flexibilities(q) == pytest.approx((far, near), rel=1e-13, abs=0)


def test_without_force_they_are_a_sixth_and_a_third():
    assert flexibilities(0.0) == pytest.approx((1 / 6, 1 / 3), rel=1e-15)


def test_strong_tension_does_not_overflow():
    """coth α is 1 there, so the near flexibility is (α − 1)/α²."""
    assert flexibilities(-1e12)[1] == pytest.approx((1e6 - 1) / 1e12, rel=1e-13, abs=0)
