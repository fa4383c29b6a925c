"""From Orbits, floats and radicals to a problem, and from its solutions to algebraic numbers."""

import math
from dataclasses import replace

import numpy as np
import pytest
import sympy
from flight import fly
from sympy import Rational, Symbol, sqrt
from sympy.abc import p, x, y, z

import algebraic_transfer as at
from algebraic_transfer.symbolic import Problem, System, TimeLimitError, transfer_problem

ELLIPSES = {"l0z": 1, "s0x": 0.1, "s0y": 0.2, "l2z": 0.5, "s2x": 0.1, "s2y": -0.1}
CIRCLES = {"l0z": 1, "s0x": 0, "s0y": 0, "s2x": 0, "s2y": 0}
LOW, HIGH = at.Orbit.from_elements(9000, 0.2, 10, 30, 50), at.Orbit.from_elements(30000, 0.5, 40, 70, 20)


def solve(problem, **options):
    return problem.solve(time_limit=None, **options)


def from_a_point(**values):
    return transfer_problem(2, "point-to-orbit", dimensions=2).fix(**values)


def check_exact(solution):
    """Each number is the float, and a root of a polynomial that does not factor."""
    exact = solution.exact(time_limit=None)
    floats = {"cost": solution.cost, **solution.values}
    for name, number in {"cost": exact.cost, **exact.values}.items():
        polynomial = exact.minimal_polynomials[name]
        assert polynomial.is_irreducible
        near = Rational(floats[name])
        width = abs(near) / 10**14
        assert polynomial(near - width) * polynomial(near + width) <= 0
        assert float(number.evalf(17)) == pytest.approx(floats[name], rel=1e-15)
    return exact


def test_hohmann_in_radicals():
    best = solve(from_a_point(**CIRCLES, x0=1, y0=0, l2z=1 / sqrt(2)))[0]
    exact = check_exact(best)
    by_hand = (sqrt(Rational(4, 3)) - 1) + (1 - sqrt(Rational(2, 3))) / sqrt(2)
    assert exact.minimal_polynomials["cost"].as_expr() == sympy.minimal_polynomial(by_hand, Symbol("cost"))
    assert (exact.values["l1z"], exact.values["x1"]) == (sqrt(3) / 2, -1)
    assert set(best.values) == set(exact.values) == {"Delta0", "Delta1", "x1", "y1", "s1x", "s1y", "l1z"}


def test_exact_numbers_of_a_high_degree_meet_the_constraints():
    problem = transfer_problem(2, "point-to-point", dimensions=2).fix(**ELLIPSES, x0=1, y0=0, x1=0, y1=1)
    exact = check_exact(solve(problem, engine="flint")[0])
    assert exact.minimal_polynomials["l1z"].degree() > 4
    near = {Symbol(name): number.eval_approx(50) for name, number in exact.values.items()}
    assert max(abs(p.xreplace(near)) for p in problem.constraints) < 1e-45


@pytest.mark.parametrize(
    "problem",
    [
        Problem(x * y + z, [x**2 + y**2 + z**2 - 2, x - y * z], [x, y, z]),
        Problem(x, [y**2 - x**3], [x, y]),
        Problem(x**2 + y**2, [x**2 + y**2 - 3], [x, y]),
        Problem(x + y, [x**2 + y**2 - sympy.cos(sympy.pi / 7)], [x, y], [x + sqrt(2) / 4]),
        # y = -x is a root of the second equation too, and there the third holds whatever z is.
        System([x**2 - 2, y**2 - 2, (x + y) * z - x * y - 2], [x, y, z], [x + y]),
    ],
)
def test_every_solution_is_exact(problem):
    assert [check_exact(one) for one in solve(problem)]


def test_the_function_of_the_parameters_is_exact_too():
    solutions = solve(Problem(p * x + y, [x**2 + y**2 - 1], [x, y]))
    assert solutions(p="1/3")[0].exact().cost == -sqrt(10) / 3  # in a second process, as by default
    assert solutions(p=sqrt(2))[0].exact(time_limit=None).cost == -sqrt(3)


def test_a_homotopy_has_no_exact_numbers():
    with pytest.raises(at.InputError, match='method="elimination"'):
        transfer_problem(2, dimensions=2).fix(**ELLIPSES).solve()[0].exact()


@pytest.mark.parametrize("cosine", [1 / sqrt(2), math.sqrt(0.5), 1 / math.sqrt(2)])
def test_a_direction_in_radicals_or_in_floats(cosine):
    problem = from_a_point(**CIRCLES, l2z=0.5, x0=cosine).fix(y0=cosine)
    best = solve(problem, engine="flint")[0]
    assert best.cost == pytest.approx(at.hohmann(1, 4, body=at.Body(1.0)).delta_v, rel=1e-14)
    assert best.values["x1"] == pytest.approx(-math.sqrt(0.5), rel=1e-14)


@pytest.mark.parametrize("seed", range(5))
def test_floats_are_moved_onto_the_constraints_by_no_more_than_rounding(seed):
    orbit = at.Orbit.from_elements(8000, *np.random.default_rng(seed).uniform(0, [0.9, 180, 360, 360]))
    position = orbit.state_at(50 * seed)[0]
    floats = [*orbit.l, *orbit.s, *position / np.linalg.norm(position)]
    names = ["l0x", "l0y", "l0z", "s0x", "s0y", "s0z", "x0", "y0", "z0"]
    layout = transfer_problem(2, "point-to-orbit").fix(**dict(zip(names, floats, strict=True))).layout
    l, s, direction = layout.l[0], layout.s[0], layout.directions[0]
    assert (l.dot(s), l.dot(direction), direction.dot(direction)) == (0, 0, 1)
    assert np.array([*l, *s], float) == pytest.approx(floats[:6], abs=1e-16)
    assert np.array([*direction], float) == pytest.approx(floats[6:], abs=1e-14)


def test_between_gives_a_transfer_between_the_orbits_themselves():
    best = transfer_problem().between(LOW).between(None, HIGH).solve()[0]
    assert (best.transfer.initial, best.transfer.final) == (LOW, HIGH)
    fly(best.transfer)
    assert best.cost * math.sqrt(at.EARTH.mu) == pytest.approx(at.two_impulse(LOW, HIGH).delta_v, rel=1e-12)


def test_between_recovers_short_fractions_and_takes_the_point():
    unit = at.Body(1.0)
    initial = at.Orbit.from_vectors([0, 0, 1], [0.1, 0.2, 0], body=unit)
    initial = replace(initial, true_anomaly_deg=initial.true_anomaly_of([3, 4, 0]))
    final = at.Orbit.from_vectors([0, 0, 0.5], [0.1, -0.1, 0], body=unit)
    assert from_a_point().between(initial, final) == from_a_point(**ELLIPSES, x0="3/5", y0="4/5")


def test_a_system_is_solved():
    circle = System([x**2 + y**2 - p, x - y], [x, y])
    assert [one.values for one in solve(circle)(p=8)] == [{"x": -2, "y": -2}, {"x": 2, "y": 2}]
    assert [one.values["x"] for one in solve(circle.fix(p=8).excluding(x - 2))] == [-2]
    assert solve(circle.fix(p=-1)) == []
    line_and_point = solve(System([x * (x - 1), x * (y - 2)], [x, y]))
    assert {one.values["x"]: bool(one.notes) for one in line_and_point} == {0: True, 1: False}


def test_a_system_has_the_problems_critical_points():
    problem = Problem(x * y + z, [x**2 + y**2 + z**2 - 2, x - y * z], [x, y, z])
    expected = {tuple(one.values.values()) for one in solve(problem)}
    assert {tuple(one.values.values()) for one in solve(problem.minors(time_limit=None))} == expected


def test_a_system_takes_radicals():
    system = System([x * y - sqrt(2), x - y], [x, y])
    assert system.eliminate(keep=x, time_limit=None).as_expr() == x**4 - 2
    assert all(
        sympy.expand(p.subs({x: y, y**2: sqrt(2)})) == 0 for p in system.groebner(time_limit=None).equations
    )
    assert system.to_msolve().split() == ["x,y,root1", "0", "-root1+x*y,", "x-y,", "root1^2-2"]
    assert (
        Problem(x + sqrt(2) * y, [x * y - 1], [x, y]).minors(time_limit=None).equations[1] == x - sqrt(2) * y
    )


def test_the_advice_after_the_minors_works():
    with pytest.raises(TimeLimitError, match=r"lagrange\(\)"):
        transfer_problem(4).minors(time_limit=0.1)
    assert len(transfer_problem(4).lagrange().equations) == len(transfer_problem(4).lagrange().unknowns)


def test_a_new_parameter_is_still_welcome():
    cap, size = sympy.symbols("Delta_max l2")
    problem = from_a_point(**CIRCLES, x0=1, y0=0, l2z=size).subject_to(Symbol("Delta0") <= cap)
    assert problem.parameters == (cap, size)


FIXED = from_a_point(**ELLIPSES, x0=1, y0=0)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: FIXED.subject_to(Symbol("x_1") >= 0), "unknown symbol 'x_1' .did you mean x1"),
        (lambda: FIXED.subject_to(Symbol("delta0") <= 1), "did you mean Delta0"),
        (lambda: FIXED.subject_to(Symbol("Delt1") <= 1), "did you mean Delta1"),
        (lambda: FIXED.subject_to(Symbol("lz1") - 1), "did you mean l1z"),
        (lambda: FIXED.subject_to(Symbol("l0z") - Symbol("l1z")), "unknown symbol 'l0z'"),
        (lambda: replace(FIXED, cost=Symbol("Delta2")), "unknown symbol 'Delta2'"),
        (lambda: from_a_point(l2z=Symbol("L0z")), "did you mean l0z"),
        (lambda: FIXED.lagrange().excluding(Symbol("l1Z")), "did you mean l1z"),
        (lambda: solve(Problem(x**2 - p * x, [], [x]))[0], "depend on p"),
        (lambda: FIXED.subject_to(FIXED.layout.inverse_radii()[0] >= 2), "false whatever"),
        (lambda: FIXED.free("l1z"), "unknown symbol 'l1z'"),
        (lambda: FIXED.solve(method="newton"), "method must be"),
        (lambda: from_a_point(x0=0.7071, y0=0.7071), "break x0"),
        (lambda: from_a_point(x0=1 / sqrt(2), y0=1 / sqrt(3)), "break x0"),
        (lambda: from_a_point().between(LOW, HIGH), "use dimensions=3"),
        (lambda: transfer_problem().between(LOW).between(HIGH), "given already"),
        (lambda: transfer_problem().fix(l0x=0).between(LOW, HIGH), "does not fit"),
        (lambda: transfer_problem().fix(l0z=1).between(LOW, HIGH), "fixed or freed already"),
        (lambda: transfer_problem().between(LOW, "geo"), "final"),
        (lambda: transfer_problem().between(LOW, HIGH).solve(body=at.SUN), "not about Sun"),
        (lambda: Problem(x**2, [], [x]).between(LOW, HIGH), "only a problem from transfer_problem"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(at.InputError, match=message):
        call()
