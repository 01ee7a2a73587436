"""Angles and percentages. They have no dimension, so a plain 45 beside one would be radians, or 4,500 %."""

import math
from collections.abc import Sequence
from typing import Any

from ..errors import DimensionError
from ..quantities.units import PURE

_KEEPING = ("+", "-", "neg", "abs", "min", "max", "cases")  # these keep the kind of their terms
_CONVERSIONS = (math.pi, 90, 180, 360, math.pi / 180, 180 / math.pi)


def is_angle(expr: Any) -> bool:
    """Whether a formula is an angle, or a multiple of one."""
    if expr.dim != PURE:
        return False
    if expr.op == "/":
        return is_angle(expr.args[0]) and not is_angle(expr.args[1])
    if expr.op in (*_KEEPING, "*"):
        return any(map(is_angle, expr.values))
    return bool(expr.op == "atan" or (expr.op != "bare" and expr.unit in ("deg", "rad")))


def _plain_number(expr: Any) -> float:
    """A number that was written with no unit or name, or one of those that a formula chooses among. Else zero."""
    if expr.op == "const":
        return 0 if expr.unit or expr.symbol else float(expr.size)
    numbers = [_plain_number(value) for value in expr.values] if expr.op in _KEEPING else []
    return numbers[0] if numbers and all(numbers) else 0


def _needs_unit(number: float, unit: str, why: str) -> DimensionError:
    return DimensionError(f'{why}, and {number:g} has no unit. Write Const({number:g}, "{unit}").')


def require_alike(op: str, args: Sequence[Any]) -> None:
    """Refuse a plain number that is added to, or compared with, an angle or a percentage. 1 − p is sound."""
    for number in filter(None, map(_plain_number, args)):
        for arg in args:
            if is_angle(arg):
                raise _needs_unit(number, "deg", f"{arg!r} is an angle")
            if arg.unit == "%" and not arg.args and (op not in ("+", "-") or abs(number) > 1):
                raise _needs_unit(number, "%", f"{arg!r} is a percentage")


def refuse_conversion(first: Any, second: Any) -> None:
    """An angle carries its unit, so turning it into radians or degrees would do so twice."""
    for angle, other in ((first, second), (second, first)):
        numbers = (part.size for part in other.walk() if part.op == "const" and not part.unit)
        if is_angle(angle) and any(math.isclose(n, each, rel_tol=1e-3) for n in numbers for each in _CONVERSIONS):
            raise DimensionError(
                f"{angle!r} is an angle, which needs no converting: write sin(theta). "
                'For its number of degrees, write theta / Const(1, "deg").'
            )


def require_suited(op: str, arg: Any) -> None:
    """Refuse what a function would take in the wrong unit."""
    if op in ("sin", "cos", "tan"):
        if number := _plain_number(arg):
            raise _needs_unit(number, "deg", f"{op}() takes an angle")
        if any(part.op == "bare" and part.unit == "deg" for part in arg.walk()):
            raise DimensionError(
                f"An empirical equation sees only the number of degrees. Take {op}() in a step before it."
            )
    elif op in ("floor", "ceil") and (is_angle(arg) or (arg.unit == "%" and not arg.args)):
        size = f'Const(1, "{"deg" if is_angle(arg) else "%"}")'
        raise DimensionError(f"Say what {arg!r} is to be rounded to: {op}(x / {size}) * {size}.")


def require_shown_in(unit: str, expr: Any) -> None:
    """Refuse a plain number as the value of a step in degrees or percent."""
    if unit in ("deg", "%") and (number := _plain_number(expr)):
        raise _needs_unit(number, unit, f"The step is in {unit}")
    if unit == "deg" and expr.op == "implied" and any(part.op == "atan" for part in expr.walk()):
        raise DimensionError(
            "An empirical equation would take atan() for a number of degrees. Take it in a step after."
        )
    sized = any(part.dim not in (None, PURE) or (part.op == "const" and part.symbol) for part in expr.walk())
    if unit == "deg" and expr.dim is not None and not (is_angle(expr) or sized):
        raise DimensionError(f'{expr!r} is not an angle. Multiply it by Const(1, "deg"), or by Const(1, "rad").')
