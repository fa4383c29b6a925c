"""Read a saved certificate, and decide whether it holds."""

import math
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from os import PathLike
from pathlib import Path

import numpy as np

from ..core.assembly import arcs_between, transfer_within
from ..core.body import Body
from ..core.limits import ON_LIMIT, RadiusRange
from ..core.orbit import Orbit, conic_through
from ..core.transfer import Transfer
from ..errors import InputError, warn
from .certificate import Certificate
from .checker.flight import has_exact_transfer
from .checker.problem import LIMIT_SLACK, Problem
from .checker.proof import ProofError, proved_bounds
from .parsing import Contents, DamageError, parse

# The orbits before and after a coast are one if their vectors l and s differ by this fraction of |l|.
_SAME_ORBIT = 1e-8
# Release 0.2.0 took the limits as exact. Their slack may take this fraction off its bounds without a word.
_UNNOTICED = 1e-6
# The machine that wrote a file may have summed in another order, and found a bound higher by this fraction.
_OTHER_ORDER = 1e-10


def check_certificate(path: str | PathLike[str]) -> Certificate:
    """Read a saved certificate, verify its proof, and see that its transfer flies. The file may be gzipped.

    Raises InputError, which names the fault, if the file is no certificate or either check fails. A bound
    that needs the limits to be exact is lowered to what holds for rounded ones, with a TransferWarning.

    >>> import tempfile, algebraic_transfer as at
    >>> proof = at.certify(at.Orbit.from_elements(7000), at.Orbit.from_elements(42164, 0, 28.5))
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     proof.save(f"{folder}/proof.json")
    ...     at.check_certificate(f"{folder}/proof.json").lower == proof.lower
    True
    """
    try:
        contents = parse(Path(path))
        transfer = _transfer_of(contents)
        lower = _verified_bound(contents, transfer.delta_v)
    except ProofError as error:
        raise InputError(f"{path} does not hold: {error}") from None
    except DamageError as error:
        raise InputError(f"{path} is damaged: {error}") from None
    if lower < (1 - _UNNOTICED) * contents.lower:
        warn(
            f"{path} claims a lower bound of {contents.lower:.12g}, but proves only {lower:.12g} for a "
            f"transfer that passes a limit by {LIMIT_SLACK:g} of it: certify the transfer again"
        )
    return Certificate(lower, transfer, contents.problem, contents.tree)


def _verified_bound(contents: Contents, cost: float) -> float:
    """The claimed bound, or as much of it as holds for every transfer that the flight check accepts."""
    problem, claimed = contents.problem, contents.lower
    claim = f"it claims a lower bound of {claimed:.12g}"
    if claimed < 0:
        raise ProofError(f"{claim}, which is negative")
    if claimed > cost:
        raise ProofError(f"{claim}, above the {cost:.12g} that its own transfer costs")
    bounds = proved_bounds(problem, contents.tree)
    if claimed > bounds.at_exact_limits * (1 + _OTHER_ORDER):
        raise ProofError(f"{claim}, and proves {bounds.at_exact_limits:.12g}")
    if bounds.with_slack < (1 - _UNNOTICED) * claimed and (outside := _orbit_outside_limits(problem)):
        raise ProofError(f"its bound rests on limits that no transfer meets: {outside}")
    if not has_exact_transfer(problem, contents.burns):
        reason = _orbit_outside_limits(problem) or "no exact transfer within the limits matches it"
        raise ProofError(f"its transfer flies only by rounding: {reason}")
    return min(claimed, bounds.with_slack)


def _orbit_outside_limits(problem: Problem) -> str:
    """Which orbit has no point within the limits, taking every number as exact. Empty if each has one."""
    for name, (a, e, *_) in (("initial", problem.initial), ("final", problem.final)):
        if Fraction(a) * (1 + Fraction(e)) < problem.min_radius:
            return f"the {name} orbit lies wholly below min_radius = {problem.min_radius!r}"
        if Fraction(a) * (1 - Fraction(e)) > problem.max_radius:
            return f"the {name} orbit lies wholly above max_radius = {problem.max_radius!r}"
    return ""


def _transfer_of(contents: Contents) -> Transfer:
    problem = contents.problem
    try:
        body = Body(problem.mu, *contents.body)
        initial, final = (
            Orbit.from_elements(*elements, body=body, name=name, frame=contents.frame)
            for elements, name in zip((problem.initial, problem.final), contents.names, strict=True)
        )
        with np.errstate(over="raise", divide="raise", invalid="raise"):
            return _flown(initial, final, contents)
    except InputError as error:
        raise DamageError(str(error)) from None
    except ProofError:
        raise
    except (ArithmeticError, ValueError):
        raise DamageError("its numbers are too large or too small for its transfer to be flown") from None


def _flown(initial: Orbit, final: Orbit, contents: Contents) -> Transfer:
    """The stored transfer, as it will be shown. It must fly as far as floats can tell."""
    burns, body, limits = (
        contents.burns,
        initial.body,
        (contents.problem.min_radius, contents.problem.max_radius),
    )
    conics = [conic_through(position, velocity, body) for position, *both in burns for velocity in both]
    for one, other in list(pairwise([initial, *conics, final]))[::2]:
        if not math.dist([*one.l, *one.s], [*other.l, *other.s]) <= _SAME_ORBIT * math.hypot(*one.l):
            raise ProofError("its burns do not lead from the initial orbit to the final one")
    arcs = arcs_between(burns, body)
    radii = RadiusRange.of([math.hypot(*position) for position in burns[:, 0]], arcs)
    if any(radii.breaks(*limits)) or any(arc.e > 1 + ON_LIMIT for arc in arcs):
        raise ProofError("its transfer breaks the limits")
    scaled = burns.copy()
    scaled[:, 1:] /= math.sqrt(body.mu)
    transfer = transfer_within(initial, final, scaled, *limits)
    # That change of units has rounded the velocities, which shows in the cost between very close orbits.
    burns.flags.writeable = False
    stored = (
        replace(burn, velocity_before=before, velocity_after=after)
        for burn, (_, before, after) in zip(transfer.burns, burns, strict=True)
    )
    return replace(transfer, burns=tuple(stored))
