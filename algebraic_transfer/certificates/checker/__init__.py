"""Verify a certificate's lower bound. docs/certificates.md states the theorem.

`problem` writes the transfer problem as polynomials, in interval arithmetic. `proof` walks the tree of boxes
and bounds each leaf, in floats with a bound on their rounding. These two files are all that has to be
trusted: they use numpy and mpmath, and nothing of the search or of the derivations.
"""
