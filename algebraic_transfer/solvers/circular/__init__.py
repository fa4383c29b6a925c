"""Transfers that start on a circle.

`hohmann` and `plane_change` choose the apsides and the fraction of the turn at each, and `apsides` flies
them.
"""
