"""Things that many pictures hold: a slab's section, a beam, a stud, a worker, a crack."""

import math
from functools import lru_cache
from itertools import pairwise

from ...calculations.deck.sketches.section import deck_profile
from ...drawing import Point
from .case import Case, Slab
from .drawing import Drawing, clamp

_USUAL_DEPTH = 8.0  # in. Up to this a section keeps one scale, so that its top follows the pointer.


class Section:
    """A slab across its ribs, with about `reach` inches of it fitted into a `room` of pixels.

    It is centered on `middle`, stands on `base`, and has at `least` so many ribs. `scale` is the pixels to an inch
    of depth, and `across` to an inch of width. They differ only if it is `stretched`.
    """

    def __init__(
        self,
        slab: Slab,
        middle: float,
        base: float,
        room: Point,
        reach: float = 24,
        least: int = 2,
        stretched: bool = False,
    ) -> None:
        self.slab = slab
        self.middle = middle
        self.base = base
        self.count = int(clamp(round(reach / slab.pitch), least, 9))
        self.across = room[0] / (self.count * slab.pitch)
        self.scale = room[1] / max(slab.h, _USUAL_DEPTH)
        if not stretched:
            self.across = self.scale = min(self.across, self.scale)
        self.pitch = slab.pitch * self.across
        self.left = middle - self.count * self.pitch / 2
        self.right = 2 * middle - self.left
        self.top = base - slab.h * self.scale
        self.crest = base - slab.depth * self.scale
        corners = deck_profile(self.count, slab.depth, slab.pitch, slab.top, slab.bottom)
        self.deck = tuple([(self.left + x * self.across, base - y * self.scale) for x, y in corners])

    def rib(self, index: int) -> float:
        """Find the middle of a rib, counting from zero at the left."""
        return self.left + (index + 0.5) * self.pitch

    def below_top(self, depth: float) -> float:
        """Find the level at a depth in inches, kept within the slab."""
        return min(self.top + depth * self.scale, self.base)

    def draw(self, canvas: Drawing, style: str = "concrete") -> None:
        """Draw the concrete and the deck."""
        canvas.shape(style, *self.deck, (self.right, self.top), (self.left, self.top))
        canvas.line("deck", *self.deck)

    def handle(self, canvas: Drawing, x: float) -> None:
        """Draw a knob on the slab's top, which drags its depth."""
        canvas.handle("slab_depth", self.slab.h, (x, self.top), "y", -1 / self.scale)


def span_length(case: Case, least: float, most: float) -> tuple[float, float, float]:
    """Give the span, its drawn length between `least` and `most` pixels, and the inches that a pixel adds to it."""
    span = case.size("span", 120)
    longest = 600 if case.has("plate_width") else 216
    return span, least + (most - least) * min(span / longest, 1), longest / (most - least)


def beam_end(canvas: Drawing, x: float, top: float, width: float = 16, depth: float = 20, thick: float = 2.4) -> None:
    """Draw a wide-flange beam, seen on end."""
    lip = f"{(width - thick) / 2:.1f}"
    web = f"{depth - 2 * thick:.1f}"
    right = f"h{width:.1f}v{thick}h-{lip}v{web}h{lip}v{thick}"
    canvas.pixel_path("steel", f"M{x - width / 2:.1f},{top:.1f}{right}h{-width:.1f}v-{thick}h{lip}v-{web}h-{lip}z")


def stud_outline(x: float, base: float, height: float, diameter: float) -> str:
    """Write the path of a headed stud."""
    lip = 0.36 * diameter
    head = 0.5 * diameter
    up = f"M{x - diameter / 2:.1f},{base:.1f}v{head - height:.1f}h{-lip:.1f}v{-head:.1f}"
    return f"{up}h{diameter + 2 * lip:.1f}v{head:.1f}h{-lip:.1f}V{base:.1f}z"


def worker(canvas: Drawing, x: float, ground: float) -> None:
    """Draw a figure in a hard hat, 42 pixels tall."""
    canvas.pixel_path("limb", f"M{x - 5:.1f},{ground - 1:.1f}l5,-16 5,16m-5,-16v-13m-8,12l2,-7 6,-5 6,5 2,7")
    canvas.discs("solid", 3.8, (x, ground - 36))
    canvas.pixel_path("push-fill", f"M{x - 6:.1f},{ground - 36.5:.1f}v-1.3h1.5a4.5,4.5 0 0 1 9,0h2.5v1.3z")


def pin(canvas: Drawing, x: float, top: float) -> None:
    """Draw a simple support."""
    canvas.shape("steel", (x, top), (x + 7, top + 11), (x - 7, top + 11))


def jagged(start: Point, end: Point, steps: int = 6, swing: float = 2) -> tuple[Point, ...]:
    """List the points of a crack, which swings by some pixels to either side of a straight line."""
    dx = end[0] - start[0]
    dy = end[1] - start[1]
    length = math.hypot(dx, dy) or 1.0
    points = [start]
    for i in range(1, steps):
        aside = swing * (1 if i % 2 else -1) * (0.5 + i * 0.618 % 0.6) / length
        points.append((start[0] + dx * i / steps - aside * dy, start[1] + dy * i / steps + aside * dx))
    return (*points, end)


def open_crack(canvas: Drawing, mouth: Point, tip: Point, width: float) -> None:
    """Draw a crack that tapers from its mouth to its tip."""
    line = jagged(mouth, tip)
    gaps = [width / 2 * (1 - i / (len(line) - 1)) for i in range(len(line))]
    left_face = [(x - gap, y) for (x, y), gap in zip(line, gaps, strict=True)]
    right_face = [(x + gap, y) for (x, y), gap in zip(line, gaps, strict=True)]
    canvas.shape("solid", *left_face, *reversed(right_face))


@lru_cache(maxsize=256)
def _specks(count: int, wide: int, deep: int) -> str:
    """Write a path of scattered specks. It is relative, so it serves wherever its box is."""
    places = [
        (round(wide * ((i * 0.618034 + 0.1 * math.sin(i * i)) % 1)), round(deep * (i * 0.754878 % 1)))
        for i in range(count + 1)
    ]
    return "".join([f"m{u - x},{v - y}h0" for (x, y), (u, v) in pairwise(places)])


def aggregate(canvas: Drawing, left: float, top: float, right: float, bottom: float, count: int = 30) -> None:
    """Draw the specks that mark a cut face as concrete."""
    wide = right - left - 8
    deep = bottom - top - 6
    if deep > 0:
        canvas.pixel_path("grain", f"M{left + 4:.1f},{top + 3:.1f}{_specks(count, int(wide), int(deep))}")
