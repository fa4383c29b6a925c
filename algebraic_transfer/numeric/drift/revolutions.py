"""Give each coast of a relaxed plan a whole number of laps, so that the craft is at each burn on its date."""

import math

import numpy as np

from ...generated.drift import drift_rates
from ...jit import kernel
from ..scalar import Array
from .constraints import departure_of, is_timed, mean_latitude
from .flight import fly, orbit_at
from .plan import ANGLE, COAST, LAPS, count_of
from .problem import Problem


@kernel
def count_laps(problem: Problem, plan: Array, track: Array) -> None:
    """The longest coast makes room for the others. If the plan took all its time, it takes what is left."""
    count, longest, longest_lap = count_of(plan), 0, 0.0
    fly(problem, plan, track)
    for coast in range(count):
        longest = coast if plan[coast, COAST] > plan[longest, COAST] else longest
    hurried, spare = plan[count, COAST] == 0 < plan[longest, COAST], problem.within
    for coast in range(count):
        if is_timed(problem, coast):
            _, argp_rate, mean_rate = drift_rates(*orbit_at(track, 2 * coast)[:], problem.j)
            lap = math.tau / (argp_rate + mean_rate)
            arrival = mean_latitude(track, 2 * coast + 1, plan[coast, ANGLE])[0]
            laps = (arrival - departure_of(problem, plan, track, coast)[0]) / math.tau
            plan[coast, LAPS] = max(np.rint(plan[coast, COAST] / lap - laps), np.ceil(-laps))
            plan[coast, COAST] = (laps + plan[coast, LAPS]) * lap
            longest_lap = lap if coast == longest else longest_lap
        spare -= plan[coast, COAST]
    if hurried or spare < 0:
        change = max(spare, -plan[longest, COAST])
        if longest_lap:
            laps = max(np.floor(spare / longest_lap), -np.floor(plan[longest, COAST] / longest_lap))
            plan[longest, LAPS], change = plan[longest, LAPS] + laps, laps * longest_lap
        plan[longest, COAST], spare = plan[longest, COAST] + change, spare - change
    plan[count, COAST] = max(spare, 0.0)
