"""What `matrix` and `pairs` share: their files and their workers."""

import argparse
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from ..catalog.cost_models import cost_model
from ..catalog.matrix.job import Job, require_output
from ..catalog.matrix.workers import Workers, workers_for
from .files import add_skipped_option, read_files
from .options import add_limits, add_within, limits_of, within_of
from .orbit_spec import add_file_options


def add_batch(parser: argparse.ArgumentParser, formats: str) -> None:
    parser.add_argument("initial", metavar="FILE", help="the orbits where transfers start")
    parser.add_argument("final", metavar="FILE", nargs="?", help="those where they end (default: the same)")
    parser.add_argument("-o", "--output", metavar="OUT", type=Path, required=True, help=formats)
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--threads", type=int, metavar="N", help="how many cores to use (default: all)")
    where.add_argument("--scheduler", metavar="ADDRESS", help="run on Dask, as in tcp://HOST:8786")
    add_within(parser)
    add_limits(parser)
    add_file_options(parser)
    add_skipped_option(parser)
    parser.add_argument("--quiet", action="store_true", help="show no progress bar")


def job_and_workers(options: argparse.Namespace) -> tuple[Job, AbstractContextManager[Workers]]:
    """What is wrong is found before the work, not hours later."""
    paths = [options.initial, options.initial if options.final is None else options.final]
    require_output(options.output, paths)
    workers, within = workers_for(options.threads, options.scheduler), within_of(options)
    _, (initial, final) = read_files([], paths, options)
    model = cost_model(initial.body, within, **limits_of(options, initial.body))
    return Job((initial, final), model), workers


def described(job: Job) -> dict[str, Any]:
    """For --json."""
    return job.metadata | {
        "skipped": {x.path: [entry._asdict() for entry in x.skipped] for x in job.listings}
    }
