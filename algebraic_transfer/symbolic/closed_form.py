"""The form that a claim's check derives."""

from importlib import import_module

import sympy

from ..errors import InputError


def closed_form(id: str) -> sympy.Basic:
    """The derived form of a claim of the ledger, or of one of your own, as a sympy expression.

    It is what the check derives, so for a misprint it is the corrected form. An equation comes as the
    expression that vanishes, a vector as a matrix, and several forms as a sympy Tuple. Symbols and units
    are those of the paper's derivation, which has mu = 1 unless mu appears.
    Raises InputError for an unknown id, and for a claim that has no derived form, such as a sweep.

    >>> cost = closed_form("sharaf/eq19")
    >>> [alpha] = cost.free_symbols
    >>> cost.subs(alpha, 2).evalf(6)
    0.284457
    """
    # The ledger stands on this toolkit, so it is loaded only when asked for.
    with import_module("algebraic_transfer.ledger.verification").selected(id) as chosen:
        item = chosen.claims[0]
        if item.id != id:
            raise InputError(f"{id!r} is not one claim: give an id, such as {item.id!r}")
        _, evidence, broken = item.run()
    if evidence.form is None:
        reason = evidence.detail if broken else f"its check finds only a verdict ({evidence.verdict})"
        raise InputError(f"{id} has no closed form: {reason}")
    return evidence.form
