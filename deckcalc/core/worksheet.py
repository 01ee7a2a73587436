"""The sheet that a calculation writes its steps and checks on."""

import math
from collections.abc import Sequence
from functools import reduce
from operator import and_

import numpy as np

from ..errors import DimensionError, FormulaError
from ..quantities.lengths import Form
from ..quantities.symbols import latex_symbol
from ..quantities.units import dimension, factor, kind_of
from . import scales
from .equation import GIVEN, STATICS, Reference, bind
from .expr import Expr, Leaf, Num, Var, alike, as_expr, branches_of, described
from .functions import cases
from .places import Member
from .plan import Analysis, Comparison, Given, Method, Solved, Step
from .remarks import Writer


class Worksheet(Writer):
    """Records a calculation in symbols. It runs once for each set of choices, and not for each case.

    `Reader` has its methods for reading inputs, and `Writer` those for members, words and pictures.
    """

    # Steps

    def variable(self, name: str, unit: str, meaning: str, symbol: str | None = None) -> Var:
        """Make a variable for `analysis`, `seek` or a later step to define."""
        shown = self.symbols.get(name, symbol) or latex_symbol(name)
        return Var(self._record.place.named(name), unit, meaning, shown)

    def worked(self, name: str) -> Var:
        """Find an earlier step by its name, in this member or else in those around it."""
        member: Member | None = self._record.place.member
        while member is not None:
            for full_name in (self._record.place.hiding.unseen + member.named(name), member.named(name)):
                if full_name in self.plan.variables:
                    return self.plan.variables[full_name]
            member = member.outer
        raise KeyError(name)

    @staticmethod
    def written(var: Var, form: Form) -> Var:
        """Have sentences write a length as a `fraction`, or as a `longest` span."""
        var.form = form
        return var

    def given(self, name: str, value: float, unit: str, meaning: str, origin: str) -> Var:
        """List a value from a catalogue or a table. `origin` says where it comes from."""
        var = Var(self._scope.prefix + name, unit, meaning, self.symbols.get(name, latex_symbol(name)))
        self.plan.items.append(self._record.define(Given(var, value * factor(unit), origin), var))
        return var

    def looked_up(self, var: Var, row: Var, column: Sequence[float], origin: str) -> Var:
        """Define `var` as the value in a `row` of a table. `column` has the values of all rows, in its unit."""
        given = Given(var, math.nan, origin, row, np.asarray(column) * factor(var.unit))
        self.plan.items.append(self._record.define(given, var))
        return var

    def step(
        self,
        expr: Expr,
        name: str | None = None,
        unit: str | None = None,
        meaning: str | None = None,
        reference: Reference | None = None,
        *,
        symbol: str | None = None,
        note: str | None = None,
    ) -> Var:
        """Work out the formula `expr` as a line of the sheet, and return its variable.

        The result has a `name`, is shown in `unit`, and is described by `meaning`. A formula that an equation
        made brings all three, and its `reference`. `symbol` replaces the name on the sheet, and `note` follows it.
        """
        expr = as_expr(expr)
        equation = expr.origins[-1][0] if expr.origins else None
        own_unit = unit
        if equation is not None:
            name = name or equation.name
            meaning = meaning or equation.title
            own_unit = equation.result.unit or expr.unit
            unit = own_unit if unit is None else unit
            reference = reference or equation.reference
            note = equation.note if note is None else note
        if name is None or unit is None or own_unit is None or meaning is None:
            raise FormulaError(
                f'Give {expr!r} a name, a unit and a meaning: s.step(formula, "M_u", "kip-ft", "Moment").'
            )
        var = self.variable(name, unit, meaning, symbol)
        if expr.dim not in (None, var.dim):
            raise DimensionError(f"{name} is declared {kind_of(dimension(unit), unit)}, but {described(expr)}.")
        scales.require_shown_in(unit, expr)
        cited = [each.reference for part in expr.walk() for each, _ in part.origins]
        step = Step(var, expr, reference or next(iter(cited), STATICS), own_unit, note or "", equation, cited)
        self._record.add(self._record.define(step, var))
        if cited:
            self._hold_to_limits(expr)
        return var

    def also(self, var: Var, name: str, unit: str, meaning: str) -> None:
        """Let a step be looked up under another name, and in another unit, with no line of its own."""
        twin = self.variable(name, unit, meaning, var.symbol)
        self._record.define(Step(twin, var, STATICS, unit, when=self.plan.nodes[var.name].when), twin)

    def without_sample(self, name: str, step: Var, formula: Expr) -> None:
        """Say what a `step` would be without the sample `name`, so that its warning needs no second plan.

        Say this of every step whose formula the input `name` changes.
        """
        self.plan.without_sample.setdefault(name, {})[step.name] = formula

    def _hold_to_limits(self, expr: Expr) -> None:
        """Write the limits of every equation in a formula. Those in a branch count only where it is taken."""
        for equation, arguments in expr.origins:
            for title, condition in equation.limits.items():
                self.limit(title, bind(condition, arguments), equation.reference)
        if expr.op != "cases":
            for arg in expr.args:
                self._hold_to_limits(arg)
            return
        conditions, values = branches_of(expr)
        for place, value in enumerate(values):
            if any(equation.limits for part in value.walk() for equation, _ in part.origins):
                passed_over = [~earlier for earlier in conditions[:place]]
                with self.only_if(reduce(and_, [*passed_over, *conditions[place : place + 1]])):
                    self._hold_to_limits(value)
        for condition in conditions:
            self._hold_to_limits(condition)

    # Steps that no formula can show

    def unknown(self, name: str, unit: str, meaning: str, low: Num, high: Num, reference: Reference = STATICS) -> Var:
        """Make a value between `low` and `high` that later steps use, and that `balance` then settles."""
        var = self.variable(name, unit, meaning)
        self._record.add(self._record.define(Solved(var, var, as_expr(low), as_expr(high), reference, var, var), var))
        return var

    def balance(self, unknown: Var, left: Expr, right: Num, note: str = "") -> None:
        """Settle an unknown by the condition `left` = `right`."""
        solved = self._solved(unknown)
        solved.left, solved.right = (left - right).args
        solved.note = note

    def seek(
        self,
        var: Var,
        vary: Var,
        between: tuple[Num, Num],
        left: Expr,
        right: Num,
        reference: Reference,
        note: str = "",
        stated_only: bool = False,
    ) -> Var:
        """Define `var` as the value of the earlier `vary`, `between` two sizes, at which `left` would equal `right`.

        With `stated_only`, the sheet shows the `note` in place of that condition.
        """
        low, high = map(as_expr, between)
        condition = left - right
        solved = Solved(var, vary, low, high, reference, left, condition.args[1], note, stated_only=stated_only)
        for used in condition.variables():
            solved.rerun[used.name] = Var(f"_{used.name}_at_{var.name}", used.unit, used.meaning, used.symbol)
        self._record.add(self._record.define(solved, var, *solved.rerun.values()))
        return var

    def at_solution(self, solved: Var, var: Var) -> Var:
        """Give what a variable in the condition of a `seek` comes to at its solution."""
        return self._solved(solved).rerun[var.name]

    def _solved(self, var: Var) -> Solved:
        node = self.plan.nodes[var.name]
        assert isinstance(node, Solved)
        return node

    def analysis(
        self,
        title: str,
        outputs: Sequence[Var],
        function: Method,
        args: Sequence[Num],
        reference: Reference = STATICS,
        note: str = "",
    ) -> list[Var]:
        """Take `outputs` from a numerical `function` of `args`. It works in pounds and inches, and on arrays too."""
        item = Analysis(title, list(outputs), function, list(map(as_expr, args)), reference, note)
        self._record.add(self._record.define(item, *outputs))
        return item.outputs

    # Checks

    def check(self, name: str, demand: Expr, capacity: Num, reference: Reference, symbol: str = "r") -> Var:
        """Check that demand ≤ capacity, and return their ratio. `symbol` stands for that ratio in later steps."""
        demand, capacity = alike("<=", demand, capacity).args
        return self._compare(Comparison(name, reference), demand, capacity, symbol)

    def limit(self, name: str, condition: Expr, reference: Reference, twin: Expr | None = None) -> None:
        """Bound the method by a condition, such as `f_c >= Const(3000, "psi")`. Outside it, the design is not OK.

        `twin` is the bound as the standard rounds it in its other units, which meets the limit too.
        """
        if not isinstance(condition, Expr) or condition.op not in ("<=", ">="):
            raise FormulaError(
                f'{name}: a limit is one comparison with <= or >=, as in b >= Const(4, "in"). '
                "For a range, write two limits."
            )
        place = self._record.place
        always = (name, condition.key(), "")
        here = always if place.condition is None else (name, condition.key(), place.condition.key())
        if place.hiding.aside or self._is_on_the_sheet(always) or self._is_on_the_sheet(here):
            return
        if place.hiding.unseen:
            self.bound(name, condition, reference)
            return
        value, bound = condition.args
        at_least = condition.op == ">="
        if twin is not None:
            meets_the_twin = ~condition & (value >= twin if at_least else value <= twin)
            assert isinstance(bound, Leaf)
            bound = self._record.hidden_step(cases((meets_the_twin, twin), otherwise=bound), bound.unit, bound.symbol)
        lesser, greater = (bound, value) if at_least else (value, bound)
        item = self._record.limits[here] = Comparison(name, reference, limit=True, at_least=at_least)
        self._compare(item, lesser, greater, "r")

    def _is_on_the_sheet(self, limit: tuple[str, str, str]) -> bool:
        """Say whether a limit has been written already. If so, the present member shares it."""
        if limit in self._record.limits:
            self._record.share([self._record.limits[limit]])
        return limit in self._record.limits

    def bound(self, name: str, condition: Expr, reference: Reference, meaning: str = "") -> None:
        """Write a limit that few designs come near, so that it is on the sheet only where it is broken.

        The bound may be a formula, which `meaning` then describes.
        """
        value, end = condition.args
        if self._is_on_the_sheet((name, condition.key(), "")):
            return
        with self._in_sight(), self.only_if(~condition):
            if not isinstance(end, Leaf):
                assert isinstance(value, Leaf)
                extreme = "min" if condition.op == ">=" else "max"
                symbol = rf"{{{value.symbol}}}^{{\text{{{extreme}}}}}"
                end = self.step(end, f"_bound_{len(self.plan.nodes)}", value.unit, meaning, reference, symbol=symbol)
            self.limit(name, Expr(condition.op, (value, end), condition.dim), reference)

    def not_checked(self, name: str, lacks: str, reference: Reference) -> None:
        """List a check that cannot be made, which makes the design not OK. `lacks` says what is missing."""
        if not self._record.place.hiding.aside:
            with self._in_sight():
                self._record.add(Comparison(name, reference, lacks=lacks))

    def drop(self, name: str, remedy: str, when: Expr | None = None) -> None:
        """Say that the input `name` was given and has no effect, which makes the design not OK."""
        self.plan.used.add(name)
        self.plan.left_out.add(name)
        lacks = f"{name} is given, but these choices leave it out. {remedy}".strip()
        with self._in_sight():
            self._record.add(Comparison(self.inputs[name].meaning, GIVEN, lacks=lacks), when)

    def _side(self, item: Comparison, side: Expr, other: Expr, word: str) -> Leaf:
        """Give one side of a check as a single value. A formula is first worked out as a step of its own."""
        if isinstance(side, Leaf) and not side.origins:
            return side
        if side.origins and self._record.place.member.named(side.origins[-1][0].name) not in self.plan.variables:
            return self.step(side)
        unit = other.unit if isinstance(other, Leaf) and other.dim is not None else side.fitting_unit()
        name = f"_{word}_{len(self.plan.nodes)}"
        return self.step(side, name, unit, f"{item.name}: {word}", item.reference, symbol=latex_symbol(word))

    def _compare(self, item: Comparison, demand: Expr, capacity: Expr, symbol: str) -> Var:
        """Fill in a check or a limit with its two sides and their ratio, and put it on the sheet."""
        if not isinstance(item.reference, Reference):
            raise FormulaError(f'{item.name}: give the place in its source, as in OFFICE.at("§2").')
        demand = self._side(item, demand, capacity, "lesser" if item.limit else "demand")
        capacity = self._side(item, capacity, demand, "greater" if item.limit else "capacity")
        first, second = (capacity, demand) if item.at_least else (demand, capacity)
        unit = second.unit if first.dim is None else first.unit
        item.demand = demand.to(unit)
        item.capacity = capacity.to(unit)
        met: Num = 0
        if not item.limit:  # A negative strength says nothing of a more negative demand, so the ratio has no value.
            met = 0 / cases((capacity < 0, 0), otherwise=1)
        ratio = cases((capacity > 0, demand / capacity), (demand <= capacity, met), otherwise=math.inf)
        item.wet = self._record.place.wet and not item.limit
        item.ratio = Var(f"_ratio_{len(self.plan.nodes)}", "", f"Ratio: {item.name}", symbol)
        self._record.define(Step(item.ratio, ratio, item.reference, ""), item.ratio)
        self._record.add(item)
        return item.ratio
