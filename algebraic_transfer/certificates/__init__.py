"""Proofs that a two-burn transfer is the cheapest, to a tolerance.

`certificate` holds a proof and saves it, and `reading` opens a saved one. `checker` verifies the lower bound,
and shares no code with the rest of the package. The search for a proof is in `numeric.bounds`.
"""
