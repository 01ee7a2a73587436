"""Drawings to scale. A calculation asks for one by its kind, and passes it sizes."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from ...core.expr import Leaf, Var
from ...core.outcome import Outcome
from ...core.plan import Plan, Sketch
from ...quantities.units import System
from . import framing, girders, loads, slabs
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
    "composite-section": framing.section,
    "member-moments": framing.moments,
    "studs": framing.studs,
    "comfort": framing.comfort,
    "framing-plan": framing.plan,
    "moment-curvature": girders.moment_curvature,
    "load-deflection": girders.load_against_deflection,
}


def draw(sketch: Sketch, outcome: Outcome, live: bool = False) -> str:
    """A sketch's SVG for one case. A `live` one has handles for the inputs among its sizes."""
    return _drawn(sketch, outcome.units, _sizes(sketch.values.values(), outcome), outcome.plan if live else None)


@lru_cache(maxsize=256)
def _grips(sketch: Sketch, plan: Plan | None) -> dict[str, str]:
    """The input behind each size. A size may also stand for the blank input of its own name."""
    if plan is None:
        return {}
    firsts = {key: value[0] if type(value) is tuple and value else value for key, value in sketch.values.items()}
    names = {key: value.name for key, value in firsts.items() if isinstance(value, Var)}
    return {
        key: name if name in plan.inputs else key
        for key, name in names.items()
        if name in plan.inputs or plan.reads(key)
    }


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
def _drawn(sketch: Sketch, system: System, sizes: tuple[Any, ...], plan: Plan | None) -> str:
    canvas = Canvas(sketch.title, system, _grips(sketch, plan))
    try:
        if all(size == size for size in sizes):  # noqa: PLR0124 - a NaN cannot be drawn
            KINDS[sketch.kind](canvas, **dict(zip(sketch.values, sizes, strict=True)))
    except (ValueError, OverflowError):  # nor can a curve that holds one
        canvas = Canvas(sketch.title, system)
    return canvas.svg()
