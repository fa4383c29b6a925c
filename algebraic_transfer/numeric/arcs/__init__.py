"""The arcs between two fixed points.

`chord` describes them by one number, `cheapest` finds the best, and `fixed_points` does that in the caller's
axes. Opposite points leave the plane free, and `turns` shares a plane change among the burns. `timed`
finds the arcs that take a given time.
"""
