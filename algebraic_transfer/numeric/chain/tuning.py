"""The empirical constants of the searches within limits. After changing one, run `benchmarks/stress.py`.

Damping is curvature that is added to each unknown, as a fraction of the cost over its scale squared.
"""

# Seeds for two burns

# Points on each half of an orbit within the limits. A limit makes new valleys, so this beats the free grid.
POINTS_WITHIN_LIMITS = 12
# Steps towards each cell's best arc. It is clamped afterwards, so it has to be on the right side of a limit.
STEPS_WITHIN_LIMITS = 5
# The fraction of its cost that a descent from a clamped seed may save, since it can slide along the limit.
CLAMPED_MARGIN = 0.3
# A cell whose two limits leave no arc is still a seed if they miss by under this fraction of its sy.
NEARLY_WITHIN = 0.1
# From a given point only a line of cells is evaluated, so it can be this much denser, and better settled.
ARRIVAL_DENSITY, ARRIVAL_STEPS = 3, 6

# Seeds for three burns

# Waypoints are 45° apart in each plane, which is within a descent's reach.
DIRECTIONS_IN_A_PLANE = 8
# Those in the midway plane are turned by this tangent, so as to lie between the others.
MIDWAY_STAGGER = 0.3
# With no limit, the farthest waypoint is this many times farther out than the orbits.
FARTHEST_WAYPOINT = 300.0
# Two more lie at these powers of the way out to it, since most bi-elliptic optima are near or at the limit.
NEAR_EXPONENT, FAR_EXPONENT = 0.15, 0.45
# Burn points on each half of an end orbit, and steps towards the least burn at each. A seed need not be fine.
LEG_POINTS, LEG_STEPS = 8, 3
# A waypoint is followed if it is among so many best of its direction or its radius, which keeps them varied.
BEST_OF_A_DIRECTION, BEST_OF_A_RADIUS = 2, 4
# And if it costs under this many times the best so far.
WAYPOINT_COST = 1.5

# Random seeds, for any ends and any number of burns

# The seeds for two burns, for three, and for each number beyond.
DRAWS = 32, 32, 16
# Where a burn beyond the third pays, it often pays in several ways, so there are this many seeds more.
MORE_DRAWS = 80
# A seed is the best of a run of trials. Short runs keep the seeds varied, and long ones find narrow valleys.
TRIALS = 4, 12, 40, 120
# An escape in two burns has wide valleys, and many. So it has more seeds, from shorter runs.
ESCAPE_DRAWS, ESCAPE_TRIALS = 44, (1, 2, 5, 13)
# Each trial draws this fraction of the best trial's numbers anew.
REDRAWN = 0.3
# A run holds this fraction of them as they were first drawn, or most runs would end in one valley.
HELD = 0.3
# This fraction of the draws take a value at which optima gather: an apsis, a node, or the other end's angle.
SPECIAL = 0.3
# This fraction of the middle arcs run against the orbits that they join.
RETROGRADE = 0.1
# With no limit, radii are drawn down to this fraction of the lowest periapsis.
DEEPEST = 0.1
# Planes closer than this many radians have no nodes to speak of.
NO_NODES = 1e-6
# A descent may stop short in a flat valley, so the best is started afresh up to so many times.
RESTARTS = 3

# Constraints

# A constraint is met to this fraction of its scale, well inside the 1e-9 at which a radius is on a limit.
FEASIBLE = 1e-12
# The rounding of an inverse radius, as a fraction of l², which is far more than the radius's own on a steep
# arc.
RADIUS_NOISE = 2e-15
# An arc that does not pass its apoapsis keeps 1 - e above this, so that it stays an ellipse once rounded.
ELLIPTIC = 1e-11
# An arc whose l is this many times the orbits' is all but a straight fall, where floats lose it.
STEEPEST = 200.0

# The model

# A burn is never smaller than this fraction of the orbital speed, so that it has a direction.
SMALLEST_BURN = 1e-17
# A constraint with a multiplier binds if a step of this length would reach it.
BINDING = 0.1
# Curvature across it outweighs that of the burns, and that of the constraint itself, by these factors.
ACROSS_BURNS, ACROSS_MULTIPLIER = 10.0, 1e6
# A vanishing burn's curvature has no bound, so at most this many times speed²/cost counts.
STIFFEST = 10.0
# No unknown moves by more than this fraction of its scale, so that l stays positive.
LONGEST_STEP = 0.6

# Damping

# A seed is rough, so its first step is short.
FIRST_DAMPING = 0.1
# Damping that hardly shortens a step, and damping that is a standstill.
LIGHT_DAMPING, MOST_DAMPING = 1e-6, 1e6
# A step that succeeds after no, one or two corrections divides the damping by these.
EASING = 5.0, 3.0, 1.5
# One that fails multiplies it by more than a success takes away, so that they cannot alternate for ever.
FAILURE_GROWTH = 8.0
# An indefinite Hessian multiplies it by this. So many tries take it from light to far past a standstill.
INDEFINITE_GROWTH, MOST_FACTORINGS = 4.0, 40
# A correction is damped this much more, so that it moves across a valley and not along it.
CORRECTION_DAMPING = 100.0
# A restoration is damped so that it only corrects the constraints. Newton's method needs a few.
RESTORATION_DAMPING, MOST_RESTORATIONS = 1e3, 8

# Descents

# A curved valley needs steps across it before one along it can be judged.
MOST_CORRECTIONS = 3
# After a failed step, shorter primers make the next overshoot less.
PRIMER_SHRINK = 0.8
# Most descents take under 40 steps, and those along a flat valley several times that.
MOST_STEPS = 300
# A descent gives up if it trails by more than so many steps like its last would gain.
PROSPECT_STEPS = 30.0

# Rounding

# A descent has converged when it promises under this fraction of the cost, plus this fraction of the speed.
CONVERGED, COST_NOISE = 1e-11, 1e-15
# Coplanar orbits leave their plane by this fraction of l, once turned into each other's axes.
PLANE_NOISE = 1e-14
# Another burn has to save this fraction of the cost, or it is rounding.
WORTHWHILE = 1e-9
# Costs differ by this fraction of the fastest circular speed through rounding alone.
SPEED_NOISE = 1e-14
# A burn below this fraction of the cost has vanished, and one below this may be on its way.
VANISHED, SMALL_BURN = 1e-12, 0.01
# A merit is rounded by this fraction of the cost.
MERIT_NOISE = 1e-14
