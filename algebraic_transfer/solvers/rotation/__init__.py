"""Turn an ellipse within its plane.

`cheapest` gives the optimum, and `cases` lists every critical transfer that the paper's cases hold.
"""
