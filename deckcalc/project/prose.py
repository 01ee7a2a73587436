"""What free text holds, wherever in a schedule it stands: a load, a steel shape, or the marks of a note."""

import re
import unicodedata

from ..vocabulary import VOCABULARY, Member

_LONGEST = 40_000  # which is more than a spreadsheet's cell can hold
_NUMBER = r"(?<![\w.])(?=[0.,]{0,9}[1-9])\.?\d[\d.,]{0,15}"
_UNIT = r"(?:[pk][sl]f|kips?|lbs?|pounds?|tons?|tonnes?|kpa|kn|kg)"
_NO_DENSITY = r"(?![a-z])(?! ?(?:/|per) ?(?:(?:ft|m|yd)\^?3|c[ufy]))"
_LOAD_WORD = r"(?:loads?|loading|live|dead|imposed|snow|ll|dl|sdl|sidl)"
_LOAD = re.compile(
    rf"{_NUMBER}[ -]?{_UNIT}{_NO_DENSITY}"
    rf"|(?<!grid )(?<!line )(?<!room )(?<![-/]){_NUMBER}(?: ?k|#)(?![\w/-]| series)"
    # With no unit after it, a number is a load only after a word of loading, and not if it is the year of a code.
    rf"|\b(?:{_LOAD_WORD}|{_UNIT})[)\]]?(?: is| of|[ =:,]){{1,5}}(?=[\d.,]{{2}}|(?<=[=:])|(?<=[=:,] ))"
    rf"(?!20\d\d [a-z]){_NUMBER}(?![\w/%])"
    rf"|\b(?:{_LOAD_WORD}|[pw]) ?=? ?[1-9][\d.]{{0,9}}(?:k\b|{_UNIT})"
)
_SHAPE = re.compile(
    r"(?<![\w.-])(?:(?:w|hss|hp|ub|uc)[ -]?|wt|mc|[csm])\d{1,4}(?:\.\d+)? ?[x×*] ?\d[\d.]*"
    r"|\b(?:ipe|he[abm]) ?\d{2,4}|\b\d\d(?:k|lh)\d\d?\b"
)
_OF_LOADS = re.compile(rf"\b(?:{_LOAD_WORD}|[pk][sl]f|kips?|kpa|kn)\b")
_LOAD_HEADING = re.compile(rf"\b(?:[pk][sl]f|kips?|kpa|kn)\b|^(?:\w+ ){{0,2}}{_LOAD_WORD}$")
_NOTE = re.compile(r"(?:general )?notes?\b|[*†]|\(?\d\d?[.)](?: |$)")


def _plain(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text[:_LONGEST]).lower().split())


def one_line(text: str) -> str:
    """Make a text fit for a message, with single spaces in place of all that cannot be printed."""
    return " ".join("".join(character if character.isprintable() else " " for character in text).split())


def holds_a_load(text: str) -> bool:
    """Say whether a text gives a load anywhere in it, as "Supports 60 kip post" and "LL = 250" do."""
    return bool(_LOAD.search(_plain(text)))


def shapes_in(text: str) -> set[str]:
    """Find the steel shapes that a text names anywhere in it, each in one spelling."""
    return {re.sub("[×*]", "x", re.sub("[ -]", "", shape)).rstrip(".") for shape in _SHAPE.findall(_plain(text))}


def speaks_of_loads(text: str) -> bool:
    """Say whether a text has a word or a unit of loading, with or without a number."""
    return bool(_OF_LOADS.search(_plain(text)))


def heads_loads(text: str) -> bool:
    """Say whether a text could be the heading over a column of loads, as "Live load" and "SDL (psf)" are."""
    return bool(_LOAD_HEADING.search(_plain(text)))


def starts_a_note(text: str) -> bool:
    """Say whether a text starts as a footnote does: with "Note", an asterisk, or the number of a list."""
    return bool(_NOTE.match(_plain(text)))


def is_wordy(text: str) -> bool:
    """Say whether a text is a phrase, and so more than a value with its unit."""
    return len(text.split()) > 2 and len(re.findall(r"[^\W\d]{2,}", text)) > 1 and not re.match(r"\d[^.)]", text)


def member_in_title(text: str) -> Member | None:
    """Find the member that a title is of, if it names one. Of several, the first that was declared counts."""
    words = re.findall(r"[a-z]+", _plain(text))
    if starts_a_note(text) or {"see", "to", "for", "at"} & set(words[:2]):
        return None
    return next((each for each in VOCABULARY.members if each.name in words or f"{each.name}s" in words), None)
