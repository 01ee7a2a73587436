"""Properties of the steel fiber concrete."""

from ...catalog.reinforcement import FIBER, FIBER_COEFFICIENTS
from ...codes import iapmo_er2018 as er
from ...core.expr import Const, Var
from ...core.functions import implied
from ...core.worksheet import Worksheet
from ..deck.fill import lightweight_factor
from ..deck.properties import DeckValues, require_composite
from ..declaring import switch

APPLY_REPORT = switch("apply_er_2018", "I apply ER-2018 to a deck that it does not cover", False).having(group="Deck")
_MEANINGS = {
    "f_r1": "Residual flexural strength at a small crack",
    "f_r4": "Residual flexural strength at a wide crack",
    "f_150": "Residual stress at a deflection of L/150",
    "R_T150": "Equivalent flexural strength ratio, in percent",
}


def fiber_property(s: Worksheet, name: str, f_c: Var | None = None) -> Var:
    """Work out a property of the fiber concrete by Eq. BD-1: "f_r1", "f_r4", "f_150" or "R_T150".

    `f_c` takes the place of the specified concrete strength.
    """
    D = s["fiber_dosage"]
    s.assume(f"The fiber is {FIBER}. The coefficients of Eq. BD-1 hold for no other.", D > 0)
    if f_c is None:
        f_c = s["concrete_strength"]
    y = er.y(*FIBER_COEFFICIENTS[name], D, f_c)
    if name != "R_T150":  # The other three are stresses, which the equation gives in psi.
        y = implied(y, "psi")
    return s.step(y, name, meaning=_MEANINGS[name])


def least_covered_dosage(s: Worksheet) -> Var:
    """Find the dosage below which the report gives the fibers no credit, and hold the slab to it."""
    least = s.step(er.D_floor(s.once(lightweight_factor)))
    s.limit("Fiber dosage, least", s["fiber_dosage"] >= least, er.D_floor.reference)
    return least


def report_applies(s: Worksheet) -> bool:
    """Say whether the deck is one of Verco's, which ER-2018 evaluates, or the user applies the report to it.

    Either way, hold the deck to the report's limits: it must be composite, and at most 3 in. deep.
    """
    deck = s.once(DeckValues)
    report = er.ER_2018.at()
    s.bound("Deck depth for ER-2018, most", deck["depth"] <= Const(3, "in"), report)
    require_composite(s, "the report covers composite deck only", report)
    if deck.deck.maker == "Verco":
        return True
    if s.choice("apply_er_2018"):
        s.assume(f"The designer applies IAPMO ER-2018 to {deck.deck.name}, although it evaluates only Verco's decks.")
        s.warn(f"This result rests on the designer's decision to apply IAPMO ER-2018 to {deck.deck.name}.")
    return bool(s.choice("apply_er_2018"))


def hold_to_the_report(s: Worksheet) -> None:
    """Make the design not OK on a deck to which ER-2018 does not apply."""
    if not report_applies(s):
        lacks = (
            f"IAPMO ER-2018 evaluates Verco decks. It does not cover {s.once(DeckValues).deck.name}. "
            "Choose a Verco deck, or set apply_er_2018 to state that you apply the report to this one."
        )
        s.not_checked("Deck covered by ER-2018", lacks, er.ER_2018.at())
