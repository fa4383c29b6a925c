"""The constants of branch and bound. They change how large a proof is, and never whether it is sound.

After changing one, run `benchmarks/certificate.py`. Bounds are fractions of the cost that is to be proved.
"""

# The budget

# With the checker's copy, so many leaves fit in under 500 MB. A typical proof has 10,000.
MOST_LEAVES = 400_000
# A proof that is still open after so many may be held up by a cheaper transfer, which is then sought.
LEAVES_A_ROUND = 40_000
# From the middle of this many of the lowest boxes, since the very lowest may hold no transfer at all.
SEEDS = 16
# The search aims at this fraction of the tolerance, and leaves the rest for the checker's rounding.
TOLERANCE_USED = 0.99

# Multipliers

# Reweighted steps for a box, which starts from its parent's multipliers. More close no more boxes.
FEWEST_STEPS, MOST_STEPS = 2, 6
# They end early once a step gains under this fraction of what is still missing.
STALLED = 0.02
# A term counts as at least this fraction of what is missing, so that one at zero can move. Each step lessens
# it.
SMOOTHING, SMOOTHING_DECAY = 0.03, 0.7
# Three of the eight equations follow from the others, so their normal matrix needs this to be definite.
RIDGE = 1e-12

# Slabs

# A primer is turned to follow its burn this fraction of the way from the middle of a part's range to its end.
PRIMER_TURN = 0.5
# The weight of a primer in the least squares that find a slab, against 1 for a term.
PRIMER_WEIGHT = 0.2
# Multipliers are scaled until a primer has the length 1, but by no more than the inverse of this.
SMALLEST_PRIMER = 1e-6
# A slab is tried if it promises this fraction of its unknown's range, and kept if it gives this one.
PROMISING_SLAB, THINNEST_SLAB = 0.1, 0.15
# A slab's own bound is tighter than the box's, so its cut is moved a few times, staying this far inside.
SLAB_TRIES, SLAB_MARGIN = 3, 0.01
# A bound's error is of second order, so no range is cut below this fraction of the widest one's square.
FINEST = 1e-4
# A slab that leaves under this fraction of the range tries to take it all.
SLIVER = 0.02
# A box that shrinks to this fraction of its volume is bounded and shrunk again, up to so many times.
WORTH_REPEATING, MOST_SHRINKS = 0.3, 4

# Splits

# How much a term counts for holding the bound down, against 1 for stopping each unknown from shrinking.
BOUND_WEIGHT = 0.4
# An anomaly over which the radius varies by this factor is split first, since its expansion says nothing.
WIDEST_RADII = 2.0
# One that is narrower than this fraction of its burn is split less readily.
NARROW = 0.3

# Rounding

# The checker wants a primer to be shorter than 1 by more than its own rounding.
UNIT_PRIMER = 1 - 1e-12
# The error of the orbits' constants here, and what the checker allows for the other terms, as fractions of
# them.
ORBIT_NOISE, CHECKER_NOISE = 2e-15, 1e-12
