"""Files named on the command line. Each is read once, and all are brought to one epoch."""

import argparse
import sys
from collections.abc import Sequence
from functools import cache

from ..catalog.common_epoch import align, warn_of_dips, warn_of_skipped
from ..catalog.listing import Listing
from ..catalog.reading import read_listing
from ..core.epochs import as_epoch
from ..core.orbit import Orbit
from ..errors import InputError
from .options import chosen_body


def add_skipped_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--list-skipped", action="store_true", help="list every unusable record on stderr")


def read_files(
    references: Sequence[tuple[str, str | None]],
    catalogues: Sequence[str],
    options: argparse.Namespace,
    carried: bool = False,
) -> tuple[list[Orbit], list[Listing]]:
    """An orbit for each (file, ID), and a listing for each catalogue. `carried` is as in `align`."""
    epoch, body = as_epoch(options.epoch), chosen_body(options)
    read = cache(lambda path: read_listing(path, body))
    chosen = [_one_of(read(path), key) for path, key in references]
    distinct = list(dict.fromkeys(catalogues))
    aligned = align([*chosen, *map(read, distinct)], epoch, carried)
    whole = dict(zip(distinct, aligned[len(chosen) :], strict=True))
    for (_, key), listing in zip(references, aligned, strict=False):
        if key is None:
            warn_of_skipped(listing)
    for listing in whole.values():
        warn_of_skipped(listing)
        warn_of_dips(listing)
        for entry in listing.skipped if options.list_skipped else ():
            print(f"{listing.path}: {entry}", file=sys.stderr)
    return [listing.orbit(0) for listing in aligned[: len(chosen)]], [whole[path] for path in catalogues]


def _one_of(listing: Listing, key: str | None) -> Listing:
    if key is None and len(listing) > 1:
        raise InputError(
            f"{listing.path} holds {len(listing)} orbits: "
            f"choose one, as in {listing.path}#{listing.orbit(0).id}"
        )
    return listing if key is None else listing.only(listing.find(key))
