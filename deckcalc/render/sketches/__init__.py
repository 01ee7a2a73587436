"""Drawings to scale. A calculation asks for one by its kind, and passes it sizes."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from ...core.expr import Leaf
from ...core.outcome import Outcome
from ...core.plan import Sketch
from ...core.units import System
from . import girders, loads, slabs
from .canvas import Canvas

KINDS: dict[str, Callable[..., None]] = {
    "section": slabs.section,
    "ribs": slabs.ribs,
    "row": slabs.row,
    "stress-block": slabs.stress_block,
    "load-plan": loads.plan,
    "vehicle-plan": loads.vehicle_plan,
    "beam": loads.beam,
    "along-span": loads.along_span,
    "girder": girders.girder,
    "moment-curvature": girders.moment_curvature,
    "load-deflection": girders.load_against_deflection,
}


def draw(sketch: Sketch, outcome: Outcome) -> str:
    """A sketch's SVG for one case."""
    return _drawn(sketch, outcome.units, _sizes(sketch.values.values(), outcome))


def _sizes(values: Iterable[Any], outcome: Outcome) -> tuple[Any, ...]:
    return tuple(
        [
            outcome.size(value)
            if isinstance(value, Leaf)
            else _sizes(value, outcome)
            if type(value) is tuple
            else value
            for value in values
        ]
    )


@lru_cache(maxsize=64)
def _drawn(sketch: Sketch, system: System, sizes: tuple[Any, ...]) -> str:
    canvas = Canvas(sketch.title, system)
    try:
        if all(size == size for size in sizes):  # noqa: PLR0124 - a NaN cannot be drawn
            KINDS[sketch.kind](canvas, **dict(zip(sketch.values, sizes, strict=True)))
    except (ValueError, OverflowError):  # nor can a curve that holds one
        canvas = Canvas(sketch.title, system)
    return canvas.svg()
