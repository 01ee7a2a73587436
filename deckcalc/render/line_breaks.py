"""Where to break a long line of mathematics, which Word and Typst would let run off the page."""

import re
from collections.abc import Callable
from itertools import pairwise

from .lines import WORD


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


def _runs(pieces: list[str], breaks: Callable[[str, str], bool]) -> list[list[str]]:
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
    """A stage's pieces, joined into the longest phrases that fit in `room` characters. Words stand alone."""

    def joined(pieces: list[str], level: int) -> list[str]:
        if len(pieces) == 1 or sum(map(width_of, pieces)) <= room:
            return [" ".join([pieces[0], *(piece.removeprefix("{}") for piece in pieces[1:])])]
        return [phrase for run in _runs(pieces, _BREAKS[level]) for phrase in joined(run, level + 1)]

    between_words = _runs(stage, lambda *both: any(map(WORD.fullmatch, both)))
    return [phrase for run in between_words for phrase in joined(run, 0)]


def rows_of(line: list[list[str]], room: int) -> list[str]:
    """A line as rows of about `room` characters, broken before an equals sign where that is enough."""
    rows, used = [""], 0.0
    for stage in (phrases(stage, room - 4) for stage in line):
        widths = [width_of(piece) for piece in stage]
        for place, piece in enumerate(stage):
            if rows[-1] and used + (sum(widths) if place == 0 else widths[place]) > room and (place or used > 14):
                rows.append(r"\text{  }")  # gives a leading operator something to follow
                used = 4
            words = WORD.fullmatch(piece)
            rows[-1] += rf"\text{{ {words[1]} }}" if words else piece.removeprefix("{}")
            used += widths[place]
    return rows


def atoms_of(line: list[list[str]], room: int) -> list[str]:
    """A line as phrases of no more than `room` characters, for a typesetter that measures where to break."""
    atoms = []
    for first, *rest in (phrases(stage, room) for stage in line):
        if rest and width_of(first) < room / 3 and not any(map(WORD.fullmatch, (first, rest[0]))):
            # Alone at the end of a row, a short first term would read as the answer.
            atoms += [f"{first} {rest[0].removeprefix('{}')}", *rest[1:]]
        else:
            atoms += [first, *rest]
    return [
        rf"\text{{ {w[1]} }}" if (w := WORD.fullmatch(atom)) else re.sub(r"^\{\}", "\\\\text{\u200b}", atom)
        for atom in atoms
    ]
