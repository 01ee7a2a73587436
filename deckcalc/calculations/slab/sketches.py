"""The curves of a layered analysis."""

import math
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from ...drawing import Canvas, sketch
from ...mechanics.layers import Curve, load_deflection


class _Axis(NamedTuple):
    name: str
    unit: str
    values: Collection[float]


def _plot(canvas: Canvas, x: _Axis, y: _Axis) -> None:
    """Draw a curve that starts from the origin, with its axes."""
    right = max(x.values)
    top = max(y.values)
    if not (right > 0 and top > 0):
        return
    canvas.fit((0, 0), (right, top), (92, 12, 44, 34), stretch=True)
    canvas.path("thin", [(0, top), (right, top), (right, 0)])
    canvas.path("ink", [(0, top), (0, 0), (right, 0)])
    canvas.path("deck", [(0, 0), *zip(x.values, y.values, strict=True)])
    canvas.text((0, top), canvas.with_unit(top, y.unit), -5, 0, "end")
    canvas.text((0, top / 2), y.name, -5, 0, "end")
    canvas.text((0, 0), "0", -5, 8, "end")
    canvas.text((right, 0), canvas.with_unit(right, x.unit), dy=12)
    canvas.text((right / 2, 0), x.name, dy=12)


@sketch("moment-curvature")
def moment_against_curvature(canvas: Canvas, curve: Callable[..., Curve], sizes: Sequence[float], unit: str) -> None:
    """Plot the moment up to crushing. `curve` analyzes the section from its `sizes`, and `unit` is the moment's."""
    analyzed = curve(*sizes)
    _plot(canvas, _Axis("curvature", "1/in", analyzed.curvature), _Axis("moment", unit, analyzed.moment))


@sketch("load-deflection")
def load_against_deflection(
    canvas: Canvas,
    curve: Callable[..., Curve],
    sizes: Sequence[float],
    unit: str,
    span: float,
    positions: Sequence[float],
) -> None:
    """Plot the load up to the peak moment, whose unit is `unit`. The load includes the member's own weight."""
    analyzed = curve(*sizes)
    if math.isfinite(analyzed.peak):
        load, deflection = load_deflection(analyzed, span, positions)
        load_unit = "lb/ft" if "/" in unit else "kip"
        _plot(canvas, _Axis("deflection", "in", deflection), _Axis("total load", load_unit, load))
