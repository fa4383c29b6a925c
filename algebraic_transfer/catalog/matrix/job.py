"""A matrix to be filled, and its blocks."""

import hashlib
import json
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ...core.body import Body
from ...core.files import require_writable
from ...core.frames import Frame, common_frame
from ...core.orbit import common_epoch
from ...core.units import units_of
from ...errors import InputError
from ...formats.common.columns import Indices
from ...numeric.scalar import Array
from ...solvers.batch import checked_elements
from ...version import __version__
from ..cost_models import CostModel, DriftCost
from ..listing import Listing

FORMAT = "algebraic-transfer matrix"
FORMAT_VERSION = 1
ENDS = ("initial", "final")

Block = tuple[slice, slice]

_LARGEST_SIDE = 256
_FEWEST_A_SIDE = 12  # so that even a small matrix has blocks for many cores


def require_output(path: Path, inputs: Iterable[str]) -> None:
    """A result can be written under this name, and will not replace a file that it comes from."""
    require_writable(path)
    if path.exists() and any(Path(name).exists() and path.samefile(name) for name in inputs):
        raise InputError(f"{path} is also an input: choose another name for the result")


@dataclass(frozen=True)
class Job:
    """Rows start on the orbits of the first listing, and columns end on those of the second."""

    listings: tuple[Listing, Listing]
    model: CostModel

    def __post_init__(self) -> None:
        for end, elements in self.elements.items():
            checked_elements(end, elements, self.body, *self.model.limits[:2])

    @property
    def inputs(self) -> list[dict[str, str]]:
        return [{"name": Path(listing.path).name, "sha256": listing.sha256} for listing in self.listings]

    @cached_property
    def _prepared(self) -> tuple[Frame, list[Array]]:
        return self.model.prepared(self.listings, common_frame((x.frame for x in self.listings), self.body))

    @property
    def frame(self) -> Frame:
        return self._prepared[0]

    @property
    def elements(self) -> dict[str, Array]:
        """Those of the rows and of the columns, both in `frame`, and with drift mean ones of one epoch."""
        return dict(zip(ENDS, self._prepared[1], strict=True))

    def ends_of(self, rows: slice | Indices, columns: slice | Indices) -> tuple[Array, Array]:
        return self.elements["initial"][rows], self.elements["final"][columns]

    @property
    def body(self) -> Body:
        return self.listings[0].body

    @cached_property
    def is_square(self) -> bool:
        """Whether the rows and the columns are the same orbits."""
        labels = self.labels()
        return labels["initial"] == labels["final"] and np.array_equal(
            *self.ends_of(slice(None), slice(None))
        )

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.listings[0]), len(self.listings[1])

    @property
    def tile(self) -> tuple[int, int]:
        """The shape of a block for a store that takes them in any order. It depends on the matrix alone."""
        rows, columns = self.shape
        side = min(max(math.isqrt(rows * columns) // _FEWEST_A_SIDE, 16), _LARGEST_SIDE)
        height = min(rows, side * side // min(columns, side))
        return height, min(columns, side * side // height)

    @property
    def strip(self) -> tuple[int, int]:
        """The same for a store that takes its values row after row."""
        pairs, columns = math.prod(self.tile), self.shape[1]
        return max(pairs // columns, 1), min(pairs, columns)

    def blocks(self, shape: tuple[int, int]) -> Iterator[Block]:
        (rows, columns), (height, width) = self.shape, shape
        for top in range(0, rows, height):
            for left in range(0, columns, width):
                yield slice(top, min(top + height, rows)), slice(left, min(left + width, columns))

    def labels(self) -> dict[str, list[str]]:
        ends = dict(zip(ENDS, self.listings, strict=True))
        ids = {end: x.columns.id[x.records].tolist() for end, x in ends.items()}
        return ids | {f"{end}_name": x.columns.name[x.records].tolist() for end, x in ends.items()}

    @cached_property
    def metadata(self) -> dict[str, Any]:
        body = self.body
        orbits = [orbit for listing in self.listings for orbit in listing.span_in(self.frame)]
        epoch = common_epoch(orbits)
        return (
            {
                "format": FORMAT,
                "format_version": FORMAT_VERSION,
                "package_version": __version__,
                "inputs": self.inputs,
                "fingerprint": self._fingerprint(),
                "epoch": epoch.isoformat() if epoch else "",
                "frame": self.frame.name,
                "frame_epoch": self.frame.epoch.isoformat() if self.frame.epoch else "",
                "body": body.name,
                "mu": body.mu,
                "units": units_of(body)["speed"],
                "scope": self.model.assumptions(orbits),
            }
            | self.model.settings
            | (
                {"j2": body.j2, "held_radius": self.model.limits.held}
                if isinstance(self.model, DriftCost)
                else {}
            )
        )

    def _fingerprint(self) -> str:
        """A digest of all that the values and their labels depend on."""
        body = self.body
        digest = hashlib.sha256(json.dumps([self.labels(), body.mu, body.radius, body.soi]).encode())
        if self.model.settings:
            digest.update(json.dumps(self.model.settings).encode())
        for elements in self.elements.values():
            digest.update(elements.astype("<f8").tobytes())
        return digest.hexdigest()
