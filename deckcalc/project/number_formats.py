"""The words in a cell's number format, which often hold its unit."""

import re
from functools import lru_cache

from ..errors import quoted
from .grid import Cell, FormattedNumber

# Quoted text, an escaped character, padding or a colour, the digits' pattern, or a plain character.
_TOKEN = re.compile(
    r'"([^"]*)"|\\(.)|([_*].|\[[^\]]*\]|@)|(General|[#0?][#0?.,]*(?:[Ee][+-]0+|/[#?\d]+)?|\.[#0]+)|(.)', re.I
)


@lru_cache(maxsize=256)
def _words_around(form: str) -> tuple[str, str] | None:
    """Find the words that a format shows before and after its number, or None if it alone cannot tell them."""
    sections = [[""]]  # for positive numbers, negative ones and so on. Each has the words around its digits
    scaled = False  # a comma after the digits shows thousands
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


def number_cell(number: float, form: str) -> Cell:
    """Make the cell for a number, with any words that its format shows."""
    words = _words_around(form or "General")
    if words is None:
        return FormattedNumber(
            number,
            "",
            "",
            f"its format, {quoted(form)}, shows another number than it holds. Type the value with its unit, as text.",
        )
    return FormattedNumber(number, *words) if any(words) else number
