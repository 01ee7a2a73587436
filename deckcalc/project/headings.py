"""What a schedule's column heading means."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from ..core.calculation import CALCULATIONS
from ..core.errors import InputError, closest
from ..core.hints import meant
from ..core.inputs import Input, Number, simplified
from ..core.typed import read_unit

OWN_KEYS = ("name", "type", "units", "format")
_LONGEST = 100
_BRACKETED = re.compile(r"(.*?)[(\[（](.*)[)\]）]")

_LOAD_WORDS = re.compile(r"(?i)(?<![a-z])(?:loads?|live|dead|imposed|snow|ll|dl|sdl|sidl)(?![a-z])")
_LOAD_UNITS = re.compile(r"(?i)(?<![a-z])(?:psf|ksf|kpa|(?:kn|kg)/m\^?[2²]|lbs?/(?:ft\^?[2²]|sf))")
_RESULTS = re.compile(r"(?i)allow(?!ance)|capacity|strength|ratio|case|defl")


class Heading(NamedTuple):
    """`key` is an input or one of `OWN_KEYS`, or None for a column of the user's own."""

    key: str | None
    unit: str
    words: str


@cache
def _keys() -> dict[str, str]:
    names = (*OWN_KEYS, *(name for calculation in CALCULATIONS.values() for name in calculation.inputs))
    return {simplified(name): name for name in names}


@cache
def quantities() -> frozenset[str]:
    """The inputs that are numbers."""
    return frozenset(i.name for c in CALCULATIONS.values() for i in c.inputs.values() if isinstance(i, Number))


def _is_unit(text: str) -> bool:
    try:
        return bool(read_unit(text))
    except InputError:
        return False


@lru_cache(maxsize=2048)
def heading(text: str) -> Heading:
    """Read `Span (ft)`, `span [ft]`, `span, ft` or `span_ft`."""
    text = " ".join(text[:_LONGEST].split()).strip("“”‘’").rstrip(":*")
    if match := _BRACKETED.fullmatch(text):
        unit = match[2].strip()
        return Heading(_keys().get(simplified(match[1])), "" if unit in ("-", "–") else unit, match[1])
    if key := _keys().get(simplified(text)):
        return Heading(key, "", text)
    for gap in reversed(list(re.finditer(r"[,_ ]+", text))):
        words, unit = text[: gap.start()], text[gap.end() :]
        if _is_unit(unit):
            key = _keys().get(simplified(words))
            if key in quantities():
                return Heading(key, unit, words)
    words, _, unit = text.replace("_", " ").rpartition(" ")
    return Heading(None, unit, words) if words and _is_unit(unit) else Heading(None, "", text)


def misspelt(words: str) -> str | None:
    """The key that a heading was surely meant to be. A leading # says that it was not."""
    word = simplified(words)
    if word.startswith("#"):
        return None
    swapped = next((key for key in _keys() if sorted(key) == sorted(word) and key[0] == word[0]), None)
    return _keys().get(swapped or closest(word, _keys(), cutoff=0.8) or "")


def holds_a_load(head: Heading, cell: str) -> bool:
    """Whether a cell under a heading of the user's own is a load, by its unit or its heading."""
    if head.key or head.words.startswith("#") or not re.match(r"[0.,]*[1-9]", cell) or _RESULTS.search(head.words):
        return False
    return bool(_LOAD_WORDS.search(head.words) or _LOAD_UNITS.search(f"{head.unit} {cell}"))


def nearest(words: str, inputs: Mapping[str, Input]) -> str:
    """A sentence that names the input most like a heading, if any is like it."""
    match = meant(words, inputs.values())
    return f"The nearest input is “{match.name}”." if match else "`deckcalc list TYPE` shows a type's inputs."
