"""Continuous beams of one stiffness on rigid supports: one beam, or many at once.

Every array has the beams along its last axis. A loaded span finds its own end moments from the
three-moment equation, and they die away through the other spans by fixed carry-over ratios.
Moments sag, deflections are downward, and EI is 1.
"""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
_DUST = 1e-11  # a reaction or a lift smaller than this is rounding


class Effects(NamedTuple):
    """Each is by the case, and then by the place where it acts."""

    moments: Array  # at the supports
    shears: Array  # upward, at the start of each span and then at the end of each
    reactions: Array


class Beam:
    """`L` has a row for each span."""

    def __init__(self, L: Array) -> None:
        self.L, self.count = L, len(L)
        # In an unloaded span, the moment at the end further from the load, over that at the nearer.
        self.to_left, self.to_right = np.zeros_like(L), np.zeros_like(L)
        for i in range(1, self.count):
            self.to_left[i] = L[i] / (2 * (L[i - 1] + L[i]) - L[i - 1] * self.to_left[i - 1])
            self.to_right[-1 - i] = L[-1 - i] / (2 * (L[-i] + L[-1 - i]) - L[-i] * self.to_right[-i])

    def end_moments(self, turn_a: Array, turn_b: Array) -> tuple[Array, Array]:
        """Of each span, under a load of its own that would turn free ends by these angles."""
        left, right = self.to_left, self.to_right
        scale = -6 / (self.L * (1 - left * right))
        return scale * left * (turn_a - right * turn_b), scale * right * (turn_b - left * turn_a)

    def effects(self, ends: tuple[Array, Array], free_a: Any, free_b: Any) -> Effects:
        """Of a load on each span in turn, which would rest on that span's ends with these two forces."""
        n, own = self.count, np.arange(self.count)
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
        """Of a unit load on each span in turn."""
        turn = self.L**3 / 24
        return self.effects(self.end_moments(turn, turn), self.L / 2, self.L / 2)

    def under_point(self, u: Any) -> tuple[Array, Array]:
        """Each span's end moments, under a unit load at the share `u` of its own length."""
        turn = self.L**2 * u * (1 - u) / 6
        return self.end_moments(turn * (2 - u), turn * (1 + u))

    @cached_property
    def bent(self) -> Array:
        """The support moments under a unit hogging moment at the first."""
        return -np.concatenate([np.ones_like(self.L[:1]), np.cumprod(-self.to_right, axis=0)])

    # Along each span, at the share `u` of its length, from the support moments and a load on every span

    def moment(self, moments: Array, load: float, u: Any) -> Array:
        """The bending moment."""
        found: Array = load * self.L**2 * u * (1 - u) / 2 + moments[:-1] * (1 - u) + moments[1:] * u
        return found

    def sag(self, moments: Array, load: float, u: Any) -> Array:
        """The deflection from the line between its ends."""
        ends = moments[:-1] * (2 - u) + moments[1:] * (1 + u)
        found: Array = self.L**2 * u * (1 - u) * (load * self.L**2 * (1 + u * (1 - u)) / 24 + ends / 6)
        return found

    def rotation(self, moments: Array, load: float) -> Array:
        """Of the first support, positive as its span sags."""
        turn: Array = load * self.L[0] ** 3 / 24 + self.L[0] * (2 * moments[0] + moments[1]) / 6
        return turn

    # A beam that nothing holds down

    @cached_property
    def _raised(self) -> Effects:
        """Of raising each support in turn by one, which tilts the spans beside it."""
        tilted = self.effects(self.end_moments(1 / self.L, -1 / self.L), 0, 0)
        return Effects(*(np.diff(each, axis=0, prepend=0, append=0) for each in tilted))

    def resting(self, loads: Array) -> tuple[Effects, Array]:
        """The effects of these loads on the spans, as one case, and how far it lifts off each support.

        It lets go of the support that pulls hardest, or takes back one that it has sunk through, until it lies still.
        """
        held = Effects(*((loads[:, None] * each).sum(axis=0) for each in self.uniform))
        stiffness, supports = self._raised.reactions, np.arange(self.count + 1)[:, None]
        free, lifts, reactions = np.zeros(held.reactions.shape, bool), np.zeros_like(held.reactions), held.reactions
        for _ in range(4 * len(supports) ** 2):
            sunk = lifts.min(axis=0) < -_DUST
            moving = sunk | (reactions.min(axis=0) < -_DUST)
            if not moving.any():
                break
            worst = np.where(sunk, lifts, reactions)
            free ^= moving & (supports == worst.argmin(axis=0))
            lifts = _solved(stiffness, -held.reactions, free)
            reactions = held.reactions + (stiffness * lifts[:, None]).sum(axis=0)
        lifted = (
            each + (by_lift * lifts[:, None]).sum(axis=0) for each, by_lift in zip(held, self._raised, strict=True)
        )
        return Effects(*lifted), lifts


def _solved(matrix: Array, right: Array, free: Any) -> Array:
    """The solution of the equations of the `free` unknowns, with the rest at zero, by elimination."""
    matrix, right = np.where(free & free[:, None], matrix, 0.0), np.where(free, right, 0.0)
    for i in range(len(right)):
        matrix[i, i] += ~free[i]
        factors = matrix[i + 1 :, i] / matrix[i, i]
        matrix[i + 1 :, i:] -= factors[:, None] * matrix[i, i:]
        right[i + 1 :] -= factors * right[i]
    for i in reversed(range(len(right))):
        right[i] = (right[i] - (matrix[i, i + 1 :] * right[i + 1 :]).sum(axis=0)) / matrix[i, i]
    return right
