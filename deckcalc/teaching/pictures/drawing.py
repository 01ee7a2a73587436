"""A canvas for illustrations, with arrows, leaders and lettered dimensions. It works in pixels, with y downward."""

import math
from collections.abc import Iterable, Mapping
from functools import lru_cache

from ...drawing import DraftingCanvas, Point
from ...quantities.units import System
from ...render.lettering import lettered

LINE = 14  # from one line of a label to the next
_TONES = {"words": "#16191d", "aside": "#5c6066", "push-fill": "#b83c00", "pull-fill": "#0b6aa8"}
_FILLS = {"push": "push-fill", "pull": "pull-fill"}


def clamp(value: float, least: float, most: float) -> float:
    """Return the nearest value that is within bounds."""
    if value < least:
        return least
    return most if value > most else value


@lru_cache(maxsize=2048)  # This is apart from the sketches' cache, which a picture would flush.
def through(points: tuple[Point, ...]) -> str:
    """Write the path data of a line through some points."""
    return "M" + " ".join([f"{x:.1f},{y:.1f}" for x, y in points])


@lru_cache(maxsize=1024)
def _arrow(start: Point, tip: Point, head: float) -> tuple[str, str]:
    """Write the path data of an arrow's shaft, and of its head."""
    length = math.dist(start, tip) or 1.0
    dx = head * (tip[0] - start[0]) / length
    dy = head * (tip[1] - start[1]) / length
    x = tip[0] - dx
    y = tip[1] - dy
    barbs = f"l{0.38 * dy - dx:.1f},{-0.38 * dx - dy:.1f} {-0.76 * dy:.1f},{0.76 * dx:.1f}z"
    return f"M{start[0]:.1f},{start[1]:.1f} {x:.1f},{y:.1f}", f"M{tip[0]:.1f},{tip[1]:.1f}{barbs}"


def _row_of_arrows(length: float, drop: float) -> tuple[str, str]:
    """Write relative paths for a row of arrows: the shafts from the first one's tail, and the heads from its tip."""
    count = max(round(length / 20), 1)
    step = length / count
    shaft = f"v{drop - 5:.1f}m{step:.2f},{5 - drop:.1f}"
    head = f"l-2,-5h4zm{step:.2f},0"
    return shaft * (count + 1), head * (count + 1)


@lru_cache(maxsize=1024)
def _label(x: int, y: int, words: str, anchor: str, tone: str) -> str:
    """Write the text elements of a label, one for each of its lines."""
    lines = words.strip("\n").split("\n")
    top = y + 4 - LINE * (len(lines) - 1) // 2
    opening = f'<text class="{tone}" fill="{_TONES[tone]}" text-anchor="{anchor}" x="{x}"'
    return "".join([f'{opening} y="{top + LINE * i}">{lettered(line)}</text>' for i, line in enumerate(lines)])


class Drawing(DraftingCanvas):
    """The canvas of a lesson's picture. A label, a leader or a dimension that has no words is left out."""

    def __init__(self, title: str, system: System, height: int, grips: Mapping[str, str] | None = None) -> None:
        super().__init__(title, system, grips)
        self.height = height
        self._y_scale = -1.0  # A model point is then a pixel, and a handle's gain is per pixel right or down.

    def _polyline(self, points: Iterable[Point]) -> str:
        """Write the path data of a line, whose points are already in pixels."""
        return through(tuple(points))

    def line(self, style: str, *points: Point) -> None:
        """Draw an open line through some points."""
        self.pixel_path(style, through(points))

    def shape(self, style: str, *points: Point) -> None:
        """Draw a closed outline through some points."""
        self.pixel_path(style, through(points) + "z")

    def rect(self, style: str, left: float, top: float, right: float, bottom: float) -> None:
        """Draw a rectangle."""
        self.pixel_path(style, f"M{left:.1f},{top:.1f}H{right:.1f}V{bottom:.1f}H{left:.1f}z")

    def discs(self, style: str, radius: float, *centers: Point) -> None:
        """Draw circles of one size."""
        arc = f"a{radius:.1f},{radius:.1f} 0 1 0 "
        ring = f"m{-radius:.1f},0{arc}{2 * radius:.1f},0{arc}{-2 * radius:.1f},0"
        self.pixel_path(style, "".join([f"M{x:.1f},{y:.1f}{ring}" for x, y in centers]))

    def label(self, x: float, y: float, words: str, anchor: str = "middle", tone: str = "words") -> None:
        """Write lines of words and symbols, centered in height on `y`. The tone may be `aside`, `push` or `pull`."""
        if words:
            self._elements.append(_label(round(x), round(y), words, anchor, _FILLS.get(tone, tone)))

    def arrows(self, style: str, *arrows: tuple[Point, Point], head: float = 7) -> None:
        """Draw arrows, each given as its tail and its tip."""
        paths = [_arrow(start, tip, head) for start, tip in arrows]
        self.pixel_path(style, "".join([shaft for shaft, _ in paths]))
        self.pixel_path(_FILLS.get(style, "solid"), "".join([barbs for _, barbs in paths]))

    def uniform_load(self, left: float, right: float, top: float, bottom: float) -> None:
        """Draw a uniform load, whose arrows point at `bottom`."""
        shafts, heads = _row_of_arrows(right - left, bottom - top)
        self.pixel_path("push", f"M{right:.1f},{top:.1f}H{left:.1f}{shafts}")
        self.pixel_path("push-fill", f"M{left:.1f},{bottom:.1f}{heads}")

    def leader(self, target: Point, x: float, y: float, words: str, anchor: str = "start", tone: str = "words") -> None:
        """Write words at `x` and `y`, with a line to the `target` that they name."""
        if not words:
            return
        if anchor == "middle":
            end = x, y + math.copysign(LINE / 2 * (words.count("\n") + 1) + 2, target[1] - y)
        else:
            end = x + (-3 if anchor == "start" else 3), y
        self.line("thin", target, end)
        self.discs("solid", 1.5, target)
        self.label(x, y, words, anchor, tone)

    def dimension_line(self, start: Point, end: Point) -> None:
        """Draw a dimension line, with a tick at each end."""
        tick = "m-2.5,2.5l5,-5"
        self.pixel_path("thin", through((start, end)))
        self.pixel_path("ink", f"M{start[0]:.1f},{start[1]:.1f}{tick}M{end[0]:.1f},{end[1]:.1f}{tick}")

    def width_of(self, left: float, right: float, y: float, words: str, source: float, dy: float = 10) -> None:
        """Dimension the width of something at the height `source`. The line is at `y`, with its words `dy` below."""
        if words:
            beyond = y + math.copysign(3, y - source)
            self.pixel_path("thin", f"M{left:.1f},{source:.1f}V{beyond:.1f}M{right:.1f},{source:.1f}V{beyond:.1f}")
            self.dimension_line((left, y), (right, y))
            self.label((left + right) / 2, y + dy, words)

    def height_of(self, top: float, bottom: float, x: float, words: str, source: float, y: float | None = None) -> None:
        """Dimension the height of something at `source`. The line is at `x`, and its words beyond, at `y` if given."""
        if words:
            side = math.copysign(1, x - source)
            beyond = x + 3 * side
            self.pixel_path("thin", f"M{source:.1f},{top:.1f}H{beyond:.1f}M{source:.1f},{bottom:.1f}H{beyond:.1f}")
            self.dimension_line((x, top), (x, bottom))
            self.label(x + 6 * side, (top + bottom) / 2 if y is None else y, words, "start" if side > 0 else "end")
