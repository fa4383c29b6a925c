"""The cheapest two burns, with a proof."""

import math
from dataclasses import replace

import numpy as np

from ..certificates.certificate import Certificate
from ..certificates.checker import proof
from ..certificates.checker.flight import has_exact_transfer
from ..certificates.checker.problem import CONSTRAINTS, Problem, allowances_of
from ..core import checks
from ..core.assembly import transfer_within
from ..core.ends import checked_ends
from ..core.limits import limits_for
from ..core.orbit import Orbit
from ..core.transfer import Transfer
from ..errors import InputError, warn
from ..jit import run
from ..numeric.bounds import tuning
from ..numeric.bounds.search import BranchAndBound
from ..numeric.chain.batch import a_limit_binds
from ..numeric.chain.flight import burns_of
from ..numeric.chain.given_seeds import refine_seeds
from ..numeric.chain.unknowns import MOST_UNKNOWNS
from ..numeric.scalar import Array
from .two_impulse import two_burns_between

# The checker's allowance for rounding, and the search's own error, take up any less.
_LEAST_TOLERANCE = 1e-9


def certify(
    initial: Orbit,
    final: Orbit,
    *,
    tolerance: float = 1e-4,
    min_radius: float | None = None,
    max_radius: float | None = None,
) -> Certificate:
    """The cheapest transfer of at most two burns, and a proved lower bound on the cost of any.

    The bound, in km/s, is within the fraction `tolerance` of the transfer's cost. If the proof meets a
    cheaper transfer than `two_impulse` finds, that one is returned. If it grows too large, the result has the
    bound that was proved, and a TransferWarning says so. Limits, in km, and errors are as in `two_impulse`.

    >>> import algebraic_transfer as at
    >>> at.certify(at.Orbit.from_elements(7000), at.Orbit.from_elements(42164, 0, 28.5))  # doctest: +ELLIPSIS
    <Certificate: the optimum is between 4.12... and 4.12... km/s>
    """
    tolerance = checks.number("tolerance", tolerance)
    if not _LEAST_TOLERANCE <= tolerance < 1:
        raise InputError(
            f"tolerance = {tolerance:.3g} must be at least {_LEAST_TOLERANCE:g} and below 1: "
            "it is a fraction of the cost"
        )
    initial, final = checked_ends(initial, final)
    low, high = limits_for(initial, final, min_radius, max_radius)
    certificate = certified(two_burns_between(initial, final, low, high), tolerance, low, high)
    burns = np.array([(x.position, x.velocity_before, x.velocity_after) for x in certificate.transfer.burns])
    if has_exact_transfer(certificate._problem, burns):
        return certificate
    return _with_note(
        certificate,
        "The lower bound is proved, but the transfer may fly only by rounding: no exact one was found beside "
        "it, so check-certificate will refuse this proof.",
    )


def certified(transfer: Transfer, tolerance: float, low: float, high: float) -> Certificate:
    """`certify`, starting from any transfer within the limits."""
    initial, final, cap = transfer.initial, transfer.final, transfer.delta_v
    problem = Problem(initial.body.mu, initial.elements, final.elements, low, high, cap)
    tree = proof.Tree(np.array([proof.LEAF]), np.empty(0), np.zeros((1, CONSTRAINTS)))
    if cap > 0:
        # Limits slow a proof, so they are only used once something cheaper is known to break them.
        limited = a_limit_binds(np.array([initial.elements]), np.array([final.elements]), low, high)
        search = BranchAndBound(
            initial.elements, final.elements, low, high, cap / math.sqrt(problem.mu), allowances_of(problem)
        )
        for leaves in range(tuning.LEAVES_A_ROUND, tuning.MOST_LEAVES + 1, tuning.LEAVES_A_ROUND):
            target = (1 - tuning.TOLERANCE_USED * tolerance) * transfer.delta_v / cap
            if search.reaches(target, leaves, limited):
                break
            seeds = search.lowest_seeds()
            transfer = _cheaper(transfer, seeds, low, high)
            limited |= _cheaper(transfer, seeds, 0.0, math.inf) is not transfer
        tree = proof.Tree(*search.by_levels())
    lower = min(proof.proved_bounds(problem, tree).with_slack, transfer.delta_v)
    certificate = Certificate(lower, transfer, problem, tree)
    if certificate.gap <= tolerance:
        return certificate
    return _with_note(
        certificate,
        f"The proof stopped at {len(tree.multipliers):,} boxes: its bound is within {certificate.gap:.2g} of "
        f"the cost, and not {tolerance:g}.",
    )


def _with_note(certificate: Certificate, note: str) -> Certificate:
    warn(note)
    transfer = certificate.transfer
    return replace(certificate, transfer=replace(transfer, notes=(*transfer.notes, note)))


def _cheaper(transfer: Transfer, seeds: Array, low: float, high: float) -> Transfer:
    """The transfer, or a cheaper one that lies downhill of a seed."""
    initial, final, chain = transfer.initial, transfer.final, np.zeros(MOST_UNKNOWNS)
    ends = np.array([initial.elements]), np.array([final.elements])
    to_beat = transfer.delta_v / math.sqrt(initial.body.mu) * (1 - _LEAST_TOLERANCE)
    if run(refine_seeds, *ends, low, high, seeds, True, to_beat, chain) < to_beat:
        return transfer_within(initial, final, burns_of(*ends, 2, chain), low, high)
    return transfer
