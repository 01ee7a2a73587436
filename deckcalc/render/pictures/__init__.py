"""Labelled pictures for the lessons. Each introduces the symbols of a step, and is drawn from a case's numbers."""

from collections.abc import Callable
from typing import NamedTuple

from ...core.inputs import Number
from ...core.outcome import Outcome
from ..blocks import Block
from . import anatomy, construction
from .case import Case
from .drawing import Drawing


class Picture(NamedTuple):
    """`drags` names the inputs for which it has a handle."""

    draw: Callable[[Drawing, Case], None]
    height: int
    caption: str
    drags: tuple[str, ...] = ()


_DEPTH, _SPAN = ("slab_depth",), ("span",)

PICTURES: dict[str, Picture] = {
    "cutaway": Picture(anatomy.cutaway, 260, "A composite floor, with its layers cut back", _DEPTH),
    "slab-symbols": Picture(anatomy.slab_symbols, 196, "The slab, cut across its ribs", _DEPTH),
    "pour": Picture(construction.pour, 210, "The bare deck carries the pour. The sag is exaggerated", _SPAN),
    "stacked": Picture(construction.stacked, 206, "Three loadings of the bare deck. Sags are exaggerated"),
}


def picture(name: str, outcome: Outcome, live: bool = False) -> Block:
    """One of `PICTURES` for a case. A `live` one has handles for the inputs that the case reads."""
    draw, height, caption, drags = PICTURES[name]
    inputs = outcome.calculation.inputs
    grips = {each: each for each in drags if live and isinstance(inputs.get(each), Number) and outcome.plan.reads(each)}
    drawing = Drawing(caption, outcome.units, height, grips)
    try:
        draw(drawing, Case(outcome))
    except (ArithmeticError, TypeError, ValueError):  # a user's own type may mean something else by a name
        drawing = Drawing(caption, outcome.units, height)
        draw(drawing, Case(None))
    return Block("sketch", caption, text=drawing.svg())
