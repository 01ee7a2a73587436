"""Continuous beams of one stiffness on rigid supports, by the three-moment equation."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
_ALONG = np.linspace(0, 1, 201)
_ELEMENT = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])


class Response(NamedTuple):
    """Sagging moments and downward deflections (times EI), by span and point along it."""

    moment: Array
    deflection: Array
    start_shear: Array  # the upward force at each span's ends
    end_shear: Array
    rotation: float  # of the first support, times EI; positive as its span sags


def respond(
    spans: Sequence[float],
    uniform: Sequence[float] | Array,
    central: Sequence[float] | Array | None = None,
    end_moment: float = 0,
    along: Array = _ALONG,
) -> Response:
    """Loads are by span. `end_moment` hogs over the first support, as a cantilever does."""
    L, w = np.asarray(spans, float), np.asarray(uniform, float)
    P = np.zeros_like(L) if central is None else np.asarray(central, float)
    free_rotation = w * L**3 / 24 + P * L**2 / 16
    M = np.zeros(len(L) + 1)
    M[0] = -end_moment
    if len(L) > 1:
        matrix = np.diag(2 * (L[:-1] + L[1:])) + np.diag(L[1:-1], 1) + np.diag(L[1:-1], -1)
        loading = -6 * (free_rotation[:-1] + free_rotation[1:])
        loading[0] -= M[0] * L[0]
        M[1:-1] = np.linalg.solve(matrix, loading)
    start, end, length, w_, P_ = (column[:, None] for column in (M[:-1], M[1:], L, w, P))
    u, v, near = along, 1 - along, np.minimum(along, 1 - along)
    moment = w_ * length**2 * u * v / 2 + P_ * length * near / 2 + start * v + end * u
    deflection = (
        w_ * length**4 * u * (1 - 2 * u**2 + u**3) / 24
        + P_ * length**3 * near * (3 - 4 * near**2) / 48
        + length**2 * (start * v * (1 - v**2) + end * u * (1 - u**2)) / 6
    )
    half, tilt = (w * L + P) / 2, (M[1:] - M[:-1]) / L
    rotation = float(free_rotation[0] + L[0] * (2 * M[0] + M[1]) / 6)
    return Response(moment, deflection, half + tilt, half - tilt, rotation)


class Resting(NamedTuple):
    """A beam that nothing holds down: the greatest sag of each span, times EI, and its greatest forces."""

    sags: Array
    hog: float
    shear: float
    inner: float


def resting(spans: Sequence[float], uniform: Sequence[float]) -> Resting:
    """Let go of each support that would have to pull, until the beam lies still. Loads are by span."""
    L, w, size = np.asarray(spans, float)[:, None], np.asarray(uniform, float)[:, None], 2 * len(spans) + 2
    arms = np.hstack([L**0, L, L**0, L])  # the unknowns are a deflection and a slope at each support
    elements = _ELEMENT * arms[:, :, None] * arms[:, None] / L[:, :, None] ** 3
    loads = w * L * arms * [1 / 2, 1 / 12, 1 / 2, -1 / 12]
    ends = 2 * np.arange(len(spans))[:, None] + np.arange(4)
    stiffness, load = np.zeros((size, size)), np.zeros(size)
    np.add.at(stiffness, (ends[:, :, None], ends[:, None]), elements)
    np.add.at(load, ends, loads)
    free = np.arange(size) % 2 == 1
    for _ in range(size**2):
        moved = np.zeros(size)
        moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], load[free])
        reactions = np.where(free, 0, load - stiffness @ moved)[::2]
        if moved[::2].max() > 1e-12:  # it has come down on a support again
            free[2 * moved[::2].argmax()] = False
        elif reactions.min() < -1e-12:
            free[2 * reactions.argmin()] = True
        else:
            break
    u, v, y, slope = _ALONG, 1 - _ALONG, moved[::2, None], moved[1::2, None]
    carried = y[:-1] * v**2 * (1 + 2 * u) + y[1:] * u**2 * (1 + 2 * v)
    bent = L * u * v * (slope[:-1] * v - slope[1:] * u) + w * L**4 * (u * v) ** 2 / 24
    forces = loads - np.einsum("sij,sj->si", elements, moved[ends])
    hog, shear = forces[:, 1].max(), abs(forces[:, ::2]).max()
    return Resting((carried + bent).max(axis=1), hog, shear, reactions[1:-1].max(initial=0))
