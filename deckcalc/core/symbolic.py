"""Formulas in sympy, and the Python that sympy prints for them."""

from collections.abc import Callable
from typing import Any

import sympy
from sympy.printing.str import StrPrinter

from .expr import PI, Const, Expr, Leaf, Var, branches_of
from .units import factor

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "**": lambda a, b: a**b,
    "neg": lambda a: -a,
    "sqrt": sympy.sqrt,
}
# Left unevaluated: sympy's attempts to simplify these cost far more than they save.
_FUNCTIONS: dict[str, Any] = {
    "<": sympy.Lt,
    "<=": sympy.Le,
    ">": sympy.Gt,
    ">=": sympy.Ge,
    "and": sympy.And,
    "or": sympy.Or,
    "min": sympy.Min,
    "max": sympy.Max,
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
    "sin": sympy.sin,
    "atan": sympy.atan,
}


def to_sympy(expr: Expr, leaf: Callable[[Leaf], Any]) -> Any:
    """The sympy expression, with `leaf` standing in for each symbol and constant."""
    if isinstance(expr, Leaf):
        return leaf(expr)
    if expr.op in ("bare", "implied"):
        return to_sympy(expr.args[0], leaf)
    if expr.op == "cases":
        conditions, values = ([to_sympy(e, leaf) for e in group] for group in branches_of(expr))
        return sympy.Piecewise(*zip(values, [*conditions, True], strict=True), evaluate=False)
    if expr.op == "**" and isinstance(expr.args[1], Const):
        exponent = sympy.Rational(expr.args[1].size).limit_denominator(1000)
        return to_sympy(expr.args[0], leaf) ** exponent
    args = [to_sympy(arg, leaf) for arg in expr.args]
    if expr.op in _OPERATIONS:
        return _OPERATIONS[expr.op](*args)
    return _FUNCTIONS[expr.op](*args, evaluate=False)


def as_printed(expr: Expr) -> Any:
    """The sympy expression in the standard's own symbols and numbers."""

    def leaf(part: Leaf) -> Any:
        if isinstance(part, Var):
            return sympy.Symbol(part.name, real=True)
        assert isinstance(part, Const)
        if part.size == PI.size:
            return sympy.pi
        number = part.size / factor(part.unit)
        value = sympy.Integer(round(number)) if number % 1 == 0 else sympy.Float(f"{number:.12g}")
        return value * sympy.Symbol(rf"\text{{{part.unit}}}", positive=True) if part.unit else value

    return to_sympy(expr, leaf)


def in_pounds_and_inches(expr: Expr) -> Expr:
    """The formula with the conversions of its empirical parts written out."""

    def convert(part: Expr) -> Expr | None:
        if part.op not in ("bare", "implied"):
            return None
        inner = in_pounds_and_inches(part.args[0])
        size = factor(part.unit) ** (1 if part.op == "implied" else -1)
        return inner if size == 1 else Expr("*", (inner, Const(size)), part.dim)

    return expr.replaced(convert)


class _Printer(StrPrinter):  # type: ignore[misc]
    """Python source, in the names that `numerics` defines."""

    def __init__(self, arrays: bool) -> None:
        super().__init__({"order": "none"})
        self.arrays = arrays

    def _print_Relational(self, expr: Any) -> str:
        a, b = self._print(expr.lts), self._print(expr.gts)
        return f"at_most({a}, {b})" if "=" in expr.rel_op else f"below({a}, {b})"

    def _print_Pow(self, expr: Any, rational: bool = False) -> str:
        if expr.exp.is_Integer or abs(expr.exp) == sympy.S.Half:
            return str(super()._print_Pow(expr))
        # The operator would give a complex number for a negative base.
        return f"pow({self._print(expr.base)}, {self._print(expr.exp)})"

    def _print_Piecewise(self, expr: Any) -> str:
        *branches, (last, _) = expr.args
        text = str(self._print(last))
        for value, condition in reversed(branches):
            test, chosen = self._print(condition), self._print(value)
            form = "either({0}, lambda: {1}, lambda: {2})" if self.arrays else "({1} if {0} else {2})"
            text = form.format(test, chosen, text)
        return text


def source_of(expr: Any, arrays: bool) -> str:
    """Python for a sympy expression."""
    return str(_Printer(arrays).doprint(expr))


class Kernel:
    """A formula's arithmetic, with a numbered blank for each symbol or constant in it.

    Formulas of one shape share a kernel, so sympy works on each shape once.
    """

    def __init__(self, expr: Expr) -> None:
        self.blanks: list[Any] = []
        self.expr = to_sympy(expr, self._blank)
        self._sources: dict[bool, str] = {}

    def _blank(self, _: Leaf) -> Any:
        self.blanks.append(sympy.Symbol(f"{{{len(self.blanks)}}}"))
        return self.blanks[-1]

    def source(self, arrays: bool) -> str:
        """Python with `{0}`, `{1}`, ... for the blanks."""
        if arrays not in self._sources:
            self._sources[arrays] = source_of(self.expr, arrays)
        return self._sources[arrays]


_KERNELS: dict[str, Kernel] = {}


def _shape(expr: Expr, leaves: list[Leaf]) -> str:
    if isinstance(expr, Leaf):
        leaves.append(expr)
        return "_"
    if expr.op == "**" and isinstance(expr.args[1], Const):
        return f"({_shape(expr.args[0], leaves)})**{expr.args[1].size}"
    return f"{expr.op}({','.join([_shape(arg, leaves) for arg in expr.args])})"


def kernel_of(expr: Expr) -> tuple[Kernel, list[Leaf]]:
    """The kernel that computes a formula in pounds and inches, and what fills its blanks."""
    expr = in_pounds_and_inches(expr)
    leaves: list[Leaf] = []
    shape = _shape(expr, leaves)
    if shape not in _KERNELS:
        _KERNELS[shape] = Kernel(expr)
    return _KERNELS[shape], leaves


def python_source(expr: Expr, name: Callable[[str], str], arrays: bool) -> str:
    """Python for a formula. `name` gives the identifier of each variable."""
    if isinstance(expr, Var):
        return name(expr.name)
    kernel, leaves = kernel_of(expr)
    fillers = [name(leaf.name) if isinstance(leaf, Var) else f"({leaf.key()})" for leaf in leaves]
    return kernel.source(arrays).format(*fillers)
