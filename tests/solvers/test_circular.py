import json
import math
import re

import numpy as np
import pytest
from flight import fly
from hypothesis import given
from hypothesis import strategies as st
from sampling import least
from scipy.optimize import brentq, minimize

import algebraic_transfer as at
from algebraic_transfer import costs

UNIT = at.Body(1.0)
radii = st.floats(-2, 2).map(lambda power: 10**power)


def speed(r, opposite):
    return np.sqrt(2 / r - 2 / (r + opposite))


def burn(before, after, turn):
    return np.hypot(after * np.cos(turn) - before, after * np.sin(turn))


def test_vallado_examples_6_1_and_6_2():
    low = 6378.137 + 191.34411
    direct = at.hohmann(low, 6378.137 + 35781.34857)
    assert direct.delta_v == pytest.approx(3.935224, abs=2e-6)
    assert direct.time_of_flight / 3600 == pytest.approx(5.256713, abs=2e-6)
    around = at.bielliptic(low, 6378.137 + 376310, 6378.137 + 503873)
    assert around.delta_v == pytest.approx(3.904057, abs=2e-6)
    assert around.time_of_flight / 3600 == pytest.approx(593.919803, abs=1e-3)


@pytest.mark.parametrize(
    "make",
    [
        lambda: at.hohmann(7000, 42164),
        lambda: at.hohmann(42164, 7000, plane_change_deg=28.5),
        lambda: at.hohmann(7000, 9000, plane_change_deg=180),
        lambda: at.hohmann(7000, 30000, other_apsis=9000, plane_change_deg=10),
        lambda: at.hohmann(12000, 9000, other_apsis=30000),
        lambda: at.hohmann(7000, 7000, other_apsis=30000),
        lambda: at.bielliptic(7000, 90000, 150000),
        lambda: at.bielliptic(90000, 7000, 150000),
        lambda: at.bielliptic(90000, 7000, 90000),
        lambda: at.bielliptic(7000, 7000, 9000),
        lambda: at.plane_change(7000, 45),
        lambda: at.plane_change(7000, 45, split=False),
        lambda: at.plane_change(7000, 180, max_radius=50000),
    ],
)
def test_transfers_can_be_flown(make):
    fly(make())


@pytest.mark.parametrize(("r1", "angle"), [(6.3, 28.5), (0.2, 100), (1.01, 5), (1, 40), (3, 180), (12, 0)])
def test_hohmann_is_the_two_impulse_optimum(r1, angle):
    transfer = at.hohmann(1, r1, plane_change_deg=angle, body=UNIT)
    optimum = at.two_impulse(transfer.initial, transfer.final)
    assert transfer.delta_v == pytest.approx(optimum.delta_v, rel=1e-8)


@given(
    radii | st.floats(-12, -1).map(lambda power: 1 + 10**power) | st.just(1.0),
    st.none() | radii,
    st.floats(0, 180) | st.floats(-8, 0).map(lambda power: 10**power),
)
def test_no_sampled_split_is_cheaper(r1, other, angle_deg):
    angle, opposite = math.radians(angle_deg), other or r1

    def cost(fraction):
        return burn(1, speed(1, r1), fraction) + burn(speed(r1, 1), speed(r1, opposite), angle - fraction)

    small = min(
        least(lambda x: cost(angle * 10**x), -14, 0), least(lambda x: cost(angle - angle * 10**x), -14, 0)
    )
    sampled = pytest.approx(min(least(cost, 0, angle), small), rel=1e-11, abs=1e-14)
    arguments = {"plane_change_deg": angle_deg, "other_apsis": other, "body": UNIT}
    assert at.hohmann(1, r1, **arguments).delta_v == sampled
    assert costs.hohmann(1, r1, **arguments) == sampled


def test_burns_that_change_nothing_are_left_out():
    assert at.hohmann(7000, 7000).burns == at.plane_change(7000, 0).burns == ()
    assert len(at.hohmann(7000, 7000, plane_change_deg=30).burns) == 1
    assert len(at.plane_change(7000, 30, split=False).burns) == 1
    assert at.bielliptic(7000, 9000, 9000).time_of_flight == at.hohmann(7000, 9000).time_of_flight


def test_biparabolic_limit():
    limit = at.bielliptic(1, 16, math.inf, body=UNIT)
    assert limit.delta_v == pytest.approx((2**0.5 - 1) * 1.25)
    assert limit.delta_v == pytest.approx(at.bielliptic(1, 16, 1e11, body=UNIT).delta_v, rel=1e-9)
    assert limit.time_of_flight == math.inf
    assert "no finite flight" in limit.notes[0]
    with pytest.warns(at.TransferWarning, match="sphere of influence"):
        at.bielliptic(7000, 9000, math.inf)


@pytest.mark.parametrize(
    ("angle", "apoapsis"), [(38.9, 1), (39, None), (50, None), (60, math.inf), (180, math.inf)]
)
def test_waelchlis_three_regimes(angle, apoapsis):
    s = math.sin(math.radians(angle / 2))
    transfer = at.plane_change(1, angle, split=False, body=UNIT)
    assert transfer.orbits[1].apoapsis == pytest.approx(apoapsis or s / (1 - 2 * s))


def test_the_sphere_of_influence_caps_the_apoapsis():
    transfer = at.plane_change(7000, 90)
    assert transfer.burns[1].radius == at.EARTH.soi
    assert "sphere of influence" in transfer.notes[-1]
    assert at.plane_change(7000, 90, max_radius=math.inf).time_of_flight == math.inf
    assert len(at.plane_change(7000, 90, max_radius=7000).burns) == 1


@pytest.mark.parametrize("angle", [2, 20, 42.47, 59, 60.1, 75, 179])
@pytest.mark.parametrize("cap", [1.0001, 1.3, 1000])
def test_shared_turn_against_a_search_that_assumes_no_symmetry(angle, cap):
    def cost(x):
        f, first, last = cap ** x[0], x[1] * turn, x[2] * turn
        near, far = speed(1, f), speed(f, 1)
        return burn(1, near, first) + burn(far, far, turn - first - last) + burn(near, 1, last)

    turn = math.radians(angle)
    grid = np.reshape(np.meshgrid(np.linspace(0, 1, 41) ** 3, *[np.linspace(0, 1, 21) ** 4] * 2), (3, -1))
    starts = [grid[:, cost(grid).argmin()], [min(1, turn**2 / math.log(cap)) / 2, 0.01, 0.02]]
    options = {"xatol": 1e-9, "fatol": 1e-15}
    found = min(
        minimize(cost, x, method="Nelder-Mead", bounds=[(0, 1)] * 3, options=options).fun for x in starts
    )
    ours = at.plane_change(1, angle, max_radius=cap, body=UNIT).delta_v
    assert found * (1 - 1e-6) <= ours <= found * (1 + 1e-12)


def test_sharing_outlasts_sixty_degrees():
    assert at.plane_change(1, 60.18484, body=UNIT).time_of_flight < math.inf
    assert at.plane_change(1, 60.18485, body=UNIT).time_of_flight == math.inf


def test_array_costs_broadcast_and_match_the_solvers():
    r, angles = np.array([[7000.0], [30000.0]]), np.array([0, 20, 50, 120])
    for array, solver in [
        (
            costs.hohmann(r, 9000, plane_change_deg=angles),
            lambda r, x: at.hohmann(r, 9000, plane_change_deg=x),
        ),
        (costs.bielliptic(r, 9000, 30000 + 99 * angles), lambda r, x: at.bielliptic(r, 9000, 30000 + 99 * x)),
        (costs.plane_change(r, angles), at.plane_change),
        (costs.plane_change(r, angles, split=False), lambda r, x: at.plane_change(r, x, split=False)),
    ]:
        assert array == pytest.approx(
            np.array([[solver(a, x).delta_v for x in angles] for [a] in r]), rel=1e-13
        )
    assert isinstance(costs.hohmann(7000, 8000), float)
    assert costs.plane_change(7000, np.empty((0, 3))).shape == (0, 3)


def test_a_sweep_longer_than_a_block():
    r1 = np.linspace(1, 50, 20_000)[::-1]
    expected = speed(1, r1) - 1 + r1**-0.5 - speed(r1, 1)
    assert costs.hohmann(1, r1, body=UNIT) == pytest.approx(expected, abs=1e-14)


@pytest.mark.parametrize("ratio", [11.94, 12.5, 14, 15.5])
def test_break_even(ratio):
    def gap(apoapsis):
        return at.bielliptic(1, ratio, apoapsis, body=UNIT).delta_v - at.hohmann(1, ratio, body=UNIT).delta_v

    apoapsis = brentq(gap, ratio + 0.01, 1e7)
    assert costs.break_even_apoapsis([3, 3 * ratio], [3 * ratio, 3]) == pytest.approx(3 * apoapsis, rel=1e-8)
    assert costs.break_even_ratio(apoapsis) == pytest.approx(ratio, rel=1e-10)


def test_break_even_beyond_the_thresholds():
    assert costs.break_even_apoapsis(1, [1, 9, 11.9387, 15.5818, 1e9]).tolist() == [
        *[math.inf] * 3,
        15.5818,
        1e9,
    ]
    assert costs.break_even_ratio([1, 12, 15.58, math.inf]) == pytest.approx([1, 12, 15.58, 11.938765472646])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: at.hohmann(300, 42164), "altitude"),
        (lambda: at.hohmann(7000, -1), "r1 must be positive"),
        (lambda: at.hohmann(7000, 8000, plane_change_deg=-5), "plane_change_deg = -5"),
        (lambda: at.hohmann(7000, 8000, body="earth"), "must be a Body"),
        (lambda: at.bielliptic(7000, 9000, 8000), "at least the larger radius, 9000"),
        (lambda: at.bielliptic(7000, 9000, 1e30), "inf for the limit"),
        (lambda: at.plane_change(7000, math.nan), "angle_deg"),
        (lambda: at.plane_change(7000, 30, max_radius=6900), "raise max_radius"),
        (lambda: costs.hohmann([7000, 300], 8000), r"r0\[1\] = 300 is inside Earth"),
        (lambda: costs.hohmann([7000] * 2, [8000] * 3), r"r0 \(2,\), r1 \(3,\)"),
        (lambda: costs.bielliptic(7000, 8000, [[9000, math.nan]]), r"apoapsis\[0, 1\] = nan"),
        (lambda: costs.plane_change(7000, [10, 181]), r"angle_deg\[1\] = 181"),
        (lambda: costs.hohmann(1, [2, 1e200], body=UNIT), r"r1\[1\] = 1e\+200 makes a ratio"),
        (lambda: at.hohmann(1e200, 1e-200, plane_change_deg=9, body=UNIT), "keep the ratio below"),
        (lambda: costs.break_even_ratio(0.5), "at least 1"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(at.TransferError, match=message):
        call()


@pytest.mark.parametrize(
    ("words", "cheapest", "fastest"),
    [
        ("7000 geo", "Hohmann", "Hohmann"),
        ("7000 98000 --apoapsis 180000", "Hohmann", "Hohmann"),
        ("7000 98000 --apoapsis 190000", "bi-elliptic", "Hohmann"),
        ("7000 14000 --other-apsis 70000", "by apoapsis", "by periapsis"),
        ("1 1 --plane-change 90 --mu 1", "Hohmann", "Hohmann"),
    ],
)
def test_hohmann_command_says_which_wins(cli, words, cheapest, fastest):
    status, out, err = cli("hohmann", *words.split(), "--json")
    data = json.loads(out)
    assert (status, err, data["mode"], data["fastest"]) == (0, "", cheapest, fastest)
    assert data["delta_v"] == min(x["delta_v"] for x in data["modes"] if x["time_of_flight"] is not None)
    assert f"flown: {cheapest}. Fastest: {fastest}." in cli("hohmann", *words.split())[1]


def test_plane_change_command(cli, drawn, tmp_path):
    status, out, _ = cli("plane-change", 7000, 45, "--no-split", "--json", "--plot", tmp_path / "turn.svg")
    data = json.loads(out)
    assert (status, data["delta_v"]) == (0, pytest.approx(at.plane_change(7000, 45, split=False).delta_v))
    assert [len(mode["burns"]) for mode in data["modes"]] == [3, 3, 1]
    arrows = [
        sum(bool(re.fullmatch(r"burn \d", x.get_gid() or "")) for x in ax.texts) for ax in drawn[0].axes
    ]
    assert arrows == [3, 3, 1] and (tmp_path / "turn.svg").read_text().rstrip().endswith("</svg>")
    assert "no finite flight" in cli("plane-change", 1, 90, "--mu", 1)[1]


@pytest.mark.parametrize(
    "words", ["hohmann 300 geo", "hohmann x 8000", "hohmann 7000 8000 --apoapsis 9000 --plane-change 3"]
)
def test_bad_commands_say_one_line(cli, words):
    status, out, err = cli(*words.split())
    assert (status, out, err.count("\n")) == (2, "", 1)
