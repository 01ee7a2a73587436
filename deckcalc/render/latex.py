"""Lines of mathematics as LaTeX, with their numbers filled in."""

import re
from collections.abc import Sequence
from functools import lru_cache

from ..core.figures import SUPERSCRIPTS
from .lines import Piece, Token
from .typeset import BLANK

_RAISED = {raised: digit for digit, raised in SUPERSCRIPTS.items()}


@lru_cache(maxsize=8192)
def number_latex(text: str) -> str:
    """A printed number and its unit."""
    text = re.sub(r"-?[A-Za-z/]+(?:[- ][A-Za-z/]+)*", lambda word: rf"\text{{{word[0]}}}", text)
    text = re.sub(r"\^(-?[\d.]+)", r"^{\1}", text)
    text = re.sub(r"[⁰¹²³⁴-⁹⁻]+", lambda power: f"^{{{power[0].translate(_RAISED)}}}", text)
    swaps = {",": "{,}", "−": "-", "×": r"\times ", "°": r"^{\circ}", "∞": r"\infty ", "%": r"\%", "\xa0": r"\,"}
    return text.translate(str.maketrans(swaps))


def _token_latex(token: Token, numbers: Sequence[str]) -> str:
    if token.kind == "symbol":
        return str(token.content)
    latex = number_latex(numbers[token.content] if token.kind == "slot" else token.content)
    return rf"\underset{{\text{{governs}}}}{{\underline{{{latex}}}}}" if token.governs else latex


def piece_latex(piece: Piece, numbers: Sequence[str]) -> str:
    """One piece of a line."""
    first, *rest = piece.latex.split(BLANK)
    filled = (_token_latex(t, numbers) + after for t, after in zip(piece.tokens, rest, strict=True))
    return first + "".join(filled)
