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
    """A slab across its ribs, about `reach` inches of it, centered on `middle` and standing on `base`.

    `scale` is in pixels to an inch of depth. So is `across` of width, which differs only if `stretched`.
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
        self.slab, self.middle, self.base = slab, middle, base
        self.count = int(clamp(round(reach / slab.pitch), least, 9))
        scales = room[0] / (self.count * slab.pitch), room[1] / max(slab.h, _USUAL_DEPTH)
        self.across, self.scale = scales if stretched else (min(scales),) * 2
        self.pitch = slab.pitch * self.across
        self.left = middle - self.count * self.pitch / 2
        self.right = 2 * middle - self.left
        self.top, self.crest = base - slab.h * self.scale, base - slab.depth * self.scale
        corners = deck_profile(self.count, *slab[1:])
        self.deck = tuple([(self.left + x * self.across, base - y * self.scale) for x, y in corners])

    def rib(self, index: int) -> float:
        """The middle of a rib."""
        return self.left + (index + 0.5) * self.pitch

    def below_top(self, depth: float) -> float:
        """The level at a depth in inches, kept within the slab."""
        return min(self.top + depth * self.scale, self.base)

    def draw(self, c: Drawing, style: str = "concrete") -> None:
        """The concrete and the deck."""
        c.shape(style, *self.deck, (self.right, self.top), (self.left, self.top))
        c.line("deck", *self.deck)

    def handle(self, c: Drawing, x: float) -> None:
        """A knob on the slab's top."""
        c.handle("slab_depth", self.slab.h, (x, self.top), "y", -1 / self.scale)


def span_length(case: Case, least: float, most: float) -> tuple[float, float, float]:
    """The span, its length in pixels, and its inches to a pixel. Even a short span leaves room for labels."""
    span, longest = case.size("span", 120), 600 if case.has("plate_width") else 216
    return span, least + (most - least) * min(span / longest, 1), longest / (most - least)


def beam_end(c: Drawing, x: float, top: float, width: float = 16, depth: float = 20, thick: float = 2.4) -> None:
    """A wide-flange beam, seen on end."""
    lip, web = f"{(width - thick) / 2:.1f}", f"{depth - 2 * thick:.1f}"
    right = f"h{width:.1f}v{thick}h-{lip}v{web}h{lip}v{thick}"
    c.pixel_path("steel", f"M{x - width / 2:.1f},{top:.1f}{right}h{-width:.1f}v-{thick}h{lip}v-{web}h-{lip}z")


def stud_outline(x: float, base: float, height: float, diameter: float) -> str:
    """The path of a headed stud."""
    lip, head = 0.36 * diameter, 0.5 * diameter
    up = f"M{x - diameter / 2:.1f},{base:.1f}v{head - height:.1f}h{-lip:.1f}v{-head:.1f}"
    return f"{up}h{diameter + 2 * lip:.1f}v{head:.1f}h{-lip:.1f}V{base:.1f}z"


def worker(c: Drawing, x: float, ground: float) -> None:
    """A figure in a hard hat, 42 pixels tall."""
    c.pixel_path("limb", f"M{x - 5:.1f},{ground - 1:.1f}l5,-16 5,16m-5,-16v-13m-8,12l2,-7 6,-5 6,5 2,7")
    c.discs("solid", 3.8, (x, ground - 36))
    c.pixel_path("push-fill", f"M{x - 6:.1f},{ground - 36.5:.1f}v-1.3h1.5a4.5,4.5 0 0 1 9,0h2.5v1.3z")


def pin(c: Drawing, x: float, top: float) -> None:
    """A simple support."""
    c.shape("steel", (x, top), (x + 7, top + 11), (x - 7, top + 11))


def jagged(start: Point, end: Point, steps: int = 6, swing: float = 2) -> tuple[Point, ...]:
    """The line of a crack."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    length = math.hypot(dx, dy) or 1.0
    points = [start]
    for i in range(1, steps):
        aside = swing * (1 if i % 2 else -1) * (0.5 + i * 0.618 % 0.6) / length
        points.append((start[0] + dx * i / steps - aside * dy, start[1] + dy * i / steps + aside * dx))
    return (*points, end)


def open_crack(c: Drawing, mouth: Point, tip: Point, width: float) -> None:
    """A crack that tapers from its mouth to its tip."""
    line = jagged(mouth, tip)
    gaps = [width / 2 * (1 - i / (len(line) - 1)) for i in range(len(line))]
    sides = [[(x + sign * gap, y) for (x, y), gap in zip(line, gaps, strict=True)] for sign in (-1, 1)]
    c.shape("solid", *sides[0], *reversed(sides[1]))


@lru_cache(maxsize=256)
def _specks(count: int, wide: int, deep: int) -> str:
    """A relative path, so it serves wherever its box is."""
    places = [
        (round(wide * ((i * 0.618034 + 0.1 * math.sin(i * i)) % 1)), round(deep * (i * 0.754878 % 1)))
        for i in range(count + 1)
    ]
    return "".join([f"m{u - x},{v - y}h0" for (x, y), (u, v) in pairwise(places)])


def aggregate(c: Drawing, left: float, top: float, right: float, bottom: float, count: int = 30) -> None:
    """Specks that mark a cut face as concrete."""
    wide, deep = right - left - 8, bottom - top - 6
    if deep > 0:
        c.pixel_path("grain", f"M{left + 4:.1f},{top + 3:.1f}{_specks(count, int(wide), int(deep))}")
