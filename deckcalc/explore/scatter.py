"""The spread of each ratio when inputs scatter."""

import re
from collections.abc import Mapping

import numpy as np

from ..core.inputs import Number
from ..errors import InputError, quoted
from ..quantities import typed
from ..quantities.units import dimension, factor
from ..searches import Floats
from .batch import Base, require_effect

MOST_SAMPLES = 1_000_000
_SPREAD = re.compile(r"\s*(±|\+/?-|uniform|normal|lognormal)\s*(.+?)\s*(%?)\s*", re.IGNORECASE)


def _samples(declared: Number, center: float | None, spread: object, rng: "np.random.Generator", count: int) -> Floats:
    """Draw `count` values of an input about its `center`. `spread` is the user's text, such as "normal 10 %"."""
    match = _SPREAD.fullmatch(str(spread)[:100])
    if not match:
        raise InputError(f"{quoted(spread)} is no spread. Write “± 1/4 in”, “normal 10 %” or “lognormal 25 %”.")
    if center is None or declared.whole:
        raise InputError("it needs a value to scatter about, and cannot be a count.")
    kind = match[1].lower()
    amount = match[2]
    is_percent = bool(match[3])
    number, label = typed.read(amount)
    if is_percent and label:
        raise InputError(f"{quoted(spread)} has both a unit and a percent sign.")
    if not is_percent:
        declared.check_unit(amount, dimension(label), label)
    width = number * (abs(center) / 100 if is_percent else factor(label))
    if number < 0 or (kind == "lognormal" and center <= 0):
        raise InputError("a spread cannot be negative, and a lognormal one needs a positive value.")
    if kind == "lognormal":
        sigma = np.sqrt(np.log1p((width / center) ** 2))
        return center * rng.lognormal(-(sigma**2) / 2, sigma, count)
    return rng.normal(center, width, count) if kind == "normal" else rng.uniform(center - width, center + width, count)


class Scatter:
    """`ratios` holds each check's samples, and `finite` those with a value.

    `share_failing` counts those outside the limits too.
    """

    def __init__(self, base: Base, spreads: Mapping[str, str], count: int, seed: int) -> None:
        if not isinstance(spreads, Mapping) or not spreads:
            raise InputError('name at least one input, as in {"slab_depth": "± 1/4 in"}.', "spreads")
        if not isinstance(count, int) or not 1 <= count <= MOST_SAMPLES:
            raise InputError(f"{quoted(count)} must be a whole number, up to {MOST_SAMPLES:,}.", "count")
        if not isinstance(seed, int) or seed < 0:
            raise InputError("it must be a whole number, zero or more.", "seed")
        rng = np.random.default_rng(seed)
        arrays = {}
        absurd = np.zeros(count, bool)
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
        self.count = count
        self.seed = seed
        self.ratios = {name: np.where(masked, np.nan, ratio) for name, ratio in found.ratios.items()}
        self.share_outside = float(masked.mean())
        self.share_failing = float((masked | ~found.ok).mean())
        self.finite = {
            name: ratio[np.isfinite(ratio)] for name, ratio in self.ratios.items() if np.isfinite(ratio).any()
        }
