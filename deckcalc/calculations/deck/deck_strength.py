"""The strength of the bare deck, by AISI S100."""

from typing import NamedTuple

from ...codes import B
from ...codes.aisi_s100_16 import members
from ...core.equation import GEOMETRY
from ...core.expr import Const, Expr, Var
from ...core.functions import Min, sin
from ...core.inputs import Input
from ...core.worksheet import Worksheet
from ..declaring import group, pick, switch, usual
from .properties import DeckValues, form_yield, is_regraded, listed_yield

BEARING_INPUTS: list[Input] = group(
    "Bearing",
    switch("web_crippling", "Check web crippling", True),
    usual("end_bearing", "End bearing", "N_e", (0.5, 8, 0.25), "2 in").as_detail(),
    usual("inner_bearing", "Inner or shore bearing", "N_i", (0.5, 12, 0.25), "4 in").as_detail(),
    switch("fastened", "The deck is fastened down", True),
    pick("flange_loading", "The bearing load acts on", {"one": "One flange", "two": "Both flanges"}),
)


# AISI's names: End or Interior, One or Two Flanges.
_CASES = {("end", "one"): "EOF", ("end", "two"): "ETF", ("inner", "one"): "IOF", ("inner", "two"): "ITF"}


class Strengths(NamedTuple):
    """Available strengths of the deck."""

    positive: Var
    negative: Var
    shear: Var


def _method(s: Worksheet) -> str:
    return str(s.choice("method"))


def _symbol(s: Worksheet, nominal: str) -> str:
    return rf"\phi {nominal}" if _method(s) == "LRFD" else rf"({nominal}/\Omega)"


def _per_foot(s: Worksheet, per_web: Expr) -> Expr:
    return per_web * (2 * B / s.once(DeckValues)["pitch"])


def web_shear(s: Worksheet) -> Var:
    """V_n from the size of the webs."""
    deck, F_y = s.once(DeckValues), s.once(form_yield)
    h, t, angle = deck["web_flat"], deck["thickness"], deck["web_angle"]
    web = s.step(members.V_n(s.step(members.V_y(h, t, F_y)), s.step(members.V_cr(h, t))), "V_web")
    upright = _per_foot(s, web * sin(angle))
    return s.step(upright, "V_D", "lb/ft", "Nominal shear strength of the deck", members.V_n.reference)


def nominal_shear(s: Worksheet) -> Var:
    """V_n of the deck: the maker's, where there is one. Of a design and an allowable strength, the lesser counts."""
    deck = s.once(DeckValues)
    published, own = deck.stated("allowable_shear"), deck.own_strength("shear_resistance")
    stated = [] if own is None else [members.SHEAR.nominal(own)]
    if published is not None:
        strength = Const(members.SHEAR.omega, name="Omega", meaning="Safety factor, shear") * published
        if is_regraded(s):
            # Buckling falls less than in proportion to F_y, so this is on the safe side.
            strength = strength * Min(s.once(form_yield) / s.once(listed_yield), 1)
        stated.append(strength)
    if not stated:
        return web_shear(s)
    return s.step(Min(*stated), "V_D", "lb/ft", "Nominal shear strength of the deck", members.V_n.reference)


def _modulus(s: Worksheet, sign: str) -> Var | None:
    """The effective modulus. It is not worked out from the outline where the user gave the strength itself."""
    deck = s.once(DeckValues)
    if deck.has_own_strength(f"moment_{sign}"):
        return deck.stated(f"modulus_{sign}")
    return deck[f"modulus_{sign}"]


def strengths(s: Worksheet) -> Strengths:
    """The deck's strength in bending and in shear. Of a given moment and a given modulus, the weaker counts."""
    deck, method = s.once(DeckValues), _method(s)
    moduli = {sign: _modulus(s, sign) for sign in ("positive", "negative")}
    s.section("Strength of the bare deck")
    F_y = s.once(form_yield)

    def available_moment(sign: str, name: str, symbol: str) -> Var:
        modulus, own = moduli[sign], deck.own_strength(f"moment_{sign}")
        stated = [] if own is None else [members.FLEXURE.from_design(own, method)]
        if modulus is not None:
            stated.append(members.FLEXURE.available(members.M_n(modulus, F_y), method))
        meaning = f"Available {sign} moment"
        return s.step(Min(*stated), name, "lb-ft/ft", meaning, members.M_n.reference, symbol=_symbol(s, symbol))

    positive = available_moment("positive", "M_pos_available", "M_{n}^{+}")
    negative = available_moment("negative", "M_neg_available", "M_{n}^{-}")
    shear = s.step(
        members.SHEAR.available(s.once(nominal_shear), method),
        "V_deck_available",
        "lb/ft",
        "Available shear",
        members.V_n.reference,
        symbol=_symbol(s, "V_{D}"),
    )
    return Strengths(positive, negative, shear)


def _slenderness_limits(s: Worksheet) -> Var:
    deck, clause = s.once(DeckValues), members.N_used.reference
    t = deck["thickness"]
    slenderness = s.step(deck["web_flat"] / t, "h_over_t", "", "Slenderness of the web", GEOMETRY, symbol="(h/t)")
    angle = deck["web_angle"]
    if deck.stated("web_angle") is None:  # the centerline's angle is a little flatter than the nominal one
        widest = deck["rib_bottom"] + 2 * deck["depth"]
        s.bound("Rib width for crippling, most", deck["rib_top"] <= widest, clause, "With the webs at 45°")
    else:
        s.bound("Web angle for crippling, least", angle >= Const(45, "deg"), clause)
    s.bound("Web angle for crippling, most", angle <= Const(90, "deg"), clause)
    s.limit("Web slenderness, most", slenderness <= 200, clause)
    return s.step(deck["bend_radius"] / t, "R_over_t", "", "Bend radius ratio", GEOMETRY, symbol="(R/t)")


def _crippling(s: Worksheet, where: str) -> Var:
    deck, clause, N = s.once(DeckValues), members.N_used.reference, s[f"{where}_bearing"]
    case = _CASES[where, s.choice("flange_loading")]
    row = members.CRIPPLING["fastened" if s.choice("fastened") else "unfastened", case]
    own = deck.own_strength(f"{where}_resistance")
    if own is None:
        t, h, R = deck["thickness"], deck["web_flat"], deck["bend_radius"]
        s.limit(f"Bend radius for {where} bearing, most", s.once(_slenderness_limits) <= row.most_R_over_t, clause)
    s.limit(f"{where.title()} bearing, least", N >= Const(0.75, "in"), clause)
    if own is None:
        length = s.step(members.N_used(N, h, t), f"N_{where}")
        F_y, angle = s.once(form_yield), deck["web_angle"]
        web = s.step(members.P_n(row.C, t, F_y, angle, row.C_R, R, row.C_N, length, row.C_h, h), f"P_n_{where}")
        available = row.factors.available(_per_foot(s, web), _method(s))
    else:
        s.assume(f"The {where} reaction that you gave for the deck is taken to hold on {N} of bearing.")
        available = row.factors.from_design(own, _method(s))
    meaning, symbol = f"Available {where} reaction", _symbol(s, f"R_{{n,{where[0]}}}")
    return s.step(available, f"R_{where}_available", "lb/ft", meaning, members.P_n.reference, symbol=symbol)


def end_crippling(s: Worksheet) -> Var:
    """The available reaction at an end support."""
    return _crippling(s, "end")


def inner_crippling(s: Worksheet) -> Var:
    """The available reaction at an inner support or a shore."""
    return _crippling(s, "inner")


def checks_crippling(s: Worksheet) -> bool:
    """Whether web crippling is to be checked. If not, the sheet says so."""
    if not s.choice("web_crippling"):
        s.warn("Web crippling was switched off. SDI C-2017 §2.4.A.6 asks that bearing be checked.")
        s.leave_out("Web crippling")
    return bool(s.choice("web_crippling"))


def is_held(s: Worksheet, lengths: int) -> bool:
    """Whether a deck on this many lengths can count on its supports to hold it down."""
    if lengths == 1 or s.choice("fastened"):
        return True
    s.warn("The deck is not fastened, so it can lift off a support. It is checked for that.")
    return False
