"""The records of a file as arrays. An Orbit is made only when one is asked for."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...core.epochs import Instants, as_datetime, instants
from ...core.orbit import Orbit, Provenance
from ...errors import InputError
from ...numeric.kepler import true_anomaly_deg
from ...numeric.scalar import Array
from .records import Record, Skipped, Traits

Indices = NDArray[np.intp]
Texts = NDArray[Any]  # of numpy's StringDType, which holds a short text in 16 bytes

# Enough records to make numpy's overhead small, and few enough to hold as Python objects.
BATCH = 2**14

_GROWTH = 4  # so that the copies left behind are few and small
_ARRAYS = ("elements", "name", "id", "alias", "anomaly", "epoch", "traits", "line")


@dataclass(eq=False)
class Columns:
    """An entry for every record, valid or not. `faults` has the reason for each that is not.

    A record of `elements` is (a, e, i_deg, raan_deg, argp_deg), and `anomaly` is NaN where the file has none.
    `models` has the sgp4 package's Satrec for each SGP4 set that is still to be brought to an epoch, and
    `sgp4_position` where SGP4 then puts it.
    """

    line: NDArray[np.int32]
    id: Texts
    name: Texts
    alias: Texts
    elements: Array
    anomaly: Array
    epoch: Instants
    traits: NDArray[np.object_]
    faults: dict[int, str]
    models: dict[int, Any] = field(default_factory=dict)
    sgp4_position: Array | None = None

    def __len__(self) -> int:
        return len(self.line)

    def orbit(self, record: int) -> Orbit:
        a, e, i_deg, raan_deg, argp_deg = self.elements[record].tolist()
        shared: Traits = self.traits[record]
        anomaly = self.anomaly.item(record)
        if math.isnan(anomaly):
            true_deg = None
        else:
            true_deg = true_anomaly_deg(anomaly, e) if shared.anomaly_is_mean else anomaly
        x, y, z = [math.nan] * 3 if self.sgp4_position is None else self.sgp4_position[record].tolist()
        return Orbit(
            a=a,
            e=e,
            i_deg=i_deg,
            raan_deg=raan_deg,
            argp_deg=argp_deg,
            p=a * (1 - e) * (1 + e),
            body=shared.body,
            name=self.name[record],
            id=self.id[record],
            epoch=as_datetime(self.epoch[record]),
            true_anomaly_deg=None if true_deg is None else true_deg % 360 % 360,
            frame=shared.frame,
            frame_epoch=shared.frame_epoch,
            _provenance=Provenance(
                self.alias[record], None if math.isnan(x) else (x, y, z), shared.osculating
            ),
        )

    def skipped(self, record: int, reason: str) -> Skipped:
        return Skipped(self.line.item(record), self.id[record], self.name[record], reason)


def texts(values: Sequence[str]) -> Texts:
    return np.array(values, dtype=np.dtypes.StringDType())


def in_batches(records: Indices) -> Iterator[Indices]:
    return (records[start : start + BATCH] for start in range(0, len(records), BATCH))


def packed(records: Iterator[Record]) -> Iterator[Columns]:
    while batch := list(islice(records, BATCH)):
        lines, identities, readings, faults = zip(*batch, strict=True)
        ids, names, aliases = map(texts, zip(*identities, strict=True))
        shared, epochs, elements, anomalies, models = zip(*readings, strict=True)
        yield Columns(
            line=np.array(lines, np.int32),
            id=ids,
            name=names,
            alias=aliases,
            elements=np.array(elements, float),
            anomaly=np.array(anomalies, float),
            epoch=instants(epochs),
            traits=np.array(shared, object),
            faults={record: fault for record, fault in enumerate(faults) if fault},
            models={record: model for record, model in enumerate(models) if model},
        )


def joined(batches: Iterable[Columns]) -> Columns:
    """One set of columns, with a fault for each record that is not an ellipse."""
    arrays: dict[str, Any] = {}
    faults: dict[int, str] = {}
    models: dict[int, Any] = {}
    count = 0
    for batch in batches:
        _check(batch)
        faults |= {count + record: fault for record, fault in batch.faults.items()}
        models |= {count + record: model for record, model in batch.models.items()}
        for name in _ARRAYS:
            arrays[name] = _extended(arrays.get(name), count, getattr(batch, name))
        count += len(batch)
    if not count:
        raise InputError("it holds no orbits")
    return Columns(**{name: array[:count] for name, array in arrays.items()}, faults=faults, models=models)


def _extended(array: Any, count: int, more: Any) -> Any:
    """A column with more records after the first `count`. Joining all at the end would hold it twice."""
    if array is None:
        return more.copy()
    size = count + len(more)
    if not isinstance(array.dtype, np.dtypes.StringDType):
        array.resize((size, *more.shape[1:]), refcheck=False)
    elif len(array) < size:  # texts cannot grow in place, but room for them takes no memory until it is used
        old, array = array, np.empty(_GROWTH * size, more.dtype)
        array[:count] = old[:count]
    array[count:size] = more
    return array


def _check(batch: Columns) -> None:
    a, e, i_deg = batch.elements.T[:3]
    valid = np.isfinite(batch.elements).all(axis=1) & (a > 0) & (e >= 0) & (e < 1)
    for record in np.flatnonzero(~(valid & (i_deg >= 0) & (i_deg <= 180))).tolist():
        try:  # the checks of a single orbit know what to say
            Orbit.from_elements(*batch.elements[record])
        except InputError as error:
            batch.faults.setdefault(record, str(error))
        batch.elements[record] = 0
    batch.elements[:, 3:] = batch.elements[:, 3:] % 360 % 360
