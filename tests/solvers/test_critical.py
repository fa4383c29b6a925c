"""Every critical transfer, against Godal's form of the problem, which shares no code with the homotopy."""

import json
import math
import subprocess

import families
import numpy as np
import pytest
import sympy
from flight import fly
from scipy.optimize import root

import algebraic_transfer as at
from algebraic_transfer.generated.critical_transfers import IN_A_PLANE, IN_SPACE
from algebraic_transfer.jit import interpreted
from algebraic_transfer.numeric import critical_points
from algebraic_transfer.numeric.homotopy.krawczyk import proved_count
from algebraic_transfer.numeric.homotopy.tracker import Route, tracked
from algebraic_transfer.symbolic.elimination import msolve

UNIT = at.Body(1.0)


def orbit(*elements):
    return at.Orbit.from_elements(*elements, body=UNIT)


def pair(family, seed):
    scale = np.array([1e4, 1, 1, 1, 1])
    return [orbit(*rows[0] / scale) for rows in family(np.random.default_rng(seed), 1)]


def godal(ends):
    """The cost by the two true anomalies and by g. It takes complex numbers, for exact derivatives."""

    def state(end, anomaly):
        x, y = (end.state_at(angle)[0] / np.linalg.norm(end.state_at(angle)[0]) for angle in (0, 90))
        direction = np.cos(anomaly) * x + np.sin(anomaly) * y
        return direction, (1 + end.e * np.cos(anomaly)) / end.p, end.s + np.cross(end.l, direction)

    def cost(point):
        (r0, u0, v0), (r1, u1, v1) = map(state, ends, point)
        chord, radial = point[2] * (u0 * r1 - u1 * r0), 1 / (point[2] * (1 + r0 @ r1))
        return sum(np.sqrt(burn @ burn) for burn in (chord + radial * r0 - v0, chord - radial * r1 - v1))

    return cost, lambda point: np.array([cost(point + 1e-30j * step).imag * 1e30 for step in np.eye(3)])


def in_godals_form(transfer):
    (first, last), ends = transfer.burns, (transfer.initial, transfer.final)
    anomalies = [
        math.radians(end.true_anomaly_of(x.position)) for end, x in zip(ends, (first, last), strict=True)
    ]
    across, momentum = np.cross(first.position, last.position), np.cross(first.position, first.velocity_after)
    return np.array([*anomalies, first.radius * last.radius * (momentum @ across) / (across @ across)])


PAIRS = [pair(family, seed) for family in (families.coplanar, families.general) for seed in range(4)]


@pytest.mark.parametrize("ends", PAIRS)
def test_each_flies_and_is_critical_and_of_its_kind(ends):
    found = at.critical_transfers(*ends)
    assert found.complete and len(found) >= 4
    assert [x.delta_v for x in found] == sorted(x.delta_v for x in found)
    assert found[0].delta_v == pytest.approx(at.two_impulse(*ends).delta_v, rel=1e-11)
    cost, gradient = godal(ends)
    for transfer in found:
        fly(transfer, 1e-6)
        point = in_godals_form(transfer)
        assert cost(point) == pytest.approx(transfer.delta_v, rel=1e-9)
        hessian = (
            np.array([gradient(point + step) - gradient(point - step) for step in 1e-7 * np.eye(3)]) / 2e-7
        )
        assert np.abs(np.linalg.solve(hessian, gradient(point)) / [1, 1, point[2]]).max() < 1e-7
        falling = (np.linalg.eigvalsh(hessian + hessian.T) < 0).sum()
        assert transfer.kind == ["minimum", "saddle", "saddle", "maximum"][falling]


@pytest.mark.parametrize("ends", PAIRS[::4])
def test_newtons_method_finds_no_other(ends):
    (cost, gradient), chance, costs = godal(ends), np.random.default_rng(0), set()
    for start in chance.uniform([0, 0, -4], [7, 7, 4], (25, 3)):
        end = root(gradient, start, options={"maxfev": 60}).x
        if np.abs(gradient(end)).max() < 1e-8:
            costs.add(round(cost(end), 7))
    listed = {round(x.delta_v, 7) for x in at.critical_transfers(*ends)}
    assert len(costs & listed) >= 2
    assert min(costs - listed, default=math.inf) > min(listed)  # those are along hyperbolas


@pytest.mark.parametrize("start", [IN_A_PLANE, IN_SPACE], ids=["in a plane", "in space"])
def test_msolve_counts_as_many_modulo_a_prime(start, tmp_path):
    try:
        program = msolve.program()
    except at.MissingExtraError:
        pytest.skip("needs msolve, as docs/derive.md says")
    prime, (cos, sin) = (
        1073741827,
        (sympy.Rational(5, 13), sympy.Rational(12, 13)) if start is IN_SPACE else (1, 0),
    )
    ring, x0, y0, x1, y1, g, b, rho, k = sympy.ring("x0 y0 x1 y1 g b rho k", sympy.QQ)
    r0, r1 = np.array([x0, y0, 0]), np.array([x1, cos * y1, sin * y1])
    u0, u1 = 7 * (7 + 3 * y0 - 11 * x0), 19 * (19 + 5 * y1 + 2 * x1)
    v0, v1 = [-3 - 7 * y0, -11 + 7 * x0, 0], [-5 - 19 * y1, cos * (2 + 19 * x1), sin * (2 + 19 * x1)]
    chord, c = (r1 * u0 - r0 * u1) * g, r0 @ r1
    first, last = (burn @ burn for burn in (chord + r0 * b - v0, chord - r1 * b - v1))

    def weighted(rate):
        return rate(first) + rho * rate(last)

    def along(x, y):
        def turned(p):
            return x * p.diff(y) - y * p.diff(x)

        return weighted(lambda p: (1 + c) * turned(p) - b * turned(c) * p.diff(b))

    equations = [x0**2 + y0**2 - 1, x1**2 + y1**2 - 1, g * b * (1 + c) - 1, first - rho**2 * last]
    equations += [along(x0, y0), along(x1, y1), weighted(lambda p: g * p.diff(g) - b * p.diff(b))]
    equations += [k * rho * (1 - c) * u0 * u1 - 1]
    text = ",\n".join(str(p.clear_denoms()[1]).replace("**", "^") for p in equations)
    (tmp_path / "in").write_text(f"{','.join(map(str, ring.symbols))}\n{prime}\n{text}\n".replace(" ", ""))
    subprocess.run([program, "-f", "in", "-o", "out"], cwd=tmp_path, check=True, capture_output=True)
    dimension, _, _, count, *_ = (tmp_path / "out").read_text().replace("[", "").split(",")
    assert (int(dimension), int(count)) == (0, len(start.solutions))


def test_the_proof_of_the_count_can_fail():
    solutions = IN_A_PLANE.solutions
    assert proved_count(IN_A_PLANE) == 106
    assert proved_count(IN_A_PLANE._replace(solutions=solutions[[0, 0, 1]])) == 1
    assert proved_count(IN_A_PLANE._replace(solutions=1e40 * solutions[:5])) == 0


def test_a_lost_path_is_owned_up_to(monkeypatch):
    follow = critical_points.regular_solutions
    monkeypatch.setattr(
        critical_points, "regular_solutions", lambda *given, **more: follow(*given, **more)[1:]
    )
    found = at.critical_transfers(*PAIRS[0])
    assert not found.complete and "1 of the 106 paths" in found.notes[0]


def test_paths_have_the_same_bits_as_python():
    route, starts = Route(IN_A_PLANE.parameters, IN_A_PLANE.parameters + 0.05), IN_A_PLANE.solutions[:2]
    for precise in (False, True):
        with interpreted():
            plain = tracked(IN_A_PLANE.program, route, starts, precise=precise)
        compiled = tracked(IN_A_PLANE.program, route, starts, precise=precise)
        assert plain.regular.all() and plain.points.tolist() == compiled.points.tolist()


SPECIAL = {
    "circles": (orbit(1), orbit(4), "circle"),
    "a circle and an ellipse": (orbit(1), orbit(3, 0.4, 0, 0, 70), "circle"),
    "coaxial": (orbit(1, 0.2), orbit(3, 0.4, 0, 0, 180), "coaxial"),
    "coaxial and inclined, with 180° arcs": (orbit(1, 0.2), orbit(3, 0.4, 30), "coaxial"),
    "nearly coplanar": (orbit(1, 0.2, 0, 0, 20), orbit(3, 0.4, 1e-3, 50, 70), "nearly coplanar"),
    "rotated": (orbit(1, 0.5), orbit(1, 0.5, 0, 0, 60), "semi-latus rectum"),
    "opposite senses": (orbit(1, 0.2), orbit(3, 0.4, 180, 0, 70), "leave the orbits' plane"),
}


@pytest.mark.parametrize("name", SPECIAL)
def test_special_orbits_get_the_optimum_and_a_complete_list_or_the_reason(name):
    *ends, cause = SPECIAL[name]
    found = at.critical_transfers(*ends)
    assert found.complete or cause in " ".join(found.notes)
    assert (found[0].kind, found[0].delta_v) == (
        "minimum",
        pytest.approx(at.two_impulse(*ends).delta_v, rel=1e-9),
    )
    for transfer in found:
        fly(transfer, 1e-6)


def test_a_cheaper_single_burn_is_named():
    initial = orbit(1, 0.3)
    position, velocity = initial.state_at(0)
    found = at.critical_transfers(initial, at.Orbit.from_state(position, 1.1 * velocity, body=UNIT))
    assert (
        f"A single burn where the orbits meet costs {0.1 * np.linalg.norm(velocity):.7g} " in found.notes[-1]
    )
    assert at.critical_transfers(initial, initial).notes == ("The orbits are the same: no burn is needed.",)


def test_a_transfer_through_the_body_says_so():
    found = at.critical_transfers(
        at.Orbit.from_elements(9000, 0.2, 10), at.Orbit.from_elements(3e4, 0.5, 40, 70)
    )
    assert [bool(x.notes) for x in found] == [fly(x, 1e-6).min() < at.EARTH.radius for x in found]
    assert "passes below the surface of Earth" in repr(found)


ENDS = "a=33248,e=0.419,argp=112", "a=21553,e=0.35"


def test_command(cli, tmp_path):
    status, out, _ = cli("transfer", *ENDS, "--critical", "--plot", tmp_path / "map.png")
    assert status == 0 and "The list is complete." in out and (tmp_path / "map.png").exists()
    data = json.loads(cli("transfer", *ENDS, "--critical", "--json")[1])
    [best, runner_up, *_] = data["critical"]["transfers"]
    assert data["critical"]["complete"] and best["delta_v"] == pytest.approx(data["delta_v"], rel=1e-12)
    assert any(
        line.split()[:3] == ["2", "minimum", f"{runner_up['delta_v']:.6f}"] for line in out.splitlines()
    )
    status, _, error = cli("transfer", *ENDS, "--critical", "--impulses", 3)
    assert status == 2 and "--critical lists two burns" in error


def test_each_is_marked_on_the_map():
    found = at.critical_transfers(*PAIRS[4])
    marks = [line.get_xydata()[0] for line in found.plot().axes[0].lines if line.get_marker() in "vo^"]
    assert np.radians(marks) == pytest.approx(np.array([in_godals_form(x)[:2] for x in found]))
