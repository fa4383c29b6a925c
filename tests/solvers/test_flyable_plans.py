"""A plan that is right as mathematics, but that no one could fly, is avoided or comes with a warning."""

import json
import math
import re
import warnings
from dataclasses import replace

import numpy as np
import pytest

import algebraic_transfer as at

DAY = 86_400
orbit = at.Orbit.from_elements
AIR = at.EARTH.radius + 200
# The final node is behind, so the lowest drift orbit is the cheapest.
CRAFT, TARGET = orbit(6928, 0, 53, 0), orbit(6928, 0, 53, 335)


def lowest_held(plan):
    coasts = zip(plan.orbits[1:], np.diff([burn.time for burn in plan.burns]), strict=False)
    return min((conic.periapsis for conic, time in coasts if time >= conic.period), default=math.inf)


def test_a_drift_orbit_stays_above_the_atmosphere():
    plan = at.drift_transfer(CRAFT, TARGET, 30 * DAY)
    assert lowest_held(plan) == pytest.approx(AIR, abs=1e-5)
    assert any("atmosphere" in note for note in plan.notes)
    assert at.drift_delta_v(CRAFT, TARGET, 30 * DAY) == pytest.approx(plan.delta_v, rel=0.03)


def test_a_given_limit_takes_the_place_of_the_atmosphere():
    plan = at.drift_transfer(CRAFT, TARGET, 30 * DAY, min_radius=at.EARTH.radius + 100)
    airless = [replace(end, body=replace(at.EARTH, atmosphere=100)) for end in (CRAFT, TARGET)]
    assert lowest_held(plan) == pytest.approx(AIR - 100, abs=1e-5)
    assert plan.delta_v == pytest.approx(at.drift_transfer(*airless, 30 * DAY).delta_v, rel=1e-3)


@pytest.mark.filterwarnings("ignore:this is two-body")
@pytest.mark.parametrize("burns", [2, 3])
def test_a_phasing_orbit_stays_above_the_atmosphere(burns):
    ends = orbit(6700, true_anomaly_deg=0), orbit(6700, true_anomaly_deg=40)
    free, held = (
        at.rendezvous(*ends, "8h", max_impulses=burns, min_radius=x) for x in (at.EARTH.radius, None)
    )
    assert lowest_held(free) < AIR - 20
    assert lowest_held(held) >= AIR - 1e-5
    assert held.delta_v > free.delta_v


def test_altitudes_are_radii_less_the_surface(cli):
    words = "transfer", "h=500", "h=900,i=60", "--impulses", 3, "--json"
    by_altitude = cli(*words, "--min-altitude", 400, "--max-altitude", 1000)[1]
    by_radius = cli(*words, "--min-radius", 6778.137, "--max-radius", 7378.137)[1]
    assert json.loads(by_altitude)["delta_v"] == pytest.approx(json.loads(by_radius)["delta_v"], rel=1e-9)
    assert json.loads(by_altitude)["delta_v"] > json.loads(cli(*words)[1])["delta_v"]
    assert cli(*words, "--min-altitude", 400, "--min-radius", 6778)[0] == 2


def test_a_limit_inside_the_body_was_probably_an_altitude():
    with pytest.warns(at.TransferWarning, match="min_radius = 300 is inside Earth"):
        at.two_impulse(CRAFT, TARGET, min_radius=300)
    with pytest.raises(at.InputError, match="was an altitude given"):
        at.two_impulse(CRAFT, TARGET, max_radius=2000)


def test_days_given_as_seconds_are_pointed_out():
    ends = [at.planet(name, "2028-09-01") for name in ("earth", "mars")]
    with pytest.warns(at.TransferWarning) as caught:
        at.rendezvous(*ends, "600d", flight=(100, 400))
    assert "flight = (100, 400) is in seconds" in str(caught[0].message)
    assert "far more than the orbital speeds" in str(caught[1].message)


def station_visit():
    return orbit(6678, 0, 51.6, true_anomaly_deg=0), orbit(6798, 0, 51.6, true_anomaly_deg=30)


def test_the_warning_of_drift_is_the_cost_of_the_relative_drift():
    with pytest.warns(at.TransferWarning, match="J2 would move") as caught:
        found = at.rendezvous(*station_visit(), "2d")
    stated = float(re.search(r"about ([\d.]+) m/s", str(caught[0].message))[1])
    dates = [0, *(found.wait + burn.time for burn in found.burns)]
    turns = [
        conic.after(time, drift=True).raan_deg
        for conic, time in zip(found.orbits, np.diff(dates), strict=False)
    ]
    own = replace(found.final, raan_deg=sum(turns))
    mending = at.two_impulse(own, found.final.after(dates[-1], drift=True)).delta_v
    assert stated == pytest.approx(1000 * mending, rel=0.03, abs=0.06)


def test_drift_that_both_orbits_share_gives_no_warning():
    ends = orbit(6798, 0, 51.6, true_anomaly_deg=0), orbit(6798, 0, 51.6, true_anomaly_deg=0.05)
    with warnings.catch_warnings(action="error"):
        assert at.rendezvous(*ends, "1d").delta_v > 0


@pytest.mark.filterwarnings("ignore:this is two-body")
def test_a_much_earlier_arrival_at_almost_the_same_cost_is_pointed_out():
    ends = orbit(6678, 0, 51.6, true_anomaly_deg=0), orbit(6798, 0.001, 51.6, 0, 100, true_anomaly_deg=290)
    late, soon = at.rendezvous(*ends, "6d"), at.rendezvous(*ends, "12h")
    assert late.wait + late.time_of_flight > 2 * DAY
    assert soon.delta_v < 1.01 * late.delta_v
    assert [any("Arriving after" in note for note in x.notes) for x in (late, soon)] == [True, False]
