import math
from itertools import product

import families
import numpy as np
import pytest
from scipy.integrate import solve_ivp

import algebraic_transfer as at
from algebraic_transfer.solvers.primer import burn_within

UNIT = at.Body(1)
norm = np.linalg.norm


def orbit(*elements):
    return at.Orbit.from_elements(*elements, body=UNIT)


SKEW = orbit(1.3, 0.3, 20, 30, 40), orbit(3, 0.5, 70, 100, 200)


def test_the_primer_obeys_lawdens_equation_and_points_along_the_burns():
    transfer = at.two_impulse(*SKEW)
    primer, (first, last), arc = transfer.primer(), transfer.burns, transfer.orbits[1]
    start = arc.true_anomaly_of(first.position)
    anomaly_rate = math.degrees(math.sqrt(arc.p) / first.radius**2)
    rate = (primer.vector(1, start + 1e-4) - primer.vector(1, start - 1e-4)) / 2e-4 * anomaly_rate

    def motion(_, y):
        r, v, p, p_rate = y.reshape(4, 3)
        return np.concatenate([v, -r / norm(r) ** 3, p_rate, (3 * r * (r @ p) / (r @ r) - p) / norm(r) ** 3])

    state = np.concatenate([first.position, first.velocity_after, first.impulse / first.delta_v, rate])
    end = solve_ivp(motion, (0, last.time), state, rtol=1e-11, atol=1e-12).y[:, -1]
    np.testing.assert_allclose(end[6:9], last.impulse / last.delta_v, atol=1e-4)


@pytest.mark.parametrize(
    "family", [families.general, families.coplanar, families.eccentric, families.circular]
)
def test_no_sample_exceeds_the_peaks_from_the_roots(family):
    anomalies = np.linspace(0, 360, 100_001)
    for ends in zip(*family(np.random.default_rng(0), 3), strict=True):
        primer = at.two_impulse(*(orbit(*row) for row in ends)).primer()
        assert {peak.orbit for peak in primer.peaks} == {0, 1, 2}
        for peak in primer.peaks:
            sampled = norm(primer.vector(peak.orbit, anomalies), axis=1).max()
            assert sampled * (1 - 1e-12) <= peak.size <= sampled * (1 + 1e-5)


@pytest.mark.parametrize(("ratio", "optimal"), [(2, True), (15.57, True), (15.6, False), (1 / 15.6, False)])
def test_hohmann_passes_up_to_the_bi_elliptic_threshold(ratio, optimal):
    primer = at.hohmann(1, ratio, body=UNIT).primer()
    assert primer.stationary
    assert primer.optimal == optimal
    if not optimal:
        assert primer.further_burn.orbit == (2 if ratio > 1 else 0)


def test_180_degree_arcs_with_a_plane_change():
    assert at.hohmann(7000, 42164, plane_change_deg=28.5).primer().optimal
    assert at.hohmann(7000, 42164, plane_change_deg=70).primer().further_burn
    assert at.plane_change(1, 45, body=UNIT).primer().optimal
    assert not at.plane_change(1, 45, split=False, body=UNIT).primer().stationary


def test_one_burn_takes_the_least_primer_that_it_can():
    assert at.two_impulse(orbit(1), at.Orbit.from_apsides(1, 3, body=UNIT)).primer().optimal
    inclination = at.two_impulse(orbit(1), orbit(1, 0, 50))
    assert len(inclination.burns) == 1
    assert inclination.primer().further_burn.size > 1.5


def test_burns_at_the_wrong_anomalies_are_not_stationary():
    primer = at.point_to_point(*SKEW[0].state_at(10), *SKEW[1].state_at(50), body=UNIT).primer()
    assert not primer.stationary
    assert not primer.optimal
    assert primer.further_burn is None


def test_edges():
    assert at.two_impulse(orbit(1), orbit(1)).primer().optimal
    with pytest.raises(at.InputError, match="ellipse"):
        at.plane_change(1, 90, body=UNIT).primer()
    primer = at.two_impulse(*SKEW).primer()
    with pytest.raises(at.InputError, match="from 0 to 2"):
        primer.vector(3, 0)


@pytest.mark.parametrize("seed", range(30))
def test_a_single_burn_along_the_velocity_at_an_apsis_passes(seed):
    rng = np.random.default_rng(seed)
    angles = rng.uniform(0, 180), *rng.uniform(0, 360, 2)
    ends = [
        at.Orbit.from_apsides(1, far, *angles, body=UNIT) for far in (rng.uniform(1.1, 8), 1 + seed % 2 * 0.7)
    ]
    transfer = at.two_impulse(*ends[:: 1 if seed % 3 else -1])
    assert len(transfer.burns) == 1
    assert transfer.primer().optimal


def single_burns(rng, n):
    """Orbits that one burn joins: along the velocity at an apsis, perhaps with a turn, or any way at all."""
    rows = []
    for first in families.general(rng, n)[0]:
        kind = rng.integers(3)
        r, v = orbit(*first).state_at(rng.choice([0, 180]) if kind < 2 else rng.uniform(0, 360))
        change = rng.uniform(-0.3, 0.03) * v + (kind > 0) * rng.normal() * 0.05 * np.cross(r, v) / norm(r)
        change += (kind > 1) * 0.02 * norm(v) * rng.normal(size=3)
        rows.append([first, at.Orbit.from_state(r, v + change, body=UNIT).elements])
    return np.swapaxes(rows, 0, 1)


@pytest.mark.parametrize(
    ("family", "limits"),
    [
        *product(
            [single_burns, families.general, families.eccentric, families.wide], [None, families.loose_limits]
        ),
        *product([single_burns, families.general, families.wide], [families.tight_limits]),
    ],
)
def test_every_hint_leads_to_a_cheaper_transfer(family, limits):
    rng, hints = np.random.default_rng(2), 0
    first, last = family(rng, 30)
    lows, highs = limits(rng, first, last) if limits else (np.zeros(30), np.full(30, np.inf))
    for *rows, low, high in zip(first, last, lows, highs, strict=True):
        ends, within = [orbit(*row) for row in rows], {"min_radius": low, "max_radius": high}
        two = at.two_impulse(*ends, **within)
        if burn_within(two.primer(), low, high):
            hints += 1
            assert at.optimal_transfer(*ends, **within).delta_v < two.delta_v
    assert hints


def test_the_command_hints_only_where_a_burn_helps(cli):
    for words, hinted in (
        ("hp=100,ha=10000 hp=100,ha=100 --body moon", False),
        ("a=7000 a=140000", True),
        ("a=7000 a=140000 --max-radius 140000", False),
    ):
        status, out, _ = cli("transfer", *words.split())
        assert (status, "third burn" in out) == (0, hinted)
