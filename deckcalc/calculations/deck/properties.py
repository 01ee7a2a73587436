"""The deck as an input, and its properties as variables."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ...catalog.decks import OUTLINE, PROPERTIES, Deck, all_decks
from ...codes.aisi_s100_16 import DUCTILE_UP_TO, members, stretches_little
from ...codes.sdi_c2017 import SDI, materials
from ...core.equation import GEOMETRY, Reference
from ...core.errors import InputError, quoted, suggest
from ...core.expr import Const, Var
from ...core.functions import Min
from ...core.inputs import Choice, Entry, Input, Number, simplified
from ...core.typed import read
from ...core.units import factor
from ...core.worksheet import Worksheet
from ..inputs import SLAB
from . import deck_bounds, outline

_GROUP = "Deck properties"
# The usual range of each property, and the default of those that an outline needs.
_RANGES: dict[str, tuple[tuple[float, float, float], str | None]] = {
    "thickness": ((0.015, 0.075, 0.0001), "0.0358 in"),
    "yield_strength": ((33, 80, 1), None),
    "depth": ((0.5, 7.5, 0.125), "3 in"),
    "pitch": ((2.5, 24, 0.25), "12 in"),
    "rib_top": ((1, 12, 0.125), "7.25 in"),
    "rib_bottom": ((0.5, 10, 0.125), "4.75 in"),
    "bend_radius": ((0.03, 0.3, 0.01), "3/16 in"),
    "plate_thickness": ((0.03, 0.075, 0.0001), "0.0358 in"),
    "weight": ((0.5, 8, 0.1), None),
    "inertia_positive": ((0.01, 15, 0.01), None),
    "inertia_negative": ((0.01, 15, 0.01), None),
    "modulus_positive": ((0.02, 4, 0.01), None),
    "modulus_negative": ((0.02, 4, 0.01), None),
    "allowable_shear": ((500, 10000, 10), None),
    "area": ((0.2, 2, 0.01), None),
    "gross_inertia": ((0.01, 15, 0.01), None),
    "centroid": ((0.25, 5, 0.01), None),
    "web_flat": ((0.3, 8, 0.01), None),
    "web_angle": ((45, 90, 0.5), None),
}
# What a maker lists under the metric codes.
_RESISTANCES = {
    "effective_area": (400, 3000, 1),
    "plastic_axis": (5, 120, 0.5),
    "moment_positive": (1, 40, 0.1),
    "moment_negative": (1, 40, 0.1),
    "shear_resistance": (10, 200, 1),
    "end_resistance": (5, 120, 1),
    "inner_resistance": (5, 200, 1),
}
_RANGES |= {name: (slider, None) for name, slider in _RESISTANCES.items()}
PROPERTY_INPUTS = {
    name: Number(
        f"deck_{name}",
        PROPERTIES[name].meaning,
        PROPERTIES[name].variable,
        PROPERTIES[name].unit,
        slider,
        default=default,
        blank="from outline",
        group=_GROUP,
    )
    for name, (slider, default) in _RANGES.items()
}
PROPERTY_INPUTS["yield_strength"] = (
    PROPERTY_INPUTS["yield_strength"]
    .having(meaning="Grade of the deck steel", symbol="F_sy", blank="as listed", group=SLAB)
    .within(None, "80 ksi")
)
PROPERTY_INPUTS["depth"] = PROPERTY_INPUTS["depth"].within(None, "10 in")
PROPERTY_INPUTS["bend_radius"] = PROPERTY_INPUTS["bend_radius"].having(customary=True)
PROPERTY_INPUTS |= {name: PROPERTY_INPUTS[name].having(blank="as listed") for name in _RESISTANCES}
_AS_LISTED = 0.02  # how far a typed property may be from a deck's own, as by rounding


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
        elif not str(given).isprintable():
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

    def label(self, value: Any) -> str:
        """The deck's name, with its maker."""
        return str(value.label)

    def saved(self, entry: Entry) -> Any:
        """A user's deck is saved whole, so that the file stands alone."""
        return dict(entry.value.table) or entry.text


DECK = DeckChoice("deck", "Deck", {name: deck.label for name, deck in all_decks().items()}, default="W3-20", group=SLAB)


def deck_inputs(default: str = "W3-20", resistances: bool = False) -> list[Input]:
    """The choice of deck, and the properties that a generic or a custom one asks for."""
    grade = PROPERTY_INPUTS["yield_strength"]
    others = (p for n, p in PROPERTY_INPUTS.items() if p is not grade and (resistances or n not in _RESISTANCES))
    return [DECK.having(default=default), grade, *others]


class DeckValues:
    """Gives `deck["pitch"]` as a variable: listed, typed in, or worked out from the outline.

    Only what is asked for reaches the sheet.
    """

    def __init__(self, s: Worksheet) -> None:
        self.s = s
        self.deck: Deck = s.choice("deck")
        self._known: dict[str, Var | None] = {}
        self.typed_in = self.deck.name == "custom" or bool(self.deck.table)
        s.at_the_end(self.hold_to_its_outline)
        s.assume(f"Deck {self.deck.name}: {self.deck.origin}.")
        if self.deck.maker == "Generic":
            s.warn(f"{self.deck.name} is a generic outline, not a product. Design with a maker's properties.")
        if self.deck.gage is None:
            outline.require_buildable(s, self, own_file=bool(self.deck.table))

    def stated(self, name: str) -> Var | None:
        """A property that the deck lists or that the user typed, if there is one."""
        if name not in self._known:
            self._known[name] = self._stated(name)
        return self._known[name]

    def _stated(self, name: str) -> Var | None:
        s, (_, variable, unit, meaning) = self.s, PROPERTIES[name]
        value, declared = self.deck.get(name), PROPERTY_INPUTS[name]
        if name in _RESISTANCES and (typed := s.optional(declared.name)) is not None:
            return typed
        if value is None:
            if declared.default is not None or self.deck.name == "custom":
                return s.optional(declared.name)
            if name not in _RESISTANCES and s.insists(declared.name):
                s.drop(declared.name, "Choose deck = custom.")
            return None
        origin = self.deck.derived.get(name, "as given" if self.deck.table else "published")
        listed = s.given(variable, value, unit, meaning, origin)
        if name not in ("yield_strength", *_RESISTANCES) and s.insists(declared.name):
            share = s[declared.name] / listed
            differs = (share < 1 - _AS_LISTED) | (share > 1 + _AS_LISTED)
            if declared.default is not None:  # a starter file holds these figures, whatever its deck
                typed, sample = s[declared.name], Const(*read(declared.default))
                s.warn(f"Given, but not used with these choices: {declared.name}.", differs)
                differs &= (typed < sample) | (typed > sample)
            s.drop(declared.name, f"{self.deck.name} lists another value. Choose deck = custom.", differs)
        return listed

    def hold_to_its_outline(self) -> None:
        """Hold the typed properties that the sheet has used to what so much steel could give."""
        stated = {name: var for name, var in self._known.items() if var is not None}
        if self.typed_in or any(var.name in self.s.plan.inputs for n, var in stated.items() if n in _RESISTANCES):
            deck_bounds.hold(self.s, self, stated, lambda: self.s.once(specified_yield))

    def __getitem__(self, name: str) -> Var:
        found = self.stated(name)
        return self._from_outline[name] if found is None else found

    @cached_property
    def _from_outline(self) -> outline.Outline:
        return outline.Outline(self.s, self, self.deck.cellular, lambda: self.s.once(form_yield))

    def outline(self) -> dict[str, Var]:
        """What a sketch needs to draw the profile."""
        plate = {"plate": self["plate_thickness"]} if self.deck.cellular else {}
        return {name: self[name] for name in OUTLINE} | plate


def mean_rib_width(s: Worksheet) -> Var:
    """The rib's width at half its depth."""
    deck = s.once(DeckValues)
    width = (deck["rib_top"] + deck["rib_bottom"]) / 2
    return s.step(width, "W_r", "in", "Mean rib width", GEOMETRY)


def specified_yield(s: Worksheet) -> Var:
    """The grade of the steel: the user's, or else the deck's own."""
    deck, typed = s.once(DeckValues), s.optional("deck_yield_strength")
    grade = deck["yield_strength"] if typed is None else typed
    if typed is None and "yield_strength" in deck.deck.derived:
        s.assume(f"The deck's grade is taken as {grade}.")
        if deck.deck.name == "custom":
            s.stand_in("deck_yield_strength")
    if typed is not None or deck.deck.table:
        s.limit("Deck yield stress, least", grade >= materials.LEAST_F_Y, SDI.at("§2.1.C"))
    return grade


def _design_yield(s: Worksheet, grade: Var, tag: str, meaning: str) -> Var:
    t = s.once(DeckValues)["thickness"]
    reduction = members.k_ductile(grade, t)
    design = s.step(members.F_y(grade), f"F_y_{tag}", meaning=meaning)
    with s.only_if(stretches_little(grade, t) & (grade <= DUCTILE_UP_TO)):
        k = s.step(reduction, f"k_{tag}")
        return s.step(
            k * design,
            f"F_y_{tag}_reduced",
            "ksi",
            f"{meaning}, reduced",
            members.k_ductile.reference,
            symbol=design.symbol,
        )


def listed_yield(s: Worksheet) -> Var:
    """The yield stress that the deck's listed strengths rest on."""
    return _design_yield(s, s.once(DeckValues)["yield_strength"], "listed", "Design yield stress, as listed")


def is_regraded(s: Worksheet) -> bool:
    """Whether the user has changed the grade of a deck that lists its own."""
    return s.optional("deck_yield_strength") is not None and s.once(DeckValues).deck.name != "custom"


def form_yield(s: Worksheet) -> Var:
    """The yield stress that the bare deck's strength rests on."""
    deck, grade = s.once(DeckValues), s.once(specified_yield)
    if s.optional("deck_yield_strength") is None and not deck.deck.table:
        return grade
    design = _design_yield(s, grade, "design", "Design yield stress")
    if not is_regraded(s) or deck.deck.get("modulus_positive") is None:
        return design
    listed = s.once(listed_yield)
    s.warn(f"This deck's properties hold up to {listed}, so the stronger steel gets no credit.", design > listed)
    return s.step(Min(design, listed), "F_y_form", "ksi", "Yield stress of the form", members.F_y.reference)


def require_composite(s: Worksheet, remedy: str, reference: Reference) -> None:
    """A deck with no embossments cannot act with its concrete."""
    deck = s.once(DeckValues).deck
    if not deck.composite:
        s.not_checked("Composite action", f"{deck.name} has no embossments: {remedy}.", reference)
