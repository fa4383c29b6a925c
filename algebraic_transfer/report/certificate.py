"""What a certificate proves, in words."""

import math
from typing import TYPE_CHECKING

from ..core.formatting import fixed
from ..core.units import units_of

if TYPE_CHECKING:
    from ..certificates.certificate import Certificate


def statement(certificate: "Certificate") -> str:
    transfer, proved = certificate.transfer, certificate.to_dict()
    units, low, high = units_of(transfer.body), proved["min_radius"], proved["max_radius"] or math.inf
    lower = fixed(certificate.lower, transfer.delta_v)
    if float(lower) > certificate.lower:  # a bound must not be rounded up
        lower = fixed(float(lower) - 10.0 ** -len(lower.partition(".")[2]), transfer.delta_v)
    return (
        f"Proved: no two burns within the limits cost less than {lower} {units['speed']}, a gap of "
        f"{certificate.gap:.2g}.\nThe limits are radii of {low:.10g} and {high:.10g} {units['length']}."
    )
