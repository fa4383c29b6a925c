"""List every ordered pair of orbits in a file, or from one file to another, that is within a delta-v.

That is by two impulses, or with --within by nodal drift. The rows are those of `matrix` that are so cheap,
but a proved lower bound spares the search for nearly all the others. They come in no useful order.
"""

import argparse
from functools import cache

from ..catalog.matrix.cheap_pairs import cheap_pairs
from ..core import checks
from ..core.files import whole_file
from ..errors import InputError
from ..formats.csv_cells import text_cell
from .batch import add_batch, described, job_and_workers
from .options import add_output, print_json


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--max-dv", type=float, metavar="DV", required=True, help="the budget, in km/s")
    add_batch(parser, "a .csv file, with the columns initial, final and delta_v")
    add_output(parser, plot=False)


def run(options: argparse.Namespace) -> int:
    max_delta_v = checks.non_negative("--max-dv", options.max_dv)
    if options.output.suffix.lower() != ".csv":
        raise InputError(f"pairs writes CSV: end {str(options.output)!r} in .csv")
    job, workers = job_and_workers(options)
    cell, count = cache(text_cell), 0
    with workers as pool, whole_file(options.output) as file:
        file.write(b"initial,final,delta_v\n")
        for pairs in cheap_pairs(job, max_delta_v, pool, not options.quiet):
            initial, final, costs = (column.tolist() for column in pairs)
            # Printing a float is slow, and most costs come twice.
            found = zip(map(cell, initial), map(cell, final), map(cache(repr), costs), strict=True)
            file.write("".join([f"{one},{other},{cost}\n" for one, other, cost in found]).encode())
            count += len(costs)
    total = job.shape[0] * (job.shape[1] - job.is_square)
    if options.json:
        terms = {key: value for key, value in described(job).items() if not key.startswith("format")}
        print_json(
            {"output": str(options.output), "pairs": count, "of": total, "max_delta_v": max_delta_v} | terms
        )
    else:
        within = f"within {max_delta_v:g} {job.metadata['units']}"
        print(f"{options.output}: {count:,} of {total:,} {job.model.method} transfers are {within}")
        print(job.metadata["scope"])
    return 0
