"""Where to break a long line of mathematics. Word and Typst would let it run off the page."""

import re

from ..render.lines import WORD


def width_of(latex: str) -> float:
    """About how many characters wide a piece is."""
    text = re.sub(r"\\text\{governs\}", "", latex)
    text = re.sub(r"\\text\{([^{}]*)\}|\{(,)\}", lambda m: m[1] or m[2] or "", text)
    text = re.sub(r"[_^]\{([^{}]*)\}", lambda m: "x" * round(0.7 * len(m[1].replace(" ", ""))), text)
    text = re.sub(r"\\(?:left|right|underset|underline|Big)| ", "", text)
    text = re.sub(r"\\(?:min|max)|[=+]|\\cdot", "xx", re.sub(r"\\(?!frac|min|max|cdot)[A-Za-z]+|\\,", "x", text))
    while (shorter := re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}|(?<![c}])\{([^{}]*)\}", _collapse, text)) != text:
        text = shorter
    return len(text)


def _collapse(match: re.Match[str]) -> str:
    return max(match.groups(""), key=len)


def rows_of(line: list[list[str]], room: int) -> list[str]:
    """A line as rows of about `room` characters, broken before an equals sign where that is enough."""
    rows, used = [""], 0.0
    for stage in line:
        widths = [width_of(piece) for piece in stage]
        for place, piece in enumerate(stage):
            if rows[-1] and used + (sum(widths) if place == 0 else widths[place]) > room and (place or used > 14):
                rows.append(r"\text{  }")  # gives a leading operator something to follow
                used = 4
            words = WORD.fullmatch(piece)
            rows[-1] += rf"\text{{ {words[1]} }}" if words else piece.removeprefix("{}")
            used += widths[place]
    return rows
