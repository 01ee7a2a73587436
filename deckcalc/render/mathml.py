"""Lines of mathematics as MathML. A browser paints it at once, where MathJax takes seconds."""

from functools import cache, lru_cache
from html import escape
from itertools import pairwise

from .cache import remembered
from .converters import MATHML_BLANK, latex_to_mathml
from .lines import WORD
from .working import Line, Piece, Stage, Symbol, Token


@cache
def _converted(latex: str) -> str:
    return remembered(f"mathml {latex}", lambda: latex_to_mathml(latex))


@cache
def symbol_mathml(latex: str) -> str:
    """Write a symbol on its own."""
    return f"<math>{_converted(latex)}</math>" if latex else ""


def slot_field(slot: int) -> str:
    """Write the field in which `str.format` puts a slot's text, when it is given the list of all numbers."""
    return f"{{0[{slot}]}}"


@lru_cache(maxsize=4096)
def literal(text: str) -> str:
    """Make text safe in HTML, and such that `str.format` will leave it alone."""
    return escape(text).replace("{", "&#123;").replace("}", "&#125;")


def _token(token: Token) -> str:
    """Write a symbol or a number, with its tip and the name of the variable that it comes from."""
    marks = f' data-tip="{literal(token.tip)}"' if token.tip else ""
    if token.name and not token.name.startswith("_"):
        marks += f' data-from="{token.name}"'
    if isinstance(token, Symbol):
        return f"<mrow{marks}>{_converted(token.latex)}</mrow>"
    if isinstance(token.text_or_slot, int):
        number = f'<mn data-slot="{token.text_or_slot}"{marks}>{slot_field(token.text_or_slot)}</mn>'
    else:
        number = f"<mn{marks}>{token.text_or_slot}</mn>"
    if token.governs:
        return f'<munder class="dc-governs">{number}<mtext>governs</mtext></munder>'
    return number


def _piece(piece: Piece) -> str:
    if not piece.tokens and (word := WORD.fullmatch(piece.latex)):
        return f'<span class="dc-word">{word[1]}</span>'
    first, *rest = _converted(piece.latex).split(MATHML_BLANK)
    filled = "".join([_token(token) + after for token, after in zip(piece.tokens, rest, strict=True)])
    return f'<math displaystyle="true">{first}{filled}</math>'


def _stage(stage: Stage) -> str:
    """Write a stage. The terms of a long minimum are each kept together, so that it breaks after a comma."""
    pieces = [_piece(piece) for piece in stage]
    breaks = [place + 1 for place, piece in enumerate(stage[:-1]) if piece.latex.endswith(",")]
    if breaks:
        terms = ["".join(pieces[start:end]) for start, end in pairwise([0, *breaks, len(stage)])]
        pieces = [f'<span class="dc-term">{term}</span>' for term in terms]
    return f'<span class="dc-stage">{"".join(pieces)}</span>'


def line_mathml(line: Line) -> str:
    """Write a line as a template for `str.format`. It breaks before an equals sign where it can."""
    return f'<div class="dc-line">{"".join(map(_stage, line))}</div>'
