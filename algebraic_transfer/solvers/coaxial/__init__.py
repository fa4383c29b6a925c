"""Transfers that share an apse line with an end orbit.

`configurations` is the solver. It asks `arcs` for the cheapest arc from an apsis, and `zoom` narrows down
that arc's free angle.
"""
