"""Chains of burns within radius limits, by sequential quadratic programming.

`unknowns` lays a chain out, and `flight` turns one into burns. `sqp` descends from a seed: each step solves a
quadratic program for a `model` of the cost and the `constraints`.

Between two given orbits, chains of two and three burns have derivatives of their own, which are fastest.
Those searches differ in their seeds: `two_burns`, `from_point`, and `three_burns` with its `waypoints`, or
any `given_seeds`. `batch` runs the two-burn search over arrays, and turns to a chain where a limit binds.

`any_ends` is the search for any number of burns between any `ends`. It composes its derivatives from
`stages`, and draws `random_seeds`. `tuning` has every empirical constant.
"""
