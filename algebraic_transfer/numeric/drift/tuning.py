"""The empirical constants of the search with drift. After changing one, run `benchmarks/drift.py`.

A speed is a fraction of the circular speed at the initial orbit's p. Angles are in radians.
"""

# Time

# Burns cannot all be at the very start or end, so a relaxed plan has so many periods less than the budget.
LOST_PERIODS = 0.75
# But it keeps at least this fraction of the budget.
LEAST_BUDGET = 1e-3
# In a budget of fewer periods than this, whole revolutions matter, and even an estimate is flown.
FEW_PERIODS = 12.0
# A relaxed coast lasts half its period, less this many of the end orbits', so that only high orbits feel it.
FREE_PERIODS = 1.0

# Seeds

# Orbits whose size, shape and inclination differ by more than this speed do not start from no burn.
LARGEST_DISTANCE = 0.5
# Below this cost the problem is nearly linear, and so convex: one seed finds its only minimum.
NEARLY_LINEAR = 0.06
# The node is also caught the other way round, if that is under this many times as far.
OTHER_WAY = 2.0
# A direct transfer is a seed unless it must cost this many times the best so far.
DIRECT_MARGIN = 1.5
# Dates for it are tried this far apart in the fastest drift, but no more than so many.
WAIT_SPACING, MOST_WAITS = 0.3, 48
# The transfer between the nodes counts towards a date's rating, up to this many times the orbits' distance.
NODE_RATING = 3.0
# A plane change at a far apoapsis is a seed if it costs under this many times the best so far. The apoapsis
# starts at this many times the orbits' radius.
BIELLIPTIC_MARGIN, FAR_APOAPSIS = 1.3, 12.0
# Beyond 60° farther is always better, and a descent is slow to get there, so it starts this far out.
REVERSING_COSINE, FARTHEST_APOAPSIS = 0.5, 100.0

# Limits

# A limit is a constraint once the orbit is within this fraction of it.
NEAR_LIMIT = 0.01
# An end orbit may only touch a limit, and so leave no room. It may pass it by this fraction, below
# `ON_LIMIT`.
LIMIT_TOLERANCE = 5e-10
# An orbit counts as held after so many periods. A revolution under J2 may be a little shorter than one.
HELD_PERIODS = 0.98
# Secular rates are of first order in J2·(R/p)². An arc on which that passes this is outside the model.
STRONGEST_DRIFT = 0.03
# So is one whose period is this many times the orbits'. Its mean anomaly says too little of where it is.
LONGEST_PERIOD = 1e6
# An exact plan meets each constraint to this fraction of its scale.
FEASIBLE = 1e-12

# Steps

# The curvature of the cost in a burn's angle and in its date, over the burn's size and the drift's square.
ANGLE_CURVATURE, DATE_CURVATURE = 2.5, 0.1
# A burn's curvature along itself is this many times |1 - p·d|, so that it shrinks without passing zero.
ALONG_CURVATURE = 1.3
# No step changes an orbit's energy by more than this fraction, or an angle by more than this.
LARGEST_ENERGY_STEP, LARGEST_ANGLE_STEP = 0.4, 0.7
# A burn is given the weight of at least this fraction of the cost, at first and later.
FIRST_WEIGHT, LEAST_WEIGHT = 1e-3, 1e-9

# Descents

# A plan is judged once the burns that would correct it are under this fraction of its cost.
NEARLY_FEASIBLE = 0.05
# So many corrections are allowed to a seed, and to a step.
FIRST_CORRECTIONS, MOST_CORRECTIONS = 16, 3
# So many may settle an exact plan. Where a limit is touched, each gains only a factor of four.
LAST_CORRECTIONS = 40
# The step scale divides the curvatures. It starts here, grows with success up to a limit, and falls on
# failure.
FIRST_STEP_SCALE, STEP_GROWTH, LARGEST_STEP_SCALE, STEP_SHRINK, SMALLEST_STEP_SCALE = (
    2.0,
    2.5,
    30.0,
    5.0,
    0.01,
)
# Most descents take under 10 steps. One towards a far apoapsis takes several times that.
MOST_STEPS = 60
# A descent ends when a step promises under this fraction of the cost: for an estimate, and for a transfer.
ROUGHLY, CLOSELY = 5e-4, 2e-5
# Or when it trails the best by more than so many such steps.
PROSPECT_STEPS = 30.0
# A shrinking burn is dropped once it is under this fraction of the cost.
VANISHED = 0.004

# Adding and removing burns

# The primer is sampled at so many angles, and at so many dates in a half revolution of the apsides.
PRIMER_ANGLES, PRIMER_DATES = 16, 4
# A burn is added where the primer exceeds this, with this fraction of the cost.
PRIMER_THRESHOLD, NEW_BURN = 1.015, 0.06
# At most so many are added, and each has to save this many times the descent's tolerance for the next to be.
MOST_ADDITIONS, WORTH_ANOTHER = 8, 2.0
# A burn stays in an exact plan only if it saves this fraction of the cost.
WORTH_A_BURN = 5e-4
