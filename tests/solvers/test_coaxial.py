import json

import numpy as np
import pytest
import sympy
from flight import fly
from sampling import coaxial_from

import algebraic_transfer as at
from algebraic_transfer.symbolic import transfer_problem
from algebraic_transfer.symbolic.real_solving import solve as solving

UNIT = at.Body(1.0)
UNREACHABLE = (1, 0.1, 90, 0, 90), (30, 0.1, 0, 0, 0)


def solve(initial, final, configuration):
    ends = (at.Orbit.from_elements(*elements, body=UNIT) for elements in (initial, final))
    return at.coaxial(*ends, configuration=configuration)


def random_pair(kind, seed):
    rng = np.random.default_rng(seed)
    one, other = rng.uniform([1, 0.01, 0, 0, 0], [4, 0.95, 80, 360, 360], (2, 5))
    if kind == "coplanar":
        other[2:4] = one[2:4]
    elif kind in ("apsis on the node", "apsis near the node"):
        other[3], one[4] = one[3], 1e-4 * (kind == "apsis near the node")
    elif kind == "close":
        other = one + 1e-3 * rng.uniform(0, [1, 1, 50, 50, 50])
    elif kind == "retrograde":
        other[2] += 100
    return one, other


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    "kind", ["general", "coplanar", "apsis on the node", "apsis near the node", "close", "retrograde"]
)
def test_against_sampling(kind, seed):
    one, other = random_pair(kind, seed)
    for number in (1, 3):
        sampled = min(coaxial_from(one, other, anomaly, number == 1, 4001) for anomaly in (0, np.pi))
        for transfer in (solve(one, other, number), solve(other, one, number + 1)):
            assert transfer.delta_v == pytest.approx(sampled, rel=1e-8)
            if transfer.orbits[1].e < 0.99:
                fly(transfer)


def on_circle(half_angle_tangent):
    t = sympy.Rational(half_angle_tangent)
    return (1 - t**2) / (1 + t**2), 2 * t / (1 + t**2)


@pytest.mark.parametrize(
    ("latitude", "heading", "other"),
    [
        ("1/5", "1/7", {"l2z": 0.6, "s2x": 0.1, "s2y": 0.2}),
        ("1/500", "1/700", {"l2z": 1.001, "s2x": 0.001, "s2y": -0.25}),  # orbits that nearly agree
    ],
)
def test_the_free_angle_is_a_root_of_the_exact_polynomial(latitude, heading, other, monkeypatch):
    plans, plan = [], solving.plan
    monkeypatch.setattr(solving, "plan", lambda *arguments: plans.append(plan(*arguments)) or plans[-1])
    (c, s), (level, steep) = on_circle(latitude), on_circle(heading)
    periapsis, ahead = sympy.Matrix([-c, 0, s]), sympy.Matrix([steep * s, -level, steep * c])
    vectors = [*periapsis.cross(ahead), *(ahead / 4)]
    anchor = dict(zip(["l0x", "l0y", "l0z", "s0x", "s0y", "s0z"], vectors, strict=True))
    problem = transfer_problem(2, "point-to-orbit").fix(**anchor, **other, l2x=0, l2y=0, s2z=0)
    found = []
    for x, y, z in (periapsis, -periapsis):
        at_apsis = problem.fix(x0=x, y0=y, z0=z).subject_to(periapsis.dot(sympy.symbols("s1x s1y s1z")))
        found.append(at_apsis.solve(engine="flint", time_limit=None)[0])
    exact = min(found, key=lambda one: one.cost).transfer
    transfer = at.coaxial(exact.initial, exact.final, configuration=3)
    assert transfer.delta_v == pytest.approx(exact.delta_v, rel=1e-12)
    assert transfer.burns[1].position == pytest.approx(exact.burns[1].position, abs=1e-9)
    eliminants = (chain.steps[0].equations[0] for chain in plans[0].chains)
    assert max(power for p in eliminants for _, factors in p for _, power in factors) == 38


@pytest.mark.parametrize("number", [1, 3])
@pytest.mark.parametrize("other", [(2, 0.6, 30, 50, 70), (1.2, 0.4, 0, 0, 70), (1.01, 0.02, 0.5, 50, 200)])
def test_every_point_of_a_circle_is_an_apsis(number, other):
    circle = (1, 0, 0, 0, 0)
    transfer = solve(circle, other, number)
    fly(transfer)
    chosen = np.radians(transfer.initial.true_anomaly_of(transfer.burns[0].position))
    tried = [chosen - 1e-3, chosen + 1e-3, *np.linspace(0, 2 * np.pi, 18, endpoint=False)]
    assert transfer.delta_v <= min(coaxial_from(circle, other, x, number == 1, 1001) for x in tried) + 1e-12
    assert transfer.delta_v == pytest.approx(coaxial_from(circle, other, chosen, number == 1), rel=1e-8)


def test_nearly_coplanar_ends_have_a_minimum_on_each_side_of_the_apse_line():
    circle, other = (1.03, 0, 0, 0, 0), (1.534, 0.442, 0.0244, 0, 63.36)
    points = np.radians(63.36) + np.linspace(-0.1, 0.1, 21)
    sampled = [coaxial_from(circle, other, x, False, 1001) for x in points]
    assert max(min(sampled[:10]), min(sampled[11:])) < max(sampled[9:12])
    assert solve(circle, other, 3).delta_v <= min(sampled)


@pytest.mark.parametrize("angle", [0, 28.5, 120])
def test_between_circles_the_free_plane_gives_hohmann(angle):
    expected = at.hohmann(1, 6, plane_change_deg=angle, body=UNIT).delta_v
    for number in (3, 4):
        assert solve((1, 0, 0, 0, 0), (6, 0, angle, 33, 0), number).delta_v == pytest.approx(
            expected, rel=1e-12
        )


def test_a_freer_configuration_never_costs_more():
    one, other = random_pair("general", 7)
    first, second, third, fourth = (solve(one, other, number) for number in (1, 2, 3, 4))
    optimum = at.two_impulse(first.initial, first.final).delta_v
    assert optimum < third.delta_v <= first.delta_v
    assert optimum < fourth.delta_v <= second.delta_v


@pytest.mark.parametrize("number", [1, 2, 3, 4])
def test_orbits_that_meet_need_fewer_burns(number):
    assert solve((2, 0.5, 10, 20, 30), (2, 0.5, 10, 20, 30), number).burns == ()
    touching = solve((2, 0.5, 10, 20, 30), (4, 0.75, 10, 20, 30), number)
    assert [burn.delta_v for burn in touching.burns] == pytest.approx([1.75**0.5 - 1.5**0.5])


def test_a_cost_that_falls_towards_the_edge_says_so():
    transfer = solve((3, 0.1, 0, 0, 0), (1, 0.1, 180, 0, 40), 1)
    assert transfer.orbits[1].e < 1
    assert "no ellipse is the cheapest" in transfer.notes[0]


@pytest.mark.parametrize("number", [1, 3])
def test_no_solution_says_why(number):
    assert min(coaxial_from(*UNREACHABLE, anomaly, number == 1) for anomaly in (0, np.pi)) == np.inf
    with pytest.raises(at.NoTransferError, match="no ellipse with an apsis at either apsis of the initial"):
        solve(*UNREACHABLE, number)


@pytest.mark.parametrize("number", [0, 5, 1.0, True, "1"])
def test_bad_configuration(number):
    with pytest.raises(at.InputError, match="1, 2, 3 or 4"):
        solve(*UNREACHABLE, number)


def test_an_arc_through_the_body_warns():
    ends = at.Orbit.from_elements(7000, 0.5), at.Orbit.from_elements(50000, 0.6, 5, 20)
    with pytest.warns(at.TransferWarning) as caught:
        at.coaxial(*ends, configuration=1)
    assert "the transfer falls to 3500, below the surface" in str(caught[-1].message)


def test_command(cli, drawn, tmp_path):
    words = ["coaxial", "a=1,e=0.1,i=90,argp=90", "a=30,e=0.1", "--mu", 1]
    status, out, _ = cli(*words, "--json", "--plot", tmp_path / "four.png")
    data = json.loads(out)
    first, second, third, fourth, optimum = data["modes"]
    assert (status, first["delta_v"], third["delta_v"]) == (0, None, None)
    assert optimum["delta_v"] <= data["delta_v"] == pytest.approx(min(second["delta_v"], fourth["delta_v"]))
    shown = [float(axes.get_title().split("= ")[1].split()[0]) for axes in drawn[0].axes if axes.has_data()]
    assert shown == pytest.approx([mode["delta_v"] for mode in (second, fourth, optimum)], rel=1e-3)
    assert "Configuration 3 has no solution" in cli(*words)[1]
    assert cli(*words, "--configuration", 1)[0] == 2
