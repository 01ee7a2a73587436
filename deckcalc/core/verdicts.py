"""The one rule for a verdict and for the worst check. It serves one case and arrays of cases alike.

Each check has a claim to govern, and the greatest claim governs. From the greatest down, the order is:
a check that fails, one that could not be made, one that passes, one that passes on a sample's demand,
and a limit of the method that is met. Within each kind the greater ratio comes first.
"""

import math
from collections.abc import Iterable
from typing import overload

import numpy as np
from numpy.typing import NDArray

from .expr import Var
from .numerics import PASSING, has_nan
from .plan import Comparison

# A ratio that fails is its own claim, so the claim of a check that was not made lies just past OK.
NOT_MADE = math.nextafter(PASSING, math.inf)
# These are taken from the claim of a sample's check, and of a limit, while it passes.
SAMPLE_SETBACK = 1024.0
LIMIT_SETBACK = 2048.0


def passes(ratio: float | None) -> bool:
    """Whether a ratio is known, and at most 1."""
    return ratio is not None and ratio <= PASSING


def verdict(ratio: float | None) -> str:
    """The word for a ratio."""
    return "not checked" if ratio is None else "OK" if ratio <= PASSING else "NOT OK"


def is_sample(check: Comparison, samples: list[str]) -> bool:
    """Say whether a check's demand is itself one of the `samples`, so that its ratio says nothing of this floor."""
    return not check.limit and isinstance(check.demand, Var) and check.demand.name in samples


def setback(check: Comparison, samples: list[str]) -> float:
    """Give how far a check stands behind the others while it passes. `samples` names the inputs that are samples."""
    if check.limit:
        return LIMIT_SETBACK
    return SAMPLE_SETBACK if is_sample(check, samples) else 0.0


@overload
def claim(ratio: float | None, setback: float = 0.0) -> float: ...
@overload
def claim(ratio: NDArray[np.float64], setback: float = 0.0) -> NDArray[np.float64]: ...
def claim(ratio: float | NDArray[np.float64] | None, setback: float = 0.0) -> float | NDArray[np.float64]:
    """A check's claim to govern. `ratio` is a number or an array, and is None or NaN where it was not made."""
    if ratio is None:
        return NOT_MADE
    if not isinstance(ratio, np.ndarray):
        return ratio - setback if ratio <= PASSING else ratio if ratio > PASSING else NOT_MADE
    if has_nan(ratio):
        ratio = np.where(np.isnan(ratio), NOT_MADE, ratio)
    return np.where(ratio > PASSING, ratio, ratio - setback) if setback else ratio


def worst_ratios(named: Iterable[tuple[str, float | None]]) -> dict[str, float | None]:
    """The worst ratio under each name, where several checks may share one."""
    worst: dict[str, float | None] = {}
    for name, ratio in named:
        worst[name] = max(worst.get(name, ratio), ratio, key=claim)
    return worst
