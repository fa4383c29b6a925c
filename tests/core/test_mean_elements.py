"""Mean and osculating elements, against an integrator of J2's full force that shares no code with them."""

from dataclasses import replace
from datetime import datetime

import families
import j2_flight
import numpy as np
import opm_flight
import pytest

import algebraic_transfer as at
from algebraic_transfer.numeric.drift.cowell import propagated

DAY = 86_400
EPOCH = datetime(2031, 3, 4)
FIELD = j2_flight.Field(at.EARTH)
ORBITS = {
    "low": (7000, 0.001, 51.6, 10, 20),
    "sun-synchronous": (7200, 0.05, 98, 0, 30),
    "molniya": (26000, 0.7, 63.4, 4, 270),
    "equatorial circle": (7000, 0, 0, 0, 0),
    "retrograde equatorial": (8000, 0.1, 180, 0, 0),
}
each_orbit = pytest.mark.parametrize("elements", ORBITS.values(), ids=ORBITS)


def state_of(orbit):
    return np.concatenate(orbit.state_at(orbit.true_anomaly_deg))


def real_state(elements, anomaly=30):
    return np.concatenate(at.Orbit.from_elements(*elements).state_at(anomaly))


def from_state(state, **labels):
    return at.Orbit.from_state(state[:3], state[3:], **labels)


@each_orbit
def test_mean_elements_do_not_wobble(elements):
    state, found = real_state(elements), []
    for _ in range(12):
        mean = from_state(state).mean()
        found.append((mean.a / elements[0], mean.e, np.radians(mean.i_deg)))
        state = FIELD.after(state, mean.period / 11)
    assert np.ptp(found, axis=0).max() < 5 * at.EARTH.j2**2


@each_orbit
def test_the_mean_size_is_the_average_over_a_revolution(elements):
    state = real_state(elements)
    assert from_state(state).mean().a == pytest.approx(FIELD.mean_elements(state, samples=400)[0], rel=1e-5)


@each_orbit
def test_each_conversion_undoes_the_other(elements):
    real = from_state(real_state(elements))
    assert real.osculating() is real
    mean = real.mean()
    assert mean.mean() is mean
    assert np.abs(state_of(mean) - state_of(real)).max() > 0.5
    np.testing.assert_allclose(state_of(mean.osculating()), state_of(real), atol=1e-8)


def test_the_conversion_is_about_the_pole_in_any_frame():
    tilt = np.radians(23.4392911)
    to_ecliptic = np.array([[1, 0, 0], [0, np.cos(tilt), np.sin(tilt)], [0, -np.sin(tilt), np.cos(tilt)]])
    state = real_state(ORBITS["low"])
    turned = (state.reshape(2, 3) @ to_ecliptic.T).ravel()
    expected = from_state(state, frame="EME2000", epoch=EPOCH).mean()
    assert from_state(turned, frame="ECLIPJ2000", epoch=EPOCH).mean().a == pytest.approx(expected.a, abs=1e-4)


def test_a_conversion_needs_a_position():
    with pytest.raises(at.InputError, match="give it a true anomaly"):
        at.Orbit.from_elements(7000).osculating()


def test_a_real_state_drifts_as_the_integrator_does():
    state = real_state(ORBITS["low"])
    later = from_state(state).after(DAY / 4, drift=True)
    assert np.linalg.norm(state_of(later)[:3] - FIELD.after(state, DAY / 4)[:3]) < 1  # two-body is 250 km off


@pytest.mark.parametrize("minutes", [23, 47, 1000])
def test_two_states_of_one_coasting_spacecraft_are_one_orbit(minutes):
    first = real_state(ORBITS["low"])
    one = from_state(first, epoch=EPOCH, frame="TOD")
    other = from_state(FIELD.after(first, 60 * minutes), epoch=one.after(60 * minutes).epoch, frame="TOD")
    plan = at.drift_transfer(one, other, 5 * DAY)
    assert plan.delta_v < 5e-4  # as mean elements they are 10 m/s apart
    assert any("converted to mean elements" in note for note in plan.notes)
    with pytest.warns(at.TransferWarning, match="osculating|carried"):
        assert at.drift_delta_v(one, other, 5 * DAY) < 5e-4


def test_osculating_elements_with_no_position_are_not_taken_for_mean_in_silence():
    real = replace(from_state(real_state(ORBITS["low"])), true_anomaly_deg=None)
    with pytest.warns(at.TransferWarning, match="osculating but has no anomaly"):
        at.drift_transfer(real, at.Orbit.from_elements(7100, 0, 51.6), 5 * DAY)


@each_orbit
def test_our_integrator_agrees_with_the_independent_one(elements):
    state, unit = real_state(elements), np.sqrt(at.EARTH.mu)
    ours = propagated(state.reshape(2, 3) / [[1], [unit]], DAY * unit, FIELD.j)
    theirs = j2_flight.integrate(state, DAY, 100_000, FIELD.mu, FIELD.j)
    assert np.linalg.norm(ours[0] - theirs[:3]) < 1e-4


@pytest.mark.parametrize(
    ("family", "days"), [(families.cloud, 1), (families.cloud, 20), (families.prograde, 10)]
)
def test_the_opm_of_a_plan_flies_as_written(family, days):
    for cost, miss in opm_flight.flights(family, days, FIELD, count=2):
        assert miss < max(0.002, cost / 100) / 4


def test_the_opm_of_a_plan_names_its_force_and_its_frame(tmp_path):
    start = from_state(real_state(ORBITS["low"]), epoch=EPOCH, frame="EME2000")
    plan = at.drift_transfer(start, at.Orbit.from_elements(7100, 0, 51.6, 11), 3 * DAY)
    plan.write_opm(tmp_path / "plan.opm", mass=1000, isp=300)
    text = (tmp_path / "plan.opm").read_text()
    assert "two-body" not in text.lower()
    assert "EME2000" not in text
    assert "An osculating state" in text
    [written] = at.read_orbits(tmp_path / "plan.opm")
    assert (written.frame, written.a) == ("TOD", pytest.approx(start.a, abs=1e-6))
