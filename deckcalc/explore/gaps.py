"""The steps of a plan that may lack a value, so that a sweep need not look at every one."""

import math
from functools import lru_cache

from ..core.expr import Const, Expr, Var
from ..core.plan import Analysis, Given, Solved, Step
from ..core.program import Program

Steps = tuple[Step | Solved | Analysis, ...]
# These give a finite number wherever their arguments are finite.
_ALWAYS_DEFINED = {"+", "-", "*", "neg", "abs", "min", "max", "floor", "ceil", "cases", "bare", "implied"}


@lru_cache(maxsize=1024)
def may_lack_a_value(program: Program) -> tuple[Steps, Steps]:
    """Find the steps on the sheet at which a lack of value can start. Any other step can only inherit one.

    The second group holds the solved steps that stand on the sheet only in some cases, and the first all the rest.
    """
    steps = [item for item in program.plan.items if isinstance(item, Step | Solved | Analysis)]
    on_sheet = set(steps)

    def inherits_unseen(step: Step) -> bool:
        """Tell whether a step reads a value that is not on the sheet wherever the step itself is."""
        sources = (program.plan.nodes.get(name) for name in program.needs(step))
        worked = [source for source in sources if source is not None and not isinstance(source, Given)]
        return not all(source in on_sheet and (source.when is None or source.when is step.when) for source in worked)

    risky = [step for step in steps if not isinstance(step, Step) or _may_fail(step.expr) or inherits_unseen(step)]
    rare = tuple(step for step in risky if isinstance(step, Solved) and step.when is not None)
    return tuple(step for step in risky if step not in rare), rare


def _may_fail(expr: Expr) -> bool:
    """Tell whether a formula can lack a value though all its variables have one."""
    if isinstance(expr, Const):
        return not math.isfinite(expr.size)
    if isinstance(expr, Var):
        return False
    last = expr.args[-1]
    if expr.op == "/":
        defined = isinstance(last, Const) and last.size != 0
    elif expr.op == "**":
        defined = isinstance(last, Const) and last.size > 0 and last.size % 1 == 0
    else:
        defined = expr.op in _ALWAYS_DEFINED or expr.is_condition
    return not defined or any(map(_may_fail, expr.args))
