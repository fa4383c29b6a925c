"""The bound covers every transfer that the flight check accepts, so no slack can make a proof of nothing."""

import gzip
import json
import math
from fractions import Fraction
from pathlib import Path

import families
import numpy as np
import pytest
from flight import fly

import algebraic_transfer as at
from algebraic_transfer.certificates.checker import flight, problem, proof
from algebraic_transfer.core.assembly import assemble

POINT = at.Body(families.MU)
LOW, HIGH = (at.Orbit.from_elements(*x, body=POINT) for x in ((7000,), (42164, 0, 28.5)))
pytestmark = pytest.mark.filterwarnings("error::algebraic_transfer.TransferWarning")


def states_of(transfer):
    return np.array([(x.position, x.velocity_before, x.velocity_after) for x in transfer.burns])


def has_exact_transfer(transfer, low=0.0, high=math.inf):
    given = problem.Problem(
        transfer.body.mu, transfer.initial.elements, transfer.final.elements, low, high, 1
    )
    return flight.has_exact_transfer(given, states_of(transfer))


def backwards_hohmann():
    """Hohmann's ellipse from LOW to HIGH, flown the wrong way round, at five times the least cost."""
    (r0, v0), (r1, v1) = LOW.state_at(0), HIGH.state_at(180)
    momentum = math.sqrt(2 * POINT.mu * 7000 * 42164 / (7000 + 42164))
    return np.array([[r0, v0, [0, -momentum / 7000, 0]], [r1, [0, momentum / 42164, 0], v1]])


def with_one_leaf(stored, burns, multipliers, **more):
    """A certificate that calls these burns optimal."""
    cost = np.linalg.norm(burns[:, 2] - burns[:, 1], axis=1).sum()
    leaf = [multipliers.get(n, 0) for n in range(24)]
    tree = {"axes": [-1], "cuts": [], "multipliers": [leaf]}
    return stored | tree | {"burns": burns.tolist(), "cap": cost, "lower": 0.999 * cost} | more


@pytest.mark.parametrize("miss", [5e-9, 5e-10, 2e-11, 5e-12, 1e-15])
@pytest.mark.parametrize(
    ("key", "radius", "side", "constraint"), [("min_radius", 7000, 1, 15), ("max_radius", 42164, -1, 18)]
)
def test_a_limit_that_no_transfer_meets_proves_nothing(stored, check, miss, key, radius, side, constraint):
    burns, limit = backwards_hohmann(), radius * (1 + side * miss)
    assert check(with_one_leaf(stored, burns, {}, lower=0, **{key: radius})).transfer.delta_v > 20
    # A mismatch of the orbits, which the check in floats allows, brings the stored burns within the limit.
    shrunk = burns * (limit / radius) ** np.array([[1], [-0.5], [-0.5]])
    for given in (shrunk, burns) if miss < 1e-9 else (shrunk,):
        with pytest.raises(at.InputError, match=f"does not hold: .* orbit lies wholly .* {key}"):
            check(with_one_leaf(stored, given, {constraint: 100 / miss}, **{key: limit}))


def test_a_bound_that_needs_an_exact_limit_is_lowered_with_a_warning(stored, check):
    """The second leaf's bound is true of exact limits alone, since its multiplier is so large."""
    data = stored | {"max_radius": 42164.0}
    data["multipliers"][1] = [*(data["multipliers"][1] + [0] * 24)[:18], 1e13]
    with pytest.warns(at.TransferWarning, match=r"claims a lower bound of 2\.53.*, but proves only 0 "):
        assert check(data).lower == 0


@pytest.mark.parametrize(
    ("lower", "fault"), [(-1e-300, "is negative"), (4.121, "above the 4.12099135445 that its own transfer")]
)
def test_the_bound_lies_between_zero_and_the_cost(stored, check, lower, fault):
    with pytest.raises(at.InputError, match=fault):
        check(stored | {"lower": lower})


def test_a_cap_of_zero_proves_zero_and_its_tree_must_be_whole(stored, check):
    assert check(stored | {"cap": 0, "lower": 0}).lower == 0
    with pytest.raises(at.InputError, match="and proves 0"):
        check(stored | {"cap": 0})
    with pytest.raises(at.InputError, match="not whole"):
        check(stored | {"cap": 0, "lower": 0, "axes": [0]})


def test_burns_cannot_save_by_a_mismatch_of_the_orbits(stored, check):
    """The orbits differ by less than the check in floats can see, but it takes 15 µm/s to join them."""
    ends = {"final": [7000 * (1 + 4e-9), 0, 0, 0, 0], "lower": 0, "cap": 0}
    r, v = LOW.state_at(0)
    for burns in ([], [[r.tolist(), v.tolist(), v.tolist()]]):
        assert check(stored | ends | {"burns": burns, "final": stored["initial"]}).transfer.delta_v == 0
        with pytest.raises(at.InputError, match="flies only by rounding"):
            check(stored | ends | {"burns": burns})


@pytest.fixture
def same_burn_points(monkeypatch):
    """Beside a transfer that is no optimum, other burn points may give a cheaper one within the limits."""
    monkeypatch.setattr(flight, "_NUDGES", [])


@pytest.mark.usefixtures("same_burn_points")
@pytest.mark.parametrize(("e", "accepted"), [(1 - 1e-9, True), (1 + 1e-12, True), (1 + 1e-6, False)])
def test_a_hyperbola_counts_only_if_it_is_an_ellipse_but_for_rounding(e, accepted):
    (r0, after), (r1, before) = (
        (14000 / (1 + e * c) * np.array([c, s, 0]), math.sqrt(POINT.mu / 14000) * np.array([-s, e + c, 0]))
        for c, s in ((1, 0), (0, 1))
    )
    ends = [at.Orbit.from_state(r, 0.9 * v, body=POINT) for r, v in ((r0, after), (r1, before))]
    transfer = assemble(*ends, [(r0, 0.9 * after, after), (r1, before, 0.9 * before)])
    assert has_exact_transfer(transfer) == accepted


@pytest.mark.usefixtures("same_burn_points")
@pytest.mark.parametrize("seed", range(16))
def test_the_exact_transfer_keeps_to_the_radii_that_an_integrator_finds(seed):
    rng = np.random.default_rng(seed)
    arc = at.Orbit.from_elements(*families.general(rng, 1)[0][0], body=POINT)
    (r0, after), (r1, before) = (arc.state_at(x) for x in rng.uniform(0, 360, 2))
    v0, v1 = (v * 0.8 + 0.05 * np.linalg.norm(v) * rng.normal(size=3) for v in (after, before))
    ends = [at.Orbit.from_state(r, v, body=POINT) for r, v in ((r0, v0), (r1, v1))]
    transfer = assemble(*ends, [(r0, v0, after), (r1, before, v1)])
    radii = fly(transfer, 1e-6)
    low, high = radii.min(), radii.max()
    assert has_exact_transfer(transfer, low * (1 - 1e-9), high * (1 + 1e-9))
    assert not has_exact_transfer(transfer, low=low * (1 + 1e-6))
    assert not has_exact_transfer(transfer, high=high * (1 - 1e-6))


@pytest.mark.parametrize("family", families.ORDINARY + families.BORDERS, ids=lambda family: family.__name__)
def test_an_exact_transfer_lies_beside_each_that_the_solver_finds(family):
    """With no limits, with limits that cut the orbits, and with each limit where an orbit only touches it."""
    rng = np.random.default_rng(3)
    first, last = family(rng, 3)
    for *rows, low, high in zip(first, last, *families.tight_limits(rng, first, last), strict=True):
        ends = [at.Orbit.from_elements(*row, body=POINT) for row in rows]
        touched = (min(x.apoapsis for x in ends), math.inf), (0.0, max(x.periapsis for x in ends))
        for limits in ((0.0, math.inf), (float(low), float(high)), *touched):
            transfer = at.two_impulse(*ends, min_radius=limits[0], max_radius=limits[1])
            assert has_exact_transfer(transfer, *limits)


@pytest.mark.parametrize("seed", range(10))
def test_the_allowances_cover_an_arc_that_passes_its_limits_by_the_slack(seed):
    """Each constraint, written out from the docs, at the apsides of an ellipse."""
    rng = np.random.default_rng(seed)
    slack, (q, big) = problem.LIMIT_SLACK, np.sort(10 ** rng.uniform(-2, 2, 2))
    low, high = q * (1 + slack), big * (1 - slack)
    allowances = problem.allowances_of(problem.Problem(1, (1, 0, 0, 0, 0), (1, 0, 0, 0, 0), low, high, 1))
    q, big, low, high = map(Fraction, (q, big, low, high))
    energy, squared = -1 / (q + big), 2 * q * big / (q + big)
    values = [low / q - 1] * 2 + [1 / high - 1 / big] * 2
    values += [2 * low * (energy * low + 1) - squared, 2 * (energy + 1 / high) - squared / high**2]
    used = np.array(values, dtype=float) / allowances[[15, 16, 17, 18, 22, 23]]
    assert used == pytest.approx([1] * 4 + [float((big - q) / (big + q))] * 2, rel=1e-4)


def test_an_orbit_that_only_touches_a_limit_has_an_honest_proof(cli, tmp_path):
    words = "a=7000,i=20", "rp=10000,ra=20000", "--max-radius", 10000
    status, out, err = cli("transfer", *words, "--certify", tmp_path / "proof.json.gz", "--json")
    proved = json.loads(out)["certificate"]
    # The arrival must be at periapsis, and Hohmann's ellipse with a shared plane change gets there.
    cost = at.hohmann(7000, 10000, other_apsis=20000, plane_change_deg=20).delta_v
    assert (status, err) == (0, "") and cost * (1 - 1e-4) < proved["lower"] < cost
    found = at.check_certificate(tmp_path / "proof.json.gz")
    assert found.lower == proved["lower"]
    # The same tree holds for a limit that the orbit does reach, so it is no proof of nothing.
    reached = found._problem._replace(max_radius=10000 * (1 + 1e-12))
    assert proof.proved_bounds(reached, found._tree).at_exact_limits > cost * (1 - 1e-4)


def test_certify_says_so_if_its_transfer_would_be_refused(monkeypatch):
    monkeypatch.setattr(flight, "COST_SLACK", -1e-3)
    with pytest.warns(at.TransferWarning, match="may fly only by rounding"):
        assert "check-certificate will refuse" in at.certify(LOW, HIGH, tolerance=0.5).transfer.notes[-1]


def test_a_proof_of_release_0_2_0_with_a_limit_that_binds_still_holds():
    """Never change this file: it stands for the certificates that users have stored."""
    path = Path(__file__).with_name("limited_1.json.gz")
    found = at.check_certificate(path)
    assert found.lower == pytest.approx(json.loads(gzip.decompress(path.read_bytes()))["lower"], rel=1e-8)
    assert found.lower > at.two_impulse(found.transfer.initial, found.transfer.final).delta_v
