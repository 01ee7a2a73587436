"""How small a one-page summary must be set, for the formats whose pages only their viewer lays out."""

import math
import re
from collections.abc import Sequence

from .elements import Banner, Columns, Element, Figures, Heading, Points, Seal, Strong, Symbol, Table
from .package import PAPERS

# In points. Each is on the generous side, since the viewer may not have the font.
_LINE_HEIGHT = 11.5
_LETTER_WIDTH = 4.3
_SIDE_MARGINS = 108
_MARGINS_AND_HEADING = 180
FIGURE_WIDTH = 225.0


def zoom_for(content: Sequence[Element], paper: str) -> float:
    """Find the factor on every size that keeps these elements on one page."""
    width, height = (72 * size for size in PAPERS[paper])
    zoom = 1.0
    while zoom > 0.5 and zoom * _height(content, (width - _SIDE_MARGINS) / zoom) > height - _MARGINS_AND_HEADING:
        zoom -= 0.02
    return round(zoom, 2)


def aspect_of(svg: str) -> float:
    """Give a drawing's height over its width."""
    box = re.search(r'viewBox="[-\d.]+ [-\d.]+ ([\d.]+) ([\d.]+)"', svg)
    return float(box[2]) / float(box[1]) if box else 0.6


def _lines(text: str, width: float) -> int:
    """Estimate how many lines some text takes in a column of this width."""
    return max(math.ceil(len(text) * _LETTER_WIDTH / width), 1)


def _height(content: Sequence[Element], width: float) -> float:
    """Estimate the height of some elements at full size, in a column of this width. Both are in points."""
    total = 0.0
    for element in content:
        match element:
            case Heading():
                total += 1.6 * _LINE_HEIGHT
            case Banner(_, text, details):
                detail_lines = sum(_lines(detail, width - 20) for detail in details)
                total += _LINE_HEIGHT * (1.5 + 1.2 * _lines(text, width / 1.25) + detail_lines)
            case Seal(inches):
                total += 72 * inches + 6
            case Points(points):
                total += sum(_LINE_HEIGHT * _lines(point, width - 16) + 2 for point in points)
            case Table(header, rows, shares):
                widths = [width * share / sum(shares) - 5 for share in shares]
                total += sum(_row_height(row, widths) for row in (header, *rows) if row) + 4
            case Figures(figures):
                drawn_width = min(width, FIGURE_WIDTH)
                total += sum(drawn_width * aspect_of(figure.text) + _LINE_HEIGHT + 6 for figure in figures)
            case Columns(left, right, share):
                total += max(_height(left, share * width - 8), _height(right, (1 - share) * width - 8)) + 4
    return total


def _row_height(row: Sequence[str], widths: Sequence[float]) -> float:
    """Estimate the height of a table's row. A symbol or a subheading is taken to fit on one line."""
    texts = ["" if isinstance(cell, Symbol | Strong) else cell for cell in row]
    return _LINE_HEIGHT * max(map(_lines, texts, widths)) + 2
