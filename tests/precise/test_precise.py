import math
from fractions import Fraction

import mpmath
import numpy as np
import pytest
import sympy

import algebraic_transfer as at
from algebraic_transfer import precise

UNIT = at.Body(1.0)


def invariants(r, v):
    r, v = np.array(r), np.array(v)
    h = np.cross(r, v)
    return np.concatenate([h, np.cross(v, h) - r / mpmath.norm(r)])


def assert_one_conic(transfer):
    first, second = transfer.burns
    with mpmath.workdps(transfer.digits + 10):
        miss = invariants(first.position, first.velocity_after) - invariants(
            second.position, second.velocity_before
        )
        assert mpmath.norm(miss) < mpmath.mpf(10) ** -transfer.digits


def test_half_a_turn_has_a_closed_form():
    transfer = precise.rotate_apsides((Fraction(9, 8), "1/3"), 180, digits=500, body=UNIT)
    assert transfer.exact
    assert_one_conic(transfer)
    with mpmath.workdps(520):
        rest = mpmath.mpf(2) / 3
        assert abs(transfer.delta_v - 2 * (mpmath.sqrt(rest) - rest)) < mpmath.mpf(10) ** -500


def test_rotation_against_a_minimisation_that_knows_no_polynomial():
    angle = 360 * sympy.atan(sympy.Rational(3, 4)) / sympy.pi
    transfer = precise.rotate_apsides(("4/3", 0.5, 20, 30, 40), angle, digits=60, body=UNIT)
    assert transfer.exact
    assert_one_conic(transfer)
    with mpmath.workdps(80):
        a, b = mpmath.mpf(3) / 10, mpmath.mpf(2) / 5

        def fuel(angle, l):
            x, y = mpmath.cos(angle), mpmath.sin(angle)
            sy = (1 + x * b - y * a - l * l) / (l * x)
            return 2 * mpmath.hypot(a + (l - 1) * y, sy - b + (l - 1) * x)

        best = mpmath.findroot(lambda *p: [mpmath.diff(fuel, p, n) for n in ((1, 0), (0, 1))], (1.86, 0.82))
        assert abs(fuel(*best) - transfer.delta_v) < 1e-60


@pytest.mark.parametrize("angle", [85, -85, 200])
def test_rotation_is_the_float_solvers(angle):
    orbit = at.Orbit.from_elements(26_600, 0.7, 63.4, 40, 270)
    transfer = precise.rotate_apsides(orbit, angle, digits=20)
    assert not transfer.exact
    assert mpmath.mp.dps == 15
    for ours, theirs in zip(transfer.burns, at.rotate_apsides(orbit, angle).burns, strict=True):
        for name in ("position", "velocity_before", "velocity_after"):
            np.testing.assert_allclose(
                np.array(getattr(ours, name), float), getattr(theirs, name), rtol=1e-11
            )


def test_the_precision_rises_for_a_nearly_circular_orbit():
    cost = precise.rotate_apsides((1, "1e-60"), 60, digits=25, body=UNIT).to_dict()["delta_v"]
    assert cost == "5.000000000000000000000000e-61"  # e·sin(α/2), to first order


STATES = {
    "general": ([1, 0.2, -0.1], [0.1, 0.9, 0.3], [-0.5, 1.5, 0.4], [-0.6, -0.3, 0.2]),
    "mirror images": ([3, -4, 0], [0.3, 0.2, 0], [3, 4, 0], [-0.3, 0.2, 0]),
    "hyperbolic": ([1, 0, 0], [-0.9, 1, 0], [0, 2, 0], [-0.7, 0.7, 0]),
    "through infinity": ([1, 0, 0], [2, 1, 0], [0, -1, 0], [1, 2, 0]),
    "opposite": ([1, 2, 2], [0.3, 0.1, -0.4], [-2, -4, -4], [0.2, -0.3, 0.1]),
    "opposite, through infinity": ([1, 0, 0], [2, 1, 0.2], [-2, 0, 0], [1.5, -0.5, 0.4]),
    "same point": ([1, 0, 0], [0, 1, 0], [1, 0, 0], [0.1, 1, 0.2]),
    "one burn": ([1, 0, 0], [0, 1, 0], [0, 1, 0], [-1.1, 0, 0.1]),
}


@pytest.mark.parametrize("cost", ["fuel", "squares"])
@pytest.mark.parametrize("name", STATES)
def test_point_to_point_is_the_float_solvers(name, cost):
    transfer = precise.point_to_point(*STATES[name], cost=cost, body=UNIT, digits=40)
    rough = at.point_to_point(*STATES[name], cost=cost, body=UNIT)
    assert_one_conic(transfer)
    assert [float(burn.delta_v) for burn in transfer.burns] == pytest.approx(
        [b.delta_v for b in rough.burns], abs=1e-7
    )
    assert float(transfer.delta_v) == pytest.approx(rough.delta_v, rel=1e-9)
    assert bool(transfer.notes) == math.isinf(rough.time_of_flight) == ("infinity" in name)


def test_hohmann_to_a_hundred_digits():
    transfer = precise.point_to_point([1, 0, 0], [0, 1, 0], [-4, 0, 0], [0, "-1/2", 0], body=UNIT, digits=100)
    wanted = sympy.sqrt(sympy.Rational(8, 5)) - sympy.Rational(1, 2) - sympy.sqrt(sympy.Rational(1, 10))
    assert transfer.to_dict()["delta_v"] == str(wanted.evalf(100))


def test_rational_states_are_isolated_exactly():
    states = [7000, 0, 0], [0, 7.5, 1], [-6000, 8000, 0], [-5, -4, 0]
    transfer = precise.point_to_point(*states)
    assert transfer.exact
    assert float(transfer.delta_v) == pytest.approx(at.point_to_point(*states).delta_v, rel=1e-12)
    assert not precise.point_to_point(*STATES["general"], body=UNIT).exact


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: precise.rotate_apsides((7000, 1), 10), "0 <= e < 1"),
        (lambda: precise.rotate_apsides((7000,), 10), "up to three angles"),
        (lambda: precise.rotate_apsides((7000, 0.1), "ten"), "angle_deg must be a finite number"),
        (lambda: precise.rotate_apsides((7000, 0.1), sympy.I), "angle_deg must be a real number"),
        (lambda: precise.rotate_apsides((7000, 0.1), 10, digits=0), "digits must be"),
        (lambda: precise.rotate_apsides(at.Orbit.from_elements(7000), 10, body=UNIT), "leave body out"),
        (lambda: precise.point_to_point(*STATES["general"], cost="time"), "cost must be"),
        (lambda: precise.point_to_point([1, 0], *STATES["general"][1:]), "r0 must be three numbers"),
        (lambda: precise.point_to_point([0, 0, 0], *STATES["general"][1:]), "centre"),
        (lambda: precise.point_to_point([1, 0, 0], [0, 1, 0], [2, 0, 0], [0, 1, 0]), "one ray"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(at.TransferError, match=message):
        call()
