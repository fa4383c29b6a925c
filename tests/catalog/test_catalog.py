"""One epoch, one record for an ID, and finding and ranking orbits."""

import csv
import io
import json
import math
import pickle
import subprocess
import sys
from dataclasses import replace
from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
from made_up import SETS, as_csv, as_json, as_tle, cloud, element_set, mpc_line, two_lines
from sgp4.api import Satrec

import algebraic_transfer as at
from algebraic_transfer.formats.csv_cells import text_cell, unguarded

NEWEST = datetime(2031, 3, 4, 6, tzinfo=UTC)
SINKING = element_set(
    90009, "DRIFTER", "2031-02-20T00:00:00", MEAN_MOTION=16.0, BSTAR=0.005, ECCENTRICITY=0.0005
)


@pytest.fixture
def save(tmp_path):
    def save(text, name="sets.txt"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return save


def test_a_node_drifts_as_j2_says(save):
    path = save(as_tle(SETS))
    before, after = at.read_orbits(path), at.read_orbits(path, epoch=NEWEST + timedelta(10))
    assert {orbit.epoch for orbit in before} == {before.epoch} == {NEWEST}
    start = before[90001]
    assert start.elements[1:] == pytest.approx((0.0012345, 71.25, 120.5, 33.125))
    rate = -1.5 * 1.08263e-3 * (6378.137 / start.p) ** 2 * math.cos(math.radians(71.25)) * 360 / start.period
    assert after[90001].raan_deg - 120.5 == pytest.approx(rate * 864_000, rel=5e-3)  # J2² and J4 add 0.2%


def test_mean_elements_follow_the_satellite(save):
    # The Sun and the Moon tip this geostationary plane through the equator.
    flat = element_set(5, MEAN_MOTION=1.0027, INCLINATION=0.001, RA_OF_ASC_NODE=270.0)
    for fields in (*SETS[:3], flat):
        [orbit] = at.read_orbits(save(as_tle([fields])), epoch="2031-03-20")
        position = Satrec.twoline2rv(*two_lines(fields)).sgp4(2462945.5, 0)[1]
        assert math.dist(orbit.state_at(orbit.true_anomaly_deg)[0], position) < 3e-3 * orbit.a


def test_old_sets_give_a_warning(save, recwarn):
    path = save(as_tle(SETS[:1]))
    at.read_orbits(path, epoch=NEWEST + timedelta(30))
    assert not recwarn
    for days in (31, -31):
        with pytest.warns(at.TransferWarning, match=r"90001 \(31.0 days away\) is moved over 30 days"):
            at.read_orbits(path, epoch=NEWEST + timedelta(days))


@pytest.mark.filterwarnings("ignore::algebraic_transfer.TransferWarning")
def test_a_decayed_satellite_stays_down(save):
    path = save(as_tle([SINKING, *SETS]))
    model = Satrec.twoline2rv(*two_lines(SINKING))
    assert any(model.sgp4_tsince(1440 * days)[0] == 0 for days in range(12, 60))  # SGP4 itself revives it
    for days in range(0, 48, 2):
        [skipped] = at.read_orbits(path, epoch=NEWEST + timedelta(days)).skipped
        assert skipped[:3] == (1, "90009", "DRIFTER") and "decayed" in skipped.reason
    for key in (90009, "drifter"):
        with pytest.raises(at.InputError, match=r"line 1 \(90009\): decayed"):
            at.read_orbits(path)[key]
    reported = at.read_orbits(save(as_json([SETS[0] | {"DECAY_DATE": "2031-03-04"}, SETS[3]])))
    assert reported.skipped[0].reason == "decayed on 2031-03-04"


@pytest.mark.parametrize("order", [1, -1])
def test_a_repeated_id_keeps_its_newest_set(save, order):
    older = element_set(epoch="2031-03-01T00:00:00", INCLINATION=10.0)
    with pytest.warns(at.TransferWarning, match="skipped 1 of 2"):
        catalog = at.read_orbits(save(as_tle([older, SETS[0]][::order])))
    old_line, new_line = (1, 4)[::order]
    assert catalog[90001].i_deg == pytest.approx(71.25)
    assert [(x.line, x.reason) for x in catalog.skipped] == [
        (old_line, f"repeated ID: the newer set, on line {new_line}, is kept")
    ]


def test_a_history_of_sets_gives_the_one_nearest_the_epoch(save):
    path = save(as_tle([element_set(epoch="2031-03-01T00:00:00", INCLINATION=10.0), SETS[0]]))
    with pytest.warns(at.TransferWarning, match="skipped 1 of 2|that of 2031-03-01 00:00:00 is used") as said:
        assert at.read_orbits(path, epoch="2031-03-02")[90001].i_deg == pytest.approx(10)
    assert len(said) == 2


def test_standard_input(cli, monkeypatch, save):
    expected = cli("rank", f"{save(as_tle(SETS))}#77", save(as_tle(SETS)))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(as_tle(SETS).encode())))
    assert cli("rank", "-#77", "-") == expected and expected[0] == 0


def test_a_catalogue_makes_orbits_only_when_asked_and_can_be_pickled(save, monkeypatch):
    made = []
    monkeypatch.setattr(at.Orbit, "__post_init__", lambda orbit: made.append(orbit.id))
    catalog = at.read_orbits(save(as_tle(cloud(30))))
    assert (len(catalog.elements), catalog.frame, made) == (30, "TEME", [])
    assert catalog["piece 7"].id == "50007" and made == ["50007"]
    assert list(pickle.loads(pickle.dumps(catalog))) == list(catalog)
    assert catalog[50007] in catalog and replace(catalog[50007], e=0.1) not in catalog


@pytest.mark.parametrize("indexed", [0, 100])
def test_finding_an_orbit(save, monkeypatch, indexed):
    monkeypatch.setattr("algebraic_transfer.catalog.listing._MOST_INDEXED", indexed)
    catalog = at.read_orbits(save(as_tle(SETS)))
    keys = {77: "77", "00077": "77", "J0123": "180123", "lookout": "180123", " drifter  1": "90001"}
    for key, id in (keys | {"2030-002A": "90002"}).items():
        assert key in catalog and catalog[key].id == id
    with pytest.raises(at.InputError, match=r"matches 2 orbits .*90002 \(DRIFTER 1 DEB\), 77 \("):
        catalog["DRIFTER 1 DEB"]
    for key in ("1", "look", ""):
        assert key not in catalog
        with pytest.raises(KeyError, match=f"has no orbit '{key}'"):
            catalog[key]
    assert catalog.elements.tolist() == [list(orbit.elements) for orbit in catalog]


def test_records_without_an_id_or_a_name(save):
    catalog = at.read_orbits(save("name,a,e,i,raan,argp\n" + "".join(f"{x},7000,0,1,2,3\n" for x in "ABB")))
    assert [orbit.id for orbit in catalog] == ["A", "2", "3"]
    bare = at.read_orbits(save("Our sets\n\n" + "\n".join(line for s in SETS for line in two_lines(s))))
    assert [(orbit.id, orbit.name) for orbit in bare] == [(str(s["NORAD_CAT_ID"]), "") for s in SETS]


def test_two_sets_meet_at_the_later_of_their_own_epochs(cli, save):
    path = save(as_tle([SINKING, *SETS]), "a=b #1.txt")
    for flags, epoch in (
        ([], "2031-03-03 00:00:00"),
        (["--epoch", "2031-03-09T12:00"], "2031-03-09 12:00:00"),
    ):
        ends = at.read_orbits(save(as_tle(SETS)), epoch=epoch)
        status, out, err = cli("transfer", f"{path}#90002", f"{path}#77", *flags)
        assert (status, err) == (0, "")
        assert f"free timing, at the epoch {epoch} UTC: no phasing, and no use of nodal drift" in out
        data = json.loads(cli("transfer", f"{path}#90002", f"{path}#77", "--json", *flags)[1])
        assert data["epoch"] == ends.epoch.isoformat()
        assert data["delta_v"] == pytest.approx(at.two_impulse(ends[90002], ends[77]).delta_v, rel=1e-9)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["transfer", "{sets}", "geo"], "holds 4 orbits: choose one"),
        (["transfer", "{sets}#5", "geo"], "has no orbit '5'"),
        (["transfer", "{sets}#DEB", "geo"], "matches 2 orbits"),
        (["transfer", "{sets}x#5", "geo"], "there is no file"),
        (["transfer", "{sets}#77", "{rock}"], "a transfer stays with one body"),
        (["transfer", "{sets}#77", "geo", "--body", "mars"], "about Earth, not Mars"),
        (["transfer", "{sets}#77", "geo", "--epoch", "soon"], "'soon' is not a date"),
        (["rank", "earth", "{sets}"], "about the Sun"),
        (["rank", "hp=400,ha=400,i=28", "{rock}"], "altitude above the Sun"),
        (["rank", "geo", "{sets}x"], "No such file"),
        (["rank", "geo", "{sets}", "--top", "0"], "--top must be"),
        (["rank", "geo", "{sets}", "--max-dv", "nan"], "--max-dv must be"),
        (["rank", "geo", "{sets}", "--isp", "300"], "go together"),
    ],
)
def test_bad_input_is_one_line(cli, save, words, message):
    files = {"sets": save(as_tle(SETS)), "rock": save(mpc_line("00433", "Rock"), "rock.txt")}
    status, out, err = cli(*(word.format(**files) for word in words))
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


def test_typed_orbits_load_no_reader():
    code = (
        "import sys; from algebraic_transfer.cli.main import main; main(['transfer', 'a=7000', 'geo']);"
        "sys.exit(bool({'sgp4', 'tqdm', 'algebraic_transfer.formats'} & set(sys.modules)))"
    )
    assert "Total delta-v" in subprocess.check_output([sys.executable, "-c", code], text=True)


def test_rank_agrees_with_single_transfers(cli, save):
    path = save(as_tle([*cloud(30), SINKING]))
    status, out, err = cli("rank", f"{path}#50000", path, "--json", "--isp", 300, "--mass", 500)
    data = json.loads(out)
    assert status == 0 and "skipped 1 of 31 records" in err and data["skipped"][0]["line"] == 91
    with pytest.warns(at.TransferWarning):
        origin, *others = at.read_orbits(path)
    transfers = sorted((at.two_impulse(origin, target) for target in others), key=lambda x: x.delta_v)
    assert [target["id"] for target in data["targets"]] == [x.final.id for x in transfers]
    for target, transfer in zip(data["targets"], transfers, strict=True):
        assert target["delta_v"] == pytest.approx(transfer.delta_v, rel=1e-8)
        assert target["propellant"] == pytest.approx(transfer.propellant(mass=500, isp=300))


def test_rank_limits_its_list(cli, drawn, save, tmp_path):
    path = save(as_tle(cloud(30)))
    catalog = at.read_orbits(path)
    ranked = catalog.rank(catalog[50000])
    max_delta_v = (ranked[24][1] + ranked[25][1]) / 2
    assert catalog.rank(catalog[50000], top=3) == ranked[:3]
    assert catalog.rank(catalog[50000], max_delta_v=max_delta_v) == ranked[:25]
    for flags, count in (([], 20), (["--top", 3], 3), (["--max-dv", max_delta_v], 25), (["--max-dv", 0], 0)):
        out = cli("rank", f"{path}#50000", path, *flags)[1]
        assert f"{count} of 29 targets" in out and "at the epoch 2031-03-04 06:00:00 UTC" in out
        assert ranked[0][0].id in out
    assert cli("rank", f"{path}#50000", path, "--plot", tmp_path / "rank.svg")[0] == 0
    assert [bar.get_width() for bar in drawn[0].axes[0].patches] == [cost for _, cost in ranked[:20]]


def test_rank_from_earth(cli, save):
    path = save(
        mpc_line("00002", "Far", 2, 0, 0) + mpc_line("00001", "Twin", 1.0000026, 0.0167112, 0, 0, 102.93768)
    )
    twin, far = json.loads(cli("rank", "earth", path, "--json")[1])["targets"]
    assert twin["name"] == "Twin" and twin["delta_v"] < 1e-5
    hohmann = 29.7847 * (math.sqrt(4 / 3) - 1 + math.sqrt(1 / 2) - math.sqrt(1 / 3))
    assert hohmann - 0.3 < far["delta_v"] < hohmann  # leaving from perihelion saves a little
    assert "leaves out the Earth's own gravity" in cli("rank", "earth", path)[1]


def test_rank_as_csv_reads_back_and_holds_no_formula(cli, save):
    names = ["=1+1", "+SUM(A1)", "-2", "@cmd", 'a,"b";=c']
    path = save(
        as_csv([fields | {"OBJECT_NAME": name} for fields, name in zip(cloud(5), names, strict=True)])
    )
    status, out, err = cli("rank", "geo", path, "--csv")
    assert status == 0 and "no phasing" in err
    rows = sorted(csv.DictReader(io.StringIO(out)), key=lambda row: row["id"])
    assert [row["name"] for row in rows] == ["'=1+1", "'+SUM(A1)", "'-2", "'@cmd", 'a,"b";\'=c']
    assert text_cell("\t=1") == "'\t=1"
    first, again = at.read_orbits(path), at.read_orbits(save(out, "again.csv"))
    assert [(x.name, x.frame) for x in first] == [(again[x.id].name, again[x.id].frame) for x in first]
    assert unguarded(text_cell("'=1")) == "'=1"
    np.testing.assert_array_equal([again[orbit.id].elements for orbit in first], first.elements)
