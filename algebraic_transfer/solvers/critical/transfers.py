"""Every critical transfer of two burns between two orbits."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...core.assembly import assemble, radius_range
from ...core.ends import checked_ends
from ...core.orbit import Orbit
from ...core.transfer import Transfer
from ...core.units import units_of
from ...numeric import critical_points as numeric
from ...numeric.homotopy.program import ComplexArray
from ...numeric.scalar import Array
from .results import CriticalPoint, CriticalTransfers, Kind
from .single_burns import single_burns

# Planes whose angle has a sine below this are one, but for the rounding of the elements.
_SAME_PLANE = 1e-13
# Costs that differ by this fraction are equal. So is a burn of this fraction of the speed, to nothing.
_ROUNDING = 1e-9
# Below about this eccentricity, or angle in radians, some solutions are too far out or too close to be found.
_NEARLY = 0.02


def critical_transfers(initial: Orbit, final: Orbit) -> CriticalTransfers:
    """Every critical transfer of two burns along an ellipse: the local minima, the saddles and the maxima.

    They are the real solutions of a polynomial system, which has 106 complex ones in a plane and 368 in
    space. All of those are carried from a stored pair of orbits to these, by a parameter homotopy. No radius
    limit applies, but a transfer that passes through the body has a note.

    Parameters
    ----------
    initial, final : Orbit
        Two ellipses about one body.

    Returns
    -------
    CriticalTransfers
        A sequence of transfers, cheapest first, each with its `kind`. `complete` says whether every solution
        was found. `notes` say what may be missing, and if one burn or a parabolic limit is cheaper than all.

    Raises
    ------
    InputError
        If an orbit is no ellipse or lies inside the body, or if the two are about different bodies.

    >>> import algebraic_transfer as at
    >>> ends = at.Orbit.from_elements(33248, 0.419, argp_deg=112), at.Orbit.from_elements(21553, 0.35)
    >>> found = at.critical_transfers(*ends)
    >>> found.complete, [(transfer.kind, round(transfer.delta_v, 3)) for transfer in found[:2]]
    (True, [('minimum', 1.235), ('minimum', 1.382)])
    """
    return critical_between(*checked_ends(initial, final))[0]


def critical_between(
    initial: Orbit, final: Orbit, *, in_plane: bool = False, note_one_burn: bool = True
) -> tuple[CriticalTransfers, list[Transfer]]:
    """The same for orbits that have been checked, and their transfers of one burn.

    With `in_plane`, only arcs in the orbits' own plane are wanted. A caller that lists the single burns too
    needs no note of them.
    """
    axes = _Axes.of(initial, final)
    one_burn = single_burns(initial, final, axes.node, axes.coplanar)
    if one_burn and one_burn[0].delta_v <= _ROUNDING * math.hypot(*one_burn[0].burns[0].velocity_before):
        return CriticalTransfers(
            initial, final, (), False, ("The orbits are the same: no burn is needed.",)
        ), []
    found = numeric.critical_points(axes.parameters())
    transfers = [x for point in found.regular for x in axes.transfers(point)]
    for transfer in (x for point in found.singular for x in axes.transfers(point)):
        if not any(
            math.isclose(transfer.delta_v, x.delta_v, rel_tol=_ROUNDING) for x in (*transfers, *one_burn)
        ):
            transfers.append(transfer)
    transfers.sort(key=lambda transfer: transfer.delta_v)
    elliptic = tuple(x for x in transfers if x.orbits[1].e < 1)
    gaps = list(_gaps(axes, found, in_plane))
    notes = (*gaps, *_cheaper(elliptic, transfers, one_burn if note_one_burn else []))
    return CriticalTransfers(initial, final, elliptic, not gaps, notes), one_burn


class _Axes(NamedTuple):
    """Each orbit's plane, with `node` as its first axis. Coplanar orbits share one, whatever their senses."""

    ends: tuple[Orbit, Orbit]
    node: Array
    normals: tuple[Array, Array]
    coplanar: bool

    @classmethod
    def of(cls, initial: Orbit, final: Orbit) -> "_Axes":
        first, last = (orbit.l / np.linalg.norm(orbit.l) for orbit in (initial, final))
        # The difference is exact, which keeps the line within both planes however near they are.
        node = np.cross(first, last - math.copysign(1, first @ last) * first)
        if coplanar := bool(np.linalg.norm(node) < _SAME_PLANE):
            node, last = initial.state_at(0)[0], first
        return cls((initial, final), node / np.linalg.norm(node), (first, last), coplanar)

    @property
    def unit(self) -> float:
        """Of l and s."""
        return float((self.ends[0].p * self.ends[1].p) ** -0.25)

    def parameters(self) -> ComplexArray:
        first, last = self.normals
        ends = [
            x / self.unit
            for orbit, normal in zip(self.ends, self.normals, strict=True)
            for x in (orbit.l @ normal, orbit.s @ self.node, orbit.s @ np.cross(normal, self.node))
        ]
        inclination = complex(first @ last, np.cross(first, last) @ self.node)
        return np.array(ends if self.coplanar else [*ends, inclination], complex)

    def transfers(self, point: numeric.CriticalPoint) -> Iterator[CriticalPoint]:
        """The one at a critical point, unless a burn vanishes there."""
        (initial, final), states = self.ends, []
        for n, (orbit, normal) in enumerate(zip(self.ends, self.normals, strict=True)):
            outward = point.positions[n].real * self.node + point.positions[n].imag * np.cross(
                normal, self.node
            )
            position, on_end = orbit.state_at(orbit.true_anomaly_of(outward))
            forward = (
                point.plane_changes[n].real * np.cross(normal, outward) + point.plane_changes[n].imag * normal
            )
            radial = on_end @ outward + point.radial_burns[n].real * self.unit * math.sqrt(orbit.body.mu)
            momentum = math.sqrt(orbit.body.mu) / (point.l * self.unit)
            on_arc = radial * outward + momentum / np.linalg.norm(position) * forward
            if math.dist(on_arc, on_end) <= _ROUNDING * math.hypot(*on_end):
                return
            states.append((position, on_arc, on_end) if n else (position, on_end, on_arc))
        transfer = assemble(initial, final, states)
        yield CriticalPoint(
            initial, final, transfer.burns, tuple(_notes(transfer, point)), kind=_kind(point.curvatures)
        )


def _kind(curvatures: list[int]) -> Kind:
    return "minimum" if min(curvatures) >= 0 else "maximum" if max(curvatures) <= 0 else "saddle"


def _notes(transfer: Transfer, point: numeric.CriticalPoint) -> Iterator[str]:
    if 0 in point.curvatures:
        yield "The cost is flat in one direction, as along a family of transfers. Its kind is by the others."
    below, above = radius_range(transfer).breaks(transfer.body.radius, transfer.body.soi)
    if below:
        yield f"Its arc passes below the surface of {transfer.body}."
    if above:
        yield f"Its arc leaves the sphere of influence of {transfer.body}."


def _gaps(axes: _Axes, found: numeric.Found, in_plane: bool) -> Iterator[str]:
    """Why the list may not be complete."""
    initial, final = axes.ends
    if found.missing:
        causes = ", and ".join(_symmetries(axes))
        yield (
            f"The list may not be complete: {found.missing} of the {found.paths} paths did not end at a "
            "solution of their own." + (f" That is to be expected, since {causes}." if causes else "")
        )
    if axes.coplanar and initial.l @ final.l < 0 and not in_plane:
        yield "Arcs of 180° that leave the orbits' plane are not listed. None of them is a minimum."


def _symmetries(axes: _Axes) -> Iterator[str]:
    """Each makes solutions merge, form curves, or run off to infinity."""
    initial, final = axes.ends

    def along(one: Array, other: Array) -> bool:
        return bool(np.linalg.norm(np.cross(one, other)) < _NEARLY * math.hypot(*one) * math.hypot(*other))

    if min(initial.e, final.e) < _NEARLY:
        yield "an orbit is a circle or nearly so"
    elif along(*(orbit.state_at(0)[0] for orbit in axes.ends)):
        yield "the orbits are coaxial or nearly so"
    if not axes.coplanar and along(initial.l, final.l):
        yield "the orbits are nearly coplanar"
    if math.isclose(initial.p, final.p, rel_tol=_NEARLY):
        yield "the orbits have about the same semi-latus rectum"


def _cheaper(
    listed: tuple[CriticalPoint, ...], on_any_conic: list[CriticalPoint], one_burn: list[Transfer]
) -> Iterator[str]:
    """The least cost on ellipses need not be at a critical point."""
    least = listed[0].delta_v if listed else math.inf
    for transfer, what in (
        (one_burn[:1], "A single burn where the orbits meet costs {}, which is less than any of these."),
        (
            on_any_conic[:1],
            "A critical transfer along a hyperbola costs {}, which is less than any of these. On ellipses "
            "the least cost may then be a parabolic limit, which no transfer attains.",
        ),
    ):
        if transfer and transfer[0].delta_v < least * (1 - _ROUNDING):
            yield what.format(f"{transfer[0].delta_v:.7g} {units_of(transfer[0].body)['speed']}".strip())
