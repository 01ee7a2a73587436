"""Lines of mathematics as LaTeX, with their numbers filled in."""

import re
from collections.abc import Sequence
from functools import lru_cache

from ..quantities.figures import SUPERSCRIPTS
from .converters import BLANK
from .working import Line, Piece, Symbol, Token

GOVERNS = r"\underset{\text{governs}}"
_RAISED = {raised: digit for digit, raised in SUPERSCRIPTS.items()}
_UNIT = re.compile(r"-?[A-Za-z/]+(?:[- ][A-Za-z/]+)*")
_POWER = re.compile(r"\^(-?[\d.]+)")
_SUPERSCRIPT = re.compile(r"[⁰¹²³⁴-⁹⁻]+")
_SIGNS = str.maketrans(
    {",": "{,}", "−": "-", "×": r"\times ", "°": r"^{\circ}", "∞": r"\infty ", "%": r"\%", "\xa0": r"\,"}
)


@lru_cache(maxsize=8192)
def number_latex(text: str) -> str:
    """Turn a printed number and its unit into LaTeX."""
    text = _UNIT.sub(lambda unit: rf"\text{{{unit[0]}}}", text)
    text = _POWER.sub(r"^{\1}", text)
    text = _SUPERSCRIPT.sub(lambda power: f"^{{{power[0].translate(_RAISED)}}}", text)
    return text.translate(_SIGNS)


def _token_latex(token: Token, numbers: Sequence[str]) -> str:
    if isinstance(token, Symbol):
        return token.latex
    text = numbers[token.text_or_slot] if isinstance(token.text_or_slot, int) else token.text_or_slot
    latex = number_latex(text)
    return rf"{GOVERNS}{{\underline{{{latex}}}}}" if token.governs else latex


def _piece_latex(piece: Piece, numbers: Sequence[str]) -> str:
    first, *rest = piece.latex.split(BLANK)
    filled = [_token_latex(token, numbers) + after for token, after in zip(piece.tokens, rest, strict=True)]
    return first + "".join(filled)


def line_latex(line: Line, numbers: Sequence[str]) -> list[list[str]]:
    """Fill in each piece of each stage of a line. `numbers` is the text of every slot."""
    return [[_piece_latex(piece, numbers) for piece in stage] for stage in line]


def without_idle_brackets(latex: str) -> str:
    """Remove the brackets round each lone fraction that a piece multiplies by."""
    openings = list(re.finditer(r"(?<=\\cdot) ?\\left\( ?(?=\\frac)", latex))
    for opening in reversed(openings):
        end = _end_of_fraction(latex, opening.end())
        if closing := re.match(r" ?\\right\)(?! ?}? ?\^)", latex[end:]):
            latex = f"{latex[: opening.start()]} {latex[opening.end() : end]}{latex[end + closing.end() :]}"
    return latex


def _end_of_fraction(latex: str, start: int) -> int:
    """Find the place just after the two groups in braces of the fraction that begins at `start`."""
    depth = 0
    groups = 0
    end = start
    while groups < 2:
        if latex[end] == "{":
            depth += 1
        elif latex[end] == "}":
            depth -= 1
            if depth == 0:
                groups += 1
        end += 1
    return end
