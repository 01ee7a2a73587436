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
_MOST = 12_000  # inches, beyond which a length stays a decimal


def _inches(size: Fraction, after_feet: bool) -> str:
    """Write inches with a fraction. After feet, less than one inch keeps its zero, as in 3'-0½"."""
    whole, part = divmod(size, 1)
    if not part:
        return str(whole)
    lead = str(whole) if whole > 0 or after_feet else ""
    return lead + _GLYPHS[str(part)] if str(part) in _GLYPHS else f"{lead}\N{NO-BREAK SPACE}{part}".strip()


def label_of(label: str, form: Form) -> str:
    """Choose the unit for a value that is declared in `label`. A longest span is always in feet or meters."""
    return {"in": "ft", "mm": "m"}.get(label, label) if form == "longest" else label


def to_a_quarter(size: float, label: str) -> float:
    """Round a dimension as a drawing does, so that a fifth of 32 ft is 6'-4¾". Meters are left alone."""
    return round(4 * size) / 4 if label == "ft" else size


@lru_cache(maxsize=1024)
def written(size: float, label: str, form: Form = "", digits: int = 4) -> str:
    """Print a size for a sentence or a table, in feet, inches and fractions. One that is not round stays a decimal."""
    label = label_of(label, form)
    if 0 < size < _MOST and (label == "ft" or (label == "in" and form == "fraction")):
        parts = 8 if label == "ft" else 16
        near = Fraction(math.floor(size + 1e-6)) if form == "longest" else Fraction(round(parts * size), parts)
        if form == "longest" or (near and abs(near - size) < _NEAR):
            if label == "in":
                return f"{_inches(near, after_feet=False)}\N{NO-BREAK SPACE}in"
            feet, inches = divmod(near, 12)
            return f"{feet}'-{_inches(inches, after_feet=True)}\""
    return printed(size, label, digits)
