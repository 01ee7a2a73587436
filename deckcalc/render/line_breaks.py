"""Where to break a long line of mathematics, which Word and Typst would let run off the page."""

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise

from .lines import WORD

_INDENT = 4  # characters, at the start of each row after the first


@lru_cache(maxsize=1024)
def width_of(latex: str) -> float:
    """Estimate how many characters wide a piece is, by turning its LaTeX into plain text of about that width."""
    text = latex.replace(r"\text{governs}", "")
    text = re.sub(r"\\text\{([^{}]*)\}|\{(,)\}", lambda words: words[1] or words[2] or "", text)
    text = re.sub(r"[_^]\{([^{}]*)\}", _as_small_letters, text)
    text = re.sub(r"\\(?:left|right|underset|underline|Big)| ", "", text)  # These take no room.
    text = re.sub(r"\\(?!frac|min|max|cdot)[A-Za-z]+|\\,", "x", text)  # A Greek letter takes one place,
    text = re.sub(r"\\(?:min|max)|[=+]|\\cdot", "xx", text)  # and an operator takes two.
    while (shorter := re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}|(?<![c}])\{([^{}]*)\}", _widest_part, text)) != text:
        text = shorter
    return len(text)


def _as_small_letters(script: re.Match[str]) -> str:
    return "x" * round(0.7 * len(script[1].replace(" ", "")))


def _widest_part(fraction: re.Match[str]) -> str:
    return max(fraction.groups(""), key=len)


def _runs(pieces: list[str], breaks: Callable[[str, str], bool]) -> list[list[str]]:
    """Group pieces into runs, starting a new one wherever `breaks` holds of a piece and the next."""
    runs = [pieces[:1]]
    for before, piece in pairwise(pieces):
        if breaks(before, piece):
            runs.append([])
        runs[-1].append(piece)
    return runs


# The places to break a stage, the best first: after a comma, before a sign, and only then inside a product.
_BREAKS: list[Callable[[str, str], bool]] = [
    lambda before, _: before.endswith(","),
    lambda _, piece: not piece.startswith(r"{} \cdot"),
    lambda _, __: True,
]


def phrases(stage: list[str], room: int) -> list[str]:
    """Join a stage's pieces into the longest phrases that fit in `room` characters. Words stand alone."""

    def joined(pieces: list[str], level: int) -> list[str]:
        if len(pieces) == 1 or sum(map(width_of, pieces)) <= room:
            return [" ".join([pieces[0], *(piece.removeprefix("{}") for piece in pieces[1:])])]
        return [phrase for run in _runs(pieces, _BREAKS[level]) for phrase in joined(run, level + 1)]

    between_words = _runs(stage, lambda *both: any(map(WORD.fullmatch, both)))
    return [phrase for run in between_words for phrase in joined(run, 0)]


def rows_of(line: list[list[str]], room: int) -> list[str]:
    """Break a line into rows of about `room` characters, before an equals sign where that is enough."""
    rows = [""]
    used = 0.0
    for stage in line:
        stage_phrases = phrases(stage, room - _INDENT)
        widths = [width_of(phrase) for phrase in stage_phrases]
        for place, phrase in enumerate(stage_phrases):
            # A new row is better than a broken stage, unless this row holds little more than a symbol.
            stage_overflows = place == 0 and used + sum(widths) > room and used > 14
            phrase_overflows = place > 0 and used + widths[place] > room
            if rows[-1] and (stage_overflows or phrase_overflows):
                rows.append(r"\text{  }")  # This gives a leading operator something to follow.
                used = _INDENT
            words = WORD.fullmatch(phrase)
            rows[-1] += rf"\text{{ {words[1]} }}" if words else phrase.removeprefix("{}")
            used += widths[place]
    return rows


def atoms_of(line: list[list[str]], room: int) -> list[str]:
    """Break a line into phrases of no more than `room` characters, for a typesetter that chooses the rows itself."""
    atoms = []
    for stage in line:
        first, *rest = phrases(stage, room)
        if rest and width_of(first) < room / 3 and not any(map(WORD.fullmatch, (first, rest[0]))):
            # Alone at the end of a row, a short first term would read as the answer.
            atoms += [f"{first} {rest[0].removeprefix('{}')}", *rest[1:]]
        else:
            atoms += [first, *rest]
    return [_standing_alone(atom) for atom in atoms]


def _standing_alone(phrase: str) -> str:
    """Give words their spaces, and give a leading operator an unseen character to follow."""
    if words := WORD.fullmatch(phrase):
        return rf"\text{{ {words[1]} }}"
    if phrase.startswith("{}"):
        return "\\text{\N{ZERO WIDTH SPACE}}" + phrase.removeprefix("{}")
    return phrase
