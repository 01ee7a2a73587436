"""The functions that compiled formulas call, for one case and for arrays of cases."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

# Values this close are equal, so 35 pcy still meets its limit after a trip through kg/m³.
TOLERANCE = 1e-6
PASSING = 1 + TOLERANCE  # the greatest ratio that is OK
_MOST_ITERATIONS = 200


def at_most(a: Any, b: Any) -> Any:
    """a ≤ b, bearing the rounding of a unit conversion."""
    return a <= b + TOLERANCE * abs(b)


def below(a: Any, b: Any) -> Any:
    """a < b, by more than the rounding of a unit conversion."""
    return a + TOLERANCE * abs(a) < b


def _choose(condition: bool, a: Any, b: Any) -> Any:
    return a if condition else b


def _either(condition: Any, chosen: Callable[[], Any], other: Callable[[], Any]) -> Any:
    """Like `np.where`, but a branch that no case takes is not worked out."""
    taken = np.count_nonzero(condition)
    if taken in (0, np.size(condition)):
        return np.asarray((chosen if taken else other)(), dtype=float)
    return np.where(condition, chosen(), other())


def find_root(f: Callable[[Any], Any], low: Any, high: Any, arrays: bool = True) -> Any:
    """Where `f` changes sign between `low` and `high`; NaN where it does not.

    Chandrupatla's method (1997): inverse quadratic steps where they are safe, else bisection.
    SciPy has it too, but its import alone would double the time to a first sheet.
    """
    where: Any = np.where if arrays else _choose
    every: Any = np.all if arrays else bool
    a, b, fa, fb = high, low, f(high), f(low)
    bracketed = ((fa >= 0) & (fb <= 0)) | ((fa <= 0) & (fb >= 0))
    done = (fa == 0) | (fb == 0) | (bracketed == 0)
    best = where(fb == 0, b, a)
    t = 0.5
    for _ in range(_MOST_ITERATIONS):
        if every(done):
            break
        x = a + t * (b - a)
        fx = f(x)
        same = (fx > 0) == (fa > 0)
        c, fc = where(same, a, b), where(same, fa, fb)
        b, fb = where(same, b, a), where(same, fb, fa)
        a, fa = x, fx
        best = where(done, best, where(abs(fa) < abs(fb), a, b))
        bracketed = bracketed & (done | (fx == fx))  # noqa: PLR0124 - NaN is unequal to itself
        least = (1e-11 * abs(best) + 1e-15) / abs(b - c)
        done = done | (least > 0.5) | (fa == 0) | (bracketed == 0)
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        safe = (phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi)
        if arrays or safe:
            t = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        t = where(safe, t, 0.5)
        t = where(t < least, least, where(t > 1 - least, 1 - least, t))
    return where(bracketed & done, best, math.nan)


def _scalar_root(f: Callable[[float], float], low: float, high: float) -> float:
    root: float = find_root(f, low, high, arrays=False)
    if math.isnan(root):
        # Python's min() can swallow a NaN, so the case is rerun as an array.
        raise ArithmeticError("no root")
    return root


SCALAR: dict[str, Any] = {
    "at_most": at_most,
    "below": below,
    "Min": min,
    "Max": max,
    "sqrt": math.sqrt,
    "pow": math.pow,
    "sin": math.sin,
    "cos": math.cos,
    "atan": math.atan,
    "log": math.log,
    "floor": lambda x: float(math.floor(x + TOLERANCE * abs(x))),
    "ceiling": lambda x: float(math.ceil(x - TOLERANCE * abs(x))),
    "find_root": _scalar_root,
    "inf": math.inf,
    "number": float,
}
ARRAY: dict[str, Any] = {
    "at_most": at_most,
    "below": below,
    "either": _either,
    "sqrt": np.sqrt,
    "pow": np.power,
    "Min": lambda *xs: reduce(np.minimum, xs),
    "Max": lambda *xs: reduce(np.maximum, xs),
    "sin": np.sin,
    "cos": np.cos,
    "atan": np.arctan,
    "log": np.log,
    "floor": lambda x: np.floor(x + TOLERANCE * abs(x)),
    "ceiling": lambda x: np.ceil(x - TOLERANCE * abs(x)),
    "find_root": find_root,
    "inf": math.inf,
    "number": np.asarray,
}
