"""`rotate_apsides` and `point_to_point` to any number of digits, from the same derived polynomials.

Input is exact: a float stands for the decimal that it prints as, and text, fractions, mpmath numbers and
sympy expressions are taken as they are. Unlike the solvers, this imports sympy.

`rotation` and `two_points` each solve at the working precision, which `digits` raises until results agree.
"""

from .digits import PreciseBurn, PreciseTransfer
from .rotation import rotate_apsides
from .two_points import point_to_point

__all__ = ["PreciseBurn", "PreciseTransfer", "point_to_point", "rotate_apsides"]
