import numpy as np
import pytest
from scipy.optimize import curve_fit

import algebraic_transfer as at
from algebraic_transfer.lacruz_model import PAPER_ORBITS, Model, fit


def speed(a, e, anomaly_deg):
    return np.linalg.norm(at.Orbit.from_elements(a, e).state_at(anomaly_deg)[1])


def turn(before, after, angle_deg):
    return abs(after * np.exp(1j * np.radians(angle_deg)) - before)


def test_costs_from_state_vectors():
    initial, final = ends = PAPER_ORBITS["1964"]
    first, last = (speed(orbit.a, orbit.e, orbit.true_anomaly_deg) for orbit in ends)
    periapsis, early, late = (speed(9000, 0.2, anomaly) for anomaly in (0, 29.24, 60))
    models = [Model(*ends, number) for number in (1, 2, 3, 4)]
    between, (out, into) = models[0].turns_deg[1], models[2].turns_deg
    assert between == pytest.approx(23.58, abs=0.005)
    expected = [
        periapsis - speed(initial.a, initial.e, 0) + turn(early, last, between),
        turn(first, late, between) + speed(final.a, final.e, 0) - periapsis,
        *[turn(first, early, out) + turn(late, last, into)] * 2,
    ]
    assert [model.delta_v(9000, 0.2) for model in models] == pytest.approx(expected)


@pytest.mark.parametrize("number", [1, 2, 3])
def test_gradient_against_differences(number):
    model, a, e = Model(*PAPER_ORBITS["2643"], number), np.array([9000.0, 40000.0]), np.array([[0.1], [0.7]])
    by_a, by_e = model.gradient(a, e)
    assert by_a == pytest.approx((model.delta_v(a + 0.1, e) - model.delta_v(a - 0.1, e)) / 0.2, rel=1e-6)
    assert by_e == pytest.approx((model.delta_v(a, e + 1e-6) - model.delta_v(a, e - 1e-6)) / 2e-6, rel=1e-6)


@pytest.mark.parametrize(("number", "level", "met"), [(1, 1.5, 1), (2, 1.5, 1), (3, 4, 1), (3, 1.5, 0)])
def test_level_curves_against_a_scan(number, level, met):
    model, scan = Model(*PAPER_ORBITS["1964"], number), np.geomspace(1e2, 1e7, 100_000)
    for e in (0, 0.3, 0.8):
        crossings = scan[np.flatnonzero(np.diff(np.sign(model.delta_v(scan, e) - level)))]
        for larger, expected in ((False, crossings[:1]), (True, crossings[-1:])):
            a, _ = model.level_curve(level, [e], larger=larger)
            assert len(a) == met
            assert a == pytest.approx(expected, rel=2e-4)
            assert model.delta_v(a, e) == pytest.approx(level, rel=1e-10)


def test_fit_against_scipy_on_all_the_coefficients():
    def first(a, c0, c1, c2, c3, c4):
        return c0 + c1 * a + c2 * np.log(a) + c3 * np.log(c4 + a)

    def second(a, c5, c6, c7):
        return c5 + c6 * a + c7 * np.log(a)

    a, truth = np.linspace(1, 20, 200), np.array([0.1, 0.01, 0.5, -0.4, -0.7, 0.2, -0.01, 0.15])
    below = a <= 10
    e = np.where(below, first(a, *truth[:5]), second(a, *truth[5:]))
    e += np.random.default_rng(0).normal(0, 1e-4, len(a))
    found = fit(a, e, 10)
    for function, side, part in ((first, below, slice(5)), (second, ~below, slice(5, 8))):
        coefficients, covariance = curve_fit(function, a[side], e[side], truth[part])
        assert found.coefficients[part] == pytest.approx(coefficients, rel=1e-5)
        assert found.standard_errors[part] == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-3)
    assert np.diff(found.intervals).ravel() / found.standard_errors == pytest.approx(2 * 1.985, rel=2e-3)
    assert found.residuals.std() == pytest.approx(1e-4, rel=0.15)


def test_the_papers_level_curve_does_not_determine_c4():
    a, e = Model(*PAPER_ORBITS["sigma1"], 1).level_curve(1.0, np.linspace(0.26, 0.84, 60))
    with pytest.warns(at.TransferWarning, match="do not determine c4"):
        found = fit(a, e, 18500)
    assert found(a) == pytest.approx(e, abs=3e-3)


def test_a_curve_of_one_periapsis_keeps_its_digits():
    a = np.linspace(10_000, 40_000, 31)  # its best c4 is 0, with c2 and c3 infinite
    with pytest.warns(at.TransferWarning, match="do not determine c4"):
        found = fit(a, 1 - 7000 / a, 20_000)
    assert found([10_000, 14_000, 20_000]) == pytest.approx([0.3, 0.5, 0.65], abs=1e-7)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Model(at.Orbit.from_elements(7000), PAPER_ORBITS["1964"][1], 1), "true_anomaly_deg"),
        (lambda: Model(*PAPER_ORBITS["1964"], 7), "configuration"),
        (lambda: Model(*[PAPER_ORBITS["1964"][0]] * 2, 3).delta_v(8000, 0), "fix no plane"),
        (lambda: Model(*PAPER_ORBITS["1964"], 1).delta_v(8000, [0, 1]), r"e_t\[1\] = 1 is not an ellipse"),
        (lambda: fit(np.arange(1, 9), np.arange(8), 6), "has 6 and 2"),
        (lambda: fit([1, 2], [1], 6), "one length"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(at.InputError, match=message):
        call()
