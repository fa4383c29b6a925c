import json
import math
import subprocess
import sys

import mpmath
import numpy as np
import pytest
import scipy.optimize
import sympy
from flight import fly
from hypothesis import given
from hypothesis import strategies as st

import algebraic_transfer as at
from algebraic_transfer import precise
from algebraic_transfer.derivations.registry import cached
from algebraic_transfer.solvers.rotation.cases import case1_arcs, critical_rotations, symmetric_arcs

UNIT = at.Body(1.0)
MOLNIYA = "hp=500,ha=39800,i=63.4,argp=270"


def ellipse(e):
    return at.Orbit.from_elements(1.5, e, 63.4, 40, 270, body=UNIT)


@pytest.mark.parametrize("e", [1e-6, 0.2, 0.7, 0.99])
@pytest.mark.parametrize("angle", [0.5, -85, 179.99, 180, -180, 400])
def test_it_flies_and_costs_what_the_search_finds(e, angle):
    transfer = at.rotate_apsides(ellipse(e), angle)
    fly(transfer)
    assert transfer.final.argp_deg == pytest.approx((270 + angle) % 360)
    searched = at.two_impulse(transfer.initial, transfer.final)
    assert transfer.delta_v == pytest.approx(searched.delta_v, rel=1e-8, abs=1e-14)


@pytest.mark.parametrize("e", [1e-10, 1e-4, 0.5, 0.999])
@pytest.mark.parametrize("angle", [1e-7, 0.01, 60, 180 - 1e-3, 180 - 1e-11])
def test_floats_keep_their_digits_at_the_edges(e, angle):
    exact = precise.rotate_apsides(ellipse(e), angle, digits=16)
    rounding = 1e-15 * np.linalg.norm(ellipse(e).state_at(0)[1])  # a burn is a difference of velocities
    cost = at.rotate_apsides(ellipse(e), angle).delta_v
    assert cost == pytest.approx(float(exact.delta_v), rel=1e-12, abs=rounding)


@given(st.floats(1e-3, 0.999), st.floats(0.01, 180))
def test_either_way_costs_the_same_and_less_than_one_burn(e, angle):
    orbit = ellipse(e)
    forward, backward = (at.rotate_apsides(orbit, side * angle).delta_v for side in (1, -1))
    assert forward == pytest.approx(backward, rel=1e-9, abs=1e-14)
    assert forward < e * math.sin(math.radians(angle / 2)) / math.sqrt(orbit.p) + 1e-14


def test_half_a_turn_goes_by_way_of_the_circle_at_apoapsis():
    orbit = ellipse(0.6)
    transfer = at.rotate_apsides(orbit, 180)
    assert transfer.orbits[1].e == pytest.approx(0, abs=1e-14)
    assert transfer.delta_v == pytest.approx(2 * (1 - math.sqrt(0.4)) / math.sqrt(orbit.apoapsis))


@pytest.mark.parametrize(("e", "angle"), [(0, 50), (0.5, 0), (0.5, -720)])
def test_nothing_to_do(e, angle):
    assert at.rotate_apsides(ellipse(e), angle).burns == ()
    assert critical_rotations(ellipse(e), angle) == []
    assert precise.rotate_apsides(ellipse(e), angle).delta_v == 0


def test_bad_input():
    with pytest.raises(at.InputError, match="angle_deg must be a finite number"):
        at.rotate_apsides(ellipse(0.5), math.nan)
    with pytest.raises(at.InputError, match="must be an Orbit"):
        at.rotate_apsides(7000, 10)
    with pytest.raises(at.InputError, match=r"0\.999999 is above 0\.9999.*precise"):
        at.rotate_apsides(ellipse(0.999999), 10)
    with pytest.warns(at.TransferWarning, match="sphere of influence"):
        at.rotate_apsides(at.Orbit.from_apsides(7000, 920_000), 20)


@pytest.mark.parametrize("angle", [85, -30])
def test_every_critical_transfer_flies(angle):
    found = critical_rotations(ellipse(0.7), angle)
    assert {(x.case, x.equation) for x in found} == {
        *(("2a", n) for n in (29, 30, 31)),
        *(("2b", n) for n in (32, 33, 36)),
        ("1", None),
    }
    assert found[0].transfer.delta_v == pytest.approx(at.rotate_apsides(ellipse(0.7), angle).delta_v)
    for item in found:
        fly(item.transfer)


@pytest.mark.parametrize(("a", "b"), [("0.3", "0.4"), ("0.01", "0.9"), ("0.8", "0.01"), ("1e-4", "1e-3")])
def test_the_list_has_each_ellipse_of_the_papers_own_route(a, b):
    """Eq. 31, put right and worked in 120 digits."""
    polynomials = cached("avendano_rotated")
    wanted = []
    with mpmath.workdps(120):
        shape = mpmath.mpf(a), mpmath.mpf(b)

        def value(name, *point):
            terms = polynomials[name].poly.terms()
            return sum(int(c) * mpmath.fprod(map(pow, (*point, *shape), powers)) for powers, c in terms)

        pol20 = polynomials["pol20"].poly.eval(2, sympy.Rational(b)).eval(1, sympy.Rational(a))
        for low, high in pol20.intervals(eps=sympy.Rational(1, 10**100), inf=-1, sup=1, sqf=True, fast=True):
            y = mpmath.mpf((low + high).p) / (low + high).q / 2
            x = -value("q0", y) / value("q1", y)
            l = -value("r0", y, x) / value("r1", y, x)
            sy = (1 + x * shape[1] - y * shape[0] - l * l) / (l * x)
            if abs(sy) < abs(l):
                wanted.append([float(part) for part in (x, y, l, sy)])
    found = [[arc.x0, arc.y0, arc.l, arc.sy] for _, n, arc in symmetric_arcs(float(a), float(b)) if n == 31]
    assert wanted
    np.testing.assert_allclose(sorted(found), sorted(wanted), atol=1e-9)


def fuel(point, a, b):
    """From the angles of both burns and l. It takes complex steps, which give exact derivatives."""
    (x, y), l = (np.cos(point[:2]), np.sin(point[:2])), point[2]
    ends = np.array([a, -a])
    sx, sy = np.linalg.solve(np.column_stack([-y, x]), (1 + b * x - ends * y) / l - l)
    return np.sqrt((sx - ends - (l - 1) * y) ** 2 + (sy - b + (l - 1) * x) ** 2).sum()


def gradient(point, a, b):
    return np.array([fuel(point + 1e-30j * step, a, b).imag / 1e-30 for step in np.eye(3)])


def as_point(arc):
    return np.array([math.atan2(arc.y0, arc.x0), math.atan2(arc.y1, arc.x1), arc.l])


@pytest.mark.parametrize(
    ("a", "b", "count"),
    [(0.3, 0.6, 2), (0.05, 0.2, 2), (0.01, 0.99, 2), (0.64, 0.63, 4), (0.8052, 0.5388, 4), (0.8, 0.3, 0)],
)
def test_case_1_is_stationary(a, b, count):
    arcs = case1_arcs(a, b)
    assert len(arcs) == count
    for arc in arcs:
        assert np.abs(gradient(as_point(arc), a, b)).max() < 1e-10
        k = 1 + b * arc.x0 - a * arc.y0
        assert arc.l * (arc.l + arc.x0 * arc.sy - arc.y0 * arc.sx) == pytest.approx(k)


@pytest.mark.parametrize(("a", "b"), [(0.3, 0.6), (0.05, 0.2), (0.8, 0.3)])
def test_a_search_finds_no_more_of_case_1(a, b):
    arcs = case1_arcs(a, b)
    chance, searched = np.random.default_rng(0), 0
    for start in chance.uniform([-np.pi, -np.pi, -4], [np.pi, np.pi, 2], (60, 3)):
        with np.errstate(all="ignore"):
            point = scipy.optimize.root(gradient, start, args=(a, b), options={"maxfev": 60}).x
        (x0, x1), (y0, y1), l = np.cos(point[:2]), np.sin(point[:2]), point[2]
        if np.abs(gradient(point, a, b)).max() < 1e-9 and abs(y0 + y1) > 1e-3 and abs(l - 1) > 1e-3:
            s = np.linalg.solve(
                [[-y0, x0], [-y1, x1]], np.array([1 + b * x0 - a * y0, 1 + b * x1 + a * y1]) / l - l
            )
            if math.hypot(*s) < abs(l):
                searched += 1
                assert any(math.dist(arc[:5], (x0, y0, x1, y1, l)) < 1e-5 for arc in arcs)
    assert bool(searched) == bool(arcs)


@pytest.mark.parametrize("a", [1e-9, 1e-30])
def test_case_1_keeps_its_digits_as_the_angle_vanishes(a):
    """Its small parts are then proportional to a."""
    [(tiny, _), (small, _)] = (sorted(case1_arcs(x, 0.5), reverse=True) for x in (a, 1e-5))
    assert [tiny.y0 / a, tiny.y1 / a, tiny.sx / a] == pytest.approx(
        [small.y0 / 1e-5, small.y1 / 1e-5, small.sx / 1e-5], rel=1e-6
    )


def test_command(cli):
    status, out, _ = cli("rotate", MOLNIYA, -30, "--critical")
    assert status == 0
    assert "Total delta-v   0.8843210 km/s" in out
    assert any(line.split()[:4] == ["1", "2a", "31", "0.8843210"] for line in out.splitlines())


def test_command_as_json(cli):
    data = json.loads(cli("rotate", MOLNIYA, -30, "--critical", "--digits", 40, "--json")[1])
    assert len(data["precise"]["delta_v"]) == len("0.") + 40
    assert float(data["precise"]["delta_v"]) == pytest.approx(data["critical"][0]["delta_v"], rel=1e-13)
    assert data["delta_v"] == pytest.approx(data["critical"][0]["delta_v"], rel=1e-13)


def test_command_goes_beyond_floats_with_digits(cli):
    words = "rotate", "a=1,e=0.9999999", 40, "--mu", 1
    assert cli(*words)[0] == 2
    status, out, _ = cli(*words, "--digits", 20)
    assert status == 0
    assert "To 20 digits, with exactly a = 1.0, e = 0.9999999" in out


@pytest.mark.parametrize("words", [["ten"], ["nan"], [10, "--digits", 0]])
def test_command_refuses(cli, words):
    status, out, err = cli("rotate", MOLNIYA, *words)
    assert (status, out, err.count("\n")) == (2, "", 1)


def test_the_command_needs_neither_sympy_nor_the_search():
    script = (
        "import sys; from algebraic_transfer.cli.main import main;"
        f"main(['rotate', '{MOLNIYA}', '30', '--critical']);"
        "assert not {'sympy', 'numba', 'algebraic_transfer.solvers.two_impulse'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)
