"""One equation on its own: looked up, shown, evaluated, solved and differentiated."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import sympy

from .core.calculation import Calculation
from .core.equation import EQUATIONS, Equation, Reference
from .core.expr import Const, Var
from .core.inputs import Number
from .core.numerics import TOLERANCE, find_root
from .core.outcome import Outcome
from .core.program import array_function
from .core.symbolic import as_printed, in_pounds_and_inches, to_sympy
from .core.worksheet import Worksheet
from .errors import InputError, quoted, simplified, suggest
from .quantities.quantity import Quantity, with_unit
from .quantities.units import factor, printed, read_system
from .render import markdown
from .render.blocks import blocks
from .render.reference import equation_markdown
from .result import Result

_FRAMING = {f"deckcalc.codes.{name}" for name in ("aisc_360_beams", "design_guide_11", "fire")}

# Trial values for `solve`, in the symbol's own unit.
_MAGNITUDES = np.geomspace(1e-7, 1e9, 6401)
_TRIALS = np.concatenate([-_MAGNITUDES[::-1], [0], _MAGNITUDES])


class Worked(Result):
    """An equation with its numbers in. `value` is the quantity that was asked for."""

    def __init__(self, outcome: Outcome, asked: str, call: tuple[Any, ...]) -> None:
        super().__init__(outcome)
        self._asked, self._call = asked, call

    def __reduce__(self) -> tuple[Any, ...]:
        return _work_again, self._call

    @property
    def value(self) -> Quantity:
        """The result, or the symbol that was solved for."""
        return self[self._asked]

    def __repr__(self) -> str:
        return "\n".join([f"{self._asked} = {self.value}", *self.warnings])

    def _repr_markdown_(self) -> str:
        shown = [block for block in blocks(self._outcome) if block.verdict != "OK"]
        warnings = [f"**Warning.** {markdown.escaped(text)}" for text in self.warnings]
        return "\n\n".join([*map(markdown.block_markdown, shown), *warnings])


def _work_again(formula: "Formula", asked: str, units: str, values: Mapping[str, Any]) -> Any:
    return formula.solve(asked, units, **values)


class Formula:
    """An equation of a standard. Call it with a value for each symbol: `eq(t="0.0359 in")`."""

    def __init__(self, equation: Equation) -> None:
        self._equation = equation
        self.name = equation.name
        self.reference = equation.reference.text
        self.standing = equation.reference.standing.value
        self.symbols = {var.name: var.unit for var in equation.parameters}

    def __repr__(self) -> str:
        return f"{self.reference}: {self.name} = {self.expr}"

    def _repr_markdown_(self) -> str:
        return equation_markdown(self._equation)

    @property
    def expr(self) -> Any:
        """The right side, in sympy. An empirical one holds in the units of `symbols`."""
        return as_printed(self._equation.formula)

    def __call__(self, units: str = "US", **values: Any) -> Worked:
        """Evaluate it."""
        equation = self._equation

        def body(s: Worksheet) -> None:
            s.step(equation(*(s[var.name] for var in equation.parameters)))

        return self._worked(body, equation.parameters, values, self.name, units)

    def solve(self, symbol: str, units: str = "US", **values: Any) -> Any:
        """Solve for `symbol`, given the result and the other symbols.

        With no values, returns the sympy solutions of each branch and term. Of several numerical
        solutions, the least positive one is worked and the others are named in a warning.
        """
        equation = self._equation
        if symbol == self.name:
            return self(units, **values) if values else [self.expr]
        unknown = self._parameter(symbol)
        if not values:
            return self._rearranged(symbol)
        known = [var for var in (*equation.parameters, equation.result) if var is not unknown]
        brackets = self._brackets(unknown, self._sizes(known, values))

        low, high = (Const(end / factor(unknown.unit), unknown.unit) for end in brackets[0][1:])

        def body(s: Worksheet) -> None:
            x = s.unknown(symbol, unknown.unit, unknown.meaning or symbol, low, high, equation.reference)
            args = (x if var is unknown else s[var.name] for var in equation.parameters)
            check = s.step(equation(*args), "_check", symbol=rf"{equation.result.symbol}({x.symbol})")
            s.balance(x, check, s[self.name], "Solved numerically, and put back in below.")
            if others := [printed(root, unknown.unit) for root, *_ in brackets[1:4]]:
                s.warn(f"It is also met at {symbol} = {', '.join(others)}.")

        return self._worked(body, known, values, symbol, units)

    def diff(self, symbol: str, **values: Any) -> Any:
        """The derivative with respect to `symbol`: in sympy, or a quantity if values are given."""
        by, formula = self._parameter(symbol), self._equation.formula
        if not values:
            return sympy.diff(self.expr, sympy.Symbol(symbol, real=True))
        sizes = self._sizes(self._equation.parameters, values)
        x = sympy.Symbol(symbol, real=True)

        def number(leaf: Any) -> Any:
            if isinstance(leaf, Var):
                return x if leaf.name == symbol else sympy.Float(sizes[leaf.name])
            return sympy.Float(leaf.size)

        expr = to_sympy(in_pounds_and_inches(formula), number).doit()
        at, nudge = sizes[symbol], 10 * TOLERANCE * (abs(sizes[symbol]) or 1)
        try:
            slopes = [float(sympy.diff(expr, x).subs(x, at + i * nudge)) for i in (-1, 0, 1)]
            jump = float(expr.subs(x, at + nudge) - expr.subs(x, at - nudge)) / (2 * nudge)
        except TypeError:
            raise InputError("the equation has no slope at these values.", symbol) from None
        flat = 1e-4 * abs(float(expr.subs(x, at)) / (at or 1))  # as at the top of a parabola
        if not np.allclose([slopes[0], slopes[2], jump], slopes[1], rtol=1e-2, atol=flat):
            raise InputError("the equation has a jump or a corner here, so no slope.", symbol)
        unit = self._equation.result.unit
        slope = with_unit(slopes[1] * factor(by.unit) / factor(unit), unit)
        return slope / with_unit(1, by.unit)

    def _parameter(self, symbol: str) -> Var:
        for var in self._equation.parameters:
            if var.name == symbol:
                return var
        raise InputError(f"{self.reference} has no such symbol. {suggest(symbol, self.symbols)}", symbol)

    def _calculation(self, body: Any, known: list[Var], values: Mapping[str, Any]) -> Calculation:
        inputs = [
            Number(v.name, v.meaning, v.name, v.unit, (-1e9, 1e9, 1), default=f"1 {v.unit}".strip()) for v in known
        ]
        calculation = Calculation(self.reference, self._equation.title, inputs, body, "US")
        calculation.read(values)
        if missing := [var for var in known if var.name not in values]:
            needs = ", ".join(f"{v.name} ({v.unit})" if v.unit else v.name for v in missing)
            raise InputError(f"{self.reference} also needs {needs}.", missing[0].name)
        return calculation

    def _sizes(self, known: list[Var], values: Mapping[str, Any]) -> dict[str, float]:
        entries = self._calculation(lambda _: None, known, values).read(values)
        return {name: entry.value for name, entry in entries.items()}

    def _worked(self, body: Any, known: list[Var], values: Mapping[str, Any], asked: str, units: str) -> Worked:
        calculation = self._calculation(body, known, values)
        outcome = Outcome(calculation, calculation.read(values), read_system(units))
        worked = Worked(outcome, asked, (self, asked, units, values))
        if not np.isfinite(worked.value.magnitude):
            raise InputError(f"{self.reference} has no value here: look for a zero or a negative.")
        return worked

    def _brackets(self, unknown: Var, sizes: dict[str, float]) -> list[tuple[float, float, float]]:
        """Each solution and two trial values around it, the least positive first."""
        names = [unknown.name, *(name for name in sizes if name != self.name)]
        function, target = array_function(self._equation.formula, names), sizes[self.name]

        def miss(x: Any) -> Any:
            return function(x, *(sizes[name] for name in names[1:])) - target + 0 * x

        trials = _TRIALS * factor(unknown.unit)
        with np.errstate(all="ignore"):
            misses = miss(trials)
            crossing = (misses[:-1] * misses[1:] <= 0) & (misses[:-1] != misses[1:])
            low, high = trials[:-1][crossing], trials[1:][crossing]
            roots = find_root(miss, low, high)
            true = abs(miss(roots)) <= TOLERANCE * (abs(target) or 1)  # not a jump or a pole
        found = {root: (root, a, b) for root, a, b in zip(roots[true], low[true], high[true], strict=True)}
        if not found:
            raise InputError(f"no value of it gives this {self.name}.", unknown.name)
        ordered = sorted(found.values(), key=lambda each: (each[0] < 0, abs(each[0])))
        return [(float(root), float(a), float(b)) for root, a, b in ordered]

    def _rearranged(self, symbol: str) -> list[Any]:
        x, result = sympy.Symbol(symbol, real=True), sympy.Symbol(self.name, real=True)
        forms = [self.expr]
        solutions = []
        while forms:
            form = forms.pop(0)
            if branching := form.atoms(sympy.Piecewise):
                fork = min(branching, key=str)
                forms += [form.xreplace({fork: value}) for value, _ in fork.args]
            elif extremes := form.atoms(sympy.Min, sympy.Max):
                extreme = min(extremes, key=str)
                forms += [form.xreplace({extreme: term}) for term in extreme.args]
            elif form.has(x):
                solutions += sympy.solve(form - result, x, check=False, simplify=False)
        return list(dict.fromkeys(solutions))


def _numbers(equation: Equation) -> list[str]:
    return [simplified(n).lstrip("§") for cited in _citations(equation) for n in cited.number.split(",")]


def _citations(equation: Equation) -> list[Reference]:
    return [equation.reference, *filter(None, [equation.formerly])]


def find_equation(number: str, source: str | None = None, name: str | None = None) -> Formula:
    """The equation with this number. `source` and `name` choose among several."""
    wanted = simplified(re.sub(r"^\s*(eq(uation)?\.?|§)", "", str(number), flags=re.IGNORECASE))
    # The load combinations are declared once for each unit; one of each is enough here.
    everything = list({(e.reference, e.name, e.title): e for e in EQUATIONS.values()}.values())
    numbered = [e for e in everything if any(wanted in (n, n.rstrip("abcd")) for n in _numbers(e) if n)]
    if not numbered:
        known = {n.strip(" §") for e in everything for n in e.reference.number.split(",") if n}
        raise InputError(f"No equation is numbered {quoted(number)}. {suggest(str(number), sorted(known))}")
    found = [
        e
        for e in numbered
        if (source is None or any(simplified(source) in simplified(c.source.name) for c in _citations(e)))
        and name in (None, e.name)
    ]
    if source is None:  # a number that the deck's standards share with the framing's means the deck's
        found = [e for e in found if e.module not in _FRAMING] or found
    # Where one number covers a main equation and its helpers, the last one declared is the main one.
    if found and len({e.reference for e in found}) == 1 and not found[0].reference.number.startswith("§"):
        return Formula(found[-1])
    if len(found) == 1:
        return Formula(found[0])
    options = "".join(f"\n  {e.reference.text}: {e.name}, {e.title.lower()}" for e in found or numbered)
    first = (found or numbered)[0]
    how = f'equation("{number}", "{first.reference.source.name}", name="{first.name}")'
    raise InputError(f"{quoted(number)} could be:{options}\nSay which, as in {how}.")
