"""The deck's properties as variables, and the yield stress that they rest on."""

from functools import cached_property

from ...catalog.decks import OUTLINE, PROPERTIES, Deck
from ...codes.aisi_s100_16 import DUCTILE_UP_TO, members, stretches_little
from ...codes.sdi_c2017 import SDI, materials
from ...core.equation import GEOMETRY, Reference
from ...core.expr import Const, Expr, Var
from ...core.functions import Min
from ...core.inputs import Number
from ...core.worksheet import Worksheet
from ...quantities.typed import read
from . import deck_bounds, outline
from .choice import PROPERTY_INPUTS, RESISTANCES

_ROUNDING = 0.02  # A typed property that is within this share of the deck's own counts as the same.


class DeckValues:
    """The deck's properties as variables, by name, as in `deck["pitch"]`.

    Each is listed in the catalogue, typed in, or worked out from the outline. Only those asked for reach the sheet.
    """

    def __init__(self, s: Worksheet) -> None:
        self.s = s
        self.deck: Deck = s.choice("deck")
        self._known: dict[str, Var | None] = {}
        self.typed_in = self.deck.name == "custom" or bool(self.deck.table)
        s.at_the_end(self.hold_to_its_outline)
        s.at_the_end(self.name_unused_properties)
        s.assume(f"Deck {self.deck.name}: {self.deck.origin}.")
        if self.deck.maker == "Generic":
            s.warn(f"{self.deck.name} is a generic outline, not a product. Design with a maker's properties.")
        if self.deck.gage is None:
            outline.require_buildable(s, self, own_file=bool(self.deck.table))

    def stated(self, name: str) -> Var | None:
        """Give a property that the deck lists or that the user typed, or None if neither states it."""
        if name not in self._known:
            self._known[name] = self._look_up(name)
        return self._known[name]

    def _look_up(self, name: str) -> Var | None:
        """Put a stated property on the sheet, and report a typed value that the chosen deck leaves unused."""
        s = self.s
        _, variable, unit, meaning = PROPERTIES[name]
        value = self.deck.get(name)
        declared = PROPERTY_INPUTS[name]
        if name in RESISTANCES and (typed := s.optional(declared.name)) is not None:
            return typed
        if value is None:
            if declared.default is not None or self.deck.name == "custom":
                return s.optional(declared.name)
            if name not in RESISTANCES and s.is_given(declared.name):
                s.drop(declared.name, "Choose deck = custom.")
            return None
        origin = self.deck.derived.get(name, "as given" if self.deck.table else "published")
        listed = s.given(variable, value, unit, meaning, origin)
        if name not in ("yield_strength", *RESISTANCES) and s.is_given(declared.name):
            self._refuse_a_conflict(declared, listed)
        return listed

    def has_own_strength(self, name: str) -> bool:
        """Say whether the user gave the design strength `name`, in a deck file or as an input.

        The catalogue's design strengths do not count, since they are only samples.
        """
        if self.deck.table and self.deck.get(name) is not None:
            return True
        input_name = PROPERTY_INPUTS[name].name
        return (self.typed_in or self.s.is_given(input_name)) and self.s.optional(input_name) is not None

    def own_strength(self, name: str) -> Var | None:
        """Give the design strength `name` in the chosen grade of steel, or None unless the user gave it."""
        if not self.has_own_strength(name):
            return None
        self.s.assume("The strengths given for the deck are design strengths, which hold their resistance factors.")
        return self.in_its_grade(self[name])

    def in_its_grade(self, strength: Var) -> Var:
        """Reduce a `strength` that the deck lists, if the user chose a weaker steel. It never rises."""
        s = self.s
        if strength.name in s.plan.inputs or not is_regraded(s):
            return strength
        share = Min(s.once(specified_yield) / self["yield_strength"], 1)
        meaning = f"{strength.meaning}, in this grade"
        return s.step(strength * share, f"{strength.name}_graded", strength.unit, meaning, symbol=strength.symbol)

    def _refuse_a_conflict(self, declared: Number, listed: Var) -> None:
        """Make the design not OK if a typed property differs from the `listed` one, which is used instead."""
        s = self.s
        typed = self.s[declared.name]
        differs = (typed / listed < 1 - _ROUNDING) | (typed / listed > 1 + _ROUNDING)
        if declared.default is not None:  # A starter file holds the defaults whatever its deck, so they only warn.
            s.warn(f"Given, but not used with these choices: {declared.name}.", differs)
            differs &= typed != Const(*read(declared.default))
        s.drop(declared.name, f"{self.deck.name} lists another value. Choose deck = custom.", differs)

    def hold_to_its_outline(self) -> None:
        """Hold the typed properties that the sheet has used to the most that the deck's outline could give."""
        stated = {name: var for name, var in self._known.items() if var is not None}
        has_typed_strength = any(var.name in self.s.plan.inputs for name, var in stated.items() if name in RESISTANCES)
        if self.typed_in or has_typed_strength:
            deck_bounds.hold(self.s, self, stated, lambda: self.s.once(specified_yield))

    def name_unused_properties(self) -> None:
        """Name the properties in a deck file that this calculation has no use for."""
        unused = [name for name, _ in self.deck.table if name in PROPERTIES and name not in self._known]
        if unused:
            self.s.assume(f"This calculation has no use for these properties of {self.deck.name}: {', '.join(unused)}.")

    def __getitem__(self, name: str) -> Var:
        found = self.stated(name)
        return self._from_outline[name] if found is None else found

    @cached_property
    def _from_outline(self) -> outline.Outline:
        return outline.Outline(self.s, self, self.deck.cellular, lambda: self.s.once(form_yield))

    def outline(self) -> dict[str, Var | bool]:
        """Give the values that a sketch needs to draw the profile."""
        return {**{name: self[name] for name in OUTLINE}, "cellular": self.deck.cellular}


def mean_rib_width(s: Worksheet) -> Var:
    """Work out the rib's width at half its depth."""
    deck = s.once(DeckValues)
    width = (deck["rib_top"] + deck["rib_bottom"]) / 2
    return s.step(width, "W_r", "in", "Mean rib width", GEOMETRY)


def specified_yield(s: Worksheet) -> Var:
    """Find the specified yield stress of the deck steel: the user's, or else the deck's own."""
    deck = s.once(DeckValues)
    typed = s.optional("deck_yield_strength")
    grade = deck["yield_strength"] if typed is None else typed
    if typed is None and "yield_strength" in deck.deck.derived:
        s.assume(f"The deck's grade is taken as {grade}.")
        if deck.deck.name == "custom":
            s.stand_in("deck_yield_strength")
    if typed is not None or deck.deck.table:
        s.limit("Deck yield stress, least", grade >= materials.LEAST_F_Y, SDI.at("§2.1.C"))
    return grade


def _design_yield(s: Worksheet, grade: Var, tag: str, meaning: str) -> Var:
    """Work out the yield stress that AISI allows for a `grade`, reduced for steel of low ductility.

    `tag` ends the names of the steps, and `meaning` describes the result.
    """
    t = s.once(DeckValues)["thickness"]
    reduction = members.k_ductile(grade, t)
    design = s.step(members.F_y(grade), f"F_y_{tag}", meaning=meaning)
    with s.only_if(is_brittle(s, grade)):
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
    """Work out the yield stress that the deck's listed strengths rest on."""
    return _design_yield(s, s.once(DeckValues)["yield_strength"], "listed", "Design yield stress, as listed")


def is_regraded(s: Worksheet) -> bool:
    """Say whether the user has changed the grade of a deck that lists its own."""
    return s.optional("deck_yield_strength") is not None and s.once(DeckValues).deck.name != "custom"


def form_yield(s: Worksheet) -> Var:
    """Work out the yield stress that the bare deck's strength rests on."""
    deck = s.once(DeckValues)
    grade = s.once(specified_yield)
    if s.optional("deck_yield_strength") is None and not deck.deck.table:
        return grade
    design = _design_yield(s, grade, "design", "Design yield stress")
    if not is_regraded(s) or deck.deck.get("modulus_positive") is None:
        return design
    listed = s.once(listed_yield)
    s.warn(f"This deck's properties hold up to {listed}, so the stronger steel gets no credit.", design > listed)
    return s.step(Min(design, listed), "F_y_form", "ksi", "Yield stress of the form", members.F_y.reference)


def require_composite(s: Worksheet, remedy: str, reference: Reference) -> None:
    """Make the design not OK if the deck has no embossments, since it cannot act with its concrete.

    `remedy` tells the user what to do about it.
    """
    deck = s.once(DeckValues).deck
    if not deck.composite:
        s.not_checked("Composite action", f"{deck.name} has no embossments: {remedy}.", reference)


def is_brittle(s: Worksheet, grade: Var) -> Expr:
    """Give the condition that the deck, in this `grade`, has an elongation of only 3 % to 10 %."""
    return stretches_little(grade, s.once(DeckValues)["thickness"]) & (grade <= DUCTILE_UP_TO)
