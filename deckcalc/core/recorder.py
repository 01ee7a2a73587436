"""The half of a worksheet that keeps the record: what is on the sheet, under which conditions, and its words."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from typing import Any, Self, TypeVar

from ..errors import FormulaError
from .equation import STATICS
from .expr import MENTION, Expr, Leaf, Var, as_condition
from .plan import Comparison, Heading, Item, Node, Plan, Remark, Sketch, Step, Table

T = TypeVar("T")
When = Expr | bool | None  # a condition on numbers, or one on choices, which is known already


class NameTaken(FormulaError, ValueError):
    """Two steps, or a step and an input, have one name."""


def _refuse_mentions(item: Item) -> None:
    """Only a remark or a table can hold a live value."""
    texts = [item.text] if isinstance(item, Heading) else [item.name] if isinstance(item, Comparison) else []
    for text in [item.var.meaning, item.note] if isinstance(item, Step) else texts:
        if mention := MENTION.search(text):
            raise FormulaError(f'A title cannot hold the value of {mention[1]}. Put it in a sentence: s.note(f"...").')


class Recorder:
    """Adds items to a plan. `reserved` are the names that no step may take."""

    def __init__(self, reserved: Collection[str]) -> None:
        self.plan = Plan()
        self._reserved = reserved
        self._when: Expr | None = None  # the condition under which things are being written
        self._prefix = ""  # of the names of steps that are kept off the sheet
        self._unseen = ""  # the part of that prefix that shared parts take too
        self._member = self._tag = ""  # what the checks are of, and the start of their steps' names
        self._flags: dict[str, Var] = {}
        self._parts: dict[Callable[..., Any], Any] = {}

    def once(self, part: Callable[[Self], T]) -> T:
        """Write a shared part of the calculation, unless it is already on the sheet."""
        if part not in self._parts:
            context = self._when, self._prefix, self._tag
            self._when, self._prefix, self._tag = None, self._unseen, ""
            self._parts[part] = part(self)
            self._when, self._prefix, self._tag = context
        result: T = self._parts[part]
        return result

    def worked(self, name: str) -> Var:
        """An earlier step, by its name."""
        found = self.plan.variables.get(self._unseen + name)
        return self.plan.variables[name] if found is None else found

    # What is on the sheet

    @contextmanager
    def only_if(self, condition: Expr) -> Iterator[None]:
        """Show and count what is written inside only where a condition holds."""
        outer = self._when
        self._when = as_condition(condition) if outer is None else outer & condition
        yield
        self._when = outer

    @contextmanager
    def member(self, title: str, tag: str = "") -> Iterator[None]:
        """One member among several: its checks and sections bear its title, and its steps' names start with `tag`."""
        self._member, self._tag = title, tag
        yield
        self._member = self._tag = ""

    @contextmanager
    def again(self, tag: str) -> Iterator[None]:
        """For steps that are on the sheet already, in another case. Their names start with `tag`."""
        outer = self._tag
        self._tag += tag
        yield
        self._tag = outer

    def _titled(self, words: str) -> str:
        if not self._member or ":" in words or words.startswith(self._member):
            return words
        words = words.removesuffix(f" of the {self._member.lower()}")
        return f"{self._member}: {words[0].lower() if words[1:2].islower() else words[0]}{words[1:]}"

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
    def _in_sight(self) -> Iterator[None]:
        hidden, self._prefix, self._unseen = (self._prefix, self._unseen), "", ""
        yield
        self._prefix, self._unseen = hidden

    # Words and pictures

    def require(self, condition: Expr | bool, field: str, text: str) -> None:
        """Refuse the input `field` as nonsense unless a condition holds."""
        if not isinstance(field, str):
            raise FormulaError(
                f'Name the input in quotes: s.require(condition, "{field!r}", "Why it makes no sense.").'
            )
        if condition is not True:
            self._add(Remark("error", text, field), ~as_condition(condition))

    def warn(self, text: str, when: When = None, *, grave: bool = False) -> None:
        """Put a warning at the head of the sheet."""
        self._add(Remark("warning", text, grave=grave), when)

    def assume(self, text: str, when: When = None) -> None:
        """State a part of the design basis."""
        self._add(Remark("assumption", text), when)

    def leave_out(self, *subjects: str, when: When = None) -> None:
        """Name what the sheet does not cover."""
        for subject in subjects:
            self._add(Remark("omission", subject), when)

    def stand_in(self, name: str, when: When = None) -> None:
        """Say that a sample stands behind an input, although it is no default of that input's."""
        with self._in_sight():
            self._add(Remark("sample", "", name), when)

    def note(self, text: str, when: When = None) -> None:
        """Say something between the steps."""
        self._add(Remark("note", text), when)

    def finding(self, text: str, when: When = None) -> None:
        """State a conclusion, such as what to put on the drawings."""
        self._add(Remark("finding", text), when)

    def chose(self, text: str, when: When = None) -> None:
        """Name in a few words something that the program chose, such as "20 studs". It stands beside the verdict."""
        self._add(Remark("chosen", text), when)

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
        return self._hidden_step(value, value.fitting_unit())

    def _hidden_step(self, value: Expr, unit: str, symbol: str = "") -> Var:
        var = Var(f"_hidden_{len(self.plan.nodes)}", unit, symbol=symbol)
        self._define(Step(var, value, STATICS, unit), var)
        return var

    def headline(self, *results: Var) -> None:
        """Name the results that a summary shows."""
        for var in results:
            if not isinstance(var, Var):
                raise FormulaError(f"{var!r} is not a step. Work it out first: s.headline(s.step(...)).")
            self.plan.results.append(var.name)

    def _add(self, item: Item, when: When = None) -> None:
        if self._prefix or when is False:
            return
        _refuse_mentions(item)
        item.member = self._member
        if isinstance(item, Comparison):
            item.name = self._titled(item.name)
        elif isinstance(item, Heading):
            item.text = self._titled(item.text)
        elif isinstance(item, Sketch):
            item.title = self._titled(item.title)
        when = None if when is None or when is True else as_condition(when)
        if self._when is not None:
            when = self._when if when is None else self._when & when
        if when is not None:
            key = when.key()
            if key not in self._flags:
                flag = self._flags[key] = Var(f"_when_{len(self._flags)}", "")
                self._define(Step(flag, when, STATICS, ""), flag)
            item.when = self._flags[key]
        self.plan.items.append(item)

    def _define(self, node: Node, *variables: Var) -> Node:
        for var in variables:
            if var.name in self.plan.variables or var.name in self._reserved:
                raise NameTaken(
                    f'{var.name} is already defined. Give this step another name: s.step(formula, "{var.name}_2").'
                )
            self.plan.variables[var.name] = var
            self.plan.nodes[var.name] = node
        return node
