"""The SVG elements that a drawing is made of. Positions are in pixels, with y downward.

Many are cached, because most of a drawing is the same from one frame of a drag to the next.
"""

import html
from functools import lru_cache

from ..errors import FormulaError, quoted, suggest

escape = lru_cache(maxsize=1024)(html.escape)
Point = tuple[float, float]
WIDTH = 420
# The colors suit paper. On screen, the classes let the theme replace them.
STYLES = {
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
STYLES |= {f"{line} greyed": f'{STYLES[line]} stroke-opacity=".35"' for line in ("deck", "ink", "axis")}


class _Tenths(dict[int, str]):
    """The text of a coordinate, by its tenths of a pixel. Looking it up is far quicker than printing it."""

    def __missing__(self, tenths: int) -> str:
        text = f"{tenths / 10:g}"
        if abs(tenths) < 10 * 2 * WIDTH:
            self[tenths] = text
        return text


_TENTHS = _Tenths()


def coordinate(pixels: float) -> str:
    """Print a position to a tenth of a pixel."""
    return _TENTHS[int(10 * pixels + 0.5)]


@lru_cache(maxsize=256)
def polyline(points: tuple[Point, ...], x_origin: float, y_origin: float, x_scale: float, y_scale: float) -> str:
    """Write the path data of a line through model points, given the model's origin and scales in pixels."""
    # This is `coordinate`, with its arithmetic taken out of the loop.
    x_start = 10 * x_origin + 0.5
    y_start = 10 * y_origin + 0.5
    x_rate = 10 * x_scale
    y_rate = 10 * y_scale
    text = _TENTHS
    return "M" + " ".join([f"{text[int(x_start + x_rate * x)]},{text[int(y_start - y_rate * y)]}" for x, y in points])


@lru_cache(maxsize=64)
def curve(xs: tuple[float, ...], ys: tuple[float, ...], origin: Point, scales: Point, closed: bool) -> str:
    """Write the path data of a line whose x and y values are listed apart."""
    line = polyline(tuple(zip(xs, ys, strict=True)), *origin, *scales)
    return line + "z" if closed else line


def path(style: str, data: str) -> str:
    """Write a path element in one of the `STYLES`."""
    if style not in STYLES:
        raise FormulaError(f"{quoted(style)} is not a style of a sketch. {suggest(str(style), STYLES)}")
    return f'<path class="{style}" {STYLES[style]} d="{data}"/>'


def text(x: float, y: float, words: str, anchor: str) -> str:
    """Write a line of words, centered in height on `y`."""
    return f'<text class="words" x="{round(x)}" y="{round(y) + 4}" text-anchor="{anchor}">{escape(words)}</text>'


@lru_cache(maxsize=64)
def horizontal_dimension(start: Point, end_x: float, dy: float, words: str) -> str:
    """Write a dimension line that lies `dy` below `start`, with its words on the far side."""
    start_x, start_y = start
    level = start_y + dy
    line = path("thin", f"M{coordinate(start_x)},{coordinate(level - 4)}v8m0,-4H{coordinate(end_x)}m0,-4v8")
    gap = 10 if dy > 0 else -9
    return line + text((start_x + end_x) / 2, level + gap, words, "middle")


@lru_cache(maxsize=64)
def vertical_dimension(start: Point, end_y: float, dx: float, words: str) -> str:
    """Write a dimension line that stands `dx` to the right of `start`, with its words on the far side."""
    start_x, start_y = start
    line = path("thin", f"M{coordinate(start_x + dx - 4)},{coordinate(start_y)}h8m-4,0V{coordinate(end_y)}m-4,0h8")
    gap = 6 if dx > 0 else -6
    return line + text(start_x + dx + gap, (start_y + end_y) / 2, words, "start" if dx > 0 else "end")


@lru_cache(maxsize=256)
def opening(title: str, height: int, role: str) -> str:
    """Write the start of a drawing, with its white paper. `role` tells a screen reader what it is."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" height="{height}"'
        f' role="{role}" aria-label="{escape(title)}" font-family="Helvetica, Arial, sans-serif" font-size="11.5">'
        f'<rect class="paper" width="{WIDTH}" height="{height}" fill="#fff"/>'
    )
