"""A small chart of some results against one input, with the present point on it.

It is drawn as a sketch is, since matplotlib would take longer than all the rest of a frame.
"""

import math
from collections.abc import Sequence
from functools import lru_cache, reduce

import numpy as np
from numpy.typing import NDArray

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

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
_POINTS = 121
_KEY_ROW = 14  # pixels
_TALLEST_RATIO = 2.0
_HEADROOM = 5
_LINES = ("deck", "ink", "axis")
_GREYED = "Greyed where outside a limit of the method"
MOST_LINES = len(_LINES)


@lru_cache(maxsize=64)  # Dragging the input itself then only moves the point.
def _curves(
    calculation: Calculation, others: tuple[Entry, ...], varied: Number, ends: Point, names: tuple[str, ...]
) -> tuple[Array, list[Array], Mask]:
    """Sweep the input between its `ends`. Return its values, a curve for each name, and where a limit is broken.

    A curve has no value where the inputs are nonsense.
    """
    x = np.arange(ends[0], ends[1] + 1.0) if varied.whole else np.linspace(*ends, _POINTS)
    batch = Batch(calculation, dict(zip(calculation.inputs, others, strict=True)))
    errors = [
        remark.when.name for remark in batch.plan.of(Remark) if remark.kind == "error" and remark.when is not None
    ]
    found = batch.run({varied.name: x}, [*names, *errors], checks=not batch.plan.variables.keys() >= set(names))
    known = found.ratios | found.values
    nonsense = reduce(np.logical_or, [known[name] for name in errors], np.zeros(x.shape, bool))
    return x, [np.where(nonsense, np.nan, known.get(name, np.nan)) for name in names], found.masked & ~nonsense


def _runs(x: Array, y: Array) -> list[list[Point]]:
    """Split a curve into the stretches that have a value."""
    runs: list[list[Point]] = [[]]
    for point in zip(x.tolist(), y.tolist(), strict=True):
        if math.isfinite(point[1]):
            runs[-1].append(point)
        elif runs[-1]:
            runs.append([])
    return [run for run in runs if run]


def _round_up(size: float) -> float:
    """Round a size up to one that suits the end of an axis."""
    decade = 10 ** math.floor(math.log10(size))
    return float(next(n * decade for n in (1, 1.5, 2, 3, 4, 5, 6, 8, 10) if n * decade >= size))


def _labels(variables: Sequence[Var]) -> list[str]:
    """Label variables by their meanings, adding the symbols of any that mean the same."""
    meanings = [var.meaning for var in variables]
    return [f"{var.meaning} ${var.symbol}$" if meanings.count(var.meaning) > 1 else var.meaning for var in variables]


def _vertical_range(curves: list[Array], outside: Mask, present: list[float], unit: str | None) -> tuple[float, float]:
    """Choose round ends for the vertical axis, whose `unit` is None on a chart of ratios."""
    scale = factor(unit or "")
    sound = [np.where(outside, np.nan, curve) for curve in curves]
    in_range = sound if np.isfinite(sound).any() else curves  # What is greyed must not squeeze the rest.
    sizes = [size for size in (*np.concatenate(in_range).tolist(), *present) if math.isfinite(size)]
    highest = max([0, *sizes]) / scale
    lowest = min([0, *sizes]) / scale
    if unit is None:
        top = max(1.5, _round_up(min(highest, _TALLEST_RATIO) or 1))
    else:
        if (greatest := max(present) / scale) > 0:
            highest = min(highest, _HEADROOM * greatest)  # Otherwise a curve that runs away would flatten the rest.
        top = _round_up(highest or 1)
    bottom = -_round_up(-lowest) * scale if lowest else 0.0
    return bottom, top * scale


def _draw_axes(canvas: DraftingCanvas, low: Point, high: Point, x_unit: str, y_unit: str | None) -> None:
    """Draw the axes of the region from `low` to `high`, and label their ends. Ratios have no `y_unit`."""
    left, bottom = low
    right, top = high
    canvas.path("thin", [(left, top), (left, bottom), (right, bottom)])
    levels = (0, 1, top) if y_unit is None else (bottom, top)
    for level in levels:
        unit = suffix(y_unit or "") if level else ""
        canvas.text((left, level), f"{level / factor(y_unit or ''):,g}{unit}", -11, 0, "end")
    for end in (left, right):
        canvas.text((end, bottom), canvas.with_unit(end, x_unit), dy=14)


def _draw_failing_band(canvas: DraftingCanvas, curves: list[Array], left: float, right: float, top: float) -> None:
    """Shade the ratios above one, and label the band at the end that fewer curves cross."""
    canvas.box("warm", (left, 1, right, top))
    ratios = np.array(curves)
    in_band = (ratios > 1) & (ratios <= top)
    eighth = max(ratios.shape[1] // 8, 1)
    if in_band[:, -eighth:].sum() < in_band[:, :eighth].sum():
        canvas.text((right, (1 + top) / 2), "fails", -6, 0, "end")
    else:
        canvas.text((left, (1 + top) / 2), "fails", 6, 0, "start")


def _draw_key(canvas: DraftingCanvas, row: int, style: str, label: str) -> None:
    y = 7 + _KEY_ROW * row
    canvas.pixel_path(style, f"M84,{y}h22")
    canvas.lettering(112, y, lettered(label))


def trace(outcome: Outcome, varied: Number, names: Sequence[str], live: bool = False) -> Block | None:
    """Chart some results of one kind, or else some checks, against the input `varied`.

    There is no chart of an input that is blank or unused. A `live` one has a handle that drags the input.
    """
    ratios = {check.name: ratio for check, ratio in outcome.ratios.items() if ratio is not None}
    names = [name for name in names if name in ratios or name in outcome.variables][:MOST_LINES]
    if not names or varied.name not in outcome.plan.inputs:
        return None
    now = outcome.entries[varied.name].value
    left = min(varied.slider[0] * varied.scale, now)
    right = max(varied.slider[1] * varied.scale, now)
    others = tuple(VARIED if name == varied.name else outcome.entries[name] for name in outcome.calculation.inputs)
    x, curves, outside = _curves(outcome.calculation, others, varied, (left, right), tuple(names))

    of_ratios = names[0] in ratios
    if of_ratios:
        present = [ratios[name] for name in names]
        labels = list(names)
        unit = None
        subject = "Ratio"
    else:
        variables = [outcome.variables[name] for name in names]
        present = [outcome.size(var) for var in variables]
        labels = _labels(variables)
        unit = in_system(variables[0].unit, outcome.units)
        subject = labels[0] if len(names) == 1 else "Results"
    bottom, top = _vertical_range(curves, outside, present, unit)
    drawn = [np.where((bottom <= curve) & (curve <= top), curve, np.nan) for curve in curves]
    greyed = any(np.isfinite(curve[outside]).any() for curve in drawn)

    # A saved chart has no caption, so it names its own lines and axes.
    key_rows = len(names) if len(names) > 1 or of_ratios or not live else 0
    explains_grey = greyed and not live
    key_height = _KEY_ROW * (key_rows + 1 if explains_grey else key_rows)
    title = f"{subject}, against {varied.meaning.lower()}"
    canvas = DraftingCanvas(title, outcome.units, {"x": varied.name} if live else None)
    canvas.height = 150 + key_height
    canvas.fit((left, bottom), (right, top), (84, 10 + key_height, 30, 22), stretch=True)
    _draw_axes(canvas, (left, bottom), (right, top), varied.unit, unit)
    if not live:
        canvas.text(((left + right) / 2, bottom), varied.meaning, dy=14)
    if explains_grey:
        _draw_key(canvas, key_rows, "ink greyed", _GREYED)
    if of_ratios:
        _draw_failing_band(canvas, curves, left, right, top)

    outside_or_beside = np.convolve(outside, [1, 1, 1])[1:-1] > 0  # A greyed stretch then meets the sound one.
    for row, (style, curve, size, label) in enumerate(zip(_LINES, drawn, present, labels, strict=False)):
        for shade, where in ((f"{style} greyed", outside_or_beside), (style, ~outside)):
            if runs := _runs(x, np.where(where, curve, np.nan)):
                canvas.path(shade, *runs)
        if key_rows:
            _draw_key(canvas, row, style, label)
        if math.isfinite(size):
            canvas.dot((now, min(size, top)), 4)
    canvas.path("thin", [(now, bottom), (now, top)])
    canvas.handle("x", now, (now, bottom), "x")
    return Block("sketch", f"{title}. {_GREYED}" if greyed else title, text=canvas.svg())
