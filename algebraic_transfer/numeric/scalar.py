"""numpy's elementary functions, typed for the scalars that kernels pass them."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .compile import kernel

Array = NDArray[np.float64]
# A float or an array of them. Generated kernels are annotated for floats, and serve both.
Values: TypeAlias = Any

# Added to a divisor, it keeps 0/0 from being NaN and changes nothing else.
TINY = 1e-300
# The same for a value that is then squared or cubed, which must not underflow.
TINY_ROOT = 1e-100

sqrt: Callable[[float], float] = np.sqrt
cos: Callable[[float], float] = np.cos
sin: Callable[[float], float] = np.sin
atan2: Callable[[float, float], float] = np.arctan2
copysign: Callable[[float, float], float] = np.copysign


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
