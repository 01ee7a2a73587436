"""A girder's section, and the curves of a layered analysis."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from ...mechanics.layers import Curve, load_deflection
from .canvas import Canvas


def girder(
    c: Canvas,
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
    """The section to scale. The flange is cut short, to leave room for the strain and the stress."""
    t, width, web, lip = plate
    seat, half = web + 2 * t, width / 2
    depth, reach = seat + plank + topping, min(flange / 2, half + 3)
    c.height = 190
    c.fit((-reach, 0), (reach, depth), (6, 26, 222, 30))
    c.box(
        "concrete",
        (-reach, seat + plank, reach, depth),
        (-core / 2, seat - t, core / 2, seat + plank),
        (t - half, t, half - t, seat - t),
    )
    c.box("thin", (-reach, seat, -core / 2, seat + plank), (core / 2, seat, reach, seat + plank))
    outline = [(lip - half, seat - t / 2), (t / 2 - half, seat - t / 2), (t / 2 - half, t / 2)]
    c.path("deck", [*outline, *((-x, y) for x, y in reversed(outline))])
    for below, area, diameter in bars:
        count = min(round(area / (math.pi * diameter**2 / 4)), 20)
        room = (width - 2 * t if depth - below < seat else core) / max(count, 1)
        for i in range(count):
            c.dot(((i - (count - 1) / 2) * room, depth - below), diameter / 2 * c.scale)
    c.across(-half, half, 0, 10, c.size(width))
    c.text((0, depth), f"{c.size(depth)} deep, flange {c.size(flange)}", dy=-12)
    px = 1 / c.scale
    strain_at, stress_at = (reach + (198 - c.at((reach, 0))[0] + offset) * px for offset in (58, 152))
    bottom = (depth - axis) / axis
    per_strain = 40 * px / max(bottom, 1)
    c.path(
        "cool",
        [(strain_at, depth), (strain_at - per_strain, depth), (strain_at + per_strain * bottom, 0), (strain_at, 0)],
        closed=True,
    )
    c.text((strain_at, depth), "−0.003", dy=-12)
    c.text((strain_at, 0), f"strain {0.003 * bottom:.4f}", dy=20)
    c.box("warm", (stress_at - 14 * px, depth - block, stress_at, depth))
    c.text((stress_at, depth), f"−{c.size(0.85 * concrete, 'ksi')}", dy=-12)
    most = max(abs(stress) for _, stress in stresses)
    c.path("deck", *([(stress_at, depth - at), (stress_at + 42 * px * f / most, depth - at)] for at, f in stresses))
    c.text((stress_at, 0), f"steel to {c.size(most, 'ksi')}", 10, 20)
    c.path("ink", [(stress_at, 0), (stress_at, depth)])
    c.path("axis", [(-reach, depth - axis), (stress_at + 20 * px, depth - axis)])
    c.text((stress_at, depth - axis), c.size(axis), 23, 0, "start")


def plot(c: Canvas, x: Any, y: Any, across: tuple[str, str], upward: tuple[str, str]) -> None:
    """A curve from the origin. Each axis has a name and a unit."""
    right, top = max(x), max(y)
    if not (right > 0 and top > 0):
        return
    c.fit((0, 0), (right, top), (92, 12, 44, 34), stretch=True)
    c.path("thin", [(0, top), (right, top), (right, 0)])
    c.path("ink", [(0, top), (0, 0), (right, 0)])
    c.path("deck", [(0, 0), *zip(x, y, strict=True)])
    c.text((0, top), c.size(top, upward[1]), -5, 0, "end")
    c.text((0, top / 2), upward[0], -5, 0, "end")
    c.text((0, 0), "0", -5, 8, "end")
    c.text((right, 0), c.size(right, across[1]), dy=12)
    c.text((right / 2, 0), across[0], dy=12)


def moment_curvature(c: Canvas, curve: Callable[..., Curve], sizes: Sequence[float], unit: str) -> None:
    """Up to crushing."""
    found = curve(*sizes)
    plot(c, found.curvature, found.moment, ("curvature", "1/in"), ("moment", unit))


def load_against_deflection(
    c: Canvas, curve: Callable[..., Curve], sizes: Sequence[float], unit: str, span: float, positions: Sequence[float]
) -> None:
    """Up to the peak moment. The load includes the member's own weight."""
    found = curve(*sizes)
    if math.isfinite(found.peak):
        load, sag = load_deflection(found, span, positions)
        plot(c, sag, load, ("deflection", "in"), ("total load", "lb/ft" if "/" in unit else "kip"))
