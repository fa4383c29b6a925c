"""The proof of the symmetry theorem: its lemmas can fail, and its formulas describe real transfers."""

import math

import numpy as np
import pytest

import algebraic_transfer as at
from algebraic_transfer.derivations.avendano import stationarity
from algebraic_transfer.derivations.avendano.asymmetric import family, p_squared, surface, t, z
from algebraic_transfer.derivations.avendano.claims import symmetry_critical, symmetry_theorem
from algebraic_transfer.derivations.avendano.claims.symmetry_critical import by_cells, by_z3
from algebraic_transfer.ledger import verify

UNIT = at.Body(1.0)


@pytest.mark.parametrize("method", [by_z3, by_cells])
def test_a_falsified_bound_fails_by_either_method(method):
    """The proof has l ≤ t/4."""
    assert method(t / 3 - family().l, meaning="").verdict == "refuted"


def test_the_theorem_holds_only_with_every_lemma(monkeypatch):
    found = verify("avendano/symmetry-theorem")["avendano/symmetry-theorem"]
    assert (found.verdict, found.kind) == ("holds", "exact")
    # Without the condition that the end orbits are ellipses, prograde asymmetric transfers do exist.
    monkeypatch.setattr(symmetry_critical, "on_asymmetric", lambda: [x > 0 for x in family().positive()[:-1]])
    monkeypatch.setattr(symmetry_critical, "by_z3", by_z3.__wrapped__)
    found = symmetry_theorem.symmetry_theorem()
    assert (found.verdict, found.detail[:26]) == ("unchecked", "Step 11 of the proof fails")


def cotangents(transfer):
    """p, q, c and l of a transfer in the plane z = 0, measured from its vectors."""
    normal = transfer.orbits[1].l[2] / transfer.orbits[0].l[2]
    angles, thrusts = [], []
    for burn in transfer.burns:
        outward = complex(*burn.position[:2])
        angles.append(np.angle(outward))
        thrust = complex(*(burn.velocity_after - burn.velocity_before)[:2]) / outward
        thrusts.append(math.atan2(thrust.real, thrust.imag))
    halves = (thrusts[0] + thrusts[1]) / 2, (thrusts[0] - thrusts[1]) / 2, (angles[1] - angles[0]) / 2
    return *(1 / math.tan(half) for half in halves), normal


def from_the_surface(*cotangents):
    """The distance in the three half angles, in radians, to first order."""
    point = dict(zip((stationarity.p, stationarity.q, stationarity.c), cotangents, strict=True))
    gradient = [float(((1 + x**2) * surface().diff(x)).subs(point)) for x in point]
    return abs(float(surface().subs(point))) / math.hypot(*gradient)


@pytest.mark.parametrize("seed", range(4))
def test_the_searched_optimum_between_unequal_ellipses_is_on_the_surface(seed):
    """The Lagrange conditions do not use that the end orbits are equal."""
    chance = np.random.default_rng(seed)
    initial, final = (
        at.Orbit.from_elements(a, chance.uniform(0.2, 0.6), argp_deg=chance.uniform(0, 360), body=UNIT)
        for a in (1, 1.3)
    )
    p, q, c, _ = cotangents(at.two_impulse(initial, final))
    # At a minimum, a cost that is good to 1e-10 leaves the angles good to its square root.
    assert from_the_surface(p, q, c) < 1e-5 < from_the_surface(p, q, c + 0.01)


@pytest.mark.parametrize(("e", "angle"), [(0.3, 20), (0.9, 95)])
def test_the_listed_transfers_of_case_1_belong_to_the_family(e, angle):
    orbit = at.Orbit.from_elements(1 / (1 - e * e), e, body=UNIT)
    transfers = [item.transfer for item in at.critical_rotations(orbit, angle) if item.case == "1"]
    assert transfers
    for transfer in transfers:
        p, q, c, l = cotangents(transfer)
        member = {t: c / q, z: q * q}
        derived = [
            x.subs(member) for x in (p_squared(), family().l, family().e_squared, family().cot_squared)
        ]
        assert derived == pytest.approx([p * p, l, e * e, math.tan(math.radians(angle / 2)) ** -2], rel=1e-6)
        assert transfer.delta_v >= l * (l - 1) * family().k_sum.subs(member) >= 2


def test_the_best_transfer_has_p_zero():
    p, q, c, _ = cotangents(at.rotate_apsides(at.Orbit.from_elements(1, 0.7, body=UNIT), 85))
    assert abs(p) < 1e-9 and from_the_surface(0, q, c) < 1e-9
    assert stationarity.solved_arc()[stationarity.X].subs(stationarity.p, 0) == 0
