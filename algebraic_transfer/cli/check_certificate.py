"""Verify a certificate that `transfer --certify FILE` saved, and show what it proves.

Exits 1 if the certificate does not hold, or cannot be read.
"""

import argparse
import math
import sys

from ..certificate import Certificate, check_certificate
from ..errors import InputError
from ..units import units_of
from .options import add_output
from .report import fixed, print_json, transfer_text


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the certificate")
    add_output(parser, plot=False)


def run(options: argparse.Namespace) -> int:
    try:
        certificate = check_certificate(options.file)
    except InputError as error:
        print(f"algebraic-transfer: rejected: {error}", file=sys.stderr)
        return 1
    if options.json:
        print_json(certificate.transfer.to_dict() | {"certificate": certificate.to_dict()})
    else:
        print(
            transfer_text(certificate.transfer),
            "",
            "The certificate holds.",
            statement(certificate),
            sep="\n",
        )
    return 0


def statement(certificate: Certificate) -> str:
    transfer, proved = certificate.transfer, certificate.to_dict()
    units, low, high = units_of(transfer.body), proved["min_radius"], proved["max_radius"] or math.inf
    lower = fixed(certificate.lower, transfer.delta_v)
    if float(lower) > certificate.lower:  # a bound must not be rounded up
        lower = fixed(float(lower) - 10.0 ** -len(lower.partition(".")[2]), transfer.delta_v)
    return (
        f"Proved: no two burns within the limits cost less than {lower} {units['speed']}, a gap of "
        f"{certificate.gap:.2g}.\nThe limits are radii of {low:.10g} and {high:.10g} {units['length']}."
    )
