"""The boxes as a binary tree, and a heap of those that are still open."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...jit import inline_kernel, kernel
from ..scalar import Array
from .boxes import UNKNOWNS
from .constraints import CONSTRAINTS

LEAF = -1
NODES, LEAVES, OPEN, BOXES = range(4)


class Tree(NamedTuple):
    """A node is a leaf, or it splits an axis at a cut. The axes beyond the unknowns are the three signs."""

    counts: NDArray[np.int64]
    parents: NDArray[np.int64]
    axes: NDArray[np.int64]
    cuts: Array
    links: NDArray[np.int64]  # to a node's low child, which its high one follows, or to a leaf's multipliers
    multipliers: Array
    penalties: Array  # with which a leaf's multipliers were found
    heap: NDArray[np.int64]  # the open leaves, with the lowest bound first
    bounds: Array
    next_axes: NDArray[np.int64]  # along which each of those is to be split


def new_tree(leaves: int) -> Tree:
    """A single open leaf, with room for so many. Memory is only taken as the tree grows into it."""
    parents, axes, links, heap, next_axes = np.zeros((5, 2 * leaves), dtype=np.int64)
    cuts, bounds = np.zeros((2, 2 * leaves))
    counts, multipliers, penalties = (
        np.array([1, 1, 1, 0]),
        np.zeros((leaves, CONSTRAINTS)),
        np.zeros((leaves, 2)),
    )
    axes[0] = LEAF
    return Tree(counts, parents, axes, cuts, links, multipliers, penalties, heap, bounds, next_axes)


@kernel
def split(tree: Tree, node: int, axis: int, cut: float) -> int:
    """Give a leaf two children, which start with its multipliers. Returns the low one."""
    child, old, new = tree.counts[NODES], tree.links[node], tree.counts[LEAVES]
    tree.counts[NODES] += 2
    tree.counts[LEAVES] += 1
    tree.axes[node], tree.cuts[node], tree.links[node] = axis, cut, child
    for n, leaf in enumerate((old, new)):
        tree.parents[child + n], tree.axes[child + n], tree.links[child + n] = node, LEAF, leaf
    for index in range(CONSTRAINTS):
        tree.multipliers[new, index] = tree.multipliers[old, index]
    tree.penalties[new, 0], tree.penalties[new, 1] = tree.penalties[old, 0], tree.penalties[old, 1]
    return int(child)


@kernel
def box_of(tree: Tree, node: int, box: Array, signs: Array) -> None:
    box[:, 0], box[:, 1], signs[:] = -1.0, 1.0, 0.0
    while node:
        parent = tree.parents[node]
        axis, cut, high = tree.axes[parent], tree.cuts[parent], node > tree.links[parent]
        if axis >= UNKNOWNS:
            signs[axis - UNKNOWNS] = 1.0 if high else -1.0
        elif high:
            box[axis, 0] = max(box[axis, 0], cut)
        else:
            box[axis, 1] = min(box[axis, 1], cut)
        node = parent


@inline_kernel
def push(tree: Tree, node: int) -> None:
    heap, bounds, index = tree.heap, tree.bounds, tree.counts[OPEN]
    tree.counts[OPEN] += 1
    while index and bounds[heap[(index - 1) // 2]] > bounds[node]:
        heap[index], index = heap[(index - 1) // 2], (index - 1) // 2
    heap[index] = node


@inline_kernel
def pop(tree: Tree) -> int:
    tree.counts[OPEN] -= 1
    heap, bounds, size = tree.heap, tree.bounds, tree.counts[OPEN]
    lowest, node, index, child = heap[0], heap[size], 0, 1
    while child < size:
        child += child + 1 < size and bounds[heap[child + 1]] < bounds[heap[child]]
        if bounds[heap[child]] >= bounds[node]:
            break
        heap[index], index, child = heap[child], child, 2 * child + 1
    heap[index] = node
    return int(lowest)


def by_levels(tree: Tree) -> tuple[NDArray[np.int64], Array, Array]:
    """Breadth first: each node's axis, each split's cut, and each leaf's multipliers."""
    levels = [np.zeros(1, dtype=np.int64)]
    while len(level := levels[-1]):
        levels.append(np.add.outer(tree.links[level[tree.axes[level] != LEAF]], [0, 1]).ravel())
    order = np.concatenate(levels)
    leaves = tree.axes[order] == LEAF
    return tree.axes[order], tree.cuts[order[~leaves]], tree.multipliers[tree.links[order[leaves]]]
