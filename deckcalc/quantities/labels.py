"""The grammar of a unit's label, such as `lb-ft/ft` or `in^-1`."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from .figures import SUPERSCRIPTS

_LOWERED = {high: low for low, high in SUPERSCRIPTS.items()}
_TERM = r"([-*/ ]?)([A-Za-z_%°]+|1)(?:\^(-?\d*\.?\d+))?"
_WIDTHS = {"ft": "foot_of_width", "m": "meter_of_width"}


class Term(NamedTuple):
    """One unit of a label, to some power. It stands below the line if it `divides`."""

    name: str
    power: float = 1
    divides: bool = False


def terms_of(label: str) -> list[Term] | None:
    """Split a label into its terms, however its products and powers are written. Return None if it is no label."""
    text = re.sub(r"[⁻⁰¹²³⁴-⁹]+", lambda power: "^" + power[0].translate(_LOWERED), label.strip())
    text = re.sub(r" *([-*/^]) *", r"\1", re.sub("[·⋅]", "*", text).replace("**", "^"))
    # Take off the brackets round a power, round a divisor and round the top line.
    text = re.sub(r"\^\((-?[\d.]+)\)", r"^\1", text)
    text = re.sub(r"/\(([^()/]*)\)(?!\^)", lambda below: "/" + re.sub(r"(?<!\^)[-* ]", "/", below[1]), text)
    text = re.sub(r"^\(([^()]*)\)(?!\^)", r"\1", text)
    if re.sub(_TERM, "", text):
        return None
    found = re.findall(_TERM, text)
    return [
        Term(name.replace("°", "deg"), float(power or 1), sign == "/") for sign, name, power in found if name != "1"
    ]


def _powered(term: Term) -> str:
    return term.name if term.power == 1 else f"{term.name}^{term.power:.12g}"


def written(terms: Iterable[Term]) -> str:
    """Join some terms into a label."""
    terms = list(terms)
    above = "-".join(_powered(term) for term in terms if not term.divides)
    below = "".join(f"/{_powered(term)}" for term in terms if term.divides)
    return (above or "1") + below if below else above


def raised(label: str) -> str:
    """Write a label's whole powers as superscripts."""
    return re.sub(r"\^(-?\d+)(?![\d.])", lambda power: power[1].translate(SUPERSCRIPTS), label)


def spelled_for_pint(text: str) -> str:
    """Write a label in pint's syntax. A width keeps a name of its own, so that lb-ft/ft does not cancel to lb."""
    text = re.sub(r"(?<=[A-Za-z\d%])-(?=[A-Za-z%])", "*", text).replace("%", " percent ").strip()
    top, _, bottom = text.partition("/")
    if bottom in _WIDTHS and bottom in top.split("*"):
        return f"{top}/{_WIDTHS[bottom]}"
    return text
