"""Eliminate unknowns from polynomial equations.

`equations` computes Gröbner bases and resultants, with the minors of `determinants`. `engines` hands the
costly steps to sympy, python-flint or `msolve`.
"""
