"""From where to look at a transfer: from above if it is nearly flat, and otherwise obliquely."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.transfer import Transfer
from ..numeric.scalar import Array

# From above, a relative inclination below this shortens nothing by over 2%.
_FLAT_DEG = 12.0
# But a burn that would show under this fraction of its length needs an oblique view.
_LEAST_SEEN = 0.4
_IN_ONE_PLANE = 1e-9
# A plane this near to the frame's own, as the Earth's is to the ecliptic, is drawn in that.
_ON_THE_EQUATOR = 1e-3


class View(NamedTuple):
    """The picture's axes as rows, and their names."""

    axes: Array
    names: tuple[str, ...]
    inclined: bool  # whether the orbits have several planes
    oblique: bool


IN_SPACE = View(np.eye(3), ("x", "y", "z"), True, False)


def view_of(transfers: Sequence[Transfer]) -> View:
    normals = _units([orbit.l for transfer in transfers for orbit in transfer.orbits])
    impulses = _units([x.impulse for transfer in transfers for x in transfer.burns if x.impulse.any()])
    pole = normals[0] if normals[0, 2] > -_IN_ONE_PLANE else -normals[0]
    nodes = np.cross(pole, normals)
    sine = np.linalg.norm(nodes, axis=1).max()
    inclined = bool(sine > _IN_ONE_PLANE)
    if sine < math.sin(math.radians(_FLAT_DEG)) and _seen(impulses, pole[None]).min(initial=1) > _LEAST_SEEN:
        if math.hypot(*pole[:2]) < _ON_THE_EQUATOR:
            return View(np.eye(3)[:2], ("x", "y"), inclined, False)
        [node] = _units([np.cross([0, 0, 1], pole)])
        return View(
            np.array([node, np.cross(pole, node)]),
            ("towards the node", "in the initial plane"),
            inclined,
            False,
        )
    [node] = _units([nodes[np.linalg.norm(nodes, axis=1).argmax()]])
    eye = _oblique(normals, impulses, pole, node)
    [right] = _units([np.cross(pole, eye)])
    return View(np.array([right, np.cross(eye, right)]), ("across the view", "up the view"), True, True)


def _oblique(normals: Array, impulses: Array, pole: Array, node: Array) -> Array:
    """Of the usual views from above a plane, one in which no orbit is edge on and no burn is end on."""
    height, bearing = np.radians(
        np.meshgrid([30, 22, 40, 50], [60, 120, 240, 300, 40, 140, 220, 320])
    ).reshape(2, -1, 1)
    eyes = np.sin(height) * pole + np.cos(height) * (
        np.cos(bearing) * node + np.sin(bearing) * np.cross(pole, node)
    )
    opening = np.abs(eyes @ normals.T).min(axis=1)
    clarity = np.minimum(np.minimum(opening, _seen(impulses, eyes).min(axis=1, initial=1)), 0.45)
    eye: Array = eyes[clarity.argmax()]
    return eye


def _seen(directions: Array, eyes: Array) -> Array:
    """The fraction of each direction's length that each eye sees."""
    fraction: Array = np.linalg.norm(np.cross(eyes[:, None], directions), axis=-1)
    return fraction


def _units(vectors: Sequence[Array]) -> Array:
    rows = np.reshape(vectors, (-1, 3))
    units: Array = rows / np.linalg.norm(rows, axis=1, keepdims=True)
    return units
