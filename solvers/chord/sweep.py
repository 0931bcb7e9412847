"""Count the buckling loads of a chord that its forces have passed (Wittrick and Williams).

The stiffness matrix is eliminated support by support, from the left, and its negative pivots
are counted. What has been eliminated acts on the next support as a 2 × 2 stiffness Z on the
displacement and the rotation. Z is carried in homogeneous form, as the five numbers

    (w, yy, yr, rr, det) = w · (1, Z_yy, −Z_yr, Z_rr, det Z),

which one bay maps linearly, by the minors of its exact stiffness matrix, to the next five. In
this form a rigid support is simply w = 0, no coefficient has a pole, and the large bending terms
that cancel in an assembled matrix never arise. So a nearly rigid bay, a very soft support and a
force near zero keep their digits.
"""

import math
from collections.abc import Sequence

from solvers.chord.model import Chord
from solvers.stability import clamped_roots, half_angle_functions

_State = tuple[float, float, float, float, float]


class Sweep:
    """A chord under `factor` times its forces, ready to be tried on different supports."""

    def __init__(self, chord: Chord, factor: float = 1.0) -> None:
        unit_length, unit_rigidity = max(chord.lengths), max(chord.rigidities)
        self._unit_flexibility = unit_length**3 / unit_rigidity
        self._clamped = chord.clamped
        self._roots_within_bays = 0
        self._bays: list[tuple[float, ...]] = []
        for length, force, rigidity in zip(
            chord.lengths, chord.forces, chord.rigidities, strict=True
        ):
            q = factor * force * length * length / rigidity
            cosine, sinc, bow = half_angle_functions(q)
            self._roots_within_bays += clamped_roots(q, sinc, bow)
            # Stiffnesses and minors of the bay, all times the positive denominator `one`.
            one = sinc * bow
            half_antisymmetric, half_symmetric = sinc * sinc, cosine * bow
            product = 4.0 * cosine * sinc
            if one < 0.0:
                one, product = -one, -product
                half_antisymmetric, half_symmetric = -half_antisymmetric, -half_symmetric
            near = half_antisymmetric + half_symmetric
            far = half_antisymmetric - half_symmetric
            per_length = unit_length / length
            k = rigidity / unit_rigidity * per_length
            k_y = k * per_length
            self._bays.append(
                (
                    one,
                    near * k,
                    2.0 * half_antisymmetric * k_y,
                    (4.0 * half_antisymmetric - q * one) * k_y * per_length,
                    (product - q * near) * k_y * k_y,
                    (product + q * far) * k_y * k_y,
                    product * k * k,
                    product * k * k_y,
                    -q * product * k * k_y * k_y,
                )
            )

    def count(self, stiffnesses: Sequence[float]) -> tuple[int, float]:
        """Return the number of roots passed, and the logarithm of a determinant without poles."""
        roots, log_scale, unit = self._roots_within_bays, 0.0, self._unit_flexibility
        w, rr = (0.0, 1.0) if self._clamped[0] else (1.0, 0.0)
        yy = yr = det = 0.0
        bays = iter(self._bays)
        for stiffness in stiffnesses:
            if stiffness == math.inf:
                w, yy, yr, rr, det = 0.0, w, 0.0, 0.0, rr
            else:
                yy += stiffness * unit * w
                det += stiffness * unit * rr
            bay = next(bays, None)
            if bay is None:
                break
            before = (w, yy, yr, rr, det)
            trace = (yy + rr) * bay[0] + w * (bay[1] + bay[3])
            w, yy, yr, rr, det = after = _across(bay, before)
            direct, crossed, third = yy * rr, yr * yr, w * det
            if abs(direct - crossed - third) > 1e-14 * (crossed + abs(third)):
                w, yy, yr, rr, det = _consistent(after, bay, before)
            scale = abs(w) + abs(yy) + abs(rr) + abs(det)
            if not 0.0 < scale < math.inf:
                raise OverflowError("the chord's stiffness is out of range")
            log_scale += math.log(scale)
            if w < 0.0:  # w is now the pivot's determinant.
                roots, scale = roots + 1, -scale
            elif trace < 0.0:
                roots += 2
            w, yy, yr, rr, det = (
                w / scale or 1e-200,
                yy / scale,
                yr / scale,
                rr / scale,
                det / scale,
            )
        if self._clamped[1]:
            det = yy
            roots += det < 0.0
        else:
            roots += 1 if det < 0.0 else 2 if yy + rr < 0.0 else 0
        return roots, log_scale + math.log(abs(det) or 1e-300)


def _across(bay: Sequence[float], state: Sequence[float]) -> _State:
    one, near, mixed, sway, pivot, carry, turn, lever, load = bay
    w, yy, yr, rr, det = state
    return (
        one * det + near * yy + sway * rr + 2.0 * mixed * yr + pivot * w,
        sway * det + pivot * yy,
        mixed * det + lever * yy + carry * yr,
        near * det + turn * yy + pivot * rr + 2.0 * lever * yr + load * w,
        pivot * det + load * yy,
    )


def _consistent(state: _State, bay: Sequence[float], before: _State) -> _State:
    """Restore yy·rr − yr² = w·det by recomputing the number whose rounding error counts most.

    Near a double root one of the five is the small remainder of large terms. Left alone, it
    would cost the root half of its digits.
    """
    w, yy, yr, rr, det = state
    terms = _across([abs(x) for x in bay], [abs(x) for x in before])
    blame = [size * abs(partner) for size, partner in zip(terms, (det, rr, yr, yy, w), strict=True)]
    match blame.index(max(blame)):
        case 0 if det:
            w = (yy * rr - yr * yr) / det
        case 1:
            yy = (w * det + yr * yr) / rr
        case 2:
            yr = math.copysign(math.sqrt(max(yy * rr - w * det, 0.0)), yr)
        case 3:
            rr = (w * det + yr * yr) / yy
        case 4:
            det = (yy * rr - yr * yr) / w
    return w, yy, yr, rr, det
