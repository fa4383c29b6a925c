"""A result to many digits, and the rising precision that settles them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, TypeVar

import mpmath
import sympy
from mpmath import mp, mpf

from ..core import checks
from ..errors import InputError, TransferError
from ..symbolic.arguments import exact

Vector = tuple[mpf, mpf, mpf]
Candidate = TypeVar("Candidate")

# Extra digits of each attempt. They about triple, so that all the earlier attempts cost less than the last.
_GUARD_DIGITS = (20, 50, 150, 500, 1500)
# Two attempts must agree this far beyond the digits asked for, so that the last of those rounds the same way.
_SPARE_DIGITS = 3
# A speed within this many roundings of zero is zero: half of the fewest guard digits.
ROUNDINGS = 1e10
# Costs tie if they share this part of the working digits. The rest may be lost on the way from a root.
_TIED_SHARE = 0.75


@dataclass(frozen=True)
class PreciseBurn:
    """One burn in mpmath numbers: km and km/s, or the units of the body's mu.

    >>> from algebraic_transfer import precise
    >>> mpmath.nstr(precise.rotate_apsides((26600, "0.7"), 85).burns[0].delta_v, 20)
    '0.96407194022719535494'
    """

    position: Vector
    velocity_before: Vector
    velocity_after: Vector
    delta_v: mpf


@dataclass(frozen=True, repr=False)
class PreciseTransfer:
    """mpmath numbers that are good to `digits`; a vector's components, to that many digits of its length.

    `exact` says that the polynomial's coefficients were rational, so that its roots were isolated with no
    rounding at all. Otherwise they were rounded well beyond `digits` first.

    >>> from algebraic_transfer import precise
    >>> precise.rotate_apsides((26600, "0.7"), 180, digits=20).exact
    True
    """

    delta_v: mpf
    burns: tuple[PreciseBurn, ...]
    exact: bool
    notes: tuple[str, ...] = ()
    digits: int = 0

    def to_dict(self) -> dict[str, Any]:
        """Plain data for JSON, with each number as text so that no digit is lost.

        >>> from algebraic_transfer import precise
        >>> precise.rotate_apsides((26600, "0.7"), 85, digits=20).to_dict()["delta_v"]
        '1.9281438804543907099'
        """
        burns = [
            {
                name: self._texts(getattr(burn, name))
                for name in ("position", "velocity_before", "velocity_after")
            }
            | {"delta_v": self._texts([burn.delta_v])[0]}
            for burn in self.burns
        ]
        head = {"delta_v": self._texts([self.delta_v])[0], "digits": self.digits, "exact": self.exact}
        return head | {"burns": burns, "notes": list(self.notes)}

    def _texts(self, values: Sequence[mpf]) -> list[str]:
        """A part that is small beside the largest gets only the digits that are known."""
        largest = max(map(abs, values))
        known = [self.digits - int(mpmath.log10(largest / abs(x))) if x else 0 for x in values]
        return [
            mpmath.nstr(x, n, strip_zeros=False) if n > 0 else "0" for x, n in zip(values, known, strict=True)
        ]

    def __repr__(self) -> str:
        return f"<PreciseTransfer {self._texts([self.delta_v])[0]} in {len(self.burns)} burn(s)>"


def transfer_of(
    states: Iterable[Sequence[Vector]], *, exact: bool, notes: tuple[str, ...] = ()
) -> PreciseTransfer:
    """From each burn's position, velocity before and velocity after."""
    burns = []
    for position, before, after in states:
        size = distance(before, after)
        rounding = size < ROUNDINGS * mp.eps * mpmath.norm(after)  # or a burn of zero would never settle
        burns.append(PreciseBurn(position, before, after, mpf(0) if rounding else size))
    return PreciseTransfer(mpmath.fsum(burn.delta_v for burn in burns), tuple(burns), exact, notes)


def distance(u: Sequence[mpf], v: Sequence[mpf]) -> mpf:
    return mpmath.norm([a - b for a, b in zip(u, v, strict=True)])


def settled(solve: Callable[[], PreciseTransfer | None], digits: int) -> PreciseTransfer:
    """Solve at ever higher precision, until two results agree. None stands for too little precision."""
    digits, previous = checks.count("digits", digits), None
    for guard in _GUARD_DIGITS:
        with mpmath.workdps(digits + guard):
            found = solve()
            if found and previous and _agree(found, previous, mpf(10) ** -(digits + _SPARE_DIGITS)):
                return replace(found, digits=digits)
            previous = found
    raise TransferError(
        f"the result had not settled at {digits + guard} digits: move the input off this edge"
    )


def _agree(one: PreciseTransfer, other: PreciseTransfer, tolerance: mpf) -> bool:
    def vectors(transfer: PreciseTransfer) -> list[Sequence[mpf]]:
        return [
            v for b in transfer.burns for v in (b.position, b.velocity_before, b.velocity_after, [b.delta_v])
        ]

    return all(
        distance(u, v) <= tolerance * mpmath.norm(u)
        for u, v in zip(vectors(one), vectors(other), strict=True)
    )


def cheapest(candidates: Iterable[tuple[mpf, Candidate]]) -> Candidate | None:
    """Of those that tie to within rounding, the first."""
    least, best = mpmath.inf, None
    for cost, candidate in candidates:
        if cost < least * (1 - mp.eps ** mpf(_TIED_SHARE)):
            least, best = cost, candidate
    return best


def real_number(name: str, value: Any) -> sympy.Expr:
    found = exact(name, value)
    if not (found.is_number and found.is_real):
        raise InputError(f"{name} must be a real number, not {value}")
    return found


def rounded(value: sympy.Expr | Fraction) -> mpf:
    """At the working precision."""
    if isinstance(value, Fraction):
        return mpf(value.numerator) / value.denominator
    return mpf(sympy.N(value, mp.dps + 5, maxn=4 * mp.dps)._to_mpmath(mp.prec))


def as_fraction(value: sympy.Expr | mpf) -> Fraction:
    """Exact for a rational, and else good to the working precision."""
    if isinstance(value, sympy.Rational):
        return Fraction(int(value.p), int(value.q))
    number = value if isinstance(value, mpf) else rounded(value)
    return Fraction(*map(int, mpmath.libmp.to_rational(number._mpf_)))
