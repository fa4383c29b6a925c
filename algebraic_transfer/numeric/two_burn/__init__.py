"""The cheapest two burns between two ellipses, with no limits.

`search` is the algorithm, in five steps. The arc may go either way round, and `senses` says which way may
win. For that, `sampling` spreads burn points round both orbits, and `grid` evaluates every pair of them. The
best cells become `seeds`, which are the starting points of a search, and wait in the `seed_queue`. From each,
a `descent` takes `newton` steps in one of two coordinate `charts`. `minima` records where descents have
ended, and `competing_minima` adds seeds near the best. A `single_burn` is a candidate too.

`geometry` and `angles` describe the orbits and the burn points, and `tuning` has every empirical constant.
"""
