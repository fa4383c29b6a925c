"""`for_all`, and `identical` over a range."""

import math
import random
import re
import subprocess
import sys

import numpy as np
import pytest
import sympy
from sympy import Eq, Rational, cos, pi, sin, sqrt

import algebraic_transfer as at
from algebraic_transfer.ledger import established, for_all, identical, together
from algebraic_transfer.symbolic.decision import procedure

x, y, t = sympy.symbols("x y t")
HOHMANN = "sqrt(2*R/(1 + R)) - 1 + (1 - sqrt(2/(1 + R)))/sqrt(R)"


def decide(statement, *where):
    return for_all(statement, where=where, time_limit=None)


@pytest.mark.parametrize(
    "case",
    [
        "Eq(sqrt((1 + e)/(1 - e)), (1 + e)/sqrt(1 - e**2)); e >= 0; e < 1",
        "Eq(sqrt(R + 1 + 2*sqrt(R)), sqrt(R) + 1); R > 0",
        f"{HOHMANN} < 0.536259; R >= 1",
        "x**4*y**2 + x**2*y**4 - 3*x**2*y**2 + 1 >= 0",
        "x**(1/3) <= x**(2/5); x >= 1",
        "Abs(x + y) <= Abs(x) + Abs(y)",
        "Eq(Max(x, y) - Min(x, y), sign(x - y)*(x - y))",
        "Piecewise((sqrt(x), x > 0), (-x, True)) >= 0",
        "Implies(x > 0, sqrt(x) > 0)",
        "Equivalent(x > 0, x**3 > 0)",
        "x**2 < 1; (x < oo) & (x > -oo); Abs(x) < 1",
        "x < 22/7; x < pi",
        "x**2 < x; 0 < x < 1",
        "(x + 1)**2 == x**2 + 2*x + 1",
        "Eq(sqrt(2 - 2*cos(t)), 2*sin(t/2)); t >= 0; t <= 2*pi",
        "Eq(sin(a + b + pi/5), sin(a)*cos(b + pi/5) + cos(a)*sin(b + pi/5))",
        "Eq(tan(t/2)*(1 + cos(t)), sin(t)); Abs(t) < pi",
        "sin(t/2) < 1/3; t >= 0; t < 2*asin(1/3)",
        "cos(t) >= cos(pi/7); t >= 0; t <= pi/7",
        "sin(t) > 0; t > 100*pi; t < 101*pi",
        "sin(t) > 0; t > 0; t < 3.14159",
        "sin(pi*d/180) > 0.477; d >= 28.5; d <= 90",
        "x*cos(19*pi/120) + cos(pi/60) < 1.88; Abs(x) <= 1",
        "Eq(x*sqrt(3 + 2*sqrt(2)), x + sqrt(2)*x)",
    ],
)
def test_true_statements_are_proved(case):
    found = decide(*case.split("; "))
    assert (found.verdict, found.kind, found.counterexample) == ("holds", "exact", None)


@pytest.mark.parametrize(
    "case",
    [
        "Eq(sqrt((R - 1)**2/R), (R - 1)/sqrt(R)); R > 0",
        f"{HOHMANN} < 0.536258; R >= 1",
        "(x**2 - 2)**2 + (y**3 - x)**2 > 0",
        "x**5 - x < 1; x**5 - x <= 1",
        "Xor(x > 0, x < 0)",
        "1/x > 0",
        "x < 3; Eq(x, pi)",
        "Eq(sqrt(2 - 2*cos(t)), 2*sin(t/2)); t >= -1/1000; t <= pi",
        "cos(t) > 0; Abs(t) <= pi/2",
        "cos(t) > cos(pi/7); t >= 0; t <= pi/7",
        "sin(t) > 0; t > 0; t < 3.1416",
        "Ne(3*cos(t), 1); t > 7*pi; t < 8*pi",
    ],
)
def test_a_false_statement_has_a_counterexample(case):
    statement, *where = (sympy.sympify(text) for text in case.split("; "))
    found = decide(statement, *where)
    assert (found.verdict, found.kind) == ("refuted", "exact")

    def is_true(formula):
        """In 60 digits, with what is left of a zero chopped off."""
        gaps = {r: (r.lhs - r.rhs).subs(found.counterexample).evalf(60) for r in formula.atoms(sympy.Rel)}
        return formula.xreplace({r: r.func(gap if abs(gap) > 1e-40 else 0, 0) for r, gap in gaps.items()})

    assert all(map(is_true, where)) and not is_true(statement)
    assert all(f"{symbol} = {value}" in found.detail for symbol, value in found.counterexample.items())


@pytest.mark.parametrize(
    ("case", "reason"),
    [
        ("1/x > 0; x >= 0", "undefined at x = 0"),
        ("sqrt(x) >= 0", "undefined at x = -"),
        ("Eq((x**2 - 1)/(x - 1), x + 1)", "undefined at x = 1"),
        ("Eq(1/(1 + 1/x), x/(x + 1)); x > -1", "undefined at x = 0"),
        ("Abs(1/x - (1 + x)/x) > 0", "undefined at x = 0"),
        ("Max(1/x - (1 + x)/x, y) >= y", "undefined at x = 0"),
        ("0.5/x - 1/(2*x + x**3) < 1; Abs(x) < 1", "undefined at x = 0"),
        ("Piecewise((1, x > 0), (2, x < 0)) > 0", "undefined at x = 0"),
        ("x/x > 0", "undefined at x = 0"),
        ("Eq(1/x, 1/x)", "undefined at x = 0"),
        ("Eq(sqrt(x)**2, x)", "undefined at x = -"),
        ("tan(t) > 0; t > 0; t <= pi/2", "undefined at t = pi/2"),
        ("x > 0; x > 1; x < 0", "range is empty"),
        ("x > 0; sqrt(x) + x**2 < 0", "range is empty"),
        ("sin(t) > 0; t > pi; t < 3", "range is empty"),
        ("x > 0; x > pi; x < 4*atan(1/2) + 4*atan(1/3)", "could not confirm"),
        ("exp(x) > 0", r"exp\(x\) is not made of"),
        ("x**y > 0; x > 0", "is not made of"),
        ("sin(t) <= t; t > 0", "only be compared with a constant"),
        ("sin(t**2) <= 1", "not a sum of multiples"),
        ("sin(t) + sin(sqrt(2)*t) < 2", "rational ratios"),
        ("Eq(x, I*x); Eq(x, 0)", "real number|undefined"),
        ("Eq(3*x*0.333333333333333, x)", "looks rounded"),
    ],
)
def test_what_cannot_pass_is_unchecked_with_the_reason(case, reason):
    found = decide(*case.split("; "))
    assert found.verdict == "unchecked"
    assert re.search(reason, found.detail)


def test_assumptions_are_part_of_the_range_and_symbols_match_by_name():
    positive, whole = sympy.Symbol("x", positive=True), sympy.Symbol("n", integer=True)
    assert decide(positive + 1 / positive >= 2).verdict == "holds"
    assert decide(positive**2 > 1, x > 1).verdict == "holds"
    assert "empty" in decide(positive**2 > 1, x < 0).detail
    assert list(decide(positive**2 > 1).counterexample) == [positive]
    assert decide(whole**2 >= whole).verdict == "unchecked"
    assert decide(sympy.Dummy("x") <= sympy.Dummy("x")).verdict == "unchecked"


def random_expression(chance, depth):
    if not depth:
        return chance.choice([x, x, y, Rational(chance.randint(-3, 3), 2)])
    one, other = (random_expression(chance, depth - 1) for _ in range(2))
    return chance.choice([one + other, one - other, one * other, one / (other + 3), sqrt(one + 1), abs(one)])


@pytest.mark.parametrize("seed", range(30))
def test_against_sampling_with_roots_and_poles(seed):
    chance = random.Random(seed)
    gap = random_expression(chance, 2) + chance.randint(0, 3) + y / 100
    found = decide(gap > 0, abs(x) <= 2, abs(y) <= 1)
    values = sympy.lambdify((x, y), gap)
    with np.errstate(all="ignore"):
        sampled = values(*np.meshgrid(np.linspace(-2, 2, 41), np.linspace(-1, 1, 21)))
    if found.verdict == "refuted":
        assert gap.subs(found.counterexample) <= 0
    else:
        assert not (sampled < -1e-12).any()
        assert (found.verdict == "holds") == np.isfinite(sampled).all()


@pytest.mark.parametrize("seed", range(30))
def test_against_sampling_with_bounds_on_an_angle(seed):
    chance = random.Random(seed)
    low = chance.randint(-20, 20) * chance.choice([pi / 4, Rational(2, 3)])
    high = low + chance.randint(1, 6) * chance.choice([pi / 4, Rational(1, 2)])
    wave = chance.choice([sin, cos])(t * chance.choice([1, -1, 2, Rational(1, 2), Rational(2, 3)]))
    least = sympy.lambdify(t, wave)(np.linspace(float(low), float(high), 2001)).min()
    verdicts = [
        decide(wave > Rational(math.floor(100 * least) + step, 100), -t <= -low, t <= high).verdict
        for step in (-1, 2)
    ]
    assert verdicts == ["holds", "refuted"]


def test_a_point_from_z3_is_not_taken_on_trust(monkeypatch):
    monkeypatch.setattr(procedure._Search, "_point", lambda *_: {"x": sympy.Integer(5)})
    assert "could not confirm" in decide(x**2 > 1).detail


def test_the_time_limit_and_the_process_of_its_own():
    unknowns = sympy.symbols("x:9")
    means = sum(u**9 for u in unknowns) >= 9 * sympy.Mul(*unknowns)
    found = for_all(means, where=[u > 0 for u in unknowns], time_limit=1.5)
    assert (found.verdict, "time limit of 1.5 s" in found.detail) == ("unchecked", True)
    assert "time limit of 0.2 s" in procedure.decide(means, [u > 0 for u in unknowns], 0.2).reason
    found = for_all(x**2 > x, where=x > 0.5, caveat="Read so.")
    assert (found.verdict, found.caveat) == ("refuted", "Read so.")
    assert 0.5 < together(decide(x**2 >= 0), found).counterexample[x] <= 1


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: for_all((x + 1) ** 2 == x**2 + 2 * x + 1), r"write Eq\(a, b\)"),
        (lambda: for_all(x + 1), "not an equation or an inequality"),
        (lambda: for_all(x > 0, where=[x]), "not an equation or an inequality"),
        (lambda: for_all(x > 0, where=None), "not an equation or an inequality"),
        (lambda: for_all(x > 0, where="x >"), "cannot read"),
        (lambda: for_all(Eq(sympy.Matrix([x]), sympy.Matrix([y]))), "compares matrices"),
        (lambda: for_all(x > 0, time_limit=0), "time_limit"),
        (lambda: identical(x > 0, x), "inequality to for_all"),
        (lambda: established(x > 0, "", exact=True), "decide it with for_all"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(at.InputError, match=message):
        call()


def test_identical_over_a_range():
    derived, printed = sqrt((x - 1) ** 2 / x), (x - 1) / sqrt(x)
    found = identical(derived, printed, where=["x >= 1"])
    assert (found.verdict, found.kind, found.form) == ("holds", "exact", derived)
    found = identical([x, derived], [x, printed], where=[x > Rational(999, 1000)])
    assert (found.verdict, found.kind) == ("corrected", "exact")
    assert Rational(999, 1000) < found.counterexample[x] < 1
    assert identical(derived, printed, where=x > 0, at={x: Rational(1, 4)}).counterexample == {
        x: Rational(1, 4)
    }


def test_identical_forms_must_be_defined_in_a_range_that_has_points():
    assert "undefined at x = 0" in identical([1 / x, y], [1 / x, y], where=[x >= 0]).detail
    assert "empty" in identical(x, x, where=[x**2 < 0]).detail


def test_identical_without_a_range_looks_beyond_its_test_point():
    assert identical(sqrt(x**2), x).counterexample[x] < 0
    assert identical(sqrt(2) * x, 2**0.5 * x, where=[x > 1]).verdict == "unchecked"


def test_z3_is_imported_only_when_it_is_used():
    script = (
        "import sys; from algebraic_transfer.ledger import verify;"
        "assert verify('sharaf/eq19').ok and 'z3' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
