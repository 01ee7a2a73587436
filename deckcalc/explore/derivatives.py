"""Derivatives of every step of one case, by the chain rule through sympy's partial derivatives."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import NamedTuple

import numpy as np
import sympy

from ..core import numerics
from ..core.expr import Const, Expr, Var, branches_of
from ..core.outcome import Outcome
from ..core.plan import Analysis, Given, Item, Node, Solved, Step
from ..core.symbolic import Kernel, as_printed, kernel_of, source_of
from ..searches import Floats

_NUDGE = 1e-4  # A numerical method has no formula to differentiate, so its arguments are moved by this share.


class Dual(NamedTuple):
    """A value and its slope with each input. `held` names a step that hides an input's effect."""

    value: float
    slopes: Mapping[str, float] = {}
    held: Mapping[str, Item] = {}


Known = dict[str, Dual]
Formula = Callable[..., np.float64]


def _function(expr: sympy.Expr, count: int) -> Formula:
    """Compile a sympy formula that has `count` blanks."""
    names = [f"x{i}" for i in range(count)]
    source = f"lambda {', '.join(names)}: {source_of(expr, arrays=True).format(*names)}"
    function: Formula = eval(source, dict(numerics.ARRAY))  # noqa: S307 - printed by sympy
    return function


@cache
def _value(kernel: Kernel) -> Formula:
    """Compile a formula's value."""
    return _function(kernel.expr, len(kernel.blanks))


@cache
def _partial(kernel: Kernel, place: int) -> Formula:
    """Have sympy differentiate a formula with respect to one of its blanks, and compile the result."""
    return _function(sympy.diff(kernel.expr, kernel.blanks[place]), len(kernel.blanks))


def _sizes(leaves: Iterable[Expr], known: Known) -> list[np.float64]:
    """Look up the numbers that fill a formula's blanks."""
    return [np.float64(leaf.size if isinstance(leaf, Const) else known[leaf.key()].value) for leaf in leaves]


def value_of(expr: Expr, known: Known) -> np.float64:
    """Work out a formula's value in this case."""
    kernel, leaves = kernel_of(expr)
    return _value(kernel)(*_sizes(leaves, known))


def in_force(expr: Expr, known: Known) -> Expr:
    """Reduce a formula to what holds near this case: its branch, its governing terms and its rounded numbers."""

    def choose(part: Expr) -> Expr | None:
        if part.op == "cases":
            conditions, values = branches_of(part)
            taken = (value for condition, value in zip(conditions, values, strict=False) if value_of(condition, known))
            return in_force(next(taken, values[-1]), known)
        if part.op in ("min", "max"):
            pick = min if part.op == "min" else max
            return in_force(pick(part.args, key=lambda term: float(value_of(term, known))), known)
        if part.op == "abs":
            inside = in_force(part.args[0], known)
            return inside if value_of(inside, known) >= 0 else -inside
        return Const(float(value_of(part, known))) if part.op in ("floor", "ceil") else None

    return expr.replaced(choose)


def _by_the_chain_rule(value: float, terms: Iterable[tuple[Dual, Callable[[], float]]]) -> Dual:
    """Find the slopes of a value from its `terms`. Each is an argument, and gives the partial derivative by it."""
    slopes: dict[str, float] = {}
    held: dict[str, Item] = {}
    for dual, partial in terms:
        held = {**dual.held, **held}
        if dual.slopes:
            rate = float(partial())
            for name, slope in dual.slopes.items():
                slopes[name] = slopes.get(name, 0) + rate * slope
    return Dual(value, slopes, held)


def _of_formula(expr: Expr, known: Known, step: Item) -> Dual:
    """Work out the value and the slopes of a formula, which belongs to `step`."""
    kernel, leaves = kernel_of(in_force(expr, known))
    sizes = _sizes(leaves, known)

    def partial(place: int) -> Callable[[], float]:
        return lambda: _partial(kernel, place)(*sizes)

    terms = ((known[leaf.name], partial(i)) for i, leaf in enumerate(leaves) if isinstance(leaf, Var))
    dual = _by_the_chain_rule(float(_value(kernel)(*sizes)), terms)
    reaching = (name for var in expr.variables() for name in known[var.name].slopes)
    return dual._replace(held={**dict.fromkeys(reaching, step), **dual.held})


class Chain(list[sympy.Eq]):
    """A derivative as a list of sympy equations, one for each step that it passes through."""

    def _repr_markdown_(self) -> str:
        return "\n\n".join(rf"$\displaystyle {sympy.latex(line)}$" for line in self)


class Derivatives:
    """`of(name)` gives a variable's value and its slopes, in pounds and inches."""

    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome
        self.program = outcome.program
        self.known: Known = {name: Dual(outcome.size(var), {name: 1.0}) for name, var in outcome.plan.inputs.items()}
        self.known |= {var.name: Dual(outcome.size(var)) for var in outcome.plan.rows.values()}

    def of(self, name: str) -> Dual:
        """Work through the steps behind one variable."""
        with np.errstate(all="ignore"):
            for node in self.program.order([name]):
                if self.program.gives(node)[0] not in self.known:
                    self._work(node, self.known)
        return self.known[name]

    def _work(self, node: Node, known: Known) -> None:
        """Add the value and the slopes of one step to what is `known`."""
        if isinstance(node, Given):
            known[node.var.name] = Dual(self.outcome.size(node.var))
        elif isinstance(node, Analysis):
            self._analysis(node, known)
        elif isinstance(node, Solved):
            self._solved(node, known)
        elif node.expr.is_condition:
            known[node.var.name] = Dual(float(value_of(node.expr, known)))
        else:
            known[node.var.name] = _of_formula(node.expr, known, node)

    def _solved(self, node: Solved, known: Known) -> None:
        """Find the slopes of a solved step. Its residual stays zero, so dx/dp = −(∂R/∂p)/(∂R/∂x)."""
        root = self.outcome.size(node.var)
        own = f"_{node.var.name}"  # The unknown is treated as one more input, with this name.
        trial = {**known, node.vary.name: Dual(root, {own: 1.0})}
        for inner in self.program.loop(node):
            self._work(inner, trial)
        residual = _of_formula(node.left - node.right, trial, node)
        along = np.float64(residual.slopes.get(own, 0))
        slopes = {name: float(-slope / along) for name, slope in residual.slopes.items() if name != own}
        known[node.var.name] = Dual(root, slopes, residual.held)

    def _analysis(self, node: Analysis, known: Known) -> None:
        """Find the slopes of a numerical method's outputs, by central differences."""
        args = [_of_formula(arg, known, node) for arg in node.args]
        values = [arg.value for arg in args]

        @cache
        def rates(place: int) -> Floats:
            step = _NUDGE * (abs(values[place]) or 1)
            above, below = (
                np.array(node.function(*values[:place], values[place] + move, *values[place + 1 :]), dtype=float)
                for move in (step, -step)
            )
            return np.asarray((above - below) / (2 * step))

        def rate(place: int, output: int) -> Callable[[], float]:
            return lambda: rates(place)[output]

        for output, var in enumerate(node.outputs):
            terms = ((arg, rate(place, output)) for place, arg in enumerate(args))
            known[var.name] = _by_the_chain_rule(self.outcome.size(var), terms)

    def in_symbols(self, target: str, name: str) -> Chain:
        """Write the derivative of the `target` with respect to the input `name`, step by step."""
        plan = self.outcome.plan
        symbols = {
            sympy.Symbol(n, real=True): sympy.Symbol(f"{{{v.symbol}}}", real=True) for n, v in plan.variables.items()
        }

        def rate(var: Var) -> sympy.Symbol | int:
            return 1 if var.name == name else sympy.Symbol(rf"\frac{{d {var.symbol}}}{{d {plan.inputs[name].symbol}}}")

        lines = Chain()
        for node in self._steps_that_carry(name, target):
            for var in node.outputs if isinstance(node, Analysis) else [node.var]:
                if isinstance(node, Step):
                    formula = in_force(node.expr, self.known)
                    moving = [v for v in formula.variables() if name in self.known[v.name].slopes]
                    partials = (sympy.diff(as_printed(formula), sympy.Symbol(v.name, real=True)) for v in moving)
                    right = sum(p.xreplace(symbols) * rate(v) for p, v in zip(partials, moving, strict=True))
                else:
                    right = sympy.Symbol(r"\text{found numerically, from the condition that it meets}")
                lines.append(sympy.Eq(rate(var), right, evaluate=False))
        return lines

    def _steps_that_carry(self, name: str, target: str) -> list[Node]:
        """List the steps that carry an input's effect to the `target`, in order."""
        known = self.known
        wanted = {target}
        found = []
        for node in reversed(self.outcome.program.order([target])):
            if any(n in wanted and name in known[n].slopes for n in self.outcome.program.gives(node)):
                found.append(node)
                if isinstance(node, Step):
                    wanted.update(var.name for var in in_force(node.expr, known).variables())
        return found[::-1]
