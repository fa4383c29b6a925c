"""From an exact polynomial to its real roots: in floats where they can be verified, and else exactly.

Each factor is solved apart, since a product's roots are far more sensitive to rounding than its factors'.
With a bound E(x) on what rounding has done to a factor p(x), every true root lies between a root of p - E
and one of p + E. A row in which those do not pair up closely is solved again in exact arithmetic.
"""

import math
import sys
from fractions import Fraction
from functools import cached_property

import numpy as np
import sympy
from numpy.typing import ArrayLike, NDArray
from sympy.polys.rings import PolyElement, PolyRing

from ...core import checks
from ...errors import InputError
from ...numeric.roots import real_roots_batch
from ...numeric.scalar import Array
from .. import arguments as values
from ..codegen.source import module_source
from ..elimination.engines import Engine, whole_multiple
from ..polynomial import Polynomial
from .isolation import exact_roots
from .points import exact_coefficients, specialised, terms_of

# The relative error up to which a root in floats is accepted. It leaves room for a pessimistic bound.
_TOLERANCE = 1e-11
_EPSILON = 2.0**-53
# Within this factor of 1, a term has neither overflowed nor lost digits to underflow on its way.
_SAFE_SIZE = 2.0**450
_EXACT_BITS = 60  # a few more than a float holds


class RootFinder:
    """Call it with the parameters by name, for the distinct real roots in [low, high] in ascending order.

    Each root is right to a relative 1e-11, for parameters that stand for their decimals. Arrays broadcast,
    and give a masked array with one more axis, as long as the degree. A call raises InputError for a wrong
    name, for a value that is not finite, and for values that make the polynomial zero.

    >>> from sympy.abc import p, x
    >>> RootFinder(Polynomial.of("pair", (x - p) * (x - 1), x, [p]))(p=1 + 1e-15).tolist()
    [1.0, 1.000000000000001]
    """

    def __init__(self, polynomial: Polynomial, low: float = -math.inf, high: float = math.inf) -> None:
        if not isinstance(polynomial, Polynomial):
            raise InputError(f"RootFinder needs a Polynomial, as eliminate() returns, not {polynomial!r}")
        self.polynomial = polynomial
        self._range = checks.number("low", low, allow_inf=True), checks.number("high", high, allow_inf=True)
        if self._range[0] > self._range[1]:
            raise InputError(f"low = {low} must not be above high = {high}")
        whole = whole_multiple(polynomial.as_expr(), PolyRing(polynomial.poly.gens, sympy.ZZ))
        self._factors = [_Factor(p) for p in (Engine().factors(whole) if whole else [whole])]

    @cached_property
    def source(self) -> str:
        """A module, which needs no sympy, with the kernel of the whole polynomial's coefficients."""
        return module_source(f"The coefficients of {self.polynomial.name}.", [self.polynomial])

    def __call__(self, /, **parameters: ArrayLike) -> Array:
        values.require_names(self.polynomial.name, self.polynomial.parameters, parameters)
        names = [str(symbol) for symbol in self.polynomial.parameters]
        arrays = [checks.array(name, parameters[name]) for name in names]
        try:
            shape = np.broadcast_shapes(*(x.shape for x in arrays))
        except ValueError:
            shapes = ", ".join(f"{name} {x.shape}" for name, x in zip(names, arrays, strict=True))
            raise InputError(f"the parameters' shapes do not broadcast: {shapes}") from None
        rows = np.empty((math.prod(shape), len(names)))
        for n, (name, x) in enumerate(zip(names, arrays, strict=True)):
            if not np.isfinite(x).all():
                raise InputError(f"the values of {name} are not all finite")
            rows[:, n] = np.broadcast_to(x, shape).ravel()
        roots = self._roots(rows).reshape(*shape, self.polynomial.degree)
        return np.ma.MaskedArray(roots, np.isnan(roots)) if shape else roots[~np.isnan(roots)]

    def _roots(self, rows: Array) -> Array:
        """A row of roots for each row of parameters, with NaN in unused places."""
        roots, filled = np.full((len(rows), self.polynomial.degree), np.nan), 0
        for factor in self._factors:
            block = roots[:, filled : filled + factor.degree]
            block[:], sure = factor.in_floats(rows, *self._range)
            for row in np.flatnonzero(~sure):
                block[row] = self._exactly([factor], rows[row], factor.degree)
            filled += factor.degree
        roots.sort(axis=1)
        close = np.diff(roots, axis=1) <= 4 * _TOLERANCE * np.abs(roots[:, 1:])
        for row in np.flatnonzero(close.any(axis=1)):  # two factors may share a root, or just miss doing so
            roots[row] = self._exactly(self._factors, rows[row], roots.shape[1])
        return roots

    def _exactly(self, factors: list["_Factor"], row: Array, places: int) -> list[float]:
        given = {n: Fraction(str(value)) for n, value in enumerate(row, 1)}
        low, high = self._range
        found = set()
        for factor in factors:
            terms = specialised(factor.terms, given)
            if not terms:
                where = dict(zip(map(str, self.polynomial.parameters), row.tolist(), strict=True))
                raise InputError(f"the coefficients at {where} are all zero, so every number is a root")
            roots = exact_roots(exact_coefficients(terms), _EXACT_BITS)
            if any(abs(root) > sys.float_info.max for root in roots):
                raise InputError(f"a root of {self.polynomial.name} is too large for a float")
            found |= {x for x in map(float, roots) if low <= x <= high}
        return [*sorted(found), *[math.nan] * (places - len(found))]


class _Factor:
    """A polynomial over the integers, in the unknown and then the parameters."""

    def __init__(self, p: PolyElement) -> None:
        self.terms, self.degree = terms_of(p), max(p.degree(0), 0)
        self._powers = np.array(list(p), dtype=int).reshape(len(p), p.ring.ngens)
        whole = [int(c) for c in p.values()]
        largest = max(map(abs, whole), default=1)
        self._weights = np.array([c / largest for c in whole])

    def in_floats(self, rows: Array, low: float, high: float) -> tuple[Array, NDArray[np.bool_]]:
        """The roots for each row of parameters, and whether they can be verified."""
        coefficients, errors, sure = self._coefficients(rows)
        roots = np.full((len(rows), self.degree), np.nan)
        if self.terms == [(1, ((0, 1),))]:  # the unknown itself
            return np.full_like(roots, 0.0 if low <= 0 <= high else np.nan), sure
        for end in (0, -1):  # else a root may be at infinity, or on either side of zero
            sure &= np.abs(coefficients[:, end]) > errors[:, end]
        with np.errstate(all="ignore"):
            for x in filter(math.isfinite, (low, high)):  # else the whole range may lie between a pair
                value, error = np.polyval(coefficients.T, x), np.polyval(errors.T, abs(x))
                sure &= np.abs(value) > (self.degree + 1) * error  # Horner's rule rounds too
        coefficients[~sure], errors[~sure] = 1.0, 0.0
        halves = []
        for side, start, stop in ((-1, low, min(high, 0.0)), (1, max(low, 0.0), high)):
            if start < stop:
                bound = errors * float(side) ** np.arange(self.degree, -1, -1)
                (one, ones), (other, others) = (
                    real_roots_batch(coefficients + sign * bound, start, stop) for sign in (1, -1)
                )
                sure &= (ones == others) & ~(np.abs(one - other) > 2 * _TOLERANCE * np.abs(one)).any(axis=1)
                halves.append(one / 2 + other / 2)
        return np.sort(np.hstack([*halves, roots]), axis=1)[:, : self.degree], sure

    def _coefficients(self, rows: Array) -> tuple[Array, Array, NDArray[np.bool_]]:
        """Highest power first, with bounds on their errors, and whether those bounds hold."""
        sums, sizes = np.zeros((2, self.degree + 1, len(rows)))
        with np.errstate(all="ignore"):
            for weight, (power, *powers) in zip(self._weights, self._powers, strict=True):
                term = weight * math.prod(x**n for x, n in zip(rows.T, powers, strict=True) if n)
                sums[self.degree - power] += term
                sizes[self.degree - power] += np.abs(term)
            spans = np.abs(np.log(np.where(rows == 0, 1.0, np.abs(rows))))
        # A rounding for each parameter's decimal, each power and product, and each term of a sum.
        longest_sum = np.bincount(self._powers[:, 0]).max(initial=0)
        roundings = 3 * self._powers[:, 1:].sum(axis=1).max(initial=0) + longest_sum + 4
        safe = spans @ self._powers[:, 1:].max(axis=0, initial=0) < math.log(_SAFE_SIZE)
        safe &= (np.abs(self._weights) > 1 / _SAFE_SIZE).all()
        return sums.T, roundings * _EPSILON * sizes.T, safe
