"""Labels as SVG text. A symbol is LaTeX between dollar signs, as in "cover $h_{c}$ = 3 in"."""

import html
import re
from functools import lru_cache
from typing import NamedTuple

from ..quantities.symbols import plain_symbol

_SERIF = 'font-family="Times New Roman, Times, serif"'
_TOKEN = re.compile(r"\\text\{[^{}]*\}|\\[A-Za-z]+ ?|.")
_DROP = {"": 0, "_": 3, "^": -5}  # pixels below the line


class _Run(NamedTuple):
    """Letters that are set alike. `script` is "_" for a subscript, "^" for a superscript, and otherwise empty."""

    script: str
    italic: bool
    text: str


def _runs(latex: str) -> list[_Run]:
    """Split a symbol into runs of letters."""
    runs: list[_Run] = []
    script = ""
    depth = 0
    for token in _TOKEN.findall(latex):
        if token in ("_", "^"):
            script = script or token
            continue
        if token == "{":
            depth += 1
        elif token == "}":
            depth -= 1
        if text := plain_symbol(token):
            italic = text.isalpha() and not token.startswith(r"\text") and not "Α" <= text <= "Ω"
            if runs and runs[-1].script == script and runs[-1].italic == italic:
                text = runs.pop().text + text
            runs.append(_Run(script, italic, text))
        if depth <= 0:
            script = ""
    return runs


@lru_cache(maxsize=512)
def _symbol(latex: str) -> tuple[str, int]:
    """Write a symbol as spans, and say how far below the line the last one leaves the pen."""
    spans = []
    level = 0
    for script, italic, text in _runs(latex):
        shift = f' dy="{_DROP[script] - level}"' if _DROP[script] != level else ""
        slant = ' font-style="italic"' if italic else ""
        spans.append(f'<tspan font-size="{10 if script else 14}"{slant}{shift}>{html.escape(text)}</tspan>')
        level = _DROP[script]
    return f"<tspan {_SERIF}>{''.join(spans)}</tspan>", level


@lru_cache(maxsize=1024)
def lettered(line: str) -> str:
    """Write a label as the inside of a text element. It shifts by `dy`, since Firefox ignores `baseline-shift`."""
    parts = []
    level = 0
    for i, piece in enumerate(line.split("$")):
        if i % 2:  # It is between dollar signs.
            spans, level = _symbol(piece)
            parts.append(spans)
        elif piece:
            parts.append(f'<tspan dy="{-level}">{html.escape(piece)}</tspan>' if level else html.escape(piece))
    return "".join(parts)
