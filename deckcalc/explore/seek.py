"""The value of one input at which all checks just pass."""

import math
from typing import Any

import numpy as np

from ..core.numerics import TOLERANCE
from ..core.outcome import Outcome
from ..core.verdicts import claim
from ..errors import InputError, quoted
from ..quantities.quantity import Quantity, with_unit
from ..quantities.units import factor
from .axes import ends
from .batch import Base, require_effect

_POINTS, _ZOOM_POINTS, _ZOOMS = 801, 65, 4


class Goal:
    """`value` is on the safe side, and `outcome` is the design there. Both are None if nothing passes."""

    def __init__(self, base: Base, name: str, find: str | None, between: Any, step: Any) -> None:
        if find not in (None, "least", "most"):
            raise InputError(f"{quoted(find)} must be “least” or “most”.", "find")
        self._base, self._input = base, base.number(name)
        self._batch = base.batch([name])
        require_effect(self._input, self._batch.plan.reads(name))
        self.value: Quantity | None = None
        self.outcome: Outcome | None = None
        trials = self._trials(between)
        found = self._batch.run({name: trials})
        ok, worst = (np.broadcast_to(each, trials.shape) for each in (found.ok, found.worst))
        span = " to ".join(base.shown(self._input, end) for end in trials[[0, -1]])
        if not ok.any():
            why = self._why(trials, worst, found.masked)
            self.message = f"No value of {self._input.meaning.lower()} from {span} passes. {why}"
            return
        passing = np.flatnonzero(ok)
        if find is None:  # toward the side on which the design gets worse
            low, high = worst[passing[0]], worst[passing[-1]]
            find = "most" if high > low or (high == low and ok[0]) else "least"
        edge, outward = (passing[-1], 1) if find == "most" else (passing[0], -1)
        at_end = not 0 <= edge + outward < len(trials)
        size, beyond = (trials[edge], None) if at_end else self._narrowed(trials[edge], trials[edge + outward])
        size = self._rounded(size, outward, step)
        label = base.label(self._input)
        self.outcome = base.having(**{name: base.entry(self._input, size)}).outcome()
        self.value = with_unit(float(f"{size / factor(label):.12g}"), label)
        self.message = f"{self._input.meaning}: the {find} that passes is {base.shown(self._input, size, 6)}. "
        self.message += (
            f"That is the end of the range tried, {span}." if beyond is None else f"Past it: {self._blame(beyond)}."
        )
        if len(passing) <= passing[-1] - passing[0]:
            self.message += " Not every value short of it passes."

    def _ok(self, sizes: Any) -> Any:
        return np.broadcast_to(self._batch.run({self._input.name: sizes}).ok, np.shape(sizes))

    def _trials(self, between: Any) -> Any:
        declared = self._input
        if between is None:
            low, high = (end * declared.scale for end in declared.slider[:2])
            while high * 4 <= declared.bounds[1] / 10 and self._ok(high) and not self._ok(high * 250):
                high *= 4  # the usual range does not reach the answer
        elif isinstance(between, list | tuple) and len(between) == 2:
            low, high = ends(declared, *between)
        else:
            raise InputError('give two values, as in ("5 ft", "15 ft").', "between")
        if declared.whole:
            return np.arange(low, high + 1)
        # The slider's own notches are among the trials, since limits and jumps fall on round numbers.
        notches = np.arange(declared.slider[0], declared.slider[1], declared.slider[2]) * declared.scale
        return np.union1d(np.linspace(low, high, _POINTS), notches[(notches > low) & (notches < high)])

    def _narrowed(self, good: float, bad: float) -> tuple[float, float]:
        for _ in range(0 if self._input.whole else _ZOOMS):
            trials = np.linspace(good, bad, _ZOOM_POINTS)
            last = min(np.flatnonzero(self._ok(trials)).max(initial=0), _ZOOM_POINTS - 2)
            good, bad = trials[last], trials[last + 1]
        return good, bad

    def _rounded(self, size: float, outward: int, step: Any) -> float:
        """To `step`, or else to four figures, but never to a value that fails."""
        scale = factor(self._base.label(self._input))
        unit = scale * 10 ** (math.floor(math.log10(abs(size) / scale or 1)) - 3)
        if step is not None:
            unit = self._input.having(name="step", allow="positive", default=step).read(step).value
        count = size / unit
        rounded = outward * math.floor(outward * count + TOLERANCE / 100 * abs(count)) * unit
        low, high = self._input.bounds
        return next(
            (float(each) for each in (rounded, rounded - outward * unit) if low <= each <= high and self._ok(each)),
            size,
        )

    def _blame(self, size: float) -> str:
        try:
            outcome = self._base.having(**{self._input.name: self._base.entry(self._input, size)}).outcome()
        except InputError as error:
            return str(error).rstrip(".")
        if (check := outcome.governing) is None:
            return "it fails"
        return f"{check.name} {'is not checked' if outcome.ratios[check] is None else 'fails'}"

    def _why(self, trials: Any, worst: Any, masked: Any) -> str:
        nearest = trials[np.argmin(np.where(masked, np.inf, claim(worst)))]
        return f"At best, {self._blame(nearest)}."

    def __repr__(self) -> str:
        return self.message
