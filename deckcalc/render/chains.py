"""The steps that lead to a result, found from the plan."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..core.expr import Var
from ..core.plan import Comparison, Given, Heading, Item, Plan, Solved, Step
from ..core.program import Program, names_in


class Chain(NamedTuple):
    """The `items` in the sheet's order, and the names of the inputs and catalogue values that they start from."""

    items: list[Item]
    starts: list[str]


class _Outline(NamedTuple):
    """The place of each item on a sheet, and the heading that it stands under."""

    places: dict[Item, int]
    headings: dict[Item, Heading]


@lru_cache(maxsize=64)
def _outline(plan: Plan) -> _Outline:
    """Index a plan once, since a sheet asks for the chain of every check."""
    outline = _Outline({}, {})
    heading = None
    for place, item in enumerate(plan.items):
        outline.places[item] = place
        if isinstance(item, Heading):
            heading = item
        elif heading is not None:
            outline.headings[item] = heading
    return outline


def _in_sheet_order(plan: Plan, items: Iterable[Item]) -> list[Item]:
    """Sort some items as the sheet has them, leaving out the hidden steps."""
    places = _outline(plan).places
    return sorted(places.keys() & items, key=places.__getitem__)


def leading_to(program: Program, names: Iterable[str], known: Sequence[str] = ()) -> Chain:
    """Find the steps of some variables, and all that those rest on. It stops at the `known` results."""
    names = list(names)
    nodes = set(program.order(names, known))
    nodes.update([inner for node in nodes if isinstance(node, Solved) for inner in program.loop(node)])
    needed = set(names).union(*map(program.needs, nodes))
    items = _in_sheet_order(program.plan, nodes)
    inputs = [name for name in program.plan.inputs if name in needed]
    given = [item.var.name for item in items if isinstance(item, Given)]
    results = [name for name in known if name in needed]
    return Chain([item for item in items if not isinstance(item, Given)], inputs + given + results)


@lru_cache(maxsize=4096)
def chain_of(program: Program, name: str) -> Chain:
    """Find the way from the inputs to the verdict of the checks of this name, with the headings that it passes."""
    items, starts = chain_to(program, tuple(check for check in program.plan.of(Comparison) if check.name == name))
    return Chain(_in_order_of_use(program, items), starts)


def _in_order_of_use(program: Program, items: list[Item]) -> list[Item]:
    """Move any item that rests on a later step, as a beam's camber in a bay does, to just before the last check."""
    still_to_come = {item.var.name for item in items if isinstance(item, Step)}
    in_place: list[Item] = []
    moved: list[Item] = []
    for item in items:
        if not still_to_come.isdisjoint(_names_used(program, item)):
            moved.append(item)
            continue
        in_place.append(item)
        if isinstance(item, Step):
            still_to_come.discard(item.var.name)
    ordered = in_place + moved
    last_check = next((item for item in reversed(ordered) if isinstance(item, Comparison)), None)
    return sorted(ordered, key=lambda item: item is last_check)


def _names_used(program: Program, item: Item) -> list[str]:
    if isinstance(item, Step):
        return program.needs(item)
    return names_in(item.demand, item.capacity) if isinstance(item, Comparison) else []


@lru_cache(maxsize=256)
def chain_to(program: Program, checks: tuple[Comparison, ...]) -> Chain:
    """Find the steps that lead to these checks, with the checks themselves and the headings on the way."""
    sides = [side for check in checks for side in (check.demand, check.capacity) if isinstance(side, Var)]
    steps, starts = leading_to(program, [side.name for side in sides])
    heading_of = _outline(program.plan).headings
    items = [*steps, *checks]
    headings = [heading_of[item] for item in items if item in heading_of]
    return Chain(_in_sheet_order(program.plan, [*items, *headings]), starts)


def steps_of(program: Program, member: str) -> Chain:
    """Find all that is written for one member of a sheet, and the values that it starts from."""
    items = [item for item in program.plan.items if item.member == member]
    needed = {name for item in items if isinstance(item, Step) for name in program.needs(item)}
    given = [node.var.name for node in program.plan.of(Given)]
    return Chain(items, [name for name in (*program.plan.inputs, *given) if name in needed])
