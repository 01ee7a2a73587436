"""The spread of each ratio when inputs scatter."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..core import typed
from ..core.errors import InputError, quoted
from ..core.inputs import Number
from ..core.numerics import PASSING
from ..core.units import dimension, factor
from ..render.markdown import escaped, table
from .batch import Base, require_effect
from .charts import BLUE, Chart

MOST_SAMPLES = 1_000_000
CAVEAT = "This is no code reliability analysis. It shows only how the stated scatter moves the ratios."
_SPREAD = re.compile(r"\s*(±|\+/?-|uniform|normal|lognormal)\s*(.+?)\s*(%?)\s*", re.IGNORECASE)
_PERCENTILES = (5, 25, 50, 75, 95)


def _samples(declared: Number, center: float | None, spread: Any, rng: Any, count: int) -> Any:
    match = _SPREAD.fullmatch(str(spread)[:100])
    if not match:
        raise InputError(f"{quoted(spread)} is no spread. Write “± 1/4 in”, “normal 10 %” or “lognormal 25 %”.")
    if center is None or declared.whole:
        raise InputError("it needs a value to scatter about, and cannot be a count.")
    number, label = typed.read(match[2])
    if match[3] and label:
        raise InputError(f"{quoted(spread)} has both a unit and a percent sign.")
    if not match[3]:
        declared.check_unit(match[2], dimension(label), label)
    width, kind = number * (abs(center) / 100 if match[3] else factor(label)), match[1].lower()
    if number < 0 or (kind == "lognormal" and center <= 0):
        raise InputError("a spread cannot be negative, and a lognormal one needs a positive value.")
    if kind == "lognormal":
        sigma = np.sqrt(np.log1p((width / center) ** 2))
        return center * rng.lognormal(-(sigma**2) / 2, sigma, count)
    return rng.normal(center, width, count) if kind == "normal" else rng.uniform(center - width, center + width, count)


class Scatter:
    """`ratios` holds each check's samples. `share_failing` counts those outside the limits too."""

    def __init__(self, base: Base, spreads: Mapping[str, Any], count: int, seed: int) -> None:
        if not isinstance(spreads, Mapping) or not spreads:
            raise InputError('name at least one input, as in {"slab_depth": "± 1/4 in"}.', "spreads")
        if not isinstance(count, int) or not 1 <= count <= MOST_SAMPLES:
            raise InputError(f"{quoted(count)} must be a whole number, up to {MOST_SAMPLES:,}.", "count")
        if not isinstance(seed, int) or seed < 0:
            raise InputError("it must be a whole number, zero or more.", "seed")
        rng, arrays, absurd = np.random.default_rng(seed), {}, np.zeros(count, bool)
        for name in sorted(spreads):
            declared = base.number(name)
            try:
                arrays[name] = _samples(declared, base.entries[name].value, spreads[name], rng, count)
            except InputError as error:
                raise InputError(error.reason, name) from None
            absurd |= (arrays[name] < declared.bounds[0]) | (arrays[name] > declared.bounds[1])
        batch = base.batch(list(arrays))
        for name in arrays:
            require_effect(base.number(name), batch.plan.reads(name))
        found = batch.run(arrays)
        masked = found.masked | absurd
        self.count, self.seed = count, seed
        self.ratios = {name: np.where(masked, np.nan, ratio) for name, ratio in found.ratios.items()}
        self.share_outside = float(masked.mean())
        self.share_failing = float((masked | ~found.ok).mean())
        self._known = {n: r[np.isfinite(r)] for n, r in self.ratios.items() if np.isfinite(r).any()}

    @property
    def _verdict(self) -> str:
        outside = f", with {self.share_outside:.1%} outside the method's limits" * bool(self.share_outside)
        return f"{self.share_failing:.1%} of {self.count:,} samples are not OK{outside}"

    def plot(self) -> Chart:
        """Each ratio's 5th, 25th, 50th, 75th and 95th percentiles."""

        def draw(axes: Any) -> None:
            boxes = [
                dict(
                    zip(("whislo", "q1", "med", "q3", "whishi"), np.percentile(r, _PERCENTILES), strict=True),
                    label=name,
                )
                for name, r in reversed(self._known.items())
            ]
            if boxes:
                axes.bxp(boxes, orientation="horizontal", showfliers=False, medianprops={"color": BLUE, "linewidth": 2})
            axes.axvline(1, color="black", linewidth=1.6)
            axes.set_xlim(left=0)
            axes.set_xlabel("Demand over capacity, 5th to 95th percentile. No code reliability analysis.")

        return Chart(self._verdict, draw, (0.27, 0.97))

    def _rows(self) -> list[list[str]]:
        return [
            [name, *(f"{p:.2f}" for p in np.percentile(r, (5, 50, 95))), f"{(self.ratios[name] > PASSING).mean():.1%}"]
            for name, r in self._known.items()
        ]

    def __repr__(self) -> str:
        return "\n".join([f"{self._verdict} (seed {self.seed}).", *("  ".join(row) for row in self._rows()), CAVEAT])

    def _repr_markdown_(self) -> str:
        rows = table(["Ratio", "5 %", "Median", "95 %", "Fails"], [list(map(escaped, row)) for row in self._rows()])
        return f"**{self._verdict}** (seed {self.seed}).\n\n{rows}\n\n{CAVEAT}"
