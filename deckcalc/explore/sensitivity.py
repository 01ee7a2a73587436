"""Which input matters: the percent change in a result for one percent of each input."""

import math
from typing import TYPE_CHECKING

import numpy as np

from ..core.expr import Var
from ..core.plan import Item, Solved, Step
from ..core.verdicts import passes
from ..errors import InputError, quoted, suggest
from .batch import Base

if TYPE_CHECKING:
    from .derivatives import Chain

_NUDGE = 2e-5  # This is well past the tolerance that comparisons allow.


def _where(item: Item | None) -> str:
    """Name a step and its clause, for a note."""
    if not isinstance(item, Step | Solved) or item.var.name.startswith("_"):
        return "a branch of the calculation"
    return f"“{item.var.meaning}” ({item.reference.text})"


def _greatest_first(entry: tuple[str, float | None]) -> float:
    """Sort inputs by the size of their elasticity. Those that have none come first of all."""
    _, elasticity = entry
    return -math.inf if elasticity is None else -abs(elasticity)


class Sensitivity:
    """`elasticities` is percent per percent. It is None at a jump or a corner, and `notes` says why."""

    def __init__(self, base: Base, of: str | None = None) -> None:
        from .derivatives import Derivatives  # A first sheet has no need of sympy.

        self._base = base
        self._outcome = base.outcome()
        self._asked = of
        self._target, self.of = self._find_target(of)
        self._derivatives = Derivatives(self._outcome)
        dual = self._derivatives.of(self._target.name)
        if not (dual.value and math.isfinite(dual.value)):
            raise InputError(f"{self.of} is {dual.value:g} here, so it has no percent change.", "of")
        self.elasticities: dict[str, float | None] = {}
        self.notes: dict[str, str] = {}
        for name, var in self._outcome.plan.inputs.items():
            size = self._outcome.size(var)
            if not size or (name not in dual.slopes and name not in dual.held):
                continue
            elasticity = dual.slopes.get(name, 0) * size / dual.value
            trouble = self._why_no_slope(name, size, elasticity)
            self.elasticities[name] = None if trouble else elasticity + 0.0
            if trouble:
                self.notes[name] = trouble
            elif name not in dual.slopes:
                self.notes[name] = f"No effect here: {_where(dual.held[name])} is at a cap, or on a flat branch."
        self.elasticities = dict(sorted(self.elasticities.items(), key=_greatest_first))

    def _find_target(self, of: str | None) -> tuple[Var, str]:
        """Find the result or the check that `of` names, or else the governing check. Give its value and its words."""
        result = self._outcome
        checks = {check.name: check for check, ratio in result.ratios.items() if ratio is not None and not check.limit}

        def claim_to_govern(name: str) -> tuple[bool, float]:
            """Rank a check by its ratio. One that passes under a sample load comes behind all the rest."""
            ratio = result.ratios[checks[name]] or 0
            is_set_back = passes(ratio) and result.is_sample(checks[name])
            return not is_set_back, ratio

        if of is None and checks:
            of = max(checks, key=claim_to_govern)
        if of in checks and (ratio := checks[of].ratio) is not None:
            return ratio, f"the ratio of {of}"
        if of is None or of not in result.variables:
            raise InputError(
                f"{quoted(of)} is not a result or a check. {suggest(str(of), [*checks, *result.variables])}", "of"
            )
        var = result.plan.variables[of]
        return var, var.meaning[0].lower() + var.meaning[1:]

    def _why_no_slope(self, name: str, size: float, elasticity: float) -> str:
        """Nudge an input both ways. Say where the result breaks from this slope, or give "" if it follows it."""
        declared = self._base.number(name)
        program = self._outcome.program
        if declared.whole:
            return "It moves in whole numbers, so it has no slope."
        inputs = [self._outcome.size(var) for var in program.plan.arguments.values()]
        place = list(program.plan.inputs).index(name)
        runs = [program.run([*inputs[:place], size * (1 + k * _NUDGE), *inputs[place + 1 :]]) for k in (-1, 0, 1)]

        def sides(var: str) -> tuple[float, float]:
            below, here, above = (run[program.index[var]] for run in runs)
            scale = _NUDGE * (here or max(abs(below), abs(above)) or 1)
            return (here - below) / scale, (above - here) / scale

        def agree(first: float, second: float) -> bool:
            return bool(np.isclose(first, second, rtol=0.02, atol=2e-3))

        down, up = sides(self._target.name)
        if agree(down, elasticity) and agree(up, elasticity):
            return ""
        nodes = program.order([self._target.name])
        culprit = next((n for n in nodes if not agree(*sides(program.gives(n)[0]))), None)
        here = self._base.shown(declared, size)
        if max(abs(down), abs(up)) > 50 + 10 * abs(elasticity):
            return f"No slope: {_where(culprit)} jumps at {here}."
        slopes = f"from {down + 0:.2f} below to {up + 0:.2f} above"
        return f"No single slope: {_where(culprit)} turns a corner at {here}, {slopes}."

    def derivative(self, name: str) -> "Chain":
        """Give the derivative with respect to one input, in symbols, step by step.

        It follows the branches in force. An empirical step holds in its own units.
        """
        self._base.number(name)
        if name not in self._derivatives.known[self._target.name].slopes:
            raise InputError(self.notes.get(name, f"it has no effect on {self.of}."), name)
        return self._derivatives.in_symbols(self._target.name, name)

    def meaning(self, name: str) -> str:
        """Say what an input is, in words."""
        return self._base.calculation.inputs[name].meaning

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self._base, self._asked)
