"""Advice for what Python lets an author write on a formula, but which cannot work, such as `if x > 2`."""

from collections.abc import Callable
from typing import NoReturn

from ..errors import FormulaError

BRANCH = "cases((x > 2, 0.5), otherwise=1)"
FUNCTIONS = "sqrt, exp, log, sin, cos, tan, atan, floor, ceil, Min and Max from deckcalc.authoring"


def _refusing(advice: str) -> Callable[..., NoReturn]:
    """Make a method that raises a `FormulaError` with this advice. The formula goes in place of its `{}`."""

    def refuse(formula: object, *_: object) -> NoReturn:
        raise FormulaError(advice.format(repr(formula)))

    return refuse


class Symbolic:
    """A calculation runs once, in symbols, so nothing may ask a formula for its value."""

    __bool__ = _refusing(
        "Python cannot test {}, since it has no value yet. "
        f"In place of `if`, write {BRANCH}. In place of min() and max(), write Min() and Max(). "
        "In place of `and`, `or`, `not` and a < x < b, write &, |, ~ and (a < x) & (x < b)."
    )
    __hash__ = _refusing(
        "Python cannot look up {}, since it has no value yet. Write cases((x == 2, 0.5), otherwise=1)."
    )
    __float__ = __complex__ = _sympy_ = _refusing(
        f"{{}} has no value yet, so math, NumPy and sympy cannot take it. Use {FUNCTIONS}."
    )
    __int__ = __round__ = __trunc__ = _refusing(
        "{} has no value yet. To round it, write floor(x) or ceil(x), or for the nearest, floor(x + 0.5)."
    )
    __index__ = _refusing(
        "{} has no value yet, so it cannot count a loop or pick from a list. "
        "Write cases((x == 2, 0.5), otherwise=1), or make it a Choice and read it with s.choice()."
    )
    __iter__ = __len__ = __getitem__ = __call__ = _refusing("{} is one value. For a product, write x * (a + b).")
    __xor__ = __rxor__ = _refusing("In Python, ^ does not raise {} to a power. Write x**2.")
    __lshift__ = __rlshift__ = __rshift__ = __rrshift__ = _refusing("To compare {}, write <, <=, > or >=.")
    __matmul__ = __rmatmul__ = _refusing("To multiply {}, write x * y.")
