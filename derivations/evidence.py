"""What a check finds, and the comparisons that compute it."""

import random
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

import sympy

Verdict = Literal["holds", "corrected", "refuted", "unchecked"]
Point = Mapping[sympy.Symbol, sympy.Expr]

_BY_GRAVITY: tuple[Verdict, ...] = ("holds", "unchecked", "corrected", "refuted")


@dataclass(frozen=True)
class Evidence:
    """`detail` gives the reason, the counterexample or the numbers that tell two forms apart."""

    verdict: Verdict
    exact: bool
    detail: str = ""
    printed: str = ""
    derived: str = ""

    @property
    def kind(self) -> str:
        return "none" if self.verdict == "unchecked" else "exact" if self.exact else "numerical"


def identical(
    derived: sympy.Expr,
    printed: sympy.Expr,
    *,
    at: Point | None = None,
    reduce: Callable[[sympy.Expr], sympy.Expr] = sympy.simplify,
    note: str = "",
) -> Evidence:
    """Compare two expressions or matrices exactly.

    They agree if `reduce` takes their difference to zero, and differ if their values do at a point: `at`,
    or one in (0, 1) for each symbol that it leaves out. If neither can be shown, the claim is unchecked.
    """
    ours, theirs = (list(x) if isinstance(x, sympy.MatrixBase) else [x] for x in (derived, printed))
    pairs = [(sympy.sympify(a), sympy.sympify(b)) for a, b in zip(ours, theirs, strict=True)]
    symbols = sorted(set().union(*(a.free_symbols | b.free_symbols for a, b in pairs)), key=str)
    chance = random.Random(0)
    point = {symbol: sympy.Rational(chance.randrange(11, 90), 100) for symbol in symbols} | dict(at or {})
    for a, b in pairs:
        if reduce(a - b) == 0:
            continue
        right, wrong = (value.subs(point).evalf(40) for value in (a, b))
        if not (right.is_finite and wrong.is_finite) or abs(right - wrong) <= 1e-30 * (1 + abs(right)):
            return unchecked("the difference neither reduces to zero nor shows at the test point")
        where = ", ".join(f"{symbol} = {point[symbol]}" for symbol in symbols)
        numbers = f"the printed form gives {wrong.evalf(10)} and the derived one {right.evalf(10)}."
        detail = f"At {where}, {numbers}" if where else numbers.capitalize()
        return Evidence("corrected", True, f"{note} {detail}".strip(), str(printed), str(derived))
    return Evidence("holds", True, note)


def rounds_to(derived: float | sympy.Expr, printed: str, *, note: str = "") -> Evidence:
    """Compare a number with a printed one, which may be rounded or cut off at its last digit."""
    value, figure = Decimal(str(sympy.N(derived, 30))), Decimal(printed)
    last_place = Decimal(1).scaleb(int(figure.as_tuple().exponent))
    excess = (value - figure) * (-1 if figure < 0 else 1)
    shown = f"{float(value):.12g}"
    if -last_place / 2 <= excess < last_place:
        return Evidence("holds", False, f"{note} Computed {shown}, printed {printed}.".strip())
    detail = f"{note} They differ by {abs(float(excess)):.3g}.".strip()
    return Evidence("corrected", False, detail, printed, shown)


def established(condition: object, detail: str, *, exact: bool) -> Evidence:
    """A statement that holds if the computed condition does. `detail` must give what was computed."""
    return Evidence("holds" if condition else "refuted", exact, detail)


def unchecked(reason: str) -> Evidence:
    return Evidence("unchecked", False, reason)


def together(*parts: Evidence) -> Evidence:
    """The gravest verdict of several, with the details of the parts that reach it."""
    verdict = max((part.verdict for part in parts), key=_BY_GRAVITY.index)
    decisive = [part for part in parts if part.verdict == verdict]

    def joined(field: str, separator: str) -> str:
        return separator.join(dict.fromkeys(filter(None, (getattr(part, field) for part in decisive))))

    exact = all(part.exact for part in decisive)
    return Evidence(verdict, exact, joined("detail", " "), joined("printed", "; "), joined("derived", "; "))
