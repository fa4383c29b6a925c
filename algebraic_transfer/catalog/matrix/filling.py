"""Solve and store the blocks of a matrix. A square one's come in mirror pairs, solved together."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

import numpy as np

from ...errors import InputError, NoTransferError, import_extra
from ...numeric.scalar import Array
from .job import Block, Job
from .stores import Store, csv_store, npz_store
from .summary import MatrixSummary
from .workers import Task, Workers, progress_bar, solve_block, solve_pairs, solved
from .zarr_store import zarr_store

_STORES = {".csv": csv_store, ".npz": npz_store, ".zarr": zarr_store}
_BYTES = 8  # of a value


def check_output(path: Path) -> None:
    """Find what is wrong with the name before the files are read."""
    if path.suffix.lower() not in _STORES:
        raise InputError(f"cannot tell the format of {str(path)!r}: end it in .csv, .npz or .zarr")
    if path.suffix.lower() == ".zarr":
        import_extra("zarr", "zarr")


def write_matrix(job: Job, path: Path, workers: Workers, progress: bool) -> MatrixSummary:
    """Solve and store the blocks that the file lacks."""
    suffix, summary = path.suffix.lower(), MatrixSummary(job.listings, job.model.method, **job.metadata)
    with _STORES[suffix](path, job) as store, ExitStack() as stack:
        if job.is_square and suffix != ".zarr":
            store = stack.enter_context(in_tiles(store, job, path.parent))
        missing = []
        for block in job.blocks(store.block_shape):
            if (stored := store.read(block)) is None:
                missing.append(block)
            else:
                summary._add(block, stored)
                summary.resumed_pairs += stored.size
        with progress_bar(job, progress, summary.resumed_pairs) as bar:
            for block, values in filled(job, missing, workers):
                store.write(block, values)
                summary._add(block, values)
                bar.update(values.size)
    return summary


def filled(job: Job, blocks: Sequence[Block], workers: Workers) -> Iterator[tuple[Block, Array]]:
    """Each block with its values. In a square job they must be tiles, and their order may change."""
    corners = {(rows.start, columns.start) for rows, columns in blocks}

    def tasks() -> Iterator[Task[Block]]:
        for rows, columns in blocks:
            if not job.is_square or rows.start < columns.start:
                yield Task((rows, columns), job.ends_of(rows, columns), solve_block)
            elif rows == columns:
                above = np.add(np.triu_indices(rows.stop - rows.start, 1), rows.start)
                yield Task((rows, columns), job.ends_of(*above), solve_pairs)
            elif (columns.start, rows.start) not in corners:  # the same way round as in a run from the start
                yield Task((columns, rows), job.ends_of(columns, rows), solve_block)

    job.model.expect(sum((x.stop - x.start) * (y.stop - y.start) for x, y in blocks) // (1 + job.is_square))
    for (rows, columns), ways in solved(job, tasks(), workers):
        if not job.is_square:
            found = [((rows, columns), ways[0])]
        elif rows == columns:
            values = np.zeros((rows.stop - rows.start,) * 2)
            above = np.triu_indices_from(values, 1)
            values[above], values.T[above] = ways
            found = [((rows, columns), values)]
        else:
            found = [((rows, columns), ways[0]), ((columns, rows), ways[1].T)]
        for block, values in found:
            if (block[0].start, block[1].start) in corners:
                yield block, _finite(job, block, values)


def _finite(job: Job, block: Block, values: Array) -> Array:
    if np.isfinite(values).all():
        return values
    index = np.argwhere(~np.isfinite(values))[0]
    ids = (x.orbit(int(n + side.start)).id for x, n, side in zip(job.listings, index, block, strict=True))
    raise NoTransferError(f"from {next(ids)} to {next(ids)}: {job.model.failure()}")


@contextmanager
def in_tiles(store: Store, job: Job, folder: Path) -> Iterator[Store]:
    """Let a store that takes its values row after row take tiles in any order. They wait in a file."""
    size, side = job.shape[0], job.tile[0]
    lacking = [size * (min(top + side, size) - top) for top in range(0, size, side)]
    strips = job.blocks(store.block_shape)
    strip: Block | None = next(strips)
    with tempfile.TemporaryFile(dir=folder) as waiting:

        def write(block: Block, values: Array) -> None:
            nonlocal strip
            for row, part in enumerate(values, block[0].start):
                waiting.seek((row * size + block[1].start) * _BYTES)
                waiting.write(part.tobytes())
            lacking[block[0].start // side] -= values.size
            while strip and not any(lacking[strip[0].start // side : (strip[0].stop - 1) // side + 1]):
                height, width = (part.stop - part.start for part in strip)
                waiting.seek((strip[0].start * size + strip[1].start) * _BYTES)
                store.write(
                    strip, np.frombuffer(waiting.read(height * width * _BYTES)).reshape(height, width)
                )
                strip = next(strips, None)

        yield Store(job.tile, write)
