"""The rule that whatever the user gives is either used or reported.

It is applied as every plan is finished, so the author of a calculation has nothing to remember.
"""

from collections.abc import Iterable

from .equation import GIVEN
from .inputs import Input, Number, Unplaced
from .plan import Item, Node, Remark, Sketch
from .program import Program
from .worksheet import Worksheet


def finish(s: Worksheet, unplaced: Iterable[Unplaced]) -> Program:
    """Head a sheet with the ranges of its inputs and with whatever it leaves out, and give its program.

    `unplaced` are the values that were given for it, and for which its type has no input.
    """
    plan = s.plan
    body = plan.items
    plan.items = []
    for closing in plan.closings:
        closing()
    needs: dict[Node, list[str]] = {}
    unread = _only_mentioned(Program(plan, needs), body)
    for name, declared in s.inputs.items():
        if name in plan.inputs and isinstance(declared, Number) and declared.holds:
            for title, condition in declared.limits.items():
                s.bound(title, condition, declared.holds.reference)
    plan.unread = unread
    for declared in s.inputs.values():
        _report_if_unread(s, declared)
    for title, advice in unplaced:
        s.not_checked(title, advice, GIVEN)
    plan.items += body
    return Program(plan, needs)


def _report_if_unread(s: Worksheet, declared: Input) -> None:
    """Make the design not OK if a load, span, size or strength is given, and no step reads it."""
    name = declared.name
    if s.plan.reads(name) or name in s.plan.left_out or not _may_bear(declared) or not s.is_own(name):
        return
    choices = [choice for choice in declared.detail or () if choice in s.inputs]
    if any(s.is_given(choice) for choice in choices):
        return
    if isinstance(declared.load, str):
        remedy = declared.load
    elif choices:
        remedy = f"Give the {' or '.join(choices)} that it belongs to, or remove it."
    else:
        remedy = "Change the choices so that it is used, or remove it."
    if isinstance(declared, Number) and (value := s.optional(name)) is not None:
        s.drop(name, remedy, (value > 0) | (value < 0))
    elif not isinstance(declared, Number) and s.choice(name) != declared.default_entry.value:
        s.drop(name, remedy)
    else:
        s.plan.unread.add(name)


def _may_bear(declared: Input) -> bool:
    """Say whether leaving an input out could change the verdict: it is a load, or any other quantity with a unit."""
    return bool(declared.load) or (isinstance(declared, Number) and bool(declared.unit) and declared.detail != ())


def _only_mentioned(program: Program, items: list[Item]) -> set[str]:
    """Name the numbers that the calculation asked for, and on which no step, condition or drawing rests."""
    plan = program.plan
    # A test for nonsense is no use of a value, unless something else on the sheet shares its condition.
    refusals = {item for item in items if isinstance(item, Remark) and item.kind == "error"}
    only_refuse = {item.when.name for item in refusals if item.when is not None}
    only_refuse -= {item.when.name for item in set(items) - refusals if item.when is not None}
    flowing = {needed for name, node in plan.nodes.items() if name not in only_refuse for needed in program.needs(node)}
    for item in items:
        if isinstance(item, Sketch):
            flowing.update(getattr(value, "name", "") for value in item.values.values())
    return set(plan.inputs) - flowing - set(plan.results) - plan.left_out
