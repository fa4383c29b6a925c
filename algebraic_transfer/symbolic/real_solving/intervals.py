"""Real numbers with error bounds, to as many digits as it takes to decide each sign.

A value is taken for zero if its interval holds zero and is narrower than half the working digits can show.
If it is wider, the work starts again with twice the digits. The standard library's decimals are several
times as fast as mpmath's intervals.
"""

import decimal
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import TypeVar

Result = TypeVar("Result")

# So a value has to cancel to this many digits, and be below 1e-50, before it is taken for zero.
_LEAST_DIGITS = 100
_FLOAT_DIGITS = 18
_ZERO, _ONE = Decimal(0), Decimal(1)


class Imprecise(ArithmeticError):
    """The working digits cannot decide a sign."""


class Interval:
    """middle ± radius. It is true if it is not zero. Compute with it only inside `with_enough_digits`."""

    __slots__ = ("middle", "radius")

    def __init__(self, middle: Decimal = _ZERO, radius: Decimal = _ZERO) -> None:
        """`middle` may have been rounded once, and the radius grows to cover that."""
        self.middle, self.radius = middle, radius + abs(middle).scaleb(1 - digits())

    @classmethod
    def of(cls, value: Fraction | int) -> "Interval":
        return cls(Decimal(value.numerator) / value.denominator)

    def __neg__(self) -> "Interval":
        return Interval(-self.middle, self.radius)

    def __add__(self, other: "Interval") -> "Interval":
        return Interval(self.middle + other.middle, self.radius + other.radius)

    def __sub__(self, other: "Interval") -> "Interval":
        return Interval(self.middle - other.middle, self.radius + other.radius)

    def __mul__(self, other: "Interval") -> "Interval":
        radius = abs(self.middle) * other.radius + self.radius * (abs(other.middle) + other.radius)
        return Interval(self.middle * other.middle, radius)

    def __truediv__(self, other: "Interval") -> "Interval":
        if not other:
            raise Imprecise
        ratio = self.middle / other.middle
        return Interval(ratio, (self.radius + abs(ratio) * other.radius) / (abs(other.middle) - other.radius))

    def __pow__(self, power: int) -> "Interval":
        """For a power of 1 or more."""
        if power == 1:
            return self
        half = self ** (power // 2)
        return half * half * self if power % 2 else half * half

    def sqrt(self) -> "Interval":
        """Of a positive interval."""
        root = self.middle.sqrt()
        return Interval(root, self.radius / root)

    def sign(self) -> int:
        if abs(self.middle) > 2 * self.radius:  # twice, since radii are rounded too
            return 1 if self.middle > 0 else -1
        if self.radius < _ONE.scaleb(-digits() // 2):
            return 0
        raise Imprecise

    def __bool__(self) -> bool:
        return self.sign() != 0

    def __float__(self) -> float:
        if self and self.radius > abs(self.middle).scaleb(-_FLOAT_DIGITS):
            raise Imprecise
        return float(self.middle) if self else 0.0


def digits() -> int:
    return decimal.getcontext().prec


def with_enough_digits(work: Callable[[], Result], numbers: Iterable[Fraction | int] = ()) -> Result:
    """work(). The digits start well above the length of these numbers, which bounds how near they can tie."""
    bits = max((x.numerator.bit_length() + x.denominator.bit_length() for x in numbers), default=0)
    context = decimal.Context(
        _LEAST_DIGITS + bits, decimal.ROUND_HALF_EVEN, decimal.MIN_EMIN, decimal.MAX_EMAX
    )
    while True:
        try:
            with decimal.localcontext(context):
                return work()
        except Imprecise:
            context.prec *= 2


def echelon(rows: Iterable[Sequence[Interval]]) -> list[list[Interval]]:
    """Each row less its components along the earlier ones, so that a dependent row ends as zeros."""
    done: list[list[Interval]] = []
    pivots: list[dict[int, Interval]] = []
    for row in map(list, rows):
        for pivot in filter(None, pivots):
            if row[first := min(pivot)]:
                ratio = row[first] / pivot[first]
                for n, entry in pivot.items():
                    row[n] -= ratio * entry
        done.append(row)
        pivots.append({n: entry for n, entry in enumerate(row) if entry})
    return done
