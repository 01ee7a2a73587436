"""A formula's layout: LaTeX from handcalcs, with a blank for each symbol or number.

handcalcs lays out each shape of arithmetic once. What it drops or mangles (a leading minus, a
branch, the terms of a minimum) is put together around its output here.
"""

import json
import re
from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from ..core.expr import Expr, Leaf, branches_of
from .cache import remembered

BLANK = r"\text{@}"
RELATIONS = {"<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_LONG = 9  # with more blanks than this, a product or a minimum may break across lines
_ARITHMETIC = {"+": 1, "-": 1, "*": 2, "/": 2, "**": 3, "sqrt": 4}
_WRAPPERS = {
    "min": (r"\min\left(", r"\right)"),
    "max": (r"\max\left(", r"\right)"),
    "floor": (r"\left\lfloor ", r"\right\rfloor "),
    "ceil": (r"\left\lceil ", r"\right\rceil "),
    "sin": (r"\sin\left(", r"\right)"),
    "atan": (r"\arctan\left(", r"\right)"),
    "cos": (r"\cos\left(", r"\right)"),
    "tan": (r"\tan\left(", r"\right)"),
    "exp": (r"\exp\left(", r"\right)"),
    "log": (r"\ln\left(", r"\right)"),
    "abs": (r"\left|", r"\right|"),
    "neg": (r"\left(-", r"\right)"),
}


class Blank(NamedTuple):
    """What goes in a blank. The base of a power needs brackets around its unit."""

    leaf: Leaf
    base: bool = False


class Layout(NamedTuple):
    """LaTeX that never breaks across lines, and what fills its blanks, in order."""

    latex: str
    blanks: tuple[Blank, ...] = ()

    def between(self, before: str, after: str = "") -> "Layout":
        """The same, with more LaTeX around it."""
        return Layout(before + self.latex + after, self.blanks)


def lay_out(expr: Expr) -> list[Layout]:
    """A formula in pieces, between which a line may break."""
    expr = _written(expr)
    long = sum(isinstance(part, Leaf) for part in expr.walk()) > _LONG
    if expr.op in ("+", "-"):
        left, right = expr.args
        rest = _factor(right) if expr.op == "-" else lay_out(right)
        return [*lay_out(left), rest[0].between(f"{{}} {expr.op} "), *rest[1:]]
    if expr.op == "*" and long:
        left, right = expr.args
        rest = _factor(right)
        return [*_factor(left), rest[0].between(r"{} \cdot "), *rest[1:]]
    if expr.op in ("min", "max") and long:
        terms = [lay_out(arg) for arg in expr.args]
        for term, end in zip(terms, [","] * (len(terms) - 1) + [r"\Big]"], strict=True):
            term[-1] = term[-1].between("", end)
        terms[0][0] = terms[0][0].between(rf"\{expr.op}\Big[")
        return [piece for term in terms for piece in term]
    return [_whole(expr)]


def _written(expr: Expr) -> Expr:
    """Without the marks of an empirical formula, which the standard does not print."""
    return expr.replaced(lambda e: _written(e.args[0]) if e.op in ("bare", "implied") else None)


def _factor(expr: Expr) -> list[Layout]:
    if expr.op in ("+", "-"):
        return [_whole(expr).between(r"\left(", r"\right)")]
    return lay_out(expr)


def _joined(layouts: Iterable[Layout], between: str) -> Layout:
    layouts = list(layouts)
    return Layout(between.join(each.latex for each in layouts), sum((each.blanks for each in layouts), ()))


def _whole(expr: Expr, base: bool = False) -> Layout:
    if isinstance(expr, Leaf):
        return Layout(BLANK, (Blank(expr, base),))
    if expr.op in RELATIONS:
        return _joined(map(_whole, expr.args), f" {RELATIONS[expr.op]} ")
    if expr.op in ("and", "or"):
        sides = (_whole(a).between("(", ")") if a.op not in (expr.op, *RELATIONS) else _whole(a) for a in expr.args)
        return _joined(sides, rf"\text{{ {expr.op} }}")
    if expr.op == "cases":
        conditions, values = branches_of(expr)
        reasons = [*(_whole(each).between(r"\text{if } ") for each in conditions), Layout(r"\text{otherwise}")]
        rows = (_joined((_whole(value), reason), " & ") for value, reason in zip(values, reasons, strict=True))
        return _joined(rows, r" \\ ").between(r"\begin{cases} ", r" \end{cases}")
    if expr.op in _WRAPPERS:
        args = [_whole(arg) for arg in expr.args]
        if expr.op == "neg" and expr.args[0].op in ("+", "-"):
            args = _factor(expr.args[0])
        elif expr.op == "exp" and (power := expr.args[0]).op == "neg" and power.args[0].op == "*":
            args = [_whole(power.args[0]).between("-", "")]  # the function's brackets serve the sign too
        return _joined(args, r",\ ").between(*_WRAPPERS[expr.op])
    operands: list[Layout] = []
    chunks = _by_handcalcs(_python(expr, operands)).split(BLANK)
    latex = chunks[0] + "".join(o.latex + c for o, c in zip(operands, chunks[1:], strict=True))
    return Layout(latex, sum((operand.blanks for operand in operands), ()))


def _python(expr: Expr, operands: list[Layout], base: bool = False) -> str:
    """The arithmetic as Python for handcalcs, bracketed so that it is printed as written."""
    if expr.op not in _ARITHMETIC:
        operands.append(_whole(expr, base))
        return "v"
    if expr.op == "sqrt":
        return f"sqrt({_python(expr.args[0], operands)})"
    rank = _ARITHMETIC[expr.op]
    sides = []
    for side, arg in enumerate(expr.args):
        if arg.op in ("+", "-") and (expr.op == "*" or (expr.op == "-" and side == 1)):
            operands += _factor(arg)  # handcalcs drops these brackets in a·(b/c − 1)
            sides.append("v")
            continue
        text = _python(arg, operands, base=expr.op == "**" and side == 0)
        inner = _ARITHMETIC.get(arg.op, 4)
        if expr.op in ("/", "**"):  # a*b/c would come out as a·(b/c)
            bracket = arg.op in _ARITHMETIC and not (expr.op == "/" and arg.op == "sqrt")
        else:
            bracket = inner < rank or (side == 1 and inner == rank and arg.op != "*")
        sides.append(f"({text})" if bracket else text)
    return f" {expr.op} ".join(sides)


class _Marker:
    """Stands in for a number, so that handcalcs leaves a blank."""

    def __format__(self, _: str) -> str:
        return BLANK

    def __str__(self) -> str:
        return BLANK


@cache
def _by_handcalcs(source: str) -> str:
    def make() -> str:
        from handcalcs.handcalcs import LatexRenderer  # slow to import, and not needed with a warm cache

        # A configuration of our own, whatever the user has set for their own handcalcs cells.
        config = json.loads((files("handcalcs") / "config.json").read_bytes()) | {
            "decimal_separator": ".",
            "greek_exclusions": [],
            "custom_symbols": {},
            "custom_brackets": {},
            "use_scientific_notation": False,
            "line_break": r"\\",
        }
        options = {"precision": 3, "sci_not": False, "override": "long"}
        marks = {"v": _Marker(), "y": _Marker()}
        latex: str = LatexRenderer(f"y = {source}", marks, options).render(config)
        return " ".join(latex.split("&=")[2].replace(r"\\", "").split())

    latex = remembered(f"handcalcs {source}", make)
    # handcalcs brackets every base of a power. The blank's filler does so only where needed.
    return re.sub(rf"\\left\( {re.escape(BLANK)} \\right\) \^", lambda _: f"{{{BLANK}}}^", latex)
