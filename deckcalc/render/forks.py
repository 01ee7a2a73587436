"""The way that one case takes through a formula: the branch of each `cases`, and the reasons for it."""

from collections.abc import Callable, Mapping

from ..core.expr import Const, Expr, branches_of
from ..core.functions import cases

Taken = Mapping[str, int]  # the way taken at each fork, by the key of its `signpost`


def signpost(fork: Expr) -> Expr:
    """A formula for the place of the branch of a `cases`, or of the side of an `or`, that holds."""
    conditions = branches_of(fork)[0] if fork.op == "cases" else fork.args[:1]
    return cases(*((condition, place) for place, condition in enumerate(conditions)), otherwise=len(conditions))


def signposts(expr: Expr) -> dict[str, Expr]:
    """One for each fork. An `and` is a fork too, since only one of its sides need fail."""
    forks = (~part if part.op == "and" else part for part in expr.walk() if part.op in ("cases", "or", "and"))
    return {post.key(): post for post in map(signpost, forks)}


def in_values(expr: Expr, swap: Callable[[Expr], Expr | None]) -> Expr:
    """As `expr.replaced(swap)`, but conditions are left alone, so that each fork keeps its key."""
    return expr.replaced(lambda part: part if part.is_condition else swap(part))


def followed(expr: Expr, taken: Taken) -> tuple[Expr, list[Expr]]:
    """The formula with no forks in it, and the comparisons that led there."""
    reasons: dict[str, Expr] = {}

    def because(condition: Expr) -> None:
        if condition.op == "and":
            for side in condition.args:
                because(side)
        elif condition.op == "or":
            because(condition.args[taken[signpost(condition).key()]])
        else:
            condition.replaced(branch)  # its sides may have reasons of their own
            reasons[condition.key()] = condition

    def branch(part: Expr) -> Expr | None:
        if part.op != "cases":
            return None
        (conditions, values), place = branches_of(part), taken[signpost(part).key()]
        for condition in (*(~failed for failed in conditions[:place]), *conditions[place : place + 1]):
            because(condition)
        return values[place].replaced(branch)

    return expr.replaced(branch), list(reasons.values())


def without_idle_floors(expr: Expr) -> tuple[Expr, frozenset[str]]:
    """A formula in which a maximum shows its zero, or its `guard`, only where that governs.

    Each becomes a fork. The keys of their conditions come with it, since they need not be said.
    """
    unsaid: set[str] = set()

    def forked(part: Expr) -> Expr | None:
        floors = [arg for arg in part.args if isinstance(arg, Const) and (arg.guard or not arg.size)]
        if part.op != "max" or len(floors) != 1:
            return None
        rest = [in_values(arg, forked) for arg in part.args if arg is not floors[0]]
        kept = rest[0] if len(rest) == 1 else Expr("max", tuple(rest), part.dim)
        idle = Expr(">=", (kept, floors[0]), part.dim)
        unsaid.update((idle.key(), (~idle).key()))
        return cases((idle, kept), otherwise=Expr("max", (*rest, floors[0]), part.dim))

    return in_values(expr, forked), frozenset(unsaid)
