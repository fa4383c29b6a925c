"""Transfers that share an apse line with an end orbit.

`configurations` is the solver. It asks `arcs` for the cheapest arc from an apsis, whose free angle `descent`
finds as a root of the derived slope. On a circle the apsis is free too, and `zoom` narrows that down.
"""
