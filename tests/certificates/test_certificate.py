import ast
import json
import math
from pathlib import Path

import families
import numpy as np
import pytest
from flight import fly
from slow_search import slow_delta_v

import algebraic_transfer as at
from algebraic_transfer.certificates.checker import problem, proof
from algebraic_transfer.core.assembly import assemble
from algebraic_transfer.numeric.bounds import constraints, tuning
from algebraic_transfer.solvers import certify

POINT = at.Body(families.MU)


def orbit(*elements):
    return at.Orbit.from_elements(*elements, body=POINT)


SKEW = orbit(9000, 0.2, 10, 0, 40), orbit(20000, 0.5, 45, 30, 200)


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("proof") / "proof.json"
    at.certify(*SKEW).save(path)
    return path


def changed(saved, tmp_path, change):
    data = json.loads(saved.read_text())
    change(data)
    (tmp_path / "changed.json").write_text(json.dumps(data))
    return tmp_path / "changed.json"


@pytest.mark.parametrize("family", families.ORDINARY, ids=lambda family: family.__name__)
def test_the_bound_is_within_the_tolerance_of_a_transfer_that_flies(family):
    ends = [orbit(*elements[0]) for elements in family(np.random.default_rng(4), 1)]
    found = at.certify(*ends, tolerance=1e-3)
    fly(found.transfer, 1e-6)
    assert 0 < found.gap <= 1e-3
    # `lower` is clamped to the solver's cost, so the bound itself is compared with a search apart from it.
    bound = proof.proved_bounds(found._problem, found._tree).at_exact_limits
    assert found.lower <= bound < slow_delta_v(ends[0].elements, ends[1].elements, POINT.mu)[0]


@pytest.mark.parametrize(
    "ends",
    [
        [(7192.42, 0.00174, 85.773, 189.137, 141.99), (7192.278, 0.00251, 86.026, 258.202, 201.96)],
        [(690138.2, 0.98498, 33.98, 266.72, 158.15), (518235.2, 0.98597, 118.37, 188.74, 38.22)],
    ],
    ids=["one burn does nearly all", "long thin orbits"],
)
def test_hard_proofs_close_in_a_quarter_of_the_budget(ends, monkeypatch):
    monkeypatch.setattr(tuning, "MOST_LEAVES", tuning.MOST_LEAVES // 4)
    assert at.certify(*(orbit(*elements) for elements in ends)).gap <= 1e-4


def test_hohmann_is_proved_to_five_digits_of_its_formula():
    exact = math.sqrt(POINT.mu / 7000) * (math.sqrt(12 / 7) - 1 + (1 - math.sqrt(2 / 7)) / math.sqrt(6))
    assert exact * (1 - 1e-5) < at.certify(orbit(7000), orbit(42000), tolerance=1e-5).lower < exact


@pytest.mark.parametrize(
    "limits", [{"min_radius": 10_799}, {"max_radius": 16_000}, {"min_radius": 9000, "max_radius": 14_000}]
)
def test_limits_that_bind_are_inside_the_proof(limits, tmp_path):
    found = at.certify(*SKEW, **limits)
    assert found.gap <= 1e-4
    assert found.lower > 1.001 * at.two_impulse(*SKEW).delta_v
    found.save(tmp_path / "proof.json")
    assert at.check_certificate(tmp_path / "proof.json").transfer.notes == found.transfer.notes


def test_one_orbit_and_one_burn():
    assert (at.certify(SKEW[0], SKEW[0]).lower, at.certify(SKEW[0], SKEW[0]).gap) == (0, 0)
    found = at.certify(orbit(7000), at.Orbit.from_apsides(7000, 21000, body=POINT), tolerance=1e-3)
    assert len(found.transfer.burns) == 1
    assert found.gap <= 1e-3


def costlier_minimum():
    """Between the other two nodes, this pair has a local minimum that costs 23% more."""
    first, last = orbit(10000, 0.3, 0, 0, 0), orbit(30000, 0.1, 30, 0, 0)
    states = first.state_at(180), last.state_at(0)
    return at.point_to_point(*states[0], *states[1], body=POINT), at.two_impulse(first, last)


def test_a_proof_that_starts_from_a_costlier_minimum_returns_the_true_one():
    costlier, best = costlier_minimum()
    assert costlier.primer().stationary
    assert costlier.delta_v > 1.01 * best.delta_v
    found = certify.certified(costlier, 1e-4, 0.0, math.inf)
    assert found.transfer.delta_v == pytest.approx(best.delta_v, rel=1e-8)
    assert found.gap <= 1e-4


def test_a_costlier_minimum_cannot_be_certified(monkeypatch):
    costlier, best = costlier_minimum()
    monkeypatch.setattr(certify, "_cheaper", lambda transfer, *_: transfer)
    monkeypatch.setattr(tuning, "MOST_LEAVES", tuning.LEAVES_A_ROUND)
    with pytest.warns(at.TransferWarning, match="The proof stopped at"):
        found = certify.certified(costlier, 1e-4, 0.0, math.inf)
    assert 0.98 * best.delta_v < found.lower < best.delta_v


def test_out_of_budget_it_returns_what_it_proved(monkeypatch, tmp_path):
    monkeypatch.setattr(tuning, "LEAVES_A_ROUND", 1500)
    monkeypatch.setattr(tuning, "MOST_LEAVES", 1500)
    with pytest.warns(at.TransferWarning, match="and not 0.0001"):
        found = at.certify(*SKEW)
    assert 1e-4 < found.gap < 1
    assert "The proof stopped" in found.transfer.notes[-1]
    found.save(tmp_path / "proof.json")
    assert at.check_certificate(tmp_path / "proof.json").lower == found.lower


def test_a_saved_certificate_reads_back_whole(saved):
    found, again = at.certify(*SKEW), at.check_certificate(saved)
    assert again.lower == found.lower
    assert again.transfer.delta_v == pytest.approx(found.transfer.delta_v, rel=1e-14)
    assert again.transfer.time_of_flight == pytest.approx(found.transfer.time_of_flight, rel=1e-12)


def test_version_1_still_holds():
    """Never change this file: it stands for the certificates that users have stored."""
    found = at.check_certificate(Path(__file__).with_name("certificate_1.json"))
    assert (found.lower, found.transfer.delta_v) == pytest.approx(
        (2.5312113692884, 4.1209913544504), rel=1e-12
    )


def drop_a_leaf(data):
    del data["multipliers"][-1], data["axes"][-1]


def drop_a_split(data):
    """The last split's two leaves become one, so the tree stays whole and a box loses its own proof."""
    last = max(n for n, axis in enumerate(data["axes"][:8]) if axis >= 0)
    data["axes"][last:] = [-1] * (2 * sum(axis >= 0 for axis in data["axes"][:last]) + 1 - last)
    splits = sum(axis >= 0 for axis in data["axes"])
    del data["cuts"][splits:], data["multipliers"][splits + 1 :]


def lengthen_the_primers(data):
    data["multipliers"] = [[1.001 * x for x in leaf] for leaf in data["multipliers"]]


def setting(path, value):
    def change(data):
        for key in path[:-1]:
            data = data[key]
        data[path[-1]] = value(data[path[-1]]) if callable(value) else value

    return change


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (setting(["lower"], lambda x: x * 1.00005), "claims a lower bound"),
        (setting(["lower"], math.nan), "it holds NaN"),
        (setting(["cap"], lambda x: x * 1.01), "claims a lower bound"),
        (drop_a_leaf, "the tree is not whole"),
        (drop_a_split, "claims a lower bound"),
        (lengthen_the_primers, "too long"),
        (setting(["final", 1], 0.499), "do not lead from the initial orbit"),
        (setting(["mu"], 398000.0), "do not lead from the initial orbit"),
        (setting(["max_radius"], 15000), "breaks the limits"),
        (setting(["burns", 1, 2, 0], lambda x: x + 1e-4), "do not lead from the initial orbit"),
        (setting(["multipliers", 5], []), "claims a lower bound"),
        (setting(["multipliers", 5, 0], 1e91), "too large"),
        (setting(["multipliers", 5], lambda x: [*(x + [0] * 24)[:14], -1e-30]), "negative multiplier"),
        (setting(["multipliers", 5], lambda x: [*(x + [0] * 24)[:19], 1e-30]), "not assumed"),
        (setting(["multipliers", 5], lambda x: [*(x + [0] * 24)[:22], 1e-30]), "may not be passed"),
        (setting(["cuts", 0], 1.5), "outside the root box"),
        (setting(["axes", 0], 11), "no such axis"),
        (setting(["format_version"], 2), "format version 2"),
        (setting(["format"], "matrix"), "not a certificate"),
        (setting(["cuts"], "many"), "is damaged"),
        (lambda data: data.pop("axes"), "has no 'axes'"),
    ],
)
def test_a_changed_certificate_is_rejected(saved, tmp_path, change, fault):
    with pytest.raises(at.InputError, match=fault):
        at.check_certificate(changed(saved, tmp_path, change))


def test_a_proof_does_not_serve_a_changed_orbit_even_with_burns_that_fly(saved, tmp_path):
    nearer = orbit(19900, 0.5, 45, 30, 200)
    burns = [[x.position, x.velocity_before, x.velocity_after] for x in at.two_impulse(SKEW[0], nearer).burns]
    path = changed(
        saved, tmp_path, lambda data: data.update(final=nearer.elements, burns=np.array(burns).tolist())
    )
    with pytest.raises(at.InputError, match="claims a lower bound"):
        at.check_certificate(path)


def test_bad_input(saved, tmp_path):
    for tolerance in (0, -1, 1, 1e-12, math.nan):
        with pytest.raises(at.InputError, match="tolerance"):
            at.certify(*SKEW, tolerance=tolerance)
    with pytest.raises(at.InputError, match="No such file"):
        at.check_certificate(tmp_path / "absent.json")
    (tmp_path / "cut.json").write_bytes(saved.read_bytes()[:5000])
    with pytest.raises(at.InputError, match="cut short"):
        at.check_certificate(tmp_path / "cut.json")


def constraint_values(values, w0, u0, w1, u1):
    total = 0
    for burn, (w, u) in enumerate(((w0, u0), (w1, u1))):
        theta = 4 * math.atan(w)
        anomaly = np.prod(np.power([math.sin(theta), 1 - math.cos(theta)], problem.ANOMALY_TERMS), axis=1)
        total = total + anomaly @ values[:, burn] @ np.prod(np.power(u, problem.BURN_TERMS), axis=1)
    return total


def unknowns_of(end, position, impulse, cap):
    outward, normal = position / np.linalg.norm(position), end.l / np.linalg.norm(end.l)
    parts = np.array([outward, np.cross(normal, outward), normal]) @ impulse
    w = math.tan(math.radians(end.true_anomaly_of(position) - 180) / 4)
    return w, parts * np.linalg.norm(position) / (cap * end.apoapsis)


@pytest.mark.parametrize("seed", range(40))
def test_the_constraints_say_what_the_theorem_says_of_any_real_transfer(seed):
    """A random arc, with limits just inside or just outside the radii that an integrator finds on it."""
    rng = np.random.default_rng(seed)
    arc = orbit(*families.general(rng, 1)[0][0])
    (r0, after), (r1, before) = (arc.state_at(x) for x in rng.uniform(0, 360, 2))
    v0, v1 = (v * 0.8 + 0.05 * np.linalg.norm(v) * rng.normal(size=3) for v in (after, before))
    first, last = at.Orbit.from_state(r0, v0, body=POINT), at.Orbit.from_state(r1, v1, body=POINT)
    transfer = assemble(first, last, [(r0, v0, after), (r1, before, v1)])
    radii, cap = fly(transfer, 1e-6), transfer.delta_v
    point = *unknowns_of(first, r0, after - v0, cap), *unknowns_of(last, r1, before - v1, cap)
    for margin in (1.001, 0.999):
        given = problem.Problem(
            POINT.mu, first.elements, last.elements, radii.min() / margin, radii.max() * margin, cap
        )
        values = problem.coefficients_of(given)[0]
        derived = constraints.constraints_of(*given[1:5], cap / math.sqrt(POINT.mu))
        # The checker gives both constant terms to the first burn.
        derived[6:14, :, 0] = derived[6:14, :, 0].sum(axis=1, keepdims=True) * [1, 0]
        np.testing.assert_allclose(derived, values.reshape(derived.shape), atol=1e-12 * np.abs(values).max())
        found = constraint_values(values, *point)
        assert np.linalg.norm(found[:3]) + np.linalg.norm(found[3:6]) == pytest.approx(1)
        np.testing.assert_allclose(found[6:14], 0, atol=1e-11)
        broken = {
            constraint
            for constraint in range(14, 24)
            if constraints.side_of(constraint, np.sign(found[19:22])) * found[constraint] > 0
        }
        assert not broken if margin > 1 else broken & {15, 16, 22} and broken & {17, 18, 23}


@pytest.mark.parametrize("seed", range(20))
def test_a_box_bound_is_below_the_value_at_its_points_and_close_in_a_small_box(seed):
    rng = np.random.default_rng(seed)
    values, sizes = problem.coefficients_of(
        problem.Problem(POINT.mu, *(x.elements for x in SKEW), 7e3, 4e4, 3.0)
    )
    multipliers, width = rng.normal(size=(1, problem.CONSTRAINTS)), 10 ** rng.uniform(-4, 0.3)
    low = rng.uniform(-1, 1 - width, 8)
    box = np.array([low, low + width])[:, :, None]
    bound = sum(
        proof._bounds(values[:, n], sizes[:, n], multipliers, box[:, 4 * n : 4 * n + 4]) for n in (0, 1)
    )
    points = low + width * np.vstack([rng.random((50, 8)), rng.integers(0, 2, (400, 8))])
    found = np.array([multipliers @ constraint_values(values, x[0], x[1:4], x[4], x[5:]) for x in points])
    assert bound <= found.min()
    assert width > 0.01 or found.min() - bound < 0.2 * np.ptp(found)


def test_the_checker_stands_alone():
    imported = set()
    for path in Path(proof.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                names = [getattr(node, "module", None) or alias.name for alias in node.names]
                imported |= {"." * getattr(node, "level", 0) + name.partition(".")[0] for name in names}
    assert imported == {"collections", "itertools", "math", "mpmath", "numpy", "typing", ".problem"}


def test_the_commands(cli, tmp_path):
    path, ends = tmp_path / "proof.json", ("a=6678,i=28.5", "geo")
    status, out, _ = cli("transfer", *ends, "--certify", path)
    assert status == 0
    assert "Proved: no two burns within the limits cost less than 4.2309" in out
    status, out, _ = cli("check-certificate", path)
    assert (status, "The certificate holds" in out, "4.2309" in out) == (0, True, True)
    proved = json.loads(cli("transfer", *ends, "--certify", "--tolerance", "1e-6", "--json")[1])
    assert 0 < proved["certificate"]["gap"] <= 1e-6
    assert json.loads(cli("check-certificate", path, "--json")[1])["certificate"]["lower"] < proved["delta_v"]
    raised = changed(path, tmp_path, setting(["lower"], 4.24))
    status, out, err = cli("check-certificate", raised)
    assert (status, out, "claims a lower bound of 4.24" in err) == (1, "", True)
    assert "two burns" in cli("transfer", *ends, "--certify", "--impulses", "3")[2]
    assert "--certify" in cli("transfer", *ends, "--tolerance", "1e-3")[2]
    assert "no folder" in cli("transfer", *ends, "--certify", tmp_path / "absent" / "proof.json")[2]
