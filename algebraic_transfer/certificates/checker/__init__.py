"""Verify both ends of a certificate's range. docs/certificates.md states the theorem.

`problem` writes the transfer problem as polynomials, in interval arithmetic. `proof` walks the tree of boxes
and bounds each leaf, in floats with a bound on their rounding. `flight` proves that the bound covers a
transfer which costs hardly more than the stored one. They use numpy and mpmath, and nothing of the package.
"""
