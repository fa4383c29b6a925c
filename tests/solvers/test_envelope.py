import json
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sampling import least, reached

import algebraic_transfer as at

UNIT = at.Body(1.0)
FIGURE_8 = at.Orbit.from_elements(7378.137 / 0.3, 0.7)
pytestmark = pytest.mark.filterwarnings("error::algebraic_transfer.TransferWarning")


def unit_orbit(e, body=UNIT):
    return at.Orbit.from_elements(1 / (1 - e * e), e, 30, 40, 50, body=body)


@given(
    st.floats(0, 0.99) | st.sampled_from([0, 1e-9]),
    st.sampled_from(["radial", "tangential"]),
    st.lists(st.floats(0.02, 0.98), min_size=2, max_size=2).map(sorted),
    st.none() | st.floats(0, 360),
    st.floats(-360, 360) | st.sampled_from([0, 180, 180.000001]),
)
def test_boundary_against_sampled_orbits(e, impulse, fractions, point, theta):
    low, high = at.envelope(unit_orbit(e), impulse, 0, true_anomaly_deg=point).safe_dv
    sizes = [low + fraction * (high - low) for fraction in fractions]
    found = at.envelope(unit_orbit(e), impulse, tuple(sizes), true_anomaly_deg=point)

    def extreme(sign, w):
        def value(nu):
            return sign * reached(e, impulse == "radial", w, nu, math.radians(theta))

        return sign * (least(value, 0, math.tau) if point is None else value(np.radians(point)))

    tried = np.linspace(*sizes, 3)
    assert 1 / found.outer(theta) == pytest.approx(min(extreme(1, w) for w in tried), rel=1e-9)
    assert 1 / found.inner(theta) == pytest.approx(max(extreme(-1, w) for w in tried), rel=1e-9)


def test_the_papers_curve_folds_inside_the_true_boundary():
    with pytest.warns(
        at.TransferWarning, match=r"can hit Earth, with a periapsis of 336\d.*\(-0.10\d+, 0.81"
    ):
        found = at.envelope(FIGURE_8, "tangential", (-0.5, 0.5))
    radius, theta = found.curve(-0.5, np.arange(360))
    excess = radius / found.inner(theta) - 1
    assert excess.min() > -1e-12
    assert excess[110] > 0.02
    assert abs(excess[[0, 30, 180]]).max() < 1e-12
    assert found.contains(radius, theta).all()


def test_contains():
    found = at.envelope(at.Orbit.from_elements(10000), "radial", 0.5)
    swing = 0.5 / math.sqrt(at.EARTH.mu / 10000)
    edges = 10000 / np.array([[1 + swing], [1 - swing]])
    assert found.contains(edges * [0.999, 1, 1.001], 77).tolist() == [
        [False, True, True],
        [True, True, False],
    ]
    assert found.contains(10000, 0) is True


@pytest.mark.parametrize("impulse", ["radial", "tangential"])
@pytest.mark.parametrize("point", [None, 0, 100, 250])
@pytest.mark.parametrize("surface", [0.3, 0.65])
def test_safe_range_is_where_sampled_orbits_stay_safe(impulse, point, surface):
    orbit = unit_orbit(0.4, at.Body(1, surface))
    points = np.radians(np.arange(0, 360, 5) if point is None else [point])

    def safe(w):
        ahead, side, behind = (reached(0.4, impulse == "radial", w, points, x) for x in (0, np.pi / 2, np.pi))
        mean = (ahead + behind) / 2
        swing = np.hypot(ahead - mean, side - mean)
        return bool((swing < mean).all() and (mean + swing < 1 / surface).all())

    low, high = at.envelope(orbit, impulse, 0, true_anomaly_deg=point).safe_dv
    assert [safe(w) for w in (low - 1e-9, low + 1e-9, high - 1e-9, high + 1e-9)] == [False, True, True, False]


def test_an_orbit_that_dips_can_be_made_safe_only_at_some_points():
    orbit = at.Orbit.from_apsides(6000, 20000)
    with pytest.warns(at.TransferWarning):
        assert at.envelope(orbit, "tangential", 0).safe_dv is None
        assert at.envelope(orbit, "radial", 0, true_anomaly_deg=180).safe_dv is None
        low, _ = at.envelope(orbit, "tangential", 0, true_anomaly_deg=180).safe_dv
    position, velocity = orbit.state_at(180)
    raised = at.Orbit.from_state(position, velocity * (1 + low / np.linalg.norm(velocity)))
    assert raised.periapsis == pytest.approx(at.EARTH.radius)


def test_stopping_reversing_and_leaving_the_sphere_of_influence():
    with pytest.warns(at.TransferWarning, match="periapsis of 0"):
        stopped = at.envelope(unit_orbit(0), "tangential", (-1, 0))
    assert stopped.inner([0, 90]).tolist() == [0, 0]
    assert stopped.outer([0, 90]) == pytest.approx(1)
    with pytest.warns(at.TransferWarning, match="reverses"):
        assert at.envelope(unit_orbit(0), "tangential", -2).outer(40) == pytest.approx(1)
    with pytest.warns(at.TransferWarning, match="sphere of influence"):
        at.envelope(FIGURE_8, "tangential", 0.8)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: at.envelope(FIGURE_8, "tangential", (0, 0.82)), r"0.82 km/s can escape.*0.811"),
        (lambda: at.envelope(FIGURE_8, "radial", (-2, 0)), "-2 km/s can escape"),
        (lambda: at.envelope(FIGURE_8, "normal", 0.1), "radial"),
        (lambda: at.envelope(FIGURE_8, "radial", (0.2, 0.1)), "swap"),
        (lambda: at.envelope(FIGURE_8, "radial", (0, 0.1, 0.2)), "pair"),
        (lambda: at.envelope(FIGURE_8, "radial", math.nan), "finite"),
        (lambda: at.envelope(FIGURE_8, "radial", 0).inner([0, math.inf]), r"theta_deg\[1\]"),
        (lambda: at.envelope(FIGURE_8, "radial", 0).contains(-1, 0), "negative"),
        (lambda: at.envelope(FIGURE_8, "radial", 0).curve(0.1, 0), "tangential"),
        (lambda: at.envelope(FIGURE_8, "radial", 0).trajectory(9, 0, 0), "escapes"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(at.InputError, match=message):
        call()


def test_command(cli, drawn, tmp_path):
    words = ["envelope", "a=14018,e=0.3", "tangential", "-0.5,1", "--true-anomaly", 60, "--step", 90]
    status, out, _ = cli(*words, "--json", "--plot", tmp_path / "reach.svg")
    data = json.loads(out)
    found = at.envelope(at.Orbit.from_elements(14018, 0.3), "tangential", (-0.5, 1), true_anomaly_deg=60)
    assert (status, data["theta_deg"]) == (0, [0, 90, 180, 270])
    assert data["outer"] == pytest.approx(found.outer(data["theta_deg"]))
    assert np.hypot(*drawn[0].axes[0].lines[0].get_xydata().T).max() == pytest.approx(
        found.outer(np.arange(360)).max(), rel=1e-3
    )
    assert f"{found.inner(180):.2f}" in cli(*words)[1]
    status, _, err = cli("envelope", "a=14018,e=0.3", "tangential", 5)
    assert (status, "can escape" in err) == (2, True)
