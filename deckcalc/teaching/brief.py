"""A design exercise: what is given, what the student may change, and what to make least or most."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.inputs import Choice, Number
from ..core.outcome import Outcome
from ..explore.axes import Between
from ..explore.batch import Base
from ..explore.sweep import Sweep
from ..render import summary
from .marking import Mark


class Brief:
    """`free` gives each input that may change its options, or None for all that its control offers."""

    def __init__(self, given: Outcome, free: Mapping[str, Any], goal: str, least: bool) -> None:
        self.given, self.goal, self.least = given, given.variable(goal), least
        self._base = Base.of(given)
        self._ranges = {name: self._range(name, options) for name, options in free.items()}
        self.options = {
            name: [given.calculation.inputs[name].read(option).text for option in options]
            for name, options in self._ranges.items()
            if not isinstance(options, Between)
        }

    def _range(self, name: str, options: Any) -> Any:
        declared = self.given.calculation.input(name)
        if isinstance(declared, Choice):
            return list(options or declared.options)
        assert isinstance(declared, Number)
        low, high, step = (each * declared.scale for each in declared.slider)
        if options is not None:
            if isinstance(options, str) or len(options) != 2:
                raise InputError('give its least and its most, as in ["4 in", "8 in"].', name)
            low, high = (declared.read(end).value for end in options)
        count = max(round((high - low) / step), 1) + 1
        return Between(self._base.entry(declared, low), self._base.entry(declared, high), count)

    @cached_property
    def best(self) -> Outcome | None:
        """The best design that passes, among all the options and the sliders' steps."""
        sweep = Sweep(self._base, self._ranges)
        if not sweep.ok.any():
            return None
        sizes = sweep[self.goal.name].magnitude * (1 if self.least else -1)
        place = np.unravel_index(np.argmin(np.where(sweep.ok, sizes, np.inf)), sweep.shape)
        chosen = {name: values[i] for (name, values), i in zip(sweep.axes.items(), place, strict=True)}
        return self._base.having(**chosen).outcome()

    def _outside(self, design: Outcome) -> str:
        """Why a design takes more freedom than it was given, if it does."""
        for name, allowed in self._ranges.items():
            declared, entry = design.calculation.inputs[name], design.entries[name]
            if not isinstance(allowed, Between):
                if entry.text not in self.options[name]:
                    return f"{declared.meaning}: choose one from the list here."
                continue
            low, high = (declared.read(end).value for end in (allowed.low, allowed.high))
            if entry.value is None or not low * (1 - 1e-9) <= entry.value <= high * (1 + 1e-9):
                return f"{declared.meaning} must lie between {allowed.low} and {allowed.high}."
        return ""

    def mark(self, design: Outcome) -> Mark:
        """Mark a design whose other inputs are as given."""
        if outside := self._outside(design):
            return Mark(False, outside)
        if not design.ok:
            return Mark(False, f"It does not pass yet. {summary.governing_text(design)}.")
        ours = f"{self.goal.meaning}: {design.printed(self.goal.name, self.goal.unit)}"
        size = design.size(self.goal)
        best = size if self.best is None else self.best.size(self.goal)
        if math.isclose(size, best, rel_tol=1e-6) or (size < best) == self.least:
            return Mark(True, f"Right: it passes, and nothing better does. {ours}.")
        return Mark(False, f"It passes, but so does a design with {'less' if self.least else 'more'}. {ours}.")
