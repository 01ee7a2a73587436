"""Sympy expressions as a textbook sets them.

sympy's own printers sort by the alphabet, and change between versions. Here a derivation states the order.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import sympy
from sympy import Expr, Symbol

from ...quantities.symbols import latex_symbol, plain_symbol


class Figure(Symbol):  # type: ignore[misc]
    """A code's number, such as `Figure("0.85")`, which arithmetic must not merge with others."""


def taking_out(factor: Expr, expr: Expr) -> Expr:
    """Write `expr` as `factor` times a bracket. `sympy.factor` would choose the factor, and the signs, itself."""
    return sympy.Mul(*sympy.Mul.make_args(factor), sympy.expand(expr / factor), evaluate=False)


class _Term(NamedTuple):
    """One term of a sum, with its sign taken out."""

    sign: str
    size: Expr


@dataclass(frozen=True)
class Printer:
    """A printer of LaTeX, or else of plain text, whose factors and terms follow the symbols in `order`."""

    order: Sequence[Symbol]
    latex: bool

    def __call__(self, expr: Expr) -> str:
        expr = sympy.sympify(expr, strict=True)
        if expr.is_Symbol:
            return self._symbol(expr)
        if expr is sympy.pi:
            return self._either(r"\pi", "π")
        if expr.is_Integer:
            return str(expr)
        if expr.is_Float:
            return f"{float(expr):.3f}"
        if expr.is_Add:
            return self._sum(expr)
        if expr.is_Pow and expr.exp.is_positive:
            return self._power(*expr.args)
        if expr.is_Mul or expr.is_Pow or expr.is_Rational:
            return self._product(expr)
        return self._operator(expr)

    def _either(self, latex: str, plain: str) -> str:
        return latex if self.latex else plain

    def _symbol(self, symbol: Symbol) -> str:
        latex = symbol.name if isinstance(symbol, Figure) else latex_symbol(symbol.name)
        return self._either(latex, plain_symbol(latex.replace(r"\ell", "ℓ")))

    def _bracket(self, text: str) -> str:
        return self._either(rf"\left({text}\right)", f"({text})")

    def _ranks(self, expr: Expr) -> list[int]:
        """List the places that an expression's symbols have in the order."""
        return sorted(self.order.index(each) for each in expr.free_symbols if not isinstance(each, Figure))

    def _factor(self, expr: Expr) -> str:
        """Print one factor, in brackets if it is a sum."""
        return self._bracket(self(expr)) if expr.is_Add else self(expr)

    def _sum(self, expr: Expr) -> str:
        """Print the terms in order, except that the first positive term leads."""
        terms = [_Term("-", -term) if term.as_coeff_Mul()[0] < 0 else _Term("+", term) for term in expr.args]
        terms.sort(key=lambda term: (self._ranks(term.size), sympy.total_degree(term.size), self(term.size)))
        leading = next((term for term in terms if term.sign == "+"), terms[0])
        terms.remove(leading)
        return " ".join(f"{term.sign} {self(term.size)}" for term in [leading, *terms]).removeprefix("+ ")

    def _power(self, base: Expr, exponent: Expr) -> str:
        if exponent == sympy.S.Half:
            return self._either(rf"\sqrt{{{self(base)}}}", f"√({self(base)})")
        text = self(base) if base.is_Atom else self._bracket(self(base))
        return self._either(f"{text}^{{{self(exponent)}}}", f"{text}^{self(exponent)}")

    def _product(self, expr: Expr) -> str:
        """Print a product as one fraction, followed by any factors that are too tall for a numerator."""
        factors = sympy.Mul.make_args(expr)
        number = sympy.Mul(*(each for each in factors if each.is_Rational))
        above = [sympy.Integer(abs(number.p))]
        below = [sympy.Integer(number.q)]
        after = []
        for each in factors:
            if each.is_Pow and each.exp.is_negative:
                below.append(1 / each)
            elif each.is_Function or (each.is_Add and any(sympy.denom(term) != 1 for term in each.args)):
                after.append(each)
            elif not each.is_Rational:
                above.append(each)
        above = [each for each in above if each != 1]
        below = [each for each in below if each != 1]
        sign = "-" if number < 0 else ""
        if not below:
            return sign + self._row(above + after)
        return f"{sign}{self._fraction(above, below)} {self._row(after)}".rstrip()

    def _fraction(self, above: list[Expr], below: list[Expr]) -> str:
        """Print the factors `above` over the factors `below`."""
        top = self._row(above) or "1"
        bottom = self._row(below)
        if not self.latex:
            return f"{top}/({bottom})" if len(below) > 1 else f"{top}/{bottom}"
        # The bar of a fraction groups a lone sum, so that needs no brackets.
        if len(above) == 1:
            top = self(above[0])
        if len(below) == 1:
            bottom = self(below[0])
        return rf"\frac{{{top}}}{{{bottom}}}"

    def _row(self, factors: list[Expr]) -> str:
        """Print factors side by side: numbers first, and then symbols, brackets and functions."""

        def place(each: Expr) -> tuple[bool, bool, bool, list[int], str]:
            return each.is_Function, each.is_Add, not each.is_Number, self._ranks(each), self(each)

        return self._either(r"\, ", " ").join(map(self._factor, sorted(factors, key=place)))

    def _operator(self, expr: Expr) -> str:
        """Print an integral, a sine or a minimum."""
        if isinstance(expr, sympy.Integral):
            body = self._factor(expr.function)
            by, low, high = map(self, expr.limits[0])
            return self._either(
                rf"\int_{{{low}}}^{{{high}}} {body}\, \mathrm{{d}}{by}", f"∫[{low}, {high}] {body} d{by}"
            )
        if isinstance(expr, sympy.sin):
            return self._either(rf"\sin {self(expr.args[0])}", f"sin({self(expr.args[0])})")
        if isinstance(expr, sympy.Min):
            return self._either(r"\min", "min") + self._bracket(", ".join(sorted(map(self, expr.args))))
        raise TypeError(f"A derivation cannot print {type(expr).__name__}.")
