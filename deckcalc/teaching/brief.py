"""A design exercise: what is given, what the student may change, and what to make least or most."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ..core.inputs import Choice, Input, Number
from ..core.outcome import Outcome
from ..errors import InputError, quoted
from ..explore.axes import Between
from ..explore.batch import Base
from ..explore.sweep import Sweep
from ..progress import quietly
from ..render import summary
from .marking import Mark
from .naming import variable


class Brief:
    """`free` gives each input that may change its options, or None for all that its control offers.

    A number's options are its least and its most, or three or more values, or labels with their values.
    `options` holds the label of each entry that a list offers, and `best` is the best design that passes.
    """

    def __init__(self, given: Outcome, free: Mapping[str, Any], goal: str, least: bool) -> None:
        self._field = "least" if least else "most"
        self.given, self.goal, self.least = given, variable(given, goal, self._field), least
        self._base = Base.of(given)
        self.options: dict[str, dict[str, str]] = {}
        self._ranges: dict[str, Between] = {}
        for name, options in free.items():
            self._allow(given.calculation.input(name), options)
        self.best = self._best()

    def _allow(self, declared: Input, options: Any) -> None:
        if options is None:
            options = list(declared.options) if isinstance(declared, Choice) else None
        elif isinstance(options, str) or not isinstance(options, Iterable) or len(values := list(options)) < 2:
            form = "two or more of its options, in a list"
            if isinstance(declared, Number):
                form = 'its least and its most, as in ["4 in", "8 in"]'
            raise InputError(f"give {form}.", declared.name)
        elif not isinstance(options, Mapping):
            options = values
        if isinstance(declared, Number) and (options is None or (isinstance(options, list) and len(options) == 2)):
            self._ranges[declared.name] = self._range(declared, options)
        elif isinstance(options, Mapping):
            self.options[declared.name] = {declared.read(each).text: str(label) for label, each in options.items()}
        else:
            label = declared.label if isinstance(declared, Choice) else None
            entries = map(declared.read, options)
            self.options[declared.name] = {each.text: label(each.value) if label else each.text for each in entries}

    def _range(self, declared: Number, ends: list[Any] | None) -> Between:
        low, high, step = (each * declared.scale for each in declared.slider)
        if ends is not None:
            low, high = (declared.read(end).value for end in ends)
            if low is None or high is None or not low < high:
                reason = f"give its least and then its most. {quoted(ends[0])} is not less than {quoted(ends[1])}."
                raise InputError(reason, declared.name)
        count = max(round((high - low) / step), 1) + 1
        return Between(self._base.entry(declared, low), self._base.entry(declared, high), count)

    def _best(self) -> Outcome:
        """The search is made at once, so that it is the author who hears of a problem with no answer."""
        with quietly():
            sweep = Sweep(self._base, {name: list(texts) for name, texts in self.options.items()} | self._ranges)
            known = self.goal.name in sweep.variables
            sizes = sweep[self.goal.name].magnitude if known else np.full(sweep.shape, np.nan)
            having = np.isfinite(sizes)  # a generic deck, say, has no catalogue weight
            passing = sweep.ok & having
        free = " or ".join(sweep.axes)
        if not passing.any():
            reason = f"no value of {free} that is allowed makes this problem pass. Allow more, or ease the problem."
            raise InputError(reason, "inputs")
        if np.allclose(sizes[having], sizes[having][0], rtol=1e-9, atol=0):
            reason = f"{quoted(self.goal.name)} does not change with {free}, so no design is better than another."
            raise InputError(reason, self._field)
        scores = np.where(passing, sizes if self.least else -sizes, np.inf)
        place = np.unravel_index(np.argmin(scores), sweep.shape)
        chosen = {name: values[i] for (name, values), i in zip(sweep.axes.items(), place, strict=True)}
        return self._base.having(**chosen).outcome()

    def _ends(self, name: str) -> list[float]:
        allowed = self._ranges[name]
        return [self.given.calculation.inputs[name].read(end).value for end in (allowed.low, allowed.high)]

    def _outside(self, design: Outcome) -> str:
        """Why a design takes more freedom than it was given, if it does."""
        inputs = design.calculation.inputs
        for name, texts in self.options.items():
            if not any(design.entries[name].same(inputs[name].read(text)) for text in texts):
                return f"{inputs[name].meaning}: choose one from the list here."
        for name, allowed in self._ranges.items():
            (low, high), value = self._ends(name), design.entries[name].value
            slack = 1e-9 * max(abs(low), abs(high))
            if value is None or not low - slack <= value <= high + slack:
                return f"{inputs[name].meaning} must lie between {allowed.low} and {allowed.high}."
        return ""

    def _tried(self) -> str:
        """How fine the search was, since a better design may lie between its steps."""
        parts = ["among the options listed"] if self.options else []
        for name, allowed in self._ranges.items():
            declared, (low, high) = self._base.number(name), self._ends(name)
            step = self._base.shown(declared, (high - low) / (allowed.count - 1))
            parts.append(f"with “{declared.meaning}” tried in steps of {step}")
        return ", and ".join(parts)

    def mark(self, design: Outcome) -> Mark:
        """Mark a design whose other inputs are as given."""
        if outside := self._outside(design):
            return Mark(False, outside)
        if not design.ok:
            return Mark(False, f"It does not pass yet. {summary.governing_text(design)}.")
        if self.goal.name not in design.variables:
            return Mark(False, f"It passes, but it has no “{self.goal.meaning}” to compare. Choose another.")
        ours = f"{self.goal.meaning}: {design.printed(self.goal.name, self.goal.unit)}"
        size, best = design.size(self.goal), self.best.size(self.goal)
        if math.isclose(size, best, rel_tol=1e-6) or (size < best) == self.least:
            return Mark(True, f"Right: it passes, and nothing better does, {self._tried()}. {ours}.")
        return Mark(False, f"It passes, but so does a design with {'less' if self.least else 'more'}. {ours}.")
