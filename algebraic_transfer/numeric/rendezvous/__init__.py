"""The cheapest burns that meet a target within a time. Lengths are in the craft's a, and mu = 1.

A `problem` has two states and the window. One coast of a plan is its `bridge`, the cheapest timed arc between
its ends. The `porkchop` prices that over pairs of dates. A `plan` of more burns has the others as unknowns.
`simplex` improves a plan, and the `primer` says where to add a burn. `phasing` times a time-free transfer
with whole laps. `search` is the algorithm, and `tuning` has every empirical constant.
"""
