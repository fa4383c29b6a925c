"""The algorithms: floats in and floats out, with mu = 1. Each folder is one algorithm.

`two_burn` finds the best two burns, `chain` two or three within radius limits, and `bounds` proves a lower
bound. `drift` and `rendezvous` work against a deadline. `arcs` joins two fixed points, and `rotation` turns
an ellipse within its plane. `homotopy` solves polynomial systems, and `critical_points` uses it to list
every critical transfer of two burns.

The modules beside them are tools that know no transfer problem: `roots` of polynomials and the choice among
those `candidates`, `exact_roots` where floats will not do, `minimise` in one variable, `quadratic` programs,
`kepler`'s equation, `vectors`, `quaternions`, `scalar` functions, `compensated` sums and products, and
`records` in flat arrays.
"""
