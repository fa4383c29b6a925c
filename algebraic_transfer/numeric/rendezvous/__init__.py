"""The cheapest burns that meet a target within a time. Lengths are in the spacecraft's a, and mu = 1.

A `problem` has two states and the window. One coast of a plan is its `lambert_leg`, the cheapest timed arc
between its ends. The `porkchop` evaluates that over pairs of dates. A `plan` of more burns has the others as
unknowns. `simplex` improves a plan, and the `primer` says where to add a burn. `phasing` times a time-free
transfer with whole revolutions. `search` is the algorithm, and `tuning` has every empirical constant.
"""
