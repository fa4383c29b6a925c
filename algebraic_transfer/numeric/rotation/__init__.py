"""Burns between two equal ellipses.

`mirror` finds the symmetric transfers as roots of a polynomial, in floats. `asymmetric` finds the others as
roots of another, in rational arithmetic.
"""
