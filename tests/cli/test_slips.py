"""What a new user types by mistake either works, or gets an answer that names the cause."""

import json
from xml.etree import ElementTree

import pytest
from astropy import units

import algebraic_transfer as at

TARGETS = (
    "id,a,e,i,raan,argp\nA,7000,0,51.6,0,0\nLow,6600,0,51.6,5,0\nC,7100,0,51.5,350,0\nFar,9000,0,0,0,0\n"
)
PROPELLANT = "--mass", 1000, "--isp", 300


@pytest.fixture
def targets(tmp_path):
    (tmp_path / "targets.csv").write_text(TARGETS)
    return tmp_path / "targets.csv"


@pytest.mark.parametrize("words", [["hohmann", "{}", "geo"], ["plane-change", "{}", "20"]])
@pytest.mark.parametrize("circle", ["h=300", "a=6678.137", "hp=300,ha=300"])
def test_a_circle_may_be_typed_as_an_orbit(cli, words, circle):
    costs = [
        json.loads(cli(*(x.format(r) for x in words), "--json")[1])["delta_v"] for r in (circle, 6678.137)
    ]
    assert costs[0] == pytest.approx(costs[1], rel=1e-12)


@pytest.mark.parametrize(
    ("circle", "cause"), [("hp=300,ha=900", "must be a circle"), ("h=300,i=28", "with no i")]
)
def test_what_a_circle_cannot_use_is_not_dropped(cli, circle, cause):
    status, _, err = cli("hohmann", circle, "geo")
    assert status == 2
    assert cause in err


@pytest.mark.parametrize(
    ("words", "meant"),
    [
        ("tranfser h=300 geo", "transfer"),
        ("transfer h=300 geo --max-raduis 50000", "--max-radius"),
        ("transfer h=300 h=900 --body marss", "mars"),
        ("transfer earth jupitor", "jupiter"),
        ("transfer a=7000,rann=3 geo", "raan"),
    ],
)
def test_a_misspelt_word_gets_a_suggestion(cli, words, meant):
    status, _, err = cli(*words.split())
    assert status == 2
    assert meant in err.lower().split("did you mean")[1].split("?")[0]


def test_an_opm_under_the_name_of_another_message_gives_a_warning(cli, tmp_path):
    words = "transfer", "h=300,nu=0,epoch=2031-03-04,frame=EME2000", "geo", *PROPELLANT, "--opm"
    assert "holds an OPM, not the OEM" in cli(*words, tmp_path / "out.oem")[2]
    assert cli(*words, tmp_path / "out.opm")[2] == ""


def test_the_xml_declares_the_namespace_and_names_its_own_frame(cli, tmp_path):
    path = tmp_path / "out.xml"
    cli("transfer", "h=300,nu=0,epoch=2031-03-04,frame=TEME", "h=900", *PROPELLANT, "--opm", path)
    assert [x for _, x in ElementTree.iterparse(path, ["start-ns"])] == [
        ("xsi", "http://www.w3.org/2001/XMLSchema-instance")
    ]
    root = ElementTree.parse(path)
    assert root.findtext(".//REF_FRAME") == "GCRF"
    assert "GCRF" in root.findtext("header/COMMENT")


@pytest.mark.parametrize("within", [[], ["--within", "30d"]])
def test_one_target_outside_the_limits_does_not_stop_a_ranking(cli, targets, within):
    status, out, err = cli("rank", f"{targets}#A", targets, "--min-radius", 6800, "--csv", *within)
    assert status == 0
    assert [line.split(",")[1] for line in out.splitlines()[1:]] == ["C", "Far"]
    assert "1 like Low: its orbit lies wholly outside" in err


def test_a_ranking_with_no_target_in_reach_is_an_error(cli, targets):
    status, _, err = cli("rank", "a=20000", targets, "--min-radius", 10000)
    assert status == 2
    assert "no target" in err


def test_the_picture_of_a_ranking_does_not_call_a_part_all(cli, targets, drawn, tmp_path):
    words = "--top", 1, "--depart", "2031-03-04..2031-03-05", "--plot", tmp_path / "ranking.png"
    rows = [f"{n},{a},0,0,0,0,9,2031-03-04" for n, a in enumerate([42200, 50000, 60000, 70000])]
    targets.write_text("\n".join(["id,a,e,i,raan,argp,nu,epoch", *rows]))
    assert cli("rank", "a=42164,nu=9", targets, *words)[0] == 0
    assert drawn[0].axes[1].get_title() == "The 1 of 4 that had to be solved"


def test_the_cost_of_leaving_takes_a_quantity():
    low = at.Parking(at.EARTH, 6778)
    assert low.cost(3000 * units.m / units.s) == low.cost(3.0)
    with pytest.raises(at.InputError, match="km/s"):
        low.cost(3 * units.kg)


def test_a_ranking_keeps_which_of_its_elements_are_osculating(cli, tmp_path):
    path = tmp_path / "mixed.csv"
    path.write_text("id,a,e,i,raan,argp,osculating\nA,7000,0,51,0,0,no\nB,7100,0,51,0,0,yes\n")
    path.write_text(cli("rank", "a=6900,i=51", path, "--csv")[1])
    assert [orbit.to_dict().get("osculating") for orbit in at.read_orbits(path)] == [None, True]
