"""A transfer as polynomials.

`vectors` writes an orbit as (l, s), and `layout` holds a transfer's orbits and burns with the equations
between them. `end_orbits` and `rounding` turn Orbits and floats into exact values for those.
"""
