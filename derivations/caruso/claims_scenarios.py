"""Section 3: the scenarios, and whether the paper's curves bound their regions."""

import warnings

import numpy as np

from algebraic_transfer.core.body import Body
from algebraic_transfer.core.orbit import Orbit
from algebraic_transfer.errors import TransferWarning
from algebraic_transfer.ledger.evidence import Evidence, established, rounds_to, step, together, unchecked
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.solvers.envelope.boundary import Envelope, envelope

from .claims import eq11, eq17, eq18

EARTH = Body(398_600.0, 6378.0, name="Earth")
SECTION_3 = Orbit.from_elements(2 * 6378 / (1 - 0.3**2), 0.3, body=EARTH)
FIGURE_8 = Orbit.from_elements((6378 + 1000) / (1 - 0.7), 0.7, body=EARTH)


def _quietly(orbit: Orbit, impulse: str, dv: tuple[float, float], point: float | None = None) -> Envelope:
    with warnings.catch_warnings(action="ignore", category=TransferWarning):
        return envelope(orbit, "radial" if impulse == "radial" else "tangential", dv, true_anomaly_deg=point)


@claim("caruso/curve-is-boundary", place="Section 2.2, after Eq. 18")
def curve_is_envelope() -> Evidence:
    """Each point of the curve of Eq. 17 and 18 is on the envelope of the trajectories."""
    found = _quietly(FIGURE_8, "tangential", (-0.5, 0.5))
    radius, angle = found.curve(-0.5, 110)
    caveat = (
        "As the curve that they all touch. It can fold, and part of it then lies inside the region: for "
        f"Fig. 8, Δv = -0.5 km/s and ν = 110° give {radius:.0f} km, where the region reaches in to "
        f"{found.inner(angle):.0f} km."
    )
    return together(step(eq11()), step(eq17()), eq18(), caveat=caveat)


def _keeps_the_rule(found: Envelope) -> Evidence:
    low, high = found.safe_dv or (0, 0)
    detail = f"The safe range is ({low:.5f}, {high:.5f}) km/s."
    return established(low < found.dv[0] and found.dv[1] < high, detail, exact=False)


def _scenario(number: int, impulse: str, dv: tuple[float, float], point: float | None) -> None:
    def check() -> Evidence:
        return _keeps_the_rule(_quietly(SECTION_3, impulse, dv, point))

    check.__doc__ = f"The impulses of Fig. {number} keep the orbit elliptic and above the surface."
    claim(f"caruso/fig{number}")(check)


_scenario(1, "radial", (0.5, 2.5), 60)
_scenario(2, "radial", (1, 1), None)
_scenario(3, "radial", (-2.5, 2.5), None)
_scenario(4, "tangential", (-0.5, 1), 60)
_scenario(5, "tangential", (1, 1), None)
_scenario(6, "tangential", (-0.5, 1), None)


@claim("caruso/fig7")
def fig7() -> Evidence:
    """For the five impulses of Fig. 7, Eq. 17 gives θ(ν) on the envelope."""
    found, points, worst = _quietly(SECTION_3, "tangential", (0, 0)), np.arange(360), 0.0
    for dv in (-0.5, -0.2, 0.2, 0.5, 1):
        radius, angle = found.curve(dv, points)
        region = _quietly(SECTION_3, "tangential", (dv, dv))
        worst = max(worst, np.abs((region.outer if dv > 0 else region.inner)(angle) / radius - 1).max())
    detail = f"At each whole degree of ν, the curve is within {max(worst, 1e-12):.0e} of the true boundary."
    return established(worst < 1e-9, detail, exact=False)


@claim("caruso/fig8")
def fig8() -> Evidence:
    """In the scenario of Fig. 8, the curves for Δv = ±0.5 km/s bound the region."""
    found, points = _quietly(FIGURE_8, "tangential", (-0.5, 0.5)), np.arange(360)
    (inner, inner_at), (outer, outer_at) = (found.curve(dv, points) for dv in found.dv)
    # How far each point of a curve is inside the region. Only at a fold is it off the boundary.
    depths = np.concatenate([inner / found.inner(inner_at) - 1, 1 - outer / found.outer(outer_at)])
    detail = (
        f"Of {depths.size} points on them, {(depths < 1e-9).sum()} are on the boundary, and the rest inside."
    )
    low, high = found.safe_dv or (0, 0)
    caveat = (
        "The scenario is borrowed for a comparison, and is outside the paper's own rule: the perigee can "
        f"fall to {found.inner(points).min():.0f} km from the centre. The range that is safe everywhere is "
        f"({low:.3f}, {high:.3f}) km/s."
    )
    return established(depths.min() > -1e-9 and np.median(depths) < 1e-9, detail, exact=False, caveat=caveat)


@claim("caruso/semilatus-rectum", place="Section 3.3")
def semilatus_rectum() -> Evidence:
    """A perigee 1000 km up and e = 0.7 give p = 12543 km, or 1.97 Earth radii."""
    return together(rounds_to(FIGURE_8.p, "12543"), rounds_to(FIGURE_8.p / EARTH.radius, "1.97"))


@claim("caruso/agrees-with-zhang", "unchecked", place="Section 3.3")
def agrees_with_zhang() -> Evidence:
    """Fig. 8 equals the result of Zhang, Cao and Ma (2013)."""
    return unchecked("We have neither that paper nor the figure, and the text gives no number to compare.")
