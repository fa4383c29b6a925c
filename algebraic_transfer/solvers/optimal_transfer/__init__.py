"""The cheapest transfer of at most three burns.

`search` is the solver. It tries the waypoints of `numeric.chain`, and the `seeds` that come of adding a
small burn to a transfer that it already has.
"""
