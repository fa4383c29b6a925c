"""Each paper's derivation, step by step, and the checks of what it prints."""
