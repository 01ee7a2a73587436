"""The position at which a load effect is greatest."""

from collections.abc import Callable
from typing import Any

import numpy as np

_FRACTIONS = np.linspace(0, 1, 41)
_ZOOMS = 3  # each narrows the range twentyfold


def position_of_greatest(effect: Callable[..., Any], low: Any, high: Any, *args: Any) -> Any:
    """The x in [low, high] with the greatest `effect(x, *args)`, which may have several peaks."""
    if not any(isinstance(each, np.ndarray) for each in (low, high, *args)):
        return _of_one_case(effect, low, high, args)
    low, high, *args_ = (np.asarray(a)[..., None] for a in np.broadcast_arrays(low, high, *args))
    start, end = low, high
    for _ in range(_ZOOMS):
        x = start + (end - start) * _FRACTIONS
        best = np.take_along_axis(x, np.argmax(effect(x, *args_), axis=-1)[..., None], axis=-1)
        step = (end - start) * _FRACTIONS[1]
        start, end = np.maximum(best - step, low), np.minimum(best + step, high)
    return best[..., 0]


def _of_one_case(effect: Callable[..., Any], low: float, high: float, args: tuple[float, ...]) -> float:
    """The same search. Keeping the arguments as plain numbers is what lets it follow a slider."""
    start, end, numbers = low, high, [np.float64(each) for each in args]
    for _ in range(_ZOOMS):
        x = start + (end - start) * _FRACTIONS
        best, step = float(x[np.argmax(effect(x, *numbers))]), (end - start) * _FRACTIONS[1]
        start, end = max(best - step, low), min(best + step, high)
    return best
