"""The value of one input at which all checks just pass."""

import math

import numpy as np

from ..core.numerics import TOLERANCE
from ..core.outcome import Outcome
from ..core.verdicts import claim
from ..errors import InputError, quoted
from ..quantities.quantity import Quantity, with_unit
from ..quantities.units import factor
from ..searches import Flags, Floats
from .axes import ends
from .batch import Base, require_effect

_POINTS = 801  # The whole range is tried at this many values.
_ZOOM_POINTS = 65  # The gap between the last that passes and the first that fails is then tried at this many.
_ZOOMS = 4


class Goal:
    """`value` is on the safe side, and `outcome` is the design there. Both are None if nothing passes."""

    def __init__(self, base: Base, name: str, find: str | None, between: object, step: object) -> None:
        if find not in (None, "least", "most"):
            raise InputError(f"{quoted(find)} must be “least” or “most”.", "find")
        self._base = base
        self._input = base.number(name)
        self._batch = base.batch([name])
        require_effect(self._input, self._batch.plan.reads(name))
        self.value: Quantity | None = None
        self.outcome: Outcome | None = None
        trials = self._trials(between)
        found = self._batch.run({name: trials})
        ok = np.broadcast_to(found.ok, trials.shape)
        ratios = np.broadcast_to(found.worst, trials.shape)
        tried = " to ".join(base.shown(self._input, end) for end in trials[[0, -1]])
        if not ok.any():
            nearest = trials[np.argmin(np.where(found.masked, np.inf, claim(ratios)))]
            meaning = self._input.meaning.lower()
            self.message = f"No value of {meaning} from {tried} passes. At best, {self._what_fails(nearest)}."
            return

        find = find or _worsening_side(ok, ratios)
        passing = np.flatnonzero(ok)
        outward = 1 if find == "most" else -1
        edge = passing[-1] if find == "most" else passing[0]
        if 0 <= edge + outward < len(trials):
            size, beyond = self._narrowed(trials[edge], trials[edge + outward])
            ending = f"Past it: {self._what_fails(beyond)}."
        else:
            size = trials[edge]
            ending = f"That is the end of the range tried, {tried}."
        has_gaps = len(passing) <= passing[-1] - passing[0]
        if has_gaps:
            ending += " Not every value short of it passes."

        size = self._rounded(size, outward, step)
        label = base.label(self._input)
        self.outcome = self._outcome_at(size)
        self.value = with_unit(float(f"{size / factor(label):.12g}"), label)
        answer = base.shown(self._input, size, 6)
        self.message = f"{self._input.meaning}: the {find} that passes is {answer}. {ending}"

    def _outcome_at(self, size: float) -> Outcome:
        """Work out the hand calculation with the input at this size."""
        return self._base.having(**{self._input.name: self._base.entry(self._input, size)}).outcome()

    def _ok(self, sizes: float | Floats) -> Flags:
        """Find which sizes of the input pass."""
        return np.broadcast_to(self._batch.run({self._input.name: sizes}).ok, np.shape(sizes))

    def _trials(self, between: object) -> Floats:
        """List the sizes to try, `between` the user's two values or else along the input's slider."""
        declared = self._input
        if between is None:
            low, high = (end * declared.scale for end in declared.slider[:2])
            while high * 4 <= declared.bounds[1] / 10 and self._ok(high) and not self._ok(high * 250):
                high *= 4  # The usual range does not reach the answer.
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
        """Close the gap between a size that passes and one that fails."""
        for _ in range(0 if self._input.whole else _ZOOMS):
            trials = np.linspace(good, bad, _ZOOM_POINTS)
            last = min(np.flatnonzero(self._ok(trials)).max(initial=0), _ZOOM_POINTS - 2)
            good = trials[last]
            bad = trials[last + 1]
        return good, bad

    def _rounded(self, size: float, outward: int, step: object) -> float:
        """Round a size to `step`, or else to four figures. `outward` is the sign of the side that fails."""
        scale = factor(self._base.label(self._input))
        unit = scale * 10 ** (math.floor(math.log10(abs(size) / scale or 1)) - 3)
        if step is not None:
            unit = self._input.having(name="step", allow="positive", default=step).read(step).value
        count = size / unit
        rounded = outward * math.floor(outward * count + TOLERANCE / 100 * abs(count)) * unit
        low, high = self._input.bounds
        for candidate in (rounded, rounded - outward * unit):
            if low <= candidate <= high and self._ok(candidate):
                return float(candidate)
        return size

    def _what_fails(self, size: float) -> str:
        """Say what is wrong with the design when the input has this size."""
        try:
            outcome = self._outcome_at(size)
        except InputError as error:
            return str(error).rstrip(".")
        check = outcome.governing
        if check is None:
            return "it fails"
        return f"{check.name} is not checked" if outcome.ratios[check] is None else f"{check.name} fails"

    def __repr__(self) -> str:
        return self.message


def _worsening_side(ok: Flags, ratios: Floats) -> str:
    """Choose between the "least" and the "most", by the side on which the design gets worse."""
    at_least = ratios[ok][0]
    at_most = ratios[ok][-1]
    return "most" if at_most > at_least or (at_most == at_least and ok[0]) else "least"
