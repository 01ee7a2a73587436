"""A formula as it was written.

sympy would reorder the terms and fold `/0.85` into a factor, so the written order is recorded
here first. `symbolic` turns the record into sympy; the renderer lays it out. Every operation
checks dimensions as it is built.
"""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator
from functools import reduce
from operator import add
from typing import Any

from .symbols import latex_symbol
from .units import Dimension, dimension, factor

PURE: Dimension = (0, 0)
# Private-use characters fence a variable inside a sentence: f"at most {s_max}".
OPEN, CLOSE = "\ue000", "\ue001"


class DimensionError(TypeError):
    """A formula adds, compares or returns quantities of different kinds."""


class Expr:
    """An operation on other expressions. `dim` is None for a zero, which suits any dimension."""

    origin: Any = None  # the equation and arguments that built it, if one did

    def __init__(self, op: str, args: tuple[Expr, ...], dim: Dimension | None, unit: str = "") -> None:
        self.op = op
        self.args = args
        self.dim = dim
        self.unit = unit

    def walk(self) -> Iterator[Expr]:
        """This expression and all inside it, in written order."""
        yield self
        for arg in self.args:
            yield from arg.walk()

    def variables(self) -> list[Var]:
        """The variables that it uses, once each."""
        return list({e.name: e for e in self.walk() if isinstance(e, Var)}.values())

    def replaced(self, swap: Callable[[Expr], Expr | None]) -> Expr:
        """A copy in which each part is replaced by `swap(part)`, unless that is None."""
        new = swap(self)
        if new is not None or not self.args:
            return self if new is None else new
        return Expr(self.op, tuple(a.replaced(swap) for a in self.args), self.dim, self.unit)

    def key(self) -> str:
        """Text that is equal for equal formulas."""
        return f"{self.op}{self.unit}({','.join(arg.key() for arg in self.args)})"

    def __bool__(self) -> bool:
        raise TypeError("A formula has no truth value. Branch on a number with cases().")

    def __add__(self, other: Num) -> Expr:
        return _alike("+", self, other)

    def __radd__(self, other: Num) -> Expr:
        return _alike("+", other, self)

    def __sub__(self, other: Num) -> Expr:
        return _alike("-", self, other)

    def __rsub__(self, other: Num) -> Expr:
        return _alike("-", other, self)

    def __mul__(self, other: Num) -> Expr:
        return _product("*", self, other)

    def __rmul__(self, other: Num) -> Expr:
        return _product("*", other, self)

    def __truediv__(self, other: Num) -> Expr:
        return _product("/", self, other)

    def __rtruediv__(self, other: Num) -> Expr:
        return _product("/", other, self)

    def __pow__(self, exponent: Num) -> Expr:
        if isinstance(exponent, Expr):
            return _pure("**", self, exponent)
        force, length = self.dim or PURE
        return Expr("**", (self, Const(exponent)), (force * exponent, length * exponent))

    def __neg__(self) -> Expr:
        return _alike("neg", self)

    def __lt__(self, other: Num) -> Expr:
        return _alike("<", self, other)

    def __le__(self, other: Num) -> Expr:
        return _alike("<=", self, other)

    def __gt__(self, other: Num) -> Expr:
        return _alike(">", self, other)

    def __ge__(self, other: Num) -> Expr:
        return _alike(">=", self, other)

    def __and__(self, other: Expr) -> Expr:
        return Expr("and", (self, other), PURE)

    def __or__(self, other: Expr) -> Expr:
        return Expr("or", (self, other), PURE)

    def __invert__(self) -> Expr:
        if self.op in ("and", "or"):
            return Expr("or" if self.op == "and" else "and", tuple(~a for a in self.args), PURE)
        opposite = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}[self.op]
        return Expr(opposite, self.args, self.dim)


Num = Expr | float


class Leaf(Expr):
    """A variable or a constant. `unit` is the unit that it is shown in."""

    symbol: str
    meaning: str

    def to(self, unit: str) -> Leaf:
        """The same quantity, shown in another unit."""
        if self.dim not in (None, dimension(unit)):
            raise DimensionError(f"{self.symbol or self.key()} is in {self.unit}, not in {unit}")
        twin = copy.copy(self)
        twin.unit = unit
        return twin


class Var(Leaf):
    """A named quantity."""

    def __init__(self, name: str, unit: str, meaning: str = "", symbol: str | None = None) -> None:
        super().__init__("var", (), dimension(unit), unit)
        self.name = name
        self.meaning = meaning
        self.symbol = latex_symbol(name) if symbol is None else symbol

    def key(self) -> str:
        return self.name

    def __format__(self, unit: str) -> str:
        return f"{OPEN}{self.name}|{unit or self.unit}{CLOSE}"


class Const(Leaf):
    """A number with its unit. A `name` is shown in the formula, and the number below it."""

    def __init__(self, value: float, unit: str = "", name: str = "", meaning: str = "") -> None:
        super().__init__("const", (), dimension(unit) if value or unit else None, unit)
        self.size = value * factor(unit)
        self.symbol = latex_symbol(name) if name else ""
        self.meaning = meaning

    def key(self) -> str:
        return repr(self.size)


PI = Const(3.141592653589793, name="pi")


def as_expr(value: Num) -> Expr:
    """A number as a constant; an expression as it is."""
    return value if isinstance(value, Expr) else Const(value)


def _alike(op: str, *operands: Num) -> Expr:
    args = tuple(map(as_expr, operands))
    dims = {arg.dim for arg in args} - {None}
    if len(dims) > 1:
        raise DimensionError(f"'{op}' joins unlike dimensions: {[a.key() for a in args]}")
    return Expr(op, args, next(iter(dims), None))


def _product(op: str, left: Num, right: Num) -> Expr:
    a, b = as_expr(left), as_expr(right)
    sign = 1 if op == "*" else -1
    dim = a.dim and b.dim and (a.dim[0] + sign * b.dim[0], a.dim[1] + sign * b.dim[1])
    return Expr(op, (a, b), dim)


def _pure(op: str, *operands: Num) -> Expr:
    args = tuple(map(as_expr, operands))
    if any(arg.dim not in (None, PURE) for arg in args):
        raise DimensionError(f"'{op}' needs pure numbers: {[a.key() for a in args]}")
    return Expr(op, args, PURE)


def Min(*operands: Num) -> Expr:
    """The least. The sheet marks the one that governs."""
    return _alike("min", *operands) if operands[1:] else as_expr(operands[0])


def Max(*operands: Num) -> Expr:
    """The greatest. The sheet marks the one that governs."""
    return _alike("max", *operands) if operands[1:] else as_expr(operands[0])


def total(*terms: Num) -> Expr:
    """A sum, with no leading zero in it."""
    return reduce(add, map(as_expr, terms))


def sqrt(x: Num) -> Expr:
    """The square root."""
    x = as_expr(x)
    return Expr("sqrt", (x,), x.dim and (x.dim[0] / 2, x.dim[1] / 2))


def floor(x: Num) -> Expr:
    """Round down to a whole number."""
    return _pure("floor", x)


def ceil(x: Num) -> Expr:
    """Round up to a whole number."""
    return _pure("ceil", x)


def sin(angle: Num) -> Expr:
    """The sine."""
    return _pure("sin", angle)


def atan(slope: Num) -> Expr:
    """The angle of a slope."""
    return _pure("atan", slope)


def cases(*branches: tuple[Expr, Num], otherwise: Num) -> Expr:
    """The value of the first `(condition, value)` that holds. It is a step's whole formula."""
    values = _alike("cases", *(value for _, value in branches), otherwise)
    return Expr("cases", (*(condition for condition, _ in branches), *values.args), values.dim)


def branches_of(expr: Expr) -> tuple[tuple[Expr, ...], tuple[Expr, ...]]:
    """The conditions of a formula, and its values, of which there is one more."""
    if expr.op != "cases":
        return (), (expr,)
    count = len(expr.args) // 2
    return expr.args[:count], expr.args[count:]


def bare(x: Expr) -> Expr:
    """The pure number that `x` is in its declared unit, for an empirical formula."""
    if not isinstance(x, Leaf):
        raise TypeError("bare() takes one symbol")
    return Expr("bare", (x,), PURE, x.unit)


def implied(x: Expr, unit: str) -> Expr:
    """`x` times a unit that an empirical formula leaves unwritten."""
    if x.op == "cases":
        conditions, values = branches_of(x)
        *chosen, last = (implied(value, unit) for value in values)
        result = cases(*zip(conditions, chosen, strict=True), otherwise=last)
    else:
        result = Expr("implied", (x,), (x * Const(1, unit)).dim, unit)
    result.origin = x.origin
    return result


def root(stress: Expr) -> Expr:
    """√f'c as the codes mean it: the root of the number, as a stress in the same unit."""
    return implied(sqrt(bare(stress)), stress.unit)


def is_empirical(expr: Expr) -> bool:
    """Whether its numbers hold only in the units that it declares."""
    return any(part.op in ("bare", "implied") for part in expr.walk())
