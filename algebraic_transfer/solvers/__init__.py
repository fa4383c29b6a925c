"""A module or a folder for each public solver: orbits in, and a Transfer or its cost out.

Each checks its arguments with `core`, runs an algorithm of `numeric`, and builds the result. `batch` holds
what the solvers for arrays share, and `mean_elements` prepares such arrays for drift.
"""
