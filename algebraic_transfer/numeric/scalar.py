"""The elementary functions, as kernels need them.

Of a float they are the C library's, as in compiled code: numpy's own may differ in the last bit. They take
arrays too, and give inf or NaN where `math` would raise.
"""

import math
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..jit import branchless, kernel
from ..jit.decorators import ELEMENTARY

Array = NDArray[np.float64]
# A float or an array of them. Generated kernels are annotated for floats, and serve both.
Values: TypeAlias = Any

# Added to a divisor, it keeps 0/0 from being NaN and changes nothing else.
TINY = 1e-300
# The same for a value that is then squared or cubed, which must not underflow.
TINY_ROOT = 1e-100


def _elementary(of_floats: Callable[..., float], of_arrays: Callable[..., Any]) -> Callable[..., float]:
    def function(*given: Any) -> Any:
        if isinstance(given[0], float) and isinstance(given[-1], float):  # none takes more than two
            try:
                return np.float64(of_floats(*given))
            except (ValueError, OverflowError):
                pass
        return of_arrays(*given)

    ELEMENTARY[function] = of_floats.__name__
    return function


sqrt, copysign = _elementary(math.sqrt, np.sqrt), _elementary(math.copysign, np.copysign)
cos, sin = _elementary(math.cos, np.cos), _elementary(math.sin, np.sin)
exp, log = _elementary(math.exp, np.exp), _elementary(math.log, np.log)
atan2, asinh = _elementary(math.atan2, np.arctan2), _elementary(math.asinh, np.arcsinh)


@branchless
def squared(x: float) -> float:
    return x * x


@branchless
def cubed(x: float) -> float:
    return x * x * x


@kernel
def cos_sin_deg(angle_deg: float) -> tuple[float, float]:
    """Cosine and sine, exact at the multiples of 90° so that equatorial orbits stay in their plane."""
    turned = np.fmod(angle_deg, 360.0)
    quarters = int(np.rint(turned / 90))
    rest = (turned - 90 * quarters) * (np.pi / 180)
    c, s = cos(rest), sin(rest)
    if quarters % 2:
        c, s = -s, c
    return (-c, -s) if quarters % 4 >= 2 else (c, s)
