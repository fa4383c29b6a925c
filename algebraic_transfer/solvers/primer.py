"""Lawden's necessary conditions for a time-free transfer. See `derivations.primer` for the vector itself."""

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..core import checks, on_demand
from ..core.assembly import radius_range
from ..core.limits import RadiusRange
from ..core.orbit import Orbit, orbit_axes
from ..core.transfer import Burn, Transfer, coast
from ..errors import InputError
from ..generated.primer import primer_modes, primer_turning_points
from ..numeric.roots import real_roots
from ..numeric.scalar import Array

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MODES, _IN_PLANE = 5, 3
# The searches settle a burn's direction to about this, and better unless the burn is tiny.
_STATIONARY = 1e-3
# A burn below this fraction of the cost is too small for a search to settle its direction.
_UNSETTLED = 1e-6
# A peak pays if it is this far above 1, and many times the residual, which is the error in the burns.
_PRIMER_EXCESS, _RESIDUALS = 1e-6, 30
# Orbits that touch fix their meeting point only to the square root of rounding. So a change to the primer
# that upsets its conditions by less than this fraction is free.
_FREE = 1e-5
# Planes this many radians apart are one.
_COPLANAR = 1e-9
# A relative inclination is negligible if it costs under this fraction of the whole, and no arc leaves the
# plane by over 0.6°.
_NEGLIGIBLE_PLANE_CHANGE, _NEAR_PLANE = 1e-4, 0.01
# The free constants are sought within this many times the size of the others, and far past convergence.
_FREE_RANGE, _MOST_CUTS = 1e3, 500


class Peak(NamedTuple):
    """Where the primer is locally greatest. `orbit` counts along `Transfer.orbits`."""

    orbit: int
    true_anomaly_deg: float
    size: float


@dataclass(frozen=True, eq=False)
class Primer:
    """A transfer's primer vector p. A small burn along p saves |p| - 1 times its own size.

    The test is local and ignores radius limits: a transfer can pass it and not be the cheapest, or fail it
    because a limit holds it back. `residual` is how far the burns are from lying along p where |p| is 1 and
    stationary. If it is large the burns themselves are badly placed, and p is only a best fit.

    p has no unit. `Transfer.primer()` makes one, and raises InputError if an arc is no ellipse.

    >>> import algebraic_transfer as at
    >>> at.hohmann(7000, 42164).primer().optimal
    True
    >>> at.hohmann(7000, 140_000).primer().further_burn.orbit  # on the final orbit: a bi-elliptic transfer
    2
    """

    transfer: Transfer
    residual: float
    _constants: Array = field(repr=False)
    _peaks: tuple[Peak, ...] = field(repr=False)

    @property
    def peaks(self) -> tuple[Peak, ...]:
        """The greatest size on each orbit, all round it: time is free, so a revolution costs nothing."""
        groups = ([peak for peak in self._peaks if peak.orbit == n] for n in range(len(self._constants)))
        return tuple(max(group, key=lambda peak: peak.size) for group in groups)

    @property
    def stationary(self) -> bool:
        """Whether no small change to the existing burns saves fuel."""
        return self.residual < _STATIONARY

    @property
    def further_burn(self) -> Peak | None:
        """Where another burn pays best, if the transfer is stationary and one does."""
        peak = max(self.peaks, key=lambda peak: peak.size)
        return (
            peak
            if self.stationary and peak.size > 1 + max(_PRIMER_EXCESS, _RESIDUALS * self.residual)
            else None
        )

    @property
    def optimal(self) -> bool:
        """Whether the necessary conditions hold."""
        return self.stationary and self.further_burn is None

    def vector(self, orbit: int, true_anomaly_deg: ArrayLike) -> Array:
        """p along one of `transfer.orbits`, with the shape (..., 3). Raises InputError for no such orbit."""
        if orbit not in range(len(self._constants)):
            raise InputError(f"orbit must be from 0 to {len(self._constants) - 1}, not {orbit!r}")
        anomalies = np.radians(checks.array("true_anomaly_deg", true_anomaly_deg, "deg"))
        if not np.isfinite(anomalies).all():
            raise InputError("true_anomaly_deg must be finite")
        return np.array(_modes(self.transfer.orbits[orbit], anomalies)[0] @ self._constants[orbit])

    def plot(self, *, ax: Any = None) -> "Figure":
        """|p| along each orbit. Needs the `plot` extra."""
        return on_demand.plot(self, ax)

    def to_dict(self) -> dict[str, Any]:
        further = self.further_burn
        return {
            "optimal": self.optimal,
            "stationary": self.stationary,
            "residual": self.residual,
            "peaks": [peak._asdict() for peak in self.peaks],
            "further_burn": further and further._asdict(),
        }


def primer_of(transfer: Transfer) -> Primer:
    orbits = transfer.orbits
    if math.isinf(transfer.time_of_flight) or any(orbit.e >= 1 for orbit in orbits):
        raise InputError("the primer test needs every orbit of a transfer to be an ellipse")
    if any(burn.parking for burn in transfer.burns):
        raise InputError("the primer test knows no parking orbit")
    constants, residual = np.zeros((len(orbits), _MODES)), 0.0
    if transfer.delta_v > 0:
        constants, residual, freedom = _fit(transfer)
        if len(freedom):
            constants = _least_peak(orbits, constants, freedom)
        if _plane_change_is_negligible(transfer):
            constants[:, _IN_PLANE:] = 0.0
    return Primer(transfer, residual, constants, _turning_points(orbits, constants))


def improving_burns(primer: Primer) -> list[Peak]:
    """Every turning point at which the primer's size is above 1."""
    return [peak for peak in primer._peaks if peak.size > 1 + _PRIMER_EXCESS]


def burn_within(primer: Primer, low: float, high: float) -> Peak | None:
    """`further_burn`, if the limits leave room to make it."""
    peak, transfer = primer.further_burn, primer.transfer
    if peak is None:
        return None
    position, velocity = transfer.orbits[peak.orbit].state_at(peak.true_anomaly_deg)
    before, after, body = transfer.burns[: peak.orbit], transfer.burns[peak.orbit :], transfer.body
    arcs = [coast(burn.position, burn.velocity_after, position, body) for burn in before[-1:]]
    arcs += [coast(position, velocity, burn.position, body) for burn in after[:1]]
    return None if any(RadiusRange.of([*radius_range(transfer)], arcs).binds(low, high)) else peak


def _plane_change_is_negligible(transfer: Transfer) -> bool:
    """The primer can leave the plane far for a plane change too small for any burn to save by it."""
    speed = max(math.hypot(*burn.velocity_before) for burn in transfer.burns)
    inclination = _spread((transfer.initial, transfer.final))
    return (
        inclination * speed < _NEGLIGIBLE_PLANE_CHANGE * transfer.delta_v
        and _spread(transfer.orbits) < _NEAR_PLANE
    )


def _spread(orbits: tuple[Orbit, ...]) -> float:
    """About the greatest angle between the first orbit's plane and another's."""
    normals = np.array([orbit_axes(orbit)[2] for orbit in orbits])
    return float(np.abs(np.cross(normals, normals[0])).max())


def _modes(orbit: Orbit, anomalies: ArrayLike) -> tuple[Array, Array]:
    """The five primers (..., 3, 5) in the caller's axes, and their rates in time for mu = 1."""
    x: Any = np.cos(anomalies)
    y: Any = np.sin(anomalies)
    parts = primer_modes(orbit.e, x, y)
    own = np.stack(np.broadcast_arrays(*parts), axis=-1).reshape(*np.shape(x), 2, _MODES, 3)
    turned = np.swapaxes(own @ orbit_axes(orbit), -1, -2)
    anomaly_rate = (1 + orbit.e * x) ** 2 / orbit.p**1.5
    return turned[..., 0, :, :], turned[..., 1, :, :] * np.reshape(anomaly_rate, (*np.shape(x), 1, 1))


def _fit(transfer: Transfer) -> tuple[Array, float, Array]:
    """Each orbit's constants by least squares; the residual; and the ways in which they are free."""
    orbits = transfer.orbits
    blocks, targets = zip(
        *(_conditions(transfer, n, burn) for n, burn in enumerate(transfer.burns)), strict=True
    )
    matrix, target = np.vstack(blocks), np.concatenate(targets)
    if _spread(orbits) < _COPLANAR:
        # By symmetry the primer stays in the plane, which burns 180° apart would leave open.
        across = np.eye(matrix.shape[1])[np.arange(matrix.shape[1]) % _MODES >= _IN_PLANE]
        matrix, target = np.vstack([matrix, across]), np.concatenate([target, np.zeros(len(across))])
    left, sizes, right = np.linalg.svd(matrix)
    rank = int((sizes > _FREE * sizes[0]).sum())
    solution = right[:rank].T @ (left[:, :rank].T @ target / sizes[:rank])
    freedom = right[rank:].reshape(-1, len(orbits), _MODES)
    return solution.reshape(-1, _MODES), float(np.abs(matrix @ solution - target).max()), freedom


def _conditions(transfer: Transfer, n: int, burn: Burn) -> tuple[Array, Array]:
    """At a burn, p and its rate are continuous, p is the burn's direction, and |p| is stationary."""
    rows = np.zeros((2, 2, 3, len(transfer.orbits), _MODES))
    for side, orbit in enumerate(transfer.orbits[n : n + 2]):
        value, rate = _modes(orbit, math.radians(orbit.true_anomaly_of(burn.position)))
        rows[side, :, :, n + side] = value, rate * burn.radius**1.5
    before, after = rows.reshape(2, 6, -1)
    if burn.delta_v <= _UNSETTLED * transfer.delta_v:
        return after - before, np.zeros(6)
    direction = burn.impulse / burn.delta_v
    matrix = np.vstack([after - before, after[:3], direction @ after[3:]])
    return matrix, np.concatenate([np.zeros(6), direction, [0.0]])


def _turning_points(orbits: tuple[Orbit, ...], constants: Array) -> tuple[Peak, ...]:
    peaks = []
    for n, (orbit, own) in enumerate(zip(orbits, constants, strict=True)):
        coefficients = primer_turning_points(1 - orbit.e, *own.tolist())
        roots = real_roots(coefficients) if any(coefficients) else np.zeros(1)
        anomalies = np.append(2 * np.arctan(roots), math.pi)  # the root at infinity
        sizes = np.linalg.norm(_modes(orbit, anomalies)[0] @ own, axis=-1)
        peaks += [
            Peak(n, math.degrees(x) % 360, float(size)) for x, size in zip(anomalies, sizes, strict=True)
        ]
    return tuple(peaks)


def _least_peak(orbits: tuple[Orbit, ...], constants: Array, freedom: Array) -> Array:
    """Of the primers that meet the conditions, the one whose greatest size is least.

    One burn leaves such a choice. The greatest size is convex in it, so the ellipsoid method finds the least:
    each step keeps the downhill half of an ellipsoid, and encloses that in a smaller one.
    """
    n, best, least = len(freedom), constants, math.inf
    centre, axes = np.zeros(n), np.eye(n) * _FREE_RANGE * np.linalg.norm(constants)
    for _ in range(_MOST_CUTS):
        trial = constants + np.tensordot(centre, freedom, 1)
        peak = max(_turning_points(orbits, trial), key=lambda peak: peak.size)
        if peak.size < least:
            best, least = trial, peak.size
        modes = _modes(orbits[peak.orbit], math.radians(peak.true_anomaly_deg))[0]
        uphill = axes.T @ freedom[:, peak.orbit] @ modes.T @ modes @ trial[peak.orbit] / peak.size
        fall = float(np.linalg.norm(uphill))
        if min(least - 1, fall) < _PRIMER_EXCESS / 10:
            break
        along = np.outer(uphill, uphill) / fall**2
        centre = centre - axes @ uphill / (fall * (n + 1))
        axes = axes @ (n / (n + 1) * along + n / math.sqrt(max(n * n - 1, 1)) * (np.eye(n) - along))
    return best
