"""Store the least delta-v from every orbit of a file to every orbit of it, or of another.

That is by two impulses, or with --within by nodal drift.
A .zarr matrix resumes when the same command is run again.
"""

import argparse
import math
import sys
from contextlib import AbstractContextManager
from pathlib import Path

from tqdm import tqdm

from .. import checks
from ..errors import InputError, import_extra
from ..formats.output import require_writable
from ..matrix.job import Job
from ..matrix.stores import Store, csv_store, npz_store
from ..matrix.summary import Summary
from ..matrix.workers import Workers, cluster_workers, local_workers, solved
from ..matrix.zarr_store import zarr_store
from ..pricing import Pricing
from .files import add_skipped_option, read_files
from .options import add_limits, add_output, add_within, within_of
from .orbit_spec import add_file_options
from .report import print_json

_STORES = {".csv": csv_store, ".npz": npz_store, ".zarr": zarr_store}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("initial", metavar="FILE", help="the orbits of the rows, where transfers start")
    parser.add_argument("final", metavar="FILE", nargs="?", help="those of the columns (default: the same)")
    parser.add_argument("-o", "--output", metavar="OUT", type=Path, required=True, help=".csv, .npz or .zarr")
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--threads", type=int, metavar="N", help="how many cores to use (default: all)")
    where.add_argument("--scheduler", metavar="ADDRESS", help="run on Dask, as in tcp://HOST:8786")
    add_within(parser)
    add_limits(parser)
    add_file_options(parser)
    add_skipped_option(parser)
    parser.add_argument("--quiet", action="store_true", help="show no progress bar")
    add_output(parser)


def run(options: argparse.Namespace) -> int:
    paths = [options.initial, options.initial if options.final is None else options.final]
    _check_output(options.output, paths)
    workers, pricing = _workers(options), Pricing(within_of(options), options.min_radius, options.max_radius)
    _, listings = read_files([], paths, options)
    job = Job((listings[0], listings[1]), pricing)
    rows, columns = map(len, job.elements.values())
    summary = Summary(job)
    with (
        workers as pool,
        _STORES[options.output.suffix.lower()](options.output, job) as store,
    ):
        resumed = _fill(job, store, pool, summary, options.quiet)

    least = summary.least if math.isfinite(summary.least) else 0.0
    if options.json:
        skipped = {x.path: [entry._asdict() for entry in x.skipped] for x in listings}
        result = {"output": str(options.output), "shape": job.shape, "resumed_pairs": resumed}
        print_json(
            result | {"least": least, "greatest": summary.greatest} | job.metadata | {"skipped": skipped}
        )
    else:
        earlier = f", {resumed:,} of them from an earlier run" if resumed else ""
        print(f"{options.output}: {rows:,} x {columns:,} {pricing.method} transfers{earlier}")
        print(
            f"Delta-v between different orbits: {least:.6g} to {summary.greatest:.6g} {job.metadata['units']}"
        )
        print(job.metadata["scope"])
    if options.plot:
        from ..plotting.figure import save
        from ..plotting.heat_map import plot_matrix

        save(plot_matrix(job, summary), options.plot)
    return 0


def _check_output(output: Path, inputs: list[str]) -> None:
    """Find what is wrong before the work, not hours later."""
    if output.suffix.lower() not in _STORES:
        raise InputError(f"cannot tell the format of {str(output)!r}: end it in .csv, .npz or .zarr")
    require_writable(output)
    if output.exists() and any(Path(path).exists() and output.samefile(path) for path in inputs):
        raise InputError(f"{output} is also an input: choose another name for the matrix")
    if output.suffix.lower() == ".zarr":
        import_extra("zarr", "zarr")


def _workers(options: argparse.Namespace) -> AbstractContextManager[Workers]:
    if options.scheduler is None:
        return local_workers(None if options.threads is None else checks.count("--threads", options.threads))
    if not options.scheduler.strip():
        raise InputError("--scheduler is empty: give an address, as in tcp://HOST:8786")
    return cluster_workers(options.scheduler)


def _fill(job: Job, store: Store, workers: Workers, summary: Summary, quiet: bool) -> int:
    """Solve and store the blocks that are missing. Returns how many pairs were there already."""
    missing = []
    for block in job.blocks(store.block_shape):
        stored = store.read(block)
        if stored is None:
            missing.append(block)
        else:
            summary.add(block, stored)
    resumed = summary.pairs
    pause = 0.2 if sys.stderr.isatty() else 10  # a log needs few lines
    with tqdm(
        total=math.prod(job.shape),
        initial=resumed,
        unit=" pairs",
        unit_scale=True,
        mininterval=pause,
        disable=quiet,
    ) as progress:
        for block, values in solved(job, missing, workers):
            store.write(block, values)
            summary.add(block, values)
            progress.update(values.size)
    return resumed
