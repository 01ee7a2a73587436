"""Drawing a plan's sketch with the numbers of one case."""

import inspect
from collections.abc import Iterable
from functools import lru_cache
from html import escape

from ..core.expr import Leaf, Var
from ..core.outcome import Outcome
from ..core.plan import Plan, Sketch
from ..drawing import DraftingCanvas, SketchKind, find_sketch
from ..errors import FormulaError, quoted
from ..quantities.units import System


def draw(sketch: Sketch, outcome: Outcome, live: bool = False) -> str:
    """Return a sketch's SVG for one case. A `live` one has handles for the inputs among its sizes."""
    kind = find_sketch(sketch.kind)
    _check_values(kind, sketch)
    sizes = _sizes(sketch.values.values(), outcome)
    return _svg(kind, sketch, outcome.units, sizes, outcome.plan if live else None)


@lru_cache(maxsize=256)
def _check_values(kind: SketchKind, sketch: Sketch) -> None:
    """Raise an error if a calculation passes values that the sketch's function cannot take."""
    try:
        inspect.signature(kind.draw).bind("canvas", **sketch.values)
    except TypeError as error:
        raise FormulaError(f"s.sketch({sketch.kind!r}, ...) does not suit its function: {error}.") from None
    for name, value in sketch.values.items():
        if not _can_be_drawn(value):
            raise FormulaError(
                f"The sketch {quoted(sketch.kind)} cannot take {name} as it is. Pass a number, words or a tuple."
            )


def _can_be_drawn(value: object) -> bool:
    """Tell whether a value is one that cannot change, since each drawing is remembered by its values."""
    if isinstance(value, tuple):
        return all(map(_can_be_drawn, value))
    return isinstance(value, Leaf) or value.__hash__ is not None


@lru_cache(maxsize=256)
def _grips(sketch: Sketch, plan: Plan) -> dict[str, str]:
    """Name the input behind each size. A size may also stand for the blank input of its own name."""
    grips = {}
    for key, value in sketch.values.items():
        first = value[0] if type(value) is tuple and value else value
        if not isinstance(first, Var):
            continue
        if first.name in plan.inputs:
            grips[key] = first.name
        elif plan.reads(key):
            grips[key] = key
    return grips


def _sizes(values: Iterable[object], outcome: Outcome) -> tuple[object, ...]:
    """Put this case's number in place of each variable, inside tuples too."""
    sizes: list[object] = []
    for value in values:
        if isinstance(value, Leaf):
            sizes.append(outcome.size(value))
        elif type(value) is tuple:
            sizes.append(_sizes(value, outcome))
        else:
            sizes.append(value)
    return tuple(sizes)


@lru_cache(maxsize=64)
def _svg(kind: SketchKind, sketch: Sketch, units: System, sizes: tuple[object, ...], live_plan: Plan | None) -> str:
    """Draw a sketch. It is left blank if a size has no value, or if its arithmetic fails on these sizes."""
    canvas = DraftingCanvas(sketch.title, units, None if live_plan is None else _grips(sketch, live_plan))
    try:
        if all(size == size for size in sizes):  # noqa: PLR0124 - only a NaN differs from itself
            kind.draw(canvas, **dict(zip(sketch.values, sizes, strict=True)))
            if canvas.lacks_a_scale and not kind.built_in:
                raise FormulaError(f"The sketch {sketch.kind!r} has no scale. Start it with canvas.fit(low, high).")
    except (ValueError, ArithmeticError) as error:
        canvas = DraftingCanvas(sketch.title, units)
        if not kind.built_in:  # Its author needs to know why.
            canvas.lettering(8, canvas.height // 2, escape(f"This cannot be drawn: {error}"))
    return canvas.svg()
