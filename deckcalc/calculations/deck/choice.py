"""The deck as an input: by its name in the catalogue, or by its properties."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...catalog import notation
from ...catalog.decks import OUTLINE, PROPERTIES, Deck, all_decks
from ...core.inputs import Choice, Entry, Input, Number
from ...errors import InputError, quoted, simplified, suggest
from ...quantities.units import factor
from ..declaring import Slider
from ..inputs import SLAB


def _property(name: str, slider: Slider, default: str | None = None, blank: str = "from outline") -> Number:
    """Only the sizes that an outline needs have a default."""
    _, symbol, unit, meaning = PROPERTIES[name]
    declared = Number(f"deck_{name}", meaning, symbol, unit, slider, default=default, blank=blank)
    return declared.having(group="Deck properties").as_detail("deck")


_GRADE = _property("yield_strength", (33, 80, 1), blank="as listed").within(None, "80 ksi")
_GRADE = _GRADE.having(
    meaning="Grade of the deck steel", symbol="F_sy", group=SLAB, spelling=notation.steel_grade
).as_detail()
_SECTION = [
    _property("thickness", (0.015, 0.075, 0.0001), "0.0358 in").having(spelling=notation.thickness),
    _property("depth", (0.5, 7.5, 0.125), "3 in").within(None, "10 in"),
    _property("pitch", (2.5, 24, 0.25), "12 in"),
    _property("rib_top", (1, 12, 0.125), "7.25 in"),
    _property("rib_bottom", (0.5, 10, 0.125), "4.75 in"),
    _property("bend_radius", (0.03, 0.3, 0.01), "3/16 in").having(customary=True),
    _property("plate_thickness", (0.03, 0.075, 0.0001), "0.0358 in"),
    _property("weight", (0.5, 8, 0.1)),
    _property("inertia_positive", (0.01, 15, 0.01)),
    _property("inertia_negative", (0.01, 15, 0.01)),
    _property("modulus_positive", (0.02, 4, 0.01)),
    _property("modulus_negative", (0.02, 4, 0.01)),
    _property("allowable_shear", (500, 10000, 10)),
    _property("area", (0.2, 2, 0.01)),
    _property("gross_inertia", (0.01, 15, 0.01)),
    _property("centroid", (0.25, 5, 0.01)),
    _property("web_flat", (0.3, 8, 0.01)),
    _property("web_angle", (45, 90, 0.5)),
]
_METRIC_SECTION = [
    _property("effective_area", (400, 3000, 1), blank="as listed"),
    _property("plastic_axis", (5, 120, 0.5), blank="as listed"),
]
# A maker's design strengths, which already hold their resistance factors. They can be typed for any deck.
_STRENGTHS = [
    _property("moment_positive", (1, 40, 0.1), blank="as listed").as_detail(),
    _property("moment_negative", (1, 40, 0.1), blank="as listed").as_detail(),
    _property("shear_resistance", (10, 200, 1), blank="as listed").as_detail(),
    _property("end_resistance", (5, 120, 1), blank="as listed").as_detail(),
    _property("inner_resistance", (5, 200, 1), blank="as listed").as_detail(),
]
_RESISTANCES = [*_METRIC_SECTION, *_STRENGTHS]
PROPERTY_INPUTS = {declared.name.removeprefix("deck_"): declared for declared in (_GRADE, *_SECTION, *_RESISTANCES)}
RESISTANCES = [declared.name.removeprefix("deck_") for declared in _RESISTANCES]


def deck_from_table(name: str, table: Mapping[str, Any]) -> Deck:
    """A user's deck, from its properties as typed. What is left out comes from its outline."""
    name = str(name).strip()
    if not name.isprintable() or not 0 < len(name) <= 60:
        raise InputError(f"{quoted(name)} will not do as a deck's name.")
    keys = {simplified(key): key for key in (*PROPERTY_INPUTS, "name", "maker", "origin", "composite")}
    typed, values = {}, {}
    for written, given in table.items():
        key = keys.get(simplified(written))
        if key is None:
            raise InputError(f"{name} has an unknown property, {quoted(written)}. {suggest(written, keys.values())}")
        if key in PROPERTY_INPUTS:
            try:
                entry = PROPERTY_INPUTS[key].having(default="").read(given)
            except InputError as error:
                raise InputError(f"{name}, {key}: {error.reason}") from None
            given, values[key] = entry.text, entry.value / factor(PROPERTIES[key].unit)
        elif key == "composite" and not isinstance(given, bool):
            raise InputError(f"{name}, composite: write true or false.")
        elif not str(given).replace("\N{NO-BREAK SPACE}", " ").isprintable():
            raise InputError(f"{name}, {key}: write one line of plain text.")
        typed[key] = given if key == "composite" else str(given)
    if missing := [key for key in (*OUTLINE, "thickness", "yield_strength") if key not in values]:
        raise InputError(f"{name} needs its {', '.join(missing)}.")
    values.setdefault("bend_radius", 0.1875)
    derived = {} if "bend_radius" in typed else {"bend_radius": "assumed"}
    return Deck(
        name,
        str(typed.get("maker", "")),
        str(typed.get("origin", "the user's own properties")),
        tuple(values.items()),
        derived,
        composite=typed.get("composite", True) is True,
        cellular="plate_thickness" in values,
        table=tuple((typed | {"name": name}).items()),
    )


@dataclass(frozen=True, eq=False)
class DeckChoice(Choice):
    """A deck by its name in the catalogue, or the user's own as a `Deck` or a table."""

    def _read(self, given: object) -> Entry:
        if isinstance(given, Mapping):
            given = deck_from_table(given.get("name", "Own deck"), given)
        if isinstance(given, Deck):
            return Entry(given.name, given)
        entry = super()._read(given)
        return entry._replace(value=all_decks()[entry.value])

    def refusal(self, text: str) -> str:
        """No other deck is offered in its place."""
        return notation.unlisted_deck(text)

    def label(self, value: Any) -> str:
        """The deck's name, with its maker."""
        return str(value.label)

    def saved(self, entry: Entry) -> Any:
        """A user's deck is saved whole, so that the file stands alone."""
        return dict(entry.value.table) or entry.text


DECK = DeckChoice(
    "deck",
    "Deck",
    {name: deck.label for name, deck in all_decks().items()},
    default="W3-20",
    group=SLAB,
    spelling=notation.deck_name,
    job_wide=True,
    of_every_member=True,
)


def deck_inputs(default: str = "W3-20", resistances: bool = False) -> list[Input]:
    """The choice of deck, and the properties that a generic or a custom one asks for.

    With `resistances`, they include the section's values under the metric codes.
    """
    return [DECK.having(default=default), _GRADE, *_SECTION, *(_RESISTANCES if resistances else _STRENGTHS)]
