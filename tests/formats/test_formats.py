"""Each format, as it is served and as people save it."""

import gzip
import json
import math
import re
import warnings
from datetime import UTC, datetime, timedelta

import made_up
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from made_up import SETS, as_csv, as_json, as_kvn, as_tle, as_xml, element_set, mpc_line
from made_up import reader as reader

import algebraic_transfer as at
from algebraic_transfer.core.body import AU
from algebraic_transfer.core.epochs import in_utc, parse_epoch
from algebraic_transfer.formats.common import source
from algebraic_transfer.formats.common import text as limits
from algebraic_transfer.numeric.kepler import true_anomaly_deg

pytestmark = pytest.mark.filterwarnings("error", "ignore:.*skipped [0-9]+ of")

TABLE = "name,a_km,e,i_deg,raan_deg,argp_deg\nLow,7000.5,0.001,51.625,10,20\nHigh,42164,0,0.05,100.25,30\n"
ROWS = [[7000.5, 0.001, 51.625, 10, 20], [42164, 0, 0.05, 100.25, 30]]
JPL = (
    '"full_name","e","a","i","om","w","ma","epoch"\n'
    '"900001 Fable (2031 AB)",0.25,1.25,3.5,80,40,90,2462929.5\n'
    '"       (2031 CD12)",0.5,2.5,13,180,140,0,2462929.5\n'
)
MPC = mpc_line("~1Aq9", "(900001) Fable") + mpc_line("K31C12D", "2031 CD12", 2.5, 0.5, 13, 180, 140, 0)
STATE = {"OBJECT_NAME": "PROBE", "OBJECT_ID": "2030-001A", "EPOCH": "2031-063T06:00:00"}
STATE |= {"X": 7000, "Y": 0, "Z": 0, "X_DOT": 0, "Y_DOT": 6.0, "Z_DOT": 6.0}
INERTIAL = {"CENTER_NAME": "EARTH", "REF_FRAME": "EME2000", "TIME_SYSTEM": "UTC"}
VECTOR = {2462929.5: {"X": 1.5e8, "Y": 0, "Z": 0, "VX": 0, "VY": 29, "VZ": 3}}
SAMPLES = {
    "tle": as_tle(SETS),
    "omm csv": as_csv(SETS),
    "omm json": as_json(SETS),
    "omm kvn": as_kvn(SETS),
    "omm xml": as_xml(SETS),
    "opm kvn": as_kvn([STATE], "OPM", INERTIAL),
    "opm xml": as_xml([STATE], "opm", INERTIAL),
    "jpl": JPL,
    "mpc": MPC,
    "table": TABLE,
    "oem kvn": made_up.as_oem([STATE]),
    "horizons text": made_up.as_horizons(VECTOR, csv=False),
    "horizons csv": made_up.as_horizons(VECTOR, csv=True),
    "mpc comets": made_up.comet_line("999P/Fable") + made_up.comet_line("C/2031 A1 (Tale)", q=2),
    "jpl list": made_up.NUMBERED_LIST,
}


def assert_same(catalog, reference):
    assert [x.id.upper() for x in catalog] == [x.id.upper() for x in reference]
    assert [x.name.upper() for x in catalog] == [x.name.upper() for x in reference]
    np.testing.assert_allclose(catalog.elements, reference.elements, rtol=1e-11)
    assert (catalog.body, catalog.epoch, catalog.skipped) == (reference.body, reference.epoch, ())


@pytest.mark.parametrize(
    "content",
    [
        as_tle(SETS, prefix="0 ", padding=" "),
        as_csv(SETS),
        as_json(SETS),
        json.dumps(
            [{k: str(v) for k, v in (s | made_up.METADATA).items()} | {"DECAY_DATE": None} for s in SETS]
        ),
        json.dumps({"count": 4, "data": SETS}),
        "\n".join(map(json.dumps, SETS)),
        as_kvn(SETS),
        as_kvn(SETS).replace("0.000125", "0.000125 [1/ER]").replace("14.4\n", "14.4 [rev/day]\n"),
        as_xml(SETS),
        re.sub(r"<(/?)(?=\w)", r"<\1n:", as_xml(SETS)),
    ],
    ids=range(10),
)
def test_every_form_of_an_sgp4_set_reads_the_same(read, content):
    assert_same(read(content), read(as_tle(SETS)))


SAVINGS = {
    "utf-8 mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "windows": lambda text: text.replace("\n", "\r\n"),
    "old mac": lambda text: text.replace("\n", "\r"),
    "gzip": lambda text: gzip.compress(text.encode("utf-16")),
    "tar": lambda text: gzip.compress(made_up.as_tar({"._a": "Mac", "a": text})),
    "zip": lambda text: made_up.as_zip({"folder/a": text}),
    "terminal": lambda text: "".join(f"\x1b[32m{line}\x1b[0m\n" for line in text.splitlines()),
    "lower case": str.lower,
    "upper case": str.upper,
    "blank rows": lambda text: "\n" + text.replace("\n", "  \n \n"),
    "title": lambda text: "Our targets, as of March\n\n" + text,
    "web page": lambda text: f"```text\n{text.replace(' ', chr(0xA0))}\n```\n",
}


@pytest.mark.parametrize("kind", SAMPLES)
@pytest.mark.parametrize("saving", SAVINGS)
def test_a_file_as_people_save_it_reads_like_a_clean_one(read, kind, saving):
    assert_same(read(SAVINGS[saving](SAMPLES[kind])), read(SAMPLES[kind]))


@pytest.mark.parametrize("text", [TABLE, JPL, as_csv(SETS)], ids=["table", "jpl", "omm"])
@pytest.mark.parametrize("delimiter", ";\t")
def test_decimal_commas(read, text, delimiter):
    assert_same(read(text.replace(",", delimiter).replace(".", ",")), read(text))


@pytest.mark.parametrize(
    "text",
    [
        "a,e,i,raan,argp\n7000.5,0.001,51.625,10,20\n42164,0,0.05,100.25,30",
        "# a  e  i  raan  argp\n7000.5   0.001  51.625  10  20\n# GEO\n42164\t0  0.05 100.25 30",
        "|a|e|i|raan|argp|\n|--|--|--|--|--|\n|7000.5|0.001|51.625|10|20|\n|42164|0|0.05|100.25|30|",
        "Semi-major axis (m);Eccentricity;Inclination [°];Node;AoP\n"
        "7.000.500,0;0,001;51,625;10;20\n42 164 000;0;0,05;100,25;30\n;;;;",
        "a,e,i,raan,argp\nm,-,deg,-,-\n7000500,0.001,51.625,10,20\n4.2164E7,0,0.05,100.25,30",
        'a,e,i,raan,argp\n"7,000.5 km",0.001,51.625°,10,20\n42164000 m,0,0.05,100.25,30',
        "rp,ra,i,raan,argp\n6993.4995,7007.5005,51.625,10,20\n42164,42164,0.05,100.25,30",
        "hp,ha,i,raan,argp\n615.3625,629.3635,51.625,10,20\n35785.863,35785.863,0.05,100.25,30",
        f"a,e,i_rad,raan,argp\n7000.5,0.001,{math.radians(51.625)},10,20\n42164,0,{math.radians(0.05)},100.25,30",
        TABLE.replace("Low", '"Low,\nand ""near"""') + TABLE.partition("\n")[0],
        json.dumps([dict(zip(["a", "e", "i", "raan", "argp"], row, strict=True)) for row in ROWS]),
    ],
    ids=range(11),
)
def test_a_table_of_ones_own(read, text):
    catalog = read(text)
    np.testing.assert_allclose(catalog.elements, ROWS, rtol=1e-11)
    assert (catalog.body, catalog.skipped) == (at.EARTH, ())


def test_the_body_and_the_units_come_from_the_file(read):
    assert read("body,a,e,i,raan,argp\nMars,4000,0,1,2,3").body == at.MARS
    assert read("a_au,e,i,raan,argp\n2,0,1,2,3")["1"].a == 2 * AU
    assert read("a_km,e,i,om,w\n7000,0,1,2,3").body == at.EARTH
    assert read("a,e,i,om,w\n2,0,1,2,3", body=at.SUN)["1"].a == 2 * AU
    assert read("full_name,a,e,i,om,w\nC/2031 A1,7000,0.9999,1,2,3")["C/2031 A1"].a == 7000 * AU
    assert read("full_name,a,e,i,om,w\nOur spacecraft,7000,0,1,2,3", body=at.EARTH).frame == ""
    assert read(TABLE, body=at.MARS).body == at.MARS
    with pytest.raises(at.InputError, match="about Earth, not Mars"):
        read(as_tle(SETS), body=at.MARS)


def test_small_bodies(read):
    jpl, mpc = read(JPL), read(MPC)
    for catalog in (jpl, mpc):
        assert catalog.body == at.SUN
        assert [orbit.id for orbit in catalog] == ["900001", "2031 CD12"]
        assert catalog["fable"].elements == (1.25 * AU, 0.25, 3.5, 80, 40)
        assert catalog.epoch == datetime(2031, 3, 4, tzinfo=UTC) - timedelta(seconds=69.184)
    assert jpl["Fable"].true_anomaly_deg == mpc["~1Aq9"].true_anomaly_deg > 90
    comet = read("pdes,e,q,i,om,w\n999P,0.75,1,5,6,7\nC/2031 A1,1.01,1,5,6,7")
    assert comet["999P"].a == 4 * AU
    assert "e = 1.01 is not an ellipse" in comet.skipped[0].reason


def test_the_mpc_file_has_prose_above_and_packed_numbers_that_differ_by_case(read):
    prose = "MINOR PLANET ORBITS\n\nDes'n  H  G  Epoch  M  Peri.  Node  Incl.  e  n  a\n" + "-" * 160 + "\n"
    names = {"00007": "", "A0345": "(100345)", "a0345": "(360345)", "J0001": "(190001)", "I0001": "(180001)"}
    catalog = read(prose + "".join(mpc_line(*pair) for pair in names.items()))
    assert [catalog[packed].id for packed in names] == ["7", "100345", "360345", "190001", "180001"]
    assert catalog.skipped == ()


def test_an_opm_is_its_state(read):
    with_units = SAMPLES["opm kvn"].replace("X = 7000", "X = 7000000 [m]").replace("6.0", "6.0 [km/s]")
    for text in (with_units, SAMPLES["opm xml"].replace("<X>7000", '<X units="m">7e6')):
        [orbit] = read(text)
        np.testing.assert_allclose(
            orbit.state_at(orbit.true_anomaly_deg), [[7000, 0, 0], [0, 6, 6]], atol=1e-9
        )
        assert (orbit.epoch, orbit.frame) == (datetime(2031, 3, 4, 6, tzinfo=UTC), "EME2000")


def test_mean_elements_of_another_theory_are_taken_as_they_are(read):
    metadata = {"CENTER_NAME": "MARS", "REF_FRAME": "ICRF", "MEAN_ELEMENT_THEORY": "DSST"}
    [orbit] = read(as_kvn([element_set(MEAN_MOTION=12)], metadata=metadata))
    assert (orbit.body, orbit.period, orbit.raan_deg) == (at.MARS, pytest.approx(7200), 120.5)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (as_kvn([STATE], "OPM", INERTIAL | {"REF_FRAME": "ITRF2014"}), "ITRF2014 is Earth-fixed"),
        (as_xml([STATE], "opm", INERTIAL | {"REF_FRAME": "TDR"}), "TDR is Earth-fixed"),
        (as_kvn([STATE], "OPM", INERTIAL | {"REF_FRAME": "OURS"}), "not known to be inertial"),
        (as_kvn([STATE], "OPM", {"CENTER_NAME": "EARTH"}), "no REF_FRAME"),
        (as_kvn([STATE], "OPM", {"REF_FRAME": "ICRF"}), "no CENTER_NAME"),
        (as_kvn([STATE], "OCM", INERTIAL), "CCSDS OCM"),
        (as_kvn([STATE], "OPM", INERTIAL | {"CENTER_NAME": "EARTH BARYCENTER"}), "which is no body"),
        ("format = 'OEF2.0'\nrectype = 'ML'\nEND_OF_HEADER\n2031AB\n KEP 1.2 0.1 3 4 5 6", "OEF format"),
        ("stk.v.12.0\nBEGIN Ephemeris", "an STK file"),
        ("#dP2031  3  4  0  0  0.00000000      96 ORBIT", "SP3 format"),
        (b"DAF/SPK \x02\x00", "a SPICE kernel"),
        ("<!DOCTYPE html>\n<p>Log in", "a web page"),
        ('<?xml version="1.0"?><gpx/>', "XML, but has no segment"),
        ("# a note\n" * 10_000 + TABLE, "limit of 65,536 characters"),
        ("a,e,i,om,w,albedo\n7000,0,1,2,3,0.1", "may be in au or in km"),
        ("full_name,a,e,i,om,w\nOur spacecraft,7000,0,1,2,3", "may be in au or in km"),
        ("spkid,a,e,i,raan,argp\n-5,7000,0,1,2,3", "may be in au or in km"),
        ("x_au,y_au,z_au,vx,vy,vz,frame\n1,0,0,0,0.017,0,ICRF", "velocity has no unit"),
        ("a,e,i,raan,argp,epoch\n7000,0,1,2,3,62929", "epoch_mjd"),
        ("x,y,z,vx,vy,vz\n7000,0,0,0,7.5,0", "may be Earth-fixed"),
        ("pdes,a,e,i\n1,2,0.1,3", "no column for the node .* or the argument of periapsis"),
        ("a,e,i,raan\n7000,0,1,2", "no column for the argument of periapsis"),
        ("a,e,i,om,w\n2,0,1,2,3", "au or in km"),
        ("a,e,i,raan,argp\n1.2,0,1,2,3", "inside Earth"),
        ("a,e,i,raan,argp\n7000000,0,1,2,3", "in metres"),
        ("a (mi),e,i,raan,argp\n7000,0,1,2,3", "a cannot be in 'mi'"),
        ("a,sma,e,i,raan,argp\n7000,8000,0,1,2,3", "a is given more than once"),
        ("a;e;i;raan;argp\n42.164;0,01;1,5;2;3", "write 42,164 or 42164"),
        ("a,e,i,raan,argp,epoch\n7000,0,1,2,3,01/02/2031", "day or its month first"),
        ("body,a,e,i,raan,argp\nEarth,7000,0,1,2,3\nMars,7000,0,1,2,3", "line 2 is about Earth, and line 3"),
        (TABLE.partition("\n")[0], "holds no orbits"),
        (" \n", "is empty"),
        ("No GP data found", "begins 'No GP data found'"),
        (made_up.as_tar({"a": TABLE, "b": TABLE}), "tar archive of 2 files"),
        (b"PK\x03\x04....", "zip archive or a workbook"),
        (gzip.compress(TABLE.encode())[:-12], "cut short"),
        ('<?xml version="1.0"?>\n<!DOCTYPE n [<!ENTITY e "x">]><ndm>&e;</ndm>', "never expanded"),
        ("<ndm>" + "<a>" * 100_000, "limit of 32 levels"),
        ("<ndm><segment>" + "<a>" * 100_000, "limit of 32 levels"),
        ("[" * 100_000, "limit of 32 levels"),
        ('{"a":' * 100_000, "limit of 32 levels"),
        (gzip.compress(bytes(2**25)), "limit of 500 times"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_a_file_is_refused_with_its_cause(read, content, cause):
    with pytest.raises(at.InputError, match=f"orbits.dat: .*{cause}"):
        read(content)


def test_limits_of_size(read, monkeypatch):
    assert source.MAX_BYTES > 5 * 203 * 1_500_000 and limits.MAX_LINES > 10 * 1_500_000  # the full MPC file
    monkeypatch.setattr(source, "MAX_BYTES", 1000)
    for content in (TABLE * 20, gzip.compress(TABLE.encode() * 20)):
        with pytest.raises(at.InputError, match="limit of 1,000 bytes"):
            read(content)
    monkeypatch.setattr(limits, "MAX_LINES", 2)
    with pytest.raises(at.InputError, match="limit of 2 lines"):
        read(TABLE)


@pytest.mark.parametrize("line", ["\n", " \r\n", "Low,7000,0,1,2,3\n"])
def test_a_file_of_too_many_lines_is_refused_before_they_are_read(read, monkeypatch, line):
    split = []
    monkeypatch.setattr(limits, "lines_of", lambda piece: split.append(piece) or piece.split("\n"))
    monkeypatch.setattr(source, "_BLOCK", 2**12)
    monkeypatch.setattr(limits, "MAX_LINES", 200_000)
    with pytest.raises(at.InputError, match="limit of 200,000 lines"):
        read(gzip.compress((TABLE + line * 200_000).encode()))
    assert split == []


def test_blank_lines_keep_their_numbers(read, monkeypatch):
    monkeypatch.setattr(source, "_BLOCK", 2**12)
    catalog = read("\n" * 100_000 + TABLE + " \n" * 100_000 + "Bad,x,0,1,2,3")
    assert (len(catalog), [entry.line for entry in catalog.skipped]) == (2, [200_004])


@pytest.mark.parametrize(
    ("kind", "valid", "damaged", "line", "reason"),
    [
        ("tle", "127.5000", "127.6000", 4, "checksum"),
        ("tle", "127.5000 0012345", "127.5000  0012345", 4, "fixed columns"),
        ("tle", made_up.two_lines(SETS[1])[0] + "\n", "", 4, "no line 1"),
        ("tle", made_up.two_lines(SETS[1])[1], made_up.two_lines(SETS[0])[1], 4, "line 2 of 90001"),
        ("omm csv", "14.25", "#REF!", 3, "mean_motion must be a finite number, not '#REF!'"),
        ("omm csv", "14.25", "14,25", 3, "13 cells"),
        ("omm csv", "14.25", '"14.25', 3, "quotation mark"),
        ("omm csv", "14.25", "19", 3, "decayed"),
        ("omm csv", ",0,90002", ",4,90002", 3, "another theory"),
        ("omm json", "14.25,", "14.25", 16, "damaged JSON"),
        ("omm json", "14.25", "NaN", 16, "finite number"),
        ("omm kvn", "MEAN_MOTION = 14.25\n", "", 19, "mean_motion has no value"),
        ("omm xml", "14.25", "14 & 25", 4, "damaged XML"),
        ("jpl", "0.25,1.25", "1.25,-1.25", 2, "not an ellipse"),
        ("mpc", " 90.00000", "90.00000", 1, "fixed columns"),
        ("table", "0.001", "", 2, "e has no value"),
        ("table", "High", "Total", 3, "totals"),
        ("mpc", "K3134  90", "K31Z4  90", 1, "not a packed date"),
        ("mpc comets", " 2.000000", "2.000000", 2, "fixed columns"),
        ("jpl list", " 90.0000000 20.10  0.15", " 9", 3, "columns of the header"),
        ("omm json", '{\n  "OBJECT_NAME": "LOOK', '\n  "OBJECT_NAME": "LOOK', 45, "no opening brace"),
    ],
    ids=range(21),
)
def test_a_bad_record_costs_only_itself(read, kind, valid, damaged, line, reason):
    whole = read(SAMPLES[kind])
    with pytest.warns(at.TransferWarning, match=f"skipped 1 of {len(whole)} records: line {line}"):
        catalog = read(SAMPLES[kind].replace(valid, damaged))
    [skipped] = catalog.skipped
    assert (skipped.line, len(catalog)) == (line, len(whole) - 1)
    assert reason in skipped.reason
    assert all(orbit == whole[orbit.id] for orbit in catalog)


@pytest.mark.parametrize("kind", SAMPLES)
def test_any_damage_gives_sound_orbits_or_a_clear_error(read, kind):
    warnings.simplefilter("ignore", at.TransferWarning)
    random, readable = np.random.default_rng(5), 0
    for _ in range(60):
        data = bytearray(SAMPLES[kind].encode())
        for index in random.integers(len(data), size=2):
            data[index : index + random.integers(3)] = (
                random.choice(list(b'09e-.,"\n <{\xff\0'), 1).astype("u1").data
            )
        try:
            assert np.isfinite(read(bytes(data)).elements).all()
            readable += 1
        except at.InputError as error:
            assert "orbits.dat" in str(error)
    assert readable


@pytest.mark.parametrize("kind", SAMPLES)
def test_the_size_of_a_block_changes_nothing(read, monkeypatch, kind):
    content = SAMPLES[kind].replace("\n", "\r\n").encode("utf-16")
    whole = read(content)
    monkeypatch.setattr(source, "_BLOCK", 17)
    assert_same(read(content), whole)


def test_a_long_file_is_joined_from_its_batches(read, monkeypatch):
    monkeypatch.setattr(source, "_BLOCK", 70_000)
    lines = [mpc_line(f"{n:05}", f"({n}) A rather long name", a=1 + n / 1000) for n in range(1, 1001)]
    lines[900], lines[950] = "damaged\n", lines[0]
    catalog = read("".join(lines))
    assert [skipped.line for skipped in catalog.skipped] == [901, 951]
    assert [(x.id, x.name, x.a) for x in catalog][-1] == ("1000", "(1000) A rather long name", 2 * AU)
    assert catalog.elements[:, 0].tolist() == [orbit.a for orbit in catalog]


def test_wide_numbers_in_fixed_columns(read):
    for a in (" 1515.000000", "1515.0000000"):
        assert read(mpc_line("K31C12D", "2031 CD12").replace("   1.2500000", a))["2031 CD12"].a == 1515 * AU
    first, second = made_up.two_lines(element_set())
    for drag, value in ((" 87000-10", 0.87e-10), ("-87000-10", -0.87e-10)):
        line = made_up.with_checksum(first[:52] + drag + first[61:68])
        later = {"epoch": "2031-04-01"}
        assert read(f"{line}\n{second}", **later).elements[0] == pytest.approx(
            read(as_csv([element_set(BSTAR=value)]), **later).elements[0], rel=1e-12
        )
    assert read(as_kvn([element_set() | {"NORAD_CAT_ID": "+090001"}]))[90001].id == "90001"


def test_a_code_page_is_announced_and_names_are_made_harmless(read):
    with pytest.warns(at.TransferWarning, match="line 2 is not UTF-8"):
        assert read(TABLE.replace("Low", "Ørsted").encode("cp1252"))["ørsted"].a == 7000.5
    declared = as_xml([element_set(name="Маяк")]).replace("UTF-8", "windows-1251")
    assert read(declared.encode("cp1251"))[90001].name == "Маяк"
    assert next(iter(read(TABLE.replace("Low", "\x1b[31mLow\x07\x1b[0m")))).name == "Low"


def test_doubtful_tables_give_a_warning(read):
    with pytest.warns(at.TransferWarning, match="that of a two-body orbit"):
        assert read("mean_motion,e,i,raan,argp\n12,0,1,2,3")["1"].period == pytest.approx(7200)
    with pytest.warns(at.TransferWarning, match="i_deg or i_rad"):
        read('[{"a": 7000, "e": 0, "i": 1.7, "raan": 0.7, "argp": 1.6}]')
    with pytest.warns(at.TransferWarning, match="i_deg or i_rad"):
        read("a,e,i,raan,argp\n7000,0,0.9,2.1,3.3\n7100,0,1.7,6.1,0.3")


@pytest.mark.parametrize(
    "text",
    ["2032-02-29T06:30:00", "2032-060T06:30:00.000Z", "2032/02/29 6:30", "29.02.2032 06:30:00,0",
     "29 Feb 2032 06:30", "February 29, 2032, 06:30 UTC", "2032-02-29t01:00-05:30", "2032-02-29T06:29:60",
     "A.D. 2032-Feb-29 06:31:09.184 TDB", "2032-02-29 7:30 CET", "Feb 29, 2032 6:30 AM",
     "20320229T08:30 UTC+2"],
)  # fmt: skip
def test_dates(text):
    assert parse_epoch(text) == datetime(2032, 2, 29, 6, 30, tzinfo=UTC)


@pytest.mark.parametrize("text", ["2031-02-29", "2031-366", "2031-01-01T25:00", "44:00.4", "2031-Foo-01"])
def test_what_is_not_a_date(text):
    with pytest.raises(at.InputError, match=text):
        parse_epoch(text)


@pytest.mark.parametrize(("day", "behind"), [("1972-01-02", 10), ("2016-12-31", 36), ("2017-01-02", 37)])
def test_utc_falls_behind_by_its_leap_seconds(day, behind):
    noon = parse_epoch(f"{day}T12:00")
    assert noon - in_utc(noon, "TAI") == timedelta(seconds=behind)
    assert noon - in_utc(noon, "GPS") == timedelta(seconds=behind - 19)


@given(st.floats(-1000, 1000), st.floats(0, 0.999999))
def test_the_true_anomaly_solves_keplers_equation(mean_deg, e):
    half = math.radians(true_anomaly_deg(mean_deg, e)) / 2
    eccentric = 2 * math.atan2(math.sqrt(1 - e) * math.sin(half), math.sqrt(1 + e) * math.cos(half))
    assert abs(math.remainder(eccentric - e * math.sin(eccentric) - math.radians(mean_deg), math.tau)) < 1e-11
