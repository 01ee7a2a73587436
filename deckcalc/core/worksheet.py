"""The sheet that a calculation writes its steps on."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

from .equation import GIVEN, STATICS, Reference, bind
from .expr import PURE, DimensionError, Expr, Leaf, Num, Var, as_expr, cases
from .inputs import Input, Number
from .plan import Analysis, Comparison, Given, Heading, Item, Node, Plan, Remark, Sketch, Solved, Step, Table
from .symbols import latex_symbol
from .units import factor

T = TypeVar("T")


class Worksheet:
    """Records a calculation in symbols. It runs once for each set of choices, not for each case."""

    def __init__(self, inputs: Mapping[str, Input], chosen: Mapping[str, Any], insisted: Collection[str] = ()) -> None:
        self.plan = Plan()
        self._inputs = inputs
        # The value of each choice. For each optional number: True if given, or else its word or "".
        self._chosen = chosen
        self._insisted = insisted
        self._when: Expr | None = None
        self._prefix = ""
        self._unseen = ""
        self._wet = False
        self._closings: list[Callable[[], None]] = []
        self._limits: set[tuple[str, str, str]] = set()
        self._hidden: dict[str, Var] = {}
        self._parts: dict[Callable[..., Any], Any] = {}
        self.symbols: dict[str, str] = {}  # for a document that has its own symbol for a name

    # Inputs

    def __getitem__(self, name: str) -> Var:
        declared = self._inputs[name]
        if not isinstance(declared, Number) or self._chosen.get(name, True) is not True:
            raise TypeError(f"read {name} with choice() or optional()")
        self.plan.used.add(name)
        self.plan.inputs[name] = self.plan.variables[name] = declared.var
        return declared.var

    def __contains__(self, name: str) -> bool:
        return name in self._inputs

    def optional(self, name: str) -> Var | None:
        """An input that may be blank."""
        self.plan.used.add(name)
        return self[name] if self._chosen.get(name, True) is True else None

    def word(self, name: str) -> str:
        """The word that was given in place of an optional number, if one was."""
        self.plan.used.add(name)
        return "" if self._chosen[name] is True else str(self._chosen[name])

    def insists(self, name: str, or_shared: bool = False) -> bool:
        """Whether an input was given for this calculation alone, or with `or_shared`, for its project."""
        self.plan.watched[name] = or_shared
        return name in self._insisted

    def choice(self, name: str) -> Any:
        """The chosen option. Python may branch on it."""
        self.plan.used.add(name)
        return self._chosen[name]

    def once(self, part: Callable[["Worksheet"], T]) -> T:
        """Write a shared part of the calculation, unless it is already on the sheet."""
        if part not in self._parts:
            context, self._when, self._prefix = (self._when, self._prefix), None, self._unseen
            self._parts[part] = part(self)
            self._when, self._prefix = context
        result: T = self._parts[part]
        return result

    def at_the_end(self, closing: Callable[[], None]) -> None:
        """Put off some limits until the sheet has read all that it will. They go at its head."""
        self._closings.append(closing)

    def worked(self, name: str) -> Var:
        """An earlier step, by its name."""
        found = self.plan.variables.get(self._unseen + name)
        return self.plan.variables[name] if found is None else found

    # Steps

    def variable(self, name: str, unit: str, meaning: str, symbol: str | None = None) -> Var:
        """A new variable, for `analysis` or `seek` to define."""
        shown = self.symbols.get(name, symbol) or latex_symbol(name)
        return Var(self._prefix + name, unit, meaning, shown)

    def section(self, title: str) -> None:
        """Start a section."""
        self._add(Heading(title))

    def given(self, name: str, value: float, unit: str, meaning: str, origin: str, symbol: str | None = None) -> Var:
        """A value that comes from a catalogue or a table."""
        var = Var(name, unit, meaning, self.symbols.get(name, symbol))
        self.plan.items.append(self._define(Given(var, value * factor(unit), origin), var))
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
        equation, bound = expr.origin or (None, {})
        own_unit = unit
        if equation is not None:
            name, meaning = name or equation.name, meaning or equation.title
            own_unit = equation.result.unit or expr.unit
            unit = own_unit if unit is None else unit
            reference = reference or equation.reference
            note = equation.note if note is None else note
        if name is None or unit is None or own_unit is None or meaning is None:
            raise TypeError("a step that is not an equation needs a name, a unit and a meaning")
        var = self.variable(name, unit, meaning, symbol)
        if expr.dim not in (None, var.dim):
            raise DimensionError(f"{name} does not come out in {unit or 'units'}")
        step = Step(var, expr, reference or STATICS, own_unit, note or "", equation)
        self._add(self._define(step, var))
        if equation is not None:
            for title, condition in equation.limits.items():
                self.limit(title, bind(condition, bound), equation.reference)
        return var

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
    ) -> Var:
        """Define `var` as the value of the earlier `vary` at which `left` would equal `right`."""
        low, high = map(as_expr, between)
        condition = left - right
        solved = Solved(var, vary, low, high, reference, left, condition.args[1], note)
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
    def only_if(self, condition: Expr) -> Iterator[None]:
        """Show and count what is written inside only where a condition holds."""
        outer = self._when
        self._when = condition if outer is None else outer & condition
        yield
        self._when = outer

    @contextmanager
    def aside(self, name: str) -> Iterator[None]:
        """Keep what is written inside off the sheet. It serves a later `seek` on another layout."""
        outer = self._prefix
        self._prefix = f"{outer}_{name}_"
        yield
        self._prefix = outer

    @contextmanager
    def unseen(self, name: str) -> Iterator[None]:
        """As `aside`, but the shared parts are kept off the sheet too, and a broken limit is not.

        It lets a calculation use the ratios of another's checks, and so comes after its own steps.
        """
        self._prefix = self._unseen = f"_{name}_"
        yield
        self._prefix = self._unseen = ""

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
        return self._compare(Comparison(name, reference), demand, as_expr(capacity), symbol)

    def limit(self, name: str, condition: Expr, reference: Reference, twin: Expr | None = None) -> None:
        """A bound of the method, such as `f_c >= Const(3000, "psi")`. Outside it, not OK.

        `twin` is the bound as the standard rounds it in its other units, which meets it too.
        """
        if condition.op not in ("<=", ">="):
            raise TypeError("a limit is written with <= or >=")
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
        self._compare(item, *((bound, value) if item.at_least else (value, bound)), "r")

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

    @contextmanager
    def _in_sight(self) -> Iterator[None]:
        hidden, self._prefix, self._unseen = (self._prefix, self._unseen), "", ""
        yield
        self._prefix, self._unseen = hidden

    def _compare(self, item: Comparison, demand: Expr, capacity: Expr, symbol: str) -> Var:
        if not (isinstance(demand, Leaf) and isinstance(capacity, Leaf)):
            raise TypeError(f"{item.name}: work out the demand and the capacity as steps first")
        unit = capacity.unit if item.at_least else demand.unit
        item.demand, item.capacity = demand.to(unit), capacity.to(unit)
        ratio = cases((capacity > 0, demand / capacity), (demand <= capacity, 0), otherwise=float("inf"))
        item.wet = self._wet and not item.limit
        item.ratio = Var(f"_ratio_{len(self.plan.nodes)}", "", f"Ratio: {item.name}", symbol)
        self._define(Step(item.ratio, ratio, item.reference, ""), item.ratio)
        self._add(item)
        return item.ratio

    # Words and pictures

    def require(self, condition: Expr, field: str, text: str) -> None:
        """Refuse the input `field` as nonsense unless a condition holds."""
        self._add(Remark("error", text, field), ~condition)

    def warn(self, text: str, when: Expr | None = None) -> None:
        """Put a warning at the head of the sheet."""
        self._add(Remark("warning", text), when)

    def assume(self, text: str, when: Expr | None = None) -> None:
        """State a part of the design basis."""
        self._add(Remark("assumption", text), when)

    def leave_out(self, *subjects: str, when: Expr | None = None) -> None:
        """Name what the sheet does not cover."""
        for subject in subjects:
            self._add(Remark("omission", subject), when)

    def stand_in(self, name: str, when: Expr | None = None) -> None:
        """Say that a sample stands behind an input, although it is no default of that input's."""
        with self._in_sight():
            self._add(Remark("sample", "", name), when)

    def note(self, text: str, when: Expr | None = None) -> None:
        """Say something between the steps."""
        self._add(Remark("note", text), when)

    def finding(self, text: str, when: Expr | None = None) -> None:
        """State a conclusion, such as what to put on the drawings."""
        self._add(Remark("finding", text), when)

    def sketch(self, kind: str, title: str, /, **values: Any) -> None:
        """Ask for a drawing of these values."""
        self._add(Sketch(kind, title, {name: self._worked_out(value) for name, value in values.items()}))

    def table(self, header: list[str], rows: list[list[str]]) -> None:
        """Set earlier values side by side. Cells are text, such as `f"{force}"`."""
        self._add(Table([header, *rows]))

    def _worked_out(self, value: Any) -> Any:
        """A drawing needs numbers, so each formula in it becomes a hidden step."""
        if isinstance(value, tuple):
            return tuple(map(self._worked_out, value))
        if not isinstance(value, Expr) or isinstance(value, Leaf):
            return value
        force, length = value.dim or PURE
        return self._hidden_step(value, "" if (force, length) == PURE else f"lb^{force}*in^{length}")

    def _hidden_step(self, value: Expr, unit: str, symbol: str = "") -> Var:
        var = Var(f"_hidden_{len(self.plan.nodes)}", unit, symbol=symbol)
        self._define(Step(var, value, STATICS, unit), var)
        return var

    def headline(self, *results: Var) -> None:
        """Name the results that a summary shows."""
        self.plan.results += [var.name for var in results]

    def finished(self) -> Plan:
        """The plan, headed by the ranges of its inputs, and by any load that it leaves out."""
        body, self.plan.items = self.plan.items, []
        for closing in self._closings:
            closing()
        for name, declared in self._inputs.items():
            if name in self.plan.inputs and isinstance(declared, Number) and declared.holds:
                for title, condition in declared.limits.items():
                    self.bound(title, condition, declared.holds.reference)
            if declared.load and name not in self.plan.used and self.insists(name):
                remedy = declared.load if isinstance(declared.load, str) else ""
                if isinstance(declared, Number):
                    self.drop(name, remedy, self[name] > 0)
                elif self._chosen[name] != declared.default_entry.value:
                    self.drop(name, remedy)
        for name in (name for name in self._insisted if name not in self._inputs):
            self.not_checked(name, "It is given, but this type has no such load. Use a type that has.", GIVEN)
        self.plan.items += body
        return self.plan

    def drop(self, name: str, remedy: str, when: Expr | None = None) -> None:
        """Say that an input which was given has no effect. The design is then not OK."""
        self.plan.used.add(name)
        self.plan.left_out.add(name)
        lacks = f"{name} is given, but these choices leave it out. {remedy}".strip()
        with self._in_sight():
            self._add(Comparison(self._inputs[name].meaning, GIVEN, lacks=lacks), when)

    def _add(self, item: Item, when: Expr | None = None) -> None:
        if self._prefix:
            return
        if self._when is not None:
            when = self._when if when is None else self._when & when
        if when is not None:
            key = when.key()
            if key not in self._hidden:
                flag = self._hidden[key] = Var(f"_when_{len(self._hidden)}", "")
                self._define(Step(flag, when, STATICS, ""), flag)
            item.when = self._hidden[key]
        self.plan.items.append(item)

    def _define(self, node: Node, *variables: Var) -> Node:
        for var in variables:
            if var.name in self.plan.variables or var.name in self._inputs:
                raise ValueError(f"{var.name} is already defined")
            self.plan.variables[var.name] = var
            self.plan.nodes[var.name] = node
        return node
