"""Why a step that a lesson asks for is not on the sheet as it stands."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ..core.expr import Const, Expr, Leaf, Var
from ..core.inputs import Choice, Entry
from ..core.outcome import Outcome
from ..core.plan import Analysis, Comparison, Item, Plan, Solved, Step
from ..core.program import array_function
from ..quantities.units import in_system, printed

# How to say that each comparison is false.
_DENIALS = {
    "<": "is not less than",
    "<=": "is more than",
    ">": "is not more than",
    ">=": "is less than",
    "==": "is not",
    "!=": "equals",
}


def names_for(item: Item) -> list[str]:
    """List the names by which a lesson can ask for this step or check."""
    if isinstance(item, Step | Solved):
        return [item.var.name]
    if isinstance(item, Analysis):
        return [var.name for var in item.outputs]
    return [item.name] if isinstance(item, Comparison) else []


def _items_named(plan: Plan, name: str) -> list[Item]:
    return [item for item in plan.items if name in names_for(item)]


def _described(outcome: Outcome, side: Leaf) -> str:
    """Print one side of a comparison as its value, after its meaning if it has one."""
    value = printed(outcome.size(side), in_system(side.unit, outcome.units))
    return value if isinstance(side, Const) or not side.meaning else f"“{side.meaning}” ({value})"


def _false_comparisons(outcome: Outcome, condition: Expr) -> list[Expr]:
    """Find the comparisons that keep a condition from holding."""
    used = condition.variables()
    holds = array_function(condition, [var.name for var in used])
    if holds(*map(outcome.size, used)):
        return []
    if condition.op in _DENIALS:
        return [condition]
    return [each for part in condition.args for each in _false_comparisons(outcome, part)]


def _denial(outcome: Outcome, comparison: Expr) -> str:
    """Say in words, with its values, that a comparison is false."""
    left, right = comparison.args
    if isinstance(left, Leaf) and isinstance(right, Leaf):
        return f"{_described(outcome, left)} {_DENIALS[comparison.op]} {_described(outcome, right)}"
    return f"a condition on {' and '.join(_described(outcome, var) for var in comparison.variables())} is not met"


def _condition(plan: Plan, when: Var) -> Expr:
    """Return the formula behind the variable that says whether a step applies."""
    flag = plan.nodes[when.name]
    assert isinstance(flag, Step)
    return flag.expr


def _why_not_this_branch(outcome: Outcome, when: Var) -> str:
    """Say which condition is not met, and what the sheet finds instead if there is another branch."""
    plan = outcome.plan
    unmet = _false_comparisons(outcome, _condition(plan, when))
    opposite = {(~each).key() for each in unmet}
    instead = [
        step for step in plan.of(Step) if step.when is not None and _condition(plan, step.when).key() in opposite
    ]
    reason = " and ".join(dict.fromkeys(_denial(outcome, each) for each in unmet))
    return f"{reason}, so the sheet finds “{instead[-1].var.meaning}” instead" if instead else reason


def _changes_to_try(outcome: Outcome, example: Outcome, controls: Iterable[str]) -> Iterator[Mapping[str, Entry]]:
    """Yield changes of input that may bring a step back, the smallest first."""
    inputs = outcome.calculation.inputs
    as_in_example = {}
    for name, entry in example.entries.items():
        present = outcome.entries[name]
        # Only a choice or a blank can alter a plan.
        alters_plan = isinstance(inputs[name], Choice) or None in (entry.value, present.value)
        if alters_plan and not entry.same(present):
            as_in_example[name] = entry
    for name, entry in as_in_example.items():
        yield {name: entry}
    for name in controls:
        declared = inputs[name]
        if isinstance(declared, Choice):
            for option in declared.options:
                yield {name: declared.read(option)}
    yield as_in_example


def _contrast(outcome: Outcome, name: str, other: Entry) -> str:
    """Say that an input has its present value, and not the `other` one."""
    declared = outcome.calculation.inputs[name]
    entry = outcome.entries[name]
    if isinstance(declared, Choice):
        return f"“{declared.meaning}” is “{declared.label(entry.value)}”, and not “{declared.label(other.value)}”"
    return f"“{declared.meaning}” is {entry.text or 'blank'}, and not {other.text or 'left blank'}"


def _reason(outcome: Outcome, example: Outcome, name: str, controls: Sequence[str]) -> str:
    """Say why one step is absent: either its branch is not taken, or a choice keeps it out of the plan."""
    if in_plan := _items_named(outcome.plan, name):
        when = in_plan[0].when
        assert when is not None
        return _why_not_this_branch(outcome, when)
    for change in _changes_to_try(outcome, example, controls):
        changed_plan = outcome.calculation.program({**outcome.entries, **change}).plan
        if _items_named(changed_plan, name):
            return " and ".join(_contrast(outcome, *each) for each in change.items())
    return "the sheet's present choices have no use for it"


def why_absent(outcome: Outcome, example: Outcome, names: Iterable[str], controls: Sequence[str] = ()) -> str:
    """Explain why any of the named steps and checks are absent from the sheet.

    `example` is the case with which the lesson opened, and `controls` names the inputs that the student can change.
    """
    reasons: dict[str, list[str]] = {}
    for name in names:
        if not any(map(outcome.applies, _items_named(outcome.plan, name))):
            var = outcome.plan.variables.get(name, example.plan.variables.get(name))
            title = f"“{name if var is None else var.meaning}”"
            reasons.setdefault(_reason(outcome, example, name, controls), []).append(title)
    return " ".join(f"Left out: {', '.join(titles)}. That is because {reason}." for reason, titles in reasons.items())
