"""The section through a deck-slab, across its ribs."""

import math
from functools import lru_cache

from ....drawing import DraftingCanvas, Point, sketch

_CUBIC_YARD = 36**3
# Multiples of these two numbers scatter points evenly over a square.
_SCATTER_ACROSS = 0.6180339887
_SCATTER_UP = 0.7548777


@lru_cache(maxsize=16)
def deck_profile(count: int, depth: float, pitch: float, top: float, bottom: float) -> tuple[Point, ...]:
    """List the corners of `count` ribs, from the middle of one crest to the middle of another.

    `top` and `bottom` are the widths of a rib.
    """
    corners: list[Point] = [(0, depth)]
    for rib in range(count):
        middle = (rib + 0.5) * pitch
        corners += [
            (middle - top / 2, depth),
            (middle - bottom / 2, 0),
            (middle + bottom / 2, 0),
            (middle + top / 2, depth),
        ]
    return (*corners, (count * pitch, depth))


def draw_slab(
    canvas: DraftingCanvas, count: int, slab_depth: float, depth: float, pitch: float, top: float, bottom: float
) -> None:
    """Draw `count` ribs of deck, and the concrete on them if the slab is deeper than the deck."""
    profile = canvas.path_data(deck_profile(count, depth, pitch, top, bottom))
    if slab_depth > depth:
        surface = canvas.path_data([(count * pitch, slab_depth), (0, slab_depth)]).removeprefix("M")
        canvas.pixel_path("concrete", f"{profile}L{surface}z")
    canvas.pixel_path("deck", profile)


@sketch("section")
def section(
    canvas: DraftingCanvas,
    depth: float,
    pitch: float,
    rib_top: float,
    rib_bottom: float,
    slab_depth: float = 0,
    fibers: float = 0,
    cracked: float | None = None,
    uncracked: float | None = None,
    centroid: float | None = None,
    bar_depth: float | None = None,
    cellular: bool = False,
) -> None:
    """Draw the section across the ribs, with whichever of the fibers, bars and neutral axes are given.

    `fibers` is a dosage. `cracked`, `uncracked`, `centroid` and `bar_depth` are depths below the top.
    """
    count = min(max(2, round(24 / pitch)), 12)
    h = max(slab_depth, depth)
    width = count * pitch
    canvas.height = 135
    canvas.fit((0, 0), (width, h), (62, 8, 62 if cracked is None else 118, 34))
    canvas.stand_on(0, 34)
    draw_slab(canvas, count, slab_depth, depth, pitch, rib_top, rib_bottom)
    if cellular:
        canvas.path("deck", [(0, 0), (width, 0)])
    canvas.vertical_dimension(0, h, 0, canvas.with_unit(h), dx=-10)
    canvas.horizontal_dimension(pitch / 2, 1.5 * pitch, 0, f"pitch {canvas.with_unit(pitch)}", dy=12)
    if cracked is not None and uncracked is not None and centroid is not None:
        canvas.box("warm", (0, h - cracked, width, h))
        _draw_axes(canvas, {"cracked": cracked, "uncracked": uncracked, "deck": centroid}, width, h)
    elif slab_depth > depth:
        canvas.vertical_dimension(0, depth, width, canvas.with_unit(depth))
        canvas.vertical_dimension(depth, h, width, canvas.with_unit(h - depth))
    if bar_depth is not None:
        for rib in range(count):
            canvas.dot(((rib + 0.5) * pitch, h - bar_depth))
    _draw_fibers(canvas, fibers, width, depth, h)
    canvas.handle("slab_depth", slab_depth, (width / 2, h), "y")


def _draw_axes(canvas: DraftingCanvas, depths: dict[str, float], width: float, top: float) -> None:
    """Draw and label a level line at each of some depths below the top."""
    label_drop = -math.inf
    for name, below in sorted(depths.items(), key=lambda axis: axis[1]):
        canvas.path("axis", [(0, top - below), (width + 6 / canvas.scale, top - below)])
        label_drop = max(below * canvas.scale, label_drop + 12)  # This keeps the labels apart.
        canvas.text((width, top), f"{name} {canvas.with_unit(below)}", 9, label_drop, "start")


def _draw_fibers(canvas: DraftingCanvas, dosage: float, width: float, low: float, high: float) -> None:
    """Draw a dash for each pound of fibers in a cubic yard, between the heights `low` and `high`."""
    count = min(round(dosage * _CUBIC_YARD), 100)
    if count > 0:
        left, top = map(round, canvas.in_pixels((0, high)))
        right, bottom = map(round, canvas.in_pixels((width, low)))
        half_length = min(round(0.5 * canvas.scale), (bottom - top) / 5)
        canvas.pixel_path("thin", scattered_dashes(count, left, top, right, bottom, half_length))


@lru_cache(maxsize=256)
def scattered_dashes(count: int, left: int, top: int, right: int, bottom: int, half_length: float) -> str:
    """Write the path data of `count` dashes, scattered evenly over a box of pixels."""
    dashes = []
    for i in range(count):
        x = left + half_length + (right - left - 2 * half_length) * (i * _SCATTER_ACROSS % 1)
        y = bottom - half_length - (bottom - top - 2 * half_length) * (i * _SCATTER_UP % 1)
        dx = half_length * math.cos(i * 1.1)
        dy = half_length * math.sin(i * 1.1)
        dashes.append(f"M{x - dx:.1f},{y + dy:.1f} {x + dx:.1f},{y - dy:.1f}")
    return "".join(dashes)
