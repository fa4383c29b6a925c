import math
import shutil
import subprocess
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import flint
import numpy as np
import pytest
import sympy
from hypothesis import example, given
from hypothesis import strategies as st

import algebraic_transfer as at
from algebraic_transfer.symbolic import (
    Polynomial,
    Problem,
    RootFinder,
    System,
    TimeLimitError,
    load,
    save,
    transfer_problem,
)
from algebraic_transfer.symbolic.elimination.determinants import (
    interpolated_resultant,
    linear_remainder,
    maximal_minors,
    resultant,
)
from algebraic_transfer.symbolic.real_solving.isolation import exact_roots

x, y, z, p = sympy.symbols("x y z p")
UNIT = at.Body(1.0)
CIRCLES = {"l0z": 1, "s0x": 0, "s0y": 0, "s2x": 0, "s2y": 0}


def quarter_turn(cost):
    return transfer_problem(2, "point-to-point", dimensions=2, cost=cost).fix(
        x0=1, y0=0, x1=0, y1=1, **CIRCLES
    )


@pytest.mark.parametrize(("cost", "degree"), [("squares", 4), ("fuel", 8)])
def test_from_a_formulation_to_the_solvers_answer(cost, degree, tmp_path):
    found = quarter_turn(cost).minors(time_limit=None).excluding("l1z").eliminate(keep="l1z", time_limit=None)
    save(tmp_path / "cache.json", found)
    assert load(tmp_path / "cache.json") == {"eliminant": found}
    assert found.degree == degree
    radii = np.array([0.5, 2.0, 7.0])
    roots = RootFinder(found)(l2z=radii**-0.5)
    for radius, row in zip(radii, roots, strict=True):
        best = at.point_to_point(
            [1, 0, 0], [0, 1, 0], [0, radius, 0], [-(radius**-0.5), 0, 0], cost=cost, body=UNIT
        )
        assert np.abs(row - best.orbits[1].l[2]).min() < 1e-10


def test_both_forms_and_both_methods_agree():
    problem = quarter_turn("squares").fix(l2z=0.5)
    found = {
        form.excluding("l1z").eliminate(keep="l1z", method=method, time_limit=None).as_expr()
        for form in (problem.minors(time_limit=None), problem.lagrange())
        for method in ("resultants", "groebner")
    }
    assert len(found) == 1


@pytest.mark.parametrize("impulses", [1, 2, 3])
def test_a_real_transfer_meets_the_constraints(impulses):
    chance = np.random.default_rng(impulses)
    orbit, values, fuel = at.Orbit.from_elements(2, 0.3, 40, 50, 60, body=UNIT), {}, 0
    for n in range(impulses + 1):
        values |= {
            f"{name}{n}{axis}": getattr(orbit, name)[k] for name in "ls" for k, axis in enumerate("xyz")
        }
        r, v = orbit.state_at(chance.uniform(0, 360))
        kick = 0.05 * chance.normal(size=3)
        values |= {f"{axis}{n}": r[k] / math.hypot(*r) for k, axis in enumerate("xyz")}
        values[f"Delta{n}"] = math.hypot(*kick)
        fuel += math.hypot(*kick) * (n < impulses)
        orbit = at.Orbit.from_state(r, v + kick, body=UNIT)
    problem = transfer_problem(impulses)
    at_transfer = {sympy.Symbol(name): value for name, value in values.items()}
    assert max(abs(q.xreplace(at_transfer)) for q in (*problem.constraints, *problem.relations)) < 1e-14
    assert min(q.xreplace(at_transfer) for q in problem.inequalities) > 0
    assert problem.cost.xreplace(at_transfer) == pytest.approx(fuel)


def test_the_singular_locus_holds_an_optimum_that_has_no_multipliers():
    cusp = Problem(x, [sympy.Eq(y**2, x**3)], [x, y])
    assert cusp.singular_locus().eliminate(keep=x, time_limit=None).as_expr() == x
    with pytest.raises(at.InputError, match="no solution"):
        cusp.lagrange().eliminate(keep=x, method="groebner", time_limit=None)


@pytest.mark.parametrize("method", ["resultants", "groebner"])
def test_a_family_of_solutions_can_be_excluded(method):
    system = System([y * (x**2 - p), y * (y - x)], [x, y])
    with pytest.raises(at.InputError, match="family"):
        system.eliminate(keep="x", method=method, time_limit=None)
    assert system.excluding(y).eliminate(keep="x", method=method, time_limit=None).as_expr() == x**2 - p


def test_resultants_miss_no_solution():
    chance, monomials = np.random.default_rng(0), [1, x, y, z, x * y, y * z, x * z, x**2, y**2]
    for _ in range(12):
        point = dict(zip((x, y, z), chance.integers(-2, 3, 3).tolist(), strict=True))
        equations = [sympy.Add(*(chance.integers(-2, 3) * m for m in monomials)) for _ in range(3)]
        system = System([q - q.subs(point) for q in equations], [x, y, z])
        whole, least = (
            system.eliminate(keep=z, method=m, time_limit=None).as_expr() for m in ("resultants", "groebner")
        )
        assert least.subs(point) == 0
        assert sympy.rem(whole, least) == 0


def test_a_runaway_elimination_is_stopped():
    with pytest.raises(TimeLimitError, match=r"time_limit = 1\.5 s: fix more parameters"):
        transfer_problem(3).lagrange().groebner(time_limit=1.5)


def test_an_error_crosses_the_time_limit():
    with pytest.raises(at.InputError, match="family"):
        System([x * y], [x, y]).eliminate(keep="x")


def test_latex():
    problem = quarter_turn("fuel")
    assert r"\min \quad & \Delta_{0} + \Delta_{1}" in problem._repr_latex_()
    text = problem.lagrange().excluding("l1z")._repr_latex_()
    assert text.count("0 &=") == 9
    assert r"\lambda_{4}" in text
    assert r"0 &\neq l_{1z}" in text


def test_exports():
    system = System([x**2 / 2 - p * y, y - 3], [x, y]).excluding("x")
    assert system.to_singular() == (
        "ring transfer_ring = (0, p), (inverse1, x, y), dp;\n"
        "ideal transfer_ideal =\n-2*p*y + x^2,\ny - 3,\ninverse1*x - 1;\n"
    )
    assert system.fix(p="1/3").to_msolve() == "inverse1,x,y\n0\n3*x^2-2*y,\ny-3,\ninverse1*x-1\n"


@pytest.mark.skipif(not shutil.which("Singular"), reason="needs Singular")
def test_singular_reads_the_export():
    script = quarter_turn("squares").lagrange().to_singular() + "vdim(std(transfer_ideal)); quit;"
    assert subprocess.run(["Singular", "-q"], input=script, capture_output=True, text=True).stdout == "4\n"


def test_root_finder_shapes():
    roots = RootFinder(Polynomial.of("square", p * x**2 - 4, x, [p]), low=0)
    assert roots(p=1).tolist() == [2]
    assert roots(p=[[4], [0], [-1]]).tolist() == [[[1, None]], [[None, None]], [[None, None]]]
    assert RootFinder(Polynomial.of("fixed", x**2 - 4, x))().tolist() == [-2, 2]


def assert_roots(found, expression):
    """Against FLINT's certified roots: `RootFinder` falls back on `exact_roots`, so that is no reference."""
    whole = sympy.Poly(expression).clear_denoms()[1].all_coeffs()
    roots = flint.fmpz_poly([int(c) for c in reversed(whole)]).complex_roots()
    exact = sorted(float(root.real) for root, _ in roots if root.imag == 0)
    assert found.tolist() == pytest.approx(exact, rel=1e-11, abs=0)


@pytest.mark.parametrize("engine", ["sympy", "flint"])
def test_the_roots_of_a_product_of_many_factors(engine, tmp_path):
    ends = {"l0z": 1, "s0x": 0.1, "s0y": 0.2, "l2z": 0.5, "s2x": 0.1, "s2y": -0.1}
    problem = transfer_problem(2, "point-to-orbit", dimensions=2, cost="squares").fix(x0=1, y0=0, **ends)
    found = problem.minors(time_limit=None).eliminate(keep="l1z", engine=engine, time_limit=None)
    save(tmp_path / "cache.json", found)
    roots = RootFinder(load(tmp_path / "cache.json")["eliminant"], 0.8, 0.95)()
    assert roots.tolist() == pytest.approx([0.866025, 0.866843, 0.899982, 0.926225], abs=1e-6)


@pytest.mark.parametrize(
    "expression",
    [
        sympy.prod(x - n for n in range(1, 25)) + p / 10**6,  # irreducible, and as sensitive as Wilkinson's
        (x - p) ** 2 - (p - 1) / 10**20,  # a pair that is real, double or complex
        (x - p) * (x**2 - p**2 - p + 1) * x,  # factors that share a root at p = 1
        (p - 1) * x**2 + x - p,  # a root that goes to infinity
        10**400 * (x**2 - p) - x - 1,  # coefficients beyond the range of floats
    ],
)
def test_roots_that_floats_cannot_vouch_for(expression):
    values = [0.0, 1e-120, 0.1, 1 - 1e-15, 1.0, 1 + 1e-15, 3.0]
    rows = RootFinder(Polynomial.of("hard", expression, x, [p]))(p=values)
    for value, row in zip(values, rows, strict=True):
        assert_roots(row.compressed(), expression.subs(p, sympy.Rational(str(value))))


def test_a_range_narrower_than_the_rounding():
    cluster = Polynomial.of("cluster", (x - 1) ** 9 - p, x, [p])
    assert RootFinder(cluster, 0.999, 1.002)(p=1e-27).tolist() == [1.001]
    assert RootFinder(cluster, 2, 2)(p=1).tolist() == [2]


def test_long_equations_keep_their_common_root_without_python_flint(monkeypatch):
    monkeypatch.setattr("algebraic_transfer.symbolic.elimination.engines.GROUND_TYPES", "python")
    system = System([(x**2 - 2) * (x**41 - 3), (x**2 - 2) * (x**41 - 5)], [x])
    assert system.eliminate(keep=x, time_limit=None).as_expr() == x**2 - 2
    assert [one.cost for one in Problem(x**2, system.equations, [x]).solve(time_limit=None)] == [2, 2]


def test_a_released_cache_gives_right_roots():
    [octic] = load(Path(__file__).parents[1] / "released" / "0.1.0-5cbc248" / "quarter_turn.json").values()
    for value in ("0.5", "1", "1.000001", "40"):
        assert_roots(RootFinder(octic)(l2z=float(value)), octic.as_expr().subs("l2z", sympy.Rational(value)))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: transfer_problem(0), "impulses must be"),
        (lambda: transfer_problem(2, "orbit"), "ends must be 'point-to-point' or"),
        (lambda: transfer_problem(dimensions=4), "dimensions must be 2 or 3"),
        (lambda: transfer_problem(cost="f1"), "cost must be 'fuel' or 'squares'"),
        (lambda: transfer_problem(1, "point-to-point", cost="squares"), "nothing to choose"),
        (lambda: quarter_turn("fuel").fix(l9z=1), r"unknown symbol 'l9z' \(did you mean l2z\?\): choose"),
        (lambda: quarter_turn("fuel").fix(l2z=math.nan), "l2z must be a finite number"),
        (lambda: quarter_turn("fuel").fix(l2z=sympy.sqrt(p)), "not a polynomial"),
        (lambda: quarter_turn("fuel").fix(l2z=sympy.pi), "real algebraic coefficients"),
        (lambda: quarter_turn("fuel").fix(l2z=sympy.I), "real algebraic coefficients"),
        (lambda: transfer_problem(2, "point-to-orbit").fix(x0=1, y0=1, z0=0), "break x0.*give 1"),
        (lambda: transfer_problem(dimensions=2).fix(l0z=1, s0x=2, s0y=0), "break l0z.*give -3"),
        (lambda: quarter_turn("fuel").lagrange().to_msolve(), "fix l2z"),
        (lambda: System([x - p], [x]).eliminate(keep="p"), "unknown symbol 'p'"),
        (lambda: System([x - p], [x]).eliminate(keep=x, method="guess"), "method must be"),
        (lambda: System([x - p], [x]).eliminate(keep=x, time_limit=0), "time_limit must be positive"),
        (lambda: System([x - p], [x]).eliminate(keep=x, name="a b"), "cannot name"),
        (lambda: System([x - p], ["x"]), "distinct sympy symbols"),
        (lambda: System([x - sympy.Symbol("x", real=True)], [x]).parameters, "two different symbols"),
        (lambda: RootFinder(Polynomial.of("line", x - p, x, [p]))(q=1), "are p, but it was given q"),
        (lambda: RootFinder(Polynomial.of("line", x - p, x, [p]))(p=math.nan), "not all finite"),
        (lambda: RootFinder(Polynomial.of("line", p * x, x, [p]))(p=[1, 0]), "every number is a root"),
        (lambda: RootFinder(Polynomial.of("line", x, x), 2, 1), "must not be above"),
        (lambda: System([x - p], [x]).eliminate(keep=x, engine="msolve"), "engine must be"),
        (lambda: save("unused.json", *[Polynomial.of("line", x, x)] * 2), "distinct names"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(at.InputError, match=message):
        call()


coefficients = st.lists(st.integers(-5, 5), min_size=2, max_size=5).map(lambda rest: [3, *rest])


@given(coefficients, coefficients)
@example([3, 1, -2, 5], [3, -1, 4])
def test_resultant_and_remainder_against_sympy(first, second):
    _, t, u = sympy.ring("t, u", sympy.ZZ)
    f, g = (sum(c * t**n for n, c in enumerate(row[::-1])) for row in (first, second))
    f, g = f + u, g - u * t
    assert resultant(f, g, t).as_expr() in {sign * f.resultant(g).as_expr() for sign in (1, -1)}
    assert interpolated_resultant(f * u + 1, g, t, u) in {
        sign * resultant(f * u + 1, g, t) for sign in (1, -1)
    }
    r0, r1 = linear_remainder(f, g, t)
    linear = [q for q in f.subresultants(g) if q.degree(t) == 1]
    assert linear or (first, second) != ([3, 1, -2, 5], [3, -1, 4])
    assert all(q.coeff_wrt(t, 0) * r1 == q.coeff_wrt(t, 1) * r0 for q in linear)


def test_minors_against_sympy():
    rows = np.random.default_rng(0).integers(-2, 3, (3, 5)).tolist()
    minors = maximal_minors(rows)
    expected = {columns: sympy.Matrix(rows)[:, list(columns)].det() for columns in combinations(range(5), 3)}
    assert dict.fromkeys(expected, 0) | minors == expected and any(expected.values())


@given(st.lists(st.fractions(-4, 4, max_denominator=8), max_size=4), st.integers(1, 10**12))
def test_exact_roots(rational, tight):
    # √2 has a neighbour as near as 1e-13.
    poly = sympy.Poly((x**2 - 2) * (tight * x**2 - 2 * tight - 1) * sympy.prod(x - r for r in rational), x)
    squares = sorted(
        [*(r * abs(r) for r in set(rational)), *(s * q for s in (1, -1) for q in (2, 2 + Fraction(1, tight)))]
    )
    found = exact_roots(poly.all_coeffs(), 200)
    assert len(found) == len(set(squares))
    assert all(
        abs(r * abs(r) - s) <= abs(s) / Fraction(2**198)
        for r, s in zip(found, sorted(set(squares)), strict=True)
    )
