"""The deck as an input: by its name in the catalogue, or by its properties."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...catalog import notation
from ...catalog.decks import OUTLINE, PROPERTIES, Deck, all_decks
from ...core.inputs import Choice, Entry, Input, InputValue, Number
from ...errors import InputError, quoted, simplified, suggest
from ...quantities.units import factor
from ..declaring import Slider
from ..inputs import SLAB


def _property(name: str, slider: Slider, default: str | None = None, blank: str = "from outline") -> Number:
    """Declare the input for the deck's property `name`. Only the sizes that an outline needs have a default."""
    _, symbol, unit, meaning = PROPERTIES[name]
    declared = Number(f"deck_{name}", meaning, symbol, unit, slider, default=default, blank=blank)
    return declared.having(group="Deck properties").as_detail("deck")


_GRADE = (
    _property("yield_strength", (33, 80, 1), blank="as listed")
    .within(None, "80 ksi")
    .having(meaning="Grade of the deck steel", symbol="F_sy", group=SLAB, spelling=notation.steel_grade)
    .as_detail()
)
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
# These are a maker's design strengths, which already hold their resistance factors. They can be typed for any deck.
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
_TABLE_KEYS = {simplified(key): key for key in (*PROPERTY_INPUTS, "name", "maker", "origin", "composite")}
_USUAL_BEND_RADIUS = 3 / 16  # in.


def deck_from_table(name: str, table: Mapping[str, object]) -> Deck:
    """Make a user's deck from a `table` of its properties as typed. What is left out comes from its outline."""
    name = str(name).strip()
    if not name.isprintable() or not 0 < len(name) <= 60:
        raise InputError(f"{quoted(name)} will not do as a deck's name.")
    typed, values = _read_table(name, table)
    if missing := [key for key in (*OUTLINE, "thickness", "yield_strength") if key not in values]:
        raise InputError(f"{name} needs its {', '.join(missing)}.")
    derived = {}
    if "bend_radius" not in values:
        values["bend_radius"] = _USUAL_BEND_RADIUS
        derived["bend_radius"] = "assumed"
    return Deck(
        name,
        maker=str(typed.get("maker", "")),
        origin=str(typed.get("origin", "the user's own properties")),
        values=tuple(values.items()),
        derived=derived,
        composite=typed.get("composite", True) is True,
        cellular="plate_thickness" in values,
        table=tuple((typed | {"name": name}).items()),
    )


def _read_table(name: str, table: Mapping[str, object]) -> tuple[dict[str, str | bool], dict[str, float]]:
    """Read the table of the deck `name`. Return every entry as typed, and each number in the catalogue's unit."""
    typed: dict[str, str | bool] = {}
    values = {}
    for written, given in table.items():
        key = _TABLE_KEYS.get(simplified(written))
        if key is None:
            hint = suggest(written, _TABLE_KEYS.values())
            raise InputError(f"{name} has an unknown property, {quoted(written)}. {hint}")
        if key in PROPERTY_INPUTS:
            try:
                entry = PROPERTY_INPUTS[key].having(default="").read(given)
            except InputError as error:
                raise InputError(f"{name}, {key}: {error.reason}") from None
            typed[key] = entry.text
            values[key] = entry.value / factor(PROPERTIES[key].unit)
        elif key == "composite":
            if not isinstance(given, bool):
                raise InputError(f"{name}, composite: write true or false.")
            typed[key] = given
        else:
            if not str(given).replace("\N{NO-BREAK SPACE}", " ").isprintable():
                raise InputError(f"{name}, {key}: write one line of plain text.")
            typed[key] = str(given)
    return typed, values


@dataclass(frozen=True, eq=False)
class DeckChoice(Choice):
    """The input for a deck. It takes a name in the catalogue, or the user's own deck as a `Deck` or a table."""

    def _read(self, given: object) -> Entry:
        """Turn a name, a `Deck` or a table into an entry whose value is a `Deck`."""
        if isinstance(given, Mapping):
            given = deck_from_table(given.get("name", "Own deck"), given)
        if isinstance(given, Deck):
            return Entry(given.name, given)
        entry = super()._read(given)
        return entry._replace(value=all_decks()[entry.value])

    def refusal(self, text: str) -> str:
        """Word the message for a deck that is not listed. It offers no other deck in its place."""
        return notation.unlisted_deck(text)

    def label(self, value: InputValue) -> str:
        """Give the deck's name with its maker."""
        return str(value.label)

    def saved(self, entry: Entry) -> InputValue:
        """Give the deck as a project file holds it. A user's deck is saved whole, so that the file stands alone."""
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
    """Declare the choice of deck, and the properties that a generic or a custom one asks for.

    With `resistances`, they include the section's values under the metric codes.
    """
    strengths = _RESISTANCES if resistances else _STRENGTHS
    return [DECK.having(default=default), _GRADE, *_SECTION, *strengths]
