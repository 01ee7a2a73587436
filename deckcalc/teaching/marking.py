"""Marking a typed answer, and finding the slip that would explain a wrong one."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..core.expr import PURE, Const, Expr, Leaf, Var, branches_of
from ..core.outcome import Outcome
from ..core.plan import Step
from ..core.program import array_function
from ..errors import InputError
from ..quantities import typed
from ..quantities.units import dimension, factor, in_system, suffix
from ..render.chains import leading_to

CLOSE = 0.01  # a hand calculation that keeps three figures comes within this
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
    if not isinstance(part, Leaf) or part.dim != PURE or not 0.55 <= result.size(part) < 1:
        return False
    return isinstance(part, Const) or part.symbol.startswith((r"\phi", r"\lambda"))


def _slips(step: Step, result: Outcome) -> Iterator[tuple[Expr, str]]:
    """The formulas that a student might have used in this step's place."""
    where = f"“{step.var.meaning}”"

    def swapped(old: Expr, new: Expr) -> Expr:
        return step.expr.replaced(lambda part: new if part is old else None)

    conditions, values = branches_of(step.expr)
    for value in values if conditions else ():
        yield value, f"That follows from the wrong branch of {where}. Test its condition."
    for part in step.expr.walk():
        if part.op in ("min", "max"):
            word = "least" if part.op == "min" else "greatest"
            for term in part.args:
                yield swapped(part, term), f"That follows from the wrong term in {where}. The {word} governs."
        elif _is_reduction(part, result):
            assert isinstance(part, Leaf)
            sign = "λ = " if "lambda" in part.symbol else "φ = " if "phi" in part.symbol else ""
            yield (swapped(part, Const(1)), f"The factor {sign}{result.size(part):g} seems to be missing from {where}.")


def _reworked(result: Outcome, steps: list[Step], first: Expr) -> float:
    """The last step's value, with another formula for the first."""
    changed: dict[str, float] = {}
    for step in steps:
        expr = step.expr if changed else first
        used = expr.variables()
        sizes = [np.float64(changed.get(var.name, result.size(var))) for var in used]
        with np.errstate(all="ignore"):
            changed[step.var.name] = float(array_function(expr, [var.name for var in used])(*sizes))
    return changed[steps[-1].var.name]


def mark(result: Outcome, name: str, answer: str) -> Mark:
    """Mark an answer for one of the result's values."""
    var: Var = result.plan.variables[name]
    right, unit = result.size(var), suffix(in_system(var.unit, result.units)).strip()
    try:
        number, label = typed.read(answer)
    except InputError as error:
        return Mark(False, error.reason)
    if var.unit and not label:
        return Mark(False, f"Give a unit too, such as {unit}.")
    if dimension(label) != var.dim:
        return Mark(
            False,
            f"That is the wrong kind of unit. The answer is {f'in {unit}, or the like' if unit else 'a plain number'}.",
        )
    size = number * factor(label)

    def fits(value: float) -> bool:
        return math.isclose(size, value, rel_tol=CLOSE)

    if fits(right):
        return Mark(True, f"Right: {result.printed(name, var.unit)}.")
    for scale, units in _UNIT_SLIPS.items():
        if fits(right * scale) or fits(right / scale):
            return Mark(False, f"That is out by a factor of {scale:,}. Look for a mix of {units}.")
    steps = [item for item in leading_to(result.program, [name]).items if isinstance(item, Step)]
    for place in reversed(range(len(steps))):
        for formula, message in _slips(steps[place], result):
            if fits(_reworked(result, steps[place:], formula)):
                return Mark(False, message)
    if math.isclose(size, right, rel_tol=5 * CLOSE):
        return Mark(False, "Close, but more than 1 % out. Keep more figures on the way.")
    return Mark(False, f"That is too {'high' if size > right else 'low'}, and matches no common slip.")
