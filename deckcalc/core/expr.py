"""A formula as it was written.

sympy would reorder the terms and fold `/0.85` into a factor, so the written order is recorded
here first. `symbolic` turns the record into sympy; the renderer lays it out. Every operation
checks dimensions as it is built.
"""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import cache
from numbers import Real
from typing import TYPE_CHECKING, Any, Literal, NoReturn, Self

import numpy as np
import pint.compat

from ..errors import DimensionError, FormulaError
from ..quantities.lengths import Form
from ..quantities.quantity import Quantity, in_base_units
from ..quantities.symbols import latex_symbol
from ..quantities.units import PURE as PURE
from ..quantities.units import Dimension, dimension, factor, kind_of, label_for, printed, scaled, snapped
from . import scales
from .refusals import BRANCH, FUNCTIONS, Symbolic

if TYPE_CHECKING:
    from .equation import Equation

Arithmetic = Literal["+", "-", "*", "/", "**", "neg"]
Function = Literal["abs", "sqrt", "exp", "log", "sin", "cos", "tan", "atan", "floor", "ceil", "min", "max", "cases"]
Condition = Literal["<", "<=", ">", ">=", "==", "!=", "and", "or"]
# In an empirical formula, "bare" takes a unit off a quantity and "implied" puts one on a number.
Op = Literal["var", "const", "bare", "implied"] | Arithmetic | Function | Condition

_OPPOSITES: dict[Op, Op] = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_CONDITIONS = frozenset((*_OPPOSITES, "and", "or"))
_NUMBERS = (float, int, Real, Decimal, np.bool_)  # The first two are by far the quickest to test for.
# Private-use characters fence a variable inside a sentence: f"at most {s_max}".
OPEN = "\ue000"
CLOSE = "\ue001"
MENTION = re.compile(f"{OPEN}(\\w+)\\|(.*?){CLOSE}")
_NAME = re.compile(r"\w+")


class Expr(Symbolic):
    """A formula: the operation `op` on the formulas `args`. `dim` is None for a zero, which suits any dimension."""

    # Each equation that built it, with that equation's arguments by name. The outermost comes last.
    origins: tuple[tuple[Equation, Mapping[str, Expr]], ...] = ()

    def __init__(self, op: Op, args: tuple[Expr, ...], dim: Dimension | None, unit: str = "") -> None:
        self.op = op
        self.args = args
        self.dim = dim
        self.unit = unit

    @property
    def is_condition(self) -> bool:
        """Whether it is true or false, rather than a number."""
        return self.op in _CONDITIONS

    def walk(self) -> Iterator[Expr]:
        """Yield this formula and every part inside it, in written order."""
        waiting = [self]
        while waiting:
            part = waiting.pop()
            yield part
            if part.args:
                waiting += part.args[::-1]

    def variables(self) -> list[Var]:
        """List the variables that it uses, once each."""
        return list({part.name: part for part in self.walk() if isinstance(part, Var)}.values())

    def copied(self) -> Self:
        """Return a copy that shares this formula's parts. It is many times quicker than `copy.copy`."""
        twin = object.__new__(type(self))
        twin.__dict__ = self.__dict__.copy()
        return twin

    def replaced(self, swap: Callable[[Expr], Expr | None]) -> Expr:
        """Return a copy in which each part is replaced by `swap(part)`, unless that is None."""
        new = swap(self)
        if new is not None:
            return new
        if not self.args:
            return self
        new = Expr(self.op, tuple([arg.replaced(swap) for arg in self.args]), self.dim, self.unit)
        new.origins = self.origins
        return new

    def key(self) -> str:
        """Return text that is equal for equal formulas."""
        return f"{self.op}{self.unit}({','.join([arg.key() for arg in self.args])})"

    def fitting_unit(self) -> str:
        """Choose a unit for its value. It is that of a symbol in the formula, where one suits."""
        dim = self.dim or PURE
        units = (part.unit for part in self.walk() if isinstance(part, Leaf) and part.dim == dim)
        return "" if dim == PURE else next(units, label_for(dim))

    def to(self, unit: str) -> Expr:
        """Refuse, since only a variable or a constant has a unit of its own."""
        raise FormulaError(f'{self!r} takes its unit from its step: s.step(formula, "x", "{unit}", "Its meaning").')

    def __repr__(self) -> str:
        if self.op in ("bare", "implied"):
            return repr(self.args[0])
        if self.op[0].isalpha():
            return f"{self.op}({', '.join(map(repr, self.args))})"
        return f" {self.op} ".join(repr(arg) if arg.op[0].isalpha() else f"({arg!r})" for arg in self.args)

    def __format__(self, spec: str) -> str:
        raise FormulaError(f'To put {self!r} in a sentence, work it out first: x = s.step(...), then f"{{x}}".')

    def __str__(self) -> str:
        return format(self)

    # Arithmetic

    def __add__(self, other: Num) -> Expr:
        return alike("+", self, other)

    def __radd__(self, other: Num) -> Expr:
        return alike("+", other, self)

    def __sub__(self, other: Num) -> Expr:
        return alike("-", self, other)

    def __rsub__(self, other: Num) -> Expr:
        return alike("-", other, self)

    def __mul__(self, other: Num) -> Expr:
        return _product("*", self, other)

    def __rmul__(self, other: Num) -> Expr:
        return _product("*", other, self)

    def __truediv__(self, other: Num) -> Expr:
        return _product("/", self, other)

    def __rtruediv__(self, other: Num) -> Expr:
        return _product("/", other, self)

    def __floordiv__(self, other: Num) -> Expr:
        return of_plain_numbers("floor", self / other)

    def __rfloordiv__(self, other: Num) -> Expr:
        return as_expr(other) // self

    def __mod__(self, other: Num) -> Expr:
        return self - other * (self // other)

    def __rmod__(self, other: Num) -> Expr:
        return as_expr(other) % self

    def __divmod__(self, other: Num) -> tuple[Expr, Expr]:
        return self // other, self % other

    def __rdivmod__(self, other: Num) -> tuple[Expr, Expr]:
        return divmod(as_expr(other), self)

    def __pow__(self, other: Num) -> Expr:
        base = as_expr(self)
        exponent = as_expr(other)
        if isinstance(exponent, Const) and exponent.dim in (None, PURE):
            dim = base.dim if exponent.size else PURE
            return Expr("**", (base, exponent), dim and scaled(dim, exponent.size))
        return of_plain_numbers("**", base, exponent)

    def __rpow__(self, other: Num) -> Expr:
        return as_expr(other) ** self

    def __neg__(self) -> Expr:
        return alike("neg", self)

    def __pos__(self) -> Expr:
        return as_expr(self)

    def __abs__(self) -> Expr:
        return alike("abs", self)

    def __floor__(self) -> Expr:
        return of_plain_numbers("floor", self)

    def __ceil__(self) -> Expr:
        return of_plain_numbers("ceil", self)

    def __array_ufunc__(self, function: np.ufunc, method: str, *operands: object, **options: object) -> Expr:
        """Let NumPy's numbers take part in arithmetic and comparisons, and refuse NumPy's other functions."""
        if method != "__call__" or options or function not in _NUMPY_OPERATORS:
            raise FormulaError(f"NumPy's {function.__name__} cannot take {self!r}. Use {FUNCTIONS}.")
        read = as_condition if function in (np.bitwise_and, np.bitwise_or) else as_expr
        return _NUMPY_OPERATORS[function](*map(read, operands))

    def __array__(self, *_: object, **__: object) -> NoReturn:
        self.__float__()  # This refuses, with advice.

    # Conditions

    def __lt__(self, other: Num) -> Expr:
        return alike("<", self, other)

    def __le__(self, other: Num) -> Expr:
        return alike("<=", self, other)

    def __gt__(self, other: Num) -> Expr:
        return alike(">", self, other)

    def __ge__(self, other: Num) -> Expr:
        return alike(">=", self, other)

    def __eq__(self, other: Num) -> Expr:  # type: ignore[override]
        return alike("==", self, other)

    def __ne__(self, other: Num) -> Expr:  # type: ignore[override]
        return alike("!=", self, other)

    __hash__ = Symbolic.__hash__  # type: ignore[assignment]

    def __and__(self, other: Expr | bool) -> Expr:
        return _joined("and", self, other)

    def __rand__(self, other: bool) -> Expr:
        return _joined("and", other, self)

    def __or__(self, other: Expr | bool) -> Expr:
        return _joined("or", self, other)

    def __ror__(self, other: bool) -> Expr:
        return _joined("or", other, self)

    def __invert__(self) -> Expr:
        if as_condition(self).op in _OPPOSITES:
            return Expr(_OPPOSITES[self.op], self.args, self.dim)
        return Expr("or" if self.op == "and" else "and", tuple(~arg for arg in self.args), PURE)


Num = Expr | float
_NUMPY_OPERATORS: dict[np.ufunc, Callable[..., Expr]] = {
    np.add: operator.add,
    np.subtract: operator.sub,
    np.multiply: operator.mul,
    np.divide: operator.truediv,
    np.floor_divide: operator.floordiv,
    np.remainder: operator.mod,
    np.power: operator.pow,
    np.absolute: abs,
    np.less: operator.lt,
    np.less_equal: operator.le,
    np.greater: operator.gt,
    np.greater_equal: operator.ge,
    np.equal: operator.eq,
    np.not_equal: operator.ne,
    np.bitwise_and: operator.and_,
    np.bitwise_or: operator.or_,
}


class Leaf(Expr):
    """A variable or a constant. `unit` is the unit that it is shown in."""

    symbol: str
    meaning: str

    def to(self, unit: str) -> Self:
        """Return the same quantity, to be shown in another unit."""
        if self.dim not in (None, dimension(unit)):
            shown = f"in {unit}" if unit else "with no unit"
            raise DimensionError(f"{described(self)}, so it cannot be shown {shown}.")
        twin = self.copied()
        twin.unit = unit
        return twin


class Var(Leaf):
    """A named quantity. `form` is how a sentence writes it, if it is a length."""

    form: Form = ""

    def __init__(self, name: str, unit: str, meaning: str = "", symbol: str | None = None) -> None:
        if not _NAME.fullmatch(str(name)):
            raise FormulaError(f"{name!r} will not do as a name. Use letters, digits and _, as in phi_M_n.")
        super().__init__("var", (), dimension(unit), unit)
        self.name = name
        self.meaning = meaning
        self.symbol = latex_symbol(name) if symbol is None else symbol
        if not self.symbol.isprintable() or self.symbol.count("{") != self.symbol.count("}"):
            raise FormulaError(f'The symbol of {name} is not sound LaTeX. Pair its braces, and write r"\\beta_{{1}}".')

    def shown_as(self, symbol: str, meaning: str) -> Var:
        """Return the same quantity under another symbol, for a formula in which two would look alike."""
        twin = self.copied()
        twin.symbol = symbol
        twin.meaning = meaning
        return twin

    def key(self) -> str:
        return self.name

    __repr__ = key

    def __format__(self, unit: str) -> str:
        if unit and not re.match(r"[A-Za-z%]|1/", unit):
            raise FormulaError('A sentence sets its own figures. Write f"{x}", or with a unit, f"{x:ft}".')
        return f"{OPEN}{self.name}|{self.to(unit).unit if unit else self.unit}{CLOSE}"


class Const(Leaf):
    """A number with its unit. A `name` is shown in the formula, and the number below it."""

    size: float  # in pounds and inches
    guard = False  # A guard is there only to keep a formula finite.

    def __init__(self, value: float, unit: str = "", name: str = "", meaning: str = "") -> None:
        if not isinstance(value, _NUMBERS) or math.isnan(value):
            raise FormulaError(f'{value!r} is not a number. Write a number with a unit as Const(2, "in").')
        super().__init__("const", (), dimension(unit) if value or unit else None, unit)
        self.size = float(value) * factor(unit)
        self.symbol = latex_symbol(name) if name else ""
        self.meaning = meaning

    def key(self) -> str:
        return repr(self.size)

    def __repr__(self) -> str:
        return printed(self.size, self.unit)

    def __format__(self, unit: str) -> str:
        return repr(self.to(unit) if unit else self)


PI = Const(math.pi, name="pi")
# Without this, pint would take a formula for the magnitude of `quantity * formula`.
pint.compat.upcast_type_map.update({f"{__name__}.{kind.__name__}": kind for kind in (Expr, Var, Const)})  # type: ignore[attr-defined]


def described(expr: Expr) -> str:
    """Describe a formula and its dimension, for a message."""
    text = f"{expr!r} is {kind_of(expr.dim or PURE, expr.unit)}"
    if any(power % 1 for power in expr.dim or PURE):
        text += " (for √f′c write root(f_c), and for any other rule in fixed units, an equation with empirical=True)"
    return text


def as_expr(value: object) -> Expr:
    """Turn a number or a pint quantity into a constant. A formula is returned as it is."""
    if isinstance(value, Expr):
        if value.op in _CONDITIONS:
            raise FormulaError(f"{value!r} is a condition, not a number. Write {BRANCH}.")
        return value
    if isinstance(value, (int, float)):
        return Const(value)
    if value is None:
        raise FormulaError("A formula is missing. Does an equation lack its `return`?")
    if isinstance(value, Quantity):
        return Const(value.magnitude, value.label)
    if isinstance(value, pint.Quantity):
        size, dim = in_base_units(value)
        return Const(size / factor(label_for(dim)), label_for(dim))
    number: Any = value.item() if isinstance(value, np.ndarray) and not value.ndim else value
    return Const(number)  # It refuses anything else.


def as_condition(value: object) -> Expr:
    """Turn True or False into a condition that always or never holds. A condition is returned as it is."""
    if isinstance(value, bool | np.bool_):
        return Const(0) < int(value)
    if not (isinstance(value, Expr) and value.is_condition):
        raise FormulaError(
            f"{value!r} is not a condition. Write a comparison, with brackets round each of several: "
            "(a < x) & (x < b). To deny a choice, write `not`."
        )
    return value


def _joined(op: Op, first: Expr | bool, second: Expr | bool) -> Expr:
    """Join two conditions. One that can make no difference, as in `True & condition`, is dropped."""
    for known, other in ((first, second), (second, first)):
        if isinstance(known, bool) and known == (op == "and"):
            return as_condition(other)
    return Expr(op, (as_condition(first), as_condition(second)), PURE)


def alike(op: Op, *operands: Num) -> Expr:
    """Build an operation whose operands must all have one dimension, such as a sum or a comparison."""
    args = tuple(map(as_expr, operands))
    sized = {arg.dim: arg for arg in args if arg.dim is not None}
    if len(sized) > 1:
        first, second, *_ = sized.values()
        unit = first.fitting_unit() or second.fitting_unit()
        hint = f' Give a number its unit, as in Const(2, "{unit}").' if PURE in sized else ""
        if any(part.op == "bare" for arg in args for part in arg.walk()):
            hint = " In an empirical equation every symbol is a plain number, so leave the unit off."
        raise DimensionError(f"{described(first)} and {described(second)}, so they cannot be added or compared.{hint}")
    scales.require_alike(op, args)
    return Expr(op, args, next(iter(sized), None))


def _product(op: Op, left: Num, right: Num) -> Expr:
    """Build a product or a quotient, and work out its dimension."""
    a = as_expr(left)
    b = as_expr(right)
    scales.refuse_conversion(a, b)
    return Expr(op, (a, b), a.dim and b.dim and _product_dimension(op, a.dim, b.dim))


@cache
def _product_dimension(op: Op, left: Dimension, right: Dimension) -> Dimension:
    sign = 1 if op == "*" else -1
    return tuple([snapped(x + sign * y) for x, y in zip(left, right, strict=True)])


def of_plain_numbers(op: Op, *operands: Num) -> Expr:
    """Build an operation whose operands must have no dimension, such as a logarithm."""
    args = tuple(map(as_expr, operands))
    for arg in args:
        if arg.dim not in (None, PURE):
            what = "A power that varies" if op == "**" else f"{op}()"
            raise DimensionError(
                f"{what} takes plain numbers, but {described(arg)}. "
                f'Divide it by a size first, as in x / Const(1, "{arg.fitting_unit()}").'
            )
    scales.require_suited(op, args[0])
    return Expr(op, args, PURE)


def branches_of(expr: Expr) -> tuple[tuple[Expr, ...], tuple[Expr, ...]]:
    """Split a formula into its conditions and its values. The last value has no condition."""
    if expr.op != "cases":
        return (), (expr,)
    count = len(expr.args) // 2
    return expr.args[:count], expr.args[count:]
