"""A formula's layout: LaTeX from handcalcs, with a blank for each symbol or number.

handcalcs lays out each shape of arithmetic once. What it drops or mangles (a leading minus, a
branch, the terms of a minimum) is put together around its output here.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from ..core.expr import Expr, Leaf, branches_of
from .cache import remembered
from .converters import BLANK, arithmetic_to_latex

RELATIONS = {"<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_LONG = 9  # With more blanks than this, a product or a minimum may break across lines.
_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "**": 3, "sqrt": 4}  # of the operations that handcalcs lays out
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
    """What goes in a blank. The `base` of a power needs brackets around its unit."""

    leaf: Leaf
    base: bool = False


class Layout(NamedTuple):
    """LaTeX that never breaks across lines, and what fills its blanks, in order."""

    latex: str
    blanks: tuple[Blank, ...] = ()

    def between(self, before: str, after: str = "") -> "Layout":
        """Return this layout with more LaTeX around it."""
        return Layout(before + self.latex + after, self.blanks)


def lay_out(expr: Expr) -> list[Layout]:
    """Lay out a formula in pieces, between which a line may break."""
    return [_whole(expr)] if isinstance(expr, Leaf) else _pieces(_as_printed(expr))


def _as_printed(expr: Expr) -> Expr:
    """Remove the marks of an empirical formula, which the standard does not print."""
    return expr.replaced(lambda part: _as_printed(part.args[0]) if part.op in ("bare", "implied") else None)


def _is_long(expr: Expr) -> bool:
    return sum(isinstance(part, Leaf) for part in expr.walk()) > _LONG


def _pieces(expr: Expr) -> list[Layout]:
    """Break a sum before each sign, a long product before each factor, and a long minimum after each term."""
    if expr.op in ("+", "-"):
        left, right = expr.args
        first, *rest = _factor(right) if expr.op == "-" else _pieces(right)
        return [*_pieces(left), first.between(f"{{}} {expr.op} "), *rest]
    if expr.op == "*" and _is_long(expr):
        left, right = expr.args
        first, *rest = _factor(right)
        return [*_factor(left), first.between(r"{} \cdot "), *rest]
    if expr.op in ("min", "max") and _is_long(expr):
        pieces: list[Layout] = []
        for term in expr.args:
            if pieces:
                pieces[-1] = pieces[-1].between("", ",")
            pieces += _pieces(term)
        pieces[0] = pieces[0].between(rf"\{expr.op}\Big[")
        pieces[-1] = pieces[-1].between("", r"\Big]")
        return pieces
    return [_whole(expr)]


def _factor(expr: Expr) -> list[Layout]:
    """Lay out something that multiplies or is subtracted, in brackets if it is a sum."""
    if expr.op in ("+", "-"):
        return [_whole(expr).between(r"\left(", r"\right)")]
    return _pieces(expr)


def _joined(layouts: Sequence[Layout], separator: str) -> Layout:
    return Layout(separator.join([each.latex for each in layouts]), _blanks_of(layouts))


def _blanks_of(layouts: Sequence[Layout]) -> tuple[Blank, ...]:
    return tuple([blank for each in layouts for blank in each.blanks])


def _whole(expr: Expr, base: bool = False) -> Layout:
    """Lay out a formula as one piece. `base` says that it is the base of a power."""
    if isinstance(expr, Leaf):
        return Layout(BLANK, (Blank(expr, base),))
    if expr.op in RELATIONS:
        return _joined([_whole(side) for side in expr.args], f" {RELATIONS[expr.op]} ")
    if expr.op in ("and", "or"):
        unbracketed = (expr.op, *RELATIONS)
        sides = [_whole(side) if side.op in unbracketed else _whole(side).between("(", ")") for side in expr.args]
        return _joined(sides, rf"\text{{ {expr.op} }}")
    if expr.op == "cases":
        return _cases(expr)
    if expr.op in _WRAPPERS:
        return _function(expr)
    operands: list[Layout] = []
    first, *rest = _by_handcalcs(_python(expr, operands))
    latex = first + "".join([operand.latex + after for operand, after in zip(operands, rest, strict=True)])
    return Layout(latex, _blanks_of(operands))


def _cases(expr: Expr) -> Layout:
    """Lay out every branch of a formula, each with its condition."""
    conditions, values = branches_of(expr)
    reasons = [*(_whole(each).between(r"\text{if } ") for each in conditions), Layout(r"\text{otherwise}")]
    rows = [_joined((_whole(value), reason), " & ") for value, reason in zip(values, reasons, strict=True)]
    return _joined(rows, r" \\ ").between(r"\begin{cases} ", r" \end{cases}")


def _function(expr: Expr) -> Layout:
    """Lay out a function, or a leading minus, around its arguments."""
    first = expr.args[0]
    if expr.op == "neg" and first.op in ("+", "-"):
        arguments = _factor(first)
    elif expr.op == "exp" and first.op == "neg" and first.args[0].op == "*":
        arguments = [_whole(first.args[0]).between("-")]  # The function's brackets serve the sign too.
    else:
        arguments = [_whole(argument) for argument in expr.args]
    return _joined(arguments, r",\ ").between(*_WRAPPERS[expr.op])


def _python(expr: Expr, operands: list[Layout], base: bool = False) -> str:
    """Write arithmetic as Python for handcalcs, bracketed so that it is printed as written.

    Whatever is not arithmetic is written as `v`, and its layout is added to `operands`.
    """
    if expr.op not in _PRECEDENCE:
        operands.append(_whole(expr, base))
        return "v"
    if expr.op == "sqrt":
        return f"sqrt({_python(expr.args[0], operands)})"
    sides = []
    for side, on_the_right in zip(expr.args, (False, True), strict=True):
        if side.op in ("+", "-") and (expr.op == "*" or (expr.op == "-" and on_the_right)):
            operands += _factor(side)  # handcalcs drops these brackets in a·(b/c − 1).
            sides.append("v")
        else:
            text = _python(side, operands, base=expr.op == "**" and not on_the_right)
            sides.append(f"({text})" if _needs_brackets(side.op, expr.op, on_the_right) else text)
    return f" {expr.op} ".join(sides)


def _needs_brackets(inner: str, outer: str, on_the_right: bool) -> bool:
    """Tell whether handcalcs must be given brackets round an `inner` operation on one side of an `outer` one."""
    if inner not in _PRECEDENCE:
        return False
    if outer in ("/", "**"):  # Without them a*b/c would come out as a·(b/c).
        return not (outer == "/" and inner == "sqrt")
    if _PRECEDENCE[inner] == _PRECEDENCE[outer]:
        return on_the_right and inner != "*"
    return _PRECEDENCE[inner] < _PRECEDENCE[outer]


@cache
def _by_handcalcs(source: str) -> list[str]:
    """Return the LaTeX of some arithmetic, cut at each blank."""
    return remembered(f"handcalcs {source}", lambda: arithmetic_to_latex(source)).split(BLANK)
