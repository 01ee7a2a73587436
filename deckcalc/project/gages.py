"""A deck whose gage stands in a column of its own."""

import re

from ..catalog import notation
from ..catalog.decks import catalogue
from ..errors import InputError, quoted, simplified

_HEADING = re.compile(r"(?:deck)?ga(?:u?ge)?")
_GAGE = re.compile(r"(?i)#?(\d\d)[ -]?(?:ga(?:u?ge)?\.?)?")


def is_gage_heading(heading: str) -> bool:
    """Say whether a heading is "Gage", in any of its spellings."""
    return bool(_HEADING.fullmatch(simplified(heading)))


def deck_in_gage(deck: str, gage: str, may_differ: bool) -> str:
    """Find the catalogue's name of a deck in a gage. Unless it `may_differ`, a gage in `deck` must be the same."""
    number = _GAGE.fullmatch(gage)
    if not number:
        raise InputError(f"{quoted(gage)} is not a deck's gage, such as 20.")
    try:
        listed = catalogue().get(notation.deck_name(deck))
    except InputError:  # it is a profile with no gage
        return notation.deck_name(f"{deck} {number[1]} ga")
    if listed and listed.gage == int(number[1]):
        return listed.name
    if listed and may_differ and listed.name.endswith(str(listed.gage)):
        return notation.deck_name(f"{listed.name.removesuffix(str(listed.gage)).rstrip('-')} {number[1]} ga")
    if listed:
        raise InputError(f"The deck {quoted(deck)} is not of {number[1]} gage.")
    raise InputError("Give the whole deck with its gage in a column headed Deck, as in 3VLI20.")
