"""The files of JPL and the MPC, and those that hold many dates for one object."""

import json
import math
import warnings
from datetime import UTC, datetime, timedelta

import pytest
from made_up import NUMBERED_LIST, as_horizons, as_oem, as_tle, comet_line, element_set
from made_up import reader as reader
from scipy.optimize import brentq

import algebraic_transfer as at
from algebraic_transfer.core.body import AU

pytestmark = pytest.mark.filterwarnings("error")

DAY, EPOCH = 2462929.5, datetime(2031, 3, 4, tzinfo=UTC) - timedelta(seconds=69.184)
FABLE = at.Orbit.from_elements(1.25 * AU, 0.25, 3.5, 80, 40, body=at.SUN)
ECCENTRIC = brentq(lambda x: x - 0.25 * math.sin(x) - math.pi / 2, 0, math.pi)  # at the mean anomaly 90°
TRUE_ANOMALY = math.degrees(2 * math.atan(math.sqrt(5 / 3) * math.tan(ECCENTRIC / 2)))
MOTION = 360 / (FABLE.period / 86400)
ELEMENTS = {"EC": 0.25, "QR": 0.9375, "IN": 3.5, "OM": 80, "W": 40, "MA": 90, "TA": TRUE_ANOMALY, "A": 1.25}
ECLIPTIC = {"frame": "Ecliptic of J2000.0"}


def vector(length=1.0, time=1.0):
    r, v = FABLE.state_at(TRUE_ANOMALY)
    return dict(zip(["X", "Y", "Z", "VX", "VY", "VZ"], [*r / length, *v * time / length], strict=True))


def lookup(**elements):
    listed = [{"name": name, "value": str(value), "units": None} for name, value in elements.items()]
    body = {"des": "900001", "fullname": "900001 Fable (2031 AB)"}
    approaches = [{"body": "Earth", "dist": "0.1"}] * 5000
    return json.dumps({"ca_data": approaches, "object": body, "orbit": {"epoch": DAY, "elements": listed}})


VECTORS = as_horizons({DAY: vector()}, csv=False, **ECLIPTIC)
JPL = {"a": 1.25, "e": 0.25, "i": 3.5, "om": 80, "w": 40, "ma": 90}
FORMS = {
    "elements as csv": as_horizons({DAY: ELEMENTS}, csv=True, units="AU-D, deg", **ECLIPTIC),
    "elements as text": as_horizons({DAY: ELEMENTS}, csv=False, units="AU-D, deg", **ECLIPTIC),
    "vectors": VECTORS,
    "vectors in au": as_horizons({DAY: vector(AU, 86400)}, csv=True, units="AU-D", **ECLIPTIC),
    "vectors in km/d": as_horizons({DAY: vector(1, 86400)}, csv=True, units="KM-D", **ECLIPTIC),
    "no labels": "\n".join(
        " ".join(f"{x:.15E}" for x in vector().values()) if line.startswith(" X =") else line
        for line in VECTORS.split("\n")
    ),
    "older header": as_horizons(
        {DAY: vector()}, csv=True, frame="ICRF/J2000.0", more="Coordinate systm: Ecliptic and Mean Equinox\n"
    ),
    "horizons api": json.dumps({"signature": {"version": "1.2"}, "result": VECTORS}),
    "sbdb lookup": lookup(**JPL),
    "sbdb query": json.dumps(
        {"fields": ["full_name", "epoch", *JPL], "data": [[" 900001 Fable (2031 AB)", DAY, *JPL.values()]]}
    ),
    "sbdb calendar": "full_name,epoch_cal,a,e,i,om,w,ma\n900001 Fable,2031-03-04.0,1.25,0.25,3.5,80,40,90",
    "sbdb perihelion": "full_name,epoch,q,e,i,om,w,tp\n"
    + f"900001 Fable,{DAY},.9375,.25,3.5,80,40,{DAY - 90 / MOTION}",
    "mpc json": json.dumps(
        [
            {"Number": "(900001)", "Name": "Fable", "Principal_desig": "2031 AB", "H": 20, "Epoch": DAY}
            | {"M": 90, "Peri": 40, "Node": 80, "i": 3.5, "e": 0.25, "n": MOTION, "a": 1.25}
        ]
    ),
    "jpl list": NUMBERED_LIST,
}


@pytest.mark.parametrize("form", FORMS)
def test_one_asteroid_in_every_form(read, form):
    orbit = read(FORMS[form])["Fable"]
    assert (orbit.id, orbit.body, orbit.frame, orbit.epoch) == ("900001", at.SUN, "ECLIPJ2000", EPOCH)
    assert orbit.elements == pytest.approx(FABLE.elements, rel=1e-12)
    assert orbit.true_anomaly_deg == pytest.approx(TRUE_ANOMALY, abs=1e-8)
    assert orbit._provenance.osculating


@pytest.mark.parametrize("form", ["sbdb lookup", "sbdb query", "horizons api"])
def test_an_answer_that_was_cut_short_says_so(read, form):
    with pytest.raises(at.InputError, match="damaged"):
        read(FORMS[form][:-9])


def test_astroquerys_table_is_checked_against_the_sun(read):
    header = "targetname,datetime_jd,H,e,q,incl,Omega,w,n,M,a,Q\n"
    row = f"900001 Fable,{DAY},20,0.25,0.9375,3.5,80,40,{{}},90,1.25,1.5625"
    with pytest.warns(at.TransferWarning, match="names no frame"):
        assert read(header + row.format(MOTION))["900001"].elements == FABLE.elements
    with pytest.raises(at.InputError, match="not that of an orbit about Sun"):
        read(header + row.format(MOTION / 500))


def test_comets(read):
    header = (
        "Num  Name          Epoch      q           e        i         w        Node          Tp       Ref\n"
    )
    header += (
        "---------------- ------- ----------- ---------- --------- --------- --------- -------------- ---\n"
    )
    line = "999P/Fable         62929  1.00000000 0.75000000 120.50000  40.00000  80.00000 20310222.50000 US\n"
    record = {"Designation_and_name": "999P/Fable", "Perihelion_dist": 1, "e": 0.75, "i": 120.5, "Peri": 40}
    record |= {"Year_of_perihelion": 2031, "Month_of_perihelion": 2, "Day_of_perihelion": 22.5, "Node": 80}
    record |= {"Epoch_year": 2031, "Epoch_month": 3, "Epoch_day": 4}
    for text in (comet_line("999P/Fable"), header + line, json.dumps([record])):
        [comet] = read(text)
        assert (comet.id, comet.elements, comet.epoch) == ("999P/Fable", (4 * AU, 0.75, 120.5, 80, 40), EPOCH)
        eccentric = 2 * math.atan(math.tan(math.radians(comet.true_anomaly_deg) / 2) / math.sqrt(7))
        assert (eccentric - 0.75 * math.sin(eccentric)) / math.tau * comet.period == pytest.approx(
            9.5 * 86400
        )
    [undated] = read(comet_line("999P/Fable", epoch=""))
    assert (undated.epoch, undated.true_anomaly_deg) == (EPOCH - timedelta(9.5), 0)


def test_jpls_other_lists(read):
    assert read(NUMBERED_LIST)["tall tale"].elements == (1515 * AU, 0.99, 13, 180, 140)
    unnumbered = (
        "Designation Epoch a e i w Node M H G Ref\n----------- ----- ---- ---- --- -- -- -- -- -- ---\n"
    )
    assert read(unnumbered + "2031 AB     62929 1.25 0.25 3.5 40 80 90 20 .1 US")["2031 AB"].a == FABLE.a


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("Sun (10)", "Solar System Barycenter (0)", "which is no body"),
        ("Ecliptic of J2000.0", "FK4/B1950.0", "cannot be rotated"),
        ("Output units", "Coordinate systm: Body Mean Equator and Node of Date\nOutput units", "of Date"),
        ("Output units", "Center-site name: Goldstone\nOutput units", "the site Goldstone"),
        ("Output units", "Output type     : ASTROMETRIC cartesian states\nOutput units", "ask for geometric"),
        ("Output units", "Table format    : Comma Separated Values\nOutput units", "for an observer"),
        ("Output units", "Units", "no 'output units'"),
        ("$$SOE", "No ephemeris", "no table"),
        (VECTORS[VECTORS.index("$$EOE") - 6 :], "", "cut short"),
    ],
    ids=range(9),
)
def test_what_horizons_gives_that_is_no_orbit(read, old, new, cause):
    with pytest.raises(at.InputError, match=cause):
        read(VECTORS.replace(old, new))


@pytest.mark.parametrize("centre", ["GEOCENTRIC", "Goldstone"])
@pytest.mark.parametrize("properties", ["", "Target pole/equ : undefined\nRA format       : HMS\n"])
def test_an_observer_table_is_refused_as_that(read, centre, properties):
    rule = "*" * 79
    text = (
        f"{rule}\nTarget body name: 900001 Fable\nCenter body name: Earth (399)\nCenter-site name: {centre}\n"
        f"{properties}{rule}\n Date__(UT)__HR:MN     R.A._____(ICRF)_____DEC\n{rule}\n"
        "$$SOE\n 2031-Mar-04 00:00     01 02 03.04 +05 06 07.8\n$$EOE\n"
    )
    for form in (text, json.dumps({"result": text})):
        with pytest.raises(at.InputError, match="table for an observer"):
            read(form)


def test_other_tables_of_horizons_that_hold_no_orbit(read):
    with pytest.raises(at.InputError, match="directions on the sky"):
        read(f"targetname,datetime_jd,RA,DEC,delta\n900001 Fable,{DAY},15.5,5.1,0.4")
    with pytest.raises(at.InputError, match="ranges alone"):
        read(as_horizons({DAY: {"LT": 500, "RG": 1.5e8, "RR": 2}}, csv=True))


STATES = [
    {"OBJECT_NAME": "PROBE", "OBJECT_ID": "2030-001A", "EPOCH": f"2031-03-{day:02}T06:00:00"}
    | {"X": 7000 + day, "Y": 0, "Z": 0, "X_DOT": 0, "Y_DOT": 6, "Z_DOT": 6}
    for day in (2, 4, 28)
]


def as_oem_xml(states):
    vectors = "".join(
        "<stateVector>" + "".join(f"<{k}>{v}</{k}>" for k, v in list(state.items())[2:]) + "</stateVector>"
        for state in states
    )
    return (
        '<oem id="CCSDS_OEM_VERS"><body><segment><metadata><OBJECT_ID>2030-001A</OBJECT_ID>'
        f"<CENTER_NAME>EARTH</CENTER_NAME><REF_FRAME>EME2000</REF_FRAME></metadata><data>{vectors}"
        "<covarianceMatrix><EPOCH>2040-01-01T00:00:00</EPOCH></covarianceMatrix></data></segment></body></oem>"
    )


def as_gmat(states):
    names = ["Sat.UTCGregorian", *(f"Sat.EarthMJ2000Eq.{x}" for x in ("X", "Y", "Z", "VX", "VY", "VZ"))]
    rows = [[f"{s['EPOCH'][8:10]} Mar 2031 06:00:00.000", *list(s.values())[3:]] for s in states]
    return "".join("".join(f"{cell!s:27}" for cell in row) + "\n" for row in [names, *rows])


@pytest.mark.parametrize("write", [as_oem, as_oem_xml, as_gmat])
@pytest.mark.parametrize(("epoch", "day"), [(None, 28), ("2031-03-02", 2), ("2031-03-04T09:00", 4)])
def test_many_dates_give_the_nearest_and_say_so(read, write, epoch, day):
    with pytest.warns(at.TransferWarning, match=f"has 3 dates, .* that of 2031-03-{day:02} 06:00:00 is used"):
        catalog = read(write(STATES), epoch=epoch)
    [orbit] = catalog
    assert (orbit.periapsis, orbit.epoch.day) == (pytest.approx(7000 + day), day)
    assert (orbit.frame, catalog.skipped) == ("EME2000", ())


@pytest.mark.parametrize("write", [as_oem, as_oem_xml, as_gmat])
def test_every_date_of_an_ephemeris_counts_as_a_record(read, write):
    with pytest.warns(at.TransferWarning) as caught:
        read(write([*STATES, STATES[0] | {"X": "?"}]))
    assert "skipped 1 of 4 records" in str(caught[-1].message)


def test_an_ephemeris_follows_the_epoch_of_the_other_file(cli, tmp_path):
    warnings.simplefilter("default")
    (tmp_path / "plan.oem").write_text(as_oem(STATES))
    (tmp_path / "set.tle").write_text(as_tle([element_set()]))
    status, out, err = cli("transfer", tmp_path / "plan.oem", tmp_path / "set.tle")
    assert status == 0 and "at the epoch 2031-03-04 06:00:00 UTC" in out and "has 3 dates" in err
