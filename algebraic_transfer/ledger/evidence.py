"""What a check finds, and the comparisons that compute it."""

import random
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal, InvalidOperation
from typing import Literal

import sympy

from ..errors import InputError

Verdict = Literal["holds", "corrected", "refuted", "unchecked"]
Point = Mapping[sympy.Symbol | str, sympy.Expr]

_BY_GRAVITY: tuple[Verdict, ...] = ("holds", "unchecked", "corrected", "refuted")
# Two forms are evaluated to 40 digits, so a relative gap above this is no rounding of ours.
_EXACT_GAP = 1e-30
# A form that holds floats has been through a few roundings of 1e-16 already.
_FLOAT_GAP = 1e-12


@dataclass(frozen=True)
class Evidence:
    """What a check returns. `identical`, `rounds_to`, `established`, `unchecked` and `together` make it.

    `detail` gives the reason, the counterexample or the numbers that tell two forms apart. `caveat` says
    which reading or range the verdict needs. `form` is the derived form in sympy, or None, and `derived`
    is its text.

    >>> found = rounds_to(sympy.sqrt(2), "1.414")
    >>> found.verdict, found.kind, found.form
    ('holds', 'numerical', sqrt(2))
    """

    verdict: Verdict
    exact: bool
    detail: str = ""
    printed: str = ""
    derived: str = ""
    caveat: str = ""
    form: sympy.Basic | None = None

    def __post_init__(self) -> None:
        # A check may hand over a number or a list as its detail.
        for name in ("detail", "caveat"):
            text = getattr(self, name)
            object.__setattr__(self, name, "" if text is None else str(text))

    @property
    def kind(self) -> str:
        """`exact`, `numerical`, or `none` for an unchecked claim."""
        return "none" if self.verdict == "unchecked" else "exact" if self.exact else "numerical"


def identical(
    derived: sympy.Expr,
    printed: sympy.Expr,
    *,
    at: Point | None = None,
    reduce: Callable[[sympy.Expr], sympy.Expr] = sympy.simplify,
    note: str = "",
    caveat: str = "",
) -> Evidence:
    """Compare two expressions or matrices: `holds` if they are equal, and `corrected` if they differ.

    They are equal if `reduce` takes their difference to zero, and differ if their values do at a point:
    `at`, and a seeded value for each symbol that it leaves out. If neither can be shown, the claim is
    unchecked. Symbols are matched by name, and `printed` may be text. A float makes the evidence numerical.
    Raises InputError if a form is no expression, or if the two differ in shape.

    >>> x = sympy.Symbol("x")
    >>> identical((x + 1) ** 2, printed="x**2 + 2*x + 1").verdict
    'holds'
    >>> identical((x + 1) ** 2, printed=x**2 + 1, at={x: 3}).detail
    'At x = 3, the printed form gives 10.00000000 and the derived one 16.00000000.'
    """
    derived = _expression(derived, {})
    names = {symbol.name: symbol for symbol in derived.free_symbols}
    printed = _expression(printed, names)
    ours, theirs = (list(x) if x.is_Matrix else [x] for x in (derived, printed))
    if len(ours) != len(theirs):
        raise InputError(f"the derived form has {len(ours)} entries, and the printed one {len(theirs)}")
    exact = not (derived.has(sympy.Float) or printed.has(sympy.Float))
    symbols = sorted(derived.free_symbols | printed.free_symbols, key=str)
    point = _test_point(symbols, at or {})
    undecided = False
    for a, b in zip(ours, theirs, strict=True):
        if reduce(a - b if exact else sympy.nsimplify(a - b, rational=True)) == 0:
            continue
        right, wrong = (value.subs(point).evalf(40) for value in (a, b))
        gap = _EXACT_GAP if exact else _FLOAT_GAP
        if not (right.is_finite and wrong.is_finite) or abs(right - wrong) <= gap * (1 + abs(right)):
            undecided = True
            continue
        where = ", ".join(f"{symbol} = {point[symbol]}" for symbol in symbols)
        numbers = f"printed form gives {wrong.evalf(10)} and the derived one {right.evalf(10)}."
        detail = f"{note} At {where}, the {numbers}" if where else f"{note} The {numbers}"
        return Evidence("corrected", exact, detail.strip(), _text(printed), _text(derived), caveat, derived)
    if undecided:
        reason = "The difference neither reduces to zero nor shows at the test point."
        return Evidence("unchecked", False, reason, _text(printed), _text(derived), caveat, derived)
    return Evidence("holds", exact, note, "", _text(derived), caveat, derived)


def rounds_to(derived: float | sympy.Expr, printed: str, *, note: str = "", caveat: str = "") -> Evidence:
    """Compare a number with a printed one, which may be rounded or cut off at its last digit.

    Raises InputError unless `derived` is a finite real number, and `printed` the text of one.

    >>> [rounds_to(sympy.pi, figure).verdict for figure in ("3.1416", "3.1415", "3.1417")]
    ['holds', 'holds', 'corrected']
    """
    if not isinstance(printed, str):
        raise InputError(f'give the printed figure as text, "{printed}", since its last digit matters')
    value, figure = _decimal(sympy.N(derived, 30), "derived"), _decimal(printed, "printed")
    last_place = Decimal(1).scaleb(int(figure.as_tuple().exponent))
    excess = (value - figure) * (-1 if (figure or value) < 0 else 1)
    shown = f"{float(value):.12g}"
    form = derived if isinstance(derived, sympy.Expr) and not derived.has(sympy.Float) else None
    if -last_place / 2 <= excess < last_place:
        detail = f"{note} Computed {shown}, printed {printed}.".strip()
        return Evidence("holds", False, detail, "", shown, caveat, form)
    detail = f"{note} They differ by {abs(float(excess)):.3g}.".strip()
    return Evidence("corrected", False, detail, printed, shown, caveat, form)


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
    if condition is None or isinstance(condition, str | Evidence) or callable(condition):
        # sympy answers None where it cannot decide, which must not pass for a refutation.
        raise InputError(f"the condition must be true or false, not {condition!r}")
    form = None if form is None else _expression(form, {})
    return Evidence("holds" if condition else "refuted", exact, detail, "", _text(form), caveat, form)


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
        form = _expression(form, {})
        derived = derived if verdict == "corrected" else _text(form)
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
    )


def step(found: Evidence) -> Evidence:
    """Evidence for a step of an argument, whose form is not the claim's own."""
    return replace(found, derived="", form=None) if found.verdict == "holds" else found


def _joined(texts: Iterable[str], separator: str) -> str:
    return separator.join(dict.fromkeys(filter(None, texts)))


def _text(form: sympy.Basic | None) -> str:
    return "" if form is None else " ".join(str(form).split())


def _expression(value: object, names: Mapping[str, sympy.Symbol]) -> sympy.Expr:
    """An expression or an immutable matrix, written in the symbols of `names` where it has their names."""
    try:
        found = sympy.sympify(value.as_expr() if isinstance(value, sympy.Poly) else value, dict(names))
        if isinstance(found, list | tuple | sympy.Tuple | sympy.MatrixBase):
            found = sympy.ImmutableMatrix(found)
    except (ValueError, TypeError):
        found = None
    if not isinstance(found, sympy.Expr):
        raise InputError(f"{value!r} is no expression or matrix; give an equation as left - right")
    return found.xreplace({x: names[x.name] for x in found.free_symbols if names.get(x.name, x) != x})


def _test_point(symbols: list[sympy.Symbol], at: Point) -> dict[sympy.Symbol, sympy.Expr]:
    """Hundredths in (0, 1), or what a symbol's sign and wholeness ask for, unless `at` gives the value."""
    chance, given = random.Random(0), {str(name): value for name, value in at.items()}
    point = {}
    for symbol in symbols:
        value = sympy.Rational(chance.randrange(11, 90), 1 if symbol.is_integer else 100)
        if symbol.is_even or symbol.is_odd:
            value = 2 * value + int(symbol.is_odd)
        point[symbol] = given.get(str(symbol), -value if symbol.is_nonpositive else value)
    return point


def _decimal(value: object, role: str) -> Decimal:
    try:
        number = Decimal(str(value).replace("−", "-"))
    except InvalidOperation:
        number = Decimal("nan")
    if not number.is_finite():
        raise InputError(f"the {role} value must be a finite real number, not {value}")
    return number
