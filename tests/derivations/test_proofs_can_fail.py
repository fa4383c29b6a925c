"""Each proof that replaced a sweep gives the other verdict just beyond its true range."""

import pytest
from sympy import Rational

import algebraic_transfer as at
from algebraic_transfer.derivations.avendano.claims.section7 import _saves
from algebraic_transfer.derivations.caruso import claims_scenarios as caruso
from algebraic_transfer.derivations.lacruz.claims_geometry import out_of_reach
from algebraic_transfer.lacruz_model import PAPER_ORBITS


@pytest.mark.parametrize(("impulse", "point_deg"), [("radial", 60), ("tangential", None)])
def test_carusos_rule_ends_where_the_solvers_safe_range_does(impulse, point_deg):
    orbit = at.Orbit.from_elements(2 * 6378 / 0.91, 0.3, body=at.Body(398_600, 6378))
    low, high = (
        round(x, 3) for x in at.envelope(orbit, impulse, (0, 0.1), true_anomaly_deg=point_deg).safe_dv
    )
    ranges = (low + 0.01, high - 0.01), (low - 0.01, 0), (0, high + 0.01)
    verdicts = [
        caruso._keeps_the_rule(impulse, [round(x, 3) for x in dv], point_deg).verdict for dv in ranges
    ]
    assert verdicts == ["holds", "refuted", "refuted"]


def test_the_curve_of_carusos_figure_8_does_fold():
    assert caruso._has_no_fold(caruso.FIGURE_8, -0.5).verdict == "refuted"


def test_a_saving_that_is_reached_is_not_refuted():
    """The saving there is 19.4%."""
    assert _saves(19, 80, Rational(9, 10), Rational(4, 11)).verdict == "unchecked"


def test_lacruzs_second_configuration_against_the_radii():
    for name, (initial, final) in PAPER_ORBITS.items():
        assert out_of_reach(name) == (initial.apoapsis < final.periapsis)
