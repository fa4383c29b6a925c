"""The empirical constants of path tracking. After changing one, run `benchmarks/critical.py`.

A length is relative: the greatest change of an unknown, over that unknown's size. Of two values, the second
is for a path that was lost, and is followed again in twice the precision.
"""

# Steps

# The first step is this fraction of the way. The next ones soon find their own length.
FIRST_STEP = 0.01
# A step is chosen so that Newton's second correction is this fraction of its first.
CONTRACTION = 0.02, 0.005
# A step is taken back if that fraction is so many times larger, since it may have reached another path.
REJECTION = 5.0
# Or if the first correction is longer than this many times the fraction.
LONGEST_CORRECTION = 5.0
# A step grows by at most the first factor, and one that is taken back shrinks by the second.
GROWTH, SHRINK = 2.5, 0.5
# A correction below this may be all rounding, and says nothing of the contraction.
NOISE = 1e-7, 1e-12
# A path is given up after so many steps, or at a step that is this fraction of the way that is left.
MOST_STEPS, SHORTEST_STEP = 1500, 1e-9
# Or this near to its end, where the parameters no longer change by more than rounding.
NEAREST_END = 1e-14

# Ends

# Newton's method needs two steps from the end of a path, but may need so many from a random point.
MOST_POLISHES = 40
# A solution is regular if so many steps bring a point from this many times the noise to as many times less.
# A multiple solution, or one of a curve of them, does not draw it back so fast.
RETURN_STEPS, DISPLACEMENT = 3, 10.0
# Two regular solutions that are this near are one.
SAME_SOLUTION = 1e-7
# The routes that are tried in turn: the straight one, and arcs to either side of it.
BENDS = 1 + 0j, 1 + 1j, 1 - 1j, 1 + 3j
# If this fraction of the solutions is missing after a route, the target is special, and no other is tried.
MOST_LOST = 0.1

# Monodromy

# So many random points meet a family that has a tenth of the solutions many times over.
NEWTON_STARTS = 4000
# Random points and parameters reach this far, in their real and imaginary parts. Smaller loops permute less.
RANDOM_SIZE = 1.7
# A loop finds a missing solution about every other time, so this many miss one a few times in ten thousand.
FRUITLESS_LOOPS = 12

# Descent. After changing one of these, run `benchmarks/solve.py`.

# A function's typical change is the mean of its gradient's length at so many random points.
PROBES = 8
# A path starts this far inside each inequality, and that is also the weight of its barrier.
FIRST_MARGIN = 0.01
# Each restart has so much of the last one's margin, so that it does not undo its work, but no less than this.
MARGIN_SHRINK, LEAST_MARGIN = 0.5, 1e-4
# The weight of the distance from the start. It has to outweigh the curvature of the cost.
PENALTY = 10.0
# The equations give way by this much at first, which keeps the multipliers finite where they are dependent.
SOFTNESS = 1e-6
# A path has converged when so little of it is left. Near a degenerate minimum, rounding stops it about here.
CONVERGED = 1e-9
# A start is given up after so many paths. Most need fewer than five.
MOST_RESTARTS = 12
# Newton's method has so many steps to bring a point this near to the constraints.
MOST_PROJECTIONS, FEASIBLE = 50, 1e-13
# In those steps, a singular value below this fraction of the greatest is zero.
NO_RANK = 1e-11
