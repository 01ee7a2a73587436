"""An equation as its standard prints it, with its symbols, limits and standing."""

from ..core.equation import Equation
from ..core.expr import Const, Expr, Leaf
from ..core.functions import is_empirical
from ..quantities.units import factor, printed, suffix
from .converters import BLANK
from .latex import number_latex
from .layout import Blank, lay_out
from .markdown import escaped, table
from .slots import number_text


def _blank_latex(blank: Blank) -> str:
    """Fill a blank with its symbol, or with its number if it has none."""
    leaf = blank.leaf
    if leaf.symbol or not isinstance(leaf, Const):
        return leaf.symbol
    number = leaf.size / factor(leaf.unit)
    return number_latex(number_text(number, suffix(leaf.unit), "base" if blank.base else "operand"))


def formula_latex(expr: Expr) -> str:
    """Write a formula or a condition in symbols."""
    latex = ""
    for piece in lay_out(expr):
        first, *rest = piece.latex.removeprefix("{}").split(BLANK)
        latex += first + "".join(_blank_latex(blank) + after for blank, after in zip(piece.blanks, rest, strict=True))
    return latex


def equation_markdown(equation: Equation) -> str:
    """Write the full entry for one equation."""
    reference = equation.reference
    result = equation.result
    named = {part.symbol: part for part in equation.formula.walk() if isinstance(part, Const) and part.meaning}
    leaves: list[Leaf] = [result, *equation.parameters, *named.values()]
    rows = [
        [
            f"${leaf.symbol}$",
            f"`{leaf.key()}`" if leaf.op == "var" else "",
            escaped(leaf.meaning),
            printed(leaf.size, leaf.unit) if isinstance(leaf, Const) else suffix(leaf.unit).strip(),
        ]
        for leaf in leaves
    ]
    notes = [f"Standing: {reference.standing.value}.", escaped(equation.note)]
    if is_empirical(equation.formula):
        notes.append("It is empirical, and holds only in the units listed.")
    if equation.limits:
        limits = ", ".join(f"${formula_latex(condition)}$" for condition in equation.limits.values())
        notes.append(f"Limits: {limits}.")
    return "\n\n".join(
        [
            f"**{escaped(equation.title)}** · *{escaped(reference.text)}* ({reference.source.edition})",
            f"$${result.symbol} = {formula_latex(equation.formula)}$$",
            table(["Symbol", "Name", "Meaning", "Unit or value"], rows),
            " ".join(filter(None, notes)),
        ]
    )
