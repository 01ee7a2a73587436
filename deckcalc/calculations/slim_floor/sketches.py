"""The section of a slim-floor girder, with its strains and stresses."""

import math
from collections.abc import Sequence

from ...drawing import Canvas, DraftingCanvas, sketch


@sketch("girder")
def girder_section(
    canvas: DraftingCanvas,
    bars: Sequence[Sequence[float]],
    stresses: Sequence[Sequence[float]],
    axis: float,
    block: float,
    concrete: float,
    flange: float,
    core: float,
    topping: float,
    plank: float,
    plate: Sequence[float],
) -> None:
    """Draw the section to scale. Its flange is cut short, to leave room for the strain and the stress.

    Args:
        bars: The depth, the total area and the diameter of each layer of bars.
        stresses: The depth and the stress of each layer of steel.
        axis: The depth of the neutral axis.
        block: The depth of the stress block.
        concrete: The concrete's strength.
        flange: The width of the concrete flange.
        core: The width of the concrete between the planks.
        topping: The depth of the topping.
        plank: The depth of the planks.
        plate: The bent plate's thickness, its width, the clear height of its webs, and the width of its lips.
    """
    t, width, web, lip = plate
    seat = web + 2 * t  # the height at which the planks bear
    half = width / 2
    depth = seat + plank + topping
    reach = min(flange / 2, half + 3)
    canvas.height = 190
    canvas.fit((-reach, 0), (reach, depth), (6, 26, 222, 30))
    canvas.box(
        "concrete",
        (-reach, seat + plank, reach, depth),
        (-core / 2, seat - t, core / 2, seat + plank),
        (t - half, t, half - t, seat - t),
    )
    canvas.box("thin", (-reach, seat, -core / 2, seat + plank), (core / 2, seat, reach, seat + plank))
    left_half = [(lip - half, seat - t / 2), (t / 2 - half, seat - t / 2), (t / 2 - half, t / 2)]
    canvas.path("deck", [*left_half, *((-x, y) for x, y in reversed(left_half))])
    for below, area, diameter in bars:
        clear_width = width - 2 * t if depth - below < seat else core
        _draw_bars(canvas, depth - below, area, diameter, clear_width)
    canvas.horizontal_dimension(-half, half, 0, canvas.with_unit(width))
    canvas.text((0, depth), f"{canvas.with_unit(depth)} deep, flange {canvas.with_unit(flange)}", dy=-12)

    pixel = 1 / canvas.scale
    to_diagrams = 198 - canvas.in_pixels((reach, 0))[0]
    _draw_strain(canvas, reach + (to_diagrams + 58) * pixel, depth, axis)
    stress_x = reach + (to_diagrams + 152) * pixel
    _draw_stresses(canvas, stress_x, depth, block, concrete, stresses)
    canvas.path("axis", [(-reach, depth - axis), (stress_x + 20 * pixel, depth - axis)])
    canvas.text((stress_x, depth - axis), canvas.with_unit(axis), 23, 0, "start")


def _draw_bars(canvas: Canvas, level: float, area: float, diameter: float, clear_width: float) -> None:
    """Draw a layer of bars of a total `area`, spread over a width."""
    count = min(round(area / (math.pi * diameter**2 / 4)), 20)
    spacing = clear_width / max(count, 1)
    for i in range(count):
        canvas.dot(((i - (count - 1) / 2) * spacing, level), diameter / 2 * canvas.scale)


def _draw_strain(canvas: Canvas, x: float, depth: float, axis: float) -> None:
    """Draw the strains at crushing, about an upright line at `x`."""
    pixel = 1 / canvas.scale
    bottom_over_top = (depth - axis) / axis
    top_width = 40 * pixel / max(bottom_over_top, 1)
    canvas.path("cool", [(x, depth), (x - top_width, depth), (x + top_width * bottom_over_top, 0), (x, 0)], closed=True)
    canvas.text((x, depth), "−0.003", dy=-12)
    canvas.text((x, 0), f"strain {0.003 * bottom_over_top:.4f}", dy=20)


def _draw_stresses(
    canvas: Canvas, x: float, depth: float, block: float, concrete: float, stresses: Sequence[Sequence[float]]
) -> None:
    """Draw the concrete's stress block and the stress in each layer of steel, about an upright line at `x`."""
    pixel = 1 / canvas.scale
    canvas.box("warm", (x - 14 * pixel, depth - block, x, depth))
    canvas.text((x, depth), f"−{canvas.with_unit(0.85 * concrete, 'ksi')}", dy=-12)
    greatest = max(abs(stress) for _, stress in stresses)
    lines = [[(x, depth - below), (x + 42 * pixel * stress / greatest, depth - below)] for below, stress in stresses]
    canvas.path("deck", *lines)
    canvas.text((x, 0), f"steel to {canvas.with_unit(greatest, 'ksi')}", 10, 20)
    canvas.path("ink", [(x, 0), (x, depth)])
