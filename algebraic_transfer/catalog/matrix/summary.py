"""What is kept of a matrix as its blocks go by: its range, and a picture of bounded size."""

import math
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ...core import on_demand
from ...numeric.scalar import Array
from ..listing import Listing
from .job import Block

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PIXELS = 700


class MatrixSummary:
    """What `Catalog.matrix` returns. The costs themselves are in the file.

    `shape` is the number of initial and of final orbits. `least` and `greatest` are the range of the costs
    between different orbits, in km/s. `resumed_pairs` is how many an earlier run had stored, and `metadata`
    is the description that is stored with them.
    """

    def __init__(self, listings: tuple[Listing, Listing], method: str = "", **metadata: Any) -> None:
        self.shape = len(listings[0]), len(listings[1])
        self.metadata, self.resumed_pairs, self.greatest = metadata, 0, 0.0
        self._listings, self._method, self._least = listings, method, math.inf
        self._rows, self._columns = map(_pixels, listings)
        self._sums = np.zeros((self._rows.max() + 1, self._columns.max() + 1))

    @property
    def least(self) -> float:
        return self._least if self._least < math.inf else 0.0

    def plot(self, *, ax: Any = None) -> "Figure":
        """A heat map, with the orbits in order of node. Beyond 700 a side, a pixel is a mean of pairs."""
        return on_demand.plot(self, ax)

    def __repr__(self) -> str:
        return "<MatrixSummary {:,} x {:,}, from {:.6g} to {:.6g}>".format(
            *self.shape, self.least, self.greatest
        )

    def _add(self, block: Block, values: Array) -> None:
        self._least = float(values.min(initial=self._least, where=values > 0))
        self.greatest = float(values.max(initial=self.greatest))
        pixels = self._rows[block[0], None] * self._sums.shape[1] + self._columns[block[1]]
        np.add.at(self._sums.reshape(-1), pixels.ravel(), values.ravel())

    @property
    def _picture(self) -> Array:
        return self._sums / np.outer(np.bincount(self._rows), np.bincount(self._columns))


def nodes_of(listing: Listing) -> Array:
    return listing.elements_in(listing.frame)[:, 3]


def by_node(listing: Listing) -> NDArray[np.intp]:
    return np.argsort(nodes_of(listing), kind="stable")


def _pixels(listing: Listing) -> NDArray[np.intp]:
    return np.argsort(by_node(listing)) * min(len(listing), _PIXELS) // len(listing)
