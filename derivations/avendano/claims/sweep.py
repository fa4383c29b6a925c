"""The sweep of section 6.1 over eccentricity and angle, and the trial of the symmetry conjecture."""

from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from algebraic_transfer.core.body import Body
from algebraic_transfer.core.orbit import Orbit
from algebraic_transfer.generated.rotation import mirror_arc, mirror_sizes
from algebraic_transfer.jit.threads import ThreadPool
from algebraic_transfer.numeric.roots import real_roots_batch
from algebraic_transfer.numeric.scalar import Array
from algebraic_transfer.solvers.certify import certified
from algebraic_transfer.solvers.delta_v import delta_v
from algebraic_transfer.solvers.rotation.cheapest import cheapest_rotations, rotate_apsides
from algebraic_transfer.solvers.two_impulse import two_impulse

PAPER_E = np.arange(1, 10) / 10
PAPER_ANGLES_DEG = np.arange(5.0, 181, 5)


@dataclass(frozen=True)
class Sweep:
    """Arrays with a row for each eccentricity and a column for each angle. Fuel is in units of √(mu/p).

    `separation_deg` is from the first burn to the apoapsis. `right_angle` is the better sign of Eq. 30,
    elliptic or not. Between the apoapsides, `best_conic` is the least fuel and `circular` that of a circle.
    """

    e: Array
    angle_deg: Array
    fuel: Array
    separation_deg: Array
    right_angle: Array
    best_conic: Array
    circular: Array


def shapes(e: ArrayLike, angle_deg: ArrayLike) -> tuple[Array, Array]:
    """s0x and s0y. The second is exactly zero at half a turn."""
    half = np.asarray(angle_deg) / 2
    return e * np.sin(np.radians(half)), e * np.sin(np.radians(90 - half))


def sweep(eccentricities: ArrayLike = PAPER_E, angles_deg: ArrayLike = PAPER_ANGLES_DEG) -> Sweep:
    """For 0 < e < 1 and angles in (0, 180]."""
    e, angle_deg = np.meshgrid(eccentricities, angles_deg, indexing="ij")
    a, b = shapes(e, angle_deg)
    x, y, _, _, fuel = np.moveaxis(cheapest_rotations(a, b), -1, 0)
    separation = np.degrees(np.abs(np.arctan2(a * x + b * y, a * y - b * x)))
    right_angle = np.minimum(*(_fuel(a, b, 0.0, side, np.sqrt(1 - side * a)) for side in (1.0, -1.0)))
    apoapsis: tuple[Any, Any, Any, Any] = a, b, -b / e, a / e
    sizes, _ = real_roots_batch(np.stack(mirror_sizes(*apoapsis), axis=-1))
    best_conic = np.nanmin(_fuel(*apoapsis, np.moveaxis(sizes, -1, 0)), axis=0)
    return Sweep(e, angle_deg, fuel, separation, right_angle, best_conic, 2 * (np.sqrt(1 - e) - (1 - e)))


def _fuel(*arguments: Any) -> Array:
    fuel: Array = 2 * np.sqrt(mirror_arc(*arguments)[1])
    return fuel


def symmetry_trial(eccentricities: ArrayLike, angles_deg: ArrayLike) -> Array:
    """How much the general search saves over the best symmetric transfer, as a share of the latter.

    `delta_v` is `two_impulse` over arrays. It assumes no symmetry and may leave the plane.
    """
    e, angle_deg = np.meshgrid(eccentricities, angles_deg, indexing="ij")
    initial = np.stack(np.broadcast_arrays(1 / (1 - e**2), e, 0.0, 0.0, 0.0), axis=-1)
    final = initial + np.multiply.outer(angle_deg, [0, 0, 0, 0, 1])
    unit = Body(1.0)
    general, symmetric = delta_v(initial, final, body=unit), cheapest_rotations(*shapes(e, angle_deg))[..., 4]
    # The search's own figure is the least of many rounded ones. A win has to show in its transfer's burns.
    for index in zip(*np.nonzero(general < symmetric * (1 - 1e-10)), strict=True):
        ends = (Orbit.from_elements(*rows[index], body=unit) for rows in (initial, final))
        general[index] = two_impulse(*ends).delta_v
    saving: Array = 1 - general / symmetric
    return saving


def proved_gaps(tolerance: float) -> Array:
    """On the paper's grid, the most that any two burns can save over the best symmetric ones, as a share."""

    def gap(e: float, angle_deg: float) -> float:
        symmetric = rotate_apsides(Orbit.from_elements(1, e, body=Body(1.0)), angle_deg)
        return 1 - certified(symmetric, tolerance, 0.0, np.inf).lower / symmetric.delta_v

    with ThreadPool() as pool:
        tasks = [pool.submit(gap, *case) for case in product(PAPER_E, PAPER_ANGLES_DEG)]
        return np.array([pool.result(task) for task in tasks])
