"""Find the real solutions of polynomial equations, exactly or with error bounds.

`isolation` isolates the roots of one polynomial, and `root_finder` does so quickly for many parameters. For a
system, `charts` cuts the solutions into `branches`, whose `points` are found one unknown at a time in
`intervals`. `critical` lists the candidates for a cost's critical points, `verification` keeps the true ones,
and `solve` runs these steps and returns each as a `solution`.
"""
