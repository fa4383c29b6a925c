"""Make a relaxed plan exact: give each coast whole revolutions, so that each burn is reached on its date."""

import math

import numpy as np

from ...generated.drift import drift_rates
from ...jit import kernel
from ..scalar import Array
from .constraints import departure_of, is_timed, mean_latitude
from .flight import fly, orbit_at
from .plan import ANGLE, COAST, REVOLUTIONS, count_of
from .problem import Problem


@kernel
def count_revolutions(problem: Problem, plan: Array, track: Array) -> None:
    """The longest coast makes room for the others. If the plan took all its time, it takes what is left."""
    count, longest, longest_period = count_of(plan), 0, 0.0
    fly(problem, plan, track)
    for coast in range(count):
        longest = coast if plan[coast, COAST] > plan[longest, COAST] else longest
    uses_all_time, spare = plan[count, COAST] == 0 < plan[longest, COAST], problem.within
    for coast in range(count):
        if is_timed(problem, coast):
            _, argp_rate, mean_rate = drift_rates(*orbit_at(track, 2 * coast)[:], problem.j)
            revolution = math.tau / (argp_rate + mean_rate)
            arrival = mean_latitude(track, 2 * coast + 1, plan[coast, ANGLE])[0]
            revolutions = (arrival - departure_of(problem, plan, track, coast)[0]) / math.tau
            plan[coast, REVOLUTIONS] = max(
                np.rint(plan[coast, COAST] / revolution - revolutions), np.ceil(-revolutions)
            )
            plan[coast, COAST] = (revolutions + plan[coast, REVOLUTIONS]) * revolution
            longest_period = revolution if coast == longest else longest_period
        spare -= plan[coast, COAST]
    if uses_all_time or spare < 0:
        change = max(spare, -plan[longest, COAST])
        if longest_period:
            revolutions = max(
                np.floor(spare / longest_period), -np.floor(plan[longest, COAST] / longest_period)
            )
            plan[longest, REVOLUTIONS], change = (
                plan[longest, REVOLUTIONS] + revolutions,
                revolutions * longest_period,
            )
        plan[longest, COAST], spare = plan[longest, COAST] + change, spare - change
    plan[count, COAST] = max(spare, 0.0)
