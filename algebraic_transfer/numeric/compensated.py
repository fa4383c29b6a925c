"""Sums and products together with what rounding took from them, for arithmetic in twice the precision."""

from ..jit import branchless

SPLITTER = 2.0**27 + 1  # Dekker's: it cuts a float into halves whose products are exact


@branchless
def two_sum(a: float, b: float) -> tuple[float, float]:
    """a + b, and exactly its rounding error (Knuth)."""
    total = a + b
    from_b = total - a
    return total, (a - (total - from_b)) + (b - from_b)


@branchless
def two_product(a: float, b: float) -> tuple[float, float]:
    """a·b, and exactly its rounding error (Dekker)."""
    product, a_split, b_split = a * b, SPLITTER * a, SPLITTER * b
    a_high, b_high = a_split - (a_split - a), b_split - (b_split - b)
    a_low, b_low = a - a_high, b - b_high
    return product, a_low * b_low - (((product - a_high * b_high) - a_low * b_high) - a_high * b_low)
