"""The sketch of the partial connection method."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ...drawing import Canvas, sketch

MomentAlong = Callable[..., NDArray[np.float64]]


@sketch("along-span")
def along_span(
    canvas: Canvas, demand: MomentAlong, supply: MomentAlong, sizes: tuple[float, ...], span: float, critical: float
) -> None:
    """Draw the moment from a support to midspan, under the resistance that bond builds up.

    `demand` and `supply` give the two moments from an array of positions and the `sizes`.
    `critical` is the position of the section that governs.
    """
    positions = np.linspace(0, 0.5, 21) * span
    x = positions.tolist()
    moment = demand(positions, *sizes).tolist()
    resistance = supply(positions, *sizes).tolist()
    midspan = x[-1]
    top = max(*moment, *resistance)
    canvas.fit((0, 0), (midspan, top), (12, 14, 128, 30), stretch=True)
    canvas.path("warm", [*zip(x, moment, strict=True), (midspan, 0)], closed=True)
    canvas.path("deck", zip(x, resistance, strict=True))
    canvas.path("ink", [(0, top), (0, 0), (midspan, 0)])
    canvas.path("axis", [(critical, 0), (critical, top)])
    canvas.text((critical, 0), f"critical at {canvas.with_unit(critical, 'ft')}", dy=12)
    for name, value, other in (("resistance", resistance[-1], moment[-1]), ("moment", moment[-1], resistance[-1])):
        dy = -8 if value > other else 18
        canvas.text((midspan, value), name, 6, dy, "start")
        canvas.text((midspan, value), canvas.with_unit(value, "lb-ft/ft"), 6, dy + 13, "start")
