"""Find the real solutions of polynomial equations, exactly or with error bounds.

`isolation` isolates the roots of one polynomial, and `root_finder` does so quickly for many parameters. For a
system, `charts` cuts the solutions into `branches`, whose `points` are found one unknown at a time in
`intervals`. `critical` lists the candidates for a cost's critical points, `verification` keeps the true ones,
and `exact` writes one as algebraic numbers.

`solve` runs these steps on a `statement`, and returns each `solution`. Where they are too slow it turns to
the path tracker: for `two_burns` between two orbits, or for the `local_minima` of any other problem.
"""
