"""Choose the command, and turn errors into one line on stderr.

A command's module has `configure(parser)`, which adds its arguments, and `run(options)`, which returns
the exit status. Only the chosen module is imported.
"""

import argparse
import io
import os
import re
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from ..errors import InputError, TransferError, suggestion
from ..version import __version__
from .options import check_outputs

PROGRAM = "algebraic-transfer"

_GROUPS = {
    "verify the papers": {
        "verify": "check their equations, tables and results, or your own",
        "derive": "regenerate, check or print the derived polynomials",
    },
    "solve any transfer": {
        "transfer": "the cheapest between two orbits; --certify proves it",
        "rendezvous": "the cheapest way to meet a target within a time",
        "point-to-orbit": "the cheapest from a state to an orbit",
        "point-to-point": "the cheapest between two states",
        "check-certificate": "verify a saved proof that a transfer is the cheapest",
    },
    "solve a paper's problem": {
        "hohmann": "Hohmann and bi-elliptic transfers, compared",
        "plane-change": "the cheapest way to change the plane of a circular orbit",
        "rotate": "the cheapest way to turn an ellipse within its plane",
        "coaxial": "transfers that share an apse line with an end orbit",
        "envelope": "the region that one impulse can reach",
    },
    "search a catalogue": {
        "rank": "the cheapest targets from one orbit",
        "pairs": "the pairs that are within a delta-v",
        "matrix": "the cost of every pair",
    },
    "set up": {"compile": "compile every solver ahead, for an image or a cluster"},
}
COMMANDS = [name for commands in _GROUPS.values() for name in commands]


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        print(PROGRAM, __version__)
        parser.exit()


def build_parser(chosen: str | None) -> Parser:
    listed = "\n\n".join(
        "\n".join([f"{title}:", *(f"  {name:19}{summary}" for name, summary in commands.items())])
        for title, commands in _GROUPS.items()
    )
    description = f"Minimum-fuel impulsive orbit transfers.\n\n{listed}"
    parser = Parser(
        prog=PROGRAM, description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(
        dest="command", metavar="COMMAND", required=True, help="one of the above; each has its own --help"
    )
    for name in COMMANDS:
        # No abbreviations: a flag added later would change what they mean.
        command = commands.add_parser(name, allow_abbrev=False, formatter_class=parser.formatter_class)
        if name == chosen:
            module = import_module(f".{name.replace('-', '_')}", __package__)
            command.description = module.__doc__
            command._negative_number_matcher = re.compile(r"-\.?\d|-#")  # values: -1,2,3, -1e-3 and -#ID
            command.set_defaults(run=module.run)
            module.configure(command)
            command.set_defaults(flags=list(command._option_string_actions))
    return parser


def _parsed(words: list[str]) -> argparse.Namespace:
    if words[0] not in COMMANDS and not words[0].startswith("-"):
        raise InputError(
            f"unknown command {words[0]!r}{suggestion(words[0], COMMANDS)}: see {PROGRAM} --help"
        )
    options, unknown = build_parser(words[0]).parse_known_args(words)
    if unknown:
        flag = suggestion(unknown[0].partition("=")[0], options.flags) if unknown[0].startswith("-") else ""
        raise InputError(
            f"unrecognized arguments: {' '.join(unknown)}{flag}: see {PROGRAM} {words[0]} --help"
        )
    return options


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments) or ["--help"]
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: _say(f"warning: {message}")
            options = _parsed(words)
            check_outputs(options)
            status: int = options.run(options)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the exit would flush again
        return 141
    except TransferError as error:
        _say(f"error: {error}")
        return 2
    except OSError as error:
        _say(f"error: {error.filename}: {error.strerror}" if error.filename else f"error: {error}")
        return 2
    except MemoryError as error:
        _say(f"error: out of memory{f' ({error})' if str(error) else ''}: split the input, or ask for less")
        return 2
    except KeyboardInterrupt:
        _say("interrupted")
        return 130
    return status


def _say(message: str) -> None:
    print(f"{PROGRAM}: {' '.join(message.splitlines())}", file=sys.stderr)
