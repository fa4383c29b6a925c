"""The values that the whole package shares, and the steps that every solver takes with them.

The values are in `body`, `orbit`, `parking`, `transfer` and `time_constrained`, and `planets` gives the
planets' orbits. A solver checks its `ends` and its radius `limits`, runs a search, and builds the result with
`assembly`.

`epochs`, `durations`, `frames` and `units` handle time and axes, and `j2` the drift of an orbit. `full_force`
flies a plan with drift in an integrator. `alignment` brings orbits to one frame and epoch. `checks`,
`array_checks` and `interop` turn arguments into these values. `formatting` and `files` help to write values
out. `on_demand` alone imports from the layers above.

`vocabulary` has the words and units by which people name an orbit's elements. `headings` reads a column's
heading by it, or else by its `phrases`, and `lookalikes` says what an unknown one resembles. `named_columns`
applies them to a table in memory.
"""
