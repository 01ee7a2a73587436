"""A formula as Python. Formulas of one shape share a kernel, which is their arithmetic with a blank for each value.

sympy prints each kernel. Those that the built-in sheets need are shipped, so that a first sheet does not wait for it.
"""

import json
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path

from ..quantities.units import factor
from .expr import Const, Expr, Leaf, Var

SHIPPED_FILE = Path(__file__).with_name("kernels.json")  # tools/ship_layouts.py writes it.
_ABOVE_ZERO = re.compile(r"below\(\(0\.0\), (v\d+)\)")


@cache
def for_one_case() -> dict[str, str]:
    """Give the Python of each kernel that is known so far, by its shape. It starts as those that are shipped."""
    kernels: dict[str, str] = json.loads(SHIPPED_FILE.read_bytes())["kernels"]
    return kernels


def in_pounds_and_inches(expr: Expr) -> Expr:
    """Write out the unit conversions that a formula's empirical parts leave unwritten."""

    def convert(part: Expr) -> Expr | None:
        if part.op not in ("bare", "implied"):
            return None
        inner = in_pounds_and_inches(part.args[0])
        size = factor(part.unit) ** (1 if part.op == "implied" else -1)
        return inner if size == 1 else Expr("*", (inner, Const(size)), part.dim)

    return expr.replaced(convert)


def shape_of(expr: Expr, leaves: list[Leaf]) -> str:
    """Return text that is equal for formulas with one kernel, and add what fills the blanks to `leaves`."""
    if isinstance(expr, Leaf):
        leaves.append(expr)
        return "_"
    if expr.op in ("bare", "implied"):
        return shape_of(in_pounds_and_inches(expr), leaves)
    if expr.op == "**" and isinstance(power := in_pounds_and_inches(expr.args[1]), Const):
        return f"({shape_of(expr.args[0], leaves)})**{power.size}"
    return f"{expr.op}({','.join([shape_of(arg, leaves) for arg in expr.args])})"


def python_source(expr: Expr, name: Callable[[str], str], arrays: bool) -> str:
    """Print a formula as Python, for `arrays` or for one case. `name` gives the identifier of each variable."""
    if isinstance(expr, Var):
        return name(expr.name)
    leaves: list[Leaf] = []
    shape = shape_of(expr, leaves)
    kernel = None if arrays else for_one_case().get(shape)
    if kernel is None:
        from .symbolic import kernel_for  # sympy is slow to import.

        kernel = kernel_for(shape, expr).source(arrays)
        if not arrays:
            for_one_case()[shape] = kernel
    source = kernel.format(*[name(leaf.name) if isinstance(leaf, Var) else f"({leaf.key()})" for leaf in leaves])
    if not arrays:  # Every ratio asks whether its capacity is above zero, which needs no tolerance.
        return _ABOVE_ZERO.sub(r"(\1 > 0)", source)
    return f"holds({source})" if expr.is_condition else source
