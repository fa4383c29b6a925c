"""Case 1 of Avendaño et al., section 6: the critical transfers whose burns are not mirror images.

They form an explicit family in two parameters t and z, which docs/symmetry.md derives. For given end orbits,
t is a root of a polynomial of degree 27, and z one of a quintic. As the angle between the orbits shrinks, the
roots crowd towards t = -2 and the formulas cancel ever more digits, so the work is in rational arithmetic.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import product
from typing import Any

from ...generated import rotation
from ..exact_roots import roots_above

_kernels: Any = rotation  # they are annotated for floats, but are plain arithmetic
# Every member has t < -2, as the claim avendano/symmetry-asymmetric proves.
_LEAST_MINUS_T = 2
# The roots' precision: these bits, and so many more for each halving of a, which the formulas lose.
_BITS, _BITS_PER_HALVING = 96, 3
# A true root gives the end orbits back to far more bits than this, and a false one to hardly any.
_MATCHING_BITS = 56

Arc = tuple[float, ...]


def asymmetric_arcs(a: float, b: float) -> list[Arc]:
    """(x0, y0, x1, y1, l, sx, sy) of each one, between the ends with p = 1 and s = (±a, b), for a > 0.

    Open arcs are among them.
    """
    if b == 0:  # there is none at half a turn, as avendano/section6.1-case1 proves
        return []
    bits = _BITS + _BITS_PER_HALVING * max(0, -math.frexp(a)[1])
    ends = Fraction(a), Fraction(b)
    e_squared = _rounded(ends[0] ** 2 + ends[1] ** 2, _BITS)
    in_t = _kernels.asymmetric_ratios(e_squared, _rounded((ends[1] / ends[0]) ** 2, _BITS))
    in_minus_t = [-c if power % 2 else c for power, c in enumerate(in_t)]
    return [
        arc
        for minus_t in roots_above(in_minus_t, _LEAST_MINUS_T, bits)
        for z in roots_above(_kernels.asymmetric_squares(-minus_t, e_squared), 0, bits)
        for arc in _members(-minus_t, z, *ends, bits)
    ]


def _members(t: Fraction, z: Fraction, a: Fraction, b: Fraction, bits: int) -> Iterator[Arc]:
    """Of the four transfers that the signs of p and q give, those that join these ends."""
    p_squared, l = (_rounded(x, bits) for x in _kernels.asymmetric_member(t, z))
    if p_squared <= 0:
        return
    sine = 1 / _sqrt(1 + t * t * z, bits)  # of half the transfer angle
    for p, q in product(*((root, -root) for root in (_sqrt(p_squared, bits), _sqrt(z, bits)))):
        c = _rounded(t * q, bits)
        k0, k1, thrusts, sx, sy, *ends = (_rounded(x, bits) for x in _kernels.asymmetric_transfer(p, q, c, l))
        if k0 <= 0 or k1 <= 0 or thrusts >= 0:
            return
        # The paper's first axis lies along s0 - s2, whose length is 2a.
        cos, sin = (sine * (ends[n] - ends[n + 2]) / (2 * a) for n in (0, 1))
        vectors = (sine * c, -sine), (sine * c, sine), (l * sx / sine, l * sy / sine), ends[:2]
        first, last, s, end = ((x * cos + y * sin, y * cos - x * sin) for x, y in vectors)
        if max(abs(cos**2 + sin**2 - 1), abs(sine * end[1] / b - 1)) * 2**_MATCHING_BITS < 1:
            yield tuple(map(float, (*first, *last, l, *s)))


def _rounded(x: Fraction, bits: int) -> Fraction:
    """To these significant bits, which keeps the integers short."""
    scale = Fraction(2) ** (bits + x.denominator.bit_length() - x.numerator.bit_length())
    return round(x * scale) / scale


def _sqrt(x: Fraction, bits: int) -> Fraction:
    return _rounded(
        Fraction(math.isqrt(x.numerator * x.denominator << 2 * bits), x.denominator << bits), bits
    )
