"""Proofs that a two-burn transfer is the cheapest, to a tolerance.

`certificate` holds a proof and saves it, after `shortening` its numbers. `parsing` reads a saved one
strictly, and `reading` decides whether it holds. For that, `checker` verifies the mathematics, and shares no
code with the rest of the package. The search for a proof is in `numeric.bounds`.
"""
