"""A member as a framing plan calls it out: its shape, then its studs and its camber, as in `W18X35 [24] c=3/4`."""

import re

from ..errors import InputError, quoted
from ..quantities import typed
from . import shapes

_SHAPE = re.compile(r"w[ -]?\d+ ?[x*] ?\d+(?:\.\d+)?(?![\d./])")
_SIZE = r"""(?:\d+[ -])?\d+ ?/ ?\d+|\d*[.,]?\d+"""
_UNIT = r"""(?:"|in\b\.?|mm\b)"""
_CAMBER_WORD = r"(?:camber|camb\.?|c)"
_CAMBERS = [
    re.compile(rf"(?<![a-z]){_CAMBER_WORD} ?[=:]? ?\+?(?P<size>{_SIZE}) ?(?P<unit>{_UNIT})?"),
    re.compile(rf"< ?\+?(?P<size>{_SIZE}) ?(?P<unit>{_UNIT})? ?>"),
    re.compile(rf"(?<![\d/])(?P<size>{_SIZE}) ?(?P<unit>{_UNIT}) ?{_CAMBER_WORD}(?![a-z])"),
    re.compile(rf"\+(?P<size>{_SIZE}) ?(?P<unit>{_UNIT})?"),
    re.compile(rf"[(\[] ?(?P<size>{_SIZE}) ?(?P<unit>{_UNIT}) ?[)\]]"),
]
_NO_CAMBER = re.compile(rf"\b(?:no camber|{_CAMBER_WORD} ?[=:] ?none)\b")
_STUDS = re.compile(r"[(\[{] ?(\d+)(?: ?studs?)? ?[)\]}]|(?:w/ ?|with )?\b(\d+) ?studs?\b|\b(?:n|studs?) ?[=:] ?(\d+)")
_STUDS_BY_SEGMENT = re.compile(r"[(\[{] ?\d+(?: ?[,;/+-] ?\d+)+ ?[)\]}]")
_BETWEEN_PARTS = re.compile(r"[ ,;]|\( *\)|\[ *\]|< *>")
_MOST_INCHES = 6  # A greater camber with no unit is surely in millimeters.


def member_parts(text: str, member: str) -> dict[str, str]:
    """Split a callout into the inputs of a `member`, which is "beam" or "girder". A shape alone gives none.

    Anything in the callout that is neither studs nor camber is refused, since it may bear on the strength.
    """
    words = shapes.without_family(text)
    shape = _SHAPE.match(words)
    if shape is None or shape.end() == len(words):
        return {}
    parts = {f"{member}_shape": shapes.shape_name(shape[0])}
    rest = words[shape.end() :]
    rest, uncambered = _NO_CAMBER.subn(" ", rest, count=1)
    if uncambered:
        parts[f"{member}_camber"] = "0 in"
    elif found := next(filter(None, (pattern.search(rest) for pattern in _CAMBERS)), None):
        parts[f"{member}_camber"] = _camber(found["size"], found["unit"], shapes.is_metric(shape[0]), text)
        rest = rest.replace(found[0], " ", 1)
    if _STUDS_BY_SEGMENT.search(rest):
        raise InputError(
            f"{quoted(text)} gives its studs by segment, and they are checked as evenly spaced. "
            "Give one count for the whole member, at the spacing of the sparsest segment that carries shear."
        )
    if studs := _STUDS.search(rest):
        parts[f"{member}_stud_count"] = studs[studs.lastindex or 0]
        rest = rest.replace(studs[0], " ", 1)
    if _BETWEEN_PARTS.sub("", rest):
        raise InputError(
            f"{quoted(text)} has a part that cannot be read, {quoted(rest.strip(' ,;'))}. "
            "Write the shape, the studs and the camber, as in “W18X35 [24] c=3/4”."
        )
    return parts


def stud_count(text: str) -> str:
    """Read a count of studs: `[24]`, `(24)` and `N=24` are all 24. Other text stays as it is."""
    found = _STUDS.fullmatch(typed.normalized(text))
    return found[found.lastindex or 0] if found else text


def camber(text: str) -> str:
    """Read a camber: `c=3/4"` and `3/4` are 3/4 in, and `none` or a dash is zero. Other text stays as it is."""
    words = typed.normalized(text)
    if words in ("none", "no", "-", "--", "n/a", "0") or _NO_CAMBER.fullmatch(words):
        return "0 in"
    found = next(filter(None, (pattern.fullmatch(words) for pattern in _CAMBERS)), None)
    if found is None:
        return f"{words} in" if re.fullmatch(r"(?:\d[ -])?\d\d?/(?:2|4|8|16)", words) else text
    if found["unit"]:
        return _with_unit(found["size"], found["unit"])
    return f"{found['size']} in" if typed.read(found["size"])[0] <= _MOST_INCHES else found["size"]


def _with_unit(size: str, unit: str) -> str:
    return f"{size} {'mm' if unit == 'mm' else 'in'}"


def _camber(size: str, unit: str | None, metric: bool, text: str) -> str:
    """Give a camber its unit. A bare one is in inches on a US shape, and in millimeters on a metric shape."""
    if unit:
        return _with_unit(size, unit)
    number = typed.read(size)[0]
    if number and (number > _MOST_INCHES) != metric:
        raise InputError(f"{quoted(text)} needs a unit for its camber, as in “c=3/4 in” or “c=20 mm”.")
    return f"{size} {'mm' if metric else 'in'}"
