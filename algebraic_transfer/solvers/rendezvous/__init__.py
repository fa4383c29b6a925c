"""Meet a target, and not just its orbit, within a time.

`window` checks the dates, and `search` is the solver. `advice` says what a user should know of its result.
"""
