"""Users' own tables, workbooks and JSON: their words, their headers and their shapes."""

import io
import json
import math
from datetime import UTC, datetime

import numpy as np
import openpyxl
import pytest
from made_up import reader as reader

import algebraic_transfer as at

pytestmark = pytest.mark.filterwarnings("error", "ignore:.*skipped [0-9]+ of")

A, B = (7000, 0.01, 98, 40, 90), (7100, 0.02, 50, 20, 10)
KEYS = ["a", "e", "i", "raan", "argp"]
FIRST = "name,a,e,i,raan,argp\nA,7000,0.01,98,40,90\n"


def assert_a_and_b(catalog):
    np.testing.assert_allclose([catalog[name].elements for name in "AB"], [A, B], rtol=1e-12)
    assert len(catalog) == 2


@pytest.mark.parametrize(
    "text",
    [
        "a,e,i,Ω,ω\n7000,0.01,98,40,90",
        "a,e,i,omega,Omega\n7000,0.01,98,90,40",
        "a,e,i,omega,w\n7000,0.01,98,40,90",
        "A,E,I,Node,Omega\n7000,0.01,98,40,90",
        "q,e,i,node,peri\n6930,0.01,98,40,90",
        "Q,E,I,NODE,PERI\n6930,0.01,98,40,90",
        "Q,q,i,node,peri\n7070,6930,98,40,90",
        "Q,e,i,node,peri\n7070,0.01,98,40,90",
        "a,e,i,raan,argp,peri,M (kg),H,w\n7000,0.01,98,40,90,552,1200,7,3",
        "a,e,i,raan,peri,w,epoch_year,epoch_day\n7000,0.01,98,40,552,90,31,63.5",
        "Target name,a,e,i,raan,argp\nA,7000,0.01,98,40,90",
        "a (km)  e  i (deg)  RAAN (deg)  AoP (deg)\n7000 0.01 98 40 90",
        "Sat.SMA Sat.ECC Sat.INC Sat.RAAN Sat.AOP\n7000 0.01 98 40 90",
        "# a note\n" * 300 + FIRST,
        "Give a, e and i in km\n" + FIRST + "# a, e, i are mean elements",
    ],
    ids=range(15),
)
def test_headings(read, text):
    catalog = read(text)
    [orbit] = catalog
    assert orbit.elements == pytest.approx(A, rel=1e-12)
    assert (orbit.body, orbit.true_anomaly_deg, catalog.skipped) == (at.EARTH, None, ())


def test_gmat_names_the_body_and_the_frame(read):
    header = "Probe.A1ModJulian Probe.Luna.SMA Probe.Luna.ECC " + "Probe.LunaMJ2000Ec.{} " * 3
    [orbit] = read(header.format("INC", "RAAN", "AOP") + "\n21545 7000 0.01 98 40 90")
    assert (orbit.id, orbit.body, orbit.frame, orbit.elements) == ("Probe", at.MOON, "ECLIPJ2000", A)
    assert f"{orbit.epoch:%Y-%m-%d %H:%M:%S.%f}"[:-3] == "2000-01-01 11:59:27.965"
    assert read("frame,SMA,ECC,INC,RAAN,AOP\nMarsMJ2000Eq,7000,0,1,2,3").body == at.MARS
    with pytest.raises(at.InputError, match="EarthFixed is Earth-fixed"):
        read(" ".join(f"S.EarthFixed.{x}" for x in ("X", "Y", "Z", "VX", "VY", "VZ")) + "\n7000 0 0 0 7 0")


@pytest.mark.parametrize(
    ("heading", "value"),
    [
        ("Epoch (TDB)", "2030-01-01T00:01:09.184"),
        ("epoch_tai", "2030-01-01T00:00:37"),
        ("Epoch [CET]", "2030-01-01 01:00"),
        ("Epoch (UTC-5)", "2029-12-31 19:00"),
        ("Epoch (CET)", "2030-01-01T00:00:00Z"),
        ("Epoch (yyyy-mm-dd)", "2030-01-01"),
        ("epoch_mjd2000", "10958"),
        ("MJD", "62502"),
        ("Epoch (JD, UTC)", "2462502.5"),
    ],
)
def test_an_epoch_is_in_the_time_system_of_its_heading(read, heading, value):
    assert read(f"a;e;i;raan;argp;{heading}\n7000;0;1;2;3;{value}").epoch == datetime(2030, 1, 1, tzinfo=UTC)


def test_an_epoch_in_an_unknown_time_system_is_left_out(read):
    with pytest.warns(at.TransferWarning, match="LOCAL is not tied to UTC"):
        assert read("a,e,i,raan,argp,Epoch (local)\n7000,0,1,2,3,2030-01-01").epoch is None


@pytest.mark.parametrize("more", [("body", "earth"), ("note", "")])
def test_jpls_words_do_not_make_an_earth_orbit_ecliptic(read, more):
    [orbit] = read("a_km,e,i,om,w,albedo,epoch,{}\n7000,0,1,2,3,0.3,2030-01-01,{}".format(*more))
    assert (orbit.body, orbit.frame, orbit.epoch) == (at.EARTH, "", datetime(2030, 1, 1, tzinfo=UTC))


@pytest.mark.parametrize(
    "second",
    [
        "name,a,e,i,argp,raan\nB,7100,0.02,50,10,20",
        "\nid,a,e,i,raan,argp,name\n7,7100,0.02,50,20,10,B",
        "name,a_m,e,i_rad,raan,argp\n" + f"B,7.1e6,0.02,{math.radians(50)},20,10",
        "name;sma;ecc;inc;w;node\n;m;-;deg;deg;deg\nB;7100000;0,02;50;10;20",
        "name,a,e,i,raan,argp\n,m,,deg,deg,deg\nB,7100000,0.02,50,20,10",
        "#name,a,e,i,argp,raan\nB,7100,0.02,50,10,20",
    ],
)
def test_each_header_rules_the_rows_below_it(read, second):
    catalog = read(FIRST + second)
    assert_a_and_b(catalog)
    assert catalog.skipped == ()


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (FIRST + "name,a,e,i,mass,power\nB,7100,0.02,50,10,20", 4),
        (FIRST + "Name,Halbachse,Exz,Neigung,Perigäum,Knoten\nB,7100,0.02,50,10,20", 4),
        ("B,7100,0.02,50,10,20\n" + FIRST, 1),
    ],
)
def test_a_row_under_no_header_of_ours_is_not_read_by_another(read, text, line):
    catalog = read(text)
    assert ([orbit.id for orbit in catalog], [entry.line for entry in catalog.skipped]) == (["A"], [line])


def test_a_workbook(read):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheets = {
        "low": [["Targets"], [], ["id", "name", *KEYS, "epoch"], [12, "A", *A, datetime(2030, 1, 1, 6)]],
        "high": [[None, "name", *KEYS[::-1]], [None, "B", *B[::-1]], [None, "C", 1, 2, 3, 0, "=1/0"]],
        "old": [["name", *KEYS], ["D", *A]],
    }
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book["old"].sheet_state = "hidden"
    book.save(data := io.BytesIO())
    catalog = read(data.getvalue())
    assert_a_and_b(catalog)
    assert catalog["12"].epoch == datetime(2030, 1, 1, 6, tzinfo=UTC)
    [(line, _, name, reason)] = catalog.skipped
    assert (line, name) == (3, "C") and "no size" in reason


def test_a_stray_cell_far_from_the_table_takes_no_memory(read):
    book = openpyxl.Workbook()
    for row in (["name", *KEYS], ["A", *A]):
        book.active.append(row)
    book.active["XFD1048576"] = "x"
    book.save(data := io.BytesIO())
    with pytest.raises(at.InputError, match="reaches to XFD1048576"):
        read(data.getvalue())


def elements(values):
    return dict(zip(KEYS, values, strict=True))


def state(values):
    r, v = at.Orbit.from_elements(*values).state_at(0)
    return {"r": dict(zip("xyz", r, strict=True)), "v": dict(zip(["vx", "vy", "vz"], v, strict=True))}


def in_metres(values):
    return elements(values) | {"a": 1000 * values[0]}


SHAPES = {
    "nested": lambda name, x: {"name": name, "elements": elements(x), "owner": {"name": "Us"}},
    "two deep": lambda name, x: {"meta": {"name": name}, "orbit": {"keplerian": elements(x)}},
    "sigmas": lambda name, x: {"sigma": elements([1] * 5), "name": name} | elements(x),
    "nested sigmas": lambda name, x: {"name": name, "sigma": elements([1] * 5), "elements": elements(x)},
    "parts": lambda name, x: {"name": name, "frame": "GCRF"} | state(x),
    "units": lambda name, x: {"name": name, "units": {"a": "m"}, "elements": in_metres(x)},
    "quantities": lambda name, x: {"name": name} | elements(x) | {"a": {"value": x[0] * 1000, "unit": "m"}},
    "a list of one": lambda name, x: {"name": name, "states": [elements(x)]},
    "a key": lambda name, x: {name: elements(x)},
}


@pytest.mark.parametrize("shape", SHAPES)
def test_json_keeps_what_stands_beside_nested_elements(read, shape):
    catalog = read(json.dumps([SHAPES[shape]("A", A), SHAPES[shape]("B", B)]))
    assert_a_and_b(catalog)
    assert catalog.skipped == ()


@pytest.mark.parametrize("cut", [0, 2])
def test_a_wrapper_speaks_for_its_records(read, cut):
    records = [{"name": "A"} | in_metres(A), {"name": "B"} | in_metres(B)]
    wrapper = {
        "id": 5,
        "body": {"name": "Mars"},
        "frame": "ICRF",
        "units": {"length": "m"},
        "orbits": records,
    }
    text = json.dumps(wrapper)
    catalog = read(text[: len(text) - cut])
    assert_a_and_b(catalog)
    assert (catalog.body, catalog.frame) == (at.MARS, "ICRF")
    assert ["cut short" in entry.reason for entry in catalog.skipped] == [True] * bool(cut)
    assert_a_and_b(read(json.dumps({"A": elements(A), "B": elements(B)})))


@pytest.mark.parametrize(
    "damaged",
    [
        '{"name": "C", "meta": {"k": "v"}, "a": 7100, "e": 0, "i": 1, "raan": 1, "argp": 1,}',
        '{"frame": "TOD", "tags": [{"k": "v"}], "a": 7100, "e": 0, "i": 1, "raan": 1 "argp": 1}',
        '{"name": "C", "elements": {"a": 7100, "e": 0, "i": 1, "raan": 1, "argp": 1} "frame": "TOD"}',
        "{'name': 'C', 'a': 7100, 'e': 0, 'i': 1, 'raan': 1, 'argp': 1}",
        '{"name": "C", "a": 7100, "e": 0',
        '{"name": "C", "elements": null}',
    ],
    ids=range(6),
)
def test_a_damaged_json_record_is_counted(read, damaged):
    first, last = (json.dumps({"name": name} | elements(x)) for name, x in (("A", A), ("B", B)))
    for text in (f"[{first},\n{damaged},\n{last}]", f"{first}\n{damaged}\n{last}"):
        catalog = read(text)
        assert_a_and_b(catalog)
        assert ([entry.line for entry in catalog.skipped], catalog.frame) == ([2], "")
