"""A transfer with a proof that none is much cheaper, and the file that holds it."""

import gzip
import json
from contextlib import nullcontext
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ..core.files import whole_file
from ..core.formatting import finite_or_none, fixed
from ..core.transfer import Transfer
from ..core.units import units_of
from ..version import __version__
from .checker.problem import Problem
from .checker.proof import Tree
from .shortening import shortened

FORMAT = "algebraic-transfer certificate"
FORMAT_VERSION = 1
# Digits pack badly: gzip's highest level takes several times as long, and saves little.
_GZIP_LEVEL = 4


@dataclass(frozen=True, eq=False, repr=False)
class Certificate:
    """No transfer of at most two burns within the limits costs less than `lower`, in km/s.

    `transfer` flies, so the optimum lies between `lower` and `transfer.delta_v`. Make one with `certify`.

    >>> import algebraic_transfer as at
    >>> proof = at.certify(at.Orbit.from_elements(7000), at.Orbit.from_elements(42164, 0, 28.5))
    >>> round(proof.transfer.delta_v, 3), 0 < proof.gap <= 1e-4
    (4.121, True)
    """

    lower: float
    transfer: Transfer
    _problem: Problem = field(repr=False)
    _tree: Tree = field(repr=False)

    @property
    def gap(self) -> float:
        """The fraction of the transfer's cost that is not proved to be needed."""
        return 1 - self.lower / self.transfer.delta_v if self.transfer.delta_v else 0.0

    def to_dict(self) -> dict[str, Any]:
        """What is proved, as plain data for JSON. None stands for no upper limit."""
        limits = {
            "min_radius": self._problem.min_radius,
            "max_radius": finite_or_none(self._problem.max_radius),
        }
        return {"lower": self.lower, "gap": self.gap, **limits}

    def save(self, path: str | PathLike[str]) -> None:
        """Write the proof as JSON for `check_certificate`, gzipped if the name ends in .gz.

        Raises InputError if there is no such folder.
        """
        problem, body = self._problem, self.transfer.body
        tree = shortened(problem, self._tree, self.lower)
        states = [(x.position, x.velocity_before, x.velocity_after) for x in self.transfer.burns]
        head = {
            "format": FORMAT,
            "format_version": FORMAT_VERSION,
            "package_version": __version__,
            **problem._asdict(),
            "max_radius": finite_or_none(problem.max_radius),
            "lower": self.lower,
            "body": {"name": body.name, "radius": body.radius, "soi": finite_or_none(body.soi)},
            "names": [str(self.transfer.initial.name), str(self.transfer.final.name)],
            "frame": self.transfer.initial.frame,
            "burns": np.array(states).tolist(),
            "axes": tree.axes.tolist(),
            "cuts": tree.cuts.tolist(),
        }
        packed = Path(path).suffix.lower() == ".gz"
        with (
            whole_file(Path(path)) as raw,
            gzip.GzipFile("", "wb", _GZIP_LEVEL, raw, mtime=0) if packed else nullcontext(raw) as file,
        ):
            lines = (f"{json.dumps(key)}: {_compact(value)},\n" for key, value in head.items())
            file.write(f'{{\n{"".join(lines)}"multipliers": ['.encode())
            for n, leaf in enumerate(tree.multipliers):
                values = [x or 0 for x in leaf.tolist()]
                while values and not values[-1]:
                    values.pop()
                file.write(f"{',' if n else ''}\n{_compact(values)}".encode())
            file.write(b"\n]\n}\n")

    def __repr__(self) -> str:
        cost, unit = self.transfer.delta_v, units_of(self.transfer.body)["speed"]
        return (
            f"<Certificate: the optimum is between {fixed(self.lower, cost)} and {fixed(cost, cost)} {unit}>"
        )


def _compact(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"))
