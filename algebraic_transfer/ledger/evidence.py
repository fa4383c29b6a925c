"""What a check finds, and the plainer ways to make and to combine it."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal, InvalidOperation
from typing import Literal

import sympy
from sympy.logic.boolalg import Boolean, BooleanAtom

from ..errors import InputError
from ..symbolic.decision.enclosure import UndecidedError, sign

Verdict = Literal["holds", "corrected", "refuted", "unchecked"]

_BY_GRAVITY: tuple[Verdict, ...] = ("holds", "unchecked", "corrected", "refuted")


@dataclass(frozen=True)
class Evidence:
    """What a check returns. `for_all`, `identical`, `rounds_to`, `established` and the like make it.

    `detail` gives the reason, the counterexample or the numbers that tell two forms apart. `caveat` says
    which reading or range the verdict needs. `form` is the derived form in sympy, or None, and `derived`
    is its text. `counterexample` maps each symbol to its value where `for_all` or `identical` found the
    statement false, and is None otherwise.

    >>> found = rounds_to(sympy.sqrt(2), "1.414")
    >>> found.verdict, found.kind, found.form
    ('holds', 'exact', sqrt(2))
    """

    verdict: Verdict
    exact: bool
    detail: str = ""
    printed: str = ""
    derived: str = ""
    caveat: str = ""
    form: sympy.Basic | None = None
    counterexample: Mapping[sympy.Symbol, sympy.Expr] | None = field(default=None, compare=False)

    def __post_init__(self) -> None:
        # A check may hand over a number or a list as its detail.
        for name in ("detail", "caveat"):
            text = getattr(self, name)
            object.__setattr__(self, name, "" if text is None else str(text))

    @property
    def kind(self) -> str:
        """`exact`, `numerical`, or `none` for an unchecked claim."""
        return "none" if self.verdict == "unchecked" else "exact" if self.exact else "numerical"


def rounds_to(derived: float | sympy.Expr, printed: str, *, note: str = "", caveat: str = "") -> Evidence:
    """Compare a number with a printed one, which may be rounded or cut off at its last digit.

    The evidence is exact if `derived` is a sympy number without floats, which interval arithmetic then
    places. Raises InputError unless `derived` is a finite real number, and `printed` the text of one.

    >>> [rounds_to(sympy.pi, figure).verdict for figure in ("3.1416", "3.1415", "3.1417")]
    ['holds', 'holds', 'corrected']
    """
    if not isinstance(printed, str):
        raise InputError(f'give the printed figure as text, "{printed}", since its last digit matters')
    value, figure = _decimal(sympy.N(derived, 30), "derived"), _decimal(printed, "printed")
    last_place = Decimal(1).scaleb(int(figure.as_tuple().exponent))
    side = -1 if (figure or value) < 0 else 1
    excess, shown = (value - figure) * side, f"{float(value):.12g}"
    form = derived if isinstance(derived, sympy.Expr) and not derived.has(sympy.Float) else None
    agrees, exact = -last_place / 2 <= excess < last_place, False
    if form is not None:
        in_last_places = side * (form - sympy.Rational(str(figure))) / sympy.Rational(str(last_place))
        with suppress(UndecidedError):
            agrees, exact = sign(2 * in_last_places + 1) >= 0 > sign(in_last_places - 1), True
    if agrees:
        detail = f"{note} Computed {shown}, printed {printed}.".strip()
        return Evidence("holds", exact, detail, "", shown, caveat, form)
    detail = f"{note} They differ by {abs(float(excess)):.3g}.".strip()
    return Evidence("corrected", exact, detail, printed, shown, caveat, form)


def established(
    condition: object, detail: str, *, exact: bool, caveat: str = "", form: sympy.Expr | None = None
) -> Evidence:
    """A statement that `holds` if the computed condition does, and is `refuted` if not.

    `detail` must give what was computed, and `exact` says whether exact arithmetic decided it. `form` is
    the derived form, if there is one. Raises InputError if the condition is neither true nor false.

    >>> roots = sympy.real_roots("x**3 - 2*x")
    >>> established(len(roots) == 1, f"Its real roots are {roots}.", exact=True).verdict
    'refuted'
    """
    if isinstance(condition, Boolean) and not isinstance(condition, BooleanAtom):
        raise InputError(f"sympy cannot tell whether {condition}: decide it with for_all(..., where=...)")
    if condition is None or isinstance(condition, str | Evidence) or callable(condition):
        # sympy answers None where it cannot decide, which must not pass for a refutation.
        raise InputError(f"the condition must be true or false, not {condition!r}")
    form = None if form is None else as_expression(form, {})
    return Evidence("holds" if condition else "refuted", exact, detail, "", as_text(form), caveat, form)


def unchecked(reason: str) -> Evidence:
    """A claim that no check decides, with the reason.

    >>> unchecked("The figure has no scale.").verdict
    'unchecked'
    """
    return Evidence("unchecked", False, reason)


def together(*parts: Evidence, caveat: str = "", form: sympy.Expr | None = None) -> Evidence:
    """The gravest verdict of several, with the details of the parts that reach it, and every caveat.

    From the mildest, the order is holds, unchecked, corrected, refuted. The derived form is `form`, or else
    that of those parts: a sympy Tuple if they have several. Raises InputError if a part is no evidence.

    >>> together(rounds_to(sympy.pi, "3.14"), rounds_to(sympy.E, "2.81")).printed
    '2.81'
    """
    if not parts or not all(isinstance(part, Evidence) for part in parts):
        raise InputError("together takes one or more pieces of evidence, each as an argument of its own")
    verdict = max((part.verdict for part in parts), key=_BY_GRAVITY.index)
    decisive = [part for part in parts if part.verdict == verdict]
    derived = _joined((part.derived for part in decisive), "; ")
    if form is not None:
        form = as_expression(form, {})
        derived = derived if verdict == "corrected" else as_text(form)
    elif forms := list(dict.fromkeys(part.form for part in decisive if part.form is not None)):
        form = forms[0] if len(forms) == 1 else sympy.Tuple(*forms)
    return Evidence(
        verdict,
        all(part.exact for part in decisive),
        _joined((part.detail for part in decisive), " "),
        _joined((part.printed for part in decisive), "; "),
        derived,
        _joined([*(part.caveat for part in parts), caveat], " "),
        form,
        next((part.counterexample for part in decisive if part.counterexample is not None), None),
    )


def step(found: Evidence) -> Evidence:
    """Evidence for a step of an argument, whose form is not the claim's own."""
    return replace(found, derived="", form=None) if found.verdict == "holds" else found


def _joined(texts: Iterable[str], separator: str) -> str:
    return separator.join(dict.fromkeys(filter(None, texts)))


def as_text(form: sympy.Basic | None) -> str:
    return "" if form is None else " ".join(str(form).split())


def as_expression(value: object, names: Mapping[str, sympy.Symbol]) -> sympy.Expr:
    """An expression or an immutable matrix, written in the symbols of `names` where it has their names."""
    try:
        found = sympy.sympify(value.as_expr() if isinstance(value, sympy.Poly) else value, dict(names))
        if isinstance(found, list | tuple | sympy.Tuple | sympy.MatrixBase):
            found = sympy.ImmutableMatrix(found)
    except (ValueError, TypeError):
        found = None
    if not isinstance(found, sympy.Expr):
        raise InputError(
            f"{value!r} is no expression or matrix: give an equation as left - right, and an inequality to "
            "for_all"
        )
    return found.xreplace({x: names[x.name] for x in found.free_symbols if names.get(x.name, x) != x})


def _decimal(value: object, role: str) -> Decimal:
    try:
        number = Decimal(str(value).replace("−", "-"))
    except InvalidOperation:
        number = Decimal("nan")
    if not number.is_finite():
        raise InputError(f"the {role} value must be a finite real number, not {value}")
    return number
