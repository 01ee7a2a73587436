"""A design exercise: what is given, what the student may change, and what to make least or most."""

import math
from collections.abc import Iterable, Mapping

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


def _two_or_more(declared: Input, options: object) -> list[object]:
    """Return an input's options as a list, and refuse any that leave the student nothing to choose."""
    values = list(options) if isinstance(options, Iterable) and not isinstance(options, str) else []
    if len(values) >= 2:
        return values
    if isinstance(declared, Number):
        raise InputError('give its least and its most, as in ["4 in", "8 in"].', declared.name)
    raise InputError("give two or more of its options, in a list.", declared.name)


class Brief:
    """A design problem, with the best answer to it.

    `given` is the problem's case. `goal` names the value to make least, or most if `least` is false. `free` maps each
    input that may change to its options, or to None for all that its control offers. A number's options are its least
    and its most, or three or more values, or labels with their values.

    `options` holds the label of each value that a list offers, and `best` is the best design that passes.
    """

    def __init__(self, given: Outcome, free: Mapping[str, object], goal: str, least: bool) -> None:
        self._goal_argument = "least" if least else "most"
        self.given = given
        self.goal = variable(given, goal, self._goal_argument)
        self.least = least
        self._base = Base.of(given)
        self.options: dict[str, dict[str, str]] = {}
        self._ranges: dict[str, Between] = {}
        for name, options in free.items():
            self._allow(given.calculation.input(name), options)
        # Search at once, so that it is the author who hears of a problem with no answer.
        self.best = self._best_design()

    def _allow(self, declared: Input, options: object) -> None:
        """Record what one input may take, as a range or as a list."""
        if options is None and isinstance(declared, Number):
            self._ranges[declared.name] = self._range(declared, None)
            return
        if options is None and isinstance(declared, Choice):
            values = list(declared.options)
        else:
            values = _two_or_more(declared, options)
        if isinstance(options, Mapping):
            self.options[declared.name] = {declared.read(each).text: str(label) for label, each in options.items()}
        elif isinstance(declared, Number) and len(values) == 2:
            self._ranges[declared.name] = self._range(declared, values)
        elif isinstance(declared, Choice):
            self.options[declared.name] = {each.text: declared.label(each.value) for each in map(declared.read, values)}
        else:
            self.options[declared.name] = {each.text: each.text for each in map(declared.read, values)}

    def _range(self, declared: Number, ends: list[object] | None) -> Between:
        """Divide the range between `ends`, or else the slider's own, into about the slider's steps."""
        low, high, step = (each * declared.scale for each in declared.slider)
        if ends is not None:
            low, high = (declared.read(end).value for end in ends)
            if low is None or high is None or not low < high:
                reason = f"give its least and then its most. {quoted(ends[0])} is not less than {quoted(ends[1])}."
                raise InputError(reason, declared.name)
        count = max(round((high - low) / step), 1) + 1
        return Between(self._base.entry(declared, low), self._base.entry(declared, high), count)

    def _best_design(self) -> Outcome:
        """Try every design that is allowed, and return the best one that passes."""
        with quietly():
            sweep = Sweep(self._base, {name: list(texts) for name, texts in self.options.items()} | self._ranges)
            known = self.goal.name in sweep.variables
            sizes = sweep[self.goal.name].magnitude if known else np.full(sweep.shape, np.nan)
            has_goal = np.isfinite(sizes)  # A generic deck, say, has no catalogue weight.
            passing = sweep.ok & has_goal
        free = " or ".join(sweep.axes)
        if not passing.any():
            reason = f"no value of {free} that is allowed makes this problem pass. Allow more, or ease the problem."
            raise InputError(reason, "inputs")
        if np.allclose(sizes[has_goal], sizes[has_goal][0], rtol=1e-9, atol=0):
            reason = f"{quoted(self.goal.name)} does not change with {free}, so no design is better than another."
            raise InputError(reason, self._goal_argument)
        scores = np.where(passing, sizes if self.least else -sizes, np.inf)
        place = np.unravel_index(np.argmin(scores), sweep.shape)
        chosen = {name: values[i] for (name, values), i in zip(sweep.axes.items(), place, strict=True)}
        return self._base.having(**chosen).outcome()

    def _ends(self, name: str) -> list[float]:
        """Return the least and the most that an input may take, in pounds and inches."""
        allowed = self._ranges[name]
        return [self.given.calculation.inputs[name].read(end).value for end in (allowed.low, allowed.high)]

    def _broken_rule(self, design: Outcome) -> str:
        """Say which input lies outside what the problem allows. The text is empty if none does."""
        inputs = design.calculation.inputs
        for name, texts in self.options.items():
            if not any(design.entries[name].same(inputs[name].read(text)) for text in texts):
                return f"{inputs[name].meaning}: choose one from the list here."
        for name, allowed in self._ranges.items():
            low, high = self._ends(name)
            value = design.entries[name].value
            slack = 1e-9 * max(abs(low), abs(high))
            if value is None or not low - slack <= value <= high + slack:
                return f"{inputs[name].meaning} must lie between {allowed.low} and {allowed.high}."
        return ""

    def _what_was_tried(self) -> str:
        """Say how fine the search was, since a better design may lie between its steps."""
        parts = ["among the options listed"] if self.options else []
        for name, allowed in self._ranges.items():
            declared = self._base.number(name)
            low, high = self._ends(name)
            step = self._base.shown(declared, (high - low) / (allowed.count - 1))
            parts.append(f"with “{declared.meaning}” tried in steps of {step}")
        return ", and ".join(parts)

    def mark(self, design: Outcome) -> Mark:
        """Mark a design whose other inputs are as given."""
        if broken := self._broken_rule(design):
            return Mark(False, broken)
        if not design.ok:
            return Mark(False, f"It does not pass yet. {summary.governing_text(design)}.")
        if self.goal.name not in design.variables:
            return Mark(False, f"It passes, but it has no “{self.goal.meaning}” to compare. Choose another.")
        achieved = f"{self.goal.meaning}: {design.printed(self.goal.name, self.goal.unit)}"
        size = design.size(self.goal)
        best = self.best.size(self.goal)
        if math.isclose(size, best, rel_tol=1e-6) or (size < best) == self.least:
            return Mark(True, f"Right: it passes, and nothing better does, {self._what_was_tried()}. {achieved}.")
        return Mark(False, f"It passes, but so does a design with {'less' if self.least else 'more'}. {achieved}.")
