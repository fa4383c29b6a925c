"""Every pair within a given Δv. Only those whose `lower_bounds` allow it are solved.

Orbits are gathered into groups of like angular momentum. The gap between two groups' boxes rules out most
pairs of groups at once, and the rest are tested pair by pair.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...formats.common.columns import Indices, Texts
from ...numeric.scalar import Array
from ..lower_bounds import Invariant, lower_bounds
from .job import Job
from .workers import Task, Workers, progress_bar, solve_pairs, solved

# Smaller groups have tighter boxes, and take more calls of numpy.
_GROUP = 64
# A batch is enough work to send to a cluster, and little to wait for at Ctrl-C.
_BATCH = 8192


class Batch(NamedTuple):
    """Indices into the job's rows and columns, and how many of all its pairs are settled with these."""

    rows: Indices
    columns: Indices
    settled: int


class Pairs(NamedTuple):
    """Pairs of orbits, as three arrays of one length: each end's ID, and the cost in km/s.

    `Catalog.pairs` returns them, cheapest first. `zip(*pairs)` goes through them one by one.
    """

    initial: Texts
    final: Texts
    delta_v: Array


def cheap_pairs(job: Job, max_delta_v: float, workers: Workers, progress: bool) -> Iterator[Pairs]:
    """The pairs that cost no more than `max_delta_v`, a batch at a time and in no useful order."""
    initial, final = (listing.columns.id[listing.records] for listing in job.listings)
    with progress_bar(job, progress) as bar:
        for batch, costs in _pairs_within(job, max_delta_v, workers):
            yield Pairs(initial[batch.rows], final[batch.columns], costs)
            bar.update(batch.settled)


def _pairs_within(job: Job, max_delta_v: float, workers: Workers) -> Iterator[tuple[Batch, Array]]:
    """A batch at a time, with their costs. An orbit of a square job is not paired with itself."""
    first, last = (job.model.invariants(rows, max_delta_v) for rows in job.elements.values())

    def within_bound(pairs: Batch) -> Batch:
        least = [
            lower_bounds(x.at(pairs.rows), y.at(pairs.columns)) for x, y in zip(first, last, strict=True)
        ]
        possible = np.max(least, axis=0) <= max_delta_v
        return Batch(pairs.rows[possible], pairs.columns[possible], pairs.settled)

    batches = map(within_bound, _batched(_candidates(job, first[0], last[0], max_delta_v)))
    tasks = (Task(pairs, job.ends_of(pairs.rows, pairs.columns), solve_pairs) for pairs in batches)
    for (rows, columns, settled), costs in solved(job, tasks, workers):
        if job.is_square:  # each pair is followed by its way back
            rows, columns = np.column_stack([rows, columns]).ravel(), np.column_stack([columns, rows]).ravel()
        costs = costs.T.ravel()
        kept = costs <= max_delta_v
        yield Batch(rows[kept], columns[kept], settled), costs[kept]


def _candidates(job: Job, first: Invariant, last: Invariant, max_delta_v: float) -> Iterator[Batch]:
    """In a square job, each pair comes one way round only."""
    groups = list(_groups(last.vectors, np.arange(job.shape[1])))
    lows, highs = (
        np.array([side(last.vectors[group], axis=0) for group in groups]) for side in (np.min, np.max)
    )
    arms = np.array([last.arms[group].max() for group in groups])
    for n, rows in enumerate(groups if job.is_square else _groups(first.vectors, np.arange(job.shape[0]))):
        own, settled = first.at(rows), len(rows) * job.shape[1]
        nearest = np.clip(own.vectors.min(axis=0), lows, highs)
        facing = np.clip(nearest, own.vectors.min(axis=0), own.vectors.max(axis=0))
        near = lower_bounds(Invariant(facing, own.arms.max()), Invariant(nearest, arms)) <= max_delta_v
        for other in np.flatnonzero(near).tolist():
            if other >= n or not job.is_square:
                possible = lower_bounds(own.at(np.s_[:, None]), last.at(groups[other])) <= max_delta_v
                i, j = np.nonzero(np.triu(possible, 1) if job.is_square and other == n else possible)
                yield Batch(rows[i], groups[other][j], 0)
        yield Batch(rows[:0], rows[:0], settled)


def _groups(vectors: Array, indices: Indices) -> Iterator[Indices]:
    """Halve the points across their longest side, again and again."""
    if len(indices) <= _GROUP:
        yield indices
        return
    order = np.argsort(vectors[indices, np.ptp(vectors[indices], axis=0).argmax()], kind="stable")
    for half in np.array_split(indices[order], 2):
        yield from _groups(vectors, half)


def _batched(parts: Iterator[Batch]) -> Iterator[Batch]:
    waiting: list[Batch] = []
    count = 0
    for part in parts:
        waiting.append(part)
        count += len(part.rows) + 1  # so that progress shows where no pair is near
        if count >= _BATCH:
            yield _joined(waiting)
            waiting, count = [], 0
    if waiting:
        yield _joined(waiting)


def _joined(parts: list[Batch]) -> Batch:
    rows, columns, settled = zip(*parts, strict=True)
    return Batch(np.concatenate(rows), np.concatenate(columns), sum(settled))
