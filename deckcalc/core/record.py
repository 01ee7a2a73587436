"""The plan that a worksheet is writing, and the place that it has reached."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager

from ..errors import FormulaError
from .equation import STATICS
from .expr import MENTION, Expr, Var, as_condition
from .places import Place
from .plan import Comparison, Heading, Item, Node, Plan, Sketch, Step

When = Expr | bool | None  # This is a condition on numbers, or one on choices, which is known already.


class NameTaken(FormulaError, ValueError):
    """Two steps, or a step and an input, have one name."""


class Record:
    """Adds items to a plan. `reserved` are the names that no step may take."""

    def __init__(self, reserved: Collection[str]) -> None:
        self.plan = Plan()
        self.place = Place()
        self.limits: set[tuple[str, str, str]] = set()  # Each has its title, its rule and its place's condition.
        self._reserved = reserved
        self._flags: dict[str, Var] = {}

    @contextmanager
    def at(self, place: Place) -> Iterator[None]:
        """Write at another `place` for a while."""
        outer = self.place
        self.place = place
        try:
            yield
        finally:
            self.place = outer

    def add(self, item: Item, when: When = None) -> None:
        """Put an item on the sheet, to be shown `when` a condition holds. In a hidden place, nothing is added."""
        member, condition, hiding, _ = self.place
        if hiding.prefix or when is False:
            return
        item.member = member.title
        if isinstance(item, Comparison):
            item.name = member.titled(_plain(item.name))
        elif isinstance(item, Heading):
            item.text = member.titled(_plain(item.text))
        elif isinstance(item, Sketch):
            item.title = member.titled(item.title)
        elif isinstance(item, Step):
            _plain(item.var.meaning + item.note)
        if when is not None and when is not True:
            condition = as_condition(when) if condition is None else condition & when
        if condition is not None:
            item.when = self._flag(condition)
        self.plan.items.append(item)

    def define(self, node: Node, *variables: Var) -> Node:
        """Record the `node` that gives these variables their values."""
        for var in variables:
            if var.name in self.plan.variables or var.name in self._reserved:
                raise NameTaken(
                    f'{var.name} is already defined. Give this step another name: s.step(formula, "{var.name}_2"). '
                    'To use the same steps twice, give each use a member: with s.member("Second", "second_").'
                )
            self.plan.variables[var.name] = var
            self.plan.nodes[var.name] = node
        return node

    def hidden_step(self, formula: Expr, unit: str, symbol: str = "") -> Var:
        """Work out a formula with no line on the sheet."""
        var = Var(f"_hidden_{len(self.plan.nodes)}", unit, symbol=symbol)
        self.define(Step(var, formula, STATICS, unit), var)
        return var

    def _flag(self, condition: Expr) -> Var:
        """Give the hidden step that says whether a condition holds. Items with the same condition share one."""
        key = condition.key()
        if key not in self._flags:
            flag = self._flags[key] = Var(f"_when_{len(self._flags)}", "")
            self.define(Step(flag, condition, STATICS, ""), flag)
        return self._flags[key]


def _plain(title: str) -> str:
    """Refuse a title that holds a live value, as only a remark or a table can."""
    if mention := MENTION.search(title):
        raise FormulaError(f'A title cannot hold the value of {mention[1]}. Put it in a sentence: s.note(f"...").')
    return title
