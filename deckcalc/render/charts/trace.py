"""A small chart of some results against one input, with the present point on it.

It is drawn as a sketch is, since matplotlib would take longer than all the rest of a frame.
"""

import math
from collections.abc import Sequence
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from ...core.calculation import Calculation
from ...core.expr import Var
from ...core.inputs import Entry, Number
from ...core.outcome import Outcome
from ...core.plan import Remark
from ...drawing import DraftingCanvas, Point
from ...explore.batch import VARIED, Batch
from ...quantities.units import factor, in_system, suffix
from ..blocks import Block
from ..lettering import lettered

_POINTS = 121
_TALLEST_RATIO = 2.0
_HEADROOM = 5
_LINES = ("deck", "ink", "axis")
_GREYED = "Greyed where outside a limit of the method"
MOST_LINES = len(_LINES)


@lru_cache(maxsize=64)  # so that dragging the input itself only moves the point
def _curves(
    calculation: Calculation, others: tuple[Entry, ...], varied: Number, ends: Point, names: tuple[str, ...]
) -> tuple[Any, list[Any], Any]:
    """The input's values, a curve for each name, and where a limit is broken. Nonsense inputs have no curve."""
    x = np.arange(ends[0], ends[1] + 1.0) if varied.whole else np.linspace(*ends, _POINTS)
    batch = Batch(calculation, dict(zip(calculation.inputs, others, strict=True)))
    errors = [remark.when.name for remark in batch.plan.of(Remark) if remark.kind == "error"]
    found = batch.run({varied.name: x}, [*names, *errors], checks=not batch.plan.variables.keys() >= set(names))
    known = found.ratios | found.values
    nonsense = reduce(np.logical_or, [known[name] for name in errors], np.zeros(x.shape, bool))
    return x, [np.where(nonsense, np.nan, known.get(name, np.nan)) for name in names], found.masked & ~nonsense


def _runs(x: Any, y: Any) -> list[list[Point]]:
    """The stretches that have a value."""
    runs: list[list[Point]] = [[]]
    for point in zip(x.tolist(), y.tolist(), strict=True):
        if math.isfinite(point[1]):
            runs[-1].append(point)
        elif runs[-1]:
            runs.append([])
    return [run for run in runs if run]


def _round_up(size: float) -> float:
    decade = 10 ** math.floor(math.log10(size))
    return float(next(n * decade for n in (1, 1.5, 2, 3, 4, 5, 6, 8, 10) if n * decade >= size))


def _labels(variables: Sequence[Var]) -> list[str]:
    """Their meanings, with the symbols of any that mean the same."""
    meanings = [var.meaning for var in variables]
    return [var.meaning + f" ${var.symbol}$" * (meanings.count(var.meaning) > 1) for var in variables]


def _clearer_at_right(curves: list[Any], top: float) -> bool:
    """Whether fewer curves cross the failing band at its right end than at its left."""
    ratios = np.array(curves)
    inside, reach = (ratios > 1) & (ratios <= top), max(ratios.shape[1] // 8, 1)
    return bool(inside[:, -reach:].sum() < inside[:, :reach].sum())


def trace(outcome: Outcome, varied: Number, names: Sequence[str], live: bool = False) -> Block | None:
    """`names` are results of one kind, or else checks. There is no chart of an input that is blank or unused."""
    ratios = {check.name: ratio for check, ratio in outcome.ratios.items() if ratio is not None}
    names = [name for name in names if name in ratios or name in outcome.variables][:MOST_LINES]
    if not names or varied.name not in outcome.plan.inputs:
        return None
    now = outcome.entries[varied.name].value
    ends = min(varied.slider[0] * varied.scale, now), max(varied.slider[1] * varied.scale, now)
    others = tuple(VARIED if name == varied.name else outcome.entries[name] for name in outcome.calculation.inputs)
    x, curves, outside = _curves(outcome.calculation, others, varied, ends, tuple(names))
    variables = [] if names[0] in ratios else [outcome.variables[name] for name in names]
    present = [outcome.size(var) for var in variables] or [ratios[name] for name in names]
    labels = _labels(variables) or names
    unit = in_system(variables[0].unit, outcome.units) if variables else ""

    sound = [np.where(outside, np.nan, curve) for curve in curves]
    scaled = sound if np.isfinite(sound).any() else curves  # what is greyed must not squeeze the rest
    sizes = [size for size in (*np.concatenate(scaled).tolist(), *present) if math.isfinite(size)]
    highest, lowest = max([0, *sizes]) / factor(unit), min([0, *sizes]) / factor(unit)
    if variables and (greatest := max(present) / factor(unit)) > 0:
        highest = min(highest, _HEADROOM * greatest)  # or a curve that runs away would flatten the rest
    top = _round_up(highest or 1) if variables else max(1.5, _round_up(min(highest, _TALLEST_RATIO) or 1))
    bottom, top = -_round_up(-lowest) * factor(unit) if lowest else 0.0, top * factor(unit)

    subject = "Ratio" if not variables else labels[0] if len(names) == 1 else "Results"
    title = f"{subject}, against {varied.meaning.lower()}"
    c = DraftingCanvas(title, outcome.units, {"x": varied.name} if live else None)
    key = 14 * len(names) if len(names) > 1 or not variables or not live else 0
    beside = np.convolve(outside, [1, 1, 1])[1:-1] > 0  # so that a greyed stretch meets the sound one
    drawn = [np.where((bottom <= curve) & (curve <= top), curve, np.nan) for curve in curves]
    greyed = any(np.isfinite(curve[outside]).any() for curve in drawn)
    head = key + 14 * (greyed and not live)
    c.height = 150 + head
    c.fit((ends[0], bottom), (ends[1], top), (84, 10 + head, 30, 22), stretch=True)
    c.path("thin", [(ends[0], top), (ends[0], bottom), (ends[1], bottom)])
    for level in (bottom, top) if variables else (0, 1, top):
        c.text((ends[0], level), f"{level / factor(unit):,g}{suffix(unit) if level else ''}", -11, 0, "end")
    for end in ends:
        c.text((end, bottom), c.with_unit(end, varied.unit), dy=14)
    if not live:  # a saved chart has no caption to name its axes
        c.text(((ends[0] + ends[1]) / 2, bottom), varied.meaning, dy=14)
        if greyed:
            c.pixel_path("ink greyed", f"M84,{7 + key}h22")
            c.lettering(112, 7 + key, _GREYED)
    if not variables:
        c.box("warm", (ends[0], 1, ends[1], top))
        if _clearer_at_right(curves, top):
            c.text((ends[1], (1 + top) / 2), "fails", -6, 0, "end")
        else:
            c.text((ends[0], (1 + top) / 2), "fails", 6, 0, "start")
    for row, (style, curve, size, label) in enumerate(zip(_LINES, drawn, present, labels, strict=False)):
        for shade, where in ((f"{style} greyed", beside), (style, ~outside)):
            if runs := _runs(x, np.where(where, curve, np.nan)):
                c.path(shade, *runs)
        if key:
            c.pixel_path(style, f"M84,{7 + 14 * row}h22")
            c.lettering(112, 7 + 14 * row, lettered(label))
        if math.isfinite(size):
            c.dot((now, min(size, top)), 4)
    c.path("thin", [(now, bottom), (now, top)])
    c.handle("x", now, (now, bottom), "x")
    return Block("sketch", title + f". {_GREYED}" * greyed, text=c.svg())
