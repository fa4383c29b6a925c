"""Problems beyond elimination: the path tracker's answer against the numerical solvers'."""

import math

import pytest
import sympy
from flight import fly
from scipy.optimize import minimize
from sympy.abc import p, x, y

import algebraic_transfer as at
from algebraic_transfer.symbolic import Problem, transfer_problem
from algebraic_transfer.symbolic.real_solving import solve as methods

Orbit = at.Orbit.from_elements
LOW, HIGH = Orbit(9000, 0.2, 10), Orbit(30000, 0.5, 40, 70, 20)


@pytest.fixture(autouse=True)
def no_time_for_elimination(monkeypatch):
    """The defaults then reach the homotopy at once, and not after a wait that would end in the same way."""
    monkeypatch.setattr(methods, "_SHARE", 1e-4)
    monkeypatch.setattr(methods, "_SMALL_SHARE", 1e-4)


def incomplete(problem, match="may lack|may not be complete"):
    with pytest.warns(at.TransferWarning, match=match):
        found = problem.solve(time_limit=600)
    assert (found.method, found.complete) == ("homotopy", False)
    assert repr(found).endswith("Found by homotopy. The list may not be complete.")
    return found


def check(solution, searched, rel=1e-11):
    fly(solution.transfer)
    costs = solution.transfer.delta_v, solution.cost * math.sqrt(at.EARTH.mu)
    assert costs == pytest.approx([searched.delta_v] * 2, rel=rel)


def capped(problem, radius):
    return problem.subject_to(*(inverse * radius >= 1 for inverse in problem.layout.inverse_radii()[::2]))


@pytest.mark.parametrize(
    ("dimensions", "initial", "final"),
    [
        (2, Orbit(9000, 0.2), Orbit(30000, 0.5, argp_deg=100)),
        (3, LOW, HIGH),
        (2, Orbit(9000, 0.2), Orbit(3e4, 0.5)),
    ],
    ids=["in a plane", "in space", "coaxial"],
)
def test_two_ellipses(dimensions, initial, final):
    problem = transfer_problem(dimensions=dimensions).between(initial, final)
    found = problem.solve()
    assert (found.method, found.complete) == ("homotopy", True)
    check(found[0], at.two_impulse(initial, final))
    for one in found:
        values = {sympy.Symbol(name): value for name, value in one.values.items()}
        assert max(abs(p.xreplace(values)) for p in problem.constraints) < 1e-13


def test_the_homotopy_lists_what_elimination_does():
    """Elimination can do this pair, and its list is complete."""
    ends = {"l0z": 1, "s0x": 0, "s0y": 0, "l2z": 0.9, "s2x": 0, "s2y": 0.3}
    problem = transfer_problem(dimensions=2).fix(**ends)
    exact = problem.solve(engine="flint", method="elimination", time_limit=None)
    assert (exact.method, exact.complete) == ("elimination", True)
    assert {round(one.cost, 9) for one in incomplete(problem)} == {round(one.cost, 9) for one in exact}


def test_inclined_circles_split_the_plane_change():
    best = incomplete(transfer_problem().between(Orbit(7000, 0, 28.5), Orbit(42164)))[0]
    check(best, at.hohmann(7000, 42164, plane_change_deg=28.5))


@pytest.mark.parametrize(("dimensions", "initial"), [(2, Orbit(9000, 0.2)), (3, LOW)])
def test_a_target_of_which_only_the_semi_major_axis_is_given(dimensions, initial):
    problem = transfer_problem(dimensions=dimensions).between(initial)
    problem = problem.free(*problem.parameters).subject_to(problem.layout.ellipses()[-1] * 20000 - 1)
    best = incomplete(problem)[0]
    assert best.transfer.final.a == pytest.approx(20000, rel=1e-12)

    def searched(shape):
        return at.two_impulse(initial, Orbit(20000, shape[0], initial.i_deg, 0, shape[1]))

    options = {"method": "Nelder-Mead", "bounds": [(0, 0.68), (-180, 180)], "tol": 1e-10}
    check(best, searched(minimize(lambda shape: searched(shape).delta_v, [0.3, 60], **options).x), rel=1e-8)


def test_a_three_burn_plane_change_with_a_cap_on_the_radius():
    ends = Orbit(7000), Orbit(7000, 0, 70)
    best = incomplete(capped(transfer_problem(3).between(*ends), 30000))[0]
    check(best, at.optimal_transfer(*ends, max_radius=30000))
    assert best.transfer.burns[1].radius == pytest.approx(30000)
    assert best.notes[0].startswith("On the edge of")


def test_two_burns_with_a_condition_are_not_taken_for_the_plain_problem():
    best = incomplete(capped(transfer_problem().between(LOW, HIGH), 30000))[0]
    check(best, at.two_impulse(LOW, HIGH, max_radius=30000))
    assert best.transfer.delta_v > 1.1 * at.two_impulse(LOW, HIGH).delta_v


def bi_parabolic(ratio):
    return (math.sqrt(2) - 1) * (1 + ratio**-0.5)


def limit_in(found):
    [note] = [note for note in found.notes if "not attained" in note]
    return float(note.split()[4])


def test_a_limit_through_infinity_is_warned_of():
    circles = transfer_problem(3, dimensions=2).fix(l0z=1, l3z="1/5", s0x=0, s0y=0, s3x=0, s3y=0)
    with pytest.warns(at.TransferWarning, match="may lack"):
        found = incomplete(circles, "not attained")
    assert limit_in(found) == pytest.approx(bi_parabolic(25), abs=1e-6)
    assert found[0].cost == pytest.approx(at.hohmann(1, 25, body=at.Body(1.0)).delta_v, rel=1e-9)


@pytest.mark.parametrize("ratio", [4, 25])
def test_elimination_warns_of_it_too(ratio):
    zeros = dict.fromkeys(["s0x", "s0y", "s1x", "s2x", "s3x", "s3y", "y0", "y1", "y2"], 0)
    apsidal = transfer_problem(3, dimensions=2).fix(**zeros, x0=1, x1=-1, x2=1, l0z=1, l3z=ratio**-0.5)
    if ratio == 4:
        found = apsidal.solve(time_limit=None, engine="flint")
        assert found.notes == ()
    else:
        with pytest.warns(at.TransferWarning, match="not attained|open orbit"):
            found = apsidal.solve(time_limit=None, engine="flint")
        assert limit_in(found) == pytest.approx(bi_parabolic(ratio), abs=1e-6)
    assert (found.method, found.complete) == ("elimination", True)


def test_any_problem_and_its_function_of_the_parameters():
    problem = Problem((x**2 - 1) ** 2 + p * x + y**2, [], [x, y], [y - sympy.sqrt(2) * x])
    tracked, exact = problem.solve(time_limit=600), problem.solve(time_limit=None)
    for value in (0.25, -3):
        with pytest.warns(at.TransferWarning, match="may lack"):
            best = tracked(p=value)[0]
        assert best.values == pytest.approx(exact(p=value)[0].values, abs=1e-10)
        assert best.notes == exact(p=value)[0].notes
