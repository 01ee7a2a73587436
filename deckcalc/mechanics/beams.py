"""Continuous beams of one stiffness on rigid supports: one beam, or many at once.

Every array has the beams along its last axis. A loaded span finds its own end moments from the
three-moment equation, and they die away through the other spans by fixed carry-over ratios.
Moments sag, deflections are downward, and EI is 1.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.numerics import Array, Numbers

_ROUNDING = 1e-11  # A reaction or a lift smaller than this is rounding error.


class Effects(NamedTuple):
    """The effects of some load cases. Each array is indexed by the case, the place where it acts, and the beam."""

    moments: Array  # at the supports
    shears: Array  # upward, at the start of each span and then at the end of each
    reactions: Array


class Beam:
    """Continuous beams with the spans `L`, which has a row for each span and a column for each beam."""

    def __init__(self, L: Array) -> None:
        self.L = L
        self.count = len(L)
        # In an unloaded span, the moment at the end further from the load, over that at the nearer.
        self.to_left = np.zeros_like(L)
        self.to_right = np.zeros_like(L)
        for i in range(1, self.count):
            self.to_left[i] = L[i] / (2 * (L[i - 1] + L[i]) - L[i - 1] * self.to_left[i - 1])
            self.to_right[-1 - i] = L[-1 - i] / (2 * (L[-i] + L[-1 - i]) - L[-i] * self.to_right[-i])

    def end_moments(self, turn_a: Array, turn_b: Array) -> tuple[Array, Array]:
        """Find the end moments of each span, under a load of its own that would turn free ends by these angles."""
        left = self.to_left
        right = self.to_right
        scale = -6 / (self.L * (1 - left * right))
        return scale * left * (turn_a - right * turn_b), scale * right * (turn_b - left * turn_a)

    def effects(self, ends: tuple[Array, Array], free_a: Numbers, free_b: Numbers) -> Effects:
        """Find the effects of a load on each span in turn.

        `ends` are the loaded span's end moments. `free_a` and `free_b` would be its reactions as a simple span.
        """
        n = self.count
        own = np.arange(self.count)
        moments = np.zeros((n, n + 1, self.L.shape[-1]))
        moments[own, own], moments[own, own + 1] = ends
        for i in range(1, n):
            moments[:i, i + 1] = -self.to_right[i] * moments[:i, i]
            moments[n - i :, n - i - 1] = -self.to_left[n - i - 1] * moments[n - i :, n - i]
        tilt = (moments[:, 1:] - moments[:, :-1]) / self.L
        shears = np.concatenate([tilt, -tilt], axis=1)
        shears[own, own] += free_a
        shears[own, own + n] += free_b
        reactions = np.zeros_like(moments)
        reactions[:, :-1] += shears[:, :n]
        reactions[:, 1:] += shears[:, n:]
        return Effects(moments, shears, reactions)

    @cached_property
    def uniform(self) -> Effects:
        """The effects of a unit uniform load on each span in turn."""
        turn = self.L**3 / 24
        return self.effects(self.end_moments(turn, turn), self.L / 2, self.L / 2)

    def under_point(self, u: Numbers) -> tuple[Array, Array]:
        """Find each span's end moments, under a unit load at the share `u` of its own length."""
        turn = self.L**2 * u * (1 - u) / 6
        return self.end_moments(turn * (2 - u), turn * (1 + u))

    @cached_property
    def bent(self) -> Array:
        """The support moments under a unit hogging moment at the first."""
        return -np.concatenate([np.ones_like(self.L[:1]), np.cumprod(-self.to_right, axis=0)])

    # Along each span, at the share `u` of its length, from the support moments and a load on every span

    def moment(self, moments: Array, load: float, u: Numbers) -> Array:
        """Find the bending moment in each span."""
        found: Array = load * self.L**2 * u * (1 - u) / 2 + moments[:-1] * (1 - u) + moments[1:] * u
        return found

    def sag(self, moments: Array, load: float, u: Numbers) -> Array:
        """Find each span's deflection from the line between its ends."""
        ends = moments[:-1] * (2 - u) + moments[1:] * (1 + u)
        found: Array = self.L**2 * u * (1 - u) * (load * self.L**2 * (1 + u * (1 - u)) / 24 + ends / 6)
        return found

    def rotation(self, moments: Array, load: float) -> Array:
        """Find the rotation of the first support, which is positive as its span sags."""
        turn: Array = load * self.L[0] ** 3 / 24 + self.L[0] * (2 * moments[0] + moments[1]) / 6
        return turn

    # A beam that nothing holds down

    @cached_property
    def _support_raised(self) -> Effects:
        """The effects of raising each support in turn by one, which tilts the spans beside it."""
        tilted = self.effects(self.end_moments(1 / self.L, -1 / self.L), 0, 0)
        return Effects(*(np.diff(each, axis=0, prepend=0, append=0) for each in tilted))

    def resting(self, loads: Array) -> tuple[Effects, Array]:
        """Find the effects of these loads on the spans as one case, and how far the beam lifts off each support.

        It lets go of the support that pulls hardest, or takes back one that it has sunk through, until it lies still.
        """
        held = Effects(*((loads[:, None] * each).sum(axis=0) for each in self.uniform))
        stiffness = self._support_raised.reactions
        supports = np.arange(self.count + 1)[:, None]
        free = np.zeros(held.reactions.shape, bool)
        lifts = np.zeros_like(held.reactions)
        reactions = held.reactions
        for _ in range(4 * len(supports) ** 2):
            sunk = lifts.min(axis=0) < -_ROUNDING
            moving = sunk | (reactions.min(axis=0) < -_ROUNDING)
            if not moving.any():
                break
            worst = np.where(sunk, lifts, reactions)
            free ^= moving & (supports == worst.argmin(axis=0))
            lifts = _solve_for_free(stiffness, -held.reactions, free)
            reactions = held.reactions + (stiffness * lifts[:, None]).sum(axis=0)
        lifted = (
            each + (by_lift * lifts[:, None]).sum(axis=0)
            for each, by_lift in zip(held, self._support_raised, strict=True)
        )
        return Effects(*lifted), lifts


def _solve_for_free(matrix: Array, right: Array, free: NDArray[np.bool_]) -> Array:
    """Solve for the `free` unknowns by elimination, with the rest at zero. Each beam has its own equations."""
    matrix = np.where(free & free[:, None], matrix, 0.0)
    right = np.where(free, right, 0.0)
    for i in range(len(right)):
        matrix[i, i] += ~free[i]
        factors = matrix[i + 1 :, i] / matrix[i, i]
        matrix[i + 1 :, i:] -= factors[:, None] * matrix[i, i:]
        right[i + 1 :] -= factors * right[i]
    for i in reversed(range(len(right))):
        right[i] = (right[i] - (matrix[i, i + 1 :] * right[i + 1 :]).sum(axis=0)) / matrix[i, i]
    return right
