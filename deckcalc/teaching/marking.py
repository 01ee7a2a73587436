"""Marking a typed answer, and finding the slip that would explain a wrong one."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..core.expr import PURE, Const, Expr, Leaf, branches_of
from ..core.outcome import Outcome
from ..core.plan import Step
from ..core.program import array_function
from ..errors import InputError
from ..quantities import typed
from ..quantities.units import dimension, factor, in_system, suffix
from ..render.chains import leading_to

CLOSE = 0.01  # A hand calculation that keeps three figures comes within this.
# The factor by which each mix of units puts an answer out.
_UNIT_SLIPS = {
    12: "feet and inches",
    144: "square feet and square inches, or psf and psi",
    1728: "cubic feet and cubic inches",
    1000: "pounds and kips, or meters and millimeters",
    12000: "kip-ft and lb-in",
}


class Mark(NamedTuple):
    """Whether an answer is right, and what to tell the student."""

    right: bool
    message: str


def _is_reduction(part: Expr, result: Outcome) -> bool:
    """Tell whether a part of a formula looks like a reduction factor, such as φ, λ or 0.85."""
    if not isinstance(part, Leaf) or part.dim != PURE or not 0.55 <= result.size(part) < 1:
        return False
    return isinstance(part, Const) or part.symbol.startswith((r"\phi", r"\lambda"))


def _factor_text(reduction: Leaf, result: Outcome) -> str:
    """Print a reduction factor, with its Greek letter if it has one."""
    value = f"{result.size(reduction):g}"
    if "lambda" in reduction.symbol:
        return f"λ = {value}"
    if "phi" in reduction.symbol:
        return f"φ = {value}"
    return value


def _slips(step: Step, result: Outcome) -> Iterator[tuple[Expr, str]]:
    """Yield each wrong formula that a student might have used for this step, with what to say of it."""
    where = f"“{step.var.meaning}”"

    def swapped(old: Expr, new: Expr) -> Expr:
        return step.expr.replaced(lambda part: new if part is old else None)

    conditions, values = branches_of(step.expr)
    if conditions:
        for value in values:
            yield value, f"That follows from the wrong branch of {where}. Test its condition."
    for part in step.expr.walk():
        if part.op in ("min", "max"):
            word = "least" if part.op == "min" else "greatest"
            for term in part.args:
                yield swapped(part, term), f"That follows from the wrong term in {where}. The {word} governs."
        elif _is_reduction(part, result):
            assert isinstance(part, Leaf)
            yield swapped(part, Const(1)), f"The factor {_factor_text(part, result)} seems to be missing from {where}."


def _reworked(result: Outcome, steps: list[Step], first: Expr) -> float:
    """Work the steps again with the formula `first` in place of the first one, and return the last value."""
    changed: dict[str, float] = {}
    for step in steps:
        expr = step.expr if changed else first
        used = expr.variables()
        sizes = [np.float64(changed.get(var.name, result.size(var))) for var in used]
        with np.errstate(all="ignore"):
            changed[step.var.name] = float(array_function(expr, [var.name for var in used])(*sizes))
    return changed[steps[-1].var.name]


def mark(result: Outcome, name: str, answer: str) -> Mark:
    """Mark the answer that a student typed for the value called `name`."""
    var = result.plan.variables[name]
    unit = suffix(in_system(var.unit, result.units)).strip()
    try:
        number, label = typed.read(answer)
    except InputError as error:
        return Mark(False, error.reason)
    if var.unit and not label:
        return Mark(False, f"Give a unit too, such as {unit}.")
    if dimension(label) != var.dim:
        wanted = f"in {unit}, or the like" if unit else "a plain number"
        return Mark(False, f"That is the wrong kind of unit. The answer is {wanted}.")
    size = number * factor(label)
    if math.isclose(size, result.size(var), rel_tol=CLOSE):
        return Mark(True, f"Right: {result.printed(name, var.unit)}.")
    return Mark(False, _diagnosis(result, name, size))


def _diagnosis(result: Outcome, name: str, size: float) -> str:
    """Say which slip would explain a wrong answer, whose `size` is in pounds and inches."""
    right = result.size(result.plan.variables[name])

    def fits(value: float) -> bool:
        return math.isclose(size, value, rel_tol=CLOSE)

    for scale, units in _UNIT_SLIPS.items():
        if fits(right * scale) or fits(right / scale):
            return f"That is out by a factor of {scale:,}. Look for a mix of {units}."
    steps = [item for item in leading_to(result.program, [name]).items if isinstance(item, Step)]
    for place in reversed(range(len(steps))):
        for formula, message in _slips(steps[place], result):
            if fits(_reworked(result, steps[place:], formula)):
                return message
    if math.isclose(size, right, rel_tol=5 * CLOSE):
        return "Close, but more than 1 % out. Keep more figures on the way."
    return f"That is too {'high' if size > right else 'low'}, and matches no common slip."
