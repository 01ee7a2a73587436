"""Properties of the steel fiber concrete."""

from ...catalog.reinforcement import FIBER, FIBER_COEFFICIENTS
from ...codes import iapmo_er2018 as er
from ...core.expr import Const, Var
from ...core.functions import implied
from ...core.worksheet import Worksheet
from ..deck.fill import lightweight_factor
from ..deck.properties import DeckValues, require_composite

_MEANINGS = {
    "f_r1": "Residual flexural strength at a small crack",
    "f_r4": "Residual flexural strength at a wide crack",
    "f_150": "Residual stress at a deflection of L/150",
    "R_T150": "Equivalent flexural strength ratio, in percent",
}


def fiber_property(s: Worksheet, name: str, f_c: Var | None = None) -> Var:
    """One of the four properties that Eq. BD-1 gives."""
    s.assume(f"The fiber is {FIBER}. The coefficients of Eq. BD-1 hold for no other.")
    y = er.y(*FIBER_COEFFICIENTS[name], s["fiber_dosage"], s["concrete_strength"] if f_c is None else f_c)
    return s.step(y if name == "R_T150" else implied(y, "psi"), name, meaning=_MEANINGS[name])


def least_covered_dosage(s: Worksheet) -> Var:
    """The dosage below which the report gives the fibers no credit."""
    least = s.step(er.D_floor(s.once(lightweight_factor)))
    s.limit("Fiber dosage, least", s["fiber_dosage"] >= least, er.D_floor.reference)
    return least


def hold_to_the_report(s: Worksheet) -> bool:
    """ER-2018 is Verco's report, on composite decks up to 3 in. deep. Returns whether the deck is Verco's."""
    deck, report = s.once(DeckValues), er.ER_2018.at()
    if deck.deck.maker != "Verco":
        s.warn(f"IAPMO ER-2018 evaluates Verco decks. It does not cover {deck.deck.name}.")
    s.bound("Deck depth for ER-2018, most", deck["depth"] <= Const(3, "in"), report)
    require_composite(s, "the report covers composite deck only", report)
    return deck.deck.maker == "Verco"
