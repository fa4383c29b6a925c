"""Pictures. Needs the `plot` extra."""
