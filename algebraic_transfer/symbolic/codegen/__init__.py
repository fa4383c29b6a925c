"""Turn derived results into kernels.

A `formula` is a closed form kept as steps, `derivatives` differentiates one, and `source` writes the module.
"""
