"""A step that finds the worst position along a span."""

from ...core.equation import STATICS
from ...core.expr import Expr, Num, Var
from ...core.program import array_function
from ...core.worksheet import Worksheet
from ...mechanics.search import position_of_greatest


def search(s: Worksheet, a: Var, effect: Expr, low: Num, high: Num) -> Var:
    """Define the position `a` as the one between `low` and `high` that makes `effect` greatest."""
    others = [var for var in effect.variables() if var.name != a.name]
    function = array_function(effect, [a.name, *(var.name for var in others)])
    s.analysis(
        "Search along the span",
        [a],
        lambda *args: [position_of_greatest(function, *args)],
        [low, high, *others],
        STATICS,
    )
    return a
