"""Formulas in sympy, and the Python that sympy prints for them."""

import operator
from collections.abc import Callable
from typing import Any

import sympy
from sympy.printing.str import StrPrinter

from ..quantities.units import factor
from .expr import PI, Const, Expr, Leaf, Var, branches_of
from .kernels import in_pounds_and_inches, shape_of

Sympy = Any  # A sympy expression. sympy has no type hints to check.

_ARITHMETIC: dict[str, Callable[..., Sympy]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "neg": operator.neg,
    "sqrt": sympy.sqrt,
    **{name: getattr(sympy, name) for name in ("exp", "log", "sin", "cos", "tan", "atan")},
}
# Each of the other operations in sympy, and the name that `numerics` gives it.
_OTHERS: dict[str, tuple[Callable[..., Sympy], str]] = {
    "<": (sympy.Lt, "below"),
    "<=": (sympy.Le, "at_most"),
    ">": (sympy.Gt, "below"),
    ">=": (sympy.Ge, "at_most"),
    "==": (sympy.Eq, "equal"),
    "!=": (sympy.Ne, "unequal"),
    "and": (sympy.And, "both"),
    "or": (sympy.Or, "one_of"),
    "min": (sympy.Min, "Min"),
    "max": (sympy.Max, "Max"),
    "abs": (sympy.Abs, "abs"),
    "floor": (sympy.floor, "floor"),
    "ceil": (sympy.ceiling, "ceil"),
}


def _exponent(constant: Const) -> Sympy:
    """Write an exponent as a fraction, where it is a simple one."""
    fraction = sympy.Rational(constant.size).limit_denominator(1000)
    return fraction if float(fraction) == constant.size else sympy.Float(constant.size, 17)


def to_sympy(expr: Expr, leaf: Callable[[Leaf], Sympy]) -> Sympy:
    """Turn a formula into a sympy expression. `leaf` does so for each variable and constant."""
    if isinstance(expr, Leaf):
        return leaf(expr)
    if expr.op in ("bare", "implied"):
        return to_sympy(expr.args[0], leaf)
    if expr.op == "cases":
        conditions, values = ([to_sympy(e, leaf) for e in group] for group in branches_of(expr))
        return sympy.Piecewise(*zip(values, [*conditions, True], strict=True), evaluate=False)
    if expr.op == "**" and isinstance(expr.args[1], Const):
        return to_sympy(expr.args[0], leaf) ** _exponent(expr.args[1])
    args = [to_sympy(arg, leaf) for arg in expr.args]
    if expr.op in _ARITHMETIC:
        return _ARITHMETIC[expr.op](*args)
    function, _ = _OTHERS[expr.op]
    return function(*args, evaluate=False)


def as_printed(expr: Expr) -> Sympy:
    """Turn a formula into a sympy expression in the standard's own symbols, numbers and units."""

    def leaf(part: Leaf) -> Sympy:
        if isinstance(part, Var):
            return sympy.Symbol(part.name, real=True)
        assert isinstance(part, Const)
        if part.size == PI.size:
            return sympy.pi
        number = part.size / factor(part.unit)
        value = sympy.Integer(round(number)) if number % 1 == 0 else sympy.Float(f"{number:.12g}")
        return value * sympy.Symbol(rf"\text{{{part.unit}}}", positive=True) if part.unit else value

    return to_sympy(expr, leaf)


class Kept(sympy.Function):  # type: ignore[misc]
    """Brackets that sympy may not open. Without them √x squared would become x, and have a value for x < 0."""

    def fdiff(self, _: int = 1) -> Sympy:
        return sympy.S.One


class Divisor(Kept):
    """The same brackets round a divisor, which has no value where it is zero."""


# The functions that are printed in some other form than a plain call.
_FOR_ARRAYS = {"Kept": "({})", "Divisor": "divisor({})", "either": "either({0}, lambda: {1}, lambda: {2})"}
_FOR_ONE_CASE = {"Kept": "({})", "Divisor": "({})", "either": "({1} if {0} else {2})"}
_FOR_ONE_CASE |= {"both": "({} and {})", "one_of": "({} or {})"}


class _Printer(StrPrinter):  # type: ignore[misc]
    """Prints Python that calls the functions of `numerics`, either for one case or for `arrays`."""

    def __init__(self, arrays: bool) -> None:
        super().__init__({"order": "none"})
        self.forms = _FOR_ARRAYS if arrays else _FOR_ONE_CASE

    def _print_Function(self, expr: Sympy) -> str:
        name = expr.func.__name__
        args = [self._print(arg) for arg in expr.args]
        return self.forms[name].format(*args) if name in self.forms else f"{name}({', '.join(args)})"

    def _print_Pow(self, expr: Sympy, rational: bool = False) -> str:
        if expr.exp.is_Integer or abs(expr.exp) == sympy.S.Half:
            return str(super()._print_Pow(expr))
        # The operator would give a complex number for a negative base.
        return f"pow({self._print(expr.base)}, {self._print(expr.exp)})"


def source_of(expr: Sympy, arrays: bool) -> str:
    """Print a sympy expression as Python, for arrays or for one case."""
    return str(_Printer(arrays).doprint(expr))


class Kernel:
    """A formula's arithmetic, with a numbered blank for each symbol or constant in it.

    Formulas of one shape share a kernel, so sympy works on each shape once.
    """

    def __init__(self, expr: Expr) -> None:
        self.blanks: list[Sympy] = []
        self.expr = self._built(expr)
        self._sources: dict[bool, str] = {}

    def _built(self, expr: Expr) -> Sympy:
        """Build the sympy form. Conditions, Min and Max are opaque functions, since sympy is slow to simplify them."""
        if isinstance(expr, Leaf):
            self.blanks.append(sympy.Symbol(f"{{{len(self.blanks)}}}"))
            return self.blanks[-1]
        if expr.op == "**" and isinstance(power := expr.args[1], Const):
            base = self._built(expr.args[0])
            if not power.size:
                return sympy.Function("pow")(base, 0)
            return (Divisor if power.size < 0 else Kept)(base) ** _exponent(power)
        args = [self._built(arg) for arg in expr.args]
        if expr.op == "cases":
            count = len(args) // 2
            *values, result = args[count:]
            for condition, value in reversed(list(zip(args[:count], values, strict=True))):
                result = sympy.Function("either")(condition, value, result)
            return result
        if expr.op == "/":
            return args[0] / Divisor(args[1])
        if expr.op in ("-", "neg"):
            args[-1] = -Kept(args[-1])
        if expr.op in ("+", "-", "neg"):  # To evaluate a sum, sympy would first import its tensors.
            return sympy.Add(*args, evaluate=False)
        if expr.op == "*":
            first, second = (Kept(arg) if arg.is_Add else arg for arg in args)
            return first * second
        if expr.op in _ARITHMETIC:
            return _ARITHMETIC[expr.op](*map(Kept, args))
        if expr.op in (">", ">="):  # a > b is worked as b < a.
            args.reverse()
        _, name = _OTHERS[expr.op]
        return sympy.Function(name)(*args)

    def source(self, arrays: bool) -> str:
        """Print it as Python, with `{0}`, `{1}`, ... for the blanks."""
        if arrays not in self._sources:
            self._sources[arrays] = source_of(self.expr, arrays)
        return self._sources[arrays]


_KERNELS: dict[str, Kernel] = {}


def kernel_for(shape: str, expr: Expr) -> Kernel:
    """Return the kernel that computes a formula of this `shape` in pounds and inches."""
    if shape not in _KERNELS:
        _KERNELS[shape] = Kernel(in_pounds_and_inches(expr))
    return _KERNELS[shape]


def kernel_of(expr: Expr) -> tuple[Kernel, list[Leaf]]:
    """Return a formula's kernel, and what fills its blanks."""
    leaves: list[Leaf] = []
    return kernel_for(shape_of(expr, leaves), expr), leaves
