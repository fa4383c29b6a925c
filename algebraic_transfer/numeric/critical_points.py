"""The real critical points of the cost of two burns, from the paths of a parameter homotopy.

`derivations/critical_transfers.py` defines the unknowns and the parameters. An angle is held as its phase,
exp(iθ). Speeds are in a unit in which both end orbits' l are near 1.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..generated.critical_transfers import IN_A_PLANE, IN_SPACE
from .homotopy.continuation import StartSystem, regular_solutions
from .homotopy.program import ComplexArray, linearised
from .homotopy.tuning import SAME_SOLUTION

_RATIO, _POSITIONS, _RADIAL_BURNS, _L, _PLANE_CHANGES = 0, slice(1, 3), slice(3, 5), 5, slice(6, 8)
_FREEDOMS = 3  # two positions, and one conic through them
# Symmetric orbits are moved by this, in no special direction. Their multiple solutions then come apart.
_NUDGE = 1e-3 * np.array([0.31, 0.83, -0.47, -0.59, 0.37, 0.71, 0.67])
# Newton's method halves the error at a double root, so it may need as many steps as a float has bits.
_MOST_STEPS = 60
# What is left of an equation or of a singular value that is zero, as a fraction of its scale.
_SOLVED, _NO_RANK = 1e-13, 1e-12
# And of a curvature, at a regular solution and at a singular one, which is less exact.
_FLAT, _FLAT_IF_SINGULAR = 1e-14, 1e-9


class CriticalPoint(NamedTuple):
    """Each array has an entry for each burn. `curvatures` are the signs of the Hessian's eigenvalues."""

    positions: ComplexArray
    radial_burns: ComplexArray
    plane_changes: ComplexArray
    l: float
    curvatures: list[int]


class Found(NamedTuple):
    """`missing` of the complex solutions were not found as regular ones, out of `paths`."""

    regular: list[CriticalPoint]
    singular: list[CriticalPoint]
    missing: int
    paths: int


def critical_points(parameters: ComplexArray) -> Found:
    """Along any conic. `singular` is from nearby orbits, if some are missing, and may repeat `regular`."""
    start = IN_SPACE if len(parameters) == len(IN_SPACE.parameters) else IN_A_PLANE
    found, singular = regular_solutions(start, parameters), []
    if missing := len(start.solutions) - len(found):
        nearby = parameters + _NUDGE[: len(parameters)]
        nearby[6:] = parameters[6:] * np.exp(1j * _NUDGE[6:])[: len(parameters[6:])]
        guesses = _real(regular_solutions(start, nearby, routes=1))
        singular = [x for guess in guesses for x in _settled(start, parameters, guess)]
    return Found(
        [_described(start, parameters, x, _FLAT) for x in _real(found)],
        [_described(start, parameters, x, _FLAT_IF_SINGULAR) for x in singular],
        missing,
        len(start.solutions),
    )


def _phases(size: int) -> list[int]:
    """Which of so many unknowns are phases."""
    return [1, 2, 6, 7, 8] if size == len(IN_SPACE.program.scales) else [1, 2]


def _made_real(x: ComplexArray) -> ComplexArray:
    """The multipliers are complex at a real point too, and are left alone."""
    phases, real = _phases(x.shape[-1]), x.copy()
    real[..., : _L + 1] = x[..., : _L + 1].real
    real[..., phases] = x[..., phases] / np.abs(x[..., phases])
    return real


def _real(points: ComplexArray) -> list[ComplexArray]:
    """Those with ρ < 0 are critical points of the difference of the burns, and are left out."""
    real = _made_real(points)
    near = np.abs(points - real) < SAME_SOLUTION * np.maximum(np.abs(points), 1)
    return list(real[near.all(axis=1) & (real[:, _RATIO].real > 0)])


def _settled(start: StartSystem, parameters: ComplexArray, x: ComplexArray) -> Iterator[ComplexArray]:
    """The solution that least squares lead to, if any. It may be multiple, or lie on a curve of them."""
    for _ in range(_MOST_STEPS):
        jacobian, values = linearised(start.program, x, parameters)
        if not np.isfinite(jacobian).all() or x[_RATIO].real <= 0:
            return
        if np.abs(values).max() < _SOLVED:
            yield x
            return
        x = _made_real(x - np.linalg.lstsq(jacobian, values, _NO_RANK)[0])


def _described(start: StartSystem, parameters: ComplexArray, x: ComplexArray, flat: float) -> CriticalPoint:
    plane_changes = x[_PLANE_CHANGES] if start is IN_SPACE else np.ones(2, complex)
    curvatures = _curvatures(start, parameters, x, flat)
    return CriticalPoint(x[_POSITIONS], x[_RADIAL_BURNS], plane_changes, x[_L].real, curvatures)


def _curvatures(start: StartSystem, parameters: ComplexArray, x: ComplexArray, flat: float) -> list[int]:
    """The system's Jacobian holds the Lagrangian's Hessian, and the gradients of the constraints."""
    jacobian, count = linearised(start.program, x, parameters)[0], (len(x) + _FREEDOMS - 1) // 2
    per_angle = np.ones(len(x), complex)
    per_angle[_phases(len(x))] = 1j * x[_phases(len(x))]
    by_free = (jacobian * per_angle)[:, 1 : 1 + count]
    constraints = np.vstack([by_free[count + 1 :].real, by_free[count + 1 :].imag])
    tangents = np.linalg.svd(constraints)[2][-_FREEDOMS:]
    # The Lagrangian has the burns' squares. Their square roots add a term of rank one.
    ratio, slope = x[_RATIO].real, tangents @ jacobian[:count, _RATIO].real
    square = -jacobian[count, _RATIO].real / (2 * ratio)  # Δ1²
    of_squares = tangents @ by_free[:count].real @ tangents.T
    values = np.linalg.eigvalsh(of_squares - (1 + ratio) / (2 * square) * np.outer(slope, slope))
    return [int(np.sign(value)) if abs(value) > flat * np.abs(of_squares).max() else 0 for value in values]
