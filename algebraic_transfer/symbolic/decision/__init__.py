"""Decide a statement about real numbers for every point of a range.

`encoding` rewrites the statement with polynomials alone, as `formulas` of z3, and `angles` does the part of
that which concerns sines and cosines. `procedure` asks z3 for a point that breaks the statement.
`substitution` then checks that point in the original statement without z3, by the signs that `enclosure`
finds. `cells` is a second and independent method, for strict inequalities in two variables.
"""
