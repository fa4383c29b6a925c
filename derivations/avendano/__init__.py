"""M. Avendaño, V. Martín-Molina, J. Martín-Morales and J. Ortigas-Galindo, "An algebraic approach to the
minimum-cost multi-impulse orbit transfer problem", arXiv:1508.02243.

Its section 3 is the toolkit, `algebraic_transfer.symbolic`. The modules here apply that to sections 4 to 6:
`two_points`, `circles`, and `rotated` with `rotated_opposite`. `rotation` makes the solver's kernels,
`algebra` holds their shared tools, and `claims` checks the paper against them.
"""
