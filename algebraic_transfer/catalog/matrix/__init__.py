"""The cost of every pair of a `job`'s orbits.

`workers` solve pairs here or on a cluster. `filling` cuts a matrix into blocks for them, which go to one of
the `stores` or a `zarr_store`, and to a `summary`. `cheap_pairs` finds just the pairs within a given Δv.
"""
