"""Angles and percentages. They have no dimension, so a plain 45 beside one would be radians, or 4,500 %."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, TypeGuard

from ..errors import DimensionError
from ..quantities.units import PURE

if TYPE_CHECKING:
    from .expr import Const, Expr, Op

_KEEPING = ("+", "-", "neg", "abs", "min", "max", "cases")  # These keep the kind of their terms.
_CONVERSIONS = (math.pi, 90, 180, 360, math.pi / 180, 180 / math.pi)


def _is_const(expr: Expr) -> TypeGuard[Const]:
    return expr.op == "const"


def _is_angle(expr: Expr) -> bool:
    """Tell whether a formula is an angle, or a multiple of one."""
    if expr.dim != PURE:
        return False
    if expr.op == "/":
        return _is_angle(expr.args[0]) and not _is_angle(expr.args[1])
    if expr.op in (*_KEEPING, "*"):
        return any(_is_angle(arg) for arg in expr.args if not arg.is_condition)
    return expr.op == "atan" or (expr.op != "bare" and expr.unit in ("deg", "rad"))


def _plain_number(expr: Expr) -> float:
    """Return the first number of a formula that holds only numbers with no unit or name. Otherwise return zero."""
    if _is_const(expr):
        return 0 if expr.unit or expr.symbol else expr.size
    if expr.op not in _KEEPING:
        return 0
    numbers = [_plain_number(arg) for arg in expr.args if not arg.is_condition]
    return numbers[0] if all(numbers) else 0


def _needs_unit(number: float, unit: str, why: str) -> DimensionError:
    return DimensionError(f'{why}, and {number:g} has no unit. Write Const({number:g}, "{unit}").')


def require_alike(op: Op, args: Sequence[Expr]) -> None:
    """Refuse a plain number that is added to, or compared with, an angle or a percentage. 1 − p is sound."""
    for number in filter(None, map(_plain_number, args)):
        for arg in args:
            if _is_angle(arg):
                raise _needs_unit(number, "deg", f"{arg!r} is an angle")
            if arg.unit == "%" and not arg.args and (op not in ("+", "-") or abs(number) > 1):
                raise _needs_unit(number, "%", f"{arg!r} is a percentage")


def refuse_conversion(first: Expr, second: Expr) -> None:
    """Refuse a product that turns an angle into radians or degrees, since an angle carries its unit already."""
    for angle, other in ((first, second), (second, first)):
        if not _is_angle(angle):
            continue
        numbers = (part.size for part in other.walk() if _is_const(part) and not part.unit)
        if any(math.isclose(n, each, rel_tol=1e-3) for n in numbers for each in _CONVERSIONS):
            raise DimensionError(
                f"{angle!r} is an angle, which needs no converting: write sin(theta). "
                'For its number of degrees, write theta / Const(1, "deg").'
            )


def require_suited(op: Op, arg: Expr) -> None:
    """Refuse what a function would take in the wrong unit."""
    if op in ("sin", "cos", "tan"):
        if number := _plain_number(arg):
            raise _needs_unit(number, "deg", f"{op}() takes an angle")
        if any(part.op == "bare" and part.unit == "deg" for part in arg.walk()):
            raise DimensionError(
                f"An empirical equation sees only the number of degrees. Take {op}() in a step before it."
            )
    elif op in ("floor", "ceil") and (_is_angle(arg) or (arg.unit == "%" and not arg.args)):
        size = f'Const(1, "{"deg" if _is_angle(arg) else "%"}")'
        raise DimensionError(f"Say what {arg!r} is to be rounded to: {op}(x / {size}) * {size}.")


def require_shown_in(unit: str, expr: Expr) -> None:
    """Refuse a plain number as the value of a step in degrees or percent."""
    if unit in ("deg", "%") and (number := _plain_number(expr)):
        raise _needs_unit(number, unit, f"The step is in {unit}")
    if unit != "deg":
        return
    if expr.op == "implied" and any(part.op == "atan" for part in expr.walk()):
        raise DimensionError(
            "An empirical equation would take atan() for a number of degrees. Take it in a step after."
        )
    sized = any(part.dim not in (None, PURE) or (_is_const(part) and part.symbol) for part in expr.walk())
    if expr.dim is not None and not (_is_angle(expr) or sized):
        raise DimensionError(f'{expr!r} is not an angle. Multiply it by Const(1, "deg"), or by Const(1, "rad").')
