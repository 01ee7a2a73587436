"""The position at which a load effect is greatest."""

from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from typing import Any

import numpy as np

_FRACTIONS = np.linspace(0, 1, 41)
_ZOOMS = 3  # each narrows the range twentyfold
_FINEST = 1 / (40 * 20 ** (_ZOOMS - 1))  # the last step, as a share of the range


def position_of_greatest(effect: Callable[..., Any], low: Any, high: Any, *args: Any) -> Any:
    """The x in [low, high] with the greatest `effect(x, *args)`, which may have several peaks."""
    one_case = not any(np.ndim(each) for each in (low, high, *args))
    start, end = low, high
    for _ in range(_ZOOMS):
        width = end - start
        if one_case:  # all the trials at once, which is what lets it follow a slider
            trials = start + width * _FRACTIONS
            best = trials[effect(trials, *args).argmax()]
        else:  # one trial at a time, so that the arrays stay in the processor's cache
            best = best_of((start + width * share for share in _FRACTIONS), lambda x: effect(x, *args))
        start, end = np.maximum(best - width * _FRACTIONS[1], low), np.minimum(best + width * _FRACTIONS[1], high)
    return best


def best_of(trials: Iterable[Any], effect: Callable[[Any], Any]) -> Any:
    """For each case, the first of the trials with the greatest effect."""
    best: Any = np.nan
    greatest = -np.inf
    for x in trials:
        size = effect(x)
        best, greatest = np.where(size > greatest, x, best), np.fmax(size, greatest)
    return best


def as_searched(x: Any, high: Any, effect: Callable[[Any], Any]) -> Any:
    """The position that a search from 0 to `high` would give for a peak known to be at x."""
    step = high * _FINEST
    before = np.floor(x / step) * step
    return best_of((before, np.minimum(before + step, high)), effect)


@cache
def remembering(function: Callable[..., list[Any]]) -> Callable[..., list[Any]]:
    """The same function, which keeps its last few single cases: a sheet reruns them without each sample."""
    single = lru_cache(maxsize=8)(function)
    return lambda *args: single(*args) if all(isinstance(arg, float) for arg in args) else function(*args)
