"""Labelled pictures for the lessons. Each introduces the symbols of a step, and is drawn from a case's numbers."""

from collections.abc import Callable
from typing import NamedTuple

from ...core.inputs import Number
from ...core.outcome import Outcome
from ...render.blocks import Block
from . import anatomy, bending, connectors, construction, in_plane, point_load, shear, slim_floor, thin_steel
from .case import Case
from .drawing import Drawing


class Picture(NamedTuple):
    """The function that draws a picture, its height in pixels, its caption, and the inputs that it has handles for."""

    draw: Callable[[Drawing, Case], None]
    height: int
    caption: str
    drags: tuple[str, ...] = ()


_DEPTH = ("slab_depth",)
_SPAN = ("span",)

PICTURES: dict[str, Picture] = {
    "cutaway": Picture(anatomy.cutaway, 260, "A composite floor, with its layers cut back", _DEPTH),
    "slab-symbols": Picture(anatomy.slab_symbols, 200, "The slab, cut across its ribs", _DEPTH),
    "pour": Picture(construction.pour, 210, "The bare deck carries the pour. The sag is exaggerated", _SPAN),
    "stacked": Picture(construction.stacked, 206, "Three loadings of the bare deck. Sags are exaggerated"),
    "web-crippling": Picture(
        thin_steel.web_crippling, 200, "The webs fold over a support. The folds are exaggerated", ("end_bearing",)
    ),
    "inner-crippling": Picture(
        thin_steel.inner_crippling, 200, "The webs fold over a support. The folds are exaggerated", ("inner_bearing",)
    ),
    "buckled-flange": Picture(
        thin_steel.buckled_flange, 210, "A wide flat buckles, and its edges take the load. The buckle is exaggerated"
    ),
    "transformed": Picture(
        bending.transformed, 206, "The cracked section, turned into steel. Depths are stretched", _DEPTH
    ),
    "plastic-block": Picture(
        bending.plastic_block, 200, "The section at its full strength. Depths are stretched", _DEPTH
    ),
    "loaded-span": Picture(bending.loaded_span, 210, "The cured floor as a simple span", _SPAN),
    "slip": Picture(shear.slip, 206, "Shear bond fails, and the concrete slides. The slip and crack are exaggerated"),
    "shear-crack": Picture(shear.shear_crack, 196, "One-way shear near a support. The crack is exaggerated", _DEPTH),
    "shrinkage": Picture(
        in_plane.shrinkage, 190, "Mesh or fibers hold a shrinkage crack shut. Its width is exaggerated", _DEPTH
    ),
    "diagonal-crack": Picture(
        in_plane.diagonal_crack, 210, "From above, a floor is a deep beam. The cracks are exaggerated"
    ),
    "stud": Picture(connectors.stud, 210, "Headed studs in the ribs, seen from beside the beam", _DEPTH),
    "fastener": Picture(
        connectors.fastener, 190, "A pin holds the sheet until it tears. Thickness and tear are exaggerated"
    ),
    "spreading": Picture(
        point_load.spreading,
        200,
        "A point load spreads through the cover, and then across the ribs",
        ("slab_depth", "position"),
    ),
    "weak-axis": Picture(
        point_load.weak_axis, 200, "The cover bends across the ribs. The sag and crack are exaggerated"
    ),
    "punching": Picture(
        point_load.punching, 200, "The load punches a cone out of the cover. Its drop is exaggerated", _DEPTH
    ),
    "slim-floor": Picture(slim_floor.finished_girder, 210, "A slim-floor girder, cut across its span"),
    "slim-floor-plate": Picture(
        slim_floor.bare_plate, 206, "Until the concrete cures, the bare plate carries the planks"
    ),
    "shear-planes": Picture(slim_floor.shear_planes, 210, "The flange can shear away from the core along two planes"),
}


def picture(name: str, outcome: Outcome, live: bool = False) -> Block:
    """Draw one of the `PICTURES` for a case. A `live` one has handles for the inputs that the case reads."""
    draw, height, caption, drags = PICTURES[name]
    inputs = outcome.calculation.inputs
    grips = {each: each for each in drags if live and isinstance(inputs.get(each), Number) and outcome.plan.reads(each)}
    drawing = Drawing(caption, outcome.units, height, grips)
    try:
        draw(drawing, Case(outcome))
    except (ArithmeticError, TypeError, ValueError):  # A user's own type may mean something else by a name.
        drawing = Drawing(caption, outcome.units, height)
        draw(drawing, Case(None))
    return Block("sketch", caption, text=drawing.svg())
