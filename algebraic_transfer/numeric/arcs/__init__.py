"""The arcs between two fixed points.

`chord` describes them by one number, `cheapest` finds the best, and `fixed_points` does that in the caller's
axes. Opposite points leave the plane free, and `plane_change` splits it among the burns. `lambert`
finds the arcs that take a given time, and `burn_map` the cheapest for a whole grid of points.
"""
