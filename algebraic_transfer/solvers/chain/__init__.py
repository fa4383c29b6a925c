"""The search that `two_impulse` and `optimal_transfer` share, for sets, asymptotes and over three burns.

`search` adds one burn at a time, on `numeric.chain.any_ends`. `members` turns an end into that kernel's
bounds, and its answer into an orbit. `seeds` are known transfers with a burn added, and `reversal` flies a
problem backwards, which makes a capture an escape. `far_out` is the usual seed for four burns, and
`description` says in the result what was chosen.
"""

MOST_BURNS = 6
