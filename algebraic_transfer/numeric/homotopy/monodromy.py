"""Find all the solutions of a system from a few, by taking its parameters round closed loops.

A loop permutes the solutions, so it leads from known ones to new ones. It stays within one irreducible
family, and Newton's method from random points has to meet each family once. That no solution is left is
likely when many loops in a row find none, but it is not proved.
"""

import numpy as np

from . import tuning
from .continuation import StartSystem
from .program import ComplexArray, Program
from .tracker import Route, tracked


def all_solutions(program: Program, parameters: ComplexArray, identifying: int, seed: int) -> StartSystem:
    """The same seed gives the same bits on every machine."""
    chance = np.random.RandomState(seed)  # unlike a Generator's, its stream is the same in every numpy

    def random(*shape: int) -> ComplexArray:
        real, imaginary = chance.uniform(-1, 1, (2, *shape))
        return np.asarray(tuning.RANDOM_SIZE * (real + 1j * imaginary))

    guesses = random(tuning.NEWTON_STARTS, len(program.scales))
    start = StartSystem(program, parameters, guesses[:0], identifying)
    ends = tracked(program, Route(parameters, parameters), guesses, left=0)
    found, fruitless = start.distinct(ends.points[ends.regular]), 0
    while fruitless < tuning.FRUITLESS_LOOPS:
        turning_point, points = random(len(parameters)), found
        for way in ((parameters, turning_point), (turning_point, parameters)):
            ends = tracked(program, Route(*way, tuning.BENDS[1]), points)
            points = ends.points[ends.regular]
        known, found = len(found), start.distinct(found, points)
        fruitless = fruitless + 1 if len(found) == known else 0
    return start._replace(solutions=found[np.argsort(found[:, 0].real)])
