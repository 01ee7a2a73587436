"""How small a one-page summary must be set, for the formats whose pages only their viewer lays out."""

import math
import re
from collections.abc import Sequence

from .elements import Banner, Columns, Element, Figures, Heading, Points, Seal, Table
from .package import PAPERS

# In points. Each is on the generous side, since the viewer may not have the font.
_LINE, _LETTER = 11.5, 4.3
_MARGINS_AND_HEADING = 180
FIGURE_WIDTH = 225.0  # on such a page


def zoom_for(content: Sequence[Element], paper: str) -> float:
    """The factor on every size that keeps these elements on one page."""
    width, height = (72 * size for size in PAPERS[paper])
    zoom = 1.0
    while zoom > 0.5 and zoom * _height(content, (width - 108) / zoom) > height - _MARGINS_AND_HEADING:
        zoom -= 0.02
    return round(zoom, 2)


def shape_of(svg: str) -> float:
    """A drawing's height over its width."""
    box = re.search(r'viewBox="[-\d.]+ [-\d.]+ ([\d.]+) ([\d.]+)"', svg)
    return float(box[2]) / float(box[1]) if box else 0.6


def _lines(text: str, width: float) -> int:
    return max(math.ceil(len(text) * _LETTER / width), 1)


def _height(content: Sequence[Element], width: float) -> float:
    total = 0.0
    for element in content:
        match element:
            case Heading():
                total += 1.6 * _LINE
            case Banner(_, text, details):
                total += _LINE * (1.5 + 1.2 * _lines(text, width / 1.25) + sum(_lines(d, width - 20) for d in details))
            case Seal(inches):
                total += 72 * inches + 6
            case Points(points):
                total += sum(_LINE * _lines(point, width - 16) + 2 for point in points)
            case Table(header, rows, widths):
                rooms = [width * share / sum(widths) - 5 for share in widths]
                texts = ([cell * (type(cell) is str) for cell in row] for row in (header, *rows) if row)
                total += sum(_LINE * max(map(_lines, row, rooms)) + 2 for row in texts) + 4
            case Figures(figures):
                total += sum(min(width, FIGURE_WIDTH) * shape_of(figure.text) + _LINE + 6 for figure in figures)
            case Columns(left, right, share):
                total += max(_height(left, share * width - 8), _height(right, (1 - share) * width - 8)) + 4
    return total
