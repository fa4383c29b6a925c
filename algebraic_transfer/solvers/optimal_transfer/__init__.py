"""The cheapest transfer of at most so many burns.

`search` is the solver. For three burns between two orbits it tries the waypoints of `numeric.chain`, and the
seeds that come of adding a small burn to a transfer that it already has. Any other problem goes to
`solvers.chain`. `hints` estimates what another burn, or a free angle, would save.
"""
