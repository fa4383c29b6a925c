"""The motion far from a body, as the end of an escape or the start of a capture."""

import math
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np

from ..errors import InputError
from ..numeric.scalar import Array, cos_sin_deg
from . import checks
from .body import EARTH, Body, as_body
from .frames import Frame, frame_at, rotation


@dataclass(frozen=True, repr=False)
class Asymptote:
    """The velocity at infinity of a hyperbola. As `final` it asks for an escape, and as `initial` a capture.

    Parameters
    ----------
    excess_speed : float
        v∞ in km/s, which is the root of C3. With 0, the hyperbola is a parabola.
    ra_deg, dec_deg : float or None
        The right ascension and the declination of the direction of motion, in degrees. None leaves one free.
        For a capture, that is where the spacecraft is heading, and not where it comes from.
    body : Body
        The body that is left or approached.
    frame : str
        The frame of the angles. By default it is that of the transfer's other end.

    Raises
    ------
    InputError
        If the speed is negative, or the declination is not from -90 to 90.

    Examples
    --------
    >>> import algebraic_transfer as at
    >>> parking = at.Orbit.from_elements(6778, i_deg=28.5)
    >>> escape = at.two_impulse(parking, at.Asymptote(3.0, dec_deg=10))
    >>> round(escape.delta_v, 3), round(escape.burns[-1].asymptote.dec_deg, 6)
    (3.584, 10.0)
    """

    excess_speed: float
    ra_deg: float | None = None
    dec_deg: float | None = None
    _: KW_ONLY
    body: Body = EARTH
    frame: str = ""

    def __post_init__(self) -> None:
        as_body(self.body)
        object.__setattr__(
            self, "excess_speed", checks.non_negative("excess_speed", self.excess_speed, "km/s")
        )
        if self.ra_deg is not None:
            object.__setattr__(self, "ra_deg", checks.number("ra_deg", self.ra_deg, "deg") % 360 % 360)
        if self.dec_deg is not None:
            object.__setattr__(self, "dec_deg", declination := checks.number("dec_deg", self.dec_deg, "deg"))
            if abs(declination) > 90:
                raise InputError(f"dec_deg = {declination:.12g} must be between -90 and 90")

    @property
    def c3(self) -> float:
        """The square of the excess speed, in km²/s²."""
        return self.excess_speed**2

    def __repr__(self) -> str:
        ra, dec = ("any" if angle is None else f"{angle:.6g}°" for angle in (self.ra_deg, self.dec_deg))
        frame = f" in {self.frame}" if self.frame else ""
        return (
            f"<Asymptote excess_speed={self.excess_speed:.7g}, ra={ra}, dec={dec}{frame} about {self.body}>"
        )


def asymptote_along(direction: Array, excess_speed: float, body: Body, frame: str) -> Asymptote:
    x, y, z = direction
    angles = math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))
    return Asymptote(excess_speed, *angles, body=body, frame=frame)


def asymptote_in(asymptote: Asymptote, target: Frame) -> Asymptote:
    """The same asymptote, by the angles of another frame."""
    ra_deg, dec_deg, body = asymptote.ra_deg, asymptote.dec_deg, asymptote.body
    if (
        ra_deg is dec_deg is None
        or (matrix := rotation(frame_at(asymptote.frame, None), target, body)) is None
    ):
        return asymptote
    if ra_deg is None or dec_deg is None:
        raise InputError(
            f"an asymptote in {asymptote.frame} with a free angle cannot be rotated into {target.name}: "
            "give both of its angles, or give it in the frame of the orbit"
        )
    (cos_ra, sin_ra), (cos_dec, sin_dec) = cos_sin_deg(ra_deg), cos_sin_deg(dec_deg)
    direction = matrix @ np.array([cos_dec * cos_ra, cos_dec * sin_ra, sin_dec])
    return asymptote_along(direction, asymptote.excess_speed, body, target.name)


def asymptote_data(asymptote: Asymptote) -> dict[str, Any]:
    """What a burn adds to JSON."""
    return {
        "v_infinity": asymptote.excess_speed,
        "c3": asymptote.c3,
        "right_ascension_deg": asymptote.ra_deg,
        "declination_deg": asymptote.dec_deg,
        "declination_frame": asymptote.frame or None,
    }
