"""Burns between two equal ellipses.

`mirror` finds the symmetric transfers as roots of a polynomial, and `asymmetric` searches for the others.
"""
