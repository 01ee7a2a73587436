"""The plan that a worksheet is writing, and the place that it has reached."""

from collections.abc import Collection, Iterable

from ..errors import FormulaError
from .equation import STATICS
from .expr import MENTION, Expr, Var, as_condition
from .places import Place
from .plan import Analysis, Comparison, Given, Heading, Item, Node, Plan, Sketch, Solved, Step

When = Expr | bool | None  # This is a condition on numbers, or one on choices, which is known already.


class NameTaken(FormulaError, ValueError):
    """Two steps, or a step and an input, have one name."""


class Block:
    """What a `with` statement takes, so that the `record` writes at another `place` within it."""

    def __init__(self, record: "Record", place: Place) -> None:
        self._record = record
        self._inner = place
        self._outer = record.place
        record.awaits_with = True

    def __enter__(self) -> None:
        self._record.awaits_with = False
        self._record.place = self._inner

    def __exit__(self, *_: object) -> None:
        self._record.place = self._outer


class Record:
    """Adds items to a plan. `reserved` are the names that no step may take."""

    def __init__(self, reserved: Collection[str]) -> None:
        self.plan = Plan()
        self.place = Place()
        self.awaits_with = False
        self.limits: dict[tuple[str, str, str], Comparison] = {}  # The key is its title, rule and place's condition.
        self.relied_on: list[Comparison] = []  # Each check is listed when it is written, and when it is shared.
        self.prefixes: dict[str, str] = {}  # This has each member's prefix, by its title.
        self._reserved = reserved
        self._flags: dict[str, Var] = {}
        self._headed = ""  # This is the member whose heading was written last.

    def at(self, place: Place) -> Block:
        """Write at another `place` for a while."""
        return Block(self, place)

    def share(self, checks: Iterable[Comparison]) -> None:
        """Note that the present member rests on these checks, which are on the sheet already."""
        for check in checks:
            check.shared_with.add(self.place.member.title)
            self.relied_on.append(check)

    def add(self, item: Item, when: When = None) -> None:
        """Put an item on the sheet, to be shown `when` a condition holds. In a hidden place, nothing is added."""
        member, condition, hiding, _ = self.place
        if self.awaits_with:
            raise FormulaError('Put "with" before s.member(...), end the line with a colon, and indent its steps.')
        if hiding.prefix or when is False:
            return
        if isinstance(item, Step | Solved | Analysis) and member.title not in ("", self._headed):
            self.plan.items.append(Heading(member.title, member=member.title))
            self._headed = member.title
        item.member = member.title
        if isinstance(item, Comparison):
            item.name = member.titled(_plain(item.name))
            self.relied_on.append(item)
        elif isinstance(item, Heading):
            item.text = member.titled(_plain(item.text))
            self._headed = member.title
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
                raise NameTaken(f"{var.name} is already defined. {self._remedy(node, var.name)}")
            self.plan.variables[var.name] = var
            self.plan.nodes[var.name] = node
        return node

    def _remedy(self, node: Node, name: str) -> str:
        """Say how to keep a new `node` from taking a `name` that is in use."""
        earlier = self.plan.nodes.get(name)
        title = self.place.member.title
        if isinstance(earlier, Given) != isinstance(node, Given) and earlier is not None and title:
            return "A step and a listed value, such as a shape's, have that name. Give their members other prefixes."
        if earlier is not None and earlier.member not in ("", title) and title:
            return f"“{earlier.member}” and “{title}” both have it. Give each its own prefix: s.member(title, prefix)."
        return f'Give this step another name, as in s.step(formula, "{name}_2"), or put it in a member of its own.'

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
