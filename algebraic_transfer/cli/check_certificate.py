"""Verify a certificate that `transfer --certify FILE` saved, and show what it proves.

Exits 1 if the certificate does not hold, or cannot be read.
"""

import argparse
import sys

from ..certificates.reading import check_certificate
from ..errors import InputError
from ..report.certificate import statement
from ..report.transfer import transfer_text
from .options import add_output, print_json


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
