"""The way that one case takes through a formula: the branch of each `cases`, and the reasons for it.

A fork is a `cases`, or a condition with an `or` or an `and` in it. Its signpost is a formula whose value says
which way the case goes there.
"""

from collections.abc import Callable, Mapping

from ..core.expr import Const, Expr, branches_of
from ..core.functions import cases

Taken = Mapping[str, int]  # the way taken at each fork, by the key of its signpost


def signpost(fork: Expr) -> Expr:
    """Make a formula for the place of the branch of a `cases`, or of the side of an `or`, that holds."""
    conditions = branches_of(fork)[0] if fork.op == "cases" else fork.args[:1]
    return cases(*((condition, place) for place, condition in enumerate(conditions)), otherwise=len(conditions))


def signposts(expr: Expr) -> dict[str, Expr]:
    """Make the signpost of each fork in a formula. An `and` is a fork too, since only one of its sides need fail."""
    forks = (~part if part.op == "and" else part for part in expr.walk() if part.op in ("cases", "or", "and"))
    return {post.key(): post for post in map(signpost, forks)}


def in_values(expr: Expr, swap: Callable[[Expr], Expr | None]) -> Expr:
    """Replace parts as `expr.replaced(swap)` does, but leave conditions alone, so that each fork keeps its key."""
    return expr.replaced(lambda part: part if part.is_condition else swap(part))


def followed(expr: Expr, taken: Taken) -> tuple[Expr, list[Expr]]:
    """Follow a case's way through a formula. Return the formula with no forks, and the comparisons that led there."""
    if not taken:
        return expr, []
    reasons: dict[str, Expr] = {}

    def note_reasons(condition: Expr) -> None:
        """Note the comparisons that make a condition hold in this case."""
        if condition.op == "and":
            for side in condition.args:
                note_reasons(side)
        elif condition.op == "or":
            note_reasons(condition.args[taken[signpost(condition).key()]])
        else:
            condition.replaced(take_branch)  # Its sides may have reasons of their own.
            reasons[condition.key()] = condition

    def take_branch(part: Expr) -> Expr | None:
        """Replace a `cases` by the branch that is taken, and note why."""
        if part.op != "cases":
            return None
        conditions, values = branches_of(part)
        place = taken[signpost(part).key()]
        for failed in conditions[:place]:
            note_reasons(~failed)
        if place < len(conditions):
            note_reasons(conditions[place])
        return values[place].replaced(take_branch)

    return expr.replaced(take_branch), list(reasons.values())


def without_idle_floors(expr: Expr) -> tuple[Expr, frozenset[str]]:
    """Rewrite a formula so that a maximum shows its zero, or its `guard`, only where that governs.

    Each such maximum becomes a fork. The keys of those forks' conditions are returned too, since they need not be said.
    """
    unsaid: set[str] = set()

    def as_fork(part: Expr) -> Expr | None:
        """Turn a maximum that has one floor into a `cases`."""
        if part.op != "max":
            return None
        floors = [arg for arg in part.args if isinstance(arg, Const) and (arg.guard or not arg.size)]
        if len(floors) != 1:
            return None
        floor = floors[0]
        others = [in_values(arg, as_fork) for arg in part.args if arg is not floor]
        without_floor = others[0] if len(others) == 1 else Expr("max", tuple(others), part.dim)
        is_idle = Expr(">=", (without_floor, floor), part.dim)
        unsaid.update((is_idle.key(), (~is_idle).key()))
        return cases((is_idle, without_floor), otherwise=Expr("max", (*others, floor), part.dim))

    rewritten = in_values(expr, as_fork)
    return rewritten, frozenset(unsaid)
