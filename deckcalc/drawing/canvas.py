"""The canvas that a sketch is drawn on. Its public methods are part of `deckcalc.authoring`."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Literal

from ..quantities.lengths import written
from ..quantities.units import System, in_system
from . import svg
from .svg import Point

Anchor = Literal["start", "middle", "end"]
Rectangle = tuple[float, float, float, float]  # left, bottom, right, top


class Canvas:
    """A drawing 420 pixels wide. deckcalc makes one for each sketch, and passes it to the sketch's function.

    Call `fit` first, to set the scale. A point is then (x, y) in the model's own units, which are pounds and
    inches, with y upward. Offsets named `dx` and `dy` are in pixels as on a page, so `dy` is downward.

    A `style` for a line is "ink", "thin", "dashed", "axis" or "deck". A style for a filled shape is "solid",
    "concrete", "steel", "warm" (for a load or compression) or "cool" (for tension).

    Attributes:
        height: The height of the drawing in pixels. To change it from 170, set it before `fit`.
        scale: The pixels to one model unit along x, as `fit` chose it.
    """

    def __init__(self, units: System) -> None:
        self.height = 170
        self.scale = 1.0
        self._units = units
        self._is_fitted = False
        self._y_scale = 1.0
        self._x_origin = 0.0
        self._y_origin = 0.0
        self._elements: list[str] = []

    def fit(
        self, low: Point, high: Point, margins: tuple[int, int, int, int] = (70, 30, 70, 36), stretch: bool = False
    ) -> None:
        """Scale and center the drawing, so that a region of the model fills it.

        Args:
            low: The region's bottom left corner.
            high: Its top right corner.
            margins: The pixels kept clear for labels, at the left, top, right and bottom.
            stretch: Whether x and y may have different scales, as on a chart.
        """
        self._is_fitted = True
        left, top, right, bottom = margins
        clear_width = svg.WIDTH - left - right
        clear_height = self.height - top - bottom
        self.scale = clear_width / max(high[0] - low[0], 1e-12)
        self._y_scale = clear_height / max(high[1] - low[1], 1e-12)
        if not stretch:
            self.scale = self._y_scale = min(self.scale, self._y_scale)
        self._x_origin = left + clear_width / 2 - self.scale * (low[0] + high[0]) / 2
        self._y_origin = top + clear_height / 2 + self._y_scale * (low[1] + high[1]) / 2

    def path(self, style: str, *lines: Iterable[Point], closed: bool = False) -> None:
        """Draw one or more lines, each through a list of points. A `closed` line returns to its first point."""
        end = "z" if closed else ""
        self._elements.append(svg.path(style, end.join(map(self._polyline, lines)) + end))

    def box(self, style: str, *rectangles: Rectangle) -> None:
        """Draw one or more rectangles, each given as (left, bottom, right, top)."""
        outlines = [
            [(left, bottom), (right, bottom), (right, top), (left, top)] for left, bottom, right, top in rectangles
        ]
        self.path(style, *outlines, closed=True)

    def dot(self, point: Point, radius: float = 3) -> None:
        """Draw a filled circle, such as a bar or a stud. Its `radius` is in pixels."""
        x, y = self._in_pixels(point)
        arc = f"a{radius:.1f},{radius:.1f} 0 1 0 "
        circle = f"M{x - radius:.1f},{y:.1f}{arc}{2 * radius:.1f},0{arc}{-2 * radius:.1f},0"
        self._elements.append(svg.path("solid", circle))

    def text(self, point: Point, words: str, dx: float = 0, dy: float = 0, anchor: Anchor = "middle") -> None:
        """Write a line of words at a point. `anchor` says whether their "start", "middle" or "end" stands there."""
        x, y = self._in_pixels(point)
        self._elements.append(svg.text(x + dx, y + dy, words, anchor))

    def horizontal_dimension(self, x1: float, x2: float, y: float, words: str, dy: float = 10) -> None:
        """Draw a dimension line from `x1` to `x2`, set `dy` pixels below the height `y`."""
        end_x, _ = self._in_pixels((x2, y))
        self._elements.append(svg.horizontal_dimension(self._in_pixels((x1, y)), end_x, dy, words))

    def vertical_dimension(self, y1: float, y2: float, x: float, words: str, dx: float = 10) -> None:
        """Draw a dimension line from `y1` to `y2`, set `dx` pixels to the right of `x`."""
        _, end_y = self._in_pixels((x, y2))
        self._elements.append(svg.vertical_dimension(self._in_pixels((x, y1)), end_y, dx, words))

    def with_unit(self, value: float, unit: str = "in") -> str:
        """Return a value as words for a label, in `unit` or in its counterpart on an SI sheet.

        The value is in pounds and inches, so `with_unit(126, "ft")` is 10'-6", or 3.2 m.
        """
        return written(value, in_system(unit, self._units), "", 3)

    @contextmanager
    def member(self, name: str) -> Iterator[None]:
        """Mark all that is drawn in a `with` block as one member. A click on it in a key plan shows its steps."""
        self._elements.append(f'<g data-member="{svg.escape(name)}">')
        yield
        self._elements.append("</g>")

    def _in_pixels(self, point: Point) -> Point:
        return self._x_origin + self.scale * point[0], self._y_origin - self._y_scale * point[1]

    def _polyline(self, points: Iterable[Point]) -> str:
        hashable = tuple(map(tuple, points))  # An author's points may be lists, or rows of an array.
        return svg.polyline(hashable, self._x_origin, self._y_origin, self.scale, self._y_scale)
