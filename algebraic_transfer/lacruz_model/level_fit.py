"""Lacruz and Dena's Eq. 15, e_t as a function of a_t along a level curve, fitted by Levenberg-Marquardt.

e_t = c0 + c1·a_t + c2·log(a_t) + c3·log(c4 + a_t) up to the knot, and c5 + c6·a_t + c7·log(a_t) beyond it.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ..core import checks, on_demand
from ..core.array_checks import finite, lengths, require
from ..errors import InputError, import_extra, warn
from ..numeric.scalar import Array, Values

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# c4 + a_t stays within e^±4 of the least a_t. Beyond that the curve hardly changes, and c0 to c3 run away.
_SPAN = 4
# Nor does c4 come nearer to 0 than this fraction of it, where c2 and c3 would cancel most of their digits.
_NEAREST = 1e-6
# Trial values of c4 before the iteration. An even count leaves out c4 = 0, where two of the terms coincide.
_TRIALS = 32
# Near the rounding of floats, since the valley in c4 is so flat that the default tolerances stop far up it.
_TOLERANCES = {"xtol": 1e-12, "ftol": 1e-12, "gtol": 1e-15}
# Stands in for a singular value of zero, so that an undetermined coefficient gets a huge error and not NaN.
_LEAST_SINGULAR_VALUE = 1e-100


def equation15(c: Array, knot: float, a: Values) -> Values:
    below = np.minimum(a, knot)
    first = c[0] + c[1] * below + c[2] * np.log(below) + c[3] * np.log(c[4] + below)
    return np.where(a <= knot, first, c[5] + c[6] * a + c[7] * np.log(a))[()]


@dataclass(frozen=True, eq=False)
class Fit:
    """c0 to c7 with their standard errors, and the points that they fit. Call it for e_t(a_t).

    The points lie exactly on a curve, so the errors measure how Eq. 15 misses its shape, and not noise.
    a_t is in km. Calling it raises InputError for an a_t that is not above both 0 and -c4.

    >>> a_t = np.linspace(10_000, 40_000, 31)
    >>> found = fit(a_t, 1 - 8000 / (a_t + 2000), knot=20_000)
    >>> round(float(found(14_000)), 3)
    0.5
    """

    coefficients: Array
    standard_errors: Array
    knot: float
    a_t: Array
    e_t: Array

    def __call__(self, a_t: ArrayLike) -> Values:
        a = lengths("a_t", a_t)
        require("a_t", a, a + self.coefficients[4] > 0, "is below -c4, where Eq. 15 has no value")
        return equation15(self.coefficients, self.knot, a)

    @property
    def intervals(self) -> Array:
        """Student's 95% intervals, as rows (low, high).

        >>> a_t = np.linspace(10_000, 40_000, 31)
        >>> found = fit(a_t, 1 - 8000 / (a_t + 2000), knot=20_000)
        >>> found.intervals.shape
        (8, 2)
        """
        below = np.count_nonzero(self.a_t <= self.knot)
        freedom = [below - 5] * 5 + [len(self.a_t) - below - 3] * 3
        margins = self.standard_errors * import_extra("scipy.special", "fit").stdtrit(freedom, 0.975)
        return np.column_stack([self.coefficients - margins, self.coefficients + margins])

    @property
    def residuals(self) -> Array:
        """Each point's e_t less the fitted one.

        >>> a_t = np.linspace(10_000, 40_000, 31)
        >>> found = fit(a_t, 1 - 8000 / (a_t + 2000), knot=20_000)
        >>> bool(np.abs(found.residuals).max() < 0.005)
        True
        """
        return np.array(self.e_t - self(self.a_t))

    def plot(self, *, ax: Any = None) -> "Figure":
        """The points, the curve and the residuals, as in Figure 11. Needs the `plot` extra.

        >>> a_t = np.linspace(10_000, 40_000, 31)
        >>> found = fit(a_t, 1 - 8000 / (a_t + 2000), knot=20_000)
        >>> figure = found.plot()
        """
        return on_demand.plot(self, ax)


def fit(a_t: ArrayLike, e_t: ArrayLike, knot: float) -> Fit:
    """Fit Eq. 15 to points, each of its pieces to those on its side of `knot`. Needs the `fit` extra.

    a_t and `knot` are in km. Raises InputError unless there are 6 values of a_t up to the knot and 4 beyond
    it, and warns if the points do not determine c4.

    >>> a_t = np.linspace(10_000, 40_000, 31)
    >>> found = fit(a_t, 1 - 8000 / (a_t + 2000), knot=20_000)
    >>> found([14_000, 38_000]).round(2).tolist()
    [0.5, 0.8]
    """
    a, e, knot = lengths("a_t", a_t).copy(), finite("e_t", e_t).copy(), checks.positive("knot", knot, "km")
    if a.ndim != 1 or a.shape != e.shape:
        raise InputError(
            f"a_t and e_t must be two lists of one length, not of shapes {a.shape} and {e.shape}"
        )
    below = a <= knot
    counts = len(set(a[below])), len(set(a[~below]))
    if counts[0] < 6 or counts[1] < 4:
        raise InputError(
            f"the fit needs 6 values of a_t up to knot = {knot:.12g} and 4 beyond it, but has "
            f"{counts[0]} and {counts[1]}: move the knot or add points"
        )
    pieces = _first_piece(a[below], e[below]), _second_piece(a[~below], e[~below])
    coefficients, errors = (np.concatenate(parts) for parts in zip(*pieces, strict=True))
    return Fit(coefficients, errors, knot, a, e)


def _linear_terms(a: Array) -> Array:
    return np.column_stack([np.ones_like(a), a, np.log(a)])


def _solve(design: Array, e: Array) -> Array:
    scales = np.linalg.norm(design, axis=0)
    return np.array(np.linalg.lstsq(design / scales, e)[0] / scales)


def _first_piece(a: Array, e: Array) -> tuple[Array, Array]:
    """Only c4 enters nonlinearly, so the iteration is on it alone, with the best c0 to c3 for each value.

    Iterating on all five crawls along a valley in which c2 and c3 grow and cancel.
    """

    def shift(exponent: float) -> float:
        return float(a.min() * np.expm1(np.clip(exponent, -_SPAN, _SPAN)))  # keeps c4 + a_t positive

    def design(exponent: float) -> Array:
        return np.column_stack([_linear_terms(a), np.log1p(shift(exponent) / a)])

    def residuals(exponents: Array) -> Array:
        terms = design(exponents[0])
        return np.array(e - terms @ _solve(terms, e))

    def squares(exponent: float) -> float:
        return float(np.sum(residuals(np.array([exponent])) ** 2))

    exponent = min(np.linspace(-_SPAN, _SPAN, _TRIALS), key=squares)
    if abs(exponent) < _SPAN:
        least_squares = import_extra("scipy.optimize", "fit").least_squares
        [exponent] = least_squares(residuals, [exponent], method="lm", **_TOLERANCES).x
        # On the way to c4 = 0, where the iteration stops depends on the release of scipy.
        exponent = min(exponent, np.copysign(_NEAREST, exponent), key=squares)
    if not _NEAREST < abs(exponent) < _SPAN:
        exponent = np.copysign(max(abs(exponent), _NEAREST), exponent)
        warn(
            f"these points do not determine c4, which is held at {shift(exponent):.6g}: "
            "the fitted curve is valid, but c0 to c4 mean little on their own"
        )
    c0, c1, both, c3 = _solve(design(exponent), e)
    c4 = shift(exponent)
    jacobian = np.column_stack([_linear_terms(a), np.log(c4 + a), c3 / (c4 + a)])
    return _with_errors(np.array([c0, c1, both - c3, c3, c4]), jacobian, residuals(np.array([exponent])))


def _second_piece(a: Array, e: Array) -> tuple[Array, Array]:
    """This piece is linear in its coefficients, and needs no iteration."""
    design = _linear_terms(a)
    coefficients = _solve(design, e)
    return _with_errors(coefficients, design, e - design @ coefficients)


def _with_errors(coefficients: Array, jacobian: Array, residuals: Array) -> tuple[Array, Array]:
    """The coefficients and their standard errors. Scaled columns keep the decomposition accurate."""
    freedom = len(residuals) - len(coefficients)
    scales = np.maximum(np.linalg.norm(jacobian, axis=0), np.finfo(float).tiny)
    _, singular, directions = np.linalg.svd(jacobian / scales, full_matrices=False)
    with np.errstate(divide="ignore", over="ignore"):
        spreads = (
            np.linalg.norm(directions / np.maximum(singular, _LEAST_SINGULAR_VALUE)[:, None], axis=0) / scales
        )
    return coefficients, spreads * np.sqrt(residuals @ residuals / freedom)
