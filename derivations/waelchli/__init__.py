"""A. Wälchli, "Optimal Inclination Change Manoeuvres for Circular Orbits" (20 October 2017).

The circle has radius 1 and mu = 1. The apoapsis is f, and s and c are the sine and cosine of half the turn.
The note numbers no equation, so its claims are named by what they say. `manoeuvre` derives the costs,
and `claims` checks the note.
"""
