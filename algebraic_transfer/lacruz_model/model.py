"""The paper's orbits and fitted curves, and its ΔV as a function of (a_t, e_t)."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..core import checks, on_demand
from ..core.alignment import in_one_frame
from ..core.array_checks import broadcast, finite, lengths, require
from ..core.interop import as_orbit
from ..core.orbit import Orbit
from ..errors import InputError
from ..generated import lacruz_model as kernels
from ..numeric.candidates import column, roots_of
from ..numeric.scalar import Array, Values
from ..solvers.coaxial.configurations import checked_configuration

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _orbit(a: float, e: float, i: float, raan: float, argp: float, anomaly: float) -> Orbit:
    return Orbit.from_elements(a, e, i, raan, argp, true_anomaly_deg=anomaly)


# (initial, final): the paper's Table 1 by the name of the set, and its Table 3 by NORAD number.
PAPER_ORBITS = {
    **{
        f"sigma{number}": (_orbit(a, 0.5, 1.5, 45.89, 142.19, 10.24), _orbit(50000, 0.6, 4.5, 15, 190.1, 20))
        for number, a in enumerate((7000, 14000, 28000, 42000), 1)
    },
    "1964": (
        _orbit(7202.38, 0.01933, 32.19, 45.89, 142.19, 29.24),
        _orbit(10200, 0.02, 52.19, 65, 170.1, 60),
    ),
    "2643": (_orbit(17449.77, 0.6174, 25.89, 353.82, 81.94, 339.59), _orbit(30000, 0.02, 70, 30, 120, 70)),
    "2646": (
        _orbit(40050.14, 0.0037, 5.25, 56.43, 72.86, 323.83),
        _orbit(47000, 0.012, 50, 70.5, 80, 350.45),
    ),
}


class _PublishedFit(NamedTuple):
    delta_v: float
    a_first: float
    knot: float
    a_last: float
    e_first: float
    e_last: float
    coefficients: tuple[float, ...]


# Tables 2 and 4 as printed, misprints and all: the level, the ranges of a_t and e_t, and c0 to c7.
PAPER_FITS = {
    "sigma1": _PublishedFit(
        *(1.0, 6915.0, 18500.0, 49850.0, 0.0001, 0.84),
        (24.31, 9.36e-6, -67719.6, 67717.1, -3.32e-2, -3.18, -5.43e-6, 3.96e-2),
    ),
    "1964": _PublishedFit(
        *(1.5, 9065.0, 16114.5, 45150.0, 0.00055, 0.5476),
        (-10.59, -6.36e-6, -2.73, 3.96, 0.43, -2.57, -8.07e-7, 0.29),
    ),
    "2643": _PublishedFit(
        *(1.2, 7614.0, 28036.5, 45090.1, 0.0008323, 0.7151),
        (-5.21, -9.61e-6, 0.0, 0.59, -0.38, -4.10, -5.19e-6, 0.47),
    ),
    "2646": _PublishedFit(
        *(3.36, 40670.0, 47689.9, 50190.3, 0.0006013, 0.2344),
        (-66.97, -1.28e-5, 0.0, 6.78, -0.98, -28.59, -4.18e-6, 2.86),
    ),
}

# A sine this small between two points is only the rounding of their coordinates.
_IN_LINE = 1e-12
# A root x = 1/√a_t must be positive, and large enough that a_t is a finite float.
_LEAST_ROOT = 1e-100
# A double root keeps half its digits, so a true one can miss the level by this fraction of a speed.
_LEVEL_MISS = 1e-7

_KERNELS = {
    1: (kernels.delta_v_1, kernels.gradient_1),
    2: (kernels.delta_v_2, kernels.gradient_2),
    3: (kernels.delta_v_3, kernels.gradient_3),
    4: (kernels.delta_v_3, kernels.gradient_3),
}


@dataclass(frozen=True)
class Model:
    """ΔV(a_t, e_t) by Eq. 4, 8 or 12. Both orbits need a `true_anomaly_deg`.

    As in the paper, configuration 4 is evaluated as configuration 3. Lengths are in km and ΔV in km/s. Raises
    InputError for a missing true anomaly, orbits about different bodies, or a configuration outside 1 to 4.

    >>> round(float(Model(*PAPER_ORBITS["sigma1"], configuration=1).delta_v(14000, 0.1)), 2)
    -6.71
    """

    initial: Orbit
    final: Orbit
    configuration: int

    def __post_init__(self) -> None:
        checked_configuration(self.configuration)
        for name in ("initial", "final"):
            orbit = as_orbit(name, getattr(self, name))
            object.__setattr__(self, name, orbit)
            if orbit.true_anomaly_deg is None:
                raise InputError(f"the model needs the {name} orbit's true_anomaly_deg: give it one")
        if self.initial.body != self.final.body:
            bodies = f"{self.initial.body} and {self.final.body}"
            raise InputError(f"the orbits are about different bodies, {bodies}: give both the same body")
        object.__setattr__(self, "final", in_one_frame(self.initial, self.final)[1])

    @cached_property
    def turns_deg(self) -> tuple[float, float]:
        """(θ_it, θ_tf): the angles from the initial plane to the transfer's, and from that to the final.

        Raises InputError in configurations 3 and 4 if the two points are in line with the body.

        >>> [round(angle, 2) for angle in Model(*PAPER_ORBITS["1964"], 1).turns_deg]
        [0.0, 23.58]
        """
        first, last = self.initial.l, self.final.l
        between = first if self.configuration == 1 else last
        if self.configuration > 2:
            start, end = (
                orbit.state_at(orbit.true_anomaly_deg or 0)[0] for orbit in (self.initial, self.final)
            )
            between = np.cross(start, end)
            if math.hypot(*between) <= _IN_LINE * math.hypot(*start) * math.hypot(*end):
                raise InputError(
                    "the two points are in line with the body and fix no plane: move one of them"
                )
        return _angle_deg(first, between), _angle_deg(between, last)

    def delta_v(self, a_t: ArrayLike, e_t: ArrayLike) -> Values:
        """The model's ΔV in km/s, for a_t in km. The two broadcast. Raises InputError if no ellipse.

        >>> Model(*PAPER_ORBITS["1964"], 1).delta_v(9000, [0.1, 0.2]).round(3).tolist()
        [2.707, 3.927]
        """
        return self._root_mu * _KERNELS[self.configuration][0](*_transfer_orbits(a_t, e_t), *self._ends)

    def gradient(self, a_t: ArrayLike, e_t: ArrayLike) -> tuple[Values, Values]:
        """(∂ΔV/∂a_t, ∂ΔV/∂e_t), as sympy derives them, in 1/s and km/s. Errors are those of `delta_v`.

        >>> [round(float(slope), 5) for slope in Model(*PAPER_ORBITS["1964"], 1).gradient(9000, 0.1)]
        [-0.00061, 10.84286]
        """
        by_a, by_e = _KERNELS[self.configuration][1](*_transfer_orbits(a_t, e_t), *self._ends)
        return self._root_mu * by_a, self._root_mu * by_e

    def level_curve(self, delta_v: float, e_t: ArrayLike, *, larger: bool = False) -> tuple[Array, Array]:
        """The points (a_t, e_t) at which ΔV has this value, for those of the eccentricities that have one.

        An eccentricity may have two. This gives the smaller a_t, or else the `larger`. ΔV is in km/s and
        a_t in km. Raises InputError for an e_t outside 0 to 1.

        >>> a_t, e_t = Model(*PAPER_ORBITS["1964"], 1).level_curve(1.5, [0.1, 0.2])
        >>> a_t.round().tolist()
        [11596.0, 14192.0]
        """
        wanted = checks.number("delta_v", delta_v, "km/s")
        e = _transfer_orbits(1.0, e_t)[1].ravel()
        a_i, e_i, nu_i, a_f, e_f, nu_f, cos_it, cos_tf = self._ends
        level, periapsis = wanted / self._root_mu, kernels.speed(1.0, e, 0.0)
        at_nu_i, at_nu_f = kernels.speed(1.0, e, nu_i), kernels.speed(1.0, e, nu_f)
        initial, final = kernels.speed(a_i, e_i, nu_i), kernels.speed(a_f, e_f, nu_f)
        polynomial: tuple[Values, ...]
        if self.configuration == 1:
            level += kernels.speed(a_i, e_i, 0.0)
            polynomial = kernels.one_turn_level(level, periapsis, at_nu_i, final, cos_tf)
        elif self.configuration == 2:
            level -= kernels.speed(a_f, e_f, 0.0)
            polynomial = kernels.one_turn_level(level, -periapsis, at_nu_f, initial, cos_it)
        else:
            polynomial = kernels.two_turn_level(level, at_nu_i, initial, cos_it, at_nu_f, final, cos_tf)
        a: Values = roots_of(polynomial, _LEAST_ROOT) ** -2.0
        miss = _KERNELS[self.configuration][0](a, column(e), *self._ends) - wanted / self._root_mu
        a[~(np.abs(miss) < _LEVEL_MISS * initial)] = np.nan  # roots that squaring brought in
        found = (np.fmax if larger else np.fmin).reduce(a, axis=-1, initial=np.nan)
        return found[~np.isnan(found)], e[~np.isnan(found)]

    def plot(self, *, ax: Any = None) -> "Figure":
        """The contour map of ΔV, as in Figures 8 to 10. Needs the `plot` extra.

        >>> figure = Model(*PAPER_ORBITS["1964"], 1).plot()
        """
        return on_demand.plot(self, ax)

    @property
    def _root_mu(self) -> float:
        return math.sqrt(self.initial.body.mu)

    @cached_property
    def _ends(self) -> tuple[float, ...]:
        orbits = [(x.a, x.e, math.radians(x.true_anomaly_deg or 0)) for x in (self.initial, self.final)]
        return (*orbits[0], *orbits[1], *(math.cos(math.radians(turn)) for turn in self.turns_deg))


def _angle_deg(u: Array, v: Array) -> float:
    return math.degrees(math.atan2(math.hypot(*np.cross(u, v)), u @ v))


def _transfer_orbits(a_t: ArrayLike, e_t: ArrayLike) -> tuple[Values, ...]:
    e = finite("e_t", e_t)
    require("e_t", e, (e >= 0) & (e < 1), "is not an ellipse: it must be from 0 to below 1")
    return broadcast(a_t=lengths("a_t", a_t), e_t=e)
