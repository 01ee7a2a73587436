"""The design resistances of the bare deck: its maker's, or else AISI's."""

from collections.abc import Callable

from ...codes.aisi_s100_16 import members
from ...core.expr import Var
from ...core.worksheet import Worksheet
from ..deck import deck_strength
from ..deck.effects import END, HOG, INNER, SAG, SHEAR, Effect
from ..deck.properties import DeckValues, form_yield


def sagging_resistance(s: Worksheet) -> Var:
    """Give the bare deck's design resistance in sagging."""
    return _bending(s, "positive")


def _warn_of_aisi(s: Worksheet, what: str, name: str) -> None:
    """Warn that AISI's strength in `what` stands in for the deck's property `name`."""
    s.warn(
        f"The deck lists no resistance in {what}, so AISI S100's design strength stands in. "
        f"Enter the maker's as deck_{name}."
    )


def _listed(s: Worksheet, name: str) -> Var | None:
    """Give the design resistance that the user typed or that the deck lists, if there is one."""
    deck = s.once(DeckValues)
    if (listed := deck.stated(name)) is None:
        return None
    if name in deck.deck.derived and listed.name not in s.plan.inputs:
        s.warn(
            "The deck's bending resistances are sample values. "
            "Enter its maker's as deck_moment_positive and deck_moment_negative."
        )
    return deck.in_its_grade(listed)


def _bending(s: Worksheet, sign: str) -> Var:
    """Give the design resistance to a "positive" or a "negative" moment."""
    deck = s.once(DeckValues)
    if (listed := _listed(s, f"moment_{sign}")) is not None:
        return listed
    _warn_of_aisi(s, f"{sign} bending", f"moment_{sign}")
    nominal = members.M_n(deck[f"modulus_{sign}"], s.once(form_yield))
    meaning = f"Resistance of the deck to {sign} moment"
    available = members.FLEXURE.available(nominal, "LRFD")
    return s.step(available, f"M_{sign[:3]}_deck", "lb-ft/ft", meaning, members.M_n.reference)


def resistances(s: Worksheet) -> dict[Effect, Var]:
    """Work out the bare deck's design resistance to each effect that is to be checked."""
    has_inner_support = s.choice("shores") or s.choice("span_count") > 1
    s.section("Resistance of the bare deck")
    s.assume("The bare deck's resistances are design values, and get no further partial factor.")
    found = {SAG: s.once(sagging_resistance)}
    if has_inner_support:
        found[HOG] = _bending(s, "negative")
    if (shear := _listed(s, "shear_resistance")) is None:
        _warn_of_aisi(s, "shear", "shear_resistance")
        available = members.SHEAR.available(s.once(deck_strength.nominal_shear), "LRFD")
        shear = s.step(available, "V_deck", "lb/ft", "Shear resistance of the deck", members.V_n.reference)
    found[SHEAR] = shear
    if not s.choice("web_crippling"):
        s.warn("Web crippling was switched off. The deck's bearing still needs a check.")
        s.leave_out("Web crippling, alone or with bending")
        return found
    found[END] = _crippling(s, "end_resistance", deck_strength.end_crippling)
    if has_inner_support:
        found[INNER] = _crippling(s, "inner_resistance", deck_strength.inner_crippling)
    return found


def _crippling(s: Worksheet, name: str, by_aisi: Callable[[Worksheet], Var]) -> Var:
    """Give the deck's crippling resistance `name`, or else the one that the step `by_aisi` works out."""
    if (listed := _listed(s, name)) is not None:
        return listed
    _warn_of_aisi(s, "web crippling", name)
    return s.once(by_aisi)
