"""Exact polynomials and their kernels. Written by `algebraic-transfer derive`; never edit by hand."""
