"""The words in a cell's number format, which often hold its unit."""

import re
from functools import lru_cache

from ..errors import quoted
from .grid import Cell, Dressed

# Quoted text, an escaped character, padding or a colour, the digits' pattern, or a plain character.
_TOKEN = re.compile(
    r'"([^"]*)"|\\(.)|([_*].|\[[^\]]*\]|@)|(General|[#0?][#0?.,]*(?:[Ee][+-]0+|/[#?\d]+)?|\.[#0]+)|(.)', re.I
)


@lru_cache(maxsize=256)
def _words(form: str) -> tuple[str, str] | None:
    """Those before the number and after it. None if they cannot be told from the format alone."""
    sections, scaled = [[""]], False
    for text, escaped, _, digits, other in _TOKEN.findall(form):
        if other == ";":
            sections.append([""])
        elif digits:
            sections[-1].append("")
            scaled |= digits.endswith(",")
        else:
            sections[-1][-1] += text + escaped + other.strip("%")  # a percentage is held as its fraction
    before, *rest = (part.strip() for part in sections[0])
    conditional = re.search(r"\[[<>=]", form) and len({"".join(parts).strip() for parts in sections}) > 1
    if conditional or any(rest[:-1]) or (scaled and any(rest)):
        return None
    return before, rest[-1] if rest else ""


def dressed(number: float, form: str) -> Cell:
    """A number cell, with any words that its format shows."""
    words = _words(form or "General")
    if words is None:
        return Dressed(
            number,
            "",
            "",
            f"its format, {quoted(form)}, shows another number than it holds. Type the value with its unit, as text.",
        )
    return Dressed(number, *words) if any(words) else number
