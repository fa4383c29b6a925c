"""The solvers: checked orbits in, a Transfer out."""
