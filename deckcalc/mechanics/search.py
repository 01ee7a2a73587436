"""The position at which a load effect is greatest."""

from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from typing import TypeVar

import numpy as np

from ..core.numerics import Array, Numbers

Value = TypeVar("Value")
_FRACTIONS = np.linspace(0, 1, 41)
_ZOOMS = 3  # Each narrows the range twentyfold.
_FINEST = 1 / (40 * 20 ** (_ZOOMS - 1))  # the last step, as a share of the range


def position_of_greatest(effect: Callable[..., Array], low: Numbers, high: Numbers, *args: Numbers) -> Numbers:
    """Find the x from `low` to `high` with the greatest `effect(x, *args)`, which may have several peaks."""
    one_case = not any(np.ndim(each) for each in (low, high, *args))
    start = low
    end = high
    best: Numbers
    for _ in range(_ZOOMS):
        width = end - start
        if one_case:  # Work all the trials at once, which is fast enough to follow a slider.
            trials = start + width * _FRACTIONS
            best = trials[effect(trials, *args).argmax()]
        else:  # Work one trial at a time, so that the arrays stay in the processor's cache.
            best = best_of((start + width * share for share in _FRACTIONS), lambda x: effect(x, *args))
        start = np.maximum(best - width * _FRACTIONS[1], low)
        end = np.minimum(best + width * _FRACTIONS[1], high)
    return best


def best_of(trials: Iterable[Numbers], effect: Callable[[Numbers], Numbers]) -> Numbers:
    """For each case, pick the first of the trials that has the greatest effect."""
    best: Numbers = np.nan
    greatest: Numbers = -np.inf
    for x in trials:
        size = effect(x)
        best = np.where(size > greatest, x, best)
        greatest = np.fmax(size, greatest)
    return best


def as_searched(x: Numbers, high: Numbers, effect: Callable[[Numbers], Numbers]) -> Numbers:
    """Return the position that a search from 0 to `high` would give for a peak that is known to be at x."""
    step = high * _FINEST
    before = np.floor(x / step) * step
    return best_of((before, np.minimum(before + step, high)), effect)


@cache
def remembering(function: Callable[..., list[Value]]) -> Callable[..., list[Value]]:
    """Make a function keep its last few single cases, since a sheet reruns them without each sample."""
    single = lru_cache(maxsize=8)(function)
    return lambda *args: single(*args) if all(isinstance(arg, float) for arg in args) else function(*args)
