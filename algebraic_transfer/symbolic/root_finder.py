"""From an exact polynomial to its real roots, by the route that the package's own solvers take."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import checks
from ..errors import InputError
from ..numeric.roots import real_roots_batch
from ..numeric.scalar import Array
from .codegen import module_source
from .polynomial import Polynomial


class RootFinder:
    """Call it with the parameters by name, for the distinct real roots in [low, high] in ascending order.

    Arrays broadcast, and give a masked array with one more axis, as long as the degree. `source` is a
    module with the kernel of the coefficients, which needs no sympy.
    """

    def __init__(self, polynomial: Polynomial, low: float = -math.inf, high: float = math.inf) -> None:
        if not isinstance(polynomial, Polynomial):
            raise InputError(f"RootFinder needs a Polynomial, as eliminate() returns, not {polynomial!r}")
        self.polynomial = polynomial
        self._range = checks.number("low", low, allow_inf=True), checks.number("high", high, allow_inf=True)
        self.source = module_source(f"The coefficients of {polynomial.name}.", [polynomial])
        # The source holds numbers, checked identifiers and a docstring without quotes: no more.
        scope: dict[str, Any] = {}
        exec(compile(self.source, f"<{polynomial.name}>", "exec"), scope)
        self._kernel = scope[polynomial.name]

    def __call__(self, /, **parameters: ArrayLike) -> Array:
        names = [str(symbol) for symbol in self.polynomial.parameters]
        if set(parameters) != set(names):
            wanted, given = (", ".join(group) or "none" for group in (names, parameters))
            raise InputError(
                f"the parameters of {self.polynomial.name} are {wanted}, but it was given {given}"
            )
        arrays = [checks.array(name, parameters[name]) for name in names]
        try:
            arrays = list(np.broadcast_arrays(*arrays))
        except ValueError:
            shapes = ", ".join(f"{name} {x.shape}" for name, x in zip(names, arrays, strict=True))
            raise InputError(f"the parameters' shapes do not broadcast: {shapes}") from None
        with np.errstate(all="ignore"):  # the root-finder names a row that is not finite
            coefficients = np.stack(self._kernel(*arrays), axis=-1)
        roots, counts = real_roots_batch(coefficients, *self._range)
        if roots.ndim == 1:
            return roots[: int(counts)]
        return np.ma.MaskedArray(roots, np.isnan(roots))
