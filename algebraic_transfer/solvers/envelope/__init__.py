"""The region that one impulse can reach.

`boundary` checks the input and holds the result, and `reach` finds the extreme trajectories.
"""
