"""The cheapest two burns between two ellipses, with no limits.

`search` is the algorithm, in five steps. It prices a `grid` of burn points that lie on `rings`, takes
`seeds` from it, and follows each by a `descent` of `newton` steps in one of two `charts`.
Each minimum suggests `rivals`, and a `single_burn` is a candidate too. `trials` holds the seeds and minima.
`geometry` and `angles` describe the orbits and the burn points, and `tuning` has every empirical constant.
"""
