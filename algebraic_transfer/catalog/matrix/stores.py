"""What a store of a matrix has to do, and the two that are single files."""

import json
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...core.files import whole_file
from ...formats.csv_cells import text_cell
from ...numeric.scalar import Array
from .job import FORMAT, FORMAT_VERSION, Block, Job


class Store(NamedTuple):
    """Blocks are written in order. `read` gives the values of one that an earlier run has stored."""

    block_shape: tuple[int, int]
    write: Callable[[Block, Array], None]
    read: Callable[[Block], Array | None] = lambda _: None


@contextmanager
def csv_store(path: Path, job: Job) -> Iterator[Store]:
    """The corner cell says what the table is, so that the rest is a plain table."""
    labels, metadata = job.labels(), job.metadata
    corner = (
        f"{FORMAT} {FORMAT_VERSION}: delta-v in {metadata['units']} from row to column. {metadata['scope']}"
    )
    with whole_file(path) as file:
        file.write(",".join(map(text_cell, [corner.replace(",", ""), *labels["final"]])).encode() + b"\n")

        def write(block: Block, values: Array) -> None:
            rows, columns = block
            for id, row in zip(labels["initial"][rows], values.tolist(), strict=True):
                start = text_cell(id) if columns.start == 0 else ""
                end = "\n" if columns.stop == job.shape[1] else ""
                file.write(f"{start},{','.join(map(repr, row))}{end}".encode())

        yield Store(job.strip, write)


@contextmanager
def npz_store(path: Path, job: Job) -> Iterator[Store]:
    """numpy.savez would need the whole matrix in memory, so its values are streamed into the archive."""
    small = job.labels() | {
        "initial_elements": job.elements["initial"],
        "final_elements": job.elements["final"],
        "format_version": FORMAT_VERSION,
        "metadata": json.dumps(job.metadata),
    }
    with whole_file(path) as file, zipfile.ZipFile(file, "w") as archive:
        for name, value in small.items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                np.save(member, np.asarray(value), allow_pickle=False)
        with archive.open("delta_v.npy", "w", force_zip64=True) as member:
            np.lib.format.write_array_header_1_0(
                member, {"descr": "<f8", "fortran_order": False, "shape": job.shape}
            )

            def write(_: Block, values: Array) -> None:
                member.write(values.astype("<f8").tobytes())

            yield Store(job.strip, write)
