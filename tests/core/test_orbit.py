import math
from dataclasses import replace

import numpy as np
import pytest
from flight import assert_on_orbit, invariants
from hypothesis import given
from hypothesis import strategies as st

import algebraic_transfer as at

angles = st.one_of(st.sampled_from([0, 90, 180, 270]), st.floats(-720, 720))
orbits = st.builds(
    at.Orbit.from_elements,
    st.floats(1e3, 1e7),
    st.one_of(st.just(0), st.floats(0, 0.999)),
    st.one_of(st.sampled_from([0, 90, 180]), st.floats(0, 180)),
    angles,
    angles,
)


def assert_same(one, other):
    np.testing.assert_allclose([other.l, other.s], [one.l, one.s], rtol=0, atol=1e-12 * np.linalg.norm(one.l))


@given(orbits, angles)
def test_elements_state_and_vectors_round_trip(orbit, anomaly):
    r, v = orbit.state_at(anomaly)
    assert_on_orbit(r, v, orbit)
    for copy in (at.Orbit.from_state(r, v), at.Orbit.from_vectors(orbit.l, orbit.s)):
        assert_same(orbit, copy)
        assert_same(orbit, at.Orbit.from_elements(*copy.elements))
    again = at.Orbit.from_state(r, v)
    np.testing.assert_allclose(again.state_at(again.true_anomaly_deg)[0], r, atol=1e-10 * np.linalg.norm(r))


@given(orbits)
def test_the_vectors_follow_their_definition(orbit):
    h, e = invariants(*orbit.state_at(33), orbit.body.mu)
    l = math.sqrt(orbit.body.mu) * h / (h @ h)
    np.testing.assert_allclose([orbit.l, orbit.s], [l, np.cross(l, e)], atol=1e-12 * np.linalg.norm(l))


def test_a_retrograde_equatorial_circle_has_plain_elements():
    orbit = at.Orbit.from_state([0, 2, 0], [math.sqrt(0.5), 0, 0], body=at.Body(1))
    assert orbit.elements == pytest.approx((2, 0, 180, 0, 0))
    assert orbit.true_anomaly_deg == pytest.approx(270)


def test_apsides_and_period():
    orbit = at.Orbit.from_apsides(6678, 77650.34)
    assert (orbit.periapsis, orbit.apoapsis) == pytest.approx((6678, 77650.34))
    assert orbit.period == pytest.approx(86164.09, abs=0.01)  # a sidereal day


def test_from_apsides_takes_what_from_elements_does():
    more = {"body": at.MARS, "name": "A", "epoch": "2031-03-04", "true_anomaly_deg": 370, "frame": "ICRF"}
    assert at.Orbit.from_apsides(4e3, 12e3, 1, 2, 3, **more) == at.Orbit.from_elements(
        8e3, 0.5, 1, 2, 3, **more
    )


@given(orbits)
def test_a_changed_orbit_has_no_stale_p(orbit):
    for change in ({"a": 2 * orbit.a}, {"e": 0.25}):
        changed = replace(orbit, **change)
        assert_same(changed, at.Orbit.from_elements(*changed.elements))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: at.Orbit.from_elements(7000, 1.0), "e = 1 is not an ellipse"),
        (lambda: at.Orbit.from_elements(7000, -0.1), "e cannot be negative"),
        (lambda: at.Orbit.from_elements(-7000), "a must be positive, not -7000"),
        (lambda: at.Orbit.from_elements(7000, 0, math.nan), "i_deg must be a finite number, not nan"),
        (lambda: at.Orbit.from_elements(7000, 0, 181), "i_deg = 181"),
        (lambda: at.Orbit.from_elements("high"), "a must be a number, not 'high'"),
        (lambda: at.Orbit.from_elements(7000, body="earth"), "body must be a Body"),
        (lambda: at.Orbit.from_apsides(9000, 7000), "swap them"),
        (lambda: at.Orbit.from_state([7000, 0, 0], [0, 11, 0]), "escapes Earth"),
        (lambda: at.Orbit.from_state([7000, 0, 0], [1, 0, 0]), "no angular momentum"),
        (lambda: at.Orbit.from_state([7000, 0], [0, 7, 0]), "r must be three finite numbers"),
        (lambda: at.Orbit.from_vectors([0, 0, 1], [0, 0.1, 0.1]), "orthogonal"),
        (lambda: at.Orbit.from_vectors([0, 0, 1], [0, 1.5, 0]), "e = 1.5"),
        (lambda: at.Body(0), "mu must be positive"),
        (lambda: at.Body(1, radius=2, soi=1), "soi = 1 must be greater"),
    ],
)
def test_bad_input_names_the_value(make, message):
    with pytest.raises(at.InputError, match=message):
        make()


def test_every_public_name_exists():
    assert all(getattr(at, name) is not None for name in at.__all__)
    with pytest.raises(AttributeError):
        _ = at.no_such_name
