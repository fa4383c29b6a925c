"""Transfers that share an apse line with an end orbit.

`configurations` is the solver. It asks `arcs` for the cheapest arc from an apsis, whose free angle is a root
of the derived derivative of the cost. On a circle every point is an apsis, and the solver chooses that too.
"""
