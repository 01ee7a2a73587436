"""Lines of mathematics as LaTeX, with their numbers filled in."""

import re
from collections.abc import Sequence
from functools import lru_cache

from ..quantities.figures import SUPERSCRIPTS
from .lines import Piece, Token
from .typeset import BLANK

GOVERNS = r"\underset{\text{governs}}"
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
    return rf"{GOVERNS}{{\underline{{{latex}}}}}" if token.governs else latex


def piece_latex(piece: Piece, numbers: Sequence[str]) -> str:
    """One piece of a line."""
    first, *rest = piece.latex.split(BLANK)
    filled = (_token_latex(t, numbers) + after for t, after in zip(piece.tokens, rest, strict=True))
    return first + "".join(filled)


def without_idle_brackets(latex: str) -> str:
    """A piece with no brackets round a lone fraction that it multiplies by."""
    for opening in reversed([*re.finditer(r"(?<=\\cdot) ?\\left\( ?(?=\\frac)", latex)]):
        depth, groups, end = 0, 0, opening.end()
        while groups < 2:
            depth += {"{": 1, "}": -1}.get(latex[end], 0)
            groups += latex[end] == "}" and not depth
            end += 1
        if closing := re.match(r" ?\\right\)(?! ?}? ?\^)", latex[end:]):
            latex = f"{latex[: opening.start()]} {latex[opening.end() : end]}{latex[end + closing.end() :]}"
    return latex
