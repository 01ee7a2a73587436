"""A formula as Excel's, on cells that hold their values in the units shown beside them."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ...core.expr import PI, Const, Expr, Var, branches_of
from ...core.numerics import TOLERANCE
from ...quantities.units import factor

_SUM, _PRODUCT, _POWER, _ATOM = range(4)  # These ranks run from the loosest binding to the tightest.
_TOLERANCE = f"{TOLERANCE:G}"


class Term(NamedTuple):
    """A part of an Excel formula. `text` times `scale` is its value in pounds and inches.

    `rank` says how tightly it binds, and so whether it needs brackets.
    """

    text: str
    scale: float = 1
    rank: int = _ATOM

    def within(self, rank: int) -> str:
        """Give its text, in brackets if it binds less tightly than `rank`."""
        return self.text if self.rank >= rank else f"({self.text})"

    def to(self, scale: float) -> "Term":
        """Convert it to the unit whose size in pounds and inches is `scale`."""
        change = self.scale / scale
        if math.isclose(change, 1, rel_tol=1e-13) or self.text == "0":
            return self._replace(scale=scale)
        conversion = f"*{change:.15G}" if change > 1 else f"/{1 / change:.15G}"
        return Term(self.within(_PRODUCT) + conversion, scale, _PRODUCT)


def number(value: float, scale: float = 1) -> Term:
    """Write a constant, kept within the sizes that Excel can hold."""
    return Term(f"{max(min(value, 1e99), -1e99):.15G}", scale, _ATOM if value >= 0 else _SUM)


def translated(expr: Expr, cell: Callable[[Var], Term]) -> Term:
    """Translate a formula for Excel, in its written order. `cell` gives the term that stands for a variable."""
    if isinstance(expr, Var):
        return cell(expr)
    if isinstance(expr, Const):
        return Term("PI()") if expr.size == PI.size else number(expr.size / factor(expr.unit), factor(expr.unit))
    op = expr.op
    args = [translated(arg, cell) for arg in expr.args]
    first = args[0]
    if op in ("bare", "implied"):
        unit = factor(expr.unit)
        return first.to(unit)._replace(scale=1) if op == "bare" else first._replace(scale=first.scale * unit)
    if op in ("*", "/"):
        scale = first.scale * args[1].scale ** (1 if op == "*" else -1)
        return Term(f"{first.within(_PRODUCT)}{op}{args[1].within(_POWER)}", scale, _PRODUCT)
    if op == "**":
        exponent = expr.args[1]
        base = first if isinstance(exponent, Const) else first.to(1)
        scale = base.scale**exponent.size if isinstance(exponent, Const) else 1
        return Term(f"{base.within(_ATOM)}^{args[1].to(1).within(_ATOM)}", scale, _POWER)
    if op == "sqrt":
        return Term(f"SQRT({first.text})", first.scale**0.5)
    if op in ("and", "or"):
        return Term(f"{op.upper()}({first.text},{args[1].text})")
    if op == "abs":
        return Term(f"ABS({first.text})", first.scale)
    if op in ("floor", "ceil", "exp", "log", "sin", "cos", "tan", "atan"):
        x = first.to(1).within(_PRODUCT)
        form = {
            "floor": f"INT({x}+{_TOLERANCE}*ABS({x}))",
            "ceil": f"(0-INT({_TOLERANCE}*ABS({x})-{x}))",
            "log": f"LN({x})",
        }
        return Term(form.get(op, f"{op.upper()}({x})"))
    condition_count = len(branches_of(expr)[0])
    conditions = [arg.text for arg in args[:condition_count]]
    terms = args[condition_count:]
    scale = next((term.scale for term in terms if term.text != "0"), 1)
    return _joined(op, conditions, [term.to(scale) for term in terms], scale)


def _joined(op: str, conditions: list[str], terms: list[Term], scale: float) -> Term:
    """Apply an operation to terms that share a unit. Only `cases` has `conditions`."""
    if op == "cases":
        opened = "".join(f"IF({condition},{term.text}," for condition, term in zip(conditions, terms, strict=False))
        return Term(opened + terms[-1].text + ")" * len(conditions), scale)
    if op in ("min", "max"):
        return Term(f"{op.upper()}({','.join(term.text for term in terms)})", scale)
    if op == "neg":
        return Term(f"0-{terms[0].within(_PRODUCT)}", scale, _SUM)
    if op in ("+", "-"):
        return Term(f"{terms[0].text}{op}{terms[1].within(_PRODUCT)}", scale, _SUM)
    return _compared(op, terms)


def _compared(op: str, terms: list[Term]) -> Term:
    """Compare two terms that share a unit, with the same tolerance as the sheet has."""
    if op in ("==", "!="):
        a, b = (term.within(_PRODUCT) for term in terms)
        return Term(f"ABS({a}-{b}){'<=' if op == '==' else '>'}{_TOLERANCE}*ABS({b})", 1, _SUM)
    low, high = (term.text for term in (terms if op[0] == "<" else terms[::-1]))
    if op in ("<=", ">="):
        return Term(f"{low}<={high}+{_TOLERANCE}*ABS({high})", 1, _SUM)
    return Term(f"{low}+{_TOLERANCE}*ABS({low})<{high}", 1, _SUM)


def string(text: str) -> str:
    """Write text for use inside a formula. Excel takes at most 255 characters in one pair of quotes."""
    pieces = (text[start : start + 200].replace('"', '""') for start in range(0, len(text) or 1, 200))
    return "&".join(f'"{piece}"' for piece in pieces)
