import math

import any_ends
import numpy as np
import pytest
from flight import fly
from scipy.optimize import minimize_scalar

import algebraic_transfer as at
from algebraic_transfer.generated.tangential import apsis_change

UNIT = at.Body(1)
START = at.Orbit.from_apsides(7000, 16000, 40, 70, 25)


def vis_viva(radius, other):
    return math.sqrt(2 / radius - 2 / (radius + other))


@pytest.mark.parametrize(
    ("element", "new", "at_radius", "old"),
    [("periapsis", 6428, 16000, 7000), ("periapsis", 9000, 16000, 7000), ("apoapsis", 30000, 7000, 16000)],
)
def test_one_apsis_changes_by_one_burn_at_the_other(element, new, at_radius, old):
    change = apsis_change(at_radius, old, new)
    assert change == pytest.approx(vis_viva(at_radius, new) - vis_viva(at_radius, old), rel=1e-12)
    transfer = at.two_impulse(START, at.OrbitSet(**{element: new}))
    assert transfer.delta_v == pytest.approx(abs(change) * math.sqrt(at.EARTH.mu), rel=1e-9)
    assert [burn.radius for burn in transfer.burns] == pytest.approx([at_radius])


def test_a_range_of_circles_is_entered_at_its_nearer_end():
    start = at.Orbit.from_elements(7000, 0, 51, 33)
    for radii, nearer in (((8000, 9000), 8000), ((6600, 6800), 6800)):
        transfer = at.two_impulse(start, at.OrbitSet(a=radii, e=0))
        assert transfer.delta_v == pytest.approx(at.hohmann(7000, nearer).delta_v, rel=1e-9)
        assert transfer.final.elements[:4] == pytest.approx((nearer, 0, 51, 33), abs=1e-4)


@pytest.mark.parametrize("free", ["raan_deg", "argp_deg"])
@pytest.mark.parametrize("way", [1, -1])
def test_a_free_angle_is_the_best_of_a_scan_over_single_orbits(free, way):
    elements = {"a": 21000, "e": 0.4, "i_deg": 65, "raan_deg": 100, "argp_deg": 200}

    def cost(angle):
        member = at.Orbit.from_elements(**elements | {free: angle})
        return at.two_impulse(*(START, member)[::way]).delta_v

    nearest = min(range(0, 360, 5), key=cost)
    scanned = minimize_scalar(cost, bounds=(nearest - 5, nearest + 5), options={"xatol": 1e-6})
    transfer = at.two_impulse(*(START, at.OrbitSet(**elements | {free: None}))[::way])
    assert transfer.delta_v == pytest.approx(scanned.fun, rel=1e-9)
    member = (transfer.initial, transfer.final)[::way][1]
    assert getattr(member, free) == pytest.approx(scanned.x % 360, abs=0.01)
    assert transfer.notes[0].startswith(f"Of the {'final' if way > 0 else 'initial'} set it chose")


@pytest.mark.parametrize("tight", [False, True])
def test_random_sets_are_flown_within_limits_and_cost_the_same_backwards(tight):
    for forms, limits in any_ends.problems("set", 11, seed=5, tight=tight):
        there, back = (at.two_impulse(*ends, **limits) for ends in (forms[0], forms[3]))
        assert there.delta_v == pytest.approx(back.delta_v, rel=1e-6, abs=1e-11)
        assert there.final in forms[0][1] and back.initial in forms[3][0]
        if there.burns:
            radii = fly(there)
            assert limits["min_radius"] * (1 - 1e-8) < radii.min()
            assert radii.max() < limits["max_radius"] * (1 + 1e-8)


def test_both_ends_may_be_sets():
    low, high = at.OrbitSet(a=(6700, 6900), e=0, i_deg=(28, 30)), at.OrbitSet(a=42164, e=0, i_deg=(0, 3))
    transfer = at.two_impulse(low, high)
    assert transfer.delta_v == pytest.approx(at.hohmann(6900, 42164, plane_change_deg=25).delta_v, rel=1e-9)


@pytest.mark.parametrize(
    "elements",
    [
        {},
        {"periapsis": 7000},
        {"a": (11000, 12000), "i_deg": 40, "raan_deg": (-300, -280)},
        {"e": START.e, "argp_deg": (-10, 30)},
    ],
)
def test_a_start_in_the_set_costs_nothing(elements):
    orbits = at.OrbitSet(**elements)
    for transfer in (at.two_impulse(START, orbits), at.optimal_transfer(orbits, START, max_impulses=6)):
        assert (transfer.delta_v, transfer.burns, transfer.initial, transfer.final) == (0, (), START, START)


def test_sets_that_overlap_cost_nothing():
    one, other = at.OrbitSet(a=(7000, 9000), i_deg=(10, 30)), at.OrbitSet(periapsis=8000, i_deg=(25, 50))
    transfer = at.two_impulse(one, other)
    assert transfer.burns == () and transfer.final in one and transfer.final in other


def test_membership_ignores_an_angle_that_means_nothing():
    assert at.Orbit.from_elements(7000, 0, 0, 50, 60) in at.OrbitSet(a=7000, raan_deg=1, argp_deg=2)
    assert at.Orbit.from_elements(9000, 0.2, 0, 50, 60) in at.OrbitSet(raan_deg=100, argp_deg=10)
    assert at.Orbit.from_elements(9000, 0.2, 1, 50, 60) not in at.OrbitSet(raan_deg=100, argp_deg=10)
    assert START not in at.OrbitSet(periapsis=7000.001) and START not in at.OrbitSet(body=at.MARS)


def test_the_member_keeps_within_the_limits_if_one_does():
    transfer = at.two_impulse(START, at.OrbitSet(a=6800), min_radius=6700)
    assert transfer.final.periapsis == pytest.approx(6700, rel=1e-9)
    assert at.two_impulse(START, at.OrbitSet(a=6800), min_radius=6400).delta_v < transfer.delta_v


@pytest.mark.parametrize(
    "elements", [{"a": (53000, 55000), "e": 0.65}, {"periapsis": 12000, "a": 42000}, {"a": 30000, "e": 0.7}]
)
def test_the_member_is_in_the_set_where_every_one_crosses_the_limits(elements):
    orbits = at.OrbitSet(**elements)
    transfer = at.two_impulse(at.Orbit.from_elements(32000, 0.2), orbits, min_radius=20200, max_radius=40000)
    assert transfer.final in orbits and fly(transfer).min() > 20200 * (1 - 1e-9)


def test_a_third_burn_goes_out_to_the_limit():
    ends = at.Orbit.from_elements(1, 0, 20, 50, body=UNIT), at.OrbitSet(a=20, e=0, body=UNIT)
    transfer = at.optimal_transfer(*ends, max_radius=60)
    assert transfer.delta_v == pytest.approx(at.bielliptic(1, 20, 60, body=UNIT).delta_v, rel=1e-9)


def test_a_missing_limit_that_matters_is_named():
    transfer = at.two_impulse(
        at.OrbitSet(periapsis=1, i_deg=50, body=UNIT), at.Orbit.from_elements(1, 0.9, body=UNIT)
    )
    assert transfer.initial.apoapsis > 100 and transfer.notes[-1].endswith("give max_radius.")


@pytest.mark.parametrize(
    ("elements", "cause"),
    [
        ({"periapsis": 9000, "apoapsis": 8000, "i_deg": 3}, "periapsis = 9000 and apoapsis = 8000$"),
        ({"a": 8000, "e": 0.5, "periapsis": (7000, 7500)}, "periapsis from 7000 to 7500 and a = 8000 and e"),
        ({"a": 8000, "apoapsis": 16000}, "a = 8000 and apoapsis = 16000"),
        ({"a": (9000, 8000)}, "a from 9000 to 8000 is empty"),
        ({"raan_deg": (350, 10)}, "write -10"),
        ({"e": (0.5, 1)}, "not an ellipse"),
        ({"i_deg": (170, 190)}, "190 must be between"),
        ({"a": (1, 2, 3)}, "a range"),
        ({"a": math.nan}, "finite"),
    ],
)
def test_an_empty_set_names_its_cause(elements, cause):
    with pytest.raises(at.InputError, match=cause):
        at.OrbitSet(**elements)


def test_a_set_that_cannot_be_reached_is_an_error():
    with pytest.raises(at.InputError, match="altitude"):
        at.two_impulse(START, at.OrbitSet(a=(400, 500)))
    with pytest.raises(at.NoTransferError, match="no orbit of the final set"):
        at.two_impulse(START, at.OrbitSet(periapsis=(30000, 40000)), max_radius=20000)
    with pytest.raises(at.InputError, match="different bodies"):
        at.two_impulse(START, at.OrbitSet(a=9000, body=at.MARS))


OTHER_SOLVERS = {
    "bielliptic": lambda end: at.bielliptic(7000, end, 1e5),
    "certify": lambda end: at.certify(START, end),
    "coaxial": lambda end: at.coaxial(START, end, configuration=1),
    "critical_rotations": lambda end: at.critical_rotations(end, 30),
    "critical_transfers": lambda end: at.critical_transfers(START, end),
    "delta_v": lambda end: at.delta_v(np.array(START.elements), [START, end]),
    "drift_delta_v": lambda end: at.drift_delta_v(end, START, 1e6),
    "drift_transfer": lambda end: at.drift_transfer(START, end, 1e6),
    "envelope": lambda end: at.envelope(end, "radial", 1),
    "hohmann": lambda end: at.hohmann(7000, end),
    "plane_change": lambda end: at.plane_change(end, 30),
    "point_to_orbit": lambda end: at.point_to_orbit(*START.state_at(0), end),
    "rendezvous": lambda end: at.rendezvous(START, end, 1e4),
    "rotate_apsides": lambda end: at.rotate_apsides(end, 30),
    "trade_off": lambda end: at.trade_off(end, START),
}


@pytest.mark.parametrize("name", OTHER_SOLVERS)
def test_other_solvers_say_which_take_a_set_or_an_asymptote(name):
    for end in (at.OrbitSet(a=8000), at.Asymptote(3)):
        with pytest.raises(at.InputError, match=f"{type(end).__name__} here: only two_impulse and optimal_"):
            OTHER_SOLVERS[name](end)
