"""A lower bound on the cost of two burns, by branch and bound over the burns' positions and components.

`constraints` writes the problem as polynomials, and `boxes` bounds a weighted sum of them over a box.
`multipliers` chooses the weights, and `slabs` cuts off the parts of a box that can be ruled out. `search`
splits what is left, and records it all in a `tree`. `tuning` has every empirical constant.

Nothing here is trusted. The tree is only a claim, which `certificates.checker` verifies.
"""
