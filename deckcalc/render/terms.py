"""The forms in which a plan's formulas are shown, and the terms in them that are no step of their own.

A sheet shows the value of each term of a minimum, and of each side of a condition. The plan has no variable for
these, so they get one here. A case's `sizes` are the values of its plan, followed by the values of these terms.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ..core.expr import Expr, Leaf, Var
from ..core.functions import bare
from ..core.plan import Solved, Step
from ..core.program import Program
from ..quantities.units import dimension
from .forks import in_values, signposts, without_idle_floors
from .layout import RELATIONS

Sizes = Sequence[float]
EXTREMES = ("min", "max")
_SHOWN_IN_STAGES = frozenset(("min", "max", "cases", "bare", "and", "or", *RELATIONS))


class Side(NamedTuple):
    """One side of a comparison, and a leaf for its value."""

    formula: Expr
    value: Leaf


class StepForms(NamedTuple):
    """A step's formula at each stage of its working, with all its forks still in it."""

    in_symbols: Expr
    with_numbers: Expr
    reduced: Expr  # Each term of a minimum or a maximum is worked down to one number.
    signposts: dict[str, Leaf]  # a leaf for the way taken at each fork, by the key of its signpost
    comparisons: list[tuple[Expr, list[Side]]]  # those that may be given as reasons, with their sides
    unsaid: frozenset[str]  # the keys of those that need not be


class SolvedForms(NamedTuple):
    """The two sides of the condition that a solved step meets."""

    in_symbols: list[Expr]
    reduced: list[Expr]


def extremes_in(expr: Expr) -> list[Expr]:
    """List each minimum and maximum in a formula, in written order."""
    return [part for part in expr.walk() if part.op in EXTREMES]


class Terms:
    """The forms of every step of one plan. `index` gives the place among the sizes of each variable and term."""

    def __init__(self, program: Program) -> None:
        self.index = dict(program.index)
        self._variables: dict[str, Var] = {}
        self._formulas: list[Expr] = []
        self.steps = {step: self._step_forms(step) for step in program.plan.of(Step)}
        self.solved = {solved: self._solved_forms(solved) for solved in program.plan.of(Solved)}
        self._work_out = program.extras(self._formulas)

    def sizes(self, values: list[float]) -> list[float]:
        """Return the `values` of a case's plan, followed by those of the terms."""
        return values + self._work_out(values)

    def sides(self, comparison: Expr) -> list[Side]:
        """Give both sides of a comparison, in the same unit unless one is part of an empirical formula."""
        unit = next((side.unit for side in comparison.args if side.unit), "")
        return [
            Side(side.args[0], self._leaf_for(side.args[0], side.unit))
            if side.op == "bare"
            else Side(side, self._leaf_for(side, unit))
            for side in comparison.args
        ]

    def _step_forms(self, step: Step) -> StepForms:
        """Prepare the forms of a step, and give a variable to each term that they show."""
        if _SHOWN_IN_STAGES.isdisjoint([part.op for part in step.expr.walk()]):  # Most steps are plain arithmetic.
            return StepForms(step.expr, step.expr, step.expr, {}, [], frozenset())
        expr, unsaid = without_idle_floors(step.expr)
        reduced = self._reduced(expr, step.unit)
        with_numbers = in_values(expr, self._in_its_own_unit)
        said = [part for part in expr.walk() if part.op in RELATIONS and part.key() not in unsaid]
        comparisons = [(comparison, self.sides(comparison)) for comparison in said]
        posts = {key: self._leaf_for(post, "") for key, post in signposts(expr).items()}
        return StepForms(expr, with_numbers, reduced, posts, comparisons, unsaid)

    def _solved_forms(self, solved: Solved) -> SolvedForms:
        def at_the_solution(part: Expr) -> Expr | None:
            return solved.rerun.get(part.name) if isinstance(part, Var) else None

        sides = [side.replaced(at_the_solution) for side in (solved.left, solved.right)]
        return SolvedForms(sides, [self._reduced(side, "") for side in sides])

    def _leaf_for(self, term: Expr, unit: str) -> Leaf:
        """Give a leaf for the value of part of a formula, in `unit` if that suits it."""
        suits = term.dim == dimension(unit)
        if isinstance(term, Leaf):
            return term.to(unit) if suits else term
        if not suits:
            unit = term.fitting_unit()
        key = term.key()
        if key not in self._variables:
            var = Var(f"_part_{len(self._variables)}", unit, symbol="")
            self._variables[key] = var
            self.index[var.name] = len(self.index)
            self._formulas.append(term)
        return self._variables[key].to(unit)

    def _reduced(self, expr: Expr, unit: str) -> Expr:
        """Work each term of a minimum or a maximum down to one number."""

        def swap(part: Expr) -> Expr | None:
            if part.op not in EXTREMES:
                return self._in_its_own_unit(part)
            terms = [self._reduced(arg, unit) if arg.op in EXTREMES else self._leaf_for(arg, unit) for arg in part.args]
            return Expr(part.op, tuple(terms), part.dim)

        return in_values(expr, swap)

    def _in_its_own_unit(self, part: Expr) -> Expr | None:
        """Show an empirical formula's argument as one number, where the numbers inside it are in other units."""
        if part.op != "bare" or isinstance(part.args[0], Leaf):
            return None
        argument = part.args[0]
        if {leaf.unit for leaf in argument.walk() if isinstance(leaf, Leaf)} <= {"", part.unit}:
            return None
        return bare(self._leaf_for(argument, part.unit), part.unit)
