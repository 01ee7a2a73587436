"""The functions that compiled formulas call, for one case and for arrays of cases."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Numbers = float | Array  # one value, or a value for each of many cases
Truths = bool | Array

# Values this close are equal, so 35 pcy still meets its limit after a trip through kg/m³.
TOLERANCE = 1e-6
PASSING = 1 + TOLERANCE  # the greatest ratio that is OK
_MOST_ITERATIONS = 200
_abs: Callable[[Any], Numbers] = abs  # mypy loses the type of abs() on a union.


def at_most(a: Numbers, b: Numbers) -> Truths:
    """Tell whether a ≤ b, allowing for the rounding of a unit conversion."""
    return a <= b + TOLERANCE * _abs(b)


def below(a: Numbers, b: Numbers) -> Truths:
    """Tell whether a < b, by more than the rounding of a unit conversion."""
    return a + TOLERANCE * _abs(a) < b


def equal(a: Numbers, b: Numbers) -> Truths:
    """Tell whether a = b, allowing for the rounding of a unit conversion."""
    return _abs(a - b) <= TOLERANCE * _abs(b)


def _unequal(a: Numbers, b: Numbers) -> Truths:
    return _abs(a - b) > TOLERANCE * _abs(b)


def _choose(condition: bool, a: float, b: float) -> float:
    return a if condition else b


# One case raises an error where a formula has no value. Arrays hold NaN there instead, and it must
# not be lost on the way to a check. So a condition is an array of booleans, or else of 1, 0 and NaN.


def has_nan(x: Numbers) -> bool:
    """Tell whether any case has no value. Taking the least is quicker than looking at each."""
    return math.isnan(x if isinstance(x, float) else x.min(initial=0))


def _compared(compare: Callable[[Numbers, Numbers], Truths]) -> Callable[[Numbers, Numbers], Array]:
    """Make a comparison for arrays, which is NaN where either side has no value."""

    def compared(a: Numbers, b: Numbers) -> Array:
        if has_nan(a) or has_nan(b):
            return np.where(np.isnan(a) | np.isnan(b), math.nan, compare(a, b))
        return np.asarray(compare(a, b))

    return compared


def _both(a: Array, b: Array) -> Array:
    return a & b if a.dtype == b.dtype == bool else np.where((a == 0) | (b == 0), 0, a * b)


def _one_of(a: Array, b: Array) -> Array:
    return a | b if a.dtype == b.dtype == bool else np.where((a == 1) | (b == 1), 1, a + b)


def _holds(condition: Array) -> Array:
    return condition if condition.dtype == bool else condition == 1


def _either(condition: Array, chosen: Callable[[], Numbers], other: Callable[[], Numbers]) -> Array:
    """Choose as `np.where` does, but do not work out a branch that no case takes."""
    if condition.dtype != bool:
        return np.where(np.isnan(condition), math.nan, _either(condition == 1, chosen, other))
    taken = np.count_nonzero(condition)
    if taken in (0, condition.size):
        return np.asarray(chosen() if taken else other(), dtype=float)
    return np.where(condition, chosen(), other())


def _divisor(x: Numbers) -> Numbers:
    has_no_zero = x != 0 if isinstance(x, float) else x.all()
    return x if has_no_zero else np.where(x == 0, math.nan, x)


def _finite(x: Numbers) -> Array:
    return np.where(np.isinf(x), math.nan, x)


def _power(base: Numbers, exponent: Numbers) -> Array:
    return _finite(np.power(base, exponent)) + 0 * (base + exponent)  # The zero keeps a NaN, as NumPy has NaN⁰ = 1.


def _number(x: float) -> float:
    if math.isnan(x):  # Python's min() can swallow a NaN, so the case is rerun as an array.
        raise ArithmeticError("no value")
    return float(x)


def _gaps_in(x: Numbers) -> Array | None:
    """Mark the cases that have no finite value. Return None if there are none."""
    return None if math.isfinite(x if isinstance(x, float) else x.sum()) else ~np.isfinite(x)


def _changes_sign(fa: Numbers, fb: Numbers) -> Truths:
    return ((fa >= 0) & (fb <= 0)) | ((fa <= 0) & (fb >= 0))


def _any_root(f: Callable[[Numbers], Numbers], low: Numbers, high: Numbers) -> Array:
    """Return zero where `find_root` would find a root and NaN where it would not, without the search."""
    return np.where(_changes_sign(f(high), f(low)), 0.0, math.nan)


def find_root(f: Callable[[Any], Any], low: Numbers, high: Numbers, arrays: bool = True) -> Any:
    """Find where `f` changes sign between `low` and `high`. The answer is NaN where it does not.

    This is Chandrupatla's method (1997): inverse quadratic steps where they are safe, and otherwise bisection.
    The root stays between `a`, the newest point, and `b`. The point last dropped is `c`.
    SciPy has it too, but its import alone would double the time to a first sheet.
    """
    where: Any = np.where if arrays else _choose
    every: Any = np.all if arrays else bool
    a: Any = high
    b: Any = low
    fa = f(a)
    fb = f(b)
    bracketed = _changes_sign(fa, fb)
    done = (fa == 0) | (fb == 0) | (bracketed == 0)
    best = where(fb == 0, b, a)
    t = 0.5
    for _ in range(_MOST_ITERATIONS):
        if every(done):
            break
        x = a + t * (b - a)
        fx = f(x)
        same = (fx > 0) == (fa > 0)
        c = where(same, a, b)
        fc = where(same, fa, fb)
        b = where(same, b, a)
        fb = where(same, fb, fa)
        a = x
        fa = fx
        best = where(done, best, where(abs(fa) < abs(fb), a, b))
        bracketed = bracketed & (done | (fx == fx))  # noqa: PLR0124 - NaN is unequal to itself
        least = (1e-11 * abs(best) + 1e-15) / abs(b - c)
        done = done | (least > 0.5) | (fa == 0) | (bracketed == 0)
        xi = (a - b) / (c - b)
        phi = (fa - fb) / (fc - fb)
        safe = (phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi)
        if arrays or safe:
            t = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        t = where(safe, t, 0.5)
        t = where(t < least, least, where(t > 1 - least, 1 - least, t))
    return where(bracketed & done, best, math.nan)


# The names that compiled code calls, for one case and then for arrays.
SCALAR: dict[str, Any] = {
    "at_most": at_most,
    "below": below,
    "equal": equal,
    "unequal": _unequal,
    "Min": min,
    "Max": max,
    "floor": lambda x: float(math.floor(x + TOLERANCE * abs(x))),
    "ceil": lambda x: float(math.ceil(x - TOLERANCE * abs(x))),
    **{name: getattr(math, name) for name in ("sqrt", "pow", "exp", "log", "sin", "cos", "tan", "atan", "inf")},
    "find_root": lambda f, low, high: _number(find_root(f, low, high, arrays=False)),
    "number": _number,
    "look_up": lambda column, row: float(column[int(row)]),
}
ARRAY: dict[str, Any] = {
    **{name: _compared(SCALAR[name]) for name in ("at_most", "below", "equal", "unequal")},
    "both": _both,
    "one_of": _one_of,
    "holds": _holds,
    "either": _either,
    "divisor": _divisor,
    "Min": lambda *xs: reduce(np.minimum, xs),
    "Max": lambda *xs: reduce(np.maximum, xs),
    "floor": lambda x: np.floor(x + TOLERANCE * abs(x)),
    "ceil": lambda x: np.ceil(x - TOLERANCE * abs(x)),
    **{name: getattr(np, name) for name in ("sqrt", "sin", "cos", "tan", "inf")},
    "atan": np.arctan,
    "pow": _power,
    "exp": lambda x: _finite(np.exp(x)),
    "log": lambda x: _finite(np.log(x)),
    "find_root": find_root,
    "any_root": _any_root,
    "gaps_in": _gaps_in,
    "look_up": lambda column, row: column[np.asarray(row, dtype=int)],
    "number": lambda x: np.asarray(x, dtype=float),
}
