import numpy as np
import pytest

from algebraic_transfer.numeric.minimise import around_circle, minimise, with_differences

GRID = around_circle(np.tile(np.linspace(-3, 3, 9), (3, 1)))


def smooth_kinked_and_walled(indices, x):
    shapes = [(1 - np.cos(x - 1), np.sin(x - 1)), (abs(x - 1), np.sign(x - 1))]
    shapes.append((np.where(x < 1, np.inf, x), 1 + 0 * x))
    return tuple(np.choose(indices, parts) for parts in zip(*shapes, strict=True))


def test_it_finds_a_smooth_minimum_a_kink_and_a_wall():
    least, where = minimise(smooth_kinked_and_walled, GRID)
    assert where == pytest.approx([1, 1, 1], abs=1e-10) and least == pytest.approx([0, 0, 1], abs=1e-10)


def test_values_alone_are_enough():
    function = with_differences(lambda indices, x: smooth_kinked_and_walled(indices, x)[0])
    with np.errstate(invalid="ignore"):
        assert minimise(function, GRID, 1e-15)[0] == pytest.approx([0, 0, 1], abs=1e-12)


def test_the_lower_of_two_minima_in_one_cell():
    def function(_, x):
        """The deeper well is narrow, so the samples beside it are higher than those of the other."""
        wide, narrow = (x - 0.76) ** 2, 20 * (x - 0.31) ** 2 - 0.01
        return np.minimum(wide, narrow), np.where(wide < narrow, 2 * (x - 0.76), 40 * (x - 0.31))

    [least], [where] = minimise(function, np.array([[0.0, 1.0]]))
    assert (least, where) == pytest.approx((-0.01, 0.31))
