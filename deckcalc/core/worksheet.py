"""The sheet that a calculation writes its steps on."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import reduce
from operator import and_
from typing import Any

import numpy as np

from ..errors import DimensionError, FormulaError, suggest
from ..quantities.lengths import Form
from ..quantities.units import dimension, factor, kind_of
from . import account, scales
from .equation import GIVEN, STATICS, Reference, bind
from .expr import Expr, Leaf, Num, Var, alike, as_expr, branches_of, described
from .functions import cases
from .inputs import Input, Number, Unplaced
from .plan import Analysis, Comparison, Given, Heading, Node, Plan, Question, Solved, Step
from .program import Program
from .recorder import Recorder
from .refusals import BRANCH
from .rows import RowChoice
from .symbols import latex_symbol


class Worksheet(Recorder):
    """Records a calculation in symbols. It runs once for each set of choices, not for each case."""

    def __init__(self, inputs: Mapping[str, Input], chosen: Mapping[str, Any], yes: Collection[Question] = ()) -> None:
        super().__init__(inputs)
        self.inputs = inputs
        # The value of each choice. For each optional number: True if given, or else its word or "".
        self._chosen = chosen
        self._yes = yes  # the questions about inputs whose answer is yes
        self.needs: dict[Node, list[str]] = {}  # found when the plan is finished, and kept for its program
        self._wet = False
        self._absent: set[str] = set()
        self._fillers: dict[str, Callable[[Worksheet], Var]] = {}
        self._closings: list[Callable[[], None]] = []
        self._limits: set[tuple[str, str, str]] = set()
        self.symbols: dict[str, str] = {}  # for a document that has its own symbol for a name

    # Inputs

    def __getitem__(self, name: str) -> Var:
        declared = self._declared(name)
        if not isinstance(declared, Number):
            raise FormulaError(f'{name} is a choice. Read it with s.choice("{name}").')
        if self._chosen.get(name, True) is not True:
            if name in self._fillers:
                return self._filled(declared)
            raise FormulaError(f'{name} is blank. Give it a default, or read it with s.optional("{name}").')
        self._use(name)
        self.plan.inputs[name] = self.plan.variables[name] = declared.var
        return declared.var

    def _filled(self, declared: Number) -> Var:
        """The step that stands for a blank input. A result can look it up under the input's name too."""
        self._use(declared.name)
        step = self.once(self._fillers[declared.name])
        self.plan.variables[declared.name] = declared.var
        self.plan.nodes[declared.name] = Step(declared.var, step, STATICS, declared.unit)
        return step

    def _use(self, name: str) -> None:
        self.plan.used.add(name)
        self.plan.read_by.setdefault(self._member, set()).add(name)

    def _declared(self, name: str) -> Input:
        if name not in self.inputs:
            raise FormulaError(f"{name!r} is not one of the inputs. {suggest(str(name), self.inputs)}")
        return self.inputs[name]

    def __contains__(self, name: str) -> bool:
        return name in self.inputs

    def optional(self, name: str) -> Var | None:
        """An input that may be blank."""
        if name in self._absent:
            return None
        self._use(name)
        return self[name] if self._chosen.get(name, True) is True else None

    def without(self, *names: str) -> None:
        """Take these optional inputs of a shared part as blank. The type does not declare them."""
        self._absent.update(names)

    def fill_blank(self, name: str, part: Callable[["Worksheet"], Var]) -> None:
        """Where an optional input is blank, have `s[name]` give the step that `part` writes."""
        self._fillers[name] = part

    def row(self, name: str) -> Var:
        """The row that a `RowChoice` has chosen. In a sentence, it is that row's name."""
        declared = self._declared(name)
        assert isinstance(declared, RowChoice)
        if name not in self.plan.rows:
            var = self.plan.rows[name] = self.plan.variables[f"_row_{name}"] = Var(f"_row_{name}", "")
            self.plan.row_names[var.name] = declared.names
            self._use(name)
        return self.plan.rows[name]

    def word(self, name: str) -> str:
        """The word that was given in place of an optional number, if one was."""
        self._use(name)
        return "" if self._chosen[name] is True else str(self._chosen[name])

    def is_given(self, name: str) -> bool:
        """Whether the user gave an input, by any route, rather than leaving it to its default."""
        return self._ask((name, "given"))

    def is_changed(self, name: str) -> bool:
        """Whether the user gave an input a value other than its default."""
        return self._ask((name, "changed"))

    def is_own(self, name: str) -> bool:
        """Whether an input was given for this calculation alone. Only the report of unread inputs needs to know."""
        return self._ask((name, "own"))

    def insists(self, name: str, or_shared: bool = False) -> bool:
        """An older name for `is_given`. A job's default counts as given, whatever `or_shared` says."""
        return self.is_given(name)

    def _ask(self, question: Question) -> bool:
        self._declared(question[0])
        self.plan.asked[question] = None
        return question in self._yes

    def choice(self, name: str) -> Any:
        """The chosen option. Python may branch on it."""
        if isinstance(self._declared(name), Number):
            raise FormulaError(f'{name} is a number. Read it with s["{name}"], and branch on it with {BRANCH}.')
        self._use(name)
        return self._chosen[name]

    def at_the_end(self, closing: Callable[[], None]) -> None:
        """Put off some limits until the sheet has read all that it will. They go at its head."""
        self._closings.append(closing)

    # Steps

    def variable(self, name: str, unit: str, meaning: str, symbol: str | None = None) -> Var:
        """A new variable, for `analysis` or `seek` to define."""
        shown = self.symbols.get(name, symbol) or latex_symbol(name)
        return Var(self._prefix + ("" if name.startswith("_") else self._tag) + name, unit, meaning, shown)

    @staticmethod
    def written(var: Var, form: Form) -> Var:
        """Have sentences write a length as a `fraction`, or as a `longest` span."""
        var.form = form
        return var

    def section(self, title: str) -> None:
        """Start a section."""
        self._add(Heading(title))

    def given(self, name: str, value: float, unit: str, meaning: str, origin: str) -> Var:
        """A value that comes from a catalogue or a table."""
        var = Var(name, unit, meaning, self.symbols.get(name))
        self.plan.items.append(self._define(Given(var, value * factor(unit), origin), var))
        return var

    def looked_up(self, var: Var, row: Var, column: Sequence[float], origin: str) -> Var:
        """Define `var` as a table's value. `column` is in its unit."""
        given = Given(var, math.nan, origin, row, np.asarray(column) * factor(var.unit))
        self.plan.items.append(self._define(given, var))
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
        """Work out a formula. One that an equation made brings its own name, unit and title."""
        expr = as_expr(expr)
        equation = expr.origins[-1][0] if expr.origins else None
        own_unit = unit
        if equation is not None:
            name, meaning = name or equation.name, meaning or equation.title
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
        self._add(self._define(step, var))
        self._hold_to_limits(expr)
        return var

    def also(self, var: Var, name: str, unit: str, meaning: str) -> None:
        """Let a step be looked up under another name, and in another unit, with no line of its own."""
        twin = self.variable(name, unit, meaning, var.symbol)
        self._define(Step(twin, var, STATICS, unit, when=self.plan.nodes[var.name].when), twin)

    def _hold_to_limits(self, expr: Expr) -> None:
        """Write the limits of every equation in a formula. Those in a branch count only where it is taken."""
        for equation, bound in expr.origins:
            for title, condition in equation.limits.items():
                self.limit(title, bind(condition, bound), equation.reference)
        if expr.op != "cases":
            for arg in expr.args:
                self._hold_to_limits(arg)
            return
        conditions, values = branches_of(expr)
        for place, value in enumerate(values):
            if any(equation.limits for part in value.walk() for equation, _ in part.origins):
                with self.only_if(reduce(and_, [*(~failed for failed in conditions[:place]), *conditions[place:][:1]])):
                    self._hold_to_limits(value)
        for condition in conditions:
            self._hold_to_limits(condition)

    def unknown(self, name: str, unit: str, meaning: str, low: Num, high: Num, reference: Reference = STATICS) -> Var:
        """A value between `low` and `high` that later steps use, and that `balance` settles."""
        var = self.variable(name, unit, meaning)
        solved = Solved(var, var, as_expr(low), as_expr(high), reference, var, var)
        self._add(self._define(solved, var))
        return var

    def balance(self, unknown: Var, left: Expr, right: Num, note: str = "") -> None:
        """Settle an unknown by the condition `left` = `right`."""
        solved = self.plan.nodes[unknown.name]
        assert isinstance(solved, Solved)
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
        """Define `var` as the value of the earlier `vary` at which `left` would equal `right`."""
        low, high = map(as_expr, between)
        condition = left - right
        solved = Solved(var, vary, low, high, reference, left, condition.args[1], note, stated_only=stated_only)
        for used in condition.variables():
            twin = Var(f"_{used.name}_at_{var.name}", used.unit, used.meaning, used.symbol)
            solved.rerun[used.name] = twin
        self._add(self._define(solved, var, *solved.rerun.values()))
        return var

    def analysis(
        self,
        title: str,
        outputs: Sequence[Var],
        function: Callable[..., Any],
        args: Sequence[Num],
        reference: Reference = STATICS,
        note: str = "",
    ) -> list[Var]:
        """Take `outputs` from a numerical method, which works in pounds and inches."""
        item = Analysis(title, list(outputs), function, list(map(as_expr, args)), reference, note)
        self._add(self._define(item, *outputs))
        return item.outputs

    @contextmanager
    def while_wet(self) -> Iterator[None]:
        """Mark the checks inside as those of the pour."""
        self._wet = True
        yield
        self._wet = False

    def at_solution(self, solved: Var, var: Var) -> Var:
        """What a variable in the condition of a `seek` comes to at its solution."""
        node = self.plan.nodes[solved.name]
        assert isinstance(node, Solved)
        return node.rerun[var.name]

    # Checks

    def check(self, name: str, demand: Expr, capacity: Num, reference: Reference, symbol: str = "r") -> Var:
        """Check that demand ≤ capacity. Returns their ratio, which `symbol` stands for."""
        demand, capacity = alike("<=", demand, capacity).args
        return self._compare(Comparison(name, reference), demand, capacity, symbol=symbol)

    def limit(self, name: str, condition: Expr, reference: Reference, twin: Expr | None = None) -> None:
        """A bound of the method, such as `f_c >= Const(3000, "psi")`. Outside it, not OK.

        `twin` is the bound as the standard rounds it in its other units, which meets it too.
        """
        if not isinstance(condition, Expr) or condition.op not in ("<=", ">="):
            raise FormulaError(
                f'{name}: a limit is one comparison with <= or >=, as in b >= Const(4, "in"). '
                "For a range, write two limits."
            )
        always = (name, condition.key(), "")
        key = always if self._when is None else (*always[:2], self._when.key())
        if self._limits & {always, key} or self._prefix != self._unseen:
            return
        if self._unseen:
            with self._in_sight():
                self.bound(name, condition, reference)
            return
        self._limits.add(key)
        value, bound = condition.args
        if twin is not None:
            rounded = ~condition & (value >= twin if condition.op == ">=" else value <= twin)
            assert isinstance(bound, Leaf)
            bound = self._hidden_step(cases((rounded, twin), otherwise=bound), bound.unit, bound.symbol)
        item = Comparison(name, reference, limit=True, at_least=condition.op == ">=")
        lesser, greater = (bound, value) if item.at_least else (value, bound)
        self._compare(item, lesser, greater, symbol="r")

    def bound(self, name: str, condition: Expr, reference: Reference, meaning: str = "") -> None:
        """A limit that few designs come near, and that is on the sheet only where it is broken.

        The bound may be a formula, which `meaning` then describes.
        """
        value, end = condition.args
        if (name, condition.key(), "") in self._limits:
            return
        with self._in_sight(), self.only_if(~condition):
            if not isinstance(end, Leaf):
                assert isinstance(value, Leaf)
                symbol = rf"{{{value.symbol}}}^{{\text{{{'min' if condition.op == '>=' else 'max'}}}}}"
                end = self.step(end, f"_bound_{len(self.plan.nodes)}", value.unit, meaning, reference, symbol=symbol)
            self.limit(name, Expr(condition.op, (value, end), condition.dim), reference)

    def not_checked(self, name: str, lacks: str, reference: Reference) -> None:
        """A check that cannot be made. The design is then not OK."""
        if self._prefix == self._unseen:
            with self._in_sight():
                self._add(Comparison(name, reference, lacks=lacks))

    def _side(self, item: Comparison, side: Expr, other: Expr, word: str) -> Leaf:
        """One side of a check. A formula is first worked out as a step of its own."""
        if isinstance(side, Leaf) and not side.origins:
            return side
        unit = other.unit if isinstance(other, Leaf) and other.dim is not None else side.fitting_unit()
        if side.origins and side.origins[-1][0].name not in self.plan.variables:
            return self.step(side)
        name, meaning = f"_{word}_{len(self.plan.nodes)}", f"{item.name}: {word}"
        return self.step(side, name, unit, meaning, item.reference, symbol=latex_symbol(word))

    def _compare(self, item: Comparison, demand: Expr, capacity: Expr, *, symbol: str) -> Var:
        if not isinstance(item.reference, Reference):
            raise FormulaError(f'{item.name}: give the place in its source, as in OFFICE.at("§2").')
        words = ("lesser", "greater") if item.limit else ("demand", "capacity")
        demand = self._side(item, demand, capacity, words[0])
        capacity = self._side(item, capacity, demand, words[1])
        first, second = (capacity, demand) if item.at_least else (demand, capacity)
        unit = second.unit if first.dim is None else first.unit
        item.demand, item.capacity = demand.to(unit), capacity.to(unit)
        met: Num = 0
        if not item.limit:  # a negative strength says nothing of a more negative demand, so the ratio has no value
            met = 0 / cases((capacity < 0, 0), otherwise=1)
        ratio = cases((capacity > 0, demand / capacity), (demand <= capacity, met), otherwise=float("inf"))
        item.wet = self._wet and not item.limit
        item.ratio = Var(f"_ratio_{len(self.plan.nodes)}", "", f"Ratio: {item.name}", symbol)
        self._define(Step(item.ratio, ratio, item.reference, ""), item.ratio)
        self._add(item)
        return item.ratio

    # The end

    def finished(self, foreign: Collection[Unplaced] = ()) -> Plan:
        """The plan, headed by the ranges of its inputs, and by whatever was given that it leaves out.

        `foreign` names the values that were given for it, and for which its type has no input.
        """
        body, self.plan.items = self.plan.items, []
        for closing in self._closings:
            closing()
        unread = account.only_mentioned(Program(self.plan, self.needs), body)
        for name, declared in self.inputs.items():
            if name in self.plan.inputs and isinstance(declared, Number) and declared.holds:
                for title, condition in declared.limits.items():
                    self.bound(title, condition, declared.holds.reference)
        self.plan.unread = unread
        account.report_unread(self)
        for title, advice in foreign:
            self.not_checked(title, advice, GIVEN)
        self.plan.items += body
        return self.plan

    def drop(self, name: str, remedy: str, when: Expr | None = None) -> None:
        """Say that an input which was given has no effect. The design is then not OK."""
        self.plan.used.add(name)
        self.plan.left_out.add(name)
        lacks = f"{name} is given, but these choices leave it out. {remedy}".strip()
        with self._in_sight():
            self._add(Comparison(self.inputs[name].meaning, GIVEN, lacks=lacks), when)
