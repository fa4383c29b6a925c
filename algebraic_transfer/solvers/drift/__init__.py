"""Transfers that use J2's drift of the node and the apsides.

`transfer` gives burns that fly, and `costs` only their sum, over arrays. `hint` says when either would pay.
"""
