import json
import math
import re
from dataclasses import replace
from datetime import UTC, datetime, timedelta

import families
import j2_flight
import numpy as np
import pytest
from flight import coasted, fly_with_drift
from scipy.optimize import minimize_scalar

import algebraic_transfer as at
from algebraic_transfer.core.j2 import rates_deg
from algebraic_transfer.jit import interpreted

DAY = 86_400
orbit = at.Orbit.from_elements
CRAFT, TARGET = orbit(7000, 0.002, 51.6, 0, 40), orbit(7100, 0.004, 51.7, 10, 200)
EPOCH = datetime(2031, 3, 4, tzinfo=UTC)
TABLE = "id,a,e,i,raan,argp\nA,7000,0.002,51.6,0,40\nB,7100,0.004,51.7,10,200\nC,7050,0,51.5,350,0\n"


def pairs(family, count):
    return [
        [orbit(*row) for row in ends] for ends in zip(*family(np.random.default_rng(2), count), strict=True)
    ]


def drift_in_flight(*ends, **limits):
    """The Δv of the angle through which the orbits drift during `two_impulse`, and the worth of a burn."""
    now = at.two_impulse(*ends, **limits)
    rates = [
        abs(rates_deg(np.array(x.elements), x.body)[:2]).sum() * math.sqrt(x.body.mu / x.p) for x in ends
    ]
    return math.radians(max(rates)) * now.time_of_flight + 5e-4 * now.delta_v


def test_the_derived_rates_are_those_of_an_integrator():
    start, field = orbit(7500, 0.1, 40, 30, 60), j2_flight.Field(at.EARTH)
    state = field.after(field.osculating(np.concatenate(start.state_at(10))), 5 * DAY)
    expected = field.elements(np.concatenate(start.after(5 * DAY, drift=True).state_at(0)))
    np.testing.assert_allclose(
        field.mean_elements(state)[1:], expected[1:], atol=1e-3
    )  # they turn by 0.4 rad
    assert rates_deg(np.array([7078.137, 0, 98.188, 0, 0]), at.EARTH)[0] * DAY == pytest.approx(
        0.9856, abs=2e-4
    )


@pytest.mark.parametrize("days", [0.4, 20, 400])
@pytest.mark.parametrize(
    "family",
    [families.cloud, families.debris, families.low_orbits, families.neighbours],
    ids=lambda x: x.__name__,
)
def test_plans_fly_and_the_estimate_is_near(family, days):
    for n, (first, last) in enumerate(pairs(family, 6)):
        time = max(days * DAY, 3 * first.period)
        transfer = at.drift_transfer(first, last, time, min_radius=6550)
        assert fly_with_drift(transfer).min() >= 6550 * (1 - 1e-9)
        assert len(transfer.burns) <= 6
        assert at.drift_delta_v(first, last, time, min_radius=6550) == pytest.approx(
            transfer.delta_v, rel=0.03
        )
        placed = at.drift_transfer(replace(first, true_anomaly_deg=70.0 * n), last, time, min_radius=6550)
        fly_with_drift(placed)
        assert days < 1 or placed.delta_v == pytest.approx(transfer.delta_v, rel=0.03)


@pytest.mark.parametrize(
    "ends",
    [
        [(7000, 0, 0), (7500, 0, 0)],
        [(7000, 0.03, 0, 0, 10), (7300, 0.05, 0, 0, 200)],
        [(7000, 0.03, 180, 0, 10), (7300, 0.05, 180, 0, 200)],
        [(7000, 0, 0), (7000, 0, 180)],
        [(7000, 0, 0), (7100, 0.01, 3, 120, 40)],
        [(7100, 0.01, 3, 120, 40), (7000, 0, 0)],
        [(7000, 0, 51.6), (7400, 0, 51.6)],
        [(7000, 0, 90), (7000, 0, 90, 5)],
        [(7000, 0, 30), (14000, 0.5, 30)],
        [(24400, 0.73, 7, 0, 120), (42164, 0, 0)],
        [(26560, 0.74, 63.4, 0, 270), (26560, 0.74, 63.4, 20, 270)],
        [(42164, 0.0002, 0.05, 80), (42300, 0.001, 2, 10)],
        [(6678, 0, 28.5), (42164, 0, 0)],
    ],
    ids=str,
)
def test_any_ellipses_fly_and_cost_no_more_than_going_now(ends):
    first, last = (orbit(*row) for row in ends)
    transfer = at.drift_transfer(first, last, 60 * DAY)
    fly_with_drift(transfer)
    assert transfer.delta_v <= transfer.delta_v_now * (1 + 1e-3)  # the drift in flight, and a burn's worth
    assert transfer.delta_v_now == at.two_impulse(first, last).delta_v
    assert at.drift_delta_v(first, last, 60 * DAY) == pytest.approx(transfer.delta_v, rel=0.03)


@pytest.mark.parametrize(
    "family", [families.general, families.prograde, families.circular, families.geo_belt]
)
def test_random_ellipses_fly_within_limits_that_cut_them(family):
    for first, last in pairs(family, 8):
        low, high = 1.02 * min(first.periapsis, last.periapsis), 1.5 * max(first.apoapsis, last.apoapsis)
        low = min(low, first.apoapsis, last.apoapsis)
        transfer = at.drift_transfer(first, last, 40 * DAY, min_radius=low, max_radius=high)
        radii = fly_with_drift(transfer)
        assert low * (1 - 1e-9) <= radii.min() <= radii.max() <= high * (1 + 1e-9)
        assert transfer.delta_v <= transfer.delta_v_now + drift_in_flight(
            first, last, min_radius=low, max_radius=high
        )


def test_if_waiting_lines_up_the_planes_it_costs_hohmann_alone():
    transfer = at.drift_transfer(orbit(6800, 0, 53, 100), orbit(6930, 0, 53, 90), 90 * DAY)
    assert transfer.delta_v == pytest.approx(at.hohmann(6800, 6930).delta_v, rel=1e-3)


def test_it_beats_the_best_circular_drift_orbit_by_a_little():
    def node_rate(a, i):
        return -1.5 * at.EARTH.j2 * at.EARTH.radius**2 * math.sqrt(at.EARTH.mu / a**7) * math.cos(i)

    def cost(a):
        rate = node_rate(7000, math.radians(70)) + math.radians(15) / (60 * DAY)
        inclination = abs(math.degrees(math.acos(rate / node_rate(a, 0))) - 70)
        return 2 * at.hohmann(7000, a, plane_change_deg=inclination).delta_v

    best = minimize_scalar(cost, bounds=(7001, 7500)).fun
    transfer = at.drift_transfer(orbit(7000, 0, 70), orbit(7000, 0, 70, 15), 60 * DAY)
    assert 0.97 * best < transfer.delta_v < 1.003 * best
    assert transfer.drift_orbit.a > 7100


def test_a_drift_orbit_stops_at_the_limit_and_says_so():
    ends = orbit(6900, 0, 51.6, 40), orbit(6900, 0, 51.6, 10)
    free, held = (at.drift_transfer(*ends, 30 * DAY, min_radius=low) for low in (None, 6700))
    assert held.drift_orbit.periapsis == pytest.approx(6700)
    assert held.delta_v > free.delta_v
    assert held.notes == ("min_radius binds: the transfer comes down to 6700.",)


@pytest.mark.parametrize("days", [1, 30, 200])
def test_a_limit_may_lie_on_an_end_orbit(days):
    for first, last in pairs(families.cloud, 6):
        circle = replace(last, a=6900.0, e=0.0)
        for ends in ((first, circle), (circle, first)):
            transfer = at.drift_transfer(*ends, days * DAY, min_radius=6900)
            assert fly_with_drift(transfer).min() >= 6900 * (1 - 1e-9)
            assert at.drift_delta_v(*ends, days * DAY, min_radius=6900) == pytest.approx(
                transfer.delta_v, rel=0.03
            )


def test_a_steep_turn_is_made_far_out_if_there_is_time():
    ends = orbit(9000, 0, 10), orbit(9000, 0, 100)
    assert at.drift_transfer(*ends, 90 * DAY).delta_v < 1.02 * at.optimal_transfer(*ends).delta_v


def test_a_plan_lands_near_the_target_under_the_full_force():
    transfer = at.drift_transfer(orbit(7000, 0.005, 98, 0, 40), orbit(7100, 0.01, 98.5, 2, 200), 10 * DAY)
    a, e, plane_deg, mending = j2_flight.miss(transfer)
    assert (a < 0.5, e < 2e-4, plane_deg < 0.02) == (True, True, True)
    assert mending < 0.02 * transfer.delta_v


def test_one_orbit_needs_no_burn():
    assert at.drift_transfer(CRAFT, CRAFT, DAY).burns == ()
    assert at.drift_delta_v(CRAFT, CRAFT, 90 * DAY) == 0


def test_a_short_budget_is_flown_faster_or_refused():
    ends = orbit(7000), orbit(7200)
    uses_all_time = at.drift_transfer(*ends, 2400)
    fly_with_drift(uses_all_time)
    assert at.hohmann(7000, 7200).delta_v < uses_all_time.delta_v < 0.3
    for solver in (at.drift_transfer, at.drift_delta_v):
        with pytest.raises(at.NoTransferError, match=r"fits in 10 s .* allow more time"):
            solver(*ends, 10)
        with pytest.raises(at.NoTransferError):  # by rounding, a parabola or a straight fall might seem to
            solver(orbit(6878, 0, 50), orbit(6978, 0, 50, 20), 1)


@pytest.mark.parametrize(
    ("within", "fault"),
    [
        (0, "above zero"),
        (-DAY, "above zero"),
        (None, "must be a number"),
        (math.inf, "finite"),
        ("1e9y", "too many"),
        ("90", "no unit"),
        ("3m", "unknown unit 'm'"),
        ("d", "no number"),
    ],
)
def test_bad_budgets(within, fault):
    for solver in (at.drift_transfer, at.drift_delta_v):
        with pytest.raises(at.InputError, match=fault):
            solver(CRAFT, TARGET, within)


def test_a_budget_may_be_any_kind_of_duration():
    from astropy import units

    forms = 30 * DAY, timedelta(30), np.timedelta64(720, "h"), "30d", " 720 hours", 30 * units.day
    assert len({float(at.drift_delta_v(CRAFT, TARGET, form)) for form in forms}) == 1


def test_bodies():
    with pytest.raises(at.InputError, match="has no J2"):
        at.drift_transfer(*(orbit(a, body=at.Body(1)) for a in (1, 2)), 100)
    with pytest.raises(at.InputError, match="j2 goes with a radius"):
        at.Body(1, j2=1e-3)
    assert at.Body(at.EARTH.mu, at.EARTH.radius, at.EARTH.soi, "Earth") == at.EARTH
    ends = orbit(3800, 0.01, 75, body=at.MARS), orbit(3900, 0, 74, 20, body=at.MARS)
    fly_with_drift(at.drift_transfer(*ends, 60 * DAY))
    with pytest.raises(at.InputError, match="not the z axis of ICRF"):
        at.drift_transfer(replace(ends[0], frame="ICRF"), ends[1], DAY)


def test_orbits_of_different_epochs_are_brought_to_one():
    spacecraft, target = (
        replace(CRAFT, epoch=EPOCH, true_anomaly_deg=30.0),
        replace(TARGET, epoch=EPOCH + timedelta(3)),
    )
    transfer = at.drift_transfer(spacecraft, target, 30 * DAY)
    assert transfer.notes == (
        "The initial orbit is carried 3 days on, from 2031-03-04 to 2031-03-07, at J2's secular rates.",
    )
    there, _ = coasted(*spacecraft.state_at(30), 3 * DAY, at.EARTH, at.EARTH.j2)
    np.testing.assert_allclose(
        transfer.initial.state_at(transfer.initial.true_anomaly_deg)[0], there, atol=1e-6
    )
    with pytest.warns(at.TransferWarning, match="up to 3 days older"):
        estimates = at.drift_delta_v([spacecraft, target], target, 30 * DAY)
    assert estimates == pytest.approx([transfer.delta_v, 0], rel=0.02)


def test_drift_is_about_the_true_pole_whatever_the_frame():
    from algebraic_transfer.core.alignment import in_frame
    from algebraic_transfer.core.frames import Frame

    ends = [replace(x, epoch=EPOCH, frame="TOD") for x in (CRAFT, TARGET)]
    turned = [in_frame(x, Frame("ECLIPJ2000")) for x in ends]
    transfer = at.drift_transfer(*turned, 30 * DAY)
    assert transfer.delta_v == pytest.approx(at.drift_transfer(*ends, 30 * DAY).delta_v, rel=1e-3)
    assert "into TOD" in transfer.notes[0]
    assert at.drift_delta_v(*turned, 30 * DAY) == pytest.approx(transfer.delta_v, rel=0.02)


def test_threads_and_plain_python_give_the_same_costs():
    first, last = families.cloud(np.random.default_rng(0), 200)
    one, two = (at.drift_delta_v(first, last, 30 * DAY, threads=n) for n in (1, 2))
    np.testing.assert_array_equal(one, two)
    with interpreted():
        np.testing.assert_array_equal(at.drift_delta_v(first[:2], last[:2], 30 * DAY), one[:2])


def test_more_time_costs_less():
    costs = [at.drift_transfer(CRAFT, TARGET, days * DAY).delta_v for days in (3, 10, 30, 90)]
    assert (np.diff(costs) < 0).all()


def test_the_trade_off_against_time():
    trade = at.trade_off(CRAFT, TARGET, within=90 * DAY)
    columns = trade.to_dict()
    assert (np.diff(columns["delta_v"]) < 0).all()
    assert (columns["within"][0], columns["within"][-1]) == (DAY, 90 * DAY)
    curve, now = trade.plot().axes[0].lines
    np.testing.assert_allclose(curve.get_data(), [np.divide(trade.budgets, DAY), columns["delta_v"]])
    assert now.get_ydata()[0] == at.two_impulse(CRAFT, TARGET).delta_v


def test_the_picture_closes_the_gap_between_the_nodes():
    transfer = at.drift_transfer(CRAFT, TARGET, 60 * DAY)
    gap, altitude, inclination = (axes.lines[0].get_ydata() for axes in transfer.plot().axes)
    assert (gap[0], gap[-1]) == (pytest.approx(10), pytest.approx(0, abs=1e-6))
    assert altitude.max() >= transfer.drift_orbit.apoapsis - at.EARTH.radius
    assert (inclination[0], inclination[-1]) == (51.6, 51.7)


def test_the_transfer_command(cli, tmp_path):
    ends = "a=7000,i=51.6,nu=0,frame=TOD", "a=7100,i=51.6,raan=10"
    words = "transfer", *ends, "--within", "90d", "--epoch", "2031-03-04"
    status, out, _ = cli(*words, "--opm", tmp_path / "plan.opm", "--mass", 100, "--isp", 220)
    assert status == 0
    assert all(x in out for x in ("2031-03-04 0", "2031-06-01", "Drift orbit", "Saving", "within 90 days"))
    data = json.loads(cli(*words, "--json")[1])
    assert data["delta_v"] < 0.25 * data["delta_v_now"]
    # The message's dates are corrected for J2's full force.
    flown = re.findall(r"MAN_EPOCH_IGNITION += (\S+)", (tmp_path / "plan.opm").read_text())[-1]
    dates = [datetime.fromisoformat(x[:19]) for x in (flown, data["burns"][-1]["date"])]
    assert abs(dates[0] - dates[1]) < timedelta(seconds=TARGET.period / 2)
    assert "try --within 90d" in cli("transfer", *ends)[1]
    status, out, _ = cli("transfer", "a=7000,i=51.6", "a=7100,i=55")
    assert (status, "Total delta-v" in out, "--within" in out) == (0, True, False)
    assert "time allowed" in cli(*words, "--trade-off")[1]
    assert "has no unit" in cli("transfer", *ends, "--within", "90")[2]
    assert "above zero" in cli("transfer", *ends, "--within", "-3d")[2]
    assert "leave out --impulses" in cli(*words, "--impulses", 3)[2]


def test_equal_orbits_cost_exactly_nothing():
    rows, _ = families.low_orbits(np.random.default_rng(1), 50)
    assert not at.drift_delta_v(rows, rows, 90 * DAY).any()
    same = at.Orbit.from_elements(*rows[0])
    assert at.drift_transfer(same, same, 90 * DAY).burns == ()


def test_rankings_and_matrices(cli, tmp_path):
    import zarr

    file, store = tmp_path / "targets.csv", tmp_path / "costs.zarr"
    file.write_text(TABLE)
    catalog = at.read_orbits(file)
    costs = at.drift_delta_v(catalog.elements[:, None], catalog.elements, 90 * DAY)
    assert [cost for _, cost in catalog.rank(catalog["A"], within="90d")] == sorted(costs[0, 1:])
    data = json.loads(cli("rank", f"{file}#A", file, "--within", "90d", "--json")[1])
    assert ([x["delta_v"] for x in data["targets"]], data["within"]) == (sorted(costs[0, 1:]), 90 * DAY)
    assert "try --within 90d" in cli("rank", f"{file}#A", file)[1]

    assert cli("matrix", file, "-o", store, "--within", "90d")[0] == 0
    np.testing.assert_array_equal(zarr.open_group(store)["delta_v"][:], costs)
    assert zarr.open_group(store).attrs["within"] == 90 * DAY
    assert "9 of them from an earlier run" in cli("matrix", file, "-o", store, "--within", "2160h")[1]
    for other in ((), ("--within", "30d")):
        assert "within = 7776000" in cli("matrix", file, "-o", store, *other)[2]
    assert cli("matrix", file, "-o", tmp_path / "costs.csv", "--within", "90d")[0] == 0
    assert "within 90 days" in (tmp_path / "costs.csv").read_text()
