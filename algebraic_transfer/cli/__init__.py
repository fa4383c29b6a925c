"""The command line. `main` chooses the command, and each command has a module of its own name.

The other modules hold what commands share: `options`, `orbit_spec`, `files`, `dates` and `parking` read
arguments, `batch` sets up `matrix` and `pairs`, and `transfer_outputs`, `comparison` and `hints` print.
"""
