"""Lines of mathematics as MathML. A browser paints it at once, where MathJax takes seconds."""

import re
from functools import cache, lru_cache
from html import escape, unescape
from itertools import pairwise

from .cache import remembered
from .lines import WORD, Line, Piece, Stage, Token
from .typeset import BLANK


@cache
def _converted(latex: str) -> str:
    def make() -> str:
        from latex2mathml.converter import convert  # not needed with a warm cache

        return str(convert(latex))

    inner = re.sub(r"^<math[^>]*>|</math>$", "", remembered(f"mathml {latex}", make))
    inner = re.sub(r"&#x[0-9A-F]{5};", lambda code: escape(unescape(code[0])), inner)
    inner = inner.replace(' stretchy="true" fence="true" form="prefix"', "")
    inner = inner.replace(' stretchy="true" fence="true" form="postfix"', "")
    inner = re.sub("<mo>(min|max)</mo>", r"<mi>\1</mi>", inner)  # no operator's space after it
    return re.sub("<mi>([Α-Ω])", r'<mi mathvariant="normal">\1', inner)


@cache
def symbol_mathml(latex: str) -> str:
    """A symbol on its own."""
    return f"<math>{_converted(latex)}</math>" if latex else ""


def slot_field(slot: int) -> str:
    """Where `str.format` puts a slot's text, given the list of all numbers."""
    return f"{{0[{slot}]}}"


def _token(token: Token) -> str:
    marks = f' data-tip="{literal(token.tip)}"' if token.tip else ""
    if token.name and not token.name.startswith("_"):
        marks += f' data-from="{token.name}"'
    if token.kind == "symbol":
        return f"<mrow{marks}>{_converted(token.content)}</mrow>"
    if token.kind == "slot":
        number = f'<mn data-slot="{token.content}"{marks}>{slot_field(token.content)}</mn>'
    else:
        number = f"<mn{marks}>{token.content}</mn>"
    if token.governs:
        return f'<munder class="dc-governs">{number}<mtext>governs</mtext></munder>'
    return number


@lru_cache(maxsize=4096)
def literal(text: str) -> str:
    """Text that is safe in HTML, and that `str.format` will leave alone."""
    return escape(text).replace("{", "&#123;").replace("}", "&#125;")


def _piece(piece: Piece) -> str:
    if not piece.tokens and (word := WORD.fullmatch(piece.latex)):
        return f'<span class="dc-word">{word[1]}</span>'
    first, *rest = _converted(piece.latex).split(f"<mtext>{BLANK[-2]}</mtext>")
    filled = "".join(_token(t) + after for t, after in zip(piece.tokens, rest, strict=True))
    return f'<math displaystyle="true">{first}{filled}</math>'


def _stage(stage: Stage) -> str:
    ends = [place + 1 for place, piece in enumerate(stage[:-1]) if piece.latex.endswith(",")]
    terms = ["".join(map(_piece, stage[start:end])) for start, end in pairwise([0, *ends, len(stage)])]
    inner = "".join(f'<span class="dc-term">{term}</span>' for term in terms) if ends else terms[0]
    return f'<span class="dc-stage">{inner}</span>'


def line_mathml(line: Line) -> str:
    """A template for `str.format`. A line breaks before an equals sign where it can, and else after a comma."""
    return f'<div class="dc-line">{"".join(map(_stage, line))}</div>'
