"""The canvas with the further tools that deckcalc's own drawings use. They are no part of the public promise."""

from collections.abc import Iterable, Mapping
from typing import Literal

from ..quantities.units import System
from . import svg
from .canvas import Canvas
from .svg import Point


class DraftingCanvas(Canvas):
    """A canvas that also works in pixels, has handles to drag, and gives its finished SVG.

    `grips` names the input behind each size that can be dragged. A drawing for paper has none.
    """

    def __init__(self, title: str, units: System, grips: Mapping[str, str] | None = None) -> None:
        super().__init__(units)
        self._title = title
        self._grips = grips or {}

    @property
    def lacks_a_scale(self) -> bool:
        """Whether something was drawn although `fit` was never called."""
        return bool(self._elements) and not self._is_fitted

    @property
    def units(self) -> System:
        """The reader's system of units."""
        return self._units

    def stand_on(self, y: float, margin: int) -> None:
        """Put the height `y` at the bottom margin, so that what is low stays still as the top is dragged."""
        self._y_origin = self.height - margin + self._y_scale * y

    def in_pixels(self, point: Point) -> Point:
        """Find where a model point falls on the page."""
        return self._in_pixels(point)

    def path_data(self, points: Iterable[Point]) -> str:
        """Return the SVG path data of a line through model points."""
        return self._polyline(points)

    def pixel_path(self, style: str, data: str) -> None:
        """Draw SVG path data that is already in pixels."""
        self._elements.append(svg.path(style, data))

    def steady_path(
        self, style: str, xs: tuple[float, ...], ys: tuple[float, ...], level: float, gain: float, closed: bool = False
    ) -> None:
        """Draw a curve of heights `level` + `gain` · y. It is cached, since it seldom moves as a slider does."""
        origin = self._in_pixels((0, level))
        scales = (self.scale, self._y_scale * gain)
        self.pixel_path(style, svg.curve(xs, ys, origin, scales, closed))

    def member_mark(self, point: Point, words: str, dx: float = 0, dy: float = 0, upright: bool = False) -> None:
        """Write larger words, as a framing plan labels a member. `upright` ones read from the right."""
        x, y = self._in_pixels(point)
        x = round(x + dx)
        y = round(y + dy)
        turn = f' transform="rotate(-90 {x} {y})"' if upright else ""
        self._elements.append(
            f'<text class="words" x="{x}" y="{y + 5}" text-anchor="middle" font-size="14"{turn}>'
            f"{svg.escape(words)}</text>"
        )

    def lettering(self, x: int, y: int, spans: str) -> None:
        """Write text that is already SVG, starting from a point in pixels."""
        self._elements.append(f'<text class="words" x="{x}" y="{y + 4}" text-anchor="start">{spans}</text>')

    def handle(self, name: str, size: float, point: Point, axis: Literal["x", "y"], gain: float = 1) -> None:
        """Draw a knob that drags the size `name`, which grows by `gain` for each model unit right or up."""
        if name not in self._grips:
            return
        x, y = self._in_pixels(point)
        rate = gain / self.scale if axis == "x" else -gain / self._y_scale
        turn = 0 if axis == "x" else 90
        self._elements.append(
            f'<g class="handle" data-drag="{self._grips[name]}" data-axis="{axis}" data-size="{size:.6g}"'
            f' data-rate="{rate:.4g}" transform="translate({svg.coordinate(x)} {svg.coordinate(y)}) rotate({turn})">'
            '<circle r="8"/><path d="M-6,0l4,-3v6zM6,0l-4,-3v6z"/></g>'
        )

    def svg(self) -> str:
        """Return the finished drawing."""
        role = "group" if self._grips else "img"  # A screen reader does not look for handles inside an image.
        return f"{svg.opening(self._title, self.height, role)}{''.join(self._elements)}</svg>"
