"""Why a step that a lesson asks for is not on the sheet as it stands."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ..core.expr import Const, Expr, Leaf, Var
from ..core.inputs import Choice, Entry
from ..core.outcome import Outcome
from ..core.plan import Analysis, Comparison, Item, Plan, Solved, Step
from ..core.program import array_function
from ..quantities.units import in_system, printed

_FALSE = {
    "<": "is not less than",
    "<=": "is more than",
    ">": "is not more than",
    ">=": "is less than",
    "==": "is not",
    "!=": "equals",
}


def names_for(item: Item) -> list[str]:
    """What an item can be asked for by."""
    if isinstance(item, Step | Solved):
        return [item.var.name]
    if isinstance(item, Analysis):
        return [var.name for var in item.outputs]
    return [item.name] if isinstance(item, Comparison) else []


def _items(plan: Plan, name: str) -> list[Item]:
    return [item for item in plan.items if name in names_for(item)]


def _side(outcome: Outcome, side: Leaf) -> str:
    value = printed(outcome.size(side), in_system(side.unit, outcome.units))
    return value if isinstance(side, Const) or not side.meaning else f"“{side.meaning}” ({value})"


def _unmet(outcome: Outcome, condition: Expr) -> list[Expr]:
    """The comparisons that keep a condition from holding."""
    used = condition.variables()
    if array_function(condition, [var.name for var in used])(*map(outcome.size, used)):
        return []
    return [condition] if condition.op in _FALSE else [each for arg in condition.args for each in _unmet(outcome, arg)]


def _denied(outcome: Outcome, comparison: Expr) -> str:
    left, right = comparison.args
    if isinstance(left, Leaf) and isinstance(right, Leaf):
        return f"{_side(outcome, left)} {_FALSE[comparison.op]} {_side(outcome, right)}"
    return f"a condition on {' and '.join(_side(outcome, var) for var in comparison.variables())} is not met"


def _condition(plan: Plan, when: Var) -> Expr:
    flag = plan.nodes[when.name]
    assert isinstance(flag, Step)
    return flag.expr


def _branch(outcome: Outcome, when: Var) -> str:
    """What is not so, and what the other branch comes to, if there is one."""
    plan = outcome.plan
    unmet = _unmet(outcome, _condition(plan, when))
    opposite = {(~each).key() for each in unmet}
    instead = [
        step for step in plan.of(Step) if step.when is not None and _condition(plan, step.when).key() in opposite
    ]
    reason = " and ".join(dict.fromkeys(_denied(outcome, each) for each in unmet))
    return f"{reason}, so the sheet finds “{instead[-1].var.meaning}” instead" if instead else reason


def _others(outcome: Outcome, example: Outcome, controls: Iterable[str]) -> Iterator[Mapping[str, Entry]]:
    """Changes that may bring a step back, the smallest first. Only a choice or a blank can alter a plan."""
    inputs, now = outcome.calculation.inputs, outcome.entries
    back = {
        name: entry
        for name, entry in example.entries.items()
        if not entry.same(now[name]) and (isinstance(inputs[name], Choice) or None in (entry.value, now[name].value))
    }
    yield from ({name: entry} for name, entry in back.items())
    for name in controls:
        if isinstance(declared := inputs[name], Choice):
            yield from ({name: declared.read(option)} for option in declared.options)
    yield back


def _setting(outcome: Outcome, name: str, other: Entry) -> str:
    declared, entry = outcome.calculation.inputs[name], outcome.entries[name]
    if isinstance(declared, Choice):
        return f"“{declared.meaning}” is “{declared.label(entry.value)}”, and not “{declared.label(other.value)}”"
    return f"“{declared.meaning}” is {entry.text or 'blank'}, and not {other.text or 'left blank'}"


def _reason(outcome: Outcome, example: Outcome, name: str, controls: Sequence[str]) -> str:
    for item in _items(outcome.plan, name):
        assert item.when is not None
        return _branch(outcome, item.when)
    for change in _others(outcome, example, controls):
        if _items(outcome.calculation.program({**outcome.entries, **change}).plan, name):
            return " and ".join(_setting(outcome, *each) for each in change.items())
    return "the sheet's present choices have no use for it"


def why_absent(outcome: Outcome, example: Outcome, names: Iterable[str], controls: Sequence[str] = ()) -> str:
    """Why some of these steps and checks are absent. `controls` are inputs at hand."""
    reasons: dict[str, list[str]] = {}
    for name in names:
        if not any(map(outcome.applies, _items(outcome.plan, name))):
            var = outcome.plan.variables.get(name, example.plan.variables.get(name))
            title = f"“{name if var is None else var.meaning}”"
            reasons.setdefault(_reason(outcome, example, name, controls), []).append(title)
    return " ".join(f"Left out: {', '.join(titles)}. That is because {reason}." for reason, titles in reasons.items())
