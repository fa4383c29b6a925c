import re

import flint
import numpy as np
import pytest
import sympy

import algebraic_transfer as at
from algebraic_transfer.derivations.avendano import rotated, rotated_opposite
from algebraic_transfer.derivations.avendano.algebra import sign_between
from algebraic_transfer.derivations.avendano.claims import figures
from algebraic_transfer.derivations.avendano.claims.sweep import sweep
from algebraic_transfer.derivations.registry import cached

x = sympy.Symbol("x")
NAMES = ("s1y", "l1z", "x0", "y0", "s0x", "s0y")
CONTEXT = flint.fmpz_mpoly_ctx.get(NAMES, "lex")


def in_flint(expression):
    terms = sympy.ring(NAMES, sympy.ZZ)[0](expression.as_expr()).terms()
    return CONTEXT.from_dict({powers: int(c) for powers, c in terms})


@pytest.mark.parametrize(
    ("name", "curve", "pair", "first", "last"),
    [
        ("p_1_7_8", lambda: rotated.equations().eq1, rotated.stationarity, "l1z", "y0"),
        ("p_9_10_11", rotated_opposite.eq9, rotated_opposite.stationarity, "s1y", "l1z"),
    ],
)
def test_the_cached_factors_are_those_of_flints_resultants(name, curve, pair, first, last):
    f, g = map(in_flint, pair())
    whole = in_flint(curve()).resultant(f.resultant(g, first), "x0")
    stored = cached("avendano_rotated")
    product = in_flint(stored["pol20"]) if name == "p_1_7_8" else CONTEXT.constant(1)
    for key, factor in stored.items():
        if key.startswith(name):
            product *= in_flint(factor) ** int(re.search(r"multiplicity (\d+)", factor.description)[1])
    rest, remainder = divmod(whole, product)
    assert remainder == 0
    assert rest.degrees()[NAMES.index(last)] == 0


@pytest.mark.parametrize(
    ("value", "low", "high", "sign"),
    [
        (x * (1 - x), 0, 1, 1),
        (x * (1 - x), 0, 2, 0),
        ((x - sympy.Rational(1, 3)) ** 2 - sympy.Rational(1, 10**40), 0, 1, 0),
        ((3 * x - 1) ** 2, 0, 1, 0),
        (1 / (3 * x - 1) ** 2, 0, 1, 0),
        (x + 5, -sympy.oo, -5, -1),
        (x - 5, 5, sympy.oo, 1),
        (-(x**2) - 1, -sympy.oo, sympy.oo, -1),
        ((x + 1) ** 2 - x**2 - 2 * x - 1, 0, 1, 0),
    ],
)
def test_signs_are_proved(value, low, high, sign):
    assert sign_between(value, low, high) == sign


@pytest.mark.parametrize(("e", "angle"), [(0.9, 40), (0.9, 105), (0.99, 5), (0.999, 170)])
def test_an_ellipse_beats_eq_30_where_that_is_open(e, angle):
    a, b = e * np.sin(np.radians(angle / 2)), e * np.cos(np.radians(angle / 2))
    best = at.rotate_apsides(at.Orbit.from_elements(1 / (1 - e * e), e, body=at.Body(1.0)), angle)
    assert b * b > 1 - a
    assert best.orbits[1].e < 1
    assert best.delta_v < 2 * (np.sqrt(1 - a) - (1 - a))


def test_the_sweep_against_the_public_solvers():
    found, body = sweep([0.3, 0.9], [10, 80]), at.Body(1.0)
    for place in np.ndindex(2, 2):
        e = found.e[place]
        best = at.rotate_apsides(
            at.Orbit.from_elements(1 / (1 - e * e), e, body=body), found.angle_deg[place]
        )
        apoapsides = *best.initial.state_at(180), *best.final.state_at(180)
        assert found.fuel[place] == pytest.approx(best.delta_v)
        assert found.best_conic[place] == pytest.approx(at.point_to_point(*apoapsides, body=body).delta_v)
        assert found.separation_deg[place] == pytest.approx(
            180 - best.initial.true_anomaly_of(best.burns[0].position)
        )


def test_the_figures_have_a_curve_for_each_eccentricity():
    found = sweep([0.3, 0.9], [10, 80, 180])
    for draw in (figures.figure2, figures.figure3, figures.figure4):
        assert [len(line.get_xdata()) for line in draw(found).axes[0].lines] == [3, 3]
