"""One equation on its own: looked up, shown, evaluated, solved and differentiated."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import sympy

from .core.calculation import Body, Calculation
from .core.equation import EQUATIONS, Equation, Reference
from .core.expr import Const, Leaf, Var
from .core.inputs import Number
from .core.kernels import in_pounds_and_inches
from .core.numerics import TOLERANCE, Numbers, find_root
from .core.outcome import Outcome
from .core.program import array_function
from .core.symbolic import Sympy, as_printed, to_sympy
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

Values = Mapping[str, object]  # what a user gives for each symbol


class _Root(NamedTuple):
    """A solution, and the two trial values on either side of it. All are in pounds and inches."""

    size: float
    low: float
    high: float


class Worked(Result):
    """An equation with its numbers in. `value` is the quantity that was asked for."""

    def __init__(self, outcome: Outcome, asked: str, call: tuple[object, ...]) -> None:
        super().__init__(outcome)
        self._asked = asked
        self._call = call

    def __reduce__(self) -> tuple[object, ...]:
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


def _work_again(formula: "Formula", asked: str, units: str, values: Values) -> object:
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
    def expr(self) -> Sympy:
        """The right side, in sympy. An empirical one holds in the units of `symbols`."""
        return as_printed(self._equation.formula)

    def __call__(self, units: str = "US", **values: object) -> Worked:
        """Work it out from a value for each symbol. `units` is the system that the working is shown in."""
        equation = self._equation

        def body(s: Worksheet) -> None:
            s.step(equation(*(s[var.name] for var in equation.parameters)))

        return self._worked(body, equation.parameters, values, self.name, units)

    def solve(self, symbol: str, units: str = "US", **values: object) -> Any:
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
        first, *rest = self._roots(unknown, self._sizes(known, values))
        low, high = (Const(end / factor(unknown.unit), unknown.unit) for end in (first.low, first.high))

        def body(s: Worksheet) -> None:
            x = s.unknown(symbol, unknown.unit, unknown.meaning or symbol, low, high, equation.reference)
            args = (x if var is unknown else s[var.name] for var in equation.parameters)
            check = s.step(equation(*args), "_check", symbol=rf"{equation.result.symbol}({x.symbol})")
            s.balance(x, check, s[self.name], "Solved numerically, and put back in below.")
            if others := [printed(root.size, unknown.unit) for root in rest[:3]]:
                s.warn(f"It is also met at {symbol} = {', '.join(others)}.")

        return self._worked(body, known, values, symbol, units)

    def diff(self, symbol: str, **values: object) -> Any:
        """Differentiate with respect to `symbol`. The answer is in sympy, or is a quantity if values are given."""
        by = self._parameter(symbol)
        if not values:
            return sympy.diff(self.expr, sympy.Symbol(symbol, real=True))
        slope = self._slope(symbol, self._sizes(self._equation.parameters, values))
        unit = self._equation.result.unit
        return with_unit(slope * factor(by.unit) / factor(unit), unit) / with_unit(1, by.unit)

    def _slope(self, symbol: str, sizes: Mapping[str, float]) -> float:
        """Find the slope with `symbol` at these sizes, in pounds and inches. Refuse a jump or a corner."""
        x = sympy.Symbol(symbol, real=True)

        def number(leaf: Leaf) -> Sympy:
            if isinstance(leaf, Var):
                return x if leaf.name == symbol else sympy.Float(sizes[leaf.name])
            assert isinstance(leaf, Const)
            return sympy.Float(leaf.size)

        expr = to_sympy(in_pounds_and_inches(self._equation.formula), number).doit()
        at = sizes[symbol]
        nudge = 10 * TOLERANCE * (abs(sizes[symbol]) or 1)
        try:
            derivative = sympy.diff(expr, x)
            before, here, after = (float(derivative.subs(x, at + move)) for move in (-nudge, 0, nudge))
            jump = float(expr.subs(x, at + nudge) - expr.subs(x, at - nudge)) / (2 * nudge)
        except TypeError:
            raise InputError("the equation has no slope at these values.", symbol) from None
        flat = 1e-4 * abs(float(expr.subs(x, at)) / (at or 1))  # as at the top of a parabola
        if not np.allclose([before, after, jump], here, rtol=1e-2, atol=flat):
            raise InputError("the equation has a jump or a corner here, so no slope.", symbol)
        return here

    def _parameter(self, symbol: str) -> Var:
        for var in self._equation.parameters:
            if var.name == symbol:
                return var
        raise InputError(f"{self.reference} has no such symbol. {suggest(symbol, self.symbols)}", symbol)

    def _calculation(self, body: Body, known: list[Var], values: Values) -> Calculation:
        """Make a calculation whose inputs are the `known` symbols, and check that `values` gives each of them."""
        inputs = [
            Number(v.name, v.meaning, v.name, v.unit, (-1e9, 1e9, 1), default=f"1 {v.unit}".strip()) for v in known
        ]
        calculation = Calculation(self.reference, self._equation.title, inputs, body, "US")
        calculation.read(values)
        if missing := [var for var in known if var.name not in values]:
            needs = ", ".join(f"{v.name} ({v.unit})" if v.unit else v.name for v in missing)
            raise InputError(f"{self.reference} also needs {needs}.", missing[0].name)
        return calculation

    def _sizes(self, known: list[Var], values: Values) -> dict[str, float]:
        """Read the values of the `known` symbols, in pounds and inches."""
        entries = self._calculation(lambda _: None, known, values).read(values)
        return {name: entry.value for name, entry in entries.items()}

    def _worked(self, body: Body, known: list[Var], values: Values, asked: str, units: str) -> Worked:
        """Work out the steps that `body` writes. `asked` names the value that the user wants."""
        calculation = self._calculation(body, known, values)
        outcome = Outcome(calculation, calculation.read(values), read_system(units))
        worked = Worked(outcome, asked, (self, asked, units, values))
        if not np.isfinite(worked.value.magnitude):
            raise InputError(f"{self.reference} has no value here: look for a zero or a negative.")
        return worked

    def _roots(self, unknown: Var, sizes: dict[str, float]) -> list[_Root]:
        """Find each value of `unknown` that gives the result in `sizes`. The least positive comes first."""
        names = [unknown.name, *(name for name in sizes if name != self.name)]
        function = array_function(self._equation.formula, names)
        target = sizes[self.name]

        def miss(x: Numbers) -> Any:
            return function(x, *(sizes[name] for name in names[1:])) - target + 0 * x

        trials = _TRIALS * factor(unknown.unit)
        with np.errstate(all="ignore"):
            misses = miss(trials)
            crossing = (misses[:-1] * misses[1:] <= 0) & (misses[:-1] != misses[1:])
            low = trials[:-1][crossing]
            high = trials[1:][crossing]
            roots = find_root(miss, low, high)
            met = abs(miss(roots)) <= TOLERANCE * (abs(target) or 1)  # A jump or a pole changes the sign too.
        # A root that falls on a trial value is found from both sides.
        found = {row[0]: _Root(*map(float, row)) for row in zip(roots[met], low[met], high[met], strict=True)}
        if not found:
            raise InputError(f"no value of it gives this {self.name}.", unknown.name)
        return sorted(found.values(), key=lambda root: (root.size < 0, abs(root.size)))

    def _rearranged(self, symbol: str) -> list[Sympy]:
        """Have sympy solve for `symbol`, once for each branch and for each term of a minimum or a maximum."""
        x = sympy.Symbol(symbol, real=True)
        result = sympy.Symbol(self.name, real=True)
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
    """List the numbers that an equation may be looked up by, in simplified form."""
    return [simplified(n).lstrip("§") for cited in _citations(equation) for n in cited.number.split(",")]


def _citations(equation: Equation) -> list[Reference]:
    return [equation.reference] if equation.formerly is None else [equation.reference, equation.formerly]


def find_equation(number: str, source: str | None = None, name: str | None = None) -> Formula:
    """Find the equation with this number. `source` and `name` choose among several."""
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
    if source is None:  # A number that the deck's standards share with the framing's means the deck's.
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
