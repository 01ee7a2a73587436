"""The deck as an input, and its properties as variables."""

from dataclasses import dataclass
from typing import Any

from ...catalog.decks import PROPERTIES, Deck, catalogue
from ...core.equation import GEOMETRY
from ...core.expr import Var
from ...core.inputs import Choice, Entry
from ...core.worksheet import Worksheet
from .inputs import SLAB


@dataclass(frozen=True, eq=False)
class DeckChoice(Choice):
    """A deck by its name in the catalogue."""

    def _read(self, given: object) -> Entry:
        entry = super()._read(given)
        return entry._replace(value=catalogue()[entry.value])

    def label(self, value: Any) -> str:
        """The deck's name, with its maker."""
        return super().label(str(value))


DECK = DeckChoice(
    "deck",
    "Deck",
    {name: f"{deck.maker} {name}" for name, deck in catalogue().items()},
    default="W3-20",
    group=SLAB,
)


class DeckValues:
    """Gives `deck["pitch"]` as a variable. Only what is asked for reaches the sheet."""

    def __init__(self, s: Worksheet) -> None:
        self.s = s
        self.deck: Deck = s.choice("deck")
        self._known: dict[str, Var] = {}
        s.assume(f"Deck {self.deck.name}: {self.deck.origin}.")

    def __getitem__(self, name: str) -> Var:
        if name not in self._known:
            _, variable, unit, meaning = PROPERTIES[name]
            value = self.deck.get(name)
            assert value is not None
            origin = self.deck.derived.get(name, "published")
            self._known[name] = self.s.given(variable, value, unit, meaning, origin)
        return self._known[name]

    def outline(self) -> dict[str, Var]:
        """What a sketch needs to draw the profile."""
        return {name: self[name] for name in ("depth", "pitch", "rib_top", "rib_bottom")}


def mean_rib_width(s: Worksheet) -> Var:
    """The rib's width at half its depth."""
    deck = s.once(DeckValues)
    width = (deck["rib_top"] + deck["rib_bottom"]) / 2
    return s.step(width, "W_r", "in", "Mean rib width", GEOMETRY)
