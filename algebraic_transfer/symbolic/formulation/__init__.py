"""The transfer problem as polynomials.

`vectors` writes an orbit as (l, s). `problem` builds the minimisation from those, and `layout` says which of
its symbols are orbits and burns, so that a solution can be turned into a Transfer.
"""
