"""Which records hold osculating elements, and which hold mean ones."""

import json

import pytest
from made_up import (
    NUMBERED_LIST,
    as_csv,
    as_horizons,
    as_kvn,
    as_tle,
    as_xml,
    comet_line,
    element_set,
    mpc_line,
)
from made_up import reader as reader

import algebraic_transfer as at

pytestmark = pytest.mark.filterwarnings("error")

ROW = "7000,0.01,98,40,90"
PLAIN = dict(zip(["a", "e", "i", "raan", "argp"], [7000, 0.01, 98, 40, 90], strict=True))
KEYWORDS = ["SEMI_MAJOR_AXIS", "ECCENTRICITY", "INCLINATION", "RA_OF_ASC_NODE", "ARG_OF_PERICENTER"]
KEPLERIAN = dict(zip(KEYWORDS, PLAIN.values(), strict=True))
INERTIAL = {"CENTER_NAME": "EARTH", "REF_FRAME": "EME2000"}
STK = "Time (UTCG),{0}Semi-major Axis (km),{0}Eccentricity,{0}Inclination (deg),{0}RAAN (deg)"
STK += ",{0}Arg of Perigee (deg),{0}{1} Anomaly (deg)\n4 Mar 2031 06:00:00.000," + ROW + ",5"
GMAT = ",".join(f"Sat.{{0}}{name}" for name in ("SMA", "ECC", "INC", "RAAN", "AOP")) + f"\n{ROW}"
HORIZONS = {2462929.5: dict(zip(["A", "EC", "IN", "OM", "W"], PLAIN.values(), strict=True))}

OSCULATING = {
    "gmat": GMAT.format(""),
    "stk": STK.format("", "True"),
    "horizons about the earth": as_horizons(HORIZONS, csv=True, centre="Earth (399)"),
    "mpc": mpc_line("00007", "(7) Fable"),
    "mpc comets": comet_line("999P/Fable"),
    "jpl list": NUMBERED_LIST,
    "opm kvn": as_kvn([KEPLERIAN], "OPM", INERTIAL),
    "opm xml": as_xml([KEPLERIAN], "opm", INERTIAL)
    .replace("<data>", "<data><keplerianElements>")
    .replace("</data>", "</keplerianElements></data>"),
    "state": "frame,x,y,z,vx,vy,vz\nGCRF,7000,0,0,0,6,6",
    "osc": f"osc_a_km,osc_e,osc_i,osc_raan,osc_argp\n{ROW}",
    "one heading": f"a (osculating),e,i,raan,argp\n{ROW}",
    "both kinds": ",".join(f"{kind} {key}" for kind in ("mean", "osc.") for key in PLAIN)
    + f"\n1,2,3,4,5,{ROW}",
    "json flag": json.dumps([PLAIN | {"osculating": True}]),
    "json wrapper": json.dumps({"osculating": True, "orbits": [PLAIN, PLAIN]}),
    "json part": json.dumps([{"name": "A", "osculating_elements": PLAIN}]),
    "json columns": json.dumps({"columns": [*PLAIN, "osculating"], "data": [[*PLAIN.values(), True]]}),
}
MEAN = {
    "plain": f"a,e,i,raan,argp,Time,true anomaly\n{ROW},2031-03-04,5",
    "gmat long": GMAT.format("EarthMJ2000Eq.BrouwerLong"),
    "gmat short": GMAT.format("BrouwerShort"),
    "stk mean": STK.format("Mean ", "True"),
    "stk long-term": STK.format("", "Mean"),
    "tle": as_tle([element_set()]),
    "sgp4 whatever it says": as_csv([element_set(osculating="true")]),
    "omm": as_kvn([KEPLERIAN], "OMM", INERTIAL),
    "omm xml": as_xml([KEPLERIAN], "omm", INERTIAL | {"MEAN_ELEMENT_THEORY": "DSST"}),
    "a column that is not used": f"a,e,i,raan,argp,osc_a\n{ROW},7009",
    "a part that is not used": json.dumps([PLAIN | {"osculating_elements": PLAIN | {"a": 7009}}]),
    "jpl, but said to be mean": "pdes,a,e,i,om,w,osculating\n7,1.2,0.1,3,40,90,false",
}


@pytest.mark.parametrize("form", OSCULATING | MEAN)
def test_the_kind_of_elements(read, form):
    assert {orbit._provenance.osculating for orbit in read((OSCULATING | MEAN)[form])} == {form in OSCULATING}


@pytest.mark.parametrize("form", ["gmat long", "stk mean", "both kinds", "a column that is not used"])
def test_the_elements_are_those_of_that_kind(read, form):
    assert read((OSCULATING | MEAN)[form]).elements.tolist() == [list(PLAIN.values())]


def test_a_column_says_it_row_by_row(read):
    rows = "".join(f"{ROW},{cell}\n" for cell in ("true", "False", "", "1", "no", "perhaps"))
    with pytest.warns(at.TransferWarning, match="osculating must be true or false, not 'perhaps'"):
        catalog = read(f"a,e,i,raan,argp,osculating\n{rows}")
    assert [orbit._provenance.osculating for orbit in catalog] == [True, False, False, True, False]


def test_typed_elements_are_mean(cli):
    status, _, err = cli("transfer", "osc_a=7000", "geo")
    assert status == 2 and "typed elements are mean" in err


def test_a_mixture_gives_a_warning(read):
    with pytest.warns(at.TransferWarning, match="mix mean and osculating"):
        assert not read(f"mean a,osc e,i,raan,argp\n{ROW}")["1"]._provenance.osculating
