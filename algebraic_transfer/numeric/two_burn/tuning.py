"""The empirical constants of the two-burn search. After changing one, run `benchmarks/stress.py`.

A name in quotes is a pair of `tests/solvers/hard_pairs.json` that is missed without the rule.
Angles are in radians. An inclination here is the sine of half the angle between the planes.
"""

# The grid

# Points on a nearly circular orbit; 12 miss "inclined-ellipses-lopsided-1".
FEWEST_POINTS = 16
# Beyond this the grid leaves the cache, and e = 0.9999 needs no more.
MOST_POINTS = 96
# Above the stretch of e = 0.79, each unit of it adds so many points: "near-coplanar-elongated-1".
ROUND_STRETCH, POINTS_PER_STRETCH = 1.7, 6.0
# An orbit is elongated above this stretch, which is e = 0.95: "coplanar-elongated".
ELONGATED_STRETCH = 2.5
# Steps towards each cell's best arc: "near-coplanar-ellipses-lopsided-10", and "inclined-elongated-1".
ROUND_STEPS, ELONGATED_STEPS = 3, 5
# The fraction of its cost that a descent from a cell may save. 0.1 misses one stress pair in 100,000.
ROUND_MARGIN = 0.2
# The valleys of an elongated orbit are thinner than its grid: "near-coplanar-elongated-1".
ELONGATED_MARGIN = 0.4
# The points on each orbit are turned by this fraction of a spacing, so that no cell of like orbits is at 0°
# or 180°.
STAGGER = 0.25
# Single precision leaves three digits of a burn that is this fraction of the speed. With a smaller one, cells
# are evaluated again in double: "near-coplanar-ellipses-lopsided-11".
SINGLE_BURN = 1e-4
# So it is not tried between orbits whose vectors differ by less than this. Nor above this eccentricity, where
# the far radii lose two more digits.
SINGLE_APART, SINGLE_ECCENTRICITY = 3e-3, 0.99

# Close approaches, where one burn does nearly everything

# An approach counts within this angle of the other plane: "inclined-ellipses-6".
NEAR_PLANE = 0.1
# And if closing the gap costs under this fraction of joining the orbits:
# "near-coplanar-circles-half-revolution-2".
CLOSE_GAP = 0.5
# Along such a line the large burn changes little, so a descent saves at most this many small burns.
LINE_SAVING = 1.0
# Where the orbits meet, the large burn is tried this far to each side: "inclined-circles-close-burns".
FAR_OFFSET, FAR_SAVING = 0.015, 1.5
# The same for a second burn that is minute: "near-coplanar-ellipses-lopsided-9".
NEAR_OFFSET, NEAR_SAVING = 0.0005, 0.1
# A relative inclination above these holds the large burn nearer to its node than each. Not trying them spares
# a sixth of the time on a real catalogue, whose orbits often share a height.
FAR_PINNING_INCLINATION, NEAR_PINNING_INCLINATION = 1e-3, 0.05
# An offset is only worth trying if it opens a gap several times the one that is there.
OFFSET_PER_GAP = 5.0

# Seeds at the nodes

# Steps to share the turn between the burns: one to get a weight for each, and one to use it.
NODE_STEPS = 2
# A node seed may still save its smaller burn and this fraction of its cost: "inclined-ellipses-lopsided-5".
NODE_MARGIN = 0.03
# But no more than a cell of the grid may.
NODE_MOST_MARGIN = ROUND_MARGIN

# Competitors of a minimum

# A minimum within this factor of the best has competitors that may win: "coplanar-elongated".
CONTENDER = 1.04
# Between elongated orbits, so many runners-up have all their competitors tried: the same pair.
MOST_RUNNERS_UP = 3
# Beside a burn with this fraction of it all, the other may go anywhere: "near-coplanar-ellipses-lopsided-11".
DOMINANT_FRACTION = 0.85
# Beside one with this fraction, a burn may pay only in a gap of the grid, near to it:
# "crossing-close-burns-1".
SOLE_FRACTION = 0.99999
# So it is tried at so many positions round it, this far apart in half longitude.
CLOSE_POSITIONS, CLOSE_SPACING = 12, 0.05
# A seed is on a saddle if it moved by 18° and fell by under 2%: "inclined-ellipses-1".
SADDLE_COSINE, SADDLE_COST = 0.95, 1.02
# The seed beyond it may save this much of its smaller burn: the same pair.
SADDLE_SAVING = 0.3
# The cosine of half the sweep below which the far side of 180° is tried: "near-coplanar-elongated-5".
NEAR_RIDGE = 0.7
# An arc whose turn has this sine, and which is this near to 180°, has a competitor that goes the other way
# round: "inclined-ellipses-half-revolution-steep".
STEEP_ARC, STEEP_CLEARANCE = 0.7, 0.08
# A ridge matters if the relative inclination makes up even this fraction of the cost:
# "near-coplanar-ellipses-lopsided-4".
RIDGE_HEIGHT = 1e-10
# From nearer to the ridge than this, a mirror image slides back through a node:
# "opposed-ellipses-half-revolution".
CLEAR_OF_RIDGE = 0.02
# No ridge is sought this near the nodes if the relative inclination costs this fraction. Seeking one takes
# 35% longer.
AT_NODES, LARGE_INCLINATION = 0.1, 0.1

# Descents

# The chart for the nodes takes over this near to them: "near-coplanar-ellipses-half-revolution-1".
NODE_CHART_REACH = 0.3
# Unless the distance is this many times the relative inclination's fraction of the cost:
# "near-coplanar-circles-half-revolution-3".
NODE_CHART_INCLINATION = 10.0
# The trust radius is in half longitudes. It starts at about a cell of the grid, and grows to two.
FIRST_RADIUS, LARGEST_RADIUS = 0.25, 0.5
# A seed as cheap as the best starts with this radius: "near-coplanar-ellipses-close-burns".
LEAST_FIRST_RADIUS = 0.01
# A radius below this moves a burn by rounding alone.
SMALLEST_RADIUS = 1e-13
# A failed step's length is divided by this, as is usual for a trust region.
SHRINK = 3.0
# A step is within its radius if it is shorter by more than rounding could make it.
INTERIOR = 0.99
# Burns that are close together must not step onto each other: "coplanar-ellipses-close-burns-2".
SHORT_ARC_RADIUS = 0.7
# A curved valley needs steps across it before one along it can be judged:
# "near-coplanar-elongated-half-revolution".
MOST_CORRECTIONS = 3
# After a failed step, shorter primers make the next overshoot less: "inclined-ellipses-lopsided-6".
PRIMER_SHRINK = 0.8
# A one-sided step goes at most this fraction of the way to the ridge: "near-coplanar-ellipses-lopsided-12".
RIDGE_APPROACH = 0.7
# A descent that meets the ridge more often has no minimum on its side. Going on takes 7% longer.
MOST_RIDGE_STOPS = 4
# A nearly flat valley takes many steps; 50 miss "coplanar-ellipses-lopsided".
MOST_STEPS = 200
# The model is believed once the primers are this near to the burns' directions: "coplanar-elongated".
ALIGNED = 0.1
# A descent then gives up if it trails by this many times the model's gain: "near-coplanar-circles-1".
INTERIOR_GAINS = 10.0
# Or by this many, if the trust radius cut its step short: "inclined-ellipses-lopsided-2".
BOUNDARY_GAINS = 30.0

# Telling minima apart

# A trial this near a minimum, and no cheaper, leads to it. 0.1 misses
# "near-coplanar-circles-half-revolution-2".
# It shrinks with an orbit's minor axis, as the longitudes of its far end do:
# "inclined-elongated-close-minima".
BASIN = 0.03
# Two descents that end this near each other have found one minimum, though a flat one is placed poorly.
SAME_MINIMUM = 0.02
# But not if their planes differ by this fraction of the relative inclination: "inclined-elongated-2".
LIKE_PLANE_CHANGE = 0.3
# Nor if the ratio of their burns differs by this factor: "inclined-ellipses-lopsided-7".
LIKE_ODDS = 2.0

# Rounding, as fractions of the cost

# A descent has converged when it promises less.
CONVERGED = 1e-12
# Curvature below this is none, so that a descent does not wander along a whole curve of optima.
FLAT = 1e-11
# Among seeds this close the first is taken, so that rounding does not choose between them.
EQUAL_SEEDS = 1e-11
# A second burn has to save this much, which is a little more than a descent's error.
SECOND_BURN_SAVING = 1e-11
# A minimum has to be cheaper by this much to be another one, and not the same one found better.
NEW_MINIMUM = 1e-9
# One burn joins orbits whose gap would cost under this fraction of it to close.
GAP_PER_BURN = 1e-9

# Rounding, as fractions of the orbital speed or radius

# The error of one speed, of a few operations on speeds, and of a whole model.
COST_NOISE, SAME_VELOCITY, SPEED_NOISE = 1e-16, 4e-15, 1e-14
# Radii this close are equal: a burn there joins the orbits, or is on the limit.
SAME_RADIUS = 1e-12
