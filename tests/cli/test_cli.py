import json
import math
import os
import subprocess
import sys

import pytest

import algebraic_transfer as at
from algebraic_transfer.cli.main import COMMANDS, build_parser
from algebraic_transfer.core.body import AU


def test_the_table_says_where_when_and_how_much(cli):
    status, out, err = cli("transfer", "a=6678,i=28.5", "a=42164")
    assert (status, err) == (0, "")
    lines = [line.split() for line in out.splitlines()]
    assert " ".join(lines[0]) == "Burn time true anomaly radius delta-v radial along-track normal"
    assert lines[1] == ["s", "deg", "km", "km/s", "km/s", "km/s", "km/s"]
    assert "Total delta-v   4.231355 km/s" in out
    assert "Time of flight  18990.05 s (5.28 h)" in out
    assert "third burn" not in out


def test_json_is_the_librarys_transfer(cli):
    data = json.loads(cli("transfer", "hp=300,ha=900,i=51.6", "rp=8000,ra=20000,argp=-30", "--json")[1])
    radius = at.EARTH.radius
    ends = at.Orbit.from_apsides(radius + 300, radius + 900, 51.6), at.Orbit.from_apsides(8e3, 2e4, 0, 0, 330)
    assert data["delta_v"] == pytest.approx(at.two_impulse(*ends).delta_v, rel=1e-12)
    assert data["units"]["speed"] == "km/s"
    for burn in data["burns"]:
        assert burn["radial"] ** 2 + burn["along_track"] ** 2 + burn["normal"] ** 2 == pytest.approx(
            burn["delta_v"] ** 2
        )


def test_one_line_says_when_a_third_burn_would_help(cli):
    words = ("transfer", "a=7000", "a=9000,i=70")
    assert "third burn would help" in cli(*words)[1].splitlines()[-1]
    two, three = (json.loads(cli(*words, "--json", *more)[1]) for more in ([], ["--impulses", 3]))
    assert (len(two["burns"]), len(three["burns"])) == (2, 3)
    assert three["delta_v"] < two["delta_v"]


def test_the_trade_off_is_a_table_and_a_picture(cli, drawn, tmp_path):
    out = cli("transfer", "a=7000", "a=9000,i=70", "--trade-off", "--plot", tmp_path / "trade.png")[1]
    assert out.splitlines()[-1].split()[:2] == ["924647.0", "3"]
    costs = drawn[0].axes[0].lines[0].get_ydata()
    assert f"{costs[-1]:.6f}" in out.splitlines()[-1] and list(costs) == sorted(costs, reverse=True)


def test_states_on_the_command_line(cli):
    states = "7000,0,0", "0,7.5,0", "-9000,8000,0", "-3.5,-4,1"
    vectors = [[float(x) for x in text.split(",")] for text in states]
    data = json.loads(cli("point-to-point", *states, "--cost", "squares", "--json")[1])
    assert data["delta_v"] == pytest.approx(at.point_to_point(*vectors, cost="squares").delta_v)
    data = json.loads(cli("point-to-orbit", *states[:2], "a=20000,i=10", "--json")[1])
    assert data["delta_v"] == pytest.approx(
        at.point_to_orbit(*vectors[:2], at.Orbit.from_elements(2e4, 0, 10)).delta_v
    )


@pytest.mark.parametrize(
    ("typed", "elements", "body"),
    [
        ("a=1.524au,inc=1.85", (1.524 * AU, 0, 1.85, 0, 0), "Sun"),
        ("q=1AU,Q=3au,Omega=20,omega=30", (2 * AU, 0.5, 0, 20, 30), "Sun"),
        ("h=400,i=0.5rad", (6778.137, 0, math.degrees(0.5), 0, 0), "Earth"),
        ("SMA_m=7e6,ECC=0.01,Ω=20°,ω=30deg", (7000, 0.01, 0, 20, 30), "Earth"),
        ("hp=603.81km,e=0.5,body=mars", (8000, 0.5, 0, 0, 0), "Mars"),
    ],
)
def test_typed_orbits_take_the_words_of_tables(cli, typed, elements, body):
    data = json.loads(cli("transfer", "a=5e5km" if body != "Sun" else "a=2e8", typed, "--json")[1])
    final = data["orbits"][-1]
    assert [final[key] for key in ("a", "e", "i_deg", "raan_deg", "argp_deg")] == pytest.approx(elements)
    assert data["body"]["name"] == body


@pytest.mark.parametrize(
    "words",
    ["transfer h=300 h=900", "hohmann 4e6m 9000", "rotate a=9000,e=0.1 30", "envelope a=9000 radial 0.1"],
)
def test_output_names_the_body(cli, words):
    assert "About Mars." in cli(*words.split(), "--body", "mars")[1]


@pytest.mark.parametrize("words", ["rotate a=9e6,e=0.1 30", "envelope a=9e6 radial 0.01"])
def test_a_command_without_limits_asks_about_metres_too(cli, words):
    status, _, err = cli(*words.split())
    assert status == 0 and "is a = 9000000 in metres" in err


@pytest.mark.parametrize(
    ("flag", "name", "message"),
    [
        ("--plot", "map.doc", "picture format"),
        ("--plot", "nowhere/map.png", "there is no folder"),
        ("--opm", ".", "it is a folder"),
        ("--opm", "x" * 300, "too long"),
    ],
)
def test_an_output_is_checked_before_the_work(cli, monkeypatch, tmp_path, flag, name, message):
    monkeypatch.setattr("algebraic_transfer.two_impulse", lambda *_, **__: pytest.fail("it began the work"))
    status, out, err = cli("transfer", "a=7000", "geo", flag, tmp_path / name)
    assert (status, out, err.count("\n"), list(tmp_path.iterdir())) == (2, "", 1, [])
    assert message in err


def test_running_out_of_memory_is_one_line(cli, monkeypatch):
    monkeypatch.setattr("algebraic_transfer.two_impulse", lambda *_, **__: bytearray(2**62))
    status, out, err = cli("transfer", "a=7000", "geo")
    assert (status, out, err.count("\n")) == (2, "", 1) and "out of memory" in err


def test_units_are_not_guessed(cli):
    out = cli("transfer", "a=1", "a=2", "--mu", 1)[1]
    assert "0.2844571 L/T" in out
    assert "km" not in out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("transfer a=7000,e=1.2 geo", "e = 1.2"),
        ("transfer a=nan geo", "a must be a finite number"),
        ("transfer a=7000,tilt=3 geo", "unknown key 'tilt'"),
        ("transfer a=7000,i=3,inc=4 geo", "i is given twice"),
        ("transfer a=7000,argp=3,w=4 geo", "argp is given twice"),
        ("transfer a=7000,nu=3,M=4 geo", "anomaly twice"),
        ("transfer a=7000deg geo", "a cannot be in 'deg'"),
        ("transfer a_km=7000m geo", "another unit"),
        ("transfer h=400,e=0.1 geo", "altitude of a circle"),
        ("transfer a=7000,frame=ITRF geo", "not known to be inertial"),
        ("transfer a=7000,body=mars a=9000,body=moon", "and the rest about Mars"),
        ("transfer a=7000000 geo", "is a = 7000000 in metres"),
        ("transfer h=400 earth", "altitude above the Sun"),
        ("transfer a=1.5 earth", "is it in au"),
        ("transfer a=7000,rp=3 geo", "size once"),
        ("transfer a=400 geo", "altitude"),
        ("transfer a=7000 geo --body mars", "geo is an orbit about Earth"),
        ("transfer a=7000 geo --body pluto", "unknown body 'pluto'"),
        ("transfer a=7000 geo --max-radius 9000", "max_radius = 9000"),
        ("transfer a=7000 geo --impulses 7", "invalid choice"),
        ("transfer a=7000 missing.tle", "missing.tle"),
        ("point-to-point 1,2 0,7,0 0,9000,0 7,0,0", "r0 must be 3 numbers"),
        ("derive nothing", "unknown derivation 'nothing'"),
        ("fly", "unknown command 'fly'"),
    ],
)
def test_bad_input_is_one_line_and_status_2(cli, words, message):
    status, out, err = cli(*words.split())
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_and_refuses_an_unknown_flag(cli, capsys, command):
    with pytest.raises(SystemExit, match="0"):
        cli(command, "--help")
    assert f"usage: algebraic-transfer {command}" in capsys.readouterr().out
    # Whatever is required is given, or its absence would be the error.
    [commands] = build_parser(command)._subparsers._group_actions
    required = [action for action in commands.choices[command]._actions if action.required]
    words = [word for x in required for word in (*x.option_strings[:1], next(iter(x.choices or "1")))]
    status, _, err = cli(command, *words, "--nonsense")
    assert status == 2 and "unrecognized arguments: --nonsense" in err


def test_an_interrupt_is_quiet(cli, monkeypatch):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr("algebraic_transfer.two_impulse", interrupt)
    assert cli("transfer", "a=7000", "geo") == (130, "", "algebraic-transfer: interrupted\n")


def test_a_closed_pipe_is_quiet():
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "algebraic_transfer", "transfer", "a=7000", "geo"]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")
