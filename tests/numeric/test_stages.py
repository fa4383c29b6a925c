"""The derivatives that the stages compose are those of their values."""

import math

import numpy as np
import pytest

import algebraic_transfer as at
from algebraic_transfer.numeric.arcs.chord import RadiusLimits
from algebraic_transfer.numeric.chain.stages import evaluate_stages, new_stages
from algebraic_transfer.solvers.chain.members import end_of

UNIT = at.Body(1)
RANGES = at.OrbitSet(periapsis=(1, 2), apoapsis=(2.5, 4), i_deg=(10, 50), body=UNIT)
FINALS = at.Orbit.from_elements(2, 0.3, 20, 30, 40, body=UNIT), RANGES, at.Asymptote(0.4, body=UNIT)


@pytest.mark.parametrize(("final", "burns"), list(zip(FINALS, (5, 1, 3), strict=True)))
def test_gradients_and_the_hessian_match_differences(final, burns):
    ends = (end_of(end, RANGES, (1, 4), 0.5, 9) for end in (RANGES, final))
    stages, layout = new_stages(*ends, burns, RadiusLimits(1 / 9, 2), 0)
    rng, size = np.random.default_rng(burns), layout.unknowns
    chain, weights = rng.uniform(0.5, 0.8, size), rng.normal(size=layout.values)

    def evaluated(point):
        outputs = np.empty(layout.outputs)
        evaluate_stages(stages, layout, point, weights, outputs)
        values, gradients, hessian, _ = np.split(
            outputs, [layout.gradients_at, layout.hessian_at, layout.arc_starts_at]
        )
        return values, gradients.reshape(-1, size), hessian

    values, gradients, hessian = evaluated(chain)
    present, direction, step = values > -math.inf, rng.normal(size=size), 1e-6
    ahead, behind = (evaluated(chain + sign * step * direction) for sign in (1, -1))
    differences = (ahead[0][present] - behind[0][present]) / (2 * step)
    assert gradients[present] @ direction == pytest.approx(differences, rel=1e-6, abs=1e-7)
    upper = np.zeros((size, size))
    upper[np.triu_indices(size)] = hessian
    bend = weights @ (ahead[1] - behind[1]) / (2 * step)
    assert (upper + np.triu(upper, 1).T) @ direction == pytest.approx(bend, rel=1e-6, abs=1e-6)
