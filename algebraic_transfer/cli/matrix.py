"""Store the least delta-v from every orbit of a file to every orbit of it, or of another.

That is by two impulses, or with --within by nodal drift.
A .zarr matrix resumes when the same command is run again.
"""

import argparse

from ..catalog.matrix.filling import check_output, write_matrix
from .batch import add_batch, described, job_and_workers
from .options import add_output, print_json


def configure(parser: argparse.ArgumentParser) -> None:
    add_batch(parser, ".csv, .npz or .zarr")
    add_output(parser)


def run(options: argparse.Namespace) -> int:
    output = options.output
    check_output(output)
    job, workers = job_and_workers(options)
    with workers as pool:
        summary = write_matrix(job, output, pool, not options.quiet)
    (rows, columns), resumed, least = summary.shape, summary.resumed_pairs, summary.least
    if options.json:
        result = {"output": str(output), "shape": job.shape, "resumed_pairs": resumed}
        print_json(result | {"least": least, "greatest": summary.greatest} | described(job))
    else:
        earlier = f", {resumed:,} of them from an earlier run" if resumed else ""
        print(f"{output}: {rows:,} x {columns:,} {job.model.method} transfers{earlier}")
        print(
            f"Delta-v between different orbits: {least:.6g} to {summary.greatest:.6g} {job.metadata['units']}"
        )
        print(job.metadata["scope"])
    if options.plot:
        from ..plotting.figure import save

        figure = summary.plot()
        figure.suptitle(" to ".join(dict.fromkeys(file["name"] for file in job.inputs)), parse_math=False)
        figure.supxlabel(job.metadata["scope"], fontsize="x-small", wrap=True)
        save(figure, options.plot)
    return 0
