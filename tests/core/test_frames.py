"""Frames and time scales against astropy, and one orbit in two frames wherever orbits meet."""

import csv
import io
import json
from dataclasses import replace
from datetime import UTC, datetime

import numpy as np
import pytest
from astropy import coordinates
from astropy import units as u
from astropy.time import Time
from astropy.utils import data, iers
from made_up import as_kvn, as_tle, element_set
from made_up import reader as reader

import algebraic_transfer as at
from algebraic_transfer.core.alignment import in_frame
from algebraic_transfer.core.body import AU
from algebraic_transfer.core.epochs import in_utc
from algebraic_transfer.core.frames import Frame

pytestmark = pytest.mark.filterwarnings("error::algebraic_transfer.TransferWarning")

EPOCH = datetime(2023, 3, 4, 6, tzinfo=UTC)  # within the tables that astropy ships
SPACECRAFT = at.Orbit.from_elements(7500, 0.1, 51, 40, 60, epoch=EPOCH, true_anomaly_deg=200, frame="GCRF")
FRAMES = ["TEME", "TOD", "MOD", "CIRS", "EME2000", "ECLIPJ2000"]


@pytest.fixture(autouse=True)
def offline():
    with (
        iers.conf.set_temp("auto_download", False),
        iers.conf.set_temp("auto_max_age", None),
        data.conf.set_temp("allow_internet", False),
    ):
        yield


def by_astropy(orbit, name, date=EPOCH):
    """An orbit in the GCRF, given anew by its state in another frame."""
    time, vectors = Time(date), np.array(orbit.state_at(orbit.true_anomaly_deg))
    points = coordinates.CartesianRepresentation(vectors.T * u.km)
    if name == "ECLIPJ2000":
        turned = points.transform(coordinates.matrix_utilities.rotation_matrix(84381.448 * u.arcsec, "x"))
    else:
        target = {
            "TEME": coordinates.TEME(obstime=time),
            "TOD": coordinates.TETE(obstime=time),
            "CIRS": coordinates.CIRS(obstime=time),
            "MOD": coordinates.PrecessedGeocentric(equinox=time, obstime=time),
            "EME2000": coordinates.PrecessedGeocentric(equinox="J2000", obstime=time),
        }[name]
        turned = coordinates.GCRS(points, obstime=time).transform_to(target).cartesian
    return at.Orbit.from_state(*turned.xyz.to_value(u.km).T, body=orbit.body, epoch=date, frame=name)


def as_table(orbits):
    rows = (f"{n},{','.join(map(repr, x.elements))},{x.frame},{x.epoch}\n" for n, x in enumerate(orbits))
    return "id,a,e,i,raan,argp,frame,epoch\n" + "".join(rows)


@pytest.mark.parametrize("name", FRAMES)
@pytest.mark.parametrize("year", [1985, 2023])
def test_rotations_agree_with_astropy(name, year):
    spacecraft = replace(SPACECRAFT, epoch=EPOCH.replace(year=year))
    theirs = by_astropy(spacecraft, name, spacecraft.epoch)
    ours = in_frame(spacecraft, Frame(name, spacecraft.epoch))
    assert ours.elements == pytest.approx(theirs.elements, abs=1e-7)  # 0.0004″; EME2000 is 0.02″ from GCRF
    assert ours.true_anomaly_deg == pytest.approx(theirs.true_anomaly_deg, abs=1e-7)


@pytest.mark.parametrize("i_deg", [0, 23.4392911111, 180 - 23.4392911111, 180])
@pytest.mark.parametrize("raan_deg", [0, 180])
def test_a_circle_keeps_its_position_through_the_poles_of_the_elements(i_deg, raan_deg):
    circle = replace(SPACECRAFT, e=0.0, i_deg=i_deg, raan_deg=raan_deg)
    ours, theirs = in_frame(circle, Frame("ECLIPJ2000")), by_astropy(circle, "ECLIPJ2000")
    np.testing.assert_allclose(*(x.state_at(x.true_anomaly_deg) for x in (ours, theirs)), atol=1e-8)


@pytest.mark.parametrize("scale", ["tai", "tt", "tcg", "tdb", "tcb"])
@pytest.mark.parametrize("date", ["1968-05-01T12:00:00", "2017-01-01T00:00:10", "2023-03-04T06:00:00"])
def test_time_scales_agree_with_astropy(scale, date):
    ours = in_utc(datetime.fromisoformat(f"{date}Z"), scale)
    miss = (ours - Time(date, scale=scale).utc.to_datetime(UTC)).total_seconds()
    assert abs(miss) < (2e-3 if scale in ("tdb", "tcb") else 2e-6)  # TDB is read as TT


@pytest.mark.parametrize("name", FRAMES)
def test_one_orbit_in_two_frames_costs_nothing(name, read):
    twin = by_astropy(SPACECRAFT, name)
    ours, theirs, both = (read(as_table(orbits)) for orbits in ([SPACECRAFT], [twin], [SPACECRAFT, twin]))
    assert both["1"].elements == twin.elements and (both["1"].frame, both.frame) == (name, "GCRF")
    costs = [
        at.two_impulse(twin, SPACECRAFT).delta_v,
        at.delta_v(SPACECRAFT, twin),
        at.delta_v(theirs, ours).max(),
        at.delta_v([twin, SPACECRAFT, twin], both["1"]).max(),
        at.delta_v(both.elements[0], both.elements[1]),
        theirs.rank(SPACECRAFT)[0][1],
        both.rank(both["1"])[0][1],
    ]
    assert max(costs) < 2e-8


@pytest.mark.parametrize(
    "solver", [at.two_impulse, lambda *ends: at.coaxial(*ends, configuration=3), at.optimal_transfer]
)
def test_a_transfer_is_in_the_frame_of_its_initial_orbit(solver):
    final = replace(SPACECRAFT, a=20000.0, i_deg=60.0)
    transfer = solver(SPACECRAFT, by_astropy(final, "ECLIPJ2000"))
    assert transfer.delta_v == pytest.approx(solver(SPACECRAFT, final).delta_v, rel=1e-7)
    assert transfer.final.elements == pytest.approx(final.elements)
    assert {orbit.frame for orbit in transfer.orbits} == {transfer.to_dict()["frame"]} == {"GCRF"}


def test_a_frame_of_date_is_that_of_its_own_date(read):
    earlier = EPOCH.replace(year=1985)
    old = by_astropy(SPACECRAFT, "TOD", earlier)
    assert at.delta_v(old, by_astropy(SPACECRAFT, "TOD")) < 2e-8
    state = dict(zip(["X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT"], np.ravel(old.state_at(0)), strict=True))
    metadata = {"CENTER_NAME": "EARTH", "REF_FRAME": "TOD", "REF_FRAME_EPOCH": earlier, "EPOCH": EPOCH}
    [orbit] = read(as_kvn([state], "OPM", metadata))
    assert (orbit.epoch, orbit.frame_epoch) == (EPOCH, earlier) and at.delta_v(orbit, SPACECRAFT) < 2e-8
    assert "in TOD of 1985-03-04 06:00:00 UTC" in at.two_impulse(orbit, SPACECRAFT)._repr_html_()


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"frame": "B1950"}, "axes of B1950 are not known"),
        ({"frame": "TEME", "epoch": None}, "give its orbit an epoch"),
        ({"frame": "TOD", "body": at.MARS}, "either body's equator"),
    ],
)
def test_a_frame_that_cannot_be_rotated_meets_only_itself(change, cause):
    odd = replace(SPACECRAFT, **change)
    assert at.two_impulse(odd, odd).delta_v == 0
    for solver in (at.two_impulse, lambda *ends: at.delta_v(*ends, body=odd.body)):
        with pytest.raises(at.InputError, match=f"cannot be rotated into GCRF: .*{cause}"):
            solver(replace(SPACECRAFT, body=odd.body), odd)


def test_an_orbit_with_no_frame_is_warned_of_beside_an_unusual_one():
    typed = at.Orbit.from_elements(1.5 * AU, body=at.SUN)
    at.two_impulse(typed, replace(typed, a=AU, frame="ECLIPJ2000"))
    with pytest.warns(at.TransferWarning, match="taken to be in ICRF like the other"):
        at.two_impulse(typed, replace(typed, a=AU, frame="ICRF"))


def test_geo_is_on_the_true_equator_and_earth_on_the_ecliptic(cli, tmp_path):
    def cost(*words):
        return json.loads(cli("transfer", *words, "--json")[1])["delta_v"]

    station = at.Orbit.from_elements(42164.1696, epoch=EPOCH, frame="TOD")
    for name in ("GCRF", "ECLIPJ2000", "TEME"):
        (tmp_path / "geo.csv").write_text(as_table([in_frame(station, Frame(name, EPOCH))]))
        assert max(cost(tmp_path / "geo.csv", "geo"), cost("geo", tmp_path / "geo.csv")) < 1e-8
    assert cost("earth", "a=1.00000261au,e=0.01671123,i=23.43929111,argp=102.93768193,frame=ICRF") < 1e-8


def test_rank_and_matrix_rotate_and_name_their_frame(cli, tmp_path, read):
    sets, own = tmp_path / "sets.tle", tmp_path / "own.csv"
    sets.write_text(as_tle([element_set(epoch=f"{EPOCH:%Y-%m-%dT%H:%M}")]))
    own.write_text(as_table([in_frame(at.read_orbits(sets)[90001], Frame("ECLIPJ2000"))]))
    _, out, err = cli("rank", own, sets, "--csv")
    [row] = csv.DictReader(io.StringIO(out))
    assert max(float(row["delta_v_km_s"]), float(row["plane_angle_deg"])) < 1e-10
    assert (row["frame"], read(out).frame_epoch) == ("TEME", EPOCH) and "About Earth, in TEME." in err
    result = json.loads(cli("matrix", own, sets, "-o", tmp_path / "out.csv", "--json")[1])
    assert result["greatest"] < 1e-10 and result["frame"] == "ECLIPJ2000"
    assert "in ECLIPJ2000" in (tmp_path / "out.csv").read_text()


@pytest.mark.parametrize(("name", "written"), [("ECLIPJ2000", "GCRF"), ("MOD", "GCRF"), ("TOD", "TOD")])
def test_an_opm_is_in_a_frame_that_the_standard_allows(tmp_path, name, written):
    start = by_astropy(SPACECRAFT, name)
    at.two_impulse(start, replace(SPACECRAFT, a=9000.0)).write_opm(tmp_path / "plan.opm", mass=800, isp=320)
    [again] = at.read_orbits(tmp_path / "plan.opm")
    expected = SPACECRAFT if written == "GCRF" else start
    assert (again.frame, again.elements) == (written, pytest.approx(expected.elements, abs=1e-7))
