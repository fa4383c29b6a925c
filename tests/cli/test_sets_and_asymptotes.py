import json
import re

import numpy as np
import pytest
from ccsds_ndm import from_file

import algebraic_transfer as at


@pytest.fixture
def result(cli):
    def run(line):
        status, out, error = cli("transfer", *line.split(), "--json")
        assert status == 0, error
        return json.loads(out)

    return run


@pytest.mark.parametrize(
    ("line", "like"),
    [
        ("h=500,i=97.4,raan=120 h=700,i=98.19,raan=ANY", "h=500,i=97.4,raan=120 h=700,i=98.19,raan=120"),
        ("h=400,i=51.6 hp=500..600,ha=500..600,i=any,raan=any,argp=any", "h=400 h=500"),
        ("h=400,i=51.6 hp=50,ha=any,i=any,raan=any,argp=any", "h=400 hp=50,ha=400"),
        ("h=400,i=10,raan=350 a=7000000..8000000m,inc=10,raan=-20..20", "h=400 a=7000"),
        ("h=300,i=28.5..50,raan=any geo", "h=300,i=28.5 geo"),
        ("a=1au a=1.2..1.5au", "a=1au a=1.2au"),
        ("h=400,i=28.5 c3=9,dla=10,rla=any", "h=400 vinf=3000m/s,dla=0,rla=40"),
        ("vinf=2,body=mars h=400 --min-altitude 400", "h=400 c3=4 --body mars --min-altitude 400"),
    ],
)
def test_typed_ends_cost_what_their_best_member_does(result, line, like):
    assert result(line)["delta_v"] == pytest.approx(result(like)["delta_v"], rel=1e-8)


def test_sso_turns_the_node_once_a_year(result):
    for final in ("h=800,i=sso", "h=800,i=sso,raan=any"):
        assert result(f"h=400,i=98 {final}")["orbits"][-1]["i_deg"] == pytest.approx(98.60, abs=0.005)
    for spec, body, days in (("hp=500,ha=2000", at.EARTH, 365.2422), ("h=300", at.MARS, 686.98)):
        found = result(f"h=400,i=95 {spec},i=sso,argp=any --body {body.name}")["orbits"][-1]
        orbit = at.Orbit.from_elements(found["a"], found["e"], found["i_deg"], body=body)
        assert orbit.after(days * 86400 / 4, drift=True).raan_deg == pytest.approx(90, abs=0.01)


@pytest.mark.parametrize(
    ("line", "end", "words"),
    [
        ("h=500,i=97.4,raan=120 h=700,i=98.19", 1, "h=700,i=98.19,raan=any"),
        ("h=400,i=51.6 hp=50,ha=400", 1, "hp=50,ha=400,i=any,raan=any,argp=any"),
        ("h=400,i=51.6 h=500..600", 1, "h=500..600,i=any,raan=any"),
        ("h=300,i=20,raan=90 hp=300,ha=35786,i=0,raan=0", 1, "hp=300,ha=35786,i=0,raan=0,argp=any"),
        ("h=500,i=97.4 h=700,i=98.19,raan=120", 0, "h=500,i=97.4,raan=any"),
        ("h=400,i=28.5 c3=9,dla=25,rla=270", 0, "h=400,i=28.5,raan=any"),
    ],
)
def test_an_omitted_angle_that_costs_much_is_named_with_what_to_type(cli, result, line, end, words):
    out, specs = cli("transfer", *line.split())[1], line.split()
    [(name, now, then, advice)] = re.findall(
        r"^(\w+) leaves out .* from (\S+) to (\S+) km/s.*: try (\S+)$", out, re.M
    )
    assert (name, advice) == (("FROM", "TO")[end], words)
    assert float(now) == pytest.approx(result(line)["delta_v"], rel=1e-3)
    specs[end] = advice
    assert float(then) == pytest.approx(result(" ".join(specs))["delta_v"], rel=1e-3)


@pytest.mark.parametrize(
    "line",
    [
        "a=6678,i=28.5 geo",
        "h=400 h=800",
        "h=500,i=97.4,raan=120 h=700,i=98.19,raan=0",
        "rp=7000,ra=20000 rp=7000,ra=20000,argp=90",
    ],
)
def test_an_angle_that_was_meant_or_costs_nothing_is_not_mentioned(cli, line):
    status, out, _ = cli("transfer", *line.split())
    assert status == 0 and "leaves out" not in out


@pytest.mark.parametrize(
    ("line", "burns"),
    [
        ("rp=6878,ra=61902 rp=6878,ra=61902,argp=180", 3),
        ("h=400,i=28.5,raan=0 c3=9,dla=60,rla=30 --max-radius 100000", 2),
    ],
)
def test_a_line_says_what_one_more_burn_would_cost(cli, result, line, burns):
    out = cli("transfer", *line.split(), "--impulses", burns)[1]
    [(cost, more)] = re.findall(r"burn would bring the cost from \S+ to (\S+) km/s.*--impulses (\d)", out)
    assert int(more) == burns + 1
    assert float(cost) == pytest.approx(result(f"{line} --impulses {more}")["delta_v"], rel=1e-3)


@pytest.mark.parametrize("burns", [3, 4, 6])
def test_no_line_asks_for_a_burn_that_saves_nothing(cli, burns):
    status, out, _ = cli("transfer", "h=400", "h=900", "--impulses", burns)
    assert status == 0 and "--impulses" not in out


@pytest.mark.filterwarnings("ignore::algebraic_transfer.TransferWarning")
def test_the_opm_of_a_capture_starts_on_the_hyperbola(cli, tmp_path, drawn):
    line = "vinf=2.6,dla=20,rla=40,frame=ICRF h=300,i=75,raan=any --body mars --epoch 2030-01-01"
    status, out, _ = cli("transfer", *line.split(), "--opm", tmp_path / "a.opm", "--plot", tmp_path / "a.png")
    assert status == 0 and "Arrives with    v-infinity 2.6000 km/s" in out and len(drawn[0].axes) == 1
    data = from_file(str(tmp_path / "a.opm")).segment.data
    state, burn = data.state_vector, data.maneuver_parameters[0]
    r, v = np.linalg.norm([[state.x, state.y, state.z], [state.x_dot, state.y_dot, state.z_dot]], axis=1)
    assert v**2 - 2 * at.MARS.mu / r == pytest.approx(2.6**2, rel=1e-9)
    assert burn.man_epoch_ignition == state.epoch
    assert "right ascension 40.00 deg, declination 20.00 deg in ICRF" in (tmp_path / "a.opm").read_text()


@pytest.mark.filterwarnings("default::algebraic_transfer.TransferWarning")
def test_an_escape_from_a_planets_own_orbit_is_questioned(cli):
    assert "h=300,body=mars" in cli("transfer", "mars", "c3=9")[2]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("transfer h=400 hp=600..500,ha=any", "hp=600..500 is empty"),
        ("transfer h=400 hp=600,ha=400..500", "the set is empty"),
        ("transfer h=400 hp=600..,ha=any", "both of its ends"),
        ("transfer h=400 hp=600,i=any", "must give its size"),
        ("transfer h=400 hp=600,rp=any", "periapsis twice"),
        ("transfer h=400 hp=50", "ha=any"),
        ("transfer h=400 h=any,e=0.1", "altitude of a circle"),
        ("transfer h=400 h=any,nu=3", "has no nu"),
        ("transfer h=400 h=600..700,i=sso", "give i a range"),
        ("transfer h=400 h=7000,i=sso", "is sun-synchronous"),
        ("transfer h=400 h=300,i=sso --body moon", "needs a planet"),
        ("transfer h=400,frame=ECLIPJ2000 h=300,i=sso", "counts from the equator"),
        ("transfer h=400 c3=-3", "is an ellipse"),
        ("transfer h=400 c3=9,vinf=3", "speed once"),
        ("transfer h=400 c3=9,h=3", "no key 'h'"),
        ("transfer h=400 vinf=3km", "cannot be in 'km'"),
        ("transfer h=400 v_inf=3", "did you mean vinf"),
        ("transfer h=400,body=earth c3=3,body=mars", "is about Mars"),
        ("transfer h=400 c3=3 --certify", "--certify needs two single orbits"),
        ("transfer h=400 h=any --within 9d", "--within needs two single orbits"),
        ("transfer h=400 h=any --trade-off", "--trade-off needs two single orbits"),
        ("transfer h=400 h=any --critical", "--critical needs two single orbits"),
        ("transfer h=400 h=500 --certify --impulses 4", "leave out --impulses 4"),
        ("transfer h=400 h=500 --trade-off --impulses 4", "leave out --impulses 4"),
        ("transfer earth mars --leave h=300..400", "of the transfer command"),
        ("rendezvous h=400 c3=3 --within 1d", "an asymptote, which only FROM and TO of the transfer command"),
        ("rotate h=any 30", "a set of orbits, which only FROM and TO of the transfer command"),
        ("hohmann h=400..500 geo", "of the transfer command"),
        ("plane-change c3=3 30", "of the transfer command"),
        ("coaxial h=400 c3=4", "of the transfer command"),
        ("point-to-orbit 7000,0,0 0,7.5,1 h=any", "of the transfer command"),
    ],
)
def test_what_cannot_be_done_is_refused_in_one_line(cli, line, cause):
    status, out, error = cli(*line.split())
    assert (status, out, error.count("\n")) == (2, "", 1) and cause in error
