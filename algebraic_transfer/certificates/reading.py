"""Read a saved certificate, and check it."""

import json
import math
from itertools import pairwise
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ..core.assembly import radius_range, transfer_within
from ..core.body import Body
from ..core.limits import ON_LIMIT
from ..core.orbit import Orbit, conic_through
from ..core.transfer import Transfer
from ..errors import InputError
from ..numeric.scalar import Array
from .certificate import FORMAT, FORMAT_VERSION, Certificate
from .checker.problem import Problem
from .checker.proof import CONSTRAINTS, ProofError, Tree, proved_bound

# The orbits before and after a coast are one if their vectors l and s differ by this fraction of |l|.
_SAME_ORBIT = 1e-8


def check_certificate(path: str | PathLike[str]) -> Certificate:
    """Read a saved certificate, verify its proof, and see that its transfer flies.

    Raises InputError, which names the fault, if the file is no certificate or either check fails.

    >>> import tempfile, algebraic_transfer as at
    >>> proof = at.certify(at.Orbit.from_elements(7000), at.Orbit.from_elements(42164, 0, 28.5))
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     proof.save(f"{folder}/proof.json")
    ...     at.check_certificate(f"{folder}/proof.json").lower == proof.lower
    True
    """
    data = _read(Path(path))
    try:
        certificate = _certificate_of(data)
        proved = proved_bound(certificate._problem, certificate._tree)
        if not certificate.lower <= proved:
            raise ProofError(f"it claims a lower bound of {certificate.lower:.12g}, and proves {proved:.12g}")
    except ProofError as error:
        raise InputError(f"{path} does not hold: {error}") from None
    except KeyError as error:
        raise InputError(f"{path} is damaged: it has no {error}") from None
    except (TypeError, ValueError, ArithmeticError) as error:
        raise InputError(f"{path} is damaged: {error}") from None
    return certificate


def _read(path: Path) -> dict[str, Any]:
    try:
        data = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not a certificate, or is cut short: it is not JSON ({error})") from None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError(f"{path} is not a certificate of algebraic-transfer")
    if data.get("format_version") != FORMAT_VERSION:
        raise InputError(
            f"{path} is in format version {data.get('format_version')!r}, and this release reads "
            f"version {FORMAT_VERSION}: install a later one"
        )
    return data


def _certificate_of(data: dict[str, Any]) -> Certificate:
    def radius(value: Any) -> float:
        return math.inf if value is None else float(value)

    labels = data["body"]
    body = Body(data["mu"], labels["radius"], radius(labels["soi"]), str(labels["name"]))
    initial, final = (
        Orbit.from_elements(*data[end], body=body, name=str(name), frame=str(data["frame"]))
        for end, name in zip(("initial", "final"), data["names"], strict=True)
    )
    limits = float(data["min_radius"]), radius(data["max_radius"])
    problem = Problem(body.mu, initial.elements, final.elements, *limits, float(data["cap"]))
    multipliers = np.zeros((len(data["multipliers"]), CONSTRAINTS))
    for constraint, values in zip(multipliers, data["multipliers"], strict=True):
        constraint[: len(values)] = values
    tree = Tree(np.array(data["axes"], dtype=np.int64), np.array(data["cuts"], dtype=float), multipliers)
    burns = np.array(data["burns"], dtype=float).reshape(-1, 3, 3)
    return Certificate(float(data["lower"]), _flown(initial, final, burns, *limits), problem, tree)


def _flown(initial: Orbit, final: Orbit, burns: Array, low: float, high: float) -> Transfer:
    if len(burns) > 2 or not np.isfinite(burns).all():
        raise ProofError("its transfer is not of at most two finite burns")
    conics = [
        conic_through(position, velocity, initial.body) for position, *both in burns for velocity in both
    ]
    for one, other in list(pairwise([initial, *conics, final]))[::2]:
        if not math.dist([*one.l, *one.s], [*other.l, *other.s]) <= _SAME_ORBIT * math.hypot(*one.l):
            raise ProofError("its burns do not lead from the initial orbit to the final one")
    burns[:, 1:] /= math.sqrt(initial.body.mu)
    transfer = transfer_within(initial, final, burns, low, high)
    hyperbolic = any(orbit.e > 1 + ON_LIMIT for orbit in transfer.orbits)
    if any(radius_range(transfer).breaks(low, high)) or hyperbolic:
        raise ProofError("its transfer breaks the limits")
    return transfer
