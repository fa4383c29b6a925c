"""Meet a target, and not just its orbit, within a time.

`window` checks the dates, `search` is the solver, and `result` is what it returns.
"""
