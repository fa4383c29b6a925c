import itertools

import numpy as np
import pytest
import sympy
from sympy import Rational

from algebraic_transfer.symbolic.decision.cells import open_cells

x, y = sympy.symbols("x y")
TINY = Rational(1, 10**20)


def patterns(*functions):
    return {tuple(signs) for _, signs in open_cells(functions, x, y)}


@pytest.mark.parametrize(
    ("functions", "meet"),
    [
        ([1 - x**2 - y**2, 1 - (x - 2) ** 2 - y**2], False),
        ([1 - x**2 - y**2, 1 - (x - 2 + TINY) ** 2 - y**2], True),
        ([TINY - (x**2 - 2) ** 2 - (y**3 - x) ** 2], True),
        ([-((x**2 - 2) ** 2) - (y**3 - x) ** 2], False),
        ([x * y - 1, TINY - x, x], True),
        ([1 / (x - y), y - x], False),
        ([x - 1, 1 + TINY - x], True),
    ],
)
def test_whether_all_can_be_positive(functions, meet):
    assert ((1,) * len(functions) in patterns(*functions)) is meet


@pytest.mark.parametrize("seed", range(8))
def test_it_has_every_pattern_of_signs_that_sampling_finds(seed):
    chance = np.random.default_rng(seed)
    monomials = [x**i * y**j for i, j in itertools.product(range(3), repeat=2)]
    functions = [sum(int(chance.integers(-3, 4)) * m for m in monomials) for _ in range(3)]
    sampled = np.sign(sympy.lambdify((x, y), functions)(*chance.standard_cauchy((2, 20_000))))
    assert set(map(tuple, sampled.T.tolist())) <= patterns(*functions)
