"""`--certify [FILE]`: the word after it names the proof's file only if both orbits are given without it."""

import argparse
import os
from pathlib import Path

from ..core.files import require_writable
from ..errors import InputError
from .orbit_spec import file_reference


def add_certify(parser: argparse.ArgumentParser, final: argparse.Action) -> None:
    """`final` is the argument TO, which seems to be missing if the option has taken an orbit."""

    class Certify(argparse.Action):
        def __call__(
            self, parser: object, namespace: argparse.Namespace, values: object, option_string: object = None
        ) -> None:
            namespace.certify, namespace.certify_is_first = values, namespace.initial is None
            final.required = not values

    parser.add_argument(
        "--certify",
        action=Certify,
        nargs="?",
        const="",
        metavar="FILE",
        help="prove that no two burns are cheaper, and save the proof if FILE is given (.json or .json.gz)",
    )


def settle_certify(options: argparse.Namespace) -> None:
    """Give back an orbit that was taken for FILE, or else see before the work that FILE may be written."""
    if options.final is None:
        orbits = options.initial, options.certify
        options.initial, options.final = orbits[::-1] if options.certify_is_first else orbits
        options.certify = ""
    elif options.certify:
        for name, _ in filter(None, map(file_reference, (options.initial, options.final))):
            if name != "-" and os.path.exists(options.certify) and os.path.samefile(name, options.certify):
                raise InputError(
                    f"--certify would overwrite {name}, which an orbit is read from: name another file"
                )
        require_writable(Path(options.certify))
