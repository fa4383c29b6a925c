"""The empirical constants of the rendezvous search. After changing one, run `benchmarks/rendezvous.py`."""

# The grid of dates

# Dates on each revolution of an orbit. Beyond so many revolutions the grid is thinned, but never below the
# fewest.
DATES_PER_PERIOD, FEWEST_PER_PERIOD, PERIODS_IN_FULL = 36, 12, 40
# Even a short window gets so many dates.
FEWEST_DATES = 48
# A descent from a cell may save this fraction of the cost.
MARGIN = 0.45
# Of the cells that might win, at most so many are followed.
MOST_SEEDS = 300
# So many departures are evaluated at once, which bounds the memory.
ROWS_AT_ONCE = 64

# The simplex

# Its first edges: in radians of the faster orbit for a date, and as a fraction of the cost for a burn.
DATE_STEP, BURN_STEP = 0.08, 0.03
# It has converged when its corners cost the same to this fraction: roughly for a seed, closely for a winner.
ROUGHLY, CLOSELY = 1e-5, 1e-13
# A seed that is this fraction from the best so far is finished.
CONTENDER = 0.02
# Trials for each unknown squared in one run, and runs. A simplex that has flattened is corrected by a new
# run.
TRIALS, MOST_RUNS = 150, 12
# Breaking a radius limit by a fraction costs that fraction of this many times the orbital speed.
PENALTY = 30.0
# A date a radian outside the window adds this fraction. A steeper wall would stall the simplex along it.
OUTSIDE = 1e-3
# A limit may be broken by this fraction, which is rounding.
LIMIT_TOLERANCE = 1e-10

# More burns

# So many of the cheapest plans are each given another burn, at so many of the primer's peaks.
PLANS_KEPT, PEAKS_TRIED = 10, 3
# The primer is sampled at so many dates on each revolution of a coast, and at most at so many on the coast.
PRIMER_DATES_PER_PERIOD, MOST_PRIMER_DATES = 24, 600
# It is found from trial burns of this fraction of the cost, and pays above this size.
TRIAL_BURN, PRIMER_THRESHOLD = 1e-6, 1.002
# Another burn has to save this fraction of the cost.
WORTH_A_BURN = 1e-6
