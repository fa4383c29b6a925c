"""Headings that are told by their words, the columns that are ignored, and GMAT's reports."""

import json

import pytest
from made_up import SETS, as_csv, as_json
from made_up import reader as reader

import algebraic_transfer as at
from algebraic_transfer.core.body import AU
from algebraic_transfer.core.headings import heading

pytestmark = pytest.mark.filterwarnings("error")

HEADER, ROW, ELEMENTS = "a,e,i,raan,argp", "7000,0.01,98,40,90", (7000, 0.01, 98, 40, 90)
PHRASES = {
    "a": ["Semi-maj. axis", "semimajor", "SemiMajorAxisKm", "osc. a", "a_mean", "a (km, osculating)"],
    "e": ["Eccent.", "orbital eccentricity", "meanEcc"],
    "i": ["Inclin. (deg)", "Orbit inclination", "InclinationDeg"],
    "raan": ["Long. of asc. node", "R.A. of Asc. Node", "node longitude", "RIGHT_ASC_OF_THE_ASC_NODE"],
    "argp": ["arg. periap.", "ARGPERIAP", "Perihelion argument", "arg_of_peri", "Arg. of the pericentre"],
    "rp": ["Perih. dist.", "Radius of periapsis", "Perihelion (AU)"],
    "ha": ["Apogee Alt", "Altitude_Of_Apoapsis", "apogee height"],
    "nu": ["True anom.", "TRUEANOM"],
    "ma": ["Mean anom.", "osc_mean_anomaly", "Mean Mean Anomaly"],
    "tp": ["Time of perihelion passage", "t_peri", "tp_mjd", "Perigee epoch", "perihelion date (JD)"],
}


@pytest.mark.parametrize("key", PHRASES)
def test_a_heading_is_told_by_its_words(key):
    assert {text: heading(text).key for text in PHRASES[key]} == dict.fromkeys(PHRASES[key], key)


def test_a_heading_that_only_holds_the_name_of_an_element_is_none():
    texts = [
        *(
            "sigma_a",
            "a error",
            "e_err",
            "node rate",
            "RAAN drift",
            "di",
            "inc sigma",
            "argp_dot",
            "mean_motion_dot",
        ),
        *("mean longitude", "longitude of perihelion", "long. peri.", "arg. of latitude", "true longitude"),
        *(
            "eccentric anomaly",
            "ecc. anom.",
            "semi-minor axis",
            "semi-latus rectum",
            "descending node",
            "anomaly",
        ),
        *("perigee", "Apogee (km)", "Perihelion (deg)", "period", "per", "mean radius", "time past perigee"),
        *(
            "launch date",
            "creation date",
            "discovery date",
            "flight time",
            "orbit_id",
            "orbit number",
            "neo",
            "cat",
            "GP_ID",
            "mean",
            "osc",
        ),
    ]
    assert [text for text in texts if heading(text).key] == []


def test_no_rate_or_error_of_any_phrase_is_taken_for_it():
    names = [text for texts in PHRASES.values() for text in texts if "(" not in text]
    forms = ("sigma {}", "{} error", "{}_rate", "delta {}", "{} dot", "min {}", "{} unc")
    assert [x for form in forms for x in map(form.format, names) if heading(x).key] == []


@pytest.mark.parametrize("gap", [",", "\t", "   "])
def test_a_table_in_abbreviations(read, gap):
    names = [
        "Asteroid ID",
        "Semi-maj. axis (AU)",
        "Eccen.",
        "Inclin.",
        "Long. asc. node",
        "arg. periap. (deg)",
    ]
    [orbit] = read(
        gap.join([*names, "Object type"]) + "\n" + gap.join(["17", "1.5", "0.1", "3", "40", "90", "S"])
    )
    assert (orbit.id, orbit.elements) == ("17", (1.5 * AU, 0.1, 3, 40, 90))


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (f"{HEADER},Perigee alt.,mean a,Semi-maj. axis", f"{ROW},1,2,3"),
        ("rp,ra,i,raan,argp,mean a", "6930,7070,98,40,90,8000"),
        ("a,e,i,raan,peri,arg. periap.", "7000,0.01,98,40,552,90"),
        ("a,e,i,Omega,omega,mean omega,mean Omega", f"{ROW},1,2"),
        (f"{HEADER},osc om", f"{ROW},1"),
        (f"{HEADER},sigma_a,a error,node rate", f"{ROW},1,2,3"),
    ],
)
def test_the_surest_heading_counts(read, header, row):
    assert read(f"{header}\n{row}").elements[0] == pytest.approx(ELEMENTS, rel=1e-12)


def test_a_heading_may_be_padded_with_nul(read):
    assert read(f"{HEADER},nu (deg)\0\n{ROW},15")["1"].true_anomaly_deg == 15


def test_an_empty_cell_does_not_lose_the_unit_of_its_column(read):
    with pytest.warns(at.TransferWarning, match="skipped 1 of 2 records: line 2"):
        assert read("a_au,e,i,om,w\n,0.1,3,40,90\n1.5,0.1,3,40,90")["2"].a == 1.5 * AU


def test_a_state_is_not_displaced_by_a_column_beside_it(read):
    [orbit] = read("frame,x,y,z,vx,vy,vz,Mean inclination\nGCRF,7000,0,0,0,6,6,12")
    assert orbit.i_deg == pytest.approx(45)


@pytest.mark.parametrize(
    "name",
    ["Asteroid ID", "ObjID", "sat_id", "Number", "Sat. No.", "NORAD number", "Catalog ID", "SATELLITE"],
)
def test_a_column_of_ids(read, name):
    text = f"{name},{HEADER}\n2,{ROW}\n1,8000,0,10,20,30"
    records = [
        dict(zip(text.split("\n")[0].split(","), x.split(","), strict=True)) for x in text.split("\n")[1:]
    ]
    for form in (text, json.dumps(records)):
        assert [(orbit.id, orbit.a) for orbit in read(form)] == [("2", 7000), ("1", 8000)]


def test_an_id_or_a_unique_name_comes_before_such_a_column(read):
    catalog = read(f"Asteroid ID,name,{HEADER}\n3,Fable,{ROW}\n1,,8000,0,10,20,30")
    assert ([orbit.id for orbit in catalog], catalog["3"].name) == (["Fable", "1"], "Fable")
    assert [orbit.id for orbit in read(f"Asteroid ID,id,{HEADER}\n3,x,{ROW}")] == ["x"]


def test_such_an_id_may_have_many_dates_but_not_two_orbits_at_one(read):
    text = f"ObjID,date,{HEADER}\n2,2031-03-01,{ROW}\n2,2031-03-{{}},8000,0,10,20,30"
    with pytest.warns(at.TransferWarning, match="has 2 dates"):
        assert [(orbit.id, orbit.a) for orbit in read(text.format("02"))] == [("2", 8000)]
    with pytest.warns(at.TransferWarning, match="more than one row has the ID 2"):
        assert [orbit.id for orbit in read(text.format("01"))] == ["row1", "row2"]


def test_json_keeps_its_parts_whatever_they_are_called(read):
    elements = dict(zip(HEADER.split(","), ELEMENTS, strict=True))
    record = {
        "object": {"id": 7, "name": "A"},
        "date": "1999-01-01",
        "orbit": elements | {"epoch": "2031-03-04"},
    }
    [orbit] = read(json.dumps([record]))
    assert (orbit.id, orbit.name, orbit.epoch.year) == ("7", "A", 2031)
    assert read(json.dumps({"date": "1999-01-01", "orbits": [elements, elements]})).epoch is None


@pytest.mark.parametrize(
    ("name", "value", "kind"),
    [
        ("Obs. time", "12", "a date"),
        ("t0", "2462929.5", "a date"),
        ("Stand", "04.03.2031", "a date"),
        ("Widget ID", "5", "an ID"),
        ("pieceId", "5", "an ID"),
        ("Mean longitude", "15", "an anomaly"),
        ("Eccentric anomaly (deg)", "15", "an anomaly"),
        ("M0", "15", "an anomaly"),
    ],
)
def test_an_ignored_column_that_may_matter_gives_a_warning(read, name, value, kind):
    with pytest.warns(at.TransferWarning) as caught:
        [orbit] = read(f"{HEADER},{name}\n{ROW},{value}")
    [warning] = caught
    assert f"orbits.dat: the column {name!r} looks like {kind}, but is ignored" in str(warning.message)
    assert (orbit.id, orbit.epoch, orbit.true_anomaly_deg) == ("1", None, None)
    read(f"id,epoch,nu,{HEADER},{name}\nx,2031-03-04,0,{ROW},{value}")  # a table that lacks nothing


def test_an_ignored_column_is_named_where_an_element_is_missing(read):
    with pytest.raises(
        at.InputError, match=r"argument of periapsis .*, and ignores 'Longitude of perihelion'"
    ):
        read(f"a,e,i,node,Longitude of perihelion\n{ROW}")
    with pytest.warns(at.TransferWarning, match="gee' looks like an element"), pytest.raises(at.InputError):
        read("Perigee,Apogee,i,raan,argp\n500,600,98,40,90")


def test_ordinary_catalogues_give_no_warning(read):
    extra = {
        "CREATION_DATE": "2031-03-05",
        "LAUNCH_DATE": "2030-01-01",
        "GP_ID": 5,
        "PERIAPSIS": 740,
        "PERIOD": 99,
    }
    for write in (as_csv, as_json):
        assert len(read(write([s | extra for s in SETS]))) == len(SETS)
    jpl = "full_name,a,e,i,om,w,orbit_id,first_obs,last_obs,soln_date,sigma_ma,sigma_tp,per_y,moid,M1"
    assert (
        len(read(f"{jpl}\n900001 Fable,1.2,0.1,3,40,90,7,2030-01-01,2031-01-01,2031-01-02,1,1,1.3,0.1,20"))
        == 1
    )
    own = f"name,{HEADER},launch date,Discovery date,mass (kg),M (kg),owner,delta_v,plane_angle_deg"
    assert read(f"{own}\nA,{ROW},2030-01-01,2029-01-01,5,5,us,1,2").epoch is None


def test_a_ranking_reads_back_without_a_warning(cli, read, tmp_path):
    (tmp_path / "targets.csv").write_text(f"{HEADER}\n{ROW}")
    status, out, _ = cli("rank", "a=7100,i=97", tmp_path / "targets.csv", "--csv", "--isp", 300, "--mass", 90)
    assert (status, read(out)["1"].elements) == (0, ELEMENTS)


KEPLERIAN = {"Sat.Earth.SMA": 7000, "Sat.Earth.ECC": 0.01} | {
    f"Sat.EarthMJ2000Eq.{name}": value for name, value in (("INC", 98), ("RAAN", 40), ("AOP", 90))
}


def state(prefix):
    return {
        f"{prefix}.{name}": x
        for name, x in zip(["X", "Y", "Z", "VX", "VY", "VZ"], [4e5, 0, 0, 0, 1, 0], strict=True)
    }


def report(columns):
    return "   ".join(columns) + "\n" + "   ".join(map(str, columns.values()))


@pytest.mark.parametrize(
    "others",
    [
        {"Sun.EarthMJ2000Eq.X": 2.6e7, "Luna.EarthMJ2000Eq.X": -2.9e5},
        state("Luna.EarthMJ2000Eq"),
        {"Sat.Luna.SMA": -500, "Sat.Luna.ECC": 700, "Sat.Sun.SMA": 1.5e8, "Sat.Luna.RMAG": 4e5},
        {"Sat.SunMJ2000Ec.X": 1e8, "Sat.LunaMJ2000Eq.INC": 3, "Sat.Luna.Altitude": 4e5},
        state("Sat.EarthFixed"),
        {"Other.Earth.SMA": 9000, "Other.Earth.TA": 5, "Other.UTCGregorian": "01 Jan 2040 00:00:00.000"},
        {f"Sat.EarthMJ2000Eq.BrouwerLong{name}": 0.5 for name in ("SMA", "ECC", "INC", "RAAN", "AOP", "MA")},
    ],
    ids=range(7),
)
def test_a_gmat_report_gives_its_spacecraft_whatever_else_it_has(read, others):
    own = {"Sat.UTCGregorian": "04 Mar 2031 06:00:00.000"} | KEPLERIAN
    for columns in (own | others, others | own):
        [orbit] = read(report(columns))
        assert (orbit.id, orbit.body, orbit.frame, orbit.elements) == ("Sat", at.EARTH, "EME2000", ELEMENTS)
        assert (orbit.epoch.year, orbit.true_anomaly_deg, orbit._provenance.osculating) == (2031, None, True)


def test_gmats_right_ascension_is_no_radius(read):
    columns = {"Sat.Earth.RadPer": 6930, "Sat.EarthMJ2000Eq.RA": 12} | KEPLERIAN
    del columns["Sat.Earth.SMA"]
    assert read(report(columns))["Sat"].elements == pytest.approx(ELEMENTS)


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        (KEPLERIAN | state("Other.EarthMJ2000Eq"), "mix Other and Sat"),
        (KEPLERIAN | state("Sat.LunaMJ2000Eq"), "mix EarthMJ2000Eq and LunaMJ2000Eq"),
        ({x.replace("EarthMJ", "LunaMJ"): value for x, value in KEPLERIAN.items()}, "no size"),
        ({"Sat.INC": 5, "Sat.SMA": 7000} | state("Luna.EarthMJ2000Eq"), "no column for the node"),
    ],
    ids=range(4),
)
def test_a_gmat_report_without_one_whole_orbit_is_refused(read, columns, cause):
    with pytest.raises(at.InputError, match=cause):
        read(report(columns))
