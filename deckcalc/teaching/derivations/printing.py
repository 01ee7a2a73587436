"""Sympy expressions as a textbook sets them.

sympy's own printers sort by the alphabet, and change between versions. Here a derivation states the order.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import sympy

from ...core.symbols import latex_symbol, plain_symbol


class Figure(sympy.Symbol):  # type: ignore[misc]
    """A code's number, such as `Figure("0.85")`, which arithmetic must not merge with others."""


def taking_out(factor: Any, expr: Any) -> Any:
    """`expr` as `factor` times a bracket. `sympy.factor` would choose the factor, and the signs, itself."""
    return sympy.Mul(*sympy.Mul.make_args(factor), sympy.expand(expr / factor), evaluate=False)


@dataclass(frozen=True)
class Printer:
    """Factors and terms follow `order`. Without `latex`, it prints plain text."""

    order: Sequence[Any]
    latex: bool

    def __call__(self, expr: Any) -> str:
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

    def _symbol(self, symbol: Any) -> str:
        latex = symbol.name if isinstance(symbol, Figure) else latex_symbol(symbol.name)
        return self._either(latex, plain_symbol(latex.replace(r"\ell", "ℓ")))

    def _bracket(self, text: str) -> str:
        return self._either(rf"\left({text}\right)", f"({text})")

    def _ranks(self, expr: Any) -> list[int]:
        return sorted(self.order.index(each) for each in expr.free_symbols if not isinstance(each, Figure))

    def _sum(self, expr: Any) -> str:
        signed = [(True, -term) if term.as_coeff_Mul()[0] < 0 else (False, term) for term in expr.args]
        signed.sort(key=lambda each: (self._ranks(each[1]), _degree(each[1]), self(each[1])))
        signed.insert(0, signed.pop(next((i for i, (minus, _) in enumerate(signed) if not minus), 0)))
        return " ".join(f"{'-' if minus else '+'} {self(term)}" for minus, term in signed).removeprefix("+ ")

    def _power(self, base: Any, exponent: Any) -> str:
        if exponent == sympy.S.Half:
            return self._either(rf"\sqrt{{{self(base)}}}", f"√({self(base)})")
        text = self(base) if base.is_Atom else self._bracket(self(base))
        return self._either(f"{text}^{{{self(exponent)}}}", f"{text}^{self(exponent)}")

    def _product(self, expr: Any) -> str:
        factors = sympy.Mul.make_args(expr)
        number = sympy.Mul(*(each for each in factors if each.is_Rational))
        above, below, after = [sympy.Integer(abs(number.p))], [sympy.Integer(number.q)], []
        for each in factors:
            if each.is_Pow and each.exp.is_negative:
                below.append(1 / each)
            elif each.is_Function or (each.is_Add and any(sympy.denom(term) != 1 for term in each.args)):
                after.append(each)  # too tall for a numerator
            elif not each.is_Rational:
                above.append(each)
        above, below = ([each for each in side if each != 1] for side in (above, below))
        sign = "-" if number < 0 else ""
        if not below:
            return sign + self._row(above + after)
        top, bottom = (self(side[0]) if len(side) == 1 else self._row(side) or "1" for side in (above, below))
        if not self.latex:
            top = self._row(above) or "1"
            bottom = f"({bottom})" if len(below) > 1 or below[0].is_Add else bottom
        fraction = self._either(rf"\frac{{{top}}}{{{bottom}}}", f"{top}/{bottom}")
        return f"{sign}{fraction} {self._row(after)}".rstrip()

    def _row(self, factors: list[Any]) -> str:
        def place(each: Any) -> tuple[Any, ...]:
            return each.is_Function, each.is_Add, not each.is_Number, self._ranks(each), self(each)

        texts = (self._bracket(self(each)) if each.is_Add else self(each) for each in sorted(factors, key=place))
        return self._either(r"\, ", " ").join(texts)

    def _operator(self, expr: Any) -> str:
        if isinstance(expr, sympy.Integral):
            body = self._bracket(self(expr.function)) if expr.function.is_Add else self(expr.function)
            by, low, high = map(self, expr.limits[0])
            return self._either(
                rf"\int_{{{low}}}^{{{high}}} {body}\, \mathrm{{d}}{by}", f"∫[{low}, {high}] {body} d{by}"
            )
        if isinstance(expr, sympy.sin):
            return self._either(rf"\sin {self(expr.args[0])}", f"sin({self(expr.args[0])})")
        if isinstance(expr, sympy.Min):
            return self._either(r"\min", "min") + self._bracket(", ".join(sorted(map(self, expr.args))))
        raise TypeError(f"A derivation cannot print {type(expr).__name__}.")


def _degree(term: Any) -> Any:
    return sum(power for base, power in term.as_powers_dict().items() if base.is_Symbol)
