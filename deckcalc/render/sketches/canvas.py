"""A small SVG canvas with dimension lines. Model units are inches, with y upward."""

import html
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from typing import Literal

from ...quantities.lengths import written
from ...quantities.units import System, in_system

escape = lru_cache(maxsize=1024)(html.escape)
Point = tuple[float, float]
WIDTH, HEIGHT = 420, 170
# The colors suit paper. On screen, the classes let the theme replace them.
_STYLES = {
    "ink": 'fill="none" stroke="#16191d" stroke-width="1.3"',
    "thin": 'fill="none" stroke="#16191d" stroke-width=".5"',
    "axis": 'fill="none" stroke="#16191d" stroke-width=".8" stroke-dasharray="7 2 1 2"',
    "solid": 'fill="#16191d"',
    "concrete": 'fill="#dcdddf" stroke="#6b6e72" stroke-width=".7"',
    "deck": 'fill="none" stroke="#0b6aa8" stroke-width="2" stroke-linejoin="round"',
    "cool": 'fill="#3b97d3" fill-opacity=".3" stroke="#0b6aa8"',
    "warm": 'fill="#e8702a" fill-opacity=".35" stroke="#b83c00"',
    "concrete-lit": 'fill="#eeeff0" stroke="#6b6e72" stroke-width=".7"',
    "concrete-shade": 'fill="#bfc1c5" stroke="#6b6e72" stroke-width=".7"',
    "sheet": 'fill="#b9d8ee" stroke="#0b6aa8" stroke-width=".6" stroke-linejoin="round"',
    "sheet-lit": 'fill="#deedf8" stroke="#0b6aa8" stroke-width=".6" stroke-linejoin="round"',
    "sheet-shade": 'fill="#86b8dc" stroke="#0b6aa8" stroke-width=".6" stroke-linejoin="round"',
    "steel": 'fill="#9aa0a8" stroke="#16191d" stroke-width=".6" stroke-linejoin="round"',
    "steel-shade": 'fill="#6f757d" stroke="#16191d" stroke-width=".6" stroke-linejoin="round"',
    "void": 'fill="#fff" stroke="#6b6e72" stroke-width=".7"',
    "grain": 'fill="none" stroke="#6b6e72" stroke-width="1.2" stroke-linecap="round"',
    "dashed": 'fill="none" stroke="#6b6e72" stroke-width=".8" stroke-dasharray="3 2.5"',
    "limb": 'fill="none" stroke="#16191d" stroke-width="2.6" stroke-linecap="round" stroke-linejoin="round"',
    "push": 'fill="none" stroke="#b83c00" stroke-width="1.4" stroke-linejoin="round"',
    "push-fill": 'fill="#b83c00"',
    "pull": 'fill="none" stroke="#0b6aa8" stroke-width="1.4" stroke-linecap="round"',
    "target": 'fill="none" stroke="#fff" stroke-opacity="0" stroke-width="18"',
    "pull-fill": 'fill="#0b6aa8"',
}
_STYLES |= {f"{line} greyed": f'{_STYLES[line]} stroke-opacity=".35"' for line in ("deck", "ink", "axis")}


class _Tenths(dict[int, str]):
    """The text of a coordinate, from its tenths of a pixel. Looking it up is far quicker than printing it."""

    def __missing__(self, tenths: int) -> str:
        text = f"{tenths / 10:g}"
        if abs(tenths) < 10 * 2 * WIDTH:
            self[tenths] = text
        return text


_TENTHS = _Tenths()


def _pixel(x: float) -> str:
    return _TENTHS[int(10 * x + 0.5)]


@lru_cache(maxsize=256)  # most of a drawing was in the last one
def _run(points: tuple[Point, ...], x0: float, y0: float, sx: float, sy: float) -> str:
    x0, y0, sx, sy, text = 10 * x0 + 0.5, 10 * y0 + 0.5, 10 * sx, 10 * sy, _TENTHS
    return "M" + " ".join([f"{text[int(x0 + sx * x)]},{text[int(y0 - sy * y)]}" for x, y in points])


@lru_cache(maxsize=64)
def _curve(xs: tuple[float, ...], ys: tuple[float, ...], origin: Point, scales: Point, closed: bool) -> str:
    return _run(tuple(zip(xs, ys, strict=True)), *origin, *scales) + ("z" if closed else "")


def _path(style: str, path: str) -> str:
    return f'<path class="{style}" {_STYLES[style]} d="{path}"/>'


def _text(x: float, y: float, words: str, anchor: str) -> str:
    return f'<text class="words" x="{round(x)}" y="{round(y) + 4}" text-anchor="{anchor}">{escape(words)}</text>'


@lru_cache(maxsize=64)
def _across(start: Point, end: float, dy: float, words: str) -> str:
    a, level = start[0], start[1] + dy
    line = _path("thin", f"M{_pixel(a)},{_pixel(level - 4)}v8m0,-4H{_pixel(end)}m0,-4v8")
    return line + _text((a + end) / 2, level + (10 if dy > 0 else -9), words, "middle")


@lru_cache(maxsize=64)
def _upward(start: Point, end: float, dx: float, words: str) -> str:
    (side, a), (anchor, gap) = start, ("start", 6) if dx > 0 else ("end", -6)
    line = _path("thin", f"M{_pixel(side + dx - 4)},{_pixel(a)}h8m-4,0V{_pixel(end)}m-4,0h8")
    return line + _text(side + dx + gap, (a + end) / 2, words, anchor)


class Canvas:
    """Call `fit` first. Offsets named `dx` and `dy` are in pixels, as on a page.

    `grips` names the input behind each size that can be dragged. A drawing for paper has none.
    """

    def __init__(self, title: str, system: System, grips: Mapping[str, str] | None = None) -> None:
        self._grips = grips or {}
        self.title = title
        self.system = system
        self.height = HEIGHT
        self.scale = self._y_scale = 1.0
        self._x = self._y = 0.0
        self._parts: list[str] = []

    def fit(self, low: Point, high: Point, margins: tuple[int, int, int, int], stretch: bool = False) -> None:
        """Center a region within margins (left, top, right, bottom), to one scale unless stretched."""
        left, top, right, bottom = margins
        room = WIDTH - left - right, self.height - top - bottom
        scales = room[0] / max(high[0] - low[0], 1e-12), room[1] / max(high[1] - low[1], 1e-12)
        self.scale, self._y_scale = scales if stretch else (min(scales),) * 2
        self._x = left + room[0] / 2 - self.scale * (low[0] + high[0]) / 2
        self._y = top + room[1] / 2 + self._y_scale * (low[1] + high[1]) / 2

    def stand_on(self, y: float, margin: int) -> None:
        """Put the height `y` at the bottom margin, so that what is low stays still as the top is dragged."""
        self._y = self.height - margin + self._y_scale * y

    def at(self, point: Point) -> Point:
        """A model point in pixels."""
        return self._x + self.scale * point[0], self._y - self._y_scale * point[1]

    def size(self, value: float, unit: str = "in") -> str:
        """A size, printed in the reader's units."""
        return written(value, in_system(unit, self.system), "", 3)

    def pixels(self, style: str, path: str) -> None:
        """A path that is already in pixels."""
        self._parts.append(_path(style, path))

    def path(self, style: str, *runs: Iterable[Point], closed: bool = False) -> None:
        """One or more lines through model points."""
        end = "z" if closed else ""
        self.pixels(style, end.join(map(self.run, runs)) + end)

    def run(self, points: Iterable[Point]) -> str:
        """One line through model points, in pixels."""
        return _run(tuple(points), self._x, self._y, self.scale, self._y_scale)

    def steady_path(
        self, style: str, xs: tuple[float, ...], ys: tuple[float, ...], level: float, gain: float, closed: bool = False
    ) -> None:
        """A curve of heights `level` + `gain` · y, whose pixels seldom change as a slider moves."""
        origin, scales = self.at((0, level)), (self.scale, self._y_scale * gain)
        self.pixels(style, _curve(xs, ys, origin, scales, closed))

    def box(self, style: str, *corners: tuple[float, float, float, float]) -> None:
        """Rectangles, each as left, bottom, right, top."""
        runs = ([(a, b), (c, b), (c, d), (a, d)] for a, b, c, d in corners)
        self.path(style, *runs, closed=True)

    def dot(self, point: Point, radius: float) -> None:
        """A filled circle, its radius in pixels."""
        x, y = self.at(point)
        arc = f"a{radius:.1f},{radius:.1f} 0 1 0 "
        self.pixels("solid", f"M{x - radius:.1f},{y:.1f}{arc}{2 * radius:.1f},0{arc}{-2 * radius:.1f},0")

    def text(self, point: Point, words: str, dx: float = 0, dy: float = 0, anchor: str = "middle") -> None:
        """Words, centered in height on the point."""
        x, y = self.at(point)
        self._parts.append(_text(x + dx, y + dy, words, anchor))

    def member_mark(self, point: Point, words: str, dx: float = 0, dy: float = 0, upright: bool = False) -> None:
        """Larger words, as a drawing labels a member. `upright` ones read from the right."""
        x, y = (round(each + shift) for each, shift in zip(self.at(point), (dx, dy), strict=True))
        turn = f' transform="rotate(-90 {x} {y})"' * upright
        self._parts.append(
            f'<text class="words" x="{x}" y="{y + 5}" text-anchor="middle" font-size="14"{turn}>{escape(words)}</text>'
        )

    @contextmanager
    def member(self, name: str) -> Iterator[None]:
        """What is drawn inside stands for one member. On a live sheet, choosing it shows its calculation."""
        self._parts.append(f'<g data-member="{name}">')
        yield
        self._parts.append("</g>")

    def lettering(self, x: int, y: int, spans: str) -> None:
        """Text that is already SVG, from a point in pixels."""
        self._parts.append(f'<text class="words" x="{x}" y="{y + 4}" text-anchor="start">{spans}</text>')

    def across(self, x1: float, x2: float, y: float, dy: float, words: str) -> None:
        """A horizontal dimension, `dy` pixels below the height `y`."""
        self._parts.append(_across(self.at((x1, y)), self.at((x2, y))[0], dy, words))

    def upward(self, y1: float, y2: float, x: float, dx: float, words: str) -> None:
        """A vertical dimension, `dx` pixels to the right of `x`."""
        self._parts.append(_upward(self.at((x, y1)), self.at((x, y2))[1], dx, words))

    def handle(self, name: str, size: float, point: Point, axis: Literal["x", "y"], gain: float = 1) -> None:
        """A knob that drags the size `name`, which grows by `gain` for each model unit right or up."""
        if name in self._grips:
            x, y = self.at(point)
            rate = gain / self.scale if axis == "x" else -gain / self._y_scale
            self._parts.append(
                f'<g class="handle" data-drag="{self._grips[name]}" data-axis="{axis}" data-size="{size:.6g}"'
                f' data-rate="{rate:.4g}" transform="translate({_pixel(x)} {_pixel(y)}) rotate({90 * (axis == "y")})">'
                '<circle r="8"/><path d="M-6,0l4,-3v6zM6,0l-4,-3v6z"/></g>'
            )

    def svg(self) -> str:
        """The finished drawing."""
        role = "group" if self._grips else "img"  # a screen reader does not look inside an image
        return f"{_opening(self.title, self.height, role)}{''.join(self._parts)}</svg>"


@lru_cache(maxsize=256)
def _opening(title: str, height: int, role: str) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" height="{height}"'
        f' role="{role}" aria-label="{escape(title)}" font-family="Helvetica, Arial, sans-serif" font-size="11.5">'
        f'<rect class="paper" width="{WIDTH}" height="{height}" fill="#fff"/>'
    )
