"""Lengths as a drawing writes them: 11'-6", and 4½ in. Mathematics keeps its decimals."""

import math
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from .units import printed

# A `longest` span is rounded down to the inch. A `fraction` is a size that is ordered as one.
Form = Literal["", "longest", "fraction"]
_GLYPHS = {"1/8": "⅛", "1/4": "¼", "3/8": "⅜", "1/2": "½", "5/8": "⅝", "3/4": "¾", "7/8": "⅞"}
_NEAR = 1e-3  # inches, so that 9.33333 ft is 9'-4"
_MOST = 12_000


def _inches(size: Fraction, whole_first: bool) -> str:
    whole, part = divmod(size, 1)
    lead = str(whole) * (whole > 0 or whole_first or not part)
    if not part:
        return lead
    return lead + _GLYPHS[str(part)] if str(part) in _GLYPHS else f"{lead}\N{NO-BREAK SPACE}{part}".strip()


def label_of(label: str, form: Form) -> str:
    """The unit for a value that is declared in `label`. A span is in feet or meters, however it is declared."""
    return {"in": "ft", "mm": "m"}.get(label, label) if form == "longest" else label


def to_a_quarter(size: float, label: str) -> float:
    """A dimension as a plan rounds it, so that a fifth of 32 ft is 6'-4¾". Meters are left alone."""
    return round(4 * size) / 4 if label == "ft" else size


@lru_cache(maxsize=1024)
def written(size: float, label: str, form: Form = "", digits: int = 4) -> str:
    """As `printed`, for a sentence or a table. What is no round size stays a decimal."""
    label = label_of(label, form)
    if 0 < size < _MOST and (label == "ft" or (label == "in" and form == "fraction")):
        parts = 8 if label == "ft" else 16
        near = Fraction(math.floor(size + 1e-6)) if form == "longest" else Fraction(round(parts * size), parts)
        if form == "longest" or (near and abs(near - size) < _NEAR):
            if label == "in":
                return f"{_inches(near, False)}\N{NO-BREAK SPACE}in"
            feet, inches = divmod(near, 12)
            return f"{feet}'-{_inches(inches, True)}\""
    return printed(size, label, digits)
