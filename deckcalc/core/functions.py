"""The functions that a formula may use."""

from functools import reduce
from operator import add

from ..errors import FormulaError
from ..quantities.units import dimension, scaled, tidy
from .expr import PURE, Const, Expr, Leaf, Num, Op, alike, as_condition, as_expr, of_plain_numbers
from .refusals import BRANCH


def _extreme(op: Op, operands: tuple[Num, ...]) -> Expr:
    if not operands or isinstance(operands[0], list | tuple):
        raise FormulaError(f"Give the terms one by one: {op.title()}(a, b), or {op.title()}(*terms).")
    return alike(op, *operands) if len(operands) > 1 else as_expr(operands[0])


def Min(*operands: Num) -> Expr:
    """Take the least of some terms. The sheet marks the one that governs."""
    return _extreme("min", operands)


def Max(*operands: Num) -> Expr:
    """Take the greatest of some terms. The sheet marks the one that governs."""
    return _extreme("max", operands)


def total(*terms: Num) -> Expr:
    """Add up some terms. Python's `sum` would put a leading zero on the sheet."""
    return reduce(add, map(as_expr, terms))


def sqrt(x: Num) -> Expr:
    """Take the square root. For √f′c as the codes mean it, use `root`."""
    x = as_expr(x)
    return Expr("sqrt", (x,), x.dim and scaled(x.dim, 0.5))


def floor(x: Num) -> Expr:
    """Round down to a whole number."""
    return of_plain_numbers("floor", x)


def ceil(x: Num) -> Expr:
    """Round up to a whole number."""
    return of_plain_numbers("ceil", x)


def exp(x: Num) -> Expr:
    """Raise e to the power of a plain number."""
    return of_plain_numbers("exp", x)


def log(x: Num) -> Expr:
    """Take the natural logarithm of a plain number."""
    return of_plain_numbers("log", x)


def sin(angle: Num) -> Expr:
    """Take the sine of an angle, which carries its own unit."""
    return of_plain_numbers("sin", angle)


def cos(angle: Num) -> Expr:
    """Take the cosine of an angle, which carries its own unit."""
    return of_plain_numbers("cos", angle)


def tan(angle: Num) -> Expr:
    """Take the tangent of an angle, which carries its own unit."""
    return of_plain_numbers("tan", angle)


def atan(slope: Num) -> Expr:
    """Find the angle whose tangent is `slope`."""
    return of_plain_numbers("atan", slope)


def cases(*branches: tuple[Expr | bool, Num], otherwise: Num | None = None) -> Expr:
    """Take the value of the first `(condition, value)` that holds, or `otherwise` if none does."""
    if otherwise is None or not all(isinstance(branch, tuple | list) and len(branch) == 2 for branch in branches):
        raise FormulaError(f"Give each condition with its value, and then a last value, as in {BRANCH}.")
    dim = alike("cases", *(value for _, value in branches), otherwise).dim
    conditions = []
    values = []
    for condition, value in branches:
        if condition is True:  # A condition on a choice is known already.
            otherwise = value
            break
        if condition is not False:
            conditions.append(as_condition(condition))
            values.append(as_expr(value))
    return Expr("cases", (*conditions, *values, as_expr(otherwise)), dim) if conditions else as_expr(otherwise)


def bare(x: Expr, unit: str | None = None) -> Expr:
    """Take the plain number that `x` is in `unit`, for an empirical formula. The default is its own unit."""
    return Expr("bare", (x,), PURE, x.unit if unit is None else unit)


def implied(x: Num, unit: str) -> Expr:
    """Multiply `x` by a unit that an empirical formula leaves unwritten."""
    x = as_expr(x)
    result = Expr("implied", (x,), (x * Const(1, unit)).dim, unit)
    result.origins = x.origins
    return result


def root(stress: Expr) -> Expr:
    """Take √f'c as the codes mean it: the root of the number in psi or in MPa, as a stress in that unit."""
    stress = as_expr(stress)
    kind = dimension("psi")
    units = {tidy(part.unit) for part in stress.walk() if isinstance(part, Leaf) and part.dim == kind}
    if stress.dim != kind or is_empirical(stress):
        raise FormulaError(f"root() takes a stress. For {stress!r}, and in an empirical equation, write sqrt(x).")
    if units not in ({"psi"}, {"MPa"}, {"N/mm^2"}):
        raise FormulaError(
            f"root() is √f′c in psi or in MPa, but {stress!r} is in {' and '.join(sorted(units)) or 'neither'}. "
            'Write root(f_c.to("psi")). For a rule in another unit, use sqrt() in an equation with empirical=True.'
        )
    (unit,) = units
    return implied(sqrt(bare(stress, unit)), unit)


def is_empirical(expr: Expr) -> bool:
    """Tell whether a formula's numbers hold only in the units that it declares."""
    return any(part.op in ("bare", "implied") for part in expr.walk())


def kept_from_zero(value: Expr, least: float) -> Expr:
    """Keep a divisor from falling below `least`. The sheet shows that bound only where it governs."""
    guard = Const(least)
    guard.guard = True
    return Max(value, guard)
