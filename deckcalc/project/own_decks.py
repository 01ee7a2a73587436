"""The user's own decks, kept in a TOML file with a table for each."""

from collections.abc import Mapping
from pathlib import Path

from ..calculations.deck.choice import deck_from_table
from ..catalog.decks import Deck, all_decks
from ..errors import InputError, quoted, simplified
from ..files import user_path
from .text import decoded, parse_toml, read_bytes

DECK = "deck"  # the input that may name one of them


def decks_from(tables: object) -> dict[str, Deck]:
    """Make decks from tables of their properties, by name."""
    if not isinstance(tables, Mapping) or not all(isinstance(table, Mapping) for table in tables.values()):
        raise InputError('start each with its name in brackets, as in ["My deck"].', "decks")
    built_in = {simplified(name) for name in all_decks()}
    for name in tables:
        if simplified(name) in built_in:
            raise InputError(f"{quoted(name)} is the name of a built-in deck. Choose another.", "decks")
    return {name: deck_from_table(name, table) for name, table in tables.items()}


def load_decks(path: str | Path) -> dict[str, Deck]:
    """Read a file of decks. Pass one as an input: `deck=load_decks("decks.toml")["My deck"]`."""
    return decks_from(parse_toml(decoded(read_bytes(user_path(path)))))


def own_or_named(given: object, own: Mapping[str, Deck]) -> object:
    """Find the user's own deck of the `given` name. If there is none, give the name back."""
    return next((deck for name, deck in own.items() if simplified(name) == simplified(given)), given)
