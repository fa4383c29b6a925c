"""From a derivation to a cache, a kernel and compiled code."""

import shutil
from fractions import Fraction

import pytest
import sympy

from algebraic_transfer import InputError
from algebraic_transfer.derivations.registry import GENERATED
from algebraic_transfer.symbolic import cache
from algebraic_transfer.symbolic.codegen.derivatives import Steps
from algebraic_transfer.symbolic.codegen.source import module_source
from algebraic_transfer.symbolic.polynomial import Polynomial

x, y, a = sympy.symbols("x y a")

# Caches like this one are in users' hands: it must always load.
VERSION_1 = """{"format": "algebraic-transfer/polynomials", "version": 1, "polynomials": [
{"name": "p", "description": "A test.", "unknown": "x", "parameters": ["a"], "terms": [
["3",2,0],
["-1/2",0,1]
]}
]}
"""


def kernels_of(*items):
    namespace = {}
    exec(module_source("A test.", items), namespace)
    return namespace


def test_version_1_of_the_cache():
    polynomial = Polynomial.of("p", 3 * x**2 - a / 2, x, [a], "A test.")
    assert cache.loads(VERSION_1) == {"p": polynomial}
    assert cache.dumps([polynomial]) == VERSION_1


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 2', "format version 2"),
        ("algebraic-transfer/polynomials", "other", "not a polynomial cache"),
        ('"-1/2"', '"1+1"', "bad or repeated term"),
        ('["a"]', '["a b"]', "cannot name"),
        ('"3",2,0', '"3",2', "bad or repeated term"),
        ('"unknown"', '"other"', "lacks 'unknown'"),
        ("]}\n]}", "", "not JSON"),
    ],
)
def test_a_damaged_cache_is_refused(old, new, message):
    with pytest.raises(InputError, match=message):
        cache.loads(VERSION_1.replace(old, new))


def test_a_cache_with_a_repeated_name_is_refused():
    with pytest.raises(InputError, match="two polynomials have one name"):
        cache.loads(cache.dumps([Polynomial.of("p", x, x), Polynomial.of("p", x + 1, x)]))


def test_latex_has_brackets_only_round_sums():
    polynomial = Polynomial.of("p", -(x**4) + (a - 2) * x**3 - 3 * a * x / 2 + 1, x, [a])
    assert polynomial.latex() == r"- x^{4} + \left(a - 2\right) x^{3} - \frac{3 a}{2} x + 1"


def test_a_kernel_is_exact_on_fractions():
    kernel = kernels_of(Polynomial.of("p", (a - 1) ** 2 * x**2 / 3 + 7, x, [a]))["p"]
    assert kernel(Fraction(1, 2)) == (Fraction(1, 12), 0, 7)


def test_stepwise_derivatives_equal_sympys():
    cosine, sine = sympy.symbols("cosine sine")
    steps = Steps(x, y)
    steps.turn(cosine, sine, lambda by: steps.rate(x * y, by))
    value = steps.root("r", x**2 + y**3 * cosine) * steps.reciprocal("i", 2 + sine * y)
    formula = steps.formula("f", [x, y, cosine, sine], [*steps.gradient(value), *steps.hessian(value)], "")
    backwards = steps.formula("f", formula.arguments, steps.hessian_backwards(value), "")
    whole, point = sympy.sqrt(x**2 + y**3 * sympy.cos(x * y)) / (2 + sympy.sin(x * y) * y), {x: 0.7, y: 0.4}
    expected = [float(whole.diff(*by).subs(point)) for by in ([x], [y], [x, x], [x, y], [y, y])]
    turn = [float(f(0.28)) for f in (sympy.cos, sympy.sin)]
    assert kernels_of(formula)["f"](0.7, 0.4, *turn) == pytest.approx(expected, rel=1e-13)
    assert kernels_of(backwards)["f"](0.7, 0.4, *turn) == pytest.approx(expected[2:], rel=1e-13)


@pytest.mark.parametrize("name", ["point_to_point.py", "point_to_point.json"])
def test_check_fails_on_an_edit_and_derive_mends_it(cli, tmp_path, name):
    folder = shutil.copytree(GENERATED, tmp_path / "generated")
    command = ("derive", "point_to_point", "--folder", folder)
    assert cli(*command, "--check")[0] == 0
    (folder / name).write_text((folder / name).read_text().replace("4", "5", 1))
    status, out, _ = cli(*command, "--check")
    assert (status, f"{name} is missing, stale or edited" in out) == (1, True)
    assert cli(*command)[0] == 0
    assert (folder / name).read_bytes() == (GENERATED / name).read_bytes()


def test_derive_prints_latex(cli):
    status, out, _ = cli("derive", "point_to_point", "--latex")
    assert status == 0
    assert r"4 z^{4} + \left(a_{0} + a_{1}\right) z^{3}" in out
