"""astropy, boinor, OPM files, propellant, notebook tables and the picture of a transfer."""

import json
import math
from dataclasses import replace
from datetime import UTC, datetime
from types import SimpleNamespace
from xml.etree import ElementTree

import ccsds_ndm
import numpy as np
import pytest
from astropy import units as u
from astropy.table import Column
from astropy.time import Time
from flight import assert_on_orbit, norm
from made_up import SETS, as_tle, two_lines
from scipy.integrate import solve_ivp
from sgp4.api import Satrec

import algebraic_transfer as at

EPOCH = datetime(2031, 3, 4, 6, tzinfo=UTC)
START = at.Orbit.from_elements(
    7500, 0.1, 28.5, 40, 60, name="Tug <ø>", epoch=EPOCH, true_anomaly_deg=200, frame="GCRF"
)
END = at.Orbit.from_elements(20000, 0.3, 50, 70, 10)


@pytest.fixture(scope="module")
def transfer():
    return at.two_impulse(START, END)


def test_quantities_are_converted():
    orbit = at.Orbit.from_elements(7.5e6 * u.m, 10 * u.percent, (28.5 * u.deg).to(u.rad), 2400 * u.arcmin, 60)
    assert orbit.elements == pytest.approx(START.elements)
    r, v = START.state_at(10)
    for position in (r * 1000 * u.m, [x * 1000 * u.m for x in r], Column(r * 1000, unit="m")):
        assert at.Orbit.from_state(position, v * 3600 * u.km / u.h).elements == pytest.approx(START.elements)
    assert at.Body(3.986004418e14 * u.m**3 / u.s**2).mu == pytest.approx(at.EARTH.mu)
    with pytest.raises(at.InputError, match="cannot be converted to km"):
        at.Orbit.from_elements(7000 * u.kg)


def test_an_epoch_may_be_an_astropy_time():
    for time in (Time("2020-03-04T06:00:00"), Time("2020-03-04T06:01:09.184", scale="tt")):
        assert at.Orbit.from_elements(7000, epoch=time).epoch == EPOCH.replace(year=2020)


def test_poliastro_style_orbits(transfer):
    earth = SimpleNamespace(name="Earth", k=3.986004418e14 * u.m**3 / u.s**2, R=6378136.6 * u.m)
    r, v = START.state_at(200)
    theirs = SimpleNamespace(r=r * u.km, v=v * 1000 * u.m / u.s, attractor=earth, epoch=Time("2020-03-04"))
    ours = at.two_impulse(theirs, END)
    assert ours.delta_v == pytest.approx(transfer.delta_v, rel=1e-9)
    assert (ours.initial.epoch.year, ours.initial.true_anomaly_deg) == (2020, pytest.approx(200))


def test_boinor_itself():
    twobody = pytest.importorskip("boinor.twobody")
    from boinor.bodies import Earth, Jupiter

    for body, radius in ((Earth, 7000), (Jupiter, 90000)):
        ends = [twobody.Orbit.circular(body, size * u.km - body.R) for size in (radius, 3 * radius)]
        speed = math.sqrt(body.k.to_value("km3/s2") / radius)
        hohmann = speed * (math.sqrt(1.5) - 1 + math.sqrt(1 / 3) - math.sqrt(1 / 6))
        data = at.two_impulse(*ends).to_dict()
        assert (data["delta_v"], data["units"]["speed"]) == (pytest.approx(hohmann, rel=1e-9), "km/s")


def test_propellant(cli, transfer):
    isp = transfer.delta_v / 9.80665e-3 / math.log(4)  # a mass ratio of 4
    assert transfer.propellant(mass=1 * u.t, isp=isp * u.s) == pytest.approx(750)
    data = json.loads(cli("transfer", "a=6678", "geo", "--isp", 300, "--mass", 1000, "--json")[1])
    first, second = data["propellant"]["burns"]
    assert 2.941995 * math.log(1000 / (1000 - first)) == pytest.approx(data["burns"][0]["delta_v"])
    assert first + second == pytest.approx(1000 * (1 - math.exp(-data["delta_v"] / 2.941995)))
    assert (
        f"Propellant      {first + second:.2f} kg"
        in cli("transfer", "a=6678", "geo", "--isp=300", "--mass=1e3")[1]
    )
    for words in (["a=1", "a=2", "--mu=1", "--isp=3", "--mass=1"], ["geo", "a=8000", "--isp=0", "--mass=1"]):
        assert cli("transfer", *words)[:2] == (2, "")


@pytest.mark.parametrize("name", ["plan.opm", "plan.xml"])
def test_an_opm_read_by_another_parser_flies_to_the_target(transfer, tmp_path, name):
    transfer.write_opm(tmp_path / name, mass=800, isp=320)
    segment = ccsds_ndm.from_file(str(tmp_path / name)).segment
    start, burns = segment.data.state_vector, segment.data.maneuver_parameters
    assert (segment.metadata.ref_frame, segment.metadata.center_name, len(burns)) == ("GCRF", "EARTH", 2)
    state, now = np.array([start.x, start.y, start.z, start.x_dot, start.y_dot, start.z_dot]), start.epoch
    for burn in burns:
        wait = (datetime.fromisoformat(burn.man_epoch_ignition) - datetime.fromisoformat(now)).total_seconds()
        assert wait > 0 and burn.man_ref_frame == "RTN"
        path = solve_ivp(
            lambda _, y: [*y[3:], *(-at.EARTH.mu * y[:3] / norm(y[:3]) ** 3)],
            (0, wait),
            state,
            "DOP853",
            rtol=1e-12,
            atol=1e-12,
        )
        state, now = path.y[:, -1], burn.man_epoch_ignition
        radial, normal = (x / norm(x) for x in (state[:3], np.cross(state[:3], state[3:])))
        state[3:] += (
            burn.man_dv_1 * radial + burn.man_dv_2 * np.cross(normal, radial) + burn.man_dv_3 * normal
        )
    assert_on_orbit(state[:3], state[3:], END, 1e-8)
    assert -sum(burn.man_delta_mass for burn in burns) == pytest.approx(
        transfer.propellant(mass=800, isp=320)
    )
    [again] = at.read_orbits(tmp_path / name)
    assert (again.elements, again.epoch) == (pytest.approx(START.elements), EPOCH)


def test_an_opm_says_what_it_had_to_fill_in(cli, tmp_path):
    path = tmp_path / "plan.opm"
    status, _, err = cli("transfer", "a=7000,nu=30", "a=42164", "--epoch", "2031-03-04", "--opm", path)
    assert status == 0 and "name no frame" in err and "nominal spacecraft" in err
    assert "placeholders" in path.read_text()
    assert ccsds_ndm.from_file(str(path)).segment.data.state_vector.y == pytest.approx(3500)


@pytest.mark.parametrize(
    ("name", "in_kvn"),
    [("SAT-1 [DTC]", "SAT-1 (DTC)"), ("Ørsted é", "Orsted e"), ("Маяк 2", "???? 2"), ("x" * 300, "x" * 200)],
)
def test_a_name_that_kvn_cannot_hold_is_announced_and_xml_keeps_it(transfer, tmp_path, name, in_kvn):
    named = replace(transfer, initial=replace(START, name=name))
    with pytest.warns(at.TransferWarning, match="KVN cannot hold"):
        named.write_opm(tmp_path / "plan.opm", mass=800, isp=320)
    named.write_opm(tmp_path / "plan.xml", mass=800, isp=320)
    assert ccsds_ndm.from_file(str(tmp_path / "plan.opm")).segment.metadata.object_name == in_kvn
    assert max(map(len, (tmp_path / "plan.opm").read_text("ascii").splitlines())) <= 254
    assert [orbit.name for orbit in at.read_orbits(tmp_path / "plan.xml")] == [name]


def test_an_opm_of_an_sgp4_set_says_how_far_off_it_is(tmp_path):
    (tmp_path / "sets").write_text(as_tle(SETS))
    start = at.read_orbits(tmp_path / "sets")["lookout"]
    by_sgp4 = Satrec.twoline2rv(*two_lines(SETS[3])).sgp4_tsince(0)[1]
    miss = math.dist(by_sgp4, start.state_at(start.true_anomaly_deg)[0])
    with pytest.warns(at.TransferWarning, match=f"lies {miss:.1f} km from where SGP4 puts"):
        at.two_impulse(start, END).write_opm(tmp_path / "plan.opm", mass=800, isp=320)
    metadata = ccsds_ndm.from_file(str(tmp_path / "plan.opm")).segment.metadata
    assert (metadata.object_id, metadata.ref_frame) == ("2030-123A", "GCRF")
    assert at.delta_v(start, at.read_orbits(tmp_path / "plan.opm")) < 1e-11


def test_an_opm_needs_a_start_and_an_end_in_time(transfer, tmp_path):
    for missing in ("epoch", "true_anomaly_deg"):
        with pytest.raises(at.InputError, match="needs the epoch and the true anomaly"):
            replace(transfer, initial=replace(START, **{missing: None})).write_opm(tmp_path / "plan.opm")
    with pytest.raises(at.InputError, match="through infinity"):
        replace(bi_parabolic(), initial=START).write_opm(tmp_path / "plan.opm")
    assert not list(tmp_path.iterdir())


def bi_parabolic():
    return at.bielliptic(7000, 140000, math.inf, body=at.Body(at.EARTH.mu))


def test_notebook_tables(transfer, tmp_path):
    def rows(value):
        page = ElementTree.fromstring(value._repr_html_().replace("<br>", "<br/>"))
        return [[cell.text for cell in row] for row in page.iter("tr")]

    assert rows(START)[2][:3] == ["Tug <ø>", "7500.0000", "0.1000000"]
    burns = [row for row in rows(transfer) if row[0] in ("1", "2")]
    assert sum(float(row[4]) for row in burns) == pytest.approx(transfer.delta_v, rel=1e-6)
    assert "no phasing" in transfer._repr_html_()
    (tmp_path / "sets").write_text(as_tle(SETS))
    assert rows(at.read_orbits(tmp_path / "sets"))[2][0] == "90001 (DRIFTER 1)"
